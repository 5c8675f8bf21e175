//! Numbers and sets with a lane for each of `N` generators.

use std::ops::{BitAnd, BitOr, BitXor, Not};

use crate::engine::graph::Matrix;
use crate::memory::buffer::{Pooled, pooled};

/// The generators that one blocks, as bits.
pub(super) type Row = [u64; 4];

/// A number that wraps, and has room for twice the length of a word.
pub(crate) trait Height:
    Copy
    + Default
    + Ord
    + Into<u32>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
{
    /// A bead and the index of its letter.
    type Entry: Pooled + From<[Self; 2]> + Into<[Self; 2]>;

    fn of(number: u32) -> Self;
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn half(self) -> Self;
}

macro_rules! height {
    ($($type:ty),*) => {$(
        pooled!([$type; 2]);

        impl Height for $type {
            type Entry = [$type; 2];

            #[inline(always)]
            fn of(number: u32) -> Self {
                number as Self
            }
            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }
            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }
            #[inline(always)]
            fn half(self) -> Self {
                self / 2
            }
        }
    )*};
}
height!(u16, u32);

/// The bit by which each of sixteen lanes finds itself in a row.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<H>([H; 16]);

impl<H: Height> Lanes<H> {
    /// The compiler must not see the bits, or it gives some lanes special treatment that costs all.
    #[inline(always)]
    pub fn new() -> Self {
        Self(std::hint::black_box(std::array::from_fn(|lane| H::of(1 << lane))))
    }

    /// Calls `each` with every lane, and with all ones if the row has it or else 0.
    #[inline(always)]
    pub(super) fn for_each<const N: usize>(&self, row: &Row, mut each: impl FnMut(usize, H)) {
        for part in 0..N / 16 {
            let bits = H::of((row[part / 4] >> (part % 4 * 16)) as u32);
            for (lane, &own) in self.0.iter().enumerate() {
                each(16 * part + lane, H::of(if bits & own == own { u32::MAX } else { 0 }));
            }
        }
    }

    /// Adds `amount` to the number of each generator in a row.
    #[inline(always)]
    pub fn add<const N: usize>(&self, row: &Row, amount: H, numbers: &mut [H; N]) {
        self.for_each::<N>(
            row,
            #[inline(always)]
            |lane, mask| numbers[lane] = numbers[lane].plus(mask & amount),
        );
    }
}

#[inline(always)]
pub(super) fn contains<const N: usize>(set: &Row, g: usize) -> bool {
    set[g % N / 64] >> (g % 64) & 1 == 1
}

/// The generators that some letters do not yet block. See [`BlockedSet`](crate::engine::graph::BlockedSet).
#[derive(Clone, Copy)]
pub(crate) struct Outside<const N: usize>(Row);

impl<const N: usize> Outside<N> {
    /// Those whose counts are not 0.
    #[inline(always)]
    pub fn support(counts: &[u32; N]) -> Self {
        let mut set = [0; 4];
        for (word, counts) in set.iter_mut().zip(counts.chunks(64)) {
            for (g, &count) in counts.iter().enumerate() {
                *word |= u64::from(count > 0) << g;
            }
        }
        Self(set)
    }

    #[inline(always)]
    pub fn contains(&self, g: usize) -> bool {
        contains::<N>(&self.0, g)
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0[..N.div_ceil(64)].iter().fold(0, |all, word| all | word) == 0
    }

    /// Removes all that `g` blocks, if `condition` holds, without a branch.
    #[inline(always)]
    pub fn block_if(&mut self, condition: bool, matrix: Matrix<'_>, g: usize) {
        let (row, all) = (matrix.first_words::<N>(g), u64::from(condition).wrapping_neg());
        (0..N.div_ceil(64)).for_each(|word| self.0[word] &= !(row[word] & all));
    }
}
