//! The flags that give the group. Every command gets them, without naming them.

use anyhow::{Context, Result};
use clap::{ArgGroup, Args, ValueEnum};
use raag_core::text::{GraphFormat, GraphReading, NamedGroup, Names, WarningKind};

use super::orders::Orders;
use crate::input;

// No doc comment here: clap would show it as the summary of every command.
#[derive(Args)]
#[command(next_help_heading = "The group")]
#[command(group(ArgGroup::new("which").args(["group", "generators", "rank"])))]
#[command(group(ArgGroup::new("any").required(true).multiple(true).args(["group", "generators", "rank", "commuting", "noncommuting"])))]
pub struct GroupFlags {
    /// A presentation whose relations say that two generators commute, or give an order: '<a,b,c | [a,b], c^2>'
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

    /// The order of every generator, or of each, where 0 is infinite: 2 for a Coxeter group, or 2,3,0 [default: 0]
    #[arg(long, value_name = "ORDERS")]
    orders: Option<String>,

    /// pairs, edges, counted, neighbours, matrix, graph6, sparse6, dimacs, dot or json [default: by the file]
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

/// Where a group stands in a census: the text of its graph, or its number.
pub type Title<'a> = Option<&'a str>;

impl GroupFlags {
    /// Calls `answer` with the group, or with each of them if the graphs are many.
    pub fn for_each(
        &self,
        answer: &mut dyn FnMut(&NamedGroup, Title<'_>) -> Result<()>,
    ) -> Result<()> {
        let Some(orders) = &self.orders else { return self.for_each_as_read(answer) };
        let orders = Orders::read("--orders", orders)?;
        self.for_each_as_read(&mut |named, title| answer(&orders.given_to(named)?, title))
    }

    /// As [`for_each`](Self::for_each), without `--orders`.
    fn for_each_as_read(
        &self,
        answer: &mut dyn FnMut(&NamedGroup, Title<'_>) -> Result<()>,
    ) -> Result<()> {
        if let Some(presentation) = &self.group {
            return answer(&presented("--group", presentation)?, None);
        }
        let free = self.free_group()?;
        let (flag, value, commuting) = match (&self.commuting, &self.noncommuting, &free) {
            (Some(value), ..) => ("--commuting", value, true),
            (_, Some(value), _) => ("--noncommuting", value, false),
            (None, None, free) => return answer(free.as_ref().context("give the group")?, None),
        };
        let mut reading = GraphReading::default();
        reading.names = free.as_ref().map(|free| &free.names);
        (reading.format, reading.commuting) = (self.graph_format, Some(commuting));
        reading.from_zero = self.first_vertex.map(|first| first == 0);
        input::for_each_graph(flag, value, reading, answer)
    }

    /// The free group on the generators, if they are given.
    fn free_group(&self) -> Result<Option<NamedGroup>> {
        let free = |names: Names| Ok(NamedGroup::from_pairs(&names, &[], true)?);
        let Some(generators) = &self.generators else {
            return self.rank.map(|rank| free(Names::numbered(rank)?)).transpose();
        };
        let named = input::warned("--generators", generators, |text| {
            let mut named = NamedGroup::from_names(text)?;
            let mut warnings = std::mem::take(&mut named.warnings);
            warnings.retain(|warning| {
                self.capitals.is_none() || warning.kind() != WarningKind::Capitals
            });
            Ok((named, warnings))
        })?;
        if self.capitals == Some(Capitals::Inverses) {
            return free(named.names.without_capitals().context("--capitals inverses")?).map(Some);
        }
        Ok(Some(named))
    }
}

/// The group of a presentation, which messages call `flag`.
pub fn presented(flag: &str, presentation: &str) -> Result<NamedGroup> {
    input::warned(flag, presentation, |text| {
        let mut named = NamedGroup::from_presentation(text)?;
        let warnings = std::mem::take(&mut named.warnings);
        Ok((named, warnings))
    })
}
