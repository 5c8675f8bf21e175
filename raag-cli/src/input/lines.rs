//! Lines without their comments, and with GAP's backslash breaks undone.

use std::time::Duration;

use anyhow::{Context, Result};
use raag_core::text::without_comment;

use super::feed::Feed;
use super::text::Text;

pub struct Lines {
    reader: Box<dyn Feed>,
    line: Vec<u8>,
    number: u64,
    /// Whether the last line ended in CR, so that an LF now is part of the same break.
    after_cr: bool,
    /// A terminal goes on after its end of file, so the end is remembered.
    ended: bool,
}

/// What came of asking for a line.
#[derive(PartialEq)]
pub enum Next {
    Line,
    Stalled,
    End,
}

/// White space, a byte-order mark where files were joined, or the end-of-file mark of DOS.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

impl Lines {
    pub fn new(reader: Box<dyn Feed>) -> Self {
        Self { reader, line: Vec::new(), number: 0, after_cr: false, ended: false }
    }

    /// Appends the next line that is not blank. With `patience`, it waits only so long for one to start.
    pub fn append_to(&mut self, text: &mut Text, patience: Option<Duration>) -> Result<Next> {
        let mut glued = false;
        loop {
            let context = || format!("cannot read {}", text.name());
            if let (Some(patience), false) = (patience, glued)
                && self.stalls(patience).with_context(context)?
            {
                return Ok(Next::Stalled);
            }
            if !self.read_line().with_context(context)? {
                break;
            }
            let code = &self.line[..memchr::memchr(b'#', &self.line).unwrap_or(self.line.len())];
            if code.len() < self.line.len() {
                // A comment may be in any encoding.
                let line = String::from_utf8_lossy(&self.line);
                if let Err(error) = without_comment(&line) {
                    text.push(&line, self.number, glued)?;
                    let start = text.as_str().len() - line.len();
                    return Err(text.error(start + error.offset().unwrap_or(0), error.message()));
                }
            }
            let line = match std::str::from_utf8(code) {
                Ok(line) => line.trim_end_matches(is_blank),
                Err(error) => {
                    let valid = String::from_utf8_lossy(&code[..error.valid_up_to()]);
                    text.push(&valid, self.number, glued)?;
                    let byte = code[error.valid_up_to()];
                    let message = format!("byte {byte:#04x} is not UTF-8: save the file as UTF-8");
                    return Err(text.error(text.as_str().len(), &message));
                }
            };
            match line.strip_suffix('\\') {
                Some(start) if !start.ends_with('\\') => text.push(start, self.number, glued)?,
                _ if line.is_empty() => continue,
                _ => return text.push(line, self.number, glued).map(|()| Next::Line),
            }
            glued = true;
        }
        if glued {
            return Err(text.error(text.as_str().len(), "nothing follows the backslash"));
        }
        Ok(Next::End)
    }

    /// Appends all the lines with their comments and blanks, which a graph's own grammar reads.
    pub fn append_all_to(mut self, text: &mut Text) -> Result<()> {
        let mut glued = false;
        while self.read_line().with_context(|| format!("cannot read {}", text.name()))? {
            let line = String::from_utf8_lossy(&self.line);
            let has_comment = line.contains('#') || line.contains("//");
            let broken = line
                .trim_end()
                .strip_suffix('\\')
                .filter(|start| !has_comment && !start.ends_with('\\'));
            text.push(broken.unwrap_or(&line), self.number, glued)?;
            glued = broken.is_some();
        }
        Ok(())
    }

    /// Whether no byte of another line comes within `patience`.
    fn stalls(&mut self, patience: Duration) -> Result<bool> {
        if self.after_cr && !self.reader.stalls(patience) {
            self.after_cr = false;
            let rest_of_break = usize::from(self.reader.fill_buf()?.starts_with(b"\n"));
            self.reader.consume(rest_of_break);
        }
        Ok(self.reader.stalls(patience))
    }

    /// Reads up to LF, CRLF, CR or the end, and says whether there was anything.
    fn read_line(&mut self) -> Result<bool> {
        self.line.clear();
        self.number += 1;
        while !self.ended {
            let buffer = self.reader.fill_buf()?;
            self.ended = buffer.is_empty();
            let start =
                usize::from(std::mem::take(&mut self.after_cr) && buffer.starts_with(b"\n"));
            let found = memchr::memchr2(b'\n', b'\r', &buffer[start..]);
            let end = found.map_or(buffer.len(), |index| start + index);
            self.line.try_reserve(end - start)?;
            self.line.extend_from_slice(&buffer[start..end]);
            self.after_cr = buffer.get(end) == Some(&b'\r');
            self.reader.consume(end + usize::from(found.is_some()));
            if found.is_some() {
                return Ok(true);
            }
        }
        Ok(!self.line.is_empty())
    }
}
