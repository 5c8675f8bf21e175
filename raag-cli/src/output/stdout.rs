//! Standard output, and the verdict that becomes the exit status.

use std::fmt;
use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};

use anyhow::{Context, Result};
use raag_core::text::Names;
use serde::Serialize;

use super::json;

const FAILED: &str = "cannot write the answer";

/// What a command found. Its fields, as serde gives them, are its line of JSON.
pub trait Answer: Serialize {
    /// Writes it as whole lines of text, with words in these names.
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()>;

    /// A no makes the exit status 1.
    fn is_yes(&self) -> bool {
        true
    }
}

/// A word is an answer by itself.
impl Answer for [i32] {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        out.word(names, self)?;
        out.text("\n")
    }
}

pub struct Output {
    stdout: BufWriter<StdoutLock<'static>>,
    /// The text of the last word, kept for its memory.
    word: String,
    pub json: bool,
    all_yes: bool,
}

impl Output {
    pub fn new(json: bool) -> Self {
        let stdout = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        Self { stdout, word: String::new(), json, all_yes: true }
    }

    /// Writes an answer in the form that the user chose.
    pub fn answer(&mut self, names: &Names, answer: &(impl Answer + ?Sized)) -> Result<()> {
        self.verdict(answer.is_yes());
        if self.json {
            json::write_line(answer, &mut self.stdout).context(FAILED)
        } else {
            answer.write_text(names, self)
        }
    }

    /// Counts a yes or a no. It comes before any writing, so that a closed pipe cannot change it.
    pub fn verdict(&mut self, is_yes: bool) {
        self.all_yes &= is_yes;
    }

    pub fn all_yes(&self) -> bool {
        self.all_yes
    }

    /// Writes a line of text: `before`, and then a word.
    pub fn line(&mut self, before: &str, names: &Names, word: &[i32]) -> Result<()> {
        self.text(before)?;
        word.write_text(names, self)
    }

    /// Writes a word as text.
    #[inline]
    pub fn word(&mut self, names: &Names, word: &[i32]) -> Result<()> {
        names.format_word_into(word, &mut self.word)?;
        self.stdout.write_all(self.word.as_bytes()).context(FAILED)
    }

    #[inline]
    pub fn text(&mut self, text: &str) -> Result<()> {
        self.bytes(text.as_bytes())
    }

    #[inline]
    pub fn bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.stdout.write_all(bytes).context(FAILED)
    }

    /// Makes `write!` and `writeln!` work.
    pub fn write_fmt(&mut self, text: fmt::Arguments) -> Result<()> {
        self.stdout.write_fmt(text).context(FAILED)
    }

    pub fn flush(&mut self) -> Result<()> {
        self.stdout.flush().context(FAILED)
    }
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}

/// The name of a generator, or else its number.
pub fn name(names: &Names, generator: i32) -> String {
    names.get(generator).map_or_else(|| generator.to_string(), str::to_owned)
}
