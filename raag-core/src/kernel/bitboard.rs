//! Cyclic reduction of short words, with sets of their letters as bits, and no branch on a letter.

use std::hint::select_unpredictable;

use crate::Result;
use crate::buffer::Buf;
use crate::graph::{Graph, Sense};
use crate::letter::Letter;

/// Whether the word fits, and the graph is not so large that reading it would cost more.
#[inline]
pub(super) fn suits<L>(graph: &Graph, word: &[L]) -> bool {
    word.len() <= 64 && graph.size() <= 16 * word.len()
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and appends c to `peeled`, which has room for half of it.
#[inline]
pub(super) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) -> Result<()> {
    // Later letters get lower bits, so the last of a set is `set & set.wrapping_neg()`.
    let bit = |index: usize| 1_u64 << (63 - index);
    let last = |set: u64| set & set.wrapping_neg();
    let letters = &mut word[..];
    // For each generator: its letters, their inverses, and the letters that block it.
    let mut sets = Buf::<[u64; 3]>::zeroed(graph.rank())?;
    let sets = &mut sets[..];
    for (index, letter) in letters.iter().enumerate() {
        sets[letter.generator()][usize::from(letter.is_inverted())] |= bit(index);
    }
    for g in 0..sets.len() {
        let (sense, list) = graph.list(g);
        let of = |h: usize| sets[h][0] | sets[h][1];
        let listed = list.iter().fold(0, |set, &h| set | of(h as usize));
        sets[g][2] = if sense == Sense::Commuting { !listed } else { listed | of(g) };
    }
    let around = |letter: L| {
        let sets = &sets[letter.generator()];
        (sets[2], sets[usize::from(!letter.is_inverted())])
    };

    let mut alive = 0;
    for (index, &letter) in letters.iter().enumerate() {
        let (blockers, inverses) = around(letter);
        let partner = last(alive & blockers) & inverses;
        alive ^= select_unpredictable(partner != 0, partner, bit(index));
    }

    // A letter is peeled if no letter that stays lies below it, and its inverse lies on top.
    let (mut kept, mut kept_len, mut peeled_len) = (0, 0, 0);
    let mut wrapper = [L::NONE; 64];
    for index in 0..letters.len() {
        let letter = letters[index];
        let (blockers, inverses) = around(letter);
        let (own, partner) = (alive & bit(index), last(alive & blockers) & inverses);
        let peels = (own != 0) & (kept & blockers == 0) & (partner != 0);
        let keeps = select_unpredictable(peels, 0, own);
        alive ^= select_unpredictable(peels, own | partner, 0);
        kept |= keeps;
        (letters[kept_len], wrapper[peeled_len % 64]) = (letter, letter);
        kept_len += usize::from(keeps != 0);
        peeled_len += usize::from(peels);
    }
    word.truncate(kept_len);
    peeled.extend_from_slice(&wrapper[..peeled_len]);
    Ok(())
}
