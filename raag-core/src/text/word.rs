//! The grammar of words: products, powers, conjugates and commutators.

use super::cursor::{Cursor, Run, Symbol};
use super::error::{Error, ErrorKind, Excerpt};
use super::name_reader::NameReader;
use super::terms::{Term, Terms};
use super::{MAX_NESTING, Names, Result, integers, plain};
use crate::MAX_LENGTH;
use crate::memory::buffer::try_push;

impl Names {
    /// Reads a word, in time and memory linear in the text and the result. Nothing is cancelled.
    ///
    /// | Form | Examples |
    /// |---|---|
    /// | List | `[1,-2]`, `(1, -2)`, `[ 1 .. 3 ]`; without brackets if generators go by number |
    /// | Product | `a*b`, `a b`, `ab`, `a·b`, `a \cdot b`; `a/b` for `a*b^-1` |
    /// | Power | `a^-2`, `(ab)^3`, `a**2`, `a^{-2}`, `a⁻²`, `a^(2^3)`; `A` or `~a` for `a^-1` |
    /// | Conjugate | `a^b` for `b^-1*a*b`; `{}^{b}a` for `b*a*b^-1` |
    /// | Commutator | `Comm(a,b)` for `a^-1*b^-1*a*b` |
    /// | Generator by number | `F.2`, `$.2` |
    /// | Identity | `[]`, `<identity ...>`, `IdWord`, `Id(G)`, `\varepsilon`; `1` if there are names |
    ///
    /// A whole declared name wins over a product of names, and over the rule that a capital is
    /// an inverse.
    ///
    /// # Errors
    /// The text is malformed or ambiguous, or names no generator; it nests deeper than
    /// [`MAX_NESTING`] or would expand past [`MAX_LENGTH`], which is checked before expanding;
    /// memory runs out.
    ///
    /// ```
    /// let names = raag_core::text::Names::parse("a, b, ab")?;
    /// assert_eq!(names.parse_word("(a*b)^2 ab")?, [1, 2, 1, 2, 3]);
    /// assert!(names.parse_word("aab").unwrap_err().message().contains("ambiguous"));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn parse_word(&self, text: &str) -> Result<Vec<i32>> {
        let mut word = Vec::new();
        self.parse_word_into(text, &mut word)?;
        Ok(word)
    }

    /// As [`Names::parse_word`], but replaces the contents of `out`, whose memory it reuses for
    /// lists and plain products. After an error `out` is empty.
    ///
    /// ```
    /// let mut word = vec![4];
    /// raag_core::text::Names::numbered(4)?.parse_word_into("[1, -2]", &mut word)?;
    /// assert_eq!(word, [1, -2]);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn parse_word_into(&self, text: &str, out: &mut Vec<i32>) -> Result<()> {
        out.clear();
        if plain::read(self, text, out)? {
            return Ok(());
        }
        out.clear();
        let mut reader = Reader::new(self, Cursor::new(text), Context::Word);
        reader.terms.literals = std::mem::take(out);
        let word = reader.word()?;
        while reader.cursor.eat(Symbol::Semicolon) {}
        if reader.cursor.peek() != Symbol::End {
            return Err(reader.cursor.expected("a generator or the end of the word"));
        }
        *out = reader.terms.into_letters(word)?;
        Ok(())
    }
}

/// In a relation `[a,b]` is a commutator, for both conventions give the same group.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    Word,
    Relation,
    /// A relation that ends with its line, unless an operator or an open bracket holds on to the next.
    RelationOnLine,
}

/// An open bracket. These stand in a vector, so that nesting takes no stack.
struct Bracket {
    open: usize,
    close: char,
    /// The product before the bracket.
    before: Term,
    /// What stood just before the bracket, and applies to it.
    prefix: Prefix,
    role: Role,
}

#[derive(Clone, Copy)]
enum Role {
    Group,
    /// `Comm(` before its comma.
    Commutator,
    /// A commutator after its comma, with its first word.
    CommutatorOf(Term),
    /// `^(`, with the word that it conjugates.
    ConjugatorOf(Term),
    /// `{}^{`, which conjugates the factor after it.
    LeftConjugator,
}

