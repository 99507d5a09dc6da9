//! Goes through the lines under a heading, and tells rows from comments and from a footer.

use alloc::collections::VecDeque;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::header::is_named_unit;
use super::sample::{is_marked, is_ruler};
use crate::cell::starts_number;
use crate::table::column::{Column, MissingValues, Shape, UnitRecognizer, filled_width, unwrapped};
use crate::table::error::{Error, ErrorKind};
use crate::table::source::{DynLines, LineStart, Separator, Splitter, text_of, unguarded};

/// The most bytes in a footer.
const MAX_FOOTER: usize = 1 << 20;

/// How a line that sums up a table starts.
const SUMMARIES: [&str; 22] = [
    "total",
    "totals",
    "sum",
    "summe",
    "mean",
    "average",
    "avg",
    "mittelwert",
    "median",
    "min",
    "minimum",
    "max",
    "maximum",
    "std",
    "stdev",
    "standard",
    "count",
    "rows",
    "samples",
    "records",
    "end",
    "eof",
];

enum Role {
    Row,
    Skipped,
    /// Part of the footer, if no row follows.
    Note,
}

pub(crate) struct RowCursor {
    pub(crate) columns: Vec<Column>,
    pub(crate) splitter: Splitter,
    pub(crate) missing: MissingValues,
    pub(crate) recognizer: UnitRecognizer,
    /// The cells of the heading's lines, which come again where files were joined.
    pub(crate) heading: Vec<Vec<String>>,
    /// Whether rows leave out the empty cells at their end.
    pub(crate) is_ragged: bool,
    /// Whether the header starts with a quote. If not, quotes mark a `Total` as a row.
    pub(crate) quotes_names: bool,
    pub(crate) last_line: u64,
    pub(crate) next: LineStart,
    /// That of the current row.
    pub(crate) line: u64,
    pub(crate) notes: Notes,
    /// The first column of values.
    pub(crate) key: usize,
}

#[derive(Default)]
pub(crate) struct Notes {
    lines: VecDeque<(u64, String)>,
    bytes: usize,
    /// The line of one that has names with units.
    header: Option<u64>,
    is_refused: bool,
    pub(crate) footer: Vec<String>,
}

impl RowCursor {
    #[inline]
    pub(crate) fn cell(&self, column: usize) -> Option<&[u8]> {
        self.splitter.cell(column).map(unguarded).or(self.is_ragged.then_some(&[]))
    }

    /// Moves to the next row, and says whether there is one.
    pub(crate) fn advance(&mut self, lines: &mut DynLines<'_>) -> Result<bool, Error> {
        loop {
            if self.notes.is_refused
                && let Some(refusal) = self.notes.refusal()
            {
                return Err(refusal);
            }
            lines.release(&mut self.next);
            let at = self.next;
            let next =
                if at.line <= self.last_line { self.splitter.read(lines, at)? } else { None };
            let Some(next) = next else {
                self.notes.footer.extend(self.notes.lines.drain(..).map(|(_, text)| text));
                return Ok(false);
            };
            let is_usual = self.splitter.cells.len() == self.columns.len()
                && self.splitter.cell(self.key).is_some_and(starts_number);
            let text = &lines.buffer[self.splitter.line.clone()];
            match if is_usual && self.columns.len() > 1 {
                Role::Row
            } else {
                self.role(text, is_usual)
            } {
                // The row is read again after them.
                Role::Row if !self.notes.lines.is_empty() => self.notes.is_refused = true,
                Role::Row => {
                    (self.line, self.next) = (at.line, next);
                    return if is_usual { Ok(true) } else { self.check_width(text).map(|()| true) };
                }
                Role::Skipped => self.next = next,
                Role::Note => {
                    self.next = next;
                    self.hold(at.line, text_of(text));
                }
            }
        }
    }

    fn texts(&self) -> impl Iterator<Item = String> {
        self.splitter.cells.iter().map(|cell| text_of(cell.trim_ascii()))
    }

    fn shapes(&self) -> Vec<Shape> {
        let mut shapes: Vec<Shape> =
            self.splitter.cells.iter().map(|cell| Shape::of(cell, &self.missing)).collect();
        shapes.truncate(filled_width(&shapes));
        shapes
    }

