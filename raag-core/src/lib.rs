//! Conjugacy in right-angled Artin groups, in linear time.
//!
//! A [`Group`] has generators `1..=rank`, of which some pairs commute. A word is a slice of
//! letters: `g` is a generator and `-g` its inverse.
//!
//! ```
//! use raag_core::Group;
//!
//! let group = Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
//! let x = group.conjugator(&[-1, -1, 4, 3], &[-1, 4, 3, -1])?; // w1 = x⁻¹·w2·x
//! assert_eq!(x, Some(vec![1]));
//! # Ok::<(), raag_core::Error>(())
//! ```
//!
//! Every word in an answer is in normal form, and depends on the group elements alone: not on
//! their spelling, the CPU or the number of threads. "Linear time" is for a fixed group, on every
//! input. A [`Homomorphism`] maps words, and a [`Subgroup`] decides membership and conjugacy within
//! it. A [`Piling`] offers the algorithm step by step, [`draw`] makes its pictures, and [`text`]
//! reads and prints words.
//!
//! The algorithm is that of Crisp, Godelle and Wiest (2009), in the account of Crowe and Jones
//! (arXiv:2305.06636).
//!
//! | Feature | Adds |
//! |---|---|
//! | `parallel` | Threads for [`Group::classify`], with rayon |
//! | `png` | Pilings as PNG, with tiny-skia |

// The unit tests share the brute force of the other tests, which calls the crate by its name.
#[cfg(test)]
extern crate self as raag_core;

mod answers;
mod census;
pub mod draw;
mod engine;
mod error;
mod group;
mod homomorphism;
#[doc(hidden)]
pub mod lesson;
mod memory;
mod piling;
mod stored;
mod subgroup;
pub mod text;
mod words;

pub use census::{Classes, Classifier, Elements};
pub use engine::kernel::kernel_name;
pub use engine::steps::rotation::cyclic_permutation;
pub use error::{Error, Place, Result};
pub use group::Group;
pub use homomorphism::{AutomorphismKind, Homomorphism, OrbitOptions};
pub use memory::interrupt::{InterruptCheck, set_interrupt_check};
pub use memory::work::WORK_LIMIT;
pub use num_bigint::BigUint;
pub use petgraph;
pub use piling::{Apex, Piling, column_support};
pub use subgroup::Subgroup;
pub use words::Words;

/// The largest rank of a group.
pub const MAX_RANK: usize = 1_000_000;

/// The most letters in a word or an answer.
pub const MAX_LENGTH: usize = i32::MAX as usize;

/// Runs the Rust snippets of the manual, and of the released ones.
#[cfg(doctest)]
#[doc = include_str!("../../tests/released.md")]
#[doc = include_str!("../../docs/rust.md")]
#[doc = include_str!("../../docs/algorithm.md")]
#[doc = include_str!("../../docs/pictures.md")]
struct Manual;
