//! Collects what a program writes to a pipe. A file would not do: opening `/dev/stdout` would empty it.

use std::io::Read;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

/// How long to wait for the pipe to close, in case a process that could not be ended holds it open.
const PATIENCE: Duration = Duration::from_secs(1);

pub struct Capture {
    chunks: Receiver<Vec<u8>>,
    bytes: Vec<u8>,
}

impl Capture {
    /// Reads up to `most` bytes on a thread of its own, so that the program never waits.
    pub fn of(pipe: impl Read + Send + 'static, most: u64) -> Self {
        let (sender, chunks) = channel();
        std::thread::spawn(move || {
            let mut pipe = pipe.take(most);
            let mut buffer = [0; 1 << 13];
            while let Ok(length @ 1..) = pipe.read(&mut buffer) {
                let _ = sender.send(buffer[..length].to_vec());
            }
        });
        Self { chunks, bytes: Vec::new() }
    }

    pub fn length_so_far(&mut self) -> u64 {
        self.bytes.extend(self.chunks.try_iter().flatten());
        self.bytes.len() as u64
    }

    pub fn finish(mut self) -> Vec<u8> {
        while let Ok(chunk) = self.chunks.recv_timeout(PATIENCE) {
            self.bytes.extend(chunk);
        }
        self.bytes
    }
}
