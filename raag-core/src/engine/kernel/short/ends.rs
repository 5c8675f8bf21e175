//! Starts the work of [`lookback::peel`](super::super::lookback::peel) on a word of any length, with
//! its last letters on a [`Board`].
//!
//! The method is the same: a letter from the start is peeled if no letter that stays blocks it, and the
//! last letter that blocks it is its inverse. The board finds that letter without a scan or a branch.

use std::hint::select_unpredictable;

use super::bitboard::{Board, LENGTH, SMALL};
use crate::engine::graph::Graph;
use crate::engine::kernel::{find_sets, kernel_name, vectorised};
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

/// Moves a start of the wrapper of the reduced `word` to `peeled`, and drops its inverse. Says whether
/// that was all of it, and gives the index from which the word has lost nothing but letters on top.
/// It does nothing where it would not pay.
#[inline]
pub(crate) fn peel<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    peeled: &mut Buf<L>,
) -> (bool, usize) {
    if graph.rank() > SMALL || graph.is_dense() || kernel_name() == "portable" {
        return (false, 0);
    }
    vectorised(
        #[inline(always)]
        || peel_against_end(graph, word, peeled),
    )
}

#[inline(always)]
fn peel_against_end<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    peeled: &mut Buf<L>,
) -> (bool, usize) {
    let (mut board, len) = (<Board>::EMPTY, LENGTH.min(word.len() / 2));
    let below = word.len() - len;
    let (start, end) = word.split_at_mut(below);
    // Backwards, so that the first letter to block another is the last in the word.
    board.letters.iter_mut().zip(end.iter().rev()).for_each(|(code, x)| *code = x.code() as u8);
    find_sets(graph, &mut board, len);

    // `blocked` holds the generators that the letters kept so far block, and all past the rank.
    let (mut alive, mut blocked) = (!u64::MAX.unbounded_shl(len as u32), 0);
    let (mut wrapper, mut count) = ([L::NONE; LENGTH], 0);
    let (mut kept, mut read, mut joined) = (0, 0, 0);
    while read < below && blocked != u64::MAX {
        let (letter, code) = (start[read], start[read].code() as u8);
        if alive & board.blockers(code) == 0 {
            // What the letter would meet lies below the board.
            break;
        }
        let is_free = blocked >> letter.generator() & 1 == 0;
        let partner = select_unpredictable(is_free, board.partner(code, alive), 0);
        let peels = partner != 0;
        // Each letter is written to both places, and only one of the two ends advances.
        (wrapper[count % LENGTH], start[kept]) = (letter, letter);
        (count, kept, read) = (count + usize::from(peels), kept + usize::from(!peels), read + 1);
        joined = select_unpredictable(peels, kept, joined);
        blocked |= select_unpredictable(peels, 0, graph.mask(letter.generator()) as u64);
        alive ^= partner;
    }
    if count > 0 {
        let left = &mut end[..len - count];
        board.spell(alive, left).reverse();
        word.truncate(below + len - count);
        word.drain(kept..read);
        peeled.extend_from_slice(&wrapper[..count]);
    }
    (blocked == u64::MAX, joined)
}
