//! The second half of the column kernel: reads the normal form off the bottom of a piling.

use super::columns::{Tops, specialised};
use super::prefetch::prefetch;
use super::ready::Ready;
use super::wheel::Wheel;
use crate::Result;
use crate::buffer::Buf;
use crate::graph::Graph;
use crate::letter::{Letter, counts};

/// More zero beads than any column has.
const NEVER: u32 = u32::MAX / 2;

/// How far ahead in a column to ask for its next cache line.
const LINE: usize = 16;

/// Lays out the letters of each column in turn, from the bottom: twice the number of zero beads
/// since the letter before, plus 1 for an inverse. Each column ends with a gap that never closes.
/// Returns them, and for each column its first gap and where it starts.
#[inline(never)]
fn gaps<L: Letter, const NARROW: bool, const LARGE: bool>(
    graph: &Graph,
    word: &[L],
) -> Result<(Buf<u32>, Buf<[u32; 2]>)> {
    let (counts, mut total) = (counts(graph.rank(), word)?, 0);
    let mut columns = Buf::collect(counts.iter().map(|&count| {
        total += count + 1;
        [0, total - count - 1]
    }))?;
    let mut gaps = Buf::filled(total as usize, 2 * NEVER)?;
    let (slots, mut tops) = (&mut gaps[..], Tops::<NARROW>::new(graph, &mut columns));
    for (index, letter) in word.iter().enumerate() {
        let [zeros, next] = tops.get(letter.generator());
        prefetch(slots, if LARGE { tops.look_ahead(word, index) } else { next as usize + LINE });
        slots[next as usize] = 2 * zeros + u32::from(letter.is_inverted());
        tops.update(letter.generator(), 1, [0, next + 1]);
    }
    for (column, count) in columns.iter_mut().zip(&*counts) {
        let start = column[1] - count;
        *column = [slots[start as usize] / 2, start];
    }
    Ok((gaps, columns))
}

/// Rewrites a reduced word as its normal form: again and again, takes the least letter that lies at
/// the bottom of its column.
pub(super) fn order<L: Letter>(graph: &Graph, word: &mut [L]) -> Result<()> {
    specialised!(read_off::<L>(graph, word))
}

#[inline(never)]
fn read_off<L: Letter, const NARROW: bool, const LARGE: bool>(
    graph: &Graph,
    word: &mut [L],
) -> Result<()> {
    let (gaps, mut columns) = gaps::<L, NARROW, LARGE>(graph, word)?;
    let heads = graph.heads::<NARROW>();
    // For each column: the time on the clock at which its next letter reaches the bottom, and that
    // letter's place in `gaps`.
    let (gaps, columns) = (&gaps[..], &mut columns[..heads.packed.len()]);
    // If the clock never moves, the wheel is not needed.
    let wheeled = !NARROW && (0..graph.rank()).any(|g| heads.near(g).is_commuting());
    let mut wheel = Wheel::new(if wheeled { columns } else { &[] })?;
    let mut memory = Ready::memory(graph.rank())?;
    let mut ready = Ready::new(&mut memory);
    columns.iter().enumerate().for_each(|(g, &[due, _])| ready.insert_if(g, due == 0));
    let mut clock = 0_u32;
    for letter in word {
        let g = ready.pop();
        let (near, place) = (heads.near(g), columns[g][1] as usize);
        prefetch(gaps, place + LINE);
        *letter = L::new(g, gaps[place] & 1 == 1);
        let ticks = near.is_commuting();
        clock += u32::from(ticks);
        // The padding of the list moves this a little, and must not make it due.
        columns[g][0] = clock + NEVER;
        near.each(
            #[inline(always)]
            |h| {
                let [due, place] = &mut columns[h];
                if LARGE {
                    prefetch(heads.packed, h);
                    prefetch(gaps, *place as usize);
                }
                *due = due.wrapping_add_signed(if ticks { 1 } else { -1 });
                ready.insert_if(h, *due == clock);
                if wheeled && h != g {
                    wheel.set(h, *due);
                }
            },
        );
        let due = clock + gaps[place + 1] / 2;
        columns[g] = [due, place as u32 + 1];
        ready.insert_if(g, due == clock);
        if wheeled {
            wheel.set(g, due);
        }
        if ticks {
            wheel.each_near(clock, |h| {
                prefetch(heads.packed, h);
                prefetch(gaps, columns[h][1] as usize);
                ready.insert_if(h, columns[h][0] == clock);
            });
            let soon = wheel.first(clock.wrapping_add(4));
            prefetch(&wheel.links, soon);
            prefetch(columns, soon);
            prefetch(heads.packed, soon);
        }
    }
    Ok(())
}
