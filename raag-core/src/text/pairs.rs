//! Lists of pairs of generators.

use super::cursor::{Cursor, Symbol};
use super::error::{Error, Excerpt};
use super::name_reader::NameReader;
use super::{MAX_NESTING, Names, Result, Warning, WarningKind, integers};
use crate::memory::buffer::try_push;

/// What parts two generators, from the weakest to the strongest. Only the strongest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    None,
    Space,
    Dash,
    Comma,
    Semicolon,
    Line,
    Bracket,
}

const NO_PAIR: &str = "expected a pair of generators, as in [(1,4),(2,3)] or 1-4,2-3";

impl Names {
    /// Reads pairs of generators, by name or by number, in time and memory linear in the text.
    /// An inverse stands for its generator.
    ///
    /// Each pair is in brackets of any kind, or else what parts the pairs differs from what parts
    /// their generators: `[(1,4),(2,3)]`, `[a,d], [b,c]`, `1-4,2-3`, `ad bc`, `1 <-> 4`,
    /// or a pair a line.
    ///
    /// # Errors
    /// The text is malformed, or names no generator; it nests deeper than [`MAX_NESTING`]; memory
    /// runs out.
    ///
    /// ```
    /// let names = raag_core::text::Names::parse("a b c d")?;
    /// assert_eq!(names.parse_pairs("[(1,4), (b,c)]")?, [(1, 4), (2, 3)]);
    /// assert!(names.parse_pairs("[(1,2,3)]").is_err());
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn parse_pairs(&self, text: &str) -> Result<Vec<(i32, i32)>> {
        let mut cursor = Cursor { text, at: self.header_length(text) };
        let mut name_reader = NameReader::new(self);
        let (mut pairs, mut brackets, mut letters) = (Vec::new(), Vec::new(), Vec::new());
        // The pair being read starts at `start`. `inner` parted the generators of the last one.
        let (mut start, mut inner) = (0, None);
        loop {
            let gap = read_gap(&mut cursor, &mut brackets)?;
            let at_end = cursor.peek() == Symbol::End;
            let ends_pair =
                at_end || gap == Gap::Bracket || (gap == Gap::Line && brackets.is_empty());
            match letters.len() {
                0 if at_end => return Ok(pairs),
                0 if Some(gap) != inner => (start, inner) = (cursor.at, Some(Gap::None)),
                1 if !ends_pair => inner = Some(if gap == Gap::Line { Gap::Comma } else { gap }),
                _ => return Err(cursor.error(start, NO_PAIR)),
            }
            read_letters(&mut cursor, &mut name_reader, &mut letters)?;
            match letters[..] {
                [_] => continue,
                [a, b] => try_push(&mut pairs, (a.abs(), b.abs()))?,
                _ => return Err(cursor.error(start, NO_PAIR)),
            }
            letters.clear();
        }
    }

    /// The message of a warning if pairs that were given by number may be lists of neighbours, or may
    /// count from 0 as these names do. Takes linear time.
    ///
    /// ```
    /// let names = raag_core::text::Names::numbered(4)?;
    /// assert!(names.doubt_about_pairs(&[(2, 4), (1, 3), (2, 4), (1, 3)]).is_some());
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn doubt_about_pairs(&self, pairs: &[(i32, i32)]) -> Option<String> {
        self.pairs_warning(pairs).map(|warning| warning.message().to_owned())
    }

    pub(super) fn pairs_warning(&self, pairs: &[(i32, i32)]) -> Option<Warning> {
        let lists = |g: i32, h: i32| {
            let list = usize::try_from(g).ok().and_then(|g| pairs.get(g.checked_sub(1)?));
            g != h && list.is_some_and(|&(a, b)| a == h || b == h)
        };
        let is_symmetric =
            pairs.iter().zip(1..).all(|(&(a, b), g)| a != b && lists(a, g) && lists(b, g));
        // Only triangles read the same either way.
        if pairs.len() == self.rank() && is_symmetric && pairs.iter().any(|&(a, b)| !lists(a, b)) {
            let message = "these are read as pairs, but may be each vertex's list of neighbours; to say \
                which, read them as text in the graph format `pairs` or `neighbours`";
            return Some(Warning::new(WarningKind::OtherFormat, message));
        }
        self.first_vertex_warning(pairs)
    }

    /// A warning if the names count from 0, and the numbers in these pairs might too.
    pub(super) fn first_vertex_warning(&self, pairs: &[(i32, i32)]) -> Option<Warning> {
        let stem = self.get(1)?.strip_suffix('0')?;
        let number = |name: &str| name.strip_prefix(stem)?.parse::<usize>().ok();
        let from_zero = self.iter().enumerate().all(|(index, name)| number(name) == Some(index));
        let leaves_last = pairs.iter().all(|&(a, b)| a.max(b) < self.rank() as i32);
        (from_zero && leaves_last && !pairs.is_empty()).then(|| {
            let stem = Excerpt(stem);
            let message = format!(
                "the number 1 in a pair is read as the first generator, {stem}0, but Sage means \
                 {stem}1; give the pairs by name, or say whether the first vertex is 0 or 1"
            );
            Warning::new(WarningKind::FirstVertex, message)
        })
    }

