//! The look-back on the last 16 letters of a normal form, which stay in one vector.
//!
//! Three comparisons give the letters of the window that block the new one, that are its inverse,
//! and that are greater. Those name the place at which to delete or insert, and one shuffle does it.

#![allow(unsafe_code)]

use std::hint::select_unpredictable;

use super::GENERATOR_BITS;
use super::cpu::{Block, Cpu, Narrow, Vector};
use crate::engine::letter::Letter;

const WIDTH: usize = 16;
/// The sentinels under each stack: a window of them and one more. Every letter blocks them.
pub(super) const FLOOR: usize = WIDTH + 1;

/// Shuffles of the window, whose last lane is the top of the stack: those that insert before each
/// lane, and those that delete each lane. The lane with its high bit set is the one to fill.
static SHUFFLES: [[Block; WIDTH + 1]; 2] = {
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

/// Cuts `letters` into N equal words. Pushes the letter at `from` of each on its stack, then the next
/// of each, and so on. Stops before a letter that is not blocked within its window, and returns its
/// index and its word.
#[inline]
pub(super) fn slide<const N: usize>(
    cpu: Cpu,
    masks: &[[u64; 2]],
    memory: &mut [u8],
    tops: &mut [usize; N],
    letters: &[u8],
    from: usize,
) -> Option<(usize, usize)> {
    let size = letters.len() / N;
    assert!(from <= size && memory[..FLOOR] == [u8::NONE; FLOOR] && masks.len() < 128);
    assert!(tops.iter().all(|&top| top >= FLOOR && top + (size - from) <= memory.len()));
    let base = memory.as_mut_ptr();
    cpu.run(
        // SAFETY: a step moves a top by one, and touches only the FLOOR bytes below it. By the
        // assertions no top passes the end of the memory. Nor does one fall below FLOOR: there its
        // window holds sentinels alone, and only a letter with a mask can cancel. Letters are read
        // below N * size, and a lane is at most WIDTH.
        #[inline(always)]
        move || unsafe {
            let (low, high) = (Narrow::splat(cpu, 15), Narrow::splat(cpu, 0x80));
            let generator_bits = Narrow::load(cpu, &GENERATOR_BITS, 0);
            let (mut ends, mut windows) = ([base; N], [low; N]);
            for k in 0..N {
                ends[k] = base.add(tops[k]);
                windows[k] = Narrow::load(cpu, &*ends[k].sub(WIDTH).cast::<Block>(), 0);
            }
            let mut stuck = None;
            'steps: for index in from..size {
                for k in 0..N {
                    let (letter, window, end) =
                        (letters.as_ptr().add(k * size + index), windows[k], ends[k]);
                    // A code's high four bits pick a byte of the mask, and its low four a bit of that.
                    let mask = &*masks[(*letter).generator()].as_ptr().cast::<Block>();
                    let bytes = Narrow::load(cpu, mask, 0).look_up(window.nibble::<4>());
                    let bit = generator_bits.look_up(window.and(low));
                    let blockers = bytes.and(bit).equals(bit).bits();
                    if blockers == 0 {
                        stuck = Some((index, k));
                        break 'steps;
                    }
                    let letters = Narrow::splat(cpu, *letter);
                    let inverses = window.equals(letters.xor(Narrow::splat(cpu, 1))).bits();
                    let greater = window.xor(high).greater_signed(letters.xor(high)).bits();
                    // From the last blocker up, the first lane with the inverse or a greater letter.
                    let reach = (i32::MIN >> blockers.leading_zeros()) as u32;
                    let lane =
                        (reach & (greater & !blockers | inverses | 1 << WIDTH)).trailing_zeros();
                    let cancels = reach & inverses != 0;
                    let table = select_unpredictable(cancels, &SHUFFLES[1], &SHUFFLES[0]);
                    let filler = select_unpredictable(cancels, end.sub(FLOOR).cast_const(), letter);
                    let shuffle = Narrow::load(cpu, table.get_unchecked(lane as usize), 0);
                    let moved = window.look_up(shuffle);
                    windows[k] = shuffle.select_by_bit::<0>(Narrow::splat(cpu, *filler), moved);
                    ends[k] =
                        select_unpredictable(cancels, end.wrapping_sub(1), end.wrapping_add(1));
                    *ends[k].sub(WIDTH).cast::<Block>() = windows[k].bytes();
                }
            }
            for k in 0..N {
                tops[k] = ends[k].offset_from(base) as usize;
            }
            stuck
        },
    )
}
