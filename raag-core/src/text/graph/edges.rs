//! Lists of edges.
//!
//! ```text
//! edges = title* [header] edge*
//! edge  = vertex vertex [weight | "None" | dict] | vertex "-" vertex | a row under the header
//! ```

use super::document::{Document, Kind, Value};
use super::{GraphFormat, Sketch, json, table};
use crate::text::error::Excerpt;
use crate::text::{Result, Warning, WarningKind, offset_in};

/// The header is one of the first so many rows.
const MOST_TITLES: usize = 8;
/// What the columns of an edge's ends are usually called.
const END_TITLES: [&str; 15] = [
    "source", "target", "from", "to", "src", "dst", "dest", "node1", "node2", "vertex1", "vertex2",
    "head", "tail", "start", "end",
];
const NO_EDGE: &str = "expected an edge: two vertices, and maybe a weight";

pub fn is_end_title(cell: &Value<'_>) -> bool {
    END_TITLES.iter().any(|title| title.eq_ignore_ascii_case(cell.text))
}

/// Which cells of a row matter.
#[derive(Clone, Copy)]
struct Columns {
    ends: [usize; 2],
    weight: Option<usize>,
    /// The most cells in a row. Without a header, only a weight may follow the ends.
    width: Option<usize>,
}

const PLAIN: Columns = Columns { ends: [0, 1], weight: Some(2), width: None };

pub fn read<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    if let Some(count) = document.count {
        sketch.declare(count, super::document::number(count).unwrap_or_default())?;
    }
    let (titles, rows) = document.rows.split_at(count_titles(document, sketch));
    let mut columns = PLAIN;
    if let Some(header) = titles.last() {
        sketch.note(format!("the line `{}` is read as a header", Excerpt(header.text.trim())));
        columns = columns_under(titles, rows, sketch)?;
    }
    rows.iter().try_for_each(|row| add_row(row, columns, sketch))?;
    // A zero is called a weight only once all the rows have proved to be edges.
    for row in rows {
        let weight = columns.weight.and_then(|column| row.items.get(column));
        refuse_zero(weight, sketch)?;
        if titles.is_empty() && weight.and_then(Value::weight).is_some() {
            sketch.note("the third number of an edge is read as its weight, and is ignored");
        }
    }
    if rows.is_empty() && document.count.is_none() && sketch.reading.names.is_none() {
        return Err(
            sketch.error(document.text, "there is no edge, so the generators must be given")
        );
    }
    if titles.is_empty() && document.is_table() {
        warn_of_header(sketch);
    }
    Ok(())
}

/// Adds an edge that has no header over it.
pub fn add<'a>(row: &Value<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    add_row(row, PLAIN, sketch)?;
    refuse_zero(row.items.get(2), sketch)
}

pub fn refuse_zero(weight: Option<&Value<'_>>, sketch: &Sketch<'_, '_>) -> Result<()> {
    match weight {
        Some(zero) if zero.weight() == Some(0.0) => Err(sketch
            .error(zero.text, "an edge of weight 0 may be no edge: leave it out, or its weight")),
        _ => Ok(()),
    }
}

fn add_row<'a>(row: &Value<'a>, columns: Columns, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    let is_data = |cell: &Value<'_>| {
        cell.weight().is_some()
            || cell.is_dict()
            || matches!(cell.text, "None" | "null" | "{}")
            || cell.is_atom() && cell.text.contains(':')
    };
    let fault = match (row.kind, &row.items[..]) {
        (Kind::List(_), []) => "an empty list is no pair",
        _ if row.is_dict() => return json::add_link(row, sketch),
        // Three whole numbers in these brackets may as well be neighbours, or a clique.
        (Kind::List('[' | '{'), [_, _, third])
            if third.number().is_some() && !third.text.contains('.') =>
        {
            "three vertices are no edge; a weighted edge is written (1, 2, 3)"
        }
        (Kind::Line { .. } | Kind::List(_) | Kind::Link, cells) => {
            let fits = match columns.width {
                Some(width) => cells.len() <= width,
                None => cells.len() <= 3 && cells.get(2).is_none_or(is_data),
            };
            match columns.ends.map(|end| cells.get(end)) {
                [Some(a), Some(b)] if fits => return sketch.add_edge(a, b),
                [Some(_), Some(_)] if columns.width.is_some() => {
                    "this row has more cells than the header"
                }
                _ => NO_EDGE,
            }
        }
        _ => "expected an edge, as in (1,4) or 1-4, or one edge on each line",
    };
    Err(sketch.error(row.text.trim_start(), fault))
}

