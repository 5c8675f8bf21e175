//! Sorting many words into conjugacy classes.

use std::fmt;
use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::memory::buffer::try_vec;
use crate::memory::interrupt;
use crate::memory::workers::Workers;
use crate::{Error, Group, Place, Result, Words};

/// About how much work one thread takes at a time, counting each letter and each word as 1.
const PARCEL: usize = 8192;
/// How many parcels each thread gets between two merges.
const PARCELS_PER_ROUND: usize = 32;
/// With long words, a round ends once each thread has two parcels and this much work, so that an
/// interrupt is soon seen.
const LONGEST_ROUND: usize = 1 << 22;

impl Group {
    /// The class of each word of a batch, numbered from 0 by first appearance, and each class's
    /// [representative](Self::class_representative).
    ///
    /// Word i is `letters[offsets[i]..offsets[i + 1]]`, as in [`Words`]. See [`Classifier`] for
    /// `threads`, the cost and the errors, and for input that does not fit in memory.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let (classes, representatives) = group.classify(&[2, 1, 1, 1, 2], &[0, 2, 3, 5], 0)?;
    /// assert_eq!(classes, [0, 1, 0]);
    /// assert_eq!(&representatives[0], [1, 2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn classify(
        &self,
        letters: &[i32],
        offsets: &[usize],
        threads: usize,
    ) -> Result<(Vec<usize>, Words)> {
        let mut classifier = Classifier::new(self, threads);
        Ok((classifier.classify(letters, offsets)?, classifier.known.representatives))
    }
}

/// Sorts batch after batch into conjugacy classes, in memory that grows with the classes alone.
///
/// ```
/// let mut classifier = raag_core::Classifier::new(&raag_core::Group::free(2)?, 1);
/// assert_eq!(classifier.classify(&[1, 2, 1], &[0, 2, 3])?, [0, 1]);
/// assert_eq!(classifier.classify(&[2, 1], &[0, 2])?, [0]);
/// assert_eq!(classifier.representatives().len(), 2);
/// # Ok::<(), raag_core::Error>(())
/// ```
pub struct Classifier {
    group: Group,
    threads: usize,
    hasher: DefaultHashBuilder,
    known: Known,
}

/// The classes met so far.
#[derive(Default)]
struct Known {
    representatives: Words,
    /// The hash and number of each.
    table: HashTable<(u64, usize)>,
}

/// Some consecutive words of a batch, and then their representatives with their hashes.
#[derive(Default)]
struct Parcel {
    words: std::ops::Range<usize>,
    representatives: Words,
    hashes: Vec<u64>,
    failure: Option<Error>,
}

impl Classifier {
    /// A classifier that has met no word, and runs on `threads` threads, or on all cores for 0.
    ///
    /// Without the `parallel` feature it runs on the calling thread. No thread outlives a call, so
    /// it works in a child after `fork`. No result depends on the number of threads.
    pub fn new(group: &Group, threads: usize) -> Self {
        Self { group: group.clone(), threads, hasher: Default::default(), known: Known::default() }
    }

    /// The representative of each class met so far, by its number.
    pub fn representatives(&self) -> &Words {
        &self.known.representatives
    }

    /// The class of each word `letters[offsets[i]..offsets[i + 1]]`. Classes are numbered from 0 by
    /// first appearance, over all calls. Takes linear time.
    ///
    /// # Errors
    /// [`Error::Offset`], and the [errors of any word](Group#errors) for the first bad word, which
    /// is named by its index. After an error the classifier is as it was before the call.
    pub fn classify(&mut self, letters: &[i32], offsets: &[usize]) -> Result<Vec<usize>> {
        let mut floor = 0;
        for (index, &offset) in offsets.iter().enumerate() {
            if offset < floor || offset > letters.len() {
                return Err(Error::Offset { offset, index, letters: letters.len() });
            }
            floor = offset;
        }
        let before = self.known.representatives.len();
        self.classify_checked(letters, offsets).inspect_err(|_| {
            self.known.representatives.truncate(before);
            self.known.table.retain(|&mut (_, class)| class < before);
        })
    }

