//! Twists a word of norm 1 to the one short word of its twisted class.
//!
//! Let v be its inverse. The *points* v·φ(v)·…·φᵏ⁻¹(v) go round a closed path of m steps, and twisting by x moves
//! the start to x. So look for the middle of the points.
//!
//! 1. Go along each letter that is in a prefix of more than half of them. Every letter that is left is in
//!    exactly half, and letters that are in different halves commute.
//! 2. So what is left lies in a direct product. Gather it in the first factor of each cycle. There it is a word
//!    that a power of φ turns round: twist it by its first half.
//! 3. The middle letters are left. Each belongs to a cycle of generators that φ brings back inverted, and
//!    becomes the least generator of that cycle.

use super::letter_map::{LetterMap, Parts};
use crate::Result;
use crate::engine::letter::generator_of;
use crate::memory::buffer::{Buf, try_copy, try_push, try_vec};
use crate::memory::interrupt;
use crate::words::inverted;

/// An x, as written, and the word that it twists this normal form to.
pub(super) fn settle(map: &LetterMap<'_>, word: Vec<i32>) -> Result<(Vec<i32>, Vec<i32>)> {
    let mut twisting = Twisting { map, way: Vec::new(), word };
    // The first point has nearly all the way, as a rule, and then the others are short.
    for points in [1, usize::MAX] {
        twisting.by(&majority(map, &twisting.word, points)?)?;
    }
    let parts = twisting.gather()?;
    twisting.by(&first_half(map, &parts, &inverted(&twisting.word)?)?)?;
    twisting.by(&parts.way_round(&twisting.word, &[])?)?;

    let parts = twisting.gather()?;
    let mut inverses = inverted(&twisting.word)?;
    inverses.retain(|&letter| letter > 0);
    twisting.by(&inverses)?;
    twisting.by(&parts.way_round(&twisting.word, &[])?)?;
    Ok((twisting.way, twisting.word))
}

struct Twisting<'a> {
    map: &'a LetterMap<'a>,
    way: Vec<i32>,
    word: Vec<i32>,
}

impl<'a> Twisting<'a> {
    fn by(&mut self, x: &[i32]) -> Result<()> {
        self.word = self.map.twist(std::mem::take(&mut self.word), x)?;
        self.way.try_reserve(x.len())?;
        self.way.extend_from_slice(x);
        Ok(())
    }

    /// Twists the word into the first factor of each cycle, and gives the factors.
    fn gather(&mut self) -> Result<Parts<'a>> {
        let parts = Parts::new(self.map, &self.map.closure(&[&self.word])?.0)?;
        self.by(&parts.way_round(&self.word, &[])?)?;
        Ok(parts)
    }
}

/// Visits the points from the first, which is v, to the one numbered `last`.
fn each_point(
    map: &LetterMap<'_>,
    word: &[i32],
    last: usize,
    mut visit: impl FnMut(usize, &[i32]) -> Result<()>,
) -> Result<()> {
    let mut step = inverted(word)?;
    let mut point = try_copy(&step)?;
    for k in 1..=last {
        if k > 1 {
            step = map.of(&step)?;
            point = map.group.multiply(&[&point, &step])?;
        }
        visit(k, &point)?;
    }
    Ok(())
}

