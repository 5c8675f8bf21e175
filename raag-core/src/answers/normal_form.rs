//! The word problem: normal forms, equality and powers.

use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::graph::nearest_zero;
use crate::engine::letter::{Letter, inverse};
use crate::engine::steps::{Core, Factors};
use crate::engine::{kernel, reduce};
use crate::memory::buffer::Buf;
use crate::memory::interrupt;
use crate::memory::work::cost;
use crate::{Error, Group, Place, Result};

impl Group {
    /// The shortlex-least word for the element, with letters ordered 1 < -1 < 2 < -2 < ….
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 3)])?;
    /// assert_eq!(group.normal_form(&[2, -2, 3, 1, 2])?, [1, 3, 2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn normal_form(&self, word: &[i32]) -> Result<Vec<i32>> {
        let mut out = Vec::new();
        self.normal_form_into(word, &mut out)?;
        Ok(out)
    }

    /// [`normal_form`](Self::normal_form), replacing the contents of `out`. With a reused vector,
    /// short words allocate nothing.
    ///
    /// ```
    /// let mut out = Vec::new();
    /// raag_core::Group::free(2)?.normal_form_into(&[1, 2, -2], &mut out)?;
    /// assert_eq!(out, [1]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn normal_form_into(&self, word: &[i32], out: &mut Vec<i32>) -> Result<()> {
        self.normal_product(&[self.check(word, Place::Word)?], out)
    }

    /// Whether the word spells the identity.
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// assert!(raag_core::Group::free_abelian(2)?.is_identity(&[1, 2, -1, -2])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn is_identity(&self, word: &[i32]) -> Result<bool> {
        self.equal_checked(self.check(word, Place::Word)?, Checked::from_engine(&[]))
    }

    /// Whether two words spell the same element.
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 3)])?;
    /// assert!(group.equal(&[3, 1], &[1, 3])? && !group.equal(&[2, 1], &[1, 2])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn equal(&self, w1: &[i32], w2: &[i32]) -> Result<bool> {
        self.equal_checked(self.check(w1, Place::W1)?, self.check(w2, Place::W2)?)
    }

    /// The normal form of a power of the word, in time linear in the word and the answer.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), and [`Error::AnswerLimit`] before the answer is written.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(2)?.power(&[1, 2, -1], -3)?, [1, -2, -2, -2, -1]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn power(&self, word: &[i32], exponent: i64) -> Result<Vec<i32>> {
        let word = self.check(word, Place::Word)?;
        let alphabet = &Alphabet::new(&self.graph, &[word])?;
        narrowest!(power(alphabet, word, exponent))
    }

    /// The core u and the word c, both in normal form, with **w = c·u·c⁻¹** and no cancellation.
    ///
    /// Above order 2, a first syllable is moved to the end whenever it meets another of its generator there,
    /// and c has it. So with a³ = 1, the core of a·b·a is b·a⁻¹.
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(2)?.cyclically_reduce(&[1, 2, -1])?, (vec![2], vec![1]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn cyclically_reduce(&self, word: &[i32]) -> Result<(Vec<i32>, Vec<i32>)> {
        let word = self.check(word, Place::Word)?;
        let alphabet = &Alphabet::new(&self.graph, &[word])?;
        narrowest!(cyclically_reduce(alphabet, word))
    }

    fn equal_checked(&self, w1: Checked<'_>, w2: Checked<'_>) -> Result<bool> {
        let alphabet = &Alphabet::new(&self.graph, &[w1, w2])?;
        narrowest!(equal(alphabet, &[w1], &[w2]))
    }

    /// The normal form of the product of some words that are known to lie in the group.
    /// It is for the loops of long calls, so it may be interrupted.
    pub(crate) fn multiply<const N: usize>(&self, words: &[&[i32]; N]) -> Result<Vec<i32>> {
        interrupt::after(cost::reducing(words.iter().map(|word| word.len()).sum()))?;
        let mut product = Vec::new();
        self.normal_product(&words.map(Checked::from_engine), &mut product)?;
        Ok(product)
    }

    /// Whether two such products are equal.
    pub(crate) fn equal_products<const N: usize>(
        &self,
        left: &[&[i32]; N],
        right: &[&[i32]; N],
    ) -> Result<bool> {
        interrupt::after(cost::reducing(left.iter().chain(right).map(|word| word.len()).sum()))?;
        let words = [left, right].map(|product| product.map(Checked::from_engine));
        let alphabet = &Alphabet::new(&self.graph, words.as_flattened())?;
        narrowest!(equal(alphabet, &words[0], &words[1]))
    }

    /// The normal form of the product of one or more words.
    #[inline]
    pub(crate) fn normal_product(&self, words: &[Checked<'_>], out: &mut Vec<i32>) -> Result<()> {
        let alphabet = &Alphabet::new(&self.graph, words)?;
        narrowest!(normal_product(alphabet, words, out))
    }
}

fn normal_product<L: Letter>(
    alphabet: &Alphabet<'_>,
    words: &[Checked<'_>],
    out: &mut Vec<i32>,
) -> Result<()> {
    let mut product = alphabet.encode::<L>(words)?;
    reduce::normalise(alphabet.graph(), &mut product)?;
    alphabet.decode_into(&product, out)
}

pub(crate) fn equal<L: Letter>(
    alphabet: &Alphabet<'_>,
    w1: &[Checked<'_>],
    w2: &[Checked<'_>],
) -> Result<bool> {
    let normal_form = |product| -> Result<Buf<L>> {
        let mut word = alphabet.encode(product)?;
        reduce::normalise(alphabet.graph(), &mut word)?;
        Ok(word)
    };
    Ok(normal_form(w1)? == normal_form(w2)?)
}

fn cyclically_reduce<L: Letter>(
    alphabet: &Alphabet<'_>,
    word: Checked<'_>,
) -> Result<(Vec<i32>, Vec<i32>)> {
    let (graph, mut core) = (alphabet.graph(), alphabet.encode::<L>(&[word])?);
    let (mut wrapper, _) = reduce::cyclically_reduce(graph, &mut core)?;
    kernel::order(graph, &mut core, 0)?;
    kernel::order(graph, &mut wrapper, 0)?;
    Ok((alphabet.decoded(&core)?, alphabet.decoded(&wrapper)?))
}

fn power<L: Letter>(alphabet: &Alphabet<'_>, word: Checked<'_>, exponent: i64) -> Result<Vec<i32>> {
    let graph = alphabet.graph();
    let core = Core::<L>::new(graph, alphabet.encode(&[word])?)?;
    if !graph.orders.are_infinite() {
        // The power of u leads to a cut, which goes round a factor of finite order less than once.
        let mut cut =
            Buf::collect(core.counts.iter().map(|&count| exponent.saturating_mul(count.into())))?;
        for factor in Factors::new::<L>(graph, &core.counts)?.generators.iter() {
            if let Some(order) = graph.orders.of_factor(factor) {
                let g = factor[0] as usize;
                cut[g] =
                    nearest_zero(nearest_zero(exponent, order) * i64::from(core.counts[g]), order);
            }
        }
        Error::check_answer(
            cut.iter().map(|count| count.unsigned_abs()).fold(0, u64::saturating_add),
            "letters",
        )?;
        return alphabet.decoded(&core.wrap(graph, &core.wrapper, &mut cut, &core.wrapper)?);
    }
    let Core { wrapper, word: core, .. } = core;
    let copies = if core.is_empty() { 0 } else { exponent.unsigned_abs() };
    let length = copies.saturating_mul(core.len() as u64).saturating_add(2 * wrapper.len() as u64);
    Error::check_answer(length, "letters")?;
    let core = if exponent < 0 { Buf::collect(inverse(&core))? } else { core };
    let mut power = Buf::with_capacity(length as usize)?;
    power.extend_from_slice(&wrapper);
    (0..copies).for_each(|_| power.extend_from_slice(&core));
    power.extend(inverse(&wrapper));
    reduce::normalise(graph, &mut power)?;
    alphabet.decoded(&power)
}
