//! Graphs in the formats that other programs write.
//!
//! graph6 and DOT have grammars of their own. Any other text is parsed once, as a `literal` in brackets
//! or as a `table` of lines, into a [`Document`]. A [`Dialect`] says what the document's rows mean, and
//! gives a [`Sketch`]: vertices and edges as they were written. That is numbered in one place.
//!
//! The text's marks choose one dialect, whose errors are final. If another dialect fits too, as a
//! different group, there is a warning.

mod counted;
mod dialect;
mod document;
mod dot;
mod edges;
mod format;
mod json;
mod literal;
mod matrix;
mod nauty;
mod neighbours;
mod sketch;
mod table;

use std::ops::Range;

use dialect::Dialect;
use document::Document;
pub use format::GraphFormat;
use sketch::Sketch;

use super::{Error, ErrorKind, Names, Result, Warning, WarningKind, collected, offset_in};
use crate::Group;

/// What is known about a graph before it is read.
///
/// ```
/// let pentagon = raag_core::text::GraphReading::default().read("Dhc")?;
/// assert_eq!((pentagon.names.rank(), pentagon.pairs.len()), (5, 5));
/// # Ok::<(), raag_core::text::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct GraphReading<'a> {
    /// The generators. Without them, the graph's vertices are the generators.
    pub names: Option<&'a Names>,
    /// Without it, a text is read as pairs if `names` is given and it can be, and else by its content.
    pub format: Option<GraphFormat>,
    /// Whether numbered vertices count from 0. Without it, they do if one of them is 0.
    pub from_zero: Option<bool>,
    /// Whether the edges are to be the commuting pairs. If given, a picture of this library's that
    /// says the opposite is refused.
    pub commuting: Option<bool>,
}

/// A graph whose vertices are generators.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReadGraph {
    /// The generators.
    pub names: Names,
    /// The edges, between generators counted from 1.
    pub pairs: Vec<(i32, i32)>,
    /// What the user should be told about the numbering.
    pub notes: Vec<String>,
    /// The message of each of the `warnings`.
    pub doubts: Vec<String>,
    /// The ways in which the text may have been meant otherwise.
    pub warnings: Vec<Warning>,
}

impl GraphFormat {
    /// The format that a text shows by marks of its own, in linear time. A list of pairs has none.
    pub fn detect(text: &str) -> Option<Self> {
        let document = Document::parse(text);
        let dialect = Dialect::of(text, document.as_ref().ok(), None);
        Some(dialect.format()).filter(|&format| format != Self::Edges)
    }
}

