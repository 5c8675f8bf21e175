//! The commands about subgroups.

use anyhow::{Context, Result};
use clap::{Args, Subcommand};
use raag_core::text::{Names, parse_permutations};
use raag_core::{Subgroup, WORK_LIMIT};

use crate::arguments::{TwoWords, example};
use crate::group::{GroupArguments, NamedGroup, Reads};
use crate::input::{self, scalar};
use crate::output::Output;

#[derive(Subcommand)]
pub enum SubgroupCommand {
    /// Print a subgroup's index, and the cells of its complex
    #[command(after_help = example!("raag subgroup --group '<a,b | [a,b]>' 'a^2, b' --presentation"))]
    Subgroup {
        #[command(flatten)]
        h: Given,
        /// Print a presentation too, on new generators h1, h2, ...
        #[arg(long)]
        presentation: bool,
    },

    /// Decide whether a word is in a subgroup, and write it in the generators h1, h2, ... given
    #[command(after_help = example!("raag member --group '<a,b | [a,b]>' 'a^2, b' 'a b a'"))]
    Member {
        #[command(flatten)]
        h: Given,
        /// The word
        #[arg(value_name = "W")]
        word: String,
        /// Answer by exit status alone, which skips the cost of writing it
        #[arg(short, long)]
        quiet: bool,
    },

    /// Find x with each x^-1 w x in a subgroup
    #[command(after_help = example!("raag conjugate-into --generators a,b 'a^2' 'b a^2 B, b a^4 B'"))]
    ConjugateInto {
        #[command(flatten)]
        h: Given,
        /// The list of words
        #[arg(value_name = "WS")]
        words: String,
    },

    /// Decide whether two subgroups are equal, nested or conjugate; the exit status says if equal
    #[command(after_help = example!("raag compare-subgroups --generators a,b 'a, b' 'a b, b'"))]
    CompareSubgroups {
        #[command(flatten)]
        h: Given,
        /// The generators of the other subgroup
        k: String,
    },

    /// Print generators of the intersection of two subgroups, one a line
    #[command(after_help = example!("raag intersection --generators a,b 'a^2, b' 'a^3, b'"))]
    Intersection {
        #[command(flatten)]
        h: Given,
        /// The generators of the other subgroup
        k: String,
    },

    /// Print generators of a subgroup's normaliser, one a line
    #[command(visible_alias = "normalizer")]
    #[command(after_help = example!("raag normaliser --group '<a,b,c | [a,b]>' 'a^2'"))]
    Normaliser {
        #[command(flatten)]
        h: Given,
    },

    /// Print generators of the subgroup that fixes the point 1, one a line
    #[command(visible_alias = "stabilizer")]
    #[command(after_help = example!("raag stabiliser --generators a,b '[2,3,1], [1,3,2]'"))]
    Stabiliser {
        /// For each generator, its cycles, or the list of the images of the points 1, 2, ...
        permutations: String,
        #[command(flatten)]
        group: GroupArguments,
    },
}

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
pub struct Given {
    /// The generators of the subgroup: 'a^2, b'
    h: String,
    #[command(flatten)]
    limit: Limit,
    #[command(flatten)]
    group: GroupArguments,
}

impl Given {
    fn read(&self, named: &NamedGroup) -> Result<Subgroup> {
        self.limit.subgroup(named, "H", &self.h)
    }

    fn read_with(&self, named: &NamedGroup, k: &str) -> Result<(Subgroup, Subgroup)> {
        Ok((self.read(named)?, self.limit.subgroup(named, "K", k)?))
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
    pub fn is_given(&self) -> bool {
        self.within.is_some()
    }

    fn read(&self, named: &NamedGroup) -> Result<Subgroup> {
        self.limit.subgroup(named, "--within", self.within.as_deref().unwrap_or_default())
    }

    pub fn conjugate(
        &self,
        named: &NamedGroup,
        words: &TwoWords,
        quiet: bool,
        out: &mut Output,
    ) -> Result<()> {
        let (w1, w2) = words.read(named)?;
        let x = self.read(named)?.conjugator(&w1, &w2)?;
        out.verdict = x.is_some();
        if quiet { Ok(()) } else { out.conjugator(&named.names, x, "conjugate", "w1 = x^-1 w2 x") }
    }

    pub fn centraliser(&self, named: &NamedGroup, word: &str, out: &mut Output) -> Result<()> {
        let word = named.word("the word", word)?;
        out.words(&named.names, &self.read(named)?.centraliser(&word)?, "\n")
    }
}

impl SubgroupCommand {
    pub fn group(&self) -> &GroupArguments {
        match self {
            Self::Subgroup { h, .. }
            | Self::Member { h, .. }
            | Self::ConjugateInto { h, .. }
            | Self::CompareSubgroups { h, .. }
            | Self::Intersection { h, .. }
            | Self::Normaliser { h } => &h.group,
            Self::Stabiliser { group, .. } => group,
        }
    }