/// What `/`, `~` and `{}^{x}` have said about the next factor.
#[derive(Clone, Copy, Default)]
struct Prefix {
    inverted: bool,
    conjugator: Option<Term>,
}

/// What was read last in the current product.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    Nothing,
    Factor,
    Times,
}

pub struct Reader<'a> {
    pub cursor: Cursor<'a>,
    pub terms: Terms,
    name_reader: NameReader<'a>,
    context: Context,
    brackets: Vec<Bracket>,
    product: Term,
    last: Last,
    prefix: Prefix,
    /// Whether `~` is a space in this text, once that has been asked.
    is_latex: Option<bool>,
}

impl<'a> Reader<'a> {
    pub fn new(names: &'a Names, cursor: Cursor<'a>, context: Context) -> Self {
        Self {
            cursor,
            terms: Terms::default(),
            name_reader: NameReader::new(names),
            context,
            brackets: Vec::new(),
            product: Term::EMPTY,
            last: Last::Nothing,
            prefix: Prefix::default(),
            is_latex: None,
        }
    }

    /// Reads a word, and stops at the first symbol outside brackets that is no part of it.
    pub fn word(&mut self) -> Result<Term> {
        (self.product, self.last) = (Term::EMPTY, Last::Nothing);
        let mut factor = self.cursor.at;
        loop {
            let symbol = self.cursor.peek();
            if self.brackets.is_empty() {
                if self.context == Context::Word && self.product.length > MAX_LENGTH as u64 {
                    let message = format!("the word grows past the limit of {MAX_LENGTH} letters");
                    return Err(Error::new(ErrorKind::Limit, message).at(self.cursor.text, factor));
                }
                factor = self.cursor.at;
                if self.context == Context::RelationOnLine
                    && self.last == Last::Factor
                    && matches!(symbol, Symbol::Name | Symbol::Open(_) | Symbol::Digit)
                    && self.cursor.follows_line_break()
                {
                    return Ok(self.product);
                }
            }
            if matches!(symbol, Symbol::Name | Symbol::Open(_)) {
                self.tildes()?;
            }
            match symbol {
                Symbol::Name => self.names()?,
                Symbol::Open('}') if self.cursor.eat_str("{}^") => self.left_conjugator()?,
                Symbol::Times | Symbol::Slash if self.last == Last::Factor => {
                    self.cursor.advance();
                    self.prefix.inverted = symbol == Symbol::Slash;
                    self.last = Last::Times;
                }
                Symbol::Open(close) => self.open_or_list(close)?,
                Symbol::Digit | Symbol::Minus | Symbol::Plus => self.number()?,
                Symbol::LeftAngle if self.cursor.eat_str("<identity") => {
                    self.cursor.take_while(|c| c == '.' || c.is_whitespace());
                    if !self.cursor.eat_str(">") {
                        return Err(self.cursor.expected("`>`"));
                    }
                    self.cursor.eat_str(" of ...");
                    self.raise(Term::EMPTY)?;
                }
                _ if self.last == Last::Times => return Err(self.cursor.expected("a generator")),
                Symbol::Caret | Symbol::Superscript if self.last == Last::Factor => {
                    let message = "a second exponent is ambiguous: use brackets, as in (a^2)^3";
                    return Err(self.cursor.error(self.cursor.at, message));
                }
                _ => match self.brackets.pop() {
                    Some(bracket) => self.comma_or_close(symbol, bracket)?,
                    None => return Ok(self.product),
                },
            }
        }
    }

    /// Looks back from the start of a factor at any `~`, which the cursor passes as a blank. It is a
    /// space in LaTeX, and the inverse in Sage.
    fn tildes(&mut self) -> Result<()> {
        let text = self.cursor.text;
        let before =
            text[..self.cursor.at].trim_end_matches(|c: char| c == '~' || c.is_whitespace());
        let gap = &text[before.len()..self.cursor.at];
        if !gap.contains('~') {
            return Ok(());
        }
        let is_latex = *self.is_latex.get_or_insert_with(|| {
            text.contains(['\\', '{']) || text.contains("~*") || text.starts_with('$')
        });
        let is_ambiguous = match self.last {
            Last::Factor => !is_latex && gap.starts_with(char::is_whitespace) && gap.ends_with('~'),
            _ => is_latex && before.ends_with('*') && !before.ends_with("~*"),
        };
        if is_ambiguous {
            let message =
                "`~` is ambiguous here, as a space or an inverse: write ^-1, or leave it out";
            return Err(self.cursor.error(before.len() + gap.find('~').unwrap_or(0), message));
        }
        self.prefix.inverted ^=
            !is_latex && self.last != Last::Factor && gap.matches('~').count() % 2 == 1;
        Ok(())
    }

