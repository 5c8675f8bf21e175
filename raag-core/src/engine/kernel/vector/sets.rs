//! Finds the [bitboard](crate::engine::kernel::short::bitboard)'s sets by comparing a vector of
//! letters at a time.

use super::GENERATOR_BITS;
use super::cpu::{Cpu, Vector, Wide};
use crate::engine::graph::Graph;
use crate::engine::kernel::short::bitboard::{Board, LENGTH, SMALL, members};

/// Finds the sets of the first `len` letters. A large board gets them only for the generators of those.
#[inline(always)]
pub(in crate::engine::kernel) fn find_sets<const R: usize>(
    cpu: Cpu,
    graph: &Graph,
    board: &mut Board<R>,
    len: usize,
) {
    let (masks, mut used) = (graph.masks(), u64::MAX >> (64 - graph.rank().clamp(1, R)));
    if R > SMALL {
        used = board.letters[..len].iter().fold(0, |set, code| set | 1 << (code / 2 % 64));
    }
    for start in (0..len.min(LENGTH)).step_by(16 * Wide::BLOCKS) {
        let codes = Wide::load(cpu, &board.letters[start..], 16);
        // A code's high four bits pick a byte of a mask, and its low four a bit of that.
        let (byte, bit) = (codes.nibble::<4>(), Wide::load(cpu, &GENERATOR_BITS, 0).look_up(codes));
        let inverses = codes.or(Wide::splat(cpu, 1));
        let inverted = u64::from(inverses.equals(codes).bits()) << start;
        for g in members(used) {
            let [low, high] = masks[g];
            let mask = Wide::load(cpu, [low.to_le_bytes(), high.to_le_bytes()].as_flattened(), 0);
            let own = u64::from(inverses.equals(Wide::splat(cpu, 2 * g as u8 + 1)).bits()) << start;
            board.blockers[g % R] |=
                u64::from(mask.look_up(byte).and(bit).equals(bit).bits()) << start;
            board.inverses[g % R][0] |= own & inverted;
            board.inverses[g % R][1] |= own & !inverted;
        }
    }
}
