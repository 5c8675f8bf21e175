//! Generators' names, made safe to show.

use super::Error;

const MAX_NAME_CHARS: usize = 256;

/// The Greek letters that LaTeX has commands for, and those commands.
const GREEK: &str = "αβγδϵεζηθϑικλμνξπϖρϱσςτυϕφχψωΓΔΘΛΞΠΣΥΦΨΩ";
const COMMANDS: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa \
    lambda mu nu xi pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega \
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";
const LOW_DIGITS: &str = "₀₁₂₃₄₅₆₇₈₉";

pub(super) fn greek() -> impl Iterator<Item = (char, &'static str)> {
    GREEK.chars().zip(COMMANDS.split(' '))
}

/// A number in Unicode's lowered digits.
pub(super) fn lowered(number: &str) -> Option<String> {
    number.chars().map(|c| LOW_DIGITS.chars().nth(c.to_digit(10)? as usize)).collect()
}

/// What a picture calls a generator.
pub(super) enum Label {
    /// The paper's name: `a` with the generator as its subscript.
    Numbered(usize),
    /// The user's name, free of the characters that XML cannot hold.
    Named(String),
}

impl Label {
    /// One label for each generator: the `names`, or the paper's if there are none.
    pub(super) fn all(names: &[String], rank: usize) -> Result<Vec<Self>, Error> {
        if names.is_empty() {
            return Ok((1..=rank).map(Self::Numbered).collect());
        }
        if names.len() != rank {
            return Err(Error::BadOption {
                option: "names",
                wanted: format!("one for each of the {rank} generators"),
                found: names.len().to_string(),
            });
        }
        names.iter().zip(1..).map(|(name, generator)| Self::named(name, generator)).collect()
    }

    fn named(name: &str, generator: usize) -> Result<Self, Error> {
        let length = name.chars().count();
        if length > MAX_NAME_CHARS {
            return Err(Error::BadOption {
                option: "names",
                wanted: format!("at most {MAX_NAME_CHARS} characters long"),
                found: format!("{length} as for generator {generator}"),
            });
        }
        let mut text = String::new();
        for c in name.chars() {
            if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') {
                text.extend(c.escape_default());
            } else {
                text.push(c);
            }
        }
        Ok(Self::Named(text))
    }

    /// The stem and the subscript: `\sigma_{12}` has σ and 12.
    pub(super) fn parts(&self) -> (String, Option<String>) {
        let name = match self {
            Self::Numbered(generator) => return ("a".into(), Some(generator.to_string())),
            Self::Named(name) => name,
        };
        let letter = |text: &str| {
            let known = greek().find(|(_, command)| text.strip_prefix('\\') == Some(command));
            known.map_or_else(|| text.to_owned(), |(letter, _)| letter.into())
        };
        let digit =
            |c: char| char::from_digit(LOW_DIGITS.chars().position(|low| low == c)? as u32, 10);
        let stem = name.trim_end_matches(|c| digit(c).is_some());
        if !stem.is_empty() && stem.len() < name.len() {
            return (letter(stem), name[stem.len()..].chars().map(digit).collect());
        }
        let split = name.split_once('_').and_then(|(stem, rest)| {
            let is_bare =
                rest.chars().count() == 1 || rest.bytes().all(|byte| byte.is_ascii_digit());
            let subscript = rest
                .strip_prefix('{')
                .and_then(|rest| rest.strip_suffix('}'))
                .or(is_bare.then_some(rest))?;
            (!stem.is_empty() && !subscript.is_empty())
                .then(|| (letter(stem), Some(letter(subscript))))
        });
        split.unwrap_or_else(|| (letter(name), None))
    }

    /// The label in plain Unicode, as a string of Graphviz's.
    pub(super) fn in_dot(&self) -> String {
        quoted_for_dot(&match (self, self.parts()) {
            (Self::Numbered(number), _) => format!("a{number}"),
            (_, (stem, None)) => stem,
            (_, (stem, Some(subscript))) => {
                stem + &lowered(&subscript).unwrap_or(format!("_{subscript}"))
            }
        })
    }

    /// A generous guess at the width in ems, since the viewer chooses the font.
    pub(super) fn width(&self) -> f64 {
        let em = |c: char| match c {
            'm' | 'w' | 'A'..='Z' => 0.85,
            ' '..='~' | 'α'..='ω' => 0.6,
            _ => 1.0,
        };
        match self {
            Self::Numbered(generator) => 0.6 + 0.45 * f64::from(generator.ilog10() + 1),
            Self::Named(_) => {
                let (stem, subscript) = self.parts();
                stem.chars()
                    .map(em)
                    .chain(subscript.iter().flat_map(|low| low.chars()).map(|c| 0.75 * em(c)))
                    .sum()
            }
        }
    }

    /// The width in ems of the widest of `labels`.
    pub(super) fn widest(labels: &[Self]) -> f64 {
        labels.iter().map(Self::width).fold(0.0, f64::max)
    }
}

/// Graphviz reads both backslash escapes and HTML entities in a label.
pub(super) fn quoted_for_dot(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;"))
}
