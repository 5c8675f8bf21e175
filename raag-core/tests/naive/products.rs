//! Slow answers in graph products of cyclic groups, straight from the relations.

use std::collections::BTreeSet;

use super::{Naive, Word, conjugated, inverse, shortlex};

#[derive(Debug)]
pub struct Product {
    pub artin: Naive,
    pub orders: Vec<i32>,
}

impl Product {
    /// Involutions alone, with infinite orders, or with any others.
    pub fn random(rng: &mut fastrand::Rng, rank: usize) -> Self {
        let (chance, choices) =
            (rng.f64(), [&[2][..], &[2, 0], &[3], &[3, 4, 5], &[0, 2, 3, 4, 6]][rng.usize(..5)]);
        let orders = (0..rank).map(|_| choices[rng.usize(..choices.len())]).collect();
        Self { artin: Naive::random(rng, rank, chance), orders }
    }

    pub fn group(&self) -> raag_core::Group {
        self.artin.group().with_orders(&self.orders).unwrap()
    }

    /// The shortest spelling of a power of a generator, and the positive one of two.
    fn power(&self, g: i32, exponent: i32) -> Word {
        let order = self.orders[g as usize - 1];
        let exponent = match order {
            0 => exponent,
            _ => [exponent.rem_euclid(order), exponent.rem_euclid(order) - order]
                .into_iter()
                .min_by_key(|e| e.abs())
                .unwrap(),
        };
        vec![g * exponent.signum(); exponent.unsigned_abs() as usize]
    }

    /// Gathers the letters that can reach a letter of their generator, until that changes nothing.
    pub fn normal_form(&self, word: &[i32]) -> Word {
        let mut word = word.to_vec();
        loop {
            let (mut rest, mut gathered) = (word.clone(), Word::new());
            while let Some(g) = rest.first().map(|x| x.abs()) {
                let reach =
                    rest.iter().take_while(|&&x| x.abs() == g || self.artin.swaps(x, g)).count();
                let exponent = rest.extract_if(..reach, |x| x.abs() == g).map(i32::signum).sum();
                gathered.extend(self.power(g, exponent));
            }
            if gathered == word {
                return self.artin.normal_form(&word);
            }
            word = gathered;
        }
    }

    pub fn commute(&self, u: &[i32], v: &[i32]) -> bool {
        self.normal_form(&[u, v, &inverse(u), &inverse(v)].concat()).is_empty()
    }

    /// The normal forms of each length up to `radius`, in order.
    pub fn spheres(&self, radius: usize) -> Vec<Vec<Word>> {
        let mut spheres = vec![vec![vec![]]];
        for length in 1..=radius {
            let longer = spheres[length - 1].iter().flat_map(|word: &Word| {
                self.artin.letters().map(move |x| self.normal_form(&[word, &[x][..]].concat()))
            });
            let mut sphere =
                Vec::from_iter(BTreeSet::from_iter(longer.filter(|word| word.len() == length)));
            sphere.sort_by_key(|word| shortlex(word));
            spheres.push(sphere);
        }
        spheres
    }

    /// Every shortest conjugate: all that conjugating by letters reaches, without ever getting longer.
    pub fn shortest_conjugates(&self, word: &[i32]) -> BTreeSet<Word> {
        let mut todo = vec![self.normal_form(word)];
        let mut found = BTreeSet::from_iter(todo.clone());
        while let Some(word) = todo.pop() {
            for next in self.artin.letters().map(|x| self.normal_form(&conjugated(&word, &[x]))) {
                if next.len() < word.len() {
                    return self.shortest_conjugates(&next);
                } else if next.len() == word.len() && found.insert(next.clone()) {
                    todo.push(next);
                }
            }
        }
        found
    }

    /// Random permutations of some points that keep the relations. A generator may fix them all.
    pub fn action(&self, rng: &mut fastrand::Rng, points: usize) -> Vec<Vec<usize>> {
        let mut action: Vec<Vec<usize>> = Vec::new();
        for (&order, g) in self.orders.iter().zip(1..) {
            let fits = |p: &Vec<usize>| {
                let commutes = |(q, h): (&Vec<usize>, i32)| {
                    !self.artin.swaps(g, h) || (0..points).all(|i| p[q[i]] == q[p[i]])
                };
                (0..points).all(|i| (0..order).fold(i, |j, _| p[j]) == i)
                    && action.iter().zip(1..).all(commutes)
            };
            let shuffled = |_| {
                let mut p = Vec::from_iter(0..points);
                rng.shuffle(&mut p);
                p
            };
            action.push((0..300).map(shuffled).find(fits).unwrap_or(Vec::from_iter(0..points)));
        }
        action
    }
}
