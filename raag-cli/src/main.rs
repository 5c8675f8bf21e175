//! The `raag` command: parses the command line, runs one command, and gives the exit status.

mod commands;
mod input;
mod output;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Arg, ArgAction, ArgMatches};

use output::Output;

const OVERVIEW: &str = "\
Example:
  raag conjugate --group '<a,b,c | [a,b], bc=cb>' 'a b c' 'c a b'

A word is a list of integers such as [1,1,-2], or is written in the generators' names, such as \
a^2*b^-1 or aaB. Any value can be @FILE. 'raag help COMMAND' has an example of each command.

Exit status: 0 yes or done, 1 no, 2 error.";

fn main() -> ExitCode {
    let arguments = read_arguments();
    let (name, flags) = arguments.subcommand().expect("clap requires a command");
    let command = commands::all().find(|entry| entry.name == name).expect("clap knows no other");
    let mut out = Output::new(arguments.get_flag("json"));
    let result = (command.run)(flags, command_line, &mut out);
    // The answers before a fault still count, and come before its message.
    let flushed = out.flush();
    match result.and(flushed) {
        Err(error) if !output::is_closed_pipe(&error) => {
            let _ = writeln!(io::stderr(), "raag: {error:#}");
            ExitCode::from(2)
        }
        _ if out.all_yes() => ExitCode::SUCCESS,
        _ => ExitCode::from(1),
    }
}

/// All the commands and their flags.
fn command_line() -> clap::Command {
    let json = Arg::new("json").long("json").global(true).action(ArgAction::SetTrue).help(
        "Answer in JSON, with words as lists of integers (explain and draw have one form only)",
    );
    clap::Command::new("raag")
        .about("Conjugacy in right-angled Artin groups, in linear time")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(OVERVIEW)
        .max_term_width(100)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(commands::all().map(|entry| (entry.add_flags)(clap::Command::new(entry.name))))
        .arg(json)
}

/// Reads the command line, or exits with the help or a usage error.
fn read_arguments() -> ArgMatches {
    let mut raag = command_line();
    let arguments: Vec<OsString> = input::protect_minus(&raag, std::env::args_os());
    // After a command's name the overview cannot be asked for, so it is not laid out.
    if arguments.get(1).and_then(|first| raag.find_subcommand(first)).is_none() {
        let headings = commands::LIST.iter().map(|&(heading, entries)| (heading, entries.len()));
        raag = output::with_headings(raag, headings);
    }
    raag.get_matches_from(arguments)
}
