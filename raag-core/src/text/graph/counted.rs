//! Edges under their counts.
//!
//! ```text
//! counted = title* vertices edges, and then an edge on each line
//! DIMACS  = "p" word vertices edges, and then lines of ["e" | "a"] edge, of "n" ..., or of "c" ...
//! ```

use super::document::{Document, Value};
use super::{Sketch, edges};
use crate::text::Result;

/// The numbers of vertices and of edges, if a line holds just those with blanks between them.
pub fn counts(row: &Value<'_>) -> Option<[usize; 2]> {
    match &row.items[..] {
        [vertices, edges]
            if row.is_line()
                && row.text.split_whitespace().count() == 2
                && !row.text.contains([',', ';']) =>
        {
            Some([vertices.number()?, edges.number()?])
        }
        _ => None,
    }
}

pub fn is_counted(rows: &[Value<'_>]) -> bool {
    rows.first().and_then(counts).is_some_and(|[vertices, edges]| {
        let fits = |cell: &Value<'_>| cell.number().is_some_and(|vertex| vertex <= vertices);
        vertices > 0
            && rows.len() - 1 == edges
            && rows[1..].iter().all(|row| row.items.iter().take(2).all(fits))
    })
}

pub fn read<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    let (titles, rows) = document.rows.split_at(edges::count_titles(document, sketch));
    let is_headed = titles.iter().any(|title| edges::has_usual_titles(title, sketch));
    let first = rows.first().filter(|_| !is_headed);
    let Some((first, [vertices, count])) = first.and_then(|row| Some((row.text, counts(row)?)))
    else {
        return Err(sketch.error(document.text, "expected the numbers of vertices and edges"));
    };
    sketch.declare(first, vertices)?;
    rows[1..].iter().try_for_each(|row| edges::add(row, sketch))?;
    if sketch.reading.format.is_none() {
        sketch.note("the first line is read as the numbers of vertices and edges");
    }
    check_count(sketch, first, &[count])
}

fn check_count(sketch: &Sketch<'_, '_>, line: &str, declared: &[usize]) -> Result<()> {
    let found = sketch.edges.len();
    if declared.contains(&found) {
        return Ok(());
    }
    Err(sketch.error(line, format!("this declares {} edges, but {found} follow", declared[0])))
}

/// The lines that are no comments. A comment is free text, so its cells mean nothing.
fn dimacs_lines<'d, 'a>(document: &'d Document<'a>) -> impl Iterator<Item = &'d Value<'a>> {
    let is_comment = |row: &Value<'_>| {
        row.text.split([' ', '\t', ':']).find(|word| !word.is_empty()) == Some("c")
    };
    document.rows.iter().filter(move |row| !is_comment(row))
}

pub fn is_dimacs(document: &Document<'_>) -> bool {
    dimacs_lines(document)
        .next()
        .is_some_and(|row| row.items.len() == 4 && row.items[0].text == "p")
}

pub fn read_dimacs<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    let mut lines = dimacs_lines(document);
    let first = lines.next().filter(|_| is_dimacs(document));
    let sizes =
        first.and_then(|row| Some((row.text, row.items[2].number()?, row.items[3].number()?)));
    let Some((first, vertices, edges)) = sizes else {
        return Err(
            sketch.error(document.text, "expected DIMACS's problem line, as in `p edge 4 3`")
        );
    };
    sketch.declare(first, vertices)?;
    for line in lines {
        let cells = match &line.items[..] {
            // A vertex's weight.
            [mark, ..] if mark.text == "n" => continue,
            [mark, rest @ ..] if matches!(mark.text, "e" | "a") => rest,
            cells => cells,
        };
        match cells {
            [a, b] | [a, b, _] if line.is_line() => sketch.add_edge(a, b)?,
            _ => return Err(sketch.error(line.text, "expected an edge, as in `e 1 2`")),
        }
    }
    // Some files list each edge both ways but count it once, and some do the reverse.
    let half = if edges % 2 == 0 { edges / 2 } else { edges };
    check_count(sketch, first, &[edges, edges.saturating_mul(2), half])
}
