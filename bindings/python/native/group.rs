//! Groups, and what they answer.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use raag_core::BigUint;

use crate::errors::{Result, reserved, run, run_long};
use crate::hash::hash_of;
use crate::pictures::draw_graph;
use crate::piling::Piling;
use crate::word::{Word, Words, append, big_integer, integers, letters, list_of};

#[pyclass(frozen, module = "raag._native")]
pub struct Group(pub raag_core::Group);

#[pymethods]
impl Group {
    #[staticmethod]
    fn from_relators(py: Python<'_>, rank: usize, relators: &Words) -> Result<Self> {
        let relators = relators.slices()?;
        run_long(py, || raag_core::Group::from_relators(rank, &relators)).map(Self)
    }

    fn direct_product(&self, py: Python<'_>, other: &Self) -> Result<Self> {
        run_long(py, || self.0.direct_product(&other.0)).map(Self)
    }

    fn with_orders(&self, py: Python<'_>, orders: &Word) -> Result<Self> {
        run_long(py, || self.0.with_orders(orders)).map(Self)
    }

    fn orders<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        integers(py, self.0.orders().map(i64::from))
    }

    fn has_finite_order(&self) -> bool {
        self.0.orders().any(|order| order != 0)
    }

    fn order<'py>(&self, py: Python<'py>, w: &Word) -> Result<Option<Bound<'py, PyAny>>> {
        let order = run(py, w.len(), || self.0.order(w))?;
        Ok(order.map(|order| big_integer(py, &order)).transpose()?)
    }

    fn size<'py>(&self, py: Python<'py>) -> Result<Option<Bound<'py, PyAny>>> {
        let size = run(py, self.rank(), || self.0.size())?;
        Ok(size.map(|size| big_integer(py, &size)).transpose()?)
    }

    fn rank(&self) -> usize {
        self.0.rank()
    }

    fn commutes(&self, a: i32, b: i32) -> Result<bool> {
        Ok(self.0.commutes(a, b)?)
    }

    fn pair_count(&self, commuting: bool) -> u64 {
        if commuting { self.0.commuting_pair_count() } else { self.0.noncommuting_pair_count() }
    }

    fn pairs(&self, commuting: bool) -> Result<Word> {
        let count = self.pair_count(commuting);
        if commuting {
            Word::of_pairs(count, self.0.commuting_pairs())
        } else {
            Word::of_pairs(count, self.0.noncommuting_pairs())
        }
    }

    fn is_identity(&self, py: Python<'_>, w: &Word) -> Result<bool> {
        run(py, w.len(), || self.0.is_identity(w))
    }

    fn equal(&self, py: Python<'_>, w1: &Word, w2: &Word) -> Result<bool> {
        run(py, w1.len() + w2.len(), || self.0.equal(w1, w2))
    }

    fn is_conjugate(&self, py: Python<'_>, w1: &Word, w2: &Word) -> Result<bool> {
        run(py, w1.len() + w2.len(), || self.0.is_conjugate(w1, w2))
    }

    fn conjugator(&self, py: Python<'_>, w1: &Word, w2: &Word) -> Result<Option<Word>> {
        Ok(run(py, w1.len() + w2.len(), || self.0.conjugator(w1, w2))?.map(Word::from))
    }

    /// The conjugator as a list, or the verdict alone, straight from two lists or short arrays. Making
    /// `Word`s of short ones costs more than the answer. Gives `NotImplemented` for anything else.
    fn conjugate_lists<'py>(
        &self,
        w1: &Bound<'py, PyAny>,
        w2: &Bound<'py, PyAny>,
        with_conjugator: bool,
    ) -> Result<Bound<'py, PyAny>> {
        let (py, mut both) = (w1.py(), reserved(128)?);
        let first_length = append(w1, i32::BITS, &mut both)?.then_some(both.len());
        let (w1, w2) = match first_length {
            Some(length) if append(w2, i32::BITS, &mut both)? => both.split_at(length),
            _ => return Ok(py.NotImplemented().into_bound(py)),
        };
        if !with_conjugator {
            return Ok(run(py, both.len(), || self.0.is_conjugate(w1, w2))?.into_bound_py_any(py)?);
        }
        match run(py, both.len(), || self.0.conjugator(w1, w2))? {
            Some(x) => Ok(letters(py, &x)?),
            None => Ok(py.None().into_bound(py)),
        }
    }

    fn normal_form(&self, py: Python<'_>, w: &Word) -> Result<Word> {
        run(py, w.len(), || self.0.normal_form(w)).map(Word::from)
    }

    /// Both words are normal forms.
    fn product(&self, py: Python<'_>, w1: &Word, w2: &Word) -> Result<Word> {
        run(py, w1.len() + w2.len(), || self.0.product_of_normal_forms(w1, w2)).map(Word::from)
    }

    fn class_representative(&self, py: Python<'_>, w: &Word) -> Result<Word> {
        run(py, w.len(), || self.0.class_representative(w)).map(Word::from)
    }

    fn power(&self, py: Python<'_>, w: &Word, exponent: i64) -> Result<Word> {
        let size = w.len().saturating_mul(exponent.unsigned_abs().max(1) as usize);
        run(py, size, || self.0.power(w, exponent)).map(Word::from)
    }

    fn root(&self, py: Python<'_>, w: &Word) -> Result<(Word, usize)> {
        run(py, w.len(), || self.0.root(w)).map(|(root, exponent)| (root.into(), exponent))
    }

    fn cyclically_reduce(&self, py: Python<'_>, w: &Word) -> Result<(Word, Word)> {
        run(py, w.len(), || self.0.cyclically_reduce(w)).map(|(core, c)| (core.into(), c.into()))
    }

    fn centraliser(&self, py: Python<'_>, w: &Word) -> Result<Words> {
        run(py, w.len() + self.rank(), || self.0.centraliser(w)).map(Words::from)
    }

    fn simultaneous_conjugator(
        &self,
        py: Python<'_>,
        ws1: &Words,
        ws2: &Words,
    ) -> Result<Option<Word>> {
        let (ws1, ws2) = (ws1.slices()?, ws2.slices()?);
        Ok(run_long(py, || self.0.simultaneous_conjugator(&ws1, &ws2))?.map(Word::from))
    }

    fn common_centraliser(&self, py: Python<'_>, ws: &Words) -> Result<Words> {
        let ws = ws.slices()?;
        run_long(py, || self.0.common_centraliser(&ws)).map(Words::from)
    }

    fn logarithm(&self, py: Python<'_>, w: &Word, base: &Word) -> Result<Option<i64>> {
        run(py, w.len() + base.len(), || self.0.logarithm(w, base))
    }

    fn classify<'py>(
        &self,
        py: Python<'py>,
        words: &Words,
        threads: usize,
    ) -> Result<(Bound<'py, PyAny>, Words)> {
        let (classes, representatives) =
            run_long(py, || self.0.classify(words.letters(), words.offsets(), threads))?;
        Ok((integers(py, classes.iter().map(|&class| class as i64))?, representatives.into()))
    }

    fn random_element(&self, py: Python<'_>, length: usize, seed: u64) -> Result<Word> {
        run_long(py, || self.0.random_element(length, seed)).map(Word::from)
    }

    fn growth<'py>(&self, py: Python<'py>, length: usize) -> Result<Bound<'py, PyAny>> {
        counts(py, &run_long(py, || self.0.growth(length))?)
    }

    fn conjugacy_growth<'py>(&self, py: Python<'py>, length: usize) -> Result<Bound<'py, PyAny>> {
        counts(py, &run_long(py, || self.0.conjugacy_growth(length))?)
    }

    fn partial_conjugacy_growth<'py>(
        &self,
        py: Python<'py>,
        length: usize,
    ) -> Result<Bound<'py, PyAny>> {
        counts(py, &run_long(py, || self.0.partial_conjugacy_growth(length))?)
    }

    fn growth_series(&self, py: Python<'_>) -> Result<(Vec<i128>, Vec<i128>)> {
        run_long(py, || self.0.growth_series())
    }

    fn piling(&self, py: Python<'_>, w: &Word) -> Result<Piling> {
        run(py, w.len(), || self.0.piling(w)).map(Piling)
    }

    fn piling_from_columns(&self, py: Python<'_>, columns: &Words) -> Result<Piling> {
        let columns = columns.beads()?;
        run_long(py, || self.0.piling_from_columns(&columns)).map(Piling)
    }

    fn draw<'py>(
        &self,
        py: Python<'py>,
        format: &str,
        commuting: bool,
        names: Vec<String>,
    ) -> Result<Bound<'py, PyBytes>> {
        draw_graph(py, &self.0, format, commuting, names)
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self) -> u64 {
        hash_of(&self.0)
    }
}

fn counts<'py>(py: Python<'py>, counts: &[BigUint]) -> Result<Bound<'py, PyAny>> {
    Ok(list_of(py, counts.iter(), |count| big_integer(py, count))?)
}
