//! A graph as it was written, and how its vertices become generators.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::document::{Value, number};
use super::{GraphReading, ReadGraph};
use crate::memory::buffer::try_push;
use crate::text::error::{Error, ErrorKind, Excerpt};
use crate::text::{Names, Result, Warning, WarningKind, collected, offset_in};

/// Every `&'a str` here is a part of `text`, so that a fault has a place.
pub struct Sketch<'a, 'r> {
    pub text: &'a str,
    pub reading: &'r GraphReading<'r>,
    /// The number of vertices, if the text declares it.
    count: Option<usize>,
    /// The vertices that the text lists apart from their edges, in order.
    pub vertices: Vec<&'a str>,
    /// Whether the format allows no other vertices in the edges.
    pub lists_every_vertex: bool,
    /// What the listed vertices are called, where that differs from how edges refer to them.
    pub labels: HashMap<&'a str, &'a str>,
    pub edges: Vec<[&'a str; 2]>,
    /// Edges between generators, from a format that goes by position.
    pub pairs: Vec<(i32, i32)>,
    notes: Vec<String>,
    warnings: Vec<Warning>,
}

/// What tells vertices apart: `3` and `3.0` are one. Numbers come first, and x2 before x10.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Key<'a> {
    Number(usize),
    Name { stem: &'a str, length: usize, name: &'a str },
}

fn key(name: &str) -> Key<'_> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    // A number too big to hold is told apart by its digits.
    let number = number(name).filter(|&number| number < usize::MAX);
    number.map_or(Key::Name { stem, length: name.len(), name }, Key::Number)
}

impl<'a, 'r> Sketch<'a, 'r> {
    pub fn new(text: &'a str, reading: &'r GraphReading<'r>) -> Self {
        let (count, vertices, labels, edges, pairs, notes, warnings) = Default::default();
        let lists_every_vertex = false;
        Self {
            text,
            reading,
            count,
            vertices,
            lists_every_vertex,
            labels,
            edges,
            pairs,
            notes,
            warnings,
        }
    }

    pub fn error(&self, part: &str, message: impl Into<Cow<'static, str>>) -> Error {
        Error::about(self.text, part, message)
    }

    /// Adds a warning about `part`, unless there is one of its kind. Placing one takes linear time.
    pub fn warn(&mut self, kind: WarningKind, part: &str, message: impl Into<Cow<'static, str>>) {
        if self.warnings.iter().all(|warning| warning.kind() != kind) {
            self.warnings.push(Warning::new(kind, message).at(self.text, part));
        }
    }

    pub fn note(&mut self, note: impl AsRef<str>) {
        if self.notes.iter().all(|said| said != note.as_ref()) {
            self.notes.push(note.as_ref().to_owned());
        }
    }

    pub fn note_vertex_zero(&mut self) {
        self.note("the graph has a vertex 0, so vertex v is generator v + 1");
    }

    /// Notes the number of vertices, which `part` declares, unless it is past the limit.
    pub fn declare(&mut self, part: &str, count: usize) -> Result<()> {
        Names::numbered(count).map_err(|error| error.at(self.text, offset_in(self.text, part)))?;
        self.count = Some(count);
        Ok(())
    }

    pub fn add_vertex(&mut self, vertex: &Value<'a>) -> Result<()> {
        Ok(try_push(&mut self.vertices, vertex.vertex(self.text)?)?)
    }

    pub fn add_edge(&mut self, a: &Value<'a>, b: &Value<'a>) -> Result<()> {
        Ok(try_push(&mut self.edges, [a.vertex(self.text)?, b.vertex(self.text)?])?)
    }

    /// Whether the generators are given, and this is the name of one.
    pub fn is_generator(&self, name: &str) -> bool {
        self.reading.names.is_some_and(|names| names.declared_as(name).is_some())
    }

    fn mentions(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.vertices.iter().chain(self.edges.as_flattened()).copied()
    }

