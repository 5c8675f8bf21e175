//! Convex subgroups.
//!
//! A subgroup is held as its [complex](complex): a graph with a base, whose edges carry letters, and
//! in which a reduced word reads a loop at the base exactly when it is a member. [`folding`] builds
//! it from generators, and every answer is read from it.

mod closure;
mod complex;
mod conjugacy;
mod conjugate_into;
mod folding;
mod labels;
mod letters;
mod normaliser;
mod presentation;
mod rows;
mod shorten;
mod stabiliser;
mod stored;
mod trim;

use std::collections::HashMap;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use complex::{BASE, Complex, Table, Vertex};
use folding::Folding;
use letters::Letters;
use trim::Trimmed;

use crate::answers::support_of;
use crate::memory::buffer::{try_copy, try_push};
use crate::memory::work::{Task, WORK_LIMIT, Work, cost};
use crate::{Error, Group, Place, Result, Words};

/// Up to this many generators, [`Subgroup::express`] uses that some of them commute.
const MOST_RELATED: usize = 32;
const INTERSECTING: &str = "intersecting the subgroups";
const EXPRESSING: &str = "writing the member in the generators";

/// A convex subgroup.
///
/// Membership in subgroups of these groups is undecidable in general, but linear in the convex
/// ones. They include those of finite index, those that some generators generate and their
/// conjugates, centralisers, graph braid groups, and all finitely generated subgroups of free
/// groups. ⟨ab⟩ in ℤ² is not convex.
///
/// A subgroup is immutable, and a clone costs a reference count. Two are equal when they have the
/// same members. It keeps the limit that it was made with, for later work that may not end soon.
///
/// # Errors
/// Every method that takes a word has the [errors of any word](Group#errors). One that takes another
/// subgroup fails with [`Error::Mismatch`] if that lies in another group. One that says it is
/// *limited* may fail with [`Error::FoldingLimit`] or [`Error::SearchLimit`].
///
/// A method that needs generators of infinite order says so, and fails with [`Error::FiniteOrder`]. Membership,
/// expression, the index in the group, inclusion, intersection, storing and pictures take any orders.
///
/// ```
/// let group = raag_core::Group::free_abelian(2)?;
/// let subgroup = group.subgroup(&[vec![1, 1], vec![2]])?;
/// assert!(subgroup.contains(&[1, 2, 1])? && !subgroup.contains(&[1, 2])?);
/// assert_eq!((subgroup.index(), subgroup.cells()), (Some(2), (2, 4, 2)));
/// assert_eq!(subgroup.express(&[1, 2, 1])?, Some(vec![1, 2]));
/// assert!(group.subgroup_with_limit(&[[1, 2]], 10_000).is_err());
/// # Ok::<(), raag_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Subgroup(Arc<Parts>);

struct Parts {
    group: Group,
    complex: Complex,
    index: Option<usize>,
    limit: u64,
    /// The generators that it was made from, unless it is an answer.
    given: Option<Words>,
    /// Else some that are read from the complex when first wanted.
    generators: OnceLock<Words>,
    /// The generators folded again with labels, and a group in which to reduce words in them.
    labelled: OnceLock<(Folding, Group)>,
}

/// `get_or_init` for work that may fail. Threads that race each do the work.
fn cached<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => make().map(|value| cell.get_or_init(|| value)),
    }
}

/// A group with a generator for each word, in which only true relations between the words hold.
fn known_relations(group: &Group, words: &Words) -> Result<Group> {
    if words.len() > MOST_RELATED {
        return Group::free(words.len());
    }
    let mut pairs = Vec::new();
    for (i, u) in (1..).zip(words.iter()) {
        for (j, v) in (1..i).zip(words.iter()) {
            if group.equal_products(&[u, v], &[v, u])? {
                try_push(&mut pairs, (i, j))?;
            }
        }
    }
    Group::from_commuting(words.len(), pairs)
}

/// Folds generators of a subgroup that is known to be convex, as a part of some task.
fn fold_convex(
    group: &Group,
    generators: &Words,
    keeps_labels: bool,
    limit: u64,
    task: &'static str,
) -> Result<Folding> {
    shorten::fold(group, generators, keeps_labels, limit).map_err(|error| match error {
        Error::FoldingLimit { limit } => Error::SearchLimit { task, limit },
        other => other,
    })
}

