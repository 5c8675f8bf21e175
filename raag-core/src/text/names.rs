//! What the generators are called.

use std::fmt;

use super::cursor::{Cursor, Symbol, is_name};
use super::error::{Error, ErrorKind, Excerpt};
use super::trie::Trie;
use super::{Result, Warning, WarningKind, join_into};
use crate::MAX_RANK;
use crate::memory::buffer::try_push;

/// The most bytes in all names together. Each has four spellings, and the trie counts in `u32`.
const MAX_BYTES: usize = 1 << 29;

/// What a group's generators are called: names, or just their numbers.
///
/// A name starts with a letter of any script, or is a LaTeX command such as `\sigma`. It goes on
/// with letters, digits, `_` and `'`, and may end in a subscript (`_{12}`, `₁₂`) or in `.12`.
///
/// ```
/// use raag_core::text::Names;
///
/// let names = Names::new(["x", "y"])?;
/// assert_eq!(names.parse_word("(x*y)^-1")?, [-2, -1]);
/// # Ok::<(), raag_core::text::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Names {
    rank: usize,
    /// The names as declared, end to end; empty when generators go by number.
    declared: String,
    ends: Vec<usize>,
    pub(super) spellings: Trie,
    /// Whether a name ends as `F.1` does, so that this no longer means the first generator.
    pub(super) dotted: bool,
}

