//! A progress bar for a large file.

use std::fs::File;
use std::io::{self, IsTerminal, Read};

const LARGE: u64 = 4 << 20;

const WIDTH: usize = 40;

pub struct Progress {
    file: File,
    read: u64,
    /// Zero if no bar is shown.
    size: u64,
    percent: Option<u64>,
}

impl Progress {
    pub fn new(file: File) -> Progress {
        let size = file.metadata().map_or(0, |metadata| metadata.len());
        let is_shown = size >= LARGE && io::stderr().is_terminal();
        Progress { file, read: 0, size: if is_shown { size } else { 0 }, percent: None }
    }
}

impl Read for Progress {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.file.read(buffer)?;
        self.read += length as u64;
        if let Some(percent) =
            (100 * self.read).checked_div(self.size).map(|percent| percent.min(100))
            && self.percent.replace(percent) != Some(percent)
        {
            eprint!("\r[{:WIDTH$}] {percent:3}%", "#".repeat(percent as usize * WIDTH / 100));
        }
        Ok(length)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.percent.is_some() {
            eprint!("\r{:1$}\r", "", WIDTH + 7);
        }
    }
}