    /// Goes on after `{}^`. A raised integer there, as in `{}^{-1}a`, has no agreed meaning.
    fn left_conjugator(&mut self) -> Result<()> {
        let mut inside = self.cursor;
        inside.eat(Symbol::Open('}'));
        if integers::starts_integer(inside.peek()) {
            let message = "an exponent on the left is ambiguous: write it on the right, as in a^-1";
            return Err(inside.error(inside.at, message));
        }
        match self.cursor.peek() {
            Symbol::Open(close) => self.open(close, Role::LeftConjugator),
            _ => Err(self.cursor.expected("the conjugator in braces, as in {}^{b}a")),
        }
    }

    fn multiply(&mut self, mut factor: Term) -> Result<()> {
        let Prefix { inverted, conjugator } = std::mem::take(&mut self.prefix);
        if inverted {
            factor = factor.inverse();
        }
        if let Some(conjugator) = conjugator {
            factor = self.terms.conjugate(factor, conjugator.inverse())?;
        }
        self.product = self.terms.product(self.product, factor)?;
        self.last = Last::Factor;
        Ok(())
    }

    /// Reads a run of names. An exponent belongs to the last of them alone.
    fn names(&mut self) -> Result<()> {
        let (start, mut run) = (self.cursor.at, self.cursor.run());
        if run.subscript.is_none() && self.keyword(run)? {
            return Ok(());
        }
        let exponent = self.exponent()?;
        if exponent.is_some() && run.subscript.is_none() {
            // LaTeX's `a^{-2}_{3}`.
            run.subscript = self.cursor.subscript();
        }
        let first = self.terms.literals.len();
        self.name_reader.read(self.cursor.text, run, &mut self.terms.literals)?;
        let last = self.terms.literals.len() - 1;
        if last > first {
            if self.prefix.inverted || self.prefix.conjugator.is_some() {
                let run = Excerpt(run.stem);
                let message =
                    format!("it is ambiguous how much of `{run}` is meant: use brackets or *");
                return Err(self.cursor.error(start, message));
            }
            self.multiply(Term::literal(first..last))?;
        }
        match exponent {
            Some(exponent) => {
                let power = self.terms.power_of_last(exponent)?;
                self.multiply(power)
            }
            None => self.conjugate(Term::literal(last..last + 1)),
        }
    }

    /// Reads the rest of `Comm(` or of a spelling of the identity, if `run` starts one.
    fn keyword(&mut self, run: Run) -> Result<bool> {
        let mut ahead = self.cursor;
        match run.stem {
            "Comm"
                if ahead.peek() == Symbol::Open(')') && !self.name_reader.is_declared("Comm") =>
            {
                return self.open(')', Role::Commutator).map(|()| true);
            }
            "Id" | "One" | "Identity" if ahead.eat_str("(") => {
                ahead.take_while(|c| c.is_alphanumeric() || matches!(c, '$' | '_' | ' '));
                if !ahead.eat_str(")") {
                    return Ok(false);
                }
            }
            "id" if ahead.text[..run.start].ends_with('(') && ahead.rest().starts_with(')') => {}
            // Within a product, `e` is more likely a generator that was not declared.
            "e" | "id" if self.stands_alone() && !self.name_reader.is_product(run.stem)? => {}
            "IdWord" | "\\varepsilon" | "\\epsilon" | "ε" | "ϵ" => {}
            _ => return Ok(false),
        }
        if self.name_reader.is_declared(run.stem) {
            return Ok(false);
        }
        if self.name_reader.is_product(run.stem)? {
            let message = format!(
                "`{}` is ambiguous: write 1 for the identity, or * between names",
                Excerpt(ahead.since(run.start))
            );
            return Err(ahead.error(run.start, message));
        }
        self.cursor = ahead;
        self.raise(Term::EMPTY).map(|()| true)
    }

