//! A file of words: a word on each line, or a column of a table.

use std::path::Path;

use anyhow::Result;
use csv::WriterBuilder;
use raag_core::Words;
use raag_core::text::Names;

use crate::input::{Row, Source, Spelling, Table, batches};
use crate::output::Output;

/// How a file holds its words.
#[derive(clap::Args)]
#[command(next_help_heading = "The file")]
pub struct Layout {
    /// The file is a CSV or TSV table, with the words in the column of this title, or number from 1
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    /// Write the table back, with the answers as new columns
    #[arg(long, requires = "column", conflicts_with = "json")]
    pub append: bool,
    #[command(flatten)]
    spelling: Spelling,
}

impl Layout {
    /// Hands the words of the file, or else of standard input, to `answer` in batches.
    pub fn for_each_batch(
        &self,
        file: Option<&Path>,
        names: &Names,
        out: &mut Output,
        mut answer: impl FnMut(&Words, &mut Output) -> Result<()>,
    ) -> Result<()> {
        if let Some(column) = &self.column {
            let mut table = Table::open(open(file)?, column, names, self.spelling)?;
            return batches::of_table(&mut table, names, self.spelling, |words, _| {
                answer(words, out)
            });
        }
        batches::of_lines(open(file)?, names, self.spelling, |words| {
            answer(words, out)?;
            // The writer of a pipe may be waiting for these answers.
            out.flush()
        })
    }

    /// Writes the table back with new columns. `cells` gives a cell for each word and each of the
    /// `titles`, row by row. Those are numbers and words, which start with a digit, a letter or a
    /// bracket, and so never as a formula does.
    pub fn append_columns(
        &self,
        file: Option<&Path>,
        names: &Names,
        titles: &[&str],
        out: &mut Output,
        mut cells: impl FnMut(&Words) -> Result<Vec<String>>,
    ) -> Result<()> {
        let column = self.column.as_deref().unwrap_or_default();
        let mut table = Table::open(open(file)?, column, names, self.spelling)?;
        let (separator, width) = (table.separator, table.width);
        batches::of_table(&mut table, names, self.spelling, |words, rows| {
            let cells = cells(words)?;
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
        })
    }
}

fn open(file: Option<&Path>) -> Result<Source> {
    Source::open(file.unwrap_or(Path::new("-")))
}
