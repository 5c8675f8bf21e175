//! The conjugacy problem.

use super::centraliser::middles;
use super::normal_form::equal;
use super::short;
use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::graph::Graph;
use crate::engine::letter::{Letter, tally};
use crate::engine::steps::turning::{self, Alike};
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
        if sum1 != sum2 && self.graph.orders.are_infinite() {
            return Ok(false);
        }
        let longer = w1.letters().len().max(w2.letters().len());
        let alphabet = &if turning::suits_unrelabelled(&self.graph, longer) {
            Alphabet::Whole(&self.graph)
        } else {
            Alphabet::new(&self.graph, &[w1, w2])?
        };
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

    // Reduce, cyclically reduce and factorise. Conjugate cores have the same letters.
    let Some(Alike { cores: [core1, core2], factors, cut }) = alike::<L>(alphabet, w1, w2)? else {
        return Ok(false);
    };

    // Find the cut at which the second core is the first.
    let found = match cut {
        Some(cut) => {
            let exponent =
                |factor: &[u32]| if let [g] = *factor { core2.counts[g as usize] } else { 1 };
            Some((
                cut,
                Buf::collect((0..factors.count()).map(|k| exponent(factors.generators.get(k))))?,
            ))
        }
        None => by_cyclic_forms(graph, [&core1, &core2], &factors)?,
    };
    let Some((mut cut, exponents)) = found else { return Ok(false) };
    let Some(x) = x else { return Ok(true) };

    drop(core1.word);
    if let Some(others) = others {
        let roots = core2.roots_for(&factors, &exponents)?;
        others.steps = middles(alphabet, &group.graph, &factors, roots)?;
        others.wrapper = alphabet.decoded(&core2.wrapper)?;
    }
    shortest_cut(graph, &core2, &factors, &exponents, &mut cut)?;
    alphabet.decode_into(&core2.wrap(graph, &core2.wrapper, &mut cut, &core1.wrapper)?, x)?;
    Ok(true)
}

/// The two cores, unless they are seen at once not to be conjugate.
#[inline]
fn alike<L: Letter>(
    alphabet: &Alphabet<'_>,
    w1: Checked<'_>,
    w2: Checked<'_>,
) -> Result<Option<Alike<L>>> {
    let graph = alphabet.graph();
    let turns = turning::suits(graph, w1.letters().len().max(w2.letters().len()));
    if turns && graph.orders.are_infinite() {
        return turning::compare(graph, [alphabet.encode(&[w1])?, alphabet.encode(&[w2])?]);
    }
    let core1 = Core::<L>::new(graph, alphabet.encode(&[w1])?)?;
    let core2 = Core::<L>::new(graph, alphabet.encode(&[w2])?)?;
    if core1.counts != core2.counts {
        return Ok(None);
    }
    if turns {
        // Turning knows no orders, so it gets the cores in place of the words.
        let mut alike = turning::compare(graph, [core1.word, core2.word])?;
        if let Some(Alike { cores: [first, second], .. }) = &mut alike {
            (first.wrapper, second.wrapper) = (core1.wrapper, core2.wrapper);
        }
        return Ok(alike);
    }
    let factors = Factors::new::<L>(graph, &core2.counts)?;
    Ok(Some(Alike { cores: [core1, core2], factors, cut: None }))
}

/// The cut of the second core that gives the first, and which power of its root each factor is.
fn by_cyclic_forms<L: Letter>(
    graph: &Graph,
    [core1, core2]: [&Core<L>; 2],
    factors: &Factors,
) -> Result<Option<(Buf<i64>, Buf<u32>)>> {
    // Cycle each factor to its pyramid.
    let (forms1, cut1) = Pyramids::cyclic_forms(graph, core1, factors)?;
    let (forms2, mut cut) = Pyramids::cyclic_forms(graph, core2, factors)?;

    // From the second core, go to its pyramids, rotate them, and go back to the first core.
    for ((form2, form1), generators) in
        forms2.iter().zip(forms1.iter()).zip(factors.generators.iter())
    {
        let Some(shift) = rotation::find(form2, form1) else { return Ok(None) };
        tally(graph.rank(), &form2[..shift], |g, count| cut[g] += i64::from(count));
        generators.iter().for_each(|&g| cut[g as usize] -= cut1[g as usize]);
    }
    Ok(Some((cut, factors.exponents(&forms2, &core2.counts)?)))
}
