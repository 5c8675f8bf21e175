//! The components of the non-commutation graph on a support.

use crate::Result;
use crate::buckets::Buckets;
use crate::buffer::Buf;
use crate::graph::{Graph, Shadow};
use crate::letter::Letter;

/// The factors of a support, ordered by smallest generator.
pub(crate) struct Factors {
    /// The generators of each factor, in order.
    pub generators: Buckets<u32>,
    /// The factor of each generator of the support, if there are several.
    factor_of: Buf<u32>,
}

impl Factors {
    /// The support is the generators whose count is not 0.
    #[inline]
    pub fn new<L: Letter>(graph: &Graph, counts: &[u32]) -> Result<Self> {
        let support = (0..graph.rank()).filter(|&g| counts[g] > 0);
        let new_shadow = || L::Shadow::new(graph, |g| counts[g] > 0);
        // Most supports are connected, and one sweep shows it.
        let (mut shadow, mut generators) = (new_shadow()?, Buf::with_capacity(graph.rank())?);
        generators.extend(support.clone().map(|g| g as u32));
        if let Some(&first) = generators.first() {
            shadow.cover(first as usize);
            generators.iter().for_each(|&g| _ = shadow.cast_if_covered(g as usize));
            if shadow.covers_all() {
                return Ok(Self {
                    generators: Buckets::single(generators),
                    factor_of: Buf::default(),
                });
            }
        }

        let mut shadow = new_shadow()?;
        let mut factor_of = Buf::zeroed(graph.rank())?;
        let mut todo = Buf::<u32>::with_capacity(graph.rank())?;
        let mut count = 0;
        for first in support {
            if shadow.covers(first) {
                continue;
            }
            let mut next = Some(first as u32);
            while let Some(g) = next {
                shadow.cast(g as usize, |h| {
                    factor_of[h] = count;
                    todo.push(h as u32);
                });
                next = todo.pop().filter(|_| !shadow.covers_all());
            }
            count += 1;
        }
        let keyed = generators.iter().map(|&g| (factor_of[g as usize] as usize, g));
        let generators = Buckets::sort(count as usize, keyed)?;
        Ok(Self { generators, factor_of })
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.generators.count()
    }

    /// The largest generator of each factor: the apex that decides conjugacy.
    #[inline]
    pub fn apexes(&self) -> impl Iterator<Item = usize> + Clone {
        self.generators.iter().map(|factor| factor[factor.len() - 1] as usize)
    }

    /// The letters of each factor. Those of a normal form are normal forms.
    #[inline]
    pub fn split<L: Letter>(&self, word: Buf<L>) -> Result<Buckets<L>> {
        if self.count() == 1 {
            return Ok(Buckets::single(word));
        }
        let keyed =
            word.iter().map(|&letter| (self.factor_of[letter.generator()] as usize, letter));
        Buckets::sort(self.count(), keyed)
    }
}
