//! Finds all that lies above some letters of a word, by a search over generators, not letters.
//!
//! The plain method reads on from those letters, the *sources*, and keeps the set of generators that
//! the letters found so far block. A letter is above a source exactly when its generator is in the
//! set by the time that it is read. But in the endless repetition of a word, that may take as many
//! copies as there are generators.
//!
//! Once one letter of a generator is above, so are all its later ones. So it is enough to find each
//! generator's *first* letter above. If that of g is at position p, and g blocks h, then the next
//! letter of h after p is above too, and a binary search in the indices of h finds it.
//!
//! That is Dijkstra's search, with positions for distances. Generators are settled in the order of
//! their first letters, and "the next letter of h after p" never falls as p grows. So the first
//! settled generator that blocks h already gives the first letter of h, and h is queued once.
//!
//! Take c b a repeated, where only a and c commute, with the first a as source. The next b is in the
//! second copy. The c of that copy comes before it, so the first c above is in the third.

use std::collections::BinaryHeap;

use crate::Result;
use crate::engine::graph::{BlockedList, BlockedSet, Graph};
use crate::engine::letter::Letter;
use crate::memory::buckets::Buckets;
use crate::memory::buffer::{Buf, pooled};

/// A letter of the endless repetition of a word: `round` whole copies lie before its copy.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    pub round: u32,
    pub index: u32,
}
pooled!(Position);

impl Position {
    /// A number that is greater for an earlier position, since the queue gives up its greatest.
    fn priority(self) -> u64 {
        !(u64::from(self.round) << 32 | u64::from(self.index))
    }

    fn from_priority(priority: u64) -> Self {
        Self { round: (!priority >> 32) as u32, index: !priority as u32 }
    }
}

/// The search, with the tables that it keeps from one run to the next.
pub(crate) struct AboveSearch<'a, L> {
    word: &'a [L],
    endless: bool,
    /// The indices of each generator's letters.
    occurrences: Buckets<u32>,
    /// The generators whose first letters have been found.
    blocked: BlockedList<'a>,
    /// The same in order, so that a run can be undone.
    reached: Buf<u32>,
    /// The priority of each first letter that is found, but whose generator is not yet settled.
    queue: Buf<u64>,
}

#[inline]
fn from_index(indices: &[u32], from: u32) -> &[u32] {
    &indices[indices.partition_point(|&index| index < from)..]
}

impl<'a, L: Letter> AboveSearch<'a, L> {
    /// A search of `word`, whose letters `counts` counts, or of its endless repetition.
    pub fn new(graph: &'a Graph, word: &'a [L], counts: &[u32], endless: bool) -> Result<Self> {
        let keyed = word.iter().enumerate().map(|(index, x)| (x.generator(), index as u32));
        let occurrences = Buckets::sort_counted(counts, keyed)?;
        let blocked = BlockedList::new(graph, |g| counts[g] > 0)?;
        let (reached, queue) =
            (Buf::with_capacity(graph.rank())?, Buf::with_capacity(graph.rank())?);
        Ok(Self { word, endless, occurrences, blocked, reached, queue })
    }

    /// Undoes the runs so far, given their sources.
    pub fn undo(&mut self, sources: impl Iterator<Item = usize>) {
        self.blocked.reset(sources.chain(self.reached.drain(..).map(|g| g as usize)));
    }

    /// The indices of the letters of `g` from index `from` on.
    #[inline]
    pub fn indices(&self, g: usize, from: u32) -> &[u32] {
        from_index(self.occurrences.get(g), from)
    }

    /// Imagines a letter of each of the `sources` just before `start`. Visits each generator's first
    /// letter above those, with its indices from there on. A source blocks itself, so its own first
    /// letter from `start` on is among them.
    #[inline]
    pub fn run(
        &mut self,
        sources: impl Iterator<Item = usize>,
        start: Position,
        mut visit: impl FnMut(usize, Position, &[u32]),
    ) {
        let mut queue = BinaryHeap::from(std::mem::take(&mut *self.queue));
        let Self { word, endless, occurrences, blocked, reached, .. } = self;
        let mut settle = |g: usize, from: Position, queue: &mut BinaryHeap<u64>| {
            blocked.add_blocked_by(g, |h| {
                reached.push(h as u32);
                let later = from_index(occurrences.get(h), from.index);
                if *endless || !later.is_empty() {
                    let round = from.round + u32::from(later.is_empty());
                    let later = if later.is_empty() { occurrences.get(h) } else { later };
                    let first = Position { round, index: later[0] };
                    visit(h, first, later);
                    queue.push(first.priority());
                }
            });
        };
        sources.for_each(|g| settle(g, start, &mut queue));
        while let Some(priority) = queue.pop() {
            let position = Position::from_priority(priority);
            settle(word[position.index as usize].generator(), position, &mut queue);
        }
        *self.queue = queue.into_vec();
    }
}
