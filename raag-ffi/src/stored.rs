//! Storing maps and subgroups.

use libc::size_t;

use crate::group::raag_t;
use crate::homomorphism::{raag_map_t, steps};
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;
use crate::subgroup::raag_subgroup_t;

/// Lists of integers, as a list of words, from which raag_map_restore makes this map again in any later
/// release, with its kind and any inverse that it knows. They do not hold the groups. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_store(
    map: *const raag_map_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| Out::new(out, "out")?.give(raag_list_t::words(borrow(map, "map")?.0.store()?)))
}

/// Makes a map from what raag_map_store gave. It checks the checksum, the relations, and that the inverse
/// undoes the map unless that takes far more letters than they have.
/// Errors: RAAG_BAD_STORED, and those of raag_map_new.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_restore(
    source: *const raag_t,
    target: *const raag_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    out: *mut *mut raag_map_t,
) -> raag_status_t {
    guard(|| {
        let (out, names) = (Out::new(out, "out")?, ["words", "words_offsets"]);
        let stored = word_list(words, words_len, words_offsets, words_offsets_len, names)?;
        let (source, target) = (&borrow(source, "source")?.0, &borrow(target, "target")?.0);
        out.give(raag_map_t(source.restore_homomorphism(&stored, target)?))
    })
}

/// As raag_map_store, for raag_subgroup_restore. The lists hold the complex and any generators that the
/// subgroup was made from. Cost: linear in those.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_store(
    subgroup: *const raag_subgroup_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_list_t::words(borrow(subgroup, "subgroup")?.0.store()?))
    })
}

/// Makes a subgroup from what raag_subgroup_store gave, and checks it. It folds nothing, so limit is only
/// kept for later work, as by raag_subgroup_new.
/// Cost: that of sorting the edges, and of the squares. Errors: RAAG_BAD_OFFSETS, RAAG_BAD_STORED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_restore(
    group: *const raag_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    limit: u64,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        let (out, names) = (Out::new(out, "out")?, ["words", "words_offsets"]);
        let stored = word_list(words, words_len, words_offsets, words_offsets_len, names)?;
        out.give(raag_subgroup_t(
            borrow(group, "group")?.0.restore_subgroup(&stored, steps(limit))?,
        ))
    })
}
