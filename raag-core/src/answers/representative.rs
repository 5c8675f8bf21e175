//! One word for each conjugacy class.

use super::short;
use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::graph::Graph;
use crate::engine::letter::Letter;
use crate::engine::steps::{Core, Factors, Pyramids, rotation};
use crate::engine::{kernel, reduce};
use crate::memory::buffer::Buf;
use crate::{Group, Place, Result};

impl Group {
    /// The representative of the word's conjugacy class: a key to hash, sort and store.
    ///
    /// For each factor of the core, take the shortlex-least of its shortest conjugates whose every
    /// rotation is a normal form; the representative is the normal form of their product. Two
    /// elements are conjugate exactly when their representatives are equal, and no release will
    /// change them.
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.class_representative(&[-1, 2, 1, 1])?, [1, 2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn class_representative(&self, word: &[i32]) -> Result<Vec<i32>> {
        let mut out = Vec::new();
        self.class_representative_into(word, &mut out)?;
        Ok(out)
    }

    /// [`class_representative`](Self::class_representative), replacing the contents of `out`. With
    /// a reused vector, short words allocate nothing.
    ///
    /// ```
    /// let mut out = Vec::new();
    /// raag_core::Group::free(2)?.class_representative_into(&[2, 1], &mut out)?;
    /// assert_eq!(out, [1, 2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn class_representative_into(&self, word: &[i32], out: &mut Vec<i32>) -> Result<()> {
        self.represent(self.check(word, Place::Word)?, out)
    }

    #[inline]
    pub(crate) fn represent(&self, word: Checked<'_>, out: &mut Vec<i32>) -> Result<()> {
        let alphabet = &Alphabet::new(&self.graph, &[word])?;
        if short::represent(alphabet, word, out)? {
            return Ok(());
        }
        narrowest!(represent(alphabet, word, out))
    }
}

fn represent<L: Letter>(
    alphabet: &Alphabet<'_>,
    word: Checked<'_>,
    out: &mut Vec<i32>,
) -> Result<()> {
    alphabet.decode_into(&representative::<L>(alphabet.graph(), alphabet.encode(&[word])?)?, out)
}

#[inline]
fn representative<L: Letter>(graph: &Graph, mut word: Buf<L>) -> Result<Buf<L>> {
    if graph.is_abelian() {
        reduce::normalise(graph, &mut word)?;
        return Ok(word);
    }
    let core = Core::new(graph, word)?;
    let factors = Factors::new::<L>(graph, &core.counts)?;
    let (mut forms, _) = Pyramids::cyclic_forms(graph, &core, &factors)?;
    for k in 0..forms.count() {
        let form = forms.get_mut(k);
        form.rotate_left(rotation::least(form));
    }
    if forms.count() > 1 {
        kernel::order(graph, &mut forms.items, 0)?;
    }
    Ok(forms.items)
}
