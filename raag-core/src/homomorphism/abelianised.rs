//! The matrix of a map on the abelianisations, modulo a large prime.

use super::Homomorphism;
use crate::Result;
use crate::engine::letter::generator_of;
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::memory::work::{Work, cost};

const PRIME: u64 = (1 << 31) - 1;
/// Elimination takes cubic time, and only ever saves other work.
const MAX_DETERMINANT_RANK: usize = 256;

/// A square matrix. Each row holds the columns and the values of its entries that are not 0.
pub(super) struct Matrix(Vec<Vec<(u32, u32)>>);

impl Matrix {
    /// That of a map between groups of one rank.
    pub fn of(map: &Homomorphism) -> Result<Self> {
        let sign = |letter: i32| if letter > 0 { 1 } else { PRIME - 1 };
        Self::from_sums(map.images.len(), |row| {
            map.images[row].iter().map(|&letter| (generator_of(letter), sign(letter)))
        })
    }

    /// Each row is the sum of its `terms`, which are columns and values.
    fn from_sums<T: Iterator<Item = (u32, u64)>>(
        size: usize,
        terms: impl Fn(usize) -> T,
    ) -> Result<Self> {
        let (mut rows, mut sums) = (try_vec(size)?, Buf::<u64>::zeroed(size)?);
        for index in 0..size {
            for (column, value) in terms(index) {
                sums[column as usize] = (sums[column as usize] + value) % PRIME;
            }
            let mut row = Vec::new();
            for (column, _) in terms(index) {
                match std::mem::take(&mut sums[column as usize]) {
                    0 => {}
                    sum => try_push(&mut row, (column, sum as u32))?,
                }
            }
            rows.push(row);
        }
        Ok(Self(rows))
    }

    pub fn times(&self, other: &Self, work: &mut Work) -> Result<Self> {
        let terms = |row: usize| {
            self.0[row].iter().flat_map(|&(middle, a)| {
                let scaled = move |&(column, b): &_| (column, u64::from(a) * u64::from(b));
                other.0[middle as usize].iter().map(scaled)
            })
        };
        // A term takes a few nanoseconds, as a letter does.
        (0..self.0.len()).try_for_each(|row| work.spend(cost::reducing(terms(row).count())))?;
        Self::from_sums(self.0.len(), terms)
    }

    pub fn is_identity(&self) -> bool {
        self.0.iter().zip(0..).all(|(row, index)| row[..] == [(index, 1)])
    }

    /// True if its trace shows that the integer matrix has no finite order. Roots of unity add up to at
    /// most their number, and to exactly that only if all are 1.
    pub fn has_infinite_order(&self) -> bool {
        let diagonal = self
            .0
            .iter()
            .zip(0..)
            .filter_map(|(row, index)| row.iter().find(|entry| entry.0 == index));
        let (trace, size) =
            (diagonal.map(|entry| u64::from(entry.1)).sum::<u64>() % PRIME, self.0.len() as u64);
        trace.min(PRIME - trace) > size || trace == size && !self.is_identity()
    }

    /// The determinant up to its sign, as a numerator and a denominator.
    fn determinant(&self) -> Result<(u64, u64)> {
        let size = self.0.len();
        let mut matrix = Buf::<u64>::zeroed(size * size)?;
        for (index, row) in self.0.iter().enumerate() {
            for &(column, value) in row {
                matrix[index * size + column as usize] = value.into();
            }
        }
        // Elimination without division: scaling a row by the pivot scales the determinant.
        let (mut diagonal, mut scale) = (1, 1);
        for column in 0..size {
            let rows = &mut matrix[column * size..];
            let Some(row) = rows.chunks(size).position(|row| row[column] != 0) else {
                return Ok((0, 1));
            };
            (0..size).for_each(|i| rows.swap(i, row * size + i));
            let (pivot, others) = rows.split_at_mut(size);
            diagonal = diagonal * pivot[column] % PRIME;
            for row in others.chunks_mut(size).filter(|row| row[column] != 0) {
                let factor = PRIME - row[column];
                row.iter_mut().zip(&*pivot).for_each(|(entry, above)| {
                    *entry = (*entry * pivot[column] + factor * above) % PRIME
                });
                scale = scale * pivot[column] % PRIME;
            }
        }
        Ok((diagonal, scale))
    }
}

/// For a map between groups of one rank.
impl Homomorphism {
    /// False if the determinant is known not to be ±1.
    pub(super) fn may_be_unimodular(&self) -> Result<bool> {
        if self.source.rank() > MAX_DETERMINANT_RANK {
            return Ok(true);
        }
        let (numerator, denominator) = Matrix::of(self)?.determinant()?;
        Ok(numerator == denominator || numerator + denominator == PRIME)
    }

    /// True if the determinant is known not to be 0.
    pub(super) fn is_nonsingular(&self) -> Result<bool> {
        Ok(self.source.rank() <= MAX_DETERMINANT_RANK && Matrix::of(self)?.determinant()?.0 != 0)
    }
}
