//! The first half of the height kernel: piles a word, and peels its wrapper.

use std::hint::select_unpredictable;

use super::lanes::{Height, Lanes, Outside, contains};
use crate::Result;
use crate::engine::graph::{Graph, Matrix};
use crate::engine::kernel::vectorised;
use crate::engine::letter::{Letter, tally};
use crate::memory::buffer::Buf;

/// A letter in its column: twice the height that it brought the column to, plus 1 for an inverse.
#[inline(always)]
fn bead<L: Letter, H: Height>(height: H, letter: L) -> H {
    height.plus(height) | H::of(letter.code() & 1)
}

#[inline(always)]
pub(super) fn matrix(graph: &Graph) -> Matrix<'_> {
    graph.matrix().expect("a graph of this rank has one")
}

/// The piling of a word on up to `N` generators.
pub(crate) struct Pile<H: Height, const N: usize> {
    /// Each column in turn, with room for all the word's letters of its generator. Under and over it lies
    /// an entry of all ones, which no letter matches.
    pub(super) entries: Buf<H::Entry>,
    /// For each column, the place of its lowest entry, and that after its highest.
    pub(super) starts: [u32; N],
    pub(super) ends: [u32; N],
    /// The heights at which each column starts and ends. The former is 0 until a wrapper is peeled.
    pub floors: [H; N],
    pub heights: [H; N],
}

impl<H: Height, const N: usize> Pile<H, N> {
    #[inline(always)]
    fn nothing() -> H::Entry {
        [H::of(u32::MAX); 2].into()
    }

    /// An empty piling with room for a word.
    #[inline(always)]
    pub fn with_room<L: Letter>(word: &[L]) -> Result<Self> {
        let (mut starts, mut size) = ([0; N], 1);
        tally(N, word, |g, count| starts[g % N] += count);
        for start in &mut starts {
            (*start, size) = (size, size + *start + 1);
        }
        let (entries, zeros) = (Buf::filled(size as usize, Self::nothing())?, [H::default(); N]);
        Ok(Self { entries, starts, ends: starts, floors: zeros, heights: zeros })
    }

    /// Piles the word that it has room for.
    #[inline(never)]
    pub fn land<L: Letter>(&mut self, graph: &Graph, word: &[L]) {
        vectorised(
            #[inline(always)]
            || self.land_each(graph, word),
        );
    }

    #[inline(always)]
    fn land_each<L: Letter>(&mut self, graph: &Graph, word: &[L]) {
        let Some((&first, later)) = word.split_first() else { return };
        let (matrix, entries, mut height, mut letter) =
            (matrix(graph), &mut self.entries[..], H::default(), first);
        let (ends, heights, lanes) = (&mut self.ends, &mut self.heights, Lanes::new());
        for index in 0..word.len() {
            let next = later.get(index).copied().unwrap_or(letter);
            let (g, row) = (letter.generator() % N, matrix.first_words::<N>(letter.generator()));
            let (end, next_height) = (ends[g], heights[next.generator() % N]);
            let [top, _]: [H; 2] = entries[end as usize - 1].into();
            let change = select_unpredictable(top == bead(height, letter.inverse()), u32::MAX, 1);
            entries[end as usize] =
                [bead(height.plus(H::of(1)), letter), H::of(index as u32)].into();
            ends[g] = end.wrapping_add(change);
            lanes.add(&row, H::of(change), heights);
            // The next letter's height is worked out beside the vectors, so that it need not wait for them.
            let is_blocked = contains::<N>(&row, next.generator());
            height = next_height.plus(H::of(select_unpredictable(is_blocked, change, 0)));
            letter = next;
        }
        self.close_columns();
    }

    /// Clears the place over each column, where a letter that has cancelled may still be.
    #[inline(always)]
    fn close_columns(&mut self) {
        let entries = &mut self.entries[..];
        self.ends.iter().for_each(|&end| entries[end as usize] = Self::nothing());
    }

    /// The number of letters in each column.
    #[inline(always)]
    pub fn counts(&self) -> [u32; N] {
        std::array::from_fn(|g| self.ends[g] - self.starts[g])
    }

