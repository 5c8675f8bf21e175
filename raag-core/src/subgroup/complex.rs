//! A subgroup's finished complex, as a table of edges.

use super::letters::{Code, Letters, NONE};
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::memory::work::{Task, Work};
use crate::{Group, Result};

/// A vertex, as the index in the table at which its row starts. That saves a multiplication for
/// each letter that is read.
pub(super) type Vertex = u32;

pub(super) const BASE: Vertex = 0;

/// Vertices are numbered breadth first from the base, so equal subgroups have equal tables.
pub(super) struct Complex {
    pub letters: Letters,
    /// Where each letter leads from each vertex.
    pub next: Vec<Vertex>,
    /// The letter by which each vertex was first reached. These edges form a spanning tree.
    arrivals: Vec<Code>,
}

impl Complex {
    /// The component of the point `start` in any graph whose points are small numbers.
    pub fn explore(
        letters: Letters,
        start: u32,
        mut step: impl FnMut(&Letters, u32, Code) -> Result<Option<u32>>,
    ) -> Result<Self> {
        let width = letters.count();
        let (mut points, mut arrivals, mut next) = (vec![start], vec![NONE], Vec::new());
        let mut vertices = Vec::new();
        *slot(&mut vertices, start)? = BASE;
        let mut done = 0;
        while let Some(&point) = points.get(done) {
            next.try_reserve(width as usize)?;
            for x in 0..width {
                let Some(neighbour) = step(&letters, point, x)? else {
                    next.push(NONE);
                    continue;
                };
                let vertex = slot(&mut vertices, neighbour)?;
                if *vertex == NONE {
                    *vertex = row(points.len(), width)?;
                    try_push(&mut points, neighbour)?;
                    try_push(&mut arrivals, x)?;
                }
                next.push(*vertex);
            }
            done += 1;
        }
        Ok(Self { letters, next, arrivals })
    }

    /// The same complex on just the generators that its edges have, as a subgroup's must be.
    pub fn without_unused_letters(self, group: &Group) -> Result<Self> {
        let mut is_used = Buf::<u8>::zeroed(self.letters.support.len())?;
        self.edges().for_each(|(_, x, _)| is_used[x as usize / 2] = 1);
        if !is_used.contains(&0) {
            return Ok(self);
        }
        let mut support = try_vec(is_used.len())?;
        let used = self.letters.support.iter().zip(is_used.iter()).filter(|(_, used)| **used == 1);
        support.extend(used.map(|(&g, _)| g));
        // These letters are fewer than some that have been paid for.
        let letters = Letters::new(group, support, &mut Work::new(u64::MAX, Task::Folding))?;
        let width = self.letters.count();
        Self::explore(letters, 0, |letters, point, x| {
            let own = self.letters.code(letters.letter(x));
            Ok(own.and_then(|x| self.step(point * width, x)).map(|w| self.number(w) as u32))
        })
    }

    pub fn vertex_count(&self) -> usize {
        self.arrivals.len()
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + Clone {
        (0..self.vertex_count() as u32).map(|number| number * self.letters.count())
    }

    /// A vertex's place in the numbering.
    pub fn number(&self, v: Vertex) -> usize {
        (v / self.letters.count().max(1)) as usize
    }

    #[inline]
    pub fn step(&self, v: Vertex, x: Code) -> Option<Vertex> {
        Some(self.next[v as usize + x as usize]).filter(|&w| w != NONE)
    }

    /// The letters that leave a vertex, in order, and where they lead.
    pub fn leaving(&self, v: Vertex) -> impl Iterator<Item = (Code, Vertex)> {
        (0..self.letters.count()).filter_map(move |x| Some((x, self.step(v, x)?)))
    }

    /// A number below [`slot_count`](Self::slot_count) for a letter that leaves a vertex.
    pub fn slot(&self, v: Vertex, x: Code) -> usize {
        (v + x) as usize
    }

    pub fn slot_count(&self) -> usize {
        self.next.len()
    }

    /// Where each vertex goes under the map into `other` that keeps the base and the letters. There
    /// is one exactly when this subgroup lies in that one.
    pub fn map_into(&self, other: &Self) -> Result<Option<Vec<Vertex>>> {
        let mut images = try_vec(self.vertex_count())?;
        images.resize(self.vertex_count(), NONE);
        images[0] = BASE;
        for v in self.vertices() {
            for (x, w) in self.leaving(v) {
                let (start, end) = (images[self.number(v)], &mut images[self.number(w)]);
                match other.read_some(start, &[self.letters.letter(x)]) {
                    (image, []) if [NONE, image].contains(end) => *end = image,
                    _ => return Ok(None),
                }
            }
        }
        Ok(Some(images))
    }

    /// Each edge once, with a generator rather than an inverse as its letter.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Code, Vertex)> {
        let positive = (0..self.letters.count()).step_by(2);
        self.vertices()
            .flat_map(move |v| positive.clone().filter_map(move |x| Some((v, x, self.step(v, x)?))))
    }

