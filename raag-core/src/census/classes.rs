//! Listing the conjugacy classes of one length.
//!
//! A depth-first search runs through normal forms in order, and keeps those that are their own
//! representative. Two facts prune it: a representative starts with its least letter, and a prefix
//! with a single factor starts a least rotation, so it is a prenecklace.

use std::iter::FusedIterator;

use super::normal_forms::{Room, can_follow};
use crate::engine::alphabet::Checked;
use crate::engine::letter::{Letter, signed};
use crate::memory::buffer::{try_copy, try_vec};
use crate::memory::interrupt;
use crate::{Error, Group, Result};

impl Group {
    /// The [representative](Self::class_representative) of each conjugacy class whose shortest
    /// words have `length` letters, in shortlex order.
    ///
    /// The stream is lazy, and its memory is linear in `length`. The whole of it takes at most the
    /// time to classify every element of that length, and usually far less.
    ///
    /// # Errors
    /// [`Error::AnswerLimit`], [`Error::OutOfMemory`].
    ///
    /// ```
    /// let classes = raag_core::Group::free(2)?.classes(2)?.collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(classes[..4], [[1, 1], [1, 2], [1, -2], [-1, -1]]);
    /// assert_eq!(classes.len(), 8);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn classes(&self, length: usize) -> Result<Classes> {
        Error::check_answer(length as u64, "letters")?;
        Ok(Classes {
            group: self.clone(),
            length,
            room: Room::new(&self.graph)?,
            path: try_vec(length)?,
            word: try_vec(length)?,
            support: try_vec(length.min(self.rank()))?,
            representative: Vec::new(),
            from: 0,
            done: false,
        })
    }
}

/// The stream of [`Group::classes`]. Its only errors are [`Error::OutOfMemory`] and
/// [`Error::Interrupted`], after which the next call goes on from the same place.
#[derive(Debug)]
pub struct Classes {
    group: Group,
    length: usize,
    room: Room,
    /// The prefix that the search has reached.
    path: Vec<Step>,
    /// The same in the caller's letters.
    word: Vec<i32>,
    /// The prefix's generators, in order of appearance.
    support: Vec<usize>,
    representative: Vec<i32>,
    /// The least code not yet tried after the prefix.
    from: u32,
    done: bool,
}

/// One letter, and what is known of the prefix that it ends.
#[derive(Clone, Copy, Debug)]
struct Step {
    code: u32,
    /// The length of the longest Lyndon prefix if this is a prenecklace, and else 0.
    period: u32,
    /// How many generators it uses.
    generators: u32,
    /// Whether it has a single factor.
    connected: bool,
}

impl Classes {
    fn backwards(&self) -> impl Iterator<Item = u32> + Clone {
        self.path.iter().rev().map(|step| step.code)
    }

    /// Whether the support has one component. Moves the component of its first member to the front.
    fn is_connected(group: &Group, support: &mut [usize]) -> bool {
        let (mut done, mut reached) = (0, 1);
        while done < reached {
            let row = group.graph.row(support[done]);
            let unreached = reached..support.len();
            for place in unreached {
                if row.blocks(support[place]) {
                    support.swap(place, reached);
                    reached += 1;
                }
            }
            done += 1;
        }
        reached == support.len()
    }

    /// Extends the prefix by `code`, unless no representative starts so.
    fn try_extend(&mut self, code: u32) -> Result<()> {
        let depth = self.path.len();
        if !self.room.allows(&self.group.graph, self.backwards(), code, self.length - depth - 1) {
            return Ok(());
        }
        let mut step = Step { code, period: 1, generators: 1, connected: true };
        let is_new = !self.support.contains(&code.generator());
        if let Some(&last) = self.path.last() {
            step.generators = last.generators + u32::from(is_new);
            step.period = match self.path.get(depth - last.period as usize) {
                Some(echo) if code == echo.code => last.period,
                Some(echo) if code > echo.code => depth as u32 + 1,
                _ => 0,
            };
            step.connected = last.connected;
            if is_new {
                let row = self.group.graph.row(code.generator());
                step.connected = self.support.iter().any(|&g| row.blocks(g));
                if step.connected && !last.connected {
                    let mut support = try_vec(self.support.len() + 1)?;
                    support.extend(self.support.iter().copied().chain([code.generator()]));
                    step.connected = Self::is_connected(&self.group, &mut support);
                }
            }
        }
        if step.period > 0 || !step.connected {
            self.support.extend(is_new.then_some(code.generator()));
            self.path.push(step);
            self.word.push(signed(code.generator() as u32, code.is_inverted()));
        }
        Ok(())
    }

    /// Drops the last letter, to try the next one in its place.
    fn retreat(&mut self) {
        self.word.pop();
        match self.path.pop() {
            Some(step) => self.from = step.code + 1,
            None => self.done = true,
        }
        self.support.truncate(self.path.last().map_or(0, |step| step.generators as usize));
    }

    fn is_representative(&mut self) -> Result<bool> {
        if let (Some(first), Some(last)) = (self.path.first(), self.path.last()) {
            // A single factor must be a necklace, and stay a normal form as it is rotated.
            let cyclic = || {
                self.length.is_multiple_of(last.period as usize)
                    && can_follow(&self.group.graph, self.backwards(), first.code)
            };
            if last.connected && !cyclic() {
                return Ok(false);
            }
        }
        self.group.represent(Checked::from_engine(&self.word), &mut self.representative)?;
        Ok(self.representative == self.word)
    }

    fn advance(&mut self) -> Result<Option<Vec<i32>>> {
        while !self.done {
            // Trying a letter may look back over the whole prefix.
            interrupt::after(1 + self.path.len() / 8)?;
            if self.path.len() == self.length {
                let found = self.is_representative()?.then(|| try_copy(&self.word)).transpose()?;
                self.retreat();
                if found.is_some() {
                    return Ok(found);
                }
            } else if self.from.generator() == self.group.rank() {
                self.retreat();
            } else {
                let depth = self.path.len();
                self.try_extend(self.from)?;
                self.from = if self.path.len() > depth { self.path[0].code } else { self.from + 1 };
            }
        }
        Ok(None)
    }
}

impl Iterator for Classes {
    type Item = Result<Vec<i32>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance().transpose()
    }
}

impl FusedIterator for Classes {}
