//! Pilings and the paper's steps.

use libc::size_t;
use raag_core::{Apex, MAX_LENGTH, Piling};

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// The piling of a group element. It is immutable. Free it with raag_piling_free.
pub struct raag_piling_t(pub(crate) Piling);

/// As an apex: the largest generator of the support. Only this choice decides conjugacy rightly.
pub const RAAG_APEX_LARGEST: i32 = 0;

/// As an apex: the smallest generator of the support, as in the examples of Crowe and Jones.
pub const RAAG_APEX_SMALLEST: i32 = -1;

pub(crate) fn choose(apex: i32) -> Apex {
    match apex {
        RAAG_APEX_LARGEST => Apex::Largest,
        RAAG_APEX_SMALLEST => Apex::Smallest,
        generator => Apex::Generator(generator),
    }
}

/// Hands over a piling and its conjugator, or neither.
pub(crate) fn give_with_conjugator(
    (piling, conjugator): (Piling, Vec<i32>),
    out: &Out<*mut raag_piling_t>,
    c: &Buffer<i32>,
) -> Result<()> {
    c.need(conjugator.len())?;
    out.give(raag_piling_t(piling))?;
    c.write(&conjugator)
}

/// Makes the piling of w. Cost: linear.
/// Errors: RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_new(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_piling_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_piling_t(group.piling(word(w, w_len, "w")?)?))
    })
}

/// Makes the piling with the given list of columns: one for each generator, of beads 1, -1 and 0
/// from bottom to top.
///
/// Cost: linear in the beads. Errors: RAAG_BAD_OFFSETS, RAAG_BAD_COLUMNS, RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_from_columns(
    group: *const raag_t,
    beads: *const i8,
    beads_len: size_t,
    offsets: *const size_t,
    offsets_len: size_t,
    out: *mut *mut raag_piling_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        let columns = columns(beads, beads_len, offsets, offsets_len)?;
        out.give(raag_piling_t(group.piling_from_columns(&columns)?))
    })
}

/// Frees a piling.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_free(piling: *mut raag_piling_t) {
    free(piling);
}

/// The normal form of the piling's element.
/// Cost: one copy; constant if out is too small, so capacity 0 asks for the piling's length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_normal_form(
    piling: *const raag_piling_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        Buffer::new(out, out_cap, out_len, OUT)?.write(borrow(piling, "piling")?.0.normal_form())
    })
}

/// The list of the piling's columns: one for each generator, of beads 1, -1 and 0 from bottom to
/// top. It has rank + 1 offsets.
///
/// Cost: linear in rank plus beads. If a buffer is too small, the beads are only counted.
/// Errors: RAAG_PAST_LIMIT for more than RAAG_MAX_LENGTH beads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_columns(
    piling: *const raag_piling_t,
    out: *mut i8,
    out_cap: size_t,
    out_len: *mut size_t,
    out_offsets: *mut size_t,
    out_offsets_cap: size_t,
    out_offsets_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let piling = &borrow(piling, "piling")?.0;
        let offsets = (out_offsets, out_offsets_cap, out_offsets_len);
        let out = ListBuffer::new((out, out_cap, out_len), offsets)?;
        let beads = within(piling.bead_count(), MAX_LENGTH, "the piling", "beads")?;
        out.need(beads, piling.group().rank())?;
        out.write(piling.columns()?.iter().map(Vec::as_slice))
    })
}

/// Whether two pilings are the same element.
/// Cost: linear. Errors: RAAG_GROUP_MISMATCH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_equal(
    p1: *const raag_piling_t,
    p2: *const raag_piling_t,
    equal: *mut bool,
) -> raag_status_t {
    guard(|| {
        let equal = Out::new(equal, "equal")?;
        let (p1, p2) = (&borrow(p1, "p1")?.0, &borrow(p2, "p2")?.0);
        if p1.group() != p2.group() {
            return Err(raag_core::Error::GroupMismatch.into());
        }
        equal.set(p1.normal_form() == p2.normal_form())
    })
}

/// Makes the piling of the product p1 p2.
/// Cost: linear. Errors: RAAG_GROUP_MISMATCH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_product(
    p1: *const raag_piling_t,
    p2: *const raag_piling_t,
    out: *mut *mut raag_piling_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        out.give(raag_piling_t(borrow(p1, "p1")?.0.product(&borrow(p2, "p2")?.0)?))
    })
}

