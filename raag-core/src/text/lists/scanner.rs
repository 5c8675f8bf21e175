//! Where each word of a text starts and ends.
//!
//! ```text
//! text = (list | word), parted by commas, semicolons or line breaks
//! list = open (word, parted by commas or semicolons) close
//! open = "[" | "(" | "{" | "<" | "\langle" | "Group(" | "Group(["
//! ```
//!
//! A word goes on over a line break inside any bracket, and where an operator is next to the break.
//! Brackets may belong to a word as well, so `opened_list` has the rule that tells the two apart.

use std::ops::Range;

use crate::text::cursor::{Cursor, Symbol, is_blank};
use crate::text::integers::starts_integer;
use crate::text::{Error, Result, Warning, WarningKind};

const ARROWS: [&str; 6] = ["|->", "->", "=>", "↦", "→", "\\mapsto"];
const OPERATORS: [&str; 6] = ["*", "^", "/", "·", "⋅", "\\cdot"];
const UNCLOSED: &str = "the file ends inside a list of words";
const ANSWERED: &str = "this line goes on with a word that was answered when the input paused: \
    put the word in brackets, or break it after the operator";

/// What a [`WordScanner`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Scanned {
    /// The place of the next word, without any quotes.
    Word(Range<usize>),
    /// It needs another line.
    Wants {
        /// Whether the text ends in a whole word, which only a line that starts with an operator
        /// would go on with. If no line comes soon, scan again as if the text were at its end.
        has_word: bool,
    },
    /// The text has no more words.
    End,
}

/// Finds the words of a file that arrives a line at a time, in time linear in the text. It follows
/// the grammar of [`Names::parse_words`](crate::text::Names::parse_words), except that a line of
/// integers such as `1,2` is one word, and that `[a,b]` is left to the reader of words.
///
/// ```
/// use raag_core::text::{Scanned, WordScanner};
///
/// let mut scanner = WordScanner::default();
/// assert_eq!(scanner.scan("a*b", false)?, Scanned::Wants { has_word: true });
/// assert_eq!(scanner.scan("a*b\n*a\nb", false)?, Scanned::Word(0..6));
/// assert_eq!(scanner.take_done(), 6);
/// assert_eq!(scanner.scan("\nb", true)?, Scanned::Word(1..2));
/// # Ok::<(), raag_core::text::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct WordScanner {
    /// Where the next word starts, or the separators before it.
    start: usize,
    /// How many bytes of that word have been scanned, and how many brackets are open there.
    length: usize,
    depth: isize,
    /// The symbols that would close the open list, innermost first.
    list: &'static [Symbol],
    /// Whether a comma may come now: a word or a list has ended, and none has come since.
    may_have_comma: bool,
    /// Whether the text is one list, and no stream.
    is_whole: bool,
    /// Whether the last word ended only because the text did.
    was_cut: bool,
    has_warned: bool,
    warning: Option<Warning>,
}

impl WordScanner {
    /// For a text that is all one list. Gives the text from its bracket on, if one holds it all.
    pub(super) fn of_whole(text: &str) -> (Self, &str) {
        let mut scanner = Self { is_whole: true, ..Self::default() };
        let whole = text.trim_matches(is_blank).trim_end_matches(|c| c == ';' || is_blank(c));
        let (Symbol::Open(close), 1) = Cursor::new(whole).symbol() else { return (scanner, "") };
        let inside = Inside::of(&whole[1..]);
        let is_list = inside.commas > 0 || inside.text.trim().is_empty() || has_arrow(inside.text);
        if inside.after != Some("") || !is_list {
            return (scanner, "");
        }
        (scanner.start, scanner.list) = (crate::text::offset_in(text, whole) + 1, closing(close));
        (scanner, whole)
    }

