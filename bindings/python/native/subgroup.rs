//! Subgroups.

use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::errors::{Result, run, run_long};
use crate::group::Group;
use crate::hash::hash_of;
use crate::word::{Word, Words, bytes};

#[pyclass(frozen, module = "raag._native")]
pub struct Subgroup(raag_core::Subgroup);

#[pymethods]
impl Subgroup {
    #[new]
    fn new(py: Python<'_>, group: &Group, generators: &Words, limit: u64) -> Result<Self> {
        let generators = generators.slices()?;
        run_long(py, || group.0.subgroup_with_limit(&generators, limit)).map(Self)
    }

    #[staticmethod]
    fn stabiliser(py: Python<'_>, group: &Group, permutations: &Words) -> Result<Self> {
        let permutations = permutations.slices()?;
        run_long(py, || group.0.stabiliser(&permutations)).map(Self)
    }

    #[staticmethod]
    fn restore(py: Python<'_>, group: &Group, stored: &Words, limit: u64) -> Result<Self> {
        let stored = stored.slices()?;
        run_long(py, || group.0.restore_subgroup(&stored, limit)).map(Self)
    }

    fn store(&self, py: Python<'_>) -> Result<Words> {
        run_long(py, || self.0.store()).map(Words::from)
    }

    fn generators(&self, py: Python<'_>) -> Result<Words> {
        Words::copy_of(run_long(py, || self.0.generators())?)
    }

    fn contains(&self, py: Python<'_>, w: &Word) -> Result<bool> {
        run(py, w.len(), || self.0.contains(w))
    }

    fn express(&self, py: Python<'_>, w: &Word) -> Result<Option<Word>> {
        Ok(run_long(py, || self.0.express(w))?.map(Word::from))
    }

    fn index(&self) -> Option<usize> {
        self.0.index()
    }

    fn index_in(&self, py: Python<'_>, other: &Self) -> Result<Option<usize>> {
        run_long(py, || self.0.index_in(&other.0))
    }

    fn cells(&self) -> (usize, usize, usize) {
        self.0.cells()
    }

    fn is_subgroup_of(&self, py: Python<'_>, other: &Self) -> Result<bool> {
        run_long(py, || self.0.is_subgroup_of(&other.0))
    }

    fn intersection(&self, py: Python<'_>, other: &Self) -> Result<Self> {
        run_long(py, || self.0.intersection(&other.0)).map(Self)
    }

    fn conjugator(&self, py: Python<'_>, w1: &Word, w2: &Word) -> Result<Option<Word>> {
        Ok(run_long(py, || self.0.conjugator(w1, w2))?.map(Word::from))
    }

    fn centraliser(&self, py: Python<'_>, w: &Word) -> Result<Words> {
        run_long(py, || self.0.centraliser(w)).map(Words::from)
    }

    fn conjugate_into(&self, py: Python<'_>, words: &Words) -> Result<Option<Word>> {
        let words = words.slices()?;
        Ok(run_long(py, || self.0.conjugate_into(&words))?.map(Word::from))
    }

    fn subgroup_conjugator(&self, py: Python<'_>, other: &Self) -> Result<Option<Word>> {
        Ok(run_long(py, || self.0.subgroup_conjugator(&other.0))?.map(Word::from))
    }

    fn conjugated(&self, py: Python<'_>, x: &Word) -> Result<Self> {
        run_long(py, || self.0.conjugated(x)).map(Self)
    }

    fn normaliser(&self, py: Python<'_>) -> Result<Self> {
        run_long(py, || self.0.normaliser()).map(Self)
    }

    fn normal_closure(&self, py: Python<'_>) -> Result<Self> {
        run_long(py, || self.0.normal_closure()).map(Self)
    }

    fn normal_closure_under(&self, py: Python<'_>, words: &Words) -> Result<Self> {
        let words = words.slices()?;
        run_long(py, || self.0.normal_closure_under(&words)).map(Self)
    }

    fn presentation(&self, py: Python<'_>) -> Result<(Words, Words)> {
        run_long(py, || self.0.presentation())
            .map(|(words, relators)| (words.into(), relators.into()))
    }

    fn rewrite(&self, py: Python<'_>, w: &Word) -> Result<Option<Word>> {
        Ok(run_long(py, || self.0.rewrite(w))?.map(Word::from))
    }

    fn draw<'py>(
        &self,
        py: Python<'py>,
        format: &str,
        names: Vec<String>,
    ) -> Result<Bound<'py, PyBytes>> {
        let picture = run_long(py, || match format {
            "dot" => self.0.to_dot(&names),
            "tikz" => self.0.to_tikz(&names),
            _ => self.0.to_svg(&names),
        })?;
        bytes(py, picture.as_bytes())
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self) -> u64 {
        hash_of(&self.0)
    }
}
