//! Homomorphisms.

use pyo3::prelude::*;
use raag_core::Error;

use crate::errors::{Failure, Result, run_long};
use crate::group::Group;
use crate::hash::hash_of;
use crate::text::Names;
use crate::word::{Word, Words, big_integer};

#[pyclass(frozen, module = "raag._native")]
pub struct Homomorphism(pub raag_core::Homomorphism);

#[pymethods]
impl Homomorphism {
    /// `names` are those of the source, by which an error calls its generators.
    #[new]
    fn new(
        py: Python<'_>,
        source: &Group,
        names: &Names,
        images: &Words,
        target: &Group,
    ) -> Result<Self> {
        let images = images.slices()?;
        let in_names = |error: Error| {
            if let Error::Relation { pair: (a, b), .. } = error
                && let (Some(a), Some(b)) = (names.0.get(a), names.0.get(b))
            {
                return Failure::value(&format!(
                    "generators {a} and {b} commute, but their images do not"
                ));
            }
            if let Error::ImageOrder { generator, order, .. } = error
                && let Some(name) = names.0.get(generator)
            {
                return Failure::value(&format!(
                    "generator {name} has order {order}, but that power of its image is not the identity"
                ));
            }
            error.into()
        };
        run_long(py, || source.0.homomorphism(&images, &target.0).map_err(in_names)).map(Self)
    }

    #[staticmethod]
    fn automorphism_generators(py: Python<'_>, group: &Group, limit: u64) -> Result<Vec<Self>> {
        let maps = run_long(py, || group.0.automorphism_generators_with_limit(limit))?;
        Ok(maps.into_iter().map(Self).collect())
    }

    #[staticmethod]
    fn restore(py: Python<'_>, source: &Group, stored: &Words, target: &Group) -> Result<Self> {
        let stored = stored.slices()?;
        run_long(py, || source.0.restore_homomorphism(&stored, &target.0)).map(Self)
    }

    fn store(&self, py: Python<'_>) -> Result<Words> {
        run_long(py, || self.0.store()).map(Words::from)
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

    fn is_injective(&self, py: Python<'_>, limit: u64) -> Result<bool> {
        run_long(py, || self.0.is_injective_with_limit(limit))
    }

    fn order<'py>(&self, py: Python<'py>, limit: u64) -> Result<Option<Bound<'py, PyAny>>> {
        let order = run_long(py, || self.0.order_with_limit(limit))?;
        Ok(order.map(|order| big_integer(py, &order)).transpose()?)
    }

    fn inner_conjugator(&self, py: Python<'_>) -> Result<Option<Word>> {
        Ok(run_long(py, || self.0.inner_conjugator())?.map(Word::from))
    }

    fn twisted_conjugator(&self, py: Python<'_>, w1: &Word, w2: &Word) -> Result<Option<Word>> {
        Ok(run_long(py, || self.0.twisted_conjugator(w1, w2))?.map(Word::from))
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self) -> u64 {
        hash_of(&self.0)
    }
}
