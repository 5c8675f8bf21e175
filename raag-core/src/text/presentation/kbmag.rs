//! A rewriting system of KBMAG.
//!
//! ```text
//! [name ":="] "rec(" (field ":=" value ",")* ")" [";"]
//! ```
//!
//! The lists `generatorOrder`, `inverses` and `equations` give the group. The other fields only steer
//! KBMAG's search. `#` starts a comment.

use super::Presentation;
use super::relations::{Meaning, Relations, meaning, refusal};
use crate::memory::buffer::try_push;
use crate::text::cursor::{Cursor, Symbol};
use crate::text::error::{Error, Excerpt};
use crate::text::word::{Context, Reader};
use crate::text::{Names, Result, reserved};

/// Passes over blanks and comments, and gives the symbol after them.
fn peek(cursor: &mut Cursor<'_>) -> Symbol {
    while cursor.eat_all(&["#"]) {
        cursor.take_while(|c| !matches!(c, '\n' | '\r'));
    }
    cursor.peek()
}

/// The place after `rec(`, if the text is a record.
pub fn start_of_fields(text: &str) -> Option<Cursor<'_>> {
    let mut cursor = Cursor::new(text);
    peek(&mut cursor);
    let mut after_name = cursor;
    after_name.take_while(|c| c.is_alphanumeric() || c == '_');
    if after_name.eat_all(&[":="]) {
        cursor = after_name;
    }
    cursor.eat_all(&["rec", "("]).then_some(cursor)
}

/// Reads the record from the start of its fields.
pub fn read(mut cursor: Cursor<'_>) -> Result<Presentation<'_>> {
    let mut lists = [("generatorOrder", None), ("inverses", None), ("equations", None)];
    while peek(&mut cursor) != Symbol::Close(')') {
        let field = cursor.take_while(char::is_alphanumeric);
        if !cursor.eat_all(&[":="]) {
            return Err(cursor.expected("a field, `:=` and its value"));
        }
        if let Some((_, list)) = lists.iter_mut().find(|list| list.0 == field) {
            let mut inside = cursor;
            if !inside.eat(Symbol::Open(']')) || list.replace(inside).is_some() {
                return Err(Error::about(
                    cursor.text,
                    field,
                    format!("`{field}` must be one list"),
                ));
            }
        }
        skip_value(&mut cursor)?;
        cursor.eat(Symbol::Comma);
    }
    cursor.advance();
    while cursor.eat(Symbol::Semicolon) {}
    if peek(&mut cursor) != Symbol::End {
        return Err(cursor.expected("the end of the rewriting system"));
    }
    let [order, inverses, equations] = lists.map(|(field, list)| {
        list.ok_or_else(|| cursor.error(0, format!("the rewriting system has no list `{field}`")))
    });
    let (order, inverses) = (listed(order?)?, listed(inverses?)?);
    let (all, ours, letters) = generators(cursor.text, &order, &inverses)?;
    let mut relations = Relations::new(ours.rank());
    for (name, inverse) in order.into_iter().zip(inverses) {
        if let Some(generator) = ours.exactly(name).filter(|_| name == inverse) {
            relations.add(Meaning::Power(generator, 2), inverse)?;
        }
    }
    let renamed = |letter: i32| letter.signum() * letters[letter.unsigned_abs() as usize - 1];
    read_equations(
        cursor.text,
        Reader::new(&all, equations?, Context::Relation),
        renamed,
        &mut relations,
    )?;
    Ok((ours, relations))
}

/// Moves to the comma or the bracket that ends a field.
fn skip_value(cursor: &mut Cursor<'_>) -> Result<()> {
    let mut depth = 0_usize;
    loop {
        match peek(cursor) {
            Symbol::Comma | Symbol::Close(_) if depth == 0 => return Ok(()),
            Symbol::End => return Err(cursor.expected("`)`")),
            Symbol::Open(_) => depth += 1,
            Symbol::Close(_) => depth -= 1,
            _ => {}
        }
        cursor.advance();
    }
}

/// The items of a list of names such as `a` and `a^-1`.
fn listed(mut cursor: Cursor<'_>) -> Result<Vec<&str>> {
    let mut items = Vec::new();
    while !cursor.eat(Symbol::Close(']')) {
        if cursor.peek() != Symbol::Name {
            return Err(cursor.expected("a generator"));
        }
        try_push(&mut items, cursor.take_while(|c| !matches!(c, ',' | ']')).trim_end())?;
        cursor.eat(Symbol::Comma);
    }
    Ok(items)
}

/// KBMAG lists each generator and its inverse as two names, and the first of each two is ours. An
/// involution is its own inverse. Gives
/// all the names, ours, and our letter for each of all.
fn generators(text: &str, order: &[&str], inverses: &[&str]) -> Result<(Names, Names, Vec<i32>)> {
    if order.len() != inverses.len() {
        return Err(Error::about(
            text,
            text,
            "the rewriting system must give each generator an inverse",
        ));
    }
    let all = Names::new(order.iter().filter(|name| !name.contains('^')));
    let all = all.map_err(|error| error.at(text, 0))?;
    let (mut letters, mut ours) = (reserved(all.rank())?, Vec::new());
    letters.resize(all.rank(), 0);
    let index = |name: &str| all.exactly(name).map(|generator| generator as usize - 1);
    for (&name, &inverse) in order.iter().zip(inverses) {
        let (shown, shown_inverse) = (Excerpt(name), Excerpt(inverse));
        let Some(own) = index(name).filter(|&own| letters[own] == 0) else { continue };
        try_push(&mut ours, name)?;
        letters[own] = ours.len() as i32;
        match index(inverse) {
            _ if name == inverse => {}
            Some(other) if letters[other] == 0 => letters[other] = -letters[own],
            _ if inverse.strip_suffix("^-1") == Some(name) => {}
            _ => {
                let message = format!("`{shown_inverse}` cannot be the inverse of `{shown}`");
                return Err(Error::about(text, inverse, message));
            }
        }
    }
    Ok((all, Names::new(ours).map_err(|error| error.at(text, 0))?, letters))
}

/// Reads equations such as `[b*a,a*b]`, up to the end of their list.
fn read_equations<'t>(
    text: &'t str,
    mut reader: Reader<'_>,
    renamed: impl Fn(i32) -> i32,
    relations: &mut Relations<'t>,
) -> Result<()> {
    while peek(&mut reader.cursor) != Symbol::Close(']') {
        let start = reader.cursor.at;
        reader.terms.clear();
        let mut side = |before: Symbol| match reader.cursor.eat(before) {
            true => reader.word(),
            false => Err(reader.cursor.expected("an equation such as [b*a,a*b]")),
        };
        let (left, right) = (side(Symbol::Open(']'))?, side(Symbol::Comma)?);
        if !reader.cursor.eat(Symbol::Close(']')) {
            return Err(reader.cursor.expected("`]`"));
        }
        let relator = reader.terms.product(left, right.inverse())?;
        match meaning(&reader.terms, relator, &renamed)? {
            // KBMAG spells out that a generator cancels its inverse.
            Meaning::Nothing => {}
            other => relations.add(other, &text[start..reader.cursor.at])?,
        }
        relations.fault().map_or(Ok(()), |fault| Err(refusal(text, fault)))?;
        reader.cursor.eat(Symbol::Comma);
    }
    Ok(())
}
