//! Values in brackets, as Python, JSON, GAP, NumPy, Mathematica, Maple and Macaulay2 print them.
//!
//! ```text
//! literal = [name ("=" | ":=")] values
//! values  = value, parted by commas, semicolons or blanks
//! value   = primary | primary ("-" | "--" | "<->") primary | primary (":" | "=") value
//! primary = atom | quoted | [name] ("(" values ")" | "[" values "]" | "{" values "}")
//! ```
//!
//! `#` starts a comment. A name before a bracket is a function. The few that only say what kind of
//! container follows, such as `array` and `set`, stand for their argument.

use super::document::{Document, Kind, Value};
use crate::memory::buffer::try_push;
use crate::text::cursor::{Cursor, is_blank, without_comment};
use crate::text::{Result, collected};

/// No graph is nested deeper, and the parser's stack stays small.
const MAX_DEPTH: usize = 32;
const LINKS: [&str; 5] = ["<->", "--", "-", "–", "−"];
const CONTAINERS: [&str; 10] =
    ["array", "matrix", "mat", "tensor", "graph", "digraph", "edges", "set", "frozenset", "list"];

fn is_container(function: &str) -> bool {
    // networkx has `EdgeView`, `AdjacencyView` and more.
    function.ends_with("View")
        || CONTAINERS.iter().any(|known| known.eq_ignore_ascii_case(function))
}

/// Whether the text starts with a bracket or with a link, and so is no table.
pub fn is_literal(text: &str) -> bool {
    let mut parser = Parser::new(text);
    let Ok(()) = parser.skip_assignment() else { return false };
    let first = parser.atom();
    let has_bracket = parser.peek().is_ok_and(|next| matches!(next, Some('(' | '[' | '{')));
    match first {
        "" => has_bracket,
        _ if has_bracket => is_container(first),
        _ => parser.link() && !parser.cursor.follows_line_break(),
    }
}

pub fn parse(text: &str) -> Result<Document<'_>> {
    let mut parser = Parser::new(text);
    parser.skip_assignment()?;
    let mut rows = parser.values(None, 0)?;
    let mut count = None;
    if let [graph] = &mut rows[..]
        && graph.kind == Kind::Call
        && graph.text.starts_with("Graph(")
        && matches!(&graph.items[..], [size, edges] if size.number().is_some() && edges.is_row())
    {
        rows = std::mem::take(&mut graph.items);
        count = Some(rows.remove(0).text);
    }
    // One bracket round everything holds the rows, unless it is the only row itself.
    if let [list] = &mut rows[..]
        && list.is_row()
        && !list.items.first().is_some_and(Value::is_atom)
    {
        rows = std::mem::take(&mut list.items);
    }
    Ok(Document { text, rows, count })
}

