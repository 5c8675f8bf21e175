//! The generators that a call's words use.

use crate::Result;
use crate::buffer::{Buf, try_push};

/// A set of generators, each with its place in their order: a hash table in scratch memory.
pub(crate) struct Support {
    pub generators: Buf<u32>,
    /// A generator and its place, or `VACANT`. At most half of the slots are taken.
    slots: Buf<[u32; 2]>,
}

const VACANT: u32 = u32::MAX;

impl Support {
    pub fn with_room(rank: usize, letters: usize) -> Result<Self> {
        let slots = (2 * letters.min(rank).clamp(1, 128)).next_power_of_two();
        Ok(Self { generators: Buf::with_capacity(0)?, slots: Buf::filled(slots, [VACANT, 0])? })
    }

    /// The slot that holds `g`, or else the vacant one where it belongs.
    #[inline]
    fn find(&self, g: u32) -> usize {
        // Fibonacci hashing, which spreads a run of generators evenly.
        let hash = u64::from(g.wrapping_mul(0x9e37_79b9));
        let mut slot = ((hash * self.slots.len() as u64) >> 32) as usize;
        while self.slots[slot][0] != g && self.slots[slot][0] != VACANT {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    /// Adds `g`, and returns the size of the set.
    #[inline]
    pub fn insert(&mut self, g: u32) -> Result<usize> {
        let slot = self.find(g);
        if self.slots[slot][0] == VACANT {
            self.slots[slot][0] = g;
            try_push(&mut self.generators, g)?;
            if 2 * self.generators.len() > self.slots.len() {
                self.slots = Buf::filled(2 * self.slots.len(), [VACANT, 0])?;
                self.place_all();
            }
        }
        Ok(self.generators.len())
    }

    fn place_all(&mut self) {
        for place in 0..self.generators.len() {
            let g = self.generators[place];
            let slot = self.find(g);
            self.slots[slot] = [g, place as u32];
        }
    }

    /// Numbers the generators in order, once all are in.
    pub fn number(&mut self) {
        self.generators.sort_unstable();
        self.place_all();
    }

    /// The place of a member.
    #[inline]
    pub fn place(&self, g: u32) -> usize {
        self.slots[self.find(g)][1] as usize
    }

    /// The place of `g`, if it is a member.
    #[inline]
    pub fn index(&self, g: u32) -> Option<u32> {
        let [found, place] = self.slots[self.find(g)];
        (found == g).then_some(place)
    }
}
