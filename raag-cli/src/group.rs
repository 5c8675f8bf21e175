//! The group that the flags describe.

use anyhow::{Context, Result};
use clap::{ArgGroup, Args};
use raag_core::Group;
use raag_core::text::{Names, parse_presentation};

use crate::input;

#[derive(Args)]
#[command(next_help_heading = "The group")]
#[command(group(ArgGroup::new("which").required(true).args(["group", "generators", "rank"])))]
pub struct GroupArguments {
    /// A presentation in which each relation says that two generators commute: '<a,b,c | [a,b]>'
    #[arg(long, value_name = "PRESENTATION", conflicts_with_all = ["commuting", "noncommuting"])]
    group: Option<String>,

    /// The names of the generators: a,b,c
    #[arg(long, value_name = "NAMES")]
    generators: Option<String>,

    /// The number of generators, which then go by the numbers 1 to N
    #[arg(long, value_name = "N", value_parser = input::scalar::<usize>)]
    rank: Option<usize>,

    /// The pairs that commute: '[(1,4),(2,3)]' or a-d,b-c [default: none, the free group]
    #[arg(long, value_name = "PAIRS", conflicts_with = "noncommuting")]
    commuting: Option<String>,

    /// The pairs that do not commute; all others do
    #[arg(long, value_name = "PAIRS")]
    noncommuting: Option<String>,
}

/// A group, with what the user calls its generators.
pub struct NamedGroup {
    pub group: Group,
    pub names: Names,
}

impl GroupArguments {
    pub fn read(&self) -> Result<NamedGroup> {
        if let Some(presentation) = &self.group {
            let (names, pairs) = input::value("--group", presentation, parse_presentation)?;
            return Ok(NamedGroup { group: Group::from_commuting(names.rank(), pairs)?, names });
        }
        let names = match &self.generators {
            Some(generators) => input::value("--generators", generators, Names::parse)?,
            None => Names::numbered(self.rank.unwrap_or_default())?,
        };
        let pairs = |flag, value| input::value(flag, value, |text| names.parse_pairs(text));
        let group = match (&self.commuting, &self.noncommuting) {
            (Some(value), _) => Group::from_commuting(names.rank(), pairs("--commuting", value)?)?,
            (_, Some(value)) => {
                Group::from_noncommuting(names.rank(), pairs("--noncommuting", value)?)
                    .context("--noncommuting")?
            }
            (None, None) => Group::free(names.rank())?,
        };
        Ok(NamedGroup { group, names })
    }
}

impl NamedGroup {
    /// The word in an argument, which messages call `label`.
    pub fn word(&self, label: &str, argument: &str) -> Result<Vec<i32>> {
        input::word(label, argument, &self.names)
    }

    /// The name of a generator, or else its number.
    pub fn name(&self, generator: i32) -> String {
        self.names.get(generator).map_or_else(|| generator.to_string(), str::to_owned)
    }
}
