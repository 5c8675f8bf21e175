//! The iterators of classes and of elements.
//!
//! An interrupt would end a Python generator for good, and the listing would then seem complete. Here
//! no Python code runs between finding a word and handing it over, so none is lost.

use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard};

use pyo3::intern;
use pyo3::prelude::*;

use crate::errors::{Failure, Result, run_long};
use crate::group::Group;
use crate::word::{Word, letters};

const MOST_LETTERS_AHEAD: usize = 1 << 14;

type Search = Box<dyn Iterator<Item = raag_core::Result<Vec<i32>>> + Send>;

struct Progress {
    search: Search,
    found: VecDeque<Vec<i32>>,
    /// Batches grow, so that the first word comes soon and the rest cheaply.
    batch: usize,
}

impl Progress {
    fn find_batch(&mut self) -> raag_core::Result<()> {
        self.found.try_reserve(self.batch)?;
        for word in self.search.by_ref().take(self.batch) {
            self.found.push_back(word?);
        }
        let length = self.found.front().map_or(0, Vec::len);
        self.batch = (2 * self.batch).min(1 + MOST_LETTERS_AHEAD / (length + 1));
        Ok(())
    }
}

#[pyclass(frozen, module = "raag._native")]
pub struct Listing {
    progress: Mutex<Progress>,
    /// The class `raag.Element` and the `raag.Group`, unless the words come as lists.
    elements_of: Option<(Py<PyAny>, Py<PyAny>)>,
}

impl Listing {
    fn new(search: Search, elements_of: Option<(Py<PyAny>, Py<PyAny>)>) -> Self {
        let progress = Mutex::new(Progress { search, found: VecDeque::new(), batch: 1 });
        Self { progress, elements_of }
    }

    fn lock(&self) -> Result<MutexGuard<'_, Progress>> {
        self.progress.try_lock().map_err(|_| Failure::value("the listing is already in use"))
    }

    fn next_word(&self, py: Python<'_>) -> Result<Option<Vec<i32>>> {
        let mut guard = self.lock()?;
        let progress = &mut *guard;
        if progress.found.is_empty() {
            // `list` runs no handlers itself, and a batch may end before the core asks.
            py.check_signals()?;
            run_long(py, || progress.find_batch())?;
        }
        Ok(progress.found.pop_front())
    }
}

#[pymethods]
impl Listing {
    #[staticmethod]
    fn classes(group: &Group, length: usize) -> Result<Self> {
        Ok(Self::new(Box::new(group.0.classes(length)?), None))
    }

    #[staticmethod]
    fn elements(group: &Group, length: usize, kind: Py<PyAny>, owner: Py<PyAny>) -> Result<Self> {
        Ok(Self::new(Box::new(group.0.elements(length)?), Some((kind, owner))))
    }

    /// Ends the listing, as a generator's `close` does.
    fn close(&self) -> Result<()> {
        let mut progress = self.lock()?;
        progress.search = Box::new(std::iter::empty());
        progress.found.clear();
        Ok(())
    }

    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__<'py>(&self, py: Python<'py>) -> Result<Option<Bound<'py, PyAny>>> {
        let Some(word) = self.next_word(py)? else { return Ok(None) };
        let Some((kind, owner)) = &self.elements_of else { return Ok(Some(letters(py, &word)?)) };
        let element = kind.bind(py).call_method1(intern!(py, "__new__"), (kind,))?;
        element.setattr(intern!(py, "_group"), owner)?;
        element.setattr(intern!(py, "_word"), Word::from(word))?;
        Ok(Some(element))
    }
}
