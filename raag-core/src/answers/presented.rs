//! Groups from relators, and from other groups.

use crate::engine::graph::Sense;
use crate::engine::steps::rotation::gcd;
use crate::memory::buffer::{try_copy, try_push, try_vec};
use crate::{Error, Group, Result};

/// What a relator says, up to conjugacy in the free group.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Meaning {
    /// It is x·y·x·y, up to signs. So the two commute, if each that has the same sign twice is an involution.
    /// Those are listed, and 0 fills the list. The pair may be one generator twice.
    Commutes {
        pair: (i32, i32),
        involutions: [i32; 2],
    },
    /// It is this power of a generator.
    Power(i32, u64),
    /// It is a higher power of x·y, as in a Coxeter group with some other angle.
    OtherAngle,
    Nothing,
    Other,
}

impl Meaning {
    /// The meaning of a relator, which is left in no particular state.
    pub fn of(relator: &mut [i32]) -> Self {
        // `[a,a]` passes as it is written, though it cancels.
        if let pair @ Self::Commutes { .. } = Self::of_core(relator) {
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
            [] => Self::Nothing,
            [x, ..] if core.iter().all(|&y| y == x) => Self::Power(x.abs(), core.len() as u64),
            [x, y, z, w]
                if z == -x && w == -y
                    || z.abs() == x.abs() && w.abs() == y.abs() && x.abs() != y.abs() =>
            {
                Self::Commutes {
                    pair: (x.abs().min(y.abs()), x.abs().max(y.abs())),
                    involutions: [(x, z), (y, w)]
                        .map(|(first, second)| if first == second { first.abs() } else { 0 }),
                }
            }
            [x, y, ..] if core.chunks(2).all(|two| two == [x, y]) && core.len() > 4 => {
                Self::OtherAngle
            }
            _ => Self::Other,
        }
    }
}

/// What the relators of a presentation say together. Each has a place `P`, by which it is refused.
pub(crate) struct Relators<P> {
    pub pairs: Vec<(i32, i32)>,
    /// One for each generator, once there is a finite one.
    pub orders: Vec<i32>,
    /// The first relator that gives an order.
    pub first_power: Option<P>,
    /// The generators that some relator takes for involutions.
    assumed: Vec<(i32, P)>,
    rank: usize,
    /// The first relator that is refused, with the rest of a sentence that says why.
    fault: Option<(P, &'static str)>,
}

impl<P: Copy> Relators<P> {
    pub fn new(rank: usize) -> Self {
        Self {
            pairs: Vec::new(),
            orders: Vec::new(),
            first_power: None,
            assumed: Vec::new(),
            rank,
            fault: None,
        }
    }

    pub fn add(&mut self, meaning: Meaning, place: P) -> Result<()> {
        let fault = match meaning {
            Meaning::Commutes { pair, involutions } => {
                involutions
                    .into_iter()
                    .filter(|&g| g != 0)
                    .try_for_each(|g| try_push(&mut self.assumed, (g, place)))?;
                return Ok(try_push(&mut self.pairs, pair)?);
            }
            Meaning::Power(_, exponent) if exponent > i32::MAX as u64 => {
                "gives an order past the limit of 2147483647"
            }
            Meaning::Power(generator, exponent) => {
                self.orders.try_reserve_exact(self.rank - self.orders.len())?;
                self.orders.resize(self.rank, 0);
                self.first_power.get_or_insert(place);
                let order = &mut self.orders[generator as usize - 1];
                *order = gcd([*order as u32, exponent as u32].into_iter()) as i32;
                if *order != 1 {
                    return Ok(());
                }
                "does not say that two generators commute, and leaves a generator the order 1"
            }
            Meaning::OtherAngle => {
                "does not say that two generators commute: it is not right-angled"
            }
            Meaning::Nothing | Meaning::Other => "does not say that two generators commute",
        };
        self.fault.get_or_insert((place, fault));
        Ok(())
    }

    /// The first relator that is refused so far, whatever follows.
    pub fn fault(&self) -> Option<(P, &'static str)> {
        self.fault
    }

    /// The same, after the last relator.
    pub fn final_fault(&self) -> Option<(P, &'static str)> {
        let unfounded =
            self.assumed.iter().find(|(g, _)| self.orders.get(*g as usize - 1) != Some(&2));
        self.fault.or(unfounded.map(|&(_, place)| {
            (place, "does not say that two generators commute, since they are not both involutions")
        }))
    }

    pub fn group(&self) -> Result<Group> {
        let group = Group::from_commuting(self.rank, self.pairs.iter().copied())?;
        if self.orders.is_empty() { Ok(group) } else { group.with_orders(&self.orders) }
    }
}

impl Group {
    /// The group with these relators. Each must be the identity, or a conjugate of one of these: a commutator of
    /// two generators or their inverses; a power of a generator; (a·b)² for two involutions. Takes linear time.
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
        let mut read = Relators::new(rank);
        for (index, relator) in
            Self::free(rank)?.check_all(relators, "relators")?.iter().enumerate()
        {
            match Meaning::of(&mut try_copy(relator.letters())?) {
                Meaning::Nothing => {}
                meaning => read.add(meaning, index)?,
            }
        }
        read.final_fault()
            .map_or_else(|| read.group(), |(index, reason)| Err(Error::Relator { index, reason }))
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
        let (shifted, mut orders) = (|(a, b)| (a + shift, b + shift), try_vec(rank)?);
        orders.extend(self.orders().chain(other.orders()));
        if noncommuting <= commuting {
            let pairs = self.noncommuting_pairs().chain(other.noncommuting_pairs().map(shifted));
            return Self::from_noncommuting(rank, pairs)?.with_orders(&orders);
        }
        let across = (1..=shift).flat_map(|a| (shift + 1..=rank as i32).map(move |b| (a, b)));
        let within = self.commuting_pairs().chain(other.commuting_pairs().map(shifted));
        Self::from_commuting(rank, within.chain(across))?.with_orders(&orders)
    }
}
