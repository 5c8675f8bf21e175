//! The generators that a growing set of letters blocks.

use super::Graph;
use crate::Result;
use crate::buffer::Buf;

/// Starts with some generators lit. Each cast covers those that one generator blocks.
pub(crate) trait Shadow<'g>: Sized {
    /// Lights the generators that pass `lit`. The others count as covered.
    fn new(graph: &'g Graph, lit: impl Fn(usize) -> bool) -> Result<Self>;
    fn covers(&self, g: usize) -> bool;
    fn covers_all(&self) -> bool;
    /// If true, `g` is covered and a cast from it would change nothing. True after such a cast.
    fn is_spent(&self, g: usize) -> bool;
    /// Covers what `g` blocks, and visits each generator that was lit until now.
    fn cast(&mut self, g: usize, visit: impl FnMut(usize));
    /// Covers `g` alone, which is lit.
    fn cover(&mut self, g: usize);
    /// Casts from `g` if it is covered, and says whether it is.
    fn cast_if_covered(&mut self, g: usize) -> bool;
}

/// The shadow in a small graph: one bit for each lit generator.
pub(crate) struct MaskShadow<'g> {
    graph: &'g Graph,
    lit: u128,
}

impl<'g> Shadow<'g> for MaskShadow<'g> {
    #[inline]
    fn new(graph: &'g Graph, lit: impl Fn(usize) -> bool) -> Result<Self> {
        let lit = (0..graph.rank()).rev().fold(0, |mask, g| mask << 1 | u128::from(lit(g)));
        Ok(Self { graph, lit })
    }

    #[inline]
    fn covers(&self, g: usize) -> bool {
        self.lit >> g & 1 == 0
    }

    #[inline]
    fn covers_all(&self) -> bool {
        self.lit == 0
    }

    #[inline]
    fn is_spent(&self, g: usize) -> bool {
        self.lit & self.graph.mask(g) == 0
    }

    #[inline]
    fn cast(&mut self, g: usize, mut visit: impl FnMut(usize)) {
        let mut covered = self.lit & self.graph.mask(g);
        self.lit ^= covered;
        while covered != 0 {
            visit(covered.trailing_zeros() as usize);
            covered &= covered - 1;
        }
    }

    #[inline]
    fn cover(&mut self, g: usize) {
        self.lit &= !(1 << g);
    }

    #[inline]
    fn cast_if_covered(&mut self, g: usize) -> bool {
        let covered = self.covers(g);
        self.lit &= !std::hint::select_unpredictable(covered, self.graph.mask(g), 0);
        covered
    }
}

/// The shadow in any graph. A cast costs the generator's list plus what it covers, and a repeated
/// cast nothing.
pub(crate) struct ListShadow<'g> {
    graph: &'g Graph,
    /// The flags of each generator.
    state: Buf<u8>,
    lit: usize,
    /// The generators that were lit at first. Those that still are lie among the first `open`.
    order: Buf<u32>,
    open: usize,
}

const LIT: u8 = 1;
const WAS_LIT: u8 = 2;
const HAS_CAST: u8 = 4;

impl ListShadow<'_> {
    /// Goes back to the start, given every generator that has cast or been covered since.
    pub fn relight(&mut self, touched: impl Iterator<Item = usize>) {
        for g in touched {
            self.state[g] = if self.state[g] & WAS_LIT == 0 { 0 } else { LIT | WAS_LIT };
        }
        (self.lit, self.open) = (self.order.len(), self.order.len());
    }

    #[inline(always)]
    fn cover_if_lit(&mut self, g: usize, visit: &mut impl FnMut(usize)) {
        let was_lit = self.state[g] & LIT;
        self.state[g] &= !LIT;
        self.lit -= usize::from(was_lit);
        if was_lit != 0 {
            visit(g);
        }
    }

    #[inline(always)]
    fn first_cast(&mut self, g: usize, mut visit: impl FnMut(usize)) {
        self.state[g] |= HAS_CAST;
        let near = self.graph.near(g);
        if near.is_commuting() {
            let row = self.graph.row(g);
            for place in (0..self.open).rev() {
                let h = self.order[place] as usize;
                if row.blocks(h) {
                    self.cover_if_lit(h, &mut visit);
                    self.open -= 1;
                    self.order.swap(place, self.open);
                }
            }
        } else {
            self.cover_if_lit(g, &mut visit);
            near.each(
                #[inline(always)]
                |h| self.cover_if_lit(h, &mut visit),
            );
        }
    }
}

impl<'g> Shadow<'g> for ListShadow<'g> {
    fn new(graph: &'g Graph, lit: impl Fn(usize) -> bool) -> Result<Self> {
        let state = Buf::collect((0..graph.rank()).map(|g| u8::from(lit(g)) * (LIT | WAS_LIT)))?;
        let (mut order, mut lit) = (Buf::zeroed(graph.rank())?, 0);
        for (g, &flags) in state.iter().enumerate() {
            order[lit] = g as u32;
            lit += usize::from(flags & LIT);
        }
        order.truncate(lit);
        Ok(Self { graph, state, lit, order, open: lit })
    }

    #[inline]
    fn covers(&self, g: usize) -> bool {
        self.state[g] & LIT == 0
    }

    #[inline]
    fn covers_all(&self) -> bool {
        self.lit == 0
    }

    #[inline]
    fn is_spent(&self, g: usize) -> bool {
        self.state[g] & HAS_CAST != 0
    }

    #[inline]
    fn cast(&mut self, g: usize, visit: impl FnMut(usize)) {
        if !self.is_spent(g) {
            self.first_cast(g, visit);
        }
    }

    #[inline]
    fn cover(&mut self, g: usize) {
        self.cover_if_lit(g, &mut |_| ());
    }

    #[inline]
    fn cast_if_covered(&mut self, g: usize) -> bool {
        let flags = self.state[g];
        if flags & (LIT | HAS_CAST) == 0 {
            self.first_cast(g, |_| ());
        }
        flags & LIT == 0
    }
}