    /// Each vertex once: those that are listed in their order, and then the others, sorted.
    fn distinct(&mut self) -> Result<Vec<&'a str>> {
        let listed = self.vertices.len();
        let mut all = collected(
            self.mentions().enumerate().map(|(at, vertex)| Ok((key(vertex), at, vertex))),
        )?;
        all.sort_unstable();
        all.dedup_by_key(|(key, ..)| *key);
        let is_number = |&(key, ..): &(Key<'_>, _, _)| matches!(key, Key::Number(_));
        if !all.iter().all(is_number) {
            all.sort_unstable_by_key(|&(key, at, _)| (at.min(listed), key));
        }
        if let Some(&(_, _, stray)) = all.iter().find(|&&(_, at, _)| at >= listed) {
            if self.lists_every_vertex {
                return Err(self.error(
                    stray,
                    format!("the vertex `{}` is not in the list of vertices", Excerpt(stray)),
                ));
            }
            if all.iter().any(is_number)
                && let Some(&(_, _, name)) = all.iter().find(|vertex| !is_number(vertex))
            {
                let message = format!(
                    "`{}` is read as a vertex, though others are numbers; it may be a title",
                    Excerpt(name)
                );
                self.warn(WarningKind::OddGraph, name, message);
            }
        }
        collected(all.iter().map(|&(_, _, vertex)| Ok(vertex)))
    }

    pub fn numbered(mut self) -> Result<ReadGraph> {
        let vertices = self.distinct()?;
        let by_number = vertices.iter().all(|vertex| number(vertex).is_some());
        let has_zero = by_number && vertices.first().is_some_and(|first| number(first) == Some(0));
        let first = usize::from(!self.reading.from_zero.unwrap_or(has_zero));
        let last = vertices.last().and_then(|last| number(last));
        let has_gaps = last.is_some_and(|last| last.saturating_add(1 - first) > vertices.len());
        // A list of vertices names just those, but an edge list may leave some out.
        let counts = by_number
            && (self.reading.names.is_some()
                || self.count.is_some()
                || self.vertices.is_empty()
                || !has_gaps);
        if counts && has_zero && self.reading.from_zero.is_none() {
            self.note_vertex_zero();
        }
        let names = match self.reading.names {
            Some(names) => names.try_clone()?,
            None if counts => self.counted_names(&vertices, first, has_gaps)?,
            None => self.own_names(&vertices)?,
        };
        if let Some(count) = self.count.filter(|&count| count != names.rank()) {
            let message =
                format!("the graph has {count} vertices, but the group has rank {}", names.rank());
            return Err(self.error(self.text, message));
        }

        // A label that is a generator's name says more than the number beside it.
        let named = |vertex: &str| names.declared_as(self.labels.get(vertex).unwrap_or(&vertex));
        let by_label =
            !self.labels.is_empty() && vertices.iter().all(|vertex| named(vertex).is_some());
        let mut generators = HashMap::new();
        generators.try_reserve(vertices.len()).map_err(|_| Error::out_of_memory())?;
        for (&vertex, place) in vertices.iter().zip(1..) {
            let generator = match self.reading.names {
                _ if counts && !by_label => {
                    self.generator_by_number(vertex, first, names.rank())?
                }
                None => place,
                Some(_) => {
                    named(vertex).or_else(|| single_generator(&names, vertex)).ok_or_else(|| {
                        self.error(
                            vertex,
                            format!("the vertex `{}` is no generator", Excerpt(vertex)),
                        )
                    })?
                }
            };
            generators.insert(key(vertex), generator);
        }
        if let Some(&[vertex, _]) = self
            .edges
            .iter()
            .find(|[a, b]| key(a) == key(b))
            .filter(|_| self.reading.format.is_none() && !self.lists_every_vertex)
        {
            let message = "a vertex is joined to itself, which says nothing; the text may be no list of edges";
            self.warn(WarningKind::OddGraph, vertex, message);
        }
        let mut pairs = self.pairs;
        pairs.try_reserve(self.edges.len())?;
        pairs.extend(self.edges.iter().map(|[a, b]| (generators[&key(a)], generators[&key(b)])));
        Ok(ReadGraph {
            names,
            pairs,
            notes: self.notes,
            doubts: Vec::new(),
            warnings: self.warnings,
        })
    }

