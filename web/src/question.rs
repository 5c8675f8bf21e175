//! The group and the words of a question.

use raag_core::text::{self, ErrorKind, GraphReading, NamedGroup};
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

/// `format` is empty, `presentation`, or that of a graph, whose edges are `commuting` or not.
pub fn group(text: &str, format: &str, commuting: bool) -> Result<NamedGroup, Fault> {
    let read = if format == "presentation" {
        NamedGroup::from_presentation(text)
    } else {
        let mut reading = GraphReading::default();
        reading.format = (!format.is_empty()).then(|| format.parse()).transpose()?;
        reading.commuting = Some(commuting);
        NamedGroup::parse(text, &reading)
    };
    let named = read.map_err(|error| placed(error, text))?;
    if named.group.rank() > MAX_RANK { Err(too_large()) } else { Ok(named) }
}

pub fn word(named: &NamedGroup, text: &str) -> Result<Vec<i32>, Fault> {
    let word = named.names.parse_word(text).map_err(|error| placed(error, text))?;
    if word.len() > MAX_LETTERS { Err(too_large()) } else { Ok(word) }
}

/// The declared names, which a numbered group lacks.
pub fn labels(named: &NamedGroup) -> Vec<String> {
    named.names.iter().map(str::to_owned).collect()
}
