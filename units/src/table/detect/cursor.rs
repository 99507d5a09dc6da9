//! Steps through the lines under the header, and stops at each row.
//!
//! The cursor skips blank lines, rulers, comments and repeated headers, and hands notes to the
//! [`Footer`]. The bridge to serde reads the cells of the row at which the cursor stands.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::footer::{Footer, LineEvidence};
use super::layout::Layout;
use super::sample::{is_commented, is_ruler};
use super::stray_quotes;
use super::written::WrittenForm;
use crate::cell::starts_number;
use crate::table::column::{Column, MissingValues, Shape, UnitRecognizer};
use crate::table::error::{Error, ErrorKind};
use crate::table::settings::Settings;
use crate::table::source::{DynLines, LineStart, Separator, Splitter, text_of, unguarded};

pub(crate) struct RowCursor {
    pub(crate) columns: Vec<Column>,
    /// Holds the cells of the current row.
    pub(crate) splitter: Splitter,
    pub(crate) missing: MissingValues,
    /// The line of the current row.
    pub(crate) line: u64,
    /// The start of the next line to read.
    pub(crate) next: LineStart,
    last_line: u64,
    /// The cells of each line of the header, which comes again where two files were joined.
    header_lines: Vec<Vec<String>>,
    /// Whether rows leave out the empty cells at their end.
    is_ragged: bool,
    /// The first column of values, or zero if there is none. A number there marks an ordinary row.
    first_value_column: usize,
    /// Whether the last line was a row or the header, and not a blank line, a ruler or a comment.
    follows_row: bool,
    written: Option<WrittenForm>,
    trusts_quotes: bool,
    footer: Footer,
}

impl RowCursor {
    /// A cursor that stands before the first row.
    pub(crate) fn new(
        lines: &mut DynLines<'_>,
        layout: &mut Layout,
        columns: Vec<Column>,
        settings: &Settings,
        recognizer: UnitRecognizer,
    ) -> Result<RowCursor, Error> {
        let mut splitter = Splitter::new(layout.separator);
        let mut header_lines: Vec<Vec<String>> = Vec::new();
        for line in layout.header.lines().into_iter().flatten() {
            let record = &layout.records[line.record];
            splitter.read(lines, record.start)?;
            // The inch mark in a row of units can open a quoted cell too.
            if let (Separator::Byte(separator), None) = (layout.separator, &layout.written)
                && record.next.line > record.start.line + 1
                && !settings.trusts_quotes
                && let row = splitter.whole_row(&lines.buffer, record.next)
                && stray_quotes::has_stray_quotes(row, separator, &columns)
            {
                let (first, last) = (record.start.line, record.next.line - 1);
                let text: &[u8] = &lines.buffer[splitter.line.clone()];
                return Err(stray_quotes::refusal(ErrorKind::Layout, first, last, text));
            }
            header_lines.push(splitter.texts()[..record.width()].to_vec());
        }
        let quotes_all_text = lines.buffer[layout.header_start().offset..].starts_with(b"\"");
        let first_value_column = columns.iter().position(|column| column.shape.is_value());
        Ok(RowCursor {
            next: start_of_data(lines, layout.records[layout.header.end() - 1].next, settings)?,
            last_line: settings.last_line.unwrap_or(u64::MAX),
            line: 0,
            // One short row is more likely a fault, such as a last line that was cut off.
            is_ragged: layout.short_rows > 1 || layout.separator.is_spaces(),
            first_value_column: first_value_column.unwrap_or(0),
            footer: Footer::new(recognizer, quotes_all_text),
            follows_row: true,
            written: layout.written.take(),
            trusts_quotes: settings.trusts_quotes,
            missing: settings.missing.clone(),
            columns,
            splitter,
            header_lines,
        })
    }

