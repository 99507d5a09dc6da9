//! Recognises a file that is in exactly the form that `Writer` writes.
//!
//! The other rules of detection are guesses, and any of them could take a row for a title, a row of
//! units or a footer. In a file of this form nothing has to be guessed: the first line is the header
//! and every other line is a row. The form has no mark of its own, because files from earlier
//! releases have none, so it is known by its strictness:
//!
//! - Commas separate the cells, with no padding, and every line has as many cells as the header.
//! - A text has quotes wherever [`needs_quotes`] says so, and a formula has its apostrophe.
//! - Under a header such as `Speed [km/h]` there are only numbers, quantities and missing values.
//!
//! So `Total,5` or `# note` ends the form, because `Writer` would have put those texts in quotes.

use alloc::string::String;
use alloc::vec::Vec;

use super::header::Header;
use super::sample::Record;
use super::summary::is_summary;
use super::table_score::FoundTable;
use crate::cell::{is_number, starts_number};
use crate::table::column::{Shape, UnitRecognizer, bracket_groups};
use crate::table::error::Error;
use crate::table::source::{
    CellBuffer, DynLines, LineStart, Separator, Splitter, is_formula, text_of, unguarded,
};

/// Whether `Writer` puts a text in quotes: if a reader could split it, trim it, or take its line for
/// a comment or a footer.
pub(crate) fn needs_quotes(text: &str, is_row_start: bool) -> bool {
    text.trim().len() < text.len()
        || text.starts_with(['#', '%', '\u{feff}'])
        || is_row_start && is_summary(text)
        || text.contains([',', ';', '|', '\t', '"', '\r', '\n'])
}

/// Splits `12.5 km` or `25.0*(1/100)` into the number and the unit.
pub(crate) fn split_unit(text: &str) -> (&str, &str) {
    let product =
        text.split_once("*(").and_then(|(number, unit)| Some((number, unit.strip_suffix(')')?)));
    product
        .filter(|(number, _)| !number.contains(' '))
        .or_else(|| text.split_once(' '))
        .unwrap_or((text, "1"))
}

/// Whether a header with no unit could be taken for a row of data because of this name. `Writer`
/// then puts the name in quotes.
pub(crate) fn is_like_data(name: &[u8]) -> bool {
    name.is_empty() || starts_number(name)
}

/// How one cell stands in its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Quoting {
    Bare,
    /// In quotes that its text needs.
    Needed,
    /// In quotes that it could do without. `Writer` adds these to a row that other rules would misread.
    Added,
}

/// A file whose first lines are in `Writer`'s form.
pub(super) struct WrittenForm {
    columns: Vec<WrittenColumn>,
    /// The header as it stands in the file.
    header: Vec<u8>,
    recognizer: UnitRecognizer,
}

struct WrittenColumn {
    /// Whether its header ends in a unit in square brackets, as that of a quantity does.
    has_unit: bool,
    /// Whether its header has a unit in any form. It may still be a field of text, as `size_mm`.
    has_unit_in_name: bool,
    /// Whether any of its cells has [`Quoting::Added`], and whether any has [`Quoting::Needed`].
    has_added_quotes: bool,
    has_needed_quotes: bool,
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
        // A file with no header may quote every cell, so quotes mark names only if other cells lack them.
        let mut has_names: bool = form.has_units() || !splitter.cells.iter().any(is_like_data);
        while at.line < end.line
            && let Some(next) = splitter.read(lines, at)?
        {
            let line: &[u8] = splitter.whole_row(&lines.buffer, next);
            let Some(row) = form.row(line, &splitter.cells) else { return Ok(None) };
            for (column, quoting) in form.columns.iter_mut().zip(row) {
                column.has_added_quotes |= quoting == Quoting::Added;
                column.has_needed_quotes |= quoting == Quoting::Needed;
                has_names |= quoting == Quoting::Bare;
            }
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
        let column = |name: &[u8]| {
            let name: String = text_of(name);
            let unit = bracket_groups(&name).pop().filter(|last| last.end == name.len());
            let unit = unit.filter(|unit| name[..=unit.start].ends_with(" ["));
            let unit: Option<&str> = unit.map(|unit| &name[unit.start + 1..unit.end - 1]);
            WrittenColumn {
                has_unit: unit.is_some_and(|unit| unit == "1" || recognizer.is_unit(unit)),
                has_unit_in_name: recognizer.is_name_with_unit(&name),
                has_added_quotes: false,
                has_needed_quotes: false,
            }
        };
        let columns: Vec<WrittenColumn> = cells.iter().map(column).collect();
        let form = WrittenForm { columns, header: line.into(), recognizer: recognizer.clone() };
        let has_units: bool = form.has_units();
        let is_as_written = |(name, quoting): (&[u8], Quoting)| match quoting {
            Quoting::Needed => true,
            _ => (quoting == Quoting::Added) == (!has_units && is_like_data(name)),
        };
        cells.iter().zip(quoting(line, cells, false)?).all(is_as_written).then_some(form)
    }

    pub(super) fn width(&self) -> usize {
        self.columns.len()
    }

    pub(super) fn has_units(&self) -> bool {
        self.columns.iter().any(|column| column.has_unit)
    }