    /// Finds the next word. `text` is whole lines, which have line feeds between them and no comments.
    /// It is the text of the last call, less what [`take_done`](Self::take_done) gave, and maybe
    /// with more lines. `is_end` says that no line follows.
    ///
    /// # Errors
    /// A list is not closed, or has an empty item; a word may or may not go on in the next line.
    pub fn scan(&mut self, text: &str, is_end: bool) -> Result<Scanned> {
        if self.length == 0 && !self.find_start(text, is_end)? {
            return match (is_end, self.list) {
                (false, _) => Ok(Scanned::Wants { has_word: false }),
                (true, []) => Ok(Scanned::End),
                (true, _) => Err(self.unclosed(text)),
            };
        }
        if self.length == 0 {
            self.length = self.plain_length(text);
        }
        if !self.find_end(&text[self.start..]) {
            let is_open = self.depth > 0 || !self.list.is_empty();
            if !is_end {
                return Ok(Scanned::Wants { has_word: !is_open && !ends_with_operator(text) });
            }
            // An open bracket of the word's own is for the reader of words to report.
            if self.depth <= 0 && is_open {
                return Err(self.unclosed(text));
            }
            self.was_cut = true;
        }
        let (start, length) = (self.start, std::mem::take(&mut self.length));
        (self.start, self.depth, self.may_have_comma) = (start + length, 0, true);
        let whole = text[start..self.start].trim_end_matches(is_blank);
        let word = whole.trim_end_matches(|c| is_blank(c) || c == ',');
        if word.len() < whole.len() && !text[self.start..].trim_start().is_empty() {
            let message = "a list that ends in a comma may or may not go on in the next line: \
                put it in brackets, or drop the comma";
            return Err(Error::syntax(message).at(text, start + word.len()));
        }
        self.warn_of_tab(text, word);
        let is_in = |quote| word.starts_with(quote) && word.ends_with(quote);
        let quotes = usize::from(word.len() >= 2 && (is_in('"') || is_in('\'')));
        Ok(Scanned::Word(start + quotes..start + word.len() - quotes))
    }

    /// How many bytes at the start of the text are done with. The next text must lack them.
    pub fn take_done(&mut self) -> usize {
        std::mem::take(&mut self.start)
    }

    /// The warning about the last word, if it is the first with a tab in it.
    pub fn take_warning(&mut self) -> Option<Warning> {
        self.warning.take()
    }

    fn unclosed(&self, text: &str) -> Error {
        let message = if self.is_whole { "the list is not closed" } else { UNCLOSED };
        Error::syntax(message).at(text, text.len())
    }

    fn warn_of_tab(&mut self, text: &str, word: &str) {
        if !self.has_warned
            && has(word.as_bytes(), |byte| byte == b'\t')
            && let (left, right) = split_at_arrow(word).unwrap_or((word, &word[..0]))
            && let Some(tab) =
                left.lines().chain(right.lines()).find_map(|line| line.trim().matches('\t').next())
        {
            let message = "a line has tabs, and its columns are multiplied into one word";
            self.warning = Some(Warning::new(WarningKind::Tab, message).at(text, tab));
            self.has_warned = true;
        }
    }

    /// Passes over separators and the brackets of lists, and says whether a word starts there.
    fn find_start(&mut self, text: &str, is_end: bool) -> Result<bool> {
        loop {
            let rest = text[self.start..].trim_start_matches(is_blank);
            // In a stream, a comma at the start of a line may mark a lost letter.
            let is_new_line =
                text[self.start..text.len() - rest.len()].bytes().any(|byte| byte == b'\n');
            self.may_have_comma &= !is_new_line || self.is_whole || !self.list.is_empty();
            self.start = text.len() - rest.len();
            let mut cursor = Cursor { text, at: self.start };
            let Some(first) = rest.bytes().next() else { return Ok(false) };
            if std::mem::take(&mut self.was_cut) && starts_with_operator(rest) {
                return Err(cursor.error(self.start, ANSWERED));
            }
            if matches!(first, b',' | b';') {
                self.skip_commas(cursor)?;
            } else if let [close, outer @ ..] = self.list {
                if !cursor.eat(*close) {
                    return Ok(true);
                }
                (self.start, self.list, self.may_have_comma) = (cursor.at, outer, true);
                if outer.is_empty() {
                    self.end_list(cursor)?;
                }
            } else {
                match opened_list(&mut cursor) {
                    Some(_) if cursor.rest().trim_start().is_empty() && !is_end => {
                        return Ok(false);
                    }
                    Some(list) => {
                        (self.start, self.list, self.may_have_comma) = (cursor.at, list, false)
                    }
                    None => return Ok(true),
                }
            }
        }
    }

    /// Passes over one comma after a word, or over those that fill the rest of a spreadsheet's row.
    fn skip_commas(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        cursor.take_while(|c| matches!(c, ',' | ';') || is_blank(c) && c != '\n');
        if matches!(cursor.rest().bytes().next(), None | Some(b'\n')) && self.list.is_empty() {
            self.start = cursor.at;
        } else if std::mem::take(&mut self.may_have_comma) {
            self.start += 1;
        } else if self.is_whole {
            return Err(cursor.error(self.start, "expected a word; the identity is []"));
        } else {
            return Err(
                cursor.error(self.start, "expected a generator: a letter or a word may be lost")
            );
        }
        Ok(())
    }

