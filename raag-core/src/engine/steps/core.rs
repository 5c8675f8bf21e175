//! Cyclic reduction, and the words that lead from a core to its cuts.

use super::{Factors, Pyramids, prefix, rotation};
use crate::engine::graph::Graph;
use crate::engine::letter::{Letter, counts, inverse, tally};
use crate::engine::reduce;
use crate::memory::buffer::Buf;
use crate::{Error, Place, Result};

/// An element written as c·u·c⁻¹, with u cyclically reduced.
pub(crate) struct Core<L: Letter> {
    /// c, as a reduced word in any order.
    pub wrapper: Buf<L>,
    /// u, as a reduced word in any order.
    pub word: Buf<L>,
    /// An index from which `word` is known to be a normal form.
    pub ordered_from: Option<usize>,
    /// The number of letters of each generator in u.
    pub counts: Buf<u32>,
}

impl<L: Letter> Core<L> {
    #[inline]
    pub fn new(graph: &Graph, mut word: Buf<L>) -> Result<Self> {
        let (wrapper, ordered_from) = reduce::cyclically_reduce(graph, &mut word)?;
        Ok(Self { counts: counts(graph.rank(), &word)?, wrapper, word, ordered_from })
    }

    /// The product of the roots of the factors of u, as a reduced word in any order.
    pub fn roots(&self, graph: &Graph, factors: &Factors) -> Result<Buf<L>> {
        let may_be_power =
            |factor: &[u32]| rotation::gcd(factor.iter().map(|&g| self.counts[g as usize])) > 1;
        if !factors.generators.iter().any(may_be_power) {
            return Buf::collect(self.word.iter().copied());
        }
        let exponents =
            factors.exponents(&Pyramids::cyclic_forms(graph, self, factors)?.0, &self.counts)?;
        self.roots_for(factors, &exponents)
    }

    /// The same, if each factor is known to be a power with this exponent and no larger.
    pub fn roots_for(&self, factors: &Factors, exponents: &[u32]) -> Result<Buf<L>> {
        if exponents.iter().all(|&exponent| exponent == 1) {
            return Buf::collect(self.word.iter().copied());
        }
        // A factor that is rᵏ starts with r, which has a k-th of the letters of each generator.
        let mut lengths = Buf::collect(self.counts.iter().copied())?;
        for (factor, exponent) in factors.generators.iter().zip(exponents) {
            factor.iter().for_each(|&g| lengths[g as usize] /= exponent);
        }
        Ok(prefix::split(&self.word, lengths)?.0)
    }

    /// [`Period::wrap`] for this core.
    #[inline]
    pub fn wrap(&self, graph: &Graph, c: &[L], cut: &mut [i64], d: &[L]) -> Result<Buf<L>> {
        Period { word: &self.word, counts: &self.counts }.wrap(graph, c, cut, d)
    }
}

/// The word u of a core, and the number of its letters of each generator.
pub(crate) struct Period<'a, L> {
    pub word: &'a [L],
    pub counts: &'a [u32],
}

impl<L: Letter> Period<'_, L> {
    /// The normal form of c·y·d⁻¹, where y leads from the start of u to `cut`, so that y⁻¹·u·y is
    /// the cyclic permutation there. Uses up `cut`.
    #[inline]
    pub fn wrap(&self, graph: &Graph, c: &[L], cut: &mut [i64], d: &[L]) -> Result<Buf<L>> {
        let length = |sign: i64| cut.iter().map(|&n| (sign * n).max(0) as u64).sum::<u64>();
        let (forward, backward) = (length(1), length(-1));
        // No letter of y cancels against a wrapper of u or of its permutation.
        Error::check_answer(forward + backward, "letters")?;
        let length = (c.len() + d.len()).saturating_add((forward + backward) as usize);
        Error::check_length(length, Place::Product)?;
        let mut word = Buf::with_capacity(length)?;
        word.extend_from_slice(c);
        self.take::<1>(cut, forward as usize, &mut word);
        self.take::<-1>(cut, backward as usize, &mut word);
        word.extend(inverse(d));
        if c.is_empty() || d.is_empty() {
            reduce::order(graph, &mut word)?;
        } else {
            reduce::normalise(graph, &mut word)?;
        }
        Ok(word)
    }

    /// Appends the first `SIGN * cut[g]` letters of each generator g in the endless repetition of u, or
    /// of u⁻¹ if `SIGN` is -1. They number `total`, and `out` has room for them.
    #[inline]
    fn take<const SIGN: i64>(&self, cut: &mut [i64], total: usize, out: &mut Vec<L>) {
        const WORTH_COPYING: usize = 256;
        if total == 0 {
            return;
        }
        let (start, mut rest) = (out.len(), self.word);
        // While every generator wants n more letters, the next n are all wanted.
        while total - (out.len() - start) >= WORTH_COPYING {
            let wanted = cut.iter().zip(self.counts).filter(|&(_, &count)| count > 0);
            let n =
                wanted.map(|(left, _)| (SIGN * left).max(0) as usize).fold(rest.len(), usize::min);
            if n < WORTH_COPYING.max(cut.len()) {
                break;
            }
            let copied =
                if SIGN > 0 { rest.split_off(..n) } else { rest.split_off(rest.len() - n..) };
            let copied = copied.unwrap_or_default();
            tally(cut.len(), copied, |g, count| cut[g] -= SIGN * i64::from(count));
            if SIGN > 0 { out.extend_from_slice(copied) } else { out.extend(inverse(copied)) }
        }
        let len = out.len() - start;
        out.resize(start + total, L::NONE);
        if SIGN > 0 {
            take_each::<L, SIGN>(rest.iter().copied(), cut, &mut out[start..], len);
        } else {
            take_each::<L, SIGN>(inverse(rest), cut, &mut out[start..], len);
        }
    }
}

/// Goes on with [`Period::take`] letter by letter, from `out[len]` and the rest of the first period.
#[inline]
fn take_each<L: Letter, const SIGN: i64>(
    period: impl Iterator<Item = L>,
    cut: &mut [i64],
    out: &mut [L],
    mut len: usize,
) {
    let mut wanted = |letter: L| {
        let left = &mut cut[letter.generator()];
        let wanted = SIGN * *left > 0;
        *left -= SIGN * i64::from(wanted);
        usize::from(wanted)
    };
    for letter in period {
        let Some(slot) = out.get_mut(len) else { return };
        *slot = letter;
        len += wanted(letter);
    }
    // A generator that is still wanted gave all its letters to the last period, so each period is
    // a selection from the one before, and the work is linear in the output.
    let mut read = 0;
    while len < out.len() {
        assert!(read < len, "a cut names only generators of the core");
        let letter = out[read];
        out[len] = letter;
        len += wanted(letter);
        read += 1;
    }
}
