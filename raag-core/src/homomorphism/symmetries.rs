//! Generators of the symmetries of a small graph.
//!
//! Vertices are coloured so that any symmetry keeps the colours. Take a vertex v that shares its
//! colour. The symmetries that fix v are found by giving it a colour of its own, and starting
//! again. It remains to search, for each other w of its colour, for one symmetry that takes v to w.
//!
//! The graphs have at most 127 vertices, which bounds the recursion and each allocation.

use crate::Result;
use crate::engine::graph::Graph;
use crate::memory::mix;
use crate::memory::work::{Task, Work};

pub(super) type Colours = Vec<u64>;
/// The image of each vertex.
type Symmetry = Vec<usize>;

pub(super) fn generators(graph: &Graph, limit: u64) -> Result<Vec<Symmetry>> {
    let work = &mut Work::new(limit, Task::Search("the search for the graph's symmetries"));
    let mut search = Symmetries::new(graph, work);
    let colours = search.first_colours()?;
    search.add_all_that_keep(&colours)?;
    Ok(search.found)
}

pub(super) struct Symmetries<'a> {
    graph: &'a Graph,
    work: &'a mut Work,
    found: Vec<Symmetry>,
    /// For each vertex, one member of its orbit under the symmetries found.
    orbits: Vec<usize>,
}

impl<'a> Symmetries<'a> {
    pub fn new(graph: &'a Graph, work: &'a mut Work) -> Self {
        Self { graph, work, found: Vec::new(), orbits: (0..graph.rank()).collect() }
    }

    /// Colours that every symmetry keeps.
    pub fn first_colours(&mut self) -> Result<Colours> {
        self.refined(
            (0..self.graph.rank()).map(|g| u64::from(self.graph.mask(g).count_ones())).collect(),
        )
    }

    /// A symmetry that takes one colouring to the other. Each must be finer than the first colours.
    pub fn between(&mut self, from: Colours, to: Colours) -> Result<Option<Symmetry>> {
        let (from, to) = (self.refined(from)?, self.refined(to)?);
        self.one_between(&from, &to)
    }

    fn add_all_that_keep(&mut self, colours: &Colours) -> Result<()> {
        let Some(v) = sharing_vertex(colours) else { return Ok(()) };
        let fixed = self.singled_out(colours, v)?;
        self.add_all_that_keep(&fixed)?;
        for w in (0..colours.len()).filter(|&w| colours[w] == colours[v]) {
            if self.orbits[w] == self.orbits[v] {
                continue;
            }
            let moved = self.singled_out(colours, w)?;
            if let Some(symmetry) = self.one_between(&fixed, &moved)? {
                for (g, &image) in symmetry.iter().enumerate() {
                    let (old, new) = (self.orbits[image], self.orbits[g]);
                    self.orbits
                        .iter_mut()
                        .filter(|orbit| **orbit == old)
                        .for_each(|orbit| *orbit = new);
                }
                self.found.push(symmetry);
            }
        }
        Ok(())
    }

    /// The same, for colourings that are refined.
    fn one_between(&mut self, from: &Colours, to: &Colours) -> Result<Option<Symmetry>> {
        let mut guess = vec![0; from.len()];
        for (g, h) in by_colour(from).into_iter().zip(by_colour(to)) {
            if from[g] != to[h] {
                return Ok(None);
            }
            guess[g] = h;
        }
        let blocks = |g: usize, h: usize| self.graph.row(g).blocks(h);
        if (0..from.len()).all(|g| (0..g).all(|h| blocks(g, h) == blocks(guess[g], guess[h]))) {
            return Ok(Some(guess));
        }
        let Some(v) = sharing_vertex(from) else { return Ok(None) };
        let fixed = self.singled_out(from, v)?;
        for w in (0..to.len()).filter(|&w| to[w] == from[v]) {
            let moved = self.singled_out(to, w)?;
            if let Some(symmetry) = self.one_between(&fixed, &moved)? {
                return Ok(Some(symmetry));
            }
        }
        Ok(None)
    }

    fn singled_out(&mut self, colours: &Colours, v: usize) -> Result<Colours> {
        let mut colours = colours.clone();
        colours[v] = mix(!colours[v]);
        self.refined(colours)
    }

    /// Tells vertices apart by the colours of their partners, for as long as that helps.
    fn refined(&mut self, colours: Colours) -> Result<Colours> {
        // Each vertex is sorted twice, and adds up its partners.
        self.work.spend(colours.len() * (8 + self.graph.mean_list_len() / 4))?;
        let around = |g: usize| {
            self.graph
                .list(g)
                .1
                .iter()
                .map(|&h| mix(colours[h as usize]))
                .fold(0, u64::wrapping_add)
        };
        let finer: Colours = (0..colours.len()).map(|g| mix(colours[g] ^ mix(around(g)))).collect();
        if class_count(&finer) > class_count(&colours) { self.refined(finer) } else { Ok(finer) }
    }
}

pub(super) fn class_count(colours: &Colours) -> usize {
    by_colour(colours).chunk_by(|&g, &h| colours[g] == colours[h]).count()
}

pub(super) fn by_colour(colours: &Colours) -> Vec<usize> {
    let mut vertices: Vec<usize> = (0..colours.len()).collect();
    vertices.sort_by_key(|&g| colours[g]);
    vertices
}

/// The first vertex that shares its colour, unless more than a few share another. Fixing a vertex of a
/// large class tells most others apart. In a projective plane, fixing the points of one line does not.
pub(super) fn sharing_vertex(colours: &Colours) -> Option<usize> {
    const FEW: usize = 8;
    let sharers = |g: usize| colours.iter().filter(|&&colour| colour == colours[g]).count();
    let shared = (0..colours.len()).map(|g| (g, sharers(g))).filter(|&(_, count)| count > 1);
    shared.min_by_key(|&(_, count)| std::cmp::Reverse(count.max(FEW))).map(|(g, _)| g)
}
