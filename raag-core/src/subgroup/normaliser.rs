//! Conjugating words into a subgroup, conjugacy of subgroups, and normalisers.
//!
//! Once a tuple is [settled](crate::Group::settle), some conjugate of it lies in the subgroup exactly
//! when all its words read loops at one vertex of the complex.

use super::Subgroup;
use super::complex::{BASE, Complex, Vertex};
use super::conjugacy::FREE_READINGS;
use super::labels::ONE;
use crate::engine::alphabet::Checked;
use crate::memory::buffer::{Buf, try_push};
use crate::memory::work::Work;
use crate::words::inverted;
use crate::{Result, Words};

impl Subgroup {
    /// An x, in normal form, for which **x⁻¹·w·x is a member** for each of the words, if there is
    /// one. It is empty if they are members already.
    ///
    /// In a fixed subgroup it takes O(m·n) time for m words with n letters in all. It is limited.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[[1, 1]])?;
    /// assert_eq!(subgroup.conjugate_into(&[[2, 1, 1, -2]])?, Some(vec![2]));
    /// assert_eq!(subgroup.conjugate_into(&[[2, 1, -2]])?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn conjugate_into(&self, words: &[impl AsRef<[i32]>]) -> Result<Option<Vec<i32>>> {
        self.conjugate_checked_into(&self.group().check_all(words, "words")?)
    }

    fn conjugate_checked_into(&self, words: &[Checked<'_>]) -> Result<Option<Vec<i32>>> {
        let (group, complex) = (self.group(), self.complex());
        let mut are_members = true;
        for word in words {
            are_members = are_members && self.reach(complex, word.letters())? == Some(BASE);
        }
        if are_members {
            return Ok(Some(Vec::new()));
        }
        let shift = group.settle(words)?.shift;
        let settled = group.shifted(words, &shift)?;
        let mut test = LoopTest::new(self, &settled)?;
        for v in complex.vertices() {
            if test.passes_at(v)? {
                return Ok(Some(group.multiply(&[&shift, &complex.way_home(v)?])?));
            }
        }
        Ok(None)
    }

    /// An x, in normal form, with **self = x⁻¹·other·x**, if there is one. It is limited.
    pub fn subgroup_conjugator(&self, other: &Self) -> Result<Option<Vec<i32>>> {
        self.require_same_group(other)?;
        // A convex subgroup is conjugate to no proper subgroup of itself.
        if self.index() != other.index()
            || other.conjugate_into(&self.generators()?.slices()?)?.is_none()
        {
            return Ok(None);
        }
        self.conjugate_into(&other.generators()?.slices()?)
    }

    /// The elements x of the group with x⁻¹·H·x = H. It is limited.
    ///
    /// ```
    /// let path = raag_core::Group::from_commuting(3, [(1, 2), (2, 3)])?;
    /// assert_eq!(path.subgroup(&[[1, 1]])?.normaliser()?, path.subgroup(&[[1], [2]])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "normalizer")]
    pub fn normaliser(&self) -> Result<Self> {
        let (group, complex) = (self.group(), self.complex());
        let generators = self.generators()?.slices()?;
        let generators = group.check_all(&generators, "generators")?;
        let shift = group.settle(&generators)?.shift;
        let settled = group.shifted(&generators, &shift)?;

        // The settled generators read loops at the end of the shift. The way from there to any other
        // such vertex normalises them, and so does each generator that commutes with their letters.
        let (mut ways, mut test) = (Words::new(), LoopTest::new(self, &settled)?);
        let mut known = Known::new(complex, complex.read_some(BASE, &shift).0)?;
        for v in complex.vertices() {
            if !known.contains(v) && test.passes_at(v)? {
                ways.push(
                    &group.multiply(&[&inverted(&shift)?, &inverted(&complex.way_home(v)?)?])?,
                )?;
                known.close_under(&ways, &mut test.work)?;
            }
        }
        group.link_of(&settled)?.into_iter().try_for_each(|letter| ways.push(&[letter]))?;

        let more = group.wrap_each(&shift, ways)?;
        let mut folding = self.resume(&[more.letters()])?;
        more.iter().try_for_each(|word| folding.add_path(BASE, word, ONE, BASE))?;
        folding.fill()?;
        Ok(Self::new(group, folding.into_complex()?, self.0.limit))
    }
}

/// Tests whether some words all read loops at a vertex.
struct LoopTest<'a> {
    complex: &'a Complex,
    words: Vec<&'a [i32]>,
    work: Work,
}

impl<'a> LoopTest<'a> {
    fn new(subgroup: &'a Subgroup, words: &'a Words) -> Result<Self> {
        let free = FREE_READINGS.saturating_mul(words.letters().len());
        let work = subgroup.search("the search of the subgroup's complex").allowing(free);
        let mut words = words.slices()?;
        words.sort_unstable_by_key(|&word| (word.len(), word));
        Ok(Self { complex: subgroup.complex(), words, work })
    }

    fn passes_at(&mut self, v: Vertex) -> Result<bool> {
        for index in 0..self.words.len() {
            if self.complex.read(v, self.words[index], &mut self.work)? != Some(v) {
                // A word that fails here is likely to fail elsewhere.
                self.words[..=index].rotate_right(1);
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The vertices that the normalising elements found so far lead to. They need no test, which keeps
/// a normal subgroup of large index from testing every vertex against every generator.
struct Known<'a> {
    complex: &'a Complex,
    members: Vec<Vertex>,
    is_member: Buf<u8>,
}

impl<'a> Known<'a> {
    fn new(complex: &'a Complex, start: Vertex) -> Result<Self> {
        let mut is_member = Buf::zeroed(complex.vertex_count())?;
        is_member[complex.number(start)] = 1;
        Ok(Self { complex, members: vec![start], is_member })
    }

    fn contains(&self, v: Vertex) -> bool {
        self.is_member[self.complex.number(v)] == 1
    }

    fn close_under(&mut self, ways: &Words, work: &mut Work) -> Result<()> {
        let mut done = 0;
        while let Some(&v) = self.members.get(done) {
            for way in ways.iter() {
                if let Some(w) = self.complex.read(v, way, work)?.filter(|&w| !self.contains(w)) {
                    self.is_member[self.complex.number(w)] = 1;
                    try_push(&mut self.members, w)?;
                }
            }
            done += 1;
        }
        Ok(())
    }
}
