//! Puts the classes with a single factor together into all classes.

use std::collections::BTreeSet;
use std::iter;

use hashbrown::HashMap;
use num_bigint::BigUint;

use super::cliques::{Cliques, Set, members};
use crate::Result;
use crate::memory::interrupt;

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
    pub(super) fn new(mut graph: Cliques, length: usize) -> Result<Self> {
        let slot = graph.elements()?.iter().map(|n| n.iter_u32_digits().len()).fold(1, Ord::max);
        let mask = BigUint::new(vec![u32::MAX; slot * (length + 1)]);
        Ok(Self { graph, length, slot, mask, known: HashMap::from_iter([(0, 1u32.into())]) })
    }

    pub(super) fn count(mut self) -> Result<Vec<BigUint>> {
        let mut digits = self.classes(self.graph.all)?.to_u32_digits();
        digits.resize(self.slot * (self.length + 1), 0);
        Ok(digits.chunks(self.slot).map(BigUint::from_slice).collect())
    }

    /// The series of the classes whose support lies in `set`.
    ///
    /// Such a class either lacks the pivot, or is a factor that holds the pivot times any class
    /// on the factor's remainder: the generators of `set` in the link of its support.
    fn classes(&mut self, set: Set) -> Result<BigUint> {
        if let Some(known) = self.known.get(&set) {
            return Ok(known.clone());
        }
        let commuting = |&i: &usize| (set & self.graph.links[i]).count_ones();
        let pivot = members(set).min_by_key(commuting).expect("the empty set is known");
        let mut total = self.classes(set & !(1 << pivot))?;
        let mut by_remainder: Vec<(Set, BigUint)> = Vec::new();
        for rest in self.remainders(set, pivot) {
            interrupt::after(self.mask.bits() as usize / 8 + by_remainder.len())?;
            // The factors within `room` are those whose remainder is `rest` or a superset.
            let room = set & self.graph.link(rest);
            let mut factors =
                self.single_factors(room)? - self.single_factors(room & !(1 << pivot))?;
            for (_, counted) in by_remainder.iter().filter(|(other, _)| other & rest == rest) {
                factors -= counted;
            }
            total += self.times_classes(&factors, rest)?;
            by_remainder.push((rest, factors));
        }
        self.known.insert(set, total.clone());
        Ok(total)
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
    /// A central generator of infinite order gives the factor (1+t)/(1−t) = (1+t)(1+t)(1+t²)(1+t⁴)…, which needs
    /// only additions.
    fn times_classes(&mut self, series: &BigUint, set: Set) -> Result<BigUint> {
        let central =
            members(set & self.graph.infinite).filter(|&i| set & !self.graph.links[i] == 1 << i);
        let centre: Set = central.map(|i| 1 << i).sum();
        let others = self.classes(set & !centre)?;
        let mut product = low_product(series, &others, self.mask.bits())?;
        for _ in members(centre) {
            let doublings = (0..).map(|k| 1 << k).take_while(|&power| power <= self.length);
            for power in iter::once(1).chain(doublings) {
                product += &product << (32 * self.slot * power);
                product &= &self.mask;
            }
        }
        Ok(product)
    }

    fn single_factors(&mut self, set: Set) -> Result<BigUint> {
        let counts = self.graph.single_factors(set)?;
        let slots =
            counts.iter().map(|n| n.iter_u32_digits().chain(iter::repeat(0)).take(self.slot));
        Ok(BigUint::new(slots.flatten().collect()))
    }
}

/// The lowest `bits` of a product. Long factors are halved, so that no one multiplication keeps an
/// interrupt waiting. That costs little, since the product of the high halves is not needed.
fn low_product(a: &BigUint, b: &BigUint, bits: u64) -> Result<BigUint> {
    const LONGEST_FACTOR: u64 = 1 << 21;
    let low = |n: &BigUint, bits: u64| n & ((BigUint::from(1_u32) << bits) - 1_u32);
    let (long, short) = if a.bits() > b.bits() { (a, b) } else { (b, a) };
    if long.bits() <= LONGEST_FACTOR || short.bits() <= 1 {
        interrupt::after(long.bits() as usize / 8)?;
        return Ok(low(&(a * b), bits));
    }
    let half = long.bits() / 2;
    let upper =
        low_product(&low(&(long >> half), bits - half), &low(short, bits - half), bits - half)?;
    Ok(low(&(low_product(&low(long, half), short, bits)? + (upper << half)), bits))
}
