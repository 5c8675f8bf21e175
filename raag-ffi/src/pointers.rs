//! The one place where the caller's pointers are checked, read and written.
//!
//! Each constructor is unsafe with the same contract, the header's: a pointer that is not NULL is
//! valid for the length given with it, until the exported function returns. An output may lie over
//! an input. So outputs stay raw pointers, and must be written only after the last use of any
//! borrowed input, and not from within a function or closure that was handed one.

#![deny(unsafe_op_in_unsafe_fn)]

use std::alloc::{self, Layout};
use std::{fmt, ptr, slice};

use libc::c_char;
use raag_core::{Error, MAX_LENGTH, Words};

use crate::status::*;

#[inline]
fn check<T>(pointer: *const T, name: &str) -> Result<()> {
    if pointer.is_null() || !pointer.is_aligned() {
        return Err(bad_pointer(pointer.is_null(), name));
    }
    Ok(())
}

#[cold]
fn bad_pointer(null: bool, name: &str) -> Failure {
    let fault = if null { "NULL" } else { "not aligned for its type" };
    Failure::new(RAAG_BAD_POINTER, format_args!("{name} is {fault}"))
}

/// Refuses more than `limit` of some `unit`.
#[inline]
pub(crate) fn within(count: u64, limit: usize, name: &str, unit: &str) -> Result<usize> {
    #[cold]
    fn refuse(count: u64, limit: usize, name: &str, unit: &str) -> Failure {
        Failure::new(
            RAAG_PAST_LIMIT,
            format_args!("{name} has {count} {unit}, past the limit of {limit}"),
        )
    }
    if count > limit as u64 { Err(refuse(count, limit, name, unit)) } else { Ok(count as usize) }
}

/// An empty vector with room for `len` items.
pub(crate) fn reserved<T>(len: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(Error::from)?;
    Ok(items)
}

/// Borrows a handle or a struct.
#[inline]
pub(crate) unsafe fn borrow<'a, T>(pointer: *const T, name: &str) -> Result<&'a T> {
    check(pointer, name)?;
    // SAFETY: checked above, and valid by the contract.
    Ok(unsafe { &*pointer })
}

/// Borrows a handle that the header gives to one thread at a time.
pub(crate) unsafe fn borrow_mut<'a, T>(pointer: *mut T, name: &str) -> Result<&'a mut T> {
    check(pointer, name)?;
    // SAFETY: checked above, and valid and unshared by the contract.
    Ok(unsafe { &mut *pointer })
}

/// Borrows an array.
#[inline]
pub(crate) unsafe fn array<'a, T>(start: *const T, len: usize, name: &str) -> Result<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    within(len as u64, isize::MAX as usize / size_of::<T>(), name, "elements")?;
    check(start, name)?;
    // SAFETY: the size and the pointer are checked above, and valid by the contract.
    Ok(unsafe { slice::from_raw_parts(start, len) })
}

/// Borrows a word. One that is too long is refused unread.
#[inline]
pub(crate) unsafe fn word<'a>(start: *const i32, len: usize, name: &str) -> Result<&'a [i32]> {
    within(len as u64, MAX_LENGTH, name, "letters")?;
    // SAFETY: the same contract.
    unsafe { array(start, len, name) }
}

/// Borrows the offsets of a list, unchecked. None at all stand for the empty list.
pub(crate) unsafe fn list_offsets<'a>(
    start: *const usize,
    len: usize,
    name: &str,
) -> Result<&'a [usize]> {
    // SAFETY: the same contract.
    if len == 0 { Ok(&[0]) } else { unsafe { array(start, len, name) } }
}

/// Borrows the items of a list.
unsafe fn list<'a, T>(
    (start, len, name): (*const T, usize, &str),
    (offsets, offsets_len, offsets_name): (*const usize, usize, &str),
) -> Result<Vec<&'a [T]>> {
    // SAFETY: the same contract.
    let (flat, offsets) =
        unsafe { (array(start, len, name)?, list_offsets(offsets, offsets_len, offsets_name)?) };
    let mut items = reserved(offsets.len() - 1)?;
    let mut before = offsets[0];
    for (index, &offset) in offsets.iter().enumerate() {
        let Some(item) = flat.get(before..offset) else {
            return Err(Failure::at_index(
                RAAG_BAD_OFFSETS,
                format_args!("offset {offset}"),
                (None, index),
                format_args!(
                    "must lie between the offset before it and the length of {name}, {len}"
                ),
            ));
        };
        items.extend((index > 0).then_some(item));
        before = offset;
    }
    Ok(items)
}

