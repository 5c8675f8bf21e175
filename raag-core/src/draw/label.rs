//! Generators' names, made safe to show.

use super::Error;

const MAX_NAME_CHARS: usize = 256;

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

    /// A generous guess at the width in ems, since the viewer chooses the font.
    pub(super) fn width(&self) -> f64 {
        let em = |c: char| match c {
            'm' | 'w' | 'A'..='Z' => 0.85,
            ' '..='~' => 0.6,
            _ => 1.0,
        };
        match self {
            Self::Numbered(generator) => 0.6 + 0.45 * f64::from(generator.ilog10() + 1),
            Self::Named(text) => text.chars().map(em).sum(),
        }
    }

    /// The width in ems of the widest of `labels`.
    pub(super) fn widest(labels: &[Self]) -> f64 {
        labels.iter().map(Self::width).fold(0.0, f64::max)
    }
}
