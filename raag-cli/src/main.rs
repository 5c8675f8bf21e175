//! The `raag` command.

mod answer;
mod arguments;
mod draw;
mod explain;
mod group;
mod growth;
mod input;
mod output;
mod progress;
mod stream;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::CommandFactory;

use arguments::{Arguments, Command};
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
    match command {
        Command::Conjugate { words, quiet } => answer::conjugate(&words, quiet, out),
        Command::Equal { words, quiet } => answer::equal(&words, quiet, out),
        Command::NormalForm { group, words, file } => {
            stream::normal_forms(&group.read()?, &words, file.as_deref(), out)
        }
        Command::Classify { group, file, threads } => {
            stream::classify(&group.read()?, file.as_deref(), threads, out)
        }
        Command::Root { group, word } => answer::root(&group.read()?, &word, out),
        Command::Centraliser { group, word } => answer::centraliser(&group.read()?, &word, out),
        Command::Classes { group, length } => stream::classes(&group.read()?, length, out),
        Command::CyclicallyReduce { group, word } => {
            answer::cyclically_reduce(&group.read()?, &word, out)
        }
        Command::Elements { group, length } => stream::elements(&group.read()?, length, out),
        Command::RandomElement { group, length, seed, count } => {
            stream::random_elements(&group.read()?, length, seed, count, out)
        }
        Command::GrowthSeries { group } => growth::series(&group.read()?, out),
        Command::Growth { group, length } => growth::growth(&group.read()?, length, out),
        Command::Explain { words } => explain::explain(&words, out),
        Command::Draw(picture) => draw::draw(&picture, out),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "raag", &mut script);
            out.bytes(&script)
        }
    }
}
