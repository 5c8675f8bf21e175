//! Arrays of 32-bit integers, and lists of them, on their way in and out.
//!
//! PyO3's own conversions panic or abort when memory runs out, so those whose size the user chooses
//! are made here.

use std::ops::Deref;
use std::{ptr, slice};

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::sync::critical_section::with_critical_section;
use pyo3::types::{PyBytes, PyInt, PyList, PyTuple};
use pyo3::{IntoPyObjectExt, ffi, intern};
use raag_core::BigUint;

use crate::errors::{Failure, Result, reserved};
use crate::hash::hash_of;

/// A word, or any other array of integers.
#[pyclass(frozen, module = "raag._native")]
pub struct Word(Letters);

enum Letters {
    Owned(Vec<i32>),
    /// The memory of a buffer that stays exported while `_owner` lives.
    Borrowed {
        _owner: Py<PyAny>,
        address: usize,
        len: usize,
    },
}

impl From<Vec<i32>> for Word {
    fn from(letters: Vec<i32>) -> Self {
        Self(Letters::Owned(letters))
    }
}

impl Deref for Word {
    type Target = [i32];

    fn deref(&self) -> &[i32] {
        match self.0 {
            Letters::Owned(ref letters) => letters,
            // SAFETY: by the contract of `in_place`.
            Letters::Borrowed { address, len, .. } => unsafe {
                slice::from_raw_parts(ptr::with_exposed_provenance(address), len)
            },
        }
    }
}

impl Word {
    pub fn copy_of(letters: &[i32]) -> Result<Self> {
        let mut copy = reserved(letters.len())?;
        copy.extend_from_slice(letters);
        Ok(copy.into())
    }

    pub fn of_pairs(count: u64, pairs: impl Iterator<Item = (i32, i32)>) -> Result<Self> {
        if count > raag_core::MAX_LENGTH as u64 {
            let limit = raag_core::MAX_LENGTH;
            return Err(Failure::value(&format!(
                "the answer has {count} pairs, past the limit of {limit}"
            )));
        }
        let mut flat = reserved(2 * count as usize)?;
        flat.extend(pairs.flat_map(|(a, b)| [a, b]));
        Ok(flat.into())
    }

    pub fn pairs(&self) -> impl Iterator<Item = (i32, i32)> {
        self.as_chunks().0.iter().map(|&[a, b]| (a, b))
    }
}

/// Appends a list, a tuple or a short array of integers that all fit in `bits` bits, or says that it is none.
pub fn append(items: &Bound<'_, PyAny>, bits: u32, out: &mut Vec<i32>) -> Result<bool> {
    // Without a GIL, only the list's own lock keeps other threads from freeing the items that it lends.
    with_critical_section(items, || append_locked(items, bits, out))
}

fn append_locked(items: &Bound<'_, PyAny>, bits: u32, out: &mut Vec<i32>) -> Result<bool> {
    let (len, get): (_, unsafe extern "C" fn(_, _) -> _) =
        if let Ok(list) = items.cast_exact::<PyList>() {
            (list.len(), ffi::PyList_GetItem)
        } else if let Ok(tuple) = items.cast_exact::<PyTuple>() {
            (tuple.len(), ffi::PyTuple_GetItem)
        } else {
            return Ok(bits == i32::BITS && append_short_array(items, out)?);
        };
    out.try_reserve(len)?;
    // The last type other than `int` that was found to be an integer, such as Sage's.
    let mut integer_type = None;
    // A word has few different letters, and most are shared objects. So values are remembered by
    // address, for as long as no Python code runs that could free one.
    const FORGOTTEN: [(usize, i64); 32] = [(usize::MAX, 0); 32];
    let mut known = FORGOTTEN;
    for index in 0..len {
        let mut overflow = 0;
        // SAFETY: the GIL or the list's lock is held, and only Python code can give it up. `get` checks
        // the index, and lends the item. Reading an `int` runs no Python code, and anything else is owned
        // while it is read.
        let value = unsafe {
            let item = get(items.as_ptr(), index as ffi::Py_ssize_t);
            let slot = &mut known[item.addr() / 32 % 32];
            if slot.0 == item.addr() {
                slot.1
            } else if !item.is_null() && ffi::PyLong_CheckExact(item) != 0 {
                *slot = (item.addr(), ffi::PyLong_AsLongLongAndOverflow(item, &mut overflow));
                slot.1
            } else {
                known = FORGOTTEN;
                let item = Bound::from_borrowed_ptr_or_err(items.py(), item)?;
                if !integer_type.as_ref().is_some_and(|last| item.get_type().is(last)) {
                    // An array has `__index__` too, and so had NumPy's bool.
                    let name = item.get_type().name()?;
                    if ["bool", "bool_", "ndarray"].iter().any(|other| name == *other) {
                        return Ok(false);
                    }
                    integer_type = Some(item.get_type());
                }
                let Ok(value) = item.extract::<i64>() else { return Ok(false) };
                value
            }
        };
        if overflow != 0 || !(-1..=0).contains(&(value >> (bits - 1))) {
            return Ok(false);
        }
        out.push(value as i32);
    }
    Ok(true)
}

