//! The command `describe`.

use anyhow::Result;
use clap::Args;
use raag_core::Group;
use raag_core::text::{NamedGroup, Names};
use serde::{Serialize, Serializer};

use super::entry::{Command, example};
use crate::output::{Answer, Output};

/// Print the group that was read, as a presentation that --group reads back
#[derive(Args)]
#[command(after_help = example!("raag describe --commuting 'graph { a -- b -- c }'"))]
pub struct Describe {}

impl Command for Describe {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (presentation, group) = (named.presentation()?, &named.group);
        let orders = group.orders().any(|n| n > 0).then(|| group.orders().map(i64::from).collect());
        out.answer(&named.names, &Description { presentation, rank: group.rank(), group, orders })
    }
}

#[derive(Serialize)]
struct Description<'a> {
    presentation: String,
    rank: usize,
    #[serde(rename = "commuting", serialize_with = "commuting_pairs")]
    group: &'a Group,
    /// Left out if all are infinite.
    #[serde(skip_serializing_if = "Option::is_none")]
    orders: Option<Vec<i64>>,
}

fn commuting_pairs<S: Serializer>(group: &Group, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(group.commuting_pairs())
}

impl Answer for Description<'_> {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        writeln!(out, "{}", self.presentation)
    }
}
