//! Removes the parts of a complex that no reduced loop passes through.
//!
//! In a free group that means removing leaves. In general, take a letter y that leaves a vertex, and
//! slide it along the letters that commute with it. The vertices that it passes form a *side*. If every
//! other letter that leaves them commutes with y, the side is a dead end: a reduced word that comes in
//! by y⁻¹ cannot get out. So remove it, and go on until none is left.
//!
//! Each side counts its *obstacles*, the vertices at which some other letter does not commute with y.

use super::complex::{BASE, Complex, Vertex};
use super::letters::{Code, NONE};
use crate::Result;
use crate::memory::buffer::{Buf, try_push};
use crate::memory::interrupt;

/// The vertices that are left.
pub(super) struct Trimmed<'a> {
    complex: &'a Complex,
    /// For each vertex, how many letters lead from it to those that are left; `NONE` if it is gone.
    degrees: Buf<u32>,
}

impl<'a> Trimmed<'a> {
    /// The *core*: what is left if even the base may go. Conjugate subgroups have the same one.
    pub fn core(complex: &'a Complex) -> Result<Self> {
        Self::new(complex, false)
    }

    /// What is left if the base stays: the complex of the subgroup that the loops at the base spell.
    pub fn hull(complex: &'a Complex) -> Result<Self> {
        Self::new(complex, true)
    }

    fn new(complex: &'a Complex, keeps_base: bool) -> Result<Self> {
        let mut degrees = Buf::with_capacity(complex.vertex_count())?;
        degrees.extend(complex.vertices().map(|v| complex.leaving(v).count() as u32));
        let trimmed = Self { complex, degrees };
        if complex.is_full() { Ok(trimmed) } else { Trimming::new(trimmed, keeps_base)?.run() }
    }

    pub fn degree(&self, v: Vertex) -> Option<u32> {
        Some(self.degrees[self.complex.number(v)]).filter(|&degree| degree != NONE)
    }

    pub fn has(&self, v: Vertex) -> bool {
        self.degree(v).is_some()
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + Clone {
        self.complex.vertices().filter(|&v| self.has(v))
    }

    /// Where a letter leads, if that is to a vertex that is left.
    pub fn step(&self, v: Vertex, x: Code) -> Option<Vertex> {
        self.complex.step(v, x).filter(|&w| self.has(w))
    }
}

#[derive(Clone, Copy)]
struct Side {
    letter: Code,
    /// Where its vertices start in `members`.
    start: u32,
    obstacles: u32,
}

struct Trimming<'a> {
    left: Trimmed<'a>,
    keeps_base: bool,
    most_partners: usize,
    sides: Vec<Side>,
    members: Vec<Vertex>,
    /// For each slot, its side while it is an obstacle there, and then `NONE`.
    obstructed: Buf<u32>,
    dead_ends: Vec<u32>,
}

impl<'a> Trimming<'a> {
    /// Finds the sides. At first, every vertex counts as an obstacle.
    fn new(left: Trimmed<'a>, keeps_base: bool) -> Result<Self> {
        let (complex, mut sides, mut members) = (left.complex, Vec::new(), Vec::new());
        let mut obstructed = Buf::filled(complex.slot_count(), NONE)?;
        for v in complex.vertices() {
            for (letter, _) in complex.leaving(v) {
                if obstructed[complex.slot(v, letter)] != NONE {
                    continue;
                }
                let (side, start) = (sides.len() as u32, members.len());
                obstructed[complex.slot(v, letter)] = side;
                try_push(&mut members, v)?;
                let mut done = start;
                while let Some(&member) = members.get(done) {
                    interrupt::after(1 + complex.letters.partners(letter).len())?;
                    for &partner in complex.letters.partners(letter) {
                        if let Some(w) = complex.step(member, partner)
                            && obstructed[complex.slot(w, letter)] == NONE
                        {
                            obstructed[complex.slot(w, letter)] = side;
                            try_push(&mut members, w)?;
                        }
                    }
                    done += 1;
                }
                let (start, obstacles) = (start as u32, (done - start) as u32);
                try_push(&mut sides, Side { letter, start, obstacles })?;
            }
        }
        let partners = (0..complex.letters.count()).map(|x| complex.letters.partners(x).len());
        let (most_partners, dead_ends) = (partners.max().unwrap_or(0), Vec::new());
        Ok(Self { left, keeps_base, most_partners, sides, members, obstructed, dead_ends })
    }

    fn run(mut self) -> Result<Trimmed<'a>> {
        self.left.complex.vertices().try_for_each(|v| self.look_at(v))?;
        while let Some(side) = self.dead_ends.pop() {
            self.remove(side as usize)?;
        }
        Ok(self.left)
    }

    /// Clears a vertex for each side that it no longer obstructs.
    fn look_at(&mut self, v: Vertex) -> Result<()> {
        let complex = self.left.complex;
        let others = self.left.degrees[complex.number(v)].saturating_sub(1) as usize;
        if others > self.most_partners || self.keeps_base && v == BASE {
            return Ok(());
        }
        for (y, _) in complex.leaving(v) {
            interrupt::after(1 + complex.letters.partners(y).len())?;
            let leaves = |&&partner: &&Code| self.left.step(v, partner).is_some();
            if complex.letters.partners(y).iter().filter(leaves).count() == others {
                self.clear(v, y)?;
            }
        }
        Ok(())
    }

    fn clear(&mut self, v: Vertex, y: Code) -> Result<()> {
        let side = std::mem::replace(&mut self.obstructed[self.left.complex.slot(v, y)], NONE);
        if side != NONE {
            self.sides[side as usize].obstacles -= 1;
            if self.sides[side as usize].obstacles == 0 {
                try_push(&mut self.dead_ends, side)?;
            }
        }
        Ok(())
    }

    fn remove(&mut self, side: usize) -> Result<()> {
        let (complex, Side { letter, start, .. }) = (self.left.complex, self.sides[side]);
        let end = self.sides.get(side + 1).map_or(self.members.len(), |next| next.start as usize);
        // Some members have gone with sides that cross this one, or have lost their letter.
        let mut removed = Vec::new();
        for &v in &self.members[start as usize..end] {
            if self.left.has(v)
                && let Some(w) = self.left.step(v, letter)
            {
                self.left.degrees[complex.number(v)] = NONE;
                self.left.degrees[complex.number(w)] -= 1;
                try_push(&mut removed, (v, w))?;
            }
        }
        for (v, w) in removed {
            complex.leaving(v).try_for_each(|(x, _)| self.clear(v, x))?;
            self.look_at(w)?;
        }
        Ok(())
    }
}