/// Appends a short NumPy array of `int32`, or says that it is none. A copy costs less than finding its address.
fn append_short_array(items: &Bound<'_, PyAny>, out: &mut Vec<i32>) -> Result<bool> {
    const SHORT: usize = 4096;
    /// `numpy.ndarray` and its `int32`, once an array has been seen.
    static NUMPY: PyOnceLock<[Py<PyAny>; 2]> = PyOnceLock::new();
    let (py, kind) = (items.py(), items.get_type());
    if NUMPY.get(py).is_none() && kind.fully_qualified_name()? != "numpy.ndarray" {
        return Ok(false);
    }
    let [ndarray, int32] = NUMPY.get_or_try_init(py, || -> PyResult<_> {
        let numpy = py.import("numpy")?;
        Ok([numpy.getattr("ndarray")?.unbind(), numpy.call_method1("dtype", ("int32",))?.unbind()])
    })?;
    let is_word = kind.is(ndarray)
        && items.getattr(intern!(py, "dtype"))?.is(int32)
        && items.getattr(intern!(py, "ndim"))?.extract::<usize>()? == 1;
    if !is_word || items.len()? > SHORT {
        return Ok(false);
    }
    let copy = items.call_method0(intern!(py, "tobytes"))?;
    let letters = copy.cast::<PyBytes>().map_err(PyErr::from)?.as_bytes().as_chunks().0;
    out.try_reserve(letters.len())?;
    out.extend(letters.iter().copied().map(i32::from_ne_bytes));
    Ok(true)
}

/// A list of the objects that `make` gives.
pub fn list_of<'py, T>(
    py: Python<'py>,
    items: impl ExactSizeIterator<Item = T>,
    make: impl Fn(T) -> PyResult<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    let len = items.len() as ffi::Py_ssize_t;
    // SAFETY: no other thread has the list, and each slot is given one owned reference. A list may be dropped unfilled.
    unsafe {
        let list = Bound::from_owned_ptr_or_err(py, ffi::PyList_New(len))?;
        for (index, item) in (0..len).zip(items) {
            ffi::PyList_SetItem(list.as_ptr(), index, make(item)?.into_ptr());
        }
        Ok(list)
    }
}

pub fn integers<'py>(
    py: Python<'py>,
    items: impl ExactSizeIterator<Item = i64>,
) -> PyResult<Bound<'py, PyAny>> {
    // SAFETY: the thread is attached, and the function gives a new reference or NULL.
    list_of(py, items, |item| unsafe {
        Bound::from_owned_ptr_or_err(py, ffi::PyLong_FromLongLong(item))
    })
}

pub fn big_integer<'py>(py: Python<'py>, number: &BigUint) -> PyResult<Bound<'py, PyAny>> {
    py.get_type::<PyInt>().call_method1("from_bytes", (bytes(py, &number.to_bytes_le())?, "little"))
}

pub fn letters<'py>(py: Python<'py>, word: &[i32]) -> PyResult<Bound<'py, PyAny>> {
    integers(py, word.iter().map(|&letter| letter.into()))
}

pub fn bytes<'py>(py: Python<'py>, bytes: &[u8]) -> Result<Bound<'py, PyBytes>> {
    Ok(PyBytes::new_with(py, bytes.len(), |room| {
        room.copy_from_slice(bytes);
        Ok(())
    })?)
}

#[pymethods]
impl Word {
    #[staticmethod]
    fn pack(items: &Bound<'_, PyAny>, bits: u32) -> Result<Option<Self>> {
        let mut letters = Vec::new();
        Ok(append(items, bits, &mut letters)?.then(|| letters.into()))
    }

    /// `owner` must be a memoryview of `len` aligned integers at `address`, which nothing writes to
    /// during a call. Python 3.9's stable interface has no way to ask a buffer for its address.
    #[staticmethod]
    fn in_place(owner: Py<PyAny>, address: usize, len: usize) -> Self {
        if len == 0 {
            Vec::new().into()
        } else {
            Self(Letters::Borrowed { _owner: owner, address, len })
        }
    }

