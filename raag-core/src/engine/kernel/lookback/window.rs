//! The AVX2 look-back kernel, for small graphs.
//!
//! The last 16 letters of the normal form stay in a register, so a look-back is a few comparisons
//! and one shuffle, with no branch. Each step waits for the one before, so a long word is cut into
//! pieces that run side by side and are joined afterwards.

#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::OnceLock;

use super::Budget;
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

const WIDTH: usize = 16;
/// The sentinels under each stack: a window of them and one more. Every letter blocks them.
const FLOOR: usize = WIDTH + 1;
const PIECES: usize = 4;
/// The fewest letters that are cut into pieces.
const LONG: usize = 512;

/// Shuffles of the window, whose last lane is the top of the stack: those that insert before each
/// lane, and those that delete each lane. The lane with its high bit set is the one to fill.
static SHUFFLES: [[[u8; WIDTH]; WIDTH + 1]; 2] = {
    let mut table = [[[0; WIDTH]; WIDTH + 1]; 2];
    let mut cell = 0;
    while cell < (WIDTH + 1) * WIDTH {
        let (at, lane) = (cell / WIDTH, cell % WIDTH);
        let inserting = if lane + 1 == at { 0x80 } else { lane + (lane < at) as usize };
        let deleting = if lane == 0 { 0x80 } else { lane - (lane <= at) as usize };
        (table[0][at][lane], table[1][at][lane]) = (inserting as u8, deleting as u8);
        cell += 1;
    }
    table
};

/// Proof that the CPU can run this kernel.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        let present = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt");
        present.then_some(Self(()))
    }

    /// The kernel, unless the CPU lacks it or the user turned it off.
    #[inline]
    pub fn chosen() -> Option<Self> {
        static CHOSEN: OnceLock<Option<Avx2>> = OnceLock::new();
        let allowed = || std::env::var_os("RAAG_KERNEL").is_none_or(|name| name != "portable");
        *CHOSEN.get_or_init(|| Self::detect().filter(|_| allowed()))
    }

    /// Says whether it reached the normal form within the budget. If not, the word is unchanged.
    /// The first `done` letters are a normal form already.
    #[inline]
    pub fn normalise(self, graph: &Graph, word: &mut Buf<u8>, done: usize) -> Result<bool> {
        let mut memory = Buf::with_capacity(word.len() + PIECES * FLOOR)?;
        let (start, rest) = word.split_at(done);
        memory.extend([u8::NONE; FLOOR]);
        memory.extend_from_slice(start);
        memory.resize(word.len() + PIECES * FLOOR, u8::NONE);
        let mut run =
            Run { cpu: self, graph, memory: &mut memory, budget: Budget::new(), read: done };
        let top = if rest.len() < LONG {
            run.push([FLOOR + done], rest).map(|[top]| top)
        } else {
            run.in_pieces(FLOOR + done, rest)
        };
        if let Some(top) = top {
            word.clear();
            word.extend_from_slice(&memory[FLOOR..top]);
        }
        Ok(top.is_some())
    }
}

/// Stacks of letters in one block of memory, each known by the index past its top.
struct Run<'a> {
    cpu: Avx2,
    graph: &'a Graph,
    memory: &'a mut [u8],
    budget: Budget,
    read: usize,
}

impl Run<'_> {
    /// Multiplies the only stack by `word`. Returns its top, unless the budget runs out.
    fn in_pieces(&mut self, top: usize, word: &[u8]) -> Option<usize> {
        let size = word.len() / PIECES;
        let (pieces, rest) = word.split_at(PIECES * size);
        let floors: [usize; PIECES] = std::array::from_fn(|k| top + k * (size + FLOOR));
        let tops = self.push(floors, pieces)?;
        let top = (1..PIECES).try_fold(tops[0], |top, k| self.join(top, floors[k]..tops[k]))?;
        self.push([top], rest).map(|[top]| top)
    }

    /// Multiplies a stack by the normal form that lies further up the memory, at `piece`.
    fn join(&mut self, mut top: usize, mut piece: Range<usize>) -> Option<usize> {
        let mut copy = [0; 48];
        while !piece.is_empty() {
            let letters = &mut copy[..piece.len().min(48)];
            letters.copy_from_slice(&self.memory[piece.start..][..letters.len()]);
            piece.start += letters.len();
            [top] = self.push([top], letters)?;
            // Once the stack ends as the piece does so far, in letters that block every generator,
            // each look-back sees what it saw in the piece, and moves nothing.
            let recent = &letters[letters.len() / 3..];
            let blocked = || recent.iter().fold(0, |set, x| set | self.graph.mask(x.generator()));
            if self.memory[..top].ends_with(recent) && blocked() == u128::MAX {
                self.memory.copy_within(piece.clone(), top);
                return Some(top + piece.len());
            }
        }
        Some(top)
    }

    /// Cuts `letters` into N equal words, and multiplies each stack by one. Each stack has that
    /// much room before the sentinels of the next.
    #[inline]
    fn push<const N: usize>(&mut self, mut tops: [usize; N], letters: &[u8]) -> Option<[usize; N]> {
        let Avx2(()) = self.cpu;
        let (size, masks) = (letters.len() / N, self.graph.masks());
        let mut from = 0;
        loop {
            // SAFETY: an `Avx2` exists only if the CPU has the features.
            let stop = unsafe { slide(masks, self.memory, &mut tops, letters, from) };
            let Some((index, stuck)) = stop else { break };
            // A letter commutes with its whole window. Finish this step one letter at a time.
            for (k, top) in tops.iter_mut().enumerate().skip(stuck) {
                let letter = letters[k * size + index];
                *top = super::push(self.graph, self.memory, *top, letter, &mut self.budget);
            }
            from = index + 1;
            if self.budget.is_spent(self.graph, self.read + N * from) {
                return None;
            }
        }
        self.read += letters.len();
        Some(tops)
    }
}

