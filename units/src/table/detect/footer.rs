//! Tells the footer of a table from its rows.
//!
//! A line that does not look like a row, such as `Total,4,6` or `End of test`, is a note. A stream
//! cannot be searched from its end, so the row cursor hands each note to [`Footer`], which holds it
//! back. If the file ends, the notes are the footer. If another row comes, each note is an error,
//! so that no line among the rows is dropped in silence.

use alloc::collections::VecDeque;
use alloc::string::String;
use alloc::vec::Vec;

use super::summary::{SummaryEvidence, is_summary};
use crate::cell::starts_number;
use crate::table::column::{Column, Shape, UnitRecognizer, unbracketed};
use crate::table::error::{Error, ErrorKind};
use crate::table::source::{CellBuffer, text_of};

/// The most memory for notes that are held back. Beyond it they are errors, not a footer.
const MAX_FOOTER_BYTES: usize = 1 << 20;

/// What a note costs beyond its text, so that very short notes reach the limit too.
const NOTE_OVERHEAD_BYTES: usize = 32;

/// How many cells of a note are searched for units. Each search runs the parser.
const MAX_EXAMINED_CELLS: usize = 8;

/// A line under the header that is not blank, and how it compares with the table's rows.
pub(super) struct LineEvidence<'a> {
    pub(super) number: u64,
    pub(super) text: &'a [u8],
    pub(super) cells: &'a CellBuffer,
    /// The shapes of its cells, up to the last cell that is not empty.
    pub(super) shapes: &'a [Shape],
    /// It has a value or a mark such as `NA` in a column of values, as the bad row `x,2,3` has.
    pub(super) has_values: bool,
    /// Its last cell that is not empty is in the table's last column, as in `ERR,ERR,ERR`.
    pub(super) is_full: bool,
    /// It has fewer cells than there are columns, in a table whose rows do not leave cells out.
    pub(super) is_short: bool,
    /// It has the table's number of cells, and follows a row directly. Such a line is a note only if
    /// it starts as a summary does, or is another header.
    pub(super) continues_table: bool,
}

pub(super) struct Footer {
    recognizer: UnitRecognizer,
    /// Whether the header starts with a quote, which suggests that the file quotes all its text.
    quotes_all_text: bool,
    /// The notes since the last row.
    pub(super) held: VecDeque<Note>,
    held_bytes: usize,
    /// Whether the notes that are held have turned out not to be the footer, because a row follows
    /// them, one may be a row itself, or they are too many.
    pub(super) is_refuted: bool,
    /// The footer, once the file has ended.
    pub(super) lines: Vec<String>,
}

pub(super) struct Note {
    line: u64,
    text: String,
    kind: NoteKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum NoteKind {
    Plain,
    /// It looks like the header of another table.
    Header,
    /// It may as well be a row, as `End cap,3` may, so it is an error even at the end of the file.
    Doubtful,
}

impl Footer {
    pub(super) fn new(recognizer: UnitRecognizer, quotes_all_text: bool) -> Footer {
        let (held, held_bytes, is_refuted, lines) = Default::default();
        Footer { recognizer, quotes_all_text, held, held_bytes, is_refuted, lines }
    }

