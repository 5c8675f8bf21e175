//! Subgroups as arguments.

use anyhow::{Context, Result};
use clap::Args;
use raag_core::text::NamedGroup;
use raag_core::{Subgroup, WORK_LIMIT};

use super::words::Reads;
use crate::input::scalar;

#[derive(Args)]
pub struct Limit {
    /// The most steps to spend on folding a subgroup, and on each later search
    #[arg(long, value_name = "STEPS", default_value_t = WORK_LIMIT, value_parser = scalar::<u64>)]
    limit: u64,
}

impl Limit {
    /// The subgroup whose generators are in an argument that messages call `label`.
    pub fn subgroup(&self, named: &NamedGroup, label: &str, argument: &str) -> Result<Subgroup> {
        let generators = named.words(label, argument)?;
        named.group.subgroup_with_limit(&generators, self.limit).context(label.to_owned())
    }
}

#[derive(Args)]
pub struct SubgroupFlags {
    /// The generators of the subgroup: 'a^2, b'
    h: String,
    #[command(flatten)]
    pub limit: Limit,
}

impl SubgroupFlags {
    pub fn read(&self, named: &NamedGroup) -> Result<Subgroup> {
        self.limit.subgroup(named, "H", &self.h)
    }
}

/// The flags that move a question from the whole group into a subgroup.
#[derive(Args)]
pub struct Within {
    /// Answer within the subgroup that these words generate: 'a^2, b'
    #[arg(long, value_name = "H")]
    within: Option<String>,
    #[command(flatten)]
    limit: Limit,
}

impl Within {
    /// The subgroup, if one is given.
    pub fn read(&self, named: &NamedGroup) -> Result<Option<Subgroup>> {
        self.within.as_ref().map(|h| self.limit.subgroup(named, "--within", h)).transpose()
    }
}
