//! Pictures of pilings and of a group's graph.

use libc::{c_char, c_double, size_t};
use raag_core::draw::{self, GraphOptions, PilingOptions, Relation};

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::piling::raag_piling_t;
use crate::pointers::*;
use crate::status::*;
use crate::subgroup::raag_subgroup_t;

/// How to draw a piling. Fill it with raag_piling_options_default, then change what you like.
/// A colour is 0xRRGGBBAA; a translucent one is mixed with the white background.
#[repr(C)]
pub struct raag_piling_options_t {
    /// The distance between neighbouring beads, in pixels: positive and finite. Default 100.
    pub scale: c_double,
    /// The colour of the + beads. Default red, 0xFF0000FF.
    pub plus_colour: u32,
    /// The colour of the 0 beads. Default grey, 0x808080FF.
    pub zero_colour: u32,
    /// The colour of the - beads. Default blue, 0x0000FFFF.
    pub minus_colour: u32,
    /// The samples along each side of a PNG's pixel: positive. 1 gives hard edges. Default 4.
    pub anti_aliasing: u32,
}

pub(crate) unsafe fn piling_options(
    options: *const raag_piling_options_t,
    names: &[&str],
) -> Result<PilingOptions> {
    let given = borrow(options, "options")?;
    let mut options = PilingOptions::default();
    options.scale = given.scale;
    options.plus_colour = given.plus_colour.to_be_bytes();
    options.zero_colour = given.zero_colour.to_be_bytes();
    options.minus_colour = given.minus_colour.to_be_bytes();
    options.anti_aliasing = given.anti_aliasing;
    options.names = owned(names)?;
    Ok(options)
}

/// Copies names that no limit has been applied to yet.
fn owned(names: &[&str]) -> Result<Vec<String>> {
    let mut copies = reserved(names.len())?;
    for name in names {
        let mut copy = String::new();
        copy.try_reserve_exact(name.len()).map_err(raag_core::Error::from)?;
        copies.push(copy + name);
    }
    Ok(copies)
}

/// Sets the options to the defaults, which are the paper's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_piling_options_default(
    options: *mut raag_piling_options_t,
) -> raag_status_t {
    guard(|| {
        let default = PilingOptions::default();
        Out::new(options, "options")?.set(raag_piling_options_t {
            scale: default.scale,
            plus_colour: u32::from_be_bytes(default.plus_colour),
            zero_colour: u32::from_be_bytes(default.zero_colour),
            minus_colour: u32::from_be_bytes(default.minus_colour),
            anti_aliasing: default.anti_aliasing,
        })
    })
}

/// As a relation: join the generators that do not commute, as the paper and Sage do.
pub const RAAG_NONCOMMUTING: i32 = 0;

/// As a relation: join the generators that commute, as most other authors do.
pub const RAAG_COMMUTING: i32 = 1;

pub(crate) fn relation_of(relation: i32) -> Result<Relation> {
    match relation {
        RAAG_NONCOMMUTING => Ok(Relation::Noncommuting),
        RAAG_COMMUTING => Ok(Relation::Commuting),
        _ => Err(Failure::new(
            RAAG_BAD_OPTION,
            format_args!("relation must be RAAG_NONCOMMUTING or RAAG_COMMUTING, not {relation}"),
        )),
    }
}

pub(crate) fn graph_options(relation: i32, names: &[&str]) -> Result<GraphOptions> {
    let mut options = GraphOptions::default();
    options.relation = relation_of(relation)?;
    options.names = owned(names)?;
    Ok(options)
}

/// As a picture's format: SVG text.
pub const RAAG_SVG: i32 = 0;

/// As a picture's format: a PNG file, for a piling. It shows no names.
pub const RAAG_PNG: i32 = 1;

/// As a picture's format: Graphviz's DOT language, for a graph or a complex.
pub const RAAG_DOT: i32 = 2;

/// As a picture's format: a tikzpicture for LaTeX.
pub const RAAG_TIKZ: i32 = 3;

fn bad_format(wanted: &str, format: i32) -> Failure {
    Failure::new(RAAG_BAD_OPTION, format_args!("format must be {wanted}, not {format}"))
}

