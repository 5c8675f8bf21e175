//! Answers for a column of a table, alone or as new columns beside the old.

use anyhow::Result;
use csv::{ByteRecord, WriterBuilder};
use raag_core::Words;
use raag_core::text::Names;

use crate::input::{Row, Spelling, Table};
use crate::output::Output;

/// So many rows are answered at a time.
const BATCH_ROWS: usize = 1 << 14;

/// Hands the words of the column to `answer` in batches, with all the rows that were read for each.
/// The words before a bad one are answered.
pub fn for_each_batch(
    table: &mut Table,
    names: &Names,
    spelling: Spelling,
    mut answer: impl FnMut(&Words, &mut [(Row, ByteRecord)]) -> Result<()>,
) -> Result<()> {
    let (mut words, mut rows, mut word) = (Words::new(), Vec::new(), Vec::new());
    loop {
        let mut record = ByteRecord::new();
        let read = table.read(&mut record, names, spelling, &mut word);
        let goes_on = matches!(read, Ok(Some(_)));
        if let Ok(Some(Row::Word)) = read {
            words.push(&word)?;
        }
        let read = read.map(|row| rows.extend(row.map(|row| (row, record))));
        if !goes_on || rows.len() == BATCH_ROWS {
            answer(&words, &mut rows)?;
            words.clear();
            rows.clear();
        }
        if !goes_on {
            return read;
        }
    }
}

/// Writes the rows with new cells at their ends: `titles` for the header, and as many of `cells` for
/// each word. Those are numbers and words, which start with a digit, a letter or a bracket, and so
/// never as a formula does.
pub fn write_back(
    (separator, width): (u8, usize),
    rows: &mut [(Row, ByteRecord)],
    titles: &[&str],
    cells: &[String],
    out: &mut Output,
) -> Result<()> {
    let mut writer =
        WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    let mut answers = cells.chunks(titles.len());
    for (row, record) in rows {
        if !matches!(row, Row::Other) {
            record.truncate(width);
            (record.len()..width).for_each(|_| record.push_field(b""));
        }
        match row {
            Row::Header => record.extend(titles),
            Row::Word => record.extend(answers.next().unwrap_or_default()),
            Row::Other => {}
        }
        writer.write_byte_record(record)?;
    }
    out.bytes(&writer.into_inner()?)
}
