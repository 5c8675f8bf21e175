//! The command `classify`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use raag_core::Classifier;
use raag_core::text::{NamedGroup, Names};
use serde::Serialize;

use super::entry::{Command, Shape, example};
use super::flags::Layout;
use crate::input::scalar;
use crate::output::{Answer, Output};

/// Print each word's conjugacy class, numbered from 0, and the class's representative
#[derive(Args)]
#[command(after_help = example!("printf 'a b\\nb a\\na a\\n' | raag classify --generators a,b"))]
pub struct Classify {
    /// A file with one word a line [default: standard input]
    #[arg(allow_negative_numbers = true)]
    file: Option<PathBuf>,
    /// The number of threads that classify; 0 is one for each core
    #[arg(long, value_name = "N", default_value = "0", value_parser = scalar::<usize>)]
    threads: usize,
    #[command(flatten)]
    layout: Layout,
}

impl Command for Classify {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (names, file) = (&named.names, self.file.as_deref());
        let mut classifier = Classifier::new(&named.group, self.threads);
        if self.layout.append {
            let titles = ["class", "representative"];
            return self.layout.append_columns(file, names, &titles, out, |batch| {
                let mut cells = Vec::new();
                for class in classifier.classify(batch.letters(), batch.offsets())? {
                    cells.push(class.to_string());
                    cells.push(names.format_word(&classifier.representatives()[class])?);
                }
                Ok(cells)
            });
        }
        self.layout.for_each_batch(file, names, out, |batch, out| {
            for class in classifier.classify(batch.letters(), batch.offsets())? {
                let representative = &classifier.representatives()[class];
                out.answer(names, &Class { class, representative })?;
            }
            Ok(())
        })
    }

    fn shape(&self) -> Shape {
        Shape::ManyAnswers
    }
}

#[derive(Serialize)]
struct Class<'a> {
    class: usize,
    representative: &'a [i32],
}

impl Answer for Class<'_> {
    fn write_text(&self, names: &Names, out: &mut Output) -> Result<()> {
        // On a file of short words, `write!` would add a twentieth to the whole work.
        out.text(itoa::Buffer::new().format(self.class))?;
        out.text("\t")?;
        self.representative.write_text(names, out)
    }
}
