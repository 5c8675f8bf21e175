//! The second half of the column kernel: reads the normal form off the bottom of a piling.

use super::columns::Heights;
use super::prefetch::{AHEAD, LARGE_RANK, prefetch};
use super::ready::Ready;
use crate::Result;
use crate::buffer::Buf;
use crate::graph::Graph;
use crate::letter::{Letter, counts};

/// More zero beads than any column has.
const NEVER: u32 = u32::MAX / 2;

/// The letters of each column in turn, from the bottom: twice the number of zero beads since the
/// letter before, plus 1 for an inverse. Each column ends with a gap that never closes. Returns
/// them with the start of each column.
fn gaps<L: Letter>(graph: &Graph, word: &[L]) -> Result<(Buf<u32>, Buf<u32>)> {
    let mut starts = counts(graph.rank(), word)?;
    let mut total = 0;
    for slot in starts.iter_mut() {
        total += std::mem::replace(slot, total) + 1;
    }
    let mut gaps = Buf::filled(total as usize, 2 * NEVER)?;
    // For each column: its next place in `gaps`, and the height of its last letter.
    let mut columns = Buf::collect(starts.iter().map(|&start| [start, 0]))?;
    let mut offsets = Buf::zeroed(graph.rank())?;
    let mut heights = Heights::new(graph, &mut offsets);
    let (slots, columns) = (&mut gaps[..], &mut columns[..]);
    let large = graph.rank() >= LARGE_RANK;
    for (index, letter) in word.iter().enumerate() {
        if large && let Some(&[near, .., far]) = word.get(index + AHEAD..=index + 2 * AHEAD) {
            prefetch(columns, far.generator());
            prefetch(slots, columns[near.generator()][0] as usize);
            heights.look_ahead(near.generator(), far.generator());
        }
        let g = letter.generator();
        let [next, last] = columns[g];
        slots[next as usize] =
            2 * heights.of(g).wrapping_sub(last) + u32::from(letter.is_inverted());
        heights.add(g, 1);
        columns[g] = [next + 1, heights.of(g)];
    }
    Ok((gaps, starts))
}

/// Rewrites a reduced word of fewer than 2³¹ letters as its normal form: again and again, takes
/// the least letter that lies at the bottom of its column.
pub(super) fn order<L: Letter>(graph: &Graph, word: &mut [L]) -> Result<()> {
    if (0..graph.rank()).any(|g| graph.near(g).is_commuting()) {
        read_off::<L, true>(graph, word)
    } else {
        read_off::<L, false>(graph, word)
    }
}

/// `TICKS` says whether the clock ever moves. If not, the wheel is not needed.
fn read_off<L: Letter, const TICKS: bool>(graph: &Graph, word: &mut [L]) -> Result<()> {
    let (gaps, mut next) = gaps(graph, word)?;
    // The time on the clock at which each column's next letter reaches the bottom.
    let mut due = Buf::collect(next.iter().map(|&start| gaps[start as usize] / 2))?;
    let mut wheel = Wheel::new(if TICKS { &due } else { &[] })?;
    let mut memory = Ready::memory(graph.rank())?;
    let mut ready = Ready::new(&mut memory);
    let (gaps, next, due) = (&gaps[..], &mut next[..], &mut due[..]);
    due.iter().enumerate().for_each(|(g, &time)| ready.insert_if(g, time == 0));
    let (mut clock, large) = (0_u32, graph.rank() >= LARGE_RANK);
    for letter in word {
        let g = ready.pop();
        let place = next[g] as usize;
        next[g] += 1;
        *letter = L::new(g, gaps[place] & 1 == 1);
        let near = graph.near(g);
        let ticks = TICKS && near.is_commuting();
        clock += u32::from(ticks);
        // The padding of the list moves this a little, and must not make it due.
        due[g] = clock + NEVER;
        near.each(
            #[inline(always)]
            |h| {
                if large {
                    prefetch(graph.heads(), h);
                    prefetch(gaps, next[h] as usize);
                }
                due[h] = due[h].wrapping_add_signed(if ticks { 1 } else { -1 });
                ready.insert_if(h, due[h] == clock);
                if TICKS && h != g {
                    wheel.set(h, due[h]);
                }
            },
        );
        due[g] = clock + gaps[place + 1] / 2;
        ready.insert_if(g, due[g] == clock);
        if TICKS {
            wheel.set(g, due[g]);
        }
        if ticks {
            wheel.each_near(clock, |h| ready.insert_if(h, due[h] == clock));
        }
    }
    Ok(())
}

/// A timer wheel: rings of the generators whose due times agree modulo its size. It has more rings
/// than generators, so a tick meets on average less than one that is not due.
struct Wheel {
    /// The previous and next node of each generator, and then of each ring's head.
    links: Buf<[u32; 2]>,
    generators: usize,
    mask: u32,
}

impl Wheel {
    fn new(due: &[u32]) -> Result<Self> {
        let rings = due.len().next_power_of_two();
        let links = Buf::collect((0..(due.len() + rings) as u32).map(|node| [node, node]))?;
        let mut wheel = Self { links, generators: due.len(), mask: rings as u32 - 1 };
        due.iter().enumerate().for_each(|(g, &time)| wheel.set(g, time));
        Ok(wheel)
    }

    #[inline(always)]
    fn head(&self, time: u32) -> usize {
        self.generators + (time & self.mask) as usize
    }

    #[inline(always)]
    fn set(&mut self, g: usize, time: u32) {
        let head = self.head(time);
        let links = &mut self.links[..];
        let [previous, next] = links[g];
        links[previous as usize][1] = next;
        links[next as usize][0] = previous;
        let first = std::mem::replace(&mut links[head][1], g as u32);
        links[first as usize][0] = g as u32;
        links[g] = [head as u32, first];
    }

    #[inline(always)]
    fn each_near(&self, time: u32, mut visit: impl FnMut(usize)) {
        let head = self.head(time);
        let mut node = self.links[head][1] as usize;
        while node != head {
            visit(node);
            node = self.links[node][1] as usize;
        }
    }
}