    /// Whether the run before the cursor is the whole word.
    fn stands_alone(&self) -> bool {
        use Symbol::{Comma, End, Equals, RightAngle, Semicolon};
        self.last == Last::Nothing && self.brackets.is_empty() && {
            let mut ahead = self.cursor;
            matches!(ahead.peek(), End | Comma | Semicolon | Equals | RightAngle)
                || self.context == Context::RelationOnLine && ahead.follows_line_break()
        }
    }

    /// Reads what starts with an integer outside a list: a list without brackets, or the identity.
    fn number(&mut self) -> Result<()> {
        let (names, start) = (self.name_reader.names, self.cursor.at);
        let first = self.last == Last::Nothing && self.brackets.is_empty();
        if names.are_numbers() && names.rank() > 0 {
            if !first {
                return Err(self.cursor.expected("a list in brackets"));
            }
            let list = integers::read(&mut self.cursor, names.rank(), &mut self.terms.literals)?;
            return self.multiply(list);
        }
        let mut ahead = self.cursor;
        let Some(value) = ahead.integer().filter(|_| self.last != Last::Factor) else {
            return Err(self.cursor.expected("a generator, or ^ before an exponent"));
        };
        let mut next = ahead.peek();
        if self.context == Context::RelationOnLine && ahead.follows_line_break() {
            next = Symbol::End;
        }
        let listed = integers::starts_integer(next)
            || (next == Symbol::Comma && first && self.context == Context::Word);
        if value == 1 && !listed && next != Symbol::Name {
            self.cursor = ahead;
            self.raise(Term::EMPTY)
        } else if first && next != Symbol::Name {
            let message = "with names declared, a list of integers needs brackets, as in [1,-2]";
            Err(self.cursor.error(start, message))
        } else {
            Err(self.cursor.expected("a generator"))
        }
    }

    fn open_or_list(&mut self, close: char) -> Result<()> {
        let names = self.name_reader.names;
        let mut ahead = self.cursor;
        ahead.advance();
        let mut is_list =
            ahead.peek() == Symbol::Close(close) || integers::starts_integer(ahead.peek());
        if close != ']' && !names.are_numbers() && ahead.integer() == Some(1) {
            match ahead.peek() {
                Symbol::Close(_) => {
                    let message = "`(1)` is ambiguous: write 1 for the identity, or [1] for a list";
                    return Err(ahead.error(self.cursor.at, message));
                }
                Symbol::Times | Symbol::Caret => is_list = false,
                _ => {}
            }
        }
        if !is_list {
            return self.open(close, Role::Group);
        }
        if self.last == Last::Factor {
            let message = "this list may be a second word: write * before it to multiply";
            return Err(self.cursor.error(self.cursor.at, message));
        }
        let open = self.cursor.at;
        let list = integers::read(&mut self.cursor, names.rank(), &mut self.terms.literals)?;
        let is_spaced = self.cursor.rest().starts_with(' ');
        if (close, list.length, self.last, is_spaced) == (']', 1, Last::Nothing, true)
            && matches!({ self.cursor }.peek(), Symbol::Name | Symbol::Quote)
        {
            let message = format!(
                "`{}` may be a letter, or the index that R prints before a value: write * after it, \
                 or leave it out",
                Excerpt(self.cursor.since(open))
            );
            return Err(self.cursor.error(open, message));
        }
        self.raise(list)
    }

    fn open(&mut self, close: char, role: Role) -> Result<()> {
        self.cursor.peek();
        let open = self.cursor.at;
        if self.brackets.len() == MAX_NESTING {
            return Err(Error::nesting().at(self.cursor.text, open));
        }
        self.cursor.advance();
        try_push(
            &mut self.brackets,
            Bracket {
                open,
                close,
                before: self.product,
                prefix: std::mem::take(&mut self.prefix),
                role,
            },
        )?;
        (self.product, self.last) = (Term::EMPTY, Last::Nothing);
        Ok(())
    }

