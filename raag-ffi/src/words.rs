//! Questions about one or two words.

use std::cell::Cell;

use libc::size_t;

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// Lends `body` this thread's vector for answers, so that short ones allocate nothing once warm.
#[inline(always)]
pub(crate) fn with_answer(body: impl FnOnce(&mut Vec<i32>) -> Result<()>) -> Result<()> {
    const KEPT_LETTERS: usize = 1024;
    thread_local!(static ANSWER: Cell<Vec<i32>> = const { Cell::new(Vec::new()) });
    // The vector is gone when a host calls from an exit handler; a fresh one then serves.
    let mut answer = ANSWER.try_with(Cell::take).unwrap_or_default();
    let outcome = body(&mut answer);
    if answer.capacity() <= KEPT_LETTERS {
        let _ = ANSWER.try_with(|kept| kept.set(answer));
    }
    outcome
}

/// Whether w1 and w2 are conjugate, and if so the conjugator x, with w1 = x^-1 w2 x.
///
/// x is shortest between the cores, empty for equal elements, and inverted when the words are
/// swapped. "Not conjugate" is RAAG_OK with *x_len 0. *conjugate is also set when x is too small.
/// w1_len + w2_len letters are usually enough, but x can be far longer than both words.
/// With x_len NULL it only decides, and ignores x and x_cap.
///
/// Cost: linear in the words, plus the conjugator if it is asked for.
/// Errors: RAAG_PAST_LIMIT for a conjugator past RAAG_MAX_LENGTH; deciding alone still answers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_is_conjugate(
    group: *const raag_t,
    w1: *const i32,
    w1_len: size_t,
    w2: *const i32,
    w2_len: size_t,
    conjugate: *mut bool,
    x: *mut i32,
    x_cap: size_t,
    x_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, conjugate) = (&borrow(group, "group")?.0, Out::new(conjugate, "conjugate")?);
        let words = || Ok::<_, Failure>((word(w1, w1_len, "w1")?, word(w2, w2_len, "w2")?));
        if x_len.is_null() {
            let (w1, w2) = words()?;
            return conjugate.set(group.is_conjugate(w1, w2)?);
        }
        let x = Buffer::new(x, x_cap, x_len, &["x", "x_len"])?;
        with_answer(|answer| {
            let (w1, w2) = words()?;
            let found = group.conjugator_into(w1, w2, answer)?;
            conjugate.set(found)?;
            x.write(if found { answer } else { &[] })
        })
    })
}

/// The conjugator of raag_is_conjugate, as a list of one word, or of none if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_conjugator_list(
    group: *const raag_t,
    w1: *const i32,
    w1_len: size_t,
    w2: *const i32,
    w2_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::word_if_any(
            group.conjugator(word(w1, w1_len, "w1")?, word(w2, w2_len, "w2")?)?,
        ))
    })
}

/// Whether w1 and w2 are the same element. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_equal(
    group: *const raag_t,
    w1: *const i32,
    w1_len: size_t,
    w2: *const i32,
    w2_len: size_t,
    equal: *mut bool,
) -> raag_status_t {
    guard(|| {
        let (group, equal) = (&borrow(group, "group")?.0, Out::new(equal, "equal")?);
        equal.set(group.equal(word(w1, w1_len, "w1")?, word(w2, w2_len, "w2")?)?)
    })
}

/// Whether w is the identity. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_is_identity(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    identity: *mut bool,
) -> raag_status_t {
    guard(|| {
        let (group, identity) = (&borrow(group, "group")?.0, Out::new(identity, "identity")?);
        identity.set(group.is_identity(word(w, w_len, "w")?)?)
    })
}

/// The shortlex-least word for the element w. It has at most w_len letters. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_normal_form(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        with_answer(|answer| {
            group.normal_form_into(word(w, w_len, "w")?, answer)?;
            out.write(answer)
        })
    })
}

