//! The `explain` command: the steps of the algorithm, one by one.

use anyhow::{Context, Result};
use raag_core::{Apex, Piling, cyclic_permutation};

use crate::arguments::TwoWords;
use crate::group::NamedGroup;
use crate::output::Output;

/// Pilings are drawn, and the words of the steps written out, up to this many letters.
const MAX_LETTERS: usize = 60;
/// In a larger group, a drawing leaves out the columns that have only 0 beads.
const MAX_COLUMNS: usize = 12;
/// Each drawing builds all of a piling's columns.
const MAX_DRAWN_RANK: usize = 100_000;

pub fn explain(named: &NamedGroup, words: &TwoWords, out: &mut Output) -> Result<()> {
    let (w1, w2) = words.read(named)?;
    out.verdict = named.group.is_conjugate(&w1, &w2)?;
    out.json = false;
    let pilings = [named.group.piling(&w1)?, named.group.piling(&w2)?];
    let draws = named.group.rank() <= MAX_DRAWN_RANK
        && pilings.iter().all(|piling| piling.normal_form().len() <= MAX_LETTERS);
    if let Some(difference) = (Lesson { named, out, draws }).steps(&pilings)? {
        return writeln!(out, "\nnot conjugate: {difference}");
    }
    writeln!(out, "\nconjugate: w1 = x^-1 w2 x")?;
    if let Some(x) = named.group.conjugator(&w1, &w2)? {
        write!(out, "x = ")?;
        out.word(&named.names, &x, "\n")?;
    }
    Ok(())
}

struct Lesson<'a> {
    named: &'a NamedGroup,
    out: &'a mut Output,
    draws: bool,
}

impl Lesson<'_> {
    /// Writes the steps, up to the first thing that tells the two apart, which it returns.
    fn steps(&mut self, pilings: &[Piling; 2]) -> Result<Option<String>> {
        writeln!(self.out, "Step 1. Pile up each word, and reduce it cyclically.\n")?;
        self.equations(["w1", "w2"], pilings.each_ref().map(Piling::normal_form))?;
        if !self.draws {
            writeln!(self.out, "  (The pilings are too large to draw here.)")?;
        }
        self.draw(["w1", "w2"], pilings.each_ref())?;
        let ((u1, c1), (u2, c2)) =
            (pilings[0].cyclically_reduce()?, pilings[1].cyclically_reduce()?);
        writeln!(
            self.out,
            "\n  The cores are u1 and u2, with w1 = c1 u1 c1^-1 and w2 = c2 u2 c2^-1.\n"
        )?;
        self.equations(["c1", "c2"], [&c1, &c2])?;
        self.equations(["u1", "u2"], [u1.normal_form(), u2.normal_form()])?;
        if !(c1.is_empty() && c2.is_empty()) {
            self.draw(["u1", "u2"], [&u1, &u2])?;
        }

        writeln!(
            self.out,
            "\nStep 2. Split each core into factors, which commute with each other.\n"
        )?;
        for (label, core) in [("u1", &u1), ("u2", &u2)] {
            let sets: Vec<String> = core.components()?.iter().map(|set| self.set(set)).collect();
            match sets.len() {
                0 => writeln!(self.out, "  {label} has no factor")?,
                1 => writeln!(self.out, "  {label} has one factor, on {}", sets[0])?,
                count => {
                    writeln!(self.out, "  {label} has {count} factors, on {}", sets.join(", "))?
                }
            }
        }
        // The support decides the components, so it is all that can differ here.
        let supports = [u1.support()?, u2.support()?];
        for (has, lacks) in [(0, 1), (1, 0)] {
            let missing = |generator: &&i32| supports[lacks].binary_search(generator).is_err();
            if let Some(&generator) = supports[has].iter().find(missing) {
                let (name, has, lacks) = (self.named.name(generator), has + 1, lacks + 1);
                return Ok(Some(format!(
                    "generator {name} is in the support of the core u{has}, but not of u{lacks}"
                )));
            }
        }

        if !supports[0].is_empty() {
            writeln!(
                self.out,
                "\nStep 3. Cycle each factor into a pyramid, and compare up to rotation."
            )?;
        }
        for (f1, f2) in u1.factors()?.iter().zip(&u2.factors()?) {
            if let Some(difference) = self.compare_factors(f1, f2)? {
                return Ok(Some(difference));
            }
        }
        Ok(None)
    }

    fn compare_factors(&mut self, f1: &Piling, f2: &Piling) -> Result<Option<String>> {
        let support = f1.support()?;
        let set = self.set(&support);
        writeln!(self.out, "\n  The factors on {set} are f1 and f2.\n")?;
        self.equations(["f1", "f2"], [f1.normal_form(), f2.normal_form()])?;
        let (length1, length2) = (f1.normal_form().len(), f2.normal_form().len());
        if length1 != length2 {
            return Ok(Some(format!("the factors on {set} have lengths {length1} and {length2}")));
        }
        let pyramid = |factor: &Piling| {
            factor
                .pyramid(Apex::Largest)
                .context("cannot show a pyramid (conjugate --quiet only decides)")
        };
        let ((p1, d1), (p2, d2)) = (pyramid(f1)?, pyramid(f2)?);
        let apex = self.named.name(support[support.len() - 1]);
        writeln!(
            self.out,
            "\n  Their pyramids with apex {apex} are p1 = d1^-1 f1 d1 and p2 = d2^-1 f2 d2.\n"
        )?;
        self.equations(["d1", "d2"], [&d1, &d2])?;
        self.equations(["p1", "p2"], [p1.normal_form(), p2.normal_form()])?;
        self.draw(["p1", "p2"], [&p1, &p2])?;
        match cyclic_permutation(p1.normal_form(), p2.normal_form()) {
            None => return Ok(Some(format!("on {set}, no rotation of the pyramid p1 gives p2"))),
            Some(0) => writeln!(self.out, "\n  They are equal.")?,
            Some(1) => {
                writeln!(self.out, "\n  Moving the first letter of p1 to its end gives p2.")?
            }
            Some(count) => {
                writeln!(
                    self.out,
                    "\n  Moving the first {count} letters of p1 to its end gives p2."
                )?;
            }
        }
        Ok(None)
    }

    fn set(&self, generators: &[i32]) -> String {
        let names: Vec<String> = generators.iter().map(|&g| self.named.name(g)).collect();
        format!("{{{}}}", names.join(","))
    }

    fn equations(&mut self, labels: [&str; 2], words: [&[i32]; 2]) -> Result<()> {
        for (label, word) in labels.into_iter().zip(words) {
            write!(self.out, "  {label} = ")?;
            self.out.word(&self.named.names, &word[..word.len().min(MAX_LETTERS)], "")?;
            if word.len() > MAX_LETTERS {
                write!(self.out, " ... ({} letters)", word.len())?;
            }
            writeln!(self.out)?;
        }
        Ok(())
    }

    /// Draws two pilings side by side.
    fn draw(&mut self, labels: [&str; 2], pilings: [&Piling; 2]) -> Result<()> {
        if !self.draws {
            return Ok(());
        }
        let (left, right) = (self.rows(labels[0], pilings[0])?, self.rows(labels[1], pilings[1])?);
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
            let name = self.named.name(generator);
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
