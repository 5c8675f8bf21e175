//! Homomorphisms.

use libc::size_t;
use raag_core::{AutomorphismKind, Homomorphism, WORK_LIMIT};

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// A homomorphism between two groups. It is immutable. Free it with raag_map_free.
pub struct raag_map_t(pub(crate) Homomorphism);

/// As a map's kind: it is not one of raag_automorphism_generators, or the inverse of one.
pub const RAAG_NO_KIND: i32 = 0;
/// As a map's kind: v -> v^-1.
pub const RAAG_INVERSION: i32 = 1;
/// As a map's kind: v -> v w.
pub const RAAG_TRANSVECTION: i32 = 2;
/// As a map's kind: g -> v^-1 g v on one component of the commuting graph less v and its neighbours.
pub const RAAG_PARTIAL_CONJUGATION: i32 = 3;
/// As a map's kind: a symmetry of the graph.
pub const RAAG_SYMMETRY: i32 = 4;

/// The limit that a caller's number stands for.
pub(crate) fn steps(limit: u64) -> u64 {
    if limit == 0 { WORK_LIMIT } else { limit }
}

/// Makes the homomorphism that takes generator i + 1 of source to word i of images, in target.
///
/// Cost: that of multiplying the images of each commuting pair.
/// Errors: RAAG_BAD_COUNT, RAAG_BAD_OFFSETS; RAAG_BAD_IMAGES, whose message names the pair.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_new(
    source: *const raag_t,
    target: *const raag_t,
    images: *const i32,
    images_len: size_t,
    images_offsets: *const size_t,
    images_offsets_len: size_t,
    out: *mut *mut raag_map_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_map_t(borrow(source, "source")?.0.homomorphism(
            &word_list(
                images,
                images_len,
                images_offsets,
                images_offsets_len,
                ["images", "images_offsets"],
            )?,
            &borrow(target, "target")?.0,
        )?))
    })
}

/// Frees a homomorphism.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_free(map: *mut raag_map_t) {
    free(map);
}

/// The image of each generator, as a list of words. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_images(
    map: *const raag_map_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| Out::new(out, "out")?.give(raag_list_t::copy_of(borrow(map, "map")?.0.images())?))
}

/// The image of a word, as a list of one word. Cost: linear in the word with the images put in.
/// Errors: RAAG_PAST_LIMIT if that is past RAAG_MAX_LENGTH, before it is written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_image(
    map: *const raag_map_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?
            .give(raag_list_t::word(borrow(map, "map")?.0.image(word(w, w_len, "w")?)?))
    })
}

/// The map that applies first, and then second. If both know their inverses, so does it, unless that
/// is far longer. Cost: that of the images. Errors: RAAG_GROUP_MISMATCH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_then(
    first: *const raag_map_t,
    second: *const raag_map_t,
    out: *mut *mut raag_map_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?
            .give(raag_map_t(borrow(first, "first")?.0.then(&borrow(second, "second")?.0)?))
    })
}

/// A power of a map from a group to itself. Cost: that of repeated squaring.
/// Errors: RAAG_GROUP_MISMATCH; for a negative exponent, RAAG_NOT_BIJECTIVE, RAAG_WORK_LIMIT
/// and RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_power(
    map: *const raag_map_t,
    exponent: i64,
    out: *mut *mut raag_map_t,
) -> raag_status_t {
    guard(|| Out::new(out, "out")?.give(raag_map_t(borrow(map, "map")?.0.power(exponent)?)))
}

/// Whether two maps have the same groups and images. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_equal(
    a: *const raag_map_t,
    b: *const raag_map_t,
    equal: *mut bool,
) -> raag_status_t {
    guard(|| Out::new(equal, "equal")?.set(borrow(a, "a")?.0 == borrow(b, "b")?.0))
}

/// The shortest x with map(g) = x^-1 g x for all g, as a list of one word, or of none if the map is
/// not inner. Cost: linear. Errors: RAAG_GROUP_MISMATCH unless the target is the source.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_inner_conjugator(
    map: *const raag_map_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?
            .give(raag_list_t::word_if_any(borrow(map, "map")?.0.inner_conjugator()?))
    })
}

/// The inverse, or NULL with RAAG_OK if the map is not bijective.
///
/// Cost: constant if the map knows its inverse, and else at most limit steps, as for
/// raag_subgroup_new. Errors: RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_inverse(
    map: *const raag_map_t,
    limit: u64,
    out: *mut *mut raag_map_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        match borrow(map, "map")?.0.inverse_with_limit(steps(limit))? {
            Some(inverse) => out.give(raag_map_t(inverse)),
            None => out.set(std::ptr::null_mut()),
        }
    })
}

/// Whether the map is injective. That is decided if the image is convex, if the source has rank 1, if
/// two short words have one image, or if the target is the source and the determinant is not 0.
///
/// Cost: a few times limit steps, as for raag_subgroup_new. Errors: RAAG_WORK_LIMIT, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_is_injective(
    map: *const raag_map_t,
    limit: u64,
    is_injective: *mut bool,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(is_injective, "is_injective")?;
        out.set(borrow(map, "map")?.0.is_injective_with_limit(steps(limit))?)
    })
}

/// The least n above 0 for which the n-th power is the identity, or 0 if there is none. It can pass 64
/// bits, so it is decimal text, as a list of one string of bytes.
///
/// Cost: at most limit steps, as for raag_subgroup_new.
/// Errors: RAAG_GROUP_MISMATCH unless the target is the source; RAAG_WORK_LIMIT; RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_order(
    map: *const raag_map_t,
    limit: u64,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let order = borrow(map, "map")?.0.order_with_limit(steps(limit))?;
        out.give(raag_list_t::bytes(order.unwrap_or_default().to_string()))
    })
}

/// The map's kind, from RAAG_NO_KIND to RAAG_SYMMETRY. Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_map_kind(map: *const raag_map_t, kind: *mut i32) -> raag_status_t {
    guard(|| {
        Out::new(kind, "kind")?.set(match borrow(map, "map")?.0.kind() {
            Some(AutomorphismKind::Inversion) => RAAG_INVERSION,
            Some(AutomorphismKind::Transvection) => RAAG_TRANSVECTION,
            Some(AutomorphismKind::PartialConjugation) => RAAG_PARTIAL_CONJUGATION,
            Some(AutomorphismKind::Symmetry) => RAAG_SYMMETRY,
            _ => RAAG_NO_KIND,
        })
    })
}

/// Generators of the automorphism group, each knowing its kind and its inverse. There are at most
/// 2 * rank * rank. The caller frees each.
///
/// Cost: cubic in the rank, and a search for the graph's symmetries.
/// Errors: RAAG_PAST_LIMIT past rank 127; RAAG_WORK_LIMIT; RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_automorphism_generators(
    group: *const raag_t,
    out: *mut *mut raag_map_t,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    raag_automorphism_generators_with_limit(group, 0, out, out_cap, out_len)
}

/// As raag_automorphism_generators, with a limit on the search, as for raag_subgroup_new.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_automorphism_generators_with_limit(
    group: *const raag_t,
    limit: u64,
    out: *mut *mut raag_map_t,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        out.give_all(
            group.automorphism_generators_with_limit(steps(limit))?.into_iter().map(raag_map_t),
        )
    })
}
