//! Names, and words and pairs as text.

use libc::{c_char, size_t};
use raag_core::text::Names;

use crate::group::write_pairs;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// What a group's generators are called: names, or just their numbers. It reads and prints words.
/// It is immutable. Free it with raag_names_free.
pub struct raag_names_t(pub(crate) Names);

/// Makes names from a list of them, one for each generator. A name starts with a letter of any
/// script, and goes on with letters, digits, _ and '.
///
/// Cost: linear. Errors: RAAG_BAD_OFFSETS; RAAG_BAD_TEXT for a malformed or repeated name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_names_new(
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut *mut raag_names_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        out.give(raag_names_t(Names::new(names)?))
    })
}

/// As raag_names_new, from one text such as "a, b, c".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_names_parse(
    text: *const c_char,
    text_len: size_t,
    out: *mut *mut raag_names_t,
) -> raag_status_t {
    guard(|| Out::new(out, "out")?.give(raag_names_t(Names::parse(string(text, text_len)?)?)))
}

/// Makes names by which the generators are just 1 to rank, so that words are lists of integers.
/// Cost: constant. Errors: RAAG_PAST_LIMIT for a rank past RAAG_MAX_RANK.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_names_numbered(
    rank: size_t,
    out: *mut *mut raag_names_t,
) -> raag_status_t {
    guard(|| Out::new(out, "out")?.give(raag_names_t(Names::numbered(rank)?)))
}

/// Makes the names for raag_direct_product: those of a, and then those of b. If some name is in both,
/// each gets _1 or _2 after it. They go by number if either's do. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_names_product(
    a: *const raag_names_t,
    b: *const raag_names_t,
    out: *mut *mut raag_names_t,
) -> raag_status_t {
    guard(|| {
        Out::new(out, "out")?.give(raag_names_t(borrow(a, "a")?.0.product(&borrow(b, "b")?.0)?))
    })
}

/// Frees names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_names_free(names: *mut raag_names_t) {
    free(names);
}

/// The number of generators that are named or numbered. Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_names_rank(
    names: *const raag_names_t,
    rank: *mut size_t,
) -> raag_status_t {
    guard(|| Out::new(rank, "rank")?.set(borrow(names, "names")?.0.rank()))
}

/// The list of the names, in order. It is empty if the generators go by number. Cost: linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_names_list(
    names: *const raag_names_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
    out_offsets: *mut size_t,
    out_offsets_cap: size_t,
    out_offsets_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let names = &borrow(names, "names")?.0;
        let offsets = (out_offsets, out_offsets_cap, out_offsets_len);
        let out = ListBuffer::new((out.cast(), out_cap, out_len), offsets)?;
        out.write(names.iter().map(str::as_bytes))
    })
}

/// Reads a word as people and other systems write it: "[1,1,-2]", "a^2*b^-1", "aaB", "Comm(a,b)"
/// and more. It comes as a list of one word. Nothing is cancelled.
///
/// Cost: linear in the text plus the word.
/// Errors: RAAG_BAD_TEXT, with the place in its message; RAAG_PAST_LIMIT for more than 1000 open
/// brackets or RAAG_MAX_LENGTH letters, before anything is expanded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_parse_word_list(
    names: *const raag_names_t,
    text: *const c_char,
    text_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (names, out) = (&borrow(names, "names")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::word(names.parse_word(string(text, text_len)?)?))
    })
}

/// Writes a word so that raag_parse_word_list gives it back: "a^2*b^-1" or "1" in names, and
/// "[1,1,-2]" or "[]" in numbers. If no name or number has more than n bytes, (n + 4) * w_len + 2
/// bytes are enough. Cost: linear in the word plus the text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_format_word(
    names: *const raag_names_t,
    w: *const i32,
    w_len: size_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        out.write(borrow(names, "names")?.0.format_word(word(w, w_len, "w")?)?.as_bytes())
    })
}

/// Reads pairs of generators, such as "[(1,4),(2,3)]" or "a-d, b-c". Each takes two elements of
/// out. text_len elements are enough. Cost: linear. Errors: RAAG_BAD_TEXT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_parse_pairs(
    names: *const raag_names_t,
    text: *const c_char,
    text_len: size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (names, out) = (&borrow(names, "names")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        let pairs = names.parse_pairs(string(text, text_len)?)?;
        write_pairs(&out, pairs.len() as u64, pairs.into_iter())
    })
}

/// Writes a word for LaTeX's math mode, as a list of one string of bytes. Generators that go by number
/// are a_{1}, a_{2}, ... A name's command is shown as text, unless it is a letter or a like symbol.
/// Cost: linear in the word plus the text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_format_latex(
    names: *const raag_names_t,
    w: *const i32,
    w_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (names, out) = (&borrow(names, "names")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::bytes(raag_core::draw::word_latex(word(w, w_len, "w")?, names)?))
    })
}
