//! Where each word of a file ends.
//!
//! A word ends with its line, unless a bracket is open or the break is next to an operator. In a
//! list of words, as GAP or JSON writes one, it ends at its comma instead.
//!
//! So the end of a word shows only in the next line. But a program that waits for its answer
//! writes no next line, and therefore a word also ends where the input stalls.

use std::ops::Range;
use std::time::Duration;

use anyhow::{Result, bail};
use raag_core::text::{Error, Names};

use super::lines::is_blank;
use super::{Lines, Next, Source, Text};
use crate::output::remark;

const OPERATORS: [&str; 5] = ["*", "^", "·", "⋅", "\\cdot"];
const COLUMNS: &str = "a line has tabs, and its columns are multiplied into one word; choose one with --column, \
    or say --tabs-multiply";
const UNCLOSED: &str = "the file ends inside a list of words";
const ANSWERED: &str = "this line goes on with a word that was answered when the input paused: \
    put the word in brackets, or break it after the operator";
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
    /// Where in `text` the next word starts.
    start: usize,
    in_list: bool,
    /// How long to wait for the next line before a word counts as whole.
    patience: Duration,
    /// Whether any word has gone on in a line that starts with an operator.
    has_wrapped: bool,
    /// Whether the last word ended at a pause.
    stalled: bool,
    has_warned: bool,
    /// What went wrong while looking ahead, kept until the word before it is answered.
    fault: Option<anyhow::Error>,
}

impl WordFile {
    /// `before_waiting` is called whenever reading is about to wait for a pipe or a terminal.
    pub fn live(source: Source, before_waiting: Box<dyn FnMut()>) -> Result<Self> {
        Ok(Self::new(Text::new(&source), Lines::new(source.live(before_waiting)?)))
    }

    fn new(text: Text, lines: Lines) -> Self {
        Self {
            lines,
            text,
            start: 0,
            in_list: false,
            patience: PATIENCE,
            has_wrapped: false,
            stalled: false,
            has_warned: false,
            fault: None,
        }
    }

    /// Replaces the contents of `word` with the next word, and says whether there was one.
    pub fn read_into(
        &mut self,
        names: &Names,
        spelling: Spelling,
        word: &mut Vec<i32>,
    ) -> Result<bool> {
        let Some(part) = self.next()? else { return Ok(false) };
        if !spelling.tabs_multiply
            && !self.has_warned
            && has_columns(&self.text.as_str()[part.clone()])
        {
            self.has_warned = true;
            remark("warning", COLUMNS);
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

    fn rest(&self) -> &str {
        &self.text.as_str()[self.start..]
    }

    /// Appends a line to the rest.
    fn read_line(&mut self, patience: Option<Duration>) -> Result<Next> {
        self.text.discard(std::mem::take(&mut self.start));
        self.lines.append_to(&mut self.text, patience)
    }

    /// The place in `text` of the next word.
    fn next(&mut self) -> Result<Option<Range<usize>>> {
        self.fault.take().map_or(Ok(()), Err)?;
        loop {
            // Punctuation is skipped between the words of a list, and where it fills the line as
            // in a spreadsheet's empty row. Before a word it may mark a lost letter.
            let word = match self.rest().trim_start_matches(|c| is_blank(c) || c == ',' || c == ';')
            {
                word if self.in_list || word.is_empty() => word,
                _ => self.rest().trim_start_matches(is_blank),
            };
            self.start = self.text.as_str().len() - word.len();
            if matches!(self.rest(), "" | "[") && self.read_line(None)? == Next::Line {
                continue;
            }
            match (self.rest().bytes().next(), self.in_list) {
                (None, false) => return Ok(None),
                (None, true) => {
                    return Err(self.text.error(self.start, UNCLOSED));
                }
                (Some(b']'), true) if is_continued(&self.rest()[1..]) => {
                    return Err(self.text.error(
                        self.start + 1,
                        "a list of words ends before this, so it is no part of a word",
                    ));
                }
                (Some(b']'), true) => self.in_list = false,
                (Some(b'['), false) if opens_list(self.rest()) => self.in_list = true,
                _ => break,
            }
            self.start += 1;
        }
        if std::mem::take(&mut self.stalled) && starts_with_operator(self.rest()) {
            return Err(self.text.error(self.start, ANSWERED));
        }
        let length = self.word_length()?;
        let start = self.start;
        self.start += length;
        let whole = &self.text.as_str()[start..self.start];
        let word = whole.trim_end_matches(|c| is_blank(c) || c == ',');
        let is_bare_list = word.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '−'));
        if is_bare_list && whole.ends_with(',') && !self.rest().is_empty() {
            let message = "a list that ends in a comma may or may not go on in the next line: \
                put it in brackets, or drop the comma";
            return Err(self.text.error(start + word.len(), message));
        }
        let is_in = |quote| word.starts_with(quote) && word.ends_with(quote);
        let quotes = usize::from(word.len() >= 2 && (is_in('"') || is_in('\'')));
        Ok(Some(start + quotes..start + word.len() - quotes))
    }

