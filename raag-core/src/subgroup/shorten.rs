//! Prepares a subgroup's generators, and folds them.
//!
//! Filling the squares along long generators can take very many vertices before they all merge. So
//! the generators are first shortened by each other, and by conjugating them all.

use super::complex::BASE;
use super::folding::Folding;
use super::labels::{Label, ONE};
use super::letters::Letters;
use crate::answers::support_of;
use crate::engine::alphabet::Checked;
use crate::memory::buffer::{try_copy, try_vec};
use crate::memory::work::{Task, Work, cost};
use crate::words::inverted;
use crate::{Error, Group, Result, Words};

/// With more generators than this, trying every pair costs more than it saves.
const MOST_SHORTENED: usize = 32;

/// Folds generators that are in normal form.
pub(super) fn fold(
    group: &Group,
    generators: &Words,
    keep_labels: bool,
    limit: u64,
) -> Result<Folding> {
    let mut work = Work::new(limit, Task::Folding);
    let letters = Letters::new(group, support_of([generators.letters()])?, &mut work)?;
    let mut folding = Folding::new(letters, keep_labels.then_some(generators.len()), work)?;
    Error::check_answer(generators.len() as u64, "generators")?;
    let label = |index: usize| if keep_labels { index as Label + 1 } else { ONE };
    if folding.letters().are_free() || generators.len() > MOST_SHORTENED {
        let mut order = try_vec(generators.len())?;
        order.extend(0..generators.len());
        order.sort_unstable_by_key(|&index| (generators[index].len(), index));
        order
            .into_iter()
            .try_for_each(|index| folding.add_path(BASE, &generators[index], label(index), BASE))?;
        folding.fill()?;
        return Ok(folding);
    }

    let words =
        generators.iter().enumerate().map(|(index, word)| Ok((try_copy(word)?, label(index))));
    let mut short = Shortening { group, words: words.collect::<Result<_>>()?, shift: Vec::new() };
    // Shortening only helps, so it gets a part of the limit, and folding follows in any case.
    match short.run(&mut folding, &mut Work::new(limit / 4, Task::Folding)) {
        Ok(()) | Err(Error::FoldingLimit { .. }) => {}
        Err(other) => return Err(other),
    }
    // The way from the base comes last: by then most of it can be read.
    let centre = if short.shift.is_empty() { BASE } else { folding.new_vertex()? };
    short.words.sort_by_key(|(word, _)| word.len());
    short
        .words
        .iter()
        .try_for_each(|(word, label)| folding.add_path(centre, word, *label, centre))?;
    folding.fill()?;
    folding.add_path(BASE, &short.shift, ONE, centre)?;
    folding.fill()?;
    Ok(folding)
}

/// Words u with labels λ = p·u·p⁻¹ that generate the subgroup, where p is the `shift`.
struct Shortening<'g> {
    group: &'g Group,
    words: Vec<(Vec<i32>, Label)>,
    shift: Vec<i32>,
}

impl Shortening<'_> {
    fn run(&mut self, folding: &mut Folding, work: &mut Work) -> Result<()> {
        loop {
            self.words.retain(|(word, _)| !word.is_empty());
            let mut is_shorter = self.conjugate_all(work)?;
            let count = self.words.len();
            for (i, j) in (0..count).flat_map(|i| (0..count).map(move |j| (i, j))) {
                while i != j && self.shorten_one(i, j, folding, work)? {
                    is_shorter = true;
                }
            }
            if !is_shorter {
                return Ok(());
            }
        }
    }

    fn conjugate_all(&mut self, work: &mut Work) -> Result<bool> {
        let words: Vec<_> = self.words.iter().map(|(word, _)| Checked::from_engine(word)).collect();
        let total: usize = self.words.iter().map(|(word, _)| word.len()).sum();
        work.spend(cost::settling(total))?;
        let shift = self.group.settle(&words)?.shift;
        let shifted = self.group.shifted(&words, &shift)?;
        if shifted.letters().len() >= total {
            return Ok(false);
        }
        for ((word, _), shorter) in self.words.iter_mut().zip(shifted.iter()) {
            word.clear();
            word.try_reserve(shorter.len())?;
            word.extend_from_slice(shorter);
        }
        self.shift = self.group.multiply(&[&self.shift, &shift])?;
        Ok(true)
    }

    /// Multiplies word i by word j or its inverse, on one side or both, if that makes it shorter.
    fn shorten_one(
        &mut self,
        i: usize,
        j: usize,
        folding: &mut Folding,
        work: &mut Work,
    ) -> Result<bool> {
        let ((word, label), (other, other_label)) = (&self.words[i], &self.words[j]);
        // A product is at least as long as the difference of the lengths.
        if other.is_empty() || other.len() >= 2 * word.len() {
            return Ok(false);
        }
        let inverse = inverted(other)?;
        let power = |sign: i32| [&inverse[..], &[], other][(sign + 1) as usize];
        for (left, right) in [(0, 1), (0, -1), (1, 0), (-1, 0), (1, -1), (-1, 1)] {
            work.spend(cost::reducing(word.len() + 2 * other.len()))?;
            let product = self.group.multiply(&[power(left), word, power(right)])?;
            if product.len() < word.len() {
                let factors = [left * other_label, *label, right * other_label];
                self.words[i] = (product, folding.labels.product(factors, &mut folding.work)?);
                return Ok(true);
            }
        }
        Ok(false)
    }
}