/// The index is finite when every letter leaves every vertex. But a central generator of finite order may
/// leave none, and then multiplies the index by that order.
fn index_of(group: &Group, complex: &Complex) -> Result<Option<usize>> {
    let (graph, support) = (&group.graph, &complex.letters.support);
    let is_missing = |g: usize| graph.is_central(g) && support.binary_search(&(g as u32)).is_err();
    let mut missing = graph.orders.finite().filter(|&(g, _)| is_missing(g));
    if support.len() + missing.clone().count() < group.rank() || !complex.is_full() {
        return Ok(None);
    }
    let index = missing.try_fold(complex.vertex_count() as isize, |index, (_, order)| {
        index.checked_mul(order as isize)
    });
    index.map(|index| Some(index as usize)).ok_or(Error::IndexLimit)
}

impl Group {
    /// The subgroup that some words generate, if folding them takes at most [`WORK_LIMIT`] steps
    /// beyond laying them out. In a free group it always succeeds.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), and [`Error::FoldingLimit`]: the subgroup is not convex,
    /// or needs a higher limit. [`Error::IndexLimit`], which can arise only with finite orders.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free_abelian(2)?.subgroup(&[[1, 1], [2, 2]])?;
    /// assert_eq!(subgroup.index(), Some(4));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn subgroup(&self, generators: &[impl AsRef<[i32]>]) -> Result<Subgroup> {
        self.subgroup_with_limit(generators, WORK_LIMIT)
    }

    /// [`subgroup`](Self::subgroup), with another limit on the steps.
    ///
    /// ```
    /// let group = raag_core::Group::free_abelian(2)?;
    /// assert!(group.subgroup_with_limit(&[[1, 2]], 10_000).is_err()); // not convex
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn subgroup_with_limit(
        &self,
        generators: &[impl AsRef<[i32]>],
        limit: u64,
    ) -> Result<Subgroup> {
        let generators = self.shifted(&self.check_all(generators, "generators")?, &[])?;
        let complex = shorten::fold(self, &generators, false, limit)?.into_complex()?;
        Subgroup::with_generators(self, complex, limit, Some(generators))
    }
}

impl Subgroup {
    fn new(group: &Group, complex: Complex, limit: u64) -> Result<Self> {
        Self::with_generators(group, complex, limit, None)
    }

    fn with_generators(
        group: &Group,
        complex: Complex,
        limit: u64,
        given: Option<Words>,
    ) -> Result<Self> {
        let (index, (generators, labelled)) = (index_of(group, &complex)?, Default::default());
        Ok(Self(Arc::new(Parts {
            group: group.clone(),
            complex,
            index,
            limit,
            given,
            generators,
            labelled,
        })))
    }

