//! Presentations whose relations say that two generators commute.

use super::cursor::{Cursor, Symbol};
use super::error::Excerpt;
use super::terms::{Term, Terms};
use super::word::{Context, Reader};
use super::{Names, Result, printed};
use crate::memory::buffer::try_push;

/// No relator with more letters than this is expanded, so that the time stays linear in the text.
pub(super) const MAX_RELATOR: u64 = 256;

/// Reads a presentation such as `<a,b,c | [a,b], bc=cb>`. Gives the names of its generators and
/// the commuting pairs, in time and memory linear in the text.
///
/// The angle brackets may be typeset, in LaTeX, or absent. What GAP's `Display` prints for a
/// finitely presented group is read too, and so are Magma's, SnapPy's and KBMAG's forms. Relations
/// may stand one on a line. Each must say that two generators commute, in any
/// spelling of [`Names::parse_word`]; here `[a,b]` and `(a,b)` are commutators as well.
///
/// # Errors
/// Those of [`Names::parse`] and [`Names::parse_word`]. Any other relation is refused by name.
///
/// ```
/// use raag_core::text::parse_presentation;
///
/// let (names, commuting) = parse_presentation("<a,b,c | [a,b], bc=cb>")?;
/// assert_eq!((names.rank(), commuting), (3, vec![(1, 2), (2, 3)]));
/// assert!(parse_presentation("<a,b | a^2>").unwrap_err().message().contains("a^2"));
/// # Ok::<(), raag_core::text::Error>(())
/// ```
pub fn parse_presentation(text: &str) -> Result<(Names, Vec<(i32, i32)>)> {
    if let Some(read) = printed::read(text)? {
        return Ok(read);
    }
    read(text).or_else(|error| {
        match printed::with_commas(text, 0, !text.contains(['|', '∣', ';', ':', '\\']))? {
            // Of two errors, the one further on is more likely about what was meant.
            Some(lines) => read(&lines).map_err(|other| {
                if other.offset() > error.offset() || other.message().contains("relation `") {
                    other.moved_to(text)
                } else {
                    error
                }
            }),
            None => Err(error),
        }
    })
}

pub(super) fn read(text: &str) -> Result<(Names, Vec<(i32, i32)>)> {
    let mut cursor = Cursor::new(text);
    let displayed = eat_heading(&mut cursor, "generators");
    if !displayed {
        skip_title(&mut cursor);
    }
    cursor.peek();
    let mut open = cursor.at;
    let mut close = if cursor.eat(Symbol::LeftAngle) { Symbol::RightAngle } else { Symbol::End };
    let names = Names::read(&mut cursor)?;
    if names.are_numbers() && (names.rank() > 0 || (close == Symbol::End && !displayed)) {
        return Err(cursor.error(open, "expected a presentation in names, as in <a,b | [a,b]>"));
    }
    let has_relations = if displayed && eat_heading(&mut cursor, "relators") {
        cursor.peek();
        (open, close) = (cursor.at, Symbol::Close(']'));
        if !cursor.eat(Symbol::Open(']')) {
            return Err(cursor.expected("`[`"));
        }
        true
    } else {
        cursor.eat(Symbol::Bar) || cursor.eat(Symbol::Semicolon)
    };
    let mut pairs = Vec::new();
    if has_relations {
        (pairs, cursor) = read_relations(&names, cursor, close)?;
    }
    if !cursor.eat(close) {
        return Err(match cursor.peek() {
            Symbol::End => cursor.unclosed(open),
            _ if has_relations => cursor.expected("a comma between relations"),
            _ => cursor.expected("a name, or | before the relations"),
        });
    }
    // The punctuation of the sentence or the statement that it was copied from.
    cursor.take_while(|c| c.is_whitespace() || matches!(c, '.' | ',' | ';' | '$'));
    if cursor.peek() != Symbol::End {
        return Err(cursor.expected("the end of the presentation"));
    }
    Ok((names, pairs))
}