    /// The beads of a column's letters, with their indices.
    #[inline(always)]
    pub fn column(&self, g: usize) -> &[H::Entry] {
        &self.entries[self.starts[g % N] as usize..self.ends[g % N] as usize]
    }

    /// Piles the `word` c·u·c⁻¹ that it has room for. Appends c to `peeled`, which has room, and leaves u
    /// both here and in `word`.
    #[inline(never)]
    pub fn cyclically_reduce<L: Letter>(
        &mut self,
        graph: &Graph,
        word: &mut Buf<L>,
        peeled: &mut Buf<L>,
    ) {
        self.land(graph, word);
        vectorised(
            #[inline(always)]
            || {
                self.floors = self.heights;
                self.peel_ends(matrix(graph), word, peeled);
                // As many beads have left the bottom of each column as its top.
                self.floors = std::array::from_fn(|g| self.floors[g].minus(self.heights[g]));
            },
        );
        self.keep_survivors(word);
    }

    /// Offers the letters again from the start. One at the bottom of the pile that cancels on top is in
    /// the wrapper. Any other stays, and so do all that it blocks.
    #[inline(always)]
    fn peel_ends<L: Letter>(&mut self, matrix: Matrix<'_>, word: &[L], peeled: &mut Buf<L>) {
        let (mut free, entries) = (Outside::support(&self.counts()), &mut self.entries[..]);
        let lanes = Lanes::new();
        for (index, &letter) in word.iter().enumerate() {
            let g = letter.generator() % N;
            let (start, end) = (self.starts[g], self.ends[g]);
            let ([_, lowest], [top, _]) =
                (entries[start as usize].into(), entries[end as usize - 1].into());
            let is_lowest = lowest == H::of(index as u32);
            let cancels = free.contains(g) & (top == bead(self.heights[g], letter.inverse()));
            if is_lowest & cancels {
                (self.starts[g], self.ends[g]) = (start + 1, end - 1);
                entries[end as usize - 1] = Self::nothing();
                lanes.add(&matrix.first_words::<N>(g), H::of(u32::MAX), &mut self.heights);
                peeled.push(letter);
            } else {
                free.block_if(is_lowest, matrix, g);
                if free.is_empty() {
                    break;
                }
            }
        }
    }

    /// Drops the letters of the word that are not in the pile.
    #[inline(never)]
    pub fn keep_survivors<L: Letter>(&self, letters: &mut Buf<L>) {
        let word = &mut letters[..];
        // Going through the columns is quicker, unless they are so short that their ends are mispredicted.
        let len = if word.len() > 64 * N {
            word.fill(L::NONE);
            for g in 0..N {
                for &entry in self.column(g) {
                    let [bead, index] = Into::<[H; 2]>::into(entry).map(Into::<u32>::into);
                    word[index as usize] = L::new(g, bead & 1 == 1);
                }
            }
            retain(word, |_, letter| letter != L::NONE)
        } else {
            let (mut next, entries) = (self.starts, &self.entries[..]);
            retain(word, |index, letter| {
                let place = &mut next[letter.generator() % N];
                let [_, own]: [H; 2] = entries[*place as usize].into();
                *place += u32::from(own == H::of(index as u32));
                own == H::of(index as u32)
            })
        };
        letters.truncate(len);
    }
}

/// Asks in turn whether each letter stays, moves those that do to the front, and gives their number.
#[inline(always)]
fn retain<L: Letter>(word: &mut [L], mut stays: impl FnMut(usize, L) -> bool) -> usize {
    const BLOCK: usize = 8;
    // Where a letter goes is known late, and some processors hold back every later load until it is.
    // So a block is first looked up, and then moved.
    let (mut start, mut len) = (0, 0);
    while let Some(&block) = word[start..].first_chunk::<BLOCK>() {
        let (mut places, mut count) = ([0; BLOCK], 0);
        for offset in 0..BLOCK {
            places[offset] = count;
            count += usize::from(stays(start + offset, block[offset]));
        }
        let room = &mut word[len..][..BLOCK];
        (0..BLOCK).for_each(|offset| room[places[offset] % BLOCK] = block[offset]);
        (start, len) = (start + BLOCK, len + count);
    }
    for index in start..word.len() {
        word[len] = word[index];
        len += usize::from(stays(index, word[index]));
    }
    len
}
