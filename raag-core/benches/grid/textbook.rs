//! The paper's algorithm as it is written, with a byte for each bead: what the grid is measured against.

use raag_core::Group;

use crate::workloads::{Word, inverse};

/// For each generator, the others that do not commute with it. Place 0 is unused.
pub struct Textbook(Vec<Vec<usize>>);

/// A ring of beads, whose size is a power of two and is never outgrown.
struct Column {
    beads: Box<[i8]>,
    bottom: usize,
    top: usize,
}

impl Column {
    fn push(&mut self, bead: i8) {
        self.beads[self.top & (self.beads.len() - 1)] = bead;
        self.top += 1;
    }

    /// The bead at a height, or 0 if the column is empty.
    fn at(&self, height: usize) -> i8 {
        if self.bottom < self.top { self.beads[height & (self.beads.len() - 1)] } else { 0 }
    }
}

struct Piling<'t> {
    blocked: &'t [Vec<usize>],
    columns: Vec<Column>,
    /// The number of letters in each column.
    counts: Vec<usize>,
}

impl<'t> Piling<'t> {
    fn new(blocked: &'t [Vec<usize>], word: &[i32]) -> Self {
        let size = word.len().next_power_of_two();
        let column = |_| Column { beads: vec![0; size].into(), bottom: 0, top: 0 };
        let columns = Vec::from_iter(blocked.iter().map(column));
        let mut piling = Self { blocked, columns, counts: vec![0; blocked.len()] };
        word.iter().for_each(|&x| piling.put(x.unsigned_abs() as usize, x.signum() as i8));
        piling
    }

    fn put(&mut self, g: usize, sign: i8) {
        let cancels = self.top(g) == -sign;
        let (columns, blocked) = (&mut self.columns[..], &self.blocked[g]);
        if cancels {
            columns[g].top -= 1;
            blocked.iter().for_each(|&h| columns[h].top -= 1);
            self.counts[g] -= 1;
        } else {
            columns[g].push(sign);
            blocked.iter().for_each(|&h| columns[h].push(0));
            self.counts[g] += 1;
        }
    }

    fn bottom(&self, g: usize) -> i8 {
        self.columns[g].at(self.columns[g].bottom)
    }

    fn top(&self, g: usize) -> i8 {
        self.columns[g].at(self.columns[g].top.wrapping_sub(1))
    }

    /// Takes the letter at the bottom of a column. For each column that this shortens, tells whether it
    /// now has a letter at the bottom.
    fn take(&mut self, g: usize, mut shortened: impl FnMut(usize, bool)) -> i32 {
        let letter = g as i32 * i32::from(self.bottom(g));
        self.counts[g] -= 1;
        let mut shorten = |h: usize| {
            let column = &mut self.columns[h];
            column.bottom += 1;
            shortened(h, column.at(column.bottom) != 0);
        };
        shorten(g);
        self.blocked[g].iter().copied().for_each(shorten);
        letter
    }

    /// Moves letters from the bottom to the top, and to `moved`, while there is one that is `wanted`.
    fn cycle(&mut self, moved: &mut Word, wanted: impl Fn(&Self, usize) -> bool) {
        let mut todo = Vec::from_iter(1..self.columns.len());
        while let Some(g) = todo.pop() {
            if self.bottom(g) != 0 && wanted(self, g) {
                let letter = self.take(g, |h, is_ready| todo.extend(is_ready.then_some(h)));
                self.put(g, letter.signum() as i8);
                moved.push(letter);
            }
        }
    }

    fn normal_form(mut self) -> Word {
        // The generators with a letter at the bottom, as bits.
        let mut ready = vec![0_u64; self.columns.len().div_ceil(64)];
        let mark = |ready: &mut [u64], g: usize, is_ready: bool| {
            ready[g / 64] |= u64::from(is_ready) << (g % 64)
        };
        (1..self.columns.len()).for_each(|g| mark(&mut ready, g, self.bottom(g) != 0));
        let mut word = Word::with_capacity(self.counts.iter().sum());
        while let Some(part) = ready.iter().position(|&bits| bits != 0) {
            let g = 64 * part + ready[part].trailing_zeros() as usize;
            ready[part] &= ready[part] - 1;
            word.push(self.take(g, |h, is_ready| mark(&mut ready, h, is_ready)));
        }
        word
    }
}

impl Textbook {
    pub fn new(group: &Group) -> Self {
        let mut blocked = vec![Vec::new(); group.rank() + 1];
        for (a, b) in group.noncommuting_pairs() {
            blocked[a as usize].push(b as usize);
            blocked[b as usize].push(a as usize);
        }
        Self(blocked)
    }

    /// The cyclic form of each factor, at the place of its apex, and the letters that were cycled.
    fn cyclic_forms(&self, word: &[i32]) -> (Vec<Word>, Word) {
        let (mut piling, mut moved) = (Piling::new(&self.0, word), Word::new());
        piling.cycle(&mut moved, |piling, g| piling.top(g) == -piling.bottom(g));
        let (mut apexes, mut todo) = (vec![0; self.0.len()], Vec::new());
        for apex in (1..self.0.len()).rev() {
            todo.push(apex);
            while let Some(g) = todo.pop() {
                if apexes[g] == 0 && piling.counts[g] > 0 {
                    apexes[g] = apex;
                    todo.extend(
                        self.0[g].iter().filter(|&&h| apexes[h] == 0 && piling.counts[h] > 0),
                    );
                }
            }
        }
        piling.cycle(&mut moved, |_, g| apexes[g] != g);
        let mut forms = vec![Word::new(); self.0.len()];
        piling
            .normal_form()
            .into_iter()
            .for_each(|x| forms[apexes[x.unsigned_abs() as usize]].push(x));
        (forms, moved)
    }

    /// Some x with w1 = x⁻¹·w2·x.
    pub fn conjugator(&self, w1: &[i32], w2: &[i32]) -> Option<Word> {
        let ((forms1, moved1), (forms2, mut x)) = (self.cyclic_forms(w1), self.cyclic_forms(w2));
        for (form1, form2) in forms1.iter().zip(&forms2) {
            x.extend(&form2[..raag_core::cyclic_permutation(form2, form1)?]);
        }
        x.extend(inverse(&moved1));
        Some(Piling::new(&self.0, &x).normal_form())
    }
}
