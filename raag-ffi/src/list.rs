//! The opaque list, which holds an answer whose size the input does not bound.

use std::iter::once;

use libc::{c_char, size_t};
use raag_core::Words;

use crate::pointers::*;
use crate::status::*;

/// An answer that the library holds until the caller has made room for it, so that it is never
/// worked out twice. Its items are either words or strings of bytes: each function that makes one
/// says which. It is immutable. Free it with raag_list_free.
pub struct raag_list_t(Items);

enum Items {
    Word(Vec<i32>),
    Words(Words),
    Bytes(Vec<u8>),
}

impl raag_list_t {
    pub(crate) fn word(word: Vec<i32>) -> Self {
        Self(Items::Word(word))
    }

    pub(crate) fn word_if_any(word: Option<Vec<i32>>) -> Self {
        word.map_or(Self::words(Words::new()), Self::word)
    }

    pub(crate) fn words(words: Words) -> Self {
        Self(Items::Words(words))
    }

    pub(crate) fn copy_of(words: &Words) -> Result<Self> {
        let mut copy = Words::new();
        words.iter().try_for_each(|word| copy.push(word))?;
        Ok(Self::words(copy))
    }

    pub(crate) fn of_words(words: &[Vec<i32>]) -> Result<Self> {
        let mut copy = Words::new();
        words.iter().try_for_each(|word| copy.push(word))?;
        Ok(Self::words(copy))
    }

    pub(crate) fn pair(first: &[i32], second: &[i32]) -> Result<Self> {
        let mut words = Words::new();
        words.push(first)?;
        words.push(second)?;
        Ok(Self::words(words))
    }

    pub(crate) fn bytes(bytes: impl Into<Vec<u8>>) -> Self {
        Self(Items::Bytes(bytes.into()))
    }
}

fn wrong_kind(held: &str, function: &str) -> Failure {
    Failure::new(RAAG_BAD_POINTER, format_args!("list holds {held}: copy it with {function}"))
}

/// The number of items, and of their letters or bytes in all. A copy needs *total elements and
/// *count + 1 offsets. Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_list_sizes(
    list: *const raag_list_t,
    count: *mut size_t,
    total: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (count, total) = (Out::new(count, "count")?, Out::new(total, "total")?);
        let sizes = match &borrow(list, "list")?.0 {
            Items::Word(word) => (1, word.len()),
            Items::Words(words) => (words.len(), words.letters().len()),
            Items::Bytes(bytes) => (1, bytes.len()),
        };
        count.set(sizes.0)?;
        total.set(sizes.1)
    })
}

/// Copies a list of words. Cost: linear. Errors: RAAG_BAD_POINTER for a list of bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_list_words(
    list: *const raag_list_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
    out_offsets: *mut size_t,
    out_offsets_cap: size_t,
    out_offsets_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let offsets = (out_offsets, out_offsets_cap, out_offsets_len);
        let out = ListBuffer::new((out, out_cap, out_len), offsets)?;
        match &borrow(list, "list")?.0 {
            Items::Word(word) => out.write(once(&word[..])),
            Items::Words(words) => out.write_words(words),
            Items::Bytes(_) => Err(wrong_kind("bytes", "raag_list_bytes")),
        }
    })
}

/// Copies a list of strings of bytes. Cost: linear. Errors: RAAG_BAD_POINTER for a list of words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_list_bytes(
    list: *const raag_list_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
    out_offsets: *mut size_t,
    out_offsets_cap: size_t,
    out_offsets_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let offsets = (out_offsets, out_offsets_cap, out_offsets_len);
        let out = ListBuffer::new((out.cast(), out_cap, out_len), offsets)?;
        match &borrow(list, "list")?.0 {
            Items::Bytes(bytes) => out.write(once(&bytes[..])),
            Items::Word(_) | Items::Words(_) => Err(wrong_kind("words", "raag_list_words")),
        }
    })
}

/// Frees a list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_list_free(list: *mut raag_list_t) {
    free(list);
}
