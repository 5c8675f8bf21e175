//! Graphs in the formats that other programs write.
//!
//! Each format's reader gives a [`Sketch`]: vertices and edges as they were written. That is then
//! numbered in one place.

mod dot;
mod lines;
mod nauty;
mod neighbours;
mod sketch;

use std::str::FromStr;

use sketch::Sketch;

use super::error::{Error, ErrorKind, Excerpt};
use super::{Names, Result};

/// How a graph is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GraphFormat {
    /// What [`Names::parse_pairs`] reads.
    Pairs,
    /// One edge on each line or in each bracket, maybe under a header and with weights or labels.
    Edges,
    /// The numbers of vertices and of edges, and then one edge on each line.
    Counted,
    /// Each vertex's neighbours: `1: 2 4` on each line, a dict, or a list of lists.
    Neighbours,
    /// An adjacency matrix of 0 and 1.
    Matrix,
    /// One graph in nauty's graph6 or sparse6.
    Graph6,
    /// DIMACS: `p edge 4 3`, and then lines such as `e 1 2`.
    Dimacs,
    /// Graphviz's DOT.
    Dot,
}

const FORMATS: [(&str, GraphFormat); 9] = [
    ("pairs", GraphFormat::Pairs),
    ("edges", GraphFormat::Edges),
    ("counted", GraphFormat::Counted),
    ("neighbours", GraphFormat::Neighbours),
    ("matrix", GraphFormat::Matrix),
    ("graph6", GraphFormat::Graph6),
    ("sparse6", GraphFormat::Graph6),
    ("dimacs", GraphFormat::Dimacs),
    ("dot", GraphFormat::Dot),
];

/// Reads a variant's name in lower case, or `sparse6`.
impl FromStr for GraphFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        FORMATS.iter().find(|known| known.0 == name).map(|known| known.1).ok_or_else(|| {
            let known = FORMATS.map(|known| known.0).join(", ");
            Error::syntax(format!("`{}` is no graph format; they are {known}", Excerpt(name)))
        })
    }
}

impl GraphFormat {
    /// The format that a text shows by marks of its own, in linear time. A list of pairs has none.
    pub fn detect(text: &str) -> Option<Self> {
        let tests = [
            (nauty::is_nauty as fn(&str) -> bool, Self::Graph6),
            (dot::is_dot, Self::Dot),
            (lines::is_dimacs, Self::Dimacs),
            (lines::is_matrix, Self::Matrix),
            (neighbours::is_neighbours, Self::Neighbours),
            (lines::is_counted, Self::Counted),
        ];
        tests.into_iter().find(|(test, _)| test(text)).map(|(_, format)| format)
    }
}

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
    /// Warnings that the text may have been meant in another way.
    pub doubts: Vec<String>,
}

impl GraphReading<'_> {
    /// Reads one graph, in time and memory linear in the text. Vertices with names that are not
    /// listed in an order of their own are sorted.
    ///
    /// # Errors
    /// The text is malformed or ambiguous, or disagrees with `names`; it declares more than
    /// [`MAX_RANK`](crate::MAX_RANK) vertices; memory runs out.
    pub fn read(&self, text: &str) -> Result<ReadGraph> {
        let Some(names) = self.names.filter(|_| self.from_zero != Some(true)) else {
            return self.read_as(self.format.or_else(|| GraphFormat::detect(text)), text);
        };
        match self.format {
            Some(GraphFormat::Pairs) => Ok(ReadGraph::of(names, names.parse_pairs(text)?)?),
            Some(_) => self.read_as(self.format, text),
            None => match names.parse_pairs(text) {
                Ok(pairs) => self.with_doubts(ReadGraph::of(names, pairs)?, text),
                Err(error) if error.kind() != ErrorKind::Syntax => Err(error),
                Err(error) => match GraphFormat::detect(text) {
                    // Of two errors, the one further on is more likely about what was meant.
                    None => self.read_as(None, text).map_err(|other| {
                        if other.offset() > error.offset() { other } else { error }
                    }),
                    format => self.read_as(format, text),
                },
            },
        }
    }

    fn with_doubts(&self, mut graph: ReadGraph, text: &str) -> Result<ReadGraph> {
        if lines::is_counted(text) && graph.pairs[0].0 as usize == graph.names.rank() {
            let doubt = "the first line is read as a pair, but may be the numbers of vertices and edges; say \
                which by the graph format `pairs` or `counted`";
            graph.doubts.push(doubt.into());
        } else if !text.contains(char::is_alphabetic) {
            let numbered = Names::numbered(graph.names.rank())?;
            let names = if self.from_zero.is_some() { &numbered } else { &graph.names };
            graph.doubts.extend(names.doubt_about_pairs(&graph.pairs));
        } else if lines::has_header_of_names(text) && graph.names.header_length(text) == 0 {
            let doubt = "the first line is read as a pair, but may be a header; say which by the graph format \
                `pairs` or `edges`";
            graph.doubts.push(doubt.into());
        }
        Ok(graph)
    }

    fn read_as(&self, format: Option<GraphFormat>, text: &str) -> Result<ReadGraph> {
        let mut sketch = Sketch::new(text);
        match format.unwrap_or(GraphFormat::Edges) {
            GraphFormat::Pairs | GraphFormat::Edges => lines::edges(&mut sketch, self.names)?,
            GraphFormat::Counted => lines::counted(&mut sketch)?,
            GraphFormat::Neighbours => neighbours::read(&mut sketch)?,
            GraphFormat::Matrix => lines::matrix(&mut sketch)?,
            GraphFormat::Graph6 => nauty::read(&mut sketch)?,
            GraphFormat::Dimacs => lines::dimacs(&mut sketch)?,
            GraphFormat::Dot => dot::read(&mut sketch, self.commuting)?,
        }
        let mut graph = sketch.numbered(self)?;
        if format.is_none() && self.names.is_none() && graph.names.rank() == 0 {
            return Err(
                Error::syntax("there is no edge, so the generators must be given").at(text, 0)
            );
        }
        if self.format.is_none() {
            if format == Some(GraphFormat::Counted) {
                graph
                    .notes
                    .push("the first line is read as the numbers of vertices and edges".into());
            } else if format.is_none() && self.names.is_none() {
                graph
                    .doubts
                    .extend(Names::numbered(graph.names.rank())?.doubt_about_pairs(&graph.pairs));
            }
        }
        Ok(graph)
    }
}

impl ReadGraph {
    fn of(names: &Names, pairs: Vec<(i32, i32)>) -> Result<Self> {
        let names = if names.are_numbers() {
            Names::numbered(names.rank())?
        } else {
            Names::new(names.iter())?
        };
        Ok(Self { names, pairs, notes: Vec::new(), doubts: Vec::new() })
    }
}
