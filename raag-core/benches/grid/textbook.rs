//! The paper's algorithm as it is written, with a byte for each bead: what the grid is measured against.

use std::collections::{BTreeSet, VecDeque};

use raag_core::Group;

use crate::workloads::{Word, inverse};

/// For each generator, the others that do not commute with it. Place 0 is unused.
pub struct Textbook(Vec<Vec<usize>>);

struct Piling<'t> {
    blocked: &'t [Vec<usize>],
    columns: Vec<VecDeque<i8>>,
    /// The number of letters in each column.
    counts: Vec<usize>,
}

impl<'t> Piling<'t> {
    fn new(blocked: &'t [Vec<usize>], word: &[i32]) -> Self {
        let columns = Vec::from_iter(blocked.iter().map(|_| VecDeque::with_capacity(word.len())));
        let mut piling = Self { blocked, columns, counts: vec![0; blocked.len()] };
        word.iter().for_each(|&x| piling.put(x.unsigned_abs() as usize, x.signum() as i8));
        piling
    }

    fn put(&mut self, g: usize, sign: i8) {
        if self.columns[g].back() == Some(&-sign) {
            self.columns[g].pop_back();
            self.blocked[g].iter().for_each(|&h| _ = self.columns[h].pop_back());
            self.counts[g] -= 1;
        } else {
            self.columns[g].push_back(sign);
            self.blocked[g].iter().for_each(|&h| self.columns[h].push_back(0));
            self.counts[g] += 1;
        }
    }

    fn bottom(&self, g: usize) -> i8 {
        self.columns[g].front().copied().unwrap_or(0)
    }

    /// Takes the letter at the bottom of a column, and tells of each that this uncovers.
    fn take(&mut self, g: usize, mut uncovered: impl FnMut(usize)) -> i32 {
        let letter = g as i32 * i32::from(self.bottom(g));
        self.counts[g] -= 1;
        for &h in self.blocked[g].iter().chain([&g]) {
            self.columns[h].pop_front();
            if self.bottom(h) != 0 {
                uncovered(h);
            }
        }
        letter
    }

    /// Moves letters from the bottom to the top, and to `moved`, while there is one that is `wanted`.
    fn cycle(&mut self, moved: &mut Word, wanted: impl Fn(&Self, usize) -> bool) {
        let mut todo = Vec::from_iter(1..self.columns.len());
        while let Some(g) = todo.pop() {
            if self.bottom(g) != 0 && wanted(self, g) {
                let letter = self.take(g, |h| todo.push(h));
                self.put(g, letter.signum() as i8);
                moved.push(letter);
            }
        }
    }

    fn normal_form(mut self) -> Word {
        let mut ready =
            BTreeSet::from_iter((1..self.columns.len()).filter(|&g| self.bottom(g) != 0));
        std::iter::from_fn(|| ready.pop_first().map(|g| self.take(g, |h| _ = ready.insert(h))))
            .collect()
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
        piling.cycle(&mut moved, |piling, g| piling.columns[g].back() == Some(&-piling.bottom(g)));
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