    /// A cell of the current row, or `None` if the row ends too early to have it.
    #[inline]
    pub(crate) fn cell(&self, column: usize) -> Option<&[u8]> {
        self.splitter.cell(column).map(unguarded).or(self.is_ragged.then_some(&[]))
    }

    /// The lines after the last row. It is empty until the cursor has reached the end.
    pub(crate) fn footer(&self) -> &[String] {
        &self.footer.lines
    }

    /// Moves to the next row, and returns whether there is one.
    pub(crate) fn advance(&mut self, lines: &mut DynLines<'_>) -> Result<bool, Error> {
        loop {
            self.footer.check()?;
            lines.release(&mut self.next);
            let at = self.next;
            let next =
                if at.line <= self.last_line { self.splitter.read(lines, at)? } else { None };
            let Some(next) = next else {
                self.footer.confirm();
                return Ok(false);
            };
            let (text, width) = (&lines.buffer[self.splitter.line.clone()], self.columns.len());
            if (next.line > at.line + 1 || self.splitter.cells.len() < width)
                && self.has_stray_quotes(self.splitter.whole_row(&lines.buffer, next))
            {
                let error = stray_quotes::refusal(ErrorKind::Row, at.line, next.line - 1, text);
                // The lines after the stray quote are read as the rows that they are.
                (self.line, self.follows_row) = (at.line, true);
                self.next = lines.line(at)?.map_or(next, |line| line.next);
                return Err(error);
            }
            // Nearly every row passes this quick test, and its cells' shapes are never worked out.
            // In a table of one column, a footer such as `2 rows written` would pass it too.
            let is_ordinary = self.splitter.cells.len() == width
                && self.splitter.cell(self.first_value_column).is_some_and(starts_number);
            let is_clearly_row = is_ordinary && (width > 1 || !text.trim_ascii().contains(&b' '));
            let is_row: bool = is_clearly_row
                || self.is_written_row(self.splitter.whole_row(&lines.buffer, next))
                || !self.set_aside(at.line, text);
            self.follows_row = is_row;
            if !is_row {
                self.next = next;
            } else if !self.footer.held.is_empty() {
                // The cursor stays, so this row is read again after the errors for the notes.
                self.footer.is_refuted = true;
            } else {
                (self.line, self.next) = (at.line, next);
                return if is_ordinary { Ok(true) } else { self.check_width(text).map(|()| true) };
            }
        }
    }

    fn has_value_column(&self) -> bool {
        self.columns[self.first_value_column].shape.is_value()
    }

    /// Whether the row that has just been split is one that `Writer` may have written.
    fn is_written_row(&self, row: &[u8]) -> bool {
        self.written.as_ref().is_some_and(|form| form.is_row(row, &self.splitter.cells))
    }

    /// Whether the quotes of the row that has just been split have swallowed cells or other rows.
    #[cold]
    fn has_stray_quotes(&self, row: &[u8]) -> bool {
        let Separator::Byte(separator) = self.splitter.separator else { return false };
        // `Writer` quotes every cell of a row that could be mistaken in this way.
        let is_from_writer = || {
            let quoted = self.written.as_ref().and_then(|form| form.row(row, &self.splitter.cells));
            quoted.is_some_and(|quoted| !quoted.contains(&false))
        };
        !self.trusts_quotes
            && row.contains(&b'"')
            && !is_from_writer()
            && stray_quotes::has_stray_quotes(row, separator, &self.columns)
    }

