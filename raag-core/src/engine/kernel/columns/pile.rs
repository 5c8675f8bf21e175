//! The first half of the column kernel: piles a word, which cancels all that can be cancelled.
//!
//! Each letter remembers how its column looked before it landed. So a column is a linked stack, and
//! cancelling its top letter restores what that letter remembers.

use std::hint::select_unpredictable;

use super::specialised;
use super::tops::{Top, Tops};
use crate::Result;
use crate::engine::graph::{BlockedSet, Graph};
use crate::engine::kernel::prefetch::{AHEAD, LARGE_RANK, prefetch};
use crate::engine::letter::Letter;
use crate::memory::buffer::{Buf, pooled};

/// A letter on a column: `| its index in the word: 31 bits | inverted: 1 bit |`.
#[derive(Clone, Copy, Default, PartialEq)]
struct Bead(u32);
pooled!(Top<Bead>);

impl Bead {
    /// What a cancelled letter remembers in place of the letter below it.
    const CANCELLED: Self = Self(u32::MAX);

    #[inline(always)]
    fn new<L: Letter>(index: usize, letter: L) -> Self {
        Self(2 * index as u32 + u32::from(letter.is_inverted()))
    }

    #[inline(always)]
    fn index(self) -> usize {
        self.0 as usize / 2
    }

    /// 1 if the letter has this bead's sign, and else 0.
    #[inline(always)]
    fn same_sign<L: Letter>(self, letter: L) -> u32 {
        !(self.0 ^ letter.code()) & 1
    }
}

/// An empty column. Its one zero bead is never removed, so nothing cancels against it.
const EMPTY: Top<Bead> = Top { zeros: 1, tag: Bead(0) };

/// The piling of a word, whose letters stay in their places.
struct Pile<'a, const NARROW: bool> {
    tops: Tops<'a, Bead, NARROW>,
    /// For each letter, its column as it was before the letter landed.
    below: &'a mut [Top<Bead>],
}

/// Piles the word, lets `then` work on the piling, and keeps the letters that are left.
#[inline(always)]
fn with_pile<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    then: impl FnOnce(Pile<'_, false>, &[L]) -> Result<()>,
) -> Result<()> {
    let (mut columns, mut below) = (Buf::filled(graph.rank(), EMPTY)?, Buf::zeroed(word.len())?);
    let clock = specialised!(land_all::<L>(graph, word, &mut columns, &mut below));
    then(Pile { tops: Tops { clock, ..Tops::new(graph, &mut columns) }, below: &mut below }, word)?;
    let (letters, mut len) = (&mut word[..below.len()], 0);
    for (index, top) in below.iter().enumerate() {
        letters[len] = letters[index];
        len += usize::from(top.tag != Bead::CANCELLED);
    }
    word.truncate(len);
    Ok(())
}

/// Lands every letter, and returns the clock.
#[inline(never)]
fn land_all<L: Letter, const NARROW: bool, const LARGE: bool>(
    graph: &Graph,
    word: &[L],
    columns: &mut [Top<Bead>],
    below: &mut [Top<Bead>],
) -> u32 {
    let mut pile =
        Pile::<NARROW> { tops: Tops::new(graph, columns), below: &mut below[..word.len()] };
    for (index, &letter) in word.iter().enumerate() {
        if LARGE {
            prefetch(pile.below, pile.tops.look_ahead(word, index).map_or(0, Bead::index));
        }
        pile.land(index, letter, pile.cancels(letter));
    }
    pile.tops.clock
}

impl<const NARROW: bool> Pile<'_, NARROW> {
    /// Whether `letter` finds its inverse on top of its column.
    #[inline(always)]
    fn cancels<L: Letter>(&self, letter: L) -> bool {
        let top = self.tops.get(letter.generator());
        top.zeros | top.tag.same_sign(letter) == 0
    }

    /// Cancels the letter at `index` or puts it on top, without a branch.
    #[inline(always)]
    fn land<L: Letter>(&mut self, index: usize, letter: L, cancels: bool) {
        let top = self.tops.get(letter.generator());
        // If the letter cancels, both it and the `other`, its inverse, are marked. If not, `other` is
        // the letter itself, and the second write repeats the first.
        let other = select_unpredictable(cancels, top.tag.index(), index);
        let mark = select_unpredictable(cancels, Bead::CANCELLED, top.tag);
        self.below[index] = Top { zeros: top.zeros, tag: mark };
        let uncovered = self.below[other];
        self.below[other].tag = mark;
        let top = Top {
            zeros: select_unpredictable(cancels, uncovered.zeros, 0),
            tag: select_unpredictable(cancels, uncovered.tag, Bead::new(index, letter)),
        };
        self.tops.update(letter.generator(), 1 - 2 * i32::from(cancels), top);
    }
}

/// Cancels all that can be cancelled.
pub(crate) fn reduce<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    with_pile(graph, word, |_, _| Ok(()))
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and appends c to `peeled`, which has room.
pub(crate) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) -> Result<()> {
    // Piling c·u·c⁻¹ on top of itself cancels exactly c⁻¹·c. So offer the surviving letters again: one
    // that cancels is in c. One that does not need not land, for it is enough to note what it blocks.
    with_pile(graph, word, |mut pile, word| {
        let mut blocked = L::Blocked::new(graph, |_| true)?;
        for (index, &letter) in word.iter().enumerate() {
            if let Some(later) = word.get(index + AHEAD).filter(|_| graph.rank() >= LARGE_RANK) {
                prefetch(pile.tops.table.heads, later.generator());
                prefetch(pile.tops.columns, later.generator());
            }
            let g = letter.generator();
            if (pile.below[index].tag == Bead::CANCELLED) | blocked.adds_nothing(g) {
                continue;
            }
            if !blocked.contains(g) & pile.cancels(letter) {
                pile.land(index, letter, true);
                peeled.push(letter);
            } else {
                blocked.add_blocked_by(g, |_| ());
                if blocked.is_full() {
                    break;
                }
            }
        }
        Ok(())
    })
}
