//! Slow answers straight from the definitions, with no method in common with the library.

#![allow(dead_code, reason = "each test file uses its own part")]

pub mod products;

use std::collections::{BTreeMap, BTreeSet};

pub type Word = Vec<i32>;

pub fn inverse(word: &[i32]) -> Word {
    word.iter().rev().map(|x| -x).collect()
}

/// Sorts words in shortlex order.
pub fn shortlex(word: &[i32]) -> (usize, Vec<(i32, bool)>) {
    (word.len(), word.iter().map(|x| (x.abs(), *x < 0)).collect())
}

pub fn rotated(word: &[i32], by: usize) -> Word {
    [&word[by..], &word[..by]].concat()
}

/// x⁻¹·w·x, as written.
pub fn conjugated(word: &[i32], x: &[i32]) -> Word {
    [&inverse(x), word, x].concat()
}

/// The word with `images` put in for its letters, as written.
pub fn substituted(word: &[i32], images: &[Word]) -> Word {
    word.iter()
        .flat_map(|&x| {
            if x > 0 { images[x as usize - 1].clone() } else { inverse(&images[-x as usize - 1]) }
        })
        .collect()
}

pub fn lists(words: &raag_core::Words) -> Vec<Word> {
    words.iter().map(<[i32]>::to_vec).collect()
}

pub fn random_word(rng: &mut fastrand::Rng, rank: usize, len: usize) -> Word {
    (0..len).map(|_| rng.i32(1..=rank as i32) * if rng.bool() { 1 } else { -1 }).collect()
}

/// A group as a table.
#[derive(Debug)]
pub struct Naive {
    pub rank: usize,
    pub commuting: Vec<(i32, i32)>,
    table: Vec<Vec<bool>>,
}

impl Naive {
    pub fn new(rank: usize, mut commute: impl FnMut(i32, i32) -> bool) -> Self {
        let pairs = (1..=rank as i32).flat_map(|b| (1..b).map(move |a| (a, b)));
        let commuting: Vec<_> = pairs.filter(|&(a, b)| commute(a, b)).collect();
        let mut table = vec![vec![false; rank + 1]; rank + 1];
        for &(a, b) in &commuting {
            table[a as usize][b as usize] = true;
            table[b as usize][a as usize] = true;
        }
        Self { rank, commuting, table }
    }

    /// Each pair commutes with the given chance.
    pub fn random(rng: &mut fastrand::Rng, rank: usize, chance: f64) -> Self {
        Self::new(rank, |_, _| rng.f64() < chance)
    }

    /// Groups of one rank that take different paths through the library.
    pub fn shapes(rng: &mut fastrand::Rng, rank: usize) -> Vec<Self> {
        let hub = rng.i32(1..=rank as i32);
        let mut shapes = Vec::from([0.0, 0.03, 0.5, 0.97, 1.0].map(|p| Self::random(rng, rank, p)));
        shapes.push(Self::new(rank, |a, b| b - a > 1));
        shapes.push(Self::new(rank, |a, b| a == hub || b == hub));
        shapes.push(Self::new(rank, |a, b| a != hub && b != hub));
        shapes.push(Self::new(rank, |a, b| a % 3 != b % 3));
        shapes.push(Self::new(rank, |a, b| a % 2 == 0 && b % 2 == 0 || rng.f64() < 0.05));
        shapes
    }

    /// Whether two letters of different generators commute.
    pub fn swaps(&self, a: i32, b: i32) -> bool {
        self.table[a.unsigned_abs() as usize][b.unsigned_abs() as usize]
    }

    /// Whether the letter at `index` can be swapped to the front.
    fn can_lead(&self, word: &[i32], index: usize) -> bool {
        word[..index].iter().rev().all(|&x| self.swaps(x, word[index]))
    }

    /// Deletes x…x⁻¹ around letters that commute with x, until there is no such pair.
    pub fn reduced(&self, word: &[i32]) -> Word {
        let mut word = word.to_vec();
        loop {
            let (before, mut i) = (word.len(), 0);
            while i < word.len() {
                match (i + 1..word.len()).find(|&j| !self.swaps(word[i], word[j])) {
                    Some(j) if word[j] == -word[i] => {
                        word.remove(j);
                        word.remove(i);
                        i = i.saturating_sub(1);
                    }
                    _ => i += 1,
                }
            }
            if word.len() == before {
                return word;
            }
        }
    }

