//! The commands with one answer.

use anyhow::{Context, Result};
use raag_core::Error;

use crate::arguments::TwoWords;
use crate::group::NamedGroup;
use crate::output::Output;

pub fn conjugate(
    named: &NamedGroup,
    words: &TwoWords,
    quiet: bool,
    out: &mut Output,
) -> Result<()> {
    let (NamedGroup { group, names }, (w1, w2)) = (named, words.read(named)?);
    if quiet {
        out.verdict = group.is_conjugate(&w1, &w2)?;
        return Ok(());
    }
    let conjugator = match group.conjugator(&w1, &w2) {
        too_long @ Err(Error::AnswerLimit { .. }) => {
            too_long.context("the words are conjugate, but x is too long (--quiet only decides)")?
        }
        other => other?,
    };
    out.verdict = conjugator.is_some();
    match conjugator {
        Some(x) if out.json => {
            write!(out, r#"{{"conjugate": true, "conjugator": "#)?;
            out.word(names, &x, "}\n")
        }
        Some(x) => {
            write!(out, "conjugate: w1 = x^-1 w2 x\nx = ")?;
            out.word(names, &x, "\n")
        }
        None if out.json => writeln!(out, r#"{{"conjugate": false, "conjugator": null}}"#),
        None => writeln!(out, "not conjugate"),
    }
}

pub fn equal(named: &NamedGroup, words: &TwoWords, quiet: bool, out: &mut Output) -> Result<()> {
    let (w1, w2) = words.read(named)?;
    let equal = named.group.equal(&w1, &w2)?;
    out.verdict = equal;
    match equal {
        _ if quiet => Ok(()),
        _ if out.json => writeln!(out, r#"{{"equal": {equal}}}"#),
        true => writeln!(out, "equal"),
        false => writeln!(out, "not equal"),
    }
}

pub fn root(named: &NamedGroup, word: &str, out: &mut Output) -> Result<()> {
    let (root, exponent) = named.group.root(&named.word("the word", word)?)?;
    if out.json {
        write!(out, r#"{{"root": "#)?;
        out.word(&named.names, &root, &format!(", \"exponent\": {exponent}}}\n"))
    } else {
        write!(out, "root = ")?;
        out.word(&named.names, &root, &format!("\nexponent = {exponent}\n"))
    }
}

pub fn centraliser(named: &NamedGroup, word: &str, out: &mut Output) -> Result<()> {
    let generators = named.group.centraliser(&named.word("the word", word)?)?;
    if !out.json {
        return generators.iter().try_for_each(|word| out.word(&named.names, word, "\n"));
    }
    write!(out, "[")?;
    for (word, count) in generators.iter().zip(1..) {
        out.word(&named.names, word, if count < generators.len() { ", " } else { "" })?;
    }
    writeln!(out, "]")
}

pub fn cyclically_reduce(named: &NamedGroup, word: &str, out: &mut Output) -> Result<()> {
    let (core, c) = named.group.cyclically_reduce(&named.word("the word", word)?)?;
    let [before, between, after] = if out.json {
        [r#"{"core": "#, r#", "conjugator": "#, "}\n"]
    } else {
        ["w = c u c^-1\nu = ", "\nc = ", "\n"]
    };
    write!(out, "{before}")?;
    out.word(&named.names, &core, between)?;
    out.word(&named.names, &c, after)
}
