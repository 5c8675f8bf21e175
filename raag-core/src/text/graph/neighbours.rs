//! Lists of neighbours.
//!
//! ```text
//! keyed      = lines of vertex [":"] vertex* | a dict from vertices to lists, or to dicts of data
//! positional = a list of lists of numbers, or their lines; each edge is listed from both ends
//! METIS      = the numbers of vertices and edges, and then positional lines, blank for a lone vertex
//! ```

use hashbrown::HashSet;

use super::document::{Document, Kind, Value};
use super::{Sketch, counted, edges, table};
use crate::memory::buffer::try_push;
use crate::text::{Error, Result, WarningKind, collected};

fn blanks_before(row: &Value<'_>) -> usize {
    match (row.kind, row.items.last().map(|last| last.kind)) {
        (Kind::Line { blanks }, _) | (Kind::Entry, Some(Kind::Line { blanks })) => blanks as usize,
        _ => 0,
    }
}

/// Adds a vertex to a set, and says whether it is new there.
fn is_new<'a>(seen: &mut HashSet<&'a str>, vertex: &'a str) -> Result<bool> {
    seen.try_reserve(1).map_err(|_| Error::out_of_memory())?;
    Ok(seen.insert(vertex))
}

/// The lines at which the later graphs of a census start: after a blank line, a key comes again.
pub fn later_graphs<'a>(document: &Document<'a>) -> Result<Vec<&'a str>> {
    let (mut starts, mut seen) = (Vec::new(), HashSet::new());
    for row in document.rows.iter().take_while(|row| row.kind == Kind::Entry) {
        if !is_new(&mut seen, row.items[0].text)? && blanks_before(row) > 0 {
            try_push(&mut starts, row.text)?;
            seen = HashSet::new();
            is_new(&mut seen, row.items[0].text)?;
        }
    }
    Ok(starts)
}

pub fn read_keyed<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    if let Some(second) = later_graphs(document)?.first() {
        return Err(sketch.error(second, "a second graph starts here, but one is wanted"));
    }
    let has_colons = document.rows.first().is_some_and(|row| row.kind == Kind::Entry);
    let mut seen = HashSet::new();
    for row in &document.rows {
        let (vertex, neighbours) = match (row.kind, &row.items[..]) {
            (Kind::Entry, [vertex, list]) if list.is_row() => (vertex, &list.items[..]),
            (Kind::Entry, [vertex, _]) => (vertex, &row.items[1..]),
            (Kind::Line { .. }, [vertex, rest @ ..]) if !has_colons || rest.is_empty() => {
                (vertex, rest)
            }
            _ => {
                return Err(
                    sketch.error(row.text, "expected a vertex and its neighbours, as in `1: 2 4`")
                );
            }
        };
        sketch.add_vertex(vertex)?;
        if !is_new(&mut seen, vertex.text)? {
            let message = "this vertex has a second list of neighbours, and the two are joined; the text may hold several graphs";
            sketch.warn(WarningKind::OddGraph, vertex.text, message);
        }
        for neighbour in neighbours {
            if let (Kind::Entry, [other, data]) = (neighbour.kind, &neighbour.items[..]) {
                // A matrix that pandas saves as a dict has its diagonal too.
                if other.text == vertex.text {
                    continue;
                }
                edges::refuse_zero(Some(data), sketch)?;
                if !data.is_dict()
                    && data.weight().is_none()
                    && !matches!(data.text, "None" | "null")
                {
                    sketch.warn(
                        WarningKind::OddGraph,
                        data.text,
                        "this is read as an edge's label, and is ignored",
                    );
                }
                sketch.add_edge(vertex, other)?;
            } else {
                sketch.add_edge(vertex, neighbour)?;
            }
        }
    }
    let titles = document.rows.iter().filter(|row| {
        edges::is_end_title(&row.items[0]) && !sketch.is_generator(row.items[0].text)
    });
    if let (2.., Some(last)) = (titles.clone().count(), titles.clone().next_back()) {
        let message = "these keys are read as vertices, but may be the columns of a table of edges";
        sketch.warn(WarningKind::Header, last.text, message);
    }
    Ok(())
}

/// Whether lines of edges with weights may as well be vertices with their neighbours: no line starts
/// as another does, and either the lines differ in length or each neighbour starts one.
pub fn may_be_keyed(document: &Document<'_>) -> bool {
    let rows = &document.rows;
    let mut keys = HashSet::new();
    let are_distinct = document.is_table()
        && rows.iter().flat_map(|row| &row.items).all(|cell| cell.number().is_some())
        && !table::is_indented(&rows[0])
        && rows.iter().all(|row| is_new(&mut keys, row.items[0].text).unwrap_or(true));
    let is_ragged = rows.iter().any(|row| row.items.len() != rows[0].items.len());
    are_distinct
        && (is_ragged
            || rows.iter().flat_map(|row| &row.items).all(|cell| keys.contains(cell.text)))
}

