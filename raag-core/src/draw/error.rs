//! Why a picture is refused.

const MAX_GENERATORS: usize = 1_000;
const MAX_PARTS: u64 = 100_000;

/// Why no picture was drawn. Indices count from 0, columns from 1.
///
/// ```
/// use raag_core::draw::{self, PilingOptions};
///
/// let error = draw::piling_svg(&[[1, 7]], &PilingOptions::default()).unwrap_err();
/// assert_eq!(error.to_string(), "bead 7 at index 1 of column 1 is not 1, -1 or 0");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message explains its fields")]
pub enum Error {
    /// An option has a value that cannot be drawn.
    #[error("{option} must be {wanted}, not {found}")]
    #[non_exhaustive]
    BadOption { option: &'static str, wanted: String, found: String },

    /// A bead is not 1, -1 or 0.
    #[error("bead {bead} at index {index} of column {column} is not 1, -1 or 0")]
    #[non_exhaustive]
    Bead { bead: i8, index: usize, column: usize },

    /// The picture is past a limit on its generators, beads, pairs or pixels.
    #[error("a picture of {size} is too large: the limit is {limit}")]
    #[non_exhaustive]
    TooLarge { size: String, limit: String },

    /// There was no memory for a piling's columns.
    #[error("out of memory")]
    OutOfMemory,
}

/// Refuses too many generators, or too many of the `parts` (beads or pairs) that `unit` names.
pub(super) fn check_size(generators: usize, parts: u64, unit: &str) -> Result<(), Error> {
    if generators <= MAX_GENERATORS && parts <= MAX_PARTS {
        return Ok(());
    }
    Err(Error::TooLarge {
        size: format!("{generators} generators and {parts} {unit}"),
        limit: format!("{MAX_GENERATORS} generators and {MAX_PARTS} {unit}"),
    })
}
