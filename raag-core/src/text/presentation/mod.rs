//! Presentations whose relations say that two generators commute, or give the order of one.
//!
//! ```text
//! presentation = [title] ["<"] names [("|" | ";") relations] [">"]
//!              | "generators =" names ["relators = [" relations "]"]      GAP's Display
//!              | "Generators:" names ["Relators:" relations]               SnapPy
//! ```
//!
//! Magma's printed form and KBMAG's record have a file each.

mod kbmag;
mod magma;
mod relations;

use relations::{Relations, read_relations, refusal};

use super::cursor::{Cursor, Symbol};
use super::error::Excerpt;
use super::word::Context;
use super::{ErrorKind, GraphFormat, Names, Result, Warning, WarningKind};

type Presentation<'t> = (Names, Relations<'t>);

/// Reads a presentation such as `<a,b,c | [a,b], bc=cb>`. Gives the names of its generators and
/// the commuting pairs, in time and memory linear in the text.
/// [`NamedGroup::from_presentation`](super::NamedGroup::from_presentation) gives its warnings too, and
/// takes relations such as `a^2`, which this has no way to return.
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
    let (names, relations) = parse_with_orders(text)?;
    match relations.first_power {
        Some(relation) => Err(refusal(
            text,
            (
                relation,
                "does not say that two generators commute: it gives an order, as in a Coxeter group, and this function can return only pairs",
            ),
        )),
        None => Ok((names, relations.pairs)),
    }
}

pub(super) fn parse_with_orders(text: &str) -> Result<Presentation<'_>> {
    let (names, relations) = read_any_form(text)?;
    relations.final_fault().map_or(Ok(()), |fault| Err(refusal(text, fault)))?;
    Ok((names, relations))
}

fn read_any_form(text: &str) -> Result<Presentation<'_>> {
    let mut cursor = Cursor::new(text);
    if cursor.eat_all(&["Generators", ":"]) {
        return snappy(cursor);
    }
    if !text.contains('<') && cursor.eat_all(&["Finitely", "presented", "group"]) {
        return magma::read(cursor);
    }
    if let Some(fields) = kbmag::start_of_fields(text) {
        return kbmag::read(fields);
    }
    // A line break may wrap a relation, or end it. A wrapped one would be no commutator if it ended there.
    read(cursor, Context::Relation).or_else(|wrapped| {
        if wrapped.kind() != ErrorKind::Syntax || !text.contains(['\n', '\r']) {
            return Err(wrapped);
        }
        read(cursor, Context::RelationOnLine).map_err(|on_lines| {
            // The reading that got further is more likely what was meant.
            let is_further =
                on_lines.kind() != ErrorKind::Syntax || on_lines.line() >= wrapped.line();
            if is_further { on_lines } else { wrapped }
        })
    })
}

