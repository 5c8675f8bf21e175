//! Cyclic reduction of short words on few generators, with sets of their letters as bits.
//!
//! The plain method: for each letter in turn, find the last surviving letter that blocks it, and
//! cancel the two if they are inverses. Then read the survivors from the start, and peel each one
//! that nothing lies below and whose inverse lies on top.
//!
//! A set of the word's letters is a `u64`, with the first letter highest, so "the last that blocks" is
//! the lowest bit of an intersection. In a b a⁻¹, where a and b commute, the letters that block a are
//! 101 and the survivors before a⁻¹ are 110. That leaves 100: the a, which cancels.

use std::hint::select_unpredictable;

use crate::engine::graph::Graph;
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

const RANK: usize = 16;
/// The bit of the first letter. Later letters get lower bits.
const FIRST: u64 = 1 << 63;

#[inline]
pub(crate) fn suits<L>(graph: &Graph, word: &[L]) -> bool {
    word.len() <= 64 && graph.rank() <= RANK
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and appends c to `peeled`, which has room for half of it.
#[inline(never)]
pub(crate) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) {
    let letters = &mut word[..];
    // For each code, the letters that are its inverse; for each generator, those that block it.
    let (mut inverses, mut blockers) = ([[0_u64; 2]; RANK], [0_u64; RANK]);
    let code = |letter: L| letter.code() as usize % (2 * RANK);
    let mut bit = FIRST;
    for &letter in &*letters {
        inverses.as_flattened_mut()[code(letter) ^ 1] |= bit;
        bit >>= 1;
    }
    let of = |g: usize| inverses[g % RANK][0] | inverses[g % RANK][1];
    for (g, blockers) in blockers.iter_mut().enumerate().take(graph.rank()) {
        let (partners, mut listed) = (graph.partners(g), 0);
        partners.each(|h| listed |= of(h));
        *blockers = of(g) | if partners.is_commuting() { !listed } else { listed };
    }
    // The last letter of `alive` that blocks `letter`, if that is its inverse.
    let partner = |letter: L, alive: u64| {
        let blocking = alive & blockers[code(letter) / 2];
        blocking & blocking.wrapping_neg() & inverses.as_flattened()[code(letter)]
    };

    let (mut alive, mut bit) = (0, FIRST);
    for &letter in &*letters {
        let partner = partner(letter, alive);
        alive ^= select_unpredictable(partner != 0, partner, bit);
        bit >>= 1;
    }

    // A letter is peeled if no letter that stays lies below it, and its inverse lies on top.
    let (mut unread, mut blocked) = (alive, 0);
    while unread & !blocked != 0 {
        let index = unread.leading_zeros();
        let (letter, bit) = (letters[index as usize], FIRST >> index);
        let partner = partner(letter, alive);
        if (partner == 0) | (bit & blocked != 0) {
            blocked |= blockers[code(letter) / 2];
        } else {
            alive ^= partner | bit;
            peeled.push(letter);
        }
        unread &= alive & !bit;
    }

    let mut len = 0;
    for index in 0..letters.len() {
        letters[len] = letters[index];
        (alive, len) = (alive << 1, len + usize::from(alive >= FIRST));
    }
    word.truncate(len);
}
