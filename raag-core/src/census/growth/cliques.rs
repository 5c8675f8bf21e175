//! The series that follow from the cliques alone.
//!
//! Let σ be the series of one generator's cyclic group. For the elements on a set of generators, 1/S is the
//! sum over its cliques of the product of the 1/σ − 1. A clique lacks the set's first generator, or is that
//! with a clique of its link, which gives a recursion.

use std::cell::OnceCell;
use std::iter;

use hashbrown::HashMap;
use num_bigint::{BigInt, BigUint};

use super::polynomial::{Polynomial, Sparse, times};
use crate::memory::work::{Task, WORK_LIMIT, Work};
use crate::{Group, Result};

/// A set of generators: bit i is generator i + 1.
pub(super) type Set = u32;

pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..Set::BITS as usize).filter(move |i| set >> i & 1 == 1)
}

/// The series σ of a cyclic group, as a fraction.
struct Cyclic {
    numerator: Sparse,
    denominator: Sparse,
    expanded: OnceCell<[Vec<BigInt>; 2]>,
}

impl Cyclic {
    /// The terms of each part add up to at most 4 in size, and so do those of their difference. So with 32
    /// generators and 2³² cliques, no coefficient passes 2⁹⁶.
    fn new(order: usize) -> Self {
        let (mut numerator, mut denominator) = (vec![(0, 1), (1, 1)], vec![(0, 1), (1, -1)]);
        match order {
            0 => {}
            2 => denominator.truncate(1),
            // It is 1 + 2t + 2t² + …, but the positive powers stop, and so do the negative ones.
            _ => numerator.extend([(order / 2 + 1, -1), (order.div_ceil(2), -1)]),
        }
        Self { numerator, denominator, expanded: OnceCell::new() }
    }

    /// The coefficients of t·σ′/σ and of σ, up to a length that is the same in every call.
    fn expanded(&self, length: usize) -> &[Vec<BigInt>; 2] {
        self.expanded.get_or_init(|| {
            let parts = [&self.numerator, &self.denominator].map(|part| times(&[1], part, length));
            [logarithmic_derivative(&parts, length), expand(&parts[0], &parts[1], length)]
        })
    }
}

/// A series S. Its numerator is a product of those of the cyclic groups.
#[derive(Clone)]
struct Fraction {
    /// How often each kind of cyclic group is in the numerator: as often as it is in one clique.
    powers: Vec<u8>,
    denominator: Polynomial,
}

/// The commutation graph, and the series of the subgroups that sets of generators span, up to a length.
pub(super) struct Cliques {
    pub(super) all: Set,
    /// The generators of infinite order.
    pub(super) infinite: Set,
    /// For each generator, the others that commute with it.
    pub(super) links: Vec<Set>,
    length: usize,
    /// One for each order that occurs, and which of them each generator has.
    kinds: Vec<Cyclic>,
    kind_of: Vec<usize>,
    known: HashMap<Set, Fraction>,
    work: Work,
}

impl Cliques {
    pub(super) fn new(group: &Group, length: usize) -> Self {
        let mut links = vec![0; group.rank()];
        for (a, b) in group.commuting_pairs() {
            links[a as usize - 1] |= 1 << (b - 1);
            links[b as usize - 1] |= 1 << (a - 1);
        }
        // A cycle that no word goes half way round might as well be infinite.
        let within_reach = |order: i32| {
            if (order as usize - order.min(1) as usize) / 2 < length { order as usize } else { 0 }
        };
        let orders = Vec::from_iter(group.orders().map(within_reach));
        let mut different = orders.clone();
        different.sort_unstable();
        different.dedup();
        let empty = Fraction { powers: vec![0; different.len()], denominator: vec![1] };
        Self {
            all: ((1u64 << group.rank()) - 1) as Set,
            infinite: (0..group.rank()).filter(|&i| orders[i] == 0).map(|i| 1 << i).sum(),
            links,
            length,
            kind_of: orders
                .iter()
                .map(|order| different.partition_point(|other| other < order))
                .collect(),
            kinds: different.into_iter().map(Cyclic::new).collect(),
            known: HashMap::from_iter([(0, empty)]),
            // Only long polynomials can take too much memory.
            work: if group.graph.orders.has_higher() {
                Work::new(WORK_LIMIT, Task::Search("counting"))
            } else {
                Work::unlimited()
            },
        }
    }

    /// The generators outside `set` that commute with all of it.
    pub(super) fn link(&self, set: Set) -> Set {
        members(set).fold(self.all, |link, i| link & self.links[i])
    }

