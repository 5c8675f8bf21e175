//! One column of words in a table that a spreadsheet, R or pandas has saved.

use std::io::{self, Read};

use anyhow::{Context, Result, anyhow, bail};
use csv::{ByteRecord, Reader, ReaderBuilder};
use raag_core::text::Names;

use super::lines::is_blank;
use super::{Source, Spelling};
use crate::output::remark;

/// The header must lie within so many bytes of the start.
const HEAD: u64 = 1 << 16;
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

pub enum Row {
    /// A title above the header, or an empty row.
    Other,
    Header,
    Word,
}

pub struct Table {
    name: String,
    reader: Reader<Box<dyn Read>>,
    pub separator: u8,
    /// The index of the column, and how many columns there are.
    column: usize,
    pub width: usize,
    /// The index among the rows of the header, or of the first word if `is_headed` is false.
    first: usize,
    is_headed: bool,
    rows_read: usize,
}

fn reader<R: Read>(separator: u8, bytes: R) -> Reader<R> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(bytes)
}

fn cell(record: &ByteRecord, index: usize) -> String {
    String::from_utf8_lossy(record.get(index).unwrap_or_default()).trim_matches(is_blank).to_owned()
}

fn is_empty(record: &ByteRecord) -> bool {
    record.as_slice().trim_ascii().is_empty() || record.as_slice() == b"\x1a"
}

impl Table {
    /// `column` is a title, or else a number from 1.
    pub fn open(source: Source, column: &str, names: &Names, spelling: Spelling) -> Result<Self> {
        let (name, mut head) = (source.name.clone(), Vec::new());
        let mut bytes = source.whole()?;
        bytes
            .by_ref()
            .take(HEAD)
            .read_to_end(&mut head)
            .with_context(|| format!("cannot read {name}"))?;
        let (separators, skipped) = match head[..] {
            [b's', b'e', b'p', b'=', separator, b'\r' | b'\n', ..] => (vec![separator], 5),
            _ => (SEPARATORS.to_vec(), 0),
        };
        head.drain(..skipped);
        let rows = |separator| -> Vec<ByteRecord> {
            reader(separator, &head[..]).into_byte_records().map_while(Result::ok).collect()
        };
        // The right separator cuts every row alike. Of those that do, commas come last, for words have them.
        let regularity = |&separator: &u8| {
            let widths: Vec<_> = rows(separator).iter().map(ByteRecord::len).collect();
            let usual = widths.get(widths.len() / 2).copied().filter(|&width| width > 1);
            2 * widths.iter().filter(|&&width| Some(width) == usual).count() > widths.len()
        };
        let has_title = |separator: &u8| {
            rows(*separator)
                .iter()
                .any(|row| row.len() > 1 && (0..row.len()).any(|index| cell(row, index) == column))
        };
        let by_number = column.parse::<usize>().is_ok();
        let found = separators
            .iter()
            .copied()
            .find(|s| if by_number { regularity(s) } else { has_title(s) });
        let separator = found.unwrap_or(if skipped > 0 {
            separators[0]
        } else if by_number {
            b','
        } else {
            b'\t'
        });
        let rows = rows(separator);

        let (first, index, is_headed) = if let Ok(number) = column.parse::<usize>() {
            let index = number.checked_sub(1).context("--column counts from 1")?;
            let first = rows.iter().position(|row| !cell(row, index).is_empty());
            let first = first.with_context(|| format!("{name} has nothing in column {number}"))?;
            let title = cell(&rows[first], index);
            let is_headed = spelling.parse(names, &title, &mut Vec::new()).is_err();
            if is_headed {
                remark("note", &format!("{title:?} is no word, and is read as the column's title"));
            }
            (first, index, is_headed)
        } else {
            let titled = |row: &ByteRecord| {
                (0..row.len()).filter(|&index| cell(row, index) == column).collect::<Vec<_>>()
            };
            match rows.iter().map(titled).enumerate().find(|(_, found)| !found.is_empty()) {
                Some((first, found)) if found.len() == 1 => (first, found[0], true),
                Some(_) => {
                    bail!("{name} has several columns called {column:?}: choose one by its number")
                }
                None => {
                    let start: String = String::from_utf8_lossy(&head)
                        .trim_start()
                        .lines()
                        .take(1)
                        .flat_map(str::chars)
                        .take(100)
                        .collect();
                    bail!("{name} has no column called {column:?}; it starts with {start:?}")
                }
            }
        };
        let reader =
            reader(separator, Box::new(io::Cursor::new(head).chain(bytes)) as Box<dyn Read>);
        let width = rows[first].len();
        Ok(Self { name, reader, separator, column: index, width, first, is_headed, rows_read: 0 })
    }

    /// Reads the next row into `record`, and its word, if it has one, into `word`.
    pub fn read(
        &mut self,
        record: &mut ByteRecord,
        names: &Names,
        spelling: Spelling,
        word: &mut Vec<i32>,
    ) -> Result<Option<Row>> {
        if !self
            .reader
            .read_byte_record(record)
            .with_context(|| format!("cannot read {}", self.name))?
        {
            return Ok(None);
        }
        self.rows_read += 1;
        if self.rows_read <= self.first || is_empty(record) {
            return Ok(Some(Row::Other));
        }
        if self.is_headed && self.rows_read == self.first + 1 {
            return Ok(Some(Row::Header));
        }
        let fault = |message: String| {
            let line = record.position().map_or(0, csv::Position::line);
            anyhow!("{}:{line}, column {}: {message}", self.name, self.column + 1)
        };
        if record.iter().skip(self.width).any(|cell| !cell.trim_ascii().is_empty()) {
            let (cells, width) = (record.len(), self.width);
            return Err(fault(format!(
                "the row has {cells} cells, but the first has {width}; a word with the separator in it needs quotes"
            )));
        }
        let text = cell(record, self.column);
        if text.is_empty() {
            return Err(fault("the cell is empty; write the identity as [] or 1".into()));
        }
        let shown = || text.chars().take(60).collect::<String>();
        spelling
            .parse(names, &text, word)
            .map_err(|error| fault(format!("in {:?}: {}", shown(), error.message())))?;
        Ok(Some(Row::Word))
    }
}
