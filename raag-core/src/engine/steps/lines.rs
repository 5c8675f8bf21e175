//! Lines: the endless words …rrr… of the factors r of a cyclically reduced word.

use super::Factors;
use super::prefix::{self, Counts, Generators, Parting};
use crate::engine::graph::Graph;
use crate::engine::letter::{Letter, counts, inverse};
use crate::memory::buckets::Buckets;
use crate::memory::buffer::Buf;
use crate::{Error, Place, Result};

#[derive(Clone, Copy)]
pub(crate) enum Direction {
    Forwards,
    Backwards,
}

/// Lines that have no generator in common, and whose letters commute from line to line.
pub(crate) struct Lines<L: Letter> {
    pub factors: Factors,
    /// One period of each line, as a reduced word in any order.
    pub periods: Buckets<L>,
    pub counts: Counts,
}

impl<L: Letter> Lines<L> {
    pub fn new(graph: &Graph, word: Buf<L>) -> Result<Self> {
        let counts = counts(graph.rank(), &word)?;
        let factors = Factors::new::<L>(graph, &counts)?;
        Ok(Self { periods: factors.split(word)?, factors, counts })
    }

    /// The product of one period of each line.
    pub fn word(&self) -> &[L] {
        &self.periods.items
    }

    /// The product of the periods of the lines whose generators pass `keep`, and that of the others.
    pub fn partition(&self, keep: impl Fn(&[u32]) -> bool) -> Result<[Buf<L>; 2]> {
        let mut parts = [Buf::with_capacity(0)?, Buf::with_capacity(0)?];
        for (generators, period) in self.factors.generators.iter().zip(self.periods.iter()) {
            let part = &mut parts[usize::from(!keep(generators))];
            part.try_reserve(period.len())?;
            part.extend_from_slice(period);
        }
        Ok(parts)
    }

    /// The longest prefix of `word` that goes along the lines, either way, and by `free` letters,
    /// which commute with the lines. These three parts commute, so each is found on its own.
    pub fn longest_prefix(
        &self,
        graph: &Graph,
        word: &[L],
        free: &Generators,
        parting: Parting,
    ) -> Result<Counts> {
        let mut longest = prefix::within(graph, word, free)?;
        let most = counts(graph.rank(), word)?;
        if most.iter().zip(self.counts.iter()).any(|(&n, &m)| n > 0 && m > 0) {
            for direction in [Direction::Forwards, Direction::Backwards] {
                let shared = |stretch: &[L]| prefix::common(graph, stretch, word, parting);
                let (_, along) = self.follow(graph, direction, Some(&most), shared)?;
                longest.iter_mut().zip(along.iter()).for_each(|(total, n)| *total += n);
            }
        }
        Ok(longest)
    }

    /// The way backwards along the lines, as far as `allowed` says, which must be a bounded way.
    /// `allowed` gives the longest allowed prefix of a stretch.
    pub fn retreat(
        &self,
        graph: &Graph,
        allowed: impl Fn(&[L]) -> Result<Counts>,
    ) -> Result<Buf<L>> {
        if self.word().is_empty() {
            return Ok(Buf::default());
        }
        let (stretch, way) = self.follow(graph, Direction::Backwards, None, allowed)?;
        Ok(prefix::split(&stretch, way)?.0)
    }

    /// A stretch of the lines that is long enough, and its longest allowed prefix. That prefix can
    /// grow only if it has used up a generator of the stretch, and then that line is tried four
    /// times as far. No prefix has more than `most` letters.
    fn follow(
        &self,
        graph: &Graph,
        direction: Direction,
        most: Option<&[u32]>,
        allowed: impl Fn(&[L]) -> Result<Counts>,
    ) -> Result<(Buf<L>, Counts)> {
        let first_try = |g: &u32| most.map_or(2, |most| u64::from(most[*g as usize]));
        let lines = || self.factors.generators.iter();
        let mut lengths = Buf::<u64>::with_capacity(self.factors.count())?;
        lengths.extend(lines().map(|generators| generators.iter().map(first_try).sum::<u64>()));
        if graph.orders.has_higher() {
            // A stretch must not end within a syllable.
            for (length, period) in lengths.iter_mut().zip(self.periods.iter()) {
                *length = length.next_multiple_of(period.len() as u64);
            }
        }
        loop {
            let stretch = self.stretch(direction, &lengths)?;
            let (offered, taken) = (counts(graph.rank(), &stretch)?, allowed(&stretch)?);
            let is_used_up =
                |g: usize| taken[g] >= offered[g] && most.is_none_or(|most| taken[g] < most[g]);
            let mut is_long_enough = true;
            for (generators, length) in lines().zip(lengths.iter_mut()) {
                if generators.iter().any(|&g| is_used_up(g as usize)) {
                    (*length, is_long_enough) = (4 * *length, false);
                }
            }
            if is_long_enough {
                return Ok((stretch, taken));
            }
        }
    }

    /// So many letters of each line.
    fn stretch(&self, direction: Direction, lengths: &[u64]) -> Result<Buf<L>> {
        let total = usize::try_from(lengths.iter().sum::<u64>()).unwrap_or(usize::MAX);
        Error::check_length(total, Place::Product)?;
        let mut stretch = Buf::with_capacity(total)?;
        for (period, &length) in self.periods.iter().zip(lengths) {
            let (start, end) = (stretch.len(), stretch.len() + length as usize);
            match direction {
                Direction::Forwards => stretch.extend(period.iter().take(end - start)),
                Direction::Backwards => stretch.extend(inverse(period).take(end - start)),
            }
            while stretch.len() < end {
                let more = (end - stretch.len()).min(stretch.len() - start);
                stretch.extend_from_within(start..start + more);
            }
        }
        Ok(stretch)
    }
}
