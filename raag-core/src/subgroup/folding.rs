//! Builds a subgroup's complex.
//!
//! Start with a loop for each generator. *Fold*: where one letter leaves a vertex twice, merge the
//! two ends. *Fill*: where commuting letters x and y leave v, make v·x·y and v·y·x exist and agree.
//! For ⟨a², b⟩ in ℤ², the loops give two vertices; a and b leave the base, so filling puts a loop b
//! at the other vertex too, and that is all.
//!
//! Where a generator of order n leaves a vertex, its cycle of n edges is closed there too.
//!
//! Squares that need no new vertex are closed first, and the others in the order found. This ends
//! exactly when the subgroup is convex.
//!
//! To write members in the given generators, think of each vertex v as a group element. An edge x
//! from v to w then has the [`Label`] λ with v·x = λ·w. Without labels, every λ is [`ONE`].

use std::collections::VecDeque;
use std::iter::repeat_n;

use hashbrown::HashSet;

use super::complex::{BASE, Complex, Vertex};
use super::labels::{Label, Labels, ONE};
use super::letters::{Code, Letters};
use super::rows::Rows;
use crate::Result;
use crate::memory::buffer::try_push;
use crate::memory::interrupt;
use crate::memory::work::{Work, cost};

/// The steps that looking at a corner counts for: it reads four rows, anywhere in memory.
const CORNER_STEPS: usize = 2;

/// The steps that an edge in a queue counts for: it takes 8 bytes.
const EDGE_STEPS: usize = 2;

pub(super) struct Folding {
    letters: Letters,
    /// For each vertex: where each letter leads, and last the vertex that it was merged into. An entry
    /// may name a vertex that has since been merged. The label of a merger of v into w has v = λ·w.
    rows: Rows,
    /// Room for the letters that leave one vertex.
    columns: Vec<Code>,
    pub labels: Labels,
    /// The v, λ and w with v = λ·w that are still to be merged.
    mergers: Vec<(Vertex, Label, Vertex)>,
    /// Edges whose corners have not been looked at.
    fresh: Vec<(Vertex, Code)>,
    /// Edges with a corner that needs a new vertex.
    open: VecDeque<(Vertex, Code)>,
    /// Vertices and generators above order 2 whose cycle is closed, so that no edge of it walks round again.
    cycles: HashSet<(Vertex, Code)>,
    pub work: Work,
}

impl Folding {
    /// Just the base, for about so many vertices and edges. With a number of `generators`, labels are kept.
    ///
    /// Laying out that many does not count against the limit.
    pub fn new(
        letters: Letters,
        size: (usize, usize),
        generators: Option<usize>,
        work: Work,
    ) -> Result<Self> {
        let rows = Rows::new(&letters, size, generators.is_some());
        let mut folding = Self {
            work: work.allowing(rows.steps_per_vertex().saturating_mul(size.0 + 1)),
            letters,
            rows,
            columns: Vec::new(),
            labels: Labels::new(generators.unwrap_or(0)),
            mergers: Vec::new(),
            fresh: Vec::new(),
            open: VecDeque::new(),
            cycles: HashSet::new(),
        };
        folding.new_vertex()?;
        Ok(folding)
    }

    /// Goes on from a finished complex, whose letters are among `letters`, to add about `more` letters.
    pub fn resume(complex: &Complex, letters: Letters, more: usize, work: Work) -> Result<Self> {
        let size = (complex.vertex_count() + more, complex.edges().count() + more);
        let mut folding =
            Self::new(letters, size, None, work.allowing(2 * cost::HASH_ENTRY * size.1))?;
        (1..complex.vertex_count()).try_for_each(|_| folding.new_vertex().map(drop))?;
        for (v, x, w) in complex.edges() {
            let [v, w] = [v, w].map(|vertex| complex.number(vertex) as u32 * folding.rows.stride());
            let x = folding.code(complex.letters.letter(x));
            folding.set(v, x, (ONE, w))?;
            folding.set(w, x ^ 1, (ONE, v))?;
        }
        Ok(folding)
    }

    /// The steps that laying out so many letters takes.
    pub fn steps_for(&self, letters: usize) -> usize {
        self.rows.steps_per_vertex().saturating_mul(letters)
    }

    fn code(&self, letter: i32) -> Code {
        self.letters.code(letter).expect("the letters were made for these words")
    }