    /// The squares that have this edge as a side, each as the path x·y·x⁻¹·y⁻¹ round it.
    pub fn squares_at(&self, v: Vertex, x: Code) -> impl Iterator<Item = [(Vertex, Code); 4]> {
        self.letters.partners(x).iter().filter_map(move |&y| {
            let (after_y, after_x) = (self.step(v, y)?, self.step(v, x)?);
            Some([(v, x), (after_x, y), (self.step(after_x, y)?, x ^ 1), (after_y, y ^ 1)])
        })
    }

    /// Each square once: at the corner that two generators leave, starting with the lesser.
    pub fn squares(&self) -> impl Iterator<Item = [(Vertex, Code); 4]> {
        let all = self.edges().flat_map(|(v, x, _)| self.squares_at(v, x));
        all.filter(|[(_, x), (_, y), ..]| y % 2 == 0 && x < y)
    }

    /// Whether each of its letters leaves every vertex.
    pub fn is_full(&self) -> bool {
        !self.next.contains(&NONE)
    }

    /// Reads as much of a word as can be read. Gives the vertex reached, and the rest.
    pub fn read_some<'w>(&self, mut v: Vertex, word: &'w [i32]) -> (Vertex, &'w [i32]) {
        for (index, &letter) in word.iter().enumerate() {
            match self.letters.code(letter).and_then(|x| self.step(v, x)) {
                Some(w) => v = w,
                None => return (v, &word[index..]),
            }
        }
        (v, &[])
    }

    /// Where a whole word leads, as one of many readings that `work` limits.
    pub fn read(&self, v: Vertex, word: &[i32], work: &mut Work) -> Result<Option<Vertex>> {
        let (end, rest) = self.read_some(v, word);
        // Edges in a row are read about twice as fast as others.
        work.spend(1 + (word.len() - rest.len()) / 2)?;
        Ok(rest.is_empty().then_some(end))
    }

    pub fn is_in_tree(&self, v: Vertex, x: Code, w: Vertex) -> bool {
        self.arrivals[self.number(w)] == x || self.arrivals[self.number(v)] == x ^ 1
    }

    /// The vertex before `v` in the tree, and the letter that leads back to it.
    pub fn parent(&self, v: Vertex) -> Option<(Vertex, Code)> {
        let back = Some(self.arrivals[self.number(v)]).filter(|&x| x != NONE)? ^ 1;
        Some((self.step(v, back)?, back))
    }

    /// The word that leads through the tree from `v` to the base.
    pub fn way_home(&self, v: Vertex) -> Result<Vec<i32>> {
        let mut word = try_vec(0)?;
        for (_, back) in std::iter::successors(self.parent(v), |&(v, _)| self.parent(v)) {
            try_push(&mut word, self.letters.letter(back))?;
        }
        Ok(word)
    }
}

/// The start of a row, which must fit 32 bits with the rest of the row.
pub(super) fn row(number: usize, width: u32) -> Result<Vertex> {
    crate::Error::check_answer(
        (number as u64 + 1) * u64::from(width),
        "entries in its table of edges",
    )?;
    Ok(number as u32 * width)
}

fn slot(vertices: &mut Vec<Vertex>, point: u32) -> Result<&mut Vertex> {
    let point = point as usize;
    if point >= vertices.len() {
        vertices.try_reserve(point + 1 - vertices.len())?;
        vertices.resize(point + 1, NONE);
    }
    Ok(&mut vertices[point])
}
