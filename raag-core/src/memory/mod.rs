//! Scratch space, sorting, threads and limits on work. Nothing here knows of groups.

pub(crate) mod buckets;
pub(crate) mod buffer;
pub(crate) mod work;
pub(crate) mod workers;
