//! A graph as it was written, and how its vertices become generators.

use hashbrown::HashMap;

use super::{GraphReading, ReadGraph};
use crate::memory::buffer::try_push;
use crate::text::error::{Error, Excerpt};
use crate::text::{Names, Result, reserved};

/// Every `&str` here is a part of `text`, so that a fault has a place.
pub struct Sketch<'a> {
    pub text: &'a str,
    /// The number of vertices, if the text declares it.
    pub count: Option<usize>,
    /// The vertices in order, if the text lists them.
    pub vertices: Vec<&'a str>,
    /// What the listed vertices are called, where that differs from how edges refer to them.
    pub labels: HashMap<&'a str, &'a str>,
    pub edges: Vec<[&'a str; 2]>,
    /// Edges between generators, from a format that goes by position.
    pub pairs: Vec<(i32, i32)>,
    /// Whether vertex numbers count from 0, if the format says.
    pub from_zero: Option<bool>,
    pub notes: Vec<String>,
}

/// A vertex's number, which a spreadsheet may have saved as `3.0`.
pub fn number(vertex: &str) -> Option<usize> {
    let digits = vertex
        .split_once('.')
        .filter(|(_, zeros)| zeros.trim_start_matches('0').trim_start_matches("e+00").is_empty());
    let digits = digits.map_or(vertex, |(digits, _)| digits);
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| digits.parse().unwrap_or(usize::MAX))
}

impl<'a> Sketch<'a> {
    pub fn new(text: &'a str) -> Self {
        let (vertices, edges, pairs, notes) = Default::default();
        Self {
            text,
            count: None,
            vertices,
            labels: HashMap::new(),
            edges,
            pairs,
            from_zero: None,
            notes,
        }
    }

