//! The column kernel: the piling itself, with each run of zero beads kept as one number. It is
//! linear on all input, and a letter costs the length of its generator's list.

use std::hint::select_unpredictable;

use super::prefetch::{AHEAD, LARGE_RANK, prefetch};
use crate::Result;
use crate::buffer::Buf;
use crate::graph::{Graph, Heads, Shadow};
use crate::letter::Letter;

/// Calls the version of a loop that suits the graph, its first argument.
macro_rules! specialised {
    ($function:ident::<$letter:ty>($graph:expr, $($argument:expr),*)) => {
        match ($graph.narrow, $graph.rank() >= $crate::kernel::prefetch::LARGE_RANK) {
            (true, true) => $function::<$letter, true, true>($graph, $($argument),*),
            (true, false) => $function::<$letter, true, false>($graph, $($argument),*),
            (false, true) => $function::<$letter, false, true>($graph, $($argument),*),
            (false, false) => $function::<$letter, false, false>($graph, $($argument),*),
        }
    };
}
pub(super) use specialised;

/// For each column, the number of zero beads above its top letter, and one more number for the
/// user's own ends.
///
/// A letter whose generator lists commuting partners adds a zero to all columns at once, by ticking
/// a clock, and then takes it back from those of the list.
pub(super) struct Tops<'a, const NARROW: bool> {
    heads: Heads<'a, NARROW>,
    clock: u32,
    /// The zeros less the clock, modulo 2³², and the user's number.
    columns: &'a mut [[u32; 2]],
}

impl<'a, const NARROW: bool> Tops<'a, NARROW> {
    #[inline(always)]
    pub fn new(graph: &'a Graph, columns: &'a mut [[u32; 2]]) -> Self {
        let heads = graph.heads();
        Self { heads, clock: 0, columns: &mut columns[..heads.packed.len()] }
    }

    #[inline(always)]
    pub fn get(&self, g: usize) -> [u32; 2] {
        let [offset, number] = self.columns[g];
        [offset.wrapping_add(self.clock), number]
    }

    /// Adds (1) or removes (-1) the zero beads of a letter of `g`, and then sets its own column.
    #[inline(always)]
    pub fn update(&mut self, g: usize, mut step: i32, [zeros, number]: [u32; 2]) {
        let near = self.heads.near(g);
        if near.is_commuting() {
            self.clock = self.clock.wrapping_add_signed(step);
            step = -step;
        }
        near.each(|h| self.columns[h][0] = self.columns[h][0].wrapping_add_signed(step));
        self.columns[g] = [zeros.wrapping_sub(self.clock), number];
    }

    /// Asks for the memory that the letters some way after `index` will need. Returns the user's
    /// number for one of them.
    #[inline(always)]
    pub fn look_ahead<L: Letter>(&self, word: &[L], index: usize) -> usize {
        let Some(&[soon, .., later]) = word.get(index + AHEAD..=index + 2 * AHEAD) else {
            return 0;
        };
        prefetch(self.heads.packed, later.generator());
        prefetch(self.columns, later.generator());
        self.heads.near(soon.generator()).each(|h| prefetch(self.columns, h));
        self.columns[soon.generator()][1] as usize
    }
}

/// An empty column. Its one zero bead is never removed, so nothing cancels against it.
const EMPTY: [u32; 2] = [1, 0];
const CANCELLED: u32 = u32::MAX;

/// The piling of a word, whose letters stay in their places.
struct Pile<'a, const NARROW: bool> {
    /// The number of a column is twice the index of its top letter, plus 1 for an inverse.
    tops: Tops<'a, NARROW>,
    /// For each letter, its column as it was before the letter landed; the number may become `CANCELLED`.
    below: &'a mut [[u32; 2]],
}

/// Piles the word, lets `then` work on the piling, and keeps the letters that are left.
#[inline(always)]
fn with_pile<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    then: impl FnOnce(Pile<'_, false>, &[L]) -> Result<()>,
) -> Result<()> {
    let (mut columns, mut below) = (Buf::filled(graph.rank(), EMPTY)?, Buf::zeroed(word.len())?);
    let clock = specialised!(heap::<L>(graph, word, &mut columns, &mut below));
    then(Pile { tops: Tops { clock, ..Tops::new(graph, &mut columns) }, below: &mut below }, word)?;
    let (letters, mut len) = (&mut word[..below.len()], 0);
    for (index, &[_, top]) in below.iter().enumerate() {
        letters[len] = letters[index];
        len += usize::from(top != CANCELLED);
    }
    word.truncate(len);
    Ok(())
}

/// Lands every letter, and returns the clock.
#[inline(never)]
fn heap<L: Letter, const NARROW: bool, const LARGE: bool>(
    graph: &Graph,
    word: &[L],
    columns: &mut [[u32; 2]],
    below: &mut [[u32; 2]],
) -> u32 {
    let mut pile =
        Pile::<NARROW> { tops: Tops::new(graph, columns), below: &mut below[..word.len()] };
    for (index, &letter) in word.iter().enumerate() {
        if LARGE {
            prefetch(pile.below, pile.tops.look_ahead(word, index) / 2);
        }
        pile.land(index, letter, pile.cancels(letter));
    }
    pile.tops.clock
}

impl<const NARROW: bool> Pile<'_, NARROW> {
    /// Whether `letter` finds its inverse on top of its column.
    #[inline(always)]
    fn cancels<L: Letter>(&self, letter: L) -> bool {
        let [zeros, top] = self.tops.get(letter.generator());
        zeros | (!(top ^ letter.code()) & 1) == 0
    }

    /// Cancels the letter at `index` or puts it on top, without a branch.
    #[inline(always)]
    fn land<L: Letter>(&mut self, index: usize, letter: L, cancels: bool) {
        let column = self.tops.get(letter.generator());
        // A cancelled letter marks its partner as well as itself, and any other letter itself twice.
        let partner = select_unpredictable(cancels, column[1] as usize / 2, index);
        self.below[index] = [column[0], select_unpredictable(cancels, CANCELLED, column[1])];
        let [zeros, under] = self.below[partner];
        self.below[partner][1] = self.below[index][1];
        let landed = 2 * index as u32 + u32::from(letter.is_inverted());
        let column =
            [select_unpredictable(cancels, zeros, 0), select_unpredictable(cancels, under, landed)];
        self.tops.update(letter.generator(), 1 - 2 * i32::from(cancels), column);
    }
}

/// Cancels all that can be cancelled.
pub(super) fn reduce<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    with_pile(graph, word, |_, _| Ok(()))
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and appends c to `peeled`, which has room.
pub(super) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) -> Result<()> {
    // Piling the word a second time cancels exactly c⁻¹·c. What does not cancel only casts a shadow.
    with_pile(graph, word, |mut pile, word| {
        let mut shadow = L::Shadow::new(graph, |_| true)?;
        for (index, &letter) in word.iter().enumerate() {
            if let Some(later) = word.get(index + AHEAD).filter(|_| graph.rank() >= LARGE_RANK) {
                prefetch(pile.tops.heads.packed, later.generator());
                prefetch(pile.tops.columns, later.generator());
            }
            let g = letter.generator();
            if (pile.below[index][1] == CANCELLED) | shadow.is_spent(g) {
                continue;
            }
            if !shadow.covers(g) & pile.cancels(letter) {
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
