//! The commands, their flags and their help.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, CommandFactory, Parser, Subcommand};

use crate::draw::Picture;
use crate::group::{GroupArguments, NamedGroup, Reads};
use crate::input::scalar;
use crate::maps::MapCommand;
use crate::stream::Layout;
use crate::subgroups::{SubgroupCommand, Within};

const OVERVIEW: &str = "\
Example:
  raag conjugate --group '<a,b,c | [a,b], bc=cb>' 'a b c' 'c a b'

A word is a list of integers such as [1,1,-2], or is written in the generators' names, such as \
a^2*b^-1 or aaB. Any value can be @FILE. 'raag help COMMAND' has an example of each command.

Exit status: 0 yes or done, 1 no, 2 error.";

/// Conjugacy in right-angled Artin groups, in linear time
#[derive(Parser)]
#[command(name = "raag", version, after_help = OVERVIEW, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,

    /// Answer in JSON, with words as lists of integers (explain and draw have one form only)
    #[arg(long, global = true)]
    pub json: bool,
}

impl Arguments {
    /// Reads the command line, or exits with the help or a usage error.
    pub fn read() -> Self {
        Self::parse_from(protect_minus(std::env::args_os()))
    }
}

/// An argument such as `-2,1` would pass for a flag. As a flag's value it is joined to the flag. As
/// a word it gets a typeset minus: it reads the same, keeps its columns, and lets flags still
/// follow it, which clap's `allow_hyphen_values` would not. A file's name is never changed.
fn protect_minus(mut arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let raag = Arguments::command();
    let mut command: Option<&clap::Command> = None;
    let mut protected: Vec<OsString> = arguments.next().into_iter().collect();
    for argument in arguments.by_ref() {
        let text = argument.to_str().unwrap_or_default();
        let negative = text.strip_prefix('-').filter(|rest| rest.starts_with(char::is_numeric));
        match (command, negative, protected.last_mut()) {
            (Some(command), Some(_), Some(flag)) if takes_value(command, flag) => {
                flag.push(format!("={text}"));
            }
            (Some(command), Some(rest), _) if !takes_file(command) => {
                protected.push(format!("−{rest}").into());
            }
            _ => protected.push(argument.clone()),
        }
        command = command.or_else(|| raag.find_subcommand(&argument));
        if argument == "--" {
            break;
        }
    }
    protected.extend(arguments);
    protected
}

fn takes_value(command: &clap::Command, flag: &OsString) -> bool {
    command.get_arguments().filter(|known| known.get_action().takes_values()).any(|known| {
        let longs = known.get_long().into_iter().chain(known.get_all_aliases().unwrap_or_default());
        let short = known.get_short().map(|short| format!("-{short}"));
        longs.map(|long| format!("--{long}")).chain(short).any(|spelling| *flag == *spelling)
    })
}

fn takes_file(command: &clap::Command) -> bool {
    command.get_positionals().any(|known| known.get_id() == "file")
}

macro_rules! example {
    ($($line:literal),+) => { concat!("Example:", $("\n  ", $line),+) };
}
pub(crate) use example;

