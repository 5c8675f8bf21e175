//! Lets long images cancel once for each way in which they meet, and not once for each letter.
//!
//! If f conjugates by a word of n letters, putting its images into its images writes n² letters, of
//! which about n are left. So rewrite the words in *pieces*, each a product that is reduced only once:
//!
//! 1. Write each image as c·u·c⁻¹. The pieces are each u, and each c⁻¹·c′ where two letters meet.
//! 2. Take the letters two by two, and let the pairs be the pieces. A periodic word has few different
//!    pairs, so this can be done again and again. It serves twists whose images are not conjugates.

use std::hash::Hash;

use hashbrown::HashMap;

use crate::engine::letter::generator_of;
use crate::memory::buffer::{try_push, try_vec};
use crate::words::inverted;
use crate::{Error, Group, Result, Words};

/// Pieces, and words in them.
type Regrouped = (Words, Words);

/// Words in new pieces that have the same images, if those take fewer letters to write.
pub(super) fn regrouped(
    target: &Group,
    images: &Words,
    words: &Words,
) -> Result<Option<Regrouped>> {
    // Pieces that outgrow this are not cancelling.
    let most = 16 * (images.letters().len() + words.letters().len()) as u64;
    let mut best = without_wrappers(target, images, words)?;
    loop {
        let (images, words) =
            best.as_ref().map_or((images, words), |(pieces, words)| (pieces, words));
        let most = most.min(images.length_in(words.letters()) / 8);
        match in_pairs(target, images, words, most)? {
            Some(paired) => best = Some(paired),
            None => return Ok(best),
        }
    }
}

/// Numbers keys from 1, by first appearance.
struct Numbering<K> {
    numbers: HashMap<K, i32>,
    keys: Vec<K>,
}

impl<K: Copy + Eq + Hash> Numbering<K> {
    fn new() -> Self {
        Self { numbers: HashMap::new(), keys: Vec::new() }
    }

    fn number(&mut self, key: K) -> Result<i32> {
        self.numbers.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        let number = *self.numbers.entry(key).or_insert(self.keys.len() as i32 + 1);
        if number as usize > self.keys.len() {
            try_push(&mut self.keys, key)?;
        }
        Ok(number)
    }

    fn key(&self, number: i32) -> K {
        self.keys[number as usize - 1]
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Piece {
    /// The u of a generator.
    Core(usize),
    /// c⁻¹·c′, by the numbers of the wrappers.
    Joint(i32, i32),
}

fn without_wrappers(target: &Group, images: &Words, words: &Words) -> Result<Option<Regrouped>> {
    let mut parts = try_vec(images.len())?;
    for image in images.iter() {
        parts.push(target.cyclically_reduce(image)?);
    }
    if parts.iter().all(|(_, wrapper)| wrapper.is_empty()) {
        return Ok(None);
    }
    // Most generators have the same wrapper.
    let (mut wrappers, mut wrapper_of) = (Numbering::<&[i32]>::new(), try_vec(images.len())?);
    let empty = wrappers.number(&[])?;
    for (_, wrapper) in &parts {
        wrapper_of.push(wrappers.number(wrapper)?);
    }

    let (mut pieces, mut rewritten) = (Numbering::new(), Words::new());
    for word in words.iter() {
        let (mut new, mut before) = (try_vec(2 * word.len() + 1)?, empty);
        for letter in word.iter().copied().map(Some).chain([None]) {
            let wrapper = letter.map_or(empty, |letter| wrapper_of[generator_of(letter) as usize]);
            if wrapper != before {
                new.push(pieces.number(Piece::Joint(before, wrapper))?);
            }
            if let Some(letter) = letter {
                new.push(
                    letter.signum() * pieces.number(Piece::Core(generator_of(letter) as usize))?,
                );
            }
            before = wrapper;
        }
        rewritten.push(&new)?;
    }

    let (mut spelled, plain) = (Words::new(), images.length_in(words.letters()));
    for &piece in &pieces.keys {
        match piece {
            Piece::Core(g) => spelled.push(&parts[g].0)?,
            Piece::Joint(left, right) => spelled
                .push(&target.multiply(&[&inverted(wrappers.key(left))?, wrappers.key(right)])?)?,
        }
        if spelled.letters().len() as u64 > (plain / 2).min(crate::MAX_LENGTH as u64) {
            return Ok(None);
        }
    }
    Ok((spelled.length_in(rewritten.letters()) < plain).then_some((spelled, rewritten)))
}

/// Gives nothing if the different pairs have over `most` letters before they are reduced.
fn in_pairs(target: &Group, images: &Words, words: &Words, most: u64) -> Result<Option<Regrouped>> {
    let (mut pairs, mut rewritten) = (Numbering::<&[i32]>::new(), Words::new());
    for word in words.iter() {
        let mut new = try_vec(word.len().div_ceil(2))?;
        for pair in word.chunks(2) {
            new.push(pairs.number(pair)?);
        }
        rewritten.push(&new)?;
    }
    let is_shorter = rewritten.letters().len() < words.letters().len();
    if !is_shorter || pairs.keys.iter().map(|pair| images.length_in(pair)).sum::<u64>() > most {
        return Ok(None);
    }
    let mut spelled = Words::new();
    for pair in pairs.keys {
        spelled.push(&target.multiply(&[&images.put_into(pair)?])?)?;
    }
    Ok(Some((spelled, rewritten)))
}
