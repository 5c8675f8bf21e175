//! Lines of cells, as files of edges, spreadsheets and printed tables have them.
//!
//! ```text
//! line  = cells | "(" cells ")" | "|" cells "|" | cell ":" cells
//! cells = cell, all parted by the same separator: a tab, ";", ",", "|", "--" or blanks
//! cell  = text, in which quotes and brackets hide separators
//! ```
//!
//! `#` starts a comment, and so does `%` at the start of a line. A rule such as `|---|---|` is passed over.

use super::document::{Document, Kind, Value};
use crate::memory::buffer::try_push;
use crate::text::cursor::{is_blank, without_comment};
use crate::text::{Result, collected, offset_in};

/// In the order in which they are tried. A comma may be a decimal mark, and a blank a part of a title.
const SEPARATORS: [&str; 6] = ["\t", ";", ",", "|", "<->", "--"];

pub fn parse(text: &str) -> Result<Document<'_>> {
    let (mut rows, mut blanks) = (Vec::new(), 0_u32);
    for line in text.split("\r\n").flat_map(|part| part.split(['\n', '\r'])) {
        let comment = marks(line).find(|&(_, c)| c == '#').map_or(line.len(), |(at, _)| at);
        without_comment(&line[comment..]).map_err(|error| error.widened(text, &line[comment..]))?;
        let code = line[..comment].trim_end_matches(is_blank);
        let content = code.trim_start_matches(is_blank);
        let is_rule = content.contains("--") && content.chars().all(|c| "-|:+ ".contains(c));
        if is_rule || content.starts_with('%') || rows.is_empty() && content.starts_with("sep=") {
            continue;
        }
        let row = row(code, blanks)?;
        if !row.is_line() || row.items.iter().any(|cell| !cell.text.is_empty()) {
            try_push(&mut rows, row)?;
            blanks = 0;
        } else if comment == line.len() {
            blanks = blanks.saturating_add(1);
        }
    }
    // A table need not start in a spreadsheet's first column.
    let empty = |row: &Value<'_>| match row.is_line() {
        true => row.items.iter().take_while(|cell| cell.text.is_empty()).count(),
        false => 0,
    };
    let margin = rows.iter().map(empty).min().unwrap_or(0);
    rows.iter_mut().for_each(|row| drop(row.items.drain(..margin)));
    Ok(Document { text, rows, count: None })
}

/// The characters of a line that are outside quotes and brackets, with their places. A quote counts
/// only at the start of a cell, so that `Bob's` is plain text.
fn marks(line: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut depth, mut last) = (None, 0_usize, ' ');
    line.char_indices().filter(move |&(_, c)| {
        let starts_cell = !last.is_alphanumeric() && last != '\'';
        last = c;
        match c {
            _ if quote.is_some() => quote = quote.filter(|&quote| quote != c),
            '"' => quote = Some(c),
            '\'' if starts_cell => quote = Some(c),
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => return depth == 0,
        }
        false
    })
}

/// The row of a line. Its text keeps the line's indent, by which a printed table shows its index.
fn row(line: &str, blanks: u32) -> Result<Value<'_>> {
    let colon = marks(line).find(|&(_, c)| c == ':').map(|(at, _)| at);
    if let Some(colon) = colon
        && let mut key = cells(&line[..colon])?
        && key.len() == 1
    {
        let rest = &line[colon + 1..];
        let neighbours = Value { text: rest, kind: Kind::Line { blanks }, items: cells(rest)? };
        try_push(&mut key, neighbours)?;
        return Ok(Value { text: line, kind: Kind::Entry, items: key });
    }
    Ok(Value { text: line, kind: Kind::Line { blanks }, items: cells(line)? })
}

/// The cells of a line, without the empty ones at its end.
fn cells(line: &str) -> Result<Vec<Value<'_>>> {
    let line =
        line.trim_matches(is_blank).trim_end_matches(|c| is_blank(c) || matches!(c, ',' | ';'));
    let is_enclosed = match line.as_bytes() {
        [b'|', .., b'|'] => true,
        [b'(' | b'[' | b'{', .., b')' | b']' | b'}'] => !line[1..].contains(['(', '[', '{']),
        // A spreadsheet that holds each edge in one cell.
        [b'"', inside @ .., b'"'] => inside.iter().all(|byte| b"0123456789 ,;".contains(byte)),
        _ => false,
    };
    let line = if is_enclosed { line[1..line.len() - 1].trim_matches(is_blank) } else { line };
    let has = |separator: &&str| marks(line).any(|(at, _)| line[at..].starts_with(separator));
    let separator = SEPARATORS.into_iter().find(has);
    let cuts = marks(line).filter_map(|(at, c)| match separator {
        Some(separator) => line[at..].starts_with(separator).then_some((at, separator.len())),
        None => is_blank(c).then_some((at, c.len_utf8())),
    });
    let mut start = 0;
    let parts = cuts.chain([(line.len(), 0)]).filter_map(|(at, length)| {
        let part = line.get(start..at)?;
        start = at + length;
        Some(part.trim_matches(is_blank))
    });
    // Several blanks, or several tabs, only line the columns up.
    let may_be_empty = separator.is_some_and(|separator| separator != "\t");
    collected(parts.filter(|part| may_be_empty || !part.is_empty()).map(|part| Ok(cell(part))))
}

fn cell(text: &str) -> Value<'_> {
    match text.as_bytes() {
        [open @ (b'"' | b'\''), inside @ .., close] if open == close && !inside.contains(open) => {
            Value::atom(&text[1..text.len() - 1], Kind::Quoted)
        }
        _ => Value::atom(text, Kind::Bare),
    }
}

/// Whether a line starts further in than its first cell would need: pandas prints a header so, and
/// saves one so with tabs.
pub fn is_indented(row: &Value<'_>) -> bool {
    let first = row.items.first().map_or(0, |cell| offset_in(row.text, cell.text));
    row.text[..first].starts_with([' ', '\t'])
}
