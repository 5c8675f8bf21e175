//! Convex subgroups.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use libc::size_t;
use raag_core::Subgroup;

use crate::group::raag_t;
use crate::homomorphism::steps;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// A convex subgroup. It keeps the limit that it was made with, for each function that names
/// RAAG_WORK_LIMIT. It is immutable. Free it with raag_subgroup_free.
pub struct raag_subgroup_t(pub(crate) Subgroup);

/// Makes the subgroup that a list of words generates, by folding them.
///
/// Cost: linear in the words, plus at most limit steps. 0 stands for 100000000, which is about 2 s and
/// 400 MB. In a free group it never reaches the limit.
/// Errors: RAAG_BAD_OFFSETS; RAAG_WORK_LIMIT if the subgroup is not convex or needs a higher limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_new(
    group: *const raag_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    limit: u64,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_subgroup_t(group.subgroup_with_limit(
            &word_list(
                words,
                words_len,
                words_offsets,
                words_offsets_len,
                ["words", "words_offsets"],
            )?,
            steps(limit),
        )?))
    })
}

/// Makes the subgroup that fixes the point 1. Item i of the list holds the images of the points 1, 2,
/// ... under generator i + 1. A word acts from its first letter on.
///
/// Cost: the points times the rank plus the commuting pairs.
/// Errors: RAAG_BAD_COUNT, RAAG_BAD_OFFSETS, RAAG_BAD_IMAGES, RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_stabiliser(
    group: *const raag_t,
    images: *const i32,
    images_len: size_t,
    images_offsets: *const size_t,
    images_offsets_len: size_t,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_subgroup_t(group.stabiliser(&word_list(
            images,
            images_len,
            images_offsets,
            images_offsets_len,
            ["images", "images_offsets"],
        )?)?))
    })
}

/// Frees a subgroup.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_free(subgroup: *mut raag_subgroup_t) {
    free(subgroup);
}

/// Its generators, as a list of words: those given, or else some that are read from its complex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_generators(
    subgroup: *const raag_subgroup_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?
            .give(raag_list_t::copy_of(borrow(subgroup, "subgroup")?.0.generators()?)?)
    })
}

/// Whether a word is a member. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_contains(
    subgroup: *const raag_subgroup_t,
    w: *const i32,
    w_len: size_t,
    contains: *mut bool,
) -> raag_status_t {
    guard(|| {
        Out::new(contains, "contains")?
            .set(borrow(subgroup, "subgroup")?.0.contains(word(w, w_len, "w")?)?)
    })
}

/// A member as a word in raag_subgroup_generators, counted from 1: a list of one word, or of none for
/// a word outside. Cost: the first call folds again. Errors: RAAG_WORK_LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_express(
    subgroup: *const raag_subgroup_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_list_t::word_if_any(
            borrow(subgroup, "subgroup")?.0.express(word(w, w_len, "w")?)?,
        ))
    })
}

/// The index, or 0 if it is infinite. Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_index(
    subgroup: *const raag_subgroup_t,
    index: *mut size_t,
) -> raag_status_t {
    guard(|| Out::new(index, "index")?.set(borrow(subgroup, "subgroup")?.0.index().unwrap_or(0)))
}

/// The index of a in b, or 0 if it is infinite. Cost: linear in the complexes.
/// Errors: RAAG_GROUP_MISMATCH unless a lies in b; RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_index_in(
    a: *const raag_subgroup_t,
    b: *const raag_subgroup_t,
    index: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(index, "index")?;
        out.set(borrow(a, "a")?.0.index_in(&borrow(b, "b")?.0)?.unwrap_or(0))
    })
}

/// The numbers of cells of the complex. Cost: linear in the complex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_cells(
    subgroup: *const raag_subgroup_t,
    vertices: *mut size_t,
    edges: *mut size_t,
    squares: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let outs = [
            Out::new(vertices, "vertices")?,
            Out::new(edges, "edges")?,
            Out::new(squares, "squares")?,
        ];
        let cells: [usize; 3] = borrow(subgroup, "subgroup")?.0.cells().into();
        outs.iter().zip(cells).try_for_each(|(out, count)| out.set(count))
    })
}

/// Whether two subgroups have the same group and members. Cost: linear in the complex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_equal(
    a: *const raag_subgroup_t,
    b: *const raag_subgroup_t,
    equal: *mut bool,
) -> raag_status_t {
    guard(|| Out::new(equal, "equal")?.set(borrow(a, "a")?.0 == borrow(b, "b")?.0))
}

/// A hash that equal subgroups share, within one release. Cost: linear in the complex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_hash(
    subgroup: *const raag_subgroup_t,
    hash: *mut u64,
) -> raag_status_t {
    guard(|| {
        Out::new(hash, "hash")?.set(
            BuildHasherDefault::<DefaultHasher>::default()
                .hash_one(&borrow(subgroup, "subgroup")?.0),
        )
    })
}

/// Whether a lies in b. Cost: linear in the complex of a. Errors: RAAG_GROUP_MISMATCH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_is_subgroup_of(
    a: *const raag_subgroup_t,
    b: *const raag_subgroup_t,
    is_inside: *mut bool,
) -> raag_status_t {
    guard(|| {
        Out::new(is_inside, "is_inside")?.set(borrow(a, "a")?.0.is_subgroup_of(&borrow(b, "b")?.0)?)
    })
}

