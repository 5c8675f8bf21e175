//! Finds all that lies above some letters of a heap, by a search over generators, not letters.

use std::collections::BinaryHeap;

use crate::Result;
use crate::buckets::Buckets;
use crate::buffer::Buf;
use crate::graph::{Graph, Shadow};
use crate::letter::Letter;

/// A letter of the endless repetition of a word: `round` whole copies lie before its copy.
#[derive(Clone, Copy)]
pub(crate) struct Spot {
    pub round: u32,
    pub index: u32,
}

/// Finds a generator's next letter in a word.
enum Finder<'a> {
    /// With few generators, one vector scan for each is cheaper than an index.
    Scan(&'a [u8]),
    Index(Buckets<u32>),
}

impl Finder<'_> {
    #[inline]
    fn next(&self, g: usize, from: u32) -> Option<u32> {
        match self {
            Self::Scan(word) => {
                let rest = &word[from as usize..];
                let found = memchr::memchr2(u8::new(g, false), u8::new(g, true), rest)?;
                Some(from + found as u32)
            }
            Self::Index(index) => indices_from(index, g, from).first().copied(),
        }
    }
}

#[inline]
fn indices_from(index: &Buckets<u32>, g: usize, from: u32) -> &[u32] {
    let indices = index.get(g);
    &indices[indices.partition_point(|&i| i < from)..]
}

/// Dijkstra's search, in which a generator's distance is its first letter above the sources. The
/// first neighbour to be settled already gives that letter, so each generator is queued once.
pub(crate) struct Climb<'a, L: Letter> {
    word: &'a [L],
    endless: bool,
    finder: Finder<'a>,
    pub shadow: L::Shadow<'a>,
    /// The complement of each queued spot, so that the earliest is the greatest.
    queue: Buf<u64>,
}

impl<'a, L: Letter> Climb<'a, L> {
    /// A search of `word`, whose letters `counts` counts, or of its endless repetition.
    #[inline]
    pub fn new(graph: &'a Graph, word: &'a [L], counts: &[u32], endless: bool) -> Result<Self> {
        let finder = match L::as_bytes(word) {
            Some(bytes) => Finder::Scan(bytes),
            None => {
                let keyed = word.iter().enumerate().map(|(i, x)| (x.generator(), i as u32));
                Finder::Index(Buckets::sort_counted(counts, keyed)?)
            }
        };
        let shadow = L::Shadow::new(graph, |g| counts[g] > 0)?;
        Ok(Self { word, endless, finder, shadow, queue: Buf::with_capacity(graph.rank())? })
    }

    /// The index of the first letter of `g`.
    #[inline]
    pub fn first(&self, g: usize) -> Option<u32> {
        self.finder.next(g, 0)
    }

    /// Puts a letter of each source's generator just before its spot, and visits each generator's
    /// first letter above those. Sources must commute with one another, or share their spot.
    #[inline]
    pub fn run(
        &mut self,
        sources: impl Iterator<Item = (usize, Spot)>,
        mut visit: impl FnMut(usize, Spot),
    ) {
        let mut queue = BinaryHeap::from(std::mem::take(&mut *self.queue));
        sources.for_each(|(g, spot)| self.cast(g, spot, &mut queue));
        while let Some(key) = queue.pop() {
            let spot = Spot { round: (!key >> 32) as u32, index: !key as u32 };
            let g = self.word[spot.index as usize].generator();
            visit(g, spot);
            self.cast(g, spot, &mut queue);
        }
        *self.queue = queue.into_vec();
    }

    #[inline]
    fn cast(&mut self, g: usize, from: Spot, queue: &mut BinaryHeap<u64>) {
        self.shadow.cast(g, |h| {
            let key = |round: u32, index: u32| !(u64::from(round) << 32 | u64::from(index));
            let this_round = self.finder.next(h, from.index).map(|i| key(from.round, i));
            let next_round = || self.finder.next(h, 0).map(|i| key(from.round + 1, i));
            queue.extend(this_round.or_else(|| self.endless.then(next_round).flatten()));
        });
    }
}

impl Climb<'_, u32> {
    /// The indices of the letters of `g` from index `from` on.
    pub fn indices(&self, g: usize, from: u32) -> &[u32] {
        match &self.finder {
            Finder::Index(index) => indices_from(index, g, from),
            Finder::Scan(_) => unreachable!("only bytes are scanned"),
        }
    }
}
