//! Status codes, the status of each of the core's errors, and the one panic boundary.

use std::any::Any;
use std::ffi::CStr;
use std::fmt::{self, Display};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::{Mutex, Once};

use libc::{c_char, c_int};
use raag_core::{Error, Place, draw, text};

use crate::last_error::{self, Message, Position};

/// How a call ended. The numbers never change; a later release may add some.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum raag_status_t {
    /// The call gave its answer.
    RAAG_OK = 0,
    /// A buffer is too small. The lengths needed are set.
    RAAG_BUFFER_TOO_SMALL = 1,
    /// A pointer is NULL where it may not be, or is not aligned for its type.
    RAAG_BAD_POINTER = 2,
    /// An allocation failed. Nothing is lost, and the call may be tried again.
    RAAG_OUT_OF_MEMORY = 3,
    /// An input or the answer is past a stated limit. More memory would not help.
    RAAG_PAST_LIMIT = 4,
    /// A letter or generator is 0 or outside the group's rank.
    RAAG_BAD_LETTER = 5,
    /// A pair is outside the rank, or says that a generator does not commute with itself; or a
    /// relator neither says that two generators commute nor gives an order.
    RAAG_BAD_PAIR = 6,
    /// The offsets of a list fall, or point past its array.
    RAAG_BAD_OFFSETS = 7,
    /// The columns hold a bead other than 1, -1 or 0, or are no piling of the group.
    RAAG_BAD_COLUMNS = 8,
    /// The piling has more than one factor.
    RAAG_SPLIT = 9,
    /// The piling is not cyclically reduced.
    RAAG_NOT_CYCLICALLY_REDUCED = 10,
    /// The apex is not in the piling's support.
    RAAG_BAD_APEX = 11,
    /// Two pilings, maps or subgroups belong to groups that do not fit.
    RAAG_GROUP_MISMATCH = 12,
    /// A text is not UTF-8, or cannot be read as a word, names, pairs or a presentation.
    RAAG_BAD_TEXT = 13,
    /// An option of a picture is out of range.
    RAAG_BAD_OPTION = 14,
    /// A fault in the library itself, which was caught. Please report it.
    RAAG_INTERNAL_ERROR = 15,
    /// Work that may not end has passed its limit on steps. A higher limit may give an answer.
    RAAG_WORK_LIMIT = 16,
    /// Two tuples differ in length, or there is not one image or order for each generator.
    RAAG_BAD_COUNT = 17,
    /// The images break a relation, or are no permutations.
    RAAG_BAD_IMAGES = 18,
    /// A negative power was asked of a map that has no inverse.
    RAAG_NOT_BIJECTIVE = 19,
    /// The check of raag_set_interrupt_check said to stop. Nothing is lost.
    RAAG_INTERRUPTED = 20,
    /// A stored map or subgroup is damaged, or from a later release.
    RAAG_BAD_STORED = 21,
    /// An order is 1 or negative, or its generator has another one already.
    RAAG_BAD_ORDER = 22,
    /// The function is only for groups whose generators all have infinite order.
    RAAG_FINITE_ORDER = 23,
    /// The group has a twist, so only its untwisted automorphisms can be asked about.
    RAAG_TWIST = 24,
    /// The map does not take each generator to a letter, up to one conjugation.
    RAAG_NO_LETTER_MAP = 25,
}

pub(crate) use raag_status_t::*;

/// cbindgen:ignore
const MESSAGES: [(raag_status_t, &CStr); 26] = [
    (RAAG_OK, c"success"),
    (RAAG_BUFFER_TOO_SMALL, c"a buffer is too small"),
    (RAAG_BAD_POINTER, c"a pointer is NULL or misaligned"),
    (RAAG_OUT_OF_MEMORY, c"out of memory"),
    (RAAG_PAST_LIMIT, c"an input or the answer is past a limit"),
    (RAAG_BAD_LETTER, c"a letter is outside the group"),
    (RAAG_BAD_PAIR, c"a pair of generators is not valid"),
    (RAAG_BAD_OFFSETS, c"the offsets of a list are not valid"),
    (RAAG_BAD_COLUMNS, c"the columns are no piling"),
    (RAAG_SPLIT, c"the piling is split"),
    (RAAG_NOT_CYCLICALLY_REDUCED, c"the piling is not cyclically reduced"),
    (RAAG_BAD_APEX, c"the apex is not in the piling's support"),
    (RAAG_GROUP_MISMATCH, c"the arguments belong to different groups"),
    (RAAG_BAD_TEXT, c"the text cannot be read"),
    (RAAG_BAD_OPTION, c"an option of the picture is out of range"),
    (RAAG_INTERNAL_ERROR, c"internal error"),
    (RAAG_WORK_LIMIT, c"the limit on work was reached"),
    (RAAG_BAD_COUNT, c"a list has the wrong number of words"),
    (RAAG_BAD_IMAGES, c"the images give no homomorphism"),
    (RAAG_NOT_BIJECTIVE, c"the map has no inverse"),
    (RAAG_INTERRUPTED, c"interrupted"),
    (RAAG_BAD_STORED, c"what was stored is damaged, or from a later release"),
    (RAAG_BAD_ORDER, c"an order is not valid"),
    (RAAG_FINITE_ORDER, c"the operation needs every generator to have infinite order"),
    (RAAG_TWIST, c"the group has a twist"),
    (RAAG_NO_LETTER_MAP, c"the map does not take the generators to letters"),
];

