//! The formats that are tables: edge lists, DIMACS and adjacency matrices.

use super::Sketch;
use super::sketch::number;
use crate::memory::buffer::try_push;
use crate::text::error::Excerpt;
use crate::text::{Names, Result};

/// The lines that hold anything, without comments.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let code = text.split(['\n', '\r']).map(|line| line.split('#').next().unwrap_or(line).trim());
    code.filter(|line| {
        !line.starts_with('%') && !line.starts_with("sep=") && cells(line).next().is_some()
    })
}

/// The cells of a row, without their quotes.
pub fn cells(row: &str) -> impl Iterator<Item = &str> + Clone {
    let is_gap = |c: char| c.is_whitespace() || ",;|\"'()[]{}\u{feff}".contains(c);
    let words =
        row.split(is_gap).flat_map(|cell| cell.split("<->")).flat_map(|cell| cell.split("--"));
    words.filter(|cell| !cell.is_empty())
}

/// The rows of a table: its innermost brackets if it starts with a bracket, and else its lines.
fn rows(text: &str) -> Box<dyn Iterator<Item = &str> + '_> {
    // Sage and NumPy print a name before the bracket.
    let start = lines(text).next().unwrap_or_default().trim_start_matches(char::is_alphabetic);
    if text.contains("<->") {
        Box::new(
            lines(text)
                .flat_map(|line| line.split([',', ';']))
                .filter(|row| cells(row).next().is_some()),
        )
    } else if start.starts_with(['[', '(', '{']) {
        Box::new(
            text.split([']', ')', '}'])
                .map(|row| {
                    let opened = &row[row.find(['[', '(', '{']).unwrap_or(0)..];
                    // Of brackets that open together, the last is the row's own.
                    let inside =
                        opened.trim_start_matches(|c: char| c.is_whitespace() || "[({".contains(c));
                    &opened[opened[..opened.len() - inside.len()]
                        .rfind(['[', '(', '{'])
                        .unwrap_or(0)..]
                })
                .filter(|row| cells(row).next().is_some()),
        )
    } else {
        Box::new(lines(text))
    }
}

fn is_number(cell: &str) -> bool {
    cell.parse::<f64>().is_ok() && cell.contains(|c: char| c.is_ascii_digit())
}

/// Whether a first line of names stands over lines of numbers.
pub fn has_header_of_names(text: &str) -> bool {
    let mut lines = lines(text);
    lines.next().is_some_and(|first| !cells(first).any(is_number))
        && lines.clone().next().is_some()
        && lines.all(|line| cells(line).take(2).all(is_number))
}

const TITLES: [&str; 16] = [
    "source", "target", "from", "to", "src", "dst", "node1", "node2", "vertex1", "vertex2", "head",
    "tail", "start", "end", "weight", "dest",
];