    /// Reads on until the word at the start of the rest is whole, and gives its length.
    fn word_length(&mut self) -> Result<usize> {
        let (mut length, mut depth) = (0, 0isize);
        loop {
            let rest = self.rest();
            if !self.in_list {
                // Sums that fit a byte are taken a vector at a time.
                let sum =
                    |bytes: &[u8]| bytes.iter().copied().map(nesting).fold(0, i8::wrapping_add);
                depth +=
                    rest.as_bytes()[length..].chunks(96).map(sum).map(isize::from).sum::<isize>();
            } else {
                for (index, byte) in rest.bytes().enumerate().skip(length) {
                    // NumPy puts no comma between the rows of a matrix.
                    let next_row = byte == b'[' && rest[..index].trim_end().ends_with(']');
                    if depth <= 0 && (matches!(byte, b',' | b']') || next_row) {
                        return Ok(index);
                    }
                    depth += isize::from(nesting(byte));
                }
            }
            length = rest.len();
            let goes_on = depth > 0
                || self.in_list
                || OPERATORS.iter().any(|operator| rest.ends_with(operator));
            match self.read_line((!goes_on).then_some(self.patience)) {
                Ok(Next::Line) if goes_on => {}
                Ok(Next::Line) if starts_with_operator(&self.rest()[length..]) => {
                    (self.has_wrapped, self.patience) = (true, PATIENCE);
                }
                Ok(Next::Stalled) => {
                    self.stalled = true;
                    if !self.has_wrapped {
                        self.patience = Duration::ZERO;
                    }
                    return Ok(length);
                }
                Ok(Next::End) if self.in_list && depth <= 0 => {
                    return Err(self.text.error(length, UNCLOSED));
                }
                Ok(_) => return Ok(length),
                Err(fault) if goes_on => return Err(fault),
                Err(fault) => {
                    self.fault = Some(fault);
                    return Ok(length);
                }
            }
        }
    }
}

fn nesting(byte: u8) -> i8 {
    i8::from(matches!(byte, b'(' | b'[' | b'{')) - i8::from(matches!(byte, b')' | b']' | b'}'))
}

fn starts_with_operator(line: &str) -> bool {
    let line = line.trim_start();
    OPERATORS.iter().any(|operator| line.starts_with(operator))
}

fn has_columns(word: &str) -> bool {
    memchr::memchr(b'\t', word.as_bytes()).is_some()
        && word.lines().any(|line| line.trim().contains('\t'))
}

/// Whether the rest of the line after a closing bracket would go on with a word.
fn is_continued(rest: &str) -> bool {
    let rest = rest.trim_start_matches([' ', '\t']);
    !rest.is_empty() && !rest.starts_with([',', ';', '\n', '['])
}

/// Whether a text that starts with `[` is a list of words: `[[1,2],[3]]`, `['ab', 'ba']`, `[a, b, c]`,
/// or `[ a*b, c ]` with the space that GAP and Magma leave. `[a,b]` may be meant as a commutator, and
/// `[ a*b ] c` is one word.
fn opens_list(text: &str) -> bool {
    let inside = text[1..].trim_start();
    if inside.starts_with(['[', '\'', '"']) {
        return true;
    }
    if !inside.starts_with(|c: char| c.is_alphabetic() || matches!(c, '(' | '<' | '$' | '~')) {
        return false;
    }
    let (mut depth, mut commas) = (0_isize, 0);
    let close = inside.bytes().position(|byte| {
        commas += usize::from(byte == b',' && depth == 0);
        depth += isize::from(nesting(byte));
        depth < 0
    });
    let after = close.map_or("", |close| &inside[close + 1..]);
    let is_factor =
        commas == 0 && (is_continued(after) || after.trim_start_matches(' ').starts_with('['));
    let is_spaced = inside.len() + 1 < text.len();
    !is_factor && (is_spaced || commas >= 2 || close.is_none() && inside.ends_with(','))
}
