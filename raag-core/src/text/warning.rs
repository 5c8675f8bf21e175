//! A text that was read, but that may have been meant in another way.

use std::borrow::Cow;
use std::fmt;

use super::{Error, offset_in};

/// The kinds of [`Warning`]. Each has a number, which `as i32` gives and which never changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The graph also fits another format, as another group.
    OtherFormat = 1,
    /// It is unclear whether a table has a header, or which columns hold the ends of its edges.
    Header = 2,
    /// An edge list skips some numbers, and each became a generator.
    Gaps = 3,
    /// Numbers were counted from 1, but the generators' names count from 0.
    FirstVertex = 4,
    /// The graph has what a misread one often has: a loop, a vertex that is listed twice, a stray
    /// name among numbers, or vertices that may be tuples.
    OddGraph = 5,
    /// Each name stands beside its capital, which may be meant as its inverse.
    Capitals = 6,
    /// A bare text was read as generators, but may be the name of a group, or names run together.
    BareName = 7,
    /// Two words in brackets were read as a list, but may be a commutator.
    Commutator = 8,
    /// A word has a tab in it, which may part the columns of a table.
    Tab = 9,
    /// Permutations fit both as cycles and as lists of images.
    Cycles = 10,
}

/// How a text was read, and what else it may mean. It displays as the place, then the message.
///
/// ```
/// use raag_core::text::{NamedGroup, WarningKind};
///
/// let read = NamedGroup::from_presentation("pentagon")?;
/// assert_eq!((read.warnings[0].kind(), read.warnings[0].offset()), (WarningKind::BareName, Some(0)));
/// # Ok::<(), raag_core::text::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    /// The message and its place, which are kept as an error keeps them.
    said: Error,
}

impl Warning {
    /// The kind of doubt, by which a program can tell warnings apart.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// One line that says how the text was read, and how to say what is meant.
    pub fn message(&self) -> &str {
        self.said.message()
    }

    /// The byte offset in the text. There is none if the doubt is about values and not about a text.
    pub fn offset(&self) -> Option<usize> {
        self.said.offset()
    }

    pub(super) fn new(kind: WarningKind, message: impl Into<Cow<'static, str>>) -> Self {
        Self { kind, said: Error::syntax(message) }
    }

    /// Places it at `part`, which must be a slice of `text`, in time linear in the offset.
    pub(super) fn at(self, text: &str, part: &str) -> Self {
        Self { said: self.said.at(text, offset_in(text, part)), ..self }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.said.fmt(f)
    }
}
