//! Splits lines into cells, for detection and for the row cursor.
//!
//! A row that has no quotes, or whose quotes only wrap its cells, is cut at its separators. The
//! `csv` crate reads the other rows. It is given one whole row at a time and never the stream, so
//! each row keeps its line number, no row outgrows the limit, and a quote that is never closed
//! cannot swallow the rows after it.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;
use std::io::{self, Cursor};

use super::cell_buffer::CellBuffer;
use super::encoding::text_of;
use super::lines::{DynLines, Line, LineStart};
use super::quotes::{normalize_row, unquoted};
use crate::table::error::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Byte(u8),
    /// A run of at least this many spaces (one or two), or any run with a tab in it.
    Spaces(usize),
}

impl Separator {
    /// The separator of a table with one column: a byte that never occurs in UTF-8.
    pub(crate) const NONE: Separator = Separator::Byte(0xff);

    pub(crate) fn is_spaces(self) -> bool {
        matches!(self, Separator::Spaces(_))
    }
}

/// The words of a line, each up to a tab or a run of `min_spaces`. Quotes keep a word whole.
pub(crate) fn words(line: &[u8], min_spaces: usize) -> impl Iterator<Item = Range<usize>> {
    let is_space = |byte: u8| matches!(byte, b' ' | b'\t');
    // With the end trimmed, every space has a byte after it.
    let (line, mut at) = (line.trim_ascii_end(), 0);
    core::iter::from_fn(move || {
        let start = at + line[at..].iter().position(|&byte| !is_space(byte))?;
        let quoted = line[start..].strip_prefix(b"\"").and_then(|rest| memchr::memchr(b'"', rest));
        let after_quotes = quoted.map_or(start, |length| start + length + 2);
        let ends_word = |&at: &usize| {
            line[at] == b'\t' || line[at] == b' ' && (min_spaces == 1 || is_space(line[at + 1]))
        };
        at = (after_quotes..line.len()).find(ends_word).unwrap_or(line.len());
        Some(start..at)
    })
}

/// Splits one row at a time, and holds its cells until the next.
pub(crate) struct Splitter {
    pub(crate) separator: Separator,
    pub(crate) cells: CellBuffer,
    /// The row's first line, in the buffer of the lines.
    pub(crate) line: Range<usize>,
    /// Whether spaces around a cell are padding. In a row with quotes the padding is already gone,
    /// and the spaces that are left were inside the quotes.
    is_padded: bool,
    csv: csv::Reader<Cursor<Vec<u8>>>,
    csv_record: csv::ByteRecord,
}

impl Splitter {
    pub(crate) fn new(separator: Separator) -> Splitter {
        let delimiter = if let Separator::Byte(byte) = separator { byte } else { b',' };
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(delimiter);
        let csv = builder.from_reader(Cursor::default());
        let (cells, csv_record) = Default::default();
        Splitter { separator, cells, line: 0..0, is_padded: true, csv, csv_record }
    }

    /// A cell of the current row, without its padding.
    #[inline]
    pub(crate) fn cell(&self, column: usize) -> Option<&[u8]> {
        self.cells.get(column).map(|cell| if self.is_padded { cell.trim_ascii() } else { cell })
    }

    /// The cells of the current row as text, without their padding.
    pub(crate) fn texts(&self) -> Vec<String> {
        (0..).map_while(|column| self.cell(column)).map(text_of).collect()
    }

    /// The whole row as it stands in the file, without its last line end. `next` is what
    /// [`read`](Self::read) has returned for it.
    pub(crate) fn whole_row<'a>(&self, buffer: &'a [u8], next: LineStart) -> &'a [u8] {
        let row: &[u8] = &buffer[self.line.start..next.offset];
        &row[..row.iter().rposition(|byte| !b"\r\n".contains(byte)).map_or(0, |last| last + 1)]
    }

    /// Splits the row that starts at `at`. Returns the start of the next row, or `None` if the
    /// stream ends at `at`.
    pub(crate) fn read(
        &mut self,
        lines: &mut DynLines<'_>,
        at: LineStart,
    ) -> Result<Option<LineStart>, Error> {
        let Some(line) = lines.line(at)? else { return Ok(None) };
        (self.line, self.is_padded) = (line.bytes.clone(), !line.has_quote);
        let text = &lines.buffer[line.bytes.clone()];
        match self.separator {
            Separator::NONE if !line.has_quote => self.cells.fill([text]),
            Separator::Byte(_) if text.is_empty() => self.cells.fill([]),
            Separator::Spaces(min_spaces) => {
                self.cells.fill(words(text, min_spaces).map(|word| unquoted(&text[word])));
            }
            Separator::Byte(separator) => {
                // Where two files were joined, the byte-order mark of the second starts a line.
                let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
                self.cells.cut(text, separator);
                if line.has_quote && !self.cells.unquote() {
                    let bytes = line.bytes.end - text.len()..line.bytes.end;
                    return self.read_quoted(lines, Line { bytes, ..line }, separator).map(Some);
                }
            }
        }
        Ok(Some(line.next))
    }

    /// Splits a row whose quoted cells may hold separators, quotes or line ends.
    fn read_quoted(
        &mut self,
        lines: &mut DynLines<'_>,
        line: Line,
        separator: u8,
    ) -> Result<LineStart, Error> {
        self.csv.get_mut().set_position(0);
        let row: &mut Vec<u8> = self.csv.get_mut().get_mut();
        row.clear();
        let next = normalize_row(lines, line, separator, row)?;
        row.push(b'\n');
        self.csv.read_byte_record(&mut self.csv_record).map_err(io::Error::from)?;
        self.cells.fill(&self.csv_record);
        Ok(next)
    }
}
