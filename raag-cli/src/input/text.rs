//! Text gathered from lines, which remembers where each piece stood.

use std::ops::Range;

use anyhow::{Result, anyhow};
use raag_core::text::{Error, Warning, WarningKind};

use super::source::Source;
use crate::output::remark;

/// A fault is shown with at most this many characters on each side.
const CONTEXT: usize = 36;

#[derive(Clone, Copy)]
struct Piece {
    offset: usize,
    line: u64,
    column: usize,
}

#[derive(Clone)]
pub struct Text {
    name: String,
    is_argument: bool,
    text: String,
    pieces: Vec<Piece>,
}

impl Text {
    pub fn new(source: &Source) -> Self {
        let (name, is_argument) = (source.name.clone(), source.is_argument);
        Self { name, is_argument, text: String::new(), pieces: Vec::new() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Appends the start of a line, either after a line break or glued to what came before.
    pub fn push(&mut self, piece: &str, line: u64, glued: bool) -> Result<()> {
        self.text.try_reserve(piece.len() + 1)?;
        self.pieces.try_reserve(1)?;
        if !glued && !self.text.is_empty() {
            self.text.push('\n');
        }
        self.pieces.push(Piece { offset: self.text.len(), line, column: 1 });
        self.text.push_str(piece);
        Ok(())
    }

    /// Forgets the first `length` bytes.
    pub fn discard(&mut self, length: usize) {
        if length == 0 {
            return;
        }
        if let Some(&last) = self.pieces.last()
            && last.offset == length
        {
            // Just the last line stays, as after each word of a large file. That needs no search.
            self.pieces.clear();
            self.pieces.push(Piece { offset: 0, ..last });
        } else {
            let (index, first) = self.locate(length);
            self.pieces[index] = first;
            self.pieces.drain(..index);
            self.pieces.iter_mut().for_each(|piece| piece.offset -= length);
        }
        self.text.drain(..length);
    }

    /// Keeps the first `length` bytes, which must end a line.
    pub fn truncate(&mut self, length: usize) {
        self.text.truncate(length);
        self.pieces.retain(|piece| piece.offset < length);
    }

    /// The index of the piece that holds `offset`, and the rest of that piece.
    fn locate(&self, offset: usize) -> (usize, Piece) {
        let index = self.pieces.partition_point(|piece| piece.offset <= offset).saturating_sub(1);
        let piece = *self.pieces.get(index).unwrap_or(&Piece { offset: 0, line: 1, column: 1 });
        let column = piece.column + self.text[piece.offset..offset].chars().count();
        (index, Piece { offset, column, ..piece })
    }

    /// Runs one of the core's readers on a part of the text, and places its error.
    pub fn parse<T>(
        &self,
        part: Range<usize>,
        parse: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<T> {
        parse(&self.text[part.clone()])
            .map_err(|error| self.error(part.start + error.offset().unwrap_or(0), error.message()))
    }

    pub fn parse_all<T>(&self, parse: impl FnOnce(&str) -> Result<T, Error>) -> Result<T> {
        self.parse(0..self.text.len(), parse)
    }

    pub fn place(&self, offset: usize) -> String {
        let (name, (_, Piece { line, column, .. })) = (&self.name, self.locate(offset));
        match line {
            1 if self.is_argument => format!("{name}, column {column}"),
            _ if self.is_argument => format!("{name}, line {line}, column {column}"),
            _ => format!("{name}:{line}:{column}"),
        }
    }

    /// Shows a warning about this text, with the flags that settle it.
    pub fn warn(&self, warning: &Warning) {
        self.warn_of_part(0, warning);
    }

    /// The same for a warning about the part of the text from `start` on.
    pub fn warn_of_part(&self, start: usize, warning: &Warning) {
        let flags = match warning.kind() {
            WarningKind::OtherFormat => " (--graph-format)",
            WarningKind::Gaps => " (--rank)",
            WarningKind::FirstVertex => " (--first-vertex)",
            WarningKind::Capitals => " (or give --generators with --capitals)",
            _ => "",
        };
        let place = self.place(start + warning.offset().unwrap_or(0));
        remark("warning", &format!("{place}: {}{flags}", warning.message()));
    }

    /// The message with its place, and below it the text there with a mark under the fault.
    pub fn error(&self, offset: usize, message: &str) -> anyhow::Error {
        let place = self.place(offset);
        let (before, after) = self.text.split_at(offset);
        let before: String = context(before.chars().rev()).chars().rev().collect();
        let (after, indent) = (context(after.chars()), before.chars().count());
        anyhow!("{place}: {message}\n  {before}{after}\n  {:indent$}^", "")
    }
}

/// The first characters up to a line break, made safe to show on a terminal.
fn context(chars: impl Iterator<Item = char>) -> String {
    let mut line = chars.take_while(|&c| c != '\n').map(|c| if c.is_control() { ' ' } else { c });
    let shown: String = line.by_ref().take(CONTEXT).collect();
    if shown.chars().count() == CONTEXT && line.next().is_some() { shown + "..." } else { shown }
}