/// Whether a row has no number among its first two words, as a title has none.
fn is_wordy(row: &Value<'_>) -> bool {
    let words = row.text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    row.is_line() && !words.take(2).any(|word| word.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether a row has the usual titles of an edge list, none of which names a generator.
pub fn has_usual_titles(row: &Value<'_>, sketch: &Sketch<'_, '_>) -> bool {
    let is_title = |cell: &&Value<'_>| {
        (is_end_title(cell) || cell.text.eq_ignore_ascii_case("weight"))
            && !sketch.is_generator(cell.text)
    };
    row.items.iter().filter(is_title).count() >= 2
        || row.items.iter().map(|cell| cell.text).eq(["V1", "V2"])
}

/// How many rows stand above the edges. The last of them is the header.
pub fn count_titles(document: &Document<'_>, sketch: &Sketch<'_, '_>) -> usize {
    let (rows, top) = (&document.rows, &document.rows[..document.rows.len().min(MOST_TITLES)]);
    if !document.is_table() {
        return 0;
    }
    if let Some(header) = top.iter().position(|row| has_usual_titles(row, sketch)) {
        return header + 1;
    }
    let is_numeric =
        |row: &Value<'_>| row.items.iter().take(2).filter_map(Value::number).count() == 2;
    let wordy = top.iter().take_while(|row| is_wordy(row)).count();
    if (1..rows.len()).contains(&wordy) && rows[wordy..].iter().all(is_numeric) {
        return wordy;
    }
    let is_foreign = sketch.reading.names.is_some()
        && wordy > 0
        && !rows[0].items.iter().any(|cell| sketch.is_generator(cell.text));
    usize::from(rows.len() > 1 && (is_foreign || has_index(&rows[0], &rows[1..])))
}

/// Whether a header leaves room for a first column of row names, as R and pandas write them.
fn has_index(header: &Value<'_>, rows: &[Value<'_>]) -> bool {
    let is_wider = rows.iter().all(|row| row.items.len() == header.items.len() + 1);
    let is_quoted =
        |row: &Value<'_>| row.items[0].kind == Kind::Quoted && row.items[0].number().is_some();
    header.items[0].text.is_empty()
        || is_wider && (table::is_indented(header) || rows.iter().all(is_quoted))
}

