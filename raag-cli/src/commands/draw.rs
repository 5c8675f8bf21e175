//! The command `draw`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use clap::{Args, ValueEnum};
use csscolorparser::Color;
use raag_core::Subgroup;
use raag_core::draw::{self, GraphOptions, PilingOptions, Relation};
use raag_core::text::NamedGroup;

use super::entry::{Command, Shape, example};
use super::flags::{Limit, Reads};
use crate::input::scalar;
use crate::output::Output;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Svg,
    Png,
    #[value(alias = "gv")]
    Dot,
    #[value(alias = "tex")]
    Tikz,
}

impl Format {
    fn of_file(path: &Path) -> Result<Self> {
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        Self::from_str(&extension, true).map_err(|_| {
            let name = path.display();
            anyhow!("{name}: end the name in .svg, .png, .dot or .tex, or give --format")
        })
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Join {
    Noncommuting,
    Commuting,
}

/// Draw a word's piling, the group's graph or a subgroup's complex
#[derive(Args)]
#[command(after_help = example!(
    "raag draw --group '<a,b,c | [a,b]>' 'a c b^-2' -o piling.png",
    "raag draw --group '<a,b,c | [a,b]>' --graph -o graph.tex",
    "raag draw --generators a,b --subgroup 'a^2, b' -o complex.svg"
))]
pub struct Draw {
    /// The word whose piling to draw
    #[arg(value_name = "W", required_unless_present_any = ["graph", "subgroup"])]
    word: Option<String>,

    /// Draw the group's graph instead
    #[arg(long, conflicts_with_all = ["word", "Look"])]
    graph: bool,

    /// Draw the complex of the subgroup that these words generate instead
    #[arg(long, value_name = "H", conflicts_with_all = ["word", "Look", "graph", "join"])]
    subgroup: Option<String>,

    #[command(flatten)]
    limit: Limit,

    /// The pairs that the graph joins [default: noncommuting]
    #[arg(long, value_name = "PAIRS", conflicts_with = "word")]
    join: Option<Join>,

    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The format [default: the file's extension, or svg on standard output]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,

    #[command(flatten)]
    look: Look,
}

#[derive(Args)]
#[command(next_help_heading = "The piling's look")]
struct Look {
    /// The distance between beads, in pixels [default: 100]
    #[arg(long, value_name = "PIXELS", value_parser = scalar::<f64>)]
    scale: Option<f64>,

    /// The colour of + beads, as in CSS: a name, or '#rrggbb' [default: red]
    #[arg(long, alias = "plus-color", value_name = "COLOUR", value_parser = scalar::<Color>)]
    plus_colour: Option<Color>,

    /// The colour of 0 beads [default: grey]
    #[arg(long, alias = "zero-color", value_name = "COLOUR", value_parser = scalar::<Color>)]
    zero_colour: Option<Color>,

    /// The colour of - beads [default: blue]
    #[arg(long, alias = "minus-color", value_name = "COLOUR", value_parser = scalar::<Color>)]
    minus_colour: Option<Color>,

    /// The samples along each side of a PNG's pixel [default: 4]
    #[arg(long, value_name = "N", value_parser = scalar::<u32>)]
    anti_aliasing: Option<u32>,
}

impl Look {
    fn options(&self) -> PilingOptions {
        let mut options = PilingOptions::default();
        options.scale = self.scale.unwrap_or(options.scale);
        options.anti_aliasing = self.anti_aliasing.unwrap_or(options.anti_aliasing);
        for (chosen, colour) in [
            (&self.plus_colour, &mut options.plus_colour),
            (&self.zero_colour, &mut options.zero_colour),
            (&self.minus_colour, &mut options.minus_colour),
        ] {
            *colour = chosen.as_ref().map_or(*colour, Color::to_rgba8);
        }
        options
    }
}

impl Command for Draw {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let file = self.output.as_deref().filter(|path| path.as_os_str() != "-");
        let format = match (self.format, file) {
            (Some(format), _) => format,
            (None, None) => Format::Svg,
            (None, Some(path)) => Format::of_file(path)?,
        };
        let bytes = match (&self.word, &self.subgroup) {
            (Some(word), _) => piling(named, word, &self.look, format)?,
            (_, Some(words)) => {
                complex(named, &self.limit.subgroup(named, "--subgroup", words)?, format)?
            }
            _ => graph(named, self.join, format)?,
        };
        match file {
            Some(path) => std::fs::write(path, bytes)
                .with_context(|| format!("cannot write {}", path.display())),
            None if format == Format::Png && io::stdout().is_terminal() => {
                bail!("a terminal cannot show PNG: give -o FILE")
            }
            None => out.bytes(&bytes),
        }
    }

    fn shape(&self) -> Shape {
        Shape::Picture
    }
}

/// The declared names; none leaves the picture its a₁, a₂, ….
fn labels(named: &NamedGroup) -> Vec<String> {
    named.names.iter().map(str::to_owned).collect()
}

fn piling(named: &NamedGroup, word: &str, look: &Look, format: Format) -> Result<Vec<u8>> {
    let piling = named.group.piling(&named.word("the word", word)?)?;
    let mut options = look.options();
    options.names = labels(named);
    Ok(match format {
        Format::Svg => piling.to_svg(&options)?.into_bytes(),
        Format::Png => piling.to_png(&options)?,
        Format::Tikz => piling.to_tikz(&options)?.into_bytes(),
        Format::Dot => bail!("a piling is drawn as SVG, PNG or TikZ; DOT is for --graph"),
    })
}

fn graph(named: &NamedGroup, join: Option<Join>, format: Format) -> Result<Vec<u8>> {
    let mut options = GraphOptions::default();
    options.names = labels(named);
    if let Some(Join::Commuting) = join {
        options.relation = Relation::Commuting;
    }
    Ok(match format {
        Format::Svg => draw::graph_svg(&named.group, &options)?.into_bytes(),
        Format::Dot => draw::graph_dot(&named.group, &options)?.into_bytes(),
        Format::Tikz => draw::graph_tikz(&named.group, &options)?.into_bytes(),
        Format::Png => bail!("the graph is drawn as SVG, DOT or TikZ; PNG is for pilings"),
    })
}

fn complex(named: &NamedGroup, subgroup: &Subgroup, format: Format) -> Result<Vec<u8>> {
    let picture = match format {
        Format::Svg => subgroup.to_svg(&labels(named)),
        Format::Dot => subgroup.to_dot(&labels(named)),
        Format::Tikz => subgroup.to_tikz(&labels(named)),
        Format::Png => bail!("a complex is drawn as SVG, DOT or TikZ; PNG is for pilings"),
    };
    Ok(picture?.into_bytes())
}
