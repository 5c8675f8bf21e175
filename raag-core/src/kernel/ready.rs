//! The generators whose lowest bead is a letter: a set that gives up its least member quickly.

use crate::Result;
use crate::buffer::Buf;

/// A bit set in two levels. The word with the least members is held apart, where most changes fall.
pub(super) struct Ready<'a> {
    /// The members from `64 * at` on. There are none below, and `words[at]` is 0.
    held: u64,
    at: usize,
    words: &'a mut [u64],
    /// One bit for each word that is not 0.
    summary: &'a mut [u64],
}

impl<'a> Ready<'a> {
    pub fn memory(rank: usize) -> Result<Buf<u64>> {
        Buf::zeroed(65 * (rank / 4096 + 1))
    }

    pub fn new(memory: &'a mut [u64]) -> Self {
        let (summary, words) = memory.split_at_mut(memory.len() / 65);
        Self { held: 0, at: 0, words, summary }
    }

    #[inline(always)]
    pub fn insert_if(&mut self, g: usize, ready: bool) {
        let (at, bit) = (g / 64, u64::from(ready) << (g % 64));
        if at == self.at {
            self.held |= bit;
        } else if ready && at > self.at {
            self.store(at, bit);
        } else if ready {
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
