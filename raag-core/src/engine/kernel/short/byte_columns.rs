//! Reads off the endless repetition of a short word on up to 8 generators, with one byte of an
//! integer for each column.
//!
//! The plain method is the [column kernel](super::super::columns)'s: keep for each column the number
//! of zero beads under its lowest letter, take the letter of the first column that has none, and
//! remove a zero from each column that it blocks.
//!
//! Here byte g of a `u64` holds that number for column g. What taking a letter does to all the bytes
//! is the same in every copy of the word, so it is worked out once, in [`Steps`]. For u = a b b in a
//! free group the numbers start as (0, 1). Taking a removes the zero under b, and uncovers the two
//! zeros under the next a: its step is (+2, −1).

use super::bitboard::{LENGTH, members};
use crate::engine::graph::Graph;
use crate::engine::letter::Letter;

const RANK: usize = 8;
const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;

/// What taking each letter does.
struct Steps {
    /// Is added to `bottoms`.
    add: [u64; LENGTH],
    /// Is xored into `lowest`.
    flip: [u64; LENGTH],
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

/// The piling of …uuu….
pub(crate) struct Repetition<'a, L> {
    word: &'a [L],
    /// For each column, 128 less the zeros under its lowest letter: the high bit says it is free.
    bottoms: u64,
    /// For each column, the index of its lowest letter.
    lowest: u64,
    steps: &'a Steps,
}

#[inline]
pub(crate) fn suits<T>(graph: &Graph, word: &[T]) -> bool {
    graph.rank() <= RANK && word.len() <= LENGTH
}

impl<L: Letter> Repetition<'_, L> {
    /// Lends `work` the repetition of a cyclically reduced u. The bits of `kept` say which letters of
    /// `word` spell u, and those of `support` which generators it has.
    #[inline(always)]
    pub fn with<R>(
        graph: &Graph,
        word: &[L],
        kept: u64,
        support: u8,
        work: impl FnOnce(Repetition<'_, L>) -> R,
    ) -> R {
        assert!(suits(graph, word));
        let mut columns = [Bytes::default(); RANK];
        for (g, (column, &[mask, _])) in columns.iter_mut().zip(graph.masks()).enumerate() {
            let own = 0xff << (8 * g);
            *column = Bytes { blocked: bits_to_bytes(mask as u8 & support) & !own, own };
        }
        // From the top down, with the zeros up to each column's next letter.
        let (mut zeros, mut lowest, mut highest, mut seen) = (0, 0, 0, 0);
        let mut steps = Steps { add: [0; LENGTH], flip: [0; LENGTH] };
        for index in members(kept.reverse_bits()).map(|from_top| (LENGTH - 1) ^ from_top) {
            let Bytes { blocked, own } = columns[word[index].generator() % RANK];
            let flip = (lowest ^ (index as u64 * EACH_BYTE)) & own;
            steps.add[index % LENGTH] = blocked.wrapping_sub(zeros & own);
            steps.flip[index % LENGTH] = flip;
            (zeros, lowest) = ((zeros + blocked) & !own, lowest ^ flip);
            (highest, seen) = (highest | flip & !seen, seen | own);
        }
        // The last letter of a column is followed by the first of the next copy.
        for (g, Bytes { own, .. }) in columns.into_iter().enumerate().take(graph.rank()) {
            let last = (highest >> (8 * g)) as usize % LENGTH;
            steps.add[last] = steps.add[last].wrapping_sub(zeros & own);
            steps.flip[last] ^= lowest & own;
        }
        work(Repetition { word, bottoms: HIGH_BITS - zeros, lowest, steps: &steps })
    }

    /// Reads the normal form of one component of the support, given as bits. Shows `skip` each letter
    /// before its largest generator, and fills `period` with the letters from there on.
    #[inline(always)]
    pub fn read(&self, component: u8, mut skip: impl FnMut(L), period: &mut [L]) {
        let (wanted, apex) = (bits_to_bytes(component) << 7, component.ilog2() as usize);
        let (mut bottoms, mut lowest, mut len) = (self.bottoms, self.lowest, 0);
        while let Some(slot) = period.get_mut(len) {
            let index = (lowest >> ((bottoms & wanted).trailing_zeros() & 56)) as usize % LENGTH;
            bottoms = bottoms.wrapping_add(self.steps.add[index]);
            lowest ^= self.steps.flip[index];
            *slot = self.word[index];
            let started = (len > 0) | (slot.generator() == apex);
            if !started {
                skip(*slot);
            }
            len += usize::from(started);
        }
    }
}
