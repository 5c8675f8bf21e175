//! The height kernel: the paper's piling, with the heights of all columns side by side in vectors. A
//! letter costs the same whatever it commutes with, so this is the kernel for dense groups.
//!
//! A column's *height* counts the letters that block its generator. A letter is stored in its column
//! with the height that it brought the column to, and zero beads are not stored at all.
//!
//! - [`pile`]: a letter cancels if the top of its column is its inverse, and still has the column's
//!   height. Landing or cancelling adds or subtracts one row of the matrix of blocking pairs.
//! - [`read_off`]: count for each column the beads under its lowest letter, and take the first column
//!   that has none.
//!
//! Of a, b and c, let only a and c commute. Then c a b has c at height 1, a at 1 and b at 3, and leaves
//! the heights 2, 3 and 2. A further b⁻¹ cancels, but a⁻¹ does not.
//!
//! The loops over [`lanes`] are written once, in plain Rust, and [`vectorised`] compiles them for the CPU.

mod lanes;
mod pile;
mod read_off;

pub(crate) use lanes::{Height, Lanes, Outside};
pub(crate) use pile::Pile;

use super::vectorised;
use crate::Result;
use crate::engine::graph::{Graph, Sense};
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

/// Up to this many letters, a height and a sign fit 16 bits.
pub(crate) const SHORT: usize = (1 << 15) - 2;

/// Whether it can take words of this length, and the column kernel is no faster on them.
#[inline]
pub(crate) fn takes(graph: &Graph, length: usize) -> bool {
    let has_lanes = graph.is_small() || graph.rank() <= 256 && length <= SHORT;
    // Past 64 generators the vectors cost more than visiting a few columns, once those are set up.
    let columns_are_faster = graph.rank() > 64
        && length > 256
        && graph.pair_count(Sense::Noncommuting) < 2 * graph.rank() as u64;
    has_lanes && !columns_are_faster
}

/// Calls a function with the narrowest heights and the fewest lanes for a graph and a length.
macro_rules! with_lanes {
    ($graph:expr, $length:expr, $function:ident::<$letter:ty> $arguments:tt) => {
        if const { size_of::<$letter>() > 1 } {
            $function::<$letter, u16, 256> $arguments
        } else {
            match ($graph.rank(), $length <= $crate::engine::kernel::heights::SHORT) {
                (..=16, true) => $function::<$letter, u16, 16> $arguments,
                (..=32, true) => $function::<$letter, u16, 32> $arguments,
                (..=64, true) => $function::<$letter, u16, 64> $arguments,
                (_, true) => $function::<$letter, u16, 128> $arguments,
                (..=16, false) => $function::<$letter, u32, 16> $arguments,
                (..=32, false) => $function::<$letter, u32, 32> $arguments,
                (..=64, false) => $function::<$letter, u32, 64> $arguments,
                (_, false) => $function::<$letter, u32, 128> $arguments,
            }
        }
    };
}
pub(crate) use with_lanes;

/// Rewrites a word as its normal form.
pub(super) fn normalise<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    with_lanes!(graph, word.len(), normalise_in::<L>(graph, word))
}

#[inline(never)]
fn normalise_in<L: Letter, H: Height, const N: usize>(
    graph: &Graph,
    word: &mut Buf<L>,
) -> Result<()> {
    let mut pile = Pile::<H, N>::with_room(word)?;
    pile.land(graph, word);
    word.truncate(pile.counts().iter().sum::<u32>() as usize);
    vectorised(
        #[inline(always)]
        || read_off::normal_form(graph, &mut pile, word),
    );
    Ok(())
}

/// Cancels all that can be cancelled.
pub(super) fn reduce<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    fn reduce_in<L: Letter, H: Height, const N: usize>(
        graph: &Graph,
        word: &mut Buf<L>,
    ) -> Result<()> {
        let mut pile = Pile::<H, N>::with_room(word)?;
        pile.land(graph, word);
        pile.keep_survivors(word);
        Ok(())
    }
    with_lanes!(graph, word.len(), reduce_in::<L>(graph, word))
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and appends c to `peeled`, which has room.
pub(super) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) -> Result<()> {
    fn peel_in<L: Letter, H: Height, const N: usize>(
        graph: &Graph,
        word: &mut Buf<L>,
        peeled: &mut Buf<L>,
    ) -> Result<()> {
        Pile::<H, N>::with_room(word).map(|mut pile| pile.cyclically_reduce(graph, word, peeled))
    }
    with_lanes!(graph, word.len(), peel_in::<L>(graph, word, peeled))
}
