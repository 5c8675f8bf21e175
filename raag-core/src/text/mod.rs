//! Words, graphs and presentations as people and other systems write them.
//!
//! A [`NamedGroup`] is read from a presentation, from names or from a graph. Its [`Names`] read and
//! print words, lists of words and maps. Text that fits no grammar gets an [`Error`], and text that
//! fits two gets an error or a [`Warning`]. Reading takes time and memory linear in the text and its
//! result, and a fixed amount of stack, whatever the text.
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
mod error;
mod graph;
mod integers;
mod lists;
mod name_reader;
mod named_group;
mod names;
mod pairs;
mod plain;
mod presentation;
mod print;
mod terms;
mod trie;
mod warning;
mod word;

pub use cursor::without_comment;
pub use error::{Error, ErrorKind};
pub use graph::{GraphFormat, GraphReading, ReadGraph};
pub use lists::{Scanned, WordScanner, parse_permutations};
pub use named_group::{Clash, NamedGroup};
pub use names::Names;
pub use presentation::{doubt_about_presentation, parse_presentation};
pub use warning::{Warning, WarningKind};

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

/// The items as a vector, or the first error among them.
fn collected<T>(items: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut all = Vec::new();
    for item in items {
        crate::memory::buffer::try_push(&mut all, item?)?;
    }
    Ok(all)
}

/// Where `part`, which must be a slice of `text`, starts in it.
fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}
