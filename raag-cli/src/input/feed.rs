//! Bytes from a pipe or a terminal, which may stop coming while the writer waits for an answer.

use std::io::{self, BufRead, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, TryRecvError};
use std::thread;
use std::time::Duration;

pub const BUFFER_SIZE: usize = 1 << 16;

/// Buffered bytes, and a way to ask whether more are at hand.
pub trait Feed: BufRead {
    /// Whether nothing more comes within `patience`. A file never stalls.
    fn stalls(&mut self, _patience: Duration) -> bool {
        false
    }
}

impl<R: Read> Feed for io::BufReader<R> {}

/// A feed that a thread of its own fills, since a blocking read cannot be given a time limit.
pub struct Pump {
    chunks: Receiver<io::Result<Vec<u8>>>,
    /// A chunk that arrived while [`Feed::stalls`] was waiting.
    arrived: Option<io::Result<Vec<u8>>>,
    chunk: io::Cursor<Vec<u8>>,
    before_waiting: Box<dyn FnMut()>,
}

impl Pump {
    /// `before_waiting` is called whenever a read is about to wait for the writer.
    pub fn new(
        mut bytes: impl Read + Send + 'static,
        before_waiting: Box<dyn FnMut()>,
    ) -> io::Result<Self> {
        let (sender, chunks) = mpsc::sync_channel(16);
        thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; BUFFER_SIZE];
            loop {
                let chunk = match bytes.read(&mut buffer) {
                    Ok(0) => return,
                    Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                    read => read.map(|count| buffer[..count].to_vec()),
                };
                let failed = chunk.is_err();
                if sender.send(chunk).is_err() || failed {
                    return;
                }
            }
        })?;
        Ok(Self { chunks, arrived: None, chunk: io::Cursor::default(), before_waiting })
    }

    fn is_drained(&self) -> bool {
        self.chunk.position() == self.chunk.get_ref().len() as u64
    }
}

impl Feed for Pump {
    fn stalls(&mut self, patience: Duration) -> bool {
        if !self.is_drained() || self.arrived.is_some() {
            return false;
        }
        let next = self.chunks.recv_timeout(patience);
        let stalled = matches!(next, Err(RecvTimeoutError::Timeout));
        self.arrived = next.ok();
        stalled
    }
}

impl BufRead for Pump {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.is_drained() {
            let next = self.arrived.take().or_else(|| match self.chunks.try_recv() {
                Err(TryRecvError::Empty) => {
                    (self.before_waiting)();
                    self.chunks.recv().ok()
                }
                next => next.ok(),
            });
            self.chunk = io::Cursor::new(next.transpose()?.unwrap_or_default());
        }
        self.chunk.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.chunk.consume(count);
    }
}

impl Read for Pump {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.chunk.read(buffer)
    }
}
