//! The components of the non-commutation graph on a support.

use super::rotation;
use crate::Result;
use crate::engine::graph::{BlockedSet, Graph};
use crate::engine::letter::Letter;
use crate::memory::buckets::Buckets;
use crate::memory::buffer::Buf;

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
        // Most supports are connected, and a sweep or two shows it.
        let (mut blocked, mut generators) =
            (L::Blocked::new(graph, |g| counts[g] > 0)?, Buf::with_capacity(graph.rank())?);
        generators.extend(support.map(|g| g as u32));
        if let Some(&first) = generators.first() {
            blocked.insert(first as usize);
            generators.iter().for_each(|&g| _ = blocked.spread_from(g as usize));
            if !blocked.is_full() {
                generators.iter().rev().for_each(|&g| _ = blocked.spread_from(g as usize));
            }
            if blocked.is_full() {
                return Ok(Self {
                    generators: Buckets::single(generators),
                    factor_of: Buf::default(),
                });
            }
        }

        Self::by_search::<L>(graph, counts, &generators)
    }

    /// Finds each component in turn by a search from its smallest generator.
    #[inline(never)]
    fn by_search<L: Letter>(graph: &Graph, counts: &[u32], generators: &[u32]) -> Result<Self> {
        let mut blocked = L::Blocked::new(graph, |g| counts[g] > 0)?;
        let mut factor_of = Buf::zeroed(graph.rank())?;
        let mut todo = Buf::<u32>::with_capacity(graph.rank())?;
        let mut count = 0;
        for first in generators.iter().map(|&g| g as usize) {
            if blocked.contains(first) {
                continue;
            }
            let mut next = Some(first as u32);
            while let Some(g) = next {
                blocked.add_blocked_by(g as usize, |h| {
                    factor_of[h] = count;
                    todo.push(h as u32);
                });
                next = todo.pop().filter(|_| !blocked.is_full());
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

    /// The generators of the factor of a generator of the support.
    pub fn containing(&self, g: u32) -> &[u32] {
        self.generators.get(self.factor_of.get(g as usize).map_or(0, |&k| k as usize))
    }

    /// The largest generator of each factor: the apex that decides conjugacy.
    #[inline]
    pub fn apexes(&self) -> impl Iterator<Item = usize> + Clone {
        self.generators.iter().map(|factor| factor[factor.len() - 1] as usize)
    }

    /// For each factor of a core, the largest e such that it is an e-th power. `forms` are the cyclic
    /// normal forms, and `counts` counts the core's letters: e divides each count in its factor.
    #[inline]
    pub fn exponents<L: Letter>(&self, forms: &Buckets<L>, counts: &[u32]) -> Result<Buf<u32>> {
        Buf::collect((0..self.count()).map(|k| {
            let common = rotation::gcd(self.generators.get(k).iter().map(|&g| counts[g as usize]));
            rotation::repeats(forms.get(k), common as usize) as u32
        }))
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