fn read(mut cursor: Cursor<'_>, context: Context) -> Result<Presentation<'_>> {
    let is_displayed = cursor.eat_all(&["generators", "="]);
    if !is_displayed {
        skip_title(&mut cursor);
    }
    cursor.peek();
    let mut open = cursor.at;
    let mut close = if cursor.eat(Symbol::LeftAngle) { Symbol::RightAngle } else { Symbol::End };
    let line_is_bar =
        context == Context::RelationOnLine && !cursor.rest().contains(['|', '∣', ';', ':', '\\']);
    let names = Names::read(&mut cursor, line_is_bar)?;
    if names.are_numbers() && (names.rank() > 0 || (close == Symbol::End && !is_displayed)) {
        return Err(cursor.error(open, "expected a presentation in names, as in <a,b | [a,b]>"));
    }
    let has_relations = if is_displayed && cursor.eat_all(&["relators", "=", "["]) {
        (open, close) = (cursor.at - 1, Symbol::Close(']'));
        true
    } else {
        cursor.eat(Symbol::Bar)
            || cursor.eat(Symbol::Semicolon)
            || line_is_bar && cursor.follows_line_break()
    };
    let mut relations = Relations::new(names.rank());
    if has_relations {
        relations = read_relations(&names, &mut cursor, context, close)?;
    }
    if !cursor.eat(close) {
        return Err(match cursor.peek() {
            Symbol::End => cursor.unclosed(open),
            _ => cursor.expected("a name, or | before the relations"),
        });
    }
    // The punctuation of the sentence or the statement that it was copied from.
    cursor.take_while(|c| c.is_whitespace() || matches!(c, '.' | ',' | ';' | '$'));
    if cursor.peek() != Symbol::End {
        return Err(cursor.expected("the end of the presentation"));
    }
    Ok((names, relations))
}

/// Passes over `G =`, Magma's `G := Group` or Sage's `Finitely presented group` before a bracket.
fn skip_title(cursor: &mut Cursor) {
    let mut ahead = *cursor;
    while !matches!(ahead.peek(), Symbol::LeftAngle | Symbol::End) {
        ahead.advance();
    }
    let title = ahead.since(cursor.at).trim_end().trim_end_matches("\\left").trim_end();
    if ahead.peek() == Symbol::LeftAngle
        && !title.contains('|')
        && ["=", "Group", "presented group"].iter().any(|end| title.ends_with(end))
    {
        *cursor = ahead;
    }
}

/// Goes on after `Generators:`.
fn snappy(cursor: Cursor<'_>) -> Result<Presentation<'_>> {
    let end = cursor.text.find("Relators:").unwrap_or(cursor.text.len());
    let mut generators = Cursor { text: &cursor.text[..end], ..cursor };
    let names = Names::read(&mut generators, false)?;
    if generators.peek() != Symbol::End || names.are_numbers() && names.rank() > 0 {
        return Err(generators.expected("names, and then `Relators:`"));
    }
    let mut cursor = Cursor { at: end, ..cursor };
    cursor.eat_str("Relators:");
    let relations = read_relations(&names, &mut cursor, Context::RelationOnLine, Symbol::End)?;
    Ok((names, relations))
}

/// Whether a text that may be either is a presentation and not a graph. A faulty one shows by its marks.
pub(super) fn is_presentation(text: &str) -> bool {
    let has_marks = text.contains(['|', '⟨'])
        || text.contains("Group")
        || text.contains("\\langle")
        || text.trim_start().starts_with('<') && !text.contains("xml");
    let is_printed =
        ["Generators", "generators", "Finitely"].map(|start| Cursor::new(text).eat_all(&[start]));
    is_printed.contains(&true)
        || kbmag::start_of_fields(text).is_some()
        || GraphFormat::detect(text).is_none() && (has_marks || parse_presentation(text).is_ok())
}

/// The message of the warning [`WarningKind::BareName`], if a presentation is so bare that it may be
/// no list of names: `F2`, `F2 x Z`, `pentagon`, or a graph in graph6. Angle brackets remove the doubt.
/// Takes linear time.
///
/// ```
/// use raag_core::text::doubt_about_presentation;
///
/// assert!(doubt_about_presentation("F2 x Z").is_some() && doubt_about_presentation("<F2>").is_none());
/// ```
pub fn doubt_about_presentation(text: &str) -> Option<String> {
    bareness_warning(text).map(|warning| warning.message().to_owned())
}

pub(super) fn bareness_warning(text: &str) -> Option<Warning> {
    let text = text.trim();
    let has_marks = text.contains(['<', '⟨', '|', '∣', ';', ':', '=', '('])
        || text.contains("\\langle")
        || text.starts_with("Finitely");
    let is_one_symbol =
        !text.contains(' ') && text.chars().nth(1).is_some() && !text.starts_with(['\\', '[']);
    let may_be_title =
        text.contains(char::is_uppercase) || is_one_symbol || text.split(' ').any(is_wordy);
    let is_doubtful = text.contains('\n') || !text.contains(',') && may_be_title;
    (!has_marks && is_doubtful).then(|| {
        let message = format!(
            "`{}` is read as the names of a free group's generators, and not as a group's name, as a \
             graph or as relations; write <a,b | [a,b]> with its brackets to say what is meant",
            Excerpt(text)
        );
        Warning::new(WarningKind::BareName, message)
    })
}

/// Whether a name has several letters, so that it may be a word of English, or several names.
pub(super) fn is_wordy(name: &str) -> bool {
    !name.starts_with('\\') && name.chars().filter(|c| c.is_alphabetic()).nth(1).is_some()
}
