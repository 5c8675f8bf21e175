//! The commands `centraliser` and `common-centraliser`.

use anyhow::Result;
use clap::Args;
use raag_core::text::NamedGroup;

use super::entry::{Command, example};
use super::flags::{Reads, Within};
use crate::output::{Output, WordList};

/// Print generators of the subgroup that commutes with a word, one a line
#[derive(Args)]
#[command(visible_alias = "centralizer")]
#[command(after_help = example!("raag centraliser --group '<a,b,c | [a,b]>' 'a^2'"))]
pub struct Centraliser {
    /// The word
    #[arg(value_name = "W")]
    word: String,
    #[command(flatten)]
    within: Within,
}

impl Command for Centraliser {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let word = named.word("the word", &self.word)?;
        let generators = match self.within.read(named)? {
            Some(h) => h.centraliser(&word)?,
            None => named.group.centraliser(&word)?,
        };
        out.answer(&named.names, &WordList(&generators))
    }
}

/// Print generators of the subgroup that commutes with every word of a list, one a line
#[derive(Args)]
#[command(visible_alias = "common-centralizer")]
#[command(after_help = example!("raag common-centraliser --group '<a,b,c | [a,b], [b,c]>' 'a, c'"))]
pub struct CommonCentraliser {
    /// The list of words
    #[arg(value_name = "WS")]
    words: String,
}

impl Command for CommonCentraliser {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let generators = named.group.common_centraliser(&named.words("the words", &self.words)?)?;
        out.answer(&named.names, &WordList(&generators))
    }
}
