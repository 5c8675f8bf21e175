//! A word as the page typesets it.

use serde_json::{Value, json};

/// A longer word is cut short on the page.
const SHOWN_POWERS: usize = 200;

/// A word as its first powers, each a generator and an exponent, with its length.
pub fn shown(word: &[i32]) -> Value {
    let mut runs = word.chunk_by(|a, b| a == b);
    let power = |run: &[i32]| [run[0].abs(), run[0].signum() * run.len() as i32];
    let powers: Vec<_> = runs.by_ref().take(SHOWN_POWERS).map(power).collect();
    json!({"powers": powers, "length": word.len(), "isCut": runs.next().is_some()})
}