/// Whether it is lists of whole numbers in square brackets, of which some are no pairs.
pub fn is_positional(document: &Document<'_>) -> bool {
    let is_whole = |cell: &Value<'_>| cell.number().is_some() && !cell.text.contains('.');
    let rows = &document.rows;
    rows.iter().all(|row| row.kind == Kind::List('[') && row.items.iter().all(is_whole))
        && rows.iter().any(|row| row.items.len() != 2)
        && document.text.matches('[').count() > rows.len()
}

/// Whether rows that are known to list neighbours do so without saying whose they are.
pub fn lacks_keys(document: &Document<'_>) -> bool {
    let rows = &document.rows;
    match rows.first().map(|row| row.kind) {
        Some(Kind::List(_)) => true,
        Some(Kind::Line { .. }) => {
            let mut keys = HashSet::new();
            rows.iter().any(|row| !is_new(&mut keys, row.items[0].text).unwrap_or(true))
                && by_position(document.text, rows, rows.len(), None).is_ok()
        }
        _ => false,
    }
}

pub fn read_positional<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    let (rows, from_zero) = (&document.rows, sketch.reading.from_zero);
    sketch.declare(document.text, rows.len())?;
    sketch.pairs = by_position(document.text, rows, rows.len(), from_zero)?;
    if from_zero.is_none() && has_zero(rows) {
        sketch.note_vertex_zero();
    }
    Ok(())
}

fn metis_pairs(document: &Document<'_>) -> Result<(usize, Vec<(i32, i32)>)> {
    let refuse = || {
        Error::about(
            document.text,
            document.text,
            "expected METIS's counts, and then the neighbours",
        )
    };
    let [vertices, edges] = document.rows.first().and_then(counted::counts).ok_or_else(refuse)?;
    let pairs = by_position(document.text, &document.rows[1..], vertices, Some(false))?;
    let is_simple = pairs.len() == edges && pairs.iter().all(|(a, b)| a != b);
    if is_simple && edges > 0 { Ok((vertices, pairs)) } else { Err(refuse()) }
}

pub fn is_metis(document: &Document<'_>) -> bool {
    // For lack of memory there is no telling. Reading it as METIS then reports that.
    !metis_pairs(document).is_err_and(|error| error.kind() == crate::text::ErrorKind::Syntax)
}

pub fn read_metis<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    let vertices;
    (vertices, sketch.pairs) = metis_pairs(document)?;
    sketch.declare(document.text, vertices)
}

fn has_zero(rows: &[Value<'_>]) -> bool {
    rows.iter().flat_map(|row| &row.items).any(|cell| cell.number() == Some(0))
}

/// The edges among `count` vertices whose neighbours the rows list in turn. With nothing to name the
/// vertices, only symmetry shows that these are lists of neighbours.
fn by_position(
    text: &str,
    rows: &[Value<'_>],
    count: usize,
    from_zero: Option<bool>,
) -> Result<Vec<(i32, i32)>> {
    let shift = usize::from(from_zero.unwrap_or_else(|| has_zero(rows)));
    let (mut arcs, mut vertex) = (Vec::new(), 0);
    for row in rows {
        // Blank lines are vertices only if the rows are too few without them.
        vertex += 1 + if rows.len() < count { blanks_before(row) } else { 0 };
        if !row.is_row() {
            return Err(Error::about(text, row.text, "expected a list of neighbours"));
        }
        for cell in &row.items {
            match cell.number().map(|number| number.saturating_add(shift)) {
                Some(other) if (1..=count).contains(&other) => {
                    try_push(&mut arcs, ((vertex, other), cell.text))?
                }
                _ => {
                    let message = format!(
                        "these are neither pairs nor lists of neighbours: this is none of the {count} vertices"
                    );
                    return Err(Error::about(text, cell.text, message));
                }
            }
        }
    }
    arcs.sort_unstable();
    let is_missing =
        |&(a, b): &(usize, usize)| arcs.binary_search_by_key(&(b, a), |arc| arc.0).is_err();
    if let Some((_, cell)) = arcs.iter().find(|arc| is_missing(&arc.0)) {
        let message = "these are neither pairs nor lists of neighbours: this vertex does not list its neighbour back";
        return Err(Error::about(text, cell, message));
    }
    collected(arcs.iter().filter(|((a, b), _)| a <= b).map(|&((a, b), _)| Ok((a as i32, b as i32))))
}
