//! Which generators commute, and their orders, in memory proportional to the rank plus the pairs given.

mod blocked;
mod orders;
mod partners;

pub(crate) use blocked::{BlockedList, BlockedMask, BlockedSet};
pub(crate) use orders::{Orders, nearest_zero};
use partners::Head;
pub(crate) use partners::{PartnerTable, Partners};

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::memory::buckets::Buckets;
use crate::memory::buffer::Buf;
use crate::{Error, Result};

/// The largest rank whose letters fit a byte, with one generator to spare as a sentinel.
const SMALL_RANK: usize = 127;
/// Up to this rank a bit matrix takes at most 32 KiB.
const MATRIX_RANK: usize = 512;

/// Which of the two relations a list of generators or pairs gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sense {
    Noncommuting,
    Commuting,
}

/// Generators `0..rank`, each with one list of *partners*: the generators that commute with it, or
/// those that do not, whichever is cheaper.
///
/// The representation depends on the relation alone, so it is compared field by field.
#[derive(PartialEq, Eq)]
pub(crate) struct Graph {
    /// A hash of the lists and orders. It is 0 in an [induced](Self::induced) graph, which nothing hashes.
    pub fingerprint: u64,
    /// Only [`reduce`](super::reduce) applies them to words. To the kernels, every order is infinite.
    pub orders: Orders,
    /// Where each generator's list starts in `lists`, and then where the last one ends.
    starts: Buf<u64>,
    /// The sorted lists. None holds its own generator.
    lists: Buf<u32>,
    /// The start of each list again, at a fixed width for the kernels.
    heads: Buf<Head>,
    /// Whether no generator has more than two noncommuting partners: see [`PartnerTable`].
    pub narrow: bool,
    noncommuting_pairs: u64,
    /// One row of `stride` words for each generator, with a bit set for each one that it blocks and
    /// for each number past the rank. Empty if it would be large, and larger than the lists.
    matrix: Buf<u64>,
    stride: usize,
}

impl Graph {
    /// The graph with the given pairs of distinct generators, which may repeat.
    pub fn from_pairs(rank: usize, sense: Sense, pairs: &[[u32; 2]]) -> Result<Self> {
        // The sort counts in 32 bits.
        if pairs.len() > crate::MAX_LENGTH {
            return Err(Error::OutOfMemory);
        }
        let both_ways = pairs.iter().flat_map(|&[g, h]| [(g as usize, h), (h as usize, g)]);
        let partners = Buckets::sort(rank, both_ways)?;
        let graph = Self::from_rows(rank, |g, row| {
            row.try_reserve(partners.get(g).len())?;
            row.extend_from_slice(partners.get(g));
            row.sort_unstable();
            row.dedup();
            Ok(sense)
        })?;
        graph.with_orders(Orders::default())
    }

    /// A copy to keep, with these orders.
    pub fn with_orders(&self, orders: Orders) -> Result<Self> {
        let mut hasher = DefaultHasher::new();
        (&self.starts[..], &self.heads[..], &self.lists[..]).hash(&mut hasher);
        orders.finite().for_each(|finite| finite.hash(&mut hasher));
        Ok(Self {
            fingerprint: hasher.finish(),
            orders,
            starts: self.starts.compacted()?,
            lists: self.lists.compacted()?,
            heads: self.heads.compacted()?,
            matrix: self.matrix.compacted()?,
            ..*self
        })
    }

    /// The graph on the sorted generators `kept`; `index` finds a generator's place among them.
    pub fn induced(&self, kept: &[u32], index: impl Fn(u32) -> Option<u32>) -> Result<Self> {
        let mut graph = Self::from_rows(kept.len(), |local, row| {
            let g = kept[local] as usize;
            let (sense, list) = self.list(g);
            if list.len() <= kept.len() / 2
                || self.matrix().is_none() && list.len() <= 4 * kept.len()
            {
                row.try_reserve(list.len().min(kept.len()))?;
                row.extend(list.iter().filter_map(|&h| index(h)));
                return Ok(sense);
            }
            // Without a branch: each place is written, and kept if it is a partner.
            row.try_reserve(kept.len())?;
            row.resize(kept.len(), 0);
            let (blocked, places, mut len) = (self.row(g), &mut row[..], 0);
            for (place, &h) in kept.iter().enumerate() {
                let is_listed = blocked.blocks(h as usize) == (sense == Sense::Noncommuting);
                places[len] = place as u32;
                len += usize::from(is_listed & (place != local));
            }
            row.truncate(len);
            Ok(sense)
        })?;
        graph.orders = self.orders.of_some(kept)?;
        Ok(graph)
    }

