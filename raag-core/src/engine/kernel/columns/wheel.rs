//! Finds the columns that a tick of the clock frees.

use crate::Result;
use crate::memory::buffer::{Buf, pooled};

/// A node's neighbours on its ring.
#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    previous: u32,
    next: u32,
}
pooled!(Link);

/// A timer wheel: rings of the generators whose due times agree modulo its size.
///
/// It has at least as many rings as generators, so one whose due time stands still is met too early
/// at most once in that many ticks. One whose due time moves is paid for by the list that moved it.
pub(super) struct Wheel {
    /// One node for each generator, and then one for each ring's head.
    pub links: Buf<Link>,
    generators: usize,
    mask: u32,
}

impl Wheel {
    pub fn new(dues: impl ExactSizeIterator<Item = u32>) -> Result<Self> {
        let rings = dues.len().next_power_of_two();
        let links = Buf::collect(
            (0..(dues.len() + rings) as u32).map(|node| Link { previous: node, next: node }),
        )?;
        let mut wheel = Self { links, generators: dues.len(), mask: rings as u32 - 1 };
        dues.enumerate().for_each(|(g, due)| wheel.set(g, due));
        Ok(wheel)
    }

    #[inline(always)]
    fn head(&self, time: u32) -> usize {
        self.generators + (time & self.mask) as usize
    }

    /// Moves `g` to the ring of `time`.
    #[inline(always)]
    pub fn set(&mut self, g: usize, time: u32) {
        let head = self.head(time);
        let links = &mut self.links[..];
        let Link { previous, next } = links[g];
        links[previous as usize].next = next;
        links[next as usize].previous = previous;
        let first = std::mem::replace(&mut links[head].next, g as u32);
        links[first as usize].previous = g as u32;
        links[g] = Link { previous: head as u32, next: first };
    }

    /// The first node of the ring of `time`.
    #[inline(always)]
    pub fn first(&self, time: u32) -> usize {
        self.links[self.head(time)].next as usize
    }

    /// Visits each generator that is due at `time`, and maybe some that are due later.
    #[inline(always)]
    pub fn each_on_ring(&self, time: u32, mut visit: impl FnMut(usize)) {
        let mut node = self.first(time);
        while node < self.generators {
            visit(node);
            node = self.links[node].next as usize;
        }
    }
}
