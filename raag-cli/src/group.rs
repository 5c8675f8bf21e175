//! The group that the flags describe.

use anyhow::{Context, Result, bail};
use clap::{ArgGroup, Args, ValueEnum};
use raag_core::Group;
use raag_core::text::{
    GraphFormat, GraphReading, Names, doubt_about_presentation, parse_presentation,
};

use crate::input::{self, Graphs};
use crate::output::remark;

#[derive(Args)]
#[command(next_help_heading = "The group")]
#[command(group(ArgGroup::new("which").args(["group", "generators", "rank"])))]
#[command(group(ArgGroup::new("any").required(true).multiple(true).args(["group", "generators", "rank", "commuting", "noncommuting"])))]
pub struct GroupArguments {
    /// A presentation in which each relation says that two generators commute: '<a,b,c | [a,b]>'
    #[arg(long, value_name = "PRESENTATION", conflicts_with_all = ["commuting", "noncommuting"])]
    group: Option<String>,

    /// The names of the generators: a,b,c
    #[arg(long, value_name = "NAMES")]
    generators: Option<String>,

    /// The number of generators, which then go by the numbers 1 to N
    #[arg(long, value_name = "N", value_parser = input::scalar::<usize>)]
    rank: Option<usize>,

    /// The pairs that commute, or their graph: '[(1,4),(2,3)]', a-d,b-c or @FILE [default: none]
    #[arg(long, value_name = "PAIRS", conflicts_with = "noncommuting")]
    commuting: Option<String>,

    /// The pairs that do not commute, or their graph; all others do
    #[arg(long, value_name = "PAIRS")]
    noncommuting: Option<String>,

    /// pairs, edges, counted, neighbours, matrix, graph6, sparse6, dimacs or dot [default: by the file]
    #[arg(long, value_name = "FORMAT", conflicts_with = "group")]
    graph_format: Option<GraphFormat>,

    /// The number of the graph's first vertex [default: 0 if it has a vertex 0, and else 1]
    #[arg(long, value_name = "0|1", conflicts_with = "group", value_parser = clap::value_parser!(u8).range(..=1))]
    first_vertex: Option<u8>,

    /// What A and B are in --generators a,A,b,B [default: generators, with a warning]
    #[arg(long, value_name = "MEANING", requires = "generators")]
    capitals: Option<Capitals>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Capitals {
    Generators,
    Inverses,
}

/// A group, with what the user calls its generators.
pub struct NamedGroup {
    pub group: Group,
    pub names: Names,
}

/// Where a group stands in a census: the text of its graph.
pub type Title<'a> = Option<&'a str>;

impl GroupArguments {
    /// Calls `answer` with the group, or with each of them if the graphs are many.
    pub fn for_each(
        &self,
        mut answer: impl FnMut(&NamedGroup, Title<'_>) -> Result<()>,
    ) -> Result<()> {
        if let Some(presentation) = &self.group {
            return answer(&presented("--group", presentation)?, None);
        }
        let names = self.names()?;
        let (flag, value, commuting) = match (&self.commuting, &self.noncommuting) {
            (Some(value), _) => ("--commuting", value, true),
            (_, Some(value)) => ("--noncommuting", value, false),
            (None, None) => {
                let names = names.unwrap_or_default();
                return answer(&NamedGroup { group: Group::free(names.rank())?, names }, None);
            }
        };
        let mut reading = GraphReading::default();
        (reading.names, reading.format, reading.commuting) =
            (names.as_ref(), self.graph_format, Some(commuting));
        reading.from_zero = self.first_vertex.map(|first| first == 0);
        let mut graphs = Graphs::open(flag, value, reading)?;
        while let Some((graph, title)) = graphs.next()? {
            graph.notes.iter().for_each(|note| remark("note", note));
            for doubt in &graph.doubts {
                let flag = if doubt.contains("first vertex") {
                    "--first-vertex"
                } else {
                    "--graph-format"
                };
                remark("warning", &format!("{doubt} ({flag})"));
            }
            let make = if commuting { Group::from_commuting } else { Group::from_noncommuting };
            let group = make(graph.names.rank(), graph.pairs).context(flag)?;
            answer(&NamedGroup { group, names: graph.names }, title.as_deref())?;
        }
        Ok(())
    }

    fn names(&self) -> Result<Option<Names>> {
        let Some(generators) = &self.generators else {
            return Ok(self.rank.map(Names::numbered).transpose()?);
        };
        let names = input::value("--generators", generators, Names::parse)?;
        match (self.capitals, names.doubt()) {
            (None, Some(doubt)) => {
                remark("warning", &format!("{doubt}, or say which with --capitals"))
            }
            (Some(Capitals::Inverses), Some(_)) => {
                let all = (1..).map_while(|generator| names.get(generator));
                return Ok(Some(Names::new(
                    all.filter(|name| !name.contains(char::is_uppercase)),
                )?));
            }
            (Some(Capitals::Inverses), None) => {
                bail!("--capitals inverses needs each name beside its capital, as in a,A,b,B")
            }
            _ => {}
        }
        Ok(Some(names))
    }
}

/// The group of a presentation, which messages call `flag`.
pub fn presented(flag: &str, presentation: &str) -> Result<NamedGroup> {
    let ((names, pairs), doubt) = input::value(flag, presentation, |text| {
        Ok((parse_presentation(text)?, doubt_about_presentation(text)))
    })?;
    if let Some(doubt) = doubt.or_else(|| names.doubt().filter(|_| pairs.is_empty())) {
        remark("warning", &doubt);
    }
    Ok(NamedGroup { group: Group::from_commuting(names.rank(), pairs)?, names })
}

impl NamedGroup {
    /// The word in an argument, which messages call `label`.
    pub fn word(&self, label: &str, argument: &str) -> Result<Vec<i32>> {
        input::word(label, argument, &self.names)
    }

    /// The list of words in an argument.
    pub fn words(&self, label: &str, argument: &str) -> Result<Vec<Vec<i32>>> {
        input::words(label, argument, &self.names)
    }

    /// The name of a generator, or else its number.
    pub fn name(&self, generator: i32) -> String {
        crate::lesson::name(&self.names, generator)
    }
}
