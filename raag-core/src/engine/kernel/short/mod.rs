//! Kernels for words of up to 64 letters on few generators, where a whole piling fits in a few
//! integers and setting up a general kernel would cost more than running it.

pub(crate) mod bitboard;
pub(crate) mod byte_columns;
pub(super) mod ends;