    pub fn answer(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let found = match self {
            Self::Subgroup { h, presentation } => {
                return describe(named, &h.read(named)?, *presentation, out);
            }
            Self::Member { h, word, quiet } => {
                let word = named.word("the word", word)?;
                return member(&h.read(named)?, &word, *quiet, out);
            }
            Self::ConjugateInto { h, words } => {
                let words = named.words("the words", words)?;
                let x = h.read(named)?.conjugate_into(&words)?;
                return out.conjugator(&named.names, x, "conjugate", "each x^-1 w x is in H");
            }
            Self::CompareSubgroups { h, k } => return compare(named, h.read_with(named, k)?, out),
            Self::Intersection { h, k } => {
                h.read_with(named, k).and_then(|(h, k)| Ok(h.intersection(&k)?))?
            }
            Self::Normaliser { h } => h.read(named)?.normaliser()?,
            Self::Stabiliser { permutations, .. } => named.group.stabiliser(&input::list(
                "the permutations",
                permutations,
                parse_permutations,
            )?)?,
        };
        out.words(&named.names, found.generators()?, "\n")
    }
}

fn numbered_h(count: usize) -> Result<Names> {
    Ok(Names::new((1..=count).map(|n| format!("h{n}")))?)
}

fn describe(named: &NamedGroup, h: &Subgroup, presents: bool, out: &mut Output) -> Result<()> {
    let (vertices, edges, squares) = h.cells();
    let presentation = presents.then(|| h.presentation()).transpose()?;
    let infinite = if out.json { "null" } else { "infinite" };
    let index = h.index().map_or(infinite.to_owned(), |index| index.to_string());
    if out.json {
        write!(out, r#"{{"index": {index}, "cells": [{vertices}, {edges}, {squares}]"#)?;
    } else {
        writeln!(
            out,
            "index = {index}\nvertices = {vertices}\nedges = {edges}\nsquares = {squares}"
        )?;
    }
    if let Some((generators, relators)) = presentation {
        let new_names = numbered_h(generators.len())?;
        if out.json {
            write!(out, r#", "generators": "#)?;
            out.words(&named.names, &generators, r#", "relators": "#)?;
            out.words(&new_names, &relators, "")?;
        } else {
            for (word, n) in generators.iter().zip(1..) {
                write!(out, "h{n} = ")?;
                out.word(&named.names, word, "\n")?;
            }
            relators.iter().try_for_each(|word| out.word(&new_names, word, " = 1\n"))?;
        }
    }
    if out.json { writeln!(out, "}}") } else { Ok(()) }
}

fn member(h: &Subgroup, word: &[i32], quiet: bool, out: &mut Output) -> Result<()> {
    out.verdict = h.contains(word)?;
    if quiet {
        return Ok(());
    }
    let expression = h.express(word).context("the word is a member (--quiet only decides)")?;
    let [before, after, no] = match out.json {
        true => [r#"{"member": true, "word": "#, "}\n", r#"{"member": false, "word": null}"#],
        false => ["member: w = ", "\n", "not a member"],
    };
    let Some(expression) = expression else { return writeln!(out, "{no}") };
    write!(out, "{before}")?;
    out.word(&numbered_h(h.generators()?.len())?, &expression, after)
}

fn compare(named: &NamedGroup, (h, k): (Subgroup, Subgroup), out: &mut Output) -> Result<()> {
    let (below, above, x) =
        (h.is_subgroup_of(&k)?, k.is_subgroup_of(&h)?, h.subgroup_conjugator(&k)?);
    out.verdict = below && above;
    if out.json {
        write!(
            out,
            r#"{{"equal": {}, "h_in_k": {below}, "k_in_h": {above}, "conjugator": "#,
            below && above
        )?;
        return match x {
            Some(x) => out.word(&named.names, &x, "}\n"),
            None => writeln!(out, "null}}"),
        };
    }
    match (below, above) {
        (true, true) => return writeln!(out, "equal"),
        (true, false) => writeln!(out, "H is a proper subgroup of K")?,
        (false, true) => writeln!(out, "K is a proper subgroup of H")?,
        (false, false) => writeln!(out, "neither holds the other")?,
    }
    let written = out.conjugator(&named.names, x, "conjugate", "H = x^-1 K x");
    out.verdict = false;
    written
}
