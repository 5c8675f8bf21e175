//! The paper's steps on encoded words. The public answers and [`Piling`](crate::Piling) are both
//! built from these.
//!
//! The cyclic permutations of a core u are the *cuts* of the endless heap …uuu…, and a cut is known
//! by how many letters of each generator lie between it and the start of u.

mod climb;
mod core;
mod factors;
mod pyramid;
pub(crate) mod rotation;
mod shortest;

pub(crate) use self::core::Core;
pub(crate) use climb::{Climb, Spot};
pub(crate) use factors::Factors;
pub(crate) use pyramid::Pyramids;
pub(crate) use shortest::shortest_cut;
