//! Conjugacy in right-angled Artin groups, in linear time.

pub mod draw;
mod error;
pub mod text;

pub use error::{Error, Place, Result};

/// The largest rank of a group.
///
/// ```
/// assert_eq!(raag_core::MAX_RANK, 1_000_000);
/// ```
pub const MAX_RANK: usize = 1_000_000;

/// The most letters in a word or an answer.
///
/// ```
/// assert_eq!(raag_core::MAX_LENGTH, (1 << 31) - 1);
/// ```
pub const MAX_LENGTH: usize = i32::MAX as usize;
