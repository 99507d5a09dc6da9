//! A buffer of bounded size over the current line of a stream, for `Reader`.
//!
//! It decodes the bytes, counts lines and columns, and keeps the text twice. Boundaries between
//! quantities are looked for in the *view*, where look-alike characters are folded. Quantities are
//! read from the text as it was written, so that errors quote that.

use alloc::string::String;
use alloc::vec::Vec;
use std::io::{self, BufRead, ErrorKind};

use units_grammar::{MAX_BYTES, fold_character};

/// Replaces each byte that is not UTF-8. Real text never holds a zero, but UTF-16 is full of them,
/// so a file in UTF-16 gets the same error.
pub(super) const NOT_TEXT: char = '\0';

/// The length of a full view. It shows the longest quantity and what follows, which may continue it.
const LOOK_AHEAD: usize = 3 * MAX_BYTES;

/// The most bytes that are buffered. They fill a view even if folding turns every three into one.
const CAPACITY: usize = 16 * MAX_BYTES;

/// What follows a view.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    /// The end of the line.
    Line,
    /// More of the line, too far off to bear on the first quantity.
    Truncated,
    /// Whatever has not arrived yet.
    Pending,
}

/// Stands for the end of the stream where the byte that ends a line is kept.
const END_OF_STREAM: u8 = 0;

pub(super) struct Window<R> {
    source: R,
    text: String,
    /// How much of `text` has been consumed.
    start: usize,
    /// `text` with its look-alikes replaced, character for character; empty if it is ASCII.
    folded: String,
    folded_start: usize,
    /// The last character that was consumed, folded. At the start of a line it is a space.
    pub(super) previous: char,
    /// Bytes that are not decoded yet.
    raw: Vec<u8>,
    /// The byte that ends the line, once that has been read.
    ending: Option<u8>,
    /// Whether a `\n` here would only finish a `\r\n`.
    after_return: bool,
    pub(super) line: u64,
    pub(super) column: u64,
}

impl<R: BufRead> Window<R> {
    pub(super) fn new(source: R) -> Window<R> {
        Window {
            source,
            text: String::new(),
            start: 0,
            folded: String::new(),
            folded_start: 0,
            previous: ' ',
            raw: Vec::new(),
            ending: None,
            after_return: false,
            line: 1,
            column: 1,
        }
    }

    fn text(&self) -> &str {
        &self.text[self.start..]
    }

    fn folded(&self) -> &str {
        if self.folded.is_empty() { self.text() } else { &self.folded[self.folded_start..] }
    }

    /// The folded text in which boundaries are looked for, and how it ends. Unless that is `Pending`,
    /// the view depends on the stream's bytes alone, not on how they arrive.
    pub(super) fn view(&self) -> (&str, End) {
        let folded = self.folded();
        match (LOOK_AHEAD..=folded.len()).find(|&at| folded.is_char_boundary(at)) {
            Some(at) => (&folded[..at], End::Truncated),
            None => (folded, if self.ending.is_some() { End::Line } else { End::Pending }),
        }
    }

    /// The text as it was written, for this many bytes of the view.
    pub(super) fn written(&self, bytes: usize) -> &str {
        if self.folded.is_empty() {
            return &self.text()[..bytes];
        }
        // Folding keeps the number of characters, but not that of bytes.
        let count = self.folded()[..bytes].chars().count();
        let end = self.text().char_indices().nth(count).map_or(self.text().len(), |(at, _)| at);
        &self.text()[..end]
    }

    /// Consumes this many bytes of the view.
    pub(super) fn advance(&mut self, bytes: usize) {
        self.previous = self.folded()[..bytes].chars().next_back().unwrap_or(self.previous);
        let written = self.written(bytes);
        (self.column, self.start) = (self.column + columns(written), self.start + written.len());
        self.folded_start += bytes;
    }

    /// Goes to the next line, if the stream has one.
    pub(super) fn next_line(&mut self) -> bool {
        if self.ending == Some(END_OF_STREAM) {
            return false;
        }
        self.after_return = self.ending.take() == Some(b'\r');
        (self.line, self.column, self.previous) = (self.line + 1, 1, ' ');
        true
    }

    /// Reads on until the line ends or the window is full. What arrived before an error is kept.
    pub(super) fn fill(&mut self) -> io::Result<()> {
        if self.ending.is_some() || self.folded().len() >= LOOK_AHEAD {
            return Ok(());
        }
        self.text.drain(..self.start);
        self.start = 0;
        let outcome = self.read();
        self.decode();
        self.folded.clear();
        self.folded_start = 0;
        if !self.text.is_ascii() {
            self.folded.extend(self.text.chars().map(fold_character));
        }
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
            self.ending =
                if chunk.is_empty() { Some(END_OF_STREAM) } else { end.map(|at| chunk[at]) };
            let taken = end.map_or(chunk.len(), |at| at + 1);
            self.source.consume(taken);
        }
        Ok(())
    }

    /// Moves the raw bytes into the text, except for a last character that may be incomplete.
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