/// Pushes the letter at `from` of each of the N words, then the next of each, and so on. Stops
/// before a letter that is not blocked within its window, and returns its index and its word.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
fn slide<const N: usize>(
    masks: &[[u64; 2]],
    memory: &mut [u8],
    tops: &mut [usize; N],
    letters: &[u8],
    from: usize,
) -> Option<(usize, usize)> {
    let size = letters.len() / N;
    assert!(from <= size && memory[..FLOOR] == [u8::NONE; FLOOR] && masks.len() < 128);
    assert!(tops.iter().all(|&top| top >= FLOOR && top + (size - from) <= memory.len()));
    let nibble = _mm_set1_epi8(15);
    let bits = _mm_setr_epi8(1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, -128, -128);
    let base = memory.as_mut_ptr();
    // SAFETY: a step moves a top by one, and touches only the FLOOR bytes below it. By the
    // assertions no top passes the end of the memory. Nor does one fall below FLOOR: there its
    // window holds sentinels alone, and only a letter with a mask can cancel. Letters are read below
    // N * size, and a lane is at most WIDTH.
    unsafe {
        let mut ends = tops.map(|top| base.add(top));
        let mut windows = ends.map(|end| _mm_loadu_si128(end.sub(WIDTH).cast()));
        let mut stuck = None;
        'steps: for index in from..size {
            for k in 0..N {
                let (letter, window, end) =
                    (letters.as_ptr().add(k * size + index), windows[k], ends[k]);
                let row = _mm_loadu_si128(masks[(*letter).generator()].as_ptr().cast());
                // A code's high nibble picks a byte of the row, and its low nibble a bit of that.
                let bytes =
                    _mm_shuffle_epi8(row, _mm_and_si128(_mm_srli_epi16::<4>(window), nibble));
                let bit = _mm_shuffle_epi8(bits, _mm_and_si128(window, nibble));
                let blockers = _mm_movemask_epi8(_mm_cmpeq_epi8(_mm_and_si128(bytes, bit), bit));
                if blockers == 0 {
                    stuck = Some((index, k));
                    break 'steps;
                }
                let inverse = _mm_xor_si128(_mm_set1_epi8(*letter as i8), _mm_set1_epi8(1));
                let inverses = _mm_movemask_epi8(_mm_cmpeq_epi8(window, inverse));
                let greater =
                    _mm_movemask_epi8(_mm_cmpeq_epi8(_mm_max_epu8(window, inverse), window));
                // From the last blocker up, the first lane that holds the inverse or a greater letter.
                let reach = i32::MIN >> _lzcnt_u32(blockers as u32);
                let lane = (reach & (greater & !blockers | inverses | 1 << WIDTH)).trailing_zeros();
                let cancels = reach & inverses != 0;
                let table = select_unpredictable(cancels, &SHUFFLES[1], &SHUFFLES[0]);
                let filler = select_unpredictable(cancels, end.sub(FLOOR).cast_const(), letter);
                let shuffle = _mm_loadu_si128(table.as_ptr().add(lane as usize).cast());
                let moved = _mm_shuffle_epi8(window, shuffle);
                windows[k] = _mm_blendv_epi8(moved, _mm_set1_epi8(*filler as i8), shuffle);
                ends[k] = select_unpredictable(cancels, end.wrapping_sub(1), end.wrapping_add(1));
                _mm_storeu_si128(ends[k].sub(WIDTH).cast(), windows[k]);
            }
        }
        *tops = ends.map(|end| end.offset_from(base) as usize);
        stuck
    }
}
