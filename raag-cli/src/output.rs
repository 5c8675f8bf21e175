//! Standard output, and the exit status.

use std::collections::BTreeSet;
use std::fmt;
use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};
use std::sync::Mutex;

use anyhow::{Context, Result};
use raag_core::Words;
use raag_core::text::Names;

const FAILED: &str = "cannot write the answer";

pub struct Output {
    stdout: BufWriter<StdoutLock<'static>>,
    word: String,
    pub json: bool,
    /// Yes or no. It is set before anything is written, so that a closed pipe cannot change it.
    pub verdict: bool,
}

impl Output {
    pub fn new(json: bool) -> Self {
        let stdout = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        Self { stdout, word: String::new(), json, verdict: true }
    }

    pub fn bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.stdout.write_all(bytes).context(FAILED)
    }

    /// Makes `write!` and `writeln!` work.
    pub fn write_fmt(&mut self, text: fmt::Arguments) -> Result<()> {
        self.stdout.write_fmt(text).context(FAILED)
    }

    /// Writes a word in the user's names, or as integers in JSON, and then `after`.
    pub fn word(&mut self, names: &Names, word: &[i32], after: &str) -> Result<()> {
        if self.json {
            Names::numbered(names.rank())?.format_word_into(word, &mut self.word)?;
        } else {
            names.format_word_into(word, &mut self.word)?;
        }
        self.stdout.write_all(self.word.as_bytes()).context(FAILED)?;
        self.bytes(after.as_bytes())
    }

    /// Writes words one a line, or as a list in JSON, which `after` then follows.
    pub fn words(&mut self, names: &Names, words: &Words, after: &str) -> Result<()> {
        if !self.json {
            return words.iter().try_for_each(|word| self.word(names, word, "\n"));
        }
        write!(self, "[")?;
        for (word, count) in words.iter().zip(1..) {
            self.word(names, word, if count < words.len() { ", " } else { "" })?;
        }
        write!(self, "]{after}")
    }

    /// Answers a question whose yes comes with an x. In JSON, `key` holds the verdict.
    pub fn conjugator(
        &mut self,
        names: &Names,
        x: Option<Vec<i32>>,
        key: &str,
        equation: &str,
    ) -> Result<()> {
        self.verdict = x.is_some();
        match x {
            Some(x) if self.json => {
                write!(self, r#"{{"{key}": true, "conjugator": "#)?;
                self.word(names, &x, "}\n")
            }
            Some(x) => {
                write!(self, "{key}: {equation}\nx = ")?;
                self.word(names, &x, "\n")
            }
            None if self.json => writeln!(self, r#"{{"{key}": false, "conjugator": null}}"#),
            None => writeln!(self, "not {key}"),
        }
    }

    /// Answers yes or no.
    pub fn decision(&mut self, verdict: bool, key: &str) -> Result<()> {
        self.verdict = verdict;
        match verdict {
            _ if self.json => writeln!(self, r#"{{"{key}": {verdict}}}"#),
            true => writeln!(self, "{key}"),
            false => writeln!(self, "not {key}"),
        }
    }

    pub fn flush(&mut self) -> Result<()> {
        self.stdout.flush().context(FAILED)
    }
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}

/// Tells the user something on standard error. A census would say it for each graph, so it is said once.
pub fn remark(kind: &str, text: &str) {
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if SAID.lock().is_ok_and(|mut said| said.insert(text.to_owned())) {
        let _ = writeln!(io::stderr(), "raag: {kind}: {text}");
    }
}