impl Names {
    /// Generators that go by their numbers, 1 to `rank`, so that words are lists of integers.
    /// Takes constant time.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`] if the rank is past [`MAX_RANK`].
    ///
    /// ```
    /// let names = raag_core::text::Names::numbered(4)?;
    /// assert_eq!(names.parse_word("-2 -2 4")?, [-2, -2, 4]);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn numbered(rank: usize) -> Result<Self> {
        if rank > MAX_RANK {
            return Err(crate::Error::RankLimit { rank }.into());
        }
        Ok(Self { rank, ..Self::default() })
    }

    /// Generators with these names, in order. The names "1", "2", … give [`Names::numbered`].
    /// Takes time and memory linear in the names.
    ///
    /// # Errors
    /// A name is malformed or repeated; there are more than [`MAX_RANK`] names, or more than
    /// 512 MiB of them; memory runs out.
    ///
    /// ```
    /// use raag_core::text::Names;
    ///
    /// assert_eq!(Names::new(["s", "t"])?.rank(), 2);
    /// assert!(Names::new(["s", "s"]).is_err());
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn new<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> Result<Self> {
        let mut this = Self::default();
        let mut scratch = String::new();
        for name in names {
            this.declare(name.as_ref(), &mut scratch)?;
        }
        this.add_other_spellings()
    }

    /// Reads names separated by commas or spaces, with or without quotes and enclosing brackets.
    /// Its cost and its errors are those of [`Names::new`], each with its place.
    ///
    /// ```
    /// let names = raag_core::text::Names::parse("[ f1, f2, f3 ]")?;
    /// assert_eq!(names.get(2), Some("f2"));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn parse(text: &str) -> Result<Self> {
        let mut cursor = Cursor::new(text);
        let names = Self::read(&mut cursor, false)?;
        if cursor.peek() == Symbol::End { Ok(names) } else { Err(cursor.expected("a name")) }
    }

    /// The number of generators, in constant time.
    ///
    /// ```
    /// assert_eq!(raag_core::text::Names::parse("a b c")?.rank(), 3);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The name of a generator, counted from 1, in constant time. There is none for a number
    /// that is no generator, nor when generators go by number.
    ///
    /// ```
    /// use raag_core::text::Names;
    ///
    /// assert_eq!(Names::parse("a b")?.get(2), Some("b"));
    /// assert_eq!(Names::numbered(2)?.get(2), None);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn get(&self, generator: i32) -> Option<&str> {
        let index = usize::try_from(generator).ok()?.checked_sub(1)?;
        let end = *self.ends.get(index)?;
        Some(&self.declared[index.checked_sub(1).map_or(0, |before| self.ends[before])..end])
    }

    /// The names in order, or none if the generators go by number.
    ///
    /// ```
    /// assert!(raag_core::text::Names::parse("a b")?.iter().eq(["a", "b"]));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.ends.len()).map(|index| self.get(index as i32 + 1).unwrap_or_default())
    }

    /// Names for a [direct product](crate::Group::direct_product), in linear time: these, and then the
    /// other's. If some name is in both, each gets `_1` or `_2` after it. The generators go by number if
    /// either's do, or if that gives no names.
    ///
    /// # Errors
    /// The limits of [`Names::new`]; memory runs out.
    ///
    /// ```
    /// let names = raag_core::text::Names::parse("a b")?;
    /// assert!(names.product(&names)?.iter().eq(["a_1", "b_1", "a_2", "b_2"]));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn product(&self, other: &Self) -> Result<Self> {
        let (rank, mut marked) = (self.rank + other.rank, Vec::new());
        if self.iter().len() + other.iter().len() < rank {
            return Self::numbered(rank);
        }
        match Self::new(self.iter().chain(other.iter())) {
            Err(error) if error.kind() == ErrorKind::Syntax => {}
            names => return names,
        }
        for (names, mark) in [(self, "_1"), (other, "_2")] {
            for name in names.iter() {
                let mut joined = String::new();
                join_into(&[name, mark], &mut joined)?;
                try_push(&mut marked, joined)?;
            }
        }
        match Self::new(marked) {
            Err(error) if error.kind() == ErrorKind::Syntax => Self::numbered(rank),
            names => names,
        }
    }

    /// Names for the vertices of a graph, in linear time: the vertices themselves if all of them can
    /// be names, else `v` and each vertex, and else `v0`, `v1`, … in order.
    ///
    /// # Errors
    /// The limits of [`Names::new`]; memory runs out.
    ///
    /// ```
    /// use raag_core::text::Names;
    ///
    /// assert!(Names::for_vertices(&["10", "20"])?.iter().eq(["v10", "v20"]));
    /// assert!(Names::for_vertices(&["5th floor", "a"])?.iter().eq(["v0", "v1"]));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn for_vertices(vertices: &[impl AsRef<str>]) -> Result<Self> {
        let is_unfit = |names: &Result<Self>| {
            names.as_ref().is_err_and(|error| error.kind() == ErrorKind::Syntax)
        };
        let mut names = Self::new(vertices);
        if is_unfit(&names) {
            names = Self::with_stem("v", vertices.iter().map(AsRef::as_ref));
        }
        if is_unfit(&names) {
            names = Self::with_stem("v", (0..vertices.len()).map(|index| index.to_string()));
        }
        names
    }

    /// The names without the capitals, if they are as KBMAG lists generators and inverses: each
    /// beside its capital, as in `a,A,b,B`. Takes linear time.
    ///
    /// # Errors
    /// Some name has no such twin; memory runs out.
    ///
    /// ```
    /// assert_eq!(raag_core::text::Names::parse("a,A,b,B")?.without_capitals()?.rank(), 2);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn without_capitals(&self) -> Result<Self> {
        if self.capitals_warning().is_none() {
            let message = "capitals are left out only if each name has its own, as in a,A,b,B";
            return Err(Error::syntax(message));
        }
        Self::new(self.iter().filter(|name| !name.contains(char::is_uppercase)))
    }

    /// The message of the warning [`WarningKind::Capitals`], if these names get it. Takes linear time.
    ///
    /// ```
    /// assert!(raag_core::text::Names::parse("a,A,b,B")?.doubt().is_some());
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn doubt(&self) -> Option<String> {
        self.capitals_warning().map(|warning| warning.message().to_owned())
    }

    pub(super) fn capitals_warning(&self) -> Option<Warning> {
        let has_capital = |name: &str| name.contains(char::is_uppercase);
        let has_twin = |name: &str| {
            let twin = if has_capital(name) { name.to_lowercase() } else { name.to_uppercase() };
            twin != name && self.declared_as(&twin).is_some()
        };
        let (first, rank) = (Excerpt(self.iter().find(|name| has_capital(name))?), self.rank);
        self.iter().all(has_twin).then(|| {
            let message = format!(
                "`{first}` is read as a generator of its own, so the rank is {rank}; if capitals are \
                 inverses, leave them out of the names"
            );
            Warning::new(WarningKind::Capitals, message)
        })
    }

    /// The generator with this name. An inverse is none.
    pub(super) fn declared_as(&self, name: &str) -> Option<i32> {
        self.spellings.get(name).filter(|&letter| letter > 0)
    }

    /// The generator whose name is spelt just so.
    pub(super) fn exactly(&self, name: &str) -> Option<i32> {
        let generator = self.spellings.get_chars(Cursor::new(name).run().key_chars())?;
        (self.get(generator) == Some(name)).then_some(generator)
    }

    pub(super) fn are_numbers(&self) -> bool {
        self.ends.is_empty()
    }

    /// `clone`, but for reporting a failed allocation.
    pub(super) fn try_clone(&self) -> Result<Self> {
        if self.are_numbers() { Self::numbered(self.rank) } else { Self::new(self.iter()) }
    }

    /// The names that are `stem` followed by each ending.
    pub(super) fn with_stem(
        stem: &str,
        endings: impl Iterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        let (mut this, mut name, mut scratch) = (Self::default(), String::new(), String::new());
        for ending in endings {
            join_into(&[stem, ending.as_ref()], &mut name)?;
            this.declare(&name, &mut scratch)?;
        }
        this.add_other_spellings()
    }

    /// Reads a list of names, and stops at the first symbol that is no part of it. If `ends_at_line`,
    /// it also stops at a line break that has no comma beside it.
    pub(super) fn read(cursor: &mut Cursor, ends_at_line: bool) -> Result<Self> {
        let mut this = Self::default();
        let mut scratch = String::new();
        let (bracket, open) = (cursor.peek(), cursor.at);
        if let Symbol::Open(_) = bracket {
            cursor.advance();
        }
        while let symbol @ (Symbol::Name | Symbol::Digit | Symbol::Quote) = cursor.peek() {
            let start = cursor.at;
            let name = match symbol {
                Symbol::Quote => cursor.quoted()?,
                Symbol::Digit => cursor.take_while(char::is_alphanumeric),
                _ => {
                    cursor.run();
                    cursor.since(start)
                }
            };
            this.declare(name, &mut scratch).map_err(|error| error.at(cursor.text, start))?;
            if matches!(cursor.symbol().0, Symbol::Name | Symbol::Digit) {
                return Err(cursor.expected("a comma between names"));
            }
            if !cursor.eat(Symbol::Comma) && ends_at_line && cursor.follows_line_break() {
                break;
            }
        }
        match bracket {
            Symbol::Open(_) if cursor.peek() == Symbol::End => Err(cursor.unclosed(open)),
            Symbol::Open(close) if !cursor.eat(Symbol::Close(close)) => {
                Err(cursor.expected("a name"))
            }
            _ => this.add_other_spellings(),
        }
    }

    fn declare(&mut self, name: &str, scratch: &mut String) -> Result<()> {
        if self.rank == MAX_RANK || self.declared.len() + name.len() > MAX_BYTES {
            let message = format!("the names are past the limit of {MAX_RANK}, or of 512 MiB");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        self.rank += 1;
        if self.are_numbers() && name.parse() == Ok(self.rank) {
            return Ok(());
        }
        let refuse = |why| {
            let (name, generator) = (Excerpt(name), self.rank);
            Err(Error::syntax(format!("`{name}` cannot name generator {generator}: {why}")))
        };
        if self.ends.len() + 1 != self.rank {
            return refuse("generators either all have names, or are numbered 1, 2, 3, ...");
        }
        if !is_name(name) {
            return refuse("a name starts with a letter, and goes on with letters, digits and _");
        }
        if !self.spellings.insert(Cursor::new(name).run().key(scratch)?, self.rank as i32)? {
            return refuse("the name is taken");
        }
        self.dotted |= name.contains('.');
        self.declared.try_reserve(name.len())?;
        self.declared.push_str(name);
        Ok(try_push(&mut self.ends, self.declared.len())?)
    }

    /// Lets `a1` and `a_1` stand for each other, then capitals for inverses. A spelling keeps its
    /// first meaning, so a declared name wins over both.
    fn add_other_spellings(mut self) -> Result<Self> {
        let mut spellings = std::mem::take(&mut self.spellings);
        let (mut scratch, mut other) = (String::new(), String::new());
        for sign in [1, -1] {
            for (name, generator) in self.iter().zip(1..) {
                let key = Cursor::new(name).run().key(&mut scratch)?;
                if sign < 0 && key.bytes().any(|byte| byte.is_ascii_uppercase()) {
                    continue;
                }
                let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
                let (base, digits) = (stem.strip_suffix('_').unwrap_or(stem), &key[stem.len()..]);
                let indexed = !digits.is_empty() && base.ends_with(char::is_alphabetic);
                let forms: &[[&str; 3]] = if indexed {
                    &[[base, "", digits], [base, "_", digits]]
                } else {
                    &[[key, "", ""]]
                };
                for form in forms {
                    // Where `a1` and `a_1` are both declared, each keeps its own capital.
                    join_into(form, &mut other)?;
                    if sign < 0 && spellings.get(&other) == Some(generator) {
                        other.make_ascii_uppercase();
                    }
                    spellings.insert(&other, sign * generator)?;
                }
            }
        }
        Ok(Self { spellings, ..self })
    }
}

impl fmt::Debug for Names {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.are_numbers() {
            write!(f, "1..={}", self.rank)
        } else {
            f.debug_list().entries(self.iter()).finish()
        }
    }
}
