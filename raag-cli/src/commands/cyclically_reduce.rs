//! The command `cyclically-reduce`.

use anyhow::Result;
use clap::Args;
use raag_core::text::{NamedGroup, Names};
use serde::Serialize;

use super::entry::{Command, example};
use super::flags::Reads;
use crate::output::{Answer, Output};

/// Find the cyclically reduced u, and c with w = c u c^-1
#[derive(Args)]
#[command(after_help = example!("raag cyclically-reduce --generators a,b 'b a^2 b^-1'"))]
pub struct CyclicallyReduce {
    /// The word
    #[arg(value_name = "W")]
    word: String,
}

impl Command for CyclicallyReduce {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let word = named.word("the word", &self.word)?;
        let (core, conjugator) = named.group.cyclically_reduce(&word)?;
        out.answer(&named.names, &Reduced { core, conjugator })
    }
}

#[derive(Serialize)]
struct Reduced {
    core: Vec<i32>,
    conjugator: Vec<i32>,
}

impl Answer for Reduced {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        writeln!(out, "w = c u c^-1")?;
        out.line("u = ", names, &self.core)?;
        out.line("c = ", names, &self.conjugator)
    }
}
