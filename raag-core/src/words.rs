//! A list of words in two flat arrays.

use std::fmt;
use std::ops::Index;

use crate::Result;
use crate::memory::buffer::try_vec;
use crate::memory::interrupt;

/// A list of words: all their letters in one array, with the offset at which each starts.
///
/// Every method but [`push`](Self::push) takes constant time.
///
/// ```
/// let mut words = raag_core::Words::new();
/// assert!(words.is_empty());
/// words.push(&[1, 2])?;
/// words.push(&[-3])?;
/// assert_eq!((words.len(), &words[0], words.get(2)), (2, &[1, 2][..], None));
/// assert_eq!((words.letters(), words.offsets()), (&[1, 2, -3][..], &[0, 2, 3][..]));
/// assert_eq!(words.iter().map(<[i32]>::len).max(), Some(2));
/// words.clear();
/// assert_eq!(words.offsets(), [0]);
/// # Ok::<(), raag_core::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Words {
    letters: Vec<i32>,
    /// Empty if there are no words, so that an empty list allocates nothing.
    offsets: Vec<usize>,
}

impl Words {
    /// An empty list.
    pub fn new() -> Self {
        Self::default()
    }

    /// Appends a word, in amortised time linear in its length.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory), which leaves the list as it was.
    #[inline]
    pub fn push(&mut self, word: &[i32]) -> Result<()> {
        self.letters.try_reserve(word.len())?;
        self.offsets.try_reserve(2)?;
        if self.offsets.is_empty() {
            self.offsets.push(0);
        }
        self.letters.extend_from_slice(word);
        self.offsets.push(self.letters.len());
        Ok(())
    }

    /// Appends a word, and takes over its memory if it is the first.
    pub(crate) fn push_owned(&mut self, word: Vec<i32>) -> Result<()> {
        if !self.is_empty() {
            return self.push_with(|letters| extend_in_parts(letters, &word));
        }
        self.push_with(|letters| {
            *letters = word;
            Ok(())
        })
    }

    /// Appends the word that `write` puts after the letters.
    fn push_with(&mut self, write: impl FnOnce(&mut Vec<i32>) -> Result<()>) -> Result<()> {
        self.offsets.try_reserve(2)?;
        let start = self.letters.len();
        write(&mut self.letters).inspect_err(|_| self.letters.truncate(start))?;
        if self.offsets.is_empty() {
            self.offsets.push(0);
        }
        self.offsets.push(self.letters.len());
        Ok(())
    }

    /// Removes every word, and keeps the memory.
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    /// Keeps the first `len` words, of which there must be that many.
    pub(crate) fn truncate(&mut self, len: usize) {
        self.letters.truncate(self.offsets()[len]);
        self.offsets.truncate(if len == 0 { 0 } else { len + 1 });
    }

    /// The number of words.
    #[inline]
    pub fn len(&self) -> usize {
        self.offsets.len().saturating_sub(1)
    }

    /// Whether there is no word.
    pub fn is_empty(&self) -> bool {
        self.offsets.is_empty()
    }

    /// The word at `index`, if there is one.
    #[inline]
    pub fn get(&self, index: usize) -> Option<&[i32]> {
        (index < self.len()).then(|| &self[index])
    }

    /// The words, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[i32]> + DoubleEndedIterator + Clone {
        self.offsets.windows(2).map(|ends| &self.letters[ends[0]..ends[1]])
    }

    /// The words as a vector, for a method that takes a list of words.
    pub(crate) fn slices(&self) -> Result<Vec<&[i32]>> {
        let mut slices = try_vec(self.len())?;
        slices.extend(self.iter());
        Ok(slices)
    }

    /// The word that stands for a letter's generator, if these are the images of the generators.
    #[inline]
    pub(crate) fn image_of(&self, letter: i32) -> &[i32] {
        &self[letter.unsigned_abs() as usize - 1]
    }

    /// The number of letters in a word with those images put in.
    pub(crate) fn length_in(&self, word: &[i32]) -> u64 {
        word.iter().map(|&letter| self.image_of(letter).len() as u64).sum()
    }

    /// That word, as written.
    pub(crate) fn put_into(&self, word: &[i32]) -> Result<Vec<i32>> {
        let mut written = try_vec(usize::try_from(self.length_in(word)).unwrap_or(usize::MAX))?;
        for &letter in word {
            let image = self.image_of(letter);
            match letter > 0 {
                true => written.extend_from_slice(image),
                false => written.extend(image.iter().rev().map(|x| -x)),
            }
        }
        Ok(written)
    }

    /// The letters of all the words.
    pub fn letters(&self) -> &[i32] {
        &self.letters
    }

    /// Where each word starts among the [`letters`](Self::letters), and then where the last ends.
    pub fn offsets(&self) -> &[usize] {
        if self.is_empty() { &[0] } else { &self.offsets }
    }
}

/// Copies a word that may take seconds to copy, and so may be interrupted.
pub(crate) fn extend_in_parts(letters: &mut Vec<i32>, word: &[i32]) -> Result<()> {
    letters.try_reserve(word.len())?;
    for part in word.chunks(1 << 20) {
        interrupt::after(part.len() / 8)?;
        letters.extend_from_slice(part);
    }
    Ok(())
}

/// The inverse of a word, as written.
pub(crate) fn inverted(word: &[i32]) -> Result<Vec<i32>> {
    let mut inverse = try_vec(word.len())?;
    inverse.extend(word.iter().rev().map(|x| -x));
    Ok(inverse)
}

impl Index<usize> for Words {
    type Output = [i32];

    #[inline]
    fn index(&self, index: usize) -> &[i32] {
        &self.letters[self.offsets[index]..self.offsets[index + 1]]
    }
}

impl fmt::Debug for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
