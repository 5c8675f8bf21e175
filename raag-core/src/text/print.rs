//! Words and presentations as text that reads back.

use super::Names;
use crate::{Error, Group, Place, Result};

impl Names {
    /// Writes a word so that [`Names::parse_word`] gives it back: as `a^2*b^-1` or `1` in names,
    /// which GAP, Magma and Sage read too, and as `[1,1,-2]` or `[]` in numbers, which is JSON.
    /// Takes time linear in the word and the result.
    ///
    /// # Errors
    /// [`Error::Letter`] if a letter is outside the rank, and [`Error::OutOfMemory`].
    ///
    /// ```
    /// use raag_core::text::Names;
    ///
    /// assert_eq!(Names::parse("a b")?.format_word(&[1, 1, -2])?, "a^2*b^-1");
    /// assert_eq!(Names::numbered(2)?.format_word(&[1, 1, -2])?, "[1,1,-2]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format_word(&self, word: &[i32]) -> Result<String> {
        let mut text = String::new();
        self.format_word_into(word, &mut text)?;
        Ok(text)
    }

    /// As [`Names::format_word`], but replaces the contents of `out` and reuses its memory.
    ///
    /// ```
    /// let mut text = String::from("old");
    /// raag_core::text::Names::parse("a b")?.format_word_into(&[], &mut text)?;
    /// assert_eq!(text, "1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format_word_into(&self, word: &[i32], out: &mut String) -> Result<()> {
        let rank = self.rank();
        let outside = |letter: &i32| *letter == 0 || letter.unsigned_abs() as usize > rank;
        if let Some(index) = word.iter().position(outside) {
            return Err(Error::Letter { letter: word[index], index, place: Place::Word, rank });
        }
        out.clear();
        if self.are_numbers() { write_list(word, out) } else { self.write_product(word, out) }
    }

    /// Writes a group as a presentation that reads back, such as `<a,b,c | c^2, [a,b]>`. Generators that go
    /// by number are called `a1`, `a2`, … Takes time linear in the result.
    ///
    /// # Errors
    /// [`Error::Mismatch`] if the group has another rank, [`Error::AnswerLimit`] past 2³¹ − 1 bytes,
    /// and [`Error::OutOfMemory`].
    ///
    /// ```
    /// let names = raag_core::text::Names::numbered(2)?;
    /// assert_eq!(names.format_presentation(&raag_core::Group::free_abelian(2)?)?, "<a1,a2 | [a1,a2]>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format_presentation(&self, group: &Group) -> Result<String> {
        if group.rank() != self.rank() {
            return Err(Error::Mismatch { reason: "the group and the names differ in rank" });
        }
        Error::check_answer(group.commuting_pair_count() * "[a,b], ".len() as u64, "bytes")?;
        let mut out = String::new();
        let mut write = |before: &str, generator: i32, after: &str| -> Result<()> {
            let name = self.get(generator);
            Error::check_answer(out.len() as u64, "bytes")?;
            out.try_reserve(
                before.len()
                    + name.map_or(1 + INTEGER_BYTES, str::len)
                    + after.len()
                    + " | >".len(),
            )?;
            out.push_str(before);
            out.push_str(name.unwrap_or("a"));
            if name.is_none() {
                write_integer(false, generator as usize, &mut out);
            }
            out.push_str(after);
            Ok(())
        };
        (1..=self.rank() as i32).try_for_each(|g| write(if g == 1 { "<" } else { "," }, g, ""))?;
        let mut before = " | ";
        for (g, order) in group.graph.orders.finite() {
            write(std::mem::replace(&mut before, ", "), g as i32 + 1, &format!("^{order}"))?;
        }
        for (a, b) in group.commuting_pairs() {
            write(
                if std::mem::replace(&mut before, ", ") == ", " { ", [" } else { " | [" },
                a,
                "",
            )?;
            write(",", b, "]")?;
        }
        out.push_str(match (self.rank(), before) {
            (0, _) => "< | >",
            (_, " | ") => " | >",
            _ => ">",
        });
        Ok(out)
    }

    fn write_product(&self, word: &[i32], out: &mut String) -> Result<()> {
        for run in word.chunk_by(|a, b| a == b) {
            let name = self.get(run[0].abs()).unwrap_or_default();
            out.try_reserve(name.len() + 2 + INTEGER_BYTES)?;
            if !out.is_empty() {
                out.push('*');
            }
            out.push_str(name);
            if run.len() > 1 || run[0] < 0 {
                out.push('^');
                write_integer(run[0] < 0, run.len(), out);
            }
        }
        if word.is_empty() {
            out.try_reserve(1)?;
            out.push('1');
        }
        Ok(())
    }
}

/// Room for a sign and the digits of a `usize`.
const INTEGER_BYTES: usize = 21;

fn write_list(word: &[i32], out: &mut String) -> Result<()> {
    out.try_reserve(2 * word.len() + 2)?;
    out.push('[');
    for &letter in word {
        out.try_reserve(INTEGER_BYTES + 1)?;
        write_integer(letter < 0, letter.unsigned_abs() as usize, out);
        out.push(',');
    }
    out.truncate(out.len() - usize::from(!word.is_empty()));
    out.push(']');
    Ok(())
}

/// Several times as fast as `write!`, which would cost more than classifying the word.
#[inline]
fn write_integer(negative: bool, magnitude: usize, out: &mut String) {
    // Signs are as good as random, so they must not cost a branch.
    out.push('-');
    out.truncate(out.len() - usize::from(!negative));
    let digit = |value: usize| char::from(b'0' + (value % 10) as u8);
    if magnitude >= 10 {
        out.extend(
            (1..=magnitude.ilog10()).rev().map(|place| digit(magnitude / 10usize.pow(place))),
        );
    }
    out.push(digit(magnitude));
}
