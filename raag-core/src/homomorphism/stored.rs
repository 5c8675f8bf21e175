//! Storing a map with its inverse and its kind.
//!
//! The fields are the kind and whether the inverse is known. The lists are the images, and then any of
//! the inverse.

use std::sync::Arc;

use super::AutomorphismKind::{self, *};
use super::{Homomorphism, Substitution, affordable};
use crate::{Error, Group, Result, Words, stored};

/// By their stored numbers.
const KINDS: [Option<AutomorphismKind>; 5] =
    [None, Some(Inversion), Some(Transvection), Some(PartialConjugation), Some(Symmetry)];

impl Homomorphism {
    /// Lists of integers from which [`Group::restore_homomorphism`] makes this map again, in any later
    /// release, with its kind and any inverse that it knows. They do not hold the groups.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.automorphism_generators()?.remove(2);
    /// let stored = f.store()?;
    /// let again = group.restore_homomorphism(&Vec::from_iter(stored.iter()), &group)?;
    /// assert_eq!((again.kind(), again), (f.kind(), f));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn store(&self) -> Result<Words> {
        let kind = KINDS.iter().position(|&kind| kind == self.kind).unwrap_or(0);
        let preimages = self.preimages.iter().flat_map(|preimages| preimages.iter());
        stored::sealed(
            &[kind as i32, self.preimages.is_some().into()],
            self.images.iter().chain(preimages),
        )
    }
}

impl Group {
    /// The map to `target` that [`Homomorphism::store`] gave these lists for.
    ///
    /// It checks their checksum, that the map and its inverse keep the relations, and that they undo each
    /// other unless that takes far more letters than they have.
    ///
    /// # Errors
    /// [`Error::Stored`], and those of [`homomorphism`](Self::homomorphism).
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let f = group.homomorphism(&[vec![1, 2], vec![2]], &group)?;
    /// let stored = f.store()?;
    /// assert_eq!(group.restore_homomorphism(&Vec::from_iter(stored.iter()), &group)?, f);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn restore_homomorphism(
        &self,
        stored: &[impl AsRef<[i32]>],
        target: &Group,
    ) -> Result<Homomorphism> {
        let damaged = |reason| Error::Stored { kind: "map", reason };
        let (fields, lists) = stored::opened(stored, "map")?;
        let &[kind @ 0..5, has_inverse @ (0 | 1)] = fields else {
            return Err(damaged("its fields are not those of a map"));
        };
        let count = if has_inverse == 1 { self.rank().min(lists.len()) } else { lists.len() };
        let mut map = self.homomorphism(&lists[..count], target)?;
        map.kind = KINDS[kind as usize];
        if has_inverse == 1 {
            let inverse = target.homomorphism(&lists[count..], self)?;
            let letters = (map.images.letters().len() + inverse.images.letters().len()) as u64;
            for (first, second) in [(&map, &inverse), (&inverse, &map)] {
                let product = Substitution::new(&second.target, &second.images, &first.images)?;
                if product.length <= affordable(letters)
                    && !Homomorphism::new(&first.source, &first.source, product.run()?)
                        .is_identity()
                {
                    return Err(damaged("its inverse does not undo it"));
                }
            }
            map.preimages = Some(Arc::clone(&inverse.images));
        }
        Ok(map)
    }
}
