//! Relations, each of which must say that two generators commute.

pub(super) use crate::answers::Meaning;
use crate::memory::buffer::try_push;
use crate::text::cursor::{Cursor, Symbol};
use crate::text::error::Excerpt;
use crate::text::terms::{Term, Terms};
use crate::text::word::{Context, Reader};
use crate::text::{Names, Result};

/// No relator with more letters than this is expanded, so that the time stays linear in the text.
const MAX_RELATOR: u64 = 256;

/// Reads relations up to `close` or the end of the text, and gives their pairs.
pub fn read_relations(
    names: &Names,
    cursor: &mut Cursor<'_>,
    context: Context,
    close: Symbol,
) -> Result<Vec<(i32, i32)>> {
    let (mut reader, mut pairs) = (Reader::new(names, *cursor, context), Vec::new());
    while ![close, Symbol::End].contains(&reader.cursor.peek()) {
        read_relation(&mut reader, &mut pairs)?;
        let is_parted = reader.cursor.eat(Symbol::Comma)
            || reader.cursor.eat(Symbol::Semicolon)
            || context == Context::RelationOnLine && reader.cursor.follows_line_break();
        if !is_parted && ![close, Symbol::End].contains(&reader.cursor.peek()) {
            return Err(reader.cursor.expected("a comma between relations"));
        }
    }
    cursor.at = reader.cursor.at;
    Ok(pairs)
}

/// Reads `u`, `u = v` or a chain such as `[a,b] = [b,c] = 1`, and appends its pairs.
fn read_relation(reader: &mut Reader, pairs: &mut Vec<(i32, i32)>) -> Result<()> {
    let start = reader.cursor.at;
    reader.terms.clear();
    let mut sides = Vec::new();
    while sides.is_empty() || reader.cursor.eat(Symbol::Equals) {
        reader.cursor.peek();
        let side = reader.cursor.at;
        try_push(&mut sides, reader.word()?)?;
        if reader.cursor.at == side {
            return Err(reader.cursor.expected("a word"));
        }
    }
    // If one side is the identity, each of the others is a relator.
    let all_trivial = sides.len() == 1 || sides.iter().any(|side| side.length == 0);
    for (index, &side) in sides.iter().enumerate() {
        let relator = match sides.get(index + 1) {
            _ if all_trivial && side.length == 0 => continue,
            _ if all_trivial => side,
            Some(next) => reader.terms.product(side, next.inverse())?,
            None => break,
        };
        match meaning(&reader.terms, relator, |letter| letter)? {
            Meaning::Commutes(pair) => try_push(pairs, pair)?,
            // `ab = ab` says nothing, and is surely a slip.
            other => {
                return Err(reader.cursor.error(start, other.refusal(reader.cursor.since(start))));
            }
        }
    }
    Ok(())
}

impl Meaning {
    /// The message that refuses a relation with this meaning.
    pub fn refusal(self, relation: &str) -> String {
        let relation = Excerpt(relation.trim_end());
        let hint = match self {
            Self::Involution => {
                ": it belongs to a Coxeter group, and here every generator has infinite order"
            }
            _ => "",
        };
        format!("the relation `{relation}` does not say that two generators commute{hint}")
    }
}

/// The meaning of a relator, once each of its letters is `renamed`.
pub fn meaning(terms: &Terms, relator: Term, renamed: impl Fn(i32) -> i32) -> Result<Meaning> {
    if relator.length > MAX_RELATOR {
        return Ok(Meaning::Other);
    }
    let mut letters = terms.expand(relator)?;
    letters.iter_mut().for_each(|letter| *letter = renamed(*letter));
    Ok(Meaning::of(&mut letters))
}
