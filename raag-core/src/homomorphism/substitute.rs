//! Puts images in place of letters, and reduces once.

use crate::engine::alphabet::Alphabet;
use crate::engine::kernel;
use crate::engine::letter::{Letter, generator_of};
use crate::memory::buffer::{Buf, try_vec};
use crate::{Error, Group, Place, Result, Words};

/// The bytes that are copied at once for each letter, whatever the length of its image.
const BLOCK: usize = 16;

fn image_of(images: &Words, letter: i32) -> &[i32] {
    &images[generator_of(letter) as usize]
}

/// The number of letters in the word with the images put in.
pub(super) fn length(images: &Words, word: &[i32]) -> u64 {
    word.iter().map(|&letter| image_of(images, letter).len() as u64).sum()
}

fn checked_length(images: &Words, word: &[i32]) -> Result<usize> {
    let length = usize::try_from(length(images, word)).unwrap_or(usize::MAX);
    Error::check_length(length, Place::Product).map(|()| length)
}

/// The normal form of the image of a word that lies in the source.
pub(super) fn image(target: &Group, images: &Words, word: &[i32]) -> Result<Vec<i32>> {
    let length = checked_length(images, word)?;
    if target.graph.is_small() && length > 4 * (images.letters().len() + BLOCK * images.len()) {
        return image_in_bytes(target, images, word, length);
    }
    let mut substituted = try_vec(length)?;
    for &letter in word {
        let image = image_of(images, letter);
        match letter > 0 {
            true => substituted.extend_from_slice(image),
            false => substituted.extend(image.iter().rev().map(|x| -x)),
        }
    }
    target.multiply(&[&substituted])
}

/// The images of some words, which are refused together if they are too long together.
pub(super) fn images(target: &Group, images: &Words, words: &Words) -> Result<Words> {
    checked_length(images, words.letters())?;
    let mut mapped = Words::new();
    for word in words.iter() {
        match *word {
            [letter] if letter > 0 => mapped.push(image_of(images, letter))?,
            _ => mapped.push(&image(target, images, word)?)?,
        }
    }
    Ok(mapped)
}

/// For a long word it pays to encode each image and its inverse first. Short images are then copied
/// as one block, without a branch on their sign or length.
fn image_in_bytes(target: &Group, images: &Words, word: &[i32], length: usize) -> Result<Vec<i32>> {
    let mut table = Buf::<u8>::with_capacity(2 * images.letters().len() + BLOCK)?;
    let mut places = try_vec(2 * images.len())?;
    for image in images.iter() {
        places.extend([0, 1].map(|half| (table.len() + half * image.len(), image.len())));
        table.extend(image.iter().map(|&x| u8::from_signed(x)));
        table.extend(image.iter().rev().map(|&x| u8::from_signed(-x)));
    }
    table.extend([0; BLOCK]);
    let (mut codes, mut end) = (Buf::<u8>::zeroed(length + BLOCK)?, 0);
    let (out, table) = (&mut codes[..], &table[..]);
    for &letter in word {
        let (start, len) = places[u32::from_signed(letter) as usize];
        out[end..end + BLOCK].copy_from_slice(&table[start..start + BLOCK]);
        if len > BLOCK {
            out[end..end + len].copy_from_slice(&table[start..start + len]);
        }
        end += len;
    }
    codes.truncate(length);
    kernel::normalise(&target.graph, &mut codes)?;
    Alphabet::Whole(&target.graph).decoded(&codes)
}
