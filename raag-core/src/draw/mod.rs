//! Pictures of pilings and of a group's graph.
//!
//! Each function returns the contents of a file, and opens none. A picture holds at most 1,000
//! generators and 100,000 beads or pairs; a larger one is refused before anything is drawn.
//!
//! ```
//! use raag_core::draw::{self, PilingOptions};
//!
//! let svg = draw::piling_svg(&[[1, 0, -1], [0, 1, 0]], &PilingOptions::default())?;
//! assert!(svg.starts_with("<svg"));
//! # Ok::<(), draw::Error>(())
//! ```

mod error;
mod graph_picture;
mod label;
mod piling_picture;
#[cfg(feature = "png")]
mod raster;
mod scene;
mod svg;

pub use error::Error;
pub use graph_picture::{GraphOptions, Relation, graph_dot, graph_svg};
#[cfg(feature = "png")]
pub use piling_picture::piling_png;
pub use piling_picture::{PilingOptions, piling_svg};
