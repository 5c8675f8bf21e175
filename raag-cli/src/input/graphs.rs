//! The graph in an argument or a file, or the many graphs of a census.

use std::io::{self, BufRead, Read};
use std::path::Path;

use anyhow::{Context, Result};
use raag_core::text::{GraphFormat, GraphReading, ReadGraph};

use super::feed::Feed;
use super::{Lines, Next, Source, Text};

pub struct Graphs<'a> {
    reading: GraphReading<'a>,
    bytes: Box<dyn Feed>,
    /// No text yet, but the source's name for messages.
    blank: Text,
    /// The next line that is not blank, or nothing at the end; and its number.
    line: Vec<u8>,
    number: u64,
    /// Whether each line is a graph, in graph6 or sparse6.
    by_lines: bool,
    is_first: bool,
}

fn format_of_extension(path: &Path) -> Option<GraphFormat> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "g6" | "s6" => Some(GraphFormat::Graph6),
        "dot" | "gv" => Some(GraphFormat::Dot),
        "col" | "clq" | "dimacs" => Some(GraphFormat::Dimacs),
        "adjlist" => Some(GraphFormat::Neighbours),
        _ => None,
    }
}

impl<'a> Graphs<'a> {
    /// Opens an argument that messages call `label`, or the file if it is `@FILE`.
    pub fn open(label: &str, argument: &str, mut reading: GraphReading<'a>) -> Result<Self> {
        let source = Source::of_argument(label, argument)?;
        reading.format =
            reading.format.or_else(|| format_of_extension(Path::new(argument.strip_prefix('@')?)));
        let (blank, bytes) = (Text::new(&source), source.whole()?);
        let mut graphs = Self {
            reading,
            bytes,
            blank,
            line: Vec::new(),
            number: 0,
            by_lines: false,
            is_first: true,
        };
        graphs.read_line()?;
        let first = String::from_utf8_lossy(&graphs.line);
        let are_pairs = reading.format.is_none()
            && reading.names.is_some_and(|names| names.parse_pairs(&first).is_ok());
        graphs.by_lines = !are_pairs
            && reading.format.or_else(|| GraphFormat::detect(&first)) == Some(GraphFormat::Graph6);
        Ok(graphs)
    }

    fn read_line(&mut self) -> Result<()> {
        loop {
            self.line.clear();
            self.number += 1;
            let read = self.bytes.read_until(b'\n', &mut self.line);
            if read.with_context(|| format!("cannot read {}", self.blank.name()))? == 0
                || !self.line.trim_ascii().is_empty()
            {
                return Ok(());
            }
        }
    }

    /// The next graph, with its text if it is one of many.
    pub fn next(&mut self) -> Result<Option<(ReadGraph, Option<String>)>> {
        let (is_first, mut text) = (std::mem::take(&mut self.is_first), self.blank.clone());
        if self.by_lines && !self.line.is_empty() {
            text.push(String::from_utf8_lossy(&self.line).trim(), self.number, false)?;
            self.read_line()?;
            let title = (!is_first || !self.line.is_empty()).then(|| text.as_str().to_owned());
            return Ok(Some((text.parse_all(|line| self.reading.read(line))?, title)));
        }
        if !is_first {
            return Ok(None);
        }
        let mut all =
            [vec![b'\n'; self.number as usize - 1], std::mem::take(&mut self.line)].concat();
        self.bytes.read_to_end(&mut all).with_context(|| format!("cannot read {}", text.name()))?;
        let raw = String::from_utf8_lossy(&all);
        // DOT has its own comments, and uses # and backslashes for other things.
        if self.reading.format.or_else(|| GraphFormat::detect(&raw)) == Some(GraphFormat::Dot) {
            raw.lines().zip(1..).try_for_each(|(line, number)| text.push(line, number, false))?;
        } else {
            let mut lines = Lines::new(Box::new(io::BufReader::new(io::Cursor::new(all))));
            while lines.append_to(&mut text, None)? == Next::Line {}
        }
        Ok(Some((text.parse_all(|text| self.reading.read(text))?, None)))
    }
}