    /// With i generators decided, there are at most min(2^i, 2^(rank − i)) sets left to count.
    fn series(&mut self, set: Set) -> Result<Fraction> {
        if let Some(known) = self.known.get(&set) {
            return Ok(known.clone());
        }
        let first = set.trailing_zeros() as usize;
        let (without, mut with) =
            (self.series(set & (set - 1))?, self.series(set & self.links[first])?);
        let Cyclic { numerator, denominator, .. } = &self.kinds[self.kind_of[first]];
        let difference = Vec::from_iter(
            denominator.iter().copied().chain(numerator.iter().map(|&(degree, c)| (degree, -c))),
        );
        with.denominator = times(&with.denominator, &difference, self.length);
        with.powers[self.kind_of[first]] += 1;
        let powers =
            Vec::from_iter(iter::zip(&without.powers, &with.powers).map(|(&a, &b)| a.max(b)));
        let mut parts = [without, with].map(|part| {
            let missing = iter::zip(&powers, part.powers).map(|(all, own)| all - own);
            self.times_numerators(part.denominator, missing)
        });
        parts.sort_by_key(Vec::len);
        let [shorter, mut denominator] = parts;
        denominator.iter_mut().zip(shorter).for_each(|(sum, term)| *sum += term);
        self.work.spend(size_of_val(&denominator[..]) / 4)?;
        let fraction = Fraction { powers, denominator };
        self.known.insert(set, fraction.clone());
        Ok(fraction)
    }

    fn numerators(&self, powers: impl Iterator<Item = u8>) -> impl Iterator<Item = &Sparse> {
        self.kinds
            .iter()
            .zip(powers)
            .flat_map(|(kind, power)| iter::repeat_n(&kind.numerator, power.into()))
    }

    fn times_numerators(
        &self,
        polynomial: Polynomial,
        powers: impl Iterator<Item = u8>,
    ) -> Polynomial {
        self.numerators(powers)
            .fold(polynomial, |product, factor| times(&product, factor, self.length))
    }

    /// The group's series S, as the factors of its numerator, and its denominator.
    pub(super) fn factored(&mut self) -> Result<(Vec<Polynomial>, Polynomial)> {
        let Fraction { powers, denominator } = self.series(self.all)?;
        Ok((
            self.numerators(powers.into_iter())
                .map(|factor| times(&[1], factor, self.length))
                .collect(),
            denominator,
        ))
    }

    fn fraction(&mut self, set: Set) -> Result<[Polynomial; 2]> {
        let Fraction { powers, denominator } = self.series(set)?;
        Ok([self.times_numerators(vec![1], powers.into_iter()), denominator])
    }

    pub(super) fn elements(&mut self) -> Result<Vec<BigUint>> {
        let [numerator, denominator] = self.fraction(self.all)?;
        Ok(expand(&numerator, &denominator, self.length).into_iter().map(natural).collect())
    }

    /// The number of classes of each length that have a single factor, with its support in `set`.
    pub(super) fn single_factors(&mut self, set: Set) -> Result<Vec<BigUint>> {
        // The cyclic words on two or more generators come from t·S′/S, less the same for each generator.
        let length = self.length;
        let (mut words, mut syllables) =
            (logarithmic_derivative(&self.fraction(set)?, length), vec![BigInt::ZERO; length + 1]);
        for (kind, cyclic) in self.kinds.iter().enumerate() {
            let count = members(set).filter(|&i| self.kind_of[i] == kind).count();
            let [own_words, own_elements] = cyclic.expanded(length);
            iter::zip(&mut words, own_words).for_each(|(all, own)| *all -= own * count);
            iter::zip(&mut syllables, own_elements)
                .skip(1)
                .for_each(|(all, own)| *all += own * count);
        }
        // The count at n is the mean of words(gcd(r, n)) over r < n. The gcd is d for φ(n/d) of the r.
        let totients = totients(length);
        let mut sums = vec![BigInt::ZERO; length + 1];
        for d in 1..=length {
            (1..=length / d).for_each(|k| sums[k * d] += &words[d] * totients[k]);
        }
        Ok(sums
            .into_iter()
            .zip(syllables)
            .enumerate()
            .map(|(n, (sum, own))| natural(sum / n.max(1) + own))
            .collect())
    }
}

/// The coefficients of t·f′/f for a fraction f.
fn logarithmic_derivative(fraction: &[Polynomial; 2], length: usize) -> Vec<BigInt> {
    let [up, down] = fraction.each_ref().map(|polynomial| {
        let derivative: Vec<_> = polynomial.iter().zip(0..).map(|(c, n)| c * n).collect();
        expand(&derivative, polynomial, length)
    });
    up.into_iter().zip(down).map(|(up, down)| up - down).collect()
}

/// The coefficients up to t^`length` of a quotient whose denominator starts with 1.
fn expand(numerator: &[i128], denominator: &[i128], length: usize) -> Vec<BigInt> {
    let mut series: Vec<BigInt> = Vec::with_capacity(length + 1);
    for &top in numerator.iter().chain(iter::repeat(&0)).take(length + 1) {
        let known: BigInt = series
            .iter()
            .rev()
            .zip(&denominator[1..])
            .filter(|&(_, &d)| d != 0)
            .map(|(s, &d)| s * d)
            .sum();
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
