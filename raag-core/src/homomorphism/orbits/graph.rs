//! Whitehead's graph of a generator a, and its minimum cuts.
//!
//! Take the commuting graph less a and its neighbours. A component with one generator gives a node for each
//! of its two letters, and a larger one gives one node for all of its. There are also the nodes a and a⁻¹.
//! Read each word round, without the neighbours of a. A letter x and then y give an edge from x to y⁻¹.
//!
//! A set of nodes that holds a but not a⁻¹ is a move: it puts a after each of its other letters. That changes
//! the length by the number of edges that leave the set, less the number of letters a and a⁻¹.

use super::moves::Move;
use crate::engine::letter::{generator_of, signed};
use crate::homomorphism::automorphisms::{Set, members};
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::memory::work::Work;
use crate::{Group, Result, Words};

/// The nodes a and a⁻¹.
const SOURCE: usize = 0;
const SINK: usize = 1;

/// The generators that some words use.
pub(super) fn support(words: &Words) -> Set {
    let mut is_used = [false; 256];
    words
        .letters()
        .iter()
        .for_each(|&letter| is_used[usize::from(letter.unsigned_abs() as u8)] = true);
    (0..Set::BITS as usize).fold(0, |set, g| set | Set::from(is_used[g + 1]) << g)
}

/// The graph of each generator that some words use. A move by any other would keep their classes or lengthen them.
pub(super) struct Graphs<'a> {
    group: &'a Group,
    cores: &'a Words,
    support: Set,
    left: Set,
    /// The generators that were last read, which in a free group are always the same; and how often each of
    /// their letters came before each other.
    read: Set,
    pairs: Vec<(i32, i32, u32)>,
}

impl<'a> Graphs<'a> {
    pub fn new(group: &'a Group, cores: &'a Words) -> Self {
        let support = support(cores);
        Self { group, cores, support, left: support, read: 0, pairs: Vec::new() }
    }

    pub fn next(&mut self, work: &mut Work) -> Result<Option<Graph>> {
        let Some(a) = members(self.left).next() else { return Ok(None) };
        self.left ^= 1 << a;
        let kept = self.support & !self.group.neighbours(a);
        if kept != self.read {
            work.spend(
                self.cores.len()
                    + self.cores.letters().len() / 8
                    + kept.count_ones().pow(2) as usize,
            )?;
            self.count_pairs(kept)?;
        }
        let mut nodes = try_vec(2 * kept.count_ones() as usize)?;
        nodes.extend([[1 << a, 0], [0, 1 << a]]);
        for component in
            self.group.components_outside_star(a).filter(|component| component & kept != 0)
        {
            match component.count_ones() {
                1 => nodes.extend([[component, 0], [0, component]]),
                _ => nodes.push([component; 2]),
            }
        }
        let mut node_of = [0_u8; 256];
        for (node, &[plain, inverted]) in (0..).zip(&nodes) {
            members(plain).for_each(|g| node_of[g + 1] = node);
            members(inverted).for_each(|g| node_of[255 - g] = node);
        }
        let mut graph = Graph { by: a, room: Buf::zeroed(nodes.len().pow(2))?, nodes, gain: 0 };
        for &(x, y, count) in &self.pairs {
            let [from, to] = [x, -y].map(|letter| usize::from(node_of[usize::from(letter as u8)]));
            *graph.room_mut(from, to) += count;
            *graph.room_mut(to, from) += count;
            graph.gain += if generator_of(x) as usize == a { count } else { 0 };
        }
        graph.push_flow(work)?;
        Ok(Some(graph))
    }

    fn count_pairs(&mut self, kept: Set) -> Result<()> {
        // The letters that are kept are numbered from 1, and all others are 0.
        let letters = Vec::from_iter(
            members(kept).flat_map(|g| [false, true].map(|inverted| signed(g as u32, inverted))),
        );
        let (mut numbers, width) = ([0_u8; 256], letters.len() + 1);
        letters
            .iter()
            .zip(1..=u8::MAX)
            .for_each(|(&letter, number)| numbers[usize::from(letter as u8)] = number);
        let mut counts = Buf::<u32>::zeroed(width * width)?;
        let table = &mut counts[..];
        for core in self.cores.iter() {
            let numbered =
                core.iter().map(|&letter| usize::from(numbers[usize::from(letter as u8)]));
            let mut before = numbered.clone().rfind(|&number| number > 0).unwrap_or(0);
            for number in numbered {
                table[before * width + number] += 1;
                before = if number > 0 { number } else { before };
            }
        }
        self.read = kept;
        self.pairs.clear();
        for (&x, row) in letters.iter().zip(counts.chunks(width).skip(1)) {
            for (&y, &count) in letters.iter().zip(&row[1..]).filter(|&(_, &count)| count > 0) {
                try_push(&mut self.pairs, (x, y, count))?;
            }
        }
        Ok(())
    }
}