    /// Checks what follows a list on its line, and passes over the end of a formula in LaTeX.
    fn end_list(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        cursor.eat_str("$");
        self.start = cursor.at;
        if is_continued(cursor.rest()) {
            let message = "a list of words ends before this, so it is no part of a word";
            return Err(cursor.error(self.start, message));
        }
        Ok(())
    }

    /// Scans on through the word at the start of `rest`, and says whether it found the end.
    fn find_end(&mut self, rest: &str) -> bool {
        let bytes = rest.as_bytes();
        let is_line = !self.is_whole && self.list.is_empty();
        let keeps_commas = || is_line && starts_integer(Cursor::new(rest).symbol().0);
        while let Some(&byte) = bytes.get(self.length) {
            let (before, after) = (&bytes[..self.length], &bytes[self.length + 1..]);
            let mut step = 1;
            match byte {
                _ if self.depth > 0 => {}
                b',' | b';' if !keeps_commas() => return true,
                b'\n' if self.list.is_empty() => {
                    let blanks = after.len() - after.trim_ascii_start().len();
                    let (line, next) = (&rest[..self.length], &rest[self.length + 1 + blanks..]);
                    if !ends_with_operator(line) && !starts_with_operator(next) {
                        return true;
                    }
                    step += blanks;
                }
                // NumPy puts no comma between the rows of a matrix.
                b'[' if !self.list.is_empty() && before.trim_ascii_end().ends_with(b"]") => {
                    return true;
                }
                b'\\' | b'<' | b'>' | b')' | b']' | b'}' | b'-' | b'=' | 0xc0.. => {
                    let cursor = Cursor { text: rest, at: self.length };
                    let (symbol, length) = cursor.symbol();
                    if self.list.first() == Some(&symbol) {
                        return true;
                    }
                    step = length_with_angle(cursor.rest()).unwrap_or(length);
                }
                _ => {}
            }
            self.depth += isize::from(nesting(byte));
            self.length += step;
        }
        false
    }

    /// How much of a word can be passed over at once: what is in quotes, or a line that has no comma
    /// outside brackets. Large files are nearly all such lines.
    fn plain_length(&self, text: &str) -> usize {
        let (before, rest) = text.split_at(self.start);
        if rest.starts_with(['"', '\'']) {
            let end = rest[1..].find([rest.as_bytes()[0].into(), '\n']);
            return end.map_or(0, |end| end + 1);
        }
        // A line is scanned in this way for its first word at most, which keeps the time linear.
        if before.ends_with(|c| c != '\n') || self.is_whole || !self.list.is_empty() {
            return 0;
        }
        let line = &rest.as_bytes()[..rest.find('\n').unwrap_or(rest.len())];
        let is_plain = match line {
            [b'[', inside @ .., b']'] => !has(inside, |byte| nesting(byte) != 0),
            [b'0'..=b'9' | b'-', ..] => !has(line, |byte| nesting(byte) != 0),
            _ => !has(line, |byte| (nesting(byte) != 0) | matches!(byte, b',' | b';')),
        };
        if is_plain { line.len() } else { 0 }
    }
}

/// Passes over the start of a list if one is at the cursor, and gives the symbols that will close it.
fn opened_list(cursor: &mut Cursor<'_>) -> Option<&'static [Symbol]> {
    // Nearly every line of a large file starts in one of these ways.
    if let [b'a'..=b'z' | b'0'..=b'9' | b'-', ..] | [b'[', b'0'..=b'9' | b'-', ..] =
        cursor.rest().as_bytes()
    {
        return None;
    }
    if cursor.eat_str("Group(") {
        let mut ahead = *cursor;
        let has_list = ahead.eat(Symbol::Open(']')) && !starts_integer({ ahead }.peek());
        *cursor = if has_list { ahead } else { *cursor };
        return Some(if has_list {
            &[Symbol::Close(']'), Symbol::Close(')')]
        } else {
            closing(')')
        });
    }
    let start = cursor.at;
    match cursor.peek() {
        // The cursor takes Sage's inverse for a blank.
        _ if cursor.since(start).contains('~') => None,
        Symbol::LeftAngle if !cursor.rest().starts_with("<identity") => {
            cursor.advance();
            Some(&[Symbol::RightAngle])
        }
        Symbol::Open(close) if holds_words(&cursor.rest()[1..], close) => {
            cursor.advance();
            Some(closing(close))
        }
        _ => None,
    }
}

fn closing(close: char) -> &'static [Symbol] {
    match close {
        ')' => &[Symbol::Close(')')],
        ']' => &[Symbol::Close(']')],
        _ => &[Symbol::Close('}')],
    }
}

