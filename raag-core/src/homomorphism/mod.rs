//! Homomorphisms between the groups.

mod abelianised;
mod automorphisms;
mod injective;
mod inverse;
mod orbits;
mod order;
mod regroup;
mod relations;
mod stored;
mod substitute;
mod symmetries;
mod twisted;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

pub use automorphisms::AutomorphismKind;
pub use orbits::OrbitOptions;
use substitute::Substitution;

use crate::memory::work::{Work, cost};
use crate::words::inverted;
use crate::{BigUint, Error, Group, Place, Result, Words};

/// The most letters that are written for a map's inverse, when so many were for the map. So keeping the
/// inverse never costs much more than what was asked for.
fn affordable(letters: u64) -> u64 {
    letters.saturating_mul(64).clamp(1 << 24, crate::MAX_LENGTH as u64)
}

/// A homomorphism, given by the image of each generator.
///
/// It is immutable, and a clone costs a few reference counts. Two are equal when their groups and
/// images are. If a generator of either group has finite order, its inverse, its order and whether it is
/// injective are refused with [`Error::FiniteOrder`].
///
/// ```
/// let group = raag_core::Group::free(2)?;
/// let f = group.homomorphism(&[vec![1, 2], vec![1]], &group)?;
/// assert_eq!(f.power(3)?.image(&[1])?, [1, 2, 1, 1, 2]);
/// assert_eq!(f.inverse()?.unwrap().image(&[2])?, [-2, 1]);
/// # Ok::<(), raag_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Homomorphism {
    source: Group,
    target: Group,
    images: Arc<Words>,
    /// The images under the inverse, if they are known.
    preimages: Option<Arc<Words>>,
    kind: Option<AutomorphismKind>,
}

impl Group {
    /// The homomorphism to `target` that takes generator i + 1 to `images[i]`.
    ///
    /// Takes the time to multiply the images of each commuting pair.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), [`Error::ImageCount`]; [`Error::Relation`] if two
    /// generators commute but their images do not; and [`Error::ImageOrder`].
    ///
    /// ```
    /// let (free, abelian) = (raag_core::Group::free(2)?, raag_core::Group::free_abelian(2)?);
    /// assert_eq!(free.homomorphism(&[[1], [2]], &abelian)?.image(&[1, 2, -1])?, [2]);
    /// assert!(abelian.homomorphism(&[[1], [2]], &free).is_err());
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn homomorphism(
        &self,
        images: &[impl AsRef<[i32]>],
        target: &Group,
    ) -> Result<Homomorphism> {
        if images.len() != self.rank() {
            return Err(Error::ImageCount { images: images.len(), rank: self.rank() });
        }
        let images = target.shifted(&target.check_all(images, "images")?, &[])?;
        for (g, order) in self.graph.orders.finite() {
            if target
                .order(&images[g])?
                .is_none_or(|own| BigUint::from(order) % own != BigUint::ZERO)
            {
                return Err(Error::ImageOrder { generator: g as i32 + 1, order: order as i32 });
            }
        }
        match relations::first_broken(self, target, &images)? {
            Some(pair) => Err(Error::Relation { pair }),
            None => Ok(Homomorphism::new(self, target, images)),
        }
    }
}

impl Homomorphism {
    fn new(source: &Group, target: &Group, images: Words) -> Self {
        let (source, target) = (source.clone(), target.clone());
        Self { source, target, images: Arc::new(images), preimages: None, kind: None }
    }

    fn identity(group: &Group) -> Result<Self> {
        let mut images = Words::new();
        (1..=group.rank() as i32).try_for_each(|g| images.push(&[g]))?;
        let identity = Self::new(group, group, images);
        Ok(Self { preimages: Some(identity.images.clone()), ..identity })
    }

