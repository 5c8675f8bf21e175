//! Conjugacy of two cores from their pilings, without their normal forms.
//!
//! The piling of a cyclic permutation is that of the core with each column *turned*: read round from the
//! cut. So choose a column of each factor as its apex, and find the turn that makes it agree in the two
//! cores. That names a letter of the apex in each. The cores are conjugate exactly when the
//! [pyramids](super::pyramid) on those letters are equal, and so have equal columns.
//!
//! In a free group, the column of a in a b b a⁻¹ b reads + 0 0 − 0, and in b a⁻¹ b a b it reads 0 − 0 + 0.
//! So the first a of the one must be the second a of the other.

use std::hint::select_unpredictable;

use super::{Core, Factors, rotation};
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::kernel::heights::{self, Height, Lanes, Outside, Pile, with_lanes};
use crate::engine::kernel::{Rival, has_long_look_backs, kernel_name, vectorised};
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

/// Two cores with the same counts, and their factors.
pub(crate) struct Alike<L: Letter> {
    pub cores: [Core<L>; 2],
    pub factors: Factors,
    /// The cut of the second core that gives the first, if turning found it. Then no factor with two
    /// generators is a power.
    pub cut: Option<Buf<i64>>,
}

/// Whether comparing pilings is faster than finding normal forms, for words of up to this length.
#[inline]
pub(crate) fn suits(graph: &Graph, length: usize) -> bool {
    /// Past this length, the look-back's pieces repay the cost of joining them.
    const MEDIUM: usize = 128;
    let look_backs_are_slow = || {
        has_long_look_backs(graph, Rival::Piling)
            || graph.rank() <= 16 && kernel_name() == "portable"
    };
    // From 65 to 127 generators, a height costs more than a short look-back in vectors.
    let lanes_are_dear = graph.rank() > 64 && graph.is_small() && !graph.is_dense();
    heights::takes(graph, length)
        && !graph.is_free()
        && !graph.is_abelian()
        && (length <= MEDIUM && !lanes_are_dear || look_backs_are_slow())
}

/// Whether such words are best compared in the whole graph. For shorter ones, the graph on their support
/// fits a board; for longer ones, making it costs little.
#[inline]
pub(crate) fn suits_unrelabelled(graph: &Graph, length: usize) -> bool {
    (49..=256).contains(&length) && suits(graph, length)
}

/// Compares two words that [suit](suits) this method, and gives nothing if they are not conjugate. It leaves
/// the question open if an apex's column agrees at several turns, or if a pyramid is far away.
pub(crate) fn compare<L: Letter>(graph: &Graph, words: [Buf<L>; 2]) -> Result<Option<Alike<L>>> {
    with_lanes!(graph, words[0].len().max(words[1].len()), compare_in::<L>(graph, words))
}

#[inline(never)]
fn compare_in<L: Letter, H: Height, const N: usize>(
    graph: &Graph,
    [w1, w2]: [Buf<L>; 2],
) -> Result<Option<Alike<L>>> {
    let (mut pile1, mut pile2) = (Pile::<H, N>::with_room(&w1)?, Pile::<H, N>::with_room(&w2)?);
    let cores = [core(graph, w1, &mut pile1)?, core(graph, w2, &mut pile2)?];
    if cores[0].counts != cores[1].counts {
        return Ok(None);
    }
    let (factors, counts) = (Factors::new::<L>(graph, &cores[0].counts)?, pile1.counts());

    // For each apex, the number of its letters that come before the pyramid.
    let (mut starts1, mut starts2) = ([u32::MAX; N], [u32::MAX; N]);
    for k in 0..factors.count() {
        let generators = factors.generators.get(k);
        let apex = generators
            .iter()
            .map(|&g| (u64::from(counts[g as usize % N]) << 32) + u64::from(g))
            .min();
        let (apex, mut turn) = (apex.unwrap_or(0) as usize % N, 0);
        if counts[apex] > 1 && generators.len() > 1 {
            let (gaps1, gaps2) = (gaps(&pile1, apex)?, gaps(&pile2, apex)?);
            match rotation::find(&gaps2, &gaps1) {
                None => return Ok(None),
                Some(_) if rotation::repeats(&gaps1, gaps1.len()) > 1 => {
                    return Ok(Some(Alike { cores, factors, cut: None }));
                }
                Some(found) => turn = found as u32,
            }
        }
        (starts1[apex], starts2[apex]) = (0, turn);
    }
    let (mut cut1, mut cut2, support) = ([0; N], [0; N], &factors.generators.items[..]);
    let agree = vectorised(
        #[inline(always)]
        || {
            let all = Outside::support(&counts);
            let are_near = pyramid(graph, &cores[0].word, all, &starts1, &mut cut1)
                && pyramid(graph, &cores[1].word, all, &starts2, &mut cut2);
            if !are_near {
                return None;
            }
            Some(pyramids_agree(graph, support, [(&pile1, &cut1), (&pile2, &cut2)]))
        },
    );
    let cut = match agree {
        Some(false) => return Ok(None),
        Some(true) => Some(Buf::collect(
            (0..graph.rank()).map(|g| i64::from(cut2[g % N]) - i64::from(cut1[g % N])),
        )?),
        None => None,
    };
    Ok(Some(Alike { cores, factors, cut }))
}

