//! A set of generators that gives up its least member quickly.
//!
//! Reading off keeps here the columns whose lowest bead is a letter. Inserting takes constant time, and
//! so does removing the least, but for a scan of one word for each 4,096 generators.

use crate::Result;
use crate::memory::buffer::Buf;

/// A bit set in two levels. The word with the least members is held apart, where most changes fall.
pub(super) struct MinSet<'a> {
    /// The members among the 64 from `64 * at` on. There are none below, and `words[at]` is 0.
    held: u64,
    at: usize,
    words: &'a mut [u64],
    /// One bit for each word that is not 0.
    summary: &'a mut [u64],
}

impl<'a> MinSet<'a> {
    pub fn memory(rank: usize) -> Result<Buf<u64>> {
        Buf::zeroed(65 * (rank / 4096 + 1))
    }

    pub fn new(memory: &'a mut [u64]) -> Self {
        let (summary, words) = memory.split_at_mut(memory.len() / 65);
        Self { held: 0, at: 0, words, summary }
    }

    #[inline(always)]
    pub fn insert_if(&mut self, g: usize, wanted: bool) {
        let (at, bit) = (g / 64, u64::from(wanted) << (g % 64));
        if at == self.at {
            self.held |= bit;
        } else if wanted && at > self.at {
            self.store(at, bit);
        } else if wanted {
            self.store(self.at, self.held);
            (self.at, self.held) = (at, bit);
        }
    }

    #[inline(always)]
    fn store(&mut self, at: usize, bits: u64) {
        self.words[at] |= bits;
        self.summary[at / 64] |= u64::from(bits != 0) << (at % 64);
    }

    /// Removes the least member. There must be one.
    #[inline(always)]
    pub fn pop(&mut self) -> usize {
        if self.held == 0 {
            let mut block = self.at / 64;
            while self.summary[block] == 0 {
                block += 1;
            }
            self.at = 64 * block + self.summary[block].trailing_zeros() as usize;
            self.summary[block] &= self.summary[block] - 1;
            self.held = std::mem::take(&mut self.words[self.at]);
        }
        let least = 64 * self.at + self.held.trailing_zeros() as usize;
        self.held &= self.held - 1;
        least
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_up_its_least_member() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut memory = MinSet::memory(20_000).unwrap();
        let (mut set, mut model) = (MinSet::new(&mut memory), std::collections::BTreeSet::new());
        for _ in 0..20_000 {
            let (g, wanted) = (rng.usize(..20_000), rng.bool());
            set.insert_if(g, wanted);
            model.extend(wanted.then_some(g));
            if rng.bool() && !model.is_empty() {
                assert_eq!(Some(set.pop()), model.pop_first());
            }
        }
    }
}
