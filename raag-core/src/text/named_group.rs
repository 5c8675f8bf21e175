//! A group with the names of its generators: what every host makes from a user's text.

use super::error::Excerpt;
use super::presentation::{self, is_presentation};
use super::{GraphReading, Names, Result, Warning, WarningKind};
use crate::Group;

/// A group, what its generators are called, and what the user should be told about how it was read.
///
/// Each way to make one takes time linear in its input, plus that of [`Group::from_commuting`].
///
/// ```
/// use raag_core::text::NamedGroup;
///
/// let path = NamedGroup::from_presentation("<a,b,c | [a,b], bc=cb>")?;
/// assert!(path.warnings.is_empty());
/// assert!(path.group.equal(&path.names.parse_word("a b")?, &[2, 1])?);
/// assert_eq!(path.presentation()?, "<a,b,c | [a,b], [b,c]>");
/// # Ok::<(), raag_core::text::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NamedGroup {
    /// The group.
    pub group: Group,
    /// The generators' names, or their numbers.
    pub names: Names,
    /// The ways in which the input may have been meant otherwise. A host shows them all.
    pub warnings: Vec<Warning>,
    /// Facts about the reading that a right input has too, such as that its vertices count from 0.
    pub notes: Vec<String>,
}

/// Why the elements of two groups do not mix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clash {
    /// The groups differ in their ranks, their commuting pairs or their orders.
    Groups,
    /// The name of this generator of the first group means another generator in the second.
    Name(i32),
}

impl NamedGroup {
    /// The group of a presentation, as [`parse_presentation`](super::parse_presentation) reads it and with its errors.
    /// But a relation may also give an order, as `a^2` does, and between two involutions `(a*b)^2` says that they
    /// commute.
    ///
    /// ```
    /// assert_eq!(raag_core::text::NamedGroup::from_presentation("<a,A | >")?.warnings.len(), 1);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn from_presentation(text: &str) -> Result<Self> {
        let (names, relations) = presentation::parse_with_orders(text)?;
        // A relation between two generators shows that the writer has told them apart.
        let capitals = if relations.pairs.is_empty() { names.capitals_warning() } else { None };
        let warning = presentation::bareness_warning(text).or(capitals);
        let warnings = Vec::from_iter(warning.map(|warning| warning.at(text, text)));
        Ok(Self { group: relations.group()?, names, warnings, notes: Vec::new() })
    }

    /// The free group on names, as [`Names::parse`] reads them and with its errors.
    ///
    /// ```
    /// use raag_core::text::NamedGroup;
    ///
    /// assert!(NamedGroup::from_names("a,b,c")?.warnings.is_empty());
    /// assert!(NamedGroup::from_names("abc")?.warnings[0].message().contains("one generator"));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn from_names(text: &str) -> Result<Self> {
        let (names, bare) = (Names::parse(text)?, text.trim());
        let is_run = names.iter().eq([bare]) && presentation::is_wordy(bare);
        let warning = if is_run {
            let bare = Excerpt(bare);
            let message = format!(
                "`{bare}` is read as the name of one generator; put commas between names, or write \
                 [{bare}] if it is one"
            );
            Some(Warning::new(WarningKind::BareName, message))
        } else {
            names.capitals_warning()
        };
        Self::new(names, &[], true, warning.map(|warning| warning.at(text, text)))
    }

    /// The group on these names in which just these pairs commute, or else all but these.
    /// It has the warnings that numbers from a user can get.
    ///
    /// # Errors
    /// Those of [`Group::from_commuting`] and [`Group::from_noncommuting`].
    ///
    /// ```
    /// use raag_core::text::{NamedGroup, Names};
    ///
    /// let doubtful = NamedGroup::from_pairs(&Names::parse("v0 v1 v2")?, &[(1, 2)], true)?;
    /// assert!(doubtful.warnings[0].message().contains("Sage means v1"));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn from_pairs(names: &Names, pairs: &[(i32, i32)], commuting: bool) -> crate::Result<Self> {
        let make = if commuting { Group::from_commuting } else { Group::from_noncommuting };
        let group = make(names.rank(), pairs.iter().copied())?;
        let warnings = names.capitals_warning().into_iter().chain(names.pairs_warning(pairs));
        let names = names.try_clone().map_err(|_| crate::Error::OutOfMemory)?;
        Ok(Self { group, names, warnings: warnings.collect(), notes: Vec::new() })
    }

    /// The group of a graph, as [`GraphReading::read`] reads it and with its errors. The edges are
    /// the commuting pairs unless `reading` says otherwise.
    ///
    /// ```
    /// let pentagon = raag_core::text::NamedGroup::from_graph("Dhc", &Default::default())?;
    /// assert_eq!(pentagon.group.commuting_pair_count(), 5);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn from_graph(text: &str, reading: &GraphReading<'_>) -> Result<Self> {
        let graph = reading.read(text)?;
        let warnings = reading.names.and_then(Names::capitals_warning).into_iter();
        let commuting = reading.commuting.unwrap_or(true);
        let read = Self::new(graph.names, &graph.pairs, commuting, warnings.chain(graph.warnings));
        Ok(Self { notes: graph.notes, ..read.map_err(|error| error.at(text, 0))? })
    }

    /// The group of a presentation or of a graph, whichever the text is. A `reading` that gives a
    /// format or names says that it is a graph.
    ///
    /// ```
    /// use raag_core::text::NamedGroup;
    ///
    /// let [first, second] = ["<a,b | ab=ba>", "a-b"].map(|text| NamedGroup::parse(text, &Default::default()));
    /// assert_eq!(first?.group, second?.group);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn parse(text: &str, reading: &GraphReading<'_>) -> Result<Self> {
        if reading.format.is_none() && reading.names.is_none() && is_presentation(text) {
            Self::from_presentation(text)
        } else {
            Self::from_graph(text, reading)
        }
    }

    fn new(
        names: Names,
        pairs: &[(i32, i32)],
        commuting: bool,
        warnings: impl IntoIterator<Item = Warning>,
    ) -> Result<Self> {
        let make = if commuting { Group::from_commuting } else { Group::from_noncommuting };
        let group = make(names.rank(), pairs.iter().copied())?;
        Ok(Self { group, names, warnings: Vec::from_iter(warnings), notes: Vec::new() })
    }

    /// The rule for when the elements of two groups mix: the groups are equal, and no name means
    /// different generators in the two. Gives what stands in the way, if anything does.
    /// Takes linear time.
    ///
    /// It takes the parts, since a host may keep them apart.
    ///
    /// ```
    /// use raag_core::text::{Clash, NamedGroup};
    ///
    /// let (g, h) = (NamedGroup::from_names("a,b,c")?, NamedGroup::from_names("a,c,b")?);
    /// assert_eq!(NamedGroup::clash((&g.group, &g.names), (&h.group, &h.names)), Some(Clash::Name(2)));
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn clash(first: (&Group, &Names), second: (&Group, &Names)) -> Option<Clash> {
        if first.0 != second.0 {
            return Some(Clash::Groups);
        }
        let moves = |&(name, generator): &(&str, i32)| {
            second.1.exactly(name).is_some_and(|other| other != generator)
        };
        first.1.iter().zip(1..).find(moves).map(|(_, generator)| Clash::Name(generator))
    }

    /// The group as a presentation that reads back. See [`Names::format_presentation`].
    pub fn presentation(&self) -> crate::Result<String> {
        self.names.format_presentation(&self.group)
    }
}