#[derive(Subcommand)]
pub enum Command {
    /// Decide whether two words are conjugate, and find x with w1 = x^-1 w2 x
    #[command(after_help = example!(
        "raag conjugate --group '<a,b,c | [a,b]>' 'a b c' 'c a b'",
        "raag conjugate --rank 4 --commuting '[(1,4),(2,3),(2,4)]' '[-1,-1,4,3]' '[-1,4,3,-1]'"
    ))]
    Conjugate {
        #[command(flatten)]
        words: TwoWords,
        /// Answer by exit status alone, which skips the cost of finding x
        #[arg(short, long)]
        quiet: bool,
        #[command(flatten)]
        within: Within,
    },

    /// Decide whether two words are the same element
    #[command(after_help = example!("raag equal --group '<a,b,c | ab=ba>' 'a b c' 'b a c'"))]
    Equal {
        #[command(flatten)]
        words: TwoWords,
        /// Answer by exit status alone
        #[arg(short, long)]
        quiet: bool,
    },

    /// Print the shortlex-least word for each element, one a line
    #[command(after_help = example!("raag normal-form --generators a,b,c --commuting a-b 'b a c' 'a b A'"))]
    NormalForm {
        /// The words; with none, they come from --file or standard input
        #[arg(value_name = "W", conflicts_with_all = ["column", "zero_padded"])]
        words: Vec<String>,
        /// A file with one word a line; - is standard input
        #[arg(short, long, conflicts_with = "words")]
        file: Option<PathBuf>,
        #[command(flatten)]
        layout: Layout,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Print each word's conjugacy class, numbered from 0, and the class's representative
    #[command(after_help = example!("printf 'a b\\nb a\\na a\\n' | raag classify --generators a,b"))]
    Classify {
        /// A file with one word a line [default: standard input]
        #[arg(allow_negative_numbers = true)]
        file: Option<PathBuf>,
        /// The number of threads that classify; 0 is one for each core
        #[arg(long, value_name = "N", default_value = "0", value_parser = scalar::<usize>)]
        threads: usize,
        #[command(flatten)]
        layout: Layout,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Find the cyclically reduced u, and c with w = c u c^-1
    #[command(after_help = example!("raag cyclically-reduce --generators a,b 'b a^2 b^-1'"))]
    CyclicallyReduce {
        /// The word
        #[arg(value_name = "W")]
        word: String,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Find r and the largest k with r^k = w
    #[command(after_help = example!("raag root --generators a,b 'b a^6 b^-1'"))]
    Root {
        /// The word
        #[arg(value_name = "W")]
        word: String,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Print generators of the subgroup that commutes with a word, one a line
    #[command(visible_alias = "centralizer")]
    #[command(after_help = example!("raag centraliser --group '<a,b,c | [a,b]>' 'a^2'"))]
    Centraliser {
        /// The word
        #[arg(value_name = "W")]
        word: String,
        #[command(flatten)]
        within: Within,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Find one x that conjugates each word of a list to its partner in another
    #[command(after_help = example!("raag simultaneous-conjugator --generators a,b 'a, A b a' 'a, b'"))]
    SimultaneousConjugator {
        /// The first list of words
        ws1: String,
        /// The second list of words
        ws2: String,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Print generators of the subgroup that commutes with every word of a list, one a line
    #[command(visible_alias = "common-centralizer")]
    #[command(after_help = example!("raag common-centraliser --group '<a,b,c | [a,b], [b,c]>' 'a, c'"))]
    CommonCentraliser {
        /// The list of words
        #[arg(value_name = "WS")]
        words: String,
        #[command(flatten)]
        group: GroupArguments,
    },

    #[command(flatten)]
    Map(MapCommand),

    #[command(flatten)]
    Subgroup(SubgroupCommand),

    /// List the representatives of the conjugacy classes of one length, in shortlex order
    #[command(after_help = example!("raag classes --generators a,b --length 2"))]
    Classes {
        /// The length of a class's shortest words
        #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
        length: usize,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// List the elements of one length, in shortlex order
    #[command(after_help = example!("raag elements --generators a,b --length 2"))]
    Elements {
        /// The number of letters
        #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
        length: usize,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Draw elements uniformly from those of one length
    #[command(after_help = example!("raag random-element --generators a,b --length 10 --seed 1 --count 3"))]
    RandomElement {
        /// The number of letters
        #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
        length: usize,
        /// The seed of the first element, and one more for each later one [default: any]
        #[arg(long, value_name = "N", value_parser = scalar::<u64>)]
        seed: Option<u64>,
        /// How many to draw
        #[arg(long, value_name = "N", default_value = "1", value_parser = scalar::<u64>)]
        count: u64,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Print the growth series as a rational function
    #[command(after_help = example!("raag growth-series --generators a,b,c --commuting a-b"))]
    GrowthSeries {
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Count the elements and the conjugacy classes of each length
    #[command(after_help = example!("raag growth --rank 5 --commuting 1-2,2-3,3-4,4-5,5-1 --length 10"))]
    Growth {
        /// Count lengths 0 to N
        #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
        length: usize,
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Show, step by step and with pilings, why two words are conjugate or are not
    #[command(after_help = example!("raag explain --group '<a,b,c | [a,b]>' 'c a b c C' 'a b c'"))]
    Explain {
        #[command(flatten)]
        words: TwoWords,
    },

    /// Draw a word's piling, the group's graph or a subgroup's complex
    #[command(after_help = example!(
        "raag draw --group '<a,b,c | [a,b]>' 'a c b^-2' -o piling.png",
        "raag draw --group '<a,b,c | [a,b]>' --graph -o graph.tex",
        "raag draw --generators a,b --subgroup 'a^2, b' -o complex.svg"
    ))]
    Draw(Picture),

    /// Print the group that was read, as a presentation that --group reads back
    #[command(after_help = example!("raag describe --commuting 'graph { a -- b -- c }'"))]
    Describe {
        #[command(flatten)]
        group: GroupArguments,
    },

    /// Print a script that lets a shell complete commands and flags
    #[command(after_help = example!("raag completions bash > raag.bash"))]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct TwoWords {
    /// The first word
    w1: String,
    /// The second word
    w2: String,
    #[command(flatten)]
    pub group: GroupArguments,
}

impl TwoWords {
    pub fn read(&self, named: &NamedGroup) -> Result<(Vec<i32>, Vec<i32>)> {
        Ok((named.word("w1", &self.w1)?, named.word("w2", &self.w2)?))
    }
}

impl Command {
    /// The flags that give the group, and whether the answer takes any number of lines in JSON.
    pub fn group(&self) -> Option<(&GroupArguments, bool)> {
        Some(match self {
            Self::Conjugate { words, .. } | Self::Equal { words, .. } => (&words.group, false),
            Self::Explain { words } => (&words.group, true),
            Self::Draw(picture) => (&picture.group, true),
            Self::Map(command) => command.group(),
            Self::Subgroup(command) => (command.group(), false),
            Self::CyclicallyReduce { group, .. }
            | Self::SimultaneousConjugator { group, .. }
            | Self::CommonCentraliser { group, .. }
            | Self::Root { group, .. }
            | Self::Centraliser { group, .. }
            | Self::GrowthSeries { group }
            | Self::Describe { group }
            | Self::Growth { group, .. } => (group, false),
            Self::NormalForm { group, .. }
            | Self::Classify { group, .. }
            | Self::Classes { group, .. }
            | Self::Elements { group, .. }
            | Self::RandomElement { group, .. } => (group, true),
            Self::Completions { .. } => return None,
        })
    }
}