/// Borrows a list of columns.
pub(crate) unsafe fn columns<'a>(
    beads: *const i8,
    beads_len: usize,
    offsets: *const usize,
    offsets_len: usize,
) -> Result<Vec<&'a [i8]>> {
    // SAFETY: the same contract.
    unsafe { list((beads, beads_len, "beads"), (offsets, offsets_len, "offsets")) }
}

/// Borrows a list of words. `names` are those of its two arrays.
pub(crate) unsafe fn word_list<'a>(
    letters: *const i32,
    letters_len: usize,
    offsets: *const usize,
    offsets_len: usize,
    names: [&str; 2],
) -> Result<Vec<&'a [i32]>> {
    // SAFETY: the same contract.
    unsafe { list((letters, letters_len, names[0]), (offsets, offsets_len, names[1])) }
}

/// Checks a text, which messages call `place` and which may be an item of a list.
fn utf8<'a>(bytes: &'a [u8], item: Option<usize>, place: fmt::Arguments<'_>) -> Result<&'a str> {
    std::str::from_utf8(bytes).map_err(|error| {
        let index = error.valid_up_to();
        Failure::at_index(
            RAAG_BAD_TEXT,
            format_args!("byte {:#04x}", bytes[index]),
            (item, index),
            format_args!("of {place} is not UTF-8"),
        )
    })
}

/// Borrows a text.
pub(crate) unsafe fn string<'a>(text: *const c_char, text_len: usize) -> Result<&'a str> {
    // SAFETY: the same contract.
    utf8(unsafe { array(text.cast(), text_len, "text") }?, None, format_args!("the text"))
}

/// Borrows a list of names.
pub(crate) unsafe fn name_list<'a>(
    names: *const c_char,
    names_len: usize,
    offsets: *const usize,
    offsets_len: usize,
) -> Result<Vec<&'a str>> {
    let (names, offsets) =
        ((names.cast(), names_len, "names"), (offsets, offsets_len, "name_offsets"));
    // SAFETY: the same contract.
    let items = unsafe { list(names, offsets) }?;
    let mut names = reserved(items.len())?;
    for (item, generator) in items.into_iter().zip(1usize..) {
        names.push(utf8(
            item,
            Some(generator - 1),
            format_args!("the name of generator {generator}"),
        )?);
    }
    Ok(names)
}

/// Where one value goes.
pub(crate) struct Out<T>(*mut T);

impl<T> Out<T> {
    #[inline]
    pub(crate) unsafe fn new(pointer: *mut T, name: &str) -> Result<Self> {
        check(pointer, name).map(|()| Self(pointer))
    }

    #[inline]
    pub(crate) fn set(&self, value: T) -> Result<()> {
        // SAFETY: checked by `new`, and valid by the contract.
        unsafe { self.0.write(value) };
        Ok(())
    }
}

impl<T> Out<*mut T> {
    /// Hands the caller a new handle.
    pub(crate) fn give(&self, value: T) -> Result<()> {
        self.set(Box::into_raw(boxed(value)?))
    }
}

/// `Box::new`, but for reporting a failed allocation.
pub(crate) fn boxed<T>(value: T) -> Result<Box<T>> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout is not empty.
    let block = unsafe { alloc::alloc(Layout::new::<T>()) }.cast::<T>();
    if block.is_null() {
        return Err(Error::OutOfMemory.into());
    }
    // SAFETY: the block is the global allocator's, with the layout of `T`, as `Box` requires.
    unsafe {
        block.write(value);
        Ok(Box::from_raw(block))
    }
}

/// Frees a handle, unless it is NULL.
pub(crate) unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: every handle comes from `boxed`, and by the contract is freed once.
        drop(unsafe { Box::from_raw(handle) });
    }
}

/// The names of a buffer's pointer and length, for messages.
pub(crate) type BufferNames = &'static [&'static str; 2];

/// cbindgen:ignore
pub(crate) const OUT: BufferNames = &["out", "out_len"];

/// Where an array goes.
pub(crate) struct Buffer<T> {
    start: *mut T,
    cap: usize,
    len: Out<usize>,
    names: BufferNames,
}