    pub fn new_vertex(&mut self) -> Result<Vertex> {
        self.rows.add(&mut self.work)
    }

    #[inline(always)]
    fn entry(&self, v: Vertex, column: u32) -> Option<(Label, Vertex)> {
        self.rows.get(v, column)
    }

    #[inline]
    fn set(&mut self, v: Vertex, column: u32, entry: (Label, Vertex)) -> Result<()> {
        self.rows.set(v, column, entry, &mut self.work)
    }

    #[inline]
    fn product<const N: usize>(&mut self, factors: [Label; N]) -> Result<Label> {
        self.labels.product(factors, &mut self.work)
    }

    #[inline(always)]
    fn is_merged(&self, v: Vertex) -> bool {
        self.entry(v, self.letters.count()).is_some()
    }

    /// The λ and the unmerged w with v = λ·w.
    #[inline(always)]
    fn survivor(&mut self, v: Vertex) -> Result<(Label, Vertex)> {
        if self.is_merged(v) { self.follow_mergers(v) } else { Ok((ONE, v)) }
    }

    /// The same for a merged v. Halves the way there for the next time.
    fn follow_mergers(&mut self, mut v: Vertex) -> Result<(Label, Vertex)> {
        let (merged_into, mut total) = (self.letters.count(), ONE);
        while let Some((mut label, mut w)) = self.entry(v, merged_into) {
            if let Some((further, beyond)) = self.entry(w, merged_into) {
                (label, w) = (self.product([label, further])?, beyond);
                self.set(v, merged_into, (label, w))?;
            }
            (total, v) = (self.product([total, label])?, w);
        }
        Ok((total, v))
    }

    /// The λ and the unmerged w with v·x = λ·w, if x leaves the unmerged vertex v.
    #[inline(always)]
    fn step(&mut self, v: Vertex, x: Code) -> Result<Option<(Label, Vertex)>> {
        match self.entry(v, x) {
            Some(stale) if self.is_merged(stale.1) => self.renew(v, x, stale).map(Some),
            entry => Ok(entry),
        }
    }

    /// Rewrites an entry that names a merged vertex.
    fn renew(
        &mut self,
        v: Vertex,
        x: Code,
        (label, w): (Label, Vertex),
    ) -> Result<(Label, Vertex)> {
        let (further, w) = self.follow_mergers(w)?;
        let entry = (self.product([label, further])?, w);
        self.set(v, x, entry).map(|()| entry)
    }

    /// Reads letters for as long as they can be read. Gives their number, and the λ and w with
    /// v·letters = λ·w.
    fn trace(
        &mut self,
        v: Vertex,
        letters: impl Iterator<Item = i32>,
    ) -> Result<(usize, Label, Vertex)> {
        let (mut count, (mut total, mut v)) = (0, self.survivor(v)?);
        for letter in letters {
            let Some((label, w)) = self.step(v, self.code(letter))? else { break };
            (count, total, v) = (count + 1, self.product([total, label])?, w);
        }
        self.work.spend(count)?;
        Ok((count, total, v))
    }

    /// Whether a word reads a loop at the base already.
    pub fn has_loop(&mut self, word: &[i32]) -> Result<bool> {
        let (read, _, end) = self.trace(BASE, word.iter().copied())?;
        Ok(read == word.len() && end == BASE)
    }

    /// Adds a path with from·word = label·to, where the word is reduced. Only the part that cannot
    /// be read from either end is new.
    pub fn add_path(&mut self, from: Vertex, word: &[i32], label: Label, to: Vertex) -> Result<()> {
        self.lay_path(from, word.iter().copied(), label, to)?;
        self.close_without_new_vertices()
    }

    fn lay_path(
        &mut self,
        from: Vertex,
        word: impl DoubleEndedIterator<Item = i32> + ExactSizeIterator + Clone,
        label: Label,
        to: Vertex,
    ) -> Result<()> {
        let (read, before, mut v) = self.trace(from, word.clone())?;
        let left = word.len() - read;
        let (unread, after, end) = self.trace(to, word.clone().rev().take(left).map(|x| -x))?;
        let label = self.product([-before, label, after])?;
        let mut middle = word.skip(read).take(left - unread);
        let Some(last) = middle.next_back() else { return self.merge(v, label, end) };
        for letter in middle {
            let w = self.new_vertex()?;
            self.join(v, self.code(letter), ONE, w)?;
            v = w;
        }
        self.join(v, self.code(last), label, end)
    }

