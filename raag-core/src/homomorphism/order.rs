//! The order of a map.
//!
//! The automorphisms that fix the abelianisation have no torsion (Toinet; Wade). So a finite order is
//! that of the map's matrix, and reducing that modulo an odd prime keeps it (Minkowski). Find the order
//! of the matrix, and then see whether that power of the map is the identity.

use num_bigint::BigUint;

use super::Homomorphism;
use super::abelianised::Matrix;
use crate::Result;
use crate::memory::buffer::try_push;
use crate::memory::work::{Task, WORK_LIMIT, Work};

impl Homomorphism {
    /// The least n above 0 for which the n-th power is the identity, or `None` if there is none.
    /// A map that is not bijective has none.
    ///
    /// # Errors
    /// [`Error::Mismatch`](crate::Error::Mismatch) unless the target is the source;
    /// [`Error::SearchLimit`](crate::Error::SearchLimit) after [`WORK_LIMIT`] steps;
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    /// [`Error::FiniteOrder`](crate::Error::FiniteOrder) if a generator has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.homomorphism(&[[2], [-1]], &group)?.order()?, Some(4_u32.into()));
    /// assert_eq!(group.homomorphism(&[vec![1, 2], vec![2]], &group)?.order()?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn order(&self) -> Result<Option<BigUint>> {
        self.order_with_limit(WORK_LIMIT)
    }

    /// [`order`](Self::order), with another limit on the steps.
    /// It too refuses finite orders.
    pub fn order_with_limit(&self, limit: u64) -> Result<Option<BigUint>> {
        self.require_infinite_orders("the order of a map")?;
        self.require_endomorphism()?;
        let (work, mut primes) = (&mut Work::new(limit, Task::Search(TASK)), Vec::new());
        let possible = possible_primes(self.source.rank())?;
        if !find_order(&Matrix::of(self)?, &possible, &mut primes, work)? {
            return Ok(None);
        }
        let mut map = self.clone();
        for &prime in &primes {
            map = power(&map, prime, &mut |a, b| a.then_spending(b, work))?;
        }
        Ok(map.is_identity().then(|| primes.into_iter().map(BigUint::from).product()))
    }
}

const TASK: &str = "finding the order of the map";

/// The prime factors, with repeats, of a multiple of every finite order of an integer matrix. An
/// eigenvalue of order pᵉ comes with its pᵉ⁻¹·(p − 1) conjugates.
fn possible_primes(size: usize) -> Result<Vec<usize>> {
    let is_prime = |n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    let mut primes = Vec::new();
    for prime in (2..=size + 1).filter(is_prime) {
        let mut conjugates = prime - 1;
        while conjugates <= size {
            try_push(&mut primes, prime)?;
            conjugates = conjugates.saturating_mul(prime);
        }
    }
    Ok(primes)
}

/// Says whether the order of a matrix divides the product of the `possible` primes, and if so adds its
/// factors to `found`. Raising the matrix to one half of the primes leaves the other half's part.
fn find_order(
    matrix: &Matrix,
    possible: &[usize],
    found: &mut Vec<usize>,
    work: &mut Work,
) -> Result<bool> {
    if matrix.is_identity() {
        return Ok(true);
    }
    if possible.is_empty() || matrix.has_infinite_order() {
        return Ok(false);
    }
    let first = possible[0];
    let middle =
        possible.partition_point(|&prime| prime < possible[possible.len() / 2].max(first + 1));
    let (low, high) = possible.split_at(middle);
    if high.is_empty() {
        try_push(found, first)?;
        return find_order(&raised(matrix, &[first], work)?, &low[1..], found, work);
    }
    Ok(find_order(&raised(matrix, low, work)?, high, found, work)?
        && find_order(&raised(matrix, high, work)?, low, found, work)?)
}

/// The matrix to the product of one or more primes, or to a part of it that settles its order.
fn raised(matrix: &Matrix, primes: &[usize], work: &mut Work) -> Result<Matrix> {
    let mut raised = power(matrix, primes[0], &mut |a, b| a.times(b, work))?;
    for &prime in &primes[1..] {
        if raised.is_identity() || raised.has_infinite_order() {
            break;
        }
        raised = power(&raised, prime, &mut |a, b| a.times(b, work))?;
    }
    Ok(raised)
}

/// A power from the second up, by repeated squaring.
fn power<T>(base: &T, exponent: usize, times: &mut impl FnMut(&T, &T) -> Result<T>) -> Result<T> {
    let square = if exponent < 4 {
        times(base, base)?
    } else {
        let half = power(base, exponent / 2, times)?;
        times(&half, &half)?
    };
    if exponent % 2 == 1 { times(&square, base) } else { Ok(square) }
}