/// A graph with a greatest flow from a to a⁻¹. Its minimum cuts are the sets that no edge with room leaves.
pub(super) struct Graph {
    by: usize,
    /// For each node, its generators, and those whose inverses it has.
    nodes: Vec<[Set; 2]>,
    /// How much more can flow from each node to each other.
    room: Buf<u32>,
    /// By how much a minimum cut shortens the words.
    pub gain: u32,
}

/// For each node that a search has reached, the one that it came from.
type Reached = [Option<u8>; 256];

impl Graph {
    fn room_mut(&mut self, from: usize, to: usize) -> &mut u32 {
        &mut self.room[from * self.nodes.len() + to]
    }

    /// Adds a node, and all that it reaches by edges with room; or, `backwards`, all that reach it.
    fn spread(&self, start: usize, backwards: bool, reached: &mut Reached) {
        let (count, mut queue, mut done, mut len) = (self.nodes.len(), [start as u8; 256], 0, 1);
        reached[start] = Some(start as u8);
        while done < len {
            let v = usize::from(queue[done]);
            for (w, from) in reached[..count].iter_mut().enumerate() {
                if from.is_none()
                    && self.room[if backwards { w * count + v } else { v * count + w }] > 0
                {
                    (*from, queue[len], len) = (Some(v as u8), w as u8, len + 1);
                }
            }
            done += 1;
        }
    }

    fn reached_from(&self, start: usize, backwards: bool) -> Reached {
        let mut reached = [None; 256];
        self.spread(start, backwards, &mut reached);
        reached
    }

    /// The steps that one search counts for.
    fn search_steps(&self) -> usize {
        4 + self.room.len() / 16
    }

    /// Edmonds and Karp's method: fill a shortest path with room, until there is none.
    fn push_flow(&mut self, work: &mut Work) -> Result<()> {
        loop {
            work.spend(self.search_steps())?;
            let reached = self.reached_from(SOURCE, false);
            let step_to =
                |w: usize| reached[w].map(|v| (usize::from(v), w)).filter(|_| w != SOURCE);
            let path = std::iter::successors(step_to(SINK), |&(v, _)| step_to(v));
            let Some(flow) = path.clone().map(|(v, w)| *self.room_mut(v, w)).min() else {
                return Ok(());
            };
            for (v, w) in path {
                *self.room_mut(v, w) -= flow;
                *self.room_mut(w, v) += flow;
            }
            self.gain -= flow;
        }
    }

    fn move_of(&self, inside: &Reached) -> Move {
        let sides = self.nodes.iter().zip(inside).skip(2).filter(|(_, from)| from.is_some());
        let followed = sides.fold([0; 2], |all, (side, _)| [all[0] | side[0], all[1] | side[1]]);
        Move { by: self.by, power: 1, followed }
    }

    /// The minimum cut with the fewest nodes.
    pub fn least_cut(&self) -> Move {
        self.move_of(&self.reached_from(SOURCE, false))
    }

    /// Visits each minimum cut that changes some gap, until `visit` gives something.
    pub fn find_in_cuts<T>(
        &self,
        work: &mut Work,
        mut visit: impl FnMut(Move, &mut Work) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        // A part of the graph that a and a⁻¹ have no edges to changes no gap, on either side of the cut.
        let mut outside = self.reached_from(SINK, true);
        let joined = self.joined_to_the_ends();
        (0..self.nodes.len()).filter(|&v| !joined[v]).for_each(|v| outside[v] = Some(0));
        let mut todo = vec![(self.reached_from(SOURCE, false), outside)];
        while let Some((mut inside, outside)) = todo.pop() {
            work.spend(2 * self.search_steps())?;
            if let Some(v) = (0..self.nodes.len()).find(|&v| inside[v].or(outside[v]).is_none()) {
                let mut without = (inside, outside);
                self.spread(v, true, &mut without.1);
                self.spread(v, false, &mut inside);
                todo.try_reserve(2)?;
                todo.extend([(inside, outside), without]);
                continue;
            }
            // With all the other nodes on one side, the move conjugates each word.
            let others =
                || (2..self.nodes.len()).filter(|&v| joined[v]).map(|v| inside[v].is_some());
            if others().any(|is_in| is_in)
                && !others().all(|is_in| is_in)
                && let Some(found) = visit(self.move_of(&inside), work)?
            {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    fn joined_to_the_ends(&self) -> [bool; 256] {
        let (count, mut joined, mut todo) = (self.nodes.len(), [false; 256], vec![SOURCE, SINK]);
        joined[..2].fill(true);
        while let Some(v) = todo.pop() {
            for (w, is_joined) in joined[..count].iter_mut().enumerate() {
                if self.room[v * count + w] | self.room[w * count + v] > 0
                    && !std::mem::replace(is_joined, true)
                {
                    todo.push(w);
                }
            }
        }
        joined
    }
}
