//! The generators of the automorphism group, after Laurence (1995) and Servatius (1989).

use std::fmt;
use std::sync::Arc;

use super::{Homomorphism, symmetries};
use crate::memory::buffer::try_push;
use crate::{Error, Group, Result, Words};

/// There are up to rank² generators, each with an image for every generator of the group.
pub(super) const MAX_RANK: usize = 127;

/// What a generator of the automorphism group does. Other generators of the group stay fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AutomorphismKind {
    /// v → v⁻¹.
    Inversion,
    /// v → v·w, where every other generator that commutes with v commutes with w.
    Transvection,
    /// g → v⁻¹·g·v for each g in one component of the commuting graph less v and its neighbours.
    PartialConjugation,
    /// A permutation of the generators that keeps the commuting pairs.
    Symmetry,
}

/// `inversion`, `transvection`, `partial conjugation` or `symmetry`.
impl fmt::Display for AutomorphismKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Inversion => "inversion",
            Self::Transvection => "transvection",
            Self::PartialConjugation => "partial conjugation",
            Self::Symmetry => "symmetry",
        })
    }
}

/// A set of generators: bit g stands for generator g + 1.
pub(super) type Set = u128;

#[inline]
pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    let nonempty = |set: Set| (set != 0).then_some(set);
    std::iter::successors(nonempty(set), move |set| nonempty(set & (set - 1)))
        .map(|set| set.trailing_zeros() as usize)
}

impl Group {
    /// Generators of the automorphism group, each knowing its [`kind`](Homomorphism::kind) and its
    /// inverse: every inversion, transvection and partial conjugation, and then generators of the
    /// graph's symmetries.
    ///
    /// Takes time cubic in the rank, and a search for the symmetries.
    ///
    /// # Errors
    /// [`Error::AutomorphismLimit`] past rank 127; [`Error::SearchLimit`] if the search for symmetries
    /// takes more than [`WORK_LIMIT`](crate::WORK_LIMIT) steps; [`Error::OutOfMemory`].
    /// [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let generators = raag_core::Group::free_abelian(2)?.automorphism_generators()?;
    /// assert!(generators[2].images().iter().eq([&[1, 2][..], &[2]]));
    /// assert_eq!(generators[2].kind(), Some(raag_core::AutomorphismKind::Transvection));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn automorphism_generators(&self) -> Result<Vec<Homomorphism>> {
        self.automorphism_generators_with_limit(crate::WORK_LIMIT)
    }

    /// [`automorphism_generators`](Self::automorphism_generators), with another limit on the steps.
    /// It too refuses finite orders.
    pub fn automorphism_generators_with_limit(&self, limit: u64) -> Result<Vec<Homomorphism>> {
        use AutomorphismKind::*;
        self.require_infinite_orders("listing automorphisms")?;
        if self.rank() > MAX_RANK {
            return Err(Error::AutomorphismLimit { rank: self.rank(), limit: MAX_RANK });
        }
        let mut generators = Vec::new();
        let mut add = |kind, map: Homomorphism, inverse: Homomorphism| {
            try_push(
                &mut generators,
                Homomorphism {
                    kind: Some(kind),
                    preimages: Some(Arc::clone(&inverse.images)),
                    ..map
                },
            )
        };
        for v in 1..=self.rank() as i32 {
            let inversion = self.permuting(|g| if g == v { -g } else { g })?;
            add(Inversion, inversion.clone(), inversion)?;
        }
        for (v, w) in self.dominations() {
            add(Transvection, self.flanking(v, &[], &[w])?, self.flanking(v, &[], &[-w])?)?;
        }
        for (set, v) in self.components_outside_stars() {
            add(
                PartialConjugation,
                self.flanking(set, &[-v], &[v])?,
                self.flanking(set, &[v], &[-v])?,
            )?;
        }
        for images in symmetries::generators(&self.graph, limit)? {
            let preimage =
                |g: i32| 1 + images.iter().take_while(|&&h| h as i32 + 1 != g).count() as i32;
            add(
                Symmetry,
                self.permuting(|g| images[g as usize - 1] as i32 + 1)?,
                self.permuting(preimage)?,
            )?;
        }
        Ok(generators)
    }

    /// All generators of a group of rank at most 127.
    pub(super) fn everything(&self) -> Set {
        (1 << self.rank()) - 1
    }

    /// The other generators that commute with `g`.
    pub(super) fn neighbours(&self, g: usize) -> Set {
        self.everything() & !self.graph.mask(g)
    }

    /// Each v, as a set, with each w for which v → v·w is an automorphism.
    pub(super) fn dominations(&self) -> impl Iterator<Item = (Set, i32)> {
        let pairs = (0..self.rank()).flat_map(|v| (0..self.rank()).map(move |w| (v, w)));
        let dominates = |&(v, w): &(usize, usize)| {
            v != w && self.neighbours(v) & !(self.neighbours(w) | 1 << w) == 0
        };
        pairs.filter(dominates).map(|(v, w)| (1 << v, w as i32 + 1))
    }

    /// Each component of the commuting graph less v and its neighbours, with v.
    pub(super) fn components_outside_stars(&self) -> impl Iterator<Item = (Set, i32)> {
        (0..self.rank())
            .flat_map(|v| self.components_outside_star(v).map(move |set| (set, v as i32 + 1)))
    }

    /// Those of one v, from 0.
    pub(super) fn components_outside_star(&self, v: usize) -> impl Iterator<Item = Set> {
        let mut rest = self.everything() & !(self.neighbours(v) | 1 << v);
        std::iter::from_fn(move || {
            let (mut component, mut new) = (0, 1 << members(rest).next()?);
            while new != 0 {
                (component, rest) = (component | new, rest & !new);
                new = rest & members(new).fold(0, |set, g| set | self.neighbours(g));
            }
            Some(component)
        })
    }

    /// The map g → left·g·right on a set of generators.
    pub(super) fn flanking(&self, set: Set, left: &[i32], right: &[i32]) -> Result<Homomorphism> {
        let mut images = Words::new();
        for g in 1..=self.rank() as i32 {
            match set >> (g - 1) & 1 {
                1 => images.push(&self.multiply(&[left, &[g], right])?)?,
                _ => images.push(&[g])?,
            }
        }
        Ok(Homomorphism::new(self, self, images))
    }

    fn permuting(&self, image: impl Fn(i32) -> i32) -> Result<Homomorphism> {
        let mut images = Words::new();
        (1..=self.rank() as i32).try_for_each(|g| images.push(&[image(g)]))?;
        Ok(Homomorphism::new(self, self, images))
    }
}
