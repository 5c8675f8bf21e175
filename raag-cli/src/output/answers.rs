//! The answers that several commands give.

use anyhow::Result;
use raag_core::Words;
use raag_core::text::Names;
use serde::{Serialize, Serializer};

use super::stdout::{Answer, Output};

/// Words: one a line, or a list in JSON.
pub struct WordList<'a>(pub &'a Words);

impl Serialize for WordList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter())
    }
}

impl Answer for WordList<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        self.0.iter().try_for_each(|word| word.write_text(names, out))
    }
}

#[derive(Serialize)]
pub struct Equality {
    pub equal: bool,
}

impl Answer for Equality {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        out.text(if self.equal { "equal\n" } else { "not equal\n" })
    }

    fn is_yes(&self) -> bool {
        self.equal
    }
}

/// Whether two things are conjugate, and by which x.
#[derive(Serialize)]
pub struct Conjugator<'a> {
    conjugate: bool,
    conjugator: Option<&'a [i32]>,
    #[serde(skip)]
    equation: &'static str,
}

impl<'a> Conjugator<'a> {
    /// `equation` is what x satisfies.
    pub fn new(x: Option<&'a [i32]>, equation: &'static str) -> Self {
        Self { conjugate: x.is_some(), conjugator: x, equation }
    }
}

impl Answer for Conjugator<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        let Some(x) = self.conjugator else { return writeln!(out, "not conjugate") };
        writeln!(out, "conjugate: {}", self.equation)?;
        out.line("x = ", names, x)
    }

    fn is_yes(&self) -> bool {
        self.conjugate
    }
}
