//! The subgroup that fixes a point, when the generators act as permutations.

use super::Subgroup;
use super::complex::Complex;
use super::letters::{Letters, NONE};
use crate::engine::letter::Letter;
use crate::memory::buffer::{Buf, try_vec};
use crate::memory::interrupt;
use crate::memory::work::{Task, WORK_LIMIT, Work};
use crate::{Error, Group, Result};

impl Group {
    /// The elements that fix the point 1, when generator i + 1 takes the point p to
    /// `permutations[i][p - 1]`. Points count from 1, and a word acts from its first letter on.
    ///
    /// Takes time linear in the number of points, times the rank plus the commuting pairs. The
    /// subgroup's limit is [`WORK_LIMIT`].
    ///
    /// # Errors
    /// [`Error::ImageCount`], [`Error::Permutation`], [`Error::Relation`], [`Error::OutOfMemory`];
    /// [`Error::SearchLimit`] past 25 million commuting pairs.
    /// [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.stabiliser(&[[2, 3, 1], [1, 3, 2]])?;
    /// assert!(subgroup.index() == Some(3) && subgroup.contains(&[1, 2, 1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "stabilizer")]
    pub fn stabiliser(&self, permutations: &[impl AsRef<[i32]>]) -> Result<Subgroup> {
        self.require_infinite_orders("a stabiliser")?;
        if permutations.len() != self.rank() {
            return Err(Error::ImageCount { images: permutations.len(), rank: self.rank() });
        }
        let mut support = try_vec(self.rank())?;
        support.extend(0..self.rank() as u32);
        let letters = Letters::new(self, support, &mut Work::new(WORK_LIMIT, Task::Folding))?;

        // For each letter in turn, the image of each point, from 0.
        let points = permutations.first().map_or(1, |first| first.as_ref().len().max(1));
        let mut images = Buf::filled((2 * self.rank()).saturating_mul(points), NONE)?;
        for ((permutation, generator), rows) in
            permutations.iter().zip(1..).zip(images.chunks_mut(2 * points))
        {
            let (forwards, backwards) = rows.split_at_mut(points);
            if permutation.as_ref().len() != points {
                return Err(Error::Permutation { generator, points });
            }
            for (point, &image) in permutation.as_ref().iter().enumerate() {
                let image = (image as usize).wrapping_sub(1);
                let unused = backwards.get_mut(image).filter(|preimage| **preimage == NONE);
                *unused.ok_or(Error::Permutation { generator, points })? = point as u32;
                forwards[point] = image as u32;
            }
        }
        let act = |point: u32, code: u32| images[code as usize * points + point as usize];
        for pair in self.commuting_pairs() {
            interrupt::after(points)?;
            let (x, y) = (u32::from_signed(pair.0), u32::from_signed(pair.1));
            if (0..points as u32).any(|point| act(act(point, x), y) != act(act(point, y), x)) {
                return Err(Error::Relation { pair });
            }
        }
        let complex = Complex::explore(letters, 0, |letters, point, leaving| {
            leaving.try_reserve(letters.count() as usize)?;
            leaving.extend((0..letters.count()).map(|x| (x, act(point, x))));
            Ok(())
        })?;
        Subgroup::new(self, complex, WORK_LIMIT)
    }
}
