//! The commands about orbits under automorphisms, and twisted conjugacy.

use anyhow::Result;
use clap::Args;
use raag_core::text::{NamedGroup, Names};
use raag_core::{OrbitOptions, WORK_LIMIT};
use serde::Serialize;

use super::entry::{Command, example};
use super::flags::{MapFlags, Reads, TwoWords};
use super::maps::Map;
use crate::input::scalar;
use crate::output::{Answer, Conjugator, Output, WordList};

#[derive(Args)]
struct OrbitFlags {
    /// Ask about the untwisted automorphisms alone, as a group with a twist requires
    #[arg(long)]
    untwisted: bool,
    /// The most steps to spend on shortening the words, and on a search among the shortest
    #[arg(long, value_name = "STEPS", default_value_t = WORK_LIMIT, value_parser = scalar::<u64>)]
    limit: u64,
}

impl OrbitFlags {
    fn options(&self) -> OrbitOptions {
        let mut options = OrbitOptions::default();
        (options.untwisted, options.limit) = (self.untwisted, self.limit);
        options
    }
}

/// Make some classes as short as an automorphism can, and find that automorphism
#[derive(Args)]
#[command(visible_alias = "minimize")]
#[command(after_help = example!(
    "raag minimise --generators a,b 'a b^2 a b^2'",
    "raag minimise --group '<a,b,c | [a,b]>' --untwisted 'c a b, c a'"
))]
pub struct Minimise {
    /// The list of words
    ws: String,
    #[command(flatten)]
    flags: OrbitFlags,
}

impl Command for Minimise {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let words = named.words("the words", &self.ws)?;
        let (words, f) = named.group.minimise(&words, &self.flags.options())?;
        let shortest = Shortest { words: WordList(&words), map: Map::new(&f, &named.names) };
        out.answer(&named.names, &shortest)
    }
}

#[derive(Serialize)]
struct Shortest<'a> {
    words: WordList<'a>,
    map: Map<'a>,
}

impl Answer for Shortest<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        for (word, number) in self.words.0.iter().zip(1_usize..) {
            out.line(&format!("u{number} = "), names, word)?;
        }
        out.text("f = ")?;
        self.map.write_text(names, out)
    }
}

/// Find an automorphism that takes each word of a list to a conjugate of its partner in another
#[derive(Args)]
#[command(after_help = example!("raag automorphism-between --generators a,b 'a^2 b^2' 'a b a b^-1'"))]
pub struct AutomorphismBetween {
    /// The first list of words
    ws1: String,
    /// The second list of words
    ws2: String,
    #[command(flatten)]
    flags: OrbitFlags,
}

impl Command for AutomorphismBetween {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (ws1, ws2) = (named.words("ws1", &self.ws1)?, named.words("ws2", &self.ws2)?);
        let f = named.group.automorphism_between(&ws1, &ws2, &self.flags.options())?;
        let map = f.as_ref().map(|f| Map::new(f, &named.names));
        out.answer(&named.names, &Automorphic { automorphic: map.is_some(), map })
    }
}

#[derive(Serialize)]
struct Automorphic<'a> {
    automorphic: bool,
    map: Option<Map<'a>>,
}

impl Answer for Automorphic<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        let Some(map) = &self.map else { return writeln!(out, "not automorphic") };
        out.text("automorphic: f(ws1[i]) is conjugate to ws2[i]\nf = ")?;
        map.write_text(names, out)
    }

    fn is_yes(&self) -> bool {
        self.automorphic
    }
}

/// Decide whether a word is the image of a generator under an automorphism
#[derive(Args)]
#[command(after_help = example!("raag primitive --generators a,b 'a b a b^2'"))]
pub struct Primitive {
    /// The word
    #[arg(value_name = "W")]
    word: String,
    #[command(flatten)]
    flags: OrbitFlags,
}

impl Command for Primitive {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let word = named.word("the word", &self.word)?;
        let primitive = named.group.is_primitive(&word, &self.flags.options())?;
        out.answer(&named.names, &Primitivity { primitive })
    }
}

#[derive(Serialize)]
struct Primitivity {
    primitive: bool,
}

impl Answer for Primitivity {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        out.text(if self.primitive { "primitive\n" } else { "not primitive\n" })
    }

    fn is_yes(&self) -> bool {
        self.primitive
    }
}

/// Find x with w1 = f(x)^-1 w2 x, where f takes generators to letters, up to one conjugation
#[derive(Args)]
#[command(after_help = example!("raag twisted-conjugator --generators a,b 'a -> b, b -> a' 'b^-1 a^2' a"))]
pub struct TwistedConjugator {
    #[command(flatten)]
    map: MapFlags,
    #[command(flatten)]
    words: TwoWords,
}

impl Command for TwistedConjugator {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let ((f, _), (w1, w2)) = (self.map.read(named)?, self.words.read(named)?);
        let x = f.twisted_conjugator(&w1, &w2)?;
        out.answer(&named.names, &Conjugator::new(x.as_deref(), "w1 = f(x)^-1 w2 x"))
    }
}
