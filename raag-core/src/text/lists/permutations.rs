//! Lists of permutations of the points 1, 2, …
//!
//! ```text
//! permutation = list of the points' images | ("(" points ")")+
//! ```

use super::Items;
use crate::memory::buffer::try_push;
use crate::text::cursor::{Cursor, Symbol};
use crate::text::{
    Error, ErrorKind, Names, Result, Warning, WarningKind, collected, offset_in, reserved,
};
use crate::{MAX_LENGTH, MAX_RANK};

/// Reads a list of permutations, and gives each as the images of the points 1, 2, …, which is what
/// [`Group::stabiliser`](crate::Group::stabiliser) takes. Takes time and memory linear in the text
/// and the result.
///
/// All are lists of images, as in `[2,3,1], [1,3,2]`, or all are products of disjoint cycles, as in
/// `(1,2)(3,4), ()`. Round brackets may fit both, and then there is a warning. They are cycles if
/// each starts at 1, as GAP prints them, and else images.
///
/// # Errors
/// The text is malformed; cycles share a point; a point is past [`MAX_RANK`], or the images past
/// [`MAX_LENGTH`] in all; memory runs out.
///
/// ```
/// let (images, _) = raag_core::text::parse_permutations("(1,2)(3,4), (2,3)")?;
/// assert_eq!(images, [[2, 1, 4, 3], [1, 3, 2, 4]]);
/// # Ok::<(), raag_core::text::Error>(())
/// ```
pub fn parse_permutations(text: &str) -> Result<(Vec<Vec<i32>>, Vec<Warning>)> {
    let Items { mut items, mut warnings, .. } = Items::of(text)?;
    // A comma between two points lies within one permutation, and so does all of `()`.
    let is_point = |item: &&str| item.bytes().all(|byte| byte.is_ascii_digit());
    if items.iter().all(is_point) && text.contains(['(', ',']) {
        items = collected(text.lines().map(str::trim).filter(|line| !line.is_empty()).map(Ok))?;
    }
    let points = Names::numbered(MAX_RANK)?;
    let images = collected(items.iter().map(|item| points.parse_part(text, item)));
    if !items.iter().all(|item| item.starts_with('(')) {
        return Ok((images?, warnings));
    }
    let images = match images {
        Err(error) if error.kind() != ErrorKind::Syntax => return Err(error),
        Ok(images) if are_permutations(&images)? => images,
        _ => return Ok((from_cycles(text, &items)?, warnings)),
    };
    let cycles = from_cycles(text, &items).or_else(|error| match error.kind() {
        ErrorKind::Syntax => Ok(Vec::new()),
        _ => Err(error),
    })?;
    if cycles.is_empty() || cycles == images {
        return Ok((images, warnings));
    }
    let are_cycles = images.iter().all(|images| images[0] == 1);
    let [read, other] =
        if are_cycles { ["cycles", "lists of images"] } else { ["lists of images", "cycles"] };
    let message = format!(
        "these are read as {read}, but may be {other}; write images in square brackets, or put () \
         after one of the cycles"
    );
    warnings.push(Warning::new(WarningKind::Cycles, message).at(text, items[0]));
    Ok((if are_cycles { cycles } else { images }, warnings))
}

/// Whether each list holds each of the points 1 to n once, for one n above 0.
fn are_permutations(lists: &[Vec<i32>]) -> Result<bool> {
    let count = lists.first().map_or(0, Vec::len);
    // For each point, the last list that held it.
    let mut seen = reserved(count)?;
    seen.resize(count, usize::MAX);
    Ok(lists.iter().enumerate().all(|(index, list)| {
        let is_new = |&point: &i32| {
            let last = seen.get_mut((point as usize).wrapping_sub(1));
            last.is_some_and(|last| std::mem::replace(last, index) != index)
        };
        count > 0 && list.len() == count && list.iter().all(is_new)
    }))
}

/// Each point of a product of cycles, with its image and its place in the text.
fn moves(mut cursor: Cursor<'_>) -> Result<Vec<(usize, i32, usize)>> {
    let mut moves = Vec::new();
    while cursor.eat(Symbol::Open(')')) {
        let first = moves.len();
        while !cursor.eat(Symbol::Close(')')) {
            let start = cursor.at;
            let point = cursor.integer().ok_or_else(|| cursor.expected("a point"))?;
            if !(1..=MAX_RANK as i64).contains(&point) {
                return Err(cursor.error(start, format!("points count from 1, up to {MAX_RANK}")));
            }
            try_push(&mut moves, (point as usize, 0, start))?;
            cursor.eat(Symbol::Comma);
        }
        for index in first..moves.len() {
            moves[index].1 = moves.get(index + 1).unwrap_or(&moves[first]).0 as i32;
        }
    }
    if cursor.peek() == Symbol::End { Ok(moves) } else { Err(cursor.expected("a cycle")) }
}

fn from_cycles(text: &str, items: &[&str]) -> Result<Vec<Vec<i32>>> {
    let all = collected(items.iter().map(|item| {
        let at = offset_in(text, item);
        moves(Cursor { text: &text[..at + item.len()], at })
    }))?;
    let count = all.iter().flatten().map(|moved| moved.0).max().unwrap_or(1);
    if count.saturating_mul(all.len()) > MAX_LENGTH {
        let message = format!("the permutations are past the limit of {MAX_LENGTH} images in all");
        return Err(Error::new(ErrorKind::Limit, message).at(text, 0));
    }
    collected(all.iter().map(|moves| {
        let mut images = reserved(count)?;
        images.resize(count, 0);
        for &(point, image, start) in moves {
            if std::mem::replace(&mut images[point - 1], image) != 0 {
                let message = format!("point {point} comes twice, but the cycles must be disjoint");
                return Err(Error::syntax(message).at(text, start));
            }
        }
        for (image, point) in images.iter_mut().zip(1..) {
            if *image == 0 {
                *image = point;
            }
        }
        Ok(images)
    }))
}
