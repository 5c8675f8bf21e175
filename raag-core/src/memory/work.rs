//! The limit on work that may not end.

use super::interrupt::{self, STEPS_BETWEEN_CHECKS};
use crate::{Error, Result};

/// The default limit on the steps of folding a subgroup, and of other searches that may not end.
///
/// A step takes at most 4 bytes and some tens of nanoseconds, so this is at most about 2 s and 400 MB.
/// Steps are counted, not timed: an answer does not depend on the machine.
pub const WORK_LIMIT: u64 = 100_000_000;

/// What some kinds of work count for. Each is priced by its time or its memory, whichever is dearer,
/// so that a step stays within the bounds of [`WORK_LIMIT`]. Reading one edge of a complex is 1.
pub(crate) mod cost {
    /// An item of two or three 32-bit numbers in a list.
    pub const LIST_ITEM: usize = 3;
    /// An entry of about 16 bytes in a hash table, which may be half empty.
    pub const HASH_ENTRY: usize = 8;
    /// A call into the engine, apart from its letters: it makes an alphabet and a vector.
    const ENGINE_CALL: usize = 16;

    /// Reducing a word that is then dropped. The kernels take a few nanoseconds a letter.
    pub fn reducing(letters: usize) -> usize {
        ENGINE_CALL + letters / 8
    }

    /// Reducing a word that is then kept, at 4 bytes a letter.
    pub fn keeping(letters: usize) -> usize {
        ENGINE_CALL + letters
    }

    /// Settling a tuple, which takes some tens of calls and passes.
    pub fn settling(letters: usize) -> usize {
        16 * ENGINE_CALL + letters
    }
}

/// What the work is for, which its error says.
#[derive(Clone, Copy)]
pub(crate) enum Task {
    Folding,
    Search(&'static str),
}

/// Counts the steps of some work against its limit, and lets the host interrupt it.
pub(crate) struct Work {
    /// The steps that may be spent before the next check for an interrupt, and those after it.
    at_hand: u64,
    reserve: u64,
    limit: u64,
    pub task: Task,
}

impl Work {
    pub fn new(limit: u64, task: Task) -> Self {
        Self { at_hand: 0, reserve: limit, limit, task }
    }

    /// For work that is known to end, in time that its input or its answer bounds.
    pub fn unlimited() -> Self {
        Self::new(u64::MAX, Task::Folding)
    }

    /// Allows more steps, for work that is linear in the input.
    pub fn allowing(self, steps: usize) -> Self {
        Self { reserve: self.reserve.saturating_add(steps as u64), ..self }
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        match self.at_hand.checked_sub(steps as u64) {
            Some(left) => self.at_hand = left,
            None => self.draw_on_reserve(steps as u64 - self.at_hand)?,
        }
        Ok(())
    }

    #[cold]
    fn draw_on_reserve(&mut self, wanted: u64) -> Result<()> {
        let left = self.reserve.checked_sub(wanted).ok_or(match self.task {
            Task::Folding => Error::FoldingLimit { limit: self.limit },
            Task::Search(task) => Error::SearchLimit { task, limit: self.limit },
        })?;
        self.at_hand = left.min(STEPS_BETWEEN_CHECKS as u64 / 16);
        self.reserve = left - self.at_hand;
        interrupt::after(usize::try_from(wanted + self.at_hand).unwrap_or(usize::MAX))
    }
}
