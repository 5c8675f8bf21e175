//! Words in a subgroup's given generators, kept as products of earlier ones.
//!
//! Folding multiplies such words very often, and most are never wanted. So a product only records
//! its two factors, and is written out when an answer needs it.

use std::collections::HashMap;

use crate::memory::buffer::{try_copy, try_push, try_vec};
use crate::memory::work::{Work, cost};
use crate::{Error, Group, Place, Result};

/// 0 is the identity, 1 to k are the k given generators, and larger numbers are products. The
/// negative of a label is its inverse.
pub(super) type Label = i32;

pub(super) const ONE: Label = 0;

pub(super) struct Labels {
    generators: usize,
    /// The factors of each product, which are both older than it.
    products: Vec<[Label; 2]>,
}

impl Labels {
    pub fn new(generators: usize) -> Self {
        Self { generators, products: Vec::new() }
    }

    #[inline]
    pub fn product<const N: usize>(
        &mut self,
        factors: [Label; N],
        work: &mut Work,
    ) -> Result<Label> {
        factors.into_iter().try_fold(ONE, |a, b| {
            if a == ONE || b == ONE || a == -b {
                return Ok(a + b);
            }
            // A step for each 4 bytes.
            work.spend(size_of::<[Label; 2]>() / 4)?;
            try_push(&mut self.products, [a, b])?;
            let label = self.generators + self.products.len();
            Error::check_answer(label as u64, "products").map(|()| label as Label)
        })
    }

    /// A power, by repeated squaring.
    pub fn power(&mut self, label: Label, exponent: usize, work: &mut Work) -> Result<Label> {
        if exponent == 0 {
            return Ok(ONE);
        }
        let half = self.power(label, exponent / 2, work)?;
        self.product([half, half, if exponent % 2 == 1 { label } else { ONE }], work)
    }

    /// The product of some labels, as a word in the generators. It is reduced in `relations`, a
    /// group on those generators in which only true relations hold.
    pub fn spell(&self, labels: &[Label], relations: &Group, work: &mut Work) -> Result<Vec<i32>> {
        let (mut spelled, mut todo) = (HashMap::new(), try_copy(labels)?);
        while let Some(label) = todo.pop().map(Label::abs) {
            if spelled.contains_key(&label) {
                continue;
            }
            let word = match (label as usize).checked_sub(self.generators + 1) {
                None => vec![label],
                Some(index) => {
                    let factors = self.products[index];
                    if let Some(&missing) =
                        factors.iter().find(|factor| !spelled.contains_key(&factor.abs()))
                    {
                        todo.try_reserve(2)?;
                        todo.extend([label, missing]);
                        continue;
                    }
                    let word = multiply(&factors, &spelled, relations)?;
                    work.spend(2 * cost::HASH_ENTRY + cost::keeping(word.len()))?;
                    word
                }
            };
            spelled.try_reserve(1)?;
            spelled.insert(label, word);
        }
        multiply(labels, &spelled, relations)
    }
}

fn multiply(
    labels: &[Label],
    spelled: &HashMap<Label, Vec<i32>>,
    relations: &Group,
) -> Result<Vec<i32>> {
    let length =
        labels.iter().map(|label| spelled[&label.abs()].len()).fold(0, usize::saturating_add);
    Error::check_length(length, Place::Product)?;
    let mut product = try_vec(length)?;
    for label in labels {
        let word = &spelled[&label.abs()];
        match *label > 0 {
            true => product.extend_from_slice(word),
            false => product.extend(word.iter().rev().map(|x| -x)),
        }
    }
    relations.multiply(&[&product])
}
