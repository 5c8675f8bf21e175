//! Why a text could not be read, and where.

use std::borrow::Cow;
use std::collections::TryReserveError;
use std::fmt::{self, Write};

use super::{MAX_NESTING, offset_in};

pub(super) type Result<T> = std::result::Result<T, Error>;

/// The kinds of [`Error`].
///
/// ```
/// use raag_core::text::{ErrorKind, Names};
///
/// let names = Names::parse("a")?;
/// assert_eq!(names.parse_word("a^").unwrap_err().kind(), ErrorKind::Syntax);
/// assert_eq!(names.parse_word("a^1000000000000").unwrap_err().kind(), ErrorKind::Limit);
/// # Ok::<(), raag_core::text::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is malformed or ambiguous, or speaks of something that the group lacks.
    Syntax,
    /// The text is past a limit on rank, length or nesting.
    Limit,
    /// An allocation failed. The call may be tried again.
    OutOfMemory,
}

/// Why a text could not be read. It displays as the place, then the cause.
///
/// ```
/// let error = raag_core::text::Names::parse("a, b, c")?.parse_word("a*d").unwrap_err();
/// assert_eq!(error.offset(), Some(2));
/// assert_eq!(error.message(), "`d` is no generator; the generators are a, b, c");
/// assert_eq!(error.to_string(), format!("column 3: {}", error.message()));
/// # Ok::<(), raag_core::text::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: Cow<'static, str>,
    location: Option<Location>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Location {
    offset: usize,
    line: usize,
    column: usize,
}

impl Error {
    /// The kind of fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause without the place: one line, which quotes at most a short piece of the text.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The byte offset of the fault in the text, on a character boundary or at the end.
    /// There is none when memory ran out, or when names came as a list rather than as a text.
    pub fn offset(&self) -> Option<usize> {
        self.location.map(|location| location.offset)
    }

    pub(super) fn new(kind: ErrorKind, message: impl Into<Cow<'static, str>>) -> Self {
        Self { kind, message: message.into(), location: None }
    }

    pub(super) fn syntax(message: impl Into<Cow<'static, str>>) -> Self {
        Self::new(ErrorKind::Syntax, message)
    }

    pub(super) fn out_of_memory() -> Self {
        Self::new(ErrorKind::OutOfMemory, "out of memory")
    }

    pub(super) fn nesting() -> Self {
        Self::new(ErrorKind::Limit, format!("brackets are nested past the limit of {MAX_NESTING}"))
    }

    /// The error for `part`, which must be a slice of `text`.
    #[cold]
    pub(super) fn about(text: &str, part: &str, message: impl Into<Cow<'static, str>>) -> Self {
        Self::syntax(message).at(text, offset_in(text, part))
    }

    /// The same fault in `text`, after it was found in `part`, which must be a slice of it.
    #[cold]
    pub(super) fn widened(self, text: &str, part: &str) -> Self {
        let offset = offset_in(text, part) + self.offset().unwrap_or(0);
        self.at(text, offset)
    }

    /// The line of the fault, from 1, or 0 if it has no place.
    pub(super) fn line(&self) -> usize {
        self.location.map_or(0, |location| location.line)
    }

    /// Places the fault, in time linear in the offset.
    #[cold]
    pub(super) fn at(mut self, text: &str, offset: usize) -> Self {
        if self.kind != ErrorKind::OutOfMemory {
            let before = &text[..offset];
            let line = 1 + before.bytes().filter(|&byte| byte == b'\n').count();
            let column = 1 + before.chars().rev().take_while(|&c| c != '\n').count();
            self.location = Some(Location { offset, line, column });
        }
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.location {
            Some(Location { line: 1, column, .. }) => write!(f, "column {column}: ")?,
            Some(Location { line, column, .. }) => write!(f, "line {line}, column {column}: ")?,
            None => {}
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::out_of_memory()
    }
}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        use crate::Error::{AnswerLimit, OutOfMemory, RankLimit};
        match error {
            OutOfMemory => Self::out_of_memory(),
            RankLimit { .. } | AnswerLimit { .. } => Self::new(ErrorKind::Limit, error.to_string()),
            _ => Self::syntax(error.to_string()),
        }
    }
}

/// A piece of the user's text, made fit for a message: short, and free of control characters.
pub(super) struct Excerpt<'a>(pub &'a str);

impl Excerpt<'_> {
    pub const MAX_CHARS: usize = 60;
}

impl fmt::Display for Excerpt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut chars = self.0.chars();
        for c in chars.by_ref().take(Self::MAX_CHARS) {
            match c {
                _ if c.is_whitespace() => f.write_char(' ')?,
                _ if c.is_control() => write!(f, "{}", c.escape_unicode())?,
                _ => f.write_char(c)?,
            }
        }
        if chars.next().is_some() { f.write_str("...") } else { Ok(()) }
    }
}
