//! Groups from relators, and from other groups.

use crate::engine::graph::Sense;
use crate::memory::buffer::{try_copy, try_push};
use crate::{Error, Group, Result};

/// What a relator says, up to conjugacy in the free group.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Meaning {
    /// It is a commutator of two generators or their inverses. They may be the same one.
    Commutes((i32, i32)),
    Nothing,
    Involution,
    Other,
}

impl Meaning {
    /// The meaning of a relator, which is left in no particular state.
    pub fn of(relator: &mut [i32]) -> Self {
        // `[a,a]` passes as it is written, though it cancels.
        if let pair @ Self::Commutes(_) = Self::of_core(relator) {
            return pair;
        }
        let mut length = 0;
        for index in 0..relator.len() {
            if length > 0 && relator[length - 1] == -relator[index] {
                length -= 1;
            } else {
                relator[length] = relator[index];
                length += 1;
            }
        }
        let mut core = &relator[..length];
        while let [first, inner @ .., last] = core
            && *first == -*last
        {
            core = inner;
        }
        Self::of_core(core)
    }

    fn of_core(core: &[i32]) -> Self {
        match *core {
            [x, y, z, w] if z == -x && w == -y => {
                Self::Commutes((x.abs().min(y.abs()), x.abs().max(y.abs())))
            }
            [] => Self::Nothing,
            [x, y] if x == y => Self::Involution,
            _ => Self::Other,
        }
    }
}

impl Group {
    /// The group with these relators. Each must be the identity, or a conjugate of a commutator of two
    /// generators or their inverses. Takes linear time.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), [`Error::RankLimit`], and [`Error::Relator`] for any other
    /// relator.
    ///
    /// ```
    /// use raag_core::Group;
    /// assert_eq!(Group::from_relators(2, &[[1, -2, -1, 2]])?, Group::free_abelian(2)?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn from_relators(rank: usize, relators: &[impl AsRef<[i32]>]) -> Result<Self> {
        let mut pairs = Vec::new();
        for (index, relator) in
            Self::free(rank)?.check_all(relators, "relators")?.iter().enumerate()
        {
            match Meaning::of(&mut try_copy(relator.letters())?) {
                Meaning::Commutes(pair) => try_push(&mut pairs, pair)?,
                Meaning::Nothing => {}
                _ => return Err(Error::Relator { index }),
            }
        }
        Self::from_commuting(rank, pairs)
    }

    /// The direct product, whose generators are this group's and then the other's.
    ///
    /// Takes time linear in the shorter of its two lists of pairs.
    ///
    /// # Errors
    /// [`Error::RankLimit`]; [`Error::AnswerLimit`] on the pairs; [`Error::OutOfMemory`].
    ///
    /// ```
    /// use raag_core::Group;
    /// let product = Group::free(2)?.direct_product(&Group::free(1)?)?;
    /// assert!(product.commuting_pairs().eq([(1, 3), (2, 3)]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn direct_product(&self, other: &Self) -> Result<Self> {
        let (rank, shift) = (self.rank() + other.rank(), self.rank() as i32);
        let count = |sense| self.graph.pair_count(sense) + other.graph.pair_count(sense);
        let noncommuting = count(Sense::Noncommuting);
        let commuting = count(Sense::Commuting) + self.rank() as u64 * other.rank() as u64;
        Error::check_answer(commuting.min(noncommuting), "pairs")?;
        let shifted = |(a, b)| (a + shift, b + shift);
        if noncommuting <= commuting {
            let pairs = self.noncommuting_pairs().chain(other.noncommuting_pairs().map(shifted));
            return Self::from_noncommuting(rank, pairs);
        }
        let across = (1..=shift).flat_map(|a| (shift + 1..=rank as i32).map(move |b| (a, b)));
        let within = self.commuting_pairs().chain(other.commuting_pairs().map(shifted));
        Self::from_commuting(rank, within.chain(across))
    }
}
