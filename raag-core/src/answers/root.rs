//! Roots.

use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::letter::Letter;
use crate::engine::steps::{Core, Factors, Pyramids, rotation};
use crate::memory::buffer::Buf;
use crate::{Group, Place, Result};

impl Group {
    /// The r, in normal form, and the largest k with rᵏ = w. The identity gives the empty word and
    /// k = 0.
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 3)])?;
    /// assert_eq!(group.root(&[2, 1, 1, 3, 3, 3, 3, -2])?, (vec![2, 1, 3, 3, -2], 2));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn root(&self, word: &[i32]) -> Result<(Vec<i32>, usize)> {
        let mut out = Vec::new();
        let exponent = self.root_into(word, &mut out)?;
        Ok((out, exponent))
    }

    /// The k with word = baseᵏ, if there is one, and 0 if both are the identity. This decides
    /// membership in a cyclic subgroup, convex or not.
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::free_abelian(2)?;
    /// assert_eq!(group.logarithm(&[-1, -1, -2, -2], &[1, 2])?, Some(-2));
    /// assert_eq!(group.logarithm(&[1], &[1, 2])?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn logarithm(&self, word: &[i32], base: &[i32]) -> Result<Option<i64>> {
        self.check(word, Place::W1).and(self.check(base, Place::W2))?;
        // Roots are unique.
        let ((root, exponent), (base_root, base_exponent)) = (self.root(word)?, self.root(base)?);
        if exponent == 0 || base_exponent == 0 || exponent % base_exponent != 0 {
            return Ok((exponent == 0).then_some(0));
        }
        let k = (exponent / base_exponent) as i64;
        Ok(if root == base_root {
            Some(k)
        } else {
            self.multiply(&[&root, &base_root])?.is_empty().then_some(-k)
        })
    }

    /// [`root`](Self::root), replacing the contents of `out` with r and returning k. With a reused
    /// vector, short words allocate nothing.
    ///
    /// ```
    /// let mut out = Vec::new();
    /// assert_eq!(raag_core::Group::free(2)?.root_into(&[1, 2, 1, 2], &mut out)?, 2);
    /// assert_eq!(out, [1, 2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn root_into(&self, word: &[i32], out: &mut Vec<i32>) -> Result<usize> {
        let word = self.check(word, Place::Word)?;
        let alphabet = &Alphabet::new(&self.graph, &[word])?;
        narrowest!(root(alphabet, word, out))
    }
}

fn root<L: Letter>(
    alphabet: &Alphabet<'_>,
    word: Checked<'_>,
    out: &mut Vec<i32>,
) -> Result<usize> {
    let graph = alphabet.graph();
    let core = Core::<L>::new(graph, alphabet.encode(&[word])?)?;
    let factors = Factors::new::<L>(graph, &core.counts)?;
    let (forms, _) = Pyramids::cyclic_forms(graph, &core, &factors)?;
    let exponents = factors.exponents(&forms, &core.counts)?;
    drop(forms);
    let exponent = rotation::gcd(exponents.iter().copied());
    // A core that is rᵏ starts with r, which has a k-th of the letters of each generator.
    let mut cut = Buf::collect(core.counts.iter().map(|&n| i64::from(n / exponent.max(1))))?;
    alphabet.decode_into(&core.wrap(graph, &core.wrapper, &mut cut, &core.wrapper)?, out)?;
    Ok(exponent as usize)
}
