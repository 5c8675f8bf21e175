//! The shortest conjugator between two cores.
//!
//! Within the support, the conjugators differ by powers of each factor's root. So their cuts differ
//! by multiples of the roots' counts, and the length of a conjugator is the sum of its cut's sizes.

use std::cmp::Ordering;

use super::{Core, Factors};
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::letter::{Letter, inverse};
use crate::engine::reduce;
use crate::memory::buckets::Buckets;
use crate::memory::buffer::Buf;

/// Moves `cut` to the shortest conjugator with the same effect on `core`. `exponents` says which
/// power of its root each factor is.
///
/// A tie goes to the fewest letters of the smallest generator, then of the next, and so on; and at
/// last to the y for which the lesser of y and y⁻¹ is least.
#[inline]
pub(crate) fn shortest_cut<L: Letter>(
    graph: &Graph,
    core: &Core<L>,
    factors: &Factors,
    exponents: &[u32],
    cut: &mut [i64],
) -> Result<()> {
    let mut tied = None;
    for (generators, &exponent) in factors.generators.iter().zip(exponents) {
        let step = |g: u32| match exponent {
            1 => i64::from(core.counts[g as usize]),
            _ => i64::from(core.counts[g as usize] / exponent),
        };
        let (turns, ties) = fewest_letters(generators.iter().map(|&g| (cut[g as usize], step(g))));
        generators.iter().for_each(|&g| cut[g as usize] += turns * step(g));
        if ties {
            let tied = match &mut tied {
                Some(tied) => tied,
                None => tied.insert(Buf::zeroed(graph.rank())?),
            };
            generators.iter().for_each(|&g| tied[g as usize] = cut[g as usize]);
        }
    }
    tied.map_or(Ok(()), |tied| break_ties(graph, core, factors, &tied, cut))
}

/// Given each generator's (start, step), the first t for which the sizes of start + t·step are
/// least, by their sum and then in order; and whether t + 1 ties with it.
#[inline(always)]
pub(super) fn fewest_letters(lines: impl Iterator<Item = (i64, i64)> + Clone) -> (i64, bool) {
    let next_against = |t: i64| {
        let (mut sum, mut first) = (0, 0);
        for (start, step) in lines.clone() {
            let change = (start + (t + 1) * step).abs() - (start + t * step).abs();
            sum += change;
            first = if first == 0 { change } else { first };
        }
        (sum, first).cmp(&(0, 0))
    };
    // Each size is convex in t, so "the next is no better" is false up to the answer and true from
    // there on. Most answers are near 0: gallop outwards, then bisect.
    let (mut low, mut high) = (-1, 0);
    let mut at_high = next_against(high);
    if at_high == Ordering::Less {
        while at_high == Ordering::Less {
            (low, high) = (high, 2 * high + 1);
            at_high = next_against(high);
        }
    } else {
        while let at_low @ (Ordering::Equal | Ordering::Greater) = next_against(low) {
            (low, high, at_high) = (2 * low, low, at_low);
        }
    }
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        match next_against(middle) {
            Ordering::Less => low = middle,
            at_middle => (high, at_high) = (middle, at_middle),
        }
    }
    (high, at_high == Ordering::Equal)
}

/// In each factor where `tied` is not 0, the cut ties with its negative: half a root back, or half
/// a root on. Chooses between them, for all such factors at once.
#[cold]
fn break_ties<L: Letter>(
    graph: &Graph,
    core: &Core<L>,
    factors: &Factors,
    tied: &[i64],
    cut: &mut [i64],
) -> Result<()> {
    let with_inverse = |sign: i64| -> Result<[Buckets<L>; 2]> {
        let y = core.wrap(graph, &[], &mut Buf::collect(tied.iter().map(|n| sign * n))?, &[])?;
        let mut inverse = Buf::collect(inverse(&y))?;
        reduce::order(graph, &mut inverse)?;
        Ok([factors.split(y)?, factors.split(inverse)?])
    };
    let (kept, negated) = (with_inverse(1)?, with_inverse(-1)?);
    for (k, generators) in factors.generators.iter().enumerate() {
        if negated[0].get(k).min(negated[1].get(k)) < kept[0].get(k).min(kept[1].get(k)) {
            generators.iter().for_each(|&g| cut[g as usize] *= -1);
        }
    }
    Ok(())
}