/// Whether a bracket holds a list of words, by what follows it: `[[1,2],[3]]`, `['ab', 'ba']`,
/// `[a, b, c]`, or `[ a*b, c ]` with the space that GAP and Magma leave. But `[1,2]` and `[ a*b ] c`
/// are words, and `[a,b]` and `(a,b)` may be meant as commutators.
fn holds_words(following: &str, close: char) -> bool {
    let first = following.trim_start();
    let is_square = close == ']';
    match first.chars().next() {
        None => return is_square,
        Some('"' | '\'') => return true,
        Some('[') if is_square => return true,
        Some(c) if c.is_alphabetic() || "([<$~\\".contains(c) => {}
        Some(_) => return false,
    }
    let inside = Inside::of(first);
    let starts_with_letters = first.starts_with(['(', '['])
        && first[1..].starts_with(|c: char| matches!(c, '-' | ')' | '0'..='9'));
    match (inside.commas, inside.after) {
        (0, Some(after))
            if is_continued(after) || after.trim_start_matches(' ').starts_with('[') =>
        {
            false
        }
        _ if is_square && first.len() < following.len() => true,
        (0, _) => is_square && starts_with_letters,
        (1, Some(_)) => close == '}' || starts_with_letters,
        (1, None) => inside.text.ends_with(','),
        _ => true,
    }
}

/// What follows an opening bracket.
struct Inside<'a> {
    /// Up to the bracket that closes it, or to the end.
    text: &'a str,
    /// The commas and semicolons in that which are outside further brackets.
    commas: usize,
    after: Option<&'a str>,
}

impl<'a> Inside<'a> {
    fn of(following: &'a str) -> Self {
        let (mut depth, mut commas) = (0, 0);
        let close = following.bytes().position(|byte| {
            commas += usize::from(matches!(byte, b',' | b';') && depth == 0);
            depth += isize::from(nesting(byte));
            depth < 0
        });
        let text = &following[..close.unwrap_or(following.len())];
        Self { text, commas, after: close.map(|close| &following[close + 1..]) }
    }
}

/// Whether any byte is wanted. Without an early exit, this takes a vector of bytes at a time.
fn has(bytes: &[u8], wanted: impl Fn(u8) -> bool) -> bool {
    bytes.iter().fold(false, |found, &byte| found | wanted(byte))
}

fn nesting(byte: u8) -> i8 {
    i8::from(matches!(byte, b'(' | b'[' | b'{')) - i8::from(matches!(byte, b')' | b']' | b'}'))
}

/// Whether the rest of the line after a closing bracket would go on with a word.
fn is_continued(rest: &str) -> bool {
    let rest = rest.trim_start_matches([' ', '\t']);
    !rest.is_empty() && !rest.starts_with([',', ';', '\n', '\r', '['])
}

/// The length of the arrow or the `<identity ...>` that starts a text. Its `>` closes no list.
fn length_with_angle(text: &str) -> Option<usize> {
    if let Some(rest) = text.strip_prefix("<identity") {
        let rest = rest.trim_start_matches([' ', '.']);
        return Some(text.len() - rest.strip_prefix('>').unwrap_or(rest).len());
    }
    (text.starts_with("->") || text.starts_with("=>")).then_some(2)
}

fn starts_with_operator(line: &str) -> bool {
    !line.as_bytes().first().is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b'[')
        && OPERATORS.iter().any(|operator| line.starts_with(operator))
}

fn ends_with_operator(line: &str) -> bool {
    let line = line.trim_end();
    !line.ends_with(|c: char| c.is_ascii_digit() || c == ']')
        && OPERATORS.iter().chain(&ARROWS).any(|operator| line.ends_with(operator))
}

fn has_arrow(text: &str) -> bool {
    split_at_arrow(text).is_some()
}

/// What stands before and after the first arrow, without blanks at the ends.
pub fn split_at_arrow(text: &str) -> Option<(&str, &str)> {
    let (at, arrow) = ARROWS.iter().filter_map(|arrow| Some((text.find(arrow)?, arrow))).min()?;
    let right = text[at + arrow.len()..].trim_start();
    Some((text[..at].trim(), &right[..right.trim_end().len()]))
}