/// What a status means in general: a static, NUL-terminated string, for any number.
#[unsafe(no_mangle)]
pub extern "C" fn raag_status_message(status: c_int) -> *const c_char {
    let known = MESSAGES.iter().find(|(known, _)| *known as c_int == status);
    known.map_or(c"unknown status", |(_, message)| message).as_ptr()
}

/// A failure whose message is already this thread's last error.
pub(crate) struct Failure(raag_status_t);

pub(crate) type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    /// A failure at no place in particular.
    #[cold]
    pub(crate) fn new(status: raag_status_t, message: fmt::Arguments<'_>) -> Self {
        last_error::set(Position::default(), message, None);
        Self(status)
    }

    /// A failure whose message is `before`, the index of the position, and `after`.
    #[cold]
    pub(crate) fn at_index(
        status: raag_status_t,
        before: fmt::Arguments<'_>,
        (item, index): (Option<usize>, usize),
        after: fmt::Arguments<'_>,
    ) -> Self {
        last_error::set(
            Position { item, index: Some(index) },
            format_args!("{before} at index {index} {after}"),
            Some(format_args!("{before} at index {} {after}", index + 1)),
        );
        Self(status)
    }

    /// A failure of the core. `shift` adds 1 to each index of an error, and returns the old ones.
    fn of<E: Display + Clone>(
        status: raag_status_t,
        error: &E,
        shift: impl FnOnce(&mut E) -> Position,
    ) -> Self {
        let mut from_one = error.clone();
        let position = shift(&mut from_one);
        last_error::set(position, format_args!("{error}"), Some(format_args!("{from_one}")));
        Self(status)
    }
}

/// Adds 1 to an index, and returns what it was.
fn count_from_one(index: &mut usize) -> Option<usize> {
    Some(std::mem::replace(index, *index + 1))
}

impl From<Error> for Failure {
    #[cold]
    fn from(error: Error) -> Self {
        let status = match error {
            Error::OutOfMemory => RAAG_OUT_OF_MEMORY,
            Error::RankLimit { .. }
            | Error::LengthLimit { .. }
            | Error::AnswerLimit { .. }
            | Error::RandomLimit { .. }
            | Error::AutomorphismLimit { .. }
            | Error::NoElement { .. }
            | Error::IndexLimit
            | Error::OrbitLimit { .. }
            | Error::GrowthLimit { .. } => RAAG_PAST_LIMIT,
            Error::Letter { .. } | Error::Generator { .. } => RAAG_BAD_LETTER,
            Error::Pair { .. } | Error::SelfPair { .. } | Error::Relator { .. } => RAAG_BAD_PAIR,
            Error::Offset { .. } => RAAG_BAD_OFFSETS,
            Error::ColumnCount { .. } | Error::Bead { .. } | Error::NoPiling { .. } => {
                RAAG_BAD_COLUMNS
            }
            Error::Split { .. } => RAAG_SPLIT,
            Error::NotCyclicallyReduced { .. } => RAAG_NOT_CYCLICALLY_REDUCED,
            Error::Apex { .. } => RAAG_BAD_APEX,
            Error::GroupMismatch | Error::Mismatch { .. } => RAAG_GROUP_MISMATCH,
            Error::FoldingLimit { .. } | Error::SearchLimit { .. } => RAAG_WORK_LIMIT,
            Error::TupleLengths { .. } | Error::ImageCount { .. } | Error::OrderCount { .. } => {
                RAAG_BAD_COUNT
            }
            Error::Relation { .. } | Error::ImageOrder { .. } | Error::Permutation { .. } => {
                RAAG_BAD_IMAGES
            }
            Error::Order { .. } | Error::OrderClash { .. } => RAAG_BAD_ORDER,
            Error::FiniteOrder { .. } => RAAG_FINITE_ORDER,
            Error::Twist { .. } => RAAG_TWIST,
            Error::NoLetterMap { .. } => RAAG_NO_LETTER_MAP,
            Error::Interrupted => RAAG_INTERRUPTED,
            Error::Stored { .. } => RAAG_BAD_STORED,
            Error::NotBijective => RAAG_NOT_BIJECTIVE,
            _ => RAAG_INTERNAL_ERROR,
        };
        let item = |place: &mut Place| match place {
            Place::Batch(item) | Place::Item(item, _) => count_from_one(item),
            _ => None,
        };
        Self::of(status, &error, |error| match error {
            Error::Letter { index, place, .. } => {
                Position { item: item(place), index: count_from_one(index) }
            }
            Error::LengthLimit { place, .. } => Position { item: item(place), index: None },
            Error::Pair { index, .. }
            | Error::SelfPair { index, .. }
            | Error::Relator { index, .. }
            | Error::Offset { index, .. } => Position { item: None, index: count_from_one(index) },
            Error::Bead { index, column, .. } | Error::NoPiling { index, column, .. } => {
                Position { item: Some(*column - 1), index: count_from_one(index) }
            }
            _ => Position::default(),
        })
    }
}

