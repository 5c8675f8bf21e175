//! Conjugating words into a subgroup.
//!
//! Once a tuple is [settled](crate::Group::settle), some conjugate of it lies in the subgroup exactly
//! when all its words read loops at one vertex of the complex.

use super::Subgroup;
use super::complex::{BASE, Complex, Vertex};
use super::conjugacy::FREE_READINGS;
use crate::engine::alphabet::Checked;
use crate::memory::buffer::try_copy;
use crate::memory::work::{Work, cost};
use crate::words::inverted;
use crate::{Group, Result, Words};

impl Subgroup {
    /// An x, in normal form, for which **x⁻¹·w·x is a member** for each of the words, if there is
    /// one. It is empty if they are members already.
    ///
    /// In a fixed subgroup it takes O(m·n) time for m words with n letters in all. It is limited.
    ///
    /// It fails with [`Error::FiniteOrder`](crate::Error::FiniteOrder) if a generator has finite order.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[[1, 1]])?;
    /// assert_eq!(subgroup.conjugate_into(&[[2, 1, 1, -2]])?, Some(vec![2]));
    /// assert_eq!(subgroup.conjugate_into(&[[2, 1, -2]])?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn conjugate_into(&self, words: &[impl AsRef<[i32]>]) -> Result<Option<Vec<i32>>> {
        self.group().require_infinite_orders("conjugating into a subgroup")?;
        let (group, complex) = (self.group(), self.complex());
        let words = group.check_all(words, "words")?;
        let mut are_members = true;
        for word in &words {
            are_members = are_members && self.reach(complex, word.letters())? == Some(BASE);
        }
        if are_members {
            return Ok(Some(Vec::new()));
        }
        let shift = group.settle(&words)?.shift;
        let mut test = LoopTest::new(self, &words, &shift)?;
        for v in complex.vertices() {
            if test.passes_at(v)? {
                return Ok(Some(group.multiply(&[&shift, &complex.way_home(v)?])?));
            }
        }
        Ok(None)
    }
}

/// Tests whether the words p⁻¹·w·p all read loops at a vertex. Together they may be far longer than the
/// words w, so only the first are kept, and the others are worked out again when they are wanted.
struct LoopTest<'a> {
    group: &'a Group,
    complex: &'a Complex,
    words: &'a [Checked<'a>],
    shift: &'a [i32],
    shift_inverse: Vec<i32>,
    kept: Words,
    /// The most letters that are kept.
    room: usize,
    /// The word that failed last, which is likely to fail again.
    witness: Vec<i32>,
    work: Work,
}

impl<'a> LoopTest<'a> {
    fn new(subgroup: &'a Subgroup, words: &'a [Checked<'a>], shift: &'a [i32]) -> Result<Self> {
        let room = words.iter().map(|word| word.letters().len()).sum();
        let most =
            (2 * shift.len() + cost::reducing(0)).saturating_mul(words.len()).saturating_add(room);
        let work = subgroup.search("the search of the subgroup's complex");
        Ok(Self {
            group: subgroup.group(),
            complex: subgroup.complex(),
            words,
            shift,
            shift_inverse: inverted(shift)?,
            kept: Words::new(),
            room,
            witness: Vec::new(),
            work: work.allowing(FREE_READINGS.saturating_mul(most)),
        })
    }

    fn passes_at(&mut self, v: Vertex) -> Result<bool> {
        if self.complex.read(v, &self.witness, &mut self.work)? != Some(v) {
            return Ok(false);
        }
        for (index, word) in self.words.iter().enumerate() {
            let fresh;
            let shifted = if index < self.kept.len() {
                &self.kept[index]
            } else {
                self.work.spend(cost::reducing(word.letters().len() + 2 * self.shift.len()))?;
                fresh = self.group.multiply(&[&self.shift_inverse, word.letters(), self.shift])?;
                if index == self.kept.len() && self.kept.letters().len() + fresh.len() <= self.room
                {
                    self.kept.push(&fresh)?;
                }
                &fresh
            };
            if self.complex.read(v, shifted, &mut self.work)? != Some(v) {
                self.work.spend(shifted.len() / 8)?;
                self.witness = try_copy(shifted)?;
                return Ok(false);
            }
        }
        Ok(true)
    }
}
