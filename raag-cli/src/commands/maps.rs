//! The commands about homomorphisms.

use anyhow::Result;
use clap::Args;
use raag_core::Homomorphism;
use raag_core::text::{NamedGroup, Names};
use serde::Serialize;

use super::entry::{Command, Shape, example};
use super::flags::{MapFlags, Reads};
use crate::output::{Answer, Equality, Output, WordList, with_names};

/// Check a homomorphism, and print the images of words, or else of the generators
#[derive(Args)]
#[command(visible_alias = "map")]
#[command(after_help = example!(
    "raag image --generators a,b 'a -> a*b, b -> a' --power 3 'a b'",
    "raag image --generators a,b --target '<t | >' 'a -> t, b -> t^2' 'a b'"
))]
pub struct Image {
    #[command(flatten)]
    map: MapFlags,
    /// The words
    #[arg(value_name = "W")]
    words: Vec<String>,
}

impl Command for Image {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (f, target) = self.map.read(named)?;
        let target = &target.as_ref().unwrap_or(named).names;
        if self.words.is_empty() {
            return out.answer(target, &Map::new(&f, &named.names));
        }
        for (word, number) in self.words.iter().zip(1..) {
            let image = f.image(&named.word(&format!("word {number}"), word)?)?;
            out.answer(target, image.as_slice())?;
        }
        Ok(())
    }

    fn shape(&self) -> Shape {
        if self.words.len() > 1 { Shape::ManyAnswers } else { Shape::OneAnswer }
    }
}

/// The images of the generators. As text they read back as the map.
#[derive(Serialize)]
#[serde(transparent)]
pub struct Map<'a> {
    images: WordList<'a>,
    #[serde(skip)]
    source: &'a Names,
    #[serde(skip)]
    omits_fixed: bool,
}

impl<'a> Map<'a> {
    pub fn new(f: &'a Homomorphism, source: &'a Names) -> Self {
        Self { images: WordList(f.images()), source, omits_fixed: false }
    }

    /// Writes `a -> a*b, b -> a`, and does not end the line.
    fn write_arrows(&self, target: &Names, out: &mut Output) -> Result<()> {
        let mut separator = "";
        for (image, generator) in self.images.0.iter().zip(1..) {
            if self.omits_fixed && image == [generator] {
                continue;
            }
            out.text(separator)?;
            out.word(self.source, &[generator])?;
            out.text(" -> ")?;
            out.word(target, image)?;
            separator = ", ";
        }
        Ok(())
    }
}

impl Answer for Map<'_> {
    fn write_text(&self, target: &Names, out: &mut Output) -> Result<()> {
        self.write_arrows(target, out)?;
        writeln!(out)
    }
}

/// Decide whether a map is bijective, and print its inverse
#[derive(Args)]
#[command(after_help = example!("raag inverse --generators a,b 'a -> a*b, b -> a'"))]
pub struct Inverse {
    #[command(flatten)]
    map: MapFlags,
}

impl Command for Inverse {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (f, target) = self.map.read(named)?;
        let target = &target.as_ref().unwrap_or(named).names;
        // A refusal names a generator of the source if one has finite order, and else of the target.
        let at_fault = if named.group.orders().any(|n| n > 0) { &named.names } else { target };
        let inverse =
            f.inverse_with_limit(self.map.limit).map_err(|error| with_names(error, at_fault))?;
        out.answer(&named.names, &Inverted(inverse.as_ref().map(|g| Map::new(g, target))))
    }
}

#[derive(Serialize)]
struct Inverted<'a>(Option<Map<'a>>);

impl Answer for Inverted<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        match &self.0 {
            Some(inverse) => inverse.write_text(names, out),
            None => writeln!(out, "not bijective"),
        }
    }

    fn is_yes(&self) -> bool {
        self.0.is_some()
    }
}

/// Decide whether a map is inner, and find x with f(g) = x^-1 g x
#[derive(Args)]
#[command(after_help = example!("raag inner --generators a,b 'a -> a^b'"))]
pub struct Inner {
    #[command(flatten)]
    map: MapFlags,
}

impl Command for Inner {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (f, _) = self.map.read(named)?;
        let conjugator = f.inner_conjugator()?;
        out.answer(&named.names, &InnerConjugator { inner: conjugator.is_some(), conjugator })
    }
}

#[derive(Serialize)]
struct InnerConjugator {
    inner: bool,
    conjugator: Option<Vec<i32>>,
}

impl Answer for InnerConjugator {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        let Some(x) = &self.conjugator else { return writeln!(out, "not inner") };
        writeln!(out, "inner: f(g) = x^-1 g x")?;
        out.line("x = ", names, x)
    }

    fn is_yes(&self) -> bool {
        self.inner
    }
}

/// Decide whether two maps are the same
#[derive(Args)]
#[command(after_help = example!("raag equal-maps --generators a,b 'a -> a*b' --power 2 'a -> a*b^2'"))]
pub struct EqualMaps {
    #[command(flatten)]
    map: MapFlags,
    /// The other map, which --then and --power leave as it is
    other: String,
}

impl Command for EqualMaps {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (f, target) = self.map.read(named)?;
        let other = MapFlags::read_plain("the other map", &self.other, named, target.as_ref())?;
        out.answer(&named.names, &Equality { equal: f == other })
    }
}

/// Print generators of the automorphism group, each with its kind and its inverse
#[derive(Args)]
#[command(after_help = example!("raag automorphisms --group '<a,b,c | [a,b]>'"))]
pub struct Automorphisms {
    /// The most steps to spend on the search for the graph's symmetries
    #[arg(long, value_name = "STEPS", default_value_t = raag_core::WORK_LIMIT, value_parser = crate::input::scalar::<u64>)]
    limit: u64,
}

impl Command for Automorphisms {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        for f in named.group.automorphism_generators_with_limit(self.limit)? {
            let kind = f.kind().map(|kind| kind.to_string()).unwrap_or_default();
            let inverse = f.power(-1)?;
            let [images, inverse] =
                [&f, &inverse].map(|f| Map { omits_fixed: true, ..Map::new(f, &named.names) });
            out.answer(&named.names, &Automorphism { kind, images, inverse })?;
        }
        Ok(())
    }

    fn shape(&self) -> Shape {
        Shape::ManyAnswers
    }
}

#[derive(Serialize)]
struct Automorphism<'a> {
    kind: String,
    images: Map<'a>,
    inverse: Map<'a>,
}

impl Answer for Automorphism<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        write!(out, "{}\t", self.kind)?;
        self.images.write_arrows(names, out)?;
        out.text("\t")?;
        self.inverse.write_text(names, out)
    }
}