impl From<text::Error> for Failure {
    #[cold]
    fn from(error: text::Error) -> Self {
        let status = match error.kind() {
            text::ErrorKind::OutOfMemory => RAAG_OUT_OF_MEMORY,
            text::ErrorKind::Limit => RAAG_PAST_LIMIT,
            text::ErrorKind::Syntax => RAAG_BAD_TEXT,
            _ => RAAG_INTERNAL_ERROR,
        };
        // Lines and columns count from 1 in either message.
        last_error::set(
            Position { item: None, index: error.offset() },
            format_args!("{error}"),
            None,
        );
        Self(status)
    }
}

impl From<draw::Error> for Failure {
    #[cold]
    fn from(error: draw::Error) -> Self {
        let status = match error {
            draw::Error::OutOfMemory => RAAG_OUT_OF_MEMORY,
            draw::Error::TooLarge { .. } => RAAG_PAST_LIMIT,
            draw::Error::Bead { .. } => RAAG_BAD_COLUMNS,
            draw::Error::BadOption { .. } => RAAG_BAD_OPTION,
            _ => RAAG_INTERNAL_ERROR,
        };
        Self::of(status, &error, |error| match error {
            draw::Error::Bead { index, column, .. } => {
                Position { item: Some(*column - 1), index: count_from_one(index) }
            }
            _ => Position::default(),
        })
    }
}

/// Runs the body of an exported function, and turns a failure or a panic into a status.
#[inline(always)]
pub(crate) fn guard(body: impl FnOnce() -> Result<()>) -> raag_status_t {
    // The library carries its own copy of std, so this hook is not a Rust host's.
    static HOOK: Once = Once::new();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        HOOK.call_once(|| panic::set_hook(Box::new(note_source)));
        body()
    }));
    match outcome {
        Ok(Ok(())) => RAAG_OK,
        Ok(Err(Failure(status))) => status,
        Err(payload) => internal_error(&*payload).0,
    }
}

/// The file and line of the latest panic. Threads share it, because a worker's panic is caught by
/// the thread that started the worker.
static PANIC_SOURCE: Mutex<Message> = Mutex::new(Message::EMPTY);

fn note_source(panic: &PanicHookInfo<'_>) {
    if let (Ok(mut source), Some(location)) = (PANIC_SOURCE.try_lock(), panic.location()) {
        source.set(format_args!(" (at {}:{})", location.file(), location.line()));
    }
}

#[cold]
fn internal_error(payload: &(dyn Any + Send)) -> Failure {
    let cause = (payload.downcast_ref::<&str>().copied())
        .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
        .unwrap_or("a panic");
    let source = PANIC_SOURCE.try_lock();
    let source = source.as_ref().map_or("", |source| source.as_str());
    Failure::new(RAAG_INTERNAL_ERROR, format_args!("internal error in raag: {cause}{source}"))
}
