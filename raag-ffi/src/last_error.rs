//! Each thread's last error: its message and its place.

use std::cell::RefCell;
use std::fmt::{self, Write};

use libc::{c_char, ptrdiff_t};

/// This thread's last failure, such as "letter 7 at index 2 of w1 is outside a group of rank 4",
/// as NUL-terminated UTF-8. Never NULL; valid until this thread's next call into the library.
#[unsafe(no_mangle)]
pub extern "C" fn raag_last_error() -> *const c_char {
    LAST_ERROR.with_borrow(|last| last.message.as_ptr())
}

/// As raag_last_error, but with indices counted from 1, for a host whose lists start there.
#[unsafe(no_mangle)]
pub extern "C" fn raag_last_error_from_one() -> *const c_char {
    LAST_ERROR.with_borrow(|last| {
        if last.from_one.len == 0 { last.message.as_ptr() } else { last.from_one.as_ptr() }
    })
}

/// Where this thread's last failure lies, counted from 0: the index of the letter in its word, of
/// the pair, of the offset, of the bead in its column, or of the byte in its text. -1 if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn raag_last_error_index() -> ptrdiff_t {
    LAST_ERROR.with_borrow(|last| or_minus_one(last.position.index))
}

/// Which item of a list holds this thread's last failure, counted from 0: the word of a batch, the
/// column, or the name that is not UTF-8. -1 if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn raag_last_error_item() -> ptrdiff_t {
    LAST_ERROR.with_borrow(|last| or_minus_one(last.position.item))
}

fn or_minus_one(index: Option<usize>) -> ptrdiff_t {
    index.map_or(-1, |index| index as ptrdiff_t)
}

/// The place of a failure in the caller's input.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    pub item: Option<usize>,
    pub index: Option<usize>,
}

struct LastError {
    message: Message,
    /// Empty if it would be the same as `message`.
    from_one: Message,
    position: Position,
}

thread_local! {
    static LAST_ERROR: RefCell<LastError> = const {
        let position = Position { item: None, index: None };
        RefCell::new(LastError { message: Message::EMPTY, from_one: Message::EMPTY, position })
    };
}

/// Replaces this thread's last error. `from_one` is its message with indices counted from 1.
pub(crate) fn set(
    position: Position,
    message: fmt::Arguments<'_>,
    from_one: Option<fmt::Arguments<'_>>,
) {
    LAST_ERROR.with_borrow_mut(|last| {
        last.message.set(message);
        last.from_one.set(from_one.unwrap_or(format_args!("")));
        last.position = position;
    });
}

/// A C string of fixed capacity. It neither allocates nor has a destructor, so an error can be
/// reported when memory is out and while a thread exits.
pub(crate) struct Message {
    bytes: [u8; 1024],
    len: usize,
}

impl Message {
    pub(crate) const EMPTY: Self = Self { bytes: [0; 1024], len: 0 };

    pub(crate) fn set(&mut self, text: fmt::Arguments<'_>) {
        self.len = 0;
        let end: &[u8] = if self.write_fmt(text).is_ok() { b"\0" } else { b"...\0" };
        self.bytes[self.len..][..end.len()].copy_from_slice(end);
    }

    pub(crate) fn as_str(&self) -> &str {
        std::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }

    fn as_ptr(&self) -> *const c_char {
        self.bytes.as_ptr().cast()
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_message_is_cut_between_characters() {
        set(Position::default(), format_args!("x\0{}", "é".repeat(1000)), None);
        // SAFETY: the message ends in NUL.
        let message = unsafe { std::ffi::CStr::from_ptr(raag_last_error()) };
        assert_eq!(message.to_str().unwrap(), format!("x\u{FFFD}{}...", "é".repeat(508)));
    }
}