    pub fn normal_form(&self, word: &[i32]) -> Word {
        let (mut rest, mut out) = (self.reduced(word), Vec::new());
        while !rest.is_empty() {
            let mut best = 0;
            for i in 1..rest.len() {
                if rest[i].abs() < rest[best].abs() && self.can_lead(&rest, i) {
                    best = i;
                }
            }
            out.push(rest.remove(best));
        }
        out
    }

    pub fn equal(&self, a: &[i32], b: &[i32]) -> bool {
        self.reduced(&[a, &inverse(b)].concat()).is_empty()
    }

    /// (c, u) with w = c·u·c⁻¹: conjugates by letters for as long as that shortens the word.
    pub fn core(&self, word: &[i32]) -> (Word, Word) {
        let (mut c, mut u) = (Vec::new(), self.reduced(word));
        while let Some(x) =
            self.letters().find(|&x| self.reduced(&conjugated(&u, &[x])).len() < u.len())
        {
            c.push(x);
            u = self.reduced(&conjugated(&u, &[x]));
        }
        (c, u)
    }

    pub fn letters(&self) -> impl Iterator<Item = i32> + use<> {
        (1..=self.rank as i32).flat_map(|g| [g, -g])
    }

    /// The normal forms of each length up to `radius`.
    pub fn spheres(&self, radius: usize) -> Vec<Vec<Word>> {
        let mut spheres = vec![vec![vec![]]];
        for length in 1..=radius {
            let longer = spheres[length - 1].iter().flat_map(|word: &Word| {
                self.letters().map(move |x| self.normal_form(&[word, &[x][..]].concat()))
            });
            let sphere: BTreeSet<_> = longer.filter(|word| word.len() == length).collect();
            spheres.push(sphere.into_iter().collect());
        }
        spheres
    }

    /// The letters of each factor, by smallest generator.
    pub fn factors(&self, word: &[i32]) -> Vec<Word> {
        let support: BTreeSet<_> = word.iter().map(|x| x.abs()).collect();
        let mut label: Vec<_> = (0..=self.rank).collect();
        for _ in &support {
            for (&a, &b) in support.iter().flat_map(|a| support.iter().map(move |b| (a, b))) {
                if !self.swaps(a, b) {
                    label[a as usize] = label[a as usize].min(label[b as usize]);
                }
            }
        }
        let of =
            |k| word.iter().copied().filter(|x| label[x.unsigned_abs() as usize] == k).collect();
        (1..=self.rank).map(of).filter(|factor: &Word| !factor.is_empty()).collect()
    }

    /// Every shortest conjugate of a cyclically reduced word, with all the shortest y that lead to
    /// it as y⁻¹·u·y: a breadth-first search that conjugates by one letter at a time.
    pub fn orbit(&self, core: &[i32]) -> Vec<(Word, BTreeSet<Word>)> {
        let mut found = vec![(self.normal_form(core), BTreeSet::from([vec![]]))];
        let mut done = 0;
        while let Some((word, ways)) = found.get(done).cloned() {
            for x in self.letters() {
                let next = self.normal_form(&conjugated(&word, &[x]));
                if next.len() > core.len() {
                    continue;
                }
                let ways = ways.iter().map(|y| self.normal_form(&[y, &[x][..]].concat()));
                let depth = |ways: &BTreeSet<Word>| ways.first().unwrap().len();
                let further = depth(&found[done].1) + 1;
                match found.iter_mut().find(|(other, _)| *other == next) {
                    Some((_, known)) if depth(known) == further => known.extend(ways),
                    Some(_) => {}
                    None => found.push((next, ways.collect())),
                }
            }
            done += 1;
        }
        found
    }

    pub fn conjugator(&self, w1: &[i32], w2: &[i32]) -> Option<Word> {
        let ((c1, u1), (mut x, u2)) = (self.core(w1), self.core(w2));
        let (factors1, factors2) = (self.factors(&u1), self.factors(&u2));
        if factors1.len() != factors2.len() {
            return None;
        }
        for (f1, f2) in factors1.iter().zip(&factors2) {
            let (_, ways) = self.orbit(f2).into_iter().find(|(word, _)| self.equal(word, f1))?;
            x.extend(ways.into_iter().min_by_key(|y| {
                let count = |g| y.iter().filter(|x| x.abs() == g).count();
                let counts: Vec<_> = (1..=self.rank as i32).map(count).collect();
                (counts, shortlex(y).min(shortlex(&self.normal_form(&inverse(y)))))
            })?);
        }
        Some(self.normal_form(&[x, inverse(&c1)].concat()))
    }

