//! The portable look-back kernel, for any rank.
//!
//! To multiply a normal form by a letter, scan back over the letters that commute with it. If the
//! one that stops the scan is its inverse, delete that. If not, insert it before the first greater
//! letter of those passed. Both give a normal form again.
//!
//! Of a, b and c, let only a and c commute. To multiply b c by a, the scan passes c and stops at
//! b, and a goes before c: b a c. To multiply that by a⁻¹, it passes c and stops at a, which cancels.
//!
//! A scan is short on most words, but may pass the whole word, so each is charged to a [`Budget`].

mod budget;

pub(super) use budget::Budget;

use std::hint::select_unpredictable;

use super::prefetch::{AHEAD, LARGE_RANK, prefetch};
use super::vectorised;
use crate::Result;
use crate::engine::graph::{BlockedSet, Graph, Matrix};
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

/// Where the letters that commute with `letter` start at the end of `word`, and where among them
/// it belongs.
#[inline(always)]
fn scan<L: Letter>(graph: &Graph, word: &[L], letter: L, budget: &mut Budget) -> (usize, usize) {
    let row = graph.row(letter.generator());
    let (mut start, mut place) = (word.len(), word.len());
    while start > 0 && !row.blocks(word[start - 1].generator()) {
        start -= 1;
        place = if word[start] > letter { start } else { place };
    }
    budget.spend(word.len() - start);
    (start, place)
}

/// Deletes the letter at `index` of `word`, leaving the last place unused.
#[inline(always)]
fn delete<L: Letter>(word: &mut [L], index: usize) {
    let mut carried = L::NONE;
    word[index..].iter_mut().rev().for_each(|slot| std::mem::swap(slot, &mut carried));
}

/// Multiplies the normal form `stack[..len]` by `letter`, and returns its new length.
#[inline(always)]
pub(super) fn push<L: Letter>(
    graph: &Graph,
    stack: &mut [L],
    len: usize,
    letter: L,
    budget: &mut Budget,
) -> usize {
    let (start, place) = scan(graph, &stack[..len], letter, budget);
    if start > 0 && stack[start - 1] == letter.inverse() {
        delete(&mut stack[..len], start - 1);
        len - 1
    } else {
        let mut carried = letter;
        stack[place..=len].iter_mut().for_each(|slot| std::mem::swap(slot, &mut carried));
        len + 1
    }
}

/// Pushes the letters from `read` on, for as long as one of the last four letters blocks each and none
/// is its inverse. Returns the new `len` and `read`.
///
/// How many letters a scan passes is as good as random, so this tests all four rather than branch on
/// each, and keeps them in registers: `a` is the newest.
#[inline(always)]
fn push_near<L: Letter>(
    matrix: Matrix<'_>,
    letters: &mut [L],
    mut len: usize,
    mut read: usize,
) -> (usize, usize) {
    let Some(&[mut d, mut c, mut b, mut a]) = letters[..len].last_chunk() else {
        return (len, read);
    };
    while let Some(&x) = letters.get(read) {
        if let Some(later) = letters.get(read + 4) {
            let (words, start) = matrix.start_of_row(later.generator());
            prefetch(words, start);
            prefetch(words, start + 8);
        }
        let row = matrix.row(x.generator());
        let passes = |other: L| !row.blocks(other.generator());
        let past_a = passes(a);
        let past_b = past_a & passes(b);
        let past_c = past_b & passes(c);
        let stop = select_unpredictable(past_a, b, a);
        let stop = select_unpredictable(past_b, c, stop);
        if select_unpredictable(past_c, d, stop) == x.inverse() || past_c & passes(d) {
            break;
        }
        let before_c = past_c & (c > x);
        let before_b = before_c | past_b & (b > x);
        let before_a = before_b | past_a & (a > x);
        letters[len - 4] = d;
        d = select_unpredictable(before_c, x, c);
        c = select_unpredictable(before_c, c, select_unpredictable(before_b, x, b));
        b = select_unpredictable(before_b, b, select_unpredictable(before_a, x, a));
        a = select_unpredictable(before_a, a, x);
        (len, read) = (len + 1, read + 1);
    }
    letters[len - 4..len].copy_from_slice(&[d, c, b, a]);
    (len, read)
}

/// Says whether it reached the normal form within the budget. The first `done` letters are a normal
/// form already.
pub(super) fn normalise<L: Letter>(graph: &Graph, word: &mut Buf<L>, done: usize) -> bool {
    match graph.matrix().filter(|_| graph.is_mixed()) {
        None => push_all(graph, None, word, done),
        matrix => vectorised(
            #[inline(always)]
            || push_all(graph, matrix, word, done),
        ),
    }
}

#[inline(always)]
fn push_all<L: Letter>(
    graph: &Graph,
    matrix: Option<Matrix<'_>>,
    word: &mut Buf<L>,
    done: usize,
) -> bool {
    let mut budget = Budget::new();
    let letters = &mut word[..];
    let (mut len, mut read) = (done, done);
    while read < letters.len() && !budget.is_spent(graph, read) {
        if let Some(later) = letters.get(read + AHEAD).filter(|_| graph.rank() >= LARGE_RANK) {
            prefetch(graph.partner_table::<false>().heads, later.generator());
        }
        len = push(graph, letters, len, letters[read], &mut budget);
        read += 1;
        if let Some(matrix) = matrix {
            (len, read) = push_near(matrix, letters, len, read);
        }
    }
    let finished = read == letters.len();
    word.drain(len..read);
    finished
}

/// Moves to `peeled` each letter that can start the reduced `word` while its inverse can end it,
/// and drops that inverse. If it found them all within the budget, returns the index from which the
/// word has lost nothing but letters on top.
#[inline]
pub(super) fn peel<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    peeled: &mut Buf<L>,
) -> Result<Option<usize>> {
    let mut budget = Budget::new();
    // A letter that stays is below every later letter that it blocks, so those stay too.
    let mut blocked = L::Blocked::new(graph, |_| true)?;
    let letters = &mut word[..];
    let (mut kept, mut read, mut end) = (0, 0, letters.len());
    let (mut within_budget, mut joined) = (true, 0);
    while read < end && !blocked.is_full() && within_budget {
        let letter = letters[read];
        read += 1;
        if !blocked.contains(letter.generator()) {
            let unread = &mut letters[read..end];
            let (start, _) = scan(graph, unread, letter, &mut budget);
            within_budget = !budget.is_spent(graph, read);
            if start > 0 && unread[start - 1] == letter.inverse() {
                delete(unread, start - 1);
                end -= 1;
                peeled.push(letter);
                joined = kept;
                continue;
            }
        }
        blocked.add_blocked_by(letter.generator(), |_| ());
        letters[kept] = letter;
        kept += 1;
    }
    word.truncate(end);
    word.drain(kept..read);
    Ok(within_budget.then_some(joined))
}
