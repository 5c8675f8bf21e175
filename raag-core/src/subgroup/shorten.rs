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
use crate::memory::buffer::{try_push, try_vec};
use crate::memory::work::{Task, Work, cost};
use crate::words::inverted;
use crate::{Error, Group, Result, Words};

/// So many generators are taken into the shortening at a time, since it tries every pair.
const BATCH: usize = 32;
/// More generators than that often come from a complex, and fold within this many steps a letter.
const QUICK_STEPS: usize = 64;

/// Folds generators that are in normal form.
pub(super) fn fold(
    group: &Group,
    generators: &Words,
    keeps_labels: bool,
    limit: u64,
) -> Result<Folding> {
    Error::check_answer(generators.len() as u64, "generators")?;
    let size = generators.letters().len();
    let start = |mut work: Work| {
        let letters = Letters::new(group, support_of([generators.letters()])?, &mut work)?;
        // Without squares, folding only ever merges, so it ends.
        let (are_free, count) = (letters.are_free(), keeps_labels.then_some(generators.len()));
        let work = if are_free { Work::unlimited() } else { work };
        Folding::new(letters, (size, size), count, work).map(|folding| (folding, are_free))
    };
    let label = |index: usize| if keeps_labels { index as Label + 1 } else { ONE };
    let mut order = try_vec(generators.len())?;
    order.extend((0..generators.len()).filter(|&index| !generators[index].is_empty()));
    let add_all = |folding: &mut Folding, indices: &[usize]| {
        indices.iter().try_for_each(|&index| {
            folding.add_path(BASE, &generators[index], label(index), BASE)
        })?;
        folding.fill()
    };

    let (mut folding, are_free) = start(Work::new(limit, Task::Folding))?;
    if are_free || order.len() > BATCH {
        order.sort_unstable_by_key(|&index| (generators[index].len(), index));
        if !are_free {
            let quick = (QUICK_STEPS as u64).saturating_mul(size as u64).min(limit);
            folding.work = Work::new(quick, Task::Folding).allowing(folding.steps_for(size));
        }
        match add_all(&mut folding, &order) {
            Err(Error::FoldingLimit { .. }) => drop(folding),
            folded => return folded.map(|()| folding),
        }
        (folding, _) = start(Work::new(limit, Task::Folding))?;
    }

    // Shortening only helps, so it gets a part of the limit, and folding follows in any case.
    let mut short = Shortening { group, words: Vec::new(), shift: Vec::new() };
    let (mut work, mut taken) = (Work::new(limit / 4, Task::Folding), 0);
    let shortened = order.chunks(BATCH).try_for_each(|batch| {
        for &index in batch {
            short.take(&generators[index], label(index), &mut work)?;
            taken += 1;
        }
        short.run(&mut folding, &mut work)
    });
    match shortened {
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
    // Some of the generators need not generate a convex subgroup.
    if taken == order.len() {
        folding.fill()?;
    }
    folding.add_path(BASE, &short.shift, ONE, centre)?;
    add_all(&mut folding, &order[taken..])?;
    Ok(folding)
}

/// Words u with labels λ = p·u·p⁻¹ that generate the subgroup, where p is the `shift`.
struct Shortening<'g> {
    group: &'g Group,
    words: Vec<(Vec<i32>, Label)>,
    shift: Vec<i32>,
}

impl Shortening<'_> {
    fn take(&mut self, generator: &[i32], label: Label, work: &mut Work) -> Result<()> {
        work.spend(2 * self.shift.len())?;
        let word = self.group.multiply(&[&inverted(&self.shift)?, generator, &self.shift])?;
        Ok(try_push(&mut self.words, (word, label))?)
    }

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
        let mut words = try_vec(self.words.len())?;
        words.extend(self.words.iter().map(|(word, _)| Checked::from_engine(word)));
        let total: usize = self.words.iter().map(|(word, _)| word.len()).sum();
        work.spend(cost::settling(total))?;
        let shift = self.group.settle(&words)?.shift;
        work.spend(cost::reducing(2 * shift.len()) * words.len())?;
        let Some(shifted) = self.group.shifted_below(&words, &shift, total)? else {
            return Ok(false);
        };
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
        work.spend(1)?;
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
