//! Cyclic reduction of short words on few generators, with sets of their letters as bits.
//!
//! The plain method: from the last letter to the first, find the next surviving letter that blocks
//! it, and cancel the two if they are inverses. Then peel each survivor that nothing lies above, and
//! whose inverse lies at the bottom.
//!
//! In a set, bit i stands for letter i, so "the first that blocks" is the lowest bit of an
//! intersection. In a b a⁻¹, where a and b commute, the letters that block a are {0, 2} and the
//! survivors after it are {1, 2}. That leaves {2}: the a⁻¹, which cancels.

use std::hint::select_unpredictable;

use crate::engine::graph::Graph;
use crate::engine::kernel::{find_sets, vectorised};
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

/// The largest rank that a board takes.
pub(crate) const RANK: usize = 64;
/// The rank of the smallest board, which alone pays for cyclic reduction by itself.
pub(crate) const SMALL: usize = 16;
pub(crate) const LENGTH: usize = 64;

#[inline]
pub(crate) fn suits<T>(graph: &Graph, word: &[T]) -> bool {
    word.len() <= LENGTH && graph.rank() <= SMALL
}

/// The members of a set of bits, from the least.
#[inline(always)]
pub(crate) fn members(mut set: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let least = (set != 0).then_some(set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        least
    })
}

/// A short word, on up to `R` generators, and some sets of its letters. The sets may hold bits past its end.
pub(crate) struct Board<const R: usize = SMALL> {
    pub letters: [u8; LENGTH],
    /// The letters that block each generator, and those that are the inverse of each of its two codes.
    pub(in crate::engine::kernel) blockers: [u64; R],
    pub(in crate::engine::kernel) inverses: [[u64; 2]; R],
    /// With the word as c·u·c⁻¹, without cancellation and with u cyclically reduced, the letters
    /// that spell u and those that spell c.
    pub core: u64,
    pub wrapper: u64,
}

impl<const R: usize> Board<R> {
    pub const EMPTY: Self =
        Self { letters: [0; LENGTH], blockers: [0; R], inverses: [[0; 2]; R], core: 0, wrapper: 0 };

    /// Cyclically reduces the first `len` letters of a board that is otherwise empty. They must
    /// [suit](suits) the kernel. It works in place, since a board is too large to return cheaply.
    #[inline(always)]
    pub fn reduce(&mut self, graph: &Graph, len: usize) {
        find_sets(graph, self, len);

        let (mut alive, mut bit) = (0, 1_u64.wrapping_shl(len.wrapping_sub(1) as u32));
        for &letter in self.letters[..len].iter().rev() {
            let partner = self.partner(letter, alive);
            alive ^= select_unpredictable(partner != 0, partner, bit);
            bit >>= 1;
        }

        // From the top. A letter that stays also keeps all that it blocks.
        let (mut untried, mut wrapper) = (alive, 0);
        while untried != 0 {
            let index = untried.ilog2();
            let (letter, bit) = (self.letter(index as usize), 1 << index);
            let on_top = (alive & self.blockers(letter)) >> index == 1;
            let partner = select_unpredictable(on_top, self.partner(letter, alive), 0);
            let peeled = select_unpredictable(partner != 0, partner | bit, 0);
            untried &= !select_unpredictable(partner != 0, peeled, self.blockers(letter));
            (alive, wrapper) = (alive ^ peeled, wrapper | partner);
        }
        (self.core, self.wrapper) = (alive, wrapper);
    }

    /// Finds the sets of the first `len` letters, one at a time.
    pub(in crate::engine::kernel) fn find_sets(&mut self, graph: &Graph, len: usize) {
        let mut bit = 1;
        for &letter in &self.letters[..len] {
            self.inverses.as_flattened_mut()[usize::from(letter.inverse()) % (2 * R)] |= bit;
            bit <<= 1;
        }
        for g in 0..graph.rank().min(R) {
            let (partners, mut listed) = (graph.partners(g), 0);
            partners.each(|h| listed |= self.letters_of(h));
            self.blockers[g] =
                self.letters_of(g) | if partners.is_commuting() { !listed } else { listed };
        }
    }

    /// The first letter of `set` that blocks `letter`, if that is its inverse.
    #[inline(always)]
    pub(super) fn partner(&self, letter: u8, set: u64) -> u64 {
        let blocking = set & self.blockers(letter);
        blocking
            & blocking.wrapping_neg()
            & self.inverses.as_flattened()[usize::from(letter) % (2 * R)]
    }

    #[inline(always)]
    pub fn letter(&self, index: usize) -> u8 {
        self.letters[index % LENGTH]
    }

    #[inline(always)]
    pub fn blockers(&self, letter: u8) -> u64 {
        self.blockers[letter.generator() % R]
    }

    /// The letters of one generator, with either sign.
    #[inline(always)]
    pub fn letters_of(&self, g: usize) -> u64 {
        self.inverses[g % R][0] | self.inverses[g % R][1]
    }

    /// How many letters of one generator the core has.
    #[inline(always)]
    pub fn count(&self, g: usize) -> u32 {
        (self.letters_of(g) & self.core).count_ones()
    }

    /// The word that a set spells, written at the start of `room`.
    #[inline(always)]
    pub fn spell<'r, L: Letter>(&self, set: u64, room: &'r mut [L]) -> &'r mut [L] {
        let (word, mut rest) = (&mut room[..set.count_ones() as usize], set);
        for slot in &mut *word {
            *slot = L::from_code(self.letter(rest.trailing_zeros() as usize).into());
            rest &= rest.wrapping_sub(1);
        }
        word
    }
}

/// Reduces `word` to c·u·c⁻¹, leaves u, and writes c to `peeled`, which has room for half of it.
#[inline(never)]
pub(crate) fn peel<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) {
    vectorised(
        #[inline(always)]
        || {
            let mut board = <Board>::EMPTY;
            board.letters.iter_mut().zip(&**word).for_each(|(code, x)| *code = x.code() as u8);
            board.reduce(graph, word.len());
            let len = board.spell(board.core, word).len();
            word.truncate(len);
            peeled.extend(members(board.wrapper).map(|i| L::from_code(board.letter(i).into())));
        },
    );
}
