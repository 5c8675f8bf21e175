//! The vector kernel: the [look-back](super::lookback) without branches, for up to 127 generators.
//!
//! The plain method multiplies a normal form by one letter after another, and each step must wait for
//! the one before. So a long word is cut into pieces, whose normal forms are found side by side and
//! then multiplied. That costs little, since two normal forms change only near where they meet.
//!
//! - [`window`] holds the last 16 letters of a normal form in one vector. It is exact.
//! - [`sideways`] gives each byte of a vector a piece of its own, and takes a [`step`] in all at
//!   once. It is several times as fast, but leaves a few spots in doubt.
//! - [`stack`] joins the pieces, and mends those spots with the window.
//! - [`sets`] lends the same comparisons to the bitboard.
//! - [`cpu`] has the instructions.

mod cpu;
mod sets;
mod sideways;
mod stack;
mod step;
mod window;

pub(super) use cpu::Cpu;
pub(super) use sets::find_sets;
use stack::Stack;

use crate::Result;
use crate::engine::graph::Graph;
use crate::memory::buffer::Buf;

/// For each value of a code's low four bits, the bit of its generator in a byte of a set.
const GENERATOR_BITS: cpu::Block = [1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, 128, 128];

/// Whether this kernel beats the others on a word. In a free group only its lanes do.
#[inline]
pub(super) fn suits(graph: &Graph, word: &[u8]) -> bool {
    !graph.is_free() || sideways::suits(graph, word)
}

/// Says whether it reached the normal form within the budget. If not, the word is unchanged. The
/// first `done` letters are a normal form already.
#[inline]
pub(super) fn normalise(cpu: Cpu, graph: &Graph, word: &mut Buf<u8>, done: usize) -> Result<bool> {
    let mut memory = Stack::memory(&word[..done], word.len())?;
    let mut stack = Stack::new(cpu, graph, &mut memory, done);
    let mut rest = &word[done..];
    if sideways::suits(graph, rest) {
        let Some(left) = sideways::push(cpu, graph, &mut stack, rest)? else { return Ok(false) };
        rest = left;
    }
    if stack.push_word(rest).is_none() {
        return Ok(false);
    }
    word.clear();
    word.extend_from_slice(stack.letters());
    Ok(true)
}
