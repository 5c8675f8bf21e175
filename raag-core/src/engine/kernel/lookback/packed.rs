//! The portable look-back kernel for up to 7 generators.
//!
//! A letter is a byte with one bit for its generator and the top bit for an inverse. The last 8
//! letters of the normal form stay in one integer, the newest lowest, so a look-back is a mask and a
//! count of zeros, with no branch.

use std::hint::select_unpredictable;

use super::Budget;
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

pub(crate) const RANK: usize = 7;
const INVERSE: u8 = 0x80;
/// Every letter blocks this, and none cancels it.
const SENTINEL: u8 = 0x7f;
/// The sentinels under the stack: a window of them and one more.
const FLOOR: usize = 9;
const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// The byte of each code.
static BYTES: [u8; 16] = {
    let (mut bytes, mut code) = ([0; 16], 0);
    while code < 2 * RANK {
        bytes[code] = (1 << (code / 2)) | ((code as u8 % 2) * INVERSE);
        code += 1;
    }
    bytes
};

/// The code of each byte.
static CODES: [u8; 256] = {
    let (mut codes, mut code) = ([0; 256], 0);
    while code < 2 * RANK {
        codes[BYTES[code] as usize] = code as u8;
        code += 1;
    }
    codes
};

/// Says whether it reached the normal form within the budget. If not, the word is unchanged. The
/// first `done` letters are a normal form already.
pub(crate) fn normalise(graph: &Graph, word: &mut Buf<u8>, done: usize) -> Result<bool> {
    // For each generator, in every byte: those that it blocks, and the greater ones that it passes.
    let mut sets = [[0; 2]; 8];
    for (g, (sets, &[mask, _])) in sets.iter_mut().zip(graph.masks()).enumerate() {
        let greater = !1 << g;
        *sets = [mask, !mask & greater].map(|set| (set & u64::from(SENTINEL)) * EACH_BYTE);
    }
    let byte = |code: u8| BYTES[usize::from(code) % 16];
    let mut memory = Buf::filled(FLOOR + word.len(), SENTINEL)?;
    let stack = &mut memory[..];
    stack[FLOOR..].iter_mut().zip(&word[..done]).for_each(|(slot, &code)| *slot = byte(code));
    let load = |stack: &[u8], top| stack[..top].last_chunk().copied().map_or(0, u64::from_be_bytes);

    let (mut top, mut budget) = (FLOOR + done, Budget::new());
    let mut window = load(stack, top);
    for (read, &code) in word.iter().enumerate().skip(done) {
        let (letter, [blocks, passes]) = (byte(code), sets[code.generator() % 8]);
        let blockers = window & blocks;
        if blockers == 0 {
            top = push_far(stack, top, letter, [blocks as u8, passes as u8], &mut budget);
            if budget.is_spent(graph, read) {
                return Ok(false);
            }
            window = load(stack, top);
            continue;
        }
        // The letter cancels the newest blocker, or else goes before the oldest greater letter that
        // is newer than that.
        let blocker = start_of_byte(blockers.trailing_zeros());
        let cancels = (window >> blocker) as u8 == letter ^ INVERSE;
        let greater = window & passes & up_to_lowest(blockers);
        // The letter before the window, and the window with room for one more letter.
        let frame = &mut stack[top - FLOOR..][..FLOOR + 1];
        let deleted = without_byte(window, blocker, frame[0]);
        let inserted = with_byte(window, end_of_highest_byte(greater), letter);
        window = select_unpredictable(cancels, deleted, inserted);
        let start = select_unpredictable(cancels, 0, 2);
        frame[start..][..8].copy_from_slice(&window.to_be_bytes());
        top = top + start - 1;
    }
    word.clear();
    word.extend(stack[FLOOR..top].iter().map(|&letter| CODES[usize::from(letter)]));
    Ok(true)
}

// Places in a window are counted in bits, from its newest letter.

#[inline(always)]
fn start_of_byte(place: u32) -> u32 {
    place & !7
}

/// The place just past the highest byte that is not 0, or 0 if there is none. The top bit must be clear.
#[inline(always)]
fn end_of_highest_byte(bits: u64) -> u32 {
    let width = (bits << 1 | 1).ilog2();
    start_of_byte(width + 7)
}

/// The lowest bit that is set, and all below it.
#[inline(always)]
fn up_to_lowest(bits: u64) -> u64 {
    bits ^ (bits - 1)
}

/// The letters of the window that are newer than a place.
#[inline(always)]
fn newer(window: u64, place: u32) -> u64 {
    window & !(u64::MAX << place)
}

/// The window less the letter at a place. The older ones move down, and `oldest` comes in after them.
#[inline(always)]
fn without_byte(window: u64, place: u32, oldest: u8) -> u64 {
    let moved = window >> 8 | u64::from(oldest) << 56;
    newer(window, place) | (moved & u64::MAX << place)
}

/// The window with a letter put in at a place. The older ones move up, and the oldest drops out.
#[inline(always)]
fn with_byte(window: u64, place: u32, letter: u8) -> u64 {
    let older = window ^ newer(window, place);
    newer(window, place) | u64::from(letter) << place | older << 8
}

/// Pushes a letter that commutes with its whole window, and returns the new top.
#[cold]
fn push_far(
    stack: &mut [u8],
    top: usize,
    letter: u8,
    [blocks, passes]: [u8; 2],
    budget: &mut Budget,
) -> usize {
    let passed = stack[..top].iter().rev().take_while(|&&other| other & blocks == 0).count();
    budget.spend(passed);
    let start = top - passed;
    if stack[start - 1] == letter ^ INVERSE {
        stack.copy_within(start..top, start - 1);
        return top - 1;
    }
    let place = (start..top).find(|&index| stack[index] & passes != 0).unwrap_or(top);
    stack.copy_within(place..top, place + 1);
    stack[place] = letter;
    top + 1
}