    fn generator_by_number(&self, vertex: &str, first: usize, rank: usize) -> Result<i32> {
        match number(vertex).and_then(|number| number.checked_sub(first)) {
            Some(index) if index < rank => Ok(index as i32 + 1),
            _ => {
                let shown = Excerpt(vertex);
                Err(self.error(
                    vertex,
                    format!(
                        "vertex {shown} is outside a group of rank {rank}, counting from {first}"
                    ),
                ))
            }
        }
    }

    /// The generators of vertices whose numbers count them, from `first`.
    fn counted_names(
        &mut self,
        vertices: &[&'a str],
        first: usize,
        has_gaps: bool,
    ) -> Result<Names> {
        if self.count.is_none() {
            let last = vertices.last().copied().unwrap_or(self.text);
            let rank = vertices
                .last()
                .and_then(|last| number(last))
                .map_or(0, |last| last.saturating_add(1 - first));
            self.declare(last, rank)?;
            if has_gaps {
                let missing = (first..)
                    .zip(vertices)
                    .find(|&(wanted, vertex)| number(vertex) != Some(wanted));
                let message = format!(
                    "no edge has vertex {}, so it is read as a generator that is joined to none, and the rank as {rank}; \
                     give the rank to say so",
                    missing.map_or(first, |(wanted, _)| wanted)
                );
                self.warn(WarningKind::Gaps, last, message);
            }
            self.note_rank(rank);
        }
        self.labelled(vertices)?.map_or_else(|| Names::numbered(self.count.unwrap_or(0)), Ok)
    }

    /// The generators of vertices that are not counted by their numbers.
    fn own_names(&mut self, vertices: &[&'a str]) -> Result<Names> {
        self.note_rank(vertices.len());
        if let Some(names) = self.labelled(vertices)? {
            return Ok(names);
        }
        self.labels.clear();
        let names = Names::for_vertices(vertices).map_err(|error| error.at(self.text, 0))?;
        if let Some((vertex, name)) =
            vertices.iter().zip(names.iter()).find(|(vertex, name)| **vertex != *name)
        {
            let (vertex, name) = (Excerpt(vertex), Excerpt(name));
            self.note(format!("not every vertex can name a generator, so all are renamed in order: `{vertex}` is {name}"));
        }
        Ok(names)
    }

    fn note_rank(&mut self, rank: usize) {
        if self.vertices.is_empty() && !self.edges.is_empty() {
            self.note(format!(
                "a list of edges cannot show isolated vertices, so the rank is taken to be {rank}"
            ));
        }
    }

    /// The labels of numbered vertices, if each has one and they can be names.
    fn labelled(&self, vertices: &[&'a str]) -> Result<Option<Names>> {
        let label = |vertex: &&str| number(vertex).and(self.labels.get(*vertex).copied());
        if self.labels.is_empty() || !vertices.iter().all(|vertex| label(vertex).is_some()) {
            return Ok(None);
        }
        match Names::new(vertices.iter().filter_map(label)) {
            Err(error) if error.kind() == ErrorKind::Syntax => Ok(None),
            names => names.map(Some),
        }
    }
}

/// The generator of a name in another spelling, such as `a_{1}`.
fn single_generator(names: &Names, vertex: &str) -> Option<i32> {
    if !crate::text::cursor::is_name(vertex) {
        return None;
    }
    match names.parse_word(vertex).ok()?[..] {
        [letter] if letter > 0 => Some(letter),
        _ => None,
    }
}