    /// `None` if a line is no note. It is then a row, whose bad cells are errors when they are read.
    fn note_kind(&self, line: &LineEvidence<'_>, columns: &[Column]) -> Option<NoteKind> {
        let first = text_of(line.cells.iter().next().unwrap_or_default().trim_ascii());
        let is_header = || self.is_header(line.cells, columns.len());
        let is_note: bool = match line.shapes[0] {
            // The line starts with a word where the rows have a value.
            Shape::Text if columns[0].shape.is_value() => {
                // Quotes around `Total` show that it is a text like any other, unless all text has
                // them or a comma made them necessary.
                let is_quoted_as_row =
                    line.text.starts_with(b"\"") && !self.quotes_all_text && !first.contains(',');
                let summary =
                    SummaryEvidence::of(&first, line.has_values).filter(|_| !is_quoted_as_row);
                if summary == Some(SummaryEvidence::Weak) && line.continues_table && !is_header() {
                    return Some(NoteKind::Doubtful);
                }
                let is_sentence = columns.len() == 1 && first.contains(' ');
                let is_sparse = !line.is_full && (!line.has_values || line.is_short);
                let follows_note = !self.held.is_empty();
                summary.is_some()
                    || (is_sentence || is_sparse) && !line.continues_table
                    || !line.has_values && (follows_note || is_header())
            }
            // The rows start with a word too, so `Max,2` may be a row about somebody named Max.
            Shape::Text => {
                let table_has_values = || columns.iter().any(|column| column.shape.is_value());
                // In the row `U1,Controller (MCU),TBD`, the brackets are not over a column of numbers.
                let has_unit_over_numbers = |(cell, column): (&[u8], &Column)| {
                    column.is_numeric()
                        && self.recognizer.is_name_with_unit(&text_of(cell.trim_ascii()))
                };
                let is_like_row = || {
                    line.continues_table
                        && !line.cells.iter().zip(columns).any(has_unit_over_numbers)
                };
                !line.has_values
                    && table_has_values()
                    && (line.is_short || is_header() && !is_like_row())
            }
            // For example, `2 rows written`.
            Shape::StartsWithNumber if line.shapes.len() == 1 => {
                // Where the rows start in this way too, `5 mm end cap,` is one of them.
                let is_like_row: bool =
                    line.continues_table && columns.len() > 1 && columns[0].shape != Shape::Number;
                !is_like_row && first.split(' ').skip(1).any(is_summary)
            }
            _ => false,
        };
        is_note.then(|| if is_header() { NoteKind::Header } else { NoteKind::Plain })
    }

    /// Whether a line has names with units, or is all units and follows a note with the names.
    fn is_header(&self, cells: &CellBuffer, table_width: usize) -> bool {
        let filled = cells.iter().map(<[u8]>::trim_ascii).filter(|cell| !cell.is_empty());
        let cells: Vec<String> = filled.take(MAX_EXAMINED_CELLS).map(text_of).collect();
        let is_unit = |cell: &String| self.recognizer.is_unit(unbracketed(cell));
        cells.len() >= table_width.min(2)
            && !cells.iter().any(|cell| starts_number(cell.as_bytes()))
            && (cells.iter().any(|cell| self.recognizer.is_name_with_unit(cell))
                || !self.held.is_empty() && cells.iter().all(is_unit))
    }

    /// If a line is a note, holds it back until it is known whether a row follows, and returns true.
    pub(super) fn hold_if_note(&mut self, line: &LineEvidence<'_>, columns: &[Column]) -> bool {
        let Some(kind) = self.note_kind(line, columns) else { return false };
        let text: String = text_of(line.text);
        self.held_bytes += text.len() + NOTE_OVERHEAD_BYTES;
        self.is_refuted = self.held_bytes > MAX_FOOTER_BYTES || kind == NoteKind::Doubtful;
        self.held.push_back(Note { line: line.number, text, kind });
        true
    }

    /// Records that the file has ended, which makes the notes the footer.
    pub(super) fn confirm(&mut self) {
        self.lines.extend(self.held.drain(..).map(|note| note.text));
    }

    /// Gives the error for one note that has turned out to stand among the rows, if any is left.
    #[inline]
    pub(super) fn check(&mut self) -> Result<(), Error> {
        if self.is_refuted {
            if let Some(note) = self.held.pop_front() {
                return Err(note.into_error());
            }
            (self.is_refuted, self.held_bytes) = (false, 0);
        }
        Ok(())
    }
}

impl Note {
    /// Another header ends the reading, since the rows under it may have other units.
    #[cold]
    fn into_error(self) -> Error {
        let another_table = "another table starts here; choose one with `Settings::header_line` and `Settings::last_line`";
        let error = match self.kind {
            NoteKind::Header => Error::new(ErrorKind::Layout, another_table),
            NoteKind::Plain => Error::in_cell("the line is no row of the table"),
            NoteKind::Doubtful => Error::in_cell(&alloc::format!(
                "the line may be a row or a summary; put the first cell of a row in quotes, or end \
                 the table with `Settings::last_line({})`",
                self.line - 1
            )),
        };
        error.on_line(self.line).with_text(&self.text)
    }
}
