//! The smallest pieces of a text: symbols, integers and names, in plain, typeset and LaTeX forms.

use std::borrow::Cow;

use super::Result;
use super::error::{Error, Excerpt};

/// What stands at the cursor. Numbers and names are known by their first character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Blank,
    Name,
    Digit,
    Minus,
    Plus,
    Times,
    Slash,
    Caret,
    Superscript,
    Comma,
    Semicolon,
    Equals,
    /// An opening bracket, with the one that closes it.
    Open(char),
    Close(char),
    LeftAngle,
    RightAngle,
    Bar,
    Quote,
    Other,
    End,
}

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

fn superscript_digit(c: char) -> Option<usize> {
    SUPERSCRIPTS.iter().position(|&digit| digit == c)
}

fn is_subscript_digit(c: char) -> bool {
    ('₀'..='₉').contains(&c)
}

/// White space, a byte-order mark where files were joined, or the end-of-file mark of DOS.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// What spreadsheets save in place of a failed formula, in several languages.
const ERROR_VALUES: [&str; 20] = [
    "#N/A", "#N/D", "#N/B", "#NV", "#VALUE!", "#WERT!", "#VALEUR!", "#VALORE!", "#VALOR!", "#¡",
    "#¿", "#REF!", "#BEZUG!", "#DIV/0!", "#NAME?", "#NOM?", "#NUM!", "#NULL!", "#SPILL!",
    "#ERROR!",
];

/// A line of a file without the comment that `#` starts, in linear time.
///
/// # Errors
/// What looks like a comment is a spreadsheet's failed formula, such as `#N/A`.
///
/// ```
/// use raag_core::text::without_comment;
///
/// assert_eq!(without_comment("a*b # first"), Ok("a*b "));
/// assert!(without_comment("1,#N/A,2").is_err());
/// ```
pub fn without_comment(line: &str) -> Result<&str> {
    let (code, comment) = line.split_at(line.find('#').unwrap_or(line.len()));
    match ERROR_VALUES.into_iter().find(|value| comment.starts_with(value)) {
        None => Ok(code),
        Some(value) => {
            let message =
                format!("`{value}` is a spreadsheet's error, and not a comment: mend that cell");
            Err(Error::about(line, comment, message))
        }
    }
}

/// Whether a text is one name and nothing else.
pub fn is_name(text: &str) -> bool {
    let mut cursor = Cursor::new(text);
    cursor.symbol().0 == Symbol::Name && {
        cursor.run();
        cursor.rest().is_empty()
    }
}

fn continues_name(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '0'..='9' | '_' | '\'' | '′')
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// The meaning and the length of the LaTeX command that starts `text`.
fn command(text: &str) -> (Symbol, usize) {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let symbol = match &text[1..=letters] {
        "" if text[1..].starts_with([',', ';', ':', '!', ' ']) => return (Symbol::Blank, 2),
        "" => Symbol::Other,
        "left" | "right" | "middle" | "big" | "bigl" | "bigr" | "quad" | "qquad" => Symbol::Blank,
        "cdot" | "times" | "ast" => Symbol::Times,
        "langle" => Symbol::LeftAngle,
        "rangle" => Symbol::RightAngle,
        "mid" | "vert" | "colon" => Symbol::Bar,
        "dots" | "ldots" | "cdots" => Symbol::Other,
        _ => Symbol::Name,
    };
    (symbol, 1 + letters)
}

/// A name, or several with nothing between them, before it is looked up.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub start: usize,
    pub stem: &'a str,
    /// What was set lower, as in `a_{12}` or `a₁₂`. A plain `a_12` is all stem.
    pub subscript: Option<&'a str>,
}

impl<'a> Run<'a> {
    /// The one spelling that the look-up knows: `a_{12}` and `a₁₂` become `a_12`.
    pub fn key<'b>(&self, scratch: &'b mut String) -> Result<&'b str>
    where
        'a: 'b,
    {
        let Some(subscript) = self.subscript else { return Ok(self.stem) };
        scratch.clear();
        scratch.try_reserve(self.stem.len() + 1 + subscript.len())?;
        scratch.extend(self.key_chars());
        Ok(scratch)
    }

    /// The characters of [`Run::key`].
    pub fn key_chars(self) -> impl Iterator<Item = char> {
        let plain = |c: char| match is_subscript_digit(c) {
            true => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
            false => c,
        };
        let lowered =
            self.subscript.into_iter().flat_map(|subscript| "_".chars().chain(subscript.chars()));
        self.stem.chars().chain(lowered.map(plain))
    }
}

