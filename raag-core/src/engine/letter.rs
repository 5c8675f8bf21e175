//! Letters inside the engine.
//!
//! Generators are numbered from 0, and a letter's code is twice its generator, plus 1 for an
//! inverse. So codes compare as letters do: 1 < -1 < 2 < -2 < …

use crate::Result;
use crate::engine::graph::{BlockedList, BlockedMask, BlockedSet};
use crate::memory::buffer::{Buf, Pooled};

/// A letter's code: a byte in a [small](crate::engine::graph::Graph::is_small) graph, a `u32` in any.
pub(crate) trait Letter: Pooled + Ord + std::fmt::Debug {
    /// A code that no letter has.
    const NONE: Self;
    type Blocked<'g>: BlockedSet<'g>;

    fn from_code(code: u32) -> Self;
    /// The code of a caller's letter whose generator fits this type.
    fn from_signed(letter: i32) -> Self;
    fn code(self) -> u32;
    #[allow(dead_code, reason = "only the vector kernel asks, and some CPUs have none")]
    fn as_byte_buf(word: &mut Buf<Self>) -> Option<&mut Buf<u8>>;

    #[inline]
    fn new(generator: usize, inverted: bool) -> Self {
        Self::from_code(2 * generator as u32 + u32::from(inverted))
    }

    #[inline]
    fn generator(self) -> usize {
        (self.code() >> 1) as usize
    }

    #[inline]
    fn is_inverted(self) -> bool {
        self.code() & 1 == 1
    }

    #[inline]
    fn inverse(self) -> Self {
        Self::from_code(self.code() ^ 1)
    }
}

impl Letter for u8 {
    const NONE: u8 = u8::MAX;
    type Blocked<'g> = BlockedMask<'g>;

    #[inline]
    fn from_code(code: u32) -> u8 {
        code as u8
    }
    #[inline]
    fn from_signed(letter: i32) -> u8 {
        let letter = letter as i8;
        (2 * letter.unsigned_abs() - 2) | u8::from(letter < 0)
    }
    #[inline]
    fn code(self) -> u32 {
        self.into()
    }
    #[inline]
    fn as_byte_buf(word: &mut Buf<u8>) -> Option<&mut Buf<u8>> {
        Some(word)
    }
}

impl Letter for u32 {
    const NONE: u32 = u32::MAX;
    type Blocked<'g> = BlockedList<'g>;

    #[inline]
    fn from_code(code: u32) -> u32 {
        code
    }
    #[inline]
    fn from_signed(letter: i32) -> u32 {
        Self::new(generator_of(letter) as usize, letter < 0)
    }
    #[inline]
    fn code(self) -> u32 {
        self
    }
    #[inline]
    fn as_byte_buf(_: &mut Buf<u32>) -> Option<&mut Buf<u8>> {
        None
    }
}

/// The generator of a caller's letter, from 0. The letter 0 gives a number past every rank.
#[inline]
pub(crate) fn generator_of(letter: i32) -> u32 {
    letter.unsigned_abs().wrapping_sub(1)
}

/// The caller's letter for a generator numbered from 0.
#[inline]
pub(crate) fn signed(generator: u32, inverted: bool) -> i32 {
    let letter = generator as i32 + 1;
    if inverted { -letter } else { letter }
}

/// The letters of the inverse word.
#[inline]
pub(crate) fn inverse<L: Letter>(word: &[L]) -> impl ExactSizeIterator<Item = L> + Clone {
    word.iter().rev().map(|letter| letter.inverse())
}

/// How many letters of each generator a word has.
#[inline]
pub(crate) fn counts<L: Letter>(rank: usize, word: &[L]) -> Result<Buf<u32>> {
    let mut counts = Buf::zeroed(rank)?;
    let table = &mut counts[..];
    tally(rank, word, |g, count| table[g] += count);
    Ok(counts)
}

/// For each code of 8 generators, a 1 in its generator's byte.
static ONE_IN_BYTE: [u64; 16] = {
    let (mut table, mut code) = ([0; 16], 0);
    while code < 16 {
        table[code] = 1 << (code / 2 * 8);
        code += 1;
    }
    table
};

/// Calls `add` with generators and numbers that sum to each generator's count in the word.
#[inline(always)]
pub(crate) fn tally<L: Letter>(rank: usize, word: &[L], mut add: impl FnMut(usize, u32)) {
    if rank <= 128 && word.len() >= 512 {
        tally_long(word, rank)
            .into_iter()
            .take(rank)
            .enumerate()
            .for_each(|(g, count)| add(g, count));
    } else if rank <= 8 && word.len() >= 16 {
        // One byte of an integer counts each generator.
        for chunk in word.chunks(255) {
            let counts: u64 = chunk.iter().map(|x| ONE_IN_BYTE[x.code() as usize % 16]).sum();
            (0..rank).zip(counts.to_le_bytes()).for_each(|(g, count)| add(g, count.into()));
        }
    } else {
        word.iter().for_each(|letter| add(letter.generator(), 1));
    }
}

/// With few generators, each addition to one table would wait for the one before.
#[inline(never)]
fn tally_long<L: Letter>(word: &[L], rank: usize) -> [u32; 128] {
    /// So few letters that a count fits a byte, and a whole number of vectors.
    const CHUNK: usize = 224;
    let (mut tables, (chunks, rest)) = ([[0; 128]; 4], word.as_chunks::<CHUNK>());
    for chunk in chunks {
        if rank <= 8 {
            for (g, count) in tables[0][..rank].iter_mut().enumerate() {
                let is_g = |x: &L| u8::from(L::from_code(x.code() | 1) == L::new(g, true));
                *count += u32::from(chunk.iter().map(is_g).fold(0, u8::wrapping_add));
            }
        } else {
            for four in chunk.as_chunks::<4>().0 {
                tables.iter_mut().zip(four).for_each(|(table, x)| table[x.generator() % 128] += 1);
            }
        }
    }
    rest.iter().for_each(|x| tables[0][x.generator() % 128] += 1);
    std::array::from_fn(|g| tables.iter().map(|table| table[g]).sum())
}
