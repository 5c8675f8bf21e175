//! Orbits of tuples of conjugacy classes under the untwisted automorphisms (Whitehead; Day).
//!
//! - A tuple is shortest in its orbit exactly when none of Whitehead's [`moves`] shortens it. A minimum
//!   cut in his [`graph`] finds the best one.
//! - Two shortest tuples share an orbit exactly when moves that keep the length lead from one to the other,
//!   up to inversions and symmetries of the graph. [`level`] searches for those, and [`shape`] matches them.

mod graph;
mod level;
mod moves;
mod shape;

use graph::Graphs;
use moves::{Move, Step};

use super::Homomorphism;
use super::automorphisms::MAX_RANK;
use crate::engine::alphabet::Checked;
use crate::engine::letter::signed;
use crate::memory::buffer::try_push;
use crate::memory::work::{Task, WORK_LIMIT, Work};
use crate::{Error, Group, Place, Result, Words};

/// How to ask about an orbit.
///
/// A *twist* is an automorphism v → v·w in which v and w commute. The *untwisted* automorphisms are those
/// that the other [generators](Group::automorphism_generators) generate. In a group with no twist, such as a
/// free group, that is all of them.
///
/// ```
/// let group = raag_core::Group::free_abelian(2)?;
/// let mut options = raag_core::OrbitOptions::default();
/// assert!(group.is_primitive(&[1, 2], &options).is_err());
/// options.untwisted = true;
/// assert!(!group.is_primitive(&[1, 2], &options)?);
/// # Ok::<(), raag_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OrbitOptions {
    /// Asks about the untwisted automorphisms alone. Default false, which refuses a group with a twist.
    pub untwisted: bool,
    /// The most steps, beyond some tens of passes over the words. Default [`WORK_LIMIT`].
    pub limit: u64,
}

impl Default for OrbitOptions {
    fn default() -> Self {
        Self { untwisted: false, limit: WORK_LIMIT }
    }
}

impl Group {
    /// A shortest tuple of classes in the orbit of the words' classes, and an automorphism that takes each word
    /// into its class. The classes are given by their [representatives](Self::class_representative).
    ///
    /// Each move takes a pass over the words. Most shorten them by a fixed fraction, but at worst the time is
    /// quadratic. The map knows its inverse, unless that is far longer.
    ///
    /// # Errors
    /// [Those of any word](Group#errors); [`Error::Twist`], [`Error::FiniteOrder`]; [`Error::OrbitLimit`] past
    /// rank 127; [`Error::SearchLimit`]; [`Error::AnswerLimit`] on the map's images.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let (words, f) = group.minimise(&[[1, 2, 2, 1, 2, 2]], &Default::default())?;
    /// assert!(words[0].len() == 2 && group.is_conjugate(&f.image(&[1, 2, 2, 1, 2, 2])?, &words[0])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "minimize", alias = "whitehead")]
    pub fn minimise(
        &self,
        words: &[impl AsRef<[i32]>],
        options: &OrbitOptions,
    ) -> Result<(Words, Homomorphism)> {
        self.require_whiteheads_method(options)?;
        let Descent { cores, steps } =
            Descent::new(self, &self.check_all(words, "words")?, options)?;
        let mut representatives = Words::new();
        for core in cores.iter() {
            representatives.push_owned(self.class_representative(core)?)?;
        }
        Ok((representatives, moves::product(self, &steps)?))
    }

