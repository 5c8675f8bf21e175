//! Normal closures.

use super::Subgroup;
use super::complex::BASE;
use super::labels::ONE;
use crate::memory::work::cost;
use crate::words::inverted;
use crate::{Error, Result, Words};

impl Subgroup {
    /// The least normal subgroup of the group that holds this one. It is limited.
    ///
    /// That is seldom finitely generated, and then the limit is reached.
    ///
    /// It fails with [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let relators = group.subgroup(&[vec![1, 1], vec![2, 2, 2], vec![1, 2, 1, 2]])?;
    /// assert_eq!(relators.normal_closure()?.index(), Some(6));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn normal_closure(&self) -> Result<Self> {
        let mut generators = Words::new();
        (1..=self.group().rank() as i32).try_for_each(|g| generators.push(&[g]))?;
        self.normal_closure_under(&generators.slices()?)
    }

    /// The least subgroup that holds this one, and that each of the words normalises. It is limited.
    ///
    /// It fails with [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[vec![1, 1], vec![2]])?;
    /// assert_eq!(subgroup.normal_closure_under(&[[1]])?.index(), Some(2));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn normal_closure_under(&self, words: &[impl AsRef<[i32]>]) -> Result<Self> {
        self.group().require_infinite_orders("a normal closure")?;
        let words = self.group().shifted(&self.group().check_all(words, "words")?, &[])?;
        self.close_under(&words).map_err(|error| match error {
            Error::SearchLimit { limit, .. } => {
                let task = "the search for a convex normal closure, which may not exist,";
                Error::SearchLimit { task, limit }
            }
            other => other,
        })
    }

    /// Each round adds the conjugates of the generators that the last round added.
    fn close_under(&self, words: &Words) -> Result<Self> {
        let (group, mut folding) = (self.group(), self.resume(&[words.letters()])?);
        let (mut latest, mut added) = (Words::new(), Words::new());
        self.generators()?.iter().try_for_each(|generator| latest.push(generator))?;
        while !latest.is_empty() {
            for word in words.iter() {
                let inverse = inverted(word)?;
                for generator in latest.iter() {
                    for [left, right] in [[&inverse, word], [word, &inverse]] {
                        let conjugate = group.multiply(&[left, generator, right])?;
                        folding.work.spend(cost::keeping(generator.len() + 2 * word.len()))?;
                        if !folding.has_loop(&conjugate)? {
                            folding.add_path(BASE, &conjugate, ONE, BASE)?;
                            added.push(&conjugate)?;
                        }
                    }
                }
            }
            folding.fill()?;
            latest = std::mem::take(&mut added);
        }
        // The words may have letters that the closure lacks.
        let complex = folding.into_complex()?.part(group, BASE, |_| true)?;
        Self::new(group, complex, self.0.limit)
    }
}