fn columns_under(
    titles: &[Value<'_>],
    rows: &[Value<'_>],
    sketch: &mut Sketch<'_, '_>,
) -> Result<Columns> {
    let header = &titles[titles.len() - 1];
    let cells = &header.items[..];
    let lists_neighbours = |cell: &&Value<'_>| {
        ["neighb", "adjacen"].iter().any(|start| {
            cell.text.get(..start.len()).is_some_and(|text| text.eq_ignore_ascii_case(start))
        })
    };
    let widest = rows.iter().map(|row| row.items.len()).max().unwrap_or(0);
    if let Some(cell) = cells.iter().find(lists_neighbours).filter(|_| widest > 2) {
        let message =
            "these are lists of neighbours: leave out the header, and write each as `1: 2 5`";
        return Err(sketch.error(cell.text, message));
    }
    if cells.len() < 2 {
        return Ok(PLAIN);
    }
    // The column of the first title, in the rows.
    let shift = usize::from(!cells[0].text.is_empty() && has_index(header, rows));
    let first = usize::from(cells[0].text.is_empty());
    let column = |wanted: fn(&Value<'_>) -> bool| {
        cells
            .iter()
            .enumerate()
            .filter(move |(_, cell)| wanted(cell))
            .map(move |(at, _)| at + shift)
    };
    let is_short = |cell: &Value<'_>| matches!(cell.text, "u" | "v" | "V1" | "V2");
    let is_weight = |cell: &Value<'_>| {
        ["weight", "w"].iter().any(|title| title.eq_ignore_ascii_case(cell.text))
    };
    let pair = |wanted| Some([column(wanted).next()?, column(wanted).nth(1)?]);
    let titled = pair(is_end_title).or_else(|| pair(is_short));
    let ends = titled.unwrap_or([first + shift, first + shift + 1]);
    let (weight, width) = (column(is_weight).next(), cells.len() + shift);

    let has_others = widest > ends[1] + 1 && weight != Some(ends[1] + 1);
    let doubt = if widest == width + 1 && shift + first == 0 {
        "the rows have one more cell than the header: it is read as a weight, but the first may be an index"
    } else if first == 1 && may_be_matrix(&cells[1], rows) {
        "this is read as edges with an index, but may be a matrix that is not square"
    } else if titled.is_none() && has_others {
        "the first two columns are read as the ends of the edges; call them source and target to say so"
    } else if titled.is_none()
        && titles.len() > 1
        && titles.iter().all(|title| title.items.len() == 2)
    {
        "the lines down to this one are read as titles, but may be edges"
    } else {
        ""
    };
    if !doubt.is_empty() {
        sketch.warn(WarningKind::Header, header.text, doubt);
    }
    let weight = weight.filter(|weight| !ends.contains(weight)).or(Some(ends[1] + 1));
    Ok(Columns { ends, weight, width: Some(width + usize::from(shift + first == 0)) })
}

/// Whether the rows are zeros and ones after their labels, and the first has this column's label.
fn may_be_matrix(title: &Value<'_>, rows: &[Value<'_>]) -> bool {
    let is_bit = |cell: &Value<'_>| matches!(cell.number(), Some(0 | 1));
    rows.len() > 1
        && rows[0].items.first().is_some_and(|label| label.text == title.text)
        && rows.iter().all(|row| row.items.iter().skip(1).all(is_bit))
}

/// A first line of two names that are in no other edge may be a header with titles of its own.
fn warn_of_header(sketch: &mut Sketch<'_, '_>) {
    let is_settled =
        sketch.reading.names.is_some() || sketch.reading.format == Some(GraphFormat::Pairs);
    if let [first, later @ ..] = &sketch.edges[..]
        && !is_settled
        && (!later.is_empty() || *first == ["u", "v"])
        && first.iter().all(|end| super::document::number(end).is_none())
        && !later.as_flattened().iter().any(|end| first.contains(end))
    {
        let message = "the first line is read as an edge, but may be a header; say which by giving the generators";
        sketch.warn(WarningKind::Header, first[0], message);
    }
}

/// A warning if the pairs come two by two, so that each may be a vertex: networkx's grids have such.
pub fn tuples_warning(document: &Document<'_>) -> Option<Warning> {
    let (text, rows) = (document.text, &document.rows);
    let is_pair = |value: &Value<'_>| matches!(value.kind, Kind::List(_)) && value.items.len() == 2;
    let is_nested = rows.iter().all(|row| is_pair(row) && row.items.iter().all(is_pair));
    let shares_line = |two: &[Value<'_>]| {
        !text[offset_in(text, two[0].text)..offset_in(text, two[1].text)].contains(['\n', '\r'])
    };
    let is_two_a_line = rows.len() % 2 == 0
        && rows.iter().all(is_pair)
        && rows.windows(2).enumerate().all(|(at, two)| shares_line(two) == (at % 2 == 0));
    let first = rows.first()?;
    // Pairs that a program has wrapped stand in a bracket.
    let is_bare = !text[..offset_in(text, first.text)].contains(['(', '[', '{']);
    (is_nested || is_two_a_line && is_bare && rows.len() > 2).then(|| {
        let message = "each bracket is read as an edge, but may be a vertex that is a tuple; if so, number the vertices";
        Warning::new(WarningKind::OddGraph, message).at(text, first.text)
    })
}
