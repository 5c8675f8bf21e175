//! The commands `growth` and `growth-series`. In JSON their numbers are strings, for they are large.

use std::io::{self, Write};

use anyhow::Result;
use clap::Args;
use raag_core::text::{NamedGroup, Names};
use raag_core::{BigUint, Error};
use serde::{Serialize, Serializer};

use super::entry::{Command, example};
use crate::input::scalar;
use crate::output::{Answer, Output, Progress};

/// Count the elements and the conjugacy classes of each length
#[derive(Args)]
#[command(after_help = example!("raag growth --rank 5 --commuting 1-2,2-3,3-4,4-5,5-1 --length 10"))]
pub struct Growth {
    /// Count lengths 0 to N
    #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
    length: usize,
}

impl Command for Growth {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let progress = Progress::waiting();
        let elements = named.group.growth(self.length)?;
        let classes = named.group.partial_conjugacy_growth(self.length)?;
        drop(progress);
        let counts = Counts {
            elements: elements.iter().map(BigUint::to_string).collect(),
            classes: (0..=self.length).map(|n| classes.get(n).map(BigUint::to_string)).collect(),
        };
        out.answer(&named.names, &counts)?;

        // The formula refuses the first missing length at once, and names its limit.
        let first = classes.len();
        if first <= self.length
            && let Err(Error::GrowthLimit { limit, .. }) = named.group.conjugacy_growth(first)
        {
            out.flush()?;
            let _ = writeln!(
                io::stderr(),
                "raag: the classes are left out from length {first}: there are too many to list, \
             and for their formula {limit}"
            );
        }
        Ok(())
    }
}

/// For each length from 0.
#[derive(Serialize)]
struct Counts {
    elements: Vec<String>,
    classes: Vec<Option<String>>,
}

impl Answer for Counts {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        writeln!(out, "length\telements\tclasses")?;
        for (n, (elements, classes)) in self.elements.iter().zip(&self.classes).enumerate() {
            writeln!(out, "{n}\t{elements}\t{}", classes.as_deref().unwrap_or("?"))?;
        }
        Ok(())
    }
}

/// Print the growth series as a rational function
#[derive(Args)]
#[command(after_help = example!("raag growth-series --generators a,b,c --commuting a-b"))]
pub struct GrowthSeries {}

impl Command for GrowthSeries {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (numerator, denominator) = named.group.growth_series()?;
        out.answer(&named.names, &Series { numerator, denominator })
    }
}

#[derive(Serialize)]
struct Series {
    #[serde(serialize_with = "as_strings")]
    numerator: Vec<i128>,
    #[serde(serialize_with = "as_strings")]
    denominator: Vec<i128>,
}

fn as_strings<S: Serializer>(numbers: &[i128], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(numbers.iter().map(i128::to_string))
}

impl Answer for Series {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        writeln!(out, "({}) / ({})", polynomial(&self.numerator), polynomial(&self.denominator))
    }
}

/// A polynomial in t whose constant is 1.
fn polynomial(coefficients: &[i128]) -> String {
    let term = |(degree, &c): (usize, &i128)| {
        let factor = if c.abs() == 1 { String::new() } else { format!("{}*", c.abs()) };
        let power = if degree == 1 { String::new() } else { format!("^{degree}") };
        format!(" {} {factor}t{power}", if c < 0 { '-' } else { '+' })
    };
    let terms = coefficients.iter().enumerate().skip(1).filter(|&(_, &c)| c != 0);
    terms.map(term).fold("1".to_owned(), |text, term| text + &term)
}
