//! Orbits under automorphisms, and twisted conjugacy.

use libc::size_t;
use raag_core::OrbitOptions;

use crate::group::raag_t;
use crate::homomorphism::{raag_map_t, steps};
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

fn options(untwisted: bool, limit: u64) -> OrbitOptions {
    let mut options = OrbitOptions::default();
    (options.untwisted, options.limit) = (untwisted, steps(limit));
    options
}

/// A shortest tuple of classes in the orbit of the words' classes, as a list of representatives, and
/// an automorphism that takes each word into its class. The map knows its inverse, unless that is far
/// longer.
///
/// A twist is an automorphism v -> v w in which v and w commute. A group that has one is refused,
/// unless untwisted is true: that asks about the automorphisms that the other generators generate.
///
/// Cost: some tens of passes over the words, and at most limit steps more, as for raag_subgroup_new.
/// Errors: RAAG_TWIST, RAAG_FINITE_ORDER, RAAG_WORK_LIMIT; RAAG_PAST_LIMIT past rank 127.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_minimise(
    group: *const raag_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    untwisted: bool,
    limit: u64,
    out: *mut *mut raag_list_t,
    map: *mut *mut raag_map_t,
) -> raag_status_t {
    guard(|| {
        let (group, out, map) =
            (&borrow(group, "group")?.0, Out::new(out, "out")?, Out::new(map, "map")?);
        let words = word_list(
            words,
            words_len,
            words_offsets,
            words_offsets_len,
            ["words", "words_offsets"],
        )?;
        let (least, automorphism) = group.minimise(&words, &options(untwisted, limit))?;
        let (least, automorphism) =
            (boxed(raag_list_t::words(least))?, boxed(raag_map_t(automorphism))?);
        out.set(Box::into_raw(least))?;
        map.set(Box::into_raw(automorphism))
    })
}

/// An automorphism that takes each of words1 to a conjugate of its partner in words2, or NULL with
/// RAAG_OK if there is none.
///
/// Cost and errors: those of raag_minimise, with a search that has the same limit; RAAG_BAD_COUNT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_automorphism_between(
    group: *const raag_t,
    words1: *const i32,
    words1_len: size_t,
    words1_offsets: *const size_t,
    words1_offsets_len: size_t,
    words2: *const i32,
    words2_len: size_t,
    words2_offsets: *const size_t,
    words2_offsets_len: size_t,
    untwisted: bool,
    limit: u64,
    out: *mut *mut raag_map_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        let words1 = word_list(
            words1,
            words1_len,
            words1_offsets,
            words1_offsets_len,
            ["words1", "words1_offsets"],
        )?;
        let words2 = word_list(
            words2,
            words2_len,
            words2_offsets,
            words2_offsets_len,
            ["words2", "words2_offsets"],
        )?;
        match group.automorphism_between(&words1, &words2, &options(untwisted, limit))? {
            Some(map) => out.give(raag_map_t(map)),
            None => out.set(std::ptr::null_mut()),
        }
    })
}

/// Whether w is the image of a generator under an automorphism.
/// Cost and errors: those of raag_minimise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_is_primitive(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    untwisted: bool,
    limit: u64,
    is_primitive: *mut bool,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(is_primitive, "is_primitive")?);
        out.set(group.is_primitive(word(w, w_len, "w")?, &options(untwisted, limit))?)
    })
}

/// An x with w1 = map(x)^-1 w2 x, as a list of one word, or of none if there is no such x. The map
/// must be an automorphism that takes each generator to a letter, up to one conjugation.
///
/// Cost: O(m n) for n letters and a map of letters of order m.
/// Errors: RAAG_NO_LETTER_MAP, RAAG_GROUP_MISMATCH, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_twisted_conjugator(
    map: *const raag_map_t,
    w1: *const i32,
    w1_len: size_t,
    w2: *const i32,
    w2_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (map, out) = (&borrow(map, "map")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::word_if_any(
            map.twisted_conjugator(word(w1, w1_len, "w1")?, word(w2, w2_len, "w2")?)?,
        ))
    })
}
