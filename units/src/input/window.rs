//! A bounded view of the current line of a stream.

use alloc::string::String;
use alloc::vec::Vec;
use std::io::{self, BufRead, ErrorKind};

use units_grammar::MAX_BYTES;

/// Stands for each byte that is not UTF-8. Text never holds it, but UTF-16 is full of it.
pub(super) const NOT_TEXT: char = '\0';

/// Enough to see a quantity of the longest kind, and the one after it.
const LOOK_AHEAD: usize = 3 * MAX_BYTES;
const CAPACITY: usize = 8 * MAX_BYTES;

pub(super) struct Window<R> {
    source: R,
    text: String,
    /// How much of `text` is done with.
    start: usize,
    /// Bytes that are not decoded yet.
    raw: Vec<u8>,
    /// The byte that ended the line, once one has; 0 at the end of the stream.
    ending: Option<u8>,
    /// Whether a `\n` here would only finish a `\r\n`.
    after_return: bool,
    pub(super) line: u64,
    pub(super) column: u64,
}

impl<R: BufRead> Window<R> {
    pub(super) fn new(source: R) -> Window<R> {
        let (text, raw) = (String::new(), Vec::new());
        Window {
            source,
            text,
            start: 0,
            raw,
            ending: None,
            after_return: false,
            line: 1,
            column: 1,
        }
    }

    pub(super) fn text(&self) -> &str {
        &self.text[self.start..]
    }

    /// Whether the window holds all that is left of the line.
    pub(super) fn is_whole(&self) -> bool {
        self.ending.is_some()
    }

    pub(super) fn advance(&mut self, bytes: usize) {
        self.column += columns(&self.text()[..bytes]);
        self.start += bytes;
    }

    /// Goes to the next line, if the stream has one.
    pub(super) fn next_line(&mut self) -> bool {
        if self.ending == Some(0) {
            return false;
        }
        self.after_return = self.ending.take() == Some(b'\r');
        (self.line, self.column) = (self.line + 1, 1);
        true
    }

    /// Reads on until the line ends or the window is full. What it then holds depends on the
    /// stream's bytes alone, not on how they arrive.
    pub(super) fn fill(&mut self) -> io::Result<()> {
        if self.is_whole() || self.text().len() >= LOOK_AHEAD {
            return Ok(());
        }
        self.text.drain(..self.start);
        self.start = 0;
        let outcome = self.read();
        self.decode();
        outcome
    }

    fn read(&mut self) -> io::Result<()> {
        while self.ending.is_none() && self.text.len() + self.raw.len() < CAPACITY {
            let chunk = match self.source.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                chunk => chunk?,
            };
            if core::mem::take(&mut self.after_return) && chunk.first() == Some(&b'\n') {
                self.source.consume(1);
                continue;
            }
            let chunk = &chunk[..chunk.len().min(CAPACITY - self.text.len() - self.raw.len())];
            let end = chunk.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            self.raw.extend_from_slice(&chunk[..end.unwrap_or(chunk.len())]);
            self.ending = if chunk.is_empty() { Some(0) } else { end.map(|at| chunk[at]) };
            let taken = end.map_or(chunk.len(), |at| at + 1);
            self.source.consume(taken);
        }
        Ok(())
    }

    /// Moves the raw bytes into the text, but for a character that is not all there yet.
    fn decode(&mut self) {
        let mut done = 0;
        for chunk in self.raw.utf8_chunks() {
            self.text.push_str(chunk.valid());
            done += chunk.valid().len();
            if self.ending.is_some() || done + chunk.invalid().len() < self.raw.len() {
                self.text.extend(chunk.invalid().iter().map(|_| NOT_TEXT));
                done += chunk.invalid().len();
            }
        }
        self.raw.drain(..done);
    }
}

/// The columns that a text takes: one for each character, but none for a byte-order mark.
#[inline]
pub(super) fn columns(text: &str) -> u64 {
    if text.is_ascii() {
        text.len() as u64
    } else {
        text.chars().filter(|&c| c != '\u{feff}').count() as u64
    }
}
