//! The numbers of elements and of conjugacy classes by length, from generating functions.
//!
//! The elements have a series S that is a sum over cliques. The classes with a single factor come from t·S′/S by Burnside's lemma, and
//! a class is a set of such factors whose supports are disjoint and commute.

mod class_counter;
mod cliques;
mod polynomial;

use num_bigint::BigUint;

use self::class_counter::ClassCounter;
use self::cliques::{Cliques, Set};
use self::polynomial::{Polynomial, divided, likely_common_divisor, times, without_top_zeros};
use crate::{Error, Group, Result};

const MAX_GROWTH_RANK: usize = Set::BITS as usize;
const MAX_GROWTH_LENGTH: usize = 2000;
/// Pairs of a rank and the greatest length to which classes are counted up to that rank.
const CLASS_LIMITS: [(usize, usize); 4] = [(6, 2000), (10, 1000), (16, 200), (20, 100)];
/// Past those limits, classes are listed while their lengths have at most this many elements in all.
const MOST_LISTED: u32 = 10_000_000;

impl Group {
    /// The number of elements of each length from 0 to `length`.
    ///
    /// Time and memory are O(2^(rank/2) · rank) for the graph, and the counts take
    /// O(rank · length²) more.
    ///
    /// # Errors
    ///
    /// [`Error::GrowthLimit`] past rank 32 or length 2,000.
    ///
    /// ```
    /// use raag_core::{BigUint, Group};
    ///
    /// assert_eq!(Group::free(2)?.growth(3)?, [1u32, 4, 12, 36].map(BigUint::from));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn growth(&self, length: usize) -> Result<Vec<BigUint>> {
        check_limits(self.rank(), length, &[(MAX_GROWTH_RANK, MAX_GROWTH_LENGTH)])?;
        Cliques::new(self, length).elements()
    }

    /// The growth series as a rational function in lowest terms: the coefficients of its numerator
    /// and of its denominator, constant first. Both start with 1. In an Artin group they have the same degree.
    ///
    /// # Errors
    ///
    /// [`Error::GrowthLimit`] past rank 32, or if the finite orders add up to over 2,000.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(2)?.growth_series()?, (vec![1, 1], vec![1, -3]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn growth_series(&self) -> Result<(Vec<i128>, Vec<i128>)> {
        check_limits(self.rank(), 0, &[(MAX_GROWTH_RANK, 0)])?;
        let past =
            |limit: &str| Error::GrowthLimit { rank: self.rank(), length: 0, limit: limit.into() };
        if self.orders().map(i64::from).sum::<i64>() > MAX_GROWTH_LENGTH as i64 {
            return Err(past("for a series, the finite orders add up to at most 2000"));
        }
        // No degree reaches this length.
        let (factors, denominator) = Cliques::new(self, MAX_GROWTH_LENGTH).factored()?;
        in_lowest_terms(factors, denominator)
            .ok_or_else(|| past("a coefficient of the series has at most 127 bits"))
    }

    /// The number of conjugacy classes of each length from 0 to `length`. The length of a class
    /// is that of its shortest elements.
    ///
    /// The cost is exponential in the rank at worst, and about cubic in the length. Within the
    /// limits a call takes seconds at most.
    ///
    /// # Errors
    ///
    /// [`Error::GrowthLimit`] past these lengths, and at any length past rank 20:
    ///
    /// | Rank up to | 6 | 10 | 16 | 20 |
    /// |---|---|---|---|---|
    /// | Length up to | 2,000 | 1,000 | 200 | 100 |
    ///
    /// ```
    /// use raag_core::{BigUint, Group};
    ///
    /// assert_eq!(Group::free(2)?.conjugacy_growth(4)?, [1u32, 4, 8, 12, 26].map(BigUint::from));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn conjugacy_growth(&self, length: usize) -> Result<Vec<BigUint>> {
        check_limits(self.rank(), length, &CLASS_LIMITS)?;
        ClassCounter::new(Cliques::new(self, length), length)?.count()
    }

    /// The [`conjugacy_growth`](Self::conjugacy_growth) for as many of the lengths 0 to `length` as can
    /// be had. Past its limits the classes are listed, while their lengths have at most 10⁷ elements in
    /// all. So the answer may be short, but never for length 0.
    ///
    /// # Errors
    /// Those of [`growth`](Self::growth), and [`Error::OutOfMemory`].
    ///
    /// ```
    /// let counts = raag_core::Group::free(21)?.partial_conjugacy_growth(2)?;
    /// assert_eq!(counts, [1u32, 42, 882].map(raag_core::BigUint::from));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn partial_conjugacy_growth(&self, length: usize) -> Result<Vec<BigUint>> {
        let (elements, mut budget) = (self.growth(length)?, BigUint::from(MOST_LISTED));
        let mut classes = match CLASS_LIMITS.iter().find(|limit| self.rank() <= limit.0) {
            Some(&(_, longest)) => self.conjugacy_growth(length.min(longest))?,
            None => Vec::new(),
        };
        for (length, count) in elements.iter().enumerate().skip(classes.len()) {
            if *count > budget {
                break;
            }
            budget -= count;
            let listed = self.classes(length)?.try_fold(0_u32, |n, class| class.map(|_| n + 1))?;
            classes.push(listed.into());
        }
        Ok(classes)
    }
}

/// A product of factors over a denominator, in lowest terms, unless a coefficient is too large.
fn in_lowest_terms(
    factors: Vec<Polynomial>,
    denominator: Polynomial,
) -> Option<(Polynomial, Polynomial)> {
    let (mut numerator, mut denominator) = (vec![1], without_top_zeros(denominator));
    for factor in factors {
        let common = likely_common_divisor(&denominator, &factor);
        let terms = Vec::from_iter(factor.iter().copied().enumerate().filter(|&(_, c)| c != 0));
        if divided(&factor, &common).is_none()
            || numerator.iter().any(|c: &i128| c.unsigned_abs() >> 124 > 0)
        {
            return None;
        }
        numerator = divided(&times(&numerator, &terms, MAX_GROWTH_LENGTH), &common)?;
        denominator = divided(&denominator, &common)?;
    }
    Some((numerator, denominator))
}

/// Checks `length` against the first of the `limits` (rank, length) that covers `rank`.
fn check_limits(rank: usize, length: usize, limits: &[(usize, usize)]) -> Result<()> {
    let limit = match limits.iter().find(|limit| rank <= limit.0) {
        Some(&(_, most)) if length <= most => return Ok(()),
        Some(&(_, most)) => format!("the length is at most {most} at this rank"),
        None => format!("the rank is at most {}", limits[limits.len() - 1].0),
    };
    Err(Error::GrowthLimit { rank, length, limit })
}
