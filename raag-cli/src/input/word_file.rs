//! Where each word of a file ends.
//!
//! A word ends with its line, unless a bracket is open or the break is next to an operator. In a
//! list of words, as GAP or JSON writes one, it ends at its comma instead.

use std::ops::Range;

use anyhow::{Result, bail};
use raag_core::text::Names;

use super::lines::is_blank;
use super::{Lines, Source, Text};

const OPERATORS: [&str; 5] = ["*", "^", "·", "⋅", "\\cdot"];
const UNCLOSED: &str = "the file ends inside a list of words";

pub struct WordFile {
    lines: Lines,
    text: Text,
    /// Where in `text` the next word starts.
    start: usize,
    in_list: bool,
    /// Someone who types wants an answer before the next line.
    looks_ahead: bool,
    /// What went wrong while looking ahead, kept until the word before it is answered.
    fault: Option<anyhow::Error>,
}

impl WordFile {
    pub fn new(source: Source) -> Result<Self> {
        let (text, looks_ahead) = (Text::new(&source), !source.is_terminal);
        Ok(Self {
            lines: Lines::new(source)?,
            text,
            start: 0,
            in_list: false,
            looks_ahead,
            fault: None,
        })
    }

    /// Replaces the contents of `word` with the next word, and says whether there was one.
    pub fn read_into(&mut self, names: &Names, word: &mut Vec<i32>) -> Result<bool> {
        let Some(part) = self.next()? else { return Ok(false) };
        self.text.parse(part, |text| names.parse_word_into(text, word))?;
        Ok(true)
    }

    pub fn only_word(mut self, names: &Names) -> Result<Vec<i32>> {
        let mut word = Vec::new();
        if !self.read_into(names, &mut word)? {
            bail!("{} holds no word", self.text.name());
        }
        let Some(second) = self.next()? else { return Ok(word) };
        let message =
            "a second word starts here, but one is wanted; to wrap a word, put it in brackets";
        Err(self.text.error(second.start, message))
    }

    fn rest(&self) -> &str {
        &self.text.as_str()[self.start..]
    }

    /// Appends a line to the rest, and says whether there was one.
    fn read_line(&mut self) -> Result<bool> {
        self.text.discard(std::mem::take(&mut self.start));
        self.lines.append_to(&mut self.text)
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
            if matches!(self.rest(), "" | "[") && self.read_line()? {
                continue;
            }
            match (self.rest().bytes().next(), self.in_list) {
                (None, false) => return Ok(None),
                (None, true) => {
                    return Err(self.text.error(self.start, UNCLOSED));
                }
                (Some(b']'), true) => self.in_list = false,
                (Some(b'['), false) if opens_list(self.rest()) => self.in_list = true,
                _ => break,
            }
            self.start += 1;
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
        let quotes = usize::from(word.len() >= 2 && word.starts_with('"') && word.ends_with('"'));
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
            if !goes_on && !self.looks_ahead {
                return Ok(length);
            }
            match self.read_line() {
                Ok(true) if goes_on || starts_with_operator(&self.rest()[length..]) => {}
                Ok(false) if self.in_list && depth <= 0 => {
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

/// Whether a text that starts with `[` is a list of words: `[[1,2],[3]]`, or `[ a*b, c ]` with
/// the space that GAP and Magma leave. Without it, `[a,b]` may be meant as a commutator.
fn opens_list(text: &str) -> bool {
    let inside = text[1..].trim_start();
    let spaced = inside.len() + 1 < text.len();
    inside.starts_with('[')
        || (spaced
            && inside.starts_with(|c: char| c.is_alphabetic() || matches!(c, '(' | '<' | '$')))
}
