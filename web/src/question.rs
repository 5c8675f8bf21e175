//! The group and the words of a question.

use raag_core::Group;
use raag_core::text::{self, ErrorKind, GraphFormat, GraphReading, Names};
use serde_json::{Value, json};

/// Within these limits an answer comes between two keystrokes.
const MAX_RANK: usize = 100;
const MAX_LETTERS: usize = 100_000;
/// A fault is shown with at most this many characters on each side.
const CONTEXT: usize = 30;

/// What went wrong, as the page shows it: a `message`, and maybe the text `before` and `after` it.
pub struct Fault(pub Value);

impl<E: std::error::Error> From<E> for Fault {
    fn from(error: E) -> Self {
        Self(json!({"message": error.to_string()}))
    }
}

fn too_large() -> Fault {
    let message = format!(
        "this page takes {MAX_RANK} generators and {MAX_LETTERS} letters; the raag command takes more"
    );
    Fault(json!({"message": message}))
}

fn placed(error: text::Error, text: &str) -> Fault {
    let Some(offset) = error.offset() else {
        return if error.kind() == ErrorKind::OutOfMemory { too_large() } else { error.into() };
    };
    let (before, after) = text.split_at(offset);
    let line = |chars: &mut dyn Iterator<Item = char>| -> String {
        chars.take_while(|&c| c != '\n').take(CONTEXT).collect()
    };
    let before: String = line(&mut before.chars().rev()).chars().rev().collect();
    Fault(json!({"message": error.message(), "before": before, "after": line(&mut after.chars())}))
}

pub struct NamedGroup {
    pub group: Group,
    pub names: Names,
    pub warnings: Vec<String>,
}

/// A presentation has a bar or starts with a bracket or a word that says so, or is a list of names.
fn is_presentation(text: &str) -> bool {
    GraphFormat::detect(text).is_none()
        && (text::parse_presentation(text).is_ok()
            || text.contains(['|', '⟨'])
            || text.trim_start().starts_with(['<', '\\'])
            || text.contains("Group"))
}

impl NamedGroup {
    /// `format` is empty, `presentation`, or that of a graph, whose edges are `commuting` or not.
    pub fn read(text: &str, format: &str, commuting: bool) -> Result<Self, Fault> {
        let place = |error| placed(error, text);
        let (names, pairs, warnings, commuting) =
            if format == "presentation" || (format.is_empty() && is_presentation(text)) {
                let (names, pairs) = text::parse_presentation(text).map_err(place)?;
                let doubt = text::doubt_about_presentation(text)
                    .or_else(|| names.doubt().filter(|_| pairs.is_empty()));
                (names, pairs, Vec::from_iter(doubt), true)
            } else {
                let mut reading = GraphReading::default();
                reading.format = (!format.is_empty()).then(|| format.parse()).transpose()?;
                reading.commuting = Some(commuting);
                let graph = reading.read(text).map_err(place)?;
                (graph.names, graph.pairs, [graph.notes, graph.doubts].concat(), commuting)
            };
        if names.rank() > MAX_RANK {
            return Err(too_large());
        }
        let make = if commuting { Group::from_commuting } else { Group::from_noncommuting };
        Ok(Self { group: make(names.rank(), pairs)?, names, warnings })
    }

    pub fn word(&self, text: &str) -> Result<Vec<i32>, Fault> {
        let word = self.names.parse_word(text).map_err(|error| placed(error, text))?;
        if word.len() > MAX_LETTERS { Err(too_large()) } else { Ok(word) }
    }

    /// The declared names, which a numbered group lacks.
    pub fn labels(&self) -> Vec<String> {
        (1..).map_while(|generator| self.names.get(generator)).map(str::to_owned).collect()
    }
}
