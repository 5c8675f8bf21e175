//! What a command is, and what all share: the group's flags, and a run for each graph of a census.

use anyhow::{Result, bail};
use clap::{ArgMatches, Args, FromArgMatches};
use raag_core::text::{NamedGroup, Names};
use serde::Serialize;

use super::flags::GroupFlags;
use crate::output::{Answer, Output, with_names};

/// A question about a group. Its fields are its own flags, and its doc comment is its help.
pub trait Command: Args {
    /// Works in one group, and gives each [`Answer`] to [`Output::answer`].
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()>;

    fn shape(&self) -> Shape {
        Shape::OneAnswer
    }
}

/// What a command writes for one group, which decides how the groups of a census are told apart.
pub enum Shape {
    /// In JSON that is one line for each group, which needs no title.
    OneAnswer,
    ManyAnswers,
    /// A file holds one picture, so a census is refused.
    Picture,
}

/// The end of a command's help. A test runs each line.
macro_rules! example {
    ($($line:literal),+) => { concat!("Example:", $("\n  ", $line),+) };
}
pub(super) use example;

/// A line of the list of commands.
pub struct Entry {
    pub name: &'static str,
    pub add_flags: fn(clap::Command) -> clap::Command,
    pub run: fn(&ArgMatches, CommandLine, &mut Output) -> Result<()>,
}

/// Makes the description of all the commands, which `completions` and `manual` print.
pub type CommandLine = fn() -> clap::Command;

pub const fn command<C: Command>(name: &'static str) -> Entry {
    Entry {
        name,
        add_flags: |command| GroupFlags::augment_args(C::augment_args(command)),
        run: |flags, _, out| {
            run_in_each_group(
                &C::from_arg_matches(flags)?,
                &GroupFlags::from_arg_matches(flags)?,
                out,
            )
        },
    }
}

fn run_in_each_group(command: &impl Command, groups: &GroupFlags, out: &mut Output) -> Result<()> {
    groups.for_each(&mut |named, title| {
        if let Some(graph) = title {
            match command.shape() {
                Shape::Picture => bail!("draw takes one graph, but there are several"),
                Shape::OneAnswer if out.json => {}
                _ => out.answer(&named.names, &Title { graph })?,
            }
        }
        command.run(named, out).map_err(|error| with_names(error, &named.names))
    })
}

#[derive(Serialize)]
struct Title<'a> {
    graph: &'a str,
}

impl Answer for Title<'_> {
    fn write_text(&self, _: &Names, out: &mut Output) -> Result<()> {
        writeln!(out, "# {}", self.graph)
    }
}
