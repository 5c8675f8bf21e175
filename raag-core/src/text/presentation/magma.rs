//! A presentation as Magma prints it.
//!
//! ```text
//! "Finitely presented group" [name] "on" count "generators" ["(free)" | remarks "Relations" relations]
//! ```
//!
//! The remarks tell how a subgroup lies in its group. Relations stand one on a line.

use super::Presentation;
use super::relations::read_relations;
use crate::memory::buffer::try_push;
use crate::text::cursor::{Cursor, Symbol};
use crate::text::word::Context;
use crate::text::{Names, Result};

/// Goes on after `Finitely presented group`.
pub fn read(mut cursor: Cursor<'_>) -> Result<Presentation<'_>> {
    cursor.peek();
    let title = if cursor.rest().starts_with("on ") {
        "$"
    } else {
        cursor.take_while(|c| !c.is_whitespace())
    };
    let count = if cursor.eat_all(&["on"]) { cursor.integer() } else { None };
    let Some(Ok(rank)) = count.map(usize::try_from) else {
        return Err(cursor.expected("Magma's heading, with `on N generators`"));
    };
    Names::numbered(rank).map_err(|error| error.at(cursor.text, 0))?;
    let _ = cursor.eat_all(&["generators"]) || cursor.eat_all(&["generator"]);
    cursor.eat_all(&["(free)"]);
    match cursor.rest().find("Relations") {
        Some(remarks) => cursor.at += remarks + "Relations".len(),
        None if cursor.peek() == Symbol::End => {}
        None => return Err(cursor.expected("`Relations`")),
    }
    let names = names(cursor, title, rank).map_err(|error| error.at(cursor.text, cursor.at))?;
    let relations = read_relations(&names, &mut cursor, Context::RelationOnLine, Symbol::End)?;
    Ok((names, relations))
}

/// The generators are G.1, G.2, ..., or else have names that only the relations show.
fn names(mut relations: Cursor<'_>, title: &str, rank: usize) -> Result<Names> {
    let mut used = Vec::new();
    while relations.peek() != Symbol::End {
        if relations.peek() != Symbol::Name {
            relations.advance();
        } else if let run = relations.run()
            && run.stem != "Id"
        {
            try_push(&mut used, run.stem)?;
        } else {
            relations.take_while(|c| c != ')');
        }
    }
    used.sort_unstable_by_key(|name| (name.len(), *name));
    used.dedup();
    if used.iter().all(|name| name.contains('.')) {
        let group = used.first().and_then(|name| name.split('.').next()).unwrap_or(title);
        Names::with_stem(group, (1..=rank).map(|number| format!(".{number}")))
    } else if used.len() == rank {
        Names::new(used)
    } else {
        let message = "the relations do not name every generator: write the group as <a,b,c | ...>";
        Err(relations.error(0, message))
    }
}