/// Reads one edge from each row. A third cell is a weight or a label.
pub fn edges(sketch: &mut Sketch<'_>, names: Option<&Names>) -> Result<()> {
    let text = sketch.text;
    let is_numeric = |row: &str| cells(row).take(2).filter(|cell| is_number(cell)).count() == 2;
    let is_declared =
        |cell: &str| names.is_some_and(|names| names.spellings.get(cell).is_some_and(|g| g > 0));
    let is_title = |cell: &str| {
        TITLES.iter().any(|title| title.eq_ignore_ascii_case(cell)) && !is_declared(cell)
    };
    let is_header = |row: &str| {
        cells(row).filter(|cell| is_title(cell)).count() >= 2 || cells(row).eq(["V1", "V2"])
    };
    // The header is the last row before numbers, or else one with the usual titles. Above it is a title.
    let above = match rows(text).take(8).position(is_numeric) {
        Some(first)
            if rows(text).take(first).all(|row| !cells(row).take(2).any(is_number))
                && rows(text).skip(first).all(is_numeric) =>
        {
            first
        }
        _ => rows(text).take(8).position(is_header).map_or(0, |header| header + 1),
    };
    let header = above.checked_sub(1).and_then(|last| rows(text).nth(last));
    if let Some(header) = header {
        sketch.notes.push(format!("the line `{}` is read as a header", Excerpt(header)));
    }
    // R and pandas write the rows' names in a first column that has no title.
    let mut titles = header.unwrap_or("x").trim_start_matches("\"\"").chars();
    let first_title = header.and_then(|header| {
        cells(header).position(|cell| is_title(cell) && !cell.eq_ignore_ascii_case("weight"))
    });
    let skipped = usize::from(matches!(titles.next(), Some(',' | ';'))) + first_title.unwrap_or(0);
    for row in rows(text).skip(above) {
        let mut cells = cells(row).skip(skipped);
        let (a, b) = match (cells.next(), cells.next()) {
            (Some(a), Some(b)) => (a, b),
            _ => return dashed(sketch, text),
        };
        if a.contains('-') && !a.starts_with('-') {
            return dashed(sketch, text);
        }
        let (third, more) = (cells.next(), cells.next().is_some());
        let has_data = row.trim_start().trim_start_matches('{').contains(['{', ':']);
        let is_marked = header.is_some() || has_data || third == Some("None");
        if let Some(third) = third {
            if third.parse() == Ok(0.0) {
                return Err(sketch.error(
                    third,
                    "an edge of weight 0 may be no edge: leave out its row, or its weight",
                ));
            }
            if !is_marked && (more || !is_number(third)) {
                return Err(sketch.error(row, "expected an edge: two vertices, and maybe a weight"));
            }
        }
        sketch.add_edge(a, b)?;
    }
    let is_empty_row = |&(at, _): &(usize, &str)| {
        text[at + 1..].trim_start().starts_with([']', ')']) && !sketch.edges.is_empty()
    };
    if let Some((_, open)) = text.match_indices(['[', '(']).find(is_empty_row) {
        return Err(sketch.error(open, "an empty list is no pair"));
    }
    // Rows of three numbers in brackets may as well be neighbours or cliques.
    let is_triple = |row: &str| {
        row.starts_with(['[', '{'])
            && cells(row).count() == 3
            && cells(row).all(|cell| !cell.contains('.') && is_number(cell))
    };
    match rows(text).find(|row| is_triple(row)) {
        Some(row) => {
            Err(sketch
                .error(row, "three vertices are no edge; a weighted edge is written (1, 2, 3)"))
        }
        None if rows(text)
            .skip(above)
            .any(|row| header.is_none() && cells(row).nth(2).is_some_and(is_number)) =>
        {
            sketch
                .notes
                .push("the third number of an edge is read as its weight, and is ignored".into());
            Ok(())
        }
        None => Ok(()),
    }
}

/// Reads edges such as `1-2, 2-3`.
fn dashed<'a>(sketch: &mut Sketch<'a>, text: &'a str) -> Result<()> {
    sketch.edges.clear();
    for cell in lines(text).flat_map(cells) {
        match cell
            .split_once('-')
            .filter(|(a, b)| !a.is_empty() && !b.is_empty() && !b.contains('-'))
        {
            Some((a, b)) => sketch.add_edge(a, b)?,
            None => {
                return Err(sketch.error(
                    cell,
                    "expected an edge, as in (1,4) or 1-4, or one edge on each line",
                ));
            }
        }
    }
    Ok(())
}

fn two_numbers(line: &str) -> Option<[usize; 2]> {
    let mut cells = line.split_whitespace().map(number);
    Some([cells.next()??, cells.next()??]).filter(|_| cells.next().is_none())
}

pub fn is_counted(text: &str) -> bool {
    let mut lines = lines(text);
    lines.next().and_then(two_numbers).is_some_and(|[vertices, edges]| {
        let fits = |line| {
            cells(line).take(2).all(|cell| number(cell).is_some_and(|vertex| vertex <= vertices))
        };
        vertices > 0 && lines.clone().count() == edges && lines.all(fits)
    })
}

pub fn counted(sketch: &mut Sketch<'_>) -> Result<()> {
    let mut lines = lines(sketch.text);
    let first = lines.next().unwrap_or(sketch.text);
    let [vertices, edges] = two_numbers(first)
        .ok_or_else(|| sketch.error(first, "expected the numbers of vertices and edges"))?;
    sketch.declare(first, vertices)?;
    lines.try_for_each(|line| edge_of(sketch, line, 0))?;
    check_count(sketch, first, &[edges])
}

/// Adds the edge that follows the first `skipped` cells of a line.
fn edge_of<'a>(sketch: &mut Sketch<'a>, line: &'a str, skipped: usize) -> Result<()> {
    let mut cells = cells(line).skip(skipped);
    match (cells.next(), cells.next(), cells.nth(1)) {
        (Some(a), Some(b), None) => sketch.add_edge(a, b),
        _ => Err(sketch.error(line, "expected an edge: two vertices, and maybe a weight")),
    }
}

