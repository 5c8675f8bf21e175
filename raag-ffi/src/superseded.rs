//! Released functions that have a newer twin. They keep working, and come last in the header.
//!
//! None is marked as deprecated, for that would break a caller's build with `-Werror`.

use libc::{c_char, size_t};
use raag_core::draw;
use raag_core::text::{NamedGroup, Warning};

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::pictures::{graph_options, piling_options, raag_piling_options_t};
use crate::piling::{choose, give_with_conjugator, raag_piling_t};
use crate::pointers::*;
use crate::reading::graph_reading;
use crate::status::*;
use crate::text::raag_names_t;
use crate::words::with_answer;

/// Superseded by raag_power_list, whose word this writes to a buffer. It has at most
/// |exponent| * w_len letters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_power(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
    exponent: i64,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        out.write(&group.power(word(w, w_len, "w")?, exponent)?)
    })
}

/// Superseded by raag_centraliser_list, whose words this writes to buffers. rank + 1 offsets are
/// always enough. w_len + rank letters are enough if w is cyclically reduced or the centraliser is
/// cyclic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_centraliser(
    group: *const raag_t,
    w: *const i32,
    w_len: size_t,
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
        out.write_words(&borrow(group, "group")?.0.centraliser(word(w, w_len, "w")?)?)
    })
}

/// Superseded by raag_parse_word_list, whose word this writes to a buffer. text_len letters are
/// enough unless the text has powers, conjugates, commutators or ranges.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_parse_word(
    names: *const raag_names_t,
    text: *const c_char,
    text_len: size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (names, out) = (&borrow(names, "names")?.0, Buffer::new(out, out_cap, out_len, OUT)?);
        with_answer(|answer| {
            names.parse_word_into(string(text, text_len)?, answer)?;
            out.write(answer)
        })
    })
}

/// Superseded by raag_piling_pyramid_list. This makes the pyramid as a piling, and writes c to a
/// buffer. As many letters as the piling has are usually enough for c, but it can be far longer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_pyramid(
    piling: *const raag_piling_t,
    apex: i32,
    pyramid: *mut *mut raag_piling_t,
    c: *mut i32,
    c_cap: size_t,
    c_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let pyramid = Out::new(pyramid, "pyramid")?;
        let c = Buffer::new(c, c_cap, c_len, &["c", "c_len"])?;
        give_with_conjugator(borrow(piling, "piling")?.0.pyramid(choose(apex))?, &pyramid, &c)
    })
}

/// Superseded by raag_draw_piling, whose RAAG_SVG picture this writes to a buffer. A megabyte holds
/// the picture of a few thousand beads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_svg(
    piling: *const raag_piling_t,
    options: *const raag_piling_options_t,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        let options = piling_options(options, &names)?;
        out.write(borrow(piling, "piling")?.0.to_svg(&options)?.as_bytes())
    })
}

/// Superseded by raag_draw_piling, whose RAAG_PNG picture this writes to a buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_png(
    piling: *const raag_piling_t,
    options: *const raag_piling_options_t,
    out: *mut u8,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out, out_cap, out_len, OUT)?;
        out.write(&borrow(piling, "piling")?.0.to_png(&piling_options(options, &[])?)?)
    })
}

/// Superseded by raag_draw_columns, whose RAAG_SVG picture this writes to a buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_columns_svg(
    beads: *const i8,
    beads_len: size_t,
    offsets: *const size_t,
    offsets_len: size_t,
    options: *const raag_piling_options_t,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        let columns = columns(beads, beads_len, offsets, offsets_len)?;
        out.write(draw::piling_svg(&columns, &piling_options(options, &names)?)?.as_bytes())
    })
}

/// Superseded by raag_draw_columns, whose RAAG_PNG picture this writes to a buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_columns_png(
    beads: *const i8,
    beads_len: size_t,
    offsets: *const size_t,
    offsets_len: size_t,
    options: *const raag_piling_options_t,
    out: *mut u8,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out, out_cap, out_len, OUT)?;
        let columns = columns(beads, beads_len, offsets, offsets_len)?;
        out.write(&draw::piling_png(&columns, &piling_options(options, &[])?)?)
    })
}

/// Superseded by raag_draw_graph, whose RAAG_SVG picture this writes to a buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_graph_svg(
    group: *const raag_t,
    relation: i32,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        let options = graph_options(relation, &names)?;
        out.write(draw::graph_svg(&borrow(group, "group")?.0, &options)?.as_bytes())
    })
}

/// Superseded by raag_draw_graph, whose RAAG_DOT picture this writes to a buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_graph_dot(
    group: *const raag_t,
    relation: i32,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        let options = graph_options(relation, &names)?;
        out.write(draw::graph_dot(&borrow(group, "group")?.0, &options)?.as_bytes())
    })
}

/// Superseded by raag_read_presentation. This drops its warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_parse_presentation(
    text: *const c_char,
    text_len: size_t,
    group: *mut *mut raag_t,
    names: *mut *mut raag_names_t,
) -> raag_status_t {
    guard(|| {
        let (group_out, names_out) = (Out::new(group, "group")?, Out::new(names, "names")?);
        let read = NamedGroup::from_presentation(string(text, text_len)?)?;
        let group = boxed(raag_t(read.group))?;
        names_out.give(raag_names_t(read.names))?;
        group_out.set(Box::into_raw(group))
    })
}

/// Superseded by raag_read_graph. This has first_vertex -1, and its warnings are a list of one
/// string of bytes, with a line for each. Show that to the user, unless it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_parse_graph(
    text: *const c_char,
    text_len: size_t,
    relation: i32,
    format: *const c_char,
    format_len: size_t,
    group: *mut *mut raag_t,
    names: *mut *mut raag_names_t,
    warnings: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group_out, names_out) = (Out::new(group, "group")?, Out::new(names, "names")?);
        let warnings_out = Out::new(warnings, "warnings")?;
        let reading = graph_reading(relation, string(format, format_len)?, -1)?;
        let read = NamedGroup::from_graph(string(text, text_len)?, &reading)?;
        let messages: Vec<_> = read.warnings.iter().map(Warning::message).collect();
        let group = boxed(raag_t(read.group))?;
        let warnings = boxed(raag_list_t::bytes(messages.join("\n")))?;
        names_out.give(raag_names_t(read.names))?;
        warnings_out.set(Box::into_raw(warnings))?;
        group_out.set(Box::into_raw(group))
    })
}