    /// The limit on the steps of its later work.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup_with_limit(&[[1]], 10_000)?;
    /// assert_eq!(subgroup.limit(), 10_000);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn limit(&self) -> u64 {
        self.0.limit
    }

    fn complex(&self) -> &Complex {
        &self.0.complex
    }

    /// The group in which it lies.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.subgroup(&[[1]])?.group(), &group);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn group(&self) -> &Group {
        &self.0.group
    }

    /// The normal forms of the words that it was made from. A subgroup that is an answer has
    /// generators that are read from its complex, and those may be past [`Error::AnswerLimit`].
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[[1, 2, -2, 1]])?;
    /// assert!(subgroup.generators()?.iter().eq([[1, 1]]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn generators(&self) -> Result<&Words> {
        match &self.0.given {
            Some(given) => Ok(given),
            None => cached(&self.0.generators, || {
                presentation::few_generators(self.group(), self.complex())
            }),
        }
    }

    /// Whether a word is a member, in linear time.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[vec![1, 1], vec![2]])?;
    /// assert!(subgroup.contains(&[2, 1, 1])? && !subgroup.contains(&[1, 2, 1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn contains(&self, word: &[i32]) -> Result<bool> {
        self.group().check(word, Place::Word)?;
        Ok(self.reach(self.complex(), word)? == Some(BASE))
    }

    /// The vertex of a word's coset, if the complex has it. A word that leaves the complex may
    /// return, but a reduced one does not.
    fn reach(&self, complex: &Complex, word: &[i32]) -> Result<Option<Vertex>> {
        let (v, rest) = complex.read_some(BASE, word);
        let rest = self.group().multiply(&[rest])?;
        let (v, rest) = complex.read_some(v, &rest);
        Ok(rest.is_empty().then_some(v))
    }

    /// A member as a word in the [`generators`](Self::generators): letter i stands for the i-th,
    /// counted from 1. It need not be the shortest such word. `None` for a word outside.
    ///
    /// The first call folds the generators again. It is limited.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[vec![1, 1], vec![2]])?;
    /// assert_eq!(subgroup.express(&[2, -1, -1])?, Some(vec![2, -1]));
    /// assert_eq!(subgroup.express(&[1])?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn express(&self, word: &[i32]) -> Result<Option<Vec<i32>>> {
        let (group, word) = (self.group(), self.group().normal_form(word)?);
        if self.complex().read_some(BASE, &word) != (BASE, &[]) {
            return Ok(None);
        }
        let (folding, relations) = cached(&self.0.labelled, || {
            let generators = self.generators()?;
            let mut folding = fold_convex(group, generators, true, self.0.limit, EXPRESSING)?;
            folding.tidy()?;
            Ok((folding, known_relations(group, generators)?))
        })?;
        let labels = folding.labels_along(&word)?;
        let labels = labels.ok_or(stored::damaged("its generators do not give its complex"))?;
        folding.labels.spell(&labels, relations, &mut self.search(EXPRESSING)).map(Some)
    }

    /// The number of cosets, or `None` if it is infinite.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.subgroup(&[vec![1, 1], vec![2], vec![1, 2, -1]])?.index(), Some(2));
    /// assert_eq!(group.subgroup(&[vec![1, 1], vec![2]])?.index(), None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn index(&self) -> Option<usize> {
        self.0.index
    }

    /// The numbers of vertices, edges and squares of the complex, in time linear in it.
    ///
    /// ```
    /// let torus = raag_core::Group::free_abelian(2)?.subgroup(&[[1], [2]])?;
    /// assert_eq!(torus.cells(), (1, 2, 1));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn cells(&self) -> (usize, usize, usize) {
        let complex = self.complex();
        (complex.vertex_count(), complex.edges().count(), complex.squares().count())
    }

    /// The edges of the complex, each as its start, its generator and its end. Vertices are numbered
    /// from 0, breadth first from the base. With the group, this list is a key for the subgroup.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[[1, 1]])?;
    /// assert!(subgroup.edges().eq([(0, 1, 1), (1, 1, 0)]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn edges(&self) -> impl Iterator<Item = (usize, i32, usize)> {
        let complex = self.complex();
        complex
            .edges()
            .map(|(v, x, w)| (complex.number(v), complex.letters.letter(x), complex.number(w)))
    }

    /// Whether every member is one of `other`, in time linear in the complex.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let (small, large) = (group.subgroup(&[[1, 1]])?, group.subgroup(&[[1]])?);
    /// assert!(small.is_subgroup_of(&large)? && !large.is_subgroup_of(&small)?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn is_subgroup_of(&self, other: &Self) -> Result<bool> {
        self.require_same_group(other)?;
        Ok(self.complex().map_into(other.complex())?.is_some())
    }

    /// The number of its cosets in `other`, or `None` if that is infinite. Takes time linear in the
    /// complexes.
    ///
    /// # Errors
    /// [`Error::Mismatch`] unless it lies in `other`.
    /// [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let (small, large) = (group.subgroup(&[[2, 1, 1, 1, -2]])?, group.subgroup(&[[2, 1, -2]])?);
    /// assert_eq!((small.index_in(&large)?, small.index()), (Some(3), None));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn index_in(&self, other: &Self) -> Result<Option<usize>> {
        self.group().require_infinite_orders("the index in a subgroup")?;
        self.require_same_group(other)?;
        let (own, theirs) = (self.complex(), other.complex());
        let Some(images) = own.map_into(theirs)? else {
            return Err(Error::Mismatch {
                reason: "the first subgroup does not lie in the second",
            });
        };
        // The index is finite exactly when one core covers the other, and it counts the sheets.
        let (above, below) = (Trimmed::core(own)?, Trimmed::core(theirs)?);
        let covers = |v| below.degree(images[own.number(v)]) == above.degree(v);
        if !above.vertices().all(covers) {
            return Ok(None);
        }
        Ok(Some(above.vertices().count() / below.vertices().count()))
    }

    /// The members of both, from the product of the complexes. It is limited, by the higher limit.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let both = group.subgroup(&[[1; 2]])?.intersection(&group.subgroup(&[[1; 3]])?)?;
    /// assert_eq!(both, group.subgroup(&[[1; 6]])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.require_same_group(other)?;
        let (group, limit) = (self.group(), self.0.limit.max(other.0.limit));
        let mut work = Work::new(limit, Task::Search(INTERSECTING));
        let (own, theirs) = (self.complex(), other.complex());
        let mut support = try_copy(&own.letters.support)?;
        support.retain(|g| theirs.letters.support.binary_search(g).is_ok());
        let letters = Letters::new(group, support, &mut work)?;
        let (mut pairs, mut points) = (vec![(BASE, BASE)], HashMap::from([((BASE, BASE), 0)]));
        let product = Complex::explore(letters, 0, |letters, point, leaving| {
            let (v, w) = pairs[point as usize];
            for (x, v) in own.leaving(v) {
                work.spend(1)?;
                let letter = own.letters.letter(x);
                let (Some(x), (w, [])) = (letters.code(letter), theirs.read_some(w, &[letter]))
                else {
                    continue;
                };
                work.spend(cost::HASH_ENTRY)?;
                points.try_reserve(1)?;
                let point = *points.entry((v, w)).or_insert(pairs.len() as u32);
                if point as usize == pairs.len() {
                    try_push(&mut pairs, (v, w))?;
                }
                try_push(leaving, (x, point))?;
            }
            Ok(())
        })?;
        drop((pairs, points));
        if product.is_full() && !product.letters.have_finite_centre() {
            return Self::new(group, product, limit);
        }
        // The product may have parts that no member passes through.
        let hull = Trimmed::hull(&product)?;
        let trimmed = product.part(group, BASE, |v| hull.has(v))?;
        if trimmed.letters.orders.are_infinite() {
            return Self::new(group, trimmed, limit);
        }
        // Trimming leaves the cycles, so fold again.
        let generators = presentation::few_generators(group, &trimmed)?;
        Self::new(
            group,
            fold_convex(group, &generators, false, limit, INTERSECTING)?.into_complex()?,
            limit,
        )
    }

    /// A folding that goes on from the complex, and can take these words.
    fn resume(&self, words: &[&[i32]]) -> Result<Folding> {
        let mut support = support_of(words.iter().copied())?;
        support.try_reserve(self.complex().letters.support.len())?;
        support.extend_from_slice(&self.complex().letters.support);
        support.sort_unstable();
        support.dedup();
        let mut work = Work::new(self.0.limit, Task::Search("extending the subgroup's complex"));
        let letters = Letters::new(self.group(), support, &mut work)?;
        Folding::resume(self.complex(), letters, words.iter().map(|word| word.len()).sum(), work)
    }

    fn search(&self, task: &'static str) -> Work {
        Work::new(self.0.limit, Task::Search(task))
    }

    fn require_same_group(&self, other: &Self) -> Result<()> {
        match self.group() == other.group() {
            true => Ok(()),
            false => Err(Error::Mismatch { reason: "the subgroups lie in different groups" }),
        }
    }

    fn key(&self) -> (&Group, &[u32], &Table) {
        (self.group(), &self.complex().letters.support, &self.complex().table)
    }
}

impl PartialEq for Subgroup {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Subgroup {}

impl Hash for Subgroup {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl fmt::Debug for Subgroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Subgroup")
            .field("cells", &self.cells())
            .field("index", &self.index())
            .finish_non_exhaustive()
    }
}
