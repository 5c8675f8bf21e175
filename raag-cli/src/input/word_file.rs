//! The words of a file or a pipe, as they arrive.
//!
//! The end of a word shows only in the next line, which may go on with it. But a program that waits
//! for its answer writes no next line, and therefore a word also ends where the input stalls.

use std::ops::Range;
use std::time::Duration;

use anyhow::{Result, bail};
use raag_core::text::{Error, Names, Scanned, WordScanner};

use super::lines::{Lines, Next};
use super::source::Source;
use super::text::Text;
use crate::output::remark;

/// How long a pause must be to end a word, until the writer has shown that it waits for answers.
const PATIENCE: Duration = Duration::from_millis(100);

/// How the words of a file are written.
#[derive(Clone, Copy, Default, clap::Args)]
pub struct Spelling {
    /// Drop the zeros with which the rows of a matrix of letters are padded at their ends
    #[arg(long)]
    zero_padded: bool,
    /// A tab multiplies, and does not part the columns of a table
    #[arg(long, conflicts_with = "column")]
    tabs_multiply: bool,
}

impl Spelling {
    pub fn parse(self, names: &Names, text: &str, word: &mut Vec<i32>) -> Result<(), Error> {
        if !self.zero_padded {
            return names.parse_word_into(text, word);
        }
        let is_gap = |c: char| c.is_whitespace() || matches!(c, ',' | ';');
        let inside = text.trim_end_matches(|c| is_gap(c) || matches!(c, ']' | ')'));
        let mut letters = inside;
        loop {
            let before = letters.trim_end_matches(|c: char| !is_gap(c) && !matches!(c, '[' | '('));
            if letters[before.len()..].parse() != Ok(0.0) {
                return names.parse_word_into(
                    &format!("{letters}{}", text[inside.len()..].trim_matches(is_gap)),
                    word,
                );
            }
            letters = before.trim_end_matches(is_gap);
        }
    }
}

pub struct WordFile {
    lines: Lines,
    text: Text,
    scanner: WordScanner,
    /// How long to wait for the next line before a word counts as whole.
    patience: Duration,
    /// Whether any word has gone on in a line that starts with an operator.
    has_wrapped: bool,
    /// What went wrong while looking ahead, kept until the word before it is answered.
    fault: Option<anyhow::Error>,
}

impl WordFile {
    /// `before_waiting` is called whenever reading is about to wait for a pipe or a terminal.
    pub fn live(source: Source, before_waiting: Box<dyn FnMut()>) -> Result<Self> {
        Ok(Self::new(Text::new(&source), Lines::new(source.live(before_waiting)?)))
    }

    fn new(text: Text, lines: Lines) -> Self {
        let scanner = WordScanner::default();
        Self { lines, text, scanner, patience: PATIENCE, has_wrapped: false, fault: None }
    }

    /// Replaces the contents of `word` with the next word, and says whether there was one.
    pub fn read_into(
        &mut self,
        names: &Names,
        spelling: Spelling,
        word: &mut Vec<i32>,
    ) -> Result<bool> {
        let Some(part) = self.next()? else { return Ok(false) };
        if let Some(warning) = self.scanner.take_warning().filter(|_| !spelling.tabs_multiply) {
            let (place, message) = (self.text.place(part.start), warning.message());
            remark(
                "warning",
                &format!("{place}: {message}; choose one with --column, or say --tabs-multiply"),
            );
        }
        self.text.parse(part, |text| spelling.parse(names, text, word))?;
        Ok(true)
    }

    pub fn only_word(source: Source, names: &Names) -> Result<Vec<i32>> {
        let mut file = Self::new(Text::new(&source), Lines::new(source.whole()?));
        let mut word = Vec::new();
        if !file.read_into(
            names,
            Spelling { tabs_multiply: true, ..Spelling::default() },
            &mut word,
        )? {
            bail!("{} holds no word", file.text.name());
        }
        let Some(second) = file.next()? else { return Ok(word) };
        let message =
            "a second word starts here, but one is wanted; to wrap a word, put it in brackets";
        Err(file.text.error(second.start, message))
    }

    /// The place in `text` of the next word.
    fn next(&mut self) -> Result<Option<Range<usize>>> {
        self.fault.take().map_or(Ok(()), Err)?;
        let (mut is_end, mut had_word) = (false, false);
        loop {
            let has_word = match self.text.parse_all(|text| self.scanner.scan(text, is_end))? {
                Scanned::Word(part) => return Ok(Some(part)),
                Scanned::End => return Ok(None),
                Scanned::Wants { has_word } => has_word,
            };
            if had_word {
                (self.has_wrapped, self.patience) = (true, PATIENCE);
            }
            had_word = has_word;
            self.text.discard(self.scanner.take_done());
            let length = self.text.as_str().len();
            match self.lines.append_to(&mut self.text, has_word.then_some(self.patience)) {
                Ok(Next::Line) => continue,
                Ok(Next::Stalled) if !self.has_wrapped => self.patience = Duration::ZERO,
                Ok(Next::Stalled | Next::End) => {}
                Err(fault) if has_word => {
                    self.text.truncate(length);
                    self.fault = Some(fault);
                }
                Err(fault) => return Err(fault),
            }
            is_end = true;
        }
    }
}
