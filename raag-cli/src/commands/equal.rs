//! The command `equal`.

use anyhow::Result;
use clap::Args;
use raag_core::text::NamedGroup;

use super::entry::{Command, example};
use super::flags::TwoWords;
use crate::output::{Equality, Output};

/// Decide whether two words are the same element
#[derive(Args)]
#[command(after_help = example!("raag equal --group '<a,b,c | ab=ba>' 'a b c' 'b a c'"))]
pub struct Equal {
    #[command(flatten)]
    words: TwoWords,
    /// Answer by exit status alone
    #[arg(short, long)]
    quiet: bool,
}

impl Command for Equal {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (w1, w2) = self.words.read(named)?;
        let equal = named.group.equal(&w1, &w2)?;
        if self.quiet {
            out.verdict(equal);
            return Ok(());
        }
        out.answer(&named.names, &Equality { equal })
    }
}
