//! The commands that list words of one length: `classes`, `elements` and `random-element`.

use std::hash::{BuildHasher, RandomState};

use anyhow::Result;
use clap::Args;
use raag_core::text::NamedGroup;

use super::entry::{Command, Shape, example};
use crate::input::scalar;
use crate::output::{Output, Progress};

/// List the representatives of the conjugacy classes of one length, in shortlex order
#[derive(Args)]
#[command(after_help = example!("raag classes --generators a,b --length 2"))]
pub struct Classes {
    /// The length of a class's shortest words
    #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
    length: usize,
}

impl Command for Classes {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (group, length) = (&named.group, self.length);
        let classes = group.classes(length)?;
        let progress = Progress::streaming("{human_pos} classes", || {
            // Counting is exponential in the rank, and must not delay the list.
            if group.rank() > 10 || length > 64 {
                return None;
            }
            u64::try_from(group.conjugacy_growth(length).ok()?.pop()?).ok()
        });
        for (class, count) in classes.zip(1u64..) {
            out.answer(&named.names, class?.as_slice())?;
            if count % 1024 == 0 {
                progress.bar.set_position(count);
            }
        }
        Ok(())
    }

    fn shape(&self) -> Shape {
        Shape::ManyAnswers
    }
}

/// List the elements of one length, in shortlex order
#[derive(Args)]
#[command(after_help = example!("raag elements --generators a,b --length 2"))]
pub struct Elements {
    /// The number of letters
    #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
    length: usize,
}

impl Command for Elements {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        for element in named.group.elements(self.length)? {
            out.answer(&named.names, element?.as_slice())?;
        }
        Ok(())
    }

    fn shape(&self) -> Shape {
        Shape::ManyAnswers
    }
}

/// Draw elements uniformly from those of one length
#[derive(Args)]
#[command(after_help = example!("raag random-element --generators a,b --length 10 --seed 1 --count 3"))]
pub struct RandomElement {
    /// The number of letters
    #[arg(long, value_name = "N", value_parser = scalar::<usize>)]
    length: usize,
    /// The seed of the first element, and one more for each later one [default: any]
    #[arg(long, value_name = "N", value_parser = scalar::<u64>)]
    seed: Option<u64>,
    /// How many to draw
    #[arg(long, value_name = "N", default_value = "1", value_parser = scalar::<u64>)]
    count: u64,
}

impl Command for RandomElement {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(0));
        for k in 0..self.count {
            let element = named.group.random_element(self.length, seed.wrapping_add(k))?;
            out.answer(&named.names, element.as_slice())?;
        }
        Ok(())
    }

    fn shape(&self) -> Shape {
        Shape::ManyAnswers
    }
}
