//! Finds all that lies above some letters of a heap, by a search over generators, not letters.

use std::collections::BinaryHeap;

use crate::Result;
use crate::buckets::Buckets;
use crate::buffer::Buf;
use crate::graph::{Graph, ListShadow, Shadow};
use crate::letter::Letter;

/// A letter of the endless repetition of a word: `round` whole copies lie before its copy.
#[derive(Clone, Copy)]
pub(crate) struct Spot {
    pub round: u32,
    pub index: u32,
}

/// Dijkstra's search, in which a generator's distance is its first letter above the sources. The
/// first neighbour to be settled already gives that letter, so each generator is queued once.
pub(crate) struct Climb<'a, L> {
    word: &'a [L],
    endless: bool,
    /// The indices of each generator's letters.
    columns: Buckets<u32>,
    shadow: ListShadow<'a>,
    covered: Buf<u32>,
    /// The complement of each queued spot, so that the earliest is the greatest.
    queue: Buf<u64>,
}

#[inline]
fn from_index(indices: &[u32], from: u32) -> &[u32] {
    &indices[indices.partition_point(|&index| index < from)..]
}

impl<'a, L: Letter> Climb<'a, L> {
    /// A search of `word`, whose letters `counts` counts, or of its endless repetition.
    pub fn new(graph: &'a Graph, word: &'a [L], counts: &[u32], endless: bool) -> Result<Self> {
        let keyed = word.iter().enumerate().map(|(index, x)| (x.generator(), index as u32));
        let columns = Buckets::sort_counted(counts, keyed)?;
        let shadow = ListShadow::new(graph, |g| counts[g] > 0)?;
        let (covered, queue) =
            (Buf::with_capacity(graph.rank())?, Buf::with_capacity(graph.rank())?);
        Ok(Self { word, endless, columns, shadow, covered, queue })
    }

    /// Undoes the runs so far, given their sources.
    pub fn undo(&mut self, sources: impl Iterator<Item = usize>) {
        self.shadow.relight(sources.chain(self.covered.drain(..).map(|g| g as usize)));
    }

    /// The indices of the letters of `g` from index `from` on.
    #[inline]
    pub fn indices(&self, g: usize, from: u32) -> &[u32] {
        from_index(self.columns.get(g), from)
    }

    /// Puts a letter of each source's generator just before their common spot. Visits each
    /// generator's first letter above those, with its indices from there on.
    #[inline]
    pub fn run(
        &mut self,
        sources: impl Iterator<Item = (usize, Spot)>,
        mut visit: impl FnMut(usize, Spot, &[u32]),
    ) {
        let mut queue = BinaryHeap::from(std::mem::take(&mut *self.queue));
        let Self { word, endless, columns, shadow, covered, .. } = self;
        let mut cast = |g: usize, from: Spot, queue: &mut BinaryHeap<u64>| {
            shadow.cast(g, |h| {
                covered.push(h as u32);
                let later = from_index(columns.get(h), from.index);
                if *endless || !later.is_empty() {
                    let round = from.round + u32::from(later.is_empty());
                    let later = if later.is_empty() { columns.get(h) } else { later };
                    visit(h, Spot { round, index: later[0] }, later);
                    queue.push(!(u64::from(round) << 32 | u64::from(later[0])));
                }
            });
        };
        sources.for_each(|(g, spot)| cast(g, spot, &mut queue));
        while let Some(key) = queue.pop() {
            let spot = Spot { round: (!key >> 32) as u32, index: !key as u32 };
            cast(word[spot.index as usize].generator(), spot, &mut queue);
        }
        *self.queue = queue.into_vec();
    }
}
