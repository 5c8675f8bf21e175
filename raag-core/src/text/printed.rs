//! Presentations as Magma, SnapPy and KBMAG print them, and with one relation on a line.
//!
//! Most become plain presentations by replacing some bytes with as many others, so that every fault
//! keeps its place.

use super::cursor::{Cursor, Symbol};
use super::error::{Error, Excerpt};
use super::presentation::{self, MAX_RELATOR, commutator_of, not_commuting, not_coxeter};
use super::word::{Context, Reader};
use super::{Names, Result, join_into};
use crate::memory::buffer::try_push;

type Presentation = (Names, Vec<(i32, i32)>);

/// Reads the text if it is in one of those programs' forms.
pub fn read(text: &str) -> Result<Option<Presentation>> {
    let start = text.trim_start();
    if start.starts_with("Generators:") {
        snappy(text).map(Some)
    } else if start.starts_with("Finitely presented group") && !text.contains('<') {
        magma(text).map(Some)
    } else if text.contains("generatorOrder") && text.contains("isRWS") {
        kbmag(text).map(Some)
    } else {
        Ok(None)
    }
}

/// A copy of the text with a comma for each line break after `from` that parts two relations, if there
/// is one. If `needs_bar`, the first such break parts the generators from the relations instead.
pub fn with_commas(text: &str, from: usize, mut needs_bar: bool) -> Result<Option<String>> {
    const JOINING: [char; 11] = [',', ';', '=', '*', '^', '|', '/', '·', ':', '∣', '&'];
    let (mut copy, mut depth, mut changed) = (String::new(), 0, false);
    copy.try_reserve(text.len())?;
    copy.push_str(&text[..from]);
    // Whether what came before the last break could end a relation, and where that break is.
    let mut break_at = None;
    for line in text[from..].split_inclusive('\n') {
        let content = line.trim();
        if !content.is_empty() {
            if let Some(at) = break_at
                .filter(|_| !content.starts_with(JOINING) && !content.starts_with(['>', '⟩']))
            {
                copy.replace_range(at..=at, if std::mem::take(&mut needs_bar) { "|" } else { "," });
                changed = true;
            }
            depth += content.matches(['(', '[', '{']).count() as isize
                - content.matches([')', ']', '}']).count() as isize;
            let ends = depth == 0 && !content.ends_with(JOINING) && !content.ends_with(['<', '⟨']);
            break_at = ends.then_some(copy.len() + line.len() - 1);
        }
        copy.push_str(line);
    }
    Ok(changed.then_some(copy))
}

fn snappy(text: &str) -> Result<Presentation> {
    let mut plain = String::new();
    join_into(&[text], &mut plain)?;
    for (heading, blank) in [("Generators:", "<          "), ("Relators:", "|        ")] {
        if let Some(at) = plain.find(heading) {
            plain.replace_range(at..at + heading.len(), blank);
        }
    }
    let relators = plain.find('|').unwrap_or(plain.len());
    let mut plain = with_commas(&plain, relators, false)?.unwrap_or(plain);
    plain.try_reserve(1)?;
    presentation::read(&(plain + ">")).map_err(|error| error.moved_to(text))
}

/// `Finitely presented group G on 3 generators`, then `Relations` and one on each line.
fn magma(text: &str) -> Result<Presentation> {
    let (heading, from) =
        text.find("Relations").map_or((text, text.len()), |at| (&text[..at], at + 9));
    let words = || heading.split_whitespace().skip(3);
    let count =
        words().skip_while(|&word| word != "on").nth(1).and_then(|count| count.parse().ok());
    let refuse = |message| Err(Cursor::new(text).error(0, message));
    let Some(rank) = count else {
        return refuse("expected Magma's heading, with `on N generators`");
    };
    Names::numbered(rank).map_err(|error| error.at(text, 0))?;
    // The generators are G.1, G.2, ..., or else have names that only the relations show.
    let (mut cursor, mut used) = (Cursor { text, at: from }, Vec::new());
    while cursor.peek() != Symbol::End {
        if cursor.peek() != Symbol::Name {
            cursor.advance();
        } else if let run = cursor.run()
            && run.stem != "Id"
        {
            try_push(&mut used, run.stem)?;
        } else {
            cursor.take_while(|c| c != ')');
        }
    }
    used.sort_unstable_by_key(|name| (name.len(), *name));
    used.dedup();
    let names = if used.iter().all(|name| name.contains('.')) {
        let title = words().next().filter(|&title| title != "on").unwrap_or("$");
        let group = used.first().and_then(|name| name.split('.').next()).unwrap_or(title);
        Names::new((1..=rank).map(|number| format!("{group}.{number}")))?
    } else if used.len() == rank {
        Names::new(used)?
    } else {
        return refuse(
            "the relations do not name every generator: write the group as <a,b,c | ...>",
        );
    };
    let lines = with_commas(text, from, false)?;
    let cursor = Cursor { text: lines.as_deref().unwrap_or(text), at: from };
    let pairs =
        presentation::read_relations(&names, cursor, Symbol::End).and_then(|(pairs, mut end)| {
            if end.peek() == Symbol::End {
                Ok(pairs)
            } else {
                Err(end.expected("the end of the relation"))
            }
        });
    Ok((names, pairs.map_err(|error| error.moved_to(text))?))
}

