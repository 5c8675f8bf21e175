//! Normal forms in free and free abelian groups.

use std::hint::select_unpredictable;

use crate::Result;
use crate::engine::letter::{Letter, inverse};
use crate::memory::buffer::Buf;

/// Cancels neighbouring inverses, without a branch on the letters.
pub(super) fn free<L: Letter>(word: &mut Buf<L>) {
    let letters = &mut word[..];
    // The stack is letters[..len], with its last letter in `top` as well.
    let (mut len, mut top) = (0_usize, L::NONE);
    for read in 0..letters.len() {
        let letter = letters[read];
        let below = letters.get(len.wrapping_sub(2)).copied().unwrap_or(L::NONE);
        letters[len] = letter;
        let cancels = top == letter.inverse();
        top = select_unpredictable(cancels, below, letter);
        len = select_unpredictable(cancels, len.wrapping_sub(1), len + 1);
    }
    word.truncate(len);
}

/// Leaves the core of a reduced word of a free group, and appends what wraps it to `peeled`.
pub(super) fn peel_free<L: Letter>(word: &mut Buf<L>, peeled: &mut Buf<L>) {
    let count = word.iter().zip(inverse(word)).take_while(|&(&first, last)| first == last).count();
    let end = word.len() - count;
    word.truncate(end);
    peeled.extend(word.drain(..count));
}

/// Adds up each generator's exponents.
pub(super) fn abelian<L: Letter>(rank: usize, word: &mut Buf<L>) -> Result<()> {
    let mut exponents = Buf::<i64>::zeroed(rank)?;
    for letter in word.drain(..) {
        exponents[letter.generator()] += if letter.is_inverted() { -1 } else { 1 };
    }
    for (g, &exponent) in exponents.iter().enumerate() {
        word.extend(std::iter::repeat_n(L::new(g, exponent < 0), exponent.unsigned_abs() as usize));
    }
    Ok(())
}
