//! A graph as an object of JSON, or as the same dict in Python.
//!
//! ```text
//! { ["vertices" | "nodes": [vertex | {"id": vertex, ...}, ...],]
//!   "edges" | "links": [edge | {"source": vertex, "target": vertex, ...}, ...] }
//! ```

use super::document::{Document, Kind, Value};
use super::{Sketch, edges};
use crate::text::Result;
use crate::text::error::Excerpt;

/// The keys of networkx's node-link data that say nothing about vertices or edges.
const OTHER_KEYS: [&str; 4] = ["directed", "multigraph", "graph", "name"];

fn entries<'d, 'a>(document: &'d Document<'a>) -> impl Iterator<Item = (&'a str, &'d Value<'a>)> {
    let entries = document.rows.iter().filter(|row| row.kind == Kind::Entry);
    entries.map(|entry| (entry.items[0].text, &entry.items[1]))
}

/// Whether one of the keys is plainly no vertex.
pub fn is_graph(document: &Document<'_>) -> bool {
    entries(document).any(|(key, value)| {
        !value.is_line() && matches!(key, "vertices" | "nodes" | "edges" | "links")
    })
}

pub fn read<'a>(document: &Document<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    let (mut vertices, mut links) = (None, None);
    for (key, value) in entries(document) {
        let list = match key {
            "vertices" | "nodes" => &mut vertices,
            "edges" | "links" => &mut links,
            _ if OTHER_KEYS.contains(&key) => continue,
            _ => {
                let message = format!(
                    "the key `{}` is not read: give `vertices` and `edges`, or node-link data",
                    Excerpt(key)
                );
                return Err(sketch.error(key, message));
            }
        };
        if !matches!(value.kind, Kind::List(_)) || list.replace(&value.items).is_some() {
            return Err(sketch.error(key, format!("`{key}` must be one list")));
        }
    }
    let Some(links) = links.filter(|_| entries(document).count() == document.rows.len()) else {
        return Err(sketch.error(document.text, "expected an object with `vertices` and `edges`"));
    };
    for node in vertices.into_iter().flatten() {
        sketch.add_vertex(node.get("id").unwrap_or(node))?;
    }
    sketch.lists_every_vertex = vertices.is_some();
    links.iter().try_for_each(|link| edges::add(link, sketch))
}

/// Adds an edge that is a dict.
pub fn add_link<'a>(link: &Value<'a>, sketch: &mut Sketch<'a, '_>) -> Result<()> {
    match (link.get("source"), link.get("target")) {
        (Some(a), Some(b)) => sketch.add_edge(a, b),
        _ => Err(sketch.error(link.text, "expected an edge with a `source` and a `target`")),
    }
}