/// The letters that are in prefixes of more than half of the points, and of one of the first so many.
fn majority(map: &LetterMap<'_>, word: &[i32], points: usize) -> Result<Vec<i32>> {
    let (generators, m) = map.closure(&[word])?;
    if m <= 2 {
        return Ok(Vec::new());
    }
    // Generators go by their places in the closure.
    let (width, mut place_of) = (generators.len(), Buf::<u32>::zeroed(map.group.rank())?);
    generators.iter().zip(0..).for_each(|(&g, place)| place_of[g as usize] = place);
    let place = |letter: i32| place_of[generator_of(letter) as usize] as usize;
    let advance = |images: &mut [u32]| images.iter_mut().for_each(|g| *g = map.of_generator(*g));

    // The letters of each generator in each point. The way from point m − k to the start is an image of point k.
    let (mut counts, mut images) =
        (Buf::<u32>::zeroed(m.saturating_mul(width))?, try_copy(&generators)?);
    each_point(map, word, m / 2, |k, point| {
        let (early, late) = counts.split_at_mut((k + 1) * width);
        let own = &mut early[k * width..];
        point.iter().for_each(|&letter| own[place(letter)] += 1);
        advance(&mut images);
        if let Some(row) = (m - k).checked_sub(k + 1) {
            late[row * width..]
                .iter_mut()
                .zip(&images)
                .for_each(|(count, &g)| *count = own[place_of[g as usize] as usize]);
        }
        Ok(())
    })?;

    // The way from point j to point k is φʲ of point k − j. So the counts give the common prefix of any two.
    let (count, mut images) =
        (|k: usize, g: usize| u64::from(counts[k % m * width + g]), try_copy(&generators)?);
    // For each point that adds to the way, the way's counts once it has.
    let (mut reach, mut stages, mut shared) = (Buf::<u64>::zeroed(width)?, Vec::new(), try_vec(m)?);
    for j in 1..=points.min(m / 2) {
        interrupt::after(m * width)?;
        advance(&mut images);
        let mut grows = false;
        for (before, g) in images.iter().map(|&g| place_of[g as usize] as usize).enumerate() {
            shared.clear();
            shared
                .extend((0..m).map(|k| (count(j, g) + count(k, g) - count(m + k - j, before)) / 2));
            let most = *shared.select_nth_unstable((m - 1) / 2).1;
            (grows, reach[g]) = (grows | (most > reach[g]), most.max(reach[g]));
        }
        if grows {
            try_push(&mut stages, (j, try_copy(&reach)?))?;
        }
    }

    let (mut way, mut taken, last) =
        (Vec::new(), &Buf::<u64>::zeroed(width)?[..], stages.last().map_or(0, |stage| stage.0));
    each_point(map, word, last, |j, point| {
        let Some((_, reach)) = stages.iter().find(|stage| stage.0 == j) else { return Ok(()) };
        let mut seen = Buf::<u64>::zeroed(width)?;
        way.try_reserve(point.len())?;
        for &letter in point {
            let g = place(letter);
            if (taken[g]..reach[g]).contains(&seen[g]) {
                way.push(letter);
            }
            seen[g] += 1;
        }
        taken = reach;
        Ok(())
    })?;
    Ok(way)
}

/// The first half of a reduced word that the first return ψ turns round: the k-th letter of each generator from the
/// start goes to the k-th of its image from the end.
///
/// ψ² keeps the word, but may permute letters that commute. So the generators of one cycle of ψ² form a *team*, whose
/// k-th letters are taken together, unless they or their images have been taken. What is left commutes.
fn first_half(map: &LetterMap<'_>, parts: &Parts<'_>, word: &[i32]) -> Result<Vec<i32>> {
    const NONE: u32 = u32::MAX;
    let (rank, mut half) = (map.group.rank(), Vec::new());
    // For each generator: its letters, its team, and that of its image. A team goes by one of its members.
    let (mut counts, mut teams, mut rivals) =
        (Buf::<u32>::zeroed(rank)?, Buf::filled(rank, NONE)?, Buf::filled(rank, NONE)?);
    word.iter().for_each(|&letter| counts[generator_of(letter) as usize] += 1);
    for first in (0..rank as u32).filter(|&g| counts[g as usize] > 0) {
        let mut g = first;
        while teams[g as usize] == NONE {
            teams[g as usize] = first;
            g = parts.first_return(parts.first_return(g));
        }
    }
    (0..rank)
        .filter(|&g| counts[g] > 0)
        .for_each(|g| rivals[g] = teams[parts.first_return(g as u32) as usize]);

    let (mut seen, mut taken) = (Buf::<u32>::zeroed(rank)?, Buf::<u32>::zeroed(rank)?);
    half.try_reserve(word.len() / 2)?;
    for &letter in word {
        // Each letter that is taken has an image that is not.
        if half.len() == word.len() / 2 {
            break;
        }
        let g = generator_of(letter) as usize;
        let (team, rival) = (teams[g] as usize, rivals[g] as usize);
        if seen[g] == taken[team]
            && taken[team] + taken[rival] + u32::from(team == rival) < counts[g]
        {
            taken[team] += 1;
        }
        if seen[g] < taken[team] {
            half.push(letter);
        }
        seen[g] += 1;
    }
    Ok(half)
}
