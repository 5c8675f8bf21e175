//! The core's errors as exceptions, and calls that release the GIL.

use std::collections::TryReserveError;

use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use raag_core::{Error, draw, text};

use crate::signals;

/// Below this many letters, releasing the GIL would cost a good part of the call.
const LONG: usize = 1000;

pub struct Failure(PyErr);

pub type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    fn new(out_of_memory: bool, error: impl ToString) -> Self {
        Self(if out_of_memory {
            PyMemoryError::new_err("out of memory")
        } else {
            PyValueError::new_err(error.to_string())
        })
    }

    pub fn value(message: &str) -> Self {
        Self::new(false, message)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<TryReserveError> for Failure {
    fn from(error: TryReserveError) -> Self {
        Self::new(true, error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::new(error == Error::OutOfMemory, error)
    }
}

impl From<text::Error> for Failure {
    fn from(error: text::Error) -> Self {
        Self::new(error.kind() == text::ErrorKind::OutOfMemory, error)
    }
}

impl From<draw::Error> for Failure {
    fn from(error: draw::Error) -> Self {
        Self::new(error == draw::Error::OutOfMemory, error)
    }
}

/// Runs `work`, which costs about `size` letters. If that is many, other threads run meanwhile, and
/// Ctrl-C stops it.
pub fn run<T: Send, E: Send + Into<Failure>>(
    py: Python<'_>,
    size: usize,
    work: impl FnOnce() -> std::result::Result<T, E> + Send,
) -> Result<T> {
    if size < LONG { work() } else { py.detach(|| signals::watching(work))? }.map_err(Into::into)
}

/// The same for work of any size.
pub fn run_long<T: Send, E: Send + Into<Failure>>(
    py: Python<'_>,
    work: impl FnOnce() -> std::result::Result<T, E> + Send,
) -> Result<T> {
    run(py, LONG, work)
}

pub fn reserved<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity)?;
    Ok(items)
}
