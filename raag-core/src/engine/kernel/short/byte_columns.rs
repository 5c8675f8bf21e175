//! Reads off the endless repetition of a short word on up to 8 generators, with one byte of an
//! integer for each column.
//!
//! The plain method is the [column kernel](super::super::columns)'s: keep for each column the number
//! of zero beads under its lowest letter, take the letter of the first column that has none, and
//! remove a zero from each column that it blocks.
//!
//! Here byte g of a `u64` holds that number for column g. What taking a letter does to all the bytes
//! is the same in every copy of the word, so it is worked out once, as a [`Step`]. For u = a b b in a
//! free group the numbers start as (0, 1). Taking a removes the zero under b, and uncovers the two
//! zeros under the next a: its step is (+2, −1).

use crate::engine::graph::Graph;
use crate::engine::letter::Letter;

const RANK: usize = 8;
const LENGTH: usize = 64;
const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;

/// What taking one letter does.
#[derive(Clone, Copy, Default)]
struct Step {
    /// Is added to `bottoms`.
    add: u64,
    /// Is xored into `lowest`.
    flip: u64,
}

/// The bytes that a generator's letters touch.
#[derive(Clone, Copy, Default)]
struct Bytes {
    /// A 1 in each other column of the support that it blocks.
    blocked: u64,
    /// All the bits of its own column.
    own: u64,
}

/// Byte i is bit i of `bits`.
#[inline(always)]
fn bits_to_bytes(bits: u8) -> u64 {
    // Copy the bits to each byte, keep bit i in byte i, and let it carry to the byte's high bit.
    let kept = (u64::from(bits) * EACH_BYTE) & 0x8040_2010_0804_0201;
    (kept + 0x7f * EACH_BYTE) >> 7 & EACH_BYTE
}

/// The piling of …uuu…, less what has been read.
pub(crate) struct Repetition<'a, L> {
    word: &'a [L],
    /// For each column, 128 less the zeros under its lowest letter: the high bit says it is free.
    bottoms: u64,
    /// For each column, the index of its lowest letter.
    lowest: u64,
    steps: &'a [Step; LENGTH],
}

impl<L: Letter> Repetition<'_, L> {
    #[inline]
    pub fn fits(graph: &Graph, word: &[L]) -> bool {
        graph.rank() <= RANK && word.len() <= LENGTH
    }

    /// Lends `work` the repetition of a cyclically reduced word that fits.
    #[inline(always)]
    pub fn with(graph: &Graph, word: &[L], work: impl FnOnce(Repetition<'_, L>)) {
        assert!(Self::fits(graph, word));
        let mut lasts = [LENGTH; RANK];
        word.iter()
            .enumerate()
            .for_each(|(index, letter)| lasts[letter.generator() % RANK] = index);
        let support = u64::from_le_bytes(lasts.map(|last| u8::from(last < LENGTH)));
        let mut columns = [Bytes::default(); RANK];
        for (g, (column, &[mask, _])) in columns.iter_mut().zip(graph.masks()).enumerate() {
            let own = 0xff << (8 * g);
            *column = Bytes { blocked: bits_to_bytes(mask as u8) & support & !own, own };
        }
        // From the top down, with the zeros up to each column's next letter.
        let (mut zeros, mut lowest, mut steps) = (0, 0, [Step::default(); LENGTH]);
        for (index, letter) in word.iter().enumerate().rev() {
            let Bytes { blocked, own } = columns[letter.generator() % RANK];
            let flip = (lowest ^ (index as u64 * EACH_BYTE)) & own;
            steps[index] = Step { add: blocked.wrapping_sub(zeros & own), flip };
            (zeros, lowest) = ((zeros + blocked) & !own, lowest ^ flip);
        }
        // The last letter of a column is followed by the first of the next copy.
        for (&last, Bytes { own, .. }) in lasts.iter().zip(columns).take(graph.rank()) {
            if let Some(Step { add, flip }) = steps.get_mut(last) {
                (*add, *flip) = (add.wrapping_sub(zeros & own), *flip ^ (lowest & own));
            }
        }
        work(Repetition { word, bottoms: HIGH_BITS - zeros, lowest, steps: &steps });
    }

    /// The letters of one component of the support, for ever, always the least that is free.
    #[inline(always)]
    pub fn read(&self, generators: &[u32]) -> impl FnMut() -> L {
        let wanted = generators.iter().fold(0, |set, &g| set | 0x80 << (8 * g));
        let (mut bottoms, mut lowest) = (self.bottoms, self.lowest);
        move || {
            let index = (lowest >> ((bottoms & wanted).trailing_zeros() & 56)) as usize % LENGTH;
            let Step { add, flip } = self.steps[index];
            (bottoms, lowest) = (bottoms.wrapping_add(add), lowest ^ flip);
            self.word[index]
        }
    }
}
