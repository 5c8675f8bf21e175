//! Graphviz's DOT language. Ports and all attributes but a node's name are passed over, and an edge
//! counts in either direction. The grammar is that of Graphviz's manual, without `+` between strings.

use std::ops::Range;

use super::Sketch;
use super::document::number;
use super::literal::closing_quote;
use crate::memory::buffer::try_push;
use crate::text::error::Error;
use crate::text::{MAX_NESTING, Result, offset_in};

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    /// A name, a number or a string, and whether it was quoted.
    Id(&'a str, bool),
    Edge,
    Mark(char),
    End,
}

#[derive(Clone, Copy)]
struct Tokens<'a> {
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    fn skip_comments(&mut self) {
        loop {
            self.rest = self.rest.trim_start();
            let end = match self.rest.as_bytes() {
                [b'/', b'*', ..] => "*/",
                [b'/', b'/', ..] | [b'#', ..] => "\n",
                _ => return,
            };
            self.rest = self.rest[1..]
                .split_once(end)
                .map_or(&self.rest[self.rest.len()..], |(_, rest)| rest);
        }
    }

    fn next(&mut self) -> Token<'a> {
        self.skip_comments();
        let rest = self.rest;
        let Some(first) = rest.chars().next() else { return Token::End };
        let is_plain = |c: char| {
            c.is_alphanumeric() || c == '_' || c == '.' || !c.is_ascii() && !c.is_whitespace()
        };
        let mut depth = 1;
        let closing = match first {
            '"' => closing_quote(&rest[1..], '"'),
            '<' => rest[1..].find(|c| {
                depth += isize::from(c == '<') - isize::from(c == '>');
                depth == 0
            }),
            _ => None,
        };
        let (token, length) = match closing {
            Some(end) => (Token::Id(&rest[1..=end], true), end + 2),
            None if matches!(first, '"' | '<') => (Token::End, 0),
            None if rest.starts_with("--") || rest.starts_with("->") => (Token::Edge, 2),
            None if is_plain(first) || first == '-' => {
                let start = first.len_utf8();
                let length =
                    rest[start..].find(|c| !is_plain(c)).map_or(rest.len(), |end| start + end);
                (Token::Id(&rest[..length], false), length)
            }
            None => (Token::Mark(first), first.len_utf8()),
        };
        self.rest = &rest[length..];
        token
    }

    fn eat(&mut self, wanted: impl Fn(Token<'a>) -> bool) -> bool {
        let mut ahead = *self;
        let found = wanted(ahead.next());
        if found {
            *self = ahead;
        }
        found
    }

    fn eat_mark(&mut self, mark: char) -> bool {
        self.eat(|token| token == Token::Mark(mark))
    }

    /// Passes over `strict graph NAME {`, and gives the name.
    fn heading(&mut self) -> Option<&'a str> {
        self.eat(|token| is_keyword(token, &["strict"]));
        if !self.eat(|token| is_keyword(token, &["graph", "digraph"])) {
            return None;
        }
        match self.next() {
            Token::Id(name, _) if self.eat_mark('{') => Some(name),
            Token::Mark('{') => Some(""),
            _ => None,
        }
    }
}

fn is_keyword(token: Token<'_>, keywords: &[&str]) -> bool {
    matches!(token, Token::Id(id, false) if keywords.iter().any(|keyword| keyword.eq_ignore_ascii_case(id)))
}

pub fn is_dot(text: &str) -> bool {
    Tokens { rest: text }.heading().is_some()
}

/// The most edges for each byte of text. `{a b} -- {c d}` joins all with all, which could be quadratic.
const EDGES_PER_BYTE: usize = 64;

