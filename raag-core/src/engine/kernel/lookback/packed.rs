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
        *sets = [mask, !mask & (!1 << g)].map(|set| (set & u64::from(SENTINEL)) * EACH_BYTE);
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
        // The bytes from the last blocker on stay if it cancels; if not, those from the first
        // greater letter after it.
        let blocker = blockers.trailing_zeros() & !7;
        let cancels = (window >> blocker) as u8 == letter ^ INVERSE;
        let greater = window & passes & (blockers ^ (blockers - 1));
        let place = ((greater << 1 | 1).ilog2() + 7) & !7;
        let after = |bits: u32| window & !(u64::MAX << bits);
        // The filler, and the window with room for one more letter.
        let frame = &mut stack[top - FLOOR..][..FLOOR + 1];
        let deleted =
            after(blocker) | (window >> 8 | u64::from(frame[0]) << 56) & u64::MAX << blocker;
        let inserted = after(place) | u64::from(letter) << place | (window ^ after(place)) << 8;
        window = select_unpredictable(cancels, deleted, inserted);
        let start = select_unpredictable(cancels, 0, 2);
        frame[start..][..8].copy_from_slice(&window.to_be_bytes());
        top = top + start - 1;
    }
    word.clear();
    word.extend(stack[FLOOR..top].iter().map(|&letter| CODES[usize::from(letter)]));
    Ok(true)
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
