//! The limit on work that may not end.

use crate::{Error, Result};

/// The default limit on the steps of folding a subgroup, and of other searches that may not end.
///
/// A step takes at most 4 bytes and some tens of nanoseconds, so this is about 2 s and 400 MB.
/// Steps are counted, not timed: an answer does not depend on the machine.
pub const WORK_LIMIT: u64 = 100_000_000;

/// What the work is for, which its error says.
#[derive(Clone, Copy)]
pub(crate) enum Task {
    Folding,
    Search(&'static str),
}

pub(crate) struct Work {
    left: u64,
    limit: u64,
    task: Task,
}

impl Work {
    pub fn new(limit: u64, task: Task) -> Self {
        Self { left: limit, limit, task }
    }

    /// Allows more steps, for work that is linear in the input.
    pub fn allowing(self, steps: usize) -> Self {
        Self { left: self.left.saturating_add(steps as u64), ..self }
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.left = self.left.checked_sub(steps as u64).ok_or_else(|| self.spent())?;
        Ok(())
    }

    #[cold]
    fn spent(&self) -> Error {
        match self.task {
            Task::Folding => Error::FoldingLimit { limit: self.limit },
            Task::Search(task) => Error::SearchLimit { task, limit: self.limit },
        }
    }
}
