//! Homomorphisms.

use pyo3::prelude::*;

use crate::errors::{Result, run_long};
use crate::group::{Group, hash_of};
use crate::word::{Word, Words};

#[pyclass(frozen, module = "raag._native")]
pub struct Homomorphism(pub raag_core::Homomorphism);

#[pymethods]
impl Homomorphism {
    #[new]
    fn new(py: Python<'_>, source: &Group, images: &Words, target: &Group) -> Result<Self> {
        let images = images.slices()?;
        run_long(py, || source.0.homomorphism(&images, &target.0)).map(Self)
    }

    fn images(&self) -> Result<Words> {
        Words::copy_of(self.0.images())
    }

    fn kind(&self) -> Option<String> {
        self.0.kind().map(|kind| kind.to_string())
    }

    fn image(&self, py: Python<'_>, w: &Word) -> Result<Word> {
        run_long(py, || self.0.image(w)).map(Word::from)
    }

    fn then(&self, py: Python<'_>, next: &Self) -> Result<Self> {
        run_long(py, || self.0.then(&next.0)).map(Self)
    }

    fn power(&self, py: Python<'_>, exponent: i64) -> Result<Self> {
        run_long(py, || self.0.power(exponent)).map(Self)
    }

    fn inverse(&self, py: Python<'_>, limit: u64) -> Result<Option<Self>> {
        Ok(run_long(py, || self.0.inverse_with_limit(limit))?.map(Self))
    }

    fn inner_conjugator(&self, py: Python<'_>) -> Result<Option<Word>> {
        Ok(run_long(py, || self.0.inner_conjugator())?.map(Word::from))
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self) -> u64 {
        hash_of(&self.0)
    }
}
