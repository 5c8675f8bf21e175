//! The command `completions`, which takes no group.

use anyhow::Result;
use clap::{ArgMatches, Args, FromArgMatches};

use super::entry::{CommandLine, Entry, example};
use crate::output::Output;

pub const ENTRY: Entry = Entry { name: "completions", add_flags: Completions::augment_args, run };

/// Print a script that lets a shell complete commands and flags
#[derive(Args)]
#[command(after_help = example!("raag completions bash > raag.bash"))]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

fn run(flags: &ArgMatches, command_line: CommandLine, out: &mut Output) -> Result<()> {
    let Completions { shell } = Completions::from_arg_matches(flags)?;
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command_line(), "raag", &mut script);
    out.bytes(&script)
}
