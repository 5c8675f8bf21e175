//! The commands about one subgroup.

use anyhow::{Context, Result};
use clap::Args;
use raag_core::Error;
use raag_core::text::{NamedGroup, Names, parse_permutations};
use serde::Serialize;

use super::entry::{Command, example};
use super::flags::{Reads, SubgroupFlags};
use crate::input;
use crate::output::{Answer, Conjugator, Output, WordList};

/// Print a subgroup's index, and the cells of its complex
#[derive(Args)]
#[command(after_help = example!("raag subgroup --group '<a,b | [a,b]>' 'a^2, b' --presentation"))]
pub struct Subgroup {
    #[command(flatten)]
    h: SubgroupFlags,
    /// Print a presentation too, on new generators h1, h2, ...
    #[arg(long)]
    presentation: bool,
}

impl Command for Subgroup {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let h = self.h.read(named)?;
        let (index, cells) = (h.index(), h.cells());
        let words = self.presentation.then(|| h.presentation()).transpose();
        if let Err(Error::FiniteOrder { .. }) = words {
            // These still hold, and come before the refusal.
            out.answer(&named.names, &Description { index, cells, presentation: None })?;
        }
        let words = words?;
        let presentation = words.as_ref().map(|(generators, relators)| Presentation {
            generators: WordList(generators),
            relators: WordList(relators),
        });
        out.answer(&named.names, &Description { index, cells, presentation })
    }
}

#[derive(Serialize)]
struct Description<'a> {
    index: Option<usize>,
    cells: (usize, usize, usize),
    #[serde(flatten)]
    presentation: Option<Presentation<'a>>,
}

#[derive(Serialize)]
struct Presentation<'a> {
    generators: WordList<'a>,
    relators: WordList<'a>,
}

impl Answer for Description<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        match self.index {
            Some(index) => writeln!(out, "index = {index}")?,
            None => writeln!(out, "index = infinite")?,
        }
        let (vertices, edges, squares) = self.cells;
        writeln!(out, "vertices = {vertices}\nedges = {edges}\nsquares = {squares}")?;
        if let Some(Presentation { generators, relators }) = &self.presentation {
            let new_names = numbered_h(generators.0.len())?;
            for (generator, n) in generators.0.iter().zip(1..) {
                out.line(&format!("h{n} = "), names, generator)?;
            }
            for relator in relators.0.iter() {
                out.word(&new_names, relator)?;
                writeln!(out, " = 1")?;
            }
        }
        Ok(())
    }
}

/// The names h1, h2, …
fn numbered_h(count: usize) -> Result<Names> {
    Ok(Names::new((1..=count).map(|n| format!("h{n}")))?)
}

/// Decide whether a word is in a subgroup, and write it in the generators h1, h2, ... given
#[derive(Args)]
#[command(after_help = example!("raag member --group '<a,b | [a,b]>' 'a^2, b' 'a b a'"))]
pub struct Member {
    #[command(flatten)]
    h: SubgroupFlags,
    /// The word
    #[arg(value_name = "W")]
    word: String,
    /// Answer by exit status alone, which skips the cost of writing it
    #[arg(short, long)]
    quiet: bool,
}

impl Command for Member {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let word = named.word("the word", &self.word)?;
        let h = self.h.read(named)?;
        let member = h.contains(&word)?;
        if self.quiet {
            out.verdict(member);
            return Ok(());
        }
        let word = h.express(&word).context("the word is a member (--quiet only decides)")?;
        let names = numbered_h(if member { h.generators()?.len() } else { 0 })?;
        out.answer(&names, &Membership { member, word })
    }
}

#[derive(Serialize)]
struct Membership {
    member: bool,
    word: Option<Vec<i32>>,
}

impl Answer for Membership {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        match &self.word {
            Some(word) => out.line("member: w = ", names, word),
            None => writeln!(out, "not a member"),
        }
    }

    fn is_yes(&self) -> bool {
        self.member
    }
}

/// Find x with each x^-1 w x in a subgroup
#[derive(Args)]
#[command(after_help = example!("raag conjugate-into --generators a,b 'a^2' 'b a^2 B, b a^4 B'"))]
pub struct ConjugateInto {
    #[command(flatten)]
    h: SubgroupFlags,
    /// The list of words
    #[arg(value_name = "WS")]
    words: String,
}

impl Command for ConjugateInto {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let words = named.words("the words", &self.words)?;
        let x = self.h.read(named)?.conjugate_into(&words)?;
        out.answer(&named.names, &Conjugator::new(x.as_deref(), "each x^-1 w x is in H"))
    }
}

/// Print generators of a subgroup's normaliser, one a line
#[derive(Args)]
#[command(visible_alias = "normalizer")]
#[command(after_help = example!("raag normaliser --group '<a,b,c | [a,b]>' 'a^2'"))]
pub struct Normaliser {
    #[command(flatten)]
    h: SubgroupFlags,
}

impl Command for Normaliser {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let normaliser = self.h.read(named)?.normaliser()?;
        out.answer(&named.names, &WordList(normaliser.generators()?))
    }
}

/// Print generators of the subgroup that fixes the point 1, one a line
#[derive(Args)]
#[command(visible_alias = "stabilizer")]
#[command(after_help = example!("raag stabiliser --generators a,b '[2,3,1], [1,3,2]'"))]
pub struct Stabiliser {
    /// For each generator, its cycles, or the list of the images of the points 1, 2, ...
    permutations: String,
}

impl Command for Stabiliser {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let permutations = input::list("the permutations", &self.permutations, parse_permutations)?;
        let stabiliser = named.group.stabiliser(&permutations)?;
        out.answer(&named.names, &WordList(stabiliser.generators()?))
    }
}
