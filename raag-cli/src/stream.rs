//! The commands that answer a line at a time, in memory that does not grow with the lines.

use std::cell::RefCell;
use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::rc::Rc;
use std::sync::mpsc::{self, SyncSender};
use std::thread;

use anyhow::Result;
use raag_core::text::Names;
use raag_core::{Classifier, Words};

use crate::group::{NamedGroup, Reads};
use crate::input::{Source, Spelling, Table, WordFile};
use crate::output::Output;
use crate::progress::Progress;
use crate::table;

/// A batch ends at this many letters and words together: enough to keep every core busy.
const BATCH_SIZE: usize = 1 << 19;

/// How a file holds its words.
#[derive(clap::Args)]
#[command(next_help_heading = "The file")]
pub struct Layout {
    /// The file is a CSV or TSV table, with the words in the column of this title, or number from 1
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    /// Write the table back, with the answers as new columns
    #[arg(long, requires = "column", conflicts_with = "json")]
    append: bool,
    #[command(flatten)]
    spelling: Spelling,
}

fn open(file: Option<&Path>) -> Result<Source> {
    Source::open(file.unwrap_or(Path::new("-")))
}

/// Writes a table back with new columns, whose `titles` are filled in row by row from `cells`.
fn append(
    named: &NamedGroup,
    file: Option<&Path>,
    layout: &Layout,
    titles: &[&str],
    out: &mut Output,
    mut cells: impl FnMut(&Words) -> Result<Vec<String>>,
) -> Result<()> {
    let column = layout.column.as_deref().unwrap_or_default();
    let mut table = Table::open(open(file)?, column, &named.names, layout.spelling)?;
    let shape = (table.separator, table.width);
    table::for_each_batch(&mut table, &named.names, layout.spelling, |words, rows| {
        table::write_back(shape, rows, titles, &cells(words)?, out)
    })
}

/// Hands the words of a file to `answer` in batches. The words before a bad one are answered.
fn for_each_batch(
    named: &NamedGroup,
    file: Option<&Path>,
    layout: &Layout,
    out: &mut Output,
    mut answer: impl FnMut(&Words, &mut Output) -> Result<()>,
) -> Result<()> {
    let (source, spelling) = (open(file)?, layout.spelling);
    if let Some(column) = &layout.column {
        let mut table = Table::open(source, column, &named.names, spelling)?;
        return table::for_each_batch(&mut table, &named.names, spelling, |words, _| {
            answer(words, out)
        });
    }
    let progress = (!source.is_terminal).then(|| Progress::streaming("{bytes}", || source.size));
    let source = match &progress {
        Some(progress) => source.counted_by(&progress.bar),
        None => source,
    };
    // The next batch is read while this one is answered. A fault in answering returns without
    // joining the reader, which may be waiting for input that never comes.
    let (sender, batches) = mpsc::sync_channel(0);
    let names = named.names.clone();
    let reader =
        thread::Builder::new().spawn(move || read_batches(source, &names, spelling, sender))?;
    for batch in batches {
        answer(&batch, out)?;
        out.flush()?;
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

pub fn normal_forms(
    named: &NamedGroup,
    words: &[String],
    file: Option<&Path>,
    layout: &Layout,
    out: &mut Output,
) -> Result<()> {
    if layout.append {
        let cell = |word: &[i32]| Ok(named.names.format_word(&named.group.normal_form(word)?)?);
        return append(named, file, layout, &["normal_form"], out, |batch| {
            batch.iter().map(cell).collect()
        });
    }
    let mut normal_form = Vec::new();
    let mut answer = |word: &[i32], out: &mut Output| {
        named.group.normal_form_into(word, &mut normal_form)?;
        out.word(&named.names, &normal_form, "\n")
    };
    if words.is_empty() {
        return for_each_batch(named, file, layout, out, |batch, out| {
            batch.iter().try_for_each(|word| answer(word, out))
        });
    }
    for (word, number) in words.iter().zip(1..) {
        answer(&named.word(&format!("word {number}"), word)?, out)?;
    }
    Ok(())
}

pub fn classify(
    named: &NamedGroup,
    file: Option<&Path>,
    layout: &Layout,
    threads: usize,
    out: &mut Output,
) -> Result<()> {
    let mut classifier = Classifier::new(&named.group, threads);
    if layout.append {
        return append(named, file, layout, &["class", "representative"], out, |batch| {
            let mut cells = Vec::new();
            for class in classifier.classify(batch.letters(), batch.offsets())? {
                cells.extend([
                    class.to_string(),
                    named.names.format_word(&classifier.representatives()[class])?,
                ]);
            }
            Ok(cells)
        });
    }
    let [before, between, after] = if out.json {
        [r#"{"class": "#, r#", "representative": "#, "}\n"]
    } else {
        ["", "\t", "\n"]
    };
    for_each_batch(named, file, layout, out, |batch, out| {
        for class in classifier.classify(batch.letters(), batch.offsets())? {
            write!(out, "{before}{class}{between}")?;
            out.word(&named.names, &classifier.representatives()[class], after)?;
        }
        Ok(())
    })
}

pub fn classes(named: &NamedGroup, length: usize, out: &mut Output) -> Result<()> {
    let group = &named.group;
    let classes = group.classes(length)?;
    let progress = Progress::streaming("{human_pos} classes", || {
        // Counting is exponential in the rank, and must not delay the list.
        let counts = (group.rank() <= 10 && length <= 64).then(|| group.conjugacy_growth(length));
        u64::try_from(counts?.ok()?.pop()?).ok()
    });
    for (class, count) in classes.zip(1u64..) {
        out.word(&named.names, &class?, "\n")?;
        if count % 1024 == 0 {
            progress.bar.set_position(count);
        }
    }
    Ok(())
}

pub fn elements(named: &NamedGroup, length: usize, out: &mut Output) -> Result<()> {
    named.group.elements(length)?.try_for_each(|element| out.word(&named.names, &element?, "\n"))
}

pub fn random_elements(
    named: &NamedGroup,
    length: usize,
    seed: Option<u64>,
    count: u64,
    out: &mut Output,
) -> Result<()> {
    let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(0));
    (0..count).try_for_each(|k| {
        out.word(&named.names, &named.group.random_element(length, seed.wrapping_add(k))?, "\n")
    })
}
