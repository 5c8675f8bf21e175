//! The second half of the height kernel: reads the normal form off the bottom of a piling.

use super::lanes::{Height, Lanes};
use super::pile::{Pile, matrix};
use crate::engine::graph::Graph;
use crate::engine::letter::Letter;

/// Writes the normal form of a piling to `word`, which is just as long.
#[inline(always)]
pub(super) fn normal_form<L: Letter, H: Height, const N: usize>(
    graph: &Graph,
    pile: &mut Pile<H, N>,
    word: &mut [L],
) {
    let (matrix, entries, starts) = (matrix(graph), &pile.entries[..], &mut pile.starts);
    let bead = |place: u32| Into::<[H; 2]>::into(entries[place as usize])[0];
    // The height of each column's lowest letter over what has been read. It is ready at 1.
    let (mut depths, one, never) =
        (starts.map(|start| bead(start).half()), H::of(1), H::of(u32::MAX));
    let generators: [H; N] = std::hint::black_box(std::array::from_fn(|g| H::of(g as u32)));
    let mut first = H::of(depths.iter().position(|&depth| depth == one).unwrap_or(0) as u32);
    let lanes = Lanes::new();
    for letter in word {
        let g = first.into() as usize % N;
        let (own, next) = (bead(starts[g]), bead(starts[g] + 1));
        let (gap, taken, mut ready) = (next.half().minus(own.half()), first, [never; 16]);
        (*letter, starts[g]) = (L::new(g, own & one == one), starts[g] + 1);
        lanes.for_each::<N>(
            &matrix.first_words::<N>(g),
            #[inline(always)]
            |lane, mask| {
                // A mask of all ones is -1.
                let rise = if generators[lane] == taken { gap } else { H::default() };
                depths[lane] = depths[lane].plus(mask).plus(rise);
                ready[lane % 16] = ready[lane % 16].min(if depths[lane] == one {
                    generators[lane]
                } else {
                    never
                });
            },
        );
        first = ready.into_iter().fold(never, H::min);
    }
}