    /// Every conjugate of least total length, with an x that leads there as x⁻¹·w·x, and the loops
    /// that the search closed, which generate the centraliser. Total length is convex, so single
    /// letters lead down to the least, and join all that have it.
    pub fn tuple_orbit(&self, words: &[Word]) -> (BTreeMap<Vec<Word>, Word>, Vec<Word>) {
        let by = |words: &[Word], x: &[i32]| {
            Vec::from_iter(words.iter().map(|w| self.normal_form(&conjugated(w, x))))
        };
        let total = |words: &[Word]| words.concat().len();
        let (mut least, mut way) = (by(words, &[]), vec![]);
        while let Some(x) = self.letters().find(|&x| total(&by(&least, &[x])) < total(&least)) {
            least = by(&least, &[x]);
            way.push(x);
        }
        let (mut found, mut todo, mut loops) =
            (BTreeMap::from([(least.clone(), way)]), vec![least], vec![]);
        while let Some(tuple) = todo.pop() {
            for x in self.letters() {
                let (next, way) = (by(&tuple, &[x]), [&found[&tuple][..], &[x]].concat());
                if let Some(known) = found.get(&next) {
                    loops.push(self.normal_form(&[way, inverse(known)].concat()));
                } else if total(&next) == total(&tuple) {
                    found.insert(next.clone(), way);
                    todo.push(next);
                }
            }
        }
        (found, loops)
    }

    pub fn group(&self) -> raag_core::Group {
        raag_core::Group::from_commuting(self.rank, self.commuting.clone()).unwrap()
    }

    pub fn representative(&self, word: &[i32]) -> Word {
        let cyclic =
            |w: &Word| (0..w.len()).all(|k| self.normal_form(&rotated(w, k)) == rotated(w, k));
        let least = |factor: Word| {
            let words = self.orbit(&factor).into_iter().map(|(word, _)| word);
            words.filter(cyclic).min_by_key(|word| shortlex(word)).unwrap()
        };
        let factors = self.factors(&self.core(word).1);
        self.normal_form(&factors.into_iter().flat_map(least).collect::<Word>())
    }

    /// The piling, bead by bead.
    pub fn columns(&self, word: &[i32]) -> Vec<Vec<i8>> {
        let reduced = self.reduced(word);
        let column = |g: i32| {
            let beads = reduced.iter().filter(|&&x| !self.swaps(x, g));
            beads.map(|x| if x.abs() == g { x.signum() as i8 } else { 0 }).collect()
        };
        (1..=self.rank as i32).map(column).collect()
    }

    /// Another spelling of the same element: swaps, and cancelling pairs put in.
    pub fn respelled(&self, rng: &mut fastrand::Rng, word: &[i32]) -> Word {
        let mut out = Vec::new();
        for &letter in word {
            out.push(letter);
            if rng.u8(..8) == 0 {
                let x = random_word(rng, self.rank, 1)[0];
                out.extend([x, -x]);
            }
        }
        for _ in 0..4 * out.len().saturating_sub(1) {
            let i = rng.usize(1..out.len());
            if self.swaps(out[i - 1], out[i]) {
                out.swap(i - 1, i);
            }
        }
        out
    }
}

/// Words of about `len` letters: random, periodic, in long runs, and on few generators.
pub fn word_shapes(rng: &mut fastrand::Rng, rank: usize, len: usize) -> Vec<Word> {
    let random = random_word(rng, rank, len);
    let block = rng.usize(1..8);
    let periodic = random_word(rng, rank, block).repeat(len / block);
    let mut dented = periodic.clone();
    dented.extend(random_word(rng, rank, 1));
    let runs =
        random_word(rng, rank, 12).iter().flat_map(|&x| vec![x; rng.usize(0..=len / 6)]).collect();
    let few = random_word(rng, rank, 5);
    let sparse = (0..len).map(|_| few[rng.usize(..5)] * if rng.bool() { 1 } else { -1 }).collect();
    let half = &random[..len / 2];
    let wrapped = conjugated(&random_word(rng, rank, 3), half);
    let positive = random.iter().map(|x| x.abs()).collect();
    vec![periodic, dented, runs, sparse, wrapped, positive, random]
}