/// The normal form of the product of two words THAT ARE NORMAL FORMS, such as any two answers. For other
/// words it gives some word for their product. It has at most w1_len + w2_len letters.
/// Cost: linear, and about that of copying them unless the group is a direct product or much cancels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_product_of_normal_forms(
    group: *const raag_t,
    w1: *const i32,
    w1_len: size_t,
    w2: *const i32,
    w2_len: size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        let (w1, w2) = (word(w1, w1_len, "w1")?, word(w2, w2_len, "w2")?);
        if out.overlaps(w1) || out.overlaps(w2) {
            return out.write(&group.product_of_normal_forms(w1, w2)?);
        }
        with_answer(|middle| {
            let [start, end] = group.product_in_parts(w1, w2, middle)?;
            out.need(start.len() + middle.len() + end.len())?;
            out.write_at(0, start);
            out.write_at(start.len(), middle);
            out.write_at(start.len() + middle.len(), end);
            Ok(())
        })
    })
}

/// A list of two words: the core u, and the c with w = c u c^-1. Nothing cancels there, unless a
/// generator has a finite order above 2. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_cyclically_reduce(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        let (core, c) = group.cyclically_reduce(word(w, w_len, "w")?)?;
        out.give(raag_list_t::pair(&core, &c)?)
    })
}

/// The representative of w's conjugacy class. Two words are conjugate exactly when theirs are
/// equal. It never changes between releases, so it may be stored as a key. It has at most w_len
/// letters. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_class_representative(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        with_answer(|answer| {
            group.class_representative_into(word(w, w_len, "w")?, answer)?;
            out.write(answer)
        })
    })
}

/// The root r and the largest exponent k >= 1 with r^k = w. The identity gives the empty word and
/// k = 0, and an element of finite order itself and k = 0. r has at most w_len letters, unless a
/// generator has a finite order above 2. *exponent is also set when out is too small. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_root(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
    exponent: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        let exponent = Out::new(exponent, "exponent")?;
        with_answer(|answer| {
            exponent.set(group.root_into(word(w, w_len, "w")?, answer)?)?;
            out.write(answer)
        })
    })
}

/// The normal form of w^exponent, as a list of one word. Exponent -1 gives the inverse.
///
/// Cost: linear in w plus the answer.
/// Errors: RAAG_PAST_LIMIT for an answer past RAAG_MAX_LENGTH, before it is built.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_power_list(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    exponent: i64,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::word(group.power(word(w, w_len, "w")?, exponent)?))
    })
}

/// Generators of w's centraliser, as a list of at most rank words. With w = c core c^-1, they are
/// c r c^-1 for the root r of each factor of the core, in order, then c g c^-1 for each generator g
/// that is outside the core's support and commutes with all of it.
///
/// Cost: linear in w plus the answer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_centraliser_list(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::words(group.centraliser(word(w, w_len, "w")?)?))
    })
}

/// Whether v is a cyclic permutation of w, as a list of numbers. If so, *shift is the length of
/// the shortest prefix of w whose move to the end gives v; if not, 0. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_cyclic_permutation(
    w: *const i32,
    w_len: size_t,
    v: *const i32,
    v_len: size_t,
    found: *mut bool,
    shift: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (found, shift) = (Out::new(found, "found")?, Out::new(shift, "shift")?);
        let prefix = raag_core::cyclic_permutation(word(w, w_len, "w")?, word(v, v_len, "v")?);
        found.set(prefix.is_some())?;
        shift.set(prefix.unwrap_or(0))
    })
}

/// Whether w is a power of base, and if so its exponent, which is otherwise 0. This decides
/// membership in a cyclic subgroup, convex or not. Cost: linear.
/// Errors: RAAG_FINITE_ORDER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_logarithm(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    base: *const i32,
    base_len: size_t,
    is_power: *mut bool,
    exponent: *mut i64,
) -> raag_status_t {
    guard(|| {
        let (is_power, exponent) =
            (Out::new(is_power, "is_power")?, Out::new(exponent, "exponent")?);
        let found = borrow(group, "group")?
            .0
            .logarithm(word(w, w_len, "w")?, word(base, base_len, "base")?)?;
        is_power.set(found.is_some())?;
        exponent.set(found.unwrap_or(0))
    })
}
