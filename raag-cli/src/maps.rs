//! The commands about homomorphisms.

use anyhow::{Context, Result, anyhow};
use clap::{Args, Subcommand};
use raag_core::text::Names;
use raag_core::{Error, Homomorphism, WORK_LIMIT};

use crate::arguments::example;
use crate::group::{GroupArguments, NamedGroup, Reads, presented};
use crate::input::{self, scalar};
use crate::output::Output;

#[derive(Subcommand)]
pub enum MapCommand {
    /// Check a homomorphism, and print the images of words, or else of the generators
    #[command(visible_alias = "map")]
    #[command(after_help = example!(
        "raag image --generators a,b 'a -> a*b, b -> a' --power 3 'a b'",
        "raag image --generators a,b --target '<t | >' 'a -> t, b -> t^2' 'a b'"
    ))]
    Image {
        #[command(flatten)]
        map: Map,
        /// The words
        #[arg(value_name = "W")]
        words: Vec<String>,
    },

    /// Decide whether a map is bijective, and print its inverse
    #[command(after_help = example!("raag inverse --generators a,b 'a -> a*b, b -> a'"))]
    Inverse {
        #[command(flatten)]
        map: Map,
    },

    /// Decide whether a map is inner, and find x with f(g) = x^-1 g x
    #[command(after_help = example!("raag inner --generators a,b 'a -> a^b'"))]
    Inner {
        #[command(flatten)]
        map: Map,
    },

    /// Decide whether two maps are the same
    #[command(after_help = example!("raag equal-maps --generators a,b 'a -> a*b' --power 2 'a -> a*b^2'"))]
    EqualMaps {
        #[command(flatten)]
        map: Map,
        /// The other map, which --then and --power leave as it is
        other: String,
    },

    /// Print generators of the automorphism group, each with its kind and its inverse
    #[command(after_help = example!("raag automorphisms --group '<a,b,c | [a,b]>'"))]
    Automorphisms {
        #[command(flatten)]
        group: GroupArguments,
    },
}

#[derive(Args)]
pub struct Map {
    /// The map: 'a -> a*b, c -> c^d', with other generators fixed, or a list of all the images
    map: String,
    /// Follow it by another map; may be repeated
    #[arg(long, value_name = "MAP")]
    then: Vec<String>,
    /// Take a power of the whole, which may be negative
    #[arg(long, value_name = "N", value_parser = scalar::<i64>)]
    power: Option<i64>,
    /// The group of the images [default: the same]
    #[arg(long, value_name = "PRESENTATION")]
    target: Option<String>,
    /// The most steps to spend on finding an inverse
    #[arg(long, value_name = "STEPS", default_value_t = WORK_LIMIT, value_parser = scalar::<u64>)]
    limit: u64,
    #[command(flatten)]
    group: GroupArguments,
}

fn read(
    label: &str,
    argument: &str,
    source: &NamedGroup,
    target: Option<&NamedGroup>,
) -> Result<Homomorphism> {
    let images = input::list(label, argument, |text| {
        source.names.parse_map(text, target.map(|named| &named.names))
    })?;
    source.group.homomorphism(&images, &target.unwrap_or(source).group).map_err(|error| match error
    {
        Error::Relation { pair: (a, b), .. } => {
            anyhow!(
                "{label}: {} and {} commute, but their images do not",
                crate::lesson::name(&source.names, a),
                crate::lesson::name(&source.names, b)
            )
        }
        other => anyhow!("{label}: {other}"),
    })
}

impl Map {
    /// The map with all that the flags do to it, and its target if that is given.
    fn read(&self, source: &NamedGroup) -> Result<(Homomorphism, Option<NamedGroup>)> {
        let target = self.target.as_ref().map(|text| presented("--target", text)).transpose()?;
        let mut map = read("the map", &self.map, source, target.as_ref())?;
        for next in &self.then {
            map = map.then(&read("--then", next, target.as_ref().unwrap_or(source), None)?)?;
        }
        if let Some(exponent) = self.power {
            anyhow::ensure!(target.is_none(), "--power needs a map from the group to itself");
            if exponent < 0 {
                map = map.inverse_with_limit(self.limit)?.ok_or(Error::NotBijective)?;
            }
            map = map.power(exponent.checked_abs().context("--power is out of range")?)?;
        }
        Ok((map, target))
    }
}

impl MapCommand {
    /// As [`Command::group`](crate::arguments::Command::group).
    pub fn group(&self) -> (&GroupArguments, bool) {
        match self {
            Self::Image { map, words } => (&map.group, words.len() > 1),
            Self::Inverse { map } | Self::Inner { map } | Self::EqualMaps { map, .. } => {
                (&map.group, false)
            }
            Self::Automorphisms { group } => (group, true),
        }
    }

    pub fn answer(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (f, target) = match self {
            Self::Image { map, .. }
            | Self::Inverse { map }
            | Self::Inner { map }
            | Self::EqualMaps { map, .. } => map.read(named)?,
            Self::Automorphisms { .. } => return automorphisms(named, out),
        };
        let (names, target_names) = (&named.names, &target.as_ref().unwrap_or(named).names);
        match self {
            Self::Image { words, .. } if !words.is_empty() => {
                (1..).zip(words).try_for_each(|(n, word)| {
                    out.word(
                        target_names,
                        &f.image(&named.word(&format!("word {n}"), word)?)?,
                        "\n",
                    )
                })
            }
            Self::Inverse { map } => {
                let Some(inverse) = f.inverse_with_limit(map.limit)? else {
                    out.verdict = false;
                    return writeln!(out, "{}", if out.json { "null" } else { "not bijective" });
                };
                write(&inverse, [target_names, names], false, "\n", out)
            }
            Self::Inner { .. } => {
                out.conjugator(names, f.inner_conjugator()?, "inner", "f(g) = x^-1 g x")
            }
            Self::EqualMaps { other, .. } => {
                out.decision(f == read("the other map", other, named, target.as_ref())?, "equal")
            }
            _ => write(&f, [names, target_names], false, "\n", out),
        }
    }
}

fn automorphisms(named: &NamedGroup, out: &mut Output) -> Result<()> {
    let names = [&named.names; 2];
    for f in named.group.automorphism_generators()? {
        let kind = f.kind().map(|kind| kind.to_string()).unwrap_or_default();
        let (start, between, end) = match out.json {
            true => (format!(r#"{{"kind": "{kind}", "images": "#), r#", "inverse": "#, "}\n"),
            false => (format!("{kind}\t"), "\t", "\n"),
        };
        write!(out, "{start}")?;
        write(&f, names, true, between, out)?;
        write(&f.power(-1)?, names, true, end, out)?;
    }
    Ok(())
}

/// Writes a map as it is read, and then `after`.
fn write(
    f: &Homomorphism,
    [source, target]: [&Names; 2],
    omits_fixed: bool,
    after: &str,
    out: &mut Output,
) -> Result<()> {
    if out.json {
        return out.words(target, f.images(), after);
    }
    let mut separator = "";
    for (image, g) in f.images().iter().zip(1..).filter(|&(image, g)| !omits_fixed || image != [g])
    {
        write!(out, "{separator}")?;
        out.word(source, &[g], " -> ")?;
        out.word(target, image, "")?;
        separator = ", ";
    }
    write!(out, "{after}")
}
