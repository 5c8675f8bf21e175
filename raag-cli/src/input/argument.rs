//! The value of an argument, or of the file that it names as `@FILE`.

use std::fmt::Display;
use std::path::Path;
use std::str::FromStr;

use anyhow::{Result, bail};
use raag_core::text::{Error, Names, Warning};

use super::lines::{Lines, Next};
use super::source::Source;
use super::text::Text;
use super::word_file::WordFile;
use crate::output::remark;

/// Parses an argument that messages call `label`, or the whole file if it is `@FILE`.
fn value<T>(
    label: &str,
    argument: &str,
    parse: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<T> {
    whole_text(label, argument)?.parse_all(parse)
}

/// As [`value`], for a reader that gives warnings too. They are shown.
pub fn warned<T>(
    label: &str,
    argument: &str,
    parse: impl FnOnce(&str) -> Result<(T, Vec<Warning>), Error>,
) -> Result<T> {
    let text = whole_text(label, argument)?;
    let (value, warnings) = text.parse_all(parse)?;
    warnings.iter().for_each(|warning| text.warn(warning));
    Ok(value)
}

/// As [`warned`], for a list. An empty file is more often a slip than a list.
pub fn list(
    label: &str,
    argument: &str,
    parse: impl FnOnce(&str) -> Result<(Vec<Vec<i32>>, Vec<Warning>), Error>,
) -> Result<Vec<Vec<i32>>> {
    warned(label, argument, |text| {
        if let (Some(path), "") = (argument.strip_prefix('@'), text.trim()) {
            let name = if path == "-" { "standard input" } else { path };
            remark("warning", &format!("{name} is empty, so it is read as []"));
        }
        parse(text)
    })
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
