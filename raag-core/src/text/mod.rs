//! Words, graphs and presentations as people and other systems write them.
//!
//! [`Names`] holds what a group's generators are called, and reads and prints words in those
//! names. [`parse_presentation`] reads a whole group, and [`GraphReading`] a graph.
//! Reading takes time and memory linear in the
//! text and its result, and a fixed amount of stack, whatever the text.
//!
//! ```
//! use raag_core::text::Names;
//!
//! let names = Names::parse("a, b, c")?;
//! for spelling in ["a^2*b^-1", "aaB", "a²b⁻¹", "a^{2} \\cdot b^{-1}", "[1, 1, -2]"] {
//!     assert_eq!(names.parse_word(spelling)?, [1, 1, -2]);
//! }
//! assert_eq!(names.format_word(&[1, 1, -2])?, "a^2*b^-1");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cursor;
mod doubts;
mod error;
mod graph;
mod list;
mod name_reader;
mod names;
mod pairs;
mod plain;
mod presentation;
mod print;
mod printed;
mod terms;
mod trie;
mod word;

pub use doubts::doubt_about_presentation;
pub use error::{Error, ErrorKind};
pub use graph::{GraphFormat, GraphReading, ReadGraph};
pub use names::Names;
pub use presentation::parse_presentation;

use error::Result;

/// The most brackets that may be open at once.
///
/// ```
/// use raag_core::text::{ErrorKind, MAX_NESTING, Names};
///
/// let error = Names::parse("a")?.parse_word(&"(".repeat(MAX_NESTING + 1)).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Limit);
/// # Ok::<(), raag_core::text::Error>(())
/// ```
pub const MAX_NESTING: usize = 1000;

/// Replaces the contents of `out` with the parts, and reports a failed allocation.
fn join_into(parts: &[&str], out: &mut String) -> Result<()> {
    out.clear();
    out.try_reserve(parts.iter().map(|part| part.len()).sum())?;
    out.extend(parts.iter().copied());
    Ok(())
}

/// An empty vector with room for `capacity` items.
fn reserved<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity)?;
    Ok(items)
}
