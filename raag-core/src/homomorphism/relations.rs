//! Checks that images respect the relations.

use crate::engine::graph::Sense;
use crate::engine::letter::{generator_of, signed};
use crate::memory::buckets::Buckets;
use crate::memory::buffer::try_push;
use crate::{Error, Group, Place, Result, Words};

/// The first pair of generators that commute, but whose images do not.
pub(super) fn first_broken(
    source: &Group,
    target: &Group,
    images: &Words,
) -> Result<Option<(i32, i32)>> {
    let breaks = |(a, b): (i32, i32)| {
        let (u, v) = (&images[a as usize - 1], &images[b as usize - 1]);
        target.equal_products(&[u, v], &[v, u]).map(|commute| !commute)
    };
    if !(source.graph.is_dense() && target.graph.is_dense()) {
        for pair in source.commuting_pairs() {
            if breaks(pair)? {
                return Ok(Some(pair));
            }
        }
        return Ok(None);
    }
    // There may be billions of pairs. Only those matter whose images have letters that do not commute.
    Error::check_length(images.letters().len(), Place::Product)?;
    let mut uses = Vec::new();
    for (g, image) in (0..).zip(images.iter()) {
        let mut own = Vec::new();
        image.iter().try_for_each(|&letter| try_push(&mut own, generator_of(letter)))?;
        own.sort_unstable();
        own.dedup();
        own.into_iter().try_for_each(|used| try_push(&mut uses, (used as usize, g)))?;
    }
    let users = Buckets::<u32>::sort(target.rank(), uses.iter().copied())?;
    for own in uses.chunk_by(|a, b| a.1 == b.1) {
        let (g, mut others) = (own[0].1, Vec::new());
        for blocker in
            own.iter().flat_map(|&(used, _)| target.graph.related(used, Sense::Noncommuting))
        {
            users
                .get(blocker)
                .iter()
                .filter(|&&h| h > g)
                .try_for_each(|&h| try_push(&mut others, h))?;
        }
        others.sort_unstable();
        others.dedup();
        for pair in others.into_iter().map(|h| (signed(g, false), signed(h, false))) {
            if source.commutes(pair.0, pair.1)? && breaks(pair)? {
                return Ok(Some(pair));
            }
        }
    }
    Ok(None)
}
