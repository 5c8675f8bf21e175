//! The command `logarithm`.

use anyhow::Result;
use clap::Args;
use raag_core::text::{NamedGroup, Names};
use serde::Serialize;

use super::entry::{Command, example};
use super::flags::Reads;
use crate::output::{Answer, Output};

/// Decide whether a word is a power of another, and find k with w = base^k
#[derive(Args)]
#[command(after_help = example!("raag logarithm --group '<a,b | [a,b]>' 'a^-2 b^-2' 'a b'"))]
pub struct Logarithm {
    /// The word
    #[arg(value_name = "W")]
    word: String,
    /// The word of which it may be a power
    base: String,
}

impl Command for Logarithm {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let word = named.word("the word", &self.word)?;
        let exponent = named.group.logarithm(&word, &named.word("the base", &self.base)?)?;
        out.answer(&named.names, &Power { power: exponent.is_some(), exponent })
    }
}

#[derive(Serialize)]
struct Power {
    power: bool,
    exponent: Option<i64>,
}

impl Answer for Power {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        match self.exponent {
            Some(k) => writeln!(out, "power: w = base^k\nk = {k}"),
            None => writeln!(out, "not a power"),
        }
    }

    fn is_yes(&self) -> bool {
        self.power
    }
}