    fn role(&self, line: &[u8], is_usual: bool) -> Role {
        if is_usual && !line.trim_ascii().contains(&b' ') {
            return Role::Row;
        }
        let shapes = self.shapes();
        let is_heading =
            |tier: &Vec<String>| self.texts().take(shapes.len()).eq(tier.iter().cloned());
        if shapes.is_empty()
            || is_ruler(line)
            || shapes.contains(&Shape::Text) && self.heading.iter().any(is_heading)
        {
            return Role::Skipped;
        }
        let measured = || {
            self.columns
                .iter()
                .zip(&shapes)
                .filter(|(column, _)| column.shape.is_value())
                .map(|(_, &shape)| shape)
        };
        let has_values = measured().any(|shape| shape.is_value() || shape == Shape::Missing);
        let is_full = shapes.len() == self.columns.len();
        let has_measures = self.columns[self.key].shape.is_value();
        if is_marked(line) && !(is_full && (has_values || !has_measures)) {
            return Role::Skipped;
        }
        let first = self.texts().next().unwrap_or_default();
        let is_short = self.splitter.cells.len() < self.columns.len() && !self.is_ragged;
        let is_note = match (shapes[0], self.columns[0].shape.is_value()) {
            (Shape::Text, true) => {
                let is_set_off =
                    !self.quotes_names && line.starts_with(b"\"") && !first.contains(',');
                let is_said = is_summary(&first) && !is_set_off
                    || self.columns.len() == 1 && first.contains(' ');
                let is_sparse = !is_full && (shapes.len() == 1 || !has_values || is_short);
                let goes_on = || !self.notes.lines.is_empty() || self.is_header();
                is_said || is_sparse || !has_values && goes_on()
            }
            (Shape::Text, false) => has_measures && !has_values && (is_short || self.is_header()),
            (Shape::StartsWithNumber, _) => {
                shapes.len() == 1 && first.split(' ').skip(1).any(is_summary)
            }
            _ => false,
        };
        if is_note { Role::Note } else { Role::Row }
    }

    fn is_header(&self) -> bool {
        let is_unit = |cell: &String| self.recognizer.is_unit(unwrapped(cell));
        let cells: Vec<String> = self.texts().filter(|cell| !cell.is_empty()).take(8).collect();
        cells.len() >= self.columns.len().min(2)
            && !cells.iter().any(|cell| starts_number(cell.as_bytes()))
            && (cells.iter().any(|cell| is_named_unit(&self.recognizer, cell))
                || !self.notes.lines.is_empty() && cells.iter().all(is_unit))
    }

    fn hold(&mut self, line: u64, text: String) {
        if self.notes.header.is_none() && self.is_header() {
            self.notes.header = Some(line);
        }
        self.notes.bytes += text.len() + 32;
        self.notes.is_refused = self.notes.bytes > MAX_FOOTER;
        self.notes.lines.push_back((line, text));
    }

    /// Cells must not have slipped into other columns.
    fn check_width(&self, line: &[u8]) -> Result<(), Error> {
        let (shapes, width) = (self.shapes(), self.columns.len());
        let is_spaced = matches!(self.splitter.separator, Separator::Spaces(_));
        let ends_in_text = !self.columns[width - 1].is_numeric();
        let has_slipped =
            |(column, &shape): (&Column, &Shape)| !column.is_numeric() && shape == Shape::Number;
        let is_sound = match shapes.len() > width {
            // A note in the last column may have the separator in it.
            true => {
                ends_in_text
                    && shapes[width - 1] == Shape::Text
                    && !self.columns.iter().zip(&shapes).any(has_slipped)
            }
            false => !is_spaced || self.splitter.cells.len() + usize::from(ends_in_text) >= width,
        };
        let cause = || format!("the row has {} cells, and the header has {width}", shapes.len());
        is_sound.then_some(()).ok_or_else(|| {
            Error::new(ErrorKind::Row, cause()).on_line(self.line).with_text(&text_of(line))
        })
    }
}

impl Notes {
    /// For the next note that turned out to stand among rows.
    fn refusal(&mut self) -> Option<Error> {
        let Some((line, text)) = self.lines.pop_front() else {
            *self = Notes::default();
            return None;
        };
        let error = match self.header {
            Some(header) if header == line => Error::new(
                ErrorKind::Layout,
                "another table starts here; choose one with `Settings::header_line` and `Settings::last_line`",
            ),
            _ => Error::new(ErrorKind::Row, "the line is no row of the table"),
        };
        Some(error.on_line(line).with_text(&text))
    }
}

pub(crate) fn is_summary(cell: &str) -> bool {
    let word = cell.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty()).unwrap_or("");
    SUMMARIES.iter().any(|summary| word.eq_ignore_ascii_case(summary))
        || cell.ends_with(':')
        || cell.contains(": ")
        || cell.contains(" = ")
}