    /// Skips the line that has just been split, or holds it back as a note, if it is not a row.
    /// Returns whether it did either.
    fn set_aside(&mut self, number: u64, text: &[u8]) -> bool {
        let (cells, width) = (&self.splitter.cells, self.columns.len());
        let shapes = &Shape::of_row(cells, &self.missing);
        let texts = || cells.iter().take(shapes.len()).map(|cell| text_of(cell.trim_ascii()));
        let is_repeated = |line: &Vec<String>| texts().eq(line.iter().cloned());
        let is_header = shapes.contains(&Shape::Text) && self.header_lines.iter().any(is_repeated);
        // A spreadsheet shows `####` for a number that does not fit its cell.
        let is_overflow =
            || self.line > 0 && width > 1 && cells.len() == width && text.starts_with(b"#");
        if shapes.is_empty() || is_ruler(text) && !is_overflow() || is_header {
            return true;
        }
        let has_values = self.columns.iter().zip(shapes).any(|(column, &shape)| {
            column.shape.is_value() && (shape.is_value() || shape == Shape::Missing)
        });
        let (is_full, is_short) = (shapes.len() == width, cells.len() < width && !self.is_ragged);
        // A line such as `#1,2,3` is a row, good or bad, and must not be dropped as a comment.
        let is_like_row: bool = match self.has_value_column() {
            true => has_values && (is_full || cells.len() == width),
            false => is_full,
        };
        let is_comment: bool = is_commented(text)
            && !is_like_row
            && !(cells.len() == width && self.starts_with_cell());
        let continues_table: bool = self.follows_row && cells.len() == width;
        let line = LineEvidence {
            number,
            text,
            cells,
            shapes,
            has_values,
            is_full,
            is_short,
            continues_table,
        };
        is_comment || self.footer.hold_if_note(&line, &self.columns)
    }

    /// Whether the `#` or `%` that starts the current line is more likely a part of its first cell, as
    /// in `#12` or a spreadsheet's `#Error`. A comment has a space after its sign, or several words.
    fn starts_with_cell(&self) -> bool {
        let first: String = text_of(self.splitter.cell(0).unwrap_or_default());
        let rest: &str = first.get(1..).unwrap_or("");
        // Every line has all the cells of a table with one column, so there `#note` stays a comment.
        let may_be_note: bool = self.columns.len() == 1 && rest.ends_with(char::is_lowercase);
        let is_word: bool = !rest.contains(' ') && !may_be_note;
        let is_name: bool = !self.columns[0].shape.is_value() && !rest.starts_with([' ', '#']);
        !rest.is_empty() && (is_word || is_name)
    }

    /// Refuses the current row if its cells may have moved into other columns.
    fn check_width(&self, text: &[u8]) -> Result<(), Error> {
        let (cells, width) = (&self.splitter.cells, self.columns.len());
        let shapes = Shape::of_row(cells, &self.missing);
        let ends_in_text = !self.columns[width - 1].is_numeric();
        let is_misplaced =
            |(column, &shape): (&Column, &Shape)| !column.is_numeric() && shape == Shape::Number;
        let is_aligned = if shapes.len() > width {
            // Text in the last column may have the separator in it, which moves no other cell.
            let has_moved = self.columns.iter().zip(&shapes).any(is_misplaced);
            ends_in_text && shapes[width - 1] == Shape::Text && !has_moved
        } else {
            // Between spaces, an empty cell leaves no trace. Only a last cell of text may be absent.
            !self.splitter.separator.is_spaces() || cells.len() + usize::from(ends_in_text) >= width
        };
        is_aligned.then_some(()).ok_or_else(|| {
            let cause = format!("the row has {} cells, and the header has {width}", shapes.len());
            Error::new(ErrorKind::Row, cause).on_line(self.line).with_text(&text_of(text))
        })
    }
}

/// Where the rows start: on the line that the user has named, or else after the header.
fn start_of_data(
    lines: &mut DynLines<'_>,
    after_header: LineStart,
    settings: &Settings,
) -> Result<LineStart, Error> {
    let (first, mut at) = (settings.data_line.unwrap_or(after_header.line), after_header);
    if first < at.line {
        let cause = format!(
            "the rows cannot start on line {first}: the header ends on line {}",
            at.line - 1
        );
        return Err(Error::new(ErrorKind::Layout, cause));
    }
    while at.line < first
        && let Some(line) = lines.line(at)?
    {
        at = line.next;
    }
    Ok(at)
}
