//! The command `manual`, which prints the page for `man`. It has each command's help on one page.

use anyhow::Result;
use clap::{ArgMatches, Args};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, italic, roman};

use super::LIST;
use super::entry::{CommandLine, Entry, example};
use super::flags::GroupFlags;
use crate::output::Output;

pub const ENTRY: Entry = Entry { name: "manual", add_flags: Manual::augment_args, run };

/// Print the manual page, in the format that man reads
#[derive(Args)]
#[command(after_help = example!("raag manual > raag.1"))]
pub struct Manual {}

fn run(_: &ArgMatches, command_line: CommandLine, out: &mut Output) -> Result<()> {
    let raag = command_line();
    let group = GroupFlags::augment_args(clap::Command::new("raag"));
    let mut page = Roff::new();
    page.control("TH", ["RAAG", "1", "\"\"", raag.render_version().trim()]);
    page.control("SH", ["NAME"]).text([roman(format!("raag - {}", about(&raag)))]);
    page.control("SH", ["SYNOPSIS"]);
    page.text([bold("raag "), italic("COMMAND GROUP"), roman(" [OPTIONS] [ARGUMENTS]")]);
    page.control("SH", ["DESCRIPTION"]).text([roman(format!("{}.", about(&raag)))]);
    after_help(&mut page, &raag);
    page.control("SH", ["OPTIONS"]);
    out.text(&(page.render() + &flags(raag.clone())?))?;

    let mut page = Roff::new();
    page.control("SH", ["THE GROUP"]).text([italic("GROUP"), roman(" stands for these flags.")]);
    out.text(&(page.to_roff() + &flags(group.clone().disable_help_flag(true))?))?;

    for (heading, entries) in LIST {
        out.text(&Roff::new().control("SH", [heading.to_uppercase().as_str()]).to_roff())?;
        for command in entries.iter().filter_map(|entry| raag.find_subcommand(entry.name)) {
            out.text(&subsection(command, &raag, &group)?)?;
        }
    }
    Ok(())
}

/// One command, without the flags of `raag` itself and of the `group`.
/// Its own may name those, so they stay, hidden.
fn subsection(
    command: &clap::Command,
    raag: &clap::Command,
    group: &clap::Command,
) -> Result<String> {
    let of_group =
        |flag: &clap::Arg| group.get_arguments().any(|own| own.get_id() == flag.get_id());
    let global = raag.get_arguments().map(|flag| flag.clone().hide(true));
    let mut own = command.clone().args(global).disable_help_flag(true);
    let mut name = format!("raag {}", command.get_name());
    if command.get_arguments().any(of_group) {
        name += " GROUP";
        own = own.mut_args(|flag| if of_group(&flag) { flag.hide(true) } else { flag });
        // The usage would still list flags of which one is required.
        for set in group.get_groups() {
            own = own.mut_group(set.get_id(), |set| set.required(false));
        }
    }
    own.set_bin_name(name);
    let usage = own.render_usage().to_string();

    let (mut before, mut after) = (Roff::new(), Roff::new());
    before.control("SS", [usage.trim_start_matches("Usage: ")]).text([roman(about(command))]);
    after_help(&mut after, command);
    Ok(before.to_roff() + &flags(own)? + &after.to_roff())
}

fn about(command: &clap::Command) -> String {
    command.get_long_about().or(command.get_about()).map(ToString::to_string).unwrap_or_default()
}

/// The paragraphs at the end of the help. An indented line is an example, which must not be wrapped.
fn after_help(page: &mut Roff, command: &clap::Command) {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    for paragraph in text.split("\n\n") {
        page.control("PP", []);
        for line in paragraph.lines() {
            if line.starts_with(' ') {
                page.control("nf", []).text([roman(line)]).control("fi", []);
            } else {
                page.text([roman(line)]);
            }
        }
    }
}

/// The list of a command's flags, without the headings that `clap_mangen` gives it.
fn flags(command: clap::Command) -> Result<String> {
    let mut section = Vec::new();
    Man::new(command).render_options_section(&mut section)?;
    let section = String::from_utf8(section)?;
    let lines = section.split_inclusive('\n').skip_while(|line| !line.starts_with(".SH"));
    Ok(lines.filter(|line| !line.starts_with(".SH")).collect())
}
