//! Reads off the endless repetition of a short word on up to 8 generators, with one byte of an
//! integer for each column.

use crate::graph::Graph;
use crate::letter::Letter;

const RANK: usize = 8;
const LENGTH: usize = 64;
const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;

/// The piling of …uuu…, less what has been read.
pub(crate) struct Endless<'a, L> {
    word: &'a [L],
    /// For each column, 128 less the zeros under its lowest letter: the high bit says it is free.
    bottoms: u64,
    /// The index of each column's lowest letter.
    lowest: [u8; RANK],
    /// For each letter, the next of its column, and what taking it adds to `bottoms`.
    next: [u8; LENGTH],
    steps: [u64; LENGTH],
}

impl<'a, L: Letter> Endless<'a, L> {
    /// The repetition of a cyclically reduced word, whose letters `counts` counts, if it fits.
    #[inline(always)]
    pub fn new(graph: &Graph, word: &'a [L], counts: &[u32]) -> Option<Self> {
        if graph.rank() > RANK || word.len() > LENGTH {
            return None;
        }
        // For each generator, a 1 in each other column of the support that it blocks; and its own.
        let support = counts.iter().rev().fold(0, |set, &count| set << 8 | u64::from(count > 0));
        let mut columns = [[0; 2]; RANK];
        for (g, (column, &[mask, _])) in columns.iter_mut().zip(graph.masks()).enumerate() {
            let spread = ((mask & 0xff) * EACH_BYTE) & 0x8040_2010_0804_0201;
            let own = 0xff << (8 * g);
            *column = [(spread + 0x7f * EACH_BYTE) >> 7 & support & !own, own];
        }
        let mut endless =
            Self { word, bottoms: 0, lowest: [0; RANK], next: [0; LENGTH], steps: [0; LENGTH] };
        // From the top down, with the zeros up to each column's next letter. The first pass finds
        // those with which the next copy starts.
        let mut zeros = 0;
        for (index, letter) in word.iter().enumerate().rev() {
            let [blocked, own] = columns[letter.generator() % RANK];
            zeros = (zeros + blocked) & !own;
            endless.lowest[letter.generator() % RANK] = index as u8;
        }
        endless.bottoms = HIGH_BITS - zeros;
        for (index, letter) in word.iter().enumerate().rev() {
            let g = letter.generator() % RANK;
            let [blocked, own] = columns[g];
            endless.steps[index] = blocked.wrapping_sub(zeros & own);
            endless.next[index] = std::mem::replace(&mut endless.lowest[g], index as u8);
            zeros = (zeros + blocked) & !own;
        }
        Some(endless)
    }

    /// The letters of one component of the support, for ever, always the least that is free.
    #[inline(always)]
    pub fn read(&mut self, generators: &[u32]) -> impl FnMut() -> L {
        let wanted = generators.iter().fold(0, |set, &g| set | 0x80 << (8 * g));
        let mut bottoms = self.bottoms;
        move || {
            let g = (bottoms & wanted).trailing_zeros() as usize / 8 % RANK;
            let index = usize::from(self.lowest[g]) % LENGTH;
            self.lowest[g] = self.next[index];
            bottoms = bottoms.wrapping_add(self.steps[index]);
            self.word[index]
        }
    }
}