fn check_count(sketch: &Sketch<'_>, line: &str, declared: &[usize]) -> Result<()> {
    let found = sketch.edges.len();
    match declared.contains(&found) {
        true => Ok(()),
        false => {
            Err(sketch
                .error(line, format!("this declares {} edges, but {found} follow", declared[0])))
        }
    }
}

fn dimacs_lines(text: &str) -> impl Iterator<Item = &str> {
    lines(text).filter(|line| line.split_whitespace().next() != Some("c"))
}

pub fn is_dimacs(text: &str) -> bool {
    dimacs_lines(text)
        .next()
        .is_some_and(|line| line.starts_with("p ") && line.split_whitespace().count() == 4)
}

pub fn dimacs(sketch: &mut Sketch<'_>) -> Result<()> {
    let mut lines = dimacs_lines(sketch.text);
    let first = lines.next().unwrap_or(sketch.text);
    let mut sizes = first.split_whitespace().skip(2).map(number);
    let (true, Some(Some(vertices)), Some(Some(edges))) =
        (first.starts_with("p "), sizes.next(), sizes.next())
    else {
        return Err(sketch.error(first, "expected DIMACS's problem line, as in `p edge 4 3`"));
    };
    sketch.declare(first, vertices)?;
    for line in lines {
        match line.split_whitespace().next() {
            Some("e" | "a") => edge_of(sketch, line, 1)?,
            // A vertex's weight.
            Some("n") => {}
            _ => edge_of(sketch, line, 0)?,
        }
    }
    // Some files list each edge both ways but count it once, and some do the reverse.
    check_count(
        sketch,
        first,
        &[edges, edges.saturating_mul(2), if edges % 2 == 0 { edges / 2 } else { edges }],
    )
}

fn entry(cell: &str) -> Option<bool> {
    match (number(cell), cell) {
        (Some(0), _) | (_, "false" | "False" | "FALSE") => Some(false),
        (Some(1), _) | (_, "true" | "True" | "TRUE") => Some(true),
        _ => None,
    }
}

/// The number of rows, if they are a square of entries: bare, or under names and maybe beside them.
fn square(text: &str) -> Option<(usize, bool)> {
    let (count, width) = (rows(text).count(), cells(rows(text).next()?).count());
    let has_names = count == width + 1;
    let is_row = |row: &str| {
        let length = cells(row).count();
        (length == width || has_names && length == width + 1)
            && cells(row).skip(length - width).all(|cell| entry(cell).is_some())
    };
    // Two columns under a header are more likely edges.
    let is_named = has_names && width > 2;
    ((count == width || is_named) && rows(text).skip(usize::from(has_names)).all(is_row))
        .then_some((width, has_names))
}

pub fn is_matrix(text: &str) -> bool {
    square(text).is_some()
}

pub fn matrix(sketch: &mut Sketch<'_>) -> Result<()> {
    let text = sketch.text;
    let (width, has_names) =
        square(text).ok_or_else(|| sketch.error(text, "expected a square matrix of 0 and 1"))?;
    sketch.declare(text, width)?;
    let mut entries = Vec::new();
    for row in rows(text).skip(usize::from(has_names)) {
        cells(row)
            .skip(cells(row).count() - width)
            .try_for_each(|cell| try_push(&mut entries, cell))?;
    }
    if let Some(names) = rows(text).next().filter(|row| has_names && !cells(row).all(is_number)) {
        cells(names).try_for_each(|name| try_push(&mut sketch.vertices, name))?;
    }
    let is_set = |i: usize, j: usize| entry(entries[i * width + j]) == Some(true);
    let triangle = || (0..width).flat_map(|j| (0..j).map(move |i| (i, j)));
    // One triangle alone may be filled in.
    let is_full = triangle().any(|(i, j)| is_set(i, j)) && triangle().any(|(i, j)| is_set(j, i));
    for (i, j) in triangle().filter(|&(i, j)| is_set(i, j) || is_set(j, i)) {
        if is_full && is_set(i, j) != is_set(j, i) {
            return Err(sketch.error(entries[i * width + j], "the matrix is not symmetric here"));
        }
        match sketch.vertices.is_empty() {
            true => try_push(&mut sketch.pairs, (i as i32 + 1, j as i32 + 1))?,
            false => sketch.add_edge(sketch.vertices[i], sketch.vertices[j])?,
        }
    }
    Ok(())
}
