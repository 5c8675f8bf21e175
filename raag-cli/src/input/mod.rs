//! Arguments and files, as people type and save them.
//!
//! A [`Source`] gives UTF-8, [`Lines`] drops comments and undoes GAP's line breaks, and a
//! [`WordFile`] finds where each word ends. The words themselves are read by the core.

mod feed;
mod graphs;
mod lines;
mod list;
mod source;
mod table;
mod text;
mod word_file;

use std::fmt::Display;
use std::path::Path;
use std::str::FromStr;

use anyhow::{Result, bail};
use raag_core::text::{Error, Names};

pub use graphs::Graphs;
use lines::{Lines, Next};
pub use list::{images, words};
pub use source::Source;
pub use table::{Row, Table};
use text::Text;
pub use word_file::{Spelling, WordFile};

/// Parses an argument that messages call `label`, or the whole file if it is `@FILE`.
pub fn value<T>(
    label: &str,
    argument: &str,
    parse: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<T> {
    whole_text(label, argument)?.parse_all(parse)
}

fn whole_text(label: &str, argument: &str) -> Result<Text> {
    let source = Source::of_argument(label, argument)?;
    let mut text = Text::new(&source);
    let mut lines = Lines::new(source.whole()?);
    while lines.append_to(&mut text, None)? == Next::Line {}
    Ok(text)
}

/// The word in an argument, or the only word of the file if it is `@FILE`.
pub fn word(label: &str, argument: &str, names: &Names) -> Result<Vec<i32>> {
    match argument.strip_prefix('@') {
        Some(path) => WordFile::only_word(Source::open(Path::new(path))?, names),
        None => value(label, argument, |text| names.parse_word(text)),
    }
}

/// Reads a number or a colour for clap, from the argument or from `@FILE`.
pub fn scalar<T: FromStr<Err: Display>>(argument: &str) -> Result<T, String> {
    let read = || {
        let text = match argument {
            file if file.starts_with('@') => value("", file, |text| Ok(text.to_owned()))?,
            _ => argument.replace('−', "-"),
        };
        match text.trim().parse() {
            Ok(scalar) => Ok(scalar),
            Err(_) if text.starts_with('-') => bail!("it cannot be negative"),
            Err(error) => bail!("{error}"),
        }
    };
    read().map_err(|error| format!("{error:#}"))
}
