//! Whether a map is injective.
//!
//! No algorithm decides that in general. Some quick tests come first, and then the image is folded: the
//! map is injective exactly when the way back, from the images to the generators, is a homomorphism.

use hashbrown::HashSet;

use super::{Homomorphism, substitute};
use crate::memory::buffer::try_push;
use crate::memory::work::{Task, WORK_LIMIT, Work, cost};
use crate::{Error, Result, Words};

const TASK: &str = "deciding whether the map is injective, which needs a convex image,";
/// Short words with one image are looked for among so many generators: about 1,600 words.
const MOST_TRIED: usize = 20;

impl Homomorphism {
    /// Whether only the identity has the identity as its image.
    ///
    /// It is decided if the image is convex, if the source has rank 1, if two short words have one
    /// image, or if the target is the source and the determinant on the abelianisation is not 0.
    ///
    /// # Errors
    /// [`Error::SearchLimit`] if [`WORK_LIMIT`] steps do not settle it; [`Error::OutOfMemory`].
    /// [`Error::FiniteOrder`] if a generator of either group has finite order.
    ///
    /// ```
    /// let (source, target) = (raag_core::Group::free(3)?, raag_core::Group::free(2)?);
    /// let f = source.homomorphism(&[vec![1, 1], vec![2], vec![1, 2, -1]], &target)?;
    /// assert!(f.is_injective()?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn is_injective(&self) -> Result<bool> {
        self.is_injective_with_limit(WORK_LIMIT)
    }

    /// [`is_injective`](Self::is_injective), with another limit on the steps.
    /// It too refuses finite orders.
    pub fn is_injective_with_limit(&self, limit: u64) -> Result<bool> {
        self.require_infinite_orders("deciding injectivity")?;
        if self.images.iter().any(<[i32]>::is_empty) {
            return Ok(false);
        }
        // These groups have no torsion.
        if self.source.rank() <= 1 || self.preimages.is_some() {
            return Ok(true);
        }
        // It is then onto each rational lower central factor, so injective there, and those factors
        // tell all elements apart.
        if self.source == self.target && self.is_nonsingular()? {
            return Ok(true);
        }
        if self.target.graph.is_abelian() && !self.source.graph.is_abelian() {
            return Ok(false);
        }
        if self.source == self.target && self.inner_conjugator()?.is_some() {
            return Ok(true);
        }
        // A test that reaches the limit has shown nothing, and the next may still settle it.
        let unless_limited = |result| match result {
            Err(Error::FoldingLimit { .. } | Error::SearchLimit { .. }) => Ok(None),
            other => Result::map(other, Some),
        };
        if unless_limited(self.joins_short_words(limit))? == Some(true) {
            return Ok(false);
        }
        let has_inverse = self.inverse_with_limit(limit).map(|inverse| inverse.is_some());
        if unless_limited(has_inverse)? == Some(true) {
            return Ok(true);
        }
        unless_limited(self.has_way_back(limit))?.ok_or(Error::SearchLimit { task: TASK, limit })
    }

    /// Whether two different products of at most two letters have one image.
    fn joins_short_words(&self, limit: u64) -> Result<bool> {
        let mut work = Work::new(limit, Task::Search(TASK));
        let rank = self.source.rank().min(MOST_TRIED) as i32;
        let (mut ball, mut images) = (Vec::new(), HashSet::new());
        for (x, y) in (-rank..=rank).flat_map(|x| (-rank..=rank).map(move |y| (x, y))) {
            let word: Vec<i32> = [x, y].into_iter().filter(|&letter| letter != 0).collect();
            try_push(&mut ball, self.source.multiply(&[&word])?)?;
        }
        ball.sort_unstable();
        ball.dedup();
        images.try_reserve(ball.len()).map_err(|_| Error::OutOfMemory)?;
        for word in ball {
            work.spend(cost::keeping(self.images.length_in(&word) as usize))?;
            if !images.insert(self.image(&word)?) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn has_way_back(&self, limit: u64) -> Result<bool> {
        let image = self.target.subgroup_with_limit(&self.images.slices()?, limit)?;
        let (generators, relators) = image.presentation()?;
        let (mut work, mut preimages) = (Work::new(limit, Task::Search(TASK)), Words::new());
        for generator in generators.iter() {
            let preimage = image.express(generator)?.unwrap_or_default();
            work.spend(cost::keeping(preimage.len()))?;
            preimages.push(&preimage)?;
        }
        let back = |word: &[i32]| substitute::image(&self.source, &preimages, word);
        for relator in relators.iter() {
            if !back(relator)?.is_empty() {
                return Ok(false);
            }
        }
        for (word, g) in self.images.iter().zip(1..) {
            if back(&image.rewrite(word)?.unwrap_or_default())? != [g] {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
