//! The graph in an argument or a file, or the many graphs of a census.

use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result};
use raag_core::text::{GraphFormat, GraphReading, NamedGroup, WarningKind};

use super::feed::Feed;
use super::lines::Lines;
use super::source::Source;
use super::text::Text;
use crate::output::remark;

fn format_of_extension(path: &Path) -> Option<GraphFormat> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "g6" | "s6" => Some(GraphFormat::Graph6),
        "dot" | "gv" => Some(GraphFormat::Dot),
        "col" | "clq" | "dimacs" => Some(GraphFormat::Dimacs),
        "adjlist" => Some(GraphFormat::Neighbours),
        _ => None,
    }
}

/// Calls `answer` with the group of each graph in an argument that messages call `label`, or in the
/// file if it is `@FILE`. One of many comes with its title.
pub fn for_each_graph(
    label: &str,
    argument: &str,
    mut reading: GraphReading<'_>,
    mut answer: impl FnMut(&NamedGroup, Option<&str>) -> Result<()>,
) -> Result<()> {
    reading.format =
        reading.format.or_else(|| format_of_extension(Path::new(argument.strip_prefix('@')?)));
    let source = Source::of_argument(label, argument)?;
    let (blank, mut bytes, mut number) = (Text::new(&source), source.whole()?, 0);
    let failed = || format!("cannot read {}", blank.name());
    let mut line = next_line(&mut *bytes, &mut number).with_context(failed)?;

    if line.is_empty() || !reading.has_graph_on_each_line(String::from_utf8_lossy(&line).trim()) {
        let before = io::repeat(b'\n').take(number - 1).chain(io::Cursor::new(line));
        let mut text = blank.clone();
        Lines::new(Box::new(io::BufReader::new(before.chain(bytes)))).append_all_to(&mut text)?;
        let parts = text.parse_all(|text| reading.split(text))?;
        return parts.iter().zip(1..).try_for_each(|(part, number)| {
            let title = (parts.len() > 1).then(|| format!("graph {number}"));
            answer(&group(&text, part.clone(), &reading)?, title.as_deref())
        });
    }
    // Such a census may be too large to hold, so it is answered as it comes.
    let mut is_one_of_many = false;
    while !line.is_empty() {
        let mut text = blank.clone();
        text.push(String::from_utf8_lossy(&line).trim(), number, false)?;
        line = next_line(&mut *bytes, &mut number).with_context(failed)?;
        is_one_of_many |= !line.is_empty();
        let named = group(&text, 0..text.as_str().len(), &reading)?;
        answer(&named, is_one_of_many.then_some(text.as_str()))?;
    }
    Ok(())
}

/// The next line that is not blank, or nothing at the end. `number` counts the lines.
fn next_line(bytes: &mut dyn Feed, number: &mut u64) -> io::Result<Vec<u8>> {
    loop {
        let mut line = Vec::new();
        *number += 1;
        if bytes.read_until(b'\n', &mut line)? == 0 || !line.trim_ascii().is_empty() {
            return Ok(line);
        }
    }
}

fn group(text: &Text, part: Range<usize>, reading: &GraphReading<'_>) -> Result<NamedGroup> {
    let named = text.parse(part.clone(), |graph| NamedGroup::from_graph(graph, reading))?;
    named.notes.iter().for_each(|note| remark("note", note));
    // The names were given by another flag, which has had its say.
    for warning in named.warnings.iter().filter(|warning| warning.kind() != WarningKind::Capitals) {
        text.warn_of_part(part.start, warning);
    }
    Ok(named)
}
