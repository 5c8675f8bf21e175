//! Inverts a homomorphism from its images.
//!
//! Take out its inner part. Compose it on either side with whichever elementary automorphism shortens the images most. When
//! none does, fold what is left: the map is onto if the images generate everything, and then each
//! generator of the target is a word in them.

use std::sync::Arc;

use super::{Homomorphism, relations};
use crate::memory::buffer::try_push;
use crate::memory::work::{Task, WORK_LIMIT, Work};
use crate::{Error, Group, Result, Words};

/// Past this rank there are too many elementary automorphisms to try them all.
const MAX_DESCENT_RANK: usize = 32;
const TASK: &str = "deciding whether the map is bijective";

impl Homomorphism {
    /// The inverse, or `None` if the map is not bijective.
    ///
    /// A map that knows its inverse answers at once. Any other is worked on for at most
    /// [`WORK_LIMIT`] steps.
    ///
    /// # Errors
    /// [`Error::SearchLimit`] if that does not settle it; [`Error::OutOfMemory`].
    /// [`Error::FiniteOrder`] if a generator of either group has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.homomorphism(&[vec![1, 2], vec![2]], &group)?;
    /// assert_eq!(f.inverse()?.unwrap().image(&[1])?, [1, -2]);
    /// assert_eq!(group.homomorphism(&[[1], [1]], &group)?.inverse()?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn inverse(&self) -> Result<Option<Self>> {
        self.inverse_with_limit(WORK_LIMIT)
    }

    /// [`inverse`](Self::inverse), with another limit on the steps.
    /// It too refuses finite orders.
    pub fn inverse_with_limit(&self, limit: u64) -> Result<Option<Self>> {
        self.require_infinite_orders("inverting a map")?;
        let preimages = match &self.preimages {
            Some(known) => Some(Arc::clone(known)),
            None => self
                .find_inverse(limit)
                .map_err(|error| match error {
                    Error::FoldingLimit { .. } | Error::SearchLimit { .. } => {
                        Error::SearchLimit { task: TASK, limit }
                    }
                    other => other,
                })?
                .map(|inverse| inverse.images),
        };
        Ok(preimages.map(|images| Self {
            source: self.target.clone(),
            target: self.source.clone(),
            images,
            preimages: Some(Arc::clone(&self.images)),
            kind: self.kind,
        }))
    }

    fn find_inverse(&self, limit: u64) -> Result<Option<Self>> {
        let size = |group: &Group| (group.rank(), group.commuting_pair_count());
        if size(&self.source) != size(&self.target) || !self.may_be_unimodular()? {
            return Ok(None);
        }
        let mut descent = Descent {
            before: Self::identity(&self.source)?,
            map: self.clone(),
            after: Self::identity(&self.target)?,
        };
        descent.remove_inner_part()?;
        if self.source.rank() <= MAX_DESCENT_RANK {
            match descent.run(&mut Work::new(limit, Task::Search(TASK))) {
                Ok(()) | Err(Error::SearchLimit { .. }) => {}
                Err(other) => return Err(other),
            }
        }
        let Some(middle) = descent.map.inverse_by_folding(limit)? else { return Ok(None) };
        Ok(Some(
            descent.after.then_without_inverse(&middle)?.then_without_inverse(&descent.before)?,
        ))
    }

    fn inverse_by_folding(&self, limit: u64) -> Result<Option<Self>> {
        let (source, target) = (&self.source, &self.target);
        if source.rank() <= MAX_DESCENT_RANK && self.joins_a_noncommuting_pair()? {
            return Ok(None);
        }
        let image = target.subgroup_with_limit(&self.images.slices()?, limit)?;
        if image.index() != Some(1) {
            return Ok(None);
        }
        let mut preimages = Words::new();
        for g in 1..=target.rank() as i32 {
            preimages.push(&source.multiply(&[&image.express(&[g])?.unwrap_or_default()])?)?;
        }
        let back = Self::new(target, source, preimages);
        // These groups are Hopfian, so a map onto its own source is bijective.
        let is_inverse = source == target
            || relations::first_broken(target, source, &back.images)?.is_none()
                && self.then_without_inverse(&back)?.is_identity();
        Ok(is_inverse.then_some(back))
    }

    /// Whether some generators that do not commute have images that do.
    fn joins_a_noncommuting_pair(&self) -> Result<bool> {
        for (a, b) in self.source.noncommuting_pairs() {
            let (u, v) = (&self.images[a as usize - 1], &self.images[b as usize - 1]);
            if self.target.equal_products(&[u, v], &[v, u])? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn size(&self) -> usize {
        self.images.letters().len()
    }
}

/// `map` is `before`, then the map to invert, then `after`.
struct Descent {
    before: Homomorphism,
    map: Homomorphism,
    after: Homomorphism,
}

#[derive(Clone, Copy)]
enum Side {
    Before,
    After,
}

impl Descent {
    /// Conjugates all the images at once, if that shortens them. Letter by letter it would be quadratic.
    fn remove_inner_part(&mut self) -> Result<()> {
        let (target, images) = (&self.map.target, self.map.images.slices()?);
        let images = target.check_all(&images, "images")?;
        let shift = target.settle(&images)?.shift;
        let generators = self.after.images.slices()?;
        let generators = target.check_all(&generators, "images")?;
        // The conjugation itself is kept, and must not be far longer than the map.
        if let Some(shorter) = target.shifted_below(&images, &shift, self.map.size())?
            && let Some(inner) = target.shifted_below(&generators, &shift, 4 * self.map.size())?
        {
            self.after = Homomorphism::new(target, target, inner);
            self.map = Homomorphism::new(&self.map.source, target, shorter);
        }
        Ok(())
    }

    fn run(&mut self, work: &mut Work) -> Result<()> {
        let (before, after) = (elementary(&self.map.source)?, elementary(&self.map.target)?);
        // A move before the map rewrites few images, so those are tried first.
        while self.map.size() > self.map.source.rank()
            && (self.shorten(Side::Before, &before, work)?
                || self.shorten(Side::After, &after, work)?)
        {}
        Ok(())
    }

    /// Makes the best move, if any shortens the images, and then its square, and so on.
    fn shorten(&mut self, side: Side, moves: &[Homomorphism], work: &mut Work) -> Result<bool> {
        let mut best: Option<(usize, &Homomorphism)> = None;
        for step in moves {
            let size = compose(&self.map, side, step, work)?.size();
            if size < best.map_or(self.map.size(), |(least, _)| least) {
                best = Some((size, step));
            }
        }
        let Some(mut step) = best.map(|(_, step)| step.clone()) else { return Ok(false) };
        loop {
            let shorter = compose(&self.map, side, &step, work)?;
            if shorter.size() >= self.map.size() {
                return Ok(true);
            }
            let record = match side {
                Side::Before => &mut self.before,
                Side::After => &mut self.after,
            };
            *record = compose(record, side, &step, work)?;
            self.map = shorter;
            step = compose(&step, side, &step, work)?;
        }
    }
}

fn compose(
    map: &Homomorphism,
    side: Side,
    step: &Homomorphism,
    work: &mut Work,
) -> Result<Homomorphism> {
    let (first, second) = match side {
        Side::Before => (step, map),
        Side::After => (map, step),
    };
    first.then_spending(second, work)
}

/// Transvections on either side, partial conjugations, and conjugations by a letter, with inverses.
fn elementary(group: &Group) -> Result<Vec<Homomorphism>> {
    let mut moves = Vec::new();
    for sign in [1, -1] {
        for (v, w) in group.dominations() {
            try_push(&mut moves, group.flanking(v, &[], &[sign * w])?)?;
            try_push(&mut moves, group.flanking(v, &[sign * w], &[])?)?;
        }
        let inner = (1..=group.rank() as i32).map(|v| (group.everything(), v));
        for (set, v) in group.components_outside_stars().chain(inner) {
            try_push(&mut moves, group.flanking(set, &[-sign * v], &[sign * v])?)?;
        }
    }
    Ok(moves)
}
