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
    /// For each column, the index of its lowest letter.
    lowest: u64,
    /// For each letter, what taking it adds to `bottoms`, and flips in `lowest`.
    steps: [[u64; 2]; LENGTH],
}

impl<'a, L: Letter> Endless<'a, L> {
    #[inline]
    pub fn fits(graph: &Graph, word: &[L]) -> bool {
        graph.rank() <= RANK && word.len() <= LENGTH
    }

    /// The repetition of a cyclically reduced word that fits, and whose letters `counts` counts.
    #[inline(always)]
    pub fn new(graph: &Graph, word: &'a [L], counts: &[u32]) -> Self {
        assert!(Self::fits(graph, word));
        // For each generator, a 1 in each other column of the support that it blocks; and its own.
        let support = counts.iter().rev().fold(0, |set, &count| set << 8 | u64::from(count > 0));
        let mut columns = [[0; 2]; RANK];
        for (g, (column, &[mask, _])) in columns.iter_mut().zip(graph.masks()).enumerate() {
            let spread = ((mask & 0xff) * EACH_BYTE) & 0x8040_2010_0804_0201;
            let own = 0xff << (8 * g);
            *column = [(spread + 0x7f * EACH_BYTE) >> 7 & support & !own, own];
        }
        // From the top down, with the zeros up to each column's next letter. The first pass finds
        // those with which the next copy starts.
        let (mut zeros, mut lowest, mut steps) = (0, 0, [[0; 2]; LENGTH]);
        let mut lower = |index: usize, letter: L| {
            let [blocked, own] = columns[letter.generator() % RANK];
            let step =
                [blocked.wrapping_sub(zeros & own), (lowest ^ (index as u64 * EACH_BYTE)) & own];
            (zeros, lowest) = ((zeros + blocked) & !own, lowest ^ step[1]);
            step
        };
        word.iter().enumerate().rev().for_each(|(index, &letter)| _ = lower(index, letter));
        word.iter()
            .enumerate()
            .rev()
            .for_each(|(index, &letter)| steps[index] = lower(index, letter));
        Self { word, bottoms: HIGH_BITS - zeros, lowest, steps }
    }

    /// The letters of one component of the support, for ever, always the least that is free.
    #[inline(always)]
    pub fn read(&self, generators: &[u32]) -> impl FnMut() -> L {
        let wanted = generators.iter().fold(0, |set, &g| set | 0x80 << (8 * g));
        let (mut bottoms, mut lowest) = (self.bottoms, self.lowest);
        move || {
            let index = (lowest >> ((bottoms & wanted).trailing_zeros() & 56)) as usize % LENGTH;
            let [step, flip] = self.steps[index];
            (bottoms, lowest) = (bottoms.wrapping_add(step), lowest ^ flip);
            self.word[index]
        }
    }
}
