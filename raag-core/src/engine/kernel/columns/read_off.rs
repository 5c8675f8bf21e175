//! The second half of the column kernel: reads the normal form off the bottom of a piling.
//!
//! First [`lay_out`] stores each column as its letters, each with the number of zeros just below it.
//! Then [`read_off`] keeps for each column the time at which its lowest letter is *due*: the clock
//! plus the zeros under that letter. A column is ready when that equals the clock.
//!
//! Taking a letter removes one zero from each other column that it blocks. If its generator lists the
//! noncommuting partners, each of those falls due one step sooner. If it lists the commuting ones, the
//! clock ticks instead, and each of those falls due one step later, so that it loses nothing.

use super::min_set::MinSet;
use super::specialised;
use super::tops::{Top, Tops};
use super::wheel::Wheel;
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::kernel::prefetch::prefetch;
use crate::engine::letter::{Letter, counts};
use crate::memory::buffer::{Buf, pooled};

/// More zero beads than any column has.
const NEVER: u32 = u32::MAX / 2;

/// How far ahead in a column to ask for its next cache line.
const LINE: usize = 16;

/// A letter of a column: `| zeros since the letter before: 31 bits | inverted: 1 bit |`.
#[derive(Clone, Copy, Default)]
struct Entry(u32);

impl Entry {
    /// Ends a column, and never falls due.
    const END: Self = Self::new(NEVER, false);

    #[inline(always)]
    const fn new(zeros: u32, inverted: bool) -> Self {
        Self(2 * zeros + inverted as u32)
    }

    #[inline(always)]
    fn zeros(self) -> u32 {
        self.0 / 2
    }

    #[inline(always)]
    fn is_inverted(self) -> bool {
        self.0 & 1 == 1
    }
}

/// The lowest letter that is left in a column.
#[derive(Clone, Copy, Default)]
struct Bottom {
    /// The time on the clock at which no zero will be left under it.
    due: u32,
    /// Its index among the entries.
    entry: u32,
}

pooled!(Entry, Bottom, Top<u32>);

/// The entries of each column in turn, from the bottom, and where each column starts.
#[inline(never)]
fn lay_out<L: Letter, const NARROW: bool, const LARGE: bool>(
    graph: &Graph,
    word: &[L],
) -> Result<(Buf<Entry>, Buf<Bottom>)> {
    let (counts, mut total) = (counts(graph.rank(), word)?, 0);
    // Each top keeps the index of the entry that its column's next letter will fill.
    let mut columns = Buf::collect(counts.iter().map(|&count| {
        total += count + 1;
        Top { zeros: 0, tag: total - count - 1 }
    }))?;
    let mut entries = Buf::filled(total as usize, Entry::END)?;
    let (slots, mut tops) = (&mut entries[..], Tops::<u32, NARROW>::new(graph, &mut columns));
    for (index, letter) in word.iter().enumerate() {
        let Top { zeros, tag: next } = tops.get(letter.generator());
        let soon =
            if LARGE { tops.look_ahead(word, index).unwrap_or(0) } else { next + LINE as u32 };
        prefetch(slots, soon as usize);
        slots[next as usize] = Entry::new(zeros, letter.is_inverted());
        tops.update(letter.generator(), 1, Top { zeros: 0, tag: next + 1 });
    }
    let bottoms = Buf::collect(columns.iter().zip(&*counts).map(|(top, count)| {
        let entry = top.tag - count;
        Bottom { due: slots[entry as usize].zeros(), entry }
    }))?;
    Ok((entries, bottoms))
}

/// Rewrites a reduced word as its normal form: again and again, takes the least letter that lies at
/// the bottom of its column.
pub(crate) fn order<L: Letter>(graph: &Graph, word: &mut [L]) -> Result<()> {
    specialised!(read_off::<L>(graph, word))
}

#[inline(never)]
fn read_off<L: Letter, const NARROW: bool, const LARGE: bool>(
    graph: &Graph,
    word: &mut [L],
) -> Result<()> {
    let (entries, mut bottoms) = lay_out::<L, NARROW, LARGE>(graph, word)?;
    let table = graph.partner_table::<NARROW>();
    let (entries, bottoms) = (&entries[..], &mut bottoms[..table.heads.len()]);
    // If the clock never moves, the wheel is not needed.
    let has_wheel = !NARROW && (0..graph.rank()).any(|g| table.of(g).is_commuting());
    let on_wheel = if has_wheel { &*bottoms } else { &[] };
    let mut wheel = Wheel::new(on_wheel.iter().map(|bottom| bottom.due))?;
    let mut memory = MinSet::memory(graph.rank())?;
    let mut ready = MinSet::new(&mut memory);
    bottoms.iter().enumerate().for_each(|(g, bottom)| ready.insert_if(g, bottom.due == 0));
    let mut clock = 0_u32;
    for letter in word {
        // Write the least letter that is ready.
        let g = ready.pop();
        let (partners, entry) = (table.of(g), bottoms[g].entry as usize);
        prefetch(entries, entry + LINE);
        *letter = L::new(g, entries[entry].is_inverted());

        // Remove its zeros. A list is padded with `g` itself, which must not fall due by that.
        let ticks = partners.is_commuting();
        clock += u32::from(ticks);
        bottoms[g].due = clock + NEVER;
        partners.each(
            #[inline(always)]
            |h| {
                let Bottom { due, entry } = &mut bottoms[h];
                if LARGE {
                    prefetch(table.heads, h);
                    prefetch(entries, *entry as usize);
                }
                *due = due.wrapping_add_signed(if ticks { 1 } else { -1 });
                ready.insert_if(h, *due == clock);
                if has_wheel && h != g {
                    wheel.set(h, *due);
                }
            },
        );

        // Move on to the next letter of its own column.
        let due = clock + entries[entry + 1].zeros();
        bottoms[g] = Bottom { due, entry: entry as u32 + 1 };
        ready.insert_if(g, due == clock);
        if has_wheel {
            wheel.set(g, due);
        }

        // Find the columns that the tick has made due.
        if ticks {
            wheel.each_on_ring(clock, |h| {
                prefetch(table.heads, h);
                prefetch(entries, bottoms[h].entry as usize);
                ready.insert_if(h, bottoms[h].due == clock);
            });
            let soon = wheel.first(clock.wrapping_add(4));
            prefetch(&wheel.links, soon);
            prefetch(bottoms, soon);
            prefetch(table.heads, soon);
        }
    }
    Ok(())
}
