//! Words as arguments.

use anyhow::Result;
use clap::Args;
use raag_core::text::NamedGroup;

use crate::input;

/// Arguments in a group's names. Messages call each by its `label`.
pub trait Reads {
    fn word(&self, label: &str, argument: &str) -> Result<Vec<i32>>;
    fn words(&self, label: &str, argument: &str) -> Result<Vec<Vec<i32>>>;
}

impl Reads for NamedGroup {
    fn word(&self, label: &str, argument: &str) -> Result<Vec<i32>> {
        input::word(label, argument, &self.names)
    }

    fn words(&self, label: &str, argument: &str) -> Result<Vec<Vec<i32>>> {
        input::list(label, argument, |text| self.names.parse_words(text))
    }
}

#[derive(Args)]
pub struct TwoWords {
    /// The first word
    w1: String,
    /// The second word
    w2: String,
}

impl TwoWords {
    pub fn read(&self, named: &NamedGroup) -> Result<(Vec<i32>, Vec<i32>)> {
        Ok((named.word("w1", &self.w1)?, named.word("w2", &self.w2)?))
    }
}
