//! The paper's steps on encoded words. The public answers and [`Piling`](crate::Piling) are both
//! built from these.
//!
//! A *cut* of the endless word …uuu… splits its letters into a lower and an upper part, so that no
//! letter of the lower part lies above one of the upper. The cyclic permutations of a core u are the
//! periods that start at its cuts. Letters of one generator keep their order, so a cut is stored as
//! one count for each generator: how many of its letters lie between the start of u and the cut.
//! The count is negative if the cut comes first.

mod above;
mod core;
mod factors;
mod lines;
mod prefix;
mod pyramid;
pub(crate) mod rotation;
pub(crate) mod short_cores;
mod shortest;
mod tuple;
pub(crate) mod turning;

pub(crate) use self::core::{Core, Period};
pub(crate) use above::{AboveSearch, Position};
pub(crate) use factors::Factors;
pub(crate) use pyramid::Pyramids;
pub(crate) use shortest::shortest_cut;
pub(crate) use tuple::Settling;