    /// The length of a first line such as R's `"V1","V2"`, if it could be a pair only by the rule
    /// that a capital is an inverse, and a table of numbers follows it.
    fn header_length(&self, text: &str) -> usize {
        let Some((first, rest)) = text.trim_start().split_once('\n') else { return 0 };
        let mut cells =
            first.split([',', ';', '\t', ' ', '"', '\'', '\r']).filter(|cell| !cell.is_empty());
        let is_title = |cell: Option<&str>, digit| {
            cell.is_some_and(|cell| {
                cell.ends_with(digit) && self.spellings.get(cell).is_some_and(|x| x < 0)
            })
        };
        let is_header =
            is_title(cells.next(), '1') && is_title(cells.next(), '2') && cells.next().is_none();
        if is_header && !rest.contains(char::is_uppercase) { text.len() - rest.len() } else { 0 }
    }
}

/// Passes over all that stands before the next generator, and keeps count of the open brackets.
fn read_gap(cursor: &mut Cursor, brackets: &mut Vec<(usize, char)>) -> Result<Gap> {
    let mut gap = Gap::None;
    loop {
        let symbol = cursor.symbol().0;
        gap = gap.max(match (symbol, brackets.last()) {
            (Symbol::Blank, _) if cursor.rest().starts_with(['\n', '\r']) => Gap::Line,
            (Symbol::Blank, _) => Gap::Space,
            (Symbol::Comma, _) => Gap::Comma,
            (Symbol::Semicolon, _) => Gap::Semicolon,
            (Symbol::Minus, _) if gap == Gap::None || { *cursor }.integer().is_none() => Gap::Dash,
            (Symbol::Open(_), _) if brackets.len() == MAX_NESTING => {
                return Err(Error::nesting().at(cursor.text, cursor.at));
            }
            (Symbol::LeftAngle, _) if cursor.rest().starts_with("<->") => {
                cursor.at += 2;
                Gap::Dash
            }
            (Symbol::Open(close), _) => {
                let mut inside = *cursor;
                inside.advance();
                // Among pairs, an empty list shows that these are lists of neighbours. But networkx
                // writes `{}` after an edge that has no data.
                let is_data = close == '}' && gap < Gap::Bracket;
                if inside.peek() == Symbol::Close(close)
                    && !is_data
                    && !is_whole_text(cursor, &inside)
                {
                    return Err(cursor.error(cursor.at, "an empty list is no pair"));
                }
                try_push(brackets, (cursor.at, close))?;
                Gap::Bracket
            }
            (Symbol::Close(close), Some(&(_, wanted))) if close == wanted => {
                brackets.pop();
                Gap::Bracket
            }
            (Symbol::Close(_) | Symbol::End, Some(&(open, _))) => return Err(cursor.unclosed(open)),
            _ => return Ok(gap),
        });
        cursor.advance();
    }
}

/// Whether nothing but brackets stands before `open` and after `close`, as in `[]` or `[[]]`.
fn is_whole_text(open: &Cursor, close: &Cursor) -> bool {
    let is_bare = |text: &str| text.chars().all(|c| c.is_whitespace() || "()[]{};".contains(c));
    close.rest().len() <= 64 && is_bare(&open.text[..open.at]) && is_bare(close.rest())
}

/// Appends the letters of one integer or one run of names, which may be in quotes.
fn read_letters(
    cursor: &mut Cursor,
    name_reader: &mut NameReader,
    letters: &mut Vec<i32>,
) -> Result<()> {
    if cursor.peek() != Symbol::Quote {
        return read_unquoted(cursor, name_reader, letters);
    }
    let at = cursor.at + 1;
    cursor.quoted()?;
    let mut inside = Cursor { text: &cursor.text[..cursor.at - 1], at };
    read_unquoted(&mut inside, name_reader, letters)?;
    if inside.peek() == Symbol::End { Ok(()) } else { Err(inside.expected("the closing quote")) }
}

fn read_unquoted(
    cursor: &mut Cursor,
    name_reader: &mut NameReader,
    letters: &mut Vec<i32>,
) -> Result<()> {
    match cursor.peek() {
        Symbol::Name => {
            name_reader.read(cursor.text, cursor.run(), letters)?;
            ["^-1", "^{-1}", "⁻¹"].into_iter().any(|inverse| cursor.eat_str(inverse));
            match cursor.symbol().0 {
                Symbol::Digit => Err(cursor.expected("a comma")),
                _ => Ok(()),
            }
        }
        symbol if integers::starts_integer(symbol) => {
            Ok(try_push(letters, integers::letter(cursor, name_reader.names.rank())?)?)
        }
        _ => Err(cursor.expected("a generator")),
    }
}
