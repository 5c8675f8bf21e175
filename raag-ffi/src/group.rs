//! Groups and their pairs.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use libc::size_t;
use raag_core::{Group, MAX_LENGTH};

use crate::pointers::*;
use crate::status::*;

/// A group. `header.toml` declares it for C.
pub struct raag_t(pub(crate) Group);

pub(crate) unsafe fn pairs(
    start: *const i32,
    count: usize,
    name: &str,
) -> Result<impl Iterator<Item = (i32, i32)>> {
    Ok(array(start.cast::<[i32; 2]>(), count, name)?.iter().map(|&[a, b]| (a, b)))
}

/// Makes the group in which just the given pairs of generators commute. No pairs give the free
/// group, and rank 0 the trivial group.
///
/// commuting_pairs holds 2 * pair_count generators. Pairs may come in any order, either way round,
/// repeated or with inverses. A generator paired with itself is ignored.
///
/// Cost: memory in proportion to rank plus pairs, and time to sort the pairs.
/// Errors: RAAG_BAD_PAIR; RAAG_PAST_LIMIT for a rank past RAAG_MAX_RANK.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_new(
    rank: size_t,
    commuting_pairs: *const i32,
    pair_count: size_t,
    out: *mut *mut raag_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let pairs = pairs(commuting_pairs, pair_count, "commuting_pairs")?;
        out.give(raag_t(Group::from_commuting(rank, pairs)?))
    })
}

/// As raag_new, but all generators commute except the given pairs. No pairs give the free abelian
/// group. A generator paired with itself is RAAG_BAD_PAIR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_new_noncommuting(
    rank: size_t,
    noncommuting_pairs: *const i32,
    pair_count: size_t,
    out: *mut *mut raag_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let pairs = pairs(noncommuting_pairs, pair_count, "noncommuting_pairs")?;
        out.give(raag_t(Group::from_noncommuting(rank, pairs)?))
    })
}

/// Frees a group. Pilings and streams made from it stay valid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_free(group: *mut raag_t) {
    free(group);
}

/// The number of generators. Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_rank(group: *const raag_t, rank: *mut size_t) -> raag_status_t {
    guard(|| Out::new(rank, "rank")?.set(borrow(group, "group")?.0.rank()))
}

/// Whether two groups have the same rank, commuting pairs and orders, however they were made.
/// Cost: at most linear in rank plus pairs given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_group_equal(
    group1: *const raag_t,
    group2: *const raag_t,
    equal: *mut bool,
) -> raag_status_t {
    guard(|| {
        Out::new(equal, "equal")?.set(borrow(group1, "group1")?.0 == borrow(group2, "group2")?.0)
    })
}

/// A hash that agrees with raag_group_equal. It may change between releases, so do not store it.
/// Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_group_hash(group: *const raag_t, hash: *mut u64) -> raag_status_t {
    guard(|| {
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        Out::new(hash, "hash")?.set(hasher.hash_one(&borrow(group, "group")?.0))
    })
}

/// Whether the letters a and b commute. A generator commutes with itself.
/// Cost: at most logarithmic in the rank. Errors: RAAG_BAD_LETTER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_commutes(
    group: *const raag_t,
    a: i32,
    b: i32,
    commutes: *mut bool,
) -> raag_status_t {
    guard(|| Out::new(commutes, "commutes")?.set(borrow(group, "group")?.0.commutes(a, b)?))
}

/// The numbers of commuting and of noncommuting pairs of distinct generators. Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_pair_counts(
    group: *const raag_t,
    commuting: *mut u64,
    noncommuting: *mut u64,
) -> raag_status_t {
    guard(|| {
        let commuting = Out::new(commuting, "commuting")?;
        let noncommuting = Out::new(noncommuting, "noncommuting")?;
        let group = &borrow(group, "group")?.0;
        commuting.set(group.commuting_pair_count())?;
        noncommuting.set(group.noncommuting_pair_count())
    })
}

pub(crate) fn write_pairs(
    out: &Buffer<i32>,
    count: u64,
    pairs: impl Iterator<Item = (i32, i32)>,
) -> Result<()> {
    out.need(2 * within(count, MAX_LENGTH, "the answer", "pairs")?)?;
    pairs.enumerate().for_each(|(index, (a, b))| out.write_at(2 * index, &[a, b]));
    Ok(())
}

/// The commuting pairs a < b, sorted. Each takes two elements of out, so *out_len is twice their
/// number.
///
/// Cost: linear in rank plus answer; constant if out is too small.
/// Errors: RAAG_PAST_LIMIT for more than RAAG_MAX_LENGTH pairs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_commuting_pairs(
    group: *const raag_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        write_pairs(&out, group.commuting_pair_count(), group.commuting_pairs())
    })
}

/// As raag_commuting_pairs, for the noncommuting pairs: those that the defining graph joins.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_noncommuting_pairs(
    group: *const raag_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        write_pairs(&out, group.noncommuting_pair_count(), group.noncommuting_pairs())
    })
}

/// Makes the group with a list of words as its relators. Each must be the identity, or a conjugate of a
/// commutator of two generators or their inverses, or of a power of one, which gives its order. Between
/// involutions, (ab)^2 says that they commute.
///
/// Cost: linear. Errors: RAAG_BAD_OFFSETS; RAAG_BAD_PAIR for any other relator, whose index is then
/// raag_last_error_index().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_new_from_relators(
    rank: size_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    out: *mut *mut raag_t,
) -> raag_status_t {
    guard(|| {
        let (out, names) = (Out::new(out, "out")?, ["words", "words_offsets"]);
        let relators = word_list(words, words_len, words_offsets, words_offsets_len, names)?;
        out.give(raag_t(Group::from_relators(rank, &relators)?))
    })
}

/// Makes the direct product, whose generators are those of a and then those of b.
/// Cost: linear in the shorter of its two lists of pairs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_direct_product(
    a: *const raag_t,
    b: *const raag_t,
    out: *mut *mut raag_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_t(borrow(a, "a")?.0.direct_product(&borrow(b, "b")?.0)?))
    })
}
