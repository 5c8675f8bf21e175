//! The search among the shortest tuples of an orbit.
//!
//! It goes out from two tuples at once, breadth first, by the moves that keep the length. It keeps one tuple
//! of each shape. It ends when the two sides meet, or when either has no more to try.

use hashbrown::HashMap;

use super::graph::Graphs;
use super::moves::{Move, Step};
use super::shape::{Matcher, Shape};
use crate::memory::buffer::{try_push, try_vec};
use crate::memory::work::{Work, cost};
use crate::{Error, Group, Result, Words};

struct Found {
    shape: Shape,
    /// Which of the two tuples it was reached from.
    side: usize,
    /// The tuple before it on the way from there, and the move from that.
    arrival: Option<(usize, Move)>,
    /// An earlier tuple with the same key.
    alike: Option<usize>,
}

struct Search<'g> {
    matcher: Matcher<'g>,
    found: Vec<Found>,
    /// The latest tuple with each key.
    by_key: HashMap<u64, usize>,
    /// For each side, how many of its tuples have not been moved yet.
    waiting: [usize; 2],
}

/// Steps that lead from one shortest tuple to another of the same length, if there are any.
pub(super) fn way_between(
    group: &Group,
    ends: [Words; 2],
    mut work: Work,
) -> Result<Option<Vec<Step>>> {
    let matcher = Matcher::new(group, &mut work)?;
    let mut search = Search { matcher, found: Vec::new(), by_key: HashMap::new(), waiting: [0; 2] };
    for (side, cores) in ends.into_iter().enumerate() {
        if let Some(way) = search.add(cores, side, None, &mut work)? {
            return Ok(Some(way));
        }
    }
    let mut index = 0;
    while !search.waiting.contains(&0) {
        // The list grows meanwhile, so the words are copied out of it.
        let (Found { shape, side, .. }, mut cores) = (&search.found[index], Words::new());
        shape.cores.iter().try_for_each(|core| cores.push(core))?;
        let (side, mut graphs) = (*side, Graphs::new(group, &cores));
        while let Some(graph) = graphs.next(&mut work)? {
            let visit = |step: Move, work: &mut Work| {
                search.add(step.apply(group, &cores)?, side, Some((index, step)), work)
            };
            if let Some(way) = graph.find_in_cuts(&mut work, visit)? {
                return Ok(Some(way));
            }
        }
        search.waiting[side] -= 1;
        index += 1;
    }
    Ok(None)
}

impl Search<'_> {
    /// Keeps a tuple if its shape is new. Gives the whole way if the other side has that shape.
    fn add(
        &mut self,
        cores: Words,
        side: usize,
        arrival: Option<(usize, Move)>,
        work: &mut Work,
    ) -> Result<Option<Vec<Step>>> {
        let shape = self.matcher.shape(cores, work)?;
        let alike = self.by_key.get(&shape.key).copied();
        for known in std::iter::successors(alike, |&index| self.found[index].alike)
            .map(|index| &self.found[index])
        {
            let Some(symmetry) = self.matcher.symmetry(&shape, &known.shape, work)? else {
                continue;
            };
            if known.side == side {
                return Ok(None);
            }
            let (mut way, back) = (self.way_home(arrival)?, self.way_home(known.arrival)?);
            reverse(&mut way);
            way.try_reserve(1 + back.len())?;
            way.extend([Step::Symmetry(symmetry)].into_iter().chain(back));
            if side == 1 {
                reverse(&mut way);
            }
            return Ok(Some(way));
        }
        work.spend(size_of::<Found>() / 2 + cost::HASH_ENTRY + shape.size())?;
        self.by_key.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        self.by_key.insert(shape.key, self.found.len());
        try_push(&mut self.found, Found { shape, side, arrival, alike })?;
        self.waiting[side] += 1;
        Ok(None)
    }

    /// The steps from a tuple back to the one that its side began with.
    fn way_home(&self, arrival: Option<(usize, Move)>) -> Result<Vec<Step>> {
        let arrivals = std::iter::successors(arrival, |&(before, _)| self.found[before].arrival);
        let mut way = try_vec(arrivals.clone().count())?;
        way.extend(arrivals.map(|(_, step)| Step::Move(step).inverse()));
        Ok(way)
    }
}

fn reverse(way: &mut [Step]) {
    way.reverse();
    way.iter_mut().for_each(|step| *step = step.inverse());
}
