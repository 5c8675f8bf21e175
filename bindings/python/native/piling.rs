//! Pilings, and the paper's steps.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use raag_core::Apex;

use crate::errors::{Result, run_long};
use crate::pictures::Look;
use crate::word::{Word, Words, bytes, integers, list_of};

#[pyclass(frozen, module = "raag._native")]
pub struct Piling(pub raag_core::Piling);

fn apex(code: i32) -> Apex {
    match code {
        0 => Apex::Largest,
        -1 => Apex::Smallest,
        generator => Apex::Generator(generator),
    }
}

#[pymethods]
impl Piling {
    fn normal_form(&self) -> Result<Word> {
        Word::copy_of(self.0.normal_form())
    }

    fn columns<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyAny>> {
        let columns = run_long(py, || self.0.columns())?;
        Ok(list_of(py, columns.iter(), |column| {
            integers(py, column.iter().map(|&bead| bead.into()))
        })?)
    }

    fn product(&self, py: Python<'_>, other: &Self) -> Result<Self> {
        run_long(py, || self.0.product(&other.0)).map(Self)
    }

    fn inverse(&self, py: Python<'_>) -> Result<Self> {
        run_long(py, || self.0.inverse()).map(Self)
    }

    fn cyclically_reduce(&self, py: Python<'_>) -> Result<(Self, Word)> {
        run_long(py, || self.0.cyclically_reduce()).map(|(core, c)| (Self(core), c.into()))
    }

    fn support(&self, py: Python<'_>) -> Result<Word> {
        run_long(py, || self.0.support()).map(Word::from)
    }

    fn components(&self, py: Python<'_>) -> Result<Words> {
        run_long(py, || self.0.components()).map(Words::from)
    }

    fn factors<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyAny>> {
        let factors = run_long(py, || self.0.factors())?;
        Ok(list_of(py, factors.into_iter(), |factor| Self(factor).into_bound_py_any(py))?)
    }

    fn pyramidal_decomposition(&self, py: Python<'_>, code: i32) -> Result<(Self, Self)> {
        run_long(py, || self.0.pyramidal_decomposition(apex(code)))
            .map(|(p0, p1)| (Self(p0), Self(p1)))
    }

    fn pyramid(&self, py: Python<'_>, code: i32) -> Result<(Self, Word)> {
        run_long(py, || self.0.pyramid(apex(code))).map(|(pyramid, c)| (Self(pyramid), c.into()))
    }

    fn draw<'py>(&self, py: Python<'py>, format: &str, look: &Look) -> Result<Bound<'py, PyBytes>> {
        let picture = run_long(py, || match format {
            "tikz" => self.0.to_tikz(&look.0).map(String::into_bytes),
            "png" => self.0.to_png(&look.0),
            _ => self.0.to_svg(&look.0).map(String::into_bytes),
        })?;
        bytes(py, &picture)
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

#[pyfunction]
pub fn column_support(columns: &Words) -> Result<Word> {
    Ok(raag_core::column_support(&columns.beads()?)?.into())
}

#[pyfunction]
pub fn cyclic_permutation(py: Python<'_>, w: &Word, v: &Word) -> Option<usize> {
    py.detach(|| raag_core::cyclic_permutation(w, v))
}