/// The members of both. Cost: up to the product of the complexes.
/// Errors: RAAG_GROUP_MISMATCH, RAAG_WORK_LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_intersection(
    a: *const raag_subgroup_t,
    b: *const raag_subgroup_t,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?
            .give(raag_subgroup_t(borrow(a, "a")?.0.intersection(&borrow(b, "b")?.0)?))
    })
}

/// A member x with w1 = x^-1 w2 x, as a list of one word, or of none. The words need not be members.
/// Cost: linear for members of a fixed subgroup. Errors: RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_conjugator_within(
    subgroup: *const raag_subgroup_t,
    w1: *const i32,
    w1_len: size_t,
    w2: *const i32,
    w2_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_list_t::word_if_any(
            borrow(subgroup, "subgroup")?
                .0
                .conjugator(word(w1, w1_len, "w1")?, word(w2, w2_len, "w2")?)?,
        ))
    })
}

/// Generators of the members that commute with w, as a list of words.
/// Cost: linear for a member of a fixed subgroup. Errors: RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_centraliser_within(
    subgroup: *const raag_subgroup_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_list_t::words(
            borrow(subgroup, "subgroup")?.0.centraliser(word(w, w_len, "w")?)?,
        ))
    })
}

/// An x for which x^-1 w x is a member for each word w of a list: a list of one word, or of none.
/// Cost: in a fixed subgroup, O(m n) for m words with n letters in all.
/// Errors: RAAG_BAD_OFFSETS, RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_conjugate_into(
    subgroup: *const raag_subgroup_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_list_t::word_if_any(
            borrow(subgroup, "subgroup")?.0.conjugate_into(&word_list(
                words,
                words_len,
                words_offsets,
                words_offsets_len,
                ["words", "words_offsets"],
            )?)?,
        ))
    })
}

/// An x with a = x^-1 b x, as a list of one word, or of none. Cost: that of raag_conjugate_into.
/// Errors: RAAG_GROUP_MISMATCH, RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_conjugator(
    a: *const raag_subgroup_t,
    b: *const raag_subgroup_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_list_t::word_if_any(
            borrow(a, "a")?.0.subgroup_conjugator(&borrow(b, "b")?.0)?,
        ))
    })
}

/// Makes w^-1 H w for the subgroup H. Cost: that of folding w onto its complex.
/// Errors: RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_conjugated(
    subgroup: *const raag_subgroup_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        let (subgroup, out) = (&borrow(subgroup, "subgroup")?.0, Out::new(out, "out")?);
        out.give(raag_subgroup_t(subgroup.conjugated(word(w, w_len, "w")?)?))
    })
}

/// The normaliser in the whole group. Cost: that of raag_conjugate_into, and of folding.
/// Errors: RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_normaliser(
    subgroup: *const raag_subgroup_t,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_subgroup_t(borrow(subgroup, "subgroup")?.0.normaliser()?))
    })
}

/// The least normal subgroup of the group that holds this one. Cost: at most its limit.
/// Errors: RAAG_WORK_LIMIT, which is certain if that is not convex; RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_normal_closure(
    subgroup: *const raag_subgroup_t,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        out.give(raag_subgroup_t(borrow(subgroup, "subgroup")?.0.normal_closure()?))
    })
}

/// As raag_subgroup_normal_closure, for the least subgroup that each word of a list normalises.
/// Further errors: RAAG_BAD_OFFSETS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_normal_closure_under(
    subgroup: *const raag_subgroup_t,
    words: *const i32,
    words_len: size_t,
    words_offsets: *const size_t,
    words_offsets_len: size_t,
    out: *mut *mut raag_subgroup_t,
) -> raag_status_t {
    guard(|| {
        let (out, names) = (Out::new(out, "out")?, ["words", "words_offsets"]);
        let words = word_list(words, words_len, words_offsets, words_offsets_len, names)?;
        out.give(raag_subgroup_t(borrow(subgroup, "subgroup")?.0.normal_closure_under(&words)?))
    })
}

/// A presentation, as two lists of words: a generator for each edge of the complex outside a spanning
/// tree, and a relator in those for each square. Cost: linear in the answer.
/// Errors: RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_presentation(
    subgroup: *const raag_subgroup_t,
    generators: *mut *mut raag_list_t,
    relators: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let outs = (Out::new(generators, "generators")?, Out::new(relators, "relators")?);
        let (generators, relators) = borrow(subgroup, "subgroup")?.0.presentation()?;
        let generators = boxed(raag_list_t::words(generators))?;
        outs.1.give(raag_list_t::words(relators))?;
        outs.0.set(Box::into_raw(generators))
    })
}

/// A member as a word in the generators of the presentation: a list of one word, or of none for a
/// word outside. Cost: linear in the word and the complex.
/// Errors: RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_subgroup_rewrite(
    subgroup: *const raag_subgroup_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_list_t::word_if_any(
            borrow(subgroup, "subgroup")?.0.rewrite(word(w, w_len, "w")?)?,
        ))
    })
}
