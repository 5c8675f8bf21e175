//! Words, pairs and presentations as text.

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyList};
use raag_core::text;

use crate::errors::{Failure, Result, reserved, run};
use crate::group::Group;
use crate::word::{Word, bytes, list_of};

/// Text crosses as bytes, which Python 3.9's stable interface lends without a copy.
pub fn utf8(text: &[u8]) -> Result<&str> {
    std::str::from_utf8(text).map_err(|_| Failure::value("the text is not UTF-8"))
}

#[pyclass(frozen, module = "raag._native")]
pub struct Names(pub text::Names);

#[pymethods]
impl Names {
    #[new]
    fn new(names: &Bound<'_, PyList>) -> Result<Self> {
        let mut encoded = reserved(names.len())?;
        for name in names {
            encoded.push(name.extract::<PyBackedBytes>().map_err(PyErr::from)?);
        }
        Ok(Self(text::Names::new(encoded.iter().map(|name| String::from_utf8_lossy(name)))?))
    }

    #[staticmethod]
    fn parse(text: &[u8]) -> Result<Self> {
        Ok(Self(text::Names::parse(utf8(text)?)?))
    }

    #[staticmethod]
    fn numbered(rank: usize) -> Result<Self> {
        Ok(Self(text::Names::numbered(rank)?))
    }

    fn rank(&self) -> usize {
        self.0.rank()
    }

    fn list<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let count = self.0.get(1).map_or(0, |_| self.0.rank() as i32);
        list_of(py, 0..count, |g| {
            Ok(bytes(py, self.0.get(g + 1).unwrap_or_default().as_bytes())?.into_any())
        })
    }

    fn parse_word(&self, py: Python<'_>, text: &[u8]) -> Result<Word> {
        let text = utf8(text)?;
        run(py, text.len(), || self.0.parse_word(text)).map(Word::from)
    }

    fn parse_pairs(&self, py: Python<'_>, text: &[u8]) -> Result<Word> {
        let text = utf8(text)?;
        let pairs = run(py, text.len(), || self.0.parse_pairs(text))?;
        Word::of_pairs(pairs.len() as u64, pairs.into_iter())
    }

    fn doubt(&self) -> Option<String> {
        self.0.doubt()
    }

    fn doubt_about_pairs(&self, flat: &Word) -> Result<Option<String>> {
        let mut pairs = reserved(flat.len() / 2)?;
        pairs.extend(flat.pairs());
        Ok(self.0.doubt_about_pairs(&pairs))
    }

    fn format_word<'py>(&self, py: Python<'py>, w: &Word) -> Result<Bound<'py, PyBytes>> {
        bytes(py, run(py, w.len(), || self.0.format_word(w))?.as_bytes())
    }
}

#[pyfunction]
pub fn parse_presentation(py: Python<'_>, text: &[u8]) -> Result<(Group, Names)> {
    let text = utf8(text)?;
    run(py, text.len(), || {
        let (names, pairs) = text::parse_presentation(text)?;
        Ok::<_, Failure>((
            Group(raag_core::Group::from_commuting(names.rank(), pairs)?),
            Names(names),
        ))
    })
}

#[pyfunction]
pub fn doubt_about_presentation(text: &[u8]) -> Result<Option<String>> {
    Ok(text::doubt_about_presentation(utf8(text)?))
}

/// The generators, the edges end to end, and the warnings.
#[pyfunction]
pub fn read_graph(
    py: Python<'_>,
    text: &[u8],
    names: Option<&Names>,
    format: Option<String>,
    from_zero: Option<bool>,
    commuting: Option<bool>,
) -> Result<(Names, Word, Vec<String>)> {
    let (text, mut reading) = (utf8(text)?, text::GraphReading::default());
    reading.format = format.map(|name| name.parse()).transpose()?;
    (reading.names, reading.from_zero, reading.commuting) =
        (names.map(|names| &names.0), from_zero, commuting);
    let graph = run(py, text.len(), || reading.read(text))?;
    let pairs = Word::of_pairs(graph.pairs.len() as u64, graph.pairs.into_iter())?;
    Ok((Names(graph.names), pairs, graph.doubts))
}
