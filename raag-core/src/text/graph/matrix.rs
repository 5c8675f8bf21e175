//! Adjacency matrices.
//!
//! ```text
//! matrix = [[corner] label*] ([label] entry*)*      a square of entries: 0, 1, true or false
//! ```

use super::document::{Document, Kind, Value};
use super::{Sketch, edges};
use crate::memory::buffer::try_push;
use crate::text::error::Excerpt;
use crate::text::{Result, WarningKind, collected};

/// The rows of entries, and the labels over them.
struct Grid<'d, 'a> {
    header: Option<&'d [Value<'a>]>,
    rows: &'d [Value<'a>],
    /// 1 if each row starts with its label, and else 0.
    skipped: usize,
}

fn is_bit(cell: &Value<'_>) -> bool {
    matches!(cell.weight(), Some(0.0 | 1.0))
}

impl<'d, 'a> Grid<'d, 'a> {
    /// The shape that the rows would have as a matrix.
    fn of(document: &'d Document<'a>) -> Option<Self> {
        let (first, rest) = document.rows.split_first()?;
        if !document.rows.iter().all(Value::is_row) {
            return None;
        }
        let (size, over) = (rest.len(), &first.items[..]);
        let has_corner = over.len() == size + 1 && over[0].weight().is_none();
        let labels = &over[usize::from(has_corner)..];
        // Two columns of edges under their titles have the shape of a small matrix with labels.
        let beside =
            rest.first().filter(|row| row.items.len() == size + 1).map(|row| &row.items[0]);
        let has_labels = labels.len() == size
            && beside.is_some_and(|label| size > 2 || label.text == labels[0].text);
        let has_header = has_labels || over.len() == size && size > 1 && !over.iter().all(is_bit);
        Some(match has_header {
            true => Self { header: Some(labels), rows: rest, skipped: has_labels.into() },
            false => Self { header: None, rows: &document.rows, skipped: 0 },
        })
    }

    fn entries(&self, row: usize) -> &'d [Value<'a>] {
        self.rows[row].items.get(self.skipped..).unwrap_or_default()
    }

    fn all(&self, wanted: impl Fn(&Value<'a>) -> bool) -> bool {
        (0..self.rows.len()).all(|row| self.entries(row).iter().all(&wanted))
    }

    fn is_square(&self) -> bool {
        (0..self.rows.len()).all(|row| self.entries(row).len() == self.rows.len())
    }
}

/// Whether the rows are meant as a matrix, even a faulty one: they are too many 0s and 1s for edges or
/// neighbours, or are a symmetric square of other numbers.
pub fn is_matrix(document: &Document<'_>) -> bool {
    let Some(grid) = Grid::of(document) else { return false };
    let (size, header) = (grid.rows.len(), grid.header.unwrap_or_default());
    let may_be_edges = header.len() == 2 && grid.skipped == 0;
    if may_be_edges || header.iter().filter(|label| edges::is_end_title(label)).count() >= 2 {
        return false;
    }
    if grid.all(is_bit) {
        let is_too_large =
            |row: usize| grid.entries(row).len() * size >= 6 && grid.entries(row).len() > 1;
        return grid.is_square() || size > 1 && (0..size).all(is_too_large);
    }
    let entry = |i: usize, j: usize| grid.entries(i)[j].weight();
    let mirrors = |i: usize| {
        entry(i, i) == entry(0, 0)
            && (0..=i).all(|j| entry(i, j).is_some() && entry(i, j) == entry(j, i))
    };
    size > 2 && grid.is_square() && (0..size).all(mirrors)
}

pub fn read<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    let grid = Grid::of(document)
        .ok_or_else(|| sketch.error(document.text, "expected a square matrix of 0 and 1"))?;
    let size = grid.rows.len();
    for (index, row) in grid.rows.iter().enumerate() {
        let entries = grid.entries(index);
        if let Some(cell) = entries.iter().find(|cell| !is_bit(cell)) {
            let message = format!("a matrix must hold only 0 and 1, not `{}`", Excerpt(cell.text));
            return Err(sketch.error(cell.text, message));
        }
        if entries.len() != size {
            let message = format!(
                "the matrix is not square: it has {size} rows, and this one has {} entries",
                entries.len()
            );
            return Err(sketch.error(row.text, message));
        }
    }
    sketch.declare(document.text, size)?;
    let labels = labels(&grid, sketch)?;
    let is_set = |i: usize, j: usize| grid.entries(i)[j].weight() == Some(1.0);
    if let Some(odd) = (0..size).find(|&i| is_set(i, i) != is_set(0, 0)) {
        let message = "the matrix has both 0 and 1 on its diagonal, which is ignored; it may be no adjacency matrix";
        sketch.warn(WarningKind::OddGraph, grid.entries(odd)[odd].text, message);
    }
    let triangle = || (0..size).flat_map(|j| (0..j).map(move |i| (i, j)));
    // One triangle alone may be filled in.
    let is_full = triangle().any(|(i, j)| is_set(i, j)) && triangle().any(|(i, j)| is_set(j, i));
    for (i, j) in triangle().filter(|&(i, j)| is_set(i, j) || is_set(j, i)) {
        if is_full && is_set(i, j) != is_set(j, i) {
            return Err(sketch.error(grid.entries(i)[j].text, "the matrix is not symmetric here"));
        }
        match labels {
            Some(labels) => try_push(&mut sketch.edges, [labels[i].text, labels[j].text])?,
            None => try_push(&mut sketch.pairs, (i as i32 + 1, j as i32 + 1))?,
        }
    }
    Ok(())
}

/// Lists the labels as the vertices, and gives them. Numbers that do not run from 0 or 1 without a gap
/// only tell the rows apart, so then the vertices go by their places.
fn labels<'d, 'a>(
    grid: &Grid<'d, 'a>,
    sketch: &mut Sketch<'a, '_>,
) -> Result<Option<&'d [Value<'a>]>> {
    let Some(header) = grid.header else { return Ok(None) };
    let beside = || grid.rows.iter().filter(|_| grid.skipped == 1).map(|row| &row.items[0]);
    let counts_from =
        |first: usize| beside().zip(first..).all(|(label, number)| label.number() == Some(number));
    let is_same = |a: &Value<'_>, b: &Value<'_>| {
        a.text == b.text || a.number().is_some() && a.number() == b.number()
    };
    // R and pandas number the rows when only the columns have names.
    let is_index =
        header.iter().all(|label| label.number().is_none()) && (counts_from(0) || counts_from(1));
    if let Some((label, _)) = beside().zip(header).find(|(a, b)| !is_index && !is_same(a, b)) {
        return Err(sketch.error(label.text, "this row's label differs from that of its column"));
    }
    let mut sorted = collected(header.iter().map(|label| Ok((label.number(), label.text))))?;
    sorted.sort_unstable();
    if let Some(two) = sorted.windows(2).find(|two| two[0] == two[1]) {
        return Err(sketch.error(two[1].1, "two columns of the matrix have this label"));
    }
    let runs_from =
        |first: usize| sorted.iter().zip(first..).all(|(label, number)| label.0 == Some(number));
    if sorted.iter().all(|label| label.0.is_some()) && !runs_from(0) && !runs_from(1) {
        return Ok(None);
    }
    // Each label has a column to itself, so it may be any text.
    header
        .iter()
        .try_for_each(|label| sketch.add_vertex(&Value::atom(label.text, Kind::Quoted)))?;
    sketch.lists_every_vertex = true;
    Ok(Some(header))
}
