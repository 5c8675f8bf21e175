//! The orders of the generators.

use crate::Result;
use crate::memory::buffer::Buf;

/// The order of each generator, where 0 stands for an infinite one.
#[derive(Default, PartialEq, Eq)]
pub(crate) struct Orders {
    /// Empty if all are infinite.
    table: Buf<u32>,
    largest: u32,
}

impl Orders {
    pub fn new(orders: impl ExactSizeIterator<Item = u32> + Clone) -> Result<Self> {
        match orders.clone().fold(0, u32::max) {
            0 => Ok(Self::default()),
            largest => Ok(Self { table: Buf::collect(orders)?, largest }),
        }
    }

    /// Those of some of the generators.
    #[inline]
    pub fn of_some(&self, kept: &[u32]) -> Result<Self> {
        let kept = if self.are_infinite() { &[] } else { kept };
        Self::new(kept.iter().map(|&g| self.of(g as usize)))
    }

    #[inline]
    pub fn of(&self, g: usize) -> u32 {
        self.table.get(g).copied().unwrap_or(0)
    }

    /// Whether all are, so that this is an Artin group.
    #[inline]
    pub fn are_infinite(&self) -> bool {
        self.largest == 0
    }

    /// Whether some finite order is above 2. Only then can two syllables merge into a third.
    #[inline]
    pub fn has_higher(&self) -> bool {
        self.largest > 2
    }

    /// The generators of finite order, with their orders.
    pub fn finite(&self) -> impl Iterator<Item = (usize, u32)> + Clone {
        self.table.iter().copied().enumerate().filter(|&(_, order)| order > 0)
    }

    /// The order, if this factor of a core has a finite one: it is one syllable of such a generator.
    pub fn of_factor(&self, generators: &[u32]) -> Option<u32> {
        let &[g] = generators else { return None };
        Some(self.of(g as usize)).filter(|&order| order > 0)
    }

    /// The most copies of a letter that a normal form has in a row. A syllable of order n has its
    /// exponent in (−n/2, n/2].
    #[inline]
    pub fn longest_run(&self, g: usize, inverted: bool) -> usize {
        match self.of(g) {
            0 => usize::MAX,
            order => (order - u32::from(inverted)) as usize / 2,
        }
    }
}

/// The number in (−n/2, n/2] that is congruent to an exponent modulo n.
pub(crate) fn nearest_zero(exponent: i64, n: u32) -> i64 {
    let (rest, n) = (exponent.rem_euclid(n.into()), i64::from(n));
    if 2 * rest > n { rest - n } else { rest }
}
