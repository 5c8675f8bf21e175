//! Tuples of words.

use libc::size_t;

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// An x with words1[i] = x^-1 words2[i] x for every i, as a list of one word, or of none if there is
/// no such x. It is empty for equal tuples, and inverted when they are swapped.
///
/// Cost: O(m n) for m words with n letters in all. Errors: RAAG_BAD_COUNT, RAAG_BAD_OFFSETS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_simultaneous_conjugator(
    group: *const raag_t,
    words1: *const i32,
    words1_len: size_t,
    words1_offsets: *const size_t,
    words1_offsets_len: size_t,
    words2: *const i32,
    words2_len: size_t,
    words2_offsets: *const size_t,
    words2_offsets_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::word_if_any(group.simultaneous_conjugator(
            &word_list(
                words1,
                words1_len,
                words1_offsets,
                words1_offsets_len,
                ["words1", "words1_offsets"],
            )?,
            &word_list(
                words2,
                words2_len,
                words2_offsets,
                words2_offsets_len,
                ["words2", "words2_offsets"],
            )?,
        )?))
    })
}

/// Generators of all that commutes with every word, as a list of words.
///
/// Cost: O(m n) for m words with n letters in all, plus the answer. Errors: RAAG_BAD_OFFSETS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_common_centraliser(
    group: *const raag_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::words(group.common_centraliser(&word_list(
            words,
            words_len,
            words_offsets,
            words_offsets_len,
            ["words", "words_offsets"],
        )?)?))
    })
}
