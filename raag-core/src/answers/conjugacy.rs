//! The conjugacy problem.

use super::centraliser::middles;
use super::normal_form::equal;
use super::short;
use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::letter::{Letter, tally};
use crate::engine::steps::{Core, Factors, Pyramids, rotation, shortest_cut};
use crate::memory::buffer::Buf;
use crate::{Group, Place, Result, Words};

/// With w2 = c·u·c⁻¹ and one conjugator x, the others are c·z·c⁻¹·x for z in the centraliser of u.
/// It may be left empty when x is.
#[derive(Default)]
pub(crate) struct Others {
    /// c, as a reduced word in any order.
    pub wrapper: Vec<i32>,
    /// Generators of that centraliser, likewise.
    pub steps: Words,
}

impl Group {
    /// Whether two words spell conjugate elements.
    ///
    /// Takes linear time, however long a conjugator would be, and has the
    /// [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
    /// assert!(group.is_conjugate(&[-1, -1, 4, 3], &[-1, 4, 3, -1])?);
    /// assert!(!group.is_conjugate(&[1], &[1, 1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn is_conjugate(&self, w1: &[i32], w2: &[i32]) -> Result<bool> {
        self.conjugate(w1, w2, None, None)
    }

    /// The x with **w1 = x⁻¹·w2·x**, in normal form, if there is one.
    ///
    /// With w1 = c1·u1·c1⁻¹ and w2 = c2·u2·c2⁻¹ cyclically reduced to their cores, x is c2·y·c1⁻¹,
    /// where y is a shortest conjugator between the cores. In each factor a tie goes to the y with
    /// the fewest letters of the smallest generator, then of the next, and so on; and at last to
    /// the one for which the lesser of y and y⁻¹ is shortlex-least. So x is empty for equal
    /// elements, and swapping the words gives its inverse.
    ///
    /// Takes time linear in the words and x, which can be far longer than both.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), and [`Error::AnswerLimit`](crate::Error::AnswerLimit).
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
    /// let w1 = [-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4];
    /// let w2 = [4, 3, -4, 2, 1, 2, -1, -4];
    /// assert_eq!(group.conjugator(&w1, &w2)?, Some(vec![2, 2, 4, 4]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn conjugator(&self, w1: &[i32], w2: &[i32]) -> Result<Option<Vec<i32>>> {
        let mut x = Vec::new();
        Ok(self.conjugator_into(w1, w2, &mut x)?.then_some(x))
    }

    /// [`conjugator`](Self::conjugator), replacing the contents of `x` so that w1 = x⁻¹·w2·x. Says
    /// whether there is one; if not, `x` is empty. With a reused vector, short words allocate
    /// nothing.
    ///
    /// ```
    /// let mut x = Vec::new();
    /// assert!(raag_core::Group::free(2)?.conjugator_into(&[-2, 1, 2], &[1], &mut x)?);
    /// assert_eq!(x, [2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn conjugator_into(&self, w1: &[i32], w2: &[i32], x: &mut Vec<i32>) -> Result<bool> {
        x.clear();
        self.conjugate(w1, w2, Some(x), None)
    }

    pub(crate) fn conjugate(
        &self,
        w1: &[i32],
        w2: &[i32],
        mut x: Option<&mut Vec<i32>>,
        others: Option<&mut Others>,
    ) -> Result<bool> {
        let (w1, sum1) = Checked::with_sum(&self.graph, w1, Place::W1)?;
        let (w2, sum2) = Checked::with_sum(&self.graph, w2, Place::W2)?;
        if sum1 != sum2 {
            return Ok(false);
        }
        let alphabet = &Alphabet::new(&self.graph, &[w1, w2])?;
        if others.is_none()
            && let Some(found) = short::conjugate(alphabet, w1, w2, x.as_deref_mut())?
        {
            return Ok(found);
        }
        narrowest!(conjugate(alphabet, self, w1, w2, x, others))
    }
}

/// Decides conjugacy, and writes the conjugator and the others if there is a place for them.
fn conjugate<L: Letter>(
    alphabet: &Alphabet<'_>,
    group: &Group,
    w1: Checked<'_>,
    w2: Checked<'_>,
    x: Option<&mut Vec<i32>>,
    others: Option<&mut Others>,
) -> Result<bool> {
    let graph = alphabet.graph();
    if graph.is_abelian() {
        return equal::<L>(alphabet, &[w1], &[w2]);
    }

    // Reduce, and cyclically reduce. Conjugate cores have the same letters.
    let core1 = Core::<L>::new(graph, alphabet.encode(&[w1])?)?;
    let core2 = Core::<L>::new(graph, alphabet.encode(&[w2])?)?;
    if core1.counts != core2.counts {
        return Ok(false);
    }

    // Factorise, and cycle each factor to its pyramid.
    let factors = Factors::new::<L>(graph, &core2.counts)?;
    let (forms1, cut1) = Pyramids::cyclic_forms(graph, &core1, &factors)?;
    let (forms2, mut cut) = Pyramids::cyclic_forms(graph, &core2, &factors)?;

    // Compare the factors up to rotation.
    let mut shifts = Buf::<u32>::with_capacity(factors.count())?;
    for (form2, form1) in forms2.iter().zip(forms1.iter()) {
        let Some(shift) = rotation::find(form2, form1) else { return Ok(false) };
        shifts.push(shift as u32);
    }
    let Some(x) = x else { return Ok(true) };

    // From the second core, go to its pyramids, rotate them, and go back to the first core.
    for ((form, &shift), generators) in forms2.iter().zip(&*shifts).zip(factors.generators.iter()) {
        tally(graph.rank(), &form[..shift as usize], |g, count| cut[g] += i64::from(count));
        generators.iter().for_each(|&g| cut[g as usize] -= cut1[g as usize]);
    }
    let exponents = factors.exponents(&forms2, &core2.counts)?;
    drop((forms1, forms2, core1.word));
    if let Some(others) = others {
        let roots = core2.roots_for(&factors, &exponents)?;
        others.steps = middles(alphabet, &group.graph, &factors, roots)?;
        others.wrapper = alphabet.decoded(&core2.wrapper)?;
    }
    shortest_cut(graph, &core2, &factors, &exponents, &mut cut)?;
    alphabet.decode_into(&core2.wrap(graph, &core2.wrapper, &mut cut, &core1.wrapper)?, x)?;
    Ok(true)
}