#[derive(Clone, Copy)]
struct Parser<'a> {
    cursor: Cursor<'a>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self { cursor: Cursor::new(text) }
    }

    /// Passes over blanks and comments, and gives the character after them.
    fn peek(&mut self) -> Result<Option<char>> {
        loop {
            self.cursor.take_while(is_blank);
            match self.cursor.rest().chars().next() {
                Some('#' | '%') => {
                    let comment = self.cursor.take_while(|c| !matches!(c, '\n' | '\r'));
                    without_comment(comment)
                        .map_err(|error| error.widened(self.cursor.text, comment))?;
                }
                next => return Ok(next),
            }
        }
    }

    fn skip_assignment(&mut self) -> Result<()> {
        self.peek()?;
        let mut ahead = *self;
        if !ahead.atom().is_empty()
            && (ahead.cursor.eat_all(&[":="]) || ahead.cursor.eat_all(&["="]))
        {
            *self = ahead;
        }
        self.peek().map(drop)
    }

    /// Reads a name or a number, or nothing.
    fn atom(&mut self) -> &'a str {
        let start = self.cursor.at;
        let is_plain = |c: char| c.is_alphanumeric() || "_.\\′".contains(c);
        if self
            .cursor
            .rest()
            .strip_prefix(['-', '+'])
            .is_some_and(|rest| rest.starts_with(char::is_numeric))
        {
            self.cursor.at += 1;
        }
        if !self.cursor.take_while(is_plain).is_empty() {
            self.cursor.take_while(|c| c == '\'' || is_plain(c));
        }
        let atom = self.cursor.since(start);
        let has_exponent = atom.strip_suffix(['e', 'E']).is_some_and(|digits| {
            digits.ends_with(|c: char| c == '.' || c.is_ascii_digit())
                && digits.parse::<f64>().is_ok()
        });
        if has_exponent && (self.cursor.eat_str("+") || self.cursor.eat_str("-")) {
            self.cursor.take_while(|c| c.is_ascii_digit());
        }
        self.cursor.since(start)
    }

    /// Passes over a link. A dash after a blank and just before a digit is a minus sign.
    fn link(&mut self) -> bool {
        let Cursor { text, at } = self.cursor;
        let is_minus = text[..at].ends_with(is_blank)
            && text[at..].strip_prefix('-').is_some_and(|rest| rest.starts_with(char::is_numeric));
        !is_minus && LINKS.iter().any(|link| self.cursor.eat_str(link))
    }

    /// Reads values up to the bracket that closes the one at `open`, or to the end.
    fn values(&mut self, open: Option<(usize, char)>, depth: usize) -> Result<Vec<Value<'a>>> {
        let mut values = Vec::new();
        loop {
            match (self.peek()?, open) {
                (None, None) => return Ok(values),
                (Some(next), Some((_, close))) if next == close => {
                    self.cursor.at += 1;
                    return Ok(values);
                }
                (None | Some(')' | ']' | '}'), Some((start, _))) => {
                    return Err(self.cursor.unclosed(start));
                }
                _ => try_push(&mut values, self.value(depth)?)?,
            }
            if self.peek()? == Some(',') {
                self.cursor.at += 1;
            }
            self.cursor.take_while(|c| c == ';');
        }
    }

    fn value(&mut self, depth: usize) -> Result<Value<'a>> {
        let start = self.cursor.at;
        if depth > MAX_DEPTH {
            return Err(self
                .cursor
                .error(start, format!("no graph is nested more than {MAX_DEPTH} deep")));
        }
        let first = self.primary(depth)?;
        let (kind, second) = match self.peek()? {
            Some(':' | '=') => {
                self.cursor.at += 1;
                self.peek()?;
                (Kind::Entry, self.value(depth + 1)?)
            }
            _ if self.link() => {
                self.peek()?;
                (Kind::Link, self.primary(depth)?)
            }
            _ => return Ok(first),
        };
        let (text, items) =
            (self.cursor.since(start).trim_end(), collected([Ok(first), Ok(second)])?);
        Ok(Value { text, kind, items })
    }

    fn primary(&mut self, depth: usize) -> Result<Value<'a>> {
        let start = self.cursor.at;
        if let Some(quote @ ('"' | '\'')) = self.cursor.rest().chars().next() {
            return self.quoted(quote);
        }
        let function = self.atom();
        if is_container(function) {
            self.peek()?;
        }
        let open = self.cursor.at;
        let Some(kind) = self.cursor.rest().chars().next().and_then(|c| "([{".find(c)) else {
            return match function {
                "" => Err(self.cursor.expected("a vertex or a bracket")),
                atom => Ok(Value::atom(atom, Kind::Bare)),
            };
        };
        self.cursor.at += 1;
        let mut items = self.values(Some((open, [')', ']', '}'][kind])), depth + 1)?;
        let mut kind = Kind::List(['(', '[', '{'][kind]);
        if is_container(function) && kind == Kind::List('(') {
            items.retain(|item| item.kind != Kind::Entry || item.items[0].text != "dtype");
            match &items[..] {
                [list] if list.is_row() => return Ok(items.remove(0)),
                [] => {}
                _ => kind = Kind::Call,
            }
        } else if !function.is_empty() && !is_container(function) {
            kind = Kind::Call;
        }
        Ok(Value { text: self.cursor.since(start), kind, items })
    }

    /// Escapes are kept as they are, for a vertex that has one is renamed in any case.
    fn quoted(&mut self, quote: char) -> Result<Value<'a>> {
        let (start, inside) = (self.cursor.at, &self.cursor.rest()[1..]);
        let length = closing_quote(inside, quote);
        let length = length.ok_or_else(|| self.cursor.error(start, "the quote is not closed"))?;
        self.cursor.at += length + 2;
        Ok(Value::atom(&inside[..length], Kind::Quoted))
    }
}

/// The place of the first quote that no backslash escapes.
pub fn closing_quote(inside: &str, quote: char) -> Option<usize> {
    let mut is_escaped = false;
    inside.find(|c| {
        let closes = c == quote && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        closes
    })
}
