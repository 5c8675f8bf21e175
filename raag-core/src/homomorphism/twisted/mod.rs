//! Twisted conjugacy under a map φ that takes each generator to a letter (Crowe, arXiv:2412.10293).
//!
//! To *twist* w by x is to take φ(x)⁻¹·w·x. Let m be the order of φ. The *norm* φᵐ⁻¹(w)·…·φ(w)·w is then
//! conjugated by x. So:
//!
//! 1. Twist the two words until their norms are one cyclically reduced u. Each is then a word on the support
//!    of u, times a word that commutes with all of that.
//! 2. φ permutes the factors of u. On the support, go round each cycle of them, and make the words agree.
//! 3. The rest has norm 1, and [`finite`] twists it to a word that depends only on its twisted class.

mod finite;
mod letter_map;

use letter_map::{LetterMap, Parts};

use super::Homomorphism;
use crate::engine::letter::generator_of;
use crate::memory::buffer::try_vec;
use crate::words::inverted;
use crate::{Error, Place, Result, Words};

impl Homomorphism {
    /// An x, in normal form, with **w1 = f(x)⁻¹·w2·x**, if there is one. It is empty for equal elements.
    ///
    /// The map must be an automorphism that takes each generator to a letter, or such a map followed by a
    /// conjugation. In a fixed group it takes time O(m·n), for n letters and a map of letters of order m.
    ///
    /// # Errors
    /// [Those of any word](crate::Group#errors); [`Error::Mismatch`] unless the target is the source;
    /// [`Error::NoLetterMap`]; [`Error::FiniteOrder`]; [`Error::LengthLimit`] on m·n.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let swap = group.homomorphism(&[[2], [1]], &group)?;
    /// assert_eq!(swap.twisted_conjugator(&[-2, 1], &[])?, Some(vec![1]));
    /// assert_eq!(swap.twisted_conjugator(&[1], &[])?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn twisted_conjugator(&self, w1: &[i32], w2: &[i32]) -> Result<Option<Vec<i32>>> {
        self.require_infinite_orders("twisted conjugacy")?;
        self.require_endomorphism()?;
        let group = &self.source;
        group.check(w1, Place::W1).and(group.check(w2, Place::W2))?;
        // With f(g) = c⁻¹·φ(g)·c, the equation says that c·w1 = φ(x)⁻¹·c·w2·x.
        let (map, c) = self.as_letter_map()?;
        conjugator(&map, group.multiply(&[&c, w1])?, group.multiply(&[&c, w2])?)
    }

    /// The φ and the c with f(g) = c⁻¹·φ(g)·c.
    fn as_letter_map(&self) -> Result<(LetterMap<'_>, Vec<i32>)> {
        let (group, refusal) = (&self.source, |reason: String| Err(Error::NoLetterMap { reason }));
        let (mut letters, mut preimages) = (try_vec(group.rank())?, try_vec(group.rank())?);
        preimages.resize(group.rank(), 0_i32);
        for (image, g) in self.images.iter().zip(1..) {
            let core =
                if image.len() == 1 { None } else { Some(group.cyclically_reduce(image)?.0) };
            let &[letter] = core.as_deref().unwrap_or(image) else {
                return refusal(format!("the image of generator {g} is no conjugate of a letter"));
            };
            let other = std::mem::replace(
                &mut preimages[generator_of(letter) as usize],
                g * letter.signum(),
            );
            if other != 0 {
                return refusal(format!(
                    "generators {} and {g} both go to generator {}",
                    other.abs(),
                    letter.abs()
                ));
            }
            letters.push(letter);
        }
        if self.images.letters().len() == group.rank() {
            return Ok((LetterMap::new(group, &letters)?, Vec::new()));
        }
        let mut inner = Words::new();
        preimages.iter().try_for_each(|&letter| inner.push(&self.image(&[letter])?))?;
        match Self::new(group, group, inner).inner_conjugator()? {
            Some(c) => Ok((LetterMap::new(group, &letters)?, c)),
            None => refusal("no one element conjugates all the images to letters".into()),
        }
    }
}

fn conjugator(map: &LetterMap<'_>, w1: Vec<i32>, w2: Vec<i32>) -> Result<Option<Vec<i32>>> {
    let (group, (_, order)) = (map.group, map.closure(&[&w1, &w2])?);
    Error::check_length(order.saturating_mul(w1.len().max(w2.len())), Place::Product)?;
    let (norm1, norm2) = (map.norm(&w1, order)?, map.norm(&w2, order)?);
    let Some(between) = group.conjugator(&norm1, &norm2)? else { return Ok(None) };
    drop(norm2);
    let (core, x1) = group.cyclically_reduce(&norm1)?;
    let x2 = group.multiply(&[&between, &x1])?;

    let factors = Parts::new(map, &map.closure(&[&core])?.0)?;
    drop((norm1, core));
    let (p, q) = (map.twist(w1, &x1)?, map.twist(w2, &x2)?);
    let on_support = factors.way_round(&q, &p)?;
    let [(way1, least1), (way2, least2)] =
        [finite::settle(map, factors.outside(p))?, finite::settle(map, factors.outside(q))?];
    if least1 != least2 {
        return Ok(None);
    }
    group.multiply(&[&x2, &on_support, &way2, &inverted(&way1)?, &inverted(&x1)?]).map(Some)
}
