//! A list of words in two flat arrays.

use std::fmt;
use std::ops::Index;

use crate::Result;
use crate::memory::buffer::try_vec;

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

    /// The letters of all the words.
    pub fn letters(&self) -> &[i32] {
        &self.letters
    }

    /// Where each word starts among the [`letters`](Self::letters), and then where the last ends.
    pub fn offsets(&self) -> &[usize] {
        if self.is_empty() { &[0] } else { &self.offsets }
    }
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