/// Makes the piling of the inverse. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_inverse(
    piling: *const raag_piling_t,
    out: *mut *mut raag_piling_t,
) -> raag_status_t {
    guard(|| Out::new(out, "out")?.give(raag_piling_t(borrow(piling, "piling")?.0.inverse()?)))
}

/// Makes the core, and gives c with piling = c core c^-1, without cancellation. c has at most half
/// the piling's length. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_cyclically_reduce(
    piling: *const raag_piling_t,
    core: *mut *mut raag_piling_t,
    c: *mut i32,
    c_cap: size_t,
    c_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (core, c) = (Out::new(core, "core")?, Buffer::new(c, c_cap, c_len, &["c", "c_len"])?);
        give_with_conjugator(borrow(piling, "piling")?.0.cyclically_reduce()?, &core, &c)
    })
}

/// The generators that have a letter in the piling, sorted. They are no more than the rank, nor
/// than the piling's length. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_support(
    piling: *const raag_piling_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        Buffer::new(out, out_cap, out_len, OUT)?.write(&borrow(piling, "piling")?.0.support()?)
    })
}

/// The support of a bare list of columns, with no group: the numbers, from 1, of those that hold a
/// bead 1 or -1.
///
/// Cost: linear in the beads. Errors: RAAG_BAD_OFFSETS, RAAG_BAD_COLUMNS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_column_support(
    beads: *const i8,
    beads_len: size_t,
    offsets: *const size_t,
    offsets_len: size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out, out_cap, out_len, OUT)?;
        let columns = columns(beads, beads_len, offsets, offsets_len)?;
        out.write(&raag_core::column_support(&columns)?)
    })
}

/// The connected components of the noncommuting graph on the support, as a list of sorted lists of
/// generators, ordered by smallest generator. For a support of s generators, s elements and s + 1
/// offsets are enough. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_components(
    piling: *const raag_piling_t,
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
        out.write_words(&borrow(piling, "piling")?.0.components()?)
    })
}

/// Makes one piling for each component, in the same order; the caller frees each. They are no more
/// than the rank, nor than the piling's length. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_factors(
    piling: *const raag_piling_t,
    out: *mut *mut raag_piling_t,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out, out_cap, out_len, OUT)?;
        out.give_all(borrow(piling, "piling")?.0.factors()?.into_iter().map(raag_piling_t))
    })
}

/// Makes p0 and p1 with piling = p0 p1, where p1 is the apex's first letter and all that lies
/// above it. apex is RAAG_APEX_LARGEST, RAAG_APEX_SMALLEST or a generator.
///
/// Cost: linear. Errors: RAAG_SPLIT, RAAG_BAD_APEX; RAAG_BAD_LETTER for an apex outside the rank.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_pyramidal_decomposition(
    piling: *const raag_piling_t,
    apex: i32,
    p0: *mut *mut raag_piling_t,
    p1: *mut *mut raag_piling_t,
) -> raag_status_t {
    guard(|| {
        let (p0, p1) = (Out::new(p0, "p0")?, Out::new(p1, "p1")?);
        let (below, above) = borrow(piling, "piling")?.0.pyramidal_decomposition(choose(apex))?;
        let below = boxed(raag_piling_t(below))?;
        p1.give(raag_piling_t(above))?;
        p0.set(Box::into_raw(below))
    })
}

/// A list of two words: the normal form of the pyramid, whose only bottom letter is the apex's, and
/// c with pyramid = c^-1 piling c. apex is RAAG_APEX_LARGEST, RAAG_APEX_SMALLEST or a generator.
///
/// Cost: linear in the piling plus c, which can be far longer.
/// Errors: RAAG_NOT_CYCLICALLY_REDUCED, and those of raag_piling_pyramidal_decomposition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_pyramid_list(
    piling: *const raag_piling_t,
    apex: i32,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let (pyramid, c) = borrow(piling, "piling")?.0.pyramid(choose(apex))?;
        out.give(raag_list_t::pair(pyramid.normal_form(), &c)?)
    })
}
