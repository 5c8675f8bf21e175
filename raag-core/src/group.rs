//! Making a group, and asking which of its generators commute.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use num_bigint::BigUint;
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::{EdgeRef, IntoEdgeReferences, NodeIndexable};

use crate::engine::alphabet::Checked;
use crate::engine::graph::{Graph, Orders, Sense};
use crate::engine::letter::{generator_of, signed};
use crate::memory::buffer::try_push;
use crate::memory::interrupt;
use crate::{Error, MAX_RANK, Place, Result};

/// A right-angled Artin group: generators `1..=rank`, of which some pairs commute. They may also be given
/// [finite orders](Self::with_orders), as in a right-angled Coxeter group.
///
/// A word is a slice of letters: `g` is a generator and `-g` its inverse. A group is immutable, any
/// number of threads may share it, and a clone costs a reference count. It takes memory in
/// proportion to its rank plus the pairs given. Two groups are equal when their ranks, commuting
/// pairs and orders are.
///
/// # Errors
/// Every method that takes a word fails with [`Error::Letter`] on a letter outside the group,
/// [`Error::LengthLimit`] on a word that is too long, and [`Error::OutOfMemory`] when an allocation
/// fails. None of them panics.
///
/// ```
/// use raag_core::Group;
/// let group = Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
/// assert_eq!(group, Group::from_noncommuting(4, [(1, 2), (1, 3), (3, 4)])?);
/// assert_eq!(group.normal_form(&[4, 1, -4, 2])?, [1, 2]);
/// # Ok::<(), raag_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Group {
    pub(crate) graph: Arc<Graph>,
}