    /// Makes v·xⁿ = v, if the generator x has order n, and says whether that now holds.
    fn close_cycle(&mut self, mut v: Vertex, x: Code, may_grow: bool) -> Result<bool> {
        let (order, letter) = (self.letters.order(x), self.letters.letter(x));
        if order == 2 {
            return self.lay_path(v, repeat_n(letter, 2), ONE, v).map(|()| true);
        }
        if self.cycles.contains(&(v, x)) {
            return Ok(true);
        }
        if !may_grow {
            return Ok(false);
        }
        // The order may be huge and the cycle short. Then each round shortens it, as in Euclid's algorithm.
        let length = loop {
            (_, v) = self.survivor(v)?;
            match self.way_round(v, x, order)? {
                Some((length, _)) if order % length == 0 => break length,
                Some((length, label)) => {
                    let label = self.labels.power(label, order / length, &mut self.work)?;
                    self.lay_path(v, repeat_n(-letter, order % length), label, v)?;
                }
                None => self.lay_path(v, repeat_n(letter, order), ONE, v)?,
            }
        };
        for _ in 0..length {
            self.work.spend(cost::HASH_ENTRY)?;
            self.cycles.try_reserve(1).map_err(|_| crate::Error::OutOfMemory)?;
            self.cycles.insert((v, x));
            v = self.step(v, x)?.map_or(v, |(_, w)| w);
        }
        Ok(true)
    }

    /// The least k up to `most`, and the λ, with v·xᵏ = λ·v, if the edges for that are there.
    fn way_round(&mut self, v: Vertex, x: Code, most: usize) -> Result<Option<(usize, Label)>> {
        let (mut total, mut w) = (ONE, v);
        for length in 1..=most {
            self.work.spend(1)?;
            let Some((label, next)) = self.step(w, x)? else { break };
            (total, w) = (self.product([total, label])?, next);
            if w == v {
                return Ok(Some((length, total)));
            }
        }
        Ok(None)
    }

    /// Makes v·x = label·w, for unmerged v and w: by a new edge, or by folding.
    fn join(&mut self, v: Vertex, x: Code, label: Label, w: Vertex) -> Result<()> {
        if let Some((known, end)) = self.step(v, x)? {
            let label = self.product([-known, label])?;
            return self.merge(end, label, w);
        }
        if let Some((known, start)) = self.step(w, x ^ 1)? {
            let label = self.product([label, known])?;
            return self.merge(v, label, start);
        }
        self.set(v, x, (label, w))?;
        self.set(w, x ^ 1, (-label, v))?;
        self.note_fresh(v, x)
    }

    fn note_fresh(&mut self, v: Vertex, x: Code) -> Result<()> {
        if !self.letters.partners(x).is_empty() || self.letters.order(x) > 0 {
            self.work.spend(EDGE_STEPS)?;
            try_push(&mut self.fresh, (v, x))?;
        }
        Ok(())
    }

    /// Makes v = label·w, and folds all that follows. The older vertex survives, so the base does.
    fn merge(&mut self, v: Vertex, label: Label, w: Vertex) -> Result<()> {
        try_push(&mut self.mergers, (v, label, w))?;
        while let Some((v, label, w)) = self.mergers.pop() {
            let ((to_v, v), (to_w, w)) = (self.survivor(v)?, self.survivor(w)?);
            if v == w {
                continue;
            }
            let label = self.product([-to_v, label, to_w])?;
            let (gone, label, kept) = if v > w { (v, label, w) } else { (w, -label, v) };
            self.rows.list(gone, &mut self.columns)?;
            self.set(gone, self.letters.count(), (label, kept))?;
            for index in 0..self.columns.len() {
                let x = self.columns[index];
                let Some((old, end)) = self.entry(gone, x) else { continue };
                let moved = self.product([-label, old])?;
                if let Some((known, other)) = self.entry(kept, x) {
                    let label = self.product([-known, moved])?;
                    self.work.spend(cost::LIST_ITEM)?;
                    try_push(&mut self.mergers, (other, label, end))?;
                } else {
                    self.set(kept, x, (moved, end))?;
                    self.note_fresh(kept, x)?;
                }
            }
        }
        Ok(())
    }

