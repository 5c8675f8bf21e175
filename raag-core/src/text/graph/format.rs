//! The formats that a user can name, and those that we only recognise.

use std::str::FromStr;

use crate::text::cursor::is_blank;
use crate::text::error::Excerpt;
use crate::text::{Error, Result};

/// How a graph is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GraphFormat {
    /// What [`Names::parse_pairs`](crate::text::Names::parse_pairs) reads.
    Pairs,
    /// One edge on each line or in each bracket, maybe under a header and with weights or labels.
    Edges,
    /// The numbers of vertices and of edges, and then one edge on each line.
    Counted,
    /// Each vertex's neighbours: `1: 2 4` on each line, a dict, a list of lists, or METIS's file.
    Neighbours,
    /// An adjacency matrix of 0 and 1.
    Matrix,
    /// One graph in nauty's graph6 or sparse6.
    Graph6,
    /// DIMACS: `p edge 4 3`, and then lines such as `e 1 2`.
    Dimacs,
    /// Graphviz's DOT.
    Dot,
    /// An object with `vertices` and `edges`, or networkx's node-link data.
    Json,
}

const FORMATS: [(&str, GraphFormat); 10] = [
    ("pairs", GraphFormat::Pairs),
    ("edges", GraphFormat::Edges),
    ("counted", GraphFormat::Counted),
    ("neighbours", GraphFormat::Neighbours),
    ("matrix", GraphFormat::Matrix),
    ("graph6", GraphFormat::Graph6),
    ("sparse6", GraphFormat::Graph6),
    ("dimacs", GraphFormat::Dimacs),
    ("dot", GraphFormat::Dot),
    ("json", GraphFormat::Json),
];

impl GraphFormat {
    pub(super) fn name(self) -> &'static str {
        FORMATS.iter().find(|known| known.1 == self).map_or("", |known| known.0)
    }
}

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

/// Formats that we do not read: what each starts with, a mark further on, its name, and a way out.
const FOREIGN: [[&str; 4]; 10] = [
    ["<", "<graphml", "GraphML", "graph6 or DOT"],
    ["<", "<gexf", "GEXF", "graph6 or DOT"],
    ["graph", " id ", "GML", "graph6 or DOT"],
    ["Creator", " id ", "GML", "graph6 or DOT"],
    ["*", "ertices", "Pajek's format", "an edge list or DIMACS"],
    ["", "matrix}", "a LaTeX matrix", "plain rows of 0 and 1"],
    ["", "\\begin{", "LaTeX", "an edge list, or plain rows of 0 and 1"],
    ["LEDA.GRAPH", "", "LEDA's format", "graph6 or DOT"],
    ["&", "", "digraph6", "graph6"],
    ["", "rec(", "a record of GAP's", "a list of edges"],
];

/// The error for a text that is plainly in a format that we do not read.
pub fn foreign(text: &str) -> Option<Error> {
    let start = text.trim_start_matches(is_blank);
    let is_it = |[first, mark, ..]: &&[&str; 4]| start.starts_with(first) && start.contains(mark);
    let [_, _, name, instead] = FOREIGN.iter().find(is_it)?;
    Some(Error::about(
        text,
        start,
        format!("this is {name}, which is not read: give the graph as {instead}"),
    ))
}