impl Group {
    /// The group in which exactly these pairs commute.
    ///
    /// Pairs may come in any order, either way round, repeated, or with inverses. A generator
    /// paired with itself is ignored. Takes the time to sort each generator's partners.
    ///
    /// # Errors
    /// [`Error::RankLimit`], [`Error::Pair`], [`Error::OutOfMemory`].
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(3, -1), (2, 3)])?;
    /// assert!(group.equal(&[1, 3], &[3, 1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn from_commuting(
        rank: usize,
        pairs: impl IntoIterator<Item = (i32, i32)>,
    ) -> Result<Self> {
        Self::from_pairs(rank, Sense::Commuting, pairs)
    }

    /// The group in which all pairs but these commute: the paper's defining graph.
    ///
    /// # Errors
    /// As [`from_commuting`](Self::from_commuting), and [`Error::SelfPair`].
    ///
    /// ```
    /// let chain = raag_core::Group::from_noncommuting(100_000, (1..100_000).map(|g| (g, g + 1)))?;
    /// assert_eq!(chain.normal_form(&[9, 8, 7, 1])?, [1, 9, 8, 7]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn from_noncommuting(
        rank: usize,
        pairs: impl IntoIterator<Item = (i32, i32)>,
    ) -> Result<Self> {
        Self::from_pairs(rank, Sense::Noncommuting, pairs)
    }

    /// The group of a petgraph graph whose edges join generators that commute.
    ///
    /// Node i is generator i + 1, and the rank is the graph's `node_bound`. Weights and directions
    /// are ignored. Cost and errors are those of [`from_commuting`](Self::from_commuting).
    ///
    /// ```
    /// use raag_core::{Group, petgraph::graph::UnGraph};
    /// let graph = UnGraph::<(), ()>::from_edges([(0, 2)]);
    /// assert_eq!(Group::from_commuting_graph(&graph)?, Group::from_commuting(3, [(1, 3)])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn from_commuting_graph(graph: impl IntoEdgeReferences + NodeIndexable) -> Result<Self> {
        Self::from_graph(Sense::Commuting, graph)
    }

    /// The group of a petgraph graph whose edges join generators that do not commute.
    ///
    /// The graph is read as in [`from_commuting_graph`](Self::from_commuting_graph). Cost and
    /// errors are those of [`from_noncommuting`](Self::from_noncommuting).
    ///
    /// ```
    /// use raag_core::{Group, petgraph::graph::UnGraph};
    /// let graph = UnGraph::<(), ()>::from_edges([(0, 1)]);
    /// assert_eq!(Group::from_noncommuting_graph(&graph)?, Group::free(2)?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn from_noncommuting_graph(graph: impl IntoEdgeReferences + NodeIndexable) -> Result<Self> {
        Self::from_graph(Sense::Noncommuting, graph)
    }

    /// The free group, in time linear in the rank.
    ///
    /// # Errors
    /// [`Error::RankLimit`], [`Error::OutOfMemory`].
    ///
    /// ```
    /// assert!(!raag_core::Group::free(2)?.equal(&[1, 2], &[2, 1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn free(rank: usize) -> Result<Self> {
        Self::from_commuting(rank, [])
    }

    /// The free abelian group, in time linear in the rank.
    ///
    /// # Errors
    /// [`Error::RankLimit`], [`Error::OutOfMemory`].
    ///
    /// ```
    /// assert!(raag_core::Group::free_abelian(2)?.equal(&[1, 2], &[2, 1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn free_abelian(rank: usize) -> Result<Self> {
        Self::from_noncommuting(rank, [])
    }

    fn from_graph(sense: Sense, graph: impl IntoEdgeReferences + NodeIndexable) -> Result<Self> {
        // The rank is checked before any pair is read, so each index fits a letter.
        let generator = |node| graph.to_index(node) as i32 + 1;
        let pairs = graph.edge_references().map(|e| (generator(e.source()), generator(e.target())));
        Self::from_pairs(graph.node_bound(), sense, pairs)
    }

    fn from_pairs(
        rank: usize,
        sense: Sense,
        pairs: impl IntoIterator<Item = (i32, i32)>,
    ) -> Result<Self> {
        if rank > MAX_RANK {
            return Err(Error::RankLimit { rank });
        }
        let mut checked = Vec::new();
        for (index, pair) in pairs.into_iter().enumerate() {
            let generator = |letter: i32| match generator_of(letter) {
                g if (g as usize) < rank => Ok(g),
                _ => Err(Error::Pair { pair, letter, index, rank }),
            };
            let (g, h) = (generator(pair.0)?, generator(pair.1)?);
            if g != h {
                try_push(&mut checked, [g, h])?;
            } else if sense == Sense::Noncommuting {
                return Err(Error::SelfPair { pair, index });
            }
        }
        Ok(Self { graph: Arc::new(Graph::from_pairs(rank, sense, &checked)?) })
    }

    /// The group in which generator i + 1 also has the order `orders[i]`, where 0 is infinite: a graph
    /// product of cyclic groups. With all orders 2 it is a right-angled Coxeter group.
    ///
    /// The operations that take only infinite orders say so, and fail with [`Error::FiniteOrder`].
    /// Takes time linear in the group.
    ///
    /// # Errors
    /// [`Error::OrderCount`]; [`Error::Order`] for 1 or a negative number; [`Error::OrderClash`] if a
    /// generator has another finite order already; [`Error::OutOfMemory`].
    ///
    /// ```
    /// let modular = raag_core::Group::free(2)?.with_orders(&[2, 3])?;
    /// assert_eq!(modular.normal_form(&[-1, 2, 2])?, [1, -2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "coxeter")]
    pub fn with_orders(&self, orders: &[i32]) -> Result<Self> {
        if orders.len() != self.rank() {
            return Err(Error::OrderCount { orders: orders.len(), rank: self.rank() });
        }
        for ((&order, known), generator) in orders.iter().zip(self.orders()).zip(1..) {
            if order < 0 || order == 1 {
                return Err(Error::Order { generator, order });
            } else if known != 0 && known != order {
                return Err(Error::OrderClash { generator, order, known });
            }
        }
        let orders = Orders::new(orders.iter().map(|&order| order as u32))?;
        if orders == self.graph.orders {
            return Ok(self.clone());
        }
        Ok(Self { graph: Arc::new(self.graph.with_orders(orders)?) })
    }

    /// The order of each generator, where 0 is infinite.
    ///
    /// ```
    /// assert!(raag_core::Group::free(2)?.orders().eq([0, 0]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn orders(&self) -> impl ExactSizeIterator<Item = i32> {
        (0..self.rank()).map(|g| self.graph.orders.of(g) as i32)
    }

    /// The number of elements, or `None` if it is infinite. It is finite when all generators commute and
    /// have finite order.
    ///
    /// # Errors
    /// [`Error::Interrupted`].
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free_abelian(2)?.with_orders(&[2, 3])?.size()?, Some(6_u32.into()));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn size(&self) -> Result<Option<BigUint>> {
        if !self.is_finite() {
            return Ok(None);
        }
        let mut size = BigUint::from(1_u32);
        for (_, order) in self.graph.orders.finite() {
            interrupt::after(size.bits() as usize / 64)?;
            size *= order;
        }
        Ok(Some(size))
    }

    pub(crate) fn is_finite(&self) -> bool {
        self.graph.is_abelian() && self.graph.orders.finite().count() == self.rank()
    }

    /// Refuses a `task` that would give wrong answers if a generator had finite order.
    pub(crate) fn require_infinite_orders(&self, task: &'static str) -> Result<()> {
        self.graph.orders.finite().next().map_or(Ok(()), |(g, order)| {
            Err(Error::FiniteOrder {
                task,
                generator: signed(g as u32, false),
                order: order as i32,
            })
        })
    }

    /// The number of generators.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(3)?.rank(), 3);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn rank(&self) -> usize {
        self.graph.rank()
    }

    /// Whether two letters commute, in at most logarithmic time. A generator commutes with itself.
    ///
    /// # Errors
    /// [`Error::Generator`] if a letter is outside the group.
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 3)])?;
    /// assert!(group.commutes(3, -1)? && !group.commutes(1, 2)?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn commutes(&self, a: i32, b: i32) -> Result<bool> {
        let (g, h) = (self.generator(a)?, self.generator(b)?);
        Ok(g == h || !self.graph.row(g).blocks(h))
    }

    /// The pairs `(a, b)` with `a < b` that commute, in order, in time linear in the rank plus
    /// their number.
    ///
    /// ```
    /// let group = raag_core::Group::from_noncommuting(3, [(1, 2)])?;
    /// assert!(group.commuting_pairs().eq([(1, 3), (2, 3)]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn commuting_pairs(&self) -> impl Iterator<Item = (i32, i32)> {
        self.pairs(Sense::Commuting)
    }

    /// The pairs `(a, b)` with `a < b` that do not commute, in order, in time linear in the rank
    /// plus their number.
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 2)])?;
    /// assert!(group.noncommuting_pairs().eq([(1, 3), (2, 3)]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn noncommuting_pairs(&self) -> impl Iterator<Item = (i32, i32)> {
        self.pairs(Sense::Noncommuting)
    }

    /// The number of [`commuting_pairs`](Self::commuting_pairs), in constant time.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free_abelian(4)?.commuting_pair_count(), 6);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn commuting_pair_count(&self) -> u64 {
        self.graph.pair_count(Sense::Commuting)
    }

    /// The number of [`noncommuting_pairs`](Self::noncommuting_pairs), in constant time.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(4)?.noncommuting_pair_count(), 6);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn noncommuting_pair_count(&self) -> u64 {
        self.graph.pair_count(Sense::Noncommuting)
    }

    /// The paper's defining graph, whose edges join generators that do not commute. Node i has the
    /// weight i + 1, its generator. Takes time linear in the graph's size.
    ///
    /// # Errors
    /// [`Error::AnswerLimit`] past 2³¹ − 1 pairs. [`Error::OutOfMemory`] if a trial allocation of
    /// the graph's size fails; petgraph itself aborts when memory runs out.
    ///
    /// ```
    /// let graph = raag_core::Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?.noncommuting_graph()?;
    /// assert_eq!((graph.node_count(), graph.edge_count()), (4, 3));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn noncommuting_graph(&self) -> Result<UnGraph<i32, ()>> {
        let count = self.noncommuting_pair_count();
        Error::check_answer(count, "pairs")?;
        let size = self.rank() + count as usize;
        std::hint::black_box(crate::memory::buffer::try_vec::<petgraph::graph::Edge<()>>(size)?);
        let mut graph = UnGraph::with_capacity(self.rank(), count as usize);
        for generator in 1..=self.rank() {
            graph.add_node(generator as i32);
        }
        let node = |generator: i32| NodeIndex::new(generator as usize - 1);
        for (a, b) in self.noncommuting_pairs() {
            graph.add_edge(node(a), node(b), ());
        }
        Ok(graph)
    }

    fn pairs(&self, sense: Sense) -> impl Iterator<Item = (i32, i32)> {
        let letter = |g: usize| signed(g as u32, false);
        (0..self.rank()).flat_map(move |g| {
            let later = self.graph.related(g, sense).filter(move |&h| h > g);
            later.map(move |h| (letter(g), letter(h)))
        })
    }

    /// A letter's generator, numbered from 0.
    pub(crate) fn generator(&self, letter: i32) -> Result<usize> {
        let (g, rank) = (generator_of(letter) as usize, self.rank());
        if g < rank { Ok(g) } else { Err(Error::Generator { generator: letter, rank }) }
    }

    #[inline]
    pub(crate) fn check<'w>(&self, word: &'w [i32], place: Place) -> Result<Checked<'w>> {
        Checked::new(&self.graph, word, place)
    }
}

impl PartialEq for Group {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.graph, &other.graph) || self.graph == other.graph
    }
}

impl Eq for Group {}

/// Depends on every pair and order. Takes constant time, so that hashing a piling does not read its whole group.
impl Hash for Group {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.graph.fingerprint.hash(state);
    }
}

/// Shows the rank, the shorter of the two lists of pairs, and any orders.
impl fmt::Debug for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, sense) = if self.commuting_pair_count() <= self.noncommuting_pair_count() {
            ("commuting", Sense::Commuting)
        } else {
            ("noncommuting", Sense::Noncommuting)
        };
        write!(f, "Group {{ rank: {}, {name}: ", self.rank())?;
        f.debug_list().entries(self.pairs(sense)).finish()?;
        if !self.graph.orders.are_infinite() {
            f.write_str(", orders: ")?;
            f.debug_list().entries(self.orders()).finish()?;
        }
        f.write_str(" }")
    }
}
