//! Puts images in place of letters, and reduces once.

use std::borrow::Cow;

use super::regroup::regrouped;
use crate::engine::alphabet::Alphabet;
use crate::engine::letter::Letter;
use crate::engine::reduce;
use crate::memory::buffer::{Buf, try_copy, try_vec};
use crate::memory::interrupt;
use crate::words::extend_in_parts;
use crate::{Error, Group, Place, Result, Words};

/// The bytes that are copied at once for each letter, whatever the length of its image.
const BLOCK: usize = 16;

/// Images that are this long on average may be worth regrouping, and are copied one by one.
const LONG_IMAGE: u64 = 256;

fn checked(length: u64) -> Result<usize> {
    let length = usize::try_from(length).unwrap_or(usize::MAX);
    Error::check_length(length, Place::Product).map(|()| length)
}

/// Whether so many letters are far more than the words and the images have, so that most may cancel.
fn is_swollen(length: u64, images: &Words, words: &[i32]) -> bool {
    length > LONG_IMAGE * words.len() as u64 && length > 32 * images.letters().len() as u64
}

/// Some words that lie in the source, and the images to put into them.
pub(super) struct Substitution<'a> {
    target: &'a Group,
    images: Cow<'a, Words>,
    words: Cow<'a, Words>,
    /// The letters that are to be written and reduced.
    pub length: u64,
}

impl<'a> Substitution<'a> {
    pub fn new(target: &'a Group, images: &'a Words, words: &'a Words) -> Result<Self> {
        let (mut images, mut words) = (Cow::Borrowed(images), Cow::Borrowed(words));
        if is_swollen(images.length_in(words.letters()), &images, words.letters())
            && let Some((pieces, shorter)) = regrouped(target, &images, &words)?
        {
            (images, words) = (Cow::Owned(pieces), Cow::Owned(shorter));
        }
        Ok(Self { target, length: images.length_in(words.letters()), images, words })
    }

    /// The normal forms of the images, which are refused together if they are too long together.
    pub fn run(&self) -> Result<Words> {
        checked(self.length)?;
        let mut mapped = Words::new();
        for word in self.words.iter() {
            match *word {
                [letter] if letter > 0 => mapped.push(self.images.image_of(letter))?,
                _ => mapped.push_owned(written_out(self.target, &self.images, word)?)?,
            }
        }
        Ok(mapped)
    }
}

/// The normal form of the image of a word that lies in the source.
pub(super) fn image(target: &Group, images: &Words, word: &[i32]) -> Result<Vec<i32>> {
    let length = images.length_in(word);
    if is_swollen(length, images, word) {
        let mut words = Words::new();
        words.push(word)?;
        let shorter = Substitution::new(target, images, &words)?;
        return written_out(target, &shorter.images, &shorter.words[0]);
    }
    reduced(target, images, word, length)
}

fn written_out(target: &Group, images: &Words, word: &[i32]) -> Result<Vec<i32>> {
    reduced(target, images, word, images.length_in(word))
}

fn reduced(target: &Group, images: &Words, word: &[i32], length: u64) -> Result<Vec<i32>> {
    let are_long = length > LONG_IMAGE * word.len() as u64;
    let length = checked(length)?;
    if are_long && target.graph.is_free() && target.graph.orders.are_infinite() {
        return image_in_free_group(images, word, length);
    }
    if target.graph.is_small() && length > 4 * (images.letters().len() + BLOCK * images.len()) {
        return image_in_bytes(target, images, word, length);
    }
    target.multiply(&[&images.put_into(word)?])
}

/// Here letters cancel only where two images meet, so the word needs no pass of its own.
fn image_in_free_group(images: &Words, word: &[i32], length: usize) -> Result<Vec<i32>> {
    let mut product: Vec<i32> = try_vec(length)?;
    for &letter in word {
        let (image, ends) = (images.image_of(letter), product.iter().rev());
        let cancelled = match letter > 0 {
            true => ends.zip(image).take_while(|&(x, y)| *x == -y).count(),
            false => ends.zip(image.iter().rev()).take_while(|(x, y)| x == y).count(),
        };
        product.truncate(product.len() - cancelled);
        interrupt::after(cancelled / 8)?;
        if letter > 0 {
            extend_in_parts(&mut product, &image[cancelled..])?;
        } else {
            interrupt::after(image.len() / 8)?;
            product.extend(image[..image.len() - cancelled].iter().rev().map(|x| -x));
        }
    }
    if product.len() < length / 2 { try_copy(&product) } else { Ok(product) }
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
            interrupt::after(len / 8)?;
            out[end..end + len].copy_from_slice(&table[start..start + len]);
        }
        end += len;
    }
    codes.truncate(length);
    reduce::normalise(&target.graph, &mut codes)?;
    interrupt::after(length / 8)?;
    Alphabet::Whole(&target.graph).decoded(&codes)
}
