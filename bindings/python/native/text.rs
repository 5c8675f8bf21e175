//! Groups, words, maps and permutations as text.

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyList};
use raag_core::draw;
use raag_core::text::{self, NamedGroup};

use crate::errors::{Failure, Result, reserved, run, run_long};
use crate::group::Group;
use crate::word::{Word, Words, bytes, list_of};

/// Text crosses as bytes, which Python 3.9's stable interface lends without a copy.
pub fn utf8(text: &[u8]) -> Result<&str> {
    std::str::from_utf8(text).map_err(|_| Failure::value("the text is not UTF-8"))
}

/// The kind, the message and the place of each. Python counts a place in characters.
type Warnings = Vec<(i32, String, Option<usize>)>;

fn warnings(text: &str, found: &[text::Warning]) -> Warnings {
    let convert = |warning: &text::Warning| {
        let place = warning.offset().map(|offset| text[..offset].chars().count());
        (warning.kind() as i32, warning.message().to_owned(), place)
    };
    found.iter().map(convert).collect()
}

type ReadGroup = (Group, Names, Warnings);

fn group_parts(text: &str, read: NamedGroup) -> ReadGroup {
    (Group(read.group), Names(read.names), warnings(text, &read.warnings))
}

type ReadList = (Words, Warnings);

fn list_parts(text: &str, (rows, found): (Vec<Vec<i32>>, Vec<text::Warning>)) -> Result<ReadList> {
    let mut words = raag_core::Words::new();
    rows.into_iter().try_for_each(|row| words.push(&row))?;
    Ok((words.into(), warnings(text, &found)))
}

fn byte_strings(list: &Bound<'_, PyList>) -> Result<Vec<PyBackedBytes>> {
    let mut items = reserved(list.len())?;
    for item in list {
        items.push(item.extract().map_err(PyErr::from)?);
    }
    Ok(items)
}

#[pyclass(frozen, module = "raag._native")]
pub struct Names(pub text::Names);

#[pymethods]
impl Names {
    #[new]
    fn new(names: &Bound<'_, PyList>) -> Result<Self> {
        let encoded = byte_strings(names)?;
        Ok(Self(text::Names::new(encoded.iter().map(|name| String::from_utf8_lossy(name)))?))
    }

    #[staticmethod]
    fn for_vertices(vertices: &Bound<'_, PyList>) -> Result<Self> {
        let encoded = byte_strings(vertices)?;
        let mut vertices = reserved(encoded.len())?;
        for vertex in &encoded {
            vertices.push(utf8(vertex)?);
        }
        Ok(Self(text::Names::for_vertices(&vertices)?))
    }

    #[staticmethod]
    fn numbered(rank: usize) -> Result<Self> {
        Ok(Self(text::Names::numbered(rank)?))
    }

    fn product(&self, other: &Self) -> Result<Self> {
        Ok(Self(self.0.product(&other.0)?))
    }

    fn rank(&self) -> usize {
        self.0.rank()
    }

    fn list<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        list_of(py, self.0.iter(), |name| Ok(bytes(py, name.as_bytes())?.into_any()))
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

    fn parse_words(&self, py: Python<'_>, text: &[u8]) -> Result<ReadList> {
        let text = utf8(text)?;
        list_parts(text, run(py, text.len(), || self.0.parse_words(text))?)
    }

    fn parse_map(&self, py: Python<'_>, text: &[u8], target: Option<&Self>) -> Result<ReadList> {
        let (text, target) = (utf8(text)?, target.map(|names| &names.0));
        list_parts(text, run(py, text.len() + self.rank(), || self.0.parse_map(text, target))?)
    }

    fn format_presentation<'py>(
        &self,
        py: Python<'py>,
        group: &Group,
    ) -> Result<Bound<'py, PyBytes>> {
        bytes(py, run_long(py, || self.0.format_presentation(&group.0))?.as_bytes())
    }

    fn format_word<'py>(&self, py: Python<'py>, w: &Word) -> Result<Bound<'py, PyBytes>> {
        bytes(py, run(py, w.len(), || self.0.format_word(w))?.as_bytes())
    }

    fn word_latex<'py>(&self, py: Python<'py>, w: &Word) -> Result<Bound<'py, PyBytes>> {
        bytes(py, run(py, w.len(), || draw::word_latex(w, &self.0))?.as_bytes())
    }
}

#[pyfunction]
pub fn groups_mix(group: &Group, names: &Names, other: &Group, other_names: &Names) -> bool {
    NamedGroup::clash((&group.0, &names.0), (&other.0, &other_names.0)).is_none()
}

#[pyfunction]
pub fn parse_permutations(py: Python<'_>, text: &[u8]) -> Result<ReadList> {
    let text = utf8(text)?;
    list_parts(text, run(py, text.len(), || text::parse_permutations(text))?)
}

#[pyfunction]
pub fn read_presentation(py: Python<'_>, text: &[u8]) -> Result<ReadGroup> {
    let text = utf8(text)?;
    Ok(group_parts(text, run(py, text.len(), || NamedGroup::from_presentation(text))?))
}

#[pyfunction]
pub fn read_names(py: Python<'_>, text: &[u8]) -> Result<ReadGroup> {
    let text = utf8(text)?;
    Ok(group_parts(text, run(py, text.len(), || NamedGroup::from_names(text))?))
}

/// `flat` holds the pairs end to end.
#[pyfunction]
pub fn read_pairs(
    py: Python<'_>,
    names: &Names,
    flat: &Word,
    commuting: bool,
) -> Result<(Group, Warnings)> {
    let mut pairs = reserved(flat.len() / 2)?;
    pairs.extend(flat.pairs());
    let size = names.rank() + flat.len();
    let read = run(py, size, || NamedGroup::from_pairs(&names.0, &pairs, commuting))?;
    Ok((Group(read.group), warnings("", &read.warnings)))
}

#[pyfunction]
pub fn read_graph(
    py: Python<'_>,
    text: &[u8],
    names: Option<&Names>,
    format: Option<String>,
    from_zero: Option<bool>,
    commuting: Option<bool>,
) -> Result<ReadGroup> {
    let (text, mut reading) = (utf8(text)?, text::GraphReading::default());
    reading.format = format.map(|name| name.parse()).transpose()?;
    (reading.names, reading.from_zero, reading.commuting) =
        (names.map(|names| &names.0), from_zero, commuting);
    // A short text may declare a large rank.
    Ok(group_parts(text, run_long(py, || NamedGroup::from_graph(text, &reading))?))
}
