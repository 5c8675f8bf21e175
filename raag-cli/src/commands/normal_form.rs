//! The command `normal-form`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use raag_core::text::NamedGroup;

use super::entry::{Command, Shape, example};
use super::flags::{Layout, Reads};
use crate::output::Output;

/// Print the shortlex-least word for each element, one a line
#[derive(Args)]
#[command(after_help = example!("raag normal-form --generators a,b,c --commuting a-b 'b a c' 'a b A'"))]
pub struct NormalForm {
    /// The words; with none, they come from --file or standard input
    #[arg(value_name = "W", conflicts_with_all = ["column", "zero_padded"])]
    words: Vec<String>,
    /// A file with one word a line; - is standard input
    #[arg(short, long, conflicts_with = "words")]
    file: Option<PathBuf>,
    #[command(flatten)]
    layout: Layout,
}

impl Command for NormalForm {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (NamedGroup { group, names, .. }, file) = (named, self.file.as_deref());
        if self.layout.append {
            let cell = |word: &[i32]| Ok(names.format_word(&group.normal_form(word)?)?);
            return self.layout.append_columns(file, names, &["normal_form"], out, |batch| {
                batch.iter().map(cell).collect()
            });
        }
        let mut normal_form = Vec::new();
        let mut answer = |word: &[i32], out: &mut Output| {
            group.normal_form_into(word, &mut normal_form)?;
            out.answer(names, normal_form.as_slice())
        };
        if self.words.is_empty() {
            return self.layout.for_each_batch(file, names, out, |batch, out| {
                batch.iter().try_for_each(|word| answer(word, out))
            });
        }
        for (word, number) in self.words.iter().zip(1..) {
            answer(&named.word(&format!("word {number}"), word)?, out)?;
        }
        Ok(())
    }

    fn shape(&self) -> Shape {
        Shape::ManyAnswers
    }
}