    fn copy(&self) -> Result<Self> {
        Self::copy_of(self)
    }

    fn list<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        letters(py, self)
    }

    fn bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        PyBytes::new_with(py, 4 * self.len(), |room| {
            let slots = room.as_chunks_mut().0.iter_mut().zip(self.iter());
            slots.for_each(|(slot, letter)| *slot = letter.to_ne_bytes());
            Ok(())
        })
    }

    fn __len__(&self) -> usize {
        self.len()
    }

    fn __eq__(&self, other: &Self) -> bool {
        **self == **other
    }

    /// Shortlex order.
    fn __lt__(&self, other: &Self) -> bool {
        let key = |&letter: &i32| (letter.unsigned_abs(), letter < 0);
        self.len()
            .cmp(&other.len())
            .then_with(|| self.iter().map(key).cmp(other.iter().map(key)))
            .is_lt()
    }

    fn __hash__(&self) -> u64 {
        hash_of(&**self)
    }
}

/// A list of words.
#[pyclass(frozen, module = "raag._native")]
pub struct Words(Rows);

enum Rows {
    Owned(raag_core::Words),
    Cut { letters: Py<Word>, offsets: Vec<usize> },
}

impl From<raag_core::Words> for Words {
    fn from(words: raag_core::Words) -> Self {
        Self(Rows::Owned(words))
    }
}

impl Words {
    pub fn copy_of(words: &raag_core::Words) -> Result<Self> {
        let mut copy = raag_core::Words::new();
        words.iter().try_for_each(|word| copy.push(word))?;
        Ok(copy.into())
    }

    pub fn slices(&self) -> Result<Vec<&[i32]>> {
        let mut slices = reserved(self.iter().len())?;
        slices.extend(self.iter());
        Ok(slices)
    }

    /// The columns of a piling, which were packed in 8 bits.
    pub fn beads(&self) -> Result<Vec<Vec<i8>>> {
        let mut all = reserved(self.iter().len())?;
        for column in self.iter() {
            let mut beads = reserved(column.len())?;
            beads.extend(column.iter().map(|&bead| bead as i8));
            all.push(beads);
        }
        Ok(all)
    }

    pub fn letters(&self) -> &[i32] {
        match &self.0 {
            Rows::Owned(words) => words.letters(),
            Rows::Cut { letters, .. } => letters.get(),
        }
    }

    pub fn offsets(&self) -> &[usize] {
        match &self.0 {
            Rows::Owned(words) => words.offsets(),
            Rows::Cut { offsets, .. } => offsets,
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[i32]> {
        self.offsets().windows(2).map(|ends| &self.letters()[ends[0]..ends[1]])
    }
}

#[pymethods]
impl Words {
    /// From a list whose items are all `Word`s, or what `Word.pack` takes.
    #[staticmethod]
    fn pack(rows: &Bound<'_, PyList>, bits: u32) -> Result<Option<Self>> {
        let (mut words, mut letters) = (raag_core::Words::new(), Vec::new());
        for row in rows {
            rows.py().check_signals()?;
            letters.clear();
            match row.cast::<Word>() {
                Ok(word) => words.push(word.get())?,
                Err(_) if append(&row, bits, &mut letters)? => words.push(&letters)?,
                Err(_) => return Ok(None),
            }
        }
        Ok(Some(words.into()))
    }

    /// The rows of a table, which are not copied.
    #[staticmethod]
    fn table(letters: Py<Word>, count: usize) -> Result<Self> {
        let (mut offsets, width) =
            (reserved(count.saturating_add(1))?, letters.get().len() / count.max(1));
        offsets.extend((0..=count).map(|row| row * width));
        Ok(Self(Rows::Cut { letters, offsets }))
    }

    fn word(&self, index: usize) -> Result<Word> {
        Word::copy_of(&self.letters()[self.offsets()[index]..self.offsets()[index + 1]])
    }

    fn words<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        list_of(py, self.iter(), |word| {
            py.check_signals()?;
            Word::copy_of(word)?.into_bound_py_any(py)
        })
    }

    fn lists<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        list_of(py, self.iter(), |word| py.check_signals().and_then(|()| letters(py, word)))
    }

    fn flat(&self) -> Result<Word> {
        Word::copy_of(self.letters())
    }

    fn ends<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        integers(py, self.offsets().iter().map(|&offset| offset as i64))
    }

    fn __len__(&self) -> usize {
        self.iter().len()
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.offsets() == other.offsets() && self.letters() == other.letters()
    }
}
