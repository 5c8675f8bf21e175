//! Lists of words, and maps: where each word starts and ends.

use std::ops::Range;

use anyhow::Result;
use raag_core::text::Names;

use super::{Text, whole_text};
use crate::output::remark;

const ARROWS: [&str; 6] = ["|->", "->", "=>", "↦", "→", "\\mapsto"];

/// The words of an argument such as `a^2, b` or `[[1,1], [2]]`, or of a file with one a line.
pub fn words(label: &str, argument: &str, names: &Names) -> Result<Vec<Vec<i32>>> {
    let text = open(label, argument)?;
    items(&text)?.into_iter().map(|item| text.parse(item, |word| names.parse_word(word))).collect()
}

/// Each generator's image, from `a -> a*b, c -> c^d` or from a list of them all. Without a `target`,
/// generators that are left out are fixed.
pub fn images(
    label: &str,
    argument: &str,
    source: &Names,
    target: Option<&Names>,
) -> Result<Vec<Vec<i32>>> {
    let text = open(label, argument)?;
    let (items, all) = (items(&text)?, text.as_str());
    let image = |part| text.parse(part, |word| target.unwrap_or(source).parse_word(word));
    if !items.is_empty() && arrow(all).is_none() {
        return items.into_iter().map(image).collect();
    }
    let mut images = vec![None; source.rank()];
    for Range { start, end } in items {
        let (at, length) = arrow(&all[start..end])
            .ok_or_else(|| text.error(start, "expected a generator, -> and its image"))?;
        let [generator @ 1..=i32::MAX] =
            text.parse(start..start + at, |word| source.parse_word(word))?[..]
        else {
            return Err(text.error(start, "expected one generator before the arrow"));
        };
        let right = trimmed(all, start + at + length..end);
        if right.is_empty() {
            return Err(text.error(right.start, "expected an image; the identity is []"));
        }
        if images[generator as usize - 1].replace(image(right)?).is_some() {
            return Err(text.error(start, "this generator has an image already"));
        }
    }
    let complete = |(image, generator): (Option<_>, i32)| match (image, target) {
        (Some(image), _) => Ok(image),
        (None, None) => Ok(vec![generator]),
        (None, Some(_)) => {
            let name = source.format_word(&[generator])?;
            Err(text.error(all.len(), &format!("{name} needs an image in the target")))
        }
    };
    images.into_iter().zip(1..).map(complete).collect()
}

fn open(label: &str, argument: &str) -> Result<Text> {
    let text = whole_text(label, argument)?;
    if argument.starts_with('@') && text.as_str().trim().is_empty() {
        remark("warning", &format!("{} is empty, so it is read as []", text.name()));
    }
    Ok(text)
}

/// The offset and length of the first arrow.
fn arrow(text: &str) -> Option<(usize, usize)> {
    ARROWS.iter().filter_map(|arrow| Some((text.find(arrow)?, arrow.len()))).min()
}

fn trimmed(text: &str, part: Range<usize>) -> Range<usize> {
    let start = part.end - text[part.clone()].trim_start().len();
    start..start + text[start..part.end].trim_end().len()
}

/// Each character with its offset, and the number of brackets that are open after it.
fn with_depths(text: &str) -> impl Iterator<Item = (usize, char, i64)> {
    text.char_indices().scan(0, |depth, (at, c)| {
        *depth += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
        Some((at, c, *depth))
    })
}

/// What lies within the brackets that hold the whole list, if some do.
fn unbracketed(text: &str) -> Option<Range<usize>> {
    // GAP's lists end in a semicolon.
    let Range { start, end } = trimmed(text, 0..text.trim_end().trim_end_matches(';').len());
    let list = &text[start..end];
    let (first, last) = (list.chars().next()?, list.chars().next_back()?);
    let holds_all = match (first, last) {
        ('<', '>') | ('⟨', '⟩') => true,
        ('[', ']') | ('(', ')') | ('{', '}') => {
            with_depths(list).all(|(at, _, depth)| depth > 0 || at + 1 == list.len())
        }
        _ => false,
    };
    holds_all.then(|| start + first.len_utf8()..end - last.len_utf8())
}

/// Items end at a comma or a semicolon outside brackets. In a list without brackets they also end
/// with their line, unless an operator joins it to the next.
fn items(text: &Text) -> Result<Vec<Range<usize>>> {
    let (all, inner) = (text.as_str(), unbracketed(text.as_str()));
    let list = inner.clone().unwrap_or(0..all.len());
    let (mut items, mut start) = (Vec::new(), list.start);
    for (at, c, _) in with_depths(&all[list.clone()]).filter(|&(.., depth)| depth == 0) {
        let at = list.start + at;
        let is_comma = matches!(c, ',' | ';') && !all[..at].ends_with('\\');
        let ends_line = c == '\n'
            && inner.is_none()
            && !all[start..at].trim_end().ends_with(['*', '^', '/', '>'])
            && !all[at..].trim_start().starts_with(['*', '^', '/', ',', ';']);
        if is_comma || ends_line {
            match trimmed(all, start..at) {
                item if !item.is_empty() => items.push(item),
                _ if is_comma => return Err(text.error(at, "expected a word; the identity is []")),
                _ => {}
            }
            start = at + 1;
        }
    }
    items.extend(Some(trimmed(all, start..list.end)).filter(|item| !item.is_empty()));

    let is_integer =
        |item: &Range<usize>| all[item.clone()].replace('−', "-").parse::<i64>().is_ok();
    let is_cut = |pair: &&[Range<usize>]| {
        pair.iter().all(is_integer) && all[pair[0].end..pair[1].start].contains([',', ';'])
    };
    if !all.contains(char::is_alphabetic)
        && let Some(pair) = items.windows(2).find(is_cut)
    {
        let message =
            "this may be one word or several: write [[1,2]] for one, or [[1],[2]] for two";
        return Err(text.error(pair[0].start, message));
    }
    if let [first, _] = &items[..]
        && inner.is_some()
        && all.trim_start().starts_with('[')
        && !all[first.clone()].starts_with('[')
        && arrow(all).is_none()
    {
        remark("warning", "[x, y] is read as a list of two words; their commutator is Comm(x, y)");
    }
    Ok(items)
}
