//! One column of words in a table that a spreadsheet, R or pandas has saved.

use std::io::{self, Read};

use anyhow::{Context, Result, anyhow, bail};
use csv::{ByteRecord, Reader, ReaderBuilder};
use raag_core::text::Names;

use super::lines::is_blank;
use super::source::Source;
use super::word_file::Spelling;
use crate::output::remark;

/// The header must lie within so many bytes of the start.
const HEAD: u64 = 1 << 16;
/// In the order in which they are tried. Commas come late, for words have them.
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
    /// How many columns there are.
    pub width: usize,
    place: Place,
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

/// The rows at the head of a file, as one separator cuts them.
struct Head {
    separator: u8,
    rows: Vec<ByteRecord>,
}

/// Where the words are: their column, and the first row that has a cell of it.
struct Place {
    row: usize,
    column: usize,
    is_header: bool,
}

impl Head {
    fn new(bytes: &[u8], separator: u8) -> Self {
        Self {
            separator,
            rows: reader(separator, bytes).into_byte_records().map_while(Result::ok).collect(),
        }
    }

    /// Cuts the bytes with the first separator that `fits`, or else with `otherwise`.
    fn choose(bytes: &[u8], fits: impl Fn(&Self) -> bool, otherwise: u8) -> Self {
        let mut heads = SEPARATORS.into_iter().map(|separator| Self::new(bytes, separator));
        heads.find(fits).unwrap_or_else(|| Self::new(bytes, otherwise))
    }

    /// Whether most rows are cut alike, as the right separator cuts them.
    fn is_regular(&self) -> bool {
        let widths: Vec<_> = self.rows.iter().map(ByteRecord::len).collect();
        let usual = widths.get(widths.len() / 2).copied().filter(|&width| width > 1);
        2 * widths.iter().filter(|&&width| Some(width) == usual).count() > widths.len()
    }

    /// The first row that has this title, and its columns that do. Failing that, in any case of letters.
    fn find_title(&self, title: &str) -> Option<(usize, Vec<usize>)> {
        let find = |is_same: &dyn Fn(String) -> bool| {
            let columns = |row: &ByteRecord| {
                (0..row.len()).filter(|&at| is_same(cell(row, at))).collect::<Vec<_>>()
            };
            self.rows.iter().map(columns).enumerate().find(|(_, columns)| !columns.is_empty())
        };
        find(&|cell| cell == title)
            .or_else(|| find(&|cell| cell.to_lowercase() == title.to_lowercase()))
    }

    fn place_by_title(&self, title: &str) -> Result<Place> {
        match self.find_title(title) {
            Some((row, columns)) if columns.len() == 1 => {
                Ok(Place { row, column: columns[0], is_header: true })
            }
            Some(_) => bail!("has several columns called {title:?}: choose one by its number"),
            None => {
                let first = self.rows.iter().find(|row| !is_empty(row));
                let cells =
                    first.map(|row| (0..row.len()).map(|at| cell(row, at)).collect::<Vec<_>>());
                let line = cells.unwrap_or_default().join(&char::from(self.separator).to_string());
                let start: String = line.chars().take(100).collect();
                bail!("has no column called {title:?}; it starts with {start:?}")
            }
        }
    }

    fn place_by_number(&self, number: usize, is_word: impl Fn(&str) -> bool) -> Result<Place> {
        let column = number.checked_sub(1).context("has no column 0: --column counts from 1")?;
        let row = self.rows.iter().position(|row| !cell(row, column).is_empty());
        let row = row.with_context(|| format!("has nothing in column {number}"))?;
        let title = cell(&self.rows[row], column);
        let is_header = !is_word(&title);
        if is_header {
            remark("note", &format!("{title:?} is no word, and is read as the column's title"));
        }
        Ok(Place { row, column, is_header })
    }
}

/// The separator that a first line such as Excel's `sep=;` declares. The line is taken away.
fn take_declared_separator(bytes: &mut Vec<u8>) -> Option<u8> {
    let [b's', b'e', b'p', b'=', separator, b'\r' | b'\n', ..] = bytes[..] else { return None };
    bytes.drain(.."sep=;".len());
    Some(separator)
}

impl Table {
    /// `column` is a title, or else a number from 1.
    pub fn open(source: Source, column: &str, names: &Names, spelling: Spelling) -> Result<Self> {
        let (name, mut start) = (source.name.clone(), Vec::new());
        let mut bytes = source.whole()?;
        let read = bytes.by_ref().take(HEAD).read_to_end(&mut start);
        read.with_context(|| format!("cannot read {name}"))?;

        let number = column.parse::<usize>().ok();
        let has_title =
            |head: &Head| head.find_title(column).is_some_and(|(row, _)| head.rows[row].len() > 1);
        let head = match (take_declared_separator(&mut start), number) {
            (Some(separator), _) => Head::new(&start, separator),
            (None, Some(_)) => Head::choose(&start, Head::is_regular, b','),
            (None, None) => Head::choose(&start, has_title, b'\t'),
        };
        let is_word = |cell: &str| spelling.parse(names, cell, &mut Vec::new()).is_ok();
        let place = match number {
            Some(number) => head.place_by_number(number, is_word),
            None => head.place_by_title(column),
        };
        let place = place.map_err(|fault| anyhow!("{name} {fault}"))?;
        let all: Box<dyn Read> = Box::new(io::Cursor::new(start).chain(bytes));
        let (separator, width) = (head.separator, head.rows[place.row].len());
        Ok(Self { name, reader: reader(separator, all), separator, width, place, rows_read: 0 })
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
        if self.rows_read <= self.place.row || is_empty(record) {
            return Ok(Some(Row::Other));
        }
        if self.place.is_header && self.rows_read == self.place.row + 1 {
            return Ok(Some(Row::Header));
        }
        let fault = |message: String| {
            let line = record.position().map_or(0, csv::Position::line);
            anyhow!("{}:{line}, column {}: {message}", self.name, self.place.column + 1)
        };
        if record.iter().skip(self.width).any(|cell| !cell.trim_ascii().is_empty()) {
            let (cells, width) = (record.len(), self.width);
            return Err(fault(format!(
                "the row has {cells} cells, but the first has {width}; a word with the separator in it needs quotes"
            )));
        }
        let text = cell(record, self.place.column);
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
