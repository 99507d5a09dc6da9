//! Splits lines into cells.
//!
//! A row whose quotes only wrap its cells is cut at its separators. The `csv` crate gets the others,
//! one whole row at a time. So each row has its true line, no row outgrows the limit, and a stray
//! quote cannot swallow the rows after it.

use alloc::vec::Vec;
use core::ops::Range;
use std::io::{self, Cursor};

use csv::ByteRecord;

use super::cell_buffer::Cells;
use super::lines::{DynLines, Line, LineStart, MAX_LINE};
use crate::table::error::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Byte(u8),
    /// A run of at least this many spaces, or one with a tab.
    Spaces(usize),
}

impl Separator {
    /// That of a table with one column. No text has this byte.
    pub(crate) const NONE: Separator = Separator::Byte(0xff);
}

pub(crate) fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

/// Where the words of a line are, each up to a run of `least` spaces. Quotes keep a word whole.
pub(crate) fn words(line: &[u8], least: usize) -> impl Iterator<Item = Range<usize>> {
    let (line, mut at) = (line.trim_ascii_end(), 0);
    core::iter::from_fn(move || {
        let start = at + line[at..].iter().position(|&byte| !is_space(byte))?;
        let quoted =
            line[start..].strip_prefix(b"\"").and_then(|inside| memchr::memchr(b'"', inside));
        let ends_word = |&at: &usize| {
            line[at] == b'\t' || line[at] == b' ' && (least == 1 || is_space(line[at + 1]))
        };
        at = (quoted.map_or(start, |length| start + length + 2)..line.len())
            .find(ends_word)
            .unwrap_or(line.len());
        Some(start..at)
    })
}

pub(crate) fn unquoted(word: &[u8]) -> &[u8] {
    word.strip_prefix(b"\"").and_then(|inside| inside.strip_suffix(b"\"")).unwrap_or(word)
}

pub(crate) struct Splitter {
    pub(crate) separator: Separator,
    csv: csv::Reader<Cursor<Vec<u8>>>,
    record: ByteRecord,
    pub(crate) cells: Cells,
    /// The first line of the row.
    pub(crate) line: Range<usize>,
    /// Whether spaces around a cell are padding. Where there are quotes, that is gone already.
    is_padded: bool,
}

impl Splitter {
    pub(crate) fn new(separator: Separator) -> Splitter {
        let delimiter = if let Separator::Byte(byte) = separator { byte } else { b',' };
        let mut builder = csv::ReaderBuilder::new();
        let csv = builder
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter)
            .from_reader(Cursor::default());
        let (record, cells) = (ByteRecord::new(), Cells::default());
        Splitter { separator, csv, record, cells, line: 0..0, is_padded: true }
    }

    #[inline]
    pub(crate) fn cell(&self, column: usize) -> Option<&[u8]> {
        self.cells.get(column).map(|cell| if self.is_padded { cell.trim_ascii() } else { cell })
    }

    /// Reads the row at a place, and gives the place after it.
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
            Separator::Spaces(least) => {
                self.cells.fill(words(text, least).map(|word| unquoted(&text[word])));
            }
            Separator::Byte(separator) => {
                // A mark that is left where files were joined is no part of a cell.
                let unmarked = text.strip_prefix(b"\xef\xbb\xbf").unwrap_or(text);
                self.cells.cut(unmarked, separator);
                if line.has_quote && !self.cells.unquote() {
                    let bytes = line.bytes.end - unmarked.len()..line.bytes.end;
                    return self.read_quoted(lines, Line { bytes, ..line }, separator).map(Some);
                }
            }
        }
        Ok(Some(line.next))
    }

    /// For a row whose quotes may hold separators, quotes or line ends.
    fn read_quoted(
        &mut self,
        lines: &mut DynLines<'_>,
        line: Line,
        separator: u8,
    ) -> Result<LineStart, Error> {
        let feed = self.csv.get_mut();
        feed.set_position(0);
        let row = feed.get_mut();
        row.clear();
        let next = requote(lines, line, separator, row)?;
        row.push(b'\n');
        self.csv.read_byte_record(&mut self.record).map_err(io::Error::from)?;
        self.cells.fill(&self.record);
        Ok(next)
    }
}

