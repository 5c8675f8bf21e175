//! A subgroup's finished complex, as a table of edges.

use super::letters::{Code, Letters, NONE};
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::memory::interrupt;
use crate::memory::work::Work;
use crate::{Group, Result};

/// A vertex, as its number times the table's `stride`. In a table of full rows that is where its row
/// starts, which saves a multiplication for each letter that is read.
pub(super) type Vertex = u32;

pub(super) const BASE: Vertex = 0;

/// Whether a table with a column for each letter has few enough empty entries, given the number of full
/// ones. It always has on up to 8 generators.
pub(super) fn suits_full_rows(vertices: usize, letters: &Letters, entries: usize) -> bool {
    vertices.saturating_mul(letters.count() as usize) <= entries.saturating_mul(8) + 1024
}

/// Vertices are numbered breadth first from the base, so equal subgroups have equal tables.
pub(super) struct Complex {
    pub letters: Letters,
    pub table: Table,
    /// The letter by which each vertex was first reached. These edges form a spanning tree.
    arrivals: Vec<Code>,
}

/// Where each letter leads from each vertex. Either each row is full, with `NONE` for a letter that
/// does not leave; or it has only those that do, and then `codes` and `starts` are not empty.
#[derive(Default, PartialEq, Eq, Hash)]
pub(super) struct Table {
    next: Vec<Vertex>,
    stride: u32,
    /// The letter of each entry. They are in order within a row.
    codes: Vec<Code>,
    /// Where each row starts, and then where the last ends.
    starts: Vec<u32>,
}

impl Table {
    fn with_full_rows(self, width: u32) -> Result<Self> {
        let size = row(self.starts.len() - 2, width)? + width;
        let mut next = try_vec(size as usize)?;
        next.resize(size as usize, NONE);
        for (number, ends) in self.starts.windows(2).enumerate() {
            for slot in ends[0] as usize..ends[1] as usize {
                next[number * width as usize + self.codes[slot] as usize] = self.next[slot] * width;
            }
        }
        Ok(Self { next, stride: width, ..Self::default() })
    }
}

impl Complex {
    /// The component of the point `start` in any graph whose points are small numbers. `list` puts in an
    /// empty vector the letters that leave a point, in order, and where they lead.
    pub fn explore(
        letters: Letters,
        start: u32,
        mut list: impl FnMut(&Letters, u32, &mut Vec<(Code, u32)>) -> Result<()>,
    ) -> Result<Self> {
        let (mut points, mut arrivals) = (vec![start], vec![NONE]);
        let mut table = Table { stride: 1, starts: vec![0], ..Table::default() };
        let (mut numbers, mut leaving) = (Vec::new(), Vec::new());
        *entry(&mut numbers, start)? = BASE;
        while let Some(&point) = points.get(table.starts.len() - 1) {
            leaving.clear();
            list(&letters, point, &mut leaving)?;
            interrupt::after(1 + leaving.len())?;
            table.next.try_reserve(leaving.len())?;
            table.codes.try_reserve(leaving.len())?;
            for &(x, neighbour) in &leaving {
                let number = entry(&mut numbers, neighbour)?;
                if *number == NONE {
                    *number = points.len() as u32;
                    try_push(&mut points, neighbour)?;
                    try_push(&mut arrivals, x)?;
                }
                table.next.push(*number);
                table.codes.push(x);
            }
            try_push(&mut table.starts, row(table.next.len(), 1)?)?;
        }
        drop((numbers, points));
        if letters.count() > 0 && suits_full_rows(arrivals.len(), &letters, table.next.len()) {
            table = table.with_full_rows(letters.count())?;
        }
        Ok(Self { letters, table, arrivals })
    }

    /// The component of `base` among the vertices that are kept, on just the generators that their
    /// edges have, as a subgroup's complex must be.
    pub fn part(
        &self,
        group: &Group,
        base: Vertex,
        is_kept: impl Fn(Vertex) -> bool,
    ) -> Result<Self> {
        let mut is_used = Buf::<u8>::zeroed(self.letters.support.len())?;
        for (_, x, _) in self.edges().filter(|&(v, _, w)| is_kept(v) && is_kept(w)) {
            is_used[x as usize / 2] = 1;
        }
        let mut support = try_vec(is_used.len())?;
        let used = self.letters.support.iter().zip(is_used.iter()).filter(|(_, used)| **used == 1);
        support.extend(used.map(|(&g, _)| g));
        let letters = Letters::new(group, support, &mut Work::unlimited())?;
        Self::explore(letters, self.number(base) as u32, |letters, point, leaving| {
            for (x, w) in self.leaving(self.vertex(point as usize)).filter(|&(_, w)| is_kept(w)) {
                let x = letters.code(self.letters.letter(x)).expect("its generator is used");
                try_push(leaving, (x, self.number(w) as u32))?;
            }
            Ok(())
        })
    }

