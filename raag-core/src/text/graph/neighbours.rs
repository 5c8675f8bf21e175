//! Lists of neighbours: `1: 2 4` on each line, a dict, or a list of lists.

use super::Sketch;
use super::lines::{cells, lines};
use super::sketch::number;
use crate::memory::buffer::try_push;
use crate::text::{Result, reserved};

/// The inner lists of a list of lists.
fn inner_lists(text: &str) -> Option<impl Iterator<Item = &str> + Clone> {
    let inside = text.trim().trim_end_matches(';').strip_prefix('[')?.strip_suffix(']')?;
    let lists = inside.split_inclusive(']').filter(|part| part.contains('['));
    inside.trim_start().starts_with('[').then_some(lists)
}

fn has_keys(text: &str) -> bool {
    let code = lines(text).find(|line| line.contains(':'));
    let before = code.map(|line| {
        &text[..line.as_ptr().addr() - text.as_ptr().addr() + line.find(':').unwrap_or(0)]
    });
    before.is_some_and(|key| lines(key).flat_map(cells).count() == 1)
}

pub fn is_neighbours(text: &str) -> bool {
    has_keys(text)
        || inner_lists(text).is_some_and(|mut lists| lists.any(|list| cells(list).count() != 2))
            && !text.contains("None")
            && !text.contains('.')
}

pub fn read(sketch: &mut Sketch<'_>) -> Result<()> {
    let text = sketch.text;
    if has_keys(text) {
        return if text.trim_start().starts_with('{') {
            dict(sketch)
        } else {
            keyed(sketch, lines(text))
        };
    }
    match inner_lists(text) {
        Some(lists) => by_position(sketch, lists),
        // networkx's adjacency list: a vertex and then its neighbours.
        None => keyed(sketch, lines(text)),
    }
}

/// Each entry is a vertex, maybe a colon, and its neighbours.
fn keyed<'a>(sketch: &mut Sketch<'a>, entries: impl Iterator<Item = &'a str>) -> Result<()> {
    for entry in entries {
        let mut vertices = entry.split(':').flat_map(cells);
        let (Some(vertex), ..=1) = (vertices.next(), entry.matches(':').count()) else {
            return Err(sketch.error(entry, "expected a vertex and its neighbours, as in `1: 2 4`"));
        };
        try_push(&mut sketch.vertices, vertex)?;
        vertices.try_for_each(|neighbour| sketch.add_edge(vertex, neighbour))?;
    }
    Ok(())
}

/// A dict from vertices to lists or sets, or to dicts whose keys are the neighbours.
fn dict(sketch: &mut Sketch<'_>) -> Result<()> {
    let text = sketch.text.trim();
    let Some(inside) = text[1..].strip_suffix('}') else {
        return Err(sketch.error(text, "the bracket `{` is not closed"));
    };
    for entry in top_level(inside).filter(|entry| !entry.trim().is_empty()) {
        let mut key = entry.split(':').take(1).flat_map(cells);
        let (Some(vertex), None, Some((_, value))) =
            (key.next(), key.next(), entry.split_once(':'))
        else {
            return Err(sketch.error(entry, "expected a vertex, a colon and its neighbours"));
        };
        try_push(&mut sketch.vertices, vertex)?;
        let value = value.trim();
        if value.contains(':') {
            let neighbours = top_level(value.strip_prefix('{').unwrap_or(value));
            neighbours
                .flat_map(|item| item.split(':').take(1))
                .flat_map(cells)
                .try_for_each(|other| sketch.add_edge(vertex, other))?;
        } else if value != "set()" {
            cells(value).try_for_each(|other| sketch.add_edge(vertex, other))?;
        }
    }
    Ok(())
}

/// The parts between the commas that are outside all brackets.
fn top_level(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_isize;
    text.split(move |c: char| {
        depth += isize::from("([{".contains(c)) - isize::from(")]}".contains(c));
        c == ',' && depth == 0
    })
}

/// With nothing to name the vertices, only symmetry shows that these are lists of neighbours.
fn by_position<'a>(
    sketch: &mut Sketch<'a>,
    lists: impl Iterator<Item = &'a str> + Clone,
) -> Result<()> {
    let count = lists.clone().count();
    sketch.declare(sketch.text, count)?;
    let from_zero = lists.clone().flat_map(cells).any(|cell| number(cell) == Some(0));
    if from_zero {
        sketch.notes.push("the graph has a vertex 0, so vertex v is generator v + 1".into());
    }
    let mut arcs = reserved(lists.clone().flat_map(cells).count())?;
    for (list, g) in lists.zip(1..) {
        for cell in cells(list) {
            match number(cell)
                .map(|n| n.saturating_add(from_zero.into()))
                .filter(|h| (1..=count).contains(h))
            {
                Some(h) => arcs.push(((g, h as i32), cell)),
                None => {
                    return Err(sketch.error(
                        cell,
                        format!("expected one of the {count} vertices whose neighbours are listed"),
                    ));
                }
            }
        }
    }
    arcs.sort_unstable();
    for &((g, h), cell) in &arcs {
        if arcs.binary_search_by_key(&(h, g), |arc| arc.0).is_err() {
            let message = "these are neither pairs nor lists of neighbours: this vertex does not list its neighbour back";
            return Err(sketch.error(cell, message));
        }
        if g <= h {
            try_push(&mut sketch.pairs, (g, h))?;
        }
    }
    Ok(())
}
