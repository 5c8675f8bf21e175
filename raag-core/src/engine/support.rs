//! The generators that a call's words use.

use std::hash::{BuildHasher, RandomState};
use std::sync::OnceLock;

use crate::Result;
use crate::memory::buffer::{Buf, pooled, try_push};

/// A set of generators, each with its place in their order: a hash table in scratch memory.
pub(crate) struct Support {
    pub generators: Buf<u32>,
    /// With a hash, at most half of the slots are taken.
    slots: Buf<Slot>,
    /// `None` if there is a slot for every generator of the group.
    hash: Option<&'static Tabulation>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Slot {
    generator: u32,
    place: u32,
}
pooled!(Slot);

const VACANT: Slot = Slot { generator: u32::MAX, place: 0 };

/// A hash that is the exclusive or of one random number for each 10 bits of a generator.
///
/// With it, linear probing takes constant expected time on every set of keys (Pătrașcu and Thorup,
/// "The power of simple tabulation hashing"). A multiplier would crowd some spacings together.
struct Tabulation([[u32; 1024]; 2]);

const _: () = assert!(crate::MAX_RANK <= 1024 * 1024);

impl Tabulation {
    fn shared() -> &'static Self {
        static SHARED: OnceLock<Tabulation> = OnceLock::new();
        SHARED.get_or_init(|| {
            let random = RandomState::new();
            Self([0, 1].map(|k| std::array::from_fn(|i| random.hash_one((k, i)) as u32)))
        })
    }

    #[inline]
    fn of(&self, g: u32) -> usize {
        let part = |k: usize| self.0[k][(g as usize >> (10 * k)) % 1024];
        (part(0) ^ part(1)) as usize
    }
}

impl Support {
    pub fn with_room(rank: usize, letters: usize) -> Result<Self> {
        let is_direct = rank <= 256.min(8 * letters);
        let slots = if is_direct { rank } else { 2 * letters.clamp(1, 128) };
        let slots = Buf::filled(slots.next_power_of_two(), VACANT)?;
        Ok(Self {
            generators: Buf::with_capacity(0)?,
            slots,
            hash: (!is_direct).then(Tabulation::shared),
        })
    }

    /// The slot at which the search for `g` starts.
    #[inline]
    fn home(&self, g: u32) -> usize {
        self.hash.map_or(g as usize, |hash| hash.of(g)) & (self.slots.len() - 1)
    }

    /// The slot that holds `g`, or else the vacant one where it belongs.
    #[inline]
    fn find(&self, g: u32) -> usize {
        let mut slot = self.home(g);
        while self.slots[slot].generator != g && self.slots[slot].generator != VACANT.generator {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    /// Adds `g`, and returns the size of the set.
    #[inline]
    pub fn insert(&mut self, g: u32) -> Result<usize> {
        let slot = self.find(g);
        if self.slots[slot].generator == VACANT.generator {
            self.slots[slot].generator = g;
            try_push(&mut self.generators, g)?;
            if self.hash.is_some() && 2 * self.generators.len() > self.slots.len() {
                self.slots = Buf::filled(2 * self.slots.len(), VACANT)?;
                self.place_all();
            }
        }
        Ok(self.generators.len())
    }

    fn place_all(&mut self) {
        for place in 0..self.generators.len() {
            let g = self.generators[place];
            let slot = self.find(g);
            self.slots[slot] = Slot { generator: g, place: place as u32 };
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
        self.slots[self.find(g)].place as usize
    }

    /// The place of `g`, if it is a member.
    #[inline]
    pub fn index(&self, g: u32) -> Option<u32> {
        let Slot { generator, place } = self.slots[self.find(g)];
        (generator == g).then_some(place)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::MAX_RANK;

    #[test]
    fn no_spacing_of_generators_crowds_the_table() {
        for spacing in (1..=3000).chain([4096, 4181, 6765, 10946]) {
            let mut support = Support::with_room(MAX_RANK, MAX_RANK).unwrap();
            for g in (0..MAX_RANK as u32).step_by(spacing).take(2000) {
                support.insert(g).unwrap();
            }
            let detour = |&g| support.find(g).wrapping_sub(support.home(g)) % support.slots.len();
            let detours: usize = support.generators.iter().map(detour).sum();
            // A random table that is half full has half a step for each member.
            assert!(detours < 4 * support.generators.len(), "spacing {spacing}: {detours}");
        }
    }
}