/// Reads relations up to `close`. Gives their pairs, and the cursor after them.
pub(super) fn read_relations<'a>(
    names: &'a Names,
    cursor: Cursor<'a>,
    close: Symbol,
) -> Result<(Vec<(i32, i32)>, Cursor<'a>)> {
    let (mut reader, mut pairs) = (Reader::new(names, cursor, Context::Relation), Vec::new());
    while ![close, Symbol::End].contains(&reader.cursor.peek()) {
        read_relation(&mut reader, &mut pairs)?;
        if !reader.cursor.eat(Symbol::Comma) && !reader.cursor.eat(Symbol::Semicolon) {
            break;
        }
    }
    Ok((pairs, reader.cursor))
}

/// Passes over GAP's `generators =` or `relators =`.
fn eat_heading(cursor: &mut Cursor, heading: &str) -> bool {
    let mut ahead = *cursor;
    ahead.peek();
    let found = ahead.eat_str(heading) && ahead.eat(Symbol::Equals);
    if found {
        *cursor = ahead;
    }
    found
}

/// Passes over `G =`, Magma's `G := Group` or Sage's `Finitely presented group` before a bracket.
fn skip_title(cursor: &mut Cursor) {
    let mut ahead = *cursor;
    while !matches!(ahead.peek(), Symbol::LeftAngle | Symbol::End) {
        ahead.advance();
    }
    let title = ahead.since(cursor.at).trim_end_matches(|c: char| c.is_whitespace());
    let title = title.trim_end_matches("\\left").trim_end();
    if ahead.peek() == Symbol::LeftAngle
        && !title.contains('|')
        && ["=", "Group", "presented group"].iter().any(|end| title.ends_with(end))
    {
        *cursor = ahead;
    }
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
        let Some(pair) = commuting_pair(&reader.terms, relator)? else {
            let relation = Excerpt(reader.cursor.since(start).trim_end());
            let is_square = relator.length == 2
                && matches!(reader.terms.expand(relator)?[..], [x, y] if x == y);
            let message = if is_square { not_coxeter(relation) } else { not_commuting(relation) };
            return Err(reader.cursor.error(start, message));
        };
        try_push(pairs, pair)?;
    }
    Ok(())
}

pub(super) fn not_commuting(relation: Excerpt<'_>) -> String {
    format!("the relation `{relation}` does not say that two generators commute")
}

pub(super) fn not_coxeter(relation: Excerpt<'_>) -> String {
    not_commuting(relation)
        + ": it belongs to a Coxeter group, and here every generator has infinite order"
}

/// The generators x and y, if the relator is conjugate in the free group to a commutator of x or
/// its inverse with y or its inverse. `[a,a]` passes, but not `ab = ab`, which is surely a slip.
fn commuting_pair(terms: &Terms, relator: Term) -> Result<Option<(i32, i32)>> {
    if relator.length > MAX_RELATOR {
        return Ok(None);
    }
    Ok(commutator_of(&mut terms.expand(relator)?))
}

/// The same for letters, which it leaves freely reduced unless they are a commutator as they stand.
pub(super) fn commutator_of(letters: &mut Vec<i32>) -> Option<(i32, i32)> {
    let pair = |word: &[i32]| match *word {
        [x, y, z, w] if z == -x && w == -y => Some((x.abs().min(y.abs()), x.abs().max(y.abs()))),
        _ => None,
    };
    if let Some(pair) = pair(letters) {
        return Some(pair);
    }
    let mut length = 0;
    for index in 0..letters.len() {
        if length > 0 && letters[length - 1] == -letters[index] {
            length -= 1;
        } else {
            letters[length] = letters[index];
            length += 1;
        }
    }
    letters.truncate(length);
    let mut core = &letters[..];
    while core.len() > 4 && core[0] == -core[core.len() - 1] {
        core = &core[1..core.len() - 1];
    }
    pair(core)
}