    pub fn vertex_count(&self) -> usize {
        self.arrivals.len()
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + Clone {
        (0..self.vertex_count()).map(|number| self.vertex(number))
    }

    pub fn vertex(&self, number: usize) -> Vertex {
        number as u32 * self.table.stride
    }

    /// A vertex's place in the numbering.
    pub fn number(&self, v: Vertex) -> usize {
        (v / self.table.stride) as usize
    }

    fn has_full_rows(&self) -> bool {
        self.table.starts.is_empty()
    }

    fn slots(&self, v: Vertex) -> std::ops::Range<usize> {
        let (Table { starts, stride, .. }, v) = (&self.table, v as usize);
        if self.has_full_rows() {
            v..v + *stride as usize
        } else {
            starts[v] as usize..starts[v + 1] as usize
        }
    }

    /// A number below [`slot_count`](Self::slot_count) for a letter that leaves a vertex.
    #[inline]
    pub fn slot(&self, v: Vertex, x: Code) -> usize {
        if self.has_full_rows() {
            return v as usize + x as usize;
        }
        let slots = self.slots(v);
        slots.start + self.table.codes[slots].partition_point(|&code| code < x)
    }

    pub fn slot_count(&self) -> usize {
        self.table.next.len()
    }

    #[inline]
    pub fn step(&self, v: Vertex, x: Code) -> Option<Vertex> {
        if self.has_full_rows() {
            return self.step_in_full_row(v, x);
        }
        let slot = self.slot(v, x);
        (slot < self.slots(v).end && self.table.codes[slot] == x).then(|| self.table.next[slot])
    }

    #[inline(always)]
    fn step_in_full_row(&self, v: Vertex, x: Code) -> Option<Vertex> {
        let w = self.table.next[v as usize + x as usize];
        (w != NONE).then_some(w)
    }

    /// The letters that leave a vertex, in order, and where they lead.
    pub fn leaving(&self, v: Vertex) -> impl Iterator<Item = (Code, Vertex)> {
        let code = move |slot: usize| {
            self.table.codes.get(slot).copied().unwrap_or_else(|| slot as u32 - v)
        };
        self.slots(v)
            .map(move |slot| (code(slot), self.table.next[slot]))
            .filter(|&(_, w)| w != NONE)
    }

    /// Where each vertex goes under the map into `other` that keeps the base and the letters. There
    /// is one exactly when this subgroup lies in that one.
    pub fn map_into(&self, other: &Self) -> Result<Option<Vec<Vertex>>> {
        let mut images = try_vec(self.vertex_count())?;
        images.resize(self.vertex_count(), NONE);
        images[0] = BASE;
        for v in self.vertices() {
            interrupt::after(self.slots(v).len())?;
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
        let positive = |v| self.leaving(v).filter(|(x, _)| x % 2 == 0).map(move |(x, w)| (v, x, w));
        self.vertices().flat_map(positive)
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
        self.slot_count() == self.vertex_count() * self.letters.count() as usize
            && !self.table.next.contains(&NONE)
    }

    /// Reads as much of a word as can be read. Gives the vertex reached, and the rest.
    pub fn read_some<'w>(&self, v: Vertex, word: &'w [i32]) -> (Vertex, &'w [i32]) {
        // Each kind of table gets a loop of its own.
        if self.has_full_rows() {
            self.read_by(v, word, |v, x| self.step_in_full_row(v, x))
        } else {
            self.read_by(v, word, |v, x| self.step(v, x))
        }
    }

    #[inline(always)]
    fn read_by<'w>(
        &self,
        mut v: Vertex,
        word: &'w [i32],
        step: impl Fn(Vertex, Code) -> Option<Vertex>,
    ) -> (Vertex, &'w [i32]) {
        for (index, &letter) in word.iter().enumerate() {
            match self.letters.code(letter).and_then(|x| step(v, x)) {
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

    /// The word that leads through the tree from the base to `v`.
    pub fn way_to(&self, v: Vertex) -> Result<Vec<i32>> {
        crate::words::inverted(&self.way_home(v)?)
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

fn entry(vertices: &mut Vec<Vertex>, point: u32) -> Result<&mut Vertex> {
    let point = point as usize;
    if point >= vertices.len() {
        vertices.try_reserve(point + 1 - vertices.len())?;
        vertices.resize(point + 1, NONE);
    }
    Ok(&mut vertices[point])
}
