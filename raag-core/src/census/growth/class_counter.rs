//! Puts the classes with a single factor together into all classes.

use std::collections::BTreeSet;
use std::iter;

use hashbrown::HashMap;
use num_bigint::BigUint;

use super::cliques::{Cliques, Set, members};

/// Counts the classes of the subgroups that sets of generators span.
///
/// A series is held as one integer, its value at t = 2^(32·`slot`), so that a product of series
/// is one multiplication (Kronecker substitution). Each series here counts some of the group's
/// classes, so up to t^`length` no coefficient is negative or overflows its slot.
pub(super) struct ClassCounter {
    graph: Cliques,
    length: usize,
    /// The 32-bit digits in a coefficient.
    slot: usize,
    /// The bits of the coefficients up to t^`length`.
    mask: BigUint,
    known: HashMap<Set, BigUint>,
}

impl ClassCounter {
    pub(super) fn new(mut graph: Cliques, length: usize) -> Self {
        let slot =
            graph.elements(length).iter().map(|n| n.iter_u32_digits().len()).fold(1, Ord::max);
        let mask = BigUint::new(vec![u32::MAX; slot * (length + 1)]);
        Self { graph, length, slot, mask, known: HashMap::from_iter([(0, 1u32.into())]) }
    }

    pub(super) fn count(mut self) -> Vec<BigUint> {
        let mut digits = self.classes(self.graph.all).to_u32_digits();
        digits.resize(self.slot * (self.length + 1), 0);
        digits.chunks(self.slot).map(BigUint::from_slice).collect()
    }

    /// The series of the classes whose support lies in `set`.
    ///
    /// Such a class either lacks the pivot, or is a factor that holds the pivot times any class
    /// on the factor's remainder: the generators of `set` in the link of its support.
    fn classes(&mut self, set: Set) -> BigUint {
        if let Some(known) = self.known.get(&set) {
            return known.clone();
        }
        let commuting = |&i: &usize| (set & self.graph.links[i]).count_ones();
        let pivot = members(set).min_by_key(commuting).expect("the empty set is known");
        let mut total = self.classes(set & !(1 << pivot));
        let mut by_remainder: Vec<(Set, BigUint)> = Vec::new();
        for rest in self.remainders(set, pivot) {
            // The factors within `room` are those whose remainder is `rest` or a superset.
            let room = set & self.graph.link(rest);
            let mut factors = self.single_factors(room) - self.single_factors(room & !(1 << pivot));
            for (_, counted) in by_remainder.iter().filter(|(other, _)| other & rest == rest) {
                factors -= counted;
            }
            total += self.times_classes(&factors, rest);
            by_remainder.push((rest, factors));
        }
        self.known.insert(set, total.clone());
        total
    }

    /// The sets `set ∩ link(C)`, for the supports C ⊆ `set` of the factors that hold `pivot`,
    /// each before its subsets.
    ///
    /// C grows from the pivot, and stays connected exactly when the new generator is not in its
    /// link.
    fn remainders(&self, set: Set, pivot: usize) -> Vec<Set> {
        let mut found = Vec::new();
        let mut pending = BTreeSet::from([set & self.graph.links[pivot]]);
        // A remainder leads only to its subsets, which are smaller numbers.
        while let Some(rest) = pending.pop_last() {
            let next = members(set & !rest).map(|i| rest & self.graph.links[i]);
            pending.extend(next.filter(|&next| next != rest));
            found.push(rest);
        }
        found
    }

    /// The product of `series` and the series of the classes on `set`.
    ///
    /// A central generator gives the factor (1+t)/(1−t) = (1+t)(1+t)(1+t²)(1+t⁴)…, which needs
    /// only additions.
    fn times_classes(&mut self, series: &BigUint, set: Set) -> BigUint {
        let central = members(set).filter(|&i| set & !self.graph.links[i] == 1 << i);
        let centre: Set = central.map(|i| 1 << i).sum();
        let mut product = (series * self.classes(set & !centre)) & &self.mask;
        for _ in members(centre) {
            let doublings = (0..).map(|k| 1 << k).take_while(|&power| power <= self.length);
            for power in iter::once(1).chain(doublings) {
                product += &product << (32 * self.slot * power);
                product &= &self.mask;
            }
        }
        product
    }

    fn single_factors(&mut self, set: Set) -> BigUint {
        let counts = self.graph.single_factors(set, self.length);
        let slots =
            counts.iter().map(|n| n.iter_u32_digits().chain(iter::repeat(0)).take(self.slot));
        BigUint::new(slots.flatten().collect())
    }
}
