//! The `raag` command.

mod answer;
mod arguments;
mod draw;
mod explain;
mod group;
mod growth;
mod input;
mod lesson;
mod maps;
mod output;
mod progress;
mod stream;
mod subgroups;
mod table;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::{Result, bail};
use clap::CommandFactory;

use arguments::{Arguments, Command};
use group::NamedGroup;
use output::Output;

fn main() -> ExitCode {
    let arguments = Arguments::read();
    let mut out = Output::new(arguments.json);
    let result = run(arguments.command, &mut out);
    // The answers before a fault still count, and come before its message.
    let flushed = out.flush();
    match result.and(flushed) {
        Err(error) if !output::is_closed_pipe(&error) => {
            let _ = writeln!(io::stderr(), "raag: {error:#}");
            ExitCode::from(2)
        }
        _ => ExitCode::from(u8::from(!out.verdict)),
    }
}

fn run(command: Command, out: &mut Output) -> Result<()> {
    if let Command::Completions { shell } = command {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Arguments::command(), "raag", &mut script);
        return out.bytes(&script);
    }
    let Some((groups, has_many_lines)) = command.group() else { return Ok(()) };
    let mut all_yes = true;
    groups.for_each(|named, title| {
        match title {
            Some(_) if matches!(command, Command::Draw(_)) => {
                bail!("draw takes one graph, but there are several")
            }
            Some(title) if !out.json => writeln!(out, "# {title}")?,
            // graph6 has a backslash, but no other character that JSON escapes.
            Some(title) if has_many_lines => writeln!(out, r#"{{"graph": {title:?}}}"#)?,
            _ => {}
        }
        let answered = answer(&command, named, out);
        all_yes &= out.verdict;
        out.verdict = all_yes;
        answered
    })
}

fn answer(command: &Command, named: &NamedGroup, out: &mut Output) -> Result<()> {
    match command {
        Command::Conjugate { words, quiet, within } if within.is_given() => {
            within.conjugate(named, words, *quiet, out)
        }
        Command::Conjugate { words, quiet, .. } => answer::conjugate(named, words, *quiet, out),
        Command::Equal { words, quiet } => answer::equal(named, words, *quiet, out),
        Command::NormalForm { words, file, layout, .. } => {
            stream::normal_forms(named, words, file.as_deref(), layout, out)
        }
        Command::Classify { file, layout, threads, .. } => {
            stream::classify(named, file.as_deref(), layout, *threads, out)
        }
        Command::CyclicallyReduce { word, .. } => answer::cyclically_reduce(named, word, out),
        Command::Root { word, .. } => answer::root(named, word, out),
        Command::Centraliser { word, within, .. } if within.is_given() => {
            within.centraliser(named, word, out)
        }
        Command::Centraliser { word, .. } => answer::centraliser(named, word, out),
        Command::SimultaneousConjugator { ws1, ws2, .. } => {
            answer::simultaneous_conjugator(named, ws1, ws2, out)
        }
        Command::CommonCentraliser { words, .. } => answer::common_centraliser(named, words, out),
        Command::Map(command) => command.answer(named, out),
        Command::Subgroup(command) => command.answer(named, out),
        Command::Classes { length, .. } => stream::classes(named, *length, out),
        Command::Elements { length, .. } => stream::elements(named, *length, out),
        Command::RandomElement { length, seed, count, .. } => {
            stream::random_elements(named, *length, *seed, *count, out)
        }
        Command::GrowthSeries { .. } => growth::series(named, out),
        Command::Growth { length, .. } => growth::growth(named, *length, out),
        Command::Describe { .. } => answer::describe(named, out),
        Command::Explain { words } => explain::explain(named, words, out),
        Command::Draw(picture) => draw::draw(named, picture, out),
        Command::Completions { .. } => Ok(()),
    }
}
