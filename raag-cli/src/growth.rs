//! The commands `growth` and `growth-series`.

use std::io::{self, Write};

use anyhow::Result;
use raag_core::{BigUint, Error, Group};

use crate::group::NamedGroup;
use crate::output::Output;
use crate::progress::Progress;

/// Past the formula's limits, classes are counted by listing them while their lengths have at most
/// this many elements in all.
const MOST_LISTED: u32 = 10_000_000;

pub fn growth(named: &NamedGroup, length: usize, out: &mut Output) -> Result<()> {
    let progress = Progress::waiting();
    let elements = named.group.growth(length)?;
    let (classes, limit) = count_classes(&named.group, &elements)?;
    drop(progress);
    if out.json {
        let [elements, classes] = [&elements, &classes].map(|counts| {
            let cell = |n| counts.get(n).map_or("null".to_owned(), |count| format!("\"{count}\""));
            (0..=length).map(cell).collect::<Vec<_>>().join(", ")
        });
        writeln!(out, r#"{{"elements": [{elements}], "classes": [{classes}]}}"#)?;
    } else {
        writeln!(out, "length\telements\tclasses")?;
        for (n, elements) in elements.iter().enumerate() {
            let classes = classes.get(n).map_or("?".to_owned(), BigUint::to_string);
            writeln!(out, "{n}\t{elements}\t{classes}")?;
        }
    }
    if let Some(limit) = limit.filter(|_| classes.len() <= length) {
        out.flush()?;
        let first = classes.len();
        let _ = writeln!(
            io::stderr(),
            "raag: the classes are left out from length {first}: there are too many to list, \
             and for their formula {limit}"
        );
    }
    Ok(())
}

/// The numbers of classes for as many lengths as can be had, and the formula's limit if it was met.
fn count_classes(group: &Group, elements: &[BigUint]) -> Result<(Vec<BigUint>, Option<String>)> {
    let (mut classes, mut met) = (Vec::new(), None);
    // A refusal costs nothing.
    for length in (0..elements.len()).rev() {
        match group.conjugacy_growth(length) {
            Err(Error::GrowthLimit { limit, .. }) => met = Some(limit),
            counts => {
                classes = counts?;
                break;
            }
        }
    }
    let mut budget = BigUint::from(MOST_LISTED);
    while let Some(count) = elements.get(classes.len()).filter(|&count| *count <= budget) {
        budget -= count;
        let listed = group.classes(classes.len())?.try_fold(0u32, |n, class| class.map(|_| n + 1));
        classes.push(listed?.into());
    }
    Ok((classes, met))
}

pub fn series(named: &NamedGroup, out: &mut Output) -> Result<()> {
    let (numerator, denominator) = named.group.growth_series()?;
    if out.json {
        let [above, below] =
            [numerator, denominator].map(|p| p.iter().map(i128::to_string).collect::<Vec<_>>());
        return writeln!(out, r#"{{"numerator": {above:?}, "denominator": {below:?}}}"#);
    }
    writeln!(out, "({}) / ({})", polynomial(&numerator), polynomial(&denominator))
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
