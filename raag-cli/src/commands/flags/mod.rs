//! The flags and arguments that several commands take.

mod file;
mod group;
mod map;
mod orders;
mod subgroup;
mod words;

pub use file::Layout;
pub use group::GroupFlags;
pub use map::MapFlags;
pub use subgroup::{Limit, SubgroupFlags, Within};
pub use words::{Reads, TwoWords};