impl GraphReading<'_> {
    /// Reads one graph, in time and memory linear in the text. Vertices with names that are not
    /// listed in an order of their own are sorted.
    ///
    /// # Errors
    /// The text fits no format, or disagrees with `names`; it declares more than
    /// [`MAX_RANK`](crate::MAX_RANK) vertices; memory runs out.
    pub fn read(&self, text: &str) -> Result<ReadGraph> {
        let document = Document::parse(text);
        if document.as_ref().is_err_and(|error| error.kind() == ErrorKind::OutOfMemory) {
            return Err(Error::out_of_memory());
        }
        let marked = Dialect::of(text, document.as_ref().ok(), self.format);
        let (dialect, mut graph) = match self.read_pairs(text) {
            None => (marked, self.read_as(marked, text, &document)?),
            Some(Ok(graph)) => (Dialect::Pairs, graph),
            Some(Err(error)) if error.kind() != ErrorKind::Syntax || self.format.is_some() => {
                return Err(error);
            }
            Some(Err(error)) => {
                // Of two errors about edges, the one further on is more likely about what was meant.
                let is_worse = |other: &Error| {
                    marked == Dialect::Edges
                        && other.kind() == ErrorKind::Syntax
                        && other.offset() <= error.offset()
                        && format::foreign(text).is_none()
                };
                let read = self.read_as(marked, text, &document);
                (
                    marked,
                    read.map_err(|other| if is_worse(&other) { error.clone() } else { other })?,
                )
            }
        };
        if self.format.is_none() {
            let rival = self.rival(dialect, &graph, text, &document)?;
            let is_listed = matches!(dialect, Dialect::Pairs | Dialect::Edges);
            let tuples =
                document.as_ref().ok().filter(|_| is_listed).and_then(edges::tuples_warning);
            graph.warnings.splice(..0, rival.into_iter().chain(tuples));
        }
        graph.doubts.extend(graph.warnings.iter().map(|warning| warning.message().to_owned()));
        Ok(graph)
    }

    /// Where each graph of a census lies in a text, in linear time. A census is graph6 or sparse6 with
    /// a graph on each line, or lists such as `1: 2 3` with a blank line between graphs. Any other text
    /// is one graph.
    ///
    /// # Errors
    /// Memory runs out.
    ///
    /// ```
    /// let reading = raag_core::text::GraphReading::default();
    /// assert_eq!(reading.split("1: 2\n2: 1\n\n1:\n2:")?, [0..11, 11..16]);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn split(&self, text: &str) -> Result<Vec<Range<usize>>> {
        let mut lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).peekable();
        let starts = if lines.peek().is_some_and(|first| self.has_graph_on_each_line(first)) {
            collected(lines.skip(1).map(Ok))?
        } else {
            match Document::parse(text) {
                Ok(document) => neighbours::later_graphs(&document)?,
                Err(error) if error.kind() == ErrorKind::OutOfMemory => return Err(error),
                Err(_) => Vec::new(),
            }
        };
        let cuts = starts.iter().map(|start| offset_in(text, start));
        let ranges = [0].into_iter().chain(cuts.clone()).zip(cuts.chain([text.len()]));
        collected(ranges.map(|(start, end)| Ok(start..end)))
    }

    /// Whether a text with this first line has a graph on each line, so that a census can be read
    /// as it arrives. Takes linear time.
    ///
    /// ```
    /// assert!(raag_core::text::GraphReading::default().has_graph_on_each_line("Dhc"));
    /// ```
    pub fn has_graph_on_each_line(&self, first_line: &str) -> bool {
        match self.format {
            Some(format) => format == GraphFormat::Graph6,
            None => {
                nauty::is_nauty(first_line) && !matches!(self.read_pairs(first_line), Some(Ok(_)))
            }
        }
    }

    /// The reading as pairs, if the generators are given and nothing rules it out.
    fn read_pairs(&self, text: &str) -> Option<Result<ReadGraph>> {
        let names = self.names.filter(|_| self.from_zero != Some(true))?;
        matches!(self.format, None | Some(GraphFormat::Pairs)).then(|| {
            let pairs = names.parse_pairs(text)?;
            let is_unsettled = self.from_zero.is_none()
                && self.format.is_none()
                && !text.contains(char::is_alphabetic);
            let warning = if is_unsettled { names.first_vertex_warning(&pairs) } else { None };
            let warnings = Vec::from_iter(warning.map(|warning| warning.at(text, text)));
            let (names, notes, doubts) = (names.try_clone()?, Vec::new(), Vec::new());
            Ok(ReadGraph { names, pairs, notes, doubts, warnings })
        })
    }

    fn read_as<'a>(
        &self,
        dialect: Dialect,
        text: &'a str,
        document: &Result<Document<'a>>,
    ) -> Result<ReadGraph> {
        let mut sketch = Sketch::new(text, self);
        dialect.read(document, &mut sketch)?;
        sketch.numbered()
    }

    /// A warning if another dialect reads the text as a different group. A reading with a loop or a
    /// repeated edge is not taken seriously: most tables of numbers have one.
    fn rival<'a>(
        &self,
        chosen: Dialect,
        graph: &ReadGraph,
        text: &'a str,
        document: &Result<Document<'a>>,
    ) -> Result<Option<Warning>> {
        let group = |graph: &ReadGraph| {
            Group::from_commuting(graph.names.rank(), graph.pairs.iter().copied())
        };
        for rival in chosen.rivals(text, document.as_ref().ok()) {
            let other = match self.read_as(rival, text, document) {
                Err(error) if error.kind() == ErrorKind::OutOfMemory => return Err(error),
                Err(_) => continue,
                Ok(other) => other,
            };
            let other_group = group(&other)?;
            let is_plain = other_group.commuting_pair_count() == other.pairs.len() as u64
                || rival.lists_edges_twice() && other.pairs.iter().all(|(a, b)| a != b);
            if is_plain && other_group != group(graph)? {
                let [first, second] = [chosen, rival].map(|dialect| dialect.format().name());
                let message = format!(
                    "this is read as {}, but may be {}; say which by the graph format `{first}` or `{second}`",
                    chosen.description(),
                    rival.description()
                );
                return Ok(Some(Warning::new(WarningKind::OtherFormat, message).at(text, text)));
            }
        }
        Ok(None)
    }
}
