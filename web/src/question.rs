//! The group and the words of a question.

use raag_core::Error;
use raag_core::text::{self, ErrorKind, GraphReading, NamedGroup};
use serde_json::{Value, json};

use crate::spelling;

/// Within these limits an answer comes between two keystrokes.
const MAX_RANK: usize = 100;
const MAX_LETTERS: usize = 100_000;
/// A root can have half as many letters as an order.
const MAX_ORDER: i32 = 100_000;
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
    if named.group.rank() > MAX_RANK { Err(too_large()) } else { within_max_order(named) }
}

/// The group with the orders in `text`: one for all the generators, a list, or none if it is blank.
pub fn with_orders(mut named: NamedGroup, text: &str) -> Result<NamedGroup, Fault> {
    if text.trim().is_empty() {
        return Ok(named);
    }
    let bracketed = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let items = bracketed.unwrap_or(text).split(|c: char| c == ',' || c.is_whitespace());
    let number = |item: &str| {
        item.parse().map_err(|_| {
            let item: String = item.chars().take(CONTEXT).collect();
            let message =
                format!("`{item}` is no order: write 2 to {MAX_ORDER}, or 0 for infinite");
            Fault(json!({"message": message}))
        })
    };
    let mut orders: Vec<i32> =
        items.filter(|item| !item.is_empty()).map(number).collect::<Result<_, _>>()?;
    if orders.len() == 1 && bracketed.is_none() && !text.contains(',') {
        orders = orders.repeat(named.group.rank());
    }
    named.group = named.group.with_orders(&orders).map_err(|error| match error {
        Error::Order { generator, .. } | Error::OrderClash { generator, .. } => {
            let (number, message) = (generator.to_string(), error.to_string());
            let name = named.names.get(generator).unwrap_or(&number);
            Fault(json!({"message": message.replacen(&number, name, 1)}))
        }
        other => other.into(),
    })?;
    within_max_order(named)
}

fn within_max_order(named: NamedGroup) -> Result<NamedGroup, Fault> {
    if named.group.orders().all(|order| order <= MAX_ORDER) {
        return Ok(named);
    }
    let message = format!("this page takes orders up to {MAX_ORDER}; the raag command takes more");
    Err(Fault(json!({"message": message})))
}

pub fn word(named: &NamedGroup, text: &str) -> Result<Vec<i32>, Fault> {
    let word = spelling::read(named, text).map_err(|error| placed(error, text))?;
    if word.len() > MAX_LETTERS { Err(too_large()) } else { Ok(word) }
}

/// The declared names, which a numbered group lacks.
pub fn labels(named: &NamedGroup) -> Vec<String> {
    named.names.iter().map(str::to_owned).collect()
}
