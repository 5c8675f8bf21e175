//! The command `order`. In JSON the number is a string, for it can pass 64 bits.

use anyhow::Result;
use clap::Args;
use raag_core::text::{NamedGroup, Names};
use serde::Serialize;

use super::entry::{Command, example};
use super::flags::Reads;
use crate::output::{Answer, Output};

/// Find the least n above 0 with w^n = 1
#[derive(Args)]
#[command(after_help = example!("raag order --generators a,b,c --commuting a-b --orders 2,3,0 'c a b c^-1'"))]
pub struct Order {
    /// The word
    #[arg(value_name = "W")]
    word: String,
}

impl Command for Order {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let order = named.group.order(&named.word("the word", &self.word)?)?;
        out.answer(&named.names, &ElementOrder { order: order.map(|n| n.to_string()) })
    }
}

#[derive(Serialize)]
struct ElementOrder {
    order: Option<String>,
}

impl Answer for ElementOrder {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        writeln!(out, "order = {}", self.order.as_deref().unwrap_or("infinite"))
    }
}
