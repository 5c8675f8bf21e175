//! Simultaneous conjugacy, and common centralisers.

use super::centraliser::link;
use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::letter::{Letter, generator_of, signed};
use crate::engine::steps::Settling;
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::memory::interrupt;
use crate::memory::work::cost;
use crate::words::inverted;
use crate::{Error, Group, Place, Result, Words};

/// A tuple in the place that depends only on its conjugacy class.
pub(crate) struct Settled {
    /// The p that takes each word w there, as p⁻¹·w·p.
    pub shift: Vec<i32>,
    /// Roots that, with the generators that commute with every letter there, generate the centraliser.
    pub lines: Words,
}

impl Group {
    /// An x, in normal form, with **words1\[i\] = x⁻¹·words2\[i\]·x** for every i, if there is one.
    ///
    /// It is empty for equal tuples, and swapping the tuples gives its inverse. For one word it is
    /// the [`conjugator`](Self::conjugator). Beyond that, a later release may choose another x.
    ///
    /// Takes O(m·n) time for m words with n letters in all.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), [`Error::TupleLengths`] and [`Error::AnswerLimit`].
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let x = group.simultaneous_conjugator(&[vec![1], vec![-1, 2, 1]], &[[1], [2]])?;
    /// assert_eq!(x, Some(vec![1]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn simultaneous_conjugator(
        &self,
        words1: &[impl AsRef<[i32]>],
        words2: &[impl AsRef<[i32]>],
    ) -> Result<Option<Vec<i32>>> {
        if words1.len() != words2.len() {
            return Err(Error::TupleLengths { first: words1.len(), second: words2.len() });
        }
        self.conjugate_tuples(
            &self.check_all(words1, "words1")?,
            &self.check_all(words2, "words2")?,
        )
    }

    /// Generators, in normal form, of all that commutes with every word.
    ///
    /// For one word they are those of its [`centraliser`](Self::centraliser), and for none the
    /// group's own. Takes O(m·n) time for m words with n letters in all, plus that of the answer.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), and [`Error::AnswerLimit`] on the total length.
    ///
    /// ```
    /// let path = raag_core::Group::from_commuting(3, [(1, 2), (2, 3)])?;
    /// assert!(path.common_centraliser(&[[1], [3]])?.iter().eq([[2]]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "common_centralizer")]
    pub fn common_centraliser(&self, words: &[impl AsRef<[i32]>]) -> Result<Words> {
        let words = self.check_all(words, "words")?;
        let Settled { shift, lines: mut middles } = self.settle(&words)?;
        for g in self.link_after(&words, &shift)? {
            middles.push(&[signed(g, false)])?;
        }
        self.wrap_each(&shift, middles)
    }

    fn conjugate_tuples(
        &self,
        words1: &[Checked<'_>],
        words2: &[Checked<'_>],
    ) -> Result<Option<Vec<i32>>> {
        let (Some((w1, rest1)), Some((w2, rest2))) = (words1.split_first(), words2.split_first())
        else {
            return Ok(Some(Vec::new()));
        };
        // Most often the first pair decides: it has no conjugator, or its own serves them all.
        let Some(x) = self.conjugator(w1.letters(), w2.letters())? else { return Ok(None) };
        if self.conjugates_each(rest1, rest2, &x)? {
            return Ok(Some(x));
        }
        // Settled tuples that are conjugate differ only by a way along their lines.
        let (first, second) = (self.settle(words1)?, self.settle(words2)?);
        let Some(along) = self.conjugator(first.lines.letters(), second.lines.letters())? else {
            return Ok(None);
        };
        let x = self.multiply(&[&second.shift, &along, &inverted(&first.shift)?])?;
        Ok(self.conjugates_each(words1, words2, &x)?.then_some(x))
    }

    fn conjugates_each(
        &self,
        words1: &[Checked<'_>],
        words2: &[Checked<'_>],
        x: &[i32],
    ) -> Result<bool> {
        for (w1, w2) in words1.iter().zip(words2) {
            if !self.equal_products(&[x, w1.letters()], &[w2.letters(), x])? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(crate) fn settle(&self, words: &[Checked<'_>]) -> Result<Settled> {
        if words.is_empty() {
            return Ok(Settled { shift: Vec::new(), lines: Words::new() });
        }
        let alphabet = &Alphabet::new(&self.graph, words)?;
        narrowest!(settle(alphabet, words))
    }

    /// The normal form of p⁻¹·w·p for each word w.
    pub(crate) fn shifted(&self, words: &[Checked<'_>], p: &[i32]) -> Result<Words> {
        Ok(self.shifted_below(words, p, usize::MAX)?.unwrap_or_default())
    }

    /// The same, if they have fewer than `letters` letters in all.
    pub(crate) fn shifted_below(
        &self,
        words: &[Checked<'_>],
        p: &[i32],
        letters: usize,
    ) -> Result<Option<Words>> {
        let (mut shifted, p_inverse) = (Words::new(), inverted(p)?);
        for word in words {
            shifted.push(&self.multiply(&[&p_inverse, word.letters(), p])?)?;
            if shifted.letters().len() >= letters {
                return Ok(None);
            }
        }
        Ok((letters > 0).then_some(shifted))
    }

    /// The generators, from 0 and in order, that every p⁻¹·w·p lacks and that commute with all their
    /// letters. Those words may be far longer than the given ones, so only one is held at a time.
    fn link_after(&self, words: &[Checked<'_>], p: &[i32]) -> Result<Vec<u32>> {
        let (mut common, p_inverse) = (None::<Vec<u32>>, inverted(p)?);
        for word in words {
            let support = support_of([&self.multiply(&[&p_inverse, word.letters(), p])?[..]])?;
            let left = match &mut common {
                Some(left) => left,
                None if support.is_empty() => continue,
                None => common.insert(link(&self.graph, &support)?),
            };
            for &g in &support {
                left.retain(|&h| !self.graph.row(g as usize).blocks(h as usize));
            }
            if left.is_empty() {
                break;
            }
        }
        common.map_or_else(|| link(&self.graph, &[]), Ok)
    }

    /// Checks each word of the list that messages call `list`.
    pub(crate) fn check_all<'w>(
        &self,
        words: &'w [impl AsRef<[i32]>],
        list: &'static str,
    ) -> Result<Vec<Checked<'w>>> {
        let mut checked = try_vec(words.len())?;
        for (index, word) in words.iter().enumerate() {
            checked.push(self.check(word.as_ref(), Place::Item(index, list))?);
        }
        Ok(checked)
    }
}

/// The generators of some words, from 0 and in order.
pub(crate) fn support_of<'w>(
    words: impl IntoIterator<Item = &'w [i32], IntoIter: Clone>,
) -> Result<Vec<u32>> {
    let words = words.into_iter();
    let largest = |word: &[i32]| word.iter().map(|letter| letter.unsigned_abs()).fold(0, u32::max);
    let mut is_used = Buf::<u8>::zeroed(words.clone().map(largest).fold(0, u32::max) as usize)?;
    for word in words {
        let is_used = &mut is_used[..];
        word.iter().for_each(|&letter| is_used[generator_of(letter) as usize] = 1);
    }
    let mut support = Vec::new();
    (0..is_used.len())
        .filter(|&g| is_used[g] == 1)
        .try_for_each(|g| try_push(&mut support, g as u32))?;
    Ok(support)
}

fn settle<L: Letter>(alphabet: &Alphabet<'_>, words: &[Checked<'_>]) -> Result<Settled> {
    let mut settling = Settling::<L>::new(alphabet.graph())?;
    for &word in words {
        if settling.is_rigid() {
            break;
        }
        interrupt::after(cost::settling(settling.shift.len() + word.letters().len()))?;
        settling.add(&alphabet.encode(&[word])?)?;
    }
    let mut lines = Words::new();
    for line in settling.roots()?.periods.iter() {
        lines.push(&alphabet.decoded(line)?)?;
    }
    Ok(Settled { shift: alphabet.decoded(&settling.shift)?, lines })
}