fn core<L: Letter, H: Height, const N: usize>(
    graph: &Graph,
    mut word: Buf<L>,
    pile: &mut Pile<H, N>,
) -> Result<Core<L>> {
    let mut wrapper = Buf::with_capacity(word.len() / 2)?;
    pile.cyclically_reduce(graph, &mut word, &mut wrapper);
    let counts = Buf::collect(pile.counts()[..graph.rank()].iter().copied())?;
    Ok(Core { counts, wrapper, word, ordered_from: None })
}

#[inline(always)]
fn bead<H: Height>(entry: H::Entry) -> H {
    Into::<[H; 2]>::into(entry)[0]
}

/// What a bead gains in one period: twice the height of its column.
#[inline(always)]
fn period<H: Height, const N: usize>(pile: &Pile<H, N>, g: usize) -> H {
    let height = pile.heights[g % N].minus(pile.floors[g % N]);
    height.plus(height)
}

/// A column as a cycle: each letter's sign, with its distance from the letter before.
fn gaps<H: Height, const N: usize>(pile: &Pile<H, N>, g: usize) -> Result<Buf<u32>> {
    let column = pile.column(g);
    let mut before = bead::<H>(column[column.len() - 1]).minus(period(pile, g));
    let gap = |&entry: &H::Entry| {
        let unsigned = std::mem::replace(&mut before, bead(entry)) & !H::of(1);
        bead::<H>(entry).minus(unsigned).into()
    };
    Buf::collect(column.iter().map(gap))
}

/// Counts in `cut` the letters of the endless core that lie above no apex, and says whether a few periods
/// were enough. `below` starts as the support.
#[inline(always)]
fn pyramid<L: Letter, const N: usize>(
    graph: &Graph,
    core: &[L],
    mut below: Outside<N>,
    starts: &[u32; N],
    cut: &mut [u32; N],
) -> bool {
    let Some(matrix) = graph.matrix() else { return false };
    // The limit keeps the time linear, and each count within 32 bits.
    const MOST_PERIODS: usize = 6;
    for _ in 0..(u32::MAX as usize / (core.len() + 1)).min(MOST_PERIODS) {
        for letter in core {
            let g = letter.generator() % N;
            let is_above = !below.contains(g) | (cut[g] == starts[g]);
            cut[g] += u32::from(!is_above);
            below.block_if(is_above, matrix, g);
            if below.is_empty() {
                return true;
            }
        }
    }
    core.is_empty()
}

/// Whether each column reads the same from the two cuts on.
#[inline(always)]
fn pyramids_agree<H: Height, const N: usize>(
    graph: &Graph,
    support: &[u32],
    [(pile1, cut1), (pile2, cut2)]: [(&Pile<H, N>, &[u32; N]); 2],
) -> bool {
    let Some(matrix) = graph.matrix() else { return false };
    let lanes = Lanes::new();
    // How much higher the second cut lies in each column than the first.
    let mut rises: [H; N] = std::array::from_fn(|g| pile2.floors[g].minus(pile1.floors[g]));
    for g in support.iter().map(|&g| g as usize % N) {
        lanes.add(&matrix.first_words::<N>(g), H::of(cut2[g].wrapping_sub(cut1[g])), &mut rises);
    }
    let mut differ = H::default();
    for g in support.iter().map(|&g| g as usize % N) {
        let (column1, period) = (pile1.column(g), period(pile1, g));
        let (column2, count) = (&pile2.column(g)[..column1.len()], column1.len());
        let [(rounds1, mut i), (rounds2, mut j)] =
            [cut1[g], cut2[g]].map(|cut| (cut / count as u32, (cut % count as u32) as usize));
        let rounds = H::of(rounds1.wrapping_sub(rounds2).wrapping_mul(period.into()));
        let (mut difference, mut left) = (rises[g].plus(rises[g]).plus(rounds), count);
        // Up to three stretches, which end where either column wraps round.
        while left > 0 {
            let length = left.min(count - i.max(j));
            for (&first, &second) in column1[i..][..length].iter().zip(&column2[j..][..length]) {
                differ = differ | (bead::<H>(second).minus(bead(first)) ^ difference);
            }
            let (wraps1, wraps2) = (i + length == count, j + length == count);
            let turned = |wraps: bool| select_unpredictable(wraps, period, H::default());
            difference = difference.plus(turned(wraps1)).minus(turned(wraps2));
            (i, j) = (
                select_unpredictable(wraps1, 0, i + length),
                select_unpredictable(wraps2, 0, j + length),
            );
            left -= length;
        }
    }
    differ == H::default()
}