    fn classify_checked(&mut self, letters: &[i32], offsets: &[usize]) -> Result<Vec<usize>> {
        let Some(count) = offsets.len().checked_sub(1) else { return Ok(Vec::new()) };
        let mut classes = try_vec(count)?;
        let work =
            |words: std::ops::Range<usize>| offsets[words.end] - offsets[words.start] + words.len();
        let Self { group, threads, hasher, known } = self;
        Workers::scope(*threads, count.min(work(0..count) / PARCEL), |workers| {
            let parcels = || -> Result<Vec<Parcel>> {
                let mut parcels = try_vec(workers.count() * PARCELS_PER_ROUND)?;
                parcels.resize_with(workers.count() * PARCELS_PER_ROUND, Parcel::default);
                Ok(parcels)
            };
            // Numbering is sequential, so one round is merged while the next is worked on.
            let (mut filling, mut filled) = (parcels()?, parcels()?);
            let mut next = 0;
            while classes.len() < count {
                let first = next;
                for (index, parcel) in filling.iter_mut().enumerate() {
                    let (start, threads) = (next, workers.count());
                    let is_full =
                        index >= 2 * threads && work(first..start) > LONGEST_ROUND * threads;
                    while !is_full && next < count && work(start..next) < PARCEL {
                        next += 1;
                    }
                    parcel.words = start..next;
                }
                interrupt::after(work(first..next))?;
                workers.each_beside(
                    &mut filling,
                    |parcel| parcel.failure = parcel.fill(group, hasher, letters, offsets).err(),
                    || filled.iter_mut().try_for_each(|parcel| known.merge(parcel, &mut classes)),
                )?;
                std::mem::swap(&mut filling, &mut filled);
            }
            Ok(classes)
        })
    }
}

impl Parcel {
    fn fill(
        &mut self,
        group: &Group,
        hasher: &DefaultHashBuilder,
        letters: &[i32],
        offsets: &[usize],
    ) -> Result<()> {
        // Neighbouring parcels share cache lines, so the lists grow away from them.
        let mut representatives = std::mem::take(&mut self.representatives);
        let mut hashes = std::mem::take(&mut self.hashes);
        representatives.clear();
        hashes.clear();
        hashes.try_reserve(self.words.len())?;
        let mut representative = Vec::new();
        for index in self.words.clone() {
            let word =
                group.check(&letters[offsets[index]..offsets[index + 1]], Place::Batch(index))?;
            group.represent(word, &mut representative)?;
            hashes.push(hasher.hash_one(&representative));
            representatives.push(&representative)?;
        }
        (self.representatives, self.hashes) = (representatives, hashes);
        Ok(())
    }
}

impl Known {
    /// Appends the classes of a parcel's words to `classes`, which has room.
    fn merge(&mut self, parcel: &mut Parcel, classes: &mut Vec<usize>) -> Result<()> {
        parcel.failure.take().map_or(Ok(()), Err)?;
        let Self { representatives, table } = self;
        table.try_reserve(parcel.hashes.len(), |entry| entry.0).map_err(|_| Error::OutOfMemory)?;
        // A large table is not in the cache. These searches do not wait for one another, so they fetch
        // it many times as fast as the loop below would.
        let seen = parcel.hashes.iter().filter_map(|&hash| table.find(hash, |_| true));
        std::hint::black_box(seen.fold(0, |any, &(_, class)| any | class));
        for (word, &hash) in parcel.representatives.iter().zip(&parcel.hashes) {
            let same =
                |&(other, class): &(u64, usize)| other == hash && representatives[class] == *word;
            classes.push(if let Some(&(_, class)) = table.find(hash, same) {
                class
            } else {
                let class = representatives.len();
                representatives.push(word)?;
                table.insert_unique(hash, (hash, class), |entry| entry.0);
                class
            });
        }
        Ok(())
    }
}

impl fmt::Debug for Classifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let classes = self.representatives().len();
        f.debug_struct("Classifier").field("classes", &classes).finish_non_exhaustive()
    }
}
