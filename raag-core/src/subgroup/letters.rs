//! The letters that a subgroup uses.

use crate::engine::graph::{Orders, Sense};
use crate::engine::letter::{Letter, signed};
use crate::memory::buffer::try_vec;
use crate::memory::work::{Task, Work};
use crate::{Group, Result};

/// A letter's column in a table of edges: twice its place in the support, plus 1 for an inverse.
pub(super) type Code = u32;

/// What a table holds where there is nothing.
pub(super) const NONE: u32 = u32::MAX;

pub(super) struct Letters {
    /// The generators, from 0 and in order.
    pub support: Vec<u32>,
    /// The code of each letter from -n to n, where n is the largest generator.
    codes: Vec<Code>,
    /// For each generator in turn, the codes of the letters that commute with it.
    partners: Vec<Code>,
    starts: Vec<usize>,
    /// By their places in the support.
    pub orders: Orders,
}

impl Letters {
    pub fn new(group: &Group, support: Vec<u32>, work: &mut Work) -> Result<Self> {
        let largest = support.last().map_or(0, |&g| g as usize + 1);
        let mut codes = try_vec(2 * largest + 1)?;
        codes.resize(2 * largest + 1, NONE);
        for (code, &g) in (0..).step_by(2).zip(&support) {
            (codes[largest + g as usize + 1], codes[largest - g as usize - 1]) = (code, code + 1);
        }
        let place = |g: u32| {
            codes.get(largest + g as usize + 1).filter(|&&code| code != NONE).map(|code| code / 2)
        };
        let graph = group.graph.induced(&support, place)?;
        let count = usize::try_from(4 * graph.pair_count(Sense::Commuting)).unwrap_or(usize::MAX);
        // Reaching the limit here says nothing about convexity.
        let task = std::mem::replace(&mut work.task, Task::Search("listing the commuting pairs"));
        work.spend(count)?;
        work.task = task;
        let (mut partners, mut starts) = (try_vec(count)?, try_vec(support.len() + 1)?);
        starts.push(0);
        for g in 0..support.len() {
            partners.extend(
                graph.related(g, Sense::Commuting).flat_map(|h| [2 * h as Code, 2 * h as Code + 1]),
            );
            starts.push(partners.len());
        }
        Ok(Self { support, codes, partners, starts, orders: graph.orders })
    }

    /// The number of letters.
    pub fn count(&self) -> u32 {
        2 * self.support.len() as u32
    }

    #[inline]
    pub fn code(&self, letter: i32) -> Option<Code> {
        let index = (self.codes.len() / 2).wrapping_add_signed(letter as isize);
        self.codes.get(index).copied().filter(|&code| code != NONE)
    }

    pub fn letter(&self, code: Code) -> i32 {
        signed(self.support[code.generator()], code.is_inverted())
    }

    /// The letters of other generators that commute with `x`.
    #[inline]
    pub fn partners(&self, x: Code) -> &[Code] {
        &self.partners[self.starts[x.generator()]..self.starts[x.generator() + 1]]
    }

    /// The order of a letter, or 0 if it is infinite.
    #[inline]
    pub fn order(&self, x: Code) -> usize {
        self.orders.of(x.generator()) as usize
    }

    /// Whether the generators have no relations.
    pub fn are_free(&self) -> bool {
        self.partners.is_empty() && self.orders.are_infinite()
    }

    /// Whether one of finite order commutes with all the others.
    pub fn have_finite_centre(&self) -> bool {
        self.orders
            .finite()
            .any(|(g, _)| self.partners(2 * g as Code).len() + 2 == self.count() as usize)
    }
}
