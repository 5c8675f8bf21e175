//! Lists of words, maps and permutations. The [`WordScanner`] finds the items of all three.

mod maps;
mod permutations;
mod scanner;

pub use permutations::parse_permutations;
pub use scanner::{Scanned, WordScanner};

use super::{Error, Names, Result, Warning, WarningKind, collected};
use crate::memory::buffer::try_push;

/// The items of a whole text, as slices of it.
struct Items<'a> {
    items: Vec<&'a str>,
    /// The bracket that holds them all, with what follows it; or nothing.
    enclosure: &'a str,
    warnings: Vec<Warning>,
}

impl<'a> Items<'a> {
    fn of(text: &'a str) -> Result<Self> {
        let (mut scanner, enclosure) = WordScanner::of_whole(text);
        let mut items = Vec::new();
        while let Scanned::Word(range) = scanner.scan(text, true)? {
            try_push(&mut items, &text[range])?;
        }
        Ok(Self { items, enclosure, warnings: Vec::from_iter(scanner.take_warning()) })
    }
}

impl Names {
    /// Reads a list of words, in time and memory linear in the text and the result.
    ///
    /// Commas, semicolons or line breaks part the words. The list may stand in brackets of any kind,
    /// as in `['ab', 'ba']`, `[[1,2],[3]]`, `\langle a^2, b \rangle` and `Group([ a^2, b ])`.
    ///
    /// # Errors
    /// Those of [`Names::parse_word`]; an item is empty; integers such as `[1,2]` may be one word or
    /// several.
    ///
    /// ```
    /// let (words, warnings) = raag_core::text::Names::parse("a b")?.parse_words("<a^2, b>")?;
    /// assert_eq!((words, warnings), (vec![vec![1, 1], vec![2]], vec![]));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn parse_words(&self, text: &str) -> Result<(Vec<Vec<i32>>, Vec<Warning>)> {
        let Items { items, enclosure, mut warnings } = Items::of(text)?;
        refuse_parted_integers(text, &items)?;
        // GAP and Magma print a list with a space after its bracket.
        let may_be_commutator = enclosure.strip_prefix(['(', '[']).is_some_and(|inside| {
            !inside.starts_with(char::is_whitespace) || enclosure.starts_with('(')
        });
        let is_plain = |item: &str| !item.starts_with('[');
        if may_be_commutator
            && matches!(items[..], [first, _] if is_plain(first))
            && !text.contains(['"', '\''])
        {
            let message = "this is read as a list of two words; their commutator is Comm(x, y), and \
                the list needs no brackets";
            warnings.push(Warning::new(WarningKind::Commutator, message).at(text, enclosure));
        }
        Ok((collected(items.iter().map(|item| self.parse_part(text, item)))?, warnings))
    }

    /// Reads the word in `part`, which is a slice of `text`.
    fn parse_part(&self, text: &str, part: &str) -> Result<Vec<i32>> {
        self.parse_word(part).map_err(|error| error.widened(text, part))
    }
}

/// Refuses a comma between two integers, which may as well be letters of one word.
fn refuse_parted_integers(text: &str, items: &[&str]) -> Result<()> {
    let is_integer = |item: &str| {
        let digits = item.strip_prefix(['-', '−', '+']).unwrap_or(item);
        !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    if text.contains(char::is_alphabetic) {
        return Ok(());
    }
    for pair in items.windows(2) {
        let between = &text[super::offset_in(text, pair[0])..super::offset_in(text, pair[1])];
        if pair.iter().all(|item| is_integer(item)) && between.contains([',', ';']) {
            let message =
                "this may be one word or several: write [[1,2]] for one, or [[1],[2]] for two";
            return Err(Error::about(text, pair[0], message));
        }
    }
    Ok(())
}