/// Draws a piling as RAAG_SVG, RAAG_TIKZ or RAAG_PNG, as a list of one string of bytes. Except in a
/// PNG, each column stands above its generator's name. The list of names holds one for each
/// generator, of any text up to 256 characters, or is empty for a1, a2, ...
///
/// The limits keep a picture's memory small; a failed allocation is not caught while it is drawn.
///
/// Cost: linear in the beads; for a PNG, in the pixels times the square of the anti-aliasing.
/// Errors: RAAG_BAD_OPTION, RAAG_BAD_OFFSETS, RAAG_BAD_TEXT; RAAG_PAST_LIMIT, with the picture's
/// size in its message, past 1000 generators or 100000 beads, and past
/// - for SVG, 10^8 pixels on a side;
/// - for TikZ, 16000 points on a side, at four pixels to a point;
/// - for PNG, 32767 pixels on a side, 2^26 pixels or 2^30 samples.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_draw_piling(
    piling: *const raag_piling_t,
    format: i32,
    options: *const raag_piling_options_t,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        let (piling, options) = (&borrow(piling, "piling")?.0, piling_options(options, &names)?);
        out.give(match format {
            RAAG_SVG => raag_list_t::bytes(piling.to_svg(&options)?),
            RAAG_TIKZ => raag_list_t::bytes(piling.to_tikz(&options)?),
            RAAG_PNG => raag_list_t::bytes(piling.to_png(&options)?),
            _ => return Err(bad_format("RAAG_SVG, RAAG_PNG or RAAG_TIKZ", format)),
        })
    })
}

/// As raag_draw_piling, for a bare list of columns, which need not be a piling of any group.
/// Further errors: RAAG_BAD_COLUMNS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_draw_columns(
    beads: *const i8,
    beads_len: size_t,
    offsets: *const size_t,
    offsets_len: size_t,
    format: i32,
    options: *const raag_piling_options_t,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        let columns = columns(beads, beads_len, offsets, offsets_len)?;
        let options = piling_options(options, &names)?;
        out.give(match format {
            RAAG_SVG => raag_list_t::bytes(draw::piling_svg(&columns, &options)?),
            RAAG_TIKZ => raag_list_t::bytes(draw::piling_tikz(&columns, &options)?),
            RAAG_PNG => raag_list_t::bytes(draw::piling_png(&columns, &options)?),
            _ => return Err(bad_format("RAAG_SVG, RAAG_PNG or RAAG_TIKZ", format)),
        })
    })
}

/// Draws the group's graph as RAAG_SVG, RAAG_TIKZ or RAAG_DOT, as a list of one string of bytes. A
/// caption says which pairs it joins: relation is RAAG_NONCOMMUTING or RAAG_COMMUTING. The names are
/// as for raag_draw_piling. In DOT, node g is generator g.
///
/// Cost: about linear in the generators and the pairs drawn.
/// Errors: RAAG_BAD_OPTION, RAAG_BAD_OFFSETS, RAAG_BAD_TEXT; RAAG_PAST_LIMIT past 1000 generators
/// or 100000 pairs, and for TikZ past 16000 points on a side.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_draw_graph(
    group: *const raag_t,
    format: i32,
    relation: i32,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let out = Out::new(out, "out")?;
        let names = name_list(names, names_len, name_offsets, name_offsets_len)?;
        let (group, options) = (&borrow(group, "group")?.0, graph_options(relation, &names)?);
        out.give(raag_list_t::bytes(match format {
            RAAG_SVG => draw::graph_svg(group, &options)?,
            RAAG_TIKZ => draw::graph_tikz(group, &options)?,
            RAAG_DOT => draw::graph_dot(group, &options)?,
            _ => return Err(bad_format("RAAG_SVG, RAAG_DOT or RAAG_TIKZ", format)),
        }))
    })
}

/// The edges of a subgroup's complex as RAAG_SVG, RAAG_DOT or RAAG_TIKZ, as a list of one string of
/// bytes. The names are as for raag_draw_piling. Errors: RAAG_PAST_LIMIT past 2000 edges.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_draw_subgroup(
    subgroup: *const raag_subgroup_t,
    format: i32,
    names: *const c_char,
    names_len: size_t,
    name_offsets: *const size_t,
    name_offsets_len: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (subgroup, out) = (&borrow(subgroup, "subgroup")?.0, Out::new(out, "out")?);
        let names = owned(&name_list(names, names_len, name_offsets, name_offsets_len)?)?;
        out.give(raag_list_t::bytes(match format {
            RAAG_SVG => subgroup.to_svg(&names)?,
            RAAG_DOT => subgroup.to_dot(&names)?,
            RAAG_TIKZ => subgroup.to_tikz(&names)?,
            _ => return Err(bad_format("RAAG_SVG, RAAG_DOT or RAAG_TIKZ", format)),
        }))
    })
}