impl<T: Copy> Buffer<T> {
    #[inline]
    pub(crate) unsafe fn new(
        start: *mut T,
        cap: usize,
        len: *mut usize,
        names: BufferNames,
    ) -> Result<Self> {
        if cap > 0 {
            check(start, names[0])?;
        }
        // SAFETY: the same contract.
        Ok(Self { start, cap, len: unsafe { Out::new(len, names[1]) }?, names })
    }

    /// Tells the caller the length needed, and fails if it does not fit. A call with several
    /// buffers asks them all before it writes any.
    #[inline]
    pub(crate) fn need(&self, len: usize) -> Result<()> {
        #[cold]
        fn refuse(name: &str, cap: usize, len: usize) -> Failure {
            Failure::new(
                RAAG_BUFFER_TOO_SMALL,
                format_args!("{name} has capacity {cap}, but the answer needs {len}"),
            )
        }
        self.len.set(len)?;
        if len > self.cap { Err(refuse(self.names[0], self.cap, len)) } else { Ok(()) }
    }

    /// Writes `items`, which the library owns, if they fit.
    #[inline]
    pub(crate) fn write(&self, items: &[T]) -> Result<()> {
        self.need(items.len())?;
        self.write_at(0, items);
        Ok(())
    }

    /// Whether writing here could change some of the caller's input.
    pub(crate) fn overlaps(&self, input: &[T]) -> bool {
        let (input, start) = (input.as_ptr_range(), self.start.addr());
        input.start.addr() < start.saturating_add(self.cap.saturating_mul(size_of::<T>()))
            && start < input.end.addr()
    }

    /// Writes a part of an answer that is known to fit, and not to [overlap](Self::overlaps).
    #[inline]
    pub(crate) fn write_at(&self, index: usize, items: &[T]) {
        assert!(index <= self.cap && items.len() <= self.cap - index);
        if !items.is_empty() {
            // SAFETY: the range is within the capacity, which is valid by the contract. The items are
            // the library's own, or were found not to overlap it.
            unsafe { ptr::copy_nonoverlapping(items.as_ptr(), self.start.add(index), items.len()) };
        }
    }
}

impl<T> Buffer<*mut T> {
    /// Hands the caller a new handle for each value, or for none.
    pub(crate) fn give_all(&self, values: impl ExactSizeIterator<Item = T>) -> Result<()> {
        self.need(values.len())?;
        let mut handles = reserved(values.len())?;
        for value in values {
            handles.push(boxed(value)?);
        }
        handles
            .into_iter()
            .enumerate()
            .for_each(|(index, handle)| self.write_at(index, &[Box::into_raw(handle)]));
        Ok(())
    }
}

/// Where a list goes.
pub(crate) struct ListBuffer<T> {
    flat: Buffer<T>,
    offsets: Buffer<usize>,
}

impl<T: Copy> ListBuffer<T> {
    pub(crate) unsafe fn new(
        (out, out_cap, out_len): (*mut T, usize, *mut usize),
        (offsets, offsets_cap, offsets_len): (*mut usize, usize, *mut usize),
    ) -> Result<Self> {
        let names = &["out_offsets", "out_offsets_len"];
        // SAFETY: the same contract.
        unsafe {
            Ok(Self {
                flat: Buffer::new(out, out_cap, out_len, OUT)?,
                offsets: Buffer::new(offsets, offsets_cap, offsets_len, names)?,
            })
        }
    }

    /// As [`Buffer::need`], for `count` items of `len` elements in all.
    pub(crate) fn need(&self, len: usize, count: usize) -> Result<()> {
        self.flat.need(len).and(self.offsets.need(count + 1))
    }

    /// Writes `items` end to end, if they fit.
    pub(crate) fn write<'a>(&self, items: impl Iterator<Item = &'a [T]> + Clone) -> Result<()>
    where
        T: 'a,
    {
        self.need(items.clone().map(<[T]>::len).sum(), items.clone().count())?;
        let mut end = 0;
        self.offsets.write_at(0, &[end]);
        for (index, item) in items.enumerate() {
            self.flat.write_at(end, item);
            end += item.len();
            self.offsets.write_at(index + 1, &[end]);
        }
        Ok(())
    }
}

impl ListBuffer<i32> {
    pub(crate) fn write_words(&self, words: &Words) -> Result<()> {
        self.need(words.letters().len(), words.len())?;
        self.flat.write(words.letters())?;
        self.offsets.write(words.offsets())
    }
}
