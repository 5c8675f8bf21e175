//! Status codes, each thread's last error, and the one panic boundary.

use std::cell::RefCell;
use std::ffi::{CStr, c_char, c_int};
use std::fmt::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use raag_core::{Error, draw, text};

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
    /// A pair is outside the rank, or says that a generator does not commute with itself.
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
    /// Two pilings belong to different groups.
    RAAG_GROUP_MISMATCH = 12,
    /// A text is not UTF-8, or cannot be read as a word, names, pairs or a presentation.
    RAAG_BAD_TEXT = 13,
    /// An option of a picture is out of range.
    RAAG_BAD_OPTION = 14,
    /// A fault in the library itself, which was caught. Please report it.
    RAAG_INTERNAL_ERROR = 15,
}

pub(crate) use raag_status_t::*;

/// cbindgen:ignore
const MESSAGES: [(raag_status_t, &CStr); 16] = [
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
    (RAAG_GROUP_MISMATCH, c"the pilings belong to different groups"),
    (RAAG_BAD_TEXT, c"the text cannot be read"),
    (RAAG_BAD_OPTION, c"an option of the picture is out of range"),
    (RAAG_INTERNAL_ERROR, c"internal error"),
];

/// What a status means in general: a static, NUL-terminated string, for any number.
#[unsafe(no_mangle)]
pub extern "C" fn raag_status_message(status: c_int) -> *const c_char {
    let known = MESSAGES.iter().find(|(known, _)| *known as c_int == status);
    known.map_or(c"unknown status", |(_, message)| message).as_ptr()
}

/// This thread's last failure, such as "letter 7 at index 2 of w1 is outside a group of rank 4",
/// as NUL-terminated UTF-8. Never NULL; valid until this thread's next call into the library.
#[unsafe(no_mangle)]
pub extern "C" fn raag_last_error() -> *const c_char {
    LAST_ERROR.with_borrow(|message| message.bytes.as_ptr().cast())
}

/// A C string of fixed capacity. It neither allocates nor has a destructor, so an error can be
/// reported when memory is out and while a thread exits.
struct Message {
    bytes: [u8; 1024],
    len: usize,
}

impl Message {
    fn set(&mut self, text: fmt::Arguments<'_>) {
        self.len = 0;
        let end: &[u8] = if self.write_fmt(text).is_ok() { b"\0" } else { b"...\0" };
        self.bytes[self.len..][..end.len()].copy_from_slice(end);
    }
}

impl Write for Message {
    /// Fails when the next character would leave no room for "...\0".
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars().map(|c| if c == '\0' { char::REPLACEMENT_CHARACTER } else { c }) {
            if self.len + c.len_utf8() + 4 > self.bytes.len() {
                return Err(fmt::Error);
            }
            self.len += c.encode_utf8(&mut self.bytes[self.len..]).len();
        }
        Ok(())
    }
}

thread_local! {
    static LAST_ERROR: RefCell<Message> =
        const { RefCell::new(Message { bytes: [0; 1024], len: 0 }) };
}

/// A failure whose message is already this thread's last error.
pub(crate) struct Failure(raag_status_t);

pub(crate) type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    #[cold]
    pub(crate) fn new(status: raag_status_t, message: fmt::Arguments<'_>) -> Self {
        LAST_ERROR.with_borrow_mut(|last| last.set(message));
        Self(status)
    }
}

impl From<Error> for Failure {
    #[cold]
    fn from(error: Error) -> Self {
        let status = match error {
            Error::OutOfMemory => RAAG_OUT_OF_MEMORY,
            Error::RankLimit { .. }
            | Error::LengthLimit { .. }
            | Error::AnswerLimit { .. }
            | Error::GrowthLimit { .. } => RAAG_PAST_LIMIT,
            Error::Letter { .. } | Error::Generator { .. } => RAAG_BAD_LETTER,
            Error::Pair { .. } | Error::SelfPair { .. } => RAAG_BAD_PAIR,
            Error::Offset { .. } => RAAG_BAD_OFFSETS,
            Error::ColumnCount { .. } | Error::Bead { .. } | Error::NoPiling { .. } => {
                RAAG_BAD_COLUMNS
            }
            Error::Split { .. } => RAAG_SPLIT,
            Error::NotCyclicallyReduced { .. } => RAAG_NOT_CYCLICALLY_REDUCED,
            Error::Apex { .. } => RAAG_BAD_APEX,
            Error::GroupMismatch => RAAG_GROUP_MISMATCH,
            _ => RAAG_INTERNAL_ERROR,
        };
        Self::new(status, format_args!("{error}"))
    }
}

impl From<text::Error> for Failure {
    #[cold]
    fn from(error: text::Error) -> Self {
        let status = match error.kind() {
            text::ErrorKind::OutOfMemory => RAAG_OUT_OF_MEMORY,
            text::ErrorKind::Limit => RAAG_PAST_LIMIT,
            _ => RAAG_BAD_TEXT,
        };
        Self::new(status, format_args!("{error}"))
    }
}

impl From<draw::Error> for Failure {
    #[cold]
    fn from(error: draw::Error) -> Self {
        let status = match error {
            draw::Error::OutOfMemory => RAAG_OUT_OF_MEMORY,
            draw::Error::TooLarge { .. } => RAAG_PAST_LIMIT,
            draw::Error::Bead { .. } => RAAG_BAD_COLUMNS,
            _ => RAAG_BAD_OPTION,
        };
        Self::new(status, format_args!("{error}"))
    }
}

/// Runs the body of an exported function, and turns a failure or a panic into a status.
#[inline(always)]
pub(crate) fn guard(body: impl FnOnce() -> Result<()>) -> raag_status_t {
    // The library carries its own copy of std, so this hook is not a Rust host's.
    static SILENCE: Once = Once::new();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        SILENCE.call_once(|| panic::set_hook(Box::new(|_| {})));
        body()
    }));
    match outcome {
        Ok(Ok(())) => RAAG_OK,
        Ok(Err(Failure(status))) => status,
        Err(payload) => {
            let cause = (payload.downcast_ref::<&str>().copied())
                .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
                .unwrap_or("a panic");
            Failure::new(RAAG_INTERNAL_ERROR, format_args!("internal error in raag: {cause}")).0
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_message_is_cut_between_characters() {
        Failure::new(RAAG_BAD_TEXT, format_args!("x\0{}", "é".repeat(1000)));
        // SAFETY: the message ends in NUL.
        let message = unsafe { CStr::from_ptr(raag_last_error()) };
        assert_eq!(message.to_str().unwrap(), format!("x\u{FFFD}{}...", "é".repeat(508)));
    }
}
