//! The commands about two subgroups: `compare-subgroups` and `intersection`.

use anyhow::Result;
use clap::Args;
use raag_core::text::{NamedGroup, Names};
use raag_core::{Error, Subgroup};
use serde::Serialize;

use super::entry::{Command, example};
use super::flags::SubgroupFlags;
use crate::output::{Answer, Conjugator, Output, WordList, remark, with_names};

#[derive(Args)]
struct TwoSubgroups {
    #[command(flatten)]
    h: SubgroupFlags,
    /// The generators of the other subgroup
    k: String,
}

impl TwoSubgroups {
    fn read(&self, named: &NamedGroup) -> Result<(Subgroup, Subgroup)> {
        Ok((self.h.read(named)?, self.h.limit.subgroup(named, "K", &self.k)?))
    }
}

/// Decide whether two subgroups are equal, nested or conjugate; the exit status says if equal
#[derive(Args)]
#[command(after_help = example!("raag compare-subgroups --generators a,b 'a, b' 'a b, b'"))]
pub struct CompareSubgroups {
    #[command(flatten)]
    subgroups: TwoSubgroups,
}

impl Command for CompareSubgroups {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (h, k) = self.subgroups.read(named)?;
        let (h_in_k, k_in_h) = (h.is_subgroup_of(&k)?, k.is_subgroup_of(&h)?);
        let equal = h_in_k && k_in_h;
        let conjugator = match h.subgroup_conjugator(&k) {
            Err(refusal @ Error::FiniteOrder { .. }) => {
                if !equal {
                    let why = with_names(refusal, &named.names);
                    remark("note", &format!("whether they are conjugate is left out: {why}"));
                }
                None
            }
            other => Some(other?),
        };
        out.answer(&named.names, &Comparison { equal, h_in_k, k_in_h, conjugator })
    }
}

#[derive(Serialize)]
struct Comparison {
    equal: bool,
    h_in_k: bool,
    k_in_h: bool,
    /// Left out where it is not decided, since `null` says that there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    conjugator: Option<Option<Vec<i32>>>,
}

impl Answer for Comparison {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        match (self.h_in_k, self.k_in_h) {
            (true, true) => return writeln!(out, "equal"),
            (true, false) => writeln!(out, "H is a proper subgroup of K")?,
            (false, true) => writeln!(out, "K is a proper subgroup of H")?,
            (false, false) => writeln!(out, "neither holds the other")?,
        }
        let Some(x) = &self.conjugator else { return Ok(()) };
        Conjugator::new(x.as_deref(), "H = x^-1 K x").write_text(names, out)
    }

    fn is_yes(&self) -> bool {
        self.equal
    }
}

/// Print generators of the intersection of two subgroups, one a line
#[derive(Args)]
#[command(after_help = example!("raag intersection --generators a,b 'a^2, b' 'a^3, b'"))]
pub struct Intersection {
    #[command(flatten)]
    subgroups: TwoSubgroups,
}

impl Command for Intersection {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (h, k) = self.subgroups.read(named)?;
        out.answer(&named.names, &WordList(h.intersection(&k)?.generators()?))
    }
}
