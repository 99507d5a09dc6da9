//! Recognises a file that is in exactly the form that `Writer` writes.
//!
//! The other rules of detection are guesses, and any of them could take a row for a title, a row of
//! units or a footer. In a file of this form nothing has to be guessed: the first line is the header
//! and every other line is a row. The form has no line that names it, because files from earlier
//! releases have none, so it is known by its strictness:
//!
//! - Commas separate the cells, with no padding, and every line has as many cells as the header.
//! - A text has the quotes that `quoting.rs` gives it, and a formula has its apostrophe.
//! - Under a header such as `Speed [km/h]`, a word has quotes and a number has a decimal point.
//!
//! So `Total,5` or `# note` ends the form, because `Writer` would have put those texts in quotes.

use alloc::string::String;
use alloc::vec::Vec;

use super::quoting::{RowSign, is_like_data, needs_quotes, quoted_cells};
use super::sample::Record;
use super::table_score::FoundTable;
use crate::cell::starts_number;
use crate::table::column::{MissingValues, Shape, UnitRecognizer, bracket_groups};
use crate::table::error::Error;
use crate::table::source::{
    CellBuffer, DynLines, LineStart, Separator, Splitter, text_of, unguarded,
};

/// A file whose first lines are in `Writer`'s form.
pub(super) struct WrittenForm {
    columns: Vec<WrittenColumn>,
    /// The header as it stands in the file.
    header: Vec<u8>,
    /// `None` if a row lacks the quotes of the sign, as in a file of the second release.
    sign: Option<RowSign>,
    recognizer: UnitRecognizer,
}

struct WrittenColumn {
    /// Whether its header ends in a unit in square brackets, as that of a quantity does.
    has_unit: bool,
    /// Whether its header has a unit in any form. It may still be a field of text, as `size_mm`.
    has_unit_in_name: bool,
    /// Whether a cell has an apostrophe before a value, as a negative interval or tolerance has.
    has_guarded_values: bool,
    /// Whether a cell has a space in it.
    has_spaces: bool,
}

impl WrittenColumn {
    fn new(name: &[u8], recognizer: &UnitRecognizer) -> WrittenColumn {
        let name: String = text_of(name);
        let unit = bracket_groups(&name).pop().filter(|last| last.end == name.len());
        let unit = unit.filter(|unit| name[..=unit.start].ends_with(" ["));
        let unit: Option<&str> = unit.map(|unit| &name[unit.start + 1..unit.end - 1]);
        WrittenColumn {
            has_unit: unit.is_some_and(|unit| unit == "1" || recognizer.is_unit(unit)),
            has_unit_in_name: recognizer.is_name_with_unit(&name),
            has_guarded_values: false,
            has_spaces: false,
        }
    }

    fn may_hold(&self, cell: &[u8], is_quoted: bool, recognizer: &UnitRecognizer) -> bool {
        if !self.has_unit && !self.has_unit_in_name {
            return true;
        }
        match Shape::of(unguarded(cell), &MissingValues::default()) {
            Shape::Number | Shape::StartsWithNumber => !self.has_unit || !cell.contains(&b','),
            Shape::Text if !is_quoted && self.has_unit => {
                cell.starts_with(b"(") || matches!(cell, b"true" | b"false")
            }
            // `Load (kN)` under `Load (N)` is the header of another table.
            Shape::Text if !is_quoted => !recognizer.is_name_with_unit(&text_of(cell)),
            _ => true,
        }
    }
}

impl WrittenForm {
    /// Checks the lines before `end`, and gives `None` if any of them is not in the form.
    pub(super) fn of_lines(
        lines: &mut DynLines<'_>,
        end: LineStart,
        recognizer: &UnitRecognizer,
    ) -> Result<Option<WrittenForm>, Error> {
        let mut splitter = Splitter::new(Separator::Byte(b','));
        let Some(mut at) = splitter.read(lines, LineStart::FIRST)? else { return Ok(None) };
        let header: &[u8] = splitter.whole_row(&lines.buffer, at);
        let Some(mut form) = WrittenForm::of_header(header, &splitter.cells, recognizer) else {
            return Ok(None);
        };
        // Quotes do not show that numbers are names if the whole file is numbers in quotes.
        let mut has_names: bool = form.has_units() || !splitter.cells.iter().any(is_like_data);
        while at.line < end.line
            && let Some(next) = splitter.read(lines, at)?
        {
            let line: &[u8] = splitter.whole_row(&lines.buffer, next);
            let Some(quoted) = form.row(line, &splitter.cells) else { return Ok(None) };
            form.take_note(&splitter.cells, &quoted);
            has_names |= quoted.contains(&false)
                || form.has_sign()
                || !splitter.cells.iter().all(starts_number);
            at = next;
        }
        Ok(has_names.then_some(form))
    }

