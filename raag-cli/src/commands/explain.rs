//! The command `explain`: the core's lesson, as text.

use anyhow::{Context, Result};
use clap::Args;
use raag_core::Piling;
use raag_core::lesson::{Lesson, Scene};
use raag_core::text::NamedGroup;

use super::entry::{Command, Shape, example};
use super::flags::TwoWords;
use crate::output::{Output, name};

/// Pilings are drawn, and the words of the steps written out, up to this many letters.
const MAX_LETTERS: usize = 60;
/// In a larger group, a drawing leaves out the columns that have only 0 beads.
const MAX_COLUMNS: usize = 12;
/// Each drawing builds all of a piling's columns.
const MAX_DRAWN_RANK: usize = 100_000;

/// Show, step by step and with pilings, why two words are conjugate or are not
#[derive(Args)]
#[command(after_help = example!("raag explain --group '<a,b,c | [a,b]>' 'c a b c C' 'a b c'"))]
pub struct Explain {
    #[command(flatten)]
    words: TwoWords,
}

impl Command for Explain {
    fn run(&self, named: &NamedGroup, out: &mut Output) -> Result<()> {
        let (w1, w2) = self.words.read(named)?;
        out.verdict(named.group.is_conjugate(&w1, &w2)?);
        // The lesson is always text, and so are the later titles of a census.
        out.json = false;
        let pilings = [named.group.piling(&w1)?, named.group.piling(&w2)?];
        let draws = named.group.rank() <= MAX_DRAWN_RANK
            && pilings.iter().all(|piling| piling.normal_form().len() <= MAX_LETTERS);
        let lesson = Lesson::new(&named.names, &pilings[0], &pilings[1])
            .context("cannot show the steps (conjugate --quiet only decides)")?;
        let mut terminal = Terminal { named, out, draws };
        for (index, scene) in lesson.scenes.iter().enumerate() {
            terminal.scene(scene, index == 0)?;
        }
        if let Some(difference) = lesson.difference {
            return writeln!(out, "\nnot conjugate: {difference}");
        }
        writeln!(out, "\nconjugate: w1 = x^-1 w2 x")?;
        if let Some(x) = named.group.conjugator(&w1, &w2)? {
            out.line("x = ", &named.names, &x)?;
        }
        Ok(())
    }

    fn shape(&self) -> Shape {
        Shape::ManyAnswers
    }
}

struct Terminal<'a> {
    named: &'a NamedGroup,
    out: &'a mut Output,
    draws: bool,
}

impl Terminal<'_> {
    fn scene(&mut self, scene: &Scene, is_first: bool) -> Result<()> {
        if let Some(heading) = scene.heading {
            writeln!(self.out, "{}{heading}", if is_first { "" } else { "\n" })?;
        }
        if let Some(text) = &scene.text {
            writeln!(self.out, "\n  {text}")?;
        }
        if scene.equations.len() + scene.facts.len() > 0 {
            writeln!(self.out)?;
        }
        for (label, word) in &scene.equations {
            write!(self.out, "  {label} = ")?;
            self.out.word(&self.named.names, &word[..word.len().min(MAX_LETTERS)])?;
            if word.len() > MAX_LETTERS {
                write!(self.out, " ... ({} letters)", word.len())?;
            }
            writeln!(self.out)?;
        }
        scene.facts.iter().try_for_each(|fact| writeln!(self.out, "  {fact}"))?;
        match &scene.pilings[..] {
            _ if is_first && !self.draws => {
                writeln!(self.out, "  (The pilings are too large to draw here.)")
            }
            [left, right] if self.draws && !scene.repeats => self.draw(left, right),
            _ => Ok(()),
        }
    }

    /// Draws two pilings side by side.
    fn draw(&mut self, left: &(&str, Piling), right: &(&str, Piling)) -> Result<()> {
        let (left, right) = (self.rows(left.0, &left.1)?, self.rows(right.0, &right.1)?);
        let width = left.iter().map(|row| row.chars().count()).max().unwrap_or(0);
        writeln!(self.out)?;
        for height in (0..left.len().max(right.len())).rev() {
            let [left, right] = [&left, &right].map(|rows| rows.get(height).map_or("", |row| row));
            let gap = " ".repeat(width - left.chars().count() + 6);
            writeln!(self.out, "{}", format!("    {left}{gap}{right}").trim_end())?;
        }
        Ok(())
    }

    /// A piling as lines of text, from the bottom up: its label, the names, the floor, the beads.
    fn rows(&self, label: &str, piling: &Piling) -> Result<Vec<String>> {
        let columns = piling.columns()?;
        let shown = match columns.len() {
            rank @ ..=MAX_COLUMNS => (1..=rank as i32).collect(),
            _ => piling.support()?,
        };
        let height = shown.iter().map(|&g| columns[g as usize - 1].len()).max().unwrap_or(0);
        let mut rows = vec![String::new(); 3 + height];
        rows[0].push_str(label);
        for generator in shown {
            let name = name(&self.named.names, generator);
            let width = name.chars().count();
            rows[1] += &format!(" {name} ");
            rows[2] += &"=".repeat(width + 2);
            for (height, row) in rows[3..].iter_mut().enumerate() {
                *row += &" ".repeat(width.div_ceil(2));
                row.push(match columns[generator as usize - 1].get(height) {
                    Some(1) => '+',
                    Some(-1) => '-',
                    Some(_) => '0',
                    None => ' ',
                });
                *row += &" ".repeat(width / 2 + 1);
            }
        }
        Ok(rows)
    }
}
