//! Piling with generators of any order.
//!
//! A column holds *syllables*: powers of its generator. A letter that finds a syllable on top of its
//! column adds to that exponent, and the syllable goes when its exponent is 0.

use super::tops::{Top, Tops};
use crate::Result;
use crate::engine::graph::{BlockedSet, Graph};
use crate::engine::letter::Letter;
use crate::memory::buffer::{Buf, pooled};

/// It is kept at the index of its first letter. At any other index the exponent is 0.
#[derive(Clone, Copy, Default)]
struct Syllable {
    exponent: i32,
    /// Its column before it landed, whose tag is the index of the syllable below.
    below: Top<u32>,
}
pooled!(Syllable);

/// An empty column. Its one zero bead is never removed, so nothing merges into it.
const EMPTY: Top<u32> = Top { zeros: 1, tag: 0 };

struct Pile<'a> {
    graph: &'a Graph,
    tops: Tops<'a, u32, false>,
    syllables: &'a mut [Syllable],
}

impl Pile<'_> {
    /// The index of the syllable of `g` that nothing lies above, if there is one.
    #[inline]
    fn exposed(&self, g: usize) -> Option<usize> {
        let top = self.tops.get(g);
        (top.zeros == 0).then_some(top.tag as usize)
    }

    /// Adds to the exponent of that syllable. For a generator of order n, both lie in [−n/2, n/2].
    #[inline]
    fn merge(&mut self, g: usize, index: usize, more: i32) {
        let (syllable, order) = (&mut self.syllables[index], i64::from(self.graph.orders.of(g)));
        let sum = i64::from(syllable.exponent) + i64::from(more);
        let turns = i64::from(2 * sum > order) - i64::from(2 * sum <= -order);
        syllable.exponent = (sum - turns * order) as i32;
        if syllable.exponent == 0 {
            self.tops.update(g, -1, syllable.below);
        }
    }

    #[inline]
    fn land<L: Letter>(&mut self, index: usize, letter: L) {
        let (g, exponent) = (letter.generator(), if letter.is_inverted() { -1 } else { 1 });
        let index = self.exposed(g).unwrap_or_else(|| {
            self.syllables[index].below = self.tops.get(g);
            self.tops.update(g, 1, Top { zeros: 0, tag: index as u32 });
            index
        });
        self.merge(g, index, exponent);
    }

    /// Moves each first syllable to the end, and to `peeled`, if it meets another of its generator there.
    /// Of a syllable of infinite order, only what cancels is moved.
    fn peel<L: Letter>(&mut self, word: &[L], peeled: &mut Buf<L>) -> Result<()> {
        let mut blocked = L::Blocked::new(self.graph, |_| true)?;
        for (index, letter) in word.iter().enumerate() {
            let (g, exponent) = (letter.generator(), self.syllables[index].exponent);
            if exponent == 0 {
                continue;
            }
            if let Some(last) =
                self.exposed(g).filter(|&last| last != index && !blocked.contains(g))
            {
                let cancelling = -self.syllables[last].exponent;
                let moved = match self.graph.orders.of(g) {
                    0 => exponent.clamp(cancelling.min(0), cancelling.max(0)),
                    _ => exponent,
                };
                self.syllables[index].exponent -= moved;
                self.merge(g, last, moved);
                peeled.try_reserve(moved.unsigned_abs() as usize)?;
                peeled.extend(power::<L>(g, moved));
            }
            if self.syllables[index].exponent != 0 {
                blocked.add_blocked_by(g, |_| ());
                if blocked.is_full() {
                    break;
                }
            }
        }
        Ok(())
    }
}

fn power<L: Letter>(g: usize, exponent: i32) -> impl Iterator<Item = L> {
    std::iter::repeat_n(L::new(g, exponent < 0), exponent.unsigned_abs() as usize)
}

/// Reduces a word with the orders of its generators. With a place for `peeled`, it reduces the word to
/// c·u·c⁻¹, leaves u, and appends c there.
pub(crate) fn reduce<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    peeled: Option<&mut Buf<L>>,
) -> Result<()> {
    let (mut columns, mut syllables) =
        (Buf::filled(graph.rank(), EMPTY)?, Buf::zeroed(word.len())?);
    let mut pile = Pile { graph, tops: Tops::new(graph, &mut columns), syllables: &mut syllables };
    word.iter().enumerate().for_each(|(index, &letter)| pile.land(index, letter));
    peeled.map_or(Ok(()), |peeled| pile.peel(word, peeled))?;
    // The word is about to be written over, so each syllable notes its generator.
    for (syllable, letter) in syllables.iter_mut().zip(word.drain(..)) {
        syllable.below.tag = letter.generator() as u32;
    }
    for syllable in syllables.iter().filter(|syllable| syllable.exponent != 0) {
        word.extend(power::<L>(syllable.below.tag as usize, syllable.exponent));
    }
    Ok(())
}
