//! Quotes in a row: where a quoted cell ends, and which quotes are only text.
//!
//! Real files have padding around quoted cells and stray quotes, as in `5" pipe`. The splitter has
//! [`normalize_row`] rewrite such a row as strict CSV before the `csv` crate reads it.

use alloc::vec::Vec;

use super::lines::{DynLines, Line, LineStart, MAX_LINE_BYTES};
use crate::table::error::Error;

/// Appends the row that starts with `line` to `row` as strict CSV, without the padding of its
/// cells, and returns the start of the next row.
///
/// A quote opens a cell only if a closing quote follows, with a separator or a line end after it.
/// Any other quote is part of the text.
pub(super) fn normalize_row(
    lines: &mut DynLines<'_>,
    mut line: Line,
    separator: u8,
    row: &mut Vec<u8>,
) -> Result<LineStart, Error> {
    let (row_start, mut at) = (line.bytes.start, line.bytes.start);
    let padding = |text: &[u8]| {
        text.iter().take_while(|&&byte| matches!(byte, b' ' | b'\t') && byte != separator).count()
    };
    loop {
        at += padding(&lines.buffer[at..line.bytes.end]);
        if lines.buffer[at..line.bytes.end].starts_with(b"\"")
            && let Some((close, last)) = closing_quote(lines, at + 1, line.clone(), row_start)?
            && let end = close + padding(&lines.buffer[close..last.bytes.end])
            && (end == last.bytes.end || lines.buffer[end] == separator)
        {
            row.extend_from_slice(&lines.buffer[at..close]);
            (at, line) = (end, last);
        } else {
            let rest = &lines.buffer[at..line.bytes.end];
            let cell = &rest[..memchr::memchr(separator, rest).unwrap_or(rest.len())];
            at += cell.len();
            match cell.trim_ascii() {
                text @ [b'"', ..] => push_quoted(text, row),
                text => row.extend_from_slice(text),
            }
        }
        if at == line.bytes.end {
            return Ok(line.next);
        }
        row.push(separator);
        at += 1;
    }
}

/// Searches from `at` for a quote that is not doubled, in later lines if need be. Returns the
/// offset after that quote and its line, or `None` if the file ends or the row grows too long.
fn closing_quote(
    lines: &mut DynLines<'_>,
    mut at: usize,
    mut line: Line,
    row_start: usize,
) -> Result<Option<(usize, Line)>, Error> {
    loop {
        match memchr::memchr(b'"', &lines.buffer[at..line.bytes.end]).map(|found| at + found + 1) {
            Some(end) if lines.buffer[end..line.bytes.end].starts_with(b"\"") => at = end + 1,
            Some(end) => return Ok(Some((end, line))),
            None if line.bytes.end - row_start > MAX_LINE_BYTES => return Ok(None),
            None => {
                let Some(next) = lines.line(line.next)? else { return Ok(None) };
                (at, line) = (next.bytes.start, next);
            }
        }
    }
}

/// Appends a cell in quotes, with each quote inside it doubled.
pub(crate) fn push_quoted(cell: &[u8], row: &mut Vec<u8>) {
    row.push(b'"');
    for &byte in cell {
        row.extend(core::iter::repeat_n(byte, if byte == b'"' { 2 } else { 1 }));
    }
    row.push(b'"');
}

/// A word without the pair of quotes around it, if it has them.
pub(crate) fn unquoted(word: &[u8]) -> &[u8] {
    if let [b'"', inside @ .., b'"'] = word { inside } else { word }
}
