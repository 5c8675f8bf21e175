//! Listing the elements of one length, by a depth-first search through normal forms.

use std::iter::FusedIterator;

use super::normal_forms::Room;
use crate::engine::letter::{Letter, signed};
use crate::memory::buffer::try_vec;
use crate::memory::interrupt;
use crate::{Error, Group, Result};

impl Group {
    /// The normal form of each element of `length` letters, in shortlex order.
    ///
    /// The stream is lazy, and its memory is linear in `length`.
    ///
    /// # Errors
    /// [`Error::AnswerLimit`], [`Error::OutOfMemory`].
    ///
    /// ```
    /// let elements = raag_core::Group::free(1)?.elements(2)?.collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(elements, [[1, 1], [-1, -1]]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn elements(&self, length: usize) -> Result<Elements> {
        Error::check_answer(length as u64, "letters")?;
        Ok(Elements {
            group: self.clone(),
            length,
            room: Room::new(&self.graph)?,
            codes: try_vec(length)?,
            started: false,
        })
    }
}

/// The stream of [`Group::elements`]. Its only errors are [`Error::OutOfMemory`] and
/// [`Error::Interrupted`], after which the next call goes on from the same place.
#[derive(Debug)]
pub struct Elements {
    group: Group,
    length: usize,
    room: Room,
    /// The last word given, or nothing at the end.
    codes: Vec<u32>,
    started: bool,
}

impl Elements {
    /// Appends the least letter from `from` on that can follow, and says whether there is one.
    fn extend(&mut self, from: u32) -> bool {
        let graph = &self.group.graph;
        let mut codes = from..2 * graph.rank() as u32;
        let (backwards, more) =
            (self.codes.iter().rev().copied(), self.length - self.codes.len() - 1);
        let next = codes.find(|&code| self.room.allows(graph, backwards.clone(), code, more));
        self.codes.extend(next);
        next.is_some()
    }

    /// Moves to the next word, and says whether there is one.
    fn advance(&mut self) -> bool {
        if std::mem::replace(&mut self.started, true) {
            loop {
                let Some(last) = self.codes.pop() else { return false };
                if self.extend(last + 1) {
                    break;
                }
            }
        }
        // Each letter leaves room for the rest, so only the first can be missing.
        (self.codes.len()..self.length).all(|_| self.extend(0))
    }
}

impl Iterator for Elements {
    type Item = Result<Vec<i32>>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut word = match interrupt::after(self.length).and_then(|()| try_vec(self.length)) {
            Ok(word) => word,
            Err(error) => return Some(Err(error)),
        };
        self.advance().then(|| {
            word.extend(self.codes.iter().map(|x| signed(x.generator() as u32, x.is_inverted())));
            Ok(word)
        })
    }
}

impl FusedIterator for Elements {}
