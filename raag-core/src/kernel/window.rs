//! The AVX2 look-back kernel, for small graphs.
//!
//! The last 16 letters of the normal form stay in a register, so a look-back is a few comparisons
//! and one shuffle, with no branch. Each step waits for the one before, so a long word is cut into
//! pieces that run side by side and are joined afterwards.

#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::ops::Range;
use std::sync::OnceLock;

use super::lookback::{self, Budget};
use crate::Result;
use crate::buffer::Buf;
use crate::graph::{Graph, MaskShadow, Shadow};
use crate::letter::Letter;

const WIDTH: usize = 16;
/// The sentinels under each stack: a window of them and one more. Every letter blocks them.
const FLOOR: usize = WIDTH + 1;
const PIECES: usize = 4;
/// The shortest word that is cut into pieces.
pub(super) const LONG: usize = 512;

/// Shuffles of the window, whose last lane is the top of the stack. Entry `p` deletes lane `p`, and
/// entry `WIDTH + q` inserts before lane `q`. The lane with its high bit set is the one to fill.
static SHUFFLES: [[u8; WIDTH]; 2 * WIDTH + 1] = {
    let mut table = [[0; WIDTH]; 2 * WIDTH + 1];
    let mut cell = 0;
    while cell < table.len() * WIDTH {
        let (entry, lane) = (cell / WIDTH, cell % WIDTH);
        table[entry][lane] = match entry.checked_sub(WIDTH) {
            None if lane == 0 => 0x80,
            None if lane <= entry => lane - 1,
            Some(before) if lane + 1 < before => lane + 1,
            Some(before) if lane + 1 == before => 0x80,
            _ => lane,
        } as u8;
        cell += 1;
    }
    table
};

