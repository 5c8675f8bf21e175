//! The words of a file in batches, in memory that does not grow with the file.
//!
//! A thread reads the next batch while the caller answers this one. The words before a bad one are
//! always handed over.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::mpsc::{self, SyncSender};
use std::thread;

use anyhow::Result;
use csv::ByteRecord;
use raag_core::Words;
use raag_core::text::Names;

use super::source::Source;
use super::table::{Row, Table};
use super::word_file::{Spelling, WordFile};
use crate::output::Progress;

/// A batch ends at this many letters and words together: enough to keep every core busy.
const BATCH_SIZE: usize = 1 << 19;
/// So many rows of a table are answered at a time.
const BATCH_ROWS: usize = 1 << 14;

/// Hands the words of a file or a pipe to `answer`.
pub fn of_lines(
    source: Source,
    names: &Names,
    spelling: Spelling,
    mut answer: impl FnMut(&Words) -> Result<()>,
) -> Result<()> {
    let progress = (!source.is_terminal).then(|| Progress::streaming("{bytes}", || source.size));
    let source = match &progress {
        Some(progress) => source.counted_by(&progress.bar),
        None => source,
    };
    // A fault in answering returns without joining the reader, which may be waiting for input that
    // never comes.
    let (sender, batches) = mpsc::sync_channel(0);
    let names = names.clone();
    let reader =
        thread::Builder::new().spawn(move || read_batches(source, &names, spelling, sender))?;
    for batch in batches {
        answer(&batch)?;
    }
    reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Sends a batch when it is full, and whenever the input stalls.
fn read_batches(
    source: Source,
    names: &Names,
    spelling: Spelling,
    sender: SyncSender<Words>,
) -> Result<()> {
    let batch = Rc::new(RefCell::new(Words::new()));
    let send = {
        let batch = Rc::clone(&batch);
        // If nothing receives, then answering has failed and the command is ending.
        move || drop(sender.send(batch.replace(Words::new())))
    };
    let mut file = WordFile::live(source, Box::new(send.clone()))?;
    let mut word = Vec::new();
    while file.read_into(names, spelling, &mut word).inspect_err(|_| send())? {
        let size = {
            let mut batch = batch.borrow_mut();
            batch.push(&word)?;
            batch.letters().len() + batch.len()
        };
        if size >= BATCH_SIZE {
            send();
        }
    }
    send();
    Ok(())
}

/// Hands the words of a table's column to `answer`, with all the rows that were read for them.
pub fn of_table(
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
