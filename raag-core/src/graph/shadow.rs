//! The generators that a growing set of letters blocks.

use super::{Graph, Sense};
use crate::Result;
use crate::buffer::Buf;

/// Starts with some generators lit. Each cast covers those that one generator blocks.
pub(crate) trait Shadow<'g>: Sized {
    /// Lights the generators that pass `lit`. The others count as covered.
    fn new(graph: &'g Graph, lit: impl Fn(usize) -> bool) -> Result<Self>;
    fn covers(&self, g: usize) -> bool;
    fn covers_all(&self) -> bool;
    /// Covers what `g` blocks, and visits each generator that was lit until now.
    fn cast(&mut self, g: usize, visit: impl FnMut(usize));
    /// Covers `g` alone, which is lit.
    fn cover(&mut self, g: usize);

    /// Casts from `g` if it is covered, and says whether it is.
    #[inline]
    fn cast_if_covered(&mut self, g: usize) -> bool {
        let covered = self.covers(g);
        if covered {
            self.cast(g, |_| ());
        }
        covered
    }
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
    /// The generators that were lit at first. The first `lit` of them still are.
    order: Buf<u32>,
    lit: usize,
    /// Each generator's place in `order`, and the last epoch in which it cast.
    state: Buf<[u32; 2]>,
    epoch: u32,
}

impl ListShadow<'_> {
    /// Undoes every cast, in constant time.
    pub fn relight(&mut self) {
        self.lit = self.order.len();
        self.epoch += 1;
    }
}

impl<'g> Shadow<'g> for ListShadow<'g> {
    fn new(graph: &'g Graph, lit: impl Fn(usize) -> bool) -> Result<Self> {
        let mut order = Buf::with_capacity(graph.rank())?;
        let mut state = Buf::filled(graph.rank(), [u32::MAX, 0])?;
        for g in (0..graph.rank()).filter(|&g| lit(g)) {
            state[g][0] = order.len() as u32;
            order.push(g as u32);
        }
        Ok(Self { graph, lit: order.len(), order, state, epoch: 1 })
    }

    #[inline]
    fn covers(&self, g: usize) -> bool {
        self.state[g][0] as usize >= self.lit
    }

    #[inline]
    fn covers_all(&self) -> bool {
        self.lit == 0
    }

    #[inline]
    fn cast(&mut self, g: usize, mut visit: impl FnMut(usize)) {
        if std::mem::replace(&mut self.state[g][1], self.epoch) == self.epoch {
            return;
        }
        let was_lit = self.lit;
        let (sense, list) = self.graph.list(g);
        if sense == Sense::Noncommuting && list.len() < self.lit {
            for h in list.iter().map(|&h| h as usize).chain([g]) {
                if !self.covers(h) {
                    self.cover(h);
                }
            }
        } else {
            let row = self.graph.row(g);
            for place in (0..was_lit).rev() {
                let h = self.order[place] as usize;
                if row.blocks(h) {
                    self.cover(h);
                }
            }
        }
        self.order[self.lit..was_lit].iter().for_each(|&h| visit(h as usize));
    }

    #[inline]
    fn cover(&mut self, g: usize) {
        self.lit -= 1;
        let (place, last) = (self.state[g][0], self.order[self.lit]);
        self.order.swap(place as usize, self.lit);
        self.state[last as usize][0] = place;
        self.state[g][0] = self.lit as u32;
    }
}
