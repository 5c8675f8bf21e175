//! The column kernel: the piling itself, with no zero bead stored. It is linear on all input, and
//! a letter costs the length of its generator's list.
//!
//! A column's *height* is its number of zero beads. A letter whose generator lists commuting
//! partners raises all columns at once, by ticking a clock, and then lowers those of the list.

use std::hint::select_unpredictable;

use super::prefetch::{AHEAD, LARGE_RANK, prefetch};
use crate::Result;
use crate::buffer::Buf;
use crate::graph::{Graph, Shadow};
use crate::letter::Letter;

/// The top of an empty column.
const EMPTY: [u32; 2] = [u32::MAX, 0];
const CANCELLED: [u32; 2] = [u32::MAX, 1];

/// The height of every column, modulo 2³². A letter may shift its own column by any amount, since
/// only the growth between two letters of a column is ever used.
pub(super) struct Heights<'a> {
    graph: &'a Graph,
    clock: u32,
    offsets: &'a mut [u32],
}

impl<'a> Heights<'a> {
    /// `offsets` is one 0 for each generator.
    #[inline(always)]
    pub fn new(graph: &'a Graph, offsets: &'a mut [u32]) -> Self {
        Self { graph, clock: 0, offsets }
    }

    #[inline(always)]
    pub fn of(&self, g: usize) -> u32 {
        self.clock.wrapping_add(self.offsets[g])
    }

    /// Asks for what letters of two generators will need, one soon and one later.
    #[inline(always)]
    pub fn look_ahead(&self, soon: usize, later: usize) {
        prefetch(self.graph.heads(), later);
        prefetch(self.offsets, later);
        self.graph.near(soon).each(|h| prefetch(self.offsets, h));
    }

    /// Adds (1) or removes (-1) the zero beads of one letter of `g`.
    #[inline(always)]
    pub fn add(&mut self, g: usize, mut step: i32) {
        let near = self.graph.near(g);
        if near.is_commuting() {
            self.clock = self.clock.wrapping_add_signed(step);
            step = -step;
        }
        near.each(|h| self.offsets[h] = self.offsets[h].wrapping_add_signed(step));
    }
}

/// The piling of a word of fewer than 2³¹ letters, which stay in their places.
struct Pile<'a, L> {
    word: &'a [L],
    heights: Heights<'a>,
    /// For each column's top letter: twice its index, plus 1 for an inverse; and the height of the
    /// column just after it landed.
    tops: &'a mut [[u32; 2]],
    /// For each letter, the same of the one below it in its column, or `CANCELLED`.
    below: &'a mut [[u32; 2]],
}

impl<L: Letter> Pile<'_, L> {
    /// Piles the word, lets `then` work on the piling, and keeps the letters that are left.
    #[inline(always)]
    fn with(
        graph: &Graph,
        word: &mut Buf<L>,
        then: impl FnOnce(Pile<'_, L>) -> Result<()>,
    ) -> Result<()> {
        let (mut offsets, mut below) = (Buf::zeroed(graph.rank())?, Buf::zeroed(word.len())?);
        let mut tops = Buf::filled(graph.rank(), EMPTY)?;
        let heights = Heights::new(graph, &mut offsets);
        let mut pile = Pile { word, heights, tops: &mut tops, below: &mut below };
        let large = graph.rank() >= LARGE_RANK;
        for (index, letter) in word.iter().enumerate() {
            if large {
                pile.look_ahead(index);
            }
            pile.below[index] = pile.tops[letter.generator()];
            pile.land(index, *letter, pile.cancels(*letter));
        }
        then(pile)?;
        let (letters, mut len) = (&mut word[..], 0);
        for (index, &below) in below.iter().enumerate() {
            letters[len] = letters[index];
            len += usize::from(below != CANCELLED);
        }
        word.truncate(len);
        Ok(())
    }

    #[inline(always)]
    fn look_ahead(&self, index: usize) {
        if let Some(&[near, .., far]) = self.word.get(index + AHEAD..=index + 2 * AHEAD) {
            prefetch(self.tops, far.generator());
            prefetch(self.below, self.tops[near.generator()][0] as usize / 2);
            self.heights.look_ahead(near.generator(), far.generator());
        }
    }

    /// Whether `letter` finds its inverse on top of a column that has not grown since.
    #[inline(always)]
    fn cancels(&self, letter: L) -> bool {
        let [top, height] = self.tops[letter.generator()];
        let opposite = (top ^ letter.code()) & 1 == 1;
        opposite & (top != EMPTY[0]) & (height == self.heights.of(letter.generator()))
    }

    /// Cancels the letter at `index` or puts it on top, without a branch.
    #[inline(always)]
    fn land(&mut self, index: usize, letter: L, cancels: bool) {
        let g = letter.generator();
        let partner = select_unpredictable(cancels, self.tops[g][0] as usize / 2, index);
        let under = self.below[partner];
        let left = select_unpredictable(cancels, CANCELLED, under);
        (self.below[index], self.below[partner]) = (left, left);
        self.heights.add(g, 1 - 2 * i32::from(cancels));
        let landed = [2 * index as u32 + u32::from(letter.is_inverted()), self.heights.of(g)];
        self.tops[g] = select_unpredictable(cancels, under, landed);
    }
}

/// Cancels all that can be cancelled.
pub(super) fn reduce<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    Pile::with(graph, word, |_| Ok(()))
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and appends c to `peeled`, which has room.
pub(super) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) -> Result<()> {
    // Piling the word a second time cancels exactly c⁻¹·c. What does not cancel only casts a shadow.
    Pile::with(graph, word, |mut pile| {
        let mut shadow = L::Shadow::new(graph, |g| pile.tops[g] != EMPTY)?;
        for (index, &letter) in pile.word.iter().enumerate() {
            if graph.rank() >= LARGE_RANK {
                pile.look_ahead(index);
            }
            let g = letter.generator();
            if (pile.below[index] == CANCELLED) | shadow.is_spent(g) {
                continue;
            }
            if !shadow.covers(g) && pile.cancels(letter) {
                pile.land(index, letter, true);
                peeled.push(letter);
            } else {
                shadow.cast(g, |_| ());
                if shadow.covers_all() {
                    break;
                }
            }
        }
        Ok(())
    })
}
