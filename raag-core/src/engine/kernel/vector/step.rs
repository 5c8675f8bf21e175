//! One step of the look-back in every lane of a vector at once.
//!
//! Each lane has its own window of `DEPTH` letters. Vector i holds place i of all the windows, with
//! place 0 the newest. The plain method for one lane, and a new letter x, is:
//!
//! ```text
//! pass the places that commute with x, up to the first that blocks it
//! if that is the inverse of x:  remove it, move the older ones in, and leave a hole at the old end
//! else:                         put x before the oldest greater letter passed, and move the older
//!                               ones out, so that the oldest leaves the window
//! ```
//!
//! Each step gives out one byte: the letter that left, or else a hole. Nothing that has left is read
//! again. So if x passes every letter of its window, it may belong further back, and the lane is in
//! *doubt*. The lane still spells the right element, since x was only swapped with what it commutes with.

use super::GENERATOR_BITS;
use super::cpu::{Block, Cpu, Vector, Wide};
use crate::engine::graph::Graph;

pub(super) const DEPTH: usize = 12;
/// An empty place. It blocks every letter.
///
/// As a signed byte it is less than every code, which makes `bound` below work.
pub(super) const HOLE: u8 = 0xff;
/// Up to this rank a code leaves the high bit clear.
pub(super) const RANK: usize = 64;

/// The set of generators that commute with each one, cut into bytes for looking up.
pub(super) struct Tables {
    /// Byte b of the set of generator 16q + g is `sets[b][q][g]`.
    sets: [[Block; RANK / 16]; RANK / 8],
}

impl Tables {
    pub fn new(graph: &Graph) -> Self {
        let mut sets = [[[0; 16]; RANK / 16]; RANK / 8];
        for (g, &[blocked, _]) in graph.masks().iter().enumerate().take(RANK) {
            for (table, byte) in sets.iter_mut().zip((!blocked).to_le_bytes()) {
                table[g / 16][g % 16] = byte;
            }
        }
        Self { sets }
    }

    /// The first `BYTES` bytes of the set of each lane's letter.
    #[inline(always)]
    fn commuting<const BYTES: usize>(&self, cpu: Cpu, letters: Wide) -> [Wide; BYTES] {
        let (mut sets, generators) = ([letters; BYTES], letters.nibble::<1>());
        for (set, tables) in sets.iter_mut().zip(&self.sets) {
            let mut found = [letters; RANK / 16];
            for (found, table) in found.iter_mut().zip(tables) {
                *found = Wide::load(cpu, table, 0).look_up(generators);
            }
            // Bits 5 and 6 of a code say which sixteen generators it is among.
            let lower = letters.select_by_bit::<2>(found[1], found[0]);
            let upper = letters.select_by_bit::<2>(found[3], found[2]);
            *set = match BYTES {
                ..=2 => found[0],
                3..=4 => lower,
                _ => letters.select_by_bit::<1>(upper, lower),
            };
        }
        sets
    }
}

/// The byte of each lane's set that holds the generator of its letter in `place`.
#[inline(always)]
fn byte_of(set: &[Wide], place: Wide) -> Wide {
    match *set {
        [a] => a,
        [a, b] => place.select_by_bit::<3>(b, a),
        [a, b, c, d] => {
            place.select_by_bit::<2>(place.select_by_bit::<3>(d, c), place.select_by_bit::<3>(b, a))
        }
        [a, b, c, d, e, f, g, h] => {
            let (ab, cd) = (place.select_by_bit::<3>(b, a), place.select_by_bit::<3>(d, c));
            let (ef, gh) = (place.select_by_bit::<3>(f, e), place.select_by_bit::<3>(h, g));
            let (lower, upper) =
                (place.select_by_bit::<2>(cd, ab), place.select_by_bit::<2>(gh, ef));
            place.select_by_bit::<1>(upper, lower)
        }
        _ => unreachable!("a set has 1, 2, 4 or 8 bytes"),
    }
}

/// Pushes one letter on each window. Returns what leaves, and the mask of the lanes in doubt.
///
/// A set of generators has `BYTES` bytes. 0 stands for a free group, in which nothing is passed.
#[inline(always)]
pub(super) fn step<const BYTES: usize>(
    cpu: Cpu,
    tables: &Tables,
    window: &mut [Wide; DEPTH],
    letters: Wide,
) -> (Wide, Wide) {
    let (none, holes) = (Wide::splat(cpu, 0), Wide::splat(cpu, HOLE));
    let all = Wide::splat(cpu, 0xff);

    // From the newest place: which places are passed, and what stops the letter.
    let (mut passed, mut stop) = ([none; DEPTH], window[0]);
    if BYTES > 0 {
        let set = tables.commuting::<BYTES>(cpu, letters);
        let (generator_bits, mut reached) = (Wide::load(cpu, &GENERATOR_BITS, 0), all);
        for i in 0..DEPTH {
            stop = reached.select(window[i], stop);
            let blocks =
                byte_of(&set, window[i]).and(generator_bits.look_up(window[i])).equals(none);
            reached = reached.and_not(blocks);
            passed[i] = reached;
        }
    }
    let cancels = stop.equals(letters.xor(Wide::splat(cpu, 1)));
    let doubts = stop.equals(holes).or(passed[DEPTH - 1]);

    // From the oldest place: a place stays if it or an older one is passed and greater, or, when
    // the letter cancels, if it is passed at all.
    let bound = letters.or(cancels);
    let mut stays = passed[DEPTH - 1].and(window[DEPTH - 1].greater_signed(bound));
    let leaves = stays.select(letters, window[DEPTH - 1]).or(cancels);
    let mut older = holes;
    for i in (0..DEPTH).rev() {
        let (newer, newer_stays) = match i {
            0 => (letters, all),
            _ => (window[i - 1], stays.or(passed[i - 1].and(window[i - 1].greater_signed(bound)))),
        };
        let moved_in = cancels.select(older, newer_stays.select(letters, newer));
        older = window[i];
        window[i] = stays.select(older, moved_in);
        stays = newer_stays;
    }
    (leaves, doubts)
}
