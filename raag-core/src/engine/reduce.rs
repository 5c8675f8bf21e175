//! Reducing and cyclic reduction in the group itself, with the orders of its generators.
//!
//! These two are all that orders change. What they leave is also a reduced word of the Artin group on the
//! same graph, where it has the same normal form, conjugates and centraliser. So the kernels put it in
//! order, and the steps go on from it, as if every order were infinite.
//!
//! Involutions need no kernel of their own. If the letters of each get the signs +, −, +, … in turn, two
//! that meet are inverses. So a b a a b becomes a b a⁻¹ a b⁻¹, which reduces to a. Higher orders go to a
//! piling of syllables.

use super::graph::Graph;
use super::kernel;
use super::letter::{Letter, counts};
use crate::Result;
use crate::memory::buffer::Buf;

/// Rewrites a word as its normal form.
#[inline]
pub(crate) fn normalise<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    if graph.orders.are_infinite() {
        kernel::normalise(graph, word)
    } else {
        normalise_with_orders(graph, word)
    }
}

/// The same, for a word in which nothing cancels or merges, such as the inverse of a reduced one.
#[inline]
pub(crate) fn order<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    if graph.orders.are_infinite() {
        kernel::order(graph, word, 0)
    } else {
        normalise_with_orders(graph, word)
    }
}

#[inline(never)]
fn normalise_with_orders<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    if graph.orders.has_higher() {
        kernel::reduce_syllables(graph, word, None)?;
        return kernel::order(graph, word, 0);
    }
    let involutions = Involutions::of(graph)?;
    involutions.alternate_signs(word)?;
    kernel::normalise(graph, word)?;
    involutions.drop_signs(word);
    Ok(())
}

/// Rewrites w as a shortest conjugate u, in which no two syllables of finite order meet round the end.
/// Returns the c with w = c·u·c⁻¹. Both are reduced words, in any order. Also returns an index from which u
/// is a normal form, if one is known.
#[inline]
pub(crate) fn cyclically_reduce<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
) -> Result<(Buf<L>, Option<usize>)> {
    if graph.orders.are_infinite() {
        kernel::cyclically_reduce(graph, word, false)
    } else {
        peel_with_orders(graph, word)
    }
}

#[inline(never)]
fn peel_with_orders<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
) -> Result<(Buf<L>, Option<usize>)> {
    if graph.orders.has_higher() {
        let mut wrapper = Buf::with_capacity(0)?;
        kernel::reduce_syllables(graph, word, Some(&mut wrapper))?;
        return Ok((wrapper, None));
    }
    let involutions = Involutions::of(graph)?;
    involutions.alternate_signs(word)?;
    let is_normal = kernel::reduce(graph, word)?;
    involutions.invert_second_halves(word)?;
    let (mut wrapper, ordered_from) = kernel::cyclically_reduce(graph, word, is_normal)?;
    involutions.drop_signs(word);
    involutions.drop_signs(&mut wrapper);
    Ok((wrapper, ordered_from))
}

/// The generators of order 2, in a group whose others have infinite order.
struct Involutions {
    /// For each generator, 1 if it is one. That is the bit of a code's sign.
    flags: Buf<u8>,
    are_all: bool,
}

impl Involutions {
    fn of(graph: &Graph) -> Result<Self> {
        let flags = Buf::collect((0..graph.rank()).map(|g| u8::from(graph.orders.of(g) == 2)))?;
        Ok(Self { are_all: !flags.contains(&0), flags })
    }

    fn drop_signs<L: Letter>(&self, word: &mut [L]) {
        if self.are_all {
            word.iter_mut().for_each(|x| *x = L::from_code(x.code() & !1));
        } else {
            let flags = &self.flags[..];
            word.iter_mut()
                .for_each(|x| *x = L::from_code(x.code() & !u32::from(flags[x.generator()])));
        }
    }

    /// Gives the letters of each the signs +, −, +, … in turn.
    fn alternate_signs<L: Letter>(&self, word: &mut [L]) -> Result<()> {
        self.drop_signs(word);
        if self.flags.len() > 64 {
            let mut signs = Buf::<u8>::zeroed(self.flags.len())?;
            for letter in word {
                let g = letter.generator();
                *letter = L::from_code(letter.code() | u32::from(signs[g]));
                signs[g] ^= self.flags[g];
            }
            return Ok(());
        }
        // The same, with the signs as bits of one integer, so that no letter waits for memory.
        let set = self.flags.iter().rev().fold(0, |set, &flag| set << 1 | u64::from(flag));
        kernel::vectorised(
            #[inline(always)]
            || {
                let mut signs = 0_u64;
                for letter in word {
                    let bit = 1 << (letter.generator() % 64);
                    *letter = L::from_code(letter.code() | u32::from(signs & bit != 0));
                    signs ^= bit & set;
                }
            },
        );
        Ok(())
    }

    /// Gives the first half of the letters of each the sign +, and the rest −. In a reduced word, its k-th
    /// letter from the start then cancels the k-th from the end, unless they are the same one.
    fn invert_second_halves<L: Letter>(&self, word: &mut [L]) -> Result<()> {
        self.drop_signs(word);
        // Halving the word is nearly right. Then each generator's border is moved to its own middle.
        let (flags, (first, second)) = (&self.flags[..], word.split_at_mut(word.len() / 2));
        if self.are_all {
            second.iter_mut().for_each(|x| *x = x.inverse());
        } else {
            second
                .iter_mut()
                .for_each(|x| *x = L::from_code(x.code() ^ u32::from(flags[x.generator()])));
        }
        let halves = [counts(flags.len(), first)?, counts(flags.len(), second)?];
        let excess = |own: usize| {
            let pairs = halves[own].iter().zip(halves[1 - own].iter()).zip(flags);
            Buf::collect(
                pairs.map(|((own, other), &flag)| own.saturating_sub(*other) / 2 * u32::from(flag)),
            )
        };
        invert_first(first.iter_mut().rev(), &mut excess(0)?);
        invert_first(second.iter_mut(), &mut excess(1)?);
        Ok(())
    }
}

/// Inverts the first so many letters of each generator.
fn invert_first<'w, L: Letter>(letters: impl Iterator<Item = &'w mut L>, wanted: &mut [u32]) {
    let mut left: u32 = wanted.iter().sum();
    for letter in letters {
        if left == 0 {
            break;
        }
        let inverts = u32::from(wanted[letter.generator()] > 0);
        wanted[letter.generator()] -= inverts;
        (*letter, left) = (L::from_code(letter.code() ^ inverts), left - inverts);
    }
}
