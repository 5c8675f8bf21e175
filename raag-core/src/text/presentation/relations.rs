//! Relations, each of which must say that two generators commute, or give the order of one.

pub(super) use crate::answers::Meaning;
use crate::answers::Relators;
use crate::memory::buffer::try_push;
use crate::text::cursor::{Cursor, Symbol};
use crate::text::error::{Error, Excerpt};
use crate::text::terms::{Term, Terms};
use crate::text::word::{Context, Reader};
use crate::text::{Names, Result};

/// No relator with more letters than this is expanded, so that the time stays linear in the text.
const MAX_RELATOR: u64 = 256;

/// What the relations say. Each is known by its text.
pub type Relations<'t> = Relators<&'t str>;

/// Refuses a relation, which must be a slice of `text`.
pub fn refusal(text: &str, (relation, reason): (&str, &str)) -> Error {
    Error::about(
        text,
        relation,
        format!("the relation `{}` {reason}", Excerpt(relation.trim_end())),
    )
}

/// Reads relations up to `close` or the end of the text.
pub fn read_relations<'t>(
    names: &Names,
    cursor: &mut Cursor<'t>,
    context: Context,
    close: Symbol,
) -> Result<Relations<'t>> {
    let (mut reader, mut relations) =
        (Reader::new(names, *cursor, context), Relations::new(names.rank()));
    while ![close, Symbol::End].contains(&reader.cursor.peek()) {
        read_relation(cursor.text, &mut reader, &mut relations)?;
        let is_parted = reader.cursor.eat(Symbol::Comma)
            || reader.cursor.eat(Symbol::Semicolon)
            || context == Context::RelationOnLine && reader.cursor.follows_line_break();
        if !is_parted && ![close, Symbol::End].contains(&reader.cursor.peek()) {
            return Err(reader.cursor.expected("a comma between relations"));
        }
    }
    cursor.at = reader.cursor.at;
    Ok(relations)
}

/// Reads `u`, `u = v` or a chain such as `[a,b] = [b,c] = 1` from a text.
fn read_relation<'t>(
    text: &'t str,
    reader: &mut Reader,
    relations: &mut Relations<'t>,
) -> Result<()> {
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
        // Even `ab = ab` is refused: it says nothing, and is surely a slip.
        relations.add(
            meaning(&reader.terms, relator, |letter| letter)?,
            &text[start..reader.cursor.at],
        )?;
        relations.fault().map_or(Ok(()), |fault| Err(refusal(text, fault)))?;
    }
    Ok(())
}

/// The meaning of a relator, once each of its letters is `renamed`.
pub fn meaning(terms: &Terms, relator: Term, renamed: impl Fn(i32) -> i32) -> Result<Meaning> {
    if relator.length > MAX_RELATOR {
        let letter = terms.repeated_letter(relator)?;
        return Ok(letter.map_or(Meaning::Other, |letter| {
            Meaning::Power(renamed(letter).abs(), relator.length)
        }));
    }
    let mut letters = terms.expand(relator)?;
    letters.iter_mut().for_each(|letter| *letter = renamed(*letter));
    Ok(Meaning::of(&mut letters))
}
