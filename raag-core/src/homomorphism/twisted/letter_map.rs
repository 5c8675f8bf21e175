//! An automorphism φ that takes each generator to a letter, and the direct factors that it permutes.

use crate::engine::letter::generator_of;
use crate::engine::steps::Factors;
use crate::engine::steps::rotation::gcd;
use crate::memory::buckets::Buckets;
use crate::memory::buffer::{Buf, try_copy, try_push, try_vec};
use crate::words::inverted;
use crate::{Group, Result};

pub(super) struct LetterMap<'g> {
    pub group: &'g Group,
    /// The image of each letter from −rank to rank.
    table: Vec<i32>,
}

impl<'g> LetterMap<'g> {
    pub fn new(group: &'g Group, images: &[i32]) -> Result<Self> {
        let mut table = try_vec(2 * images.len() + 1)?;
        table.extend(
            images.iter().rev().map(|letter| -letter).chain([0]).chain(images.iter().copied()),
        );
        Ok(Self { group, table })
    }

    #[inline]
    pub fn of_letter(&self, letter: i32) -> i32 {
        self.table[(self.table.len() / 2).wrapping_add_signed(letter as isize)]
    }

    /// For generators numbered from 0.
    pub fn of_generator(&self, g: u32) -> u32 {
        generator_of(self.of_letter(g as i32 + 1))
    }

    /// The image of a word, as written.
    pub fn of(&self, word: &[i32]) -> Result<Vec<i32>> {
        let mut image = try_vec(word.len())?;
        image.extend(word.iter().map(|&letter| self.of_letter(letter)));
        Ok(image)
    }

    /// The normal form of φ(x)⁻¹·w·x, for a normal form w.
    pub fn twist(&self, word: Vec<i32>, x: &[i32]) -> Result<Vec<i32>> {
        if x.is_empty() {
            Ok(word)
        } else {
            self.group.multiply(&[&inverted(&self.of(x)?)?, &word, x])
        }
    }

    /// The generators that powers of φ reach from those of some words, in order, and the order of φ on them.
    pub fn closure(&self, words: &[&[i32]]) -> Result<(Vec<u32>, usize)> {
        let (mut is_reached, mut closure, mut order) =
            (Buf::<u8>::zeroed(self.group.rank())?, Vec::new(), 1_usize);
        for first in words.iter().copied().flatten() {
            let (mut letter, start) = (first.abs(), closure.len());
            if start == self.group.rank() {
                break;
            } else if is_reached[generator_of(letter) as usize] == 1 {
                continue;
            }
            while std::mem::replace(&mut is_reached[generator_of(letter) as usize], 1) == 0 {
                try_push(&mut closure, generator_of(letter))?;
                letter = self.of_letter(letter);
            }
            // A cycle that brings its generator back inverted must go round twice.
            let length = (closure.len() - start) << u32::from(letter < 0);
            order = order.saturating_mul(
                length / gcd([length as u32, (order % length) as u32].into_iter()) as usize,
            );
        }
        closure.sort_unstable();
        Ok((closure, order))
    }

    /// The normal form of φᵏ⁻¹(w)·…·φ(w)·w, for a normal form w. Doubling k keeps it cheap when much cancels.
    pub fn norm(&self, word: &[i32], k: usize) -> Result<Vec<i32>> {
        let (mut norm, mut power) =
            (try_copy(word)?, Self { group: self.group, table: try_copy(&self.table)? });
        for bit in (0..k.ilog2()).rev() {
            (norm, power.table) =
                (self.group.multiply(&[&power.of(&norm)?, &norm])?, power.of(&power.table)?);
            if k >> bit & 1 == 1 {
                (norm, power.table) =
                    (self.group.multiply(&[&self.of(&norm)?, word])?, self.of(&power.table)?);
            }
        }
        Ok(norm)
    }
}

/// The direct factors of the subgroup on a set of generators that φ keeps.
pub(super) struct Parts<'a> {
    map: &'a LetterMap<'a>,
    /// For each generator, its factor, or the number of factors if it is outside the set.
    factor_of: Buf<u32>,
    /// The factor that φ takes each one to. They are numbered in the order of their least generators.
    next: Vec<usize>,
}

impl<'a> Parts<'a> {
    pub fn new(map: &'a LetterMap<'a>, generators: &[u32]) -> Result<Self> {
        let mut counts = Buf::zeroed(map.group.rank())?;
        generators.iter().for_each(|&g| counts[g as usize] = 1);
        let factors = Factors::new::<u32>(&map.group.graph, &counts)?;
        let (mut factor_of, mut next) =
            (Buf::filled(counts.len(), factors.count() as u32)?, try_vec(factors.count())?);
        for (factor, number) in factors.generators.iter().zip(0..) {
            factor.iter().for_each(|&g| factor_of[g as usize] = number);
        }
        next.extend(
            factors
                .generators
                .iter()
                .map(|factor| factor_of[map.of_generator(factor[0]) as usize] as usize),
        );
        Ok(Self { map, factor_of, next })
    }

    fn factor_of(&self, letter: i32) -> usize {
        self.factor_of[generator_of(letter) as usize] as usize
    }

    /// The letters of a word that lie in no factor.
    pub fn outside(&self, mut word: Vec<i32>) -> Vec<i32> {
        if !self.next.is_empty() {
            word.retain(|&letter| self.factor_of(letter) == self.next.len());
        }
        word
    }

    /// The first generator that powers of φ take `g` to in its own factor.
    pub fn first_return(&self, g: u32) -> u32 {
        let images = std::iter::successors(Some(g), |&h| Some(self.map.of_generator(h)));
        images
            .skip(1)
            .find(|&h| self.factor_of[h as usize] == self.factor_of[g as usize])
            .unwrap_or(g)
    }

    /// The x, with no letter in the first factor of each cycle, that twists `from` to agree with `to` in all the
    /// other factors. In each, that equation gives its part of x from the part before.
    pub fn way_round(&self, from: &[i32], to: &[i32]) -> Result<Vec<i32>> {
        let count = self.next.len();
        if self.next.iter().copied().eq(0..count) {
            return Ok(Vec::new());
        }
        let split = |word: &[i32]| {
            Buckets::sort(count + 1, word.iter().map(|&letter| (self.factor_of(letter), letter)))
        };
        let (from, to, mut is_done, mut x) =
            (split(from)?, split(to)?, Buf::<u8>::zeroed(count)?, Vec::new());
        for first in 0..count {
            let (mut factor, mut part) = (self.next[first], Vec::new());
            while factor != first && std::mem::replace(&mut is_done[factor], 1) == 0 {
                part = self.map.group.multiply(&[
                    &inverted(from.get(factor))?,
                    &self.map.of(&part)?,
                    to.get(factor),
                ])?;
                x.try_reserve(part.len())?;
                x.extend_from_slice(&part);
                factor = self.next[factor];
            }
            is_done[first] = 1;
        }
        Ok(x)
    }
}
