//! The commands that find a conjugator of words: `conjugate` and `simultaneous-conjugator`.

use anyhow::{Context, Result};
use clap::Args;
use raag_core::Error;
use raag_core::text::NamedGroup;

use super::entry::{Command, example};
use super::flags::{Reads, TwoWords, Within};
use crate::output::{Conjugator, Output};

/// Decide whether two words are conjugate, and find x with w1 = x^-1 w2 x
#[derive(Args)]
#[command(after_help = example!(
    "raag conjugate --group '<a,b,c | [a,b]>' 'a b c' 'c a b'",
    "raag conjugate --rank 4 --commuting '[(1,4),(2,3),(2,4)]' '[-1,-1,4,3]' '[-1,4,3,-1]'"
))]
pub struct Conjugate {
    #[command(flatten)]
    words: TwoWords,
    /// Answer by exit status alone, which skips the cost of finding x
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    within: Within,
}

impl Command for Conjugate {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (w1, w2) = self.words.read(named)?;
        let within = self.within.read(named)?;
        if self.quiet {
            out.verdict(match within {
                Some(h) => h.conjugator(&w1, &w2)?.is_some(),
                None => named.group.is_conjugate(&w1, &w2)?,
            });
            return Ok(());
        }
        let x = match within {
            Some(h) => h.conjugator(&w1, &w2)?,
            None => match named.group.conjugator(&w1, &w2) {
                too_long @ Err(Error::AnswerLimit { .. }) => too_long.context(TOO_LONG)?,
                other => other?,
            },
        };
        out.answer(&named.names, &Conjugator::new(x.as_deref(), "w1 = x^-1 w2 x"))
    }
}

const TOO_LONG: &str = "the words are conjugate, but x is too long (--quiet only decides)";

/// Find one x that conjugates each word of a list to its partner in another
#[derive(Args)]
#[command(after_help = example!("raag simultaneous-conjugator --generators a,b 'a, A b a' 'a, b'"))]
pub struct SimultaneousConjugator {
    /// The first list of words
    ws1: String,
    /// The second list of words
    ws2: String,
}

impl Command for SimultaneousConjugator {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (ws1, ws2) = (named.words("ws1", &self.ws1)?, named.words("ws2", &self.ws2)?);
        let x = named.group.simultaneous_conjugator(&ws1, &ws2)?;
        out.answer(&named.names, &Conjugator::new(x.as_deref(), "ws1[i] = x^-1 ws2[i] x"))
    }
}