    /// An automorphism that takes each of `words1` to a conjugate of its partner in `words2`, if there is one.
    ///
    /// It [minimises](Self::minimise) both, and then searches among the shortest tuples. Most have few others
    /// beside them, but there may be exponentially many in the rank.
    ///
    /// # Errors
    /// Those of [`minimise`](Self::minimise), among them [`Error::FiniteOrder`], and [`Error::TupleLengths`].
    ///
    /// ```
    /// let (group, options) = (raag_core::Group::free(2)?, &Default::default());
    /// assert!(group.automorphism_between(&[[1, 1, 2, 2]], &[[1, 2, 1, -2]], options)?.is_some());
    /// assert!(group.automorphism_between(&[[1, 1, 2, 2]], &[[1, 2, -1, -2]], options)?.is_none());
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn automorphism_between(
        &self,
        words1: &[impl AsRef<[i32]>],
        words2: &[impl AsRef<[i32]>],
        options: &OrbitOptions,
    ) -> Result<Option<Homomorphism>> {
        self.require_whiteheads_method(options)?;
        if words1.len() != words2.len() {
            return Err(Error::TupleLengths { first: words1.len(), second: words2.len() });
        }
        let (words1, words2) =
            (self.check_all(words1, "words1")?, self.check_all(words2, "words2")?);
        let (first, second) =
            (Descent::new(self, &words1, options)?, Descent::new(self, &words2, options)?);
        let letters = first.cores.letters().len();
        if letters != second.cores.letters().len() {
            return Ok(None);
        }
        let work = limited(options, "the search among the shortest tuples", letters);
        let Some(across) = level::way_between(self, [first.cores, second.cores], work)? else {
            return Ok(None);
        };
        let mut steps = first.steps;
        steps.try_reserve(across.len() + second.steps.len())?;
        steps.extend(across.into_iter().chain(second.steps.iter().rev().map(Step::inverse)));
        moves::product(self, &steps).map(Some)
    }

    /// Whether the word is the image of a generator under an automorphism.
    ///
    /// Its cost and errors are those of [`minimise`](Self::minimise), without the map. So it refuses finite orders.
    ///
    /// ```
    /// let (group, options) = (raag_core::Group::free(2)?, &Default::default());
    /// assert!(group.is_primitive(&[1, 2, 1, 2, 2], options)? && !group.is_primitive(&[1, 1, 2, 2], options)?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn is_primitive(&self, word: &[i32], options: &OrbitOptions) -> Result<bool> {
        self.require_whiteheads_method(options)?;
        Ok(Descent::new(self, &[self.check(word, Place::Word)?], options)?.cores.letters().len()
            == 1)
    }

    fn require_whiteheads_method(&self, options: &OrbitOptions) -> Result<()> {
        self.require_infinite_orders("an orbit under automorphisms")?;
        if self.rank() > MAX_RANK {
            return Err(Error::OrbitLimit { rank: self.rank(), limit: MAX_RANK });
        }
        if options.untwisted || self.graph.is_free() {
            return Ok(());
        }
        let mut twists =
            self.dominations().filter(|&(v, w)| self.neighbours(w as usize - 1) & v != 0);
        twists.next().map_or(Ok(()), |(v, by)| {
            Err(Error::Twist { generator: signed(v.trailing_zeros(), false), by })
        })
    }
}

fn limited(options: &OrbitOptions, task: &'static str, letters: usize) -> Work {
    const FREE_STEPS_PER_LETTER: usize = 64;
    Work::new(options.limit, Task::Search(task))
        .allowing(letters.saturating_mul(FREE_STEPS_PER_LETTER))
}

/// The way from a tuple down to a shortest one.
struct Descent {
    /// Cyclically reduced words, in any order of their letters.
    cores: Words,
    steps: Vec<Step>,
}

impl Descent {
    fn new(group: &Group, words: &[Checked<'_>], options: &OrbitOptions) -> Result<Self> {
        let (mut cores, mut steps) = (Words::new(), Vec::new());
        for word in words {
            crate::memory::interrupt::after(1 + word.letters().len() / 8)?;
            cores.push_owned(group.cyclically_reduce(word.letters())?.0)?;
        }
        Error::check_length(cores.letters().len(), Place::Product)?;
        let work = &mut limited(options, "shortening the words", cores.letters().len());
        while let Some(best) = best_move(group, &cores, work)? {
            // One step at a time would be quadratic on a·bⁿ.
            let best = best.best_power(group, &cores)?;
            work.spend(cores.letters().len() + cores.len())?;
            cores = best.apply(group, &cores)?;
            try_push(&mut steps, Step::Move(best))?;
        }
        Ok(Self { cores, steps })
    }
}

/// The move that shortens the words most, if any does.
fn best_move(group: &Group, cores: &Words, work: &mut Work) -> Result<Option<Move>> {
    let (mut graphs, mut best) = (Graphs::new(group, cores), (0, None));
    while let Some(graph) = graphs.next(work)? {
        if graph.gain > best.0 {
            best = (graph.gain, Some(graph.least_cut()));
        }
    }
    Ok(best.1)
}
