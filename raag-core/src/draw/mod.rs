//! Pictures of pilings, of a group's graph, and of a subgroup's complex; and words in LaTeX.
//!
//! A picture is returned as the contents of a file, and none is opened. It holds at most 1,000
//! generators and 100,000 beads or pairs; a larger one is refused before anything is drawn.
//!
//! In a picture, a name such as `\sigma_1` or `x_{12}` is set as σ₁ or x₁₂. Any other name stays the
//! text it is.
//!
//! ```
//! use raag_core::draw::{self, PilingOptions};
//!
//! let svg = draw::piling_svg(&[[1, 0, -1], [0, 1, 0]], &PilingOptions::default())?;
//! assert!(svg.starts_with("<svg"));
//! # Ok::<(), draw::Error>(())
//! ```

mod canvas;
mod complex_picture;
mod error;
mod graph_picture;
mod label;
mod latex;
mod piling_picture;
#[cfg(feature = "png")]
mod raster;
mod scene;
mod svg;
mod tikz;

pub use error::Error;
pub use graph_picture::{GraphOptions, Relation, graph_dot, graph_svg, graph_tikz};
pub use latex::word_latex;
#[cfg(feature = "png")]
pub use piling_picture::piling_png;
pub use piling_picture::{PilingOptions, piling_svg, piling_tikz};
