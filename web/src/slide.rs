//! One slide, and how it is handed to the page.
//!
//! No slide holds users' text. Its sentences write a letter as `#3` or `#-3`, and a set of
//! generators as `{1,3}`, and the page puts in the names.

use raag_core::draw::PilingOptions;
use raag_core::{Piling, Result};
use serde_json::{Value, json};

use crate::question::Fault;
use crate::shown::shown;

/// Larger pilings are not drawn, and take each step in one jump.
const MAX_LETTERS: usize = 60;
const MAX_COLUMNS: usize = 26;

pub fn is_drawn(rank: usize, word: &[i32]) -> bool {
    rank <= MAX_COLUMNS && word.len() <= MAX_LETTERS
}

pub fn set(generators: &[i32]) -> String {
    format!("{{{}}}", generators.iter().map(i32::to_string).collect::<Vec<_>>().join(","))
}

/// How many beads each column holds.
pub fn heights(piling: &Piling) -> Result<Vec<usize>> {
    Ok(piling.columns()?.iter().map(Vec::len).collect())
}

pub struct Picture {
    label: String,
    piling: Piling,
    /// How many beads of each column are ringed, from its bottom and from its top.
    pub bottom: Vec<usize>,
    pub top: Vec<usize>,
}

impl Picture {
    pub fn new(label: impl Into<String>, piling: &Piling) -> Self {
        Self { label: label.into(), piling: piling.clone(), bottom: vec![], top: vec![] }
    }

    /// Rings the beads of the word that the piling starts with, and of the one that it ends with.
    pub fn ringed(mut self, start: &[i32], end: &[i32]) -> Result<Self> {
        let group = self.piling.group();
        if is_drawn(group.rank(), self.piling.normal_form()) {
            self.bottom = heights(&group.piling(start)?)?;
            self.top = heights(&group.piling(end)?)?;
        }
        Ok(self)
    }

    fn to_json(&self, names: &[String]) -> Result<Value, Fault> {
        if !is_drawn(self.piling.group().rank(), self.piling.normal_form()) {
            return Ok(json!({"label": self.label}));
        }
        let mut look = PilingOptions::default();
        (look.names, look.scale) = (names.to_vec(), 40.0);
        Ok(json!({
            "label": self.label,
            "svg": self.piling.to_svg(&look)?,
            "tikz": self.piling.to_tikz(&look)?,
            "bottom": self.bottom,
            "top": self.top,
        }))
    }
}

#[derive(Default)]
pub struct Slide {
    lines: Vec<Value>,
    pictures: Vec<Picture>,
}

impl Slide {
    pub fn say(mut self, text: impl AsRef<str>) -> Self {
        self.lines.push(json!({"text": text.as_ref()}));
        self
    }

    /// Quotes the page's glossary.
    pub fn define(mut self, term: &str) -> Self {
        self.lines.push(json!({"term": term}));
        self
    }

    pub fn equate(mut self, label: impl AsRef<str>, word: &[i32]) -> Self {
        self.lines.push(json!({"label": label.as_ref(), "word": shown(word)}));
        self
    }

    /// Spells out a word, and marks the letters from `from` until `to`.
    pub fn spell(mut self, label: &str, letters: &[i32], from: usize, to: usize) -> Self {
        self.lines.push(json!({"label": label, "letters": letters, "from": from, "to": to}));
        self
    }

    pub fn draw(mut self, picture: Picture) -> Self {
        self.pictures.push(picture);
        self
    }

    /// Gives a piling's normal form, and draws it.
    pub fn show(self, label: &str, piling: &Piling) -> Self {
        self.equate(label, piling.normal_form()).draw(Picture::new(label, piling))
    }

    pub fn to_json(&self, names: &[String]) -> Result<Value, Fault> {
        let pictures = self.pictures.iter().map(|picture| picture.to_json(names));
        Ok(json!({"lines": self.lines, "pictures": pictures.collect::<Result<Vec<_>, _>>()?}))
    }
}