/// Copies a row with its padding cut. A quote that opens no well-formed cell stands for itself.
fn requote(
    lines: &mut DynLines<'_>,
    mut line: Line,
    separator: u8,
    row: &mut Vec<u8>,
) -> Result<LineStart, Error> {
    let (first, mut at) = (line.bytes.start, line.bytes.start);
    let skip =
        |text: &[u8]| text.iter().take_while(|&&byte| is_space(byte) && byte != separator).count();
    loop {
        at += skip(&lines.buffer[at..line.bytes.end]);
        let opens = lines.buffer[at..line.bytes.end].starts_with(b"\"");
        let closed = if opens { closing(lines, at + 1, &line, first)? } else { None };
        let closed = closed.and_then(|(close, last)| {
            let end = close + skip(&lines.buffer[close..last.bytes.end]);
            (end == last.bytes.end || lines.buffer[end] == separator).then_some((close, end, last))
        });
        if let Some((close, end, last)) = closed {
            row.extend_from_slice(&lines.buffer[at..close]);
            (at, line) = (end, last);
        } else {
            let rest = &lines.buffer[at..line.bytes.end];
            let cell = &rest[..memchr::memchr(separator, rest).unwrap_or(rest.len())];
            at += cell.len();
            push_literal(cell.trim_ascii(), row);
        }
        if at == line.bytes.end {
            return Ok(line.next);
        }
        row.push(separator);
        at += 1;
    }
}

/// The end of the quote that closes a cell, and the line that it is on.
fn closing(
    lines: &mut DynLines<'_>,
    mut at: usize,
    line: &Line,
    first: usize,
) -> Result<Option<(usize, Line)>, Error> {
    let mut line = Line { bytes: line.bytes.clone(), ..*line };
    loop {
        match memchr::memchr(b'"', &lines.buffer[at..line.bytes.end]).map(|found| at + found + 1) {
            Some(end) if lines.buffer[end..line.bytes.end].starts_with(b"\"") => at = end + 1,
            Some(end) => return Ok(Some((end, line))),
            None if line.bytes.end - first > MAX_LINE => return Ok(None),
            None => {
                let Some(next) = lines.line(line.next)? else { return Ok(None) };
                (at, line) = (next.bytes.start, next);
            }
        }
    }
}

/// Adds a cell in quotes, with each of its own doubled.
pub(crate) fn push_quoted(cell: &[u8], row: &mut Vec<u8>) {
    row.push(b'"');
    cell.iter()
        .for_each(|&byte| row.extend(core::iter::repeat_n(byte, 1 + usize::from(byte == b'"'))));
    row.push(b'"');
}

fn push_literal(cell: &[u8], row: &mut Vec<u8>) {
    if cell.starts_with(b"\"") { push_quoted(cell, row) } else { row.extend_from_slice(cell) }
}

/// Whether a spreadsheet would run a text as a formula, once any apostrophes before it are gone.
pub(crate) fn is_formula(text: &[u8]) -> bool {
    let text = &text[text.iter().take_while(|&&byte| byte == b'\'').count()..];
    // The last are the full-width forms of the first four.
    matches!(
        text.trim_ascii_start(),
        [b'=' | b'+' | b'-' | b'@', ..] | [0xef, 0xbc, 0x9d | 0x8b | 0x8d | 0xa0, ..]
    ) || matches!(text, [b'\t' | b'\r', ..])
}

/// A cell without the apostrophe that keeps it from being a formula.
#[inline]
pub(crate) fn unguarded(cell: &[u8]) -> &[u8] {
    match cell {
        [b'\'', rest @ ..] if is_formula(rest) => rest,
        _ => cell,
    }
}
