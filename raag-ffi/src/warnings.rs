//! The warnings that come with a text that may have been meant in another way.

use libc::{c_char, ptrdiff_t, size_t};
use raag_core::text::{Warning, WarningKind};

use crate::pointers::*;
use crate::status::*;

/// A graph also fits another format, as another group. Give the format.
pub const RAAG_WARNING_OTHER_FORMAT: i32 = 1;
/// It is unclear whether a table has a header, or which columns hold the ends of its edges.
pub const RAAG_WARNING_HEADER: i32 = 2;
/// An edge list skips some numbers, and each became a generator. Give the names.
pub const RAAG_WARNING_GAPS: i32 = 3;
/// Numbers were counted from 1, but the generators' names count from 0. Give the first vertex.
pub const RAAG_WARNING_FIRST_VERTEX: i32 = 4;
/// A graph has a loop, a vertex that is listed twice, a name among numbers, or maybe tuples as vertices.
pub const RAAG_WARNING_ODD_GRAPH: i32 = 5;
/// Each name stands beside its capital, which may be meant as its inverse.
pub const RAAG_WARNING_CAPITALS: i32 = 6;
/// A bare text was read as generators, but may be the name of a group.
pub const RAAG_WARNING_BARE_NAME: i32 = 7;
/// Two words in brackets were read as a list, but may be a commutator.
pub const RAAG_WARNING_COMMUTATOR: i32 = 8;
/// A word has a tab in it, which may part the columns of a table.
pub const RAAG_WARNING_TAB: i32 = 9;
/// Permutations fit both as cycles and as lists of images.
pub const RAAG_WARNING_CYCLES: i32 = 10;

/// cbindgen:ignore
const _: () = {
    assert!(RAAG_WARNING_OTHER_FORMAT == WarningKind::OtherFormat as i32);
    assert!(RAAG_WARNING_HEADER == WarningKind::Header as i32);
    assert!(RAAG_WARNING_GAPS == WarningKind::Gaps as i32);
    assert!(RAAG_WARNING_FIRST_VERTEX == WarningKind::FirstVertex as i32);
    assert!(RAAG_WARNING_ODD_GRAPH == WarningKind::OddGraph as i32);
    assert!(RAAG_WARNING_CAPITALS == WarningKind::Capitals as i32);
    assert!(RAAG_WARNING_BARE_NAME == WarningKind::BareName as i32);
    assert!(RAAG_WARNING_COMMUTATOR == WarningKind::Commutator as i32);
    assert!(RAAG_WARNING_TAB == WarningKind::Tab as i32);
    assert!(RAAG_WARNING_CYCLES == WarningKind::Cycles as i32);
};

/// The ways in which an input may have been meant otherwise, often none. Show each to the user.
/// It is immutable. Free it with raag_warnings_free.
pub struct raag_warnings_t(pub(crate) Vec<Warning>);

/// The number of warnings. Cost: constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_warnings_count(
    warnings: *const raag_warnings_t,
    count: *mut size_t,
) -> raag_status_t {
    guard(|| Out::new(count, "count")?.set(borrow(warnings, "warnings")?.0.len()))
}

/// The warning with this index, counted from 0. *kind is one of RAAG_WARNING_*, to which a later
/// release may add. *offset is the byte of the text that it is about, from 0, or -1 if it is about no
/// text. out gets one line for the user, which starts with the place; 1024 bytes are usually enough.
///
/// Cost: constant. Errors: RAAG_BAD_COUNT if there are not so many warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_warning(
    warnings: *const raag_warnings_t,
    index: size_t,
    kind: *mut i32,
    offset: *mut ptrdiff_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let (kind, offset) = (Out::new(kind, "kind")?, Out::new(offset, "offset")?);
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        let all = &borrow(warnings, "warnings")?.0;
        let warning = all.get(index).ok_or_else(|| {
            let count = all.len();
            Failure::new(RAAG_BAD_COUNT, format_args!("index {index} is past the {count} warnings"))
        })?;
        out.write(warning.to_string().as_bytes())?;
        kind.set(warning.kind() as i32)?;
        offset.set(warning.offset().map_or(-1, |offset| offset as ptrdiff_t))
    })
}

/// Frees warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_warnings_free(warnings: *mut raag_warnings_t) {
    free(warnings);
}