/// A cursor just inside the list that is the value of a field of KBMAG's record.
fn field<'a>(text: &'a str, name: &str) -> Result<Cursor<'a>> {
    let value = text.match_indices(name).find_map(|(at, _)| {
        let mut cursor = Cursor { text, at: at + name.len() };
        (cursor.eat(Symbol::Bar) && cursor.eat(Symbol::Equals) && cursor.eat(Symbol::Open(']')))
            .then_some(cursor)
    });
    value.ok_or_else(|| {
        Cursor::new(text).error(0, format!("the rewriting system has no list `{name}`"))
    })
}

/// The items of a field that lists names, each with its place.
fn listed<'a>(text: &'a str, name: &str) -> Result<Vec<(usize, &'a str)>> {
    let (mut cursor, mut items) = (field(text, name)?, Vec::new());
    while !cursor.eat(Symbol::Close(']')) {
        if cursor.peek() != Symbol::Name {
            return Err(cursor.expected("a generator"));
        }
        try_push(
            &mut items,
            (cursor.at, cursor.take_while(|c| !matches!(c, ',' | ']')).trim_end()),
        )?;
        cursor.eat(Symbol::Comma);
    }
    Ok(items)
}

/// KBMAG lists each generator and its inverse as two names. The first of each two is ours.
fn kbmag(text: &str) -> Result<Presentation> {
    let (order, inverses) = (listed(text, "generatorOrder")?, listed(text, "inverses")?);
    let error = |at, message: String| Error::syntax(message).at(text, at);
    if order.len() != inverses.len() {
        return Err(error(0, "the rewriting system must give each generator an inverse".into()));
    }
    let is_name = |name: &str| !name.contains('^');
    let both = Names::new(order.iter().map(|item| item.1).filter(|name| is_name(name)))?;
    // Our letter for each of those names.
    let (mut letters, mut kept) = (Vec::new(), Vec::new());
    letters.try_reserve(both.rank())?;
    letters.resize(both.rank(), 0);
    let index = |name: &str| both.spellings.get(name).filter(|&x| x > 0).map(|x| x as usize - 1);
    for (&(_, name), &(at, inverse)) in order.iter().zip(&inverses) {
        if name == inverse {
            return Err(error(at, not_coxeter(Excerpt(&format!("{name}^2")))));
        }
        if let Some(own) = index(name).filter(|&own| letters[own] == 0) {
            try_push(&mut kept, name)?;
            letters[own] = kept.len() as i32;
            match index(inverse) {
                Some(other) if letters[other] == 0 => letters[other] = -letters[own],
                _ if inverse.strip_suffix("^-1") == Some(name) => {}
                _ => {
                    return Err(error(
                        at,
                        format!(
                            "`{}` cannot be the inverse of `{}`",
                            Excerpt(inverse),
                            Excerpt(name)
                        ),
                    ));
                }
            }
        }
    }

    let (mut reader, mut pairs) =
        (Reader::new(&both, field(text, "equations")?, Context::Relation), Vec::new());
    while !reader.cursor.eat(Symbol::Close(']')) {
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
        let (relator, equation) = (
            reader.terms.product(left, right.inverse())?,
            Excerpt(reader.cursor.since(start).trim_end()),
        );
        if relator.length > MAX_RELATOR {
            return Err(error(start, not_commuting(equation)));
        }
        let mut word = reader.terms.expand(relator)?;
        word.iter_mut().for_each(|x| {
            *x = x.signum() * letters.get(x.unsigned_abs() as usize - 1).unwrap_or(&0)
        });
        match commutator_of(&mut word) {
            Some(pair) => try_push(&mut pairs, pair)?,
            None if word.is_empty() => {}
            None if word.len() == 2 && word[0] == word[1] => {
                return Err(error(start, not_coxeter(equation)));
            }
            None => return Err(error(start, not_commuting(equation))),
        }
        reader.cursor.eat(Symbol::Comma);
    }
    Ok((Names::new(kept)?, pairs))
}
