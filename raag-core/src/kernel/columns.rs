//! The column kernel: the piling itself, with no zero bead stored. It is linear on all input, and
//! a letter costs the length of its generator's list.
//!
//! A column's *height* is its number of zero beads. A letter whose generator lists commuting
//! partners raises all columns at once, by ticking a clock, and then lowers those of the list.

use super::ready::Ready;
use crate::Result;
use crate::buffer::Buf;
use crate::graph::{Graph, Sense, Shadow};
use crate::letter::{Letter, counts};

const NOWHERE: u32 = u32::MAX;

/// The height of every column, modulo 2³².
struct Heights {
    clock: u32,
    offsets: Buf<u32>,
}

impl Heights {
    fn new(graph: &Graph) -> Result<Self> {
        Ok(Self { clock: 0, offsets: Buf::zeroed(graph.rank())? })
    }

    #[inline(always)]
    fn of(&self, g: usize) -> u32 {
        self.clock.wrapping_add(self.offsets[g])
    }

    /// Adds (1) or removes (-1) the zero beads of one letter of `g`.
    #[inline(always)]
    fn add(&mut self, graph: &Graph, g: usize, mut step: i32) {
        let (sense, list) = graph.list(g);
        let offsets = &mut self.offsets[..];
        if sense == Sense::Commuting {
            self.clock = self.clock.wrapping_add_signed(step);
            step = -step;
            offsets[g] = offsets[g].wrapping_add_signed(step);
        }
        for &h in list {
            offsets[h as usize] = offsets[h as usize].wrapping_add_signed(step);
        }
    }
}

/// The piling of a word. Letters stay in their places, and cancelled ones become `NONE`.
struct Pile<'a, L> {
    graph: &'a Graph,
    word: &'a mut [L],
    heights: Heights,
    /// For each column's top letter: its index, the height at which it landed, and its code.
    tops: Buf<[u32; 4]>,
    /// For each letter, the index and height of the one below it in its column.
    below: Buf<[u32; 2]>,
}

impl<'a, L: Letter> Pile<'a, L> {
    #[inline(always)]
    fn new(graph: &'a Graph, word: &'a mut [L]) -> Result<Self> {
        let tops = Buf::filled(graph.rank(), [NOWHERE, 0, L::NONE.code(), 0])?;
        let below = Buf::zeroed(word.len())?;
        let mut pile = Self { graph, word, heights: Heights::new(graph)?, tops, below };
        for index in 0..pile.word.len() {
            if !pile.cancel(index) {
                let letter = pile.word[index];
                let g = letter.generator();
                let landed = [index as u32, pile.heights.of(g), letter.code(), 0];
                let [under, height, ..] = std::mem::replace(&mut pile.tops[g], landed);
                pile.below[index] = [under, height];
                pile.heights.add(graph, g, 1);
            }
        }
        Ok(pile)
    }

    /// Cancels the letter at `index` against the top of its column, if that is its inverse and
    /// the column has not grown since.
    #[inline(always)]
    fn cancel(&mut self, index: usize) -> bool {
        let letter = self.word[index];
        let g = letter.generator();
        let [top, height, code, _] = self.tops[g];
        let cancels = (code ^ letter.inverse().code()) | (height ^ self.heights.of(g)) == 0;
        if cancels {
            self.word[index] = L::NONE;
            self.word[top as usize] = L::NONE;
            let [under, height] = self.below[top as usize];
            let code = self.word.get(under as usize).copied().unwrap_or(L::NONE).code();
            self.tops[g] = [under, height, code, 0];
            self.heights.add(self.graph, g, -1);
        }
        cancels
    }
}

/// Closes the gaps that cancelled letters left, without a branch on the letters.
fn sweep<L: Letter>(word: &mut Buf<L>) {
    let letters = &mut word[..];
    let mut len = 0;
    for read in 0..letters.len() {
        let letter = letters[read];
        letters[len] = letter;
        len += usize::from(letter != L::NONE);
    }
    word.truncate(len);
}

/// Cancels all that can be cancelled.
pub(super) fn reduce<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    Pile::new(graph, word)?;
    sweep(word);
    Ok(())
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and appends c to `peeled`, which has room.
pub(super) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) -> Result<()> {
    // Piling the word a second time cancels exactly c⁻¹·c. What does not cancel only casts a shadow.
    let mut pile = Pile::new(graph, word)?;
    let mut shadow = L::Shadow::new(graph, |g| pile.tops[g][0] != NOWHERE)?;
    for index in 0..pile.word.len() {
        let letter = pile.word[index];
        if shadow.covers_all() {
            break;
        } else if letter == L::NONE {
        } else if !shadow.covers(letter.generator()) && pile.cancel(index) {
            peeled.push(letter);
        } else {
            shadow.cast(letter.generator(), |_| ());
        }
    }
    sweep(word);
    Ok(())
}

/// The letters of each column in turn, from the bottom: twice the number of zero beads since the
/// letter before, plus 1 for an inverse. Each column ends with a gap that never closes. Returns
/// them with the start of each column.
fn gaps<L: Letter>(graph: &Graph, word: &[L]) -> Result<(Buf<u32>, Buf<u32>)> {
    let mut starts = counts(graph.rank(), word)?;
    let mut total = 0;
    for slot in starts.iter_mut() {
        total += std::mem::replace(slot, total) + 1;
    }
    let mut gaps = Buf::filled(total as usize, u32::MAX)?;
    // For each column: its next place in `gaps`, and the height of its last letter.
    let mut columns = Buf::collect(starts.iter().map(|&start| [start, 0]))?;
    let mut heights = Heights::new(graph)?;
    let (slots, columns) = (&mut gaps[..], &mut columns[..]);
    for letter in word {
        let g = letter.generator();
        let ([next, last], height) = (columns[g], heights.of(g));
        slots[next as usize] = 2 * (height - last) + u32::from(letter.is_inverted());
        columns[g] = [next + 1, height];
        heights.add(graph, g, 1);
    }
    Ok((gaps, starts))
}

/// Rewrites a reduced word of fewer than 2³¹ letters as its normal form: again and again, takes
/// the least letter that lies at the bottom of its column.
pub(super) fn order<L: Letter>(graph: &Graph, word: &mut [L]) -> Result<()> {
    if (0..graph.rank()).any(|g| graph.list(g).0 == Sense::Commuting) {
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
    let mut clock = 0_u32;
    for letter in word {
        let g = ready.pop();
        let place = next[g] as usize;
        next[g] += 1;
        *letter = L::new(g, gaps[place] & 1 == 1);
        let (sense, list) = graph.list(g);
        let ticks = TICKS && sense == Sense::Commuting;
        clock += u32::from(ticks);
        let mut set_due = |h: usize, time: u32, due: &mut [u32]| {
            due[h] = time;
            ready.insert_if(h, time == clock);
            if TICKS {
                wheel.set(h, time);
            }
        };
        set_due(g, clock + gaps[place + 1] / 2, due);
        for h in list.iter().map(|&h| h as usize) {
            set_due(h, due[h].wrapping_add_signed(if ticks { 1 } else { -1 }), due);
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