    pub fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.text.as_ptr().addr()
    }

    pub fn error(&self, part: &str, message: impl Into<String>) -> Error {
        Error::syntax(message.into()).at(self.text, self.offset(part))
    }

    /// Notes the number of vertices, which `part` declares, unless it is past the limit.
    pub fn declare(&mut self, part: &str, count: usize) -> Result<()> {
        Names::numbered(count).map_err(|error| error.at(self.text, self.offset(part)))?;
        self.count = Some(count);
        Ok(())
    }

    pub fn add_edge(&mut self, a: &'a str, b: &'a str) -> Result<()> {
        Ok(try_push(&mut self.edges, [a, b])?)
    }

    fn mentions(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.vertices.iter().chain(self.edges.as_flattened()).copied()
    }

    pub fn numbered(mut self, reading: &GraphReading<'_>) -> Result<ReadGraph> {
        let by_number = self.mentions().all(|vertex| number(vertex).is_some());
        let zero = self.mentions().find(|&vertex| by_number && number(vertex) == Some(0));
        let from_zero = self.from_zero.or(reading.from_zero).unwrap_or(zero.is_some());
        if zero.is_some() && from_zero && reading.from_zero.is_none() {
            self.notes.push("the graph has a vertex 0, so vertex v is generator v + 1".into());
        }
        let names = match reading.names {
            Some(names) => ReadGraph::of(names, Vec::new())?.names,
            None => self.own_names(by_number, from_zero)?,
        };
        let rank = names.rank();
        if let Some(count) = self.count.filter(|&count| count != rank) {
            return Err(self.error(
                self.text,
                format!("the graph has {count} vertices, but the group has rank {rank}"),
            ));
        }
        // A label that is a generator's name says more than the number beside it.
        let named = |vertex: &str| {
            names.spellings.get(self.labels.get(vertex).unwrap_or(&vertex)).filter(|&g| g > 0)
        };
        let by_label =
            !self.labels.is_empty() && self.mentions().all(|vertex| named(vertex).is_some());
        let generator = |vertex: &str| match number(vertex).filter(|_| by_number && !by_label) {
            Some(n) if (1..=rank).contains(&n.saturating_add(from_zero.into())) => {
                Ok(n as i32 + i32::from(from_zero))
            }
            Some(_) => {
                let (shown, first) = (Excerpt(vertex), usize::from(!from_zero));
                Err(self.error(
                    vertex,
                    format!(
                        "vertex {shown} is outside a group of rank {rank}, counting from {first}"
                    ),
                ))
            }
            None => named(vertex).or_else(|| single_generator(&names, vertex)).ok_or_else(|| {
                self.error(vertex, format!("the vertex `{}` is no generator", Excerpt(vertex)))
            }),
        };
        self.vertices.iter().try_for_each(|vertex| generator(vertex).map(drop))?;
        let mut pairs = reserved(self.edges.len() + self.pairs.len())?;
        pairs.extend_from_slice(&self.pairs);
        for &[a, b] in &self.edges {
            pairs.push((generator(a)?, generator(b)?));
        }
        Ok(ReadGraph { names, pairs, notes: self.notes, doubts: Vec::new() })
    }

    fn own_names(&mut self, by_number: bool, from_zero: bool) -> Result<Names> {
        let is_edge_list = self.count.is_none() && self.vertices.is_empty();
        let names = if by_number {
            let largest = self.mentions().max_by_key(|vertex| number(vertex));
            let rank = largest.and_then(number).map_or(0, |n| n.saturating_add(from_zero.into()));
            if self.count.is_none() {
                self.declare(largest.unwrap_or(self.text), rank)?;
            }
            let rank = self.count.unwrap_or(rank);
            self.labelled(rank, from_zero)?.map_or_else(|| Names::numbered(rank), Ok)?
        } else {
            let mut vertices = reserved(self.mentions().count())?;
            vertices.extend(
                self.mentions()
                    .zip(0..)
                    .map(|(vertex, index)| (index.min(self.vertices.len()), vertex)),
            );
            vertices.sort_unstable_by_key(|&(index, vertex)| (vertex, index));
            vertices.dedup_by_key(|(_, vertex)| *vertex);
            vertices.sort_unstable_by_key(|&(index, vertex)| (index, natural(vertex)));
            self.labels.clear();
            Names::new(vertices.iter().map(|(_, vertex)| vertex)).map_err(|error| {
                let bad = vertices.iter().find(|(_, vertex)| Names::new([vertex]).is_err());
                error.at(self.text, bad.map_or(0, |(_, vertex)| self.offset(vertex)))
            })?
        };
        if is_edge_list {
            let rank = names.rank();
            self.notes.push(format!(
                "a list of edges cannot show isolated vertices, so the rank is taken to be {rank}"
            ));
        }
        Ok(names)
    }

    /// The labels of numbered vertices, if each has one and they can be names.
    fn labelled(&self, rank: usize, from_zero: bool) -> Result<Option<Names>> {
        let mut labels = reserved(self.labels.len())?;
        labels.extend(self.labels.iter().map(|(vertex, label)| (number(vertex), label)));
        labels.sort_unstable();
        let is_complete = labels
            .iter()
            .map(|label| label.0)
            .eq((0..rank).map(|n| Some(n + usize::from(!from_zero))));
        Ok(Names::new(labels.iter().map(|label| label.1)).ok().filter(|_| is_complete))
    }
}

/// A key that puts x2 before x10.
fn natural(vertex: &str) -> (&str, usize, &str) {
    (vertex.trim_end_matches(|c: char| c.is_ascii_digit()), vertex.len(), vertex)
}

/// The generator of a name in another spelling, such as `a_{1}`.
fn single_generator(names: &Names, vertex: &str) -> Option<i32> {
    let is_plain =
        !vertex.contains(['^', '*', '(', '[']) && !vertex.starts_with(|c: char| c.is_ascii_digit());
    match names.parse_word(Some(vertex).filter(|_| is_plain)?).ok()?[..] {
        [letter] if letter > 0 => Some(letter),
        _ => None,
    }
}
