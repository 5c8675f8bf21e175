//! Reads off the endless repetition of a short word on up to 8 generators, with one byte of an
//! integer for each column.

use crate::graph::Graph;
use crate::letter::Letter;

const RANK: usize = 8;
const LENGTH: usize = 64;
const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;

type Steps = [[u64; 2]; LENGTH];

/// The piling of …uuu…, less what has been read.
pub(crate) struct Endless<'a, L> {
    word: &'a [L],
    /// For each column, 128 less the zeros under its lowest letter: the high bit says it is free.
    bottoms: u64,
    /// For each column, the index of its lowest letter.
    lowest: u64,
    /// For each letter, what taking it adds to `bottoms`, and flips in `lowest`.
    steps: &'a Steps,
}

impl<L: Letter> Endless<'_, L> {
    #[inline]
    pub fn fits(graph: &Graph, word: &[L]) -> bool {
        graph.rank() <= RANK && word.len() <= LENGTH
    }

    /// Lends `work` the repetition of a cyclically reduced word that fits.
    #[inline(always)]
    pub fn with(graph: &Graph, word: &[L], work: impl FnOnce(Endless<'_, L>)) {
        assert!(Self::fits(graph, word));
        let mut lasts = [LENGTH; RANK];
        word.iter()
            .enumerate()
            .for_each(|(index, letter)| lasts[letter.generator() % RANK] = index);
        let support = u64::from_le_bytes(lasts.map(|last| u8::from(last < LENGTH)));
        // For each generator, a 1 in each other column of the support that it blocks; and its own.
        let mut columns = [[0; 2]; RANK];
        for (g, (column, &[mask, _])) in columns.iter_mut().zip(graph.masks()).enumerate() {
            let spread = ((mask & 0xff) * EACH_BYTE) & 0x8040_2010_0804_0201;
            let own = 0xff << (8 * g);
            *column = [(spread + 0x7f * EACH_BYTE) >> 7 & support & !own, own];
        }
        // From the top down, with the zeros up to each column's next letter.
        let (mut zeros, mut lowest, mut steps) = (0, 0, [[0; 2]; LENGTH]);
        for (index, letter) in word.iter().enumerate().rev() {
            let [blocked, own] = columns[letter.generator() % RANK];
            let flip = (lowest ^ (index as u64 * EACH_BYTE)) & own;
            steps[index] = [blocked.wrapping_sub(zeros & own), flip];
            (zeros, lowest) = ((zeros + blocked) & !own, lowest ^ flip);
        }
        // The last letter of a column is followed by the first of the next copy.
        for (&last, [_, own]) in lasts.iter().zip(columns).take(graph.rank()) {
            if let Some([step, flip]) = steps.get_mut(last) {
                (*step, *flip) = (step.wrapping_sub(zeros & own), *flip ^ (lowest & own));
            }
        }
        work(Endless { word, bottoms: HIGH_BITS - zeros, lowest, steps: &steps });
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
