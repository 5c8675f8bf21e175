//! Finds the [bitboard](crate::engine::kernel::short::bitboard)'s sets by comparing a vector of
//! letters at a time.

use super::GENERATOR_BITS;
use super::cpu::{Cpu, Vector, Wide};
use crate::engine::graph::Graph;
use crate::engine::kernel::short::bitboard::{Board, LENGTH, RANK};

/// Finds the sets of the first `len` letters.
#[inline(always)]
pub(in crate::engine::kernel) fn find_sets(cpu: Cpu, graph: &Graph, board: &mut Board, len: usize) {
    for start in (0..len.min(LENGTH)).step_by(16 * Wide::BLOCKS) {
        let codes = Wide::load(cpu, &board.letters[start..], 16);
        // A code's high four bits pick a byte of a mask, and its low four a bit of that.
        let (byte, bit) = (codes.nibble::<4>(), Wide::load(cpu, &GENERATOR_BITS, 0).look_up(codes));
        let generators = codes.nibble::<1>();
        let inverted = codes.or(Wide::splat(cpu, 1)).equals(codes);
        let inverted = u64::from(inverted.bits()) << start;
        for (g, &[low, high]) in graph.masks().iter().enumerate().take(RANK) {
            let mask = Wide::load(cpu, [low.to_le_bytes(), high.to_le_bytes()].as_flattened(), 0);
            let blockers = u64::from(mask.look_up(byte).and(bit).equals(bit).bits()) << start;
            let own = u64::from(generators.equals(Wide::splat(cpu, g as u8)).bits()) << start;
            board.blockers[2 * g] |= blockers;
            board.blockers[2 * g + 1] |= blockers;
            board.inverses[2 * g] |= own & inverted;
            board.inverses[2 * g + 1] |= own & !inverted;
        }
    }
}
