//! Conjugacy of two cores on [`Board`]s, without their normal forms.
//!
//! Choose an apex in each factor. The cores are conjugate exactly when the first one's
//! [pyramid](super::pyramid) on its first letter of the apex equals the second one's on some letter of
//! it. Equal elements have equal pilings, and a column of a short piling fits the bits of an integer.
//! So pile each core once. A pyramid's column is then a rotation of the core's, and trying a letter
//! costs a few operations for each generator.
//!
//! In a free group, the column of a in u = a b b a⁻¹ b reads + 0 0 − 0. The pyramid on the first b
//! starts one letter in, so its column reads 0 0 − 0 +: two zeros, and then the beads from − on.

use std::hint::select_unpredictable;
use std::iter::once;

use super::rotation::gcd;
use super::shortest::fewest_letters;
use crate::engine::kernel::bitboard::{Board, members};
use crate::engine::letter::Letter;

/// A core and its piling.
struct Piled<'b, const R: usize> {
    board: &'b Board<R>,
    /// For each code, the heights of its beads in their column, as bits.
    heights: [[u64; 2]; R],
}

/// One column of the piling of a pyramid.
#[derive(Clone, Copy, Default, PartialEq)]
struct Column {
    /// How many zeros lie under its lowest letter.
    zeros: u32,
    /// The beads of each sign, from that letter once round the column. The last bead is the top bit.
    beads: [u64; 2],
}

impl<const R: usize> Piled<'_, R> {
    /// A letter's height is the number of letters before it that block it.
    #[inline(always)]
    fn pile(&mut self) {
        let (board, mut before) = (self.board, 0_u64);
        for index in members(board.core) {
            let letter = board.letter(index);
            let height = (before & board.blockers(letter)).count_ones();
            self.heights.as_flattened_mut()[usize::from(letter) % (2 * R)] |= 1 << height;
            before |= 1 << index;
        }
    }

    /// Visits each generator of the pyramid on the letter at `start`, with its count in the cut and
    /// its column, for as long as `visit` says true. Says whether it got to the end.
    ///
    /// This is the [search](super::above) for each generator's first letter above the apex, which
    /// goes through the copies of the core one at a time.
    #[inline(always)]
    fn pyramid(&self, start: usize, mut visit: impl FnMut(usize, i64, Column) -> bool) -> bool {
        let (board, core) = (self.board, self.board.core);
        // The letters of the generators not yet met, and all that those met block.
        let (mut unmet, mut blocked) = (core, 0);
        // The letters known to be above the apex in this copy, and of them those of the generators
        // met. Then the latter in the copy before.
        let (mut round, mut reached, mut above, mut above_before) = (0, 1 << start, 0, 0);
        loop {
            let next_copy = reached & unmet == 0;
            round += i64::from(next_copy);
            reached = select_unpredictable(next_copy, blocked, reached);
            above_before = select_unpredictable(next_copy, above, above_before);
            above = select_unpredictable(next_copy, core & !unmet, above);
            let found = reached & unmet;
            if found == 0 {
                return true;
            }
            let letter = board.letter(found.trailing_zeros() as usize);
            let (g, before) = (letter.generator() % R, below_lowest(found));
            let (own, blockers) = (board.letters_of(g) & core, board.blockers(letter) & core);

            let cut = round * i64::from(own.count_ones()) + i64::from((own & before).count_ones());
            // No letter of an earlier copy is both above the apex and below this one: it would have
            // reached g a copy sooner.
            let zeros =
                (above_before & blockers).count_ones() + (above & before & blockers).count_ones();
            let (height, total) = ((blockers & before).count_ones(), blockers.count_ones());
            let beads = self.heights[g].map(|column| rotated(column, height, total));
            if !visit(g, cut, Column { zeros, beads }) {
                return false;
            }
            (unmet, blocked) = (unmet & !own, blocked | blockers);
            reached |= blockers & !before;
            above |= own & !before;
        }
    }
}

/// The bits below the lowest that is set.
#[inline(always)]
fn below_lowest(bits: u64) -> u64 {
    !bits & (bits - 1)
}

/// A column of `total` beads, read once round from `height`, so that it ends in the top bit.
#[inline(always)]
fn rotated(column: u64, height: u32, total: u32) -> u64 {
    // One shift by 64, for a full column read from 0, would overflow.
    let (upper, lower) = (column >> height, column << 1 << (total - height - 1));
    (upper | lower) << (64 - total)
}

/// The set of the generators whose counts are not 0.
#[inline(always)]
fn support(counts: &[u32]) -> u64 {
    counts.iter().rev().fold(0, |set, &count| set << 1 | u64::from(count > 0))
}

/// Whether two cores are conjugate, given the `counts` of each generator that they share. If so,
/// writes any `cut` as that of the shortest conjugator from the second to the first. Gives `None` in
/// the rare case that this needs a tie broken by its letters.
#[inline(always)]
pub(crate) fn conjugate<const R: usize>(
    [first, second]: [&Board<R>; 2],
    counts: &[u32],
    mut cut: Option<&mut [i64; R]>,
) -> Option<bool> {
    let mut piled1 = Piled { board: first, heights: [[0; 2]; R] };
    let mut piled2 = Piled { board: second, heights: [[0; 2]; R] };
    piled1.pile();
    piled2.pile();
    let (mut columns, mut cut1, mut cut2) = ([Column::default(); R], [0; R], [0; R]);
    let mut lines = [(0, 0); R];
    let mut left = support(counts);
    // The apex is the generator with the fewest letters to try.
    while let Some(key) = members(left).map(|g| counts[g] as usize * R + g).min() {
        let (apex, mut factor) = (key % R, 0_u64);
        piled1.pyramid(
            (first.letters_of(apex) & first.core).trailing_zeros() as usize,
            #[inline(always)]
            |g, count, column| {
                (columns[g], cut1[g], factor) = (column, count, factor | 1 << g);
                true
            },
        );
        left &= !factor;

        // A factor that is an e-th power matches at e letters, and e divides each count.
        let may_be_power =
            cut.is_some() && gcd(once(apex).chain(members(factor)).map(|g| counts[g])) > 1;
        let mut exponent = 0;
        for start in members(second.letters_of(apex) & second.core) {
            let matches = piled2.pyramid(
                start,
                #[inline(always)]
                |g, count, column| {
                    cut2[g] = if exponent == 0 { count } else { cut2[g] };
                    column == columns[g]
                },
            );
            exponent += u32::from(matches);
            if matches && !may_be_power {
                break;
            }
        }
        if exponent == 0 {
            return Some(false);
        }

        let Some(cut) = cut.as_deref_mut() else { continue };
        for (line, g) in lines.iter_mut().zip(members(factor)) {
            let in_root = if exponent == 1 { counts[g] } else { counts[g] / exponent };
            *line = (cut2[g] - cut1[g], i64::from(in_root));
        }
        let lines = &lines[..factor.count_ones() as usize];
        let (turns, ties) = fewest_letters(lines.iter().copied());
        if ties {
            return None;
        }
        for (g, (start, step)) in members(factor).zip(lines) {
            cut[g] = start + turns * step;
        }
    }
    Some(true)
}