    /// `fill` puts a generator's sorted partners in the empty vector, and says which kind they are.
    fn from_rows(
        rank: usize,
        mut fill: impl FnMut(usize, &mut Vec<u32>) -> Result<Sense>,
    ) -> Result<Self> {
        let mut starts = Buf::with_capacity(rank + 1)?;
        let mut lists = Buf::with_capacity(0)?;
        let mut row = Buf::with_capacity(0)?;
        let mut heads = Buf::with_capacity(rank)?;
        let (mut degrees, mut narrow) = (0, true);
        for g in 0..rank {
            row.clear();
            let given_commuting = fill(g, &mut row)? == Sense::Commuting;
            let rest = rank - 1 - row.len();
            let (commuting, degree) =
                if given_commuting { (row.len(), rest) } else { (rest, row.len()) };
            degrees += degree as u64;
            // A commuting list costs the column kernel more per entry, so it must be well shorter.
            let keep_commuting = 2 * commuting + 4 < degree;
            let start = lists.len();
            starts.push(start as u64);
            lists.try_reserve(if keep_commuting { commuting } else { degree })?;
            if keep_commuting == given_commuting {
                lists.extend(row.iter().copied());
            } else {
                lists.extend(missing(&row, 0..rank as u32).filter(|&h| h as usize != g));
            }
            heads.push(Head::new(g, keep_commuting, &lists[start..]));
            narrow &= degree <= 2;
        }
        starts.push(lists.len() as u64);
        let noncommuting_pairs = degrees / 2;
        let mut graph = Self {
            fingerprint: 0,
            orders: Orders::default(),
            starts,
            lists,
            heads,
            narrow,
            noncommuting_pairs,
            matrix: Buf::default(),
            stride: 0,
        };
        if rank <= MATRIX_RANK || (rank as u64).pow(2) <= 32 * graph.lists.len() as u64 {
            graph.stride = (rank / 64 + 1).max(2);
            graph.matrix = graph.bit_matrix()?;
        }
        Ok(graph)
    }

    fn bit_matrix(&self) -> Result<Buf<u64>> {
        let rank = self.rank();
        let mut matrix = Buf::filled(rank * self.stride, u64::MAX)?;
        for (g, row) in matrix.chunks_exact_mut(self.stride).enumerate() {
            let (sense, list) = self.list(g);
            if sense == Sense::Noncommuting {
                row[..rank / 64].fill(0);
                row[rank / 64] = u64::MAX << (rank % 64);
                row[g / 64] |= 1 << (g % 64);
            }
            list.iter().for_each(|&h| row[h as usize / 64] ^= 1 << (h % 64));
        }
        Ok(matrix)
    }

    #[inline]
    pub fn rank(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether letters fit a byte, and sets of generators a [`mask`](Self::mask).
    #[inline]
    pub fn is_small(&self) -> bool {
        self.rank() <= SMALL_RANK
    }

    #[inline]
    pub fn pair_count(&self, sense: Sense) -> u64 {
        let rank = self.rank() as u64;
        match sense {
            Sense::Noncommuting => self.noncommuting_pairs,
            Sense::Commuting => rank * rank.saturating_sub(1) / 2 - self.noncommuting_pairs,
        }
    }

    #[inline]
    pub fn is_free(&self) -> bool {
        self.pair_count(Sense::Commuting) == 0
    }

    #[inline]
    pub fn is_abelian(&self) -> bool {
        self.noncommuting_pairs == 0
    }

    /// Whether `g` commutes with every generator.
    pub fn is_central(&self, g: usize) -> bool {
        matches!(self.list(g), (Sense::Noncommuting, []))
    }

    #[inline]
    pub fn mean_list_len(&self) -> usize {
        self.lists.len() / self.rank().max(1)
    }

    /// The stored list of `g`, and which kind it is.
    #[inline]
    pub fn list(&self, g: usize) -> (Sense, &[u32]) {
        let sense =
            if self.heads[g].is_commuting() { Sense::Commuting } else { Sense::Noncommuting };
        (sense, self.listed(g))
    }

    #[inline]
    fn listed(&self, g: usize) -> &[u32] {
        &self.lists[self.starts[g] as usize..self.starts[g + 1] as usize]
    }

    /// Whether it is quicker to ask the bit matrix about `count` generators than to read the list of `g`.
    #[inline]
    pub fn is_long_list(&self, g: usize, count: usize) -> bool {
        self.stride > 0 && 4 * self.listed(g).len() > count + 16
    }

    /// The other generators in the given relation to `g`, in order.
    pub fn related(&self, g: usize, sense: Sense) -> impl Iterator<Item = usize> {
        let (stored, list) = self.list(g);
        let (listed, rest) = if stored == sense { (list, 0) } else { (&[][..], self.rank()) };
        let all = listed.iter().copied().chain(missing(list, 0..rest as u32));
        all.map(|h| h as usize).filter(move |&h| h != g)
    }

    #[inline(always)]
    pub fn row(&self, g: usize) -> Row<'_> {
        self.matrix().map_or_else(|| Row::List(self.partners(g)), |matrix| matrix.row(g))
    }

