//! Where text comes from, and its encoding.

use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result, bail, ensure};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use indicatif::ProgressBar;

const BUFFER_SIZE: usize = 1 << 16;

static STDIN_TAKEN: AtomicBool = AtomicBool::new(false);

/// A file, standard input or an argument.
pub struct Source {
    pub name: String,
    pub is_argument: bool,
    pub is_terminal: bool,
    /// The number of bytes, if it is known.
    pub size: Option<u64>,
    bytes: Box<dyn Read + Send>,
}

impl Source {
    fn new(name: &str, bytes: impl Read + Send + 'static) -> Self {
        let (name, bytes) = (name.to_owned(), Box::new(bytes));
        Self { name, is_argument: false, is_terminal: false, size: None, bytes }
    }

    /// Opens a file; `-` is standard input.
    pub fn open(path: &Path) -> Result<Self> {
        if path.as_os_str() == "-" {
            ensure!(!STDIN_TAKEN.swap(true, Ordering::Relaxed), "standard input is wanted twice");
            let is_terminal = io::stdin().is_terminal();
            return Ok(Self { is_terminal, ..Self::new("standard input", io::stdin()) });
        }
        let name = path.display().to_string();
        let file = File::open(path).with_context(|| format!("cannot read {name}"))?;
        let size = file.metadata().ok().filter(|data| data.is_file()).map(|data| data.len());
        Ok(Self { size, ..Self::new(&name, file) })
    }

    pub fn argument(label: &str, text: &str) -> Self {
        Self { is_argument: true, ..Self::new(label, io::Cursor::new(text.to_owned())) }
    }

    pub fn counted_by(self, bar: &ProgressBar) -> Self {
        Self { bytes: Box::new(bar.wrap_read(self.bytes)), ..self }
    }

    /// The bytes without a byte-order mark, and turned into UTF-8 if they were UTF-16. Others pass
    /// unchecked, for a comment may be in any encoding.
    pub fn decode(mut self) -> Result<Box<dyn BufRead>> {
        if self.is_terminal || self.is_argument {
            return Ok(Box::new(BufReader::new(self.bytes)));
        }
        let mut head = Vec::new();
        let read = self.bytes.by_ref().take(4).read_to_end(&mut head);
        read.with_context(|| format!("cannot read {}", self.name))?;
        let (encoding, mark) = match head[..] {
            [0xff, 0xfe, 0, 0] | [0, 0, ..] | [_, 0, 0, 0] => {
                bail!("{} is UTF-32, or is not text: save it as UTF-8", self.name)
            }
            [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4] => {
                bail!("{} is compressed, or is a spreadsheet: give it as plain text", self.name)
            }
            [0xef, 0xbb, 0xbf, ..] => (None, 3),
            [0xff, 0xfe, ..] => (Some(UTF_16LE), 2),
            [0xfe, 0xff, ..] => (Some(UTF_16BE), 2),
            // No other text has zero bytes.
            [_, 0, ..] | [_, _, _, 0] => (Some(UTF_16LE), 0),
            [0, ..] | [_, _, 0, _] => (Some(UTF_16BE), 0),
            _ => (None, 0),
        };
        let bytes = io::Cursor::new(head.split_off(mark)).chain(self.bytes);
        let decoder =
            DecodeReaderBytesBuilder::new().encoding(encoding).bom_sniffing(false).build(bytes);
        Ok(Box::new(BufReader::with_capacity(BUFFER_SIZE, decoder)))
    }
}
