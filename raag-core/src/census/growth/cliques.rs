//! The series that follow from a clique polynomial alone.

use std::iter;

use hashbrown::HashMap;
use num_bigint::{BigInt, BigUint};

use crate::Group;

/// A set of generators: bit i is generator i + 1.
pub(super) type Set = u32;

pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..Set::BITS as usize).filter(move |i| set >> i & 1 == 1)
}

/// The commutation graph, and the series of the subgroups that sets of generators span.
pub(super) struct Cliques {
    pub(super) all: Set,
    /// For each generator, the others that commute with it.
    pub(super) links: Vec<Set>,
    cliques: HashMap<Set, Vec<u32>>,
}

impl Cliques {
    pub(super) fn new(group: &Group) -> Self {
        let mut links = vec![0; group.rank()];
        for (a, b) in group.commuting_pairs() {
            links[a as usize - 1] |= 1 << (b - 1);
            links[b as usize - 1] |= 1 << (a - 1);
        }
        let all = ((1u64 << group.rank()) - 1) as Set;
        Self { all, links, cliques: HashMap::from_iter([(0, vec![1])]) }
    }

    /// The generators outside `set` that commute with all of it.
    pub(super) fn link(&self, set: Set) -> Set {
        members(set).fold(self.all, |link, i| link & self.links[i])
    }

    /// The number of cliques in `set` of each size.
    ///
    /// With i generators decided, there are at most min(2^i, 2^(rank − i)) sets left to count.
    fn cliques(&mut self, set: Set) -> Vec<u32> {
        if let Some(known) = self.cliques.get(&set) {
            return known.clone();
        }
        let mut counts = self.cliques(set & (set - 1));
        let with_first = self.cliques(set & self.links[set.trailing_zeros() as usize]);
        counts.resize(counts.len().max(with_first.len() + 1), 0);
        counts[1..].iter_mut().zip(with_first).for_each(|(count, more)| *count += more);
        self.cliques.insert(set, counts.clone());
        counts
    }

    /// The series S of the subgroup on `set`, as (1+t)^d over (1+t)^d·p(−2t/(1+t)), where d is
    /// the degree of p. No coefficient is past 4^32.
    pub(super) fn fraction(&mut self, set: Set) -> (Vec<i128>, Vec<i128>) {
        let (mut numerator, mut denominator) = (vec![1], vec![1]);
        for (size, &count) in self.cliques(set).iter().enumerate().skip(1) {
            for polynomial in [&mut numerator, &mut denominator] {
                polynomial.push(0);
                (1..=size).rev().for_each(|i| polynomial[i] += polynomial[i - 1]);
            }
            denominator[size] += i128::from(count) * (-2i128).pow(size as u32);
        }
        (numerator, denominator)
    }

    pub(super) fn elements(&mut self, length: usize) -> Vec<BigUint> {
        let (numerator, denominator) = self.fraction(self.all);
        expand(&numerator, &denominator, length).into_iter().map(natural).collect()
    }

    /// The number of classes of each length that have a single factor, with its support in `set`.
    pub(super) fn single_factors(&mut self, set: Set, length: usize) -> Vec<BigUint> {
        let (numerator, denominator) = self.fraction(set);
        let [up, down] = [numerator, denominator].map(|polynomial| {
            let derivative: Vec<_> = polynomial.iter().zip(0..).map(|(c, n)| c * n).collect();
            expand(&derivative, &polynomial, length)
        });
        // With a = t·S′/S + 2|set| at even n, the count at n is the mean of a(gcd(r, n)) over
        // r < n. The gcd is d for φ(n/d) of the r.
        let totients = totients(length);
        let mut sums = vec![BigInt::ZERO; length + 1];
        for d in 1..=length {
            let a = &up[d] - &down[d] + if d % 2 == 0 { 2 * set.count_ones() } else { 0 };
            (1..=length / d).for_each(|k| sums[k * d] += &a * totients[k]);
        }
        sums.into_iter().enumerate().map(|(n, sum)| natural(sum) / n.max(1)).collect()
    }
}

/// The coefficients up to t^`length` of a quotient whose denominator starts with 1.
fn expand(numerator: &[i128], denominator: &[i128], length: usize) -> Vec<BigInt> {
    let mut series: Vec<BigInt> = Vec::with_capacity(length + 1);
    for &top in numerator.iter().chain(iter::repeat(&0)).take(length + 1) {
        let known: BigInt = series.iter().rev().zip(&denominator[1..]).map(|(s, &d)| s * d).sum();
        series.push(top - known);
    }
    series
}

/// Euler's φ from 0 to `last`, by n = Σ φ(d) over the divisors d of n.
fn totients(last: usize) -> Vec<usize> {
    let mut totients: Vec<_> = (0..=last).collect();
    for d in 1..=last {
        (2..=last / d).for_each(|k| totients[k * d] -= totients[d]);
    }
    totients
}

fn natural(count: BigInt) -> BigUint {
    count.try_into().expect("a count is not negative")
}