    /// Whether a line is the header again, as where two files were joined.
    pub(super) fn is_header(&self, line: &[u8]) -> bool {
        line == self.header
    }

    /// How each cell of a row is quoted, or `None` if `Writer` cannot have written the row.
    pub(super) fn row(&self, line: &[u8], cells: &CellBuffer) -> Option<Vec<Quoting>> {
        // Spreadsheets write `,,` for a blank line, and loggers fill a file up with zero bytes.
        let is_blank: bool = line.iter().all(|byte| matches!(byte, b',' | 0 | 0x1a));
        let fits = |(cell, column): (&[u8], &WrittenColumn)| match column {
            WrittenColumn { has_unit: true, .. } => self.is_quantity_or_missing(cell),
            // `Load (kN)` under `Load (N)` is the header of another table.
            WrittenColumn { has_unit_in_name: true, .. } => {
                starts_number(cell) || !self.recognizer.is_name_with_unit(&text_of(cell))
            }
            _ => true,
        };
        let is_row: bool =
            !is_blank && cells.len() == self.width() && cells.iter().zip(&self.columns).all(fits);
        quoting(line, cells, true).filter(|_| is_row)
    }

    fn is_quantity_or_missing(&self, cell: &[u8]) -> bool {
        let Ok(cell) = str::from_utf8(unguarded(cell)) else { return false };
        let is_numeral =
            |text: &str| text.parse::<f64>().is_ok() || text.starts_with('(') && text.contains('i');
        let is_unit = |text: &str| !starts_number(text.as_bytes()) && self.recognizer.is_unit(text);
        let (number, unit) = split_unit(cell);
        matches!(cell, "" | "NA") || is_numeral(number) && (number == cell || is_unit(unit))
    }

    /// Whether the table that the other rules have found is to be believed instead of this form.
    ///
    /// `Time,Load` over `s,N` over `1,2` could be two rows of text, but a word over a column of
    /// numbers is far more likely its name or its unit. Where `Writer` does write a number under a
    /// word, it adds quotes to show that the column is text.
    pub(super) fn yields_to(
        &self,
        table: &FoundTable,
        records: &[Record],
        separator: Separator,
    ) -> bool {
        let (header, rows): (&Header, &[Record]) = (&table.header, &records[table.rows.clone()]);
        // A file of one column may also be one whose cells are separated by spaces.
        let is_split_otherwise: bool =
            !matches!(separator, Separator::Byte(b',') | Separator::NONE);
        if self.width() > 1 && separator != Separator::Byte(b',') {
            return false;
        }
        let has_other_names: bool = is_split_otherwise || header.names.record > 0;
        // The line that is a row in this form, and a part of the header in the other table.
        let label: &Record = match &header.units {
            _ if has_other_names && self.has_units() => return false,
            _ if has_other_names => &records[header.names.record],
            Some(units) => &records[units.record],
            None => return false,
        };
        let labels_numbers = |column: usize| {
            let count = |shape: Shape| rows.iter().filter(|row| row.shape(column) == shape).count();
            // Dates and quantities may stand under a name, but not under a unit.
            let others: usize = if has_other_names { count(Shape::StartsWithNumber) } else { 0 };
            // A spreadsheet with decimal commas saves `"1,5"`, which is then no text.
            let is_from_spreadsheet: bool = header.has_units() && count(Shape::Number) > 0;
            let written: &WrittenColumn =
                &self.columns[if is_split_otherwise { 0 } else { column }];
            let may_be_text: bool =
                written.has_added_quotes || written.has_needed_quotes && !is_from_spreadsheet;
            label.is_text(column)
                && !may_be_text
                && count(Shape::Number) + others > count(Shape::Text)
        };
        let is_row: bool = !is_split_otherwise && label.shapes.contains(&Shape::Number);
        !is_row && (0..label.width()).any(labels_numbers)
    }
}

/// How each cell stands in `line`, or `None` if one has padding, or lacks quotes or an apostrophe.
fn quoting(mut line: &[u8], cells: &CellBuffer, is_row: bool) -> Option<Vec<Quoting>> {
    let mut all: Vec<Quoting> = Vec::with_capacity(cells.len());
    for cell in cells.iter() {
        let is_first: bool = all.is_empty();
        line = if is_first { line } else { line.strip_prefix(b",")? };
        let is_needed: bool =
            needs_quotes(str::from_utf8(unguarded(cell)).ok()?, is_row && is_first);
        let lacks_guard: bool =
            is_formula(cell) && cell[0] != b'\'' && !is_number(cell) && cell != b"-inf";
        let (quoting, length) = match line.starts_with(b"\"") {
            _ if lacks_guard => return None,
            true => {
                let doubled: usize = cell.iter().filter(|&&byte| byte == b'"').count();
                (if is_needed { Quoting::Needed } else { Quoting::Added }, cell.len() + doubled + 2)
            }
            false if is_needed || !line.starts_with(cell) => return None,
            false => (Quoting::Bare, cell.len()),
        };
        all.push(quoting);
        line = line.get(length..)?;
    }
    line.is_empty().then_some(all)
}
