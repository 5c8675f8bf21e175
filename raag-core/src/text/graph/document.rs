//! A text as rows of values, before anything is known about what they mean.

use super::{literal, table};
use crate::text::cursor::is_name;
use crate::text::error::Excerpt;
use crate::text::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A name, a number or other text, without quotes.
    Bare,
    Quoted,
    /// Items in this kind of bracket.
    List(char),
    /// The cells of a line, with the number of blank lines just before it.
    Line {
        blanks: u32,
    },
    /// Two items with a dash between them.
    Link,
    /// A key and its value.
    Entry,
    /// A function that we do not know, with its arguments.
    Call,
}

#[derive(Debug)]
pub struct Value<'a> {
    /// The slice of the text that it was read from, less its quotes.
    pub text: &'a str,
    pub kind: Kind,
    pub items: Vec<Value<'a>>,
}

pub struct Document<'a> {
    pub text: &'a str,
    pub rows: Vec<Value<'a>>,
    /// The number of vertices in Maple's `Graph(5, ...)`.
    pub count: Option<&'a str>,
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        if literal::is_literal(text) { literal::parse(text) } else { table::parse(text) }
    }

    pub fn is_table(&self) -> bool {
        self.rows.first().is_some_and(Value::is_line)
    }
}

/// A whole number from 0 up, which may have been saved as `3.0` or `3E+00`. One too big saturates.
pub fn number(text: &str) -> Option<usize> {
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    text.parse().ok().or_else(|| {
        // Without its sign, an exponent may be part of a name such as `2e3`.
        let is_float = !text.contains(['e', 'E']) || text.contains(['+', '-']);
        let value = text.parse::<f64>().ok().filter(|value| is_float && value.fract() == 0.0)?;
        Some(value as usize)
    })
}

impl<'a> Value<'a> {
    pub fn atom(text: &'a str, kind: Kind) -> Self {
        Self { text, kind, items: Vec::new() }
    }

    pub fn is_atom(&self) -> bool {
        matches!(self.kind, Kind::Bare | Kind::Quoted)
    }

    pub fn is_line(&self) -> bool {
        matches!(self.kind, Kind::Line { .. })
    }

    /// Whether it is a line or a list, so that its items are cells.
    pub fn is_row(&self) -> bool {
        matches!(self.kind, Kind::Line { .. } | Kind::List(_))
    }

    /// Whether it is a dict, which may be empty.
    pub fn is_dict(&self) -> bool {
        self.kind == Kind::List('{') && self.items.iter().all(|item| item.kind == Kind::Entry)
    }

    /// The value that a dict has for this key.
    pub fn get(&self, key: &str) -> Option<&Self> {
        let is_it = |item: &&Self| item.kind == Kind::Entry && item.items[0].text == key;
        self.items.iter().find(is_it).map(|entry| &entry.items[1])
    }

    pub fn number(&self) -> Option<usize> {
        if self.is_atom() { number(self.text) } else { None }
    }

    /// Any real number, or a truth value as 0 or 1.
    pub fn weight(&self) -> Option<f64> {
        match self.text {
            _ if !self.is_atom() => None,
            "false" | "False" | "FALSE" => Some(0.0),
            "true" | "True" | "TRUE" => Some(1.0),
            text if !text.contains(|c: char| c.is_ascii_digit()) => None,
            // A decimal comma needs a copy, which must stay small.
            text if text.contains(',') && text.len() < 100 => text.replace(',', ".").parse().ok(),
            text => text.parse().ok(),
        }
    }

    /// The vertex that it names: a whole number, a name, or anything in quotes. `text` is the whole.
    pub fn vertex(&self, text: &str) -> Result<&'a str> {
        let shown = Excerpt(self.text);
        let message = match self.kind {
            Kind::Bare if self.number().is_some() || is_name(self.text) => return Ok(self.text),
            Kind::Quoted if !self.text.is_empty() => return Ok(self.text),
            Kind::Bare | Kind::Quoted if self.text.is_empty() => {
                "a vertex is missing here".to_owned()
            }
            Kind::List(_) => {
                format!(
                    "`{shown}` is a tuple or a list, and no vertex: number the vertices, or quote them"
                )
            }
            _ => format!(
                "expected a vertex, not `{shown}`: that is a whole number, a name, or text in quotes"
            ),
        };
        Err(Error::about(text, self.text, message))
    }
}
