//! Scratch space, sorting and threads. Nothing here knows of groups.

pub(crate) mod buckets;
pub(crate) mod buffer;
pub(crate) mod workers;
