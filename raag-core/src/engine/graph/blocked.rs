//! The generators that a growing set of letters blocks.
//!
//! Several steps read a word from its start, put some letters aside, and must know for each later
//! letter whether one of those lies below it. That is so exactly when its generator is in this set.
//! Peeling a core, cycling to a pyramid and finding the factors all work so, and stop early once the
//! set is full. Filling the set costs the lists of the generators met, once each.

use super::Graph;
use crate::Result;
use crate::memory::buffer::Buf;

/// A set of generators that only grows.
pub(crate) trait BlockedSet<'g>: Sized {
    /// Starts without the generators that pass `watched`. All others count as in it.
    fn new(graph: &'g Graph, watched: impl Fn(usize) -> bool) -> Result<Self>;
    fn contains(&self, g: usize) -> bool;
    fn is_full(&self) -> bool;
    /// If true, all that `g` blocks is in the set. It is true after `add_blocked_by(g)`.
    fn adds_nothing(&self, g: usize) -> bool;
    /// Adds all that `g` blocks, itself included, and visits each generator that is new.
    fn add_blocked_by(&mut self, g: usize, visit: impl FnMut(usize));
    /// Adds `g` alone.
    fn insert(&mut self, g: usize);
    /// Says whether `g` is in the set, and if so adds all that it blocks.
    fn spread_from(&mut self, g: usize) -> bool;
}

/// The set in a small graph: one bit for each generator that is outside it.
pub(crate) struct BlockedMask<'g> {
    graph: &'g Graph,
    outside: u128,
}

impl<'g> BlockedSet<'g> for BlockedMask<'g> {
    #[inline]
    fn new(graph: &'g Graph, watched: impl Fn(usize) -> bool) -> Result<Self> {
        let outside = (0..graph.rank()).rev().fold(0, |mask, g| mask << 1 | u128::from(watched(g)));
        Ok(Self { graph, outside })
    }

    #[inline]
    fn contains(&self, g: usize) -> bool {
        self.outside >> g & 1 == 0
    }

    #[inline]
    fn is_full(&self) -> bool {
        self.outside == 0
    }

    #[inline]
    fn adds_nothing(&self, g: usize) -> bool {
        self.outside & self.graph.mask(g) == 0
    }

    #[inline]
    fn add_blocked_by(&mut self, g: usize, mut visit: impl FnMut(usize)) {
        let mut added = self.outside & self.graph.mask(g);
        self.outside ^= added;
        while added != 0 {
            visit(added.trailing_zeros() as usize);
            added &= added - 1;
        }
    }

    #[inline]
    fn insert(&mut self, g: usize) {
        self.outside &= !(1 << g);
    }

    #[inline]
    fn spread_from(&mut self, g: usize) -> bool {
        let inside = self.contains(g);
        self.outside &= !std::hint::select_unpredictable(inside, self.graph.mask(g), 0);
        inside
    }
}

/// The set in any graph. Adding what a generator blocks costs its list plus what is new, and costs
/// nothing the second time.
pub(crate) struct BlockedList<'g> {
    graph: &'g Graph,
    /// The flags below, for each generator.
    state: Buf<u8>,
    /// How many generators are outside the set.
    outside: usize,
    /// The watched generators. Those still outside the set lie among the first `open`.
    order: Buf<u32>,
    open: usize,
}

/// The generator is not in the set.
const OUTSIDE: u8 = 1;
/// It was not in the set at the start.
const WATCHED: u8 = 2;
/// All that it blocks has been added.
const EXPANDED: u8 = 4;

impl BlockedList<'_> {
    /// Goes back to the start, given every generator that has been added or expanded since.
    pub fn reset(&mut self, touched: impl Iterator<Item = usize>) {
        for g in touched {
            self.state[g] = if self.state[g] & WATCHED == 0 { 0 } else { OUTSIDE | WATCHED };
        }
        (self.outside, self.open) = (self.order.len(), self.order.len());
    }

    #[inline(always)]
    fn insert_and_visit(&mut self, g: usize, visit: &mut impl FnMut(usize)) {
        let was_outside = self.state[g] & OUTSIDE;
        self.state[g] &= !OUTSIDE;
        self.outside -= usize::from(was_outside);
        if was_outside != 0 {
            visit(g);
        }
    }

    #[inline(always)]
    fn expand(&mut self, g: usize, mut visit: impl FnMut(usize)) {
        self.state[g] |= EXPANDED;
        let partners = self.graph.partners(g);
        if partners.is_commuting() || self.graph.is_long_list(g, self.outside) {
            // Each generator looked at leaves `order`, or else is paid for by the list of `g`.
            let row = self.graph.row(g);
            for place in (0..self.open).rev() {
                let h = self.order[place] as usize;
                if row.blocks(h) {
                    self.insert_and_visit(h, &mut visit);
                }
                if self.state[h] & OUTSIDE == 0 {
                    self.open -= 1;
                    self.order.swap(place, self.open);
                }
            }
        } else {
            self.insert_and_visit(g, &mut visit);
            partners.each(
                #[inline(always)]
                |h| self.insert_and_visit(h, &mut visit),
            );
        }
    }
}

impl<'g> BlockedSet<'g> for BlockedList<'g> {
    fn new(graph: &'g Graph, watched: impl Fn(usize) -> bool) -> Result<Self> {
        let state =
            Buf::collect((0..graph.rank()).map(|g| u8::from(watched(g)) * (OUTSIDE | WATCHED)))?;
        let (mut order, mut outside) = (Buf::zeroed(graph.rank())?, 0);
        for (g, &flags) in state.iter().enumerate() {
            order[outside] = g as u32;
            outside += usize::from(flags & OUTSIDE);
        }
        order.truncate(outside);
        Ok(Self { graph, state, outside, order, open: outside })
    }

    #[inline]
    fn contains(&self, g: usize) -> bool {
        self.state[g] & OUTSIDE == 0
    }

    #[inline]
    fn is_full(&self) -> bool {
        self.outside == 0
    }

    #[inline]
    fn adds_nothing(&self, g: usize) -> bool {
        self.state[g] & EXPANDED != 0
    }

    #[inline]
    fn add_blocked_by(&mut self, g: usize, visit: impl FnMut(usize)) {
        if !self.adds_nothing(g) {
            self.expand(g, visit);
        }
    }

    #[inline]
    fn insert(&mut self, g: usize) {
        self.insert_and_visit(g, &mut |_| ());
    }

    #[inline]
    fn spread_from(&mut self, g: usize) -> bool {
        let flags = self.state[g];
        if flags & (OUTSIDE | EXPANDED) == 0 {
            self.expand(g, |_| ());
        }
        flags & OUTSIDE == 0
    }
}
