//! Finds the columns that a tick of the clock frees.

use crate::Result;
use crate::buffer::Buf;

/// A timer wheel: rings of the generators whose due times agree modulo its size. It has at least as
/// many rings as generators, so a tick meets on average at most one that is not due.
pub(super) struct Wheel {
    /// The previous and next node of each generator, and then of each ring's head.
    pub links: Buf<[u32; 2]>,
    generators: usize,
    mask: u32,
}

impl Wheel {
    pub fn new(columns: &[[u32; 2]]) -> Result<Self> {
        let rings = columns.len().next_power_of_two();
        let links = Buf::collect((0..(columns.len() + rings) as u32).map(|node| [node, node]))?;
        let mut wheel = Self { links, generators: columns.len(), mask: rings as u32 - 1 };
        columns.iter().enumerate().for_each(|(g, &[due, _])| wheel.set(g, due));
        Ok(wheel)
    }

    #[inline(always)]
    fn head(&self, time: u32) -> usize {
        self.generators + (time & self.mask) as usize
    }

    #[inline(always)]
    pub fn set(&mut self, g: usize, time: u32) {
        let head = self.head(time);
        let links = &mut self.links[..];
        let [previous, next] = links[g];
        links[previous as usize][1] = next;
        links[next as usize][0] = previous;
        let first = std::mem::replace(&mut links[head][1], g as u32);
        links[first as usize][0] = g as u32;
        links[g] = [head as u32, first];
    }

    /// The first node of the ring of `time`.
    #[inline(always)]
    pub fn first(&self, time: u32) -> usize {
        self.links[self.head(time)][1] as usize
    }

    #[inline(always)]
    pub fn each_near(&self, time: u32, mut visit: impl FnMut(usize)) {
        let mut node = self.first(time);
        while node < self.generators {
            visit(node);
            node = self.links[node][1] as usize;
        }
    }
}