    fn close_without_new_vertices(&mut self) -> Result<()> {
        while let Some((v, x)) = self.fresh.pop() {
            if !self.close_corners(v, x, false)? {
                self.open.try_reserve(1)?;
                self.open.push_back((v, x));
            }
        }
        Ok(())
    }

    /// Fills every square.
    pub fn fill(&mut self) -> Result<()> {
        while let Some((v, x)) = self.open.pop_front() {
            self.close_corners(v, x, true)?;
            self.close_without_new_vertices()?;
        }
        Ok(())
    }

    /// Closes the cycle of an edge and the corners at both its ends, and says whether all are closed.
    fn close_corners(&mut self, v: Vertex, x: Code, may_grow: bool) -> Result<bool> {
        let (_, v) = self.survivor(v)?;
        let Some((_, w)) = self.step(v, x)? else { return Ok(true) };
        let count = self.letters.partners(x).len();
        let mut all_closed = self.letters.order(x) == 0 || self.close_cycle(v, x & !1, may_grow)?;
        // Most partners do not leave the vertex, which one look at its row shows.
        self.work.spend(1 + count / 4)?;
        for (mut v, x) in [(v, x), (w, x ^ 1)] {
            for index in 0..count {
                (_, v) = self.survivor(v)?;
                all_closed &= self.close_corner(v, x, self.letters.partners(x)[index], may_grow)?;
            }
        }
        Ok(all_closed)
    }

    /// If x and y both leave v, makes v·x·y and v·y·x agree. Says whether they now do.
    #[inline]
    fn close_corner(&mut self, v: Vertex, x: Code, y: Code, may_grow: bool) -> Result<bool> {
        let Some((by_y, after_y)) = self.step(v, y)? else { return Ok(true) };
        let Some((by_x, after_x)) = self.step(v, x)? else { return Ok(true) };
        self.work.spend(CORNER_STEPS)?;
        match (self.step(after_x, y)?, self.step(after_y, x)?) {
            (Some((_, one)), Some((_, other))) if one == other => {}
            (Some((label, far)), _) => {
                let label = self.product([-by_y, by_x, label])?;
                self.join(after_y, x, label, far)?;
            }
            (None, Some((label, far))) => {
                let label = self.product([-by_x, by_y, label])?;
                self.join(after_x, y, label, far)?;
            }
            (None, None) if may_grow => {
                let (far, label) = (self.new_vertex()?, self.product([-by_y, by_x])?);
                self.join(after_x, y, ONE, far)?;
                self.join(after_y, x, label, far)?;
            }
            (None, None) => return Ok(false),
        }
        Ok(true)
    }

    /// Makes every entry name an unmerged vertex.
    pub fn tidy(&mut self) -> Result<()> {
        (self.mergers, self.fresh, self.open, self.cycles) = Default::default();
        if !self.rows.vertices().any(|v| self.is_merged(v)) {
            return Ok(());
        }
        for v in self.rows.vertices() {
            if !self.is_merged(v) {
                self.rows.list(v, &mut self.columns)?;
                interrupt::after(self.columns.len())?;
                (0..self.columns.len())
                    .try_for_each(|index| self.step(v, self.columns[index]).map(drop))?;
            }
        }
        Ok(())
    }

    /// After [`tidy`](Self::tidy), the labels along a reduced word, if it reads a loop at the base.
    pub fn labels_along(&self, word: &[i32]) -> Result<Option<Vec<Label>>> {
        let (mut labels, mut v) = (Vec::new(), BASE);
        for &letter in word {
            let Some((label, w)) = self.letters.code(letter).and_then(|x| self.entry(v, x)) else {
                return Ok(None);
            };
            if label != ONE {
                try_push(&mut labels, label)?;
            }
            v = w;
        }
        Ok((v == BASE).then_some(labels))
    }

    pub fn into_complex(mut self) -> Result<Complex> {
        self.tidy()?;
        let Self { letters, rows, mut columns, .. } = self;
        Complex::explore(letters, 0, |_, point, leaving| {
            let v = point * rows.stride();
            rows.list(v, &mut columns)?;
            leaving.try_reserve(columns.len())?;
            leaving.extend(
                columns.iter().filter_map(|&x| Some((x, rows.get(v, x)?.1 / rows.stride()))),
            );
            Ok(())
        })
    }
}