    #[inline(always)]
    pub fn matrix(&self) -> Option<Matrix<'_>> {
        (self.stride > 0).then_some(Matrix { words: &self.matrix, stride: self.stride })
    }

    /// Whether more than two thirds of the pairs commute, so that look-backs are long.
    #[inline]
    pub fn is_dense(&self) -> bool {
        self.pair_count(Sense::Commuting) > 2 * self.noncommuting_pairs
    }

    /// Whether from a third to two thirds of the pairs commute, so that a guess at one often fails.
    #[inline]
    pub fn is_mixed(&self) -> bool {
        !self.is_dense() && 2 * self.pair_count(Sense::Commuting) >= self.noncommuting_pairs
    }

    /// In a small graph, the rows of the bit matrix: two words for each generator.
    #[inline]
    pub fn masks(&self) -> &[[u64; 2]] {
        debug_assert!(self.is_small());
        self.matrix.as_chunks().0
    }

    /// In a small graph, the set that `g` blocks.
    #[inline]
    pub fn mask(&self, g: usize) -> u128 {
        let row = self.masks()[g];
        u128::from(row[0]) | u128::from(row[1]) << 64
    }

    /// In a small graph, the component of the noncommuting graph on a set that holds its least member.
    #[inline(always)]
    pub fn first_factor(&self, set: u128) -> u128 {
        let (mut factor, mut followed) = (set & set.wrapping_neg(), 0);
        while factor != set && factor != followed {
            let g = (factor ^ followed).trailing_zeros() as usize;
            (factor, followed) = (factor | self.mask(g) & set, followed | 1 << g);
        }
        factor
    }

    /// Whether a small graph's group is a direct product.
    pub fn is_product(&self) -> bool {
        let all = (1 << self.rank()) - 1;
        self.first_factor(all) != all
    }
}

/// A graph's bit matrix.
#[derive(Clone, Copy)]
pub(crate) struct Matrix<'g> {
    words: &'g [u64],
    stride: usize,
}

impl<'g> Matrix<'g> {
    /// The matrix's memory, and the index in it of the row of `g`.
    #[inline(always)]
    pub fn start_of_row(self, g: usize) -> (&'g [u64], usize) {
        (self.words, g * self.stride)
    }

    /// The first words of the row of `g`, for `N` generators. Words past those are 0.
    #[inline(always)]
    pub fn first_words<const N: usize>(self, g: usize) -> [u64; 4] {
        // A small graph's stride is known, which saves a multiplication.
        let row = if N <= 128 {
            &self.words.as_chunks::<2>().0[g][..]
        } else {
            &self.words[g * self.stride..][..self.stride]
        };
        std::array::from_fn(
            |word| if 64 * word < N { row.get(word).copied().unwrap_or(0) } else { 0 },
        )
    }

    #[inline(always)]
    pub fn row(self, g: usize) -> Row<'g> {
        Row::Bits(&self.words[g * self.stride..][..self.stride])
    }
}

/// The generators that one generator blocks.
#[derive(Clone, Copy)]
pub(crate) enum Row<'g> {
    Bits(&'g [u64]),
    List(Partners<'g>),
}

impl Row<'_> {
    #[inline(always)]
    pub fn blocks(self, h: usize) -> bool {
        match self {
            Self::Bits(bits) => bits[h / 64] >> (h % 64) & 1 == 1,
            Self::List(partners) => partners.blocks(h),
        }
    }
}

/// The members of `range` that the sorted `list` lacks. The range starts at 0.
fn missing(list: &[u32], range: std::ops::Range<u32>) -> impl Iterator<Item = u32> {
    let mut listed = list.iter().copied().peekable();
    range.filter(move |h| listed.next_if_eq(h).is_none())
}
