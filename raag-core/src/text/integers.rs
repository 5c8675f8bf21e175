//! Words written as lists of integers.

use super::Result;
use super::cursor::{Cursor, Symbol};
use super::error::{Error, Excerpt};
use super::terms::Term;
use crate::memory::buffer::try_push;

/// Checks that `value`, written as `spelling`, is a letter.
pub fn check(value: i64, spelling: &str, rank: usize) -> Result<i32> {
    let spelling = Excerpt(spelling);
    match value.unsigned_abs() {
        0 => Err(Error::syntax(format!("{spelling} is no letter: generators count from 1"))),
        generator if generator <= rank as u64 => Ok(value as i32),
        _ => Err(Error::syntax(format!("{spelling} is outside a group of rank {rank}"))),
    }
}

/// Reads a letter written as an integer.
pub fn letter(cursor: &mut Cursor, rank: usize) -> Result<i32> {
    cursor.peek();
    let start = cursor.at;
    let value = cursor.integer().ok_or_else(|| cursor.expected("an integer"))?;
    cursor.skip_zero_fraction();
    check(value, cursor.since(start), rank).map_err(|error| error.at(cursor.text, start))
}

pub fn starts_integer(symbol: Symbol) -> bool {
    matches!(symbol, Symbol::Digit | Symbol::Minus | Symbol::Plus)
}

/// Reads a list: in brackets if one is at the cursor, or else to the end of the text.
pub fn read(cursor: &mut Cursor, rank: usize, literals: &mut Vec<i32>) -> Result<Term> {
    let (bracket, open) = (cursor.peek(), cursor.at);
    let end = match bracket {
        Symbol::Open(close) => {
            cursor.advance();
            Symbol::Close(close)
        }
        _ => Symbol::End,
    };
    let first = literals.len();
    while !cursor.eat(end) {
        if end != Symbol::End && matches!(cursor.peek(), Symbol::End | Symbol::Open(_)) {
            return Err(cursor.unclosed(open));
        }
        try_push(literals, letter(cursor, rank)?)?;
        let after = cursor.at;
        let next = cursor.peek();
        if matches!(next, Symbol::Comma | Symbol::Semicolon) {
            cursor.advance();
        } else if literals.len() - first <= 2
            && !cursor.rest().starts_with("...")
            && cursor.eat_str("..")
        {
            return range(cursor, &literals[first..], rank, end);
        } else if cursor.at == after && next != end && next != Symbol::End {
            return Err(cursor.expected("a comma or a space between the integers of a list"));
        }
    }
    Ok(Term::literal(first..literals.len()))
}

/// Reads the rest of GAP's `[1 .. 5]` or `[5, 3 .. 1]`, whose `given` letters came before the dots.
fn range(cursor: &mut Cursor, given: &[i32], rank: usize, end: Symbol) -> Result<Term> {
    let dots = cursor.at - 2;
    let (first, last) = (given[0], letter(cursor, rank)?);
    let step = given.get(1).map_or(1, |second| second - first);
    let reaches =
        |value: i32| step != 0 && (value - first) % step == 0 && (value - first) / step >= 0;
    if !reaches(last) {
        return Err(
            cursor.error(dots, format!("steps of {step} do not lead from {first} to {last}"))
        );
    }
    if first.signum() != last.signum() && reaches(0) {
        return Err(cursor.error(dots, "the range holds 0, which is no letter"));
    }
    if !cursor.eat(end) {
        return Err(cursor.expected("the end of the range"));
    }
    Ok(Term::range(first, step, ((last - first) / step + 1) as u64))
}