pub fn read(sketch: &mut Sketch<'_, '_>) -> Result<()> {
    let commuting = sketch.reading.commuting;
    sketch.lists_every_vertex = true;
    let mut tokens = Tokens { rest: sketch.text };
    let name =
        tokens.heading().ok_or_else(|| sketch.error(sketch.text, "expected DOT's `graph {`"))?;
    if commuting
        .is_some_and(|commuting| name == if commuting { "noncommuting" } else { "commuting" })
    {
        return Err(sketch.error(
            name,
            format!("this graph joins the {name} pairs, but is given as the others"),
        ));
    }
    // Every mention of a node goes on the list of vertices, so each side of an edge is a range of it.
    // For each open brace: where its nodes start, and the side that is joined to it.
    let (mut braces, mut left) = (Vec::new(), None);
    try_push(&mut braces, (0, None))?;
    let mut has_only_edges = true;
    while !braces.is_empty() {
        tokens.skip_comments();
        let (here, mut start) = (tokens.rest, sketch.vertices.len());
        let are_nodes = match tokens.next() {
            Token::Mark(';' | ',') if left.is_none() => continue,
            token if is_keyword(token, &["graph", "node", "edge"]) => {
                attributes(sketch, &mut tokens, 0..0)?;
                continue;
            }
            token if is_keyword(token, &["subgraph"]) => {
                tokens.eat(|token| matches!(token, Token::Id(..)));
                continue;
            }
            Token::Id(..)
                if tokens.eat_mark('=') && tokens.eat(|token| matches!(token, Token::Id(..))) =>
            {
                continue;
            }
            Token::Id(node, _) => {
                nodes(sketch, &mut tokens, node)?;
                true
            }
            Token::Mark('{') if braces.len() == MAX_NESTING => {
                return Err(Error::nesting().at(sketch.text, offset_in(sketch.text, here)));
            }
            Token::Mark('{') => {
                try_push(&mut braces, (start, left.take()))?;
                continue;
            }
            Token::Mark('}') if left.is_none() => {
                (start, left) = braces.pop().unwrap_or_default();
                false
            }
            _ => return Err(sketch.error(here, "expected a node, an edge or the closing `}`")),
        };
        let (side, is_joined) = (start..sketch.vertices.len(), left.is_some());
        if let Some(left) = left.take() {
            join(sketch, here, left, side.clone())?;
        }
        if tokens.eat(|token| token == Token::Edge) {
            left = Some(side);
        } else {
            has_only_edges &= is_joined || !are_nodes;
            attributes(sketch, &mut tokens, if are_nodes && !is_joined { side } else { 0..0 })?;
        }
    }
    // nauty's listg calls its graphs G1, G2, ... and leaves out the isolated vertices, as an edge list does.
    let is_numbered = |text: &str| number(text).is_some();
    if has_only_edges
        && name.strip_prefix('G').is_some_and(is_numbered)
        && sketch.vertices.iter().all(|vertex| is_numbered(vertex))
    {
        (sketch.vertices, sketch.lists_every_vertex) = (Vec::new(), false);
    }
    tokens.eat_mark(';');
    tokens.skip_comments();
    if tokens.rest.is_empty() {
        Ok(())
    } else {
        Err(sketch.error(tokens.rest, "expected the end of the graph"))
    }
}

/// Lists a node, and those that follow it after commas: `a, b -- c` joins both to c.
fn nodes<'a>(
    sketch: &mut Sketch<'a, '_>,
    tokens: &mut Tokens<'a>,
    mut node: &'a str,
) -> Result<()> {
    loop {
        try_push(&mut sketch.vertices, node)?;
        while tokens.eat_mark(':') && tokens.eat(|token| matches!(token, Token::Id(..))) {}
        let mut ahead = *tokens;
        match (ahead.next(), ahead.next()) {
            (Token::Mark(','), Token::Id(next, _)) => (node, *tokens) = (next, ahead),
            _ => return Ok(()),
        }
    }
}

fn join(
    sketch: &mut Sketch<'_, '_>,
    here: &str,
    left: Range<usize>,
    right: Range<usize>,
) -> Result<()> {
    if left.len().saturating_mul(right.len()).saturating_add(sketch.edges.len())
        > EDGES_PER_BYTE * sketch.text.len()
    {
        return Err(sketch.error(here, format!("the subgraphs make over {EDGES_PER_BYTE} edges for each byte of text: list the edges")));
    }
    let pairs = left.flat_map(|a| right.clone().map(move |b| (a, b)));
    pairs.into_iter().try_for_each(|(a, b)| {
        Ok(try_push(&mut sketch.edges, [sketch.vertices[a], sketch.vertices[b]])?)
    })
}

/// Reads lists of attributes. If they belong to one of the listed `nodes`, it keeps the label.
fn attributes<'a>(
    sketch: &mut Sketch<'a, '_>,
    tokens: &mut Tokens<'a>,
    nodes: Range<usize>,
) -> Result<()> {
    while tokens.eat_mark('[') {
        while !tokens.eat_mark(']') {
            tokens.skip_comments();
            let here = tokens.rest;
            let Token::Id(name, _) = tokens.next() else {
                return Err(sketch.error(here, "expected an attribute, or the closing `]`"));
            };
            if tokens.eat_mark('=') {
                let Token::Id(value, _) = tokens.next() else {
                    return Err(sketch.error(here, "expected this attribute's value"));
                };
                if name == "generator_order" {
                    return Err(sketch.error(here, "this picture gives orders, which a graph cannot hold: give the group's presentation"));
                }
                if matches!(name, "label" | "generator") && nodes.len() == 1 {
                    sketch.labels.try_reserve(1).map_err(|_| Error::out_of_memory())?;
                    sketch.labels.insert(sketch.vertices[nodes.start], value);
                }
            }
            tokens.eat(|token| matches!(token, Token::Mark(',' | ';')));
        }
    }
    Ok(())
}