    /// `line` is the file's first row without its line end, and `cells` is that row split at commas.
    fn of_header(
        line: &[u8],
        cells: &CellBuffer,
        recognizer: &UnitRecognizer,
    ) -> Option<WrittenForm> {
        let quoted: Vec<bool> = quoted_cells(line, cells, false).filter(|_| !line.is_empty())?;
        let form = WrittenForm {
            columns: cells.iter().map(|name| WrittenColumn::new(name, recognizer)).collect(),
            header: line.into(),
            sign: Some(RowSign::Needless),
            recognizer: recognizer.clone(),
        };
        let has_units: bool = form.has_units();
        let is_as_written = |(name, is_quoted): (&[u8], bool)| match is_like_data(name) {
            true => is_quoted || has_units,
            false => is_quoted == needs_quotes(&text_of(name), false),
        };
        cells.iter().zip(quoted).all(is_as_written).then_some(form)
    }

    fn take_note(&mut self, cells: &CellBuffer, quoted: &[bool]) {
        let is_quoted_or_empty = |(cell, &is_quoted): (&[u8], &bool)| is_quoted || cell.is_empty();
        if self.sign.as_mut().is_some_and(|sign| sign.advance(cells.iter()))
            && !cells.iter().zip(quoted).all(is_quoted_or_empty)
        {
            self.sign = None;
        }
        for (column, cell) in self.columns.iter_mut().zip(cells.iter()) {
            column.has_guarded_values |= cell.starts_with(b"'") && starts_number(unguarded(cell));
            column.has_spaces |= cell.contains(&b' ');
        }
    }

    pub(super) fn width(&self) -> usize {
        self.columns.len()
    }

    pub(super) fn has_units(&self) -> bool {
        self.columns.iter().any(|column| column.has_unit)
    }

    pub(super) fn has_sign(&self) -> bool {
        self.sign == Some(RowSign::Given)
    }

    /// Whether a line is a row. The header, which comes again where two files were joined, is none,
    /// because a row with the same texts has quotes.
    pub(super) fn is_row(&self, line: &[u8], cells: &CellBuffer) -> bool {
        // Under one column with no name, `""` is the header and also a missing value.
        (line != self.header || line == b"\"\"") && self.row(line, cells).is_some()
    }

    /// For each cell of a row, whether it is in quotes. `None` if `Writer` cannot have written the row.
    pub(super) fn row(&self, line: &[u8], cells: &CellBuffer) -> Option<Vec<bool>> {
        // Spreadsheets write `,,` for a blank line, and loggers fill a file up with zero bytes.
        let is_blank: bool = line.iter().all(|byte| matches!(byte, b',' | 0 | 0x1a));
        if is_blank || cells.len() != self.width() {
            return None;
        }
        let quoted: Vec<bool> = quoted_cells(line, cells, true)?;
        let fits = |(index, cell): (usize, &[u8])| {
            self.columns[index].may_hold(cell, quoted[index], &self.recognizer)
        };
        cells.iter().enumerate().all(fits).then_some(quoted)
    }

    /// Whether the table that the other rules have found is to be believed instead of this form.
    ///
    /// `Time,Load` over `s,N` over `1,2` could be two rows of text. But without the [`RowSign`], a
    /// line with no number whose words stand over columns of numbers is far more likely a header.
    pub(super) fn yields_to(
        &self,
        table: &FoundTable,
        records: &[Record],
        separator: Separator,
    ) -> bool {
        let (header, rows) = (&table.header, &records[table.rows.clone()]);
        let is_split_alike: bool =
            separator == Separator::Byte(b',') || separator == Separator::NONE && self.width() == 1;
        if self.sign.is_some() {
            return false;
        }
        let is_guarded: bool = self.columns.iter().any(|column| column.has_guarded_values);
        if !is_split_alike {
            // What looks like one column may be several that are separated by spaces.
            let has_values: bool = rows.iter().any(|row| row.value_columns().next().is_some());
            return self.width() == 1 && self.columns[0].has_spaces && has_values && !is_guarded;
        }
        let has_other_names: bool = header.names.record > 0;
        // The line that is a row in this form, and a part of the header in the other table.
        let label: &Record = match &header.units {
            _ if has_other_names && (self.has_units() || is_guarded) => return false,
            _ if has_other_names => &records[header.names.record],
            Some(units) => &records[units.record],
            None => return false,
        };
        let has_gap: bool = (0..self.width()).any(|column| label.shape(column) == Shape::Empty);
        // A unit in a name, or in a line with gaps, is clear even if most cells under it are like `ND`.
        let is_clear: bool =
            header.has_units() && !self.has_units() && (has_other_names || has_gap);
        let labels_values = |column: usize| {
            let count = |shape: Shape| rows.iter().filter(|row| row.shape(column) == shape).count();
            // Dates and quantities may stand under a name, but not under a unit.
            let others: usize = if has_other_names { count(Shape::StartsWithNumber) } else { 0 };
            label.is_text(column)
                && !self.columns[column].has_guarded_values
                && count(Shape::Number) + others > if is_clear { 0 } else { count(Shape::Text) }
        };
        let is_row: bool = label.shapes.contains(&Shape::Number)
            || has_other_names && has_gap
            || rows.iter().any(|row| label.values_like(row) > 0);
        !is_row && (0..label.width()).any(labels_values)
    }
}
