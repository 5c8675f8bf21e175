//! Which letters a run of name characters spells.

use super::cursor::Run;
use super::error::{Error, ErrorKind, Excerpt};
use super::trie::{Cuts, Unsplit};
use super::{Names, Result, integers, join_into};
use crate::memory::buffer::try_push;

/// Turns the runs of one text into letters.
pub struct NameReader<'a> {
    pub names: &'a Names,
    key: String,
    cuts: Cuts,
    /// The group's name in the text's first `F.2`.
    group: String,
}

impl<'a> NameReader<'a> {
    pub fn new(names: &'a Names) -> Self {
        Self { names, key: String::new(), cuts: Cuts::default(), group: String::new() }
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.names.declared_as(name).is_some()
    }

    /// Whether some product of generators and inverses is spelt like this short keyword.
    pub fn is_product(&mut self, keyword: &str) -> Result<bool> {
        let split = self.names.spellings.split(keyword, &mut self.cuts, &mut Vec::new())?;
        Ok(!matches!(split, Err(Unsplit::Unknown(_))))
    }

    /// Appends the letters that a run of `text` spells: one at least.
    pub fn read(&mut self, text: &str, run: Run, letters: &mut Vec<i32>) -> Result<()> {
        let names = self.names;
        let key = run.key(&mut self.key)?;
        if let Some(letter) = names.spellings.whole(key) {
            return Ok(try_push(letters, letter)?);
        }
        // `F.2` in GAP and `$.2` in Magma are the second generator, whatever the group is called.
        if let Some((group, number)) = key.split_once('.')
            && !names.dotted
            && names.spellings.get(group).is_none_or(|letter| letter < 0)
        {
            let stem = group.strip_suffix(char::is_uppercase).unwrap_or(group);
            let spelt = |stem: &str, cuts: &mut Cuts| -> Result<usize> {
                let mut spelt = Vec::new();
                Ok(names.spellings.split(stem, cuts, &mut spelt)?.map_or(0, |()| spelt.len()))
            };
            if group.len() > 1
                && (spelt(group, &mut self.cuts)? > 1
                    || stem != group && spelt(stem, &mut self.cuts)? > 0)
            {
                let message = format!(
                    "`{}` starts with generators, so it is no generator by number: write ^ or *",
                    Excerpt(key)
                );
                return Err(Error::syntax(message).at(text, run.start));
            }
            if self.group.is_empty() {
                join_into(&[group], &mut self.group)?;
            } else if self.group != group {
                let (first, second) = (Excerpt(&self.group), Excerpt(group));
                let message = format!(
                    "`{first}` and `{second}` name two groups, but generators by number must all be of one"
                );
                return Err(Error::syntax(message).at(text, run.start));
            }
            let value = number.parse().unwrap_or(i64::MAX);
            let letter = integers::check(value, key, names.rank());
            return Ok(try_push(letters, letter.map_err(|error| error.at(text, run.start))?)?);
        }
        let Err(fault) = names.spellings.split(key, &mut self.cuts, letters)? else {
            return Ok(());
        };
        let error = match fault {
            Unsplit::Unknown(reached) => {
                // A short run is more likely one mistaken name than a product with a mistake.
                let inside = key.len() > 12 && reached < run.stem.len();
                let from = if inside { reached } else { 0 };
                return Err(unknown(names, &key[from..]).at(text, run.start + from));
            }
            Unsplit::Ambiguous if key.len() <= Excerpt::MAX_CHARS => {
                let [long, short] = [0, 1].map(|which| {
                    let mut pieces: Vec<&str> = self.cuts.reading(key, which).collect();
                    pieces.reverse();
                    pieces.join("*")
                });
                Error::syntax(format!(
                    "`{key}` is ambiguous: write * between names, as in {long} or {short}"
                ))
            }
            Unsplit::Ambiguous => {
                Error::syntax(format!("`{}` is ambiguous: write * between names", Excerpt(key)))
            }
            Unsplit::Costly => Error::new(
                ErrorKind::Limit,
                format!(
                    "the names overlap too much to split `{}`: write * between them",
                    Excerpt(key)
                ),
            ),
        };
        Err(error.at(text, run.start))
    }
}

#[cold]
fn unknown(names: &Names, name: &str) -> Error {
    const SHOWN: usize = 12;
    let mut list: Vec<String> = names.iter().take(SHOWN).map(|n| Excerpt(n).to_string()).collect();
    if names.rank() > SHOWN {
        list.push(format!("... ({} in all)", names.rank()));
    }
    let known = match names.rank() {
        0 => "the group has none".to_owned(),
        rank if names.are_numbers() => {
            format!("no names are declared, so the generators are the numbers 1 to {rank}")
        }
        _ => format!("the generators are {}", list.join(", ")),
    };
    Error::syntax(format!("`{}` is no generator; {known}", Excerpt(name)))
}