    /// Goes on from a `symbol` that ends the product inside `bracket`.
    fn comma_or_close(&mut self, symbol: Symbol, bracket: Bracket) -> Result<()> {
        let closes = symbol == Symbol::Close(bracket.close);
        match (symbol, bracket.role) {
            (Symbol::End, _) => return Err(self.cursor.unclosed(bracket.open)),
            _ if self.last == Last::Nothing => return Err(self.cursor.expected("a generator")),
            (Symbol::Comma, Role::Group) if self.context == Context::Word => {
                let message = "brackets with a comma are ambiguous, as commutators have two \
                    conventions: write Comm(a,b) for a^-1*b^-1*a*b, and give one word at a time";
                return Err(self.cursor.error(bracket.open, message));
            }
            (Symbol::Comma, Role::Group | Role::Commutator) => {
                self.cursor.advance();
                let role = Role::CommutatorOf(self.product);
                (self.product, self.last) = (Term::EMPTY, Last::Nothing);
                return Ok(try_push(&mut self.brackets, Bracket { role, ..bracket })?);
            }
            (_, Role::Commutator) => return Err(self.cursor.expected("a comma")),
            _ if !closes => return Err(self.cursor.expected(&format!("`{}`", bracket.close))),
            _ => self.cursor.advance(),
        }
        let inside = std::mem::replace(&mut self.product, bracket.before);
        self.prefix = bracket.prefix;
        match bracket.role {
            Role::LeftConjugator => {
                let outer = self.prefix.conjugator.unwrap_or(Term::EMPTY);
                (self.prefix.conjugator, self.last) =
                    (Some(self.terms.product(outer, inside)?), Last::Times);
                Ok(())
            }
            Role::CommutatorOf(first) => {
                let commutator = self.terms.commutator(first, inside)?;
                self.raise(commutator)
            }
            Role::ConjugatorOf(base) => {
                let conjugate = self.terms.conjugate(base, inside)?;
                self.multiply(conjugate)
            }
            _ => self.raise(inside),
        }
    }

    /// Multiplies by `base`, raised to the integer or the word that follows it, if one does.
    fn raise(&mut self, base: Term) -> Result<()> {
        let Some(exponent) = self.exponent()? else { return self.conjugate(base) };
        let power = self.terms.power(base, exponent)?;
        self.multiply(power)
    }

    /// Reads `^-2`, `^(-2)`, `^{-2}`, `^(2^3)` or `⁻²`, or stays before a `^` that no integer follows.
    fn exponent(&mut self) -> Result<Option<i64>> {
        let symbol = self.cursor.peek();
        let mut ahead = self.cursor;
        let exponent = match symbol {
            Symbol::Superscript => {
                Some(ahead.superscript().ok_or_else(|| ahead.expected("a raised digit"))?)
            }
            Symbol::Caret => {
                ahead.advance();
                if let Symbol::Open(close @ (')' | '}')) = ahead.peek() {
                    ahead.advance();
                    ahead.integer_power().filter(|_| ahead.eat(Symbol::Close(close)))
                } else {
                    ahead.integer()
                }
            }
            _ => None,
        };
        if exponent.is_some() {
            self.cursor = ahead;
        }
        Ok(exponent)
    }

    /// Multiplies by `base`, conjugated by the word after `^` if one follows.
    fn conjugate(&mut self, base: Term) -> Result<()> {
        if !self.cursor.eat(Symbol::Caret) {
            return self.multiply(base);
        }
        if self.cursor.rest().trim_start().starts_with('~') {
            return Err(self
                .cursor
                .error(self.cursor.at, "`~` in an exponent needs brackets, as in a^(~b)"));
        }
        match self.cursor.peek() {
            Symbol::Name => {}
            Symbol::Open(close @ (')' | '}')) => return self.open(close, Role::ConjugatorOf(base)),
            _ => return Err(self.cursor.expected("an integer or a generator as the exponent")),
        }
        let (run, first) = (self.cursor.run(), self.terms.literals.len());
        self.name_reader.read(self.cursor.text, run, &mut self.terms.literals)?;
        if self.terms.literals.len() > first + 1 {
            let exponent = Excerpt(self.cursor.since(run.start));
            let message = format!("the exponent `{exponent}` is ambiguous: use brackets or *");
            return Err(self.cursor.error(run.start, message));
        }
        let conjugate = self.terms.conjugate(base, Term::literal(first..first + 1))?;
        self.multiply(conjugate)
    }
}