/// Proof that the CPU can run this kernel.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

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
    #[inline]
    pub fn normalise(self, graph: &Graph, word: &mut Buf<u8>) -> Result<bool> {
        let mut memory = Buf::filled(word.len() + PIECES * FLOOR, u8::NONE)?;
        let mut run = Run { cpu: self, graph, memory: &mut memory, budget: Budget::new(), read: 0 };
        let top = if word.len() < LONG {
            run.push([FLOOR], [word]).map(|[top]| top)
        } else {
            run.in_pieces(word)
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
    /// Leaves the normal form on the first stack and returns its top, unless the budget runs out.
    fn in_pieces(&mut self, word: &[u8]) -> Option<usize> {
        let size = word.len() / PIECES;
        let floors: [usize; PIECES] = std::array::from_fn(|k| FLOOR + k * (size + FLOOR));
        let tops = self.push(floors, std::array::from_fn(|k| &word[k * size..][..size]))?;
        let mut top = tops[0];
        for k in 1..PIECES {
            top = self.join(top, floors[k]..tops[k])?;
        }
        self.push([top], [&word[PIECES * size..]]).map(|[top]| top)
    }

    /// Multiplies a stack by the normal form that lies further up the memory, at `piece`.
    fn join(&mut self, mut top: usize, mut piece: Range<usize>) -> Option<usize> {
        let mut copy = [0; 128];
        while !piece.is_empty() {
            let letters = &mut copy[..piece.len().min(128)];
            letters.copy_from_slice(&self.memory[piece.start..][..letters.len()]);
            piece.start += letters.len();
            [top] = self.push([top], [letters])?;
            // Once the stack ends as the piece does so far, in letters that block every generator,
            // each look-back sees what it saw in the piece, and moves nothing.
            let recent = &letters[letters.len() / 2..];
            if self.memory[..top].ends_with(recent) && blocks_all(self.graph, recent) {
                self.memory.copy_within(piece.clone(), top);
                return Some(top + piece.len());
            }
        }
        Some(top)
    }

    /// Multiplies each stack by its word. The words have one length, and each stack has that much
    /// room before the sentinels of the next.
    #[inline]
    fn push<const N: usize>(&mut self, tops: [usize; N], words: [&[u8]; N]) -> Option<[usize; N]> {
        let Avx2(()) = self.cpu;
        // SAFETY: an `Avx2` exists only if the CPU has these features.
        unsafe { self.push_avx2(tops, words) }
    }

    #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
    unsafe fn push_avx2<const N: usize>(
        &mut self,
        mut tops: [usize; N],
        words: [&[u8]; N],
    ) -> Option<[usize; N]> {
        let len = words[0].len();
        let words = words.map(|word| &word[..len]);
        let masks = self.graph.masks();
        let mut done = 0;
        while done < len {
            // SAFETY: this function has the features.
            let (steps, stuck) = unsafe { slide(masks, self.memory, &mut tops, words, done) };
            self.read += N * (steps - done);
            done = steps;
            if done < len {
                // A letter commutes with its whole window. Finish this step one letter at a time.
                for k in stuck..N {
                    let letter = words[k][done];
                    tops[k] =
                        lookback::push(self.graph, self.memory, tops[k], letter, &mut self.budget);
                }
                done += 1;
                if self.budget.is_spent(self.graph, self.read) {
                    return None;
                }
            }
        }
        Some(tops)
    }
}

fn blocks_all(graph: &Graph, letters: &[u8]) -> bool {
    MaskShadow::new(graph, |_| true).is_ok_and(|mut shadow| {
        letters.iter().for_each(|letter| shadow.cast(letter.generator(), |_| ()));
        shadow.covers_all()
    })
}

/// Pushes letters from index `from` on, until one is not blocked within its window. Returns that
/// index and word, or the words' length. Words before that one have had their letter at the index.
///
/// # Safety
/// The CPU must have AVX2, BMI1, BMI2 and LZCNT.
#[inline(always)]
unsafe fn slide<const N: usize>(
    masks: &[u64],
    memory: &mut [u8],
    tops: &mut [usize; N],
    words: [&[u8]; N],
    from: usize,
) -> (usize, usize) {
    let len = words[0].len();
    for top in *tops {
        assert!(top + (len - from) <= memory.len() && top >= FLOOR);
    }
    assert!(memory[..FLOOR] == [u8::NONE; FLOOR]);
    let base = memory.as_mut_ptr();
    // SAFETY: the caller vouches for the features. A step moves a top by one, and touches only the
    // FLOOR bytes below it. By the assertions, no top passes the end of the memory. Nor does one
    // fall below FLOOR: there its window holds sentinels alone, and no letter cancels one of those.
    unsafe {
        let mut ends = tops.map(|top| base.add(top));
        let mut windows = ends.map(|end| _mm_loadu_si128(end.sub(WIDTH).cast()));
        let nibble = _mm_set1_epi8(15);
        let bits = _mm_setr_epi8(1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, -128, -128);
        let mut stop = (len, N);
        #[allow(clippy::needless_range_loop, reason = "the index is into each word")]
        'steps: for index in from..len {
            for k in 0..N {
                let (letter, window, end) = (words[k][index], windows[k], ends[k]);
                let row = &masks[usize::from(letter & !1)..][..2];
                // A code's high nibble picks a byte of the row, and its low nibble a bit of that.
                let high = _mm_and_si128(_mm_srli_epi16::<4>(window), nibble);
                let bytes = _mm_shuffle_epi8(_mm_loadu_si128(row.as_ptr().cast()), high);
                let bit = _mm_shuffle_epi8(bits, _mm_and_si128(window, nibble));
                let blockers = _mm_movemask_epi8(_mm_cmpeq_epi8(_mm_and_si128(bytes, bit), bit));
                if blockers == 0 {
                    stop = (index, k);
                    break 'steps;
                }
                let blocker = blockers.ilog2();
                let inverse = _mm_set1_epi8(letter.inverse() as i8);
                let inverses = _mm_movemask_epi8(_mm_cmpeq_epi8(window, inverse));
                // Past the blocker no lane has this generator, so the inverse compares as well.
                let greater =
                    _mm_movemask_epi8(_mm_cmpeq_epi8(_mm_max_epu8(window, inverse), window));
                let place = ((greater | 1 << WIDTH) & (-2 << blocker)).trailing_zeros();
                // All ones if the letter cancels. Masks keep the compiler from branching.
                let cancels = -((inverses >> blocker) as isize);
                let choose = |yes: u32, no: u32| no ^ ((yes ^ no) & cancels as u32);
                let entry = choose(blocker, WIDTH as u32 + place);
                let filler = choose(end.sub(FLOOR).read().into(), letter.into());
                let shuffle = _mm_loadu_si128(SHUFFLES.as_ptr().add(entry as usize).cast());
                let moved = _mm_shuffle_epi8(window, shuffle);
                windows[k] = _mm_blendv_epi8(moved, _mm_set1_epi8(filler as i8), shuffle);
                ends[k] = end.offset(cancels | 1);
                _mm_storeu_si128(ends[k].sub(WIDTH).cast(), windows[k]);
            }
        }
        *tops = ends.map(|end| end.offset_from(base) as usize);
        stop
    }
}