    /// The group whose elements are mapped.
    ///
    /// ```
    /// let f = raag_core::Group::free(2)?.homomorphism(&[[1], [1]], &raag_core::Group::free(1)?)?;
    /// assert_eq!(f.source().rank(), 2);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn source(&self) -> &Group {
        &self.source
    }

    /// The group in which the images lie.
    ///
    /// ```
    /// let f = raag_core::Group::free(2)?.homomorphism(&[[1], [1]], &raag_core::Group::free(1)?)?;
    /// assert_eq!(f.target().rank(), 1);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn target(&self) -> &Group {
        &self.target
    }

    /// The image of each generator, in normal form.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.homomorphism(&[vec![1, 2, -2], vec![-2]], &group)?;
    /// assert!(f.images().iter().eq([[1], [-2]]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn images(&self) -> &Words {
        &self.images
    }

    /// The kind of one of the [`automorphism_generators`](Group::automorphism_generators), or of its
    /// inverse. Other maps have none.
    ///
    /// ```
    /// let generators = raag_core::Group::free(2)?.automorphism_generators()?;
    /// assert_eq!(generators[0].kind(), Some(raag_core::AutomorphismKind::Inversion));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn kind(&self) -> Option<AutomorphismKind> {
        self.kind
    }

    /// The image of a word, in normal form, in time linear in the word with the images put in.
    ///
    /// # Errors
    /// [Those of any word](Group#errors). If the word with the images put in would be too long,
    /// [`Error::LengthLimit`] comes before it is written.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.homomorphism(&[vec![1, 2], vec![2]], &group)?;
    /// assert_eq!(f.image(&[1, -2, 1])?, [1, 1, 2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn image(&self, word: &[i32]) -> Result<Vec<i32>> {
        self.source.check(word, Place::Word)?;
        substitute::image(&self.target, &self.images, word)
    }

    /// The map that applies this one first, and then `next`. If both know their inverses, so does it,
    /// unless that is far longer.
    ///
    /// # Errors
    /// [`Error::Mismatch`] unless this map's target is the source of `next`; [`Error::LengthLimit`]
    /// on all the images together, before they are written; [`Error::OutOfMemory`].
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.homomorphism(&[vec![1, 2], vec![2]], &group)?;
    /// let swap = group.homomorphism(&[[2], [1]], &group)?;
    /// assert_eq!(f.then(&swap)?.image(&[1])?, [2, 1]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "compose")]
    pub fn then(&self, next: &Self) -> Result<Self> {
        if self.target != next.source {
            return Err(Error::Mismatch {
                reason: "the first map's target is not the second's source",
            });
        }
        let forwards = Substitution::new(&next.target, &next.images, &self.images)?;
        let mut product = Self::new(&self.source, &next.target, forwards.run()?);
        if let (Some(first), Some(second)) = (&next.preimages, &self.preimages) {
            let backwards = Substitution::new(&self.source, second, first)?;
            if backwards.length <= affordable(forwards.length) {
                product.preimages = Some(Arc::new(backwards.run()?));
            }
        }
        Ok(product)
    }

    fn then_without_inverse(&self, next: &Self) -> Result<Self> {
        self.then_spending(next, &mut Work::unlimited())
    }

    /// The product without its inverse, as a part of some limited work.
    fn then_spending(&self, next: &Self, work: &mut Work) -> Result<Self> {
        let substitution = Substitution::new(&next.target, &next.images, &self.images)?;
        let letters = substitution.length.max(self.images.letters().len() as u64);
        work.spend(cost::reducing(usize::try_from(letters).unwrap_or(usize::MAX)))?;
        Ok(Self::new(&self.source, &next.target, substitution.run()?))
    }

    fn is_identity(&self) -> bool {
        self.images.iter().zip(1..).all(|(image, g)| image == [g])
    }

    /// A power of a map from a group to itself, by repeated squaring. For a conjugation or a twist,
    /// each squaring costs about the length of its answer.
    ///
    /// # Errors
    /// Those of [`then`](Self::then). For a negative exponent, also those of
    /// [`inverse`](Self::inverse), and [`Error::NotBijective`].
    /// So a negative power needs generators of infinite order.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.homomorphism(&[vec![1, 2], vec![2]], &group)?;
    /// assert_eq!(f.power(-3)?.image(&[1])?, [1, -2, -2, -2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn power(&self, exponent: i64) -> Result<Self> {
        if exponent.unsigned_abs() != 1 {
            self.require_endomorphism()?;
        }
        let base = match exponent {
            0 => return Self::identity(&self.source),
            1.. => self.clone(),
            _ => self.inverse()?.ok_or(Error::NotBijective)?,
        };
        let (exponent, mut power) = (exponent.unsigned_abs(), base.clone());
        for bit in (0..exponent.ilog2()).rev() {
            power = power.then(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.then(&base)?;
            }
        }
        Ok(power)
    }

    /// The shortest x, in normal form, with **f(g) = x⁻¹·g·x** for all g, if the map is inner.
    ///
    /// Takes time linear in the images plus the rank times x.
    ///
    /// # Errors
    /// [`Error::Mismatch`] unless the target is the source; [`Error::OutOfMemory`].
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.homomorphism(&[vec![1], vec![-1, 2, 1]], &group)?;
    /// assert_eq!(f.inner_conjugator()?, Some(vec![1]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn inner_conjugator(&self) -> Result<Option<Vec<i32>>> {
        self.require_endomorphism()?;
        let (group, mut x) = (&self.source, Vec::new());
        // If there is an x, the shortest way to right one generator leaves the earlier ones right.
        for (image, g) in self.images.iter().zip(1..) {
            let (core, wrapper) =
                group.cyclically_reduce(&group.multiply(&[&x, image, &inverted(&x)?])?)?;
            if core != [g] {
                return Ok(None);
            }
            x = group.multiply(&[&inverted(&wrapper)?, &x])?;
        }
        let x_inverse = inverted(&x)?;
        for (image, g) in self.images.iter().zip(1..) {
            if group.multiply(&[&x_inverse, &[g], &x])? != image {
                return Ok(None);
            }
        }
        Ok(Some(x))
    }

    fn require_infinite_orders(&self, task: &'static str) -> Result<()> {
        self.source.require_infinite_orders(task).and(self.target.require_infinite_orders(task))
    }

    fn require_endomorphism(&self) -> Result<()> {
        match self.source == self.target {
            true => Ok(()),
            false => Err(Error::Mismatch { reason: "the map's target is not its source" }),
        }
    }
}

impl PartialEq for Homomorphism {
    fn eq(&self, other: &Self) -> bool {
        (&self.source, &self.target, &self.images) == (&other.source, &other.target, &other.images)
    }
}

impl Eq for Homomorphism {}

impl Hash for Homomorphism {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.source, &self.target, &self.images).hash(state);
    }
}

impl fmt::Debug for Homomorphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Homomorphism").field("images", &self.images).finish_non_exhaustive()
    }
}
