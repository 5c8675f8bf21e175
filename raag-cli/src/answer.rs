//! The commands with one answer.

use anyhow::{Context, Result};
use raag_core::Error;

use crate::arguments::TwoWords;
use crate::group::{NamedGroup, Reads};
use crate::output::Output;

pub fn conjugate(
    named: &NamedGroup,
    words: &TwoWords,
    quiet: bool,
    out: &mut Output,
) -> Result<()> {
    let (NamedGroup { group, names, .. }, (w1, w2)) = (named, words.read(named)?);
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
    out.conjugator(names, conjugator, "conjugate", "w1 = x^-1 w2 x")
}

pub fn simultaneous_conjugator(
    named: &NamedGroup,
    ws1: &str,
    ws2: &str,
    out: &mut Output,
) -> Result<()> {
    let x = named
        .group
        .simultaneous_conjugator(&named.words("ws1", ws1)?, &named.words("ws2", ws2)?)?;
    out.conjugator(&named.names, x, "conjugate", "ws1[i] = x^-1 ws2[i] x")
}

pub fn equal(named: &NamedGroup, words: &TwoWords, quiet: bool, out: &mut Output) -> Result<()> {
    let (w1, w2) = words.read(named)?;
    let equal = named.group.equal(&w1, &w2)?;
    out.verdict = equal;
    if quiet { Ok(()) } else { out.decision(equal, "equal") }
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
    out.words(&named.names, &generators, "\n")
}

pub fn common_centraliser(named: &NamedGroup, words: &str, out: &mut Output) -> Result<()> {
    let generators = named.group.common_centraliser(&named.words("the words", words)?)?;
    out.words(&named.names, &generators, "\n")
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

pub fn describe(named: &NamedGroup, out: &mut Output) -> Result<()> {
    let presentation = named.presentation()?;
    if !out.json {
        return writeln!(out, "{presentation}");
    }
    // A name may have a backslash, but no other character that JSON escapes.
    let escaped = presentation.replace('\\', "\\\\");
    let pairs: Vec<_> = named.group.commuting_pairs().map(|(a, b)| format!("[{a},{b}]")).collect();
    let (rank, pairs) = (named.group.rank(), pairs.join(", "));
    writeln!(out, r#"{{"presentation": "{escaped}", "rank": {rank}, "commuting": [{pairs}]}}"#)
}
