//! The command `root`.

use anyhow::Result;
use clap::Args;
use raag_core::text::{NamedGroup, Names};
use serde::Serialize;

use super::entry::{Command, example};
use super::flags::Reads;
use crate::output::{Answer, Output};

/// Find r and the largest k with r^k = w; a word of finite order gives itself and k = 0
#[derive(Args)]
#[command(after_help = example!("raag root --generators a,b 'b a^6 b^-1'"))]
pub struct Root {
    /// The word
    #[arg(value_name = "W")]
    word: String,
}

impl Command for Root {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (root, exponent) = named.group.root(&named.word("the word", &self.word)?)?;
        out.answer(&named.names, &MaximalRoot { root, exponent })
    }
}

#[derive(Serialize)]
struct MaximalRoot {
    root: Vec<i32>,
    exponent: usize,
}

impl Answer for MaximalRoot {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        out.line("root = ", names, &self.root)?;
        writeln!(out, "exponent = {}", self.exponent)
    }
}
