//! Roots, and the orders of elements.

use num_bigint::BigUint;

use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::graph::nearest_zero;
use crate::engine::letter::Letter;
use crate::engine::steps::{Core, Factors, Pyramids, rotation};
use crate::memory::buffer::Buf;
use crate::memory::interrupt;
use crate::{Group, Place, Result};

impl Group {
    /// The r, in normal form, and the largest k with rᵏ = w. The identity gives the empty word and
    /// k = 0, and any other element of finite order gives itself and k = 0. Where generators of finite order
    /// allow several r, it is one that is as short as can be in each factor.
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
    /// Takes linear time, and has the [errors of any word](Group#errors) and [`Error::FiniteOrder`](crate::Error::FiniteOrder).
    ///
    /// ```
    /// let group = raag_core::Group::free_abelian(2)?;
    /// assert_eq!(group.logarithm(&[-1, -1, -2, -2], &[1, 2])?, Some(-2));
    /// assert_eq!(group.logarithm(&[1], &[1, 2])?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn logarithm(&self, word: &[i32], base: &[i32]) -> Result<Option<i64>> {
        self.require_infinite_orders("a logarithm")?;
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

    /// The least n above 0 with wⁿ = 1, or `None` if there is none.
    ///
    /// Takes linear time in a fixed group, and has the [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 2)])?.with_orders(&[2, 3, 2])?;
    /// assert_eq!((group.order(&[3, 1, 2, 3])?, group.order(&[1, 3])?), (Some(6_u32.into()), None));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn order(&self, word: &[i32]) -> Result<Option<BigUint>> {
        let word = self.check(word, Place::Word)?;
        let alphabet = &Alphabet::new(&self.graph, &[word])?;
        narrowest!(order(alphabet, word))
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
    let with_orders = factors
        .generators
        .iter()
        .map(|factor| (factor[0] as usize, graph.orders.of_factor(factor)));
    let finite = with_orders.clone().filter_map(|(g, order)| Some((g, order?)));
    let mut k = rotation::gcd(
        with_orders
            .zip(exponents.iter())
            .filter(|((_, order), _)| order.is_none())
            .map(|(_, &e)| e),
    );
    // A factor gᵉ of order n has a k-th root when gcd(k, n) divides e. Each round drops only what it must.
    for (g, order) in finite.clone() {
        while k > 0
            && let excess @ 2.. = gcd(k, order) / gcd(gcd(k, order), core.counts[g])
        {
            k /= excess;
        }
    }
    // A core that is rᵏ starts with r, which has a k-th of the letters of each generator.
    let mut cut = Buf::collect(core.counts.iter().map(|&n| i64::from(n / k.max(1))))?;
    if k > 0 {
        for (g, order) in finite {
            let common = gcd(k, order);
            let (e, modulus) = (i64::from(core.counts[g] / common), order / common);
            cut[g] = nearest_zero(e * inverse_modulo(k / common, modulus), modulus);
        }
    }
    alphabet.decode_into(&core.wrap(graph, &core.wrapper, &mut cut, &core.wrapper)?, out)?;
    Ok(k as usize)
}

/// The least common multiple of the orders of the core's factors.
fn order<L: Letter>(alphabet: &Alphabet<'_>, word: Checked<'_>) -> Result<Option<BigUint>> {
    let graph = alphabet.graph();
    let core = Core::<L>::new(graph, alphabet.encode(&[word])?)?;
    let mut multiple = BigUint::from(1_u32);
    for factor in Factors::new::<L>(graph, &core.counts)?.generators.iter() {
        let Some(order) = graph.orders.of_factor(factor) else { return Ok(None) };
        let own = order / gcd(order, core.counts[factor[0] as usize]);
        interrupt::after(multiple.bits() as usize / 64)?;
        multiple *= own / gcd(own, (&multiple % own).iter_u32_digits().sum());
    }
    Ok(Some(multiple))
}

fn gcd(a: u32, b: u32) -> u32 {
    rotation::gcd([a, b].into_iter())
}

/// An x in (−n, n) with a·x = 1 modulo n, for a coprime to n, by Euclid's algorithm.
fn inverse_modulo(a: u32, n: u32) -> i64 {
    // Each pair is a remainder, and the multiple of a that is congruent to it.
    let (mut old, mut new) = ((i64::from(n), 0), (i64::from(a % n), 1));
    while new.0 != 0 {
        let times = old.0 / new.0;
        (old, new) = (new, (old.0 - times * new.0, old.1 - times * new.1));
    }
    old.1
}
