//! Which grammar reads a text, and which others may fit it too.

use super::document::{Document, Kind};
use super::{GraphFormat, Sketch, counted, dot, edges, format, json, matrix, nauty, neighbours};
use crate::text::{ErrorKind, Result};

/// One grammar. A format may have several.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialect {
    /// The grammar of `pairs.rs`, which needs the generators.
    Pairs,
    Graph6,
    Dot,
    Dimacs,
    Json,
    Matrix,
    /// Each vertex, and then its neighbours.
    Keyed,
    /// The neighbours of each vertex in turn.
    Positional,
    /// The same, under the numbers of vertices and edges.
    Metis,
    Counted,
    Edges,
}

use Dialect::*;

impl Dialect {
    /// The first dialect whose marks the text has, among those of `format` if that is given.
    pub fn of(text: &str, document: Option<&Document<'_>>, format: Option<GraphFormat>) -> Self {
        let (choices, otherwise): (&[Self], Self) = match format {
            None => {
                (&[Graph6, Dot, Dimacs, Json, Keyed, Matrix, Positional, Metis, Counted], Edges)
            }
            Some(GraphFormat::Neighbours) if document.is_some_and(neighbours::lacks_keys) => {
                (&[Metis], Positional)
            }
            Some(GraphFormat::Neighbours) => (&[Metis], Keyed),
            Some(GraphFormat::Pairs | GraphFormat::Edges) => (&[], Edges),
            Some(GraphFormat::Counted) => (&[], Counted),
            Some(GraphFormat::Matrix) => (&[], Matrix),
            Some(GraphFormat::Graph6) => (&[], Graph6),
            Some(GraphFormat::Dimacs) => (&[], Dimacs),
            Some(GraphFormat::Dot) => (&[], Dot),
            Some(GraphFormat::Json) => (&[], Json),
        };
        choices.iter().copied().find(|choice| choice.is_marked(text, document)).unwrap_or(otherwise)
    }

    fn is_marked(self, text: &str, document: Option<&Document<'_>>) -> bool {
        match (self, document) {
            (Graph6, _) => nauty::is_nauty(text),
            (Dot, _) => dot::is_dot(text),
            (Dimacs, Some(document)) => counted::is_dimacs(document),
            (Json, Some(document)) => json::is_graph(document),
            (Keyed, Some(document)) => {
                document.rows.first().is_some_and(|row| row.kind == Kind::Entry)
            }
            (Matrix, Some(document)) => matrix::is_matrix(document),
            (Positional, Some(document)) => neighbours::is_positional(document),
            (Metis, Some(document)) => neighbours::is_metis(document),
            (Counted, Some(document)) => counted::is_counted(&document.rows),
            _ => false,
        }
    }

    /// The dialects that may fit a text which this one has read.
    pub fn rivals(self, text: &str, document: Option<&Document<'_>>) -> impl Iterator<Item = Self> {
        let rivals: &[Self] = match self {
            Pairs => &[Counted, Metis, Positional, Edges, Graph6],
            Edges => &[Counted, Positional, Keyed, Matrix],
            Counted => &[Edges],
            Metis => &[Counted, Edges],
            _ => &[],
        };
        rivals.iter().copied().filter(move |&rival| match (rival, document) {
            (Keyed, Some(document)) => neighbours::may_be_keyed(document),
            (Graph6, _) => nauty::is_nauty(text),
            (_, document) => document.is_some(),
        })
    }

    pub fn read<'a>(
        self,
        document: &Result<Document<'a>>,
        sketch: &mut Sketch<'a, '_>,
    ) -> Result<()> {
        let document = || document.as_ref().map_err(Clone::clone);
        let read = match self {
            Graph6 => return nauty::read(sketch),
            Dot => return dot::read(sketch),
            Dimacs => counted::read_dimacs,
            Json => json::read,
            Matrix => matrix::read,
            Keyed => neighbours::read_keyed,
            Positional => neighbours::read_positional,
            Metis => neighbours::read_metis,
            Counted => counted::read,
            Pairs | Edges => edges::read,
        };
        document().and_then(|document| read(document, sketch)).map_err(|error| match error.kind() {
            ErrorKind::Syntax => format::foreign(sketch.text).unwrap_or(error),
            _ => error,
        })
    }

    pub fn format(self) -> GraphFormat {
        match self {
            Pairs => GraphFormat::Pairs,
            Graph6 => GraphFormat::Graph6,
            Dot => GraphFormat::Dot,
            Dimacs => GraphFormat::Dimacs,
            Json => GraphFormat::Json,
            Matrix => GraphFormat::Matrix,
            Keyed | Positional | Metis => GraphFormat::Neighbours,
            Counted => GraphFormat::Counted,
            Edges => GraphFormat::Edges,
        }
    }

    /// What a warning calls it.
    pub fn description(self) -> &'static str {
        match self {
            Edges => "edges, whose first line may be a header",
            Counted => "the numbers of vertices and edges, and then the edges",
            Matrix => "a matrix under its labels",
            Keyed => "vertices, each followed by its neighbours",
            Positional => "each vertex's list of neighbours",
            Metis => "the numbers of vertices and edges, and then each vertex's neighbours",
            other => other.format().name(),
        }
    }

    /// Whether an edge may rightly come once from each of its ends.
    pub fn lists_edges_twice(self) -> bool {
        self == Keyed
    }
}