/// A place in a text. Copy it to look ahead.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.at]
    }

    /// The symbol at the cursor and its length, without passing over blanks.
    #[inline]
    pub fn symbol(&self) -> (Symbol, usize) {
        let rest = self.rest();
        let Some(c) = rest.chars().next() else { return (Symbol::End, 0) };
        let symbol = match c {
            'a'..='z' | 'A'..='Z' => Symbol::Name,
            '0'..='9' => Symbol::Digit,
            '\\' => return command(rest),
            '*' if rest.starts_with("**") => return (Symbol::Caret, 2),
            // Magma's `$.1`. Any other dollar sign delimits LaTeX.
            '$' if rest.strip_prefix("$.").is_some_and(starts_with_digit) => Symbol::Name,
            '$' | '~' | '\u{feff}' | '\u{200b}' => Symbol::Blank,
            '.' if rest.starts_with("..") => Symbol::Other,
            '*' | '.' | '·' | '⋅' | '∗' | '×' => Symbol::Times,
            '-' | '−' | '–' | '‐' | '‑' => Symbol::Minus,
            '/' => Symbol::Slash,
            '+' => Symbol::Plus,
            '^' => Symbol::Caret,
            ',' => Symbol::Comma,
            ';' => Symbol::Semicolon,
            '=' => Symbol::Equals,
            '(' => Symbol::Open(')'),
            '[' => Symbol::Open(']'),
            '{' => Symbol::Open('}'),
            ')' | ']' | '}' => Symbol::Close(c),
            '<' | '⟨' | '\u{2329}' | '\u{3008}' | '‹' => Symbol::LeftAngle,
            '>' | '⟩' | '\u{232a}' | '\u{3009}' | '›' => Symbol::RightAngle,
            '|' | '∣' | ':' => Symbol::Bar,
            '"' | '\'' => Symbol::Quote,
            _ if c.is_whitespace() => Symbol::Blank,
            _ if c == '⁻' || superscript_digit(c).is_some() => Symbol::Superscript,
            _ if c.is_alphabetic() => Symbol::Name,
            _ => Symbol::Other,
        };
        (symbol, c.len_utf8())
    }

    /// Passes over blanks, and gives the symbol after them.
    #[inline]
    pub fn peek(&mut self) -> Symbol {
        loop {
            match self.symbol() {
                (Symbol::Blank, length) => self.at += length,
                (symbol, _) => return symbol,
            }
        }
    }

    pub fn advance(&mut self) {
        self.at += self.symbol().1;
    }

    /// Passes over blanks, and over `symbol` if it is next.
    pub fn eat(&mut self, symbol: Symbol) -> bool {
        let found = self.peek() == symbol;
        if found {
            self.advance();
        }
        found
    }

    /// Passes over `literal` if it stands right at the cursor.
    pub fn eat_str(&mut self, literal: &str) -> bool {
        let found = self.rest().starts_with(literal);
        if found {
            self.at += literal.len();
        }
        found
    }

    /// Passes over blanks, and over all of these words and marks if they are next.
    pub fn eat_all(&mut self, literals: &[&str]) -> bool {
        let mut ahead = *self;
        let found = literals.iter().all(|literal| {
            ahead.peek();
            ahead.eat_str(literal)
        });
        if found {
            *self = ahead;
        }
        found
    }

    /// Whether a line ends among the blanks just before the cursor.
    pub fn follows_line_break(&self) -> bool {
        let before = &self.text[..self.at];
        before[before.trim_end().len()..].contains(['\n', '\r'])
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// Reads an integer with its sign, or stays in place. One too big saturates.
    pub fn integer(&mut self) -> Option<i64> {
        let mut ahead = *self;
        let sign = ahead.peek();
        if matches!(sign, Symbol::Minus | Symbol::Plus) {
            ahead.advance();
        }
        let digits = ahead.take_while(|c| c.is_ascii_digit());
        let value = decimal(digits.bytes().map(|digit| usize::from(digit - b'0')))?;
        *self = ahead;
        Some(if sign == Symbol::Minus { -value } else { value })
    }

    /// Reads an integer, or a power of one such as `2^3`. The sign comes last: `-2^2` is -4.
    pub fn integer_power(&mut self) -> Option<i64> {
        let base = self.integer()?;
        if !self.eat(Symbol::Caret) {
            return Some(base);
        }
        let exponent = u64::try_from(self.integer()?).ok()?.min(64) as u32;
        Some(base.abs().saturating_pow(exponent) * if base < 0 { -1 } else { 1 })
    }

    /// Passes over the `.0` or the `.000e+00` of an integer that was stored as a float.
    pub fn skip_zero_fraction(&mut self) {
        let mut ahead = *self;
        if !ahead.rest().starts_with("..") && ahead.eat_str(".") {
            ahead.take_while(|c| c == '0');
            ahead.eat_str("e+00");
            if !ahead.rest().starts_with(char::is_alphanumeric) {
                *self = ahead;
            }
        }
    }

    /// Reads an integer such as `⁻¹²`.
    pub fn superscript(&mut self) -> Option<i64> {
        let sign = if self.eat_str("⁻") { -1 } else { 1 };
        let digits = self.take_while(|c| superscript_digit(c).is_some());
        Some(sign * decimal(digits.chars().filter_map(superscript_digit))?)
    }

    /// Reads a run of name characters. The cursor must be at a [`Symbol::Name`].
    pub fn run(&mut self) -> Run<'a> {
        let start = self.at;
        self.advance();
        self.take_while(continues_name);
        if self.rest().strip_prefix('.').is_some_and(starts_with_digit) {
            self.at += 1;
            self.take_while(|c| c.is_ascii_digit());
        } else if self.since(start).ends_with('_') && self.rest().starts_with('{') {
            self.at -= 1;
        }
        Run { start, stem: self.since(start), subscript: self.subscript() }
    }

    /// Reads `_{12}`, `_12` or `₁₂` right at the cursor, or stays in place.
    pub fn subscript(&mut self) -> Option<&'a str> {
        let mut ahead = *self;
        let subscript = if ahead.eat_str("_{") {
            let inside = ahead.take_while(|c| continues_name(c) || c == ',');
            if ahead.eat_str("}") { inside } else { "" }
        } else if ahead.eat_str("_") {
            ahead.take_while(|c| c.is_ascii_digit())
        } else {
            ahead.take_while(is_subscript_digit)
        };
        (!subscript.is_empty()).then(|| {
            *self = ahead;
            subscript
        })
    }

    /// Reads what stands between quotes. The cursor must be at a [`Symbol::Quote`].
    pub fn quoted(&mut self) -> Result<&'a str> {
        let (quote, rest) = self.rest().split_at(1);
        let length =
            rest.find(quote).ok_or_else(|| self.error(self.at, "the quote is not closed"))?;
        self.at += length + 2;
        Ok(&rest[..length])
    }

    pub fn error(&self, offset: usize, message: impl Into<Cow<'static, str>>) -> Error {
        Error::syntax(message).at(self.text, offset)
    }

    /// The error for finding something other than `wanted` after the blanks at the cursor.
    #[cold]
    pub fn expected(mut self, wanted: &str) -> Error {
        let symbol = self.peek();
        let start = self.at;
        match symbol {
            Symbol::End => {
                return self.error(start, format!("expected {wanted}, but the text ends"));
            }
            Symbol::Name => _ = self.run(),
            _ if self.integer().is_some() || self.eat_str("...") => {}
            _ => self.advance(),
        }
        self.error(start, format!("expected {wanted}, not `{}`", Excerpt(self.since(start))))
    }

    /// The error for the opening bracket at `offset`.
    #[cold]
    pub fn unclosed(&self, offset: usize) -> Error {
        let mut bracket = Self { at: offset, ..*self };
        bracket.advance();
        self.error(offset, format!("the bracket `{}` is not closed", bracket.since(offset)))
    }
}

fn decimal(digits: impl Iterator<Item = usize>) -> Option<i64> {
    let digits = digits.map(|digit| digit as i64);
    digits.reduce(|value, digit| value.saturating_mul(10).saturating_add(digit))
}
