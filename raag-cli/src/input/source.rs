//! Where text comes from, and its encoding.

use std::fs::File;
use std::io::{self, BufReader, IsTerminal, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result, bail, ensure};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use indicatif::ProgressBar;

use super::feed::{BUFFER_SIZE, Feed, Pump};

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
            return Ok(Self {
                is_terminal,
                size: size_of_stdin(),
                ..Self::new("standard input", io::stdin())
            });
        }
        let name = path.display().to_string();
        let file = File::open(path).with_context(|| format!("cannot read {name}"))?;
        Ok(Self { size: size_of(&file), ..Self::new(&name, file) })
    }

    /// An argument that messages call `label`, or the file if it is `@FILE`.
    pub fn of_argument(label: &str, text: &str) -> Result<Self> {
        match text.strip_prefix('@') {
            Some(path) => Self::open(Path::new(path)),
            None => {
                Ok(Self { is_argument: true, ..Self::new(label, io::Cursor::new(text.to_owned())) })
            }
        }
    }

    pub fn counted_by(self, bar: &ProgressBar) -> Self {
        Self { bytes: Box::new(bar.wrap_read(self.bytes)), ..self }
    }

    /// The text, for a reader that answers only at its end.
    pub fn whole(self) -> Result<Box<dyn Feed>> {
        Ok(Box::new(BufReader::with_capacity(BUFFER_SIZE, self.decode()?)))
    }

    /// The text, for a reader that answers as it goes, and must do so `before_waiting` for more.
    pub fn live(self, before_waiting: Box<dyn FnMut()>) -> Result<Box<dyn Feed>> {
        match self.size {
            Some(_) => self.whole(),
            None => Ok(Box::new(Pump::new(self.decode()?, before_waiting)?)),
        }
    }

    /// The bytes without a byte-order mark, and turned into UTF-8 if they were UTF-16. Others pass
    /// unchecked, for a comment may be in any encoding.
    fn decode(mut self) -> Result<Box<dyn Read + Send>> {
        if self.is_terminal || self.is_argument {
            return Ok(self.bytes);
        }
        let mut head = self.head().with_context(|| format!("cannot read {}", self.name))?;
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
        if encoding.is_none() {
            return Ok(Box::new(bytes));
        }
        let mut decoder = DecodeReaderBytesBuilder::new();
        Ok(Box::new(decoder.encoding(encoding).bom_sniffing(false).build(bytes)))
    }

    /// The first four bytes. A shorter line from a pipe may be all that comes before an answer.
    fn head(&mut self) -> io::Result<Vec<u8>> {
        let mut head = Vec::new();
        while head.len() < 4 && self.bytes.by_ref().take(1).read_to_end(&mut head)? > 0 {
            if self.size.is_none()
                && matches!(head[..], [1..=127, b'\n'] | [1..=127, 1..=255, b'\n'])
            {
                break;
            }
        }
        Ok(head)
    }
}

/// The size of a regular file.
fn size_of(file: &File) -> Option<u64> {
    // On Windows `is_file` only rules out folders and links, so it can hold for a pipe.
    #[cfg(windows)]
    if !winapi_util::file::typ(file).ok()?.is_disk() {
        return None;
    }
    file.metadata().ok().filter(|data| data.is_file()).map(|data| data.len())
}

fn size_of_stdin() -> Option<u64> {
    #[cfg(unix)]
    let handle = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
    size_of(&File::from(handle.ok()?))
}
