//! Writes the header and each row as a line of CSV, with the quotes that a reader needs.
//!
//! `detect/written.rs` recognises these lines, and the two have to agree. A text has quotes where
//! CSV needs them. Further quotes are added only where the reader would otherwise guess wrongly.

use alloc::string::String;
use alloc::vec::Vec;

use super::column::{Cell, Column};
use crate::table::column::{MissingValues, Shape};
use crate::table::detect::{is_like_data, needs_quotes};
use crate::table::source::{is_formula, push_quoted};

pub(super) fn push_header(columns: &mut [Column], line: &mut Vec<u8>) {
    let has_units: bool = columns.iter().any(Column::has_unit);
    for column in &*columns {
        let text: String = column.header();
        let is_quoted = needs_quotes(&text, false) || !has_units && is_like_data(text.as_bytes());
        push_cell(Cell { text: &text, is_text: true }, is_quoted, line);
    }
    end_line(line);
    // A reader may split the only name at its spaces, and then take the words for several names.
    if let [only] = columns {
        only.has_word_above = !has_units && only.name.contains(' ');
    }
}

pub(super) fn push_row(columns: &mut [Column], line: &mut Vec<u8>) {
    // A row of empty cells would be skipped as a blank line. So it gets an `NA` in a column where
    // that cannot be a text, or else quotes.
    let is_blank: bool = columns.iter().all(|column| shape_of(column.cell()) == Shape::Empty);
    let takes_na = |column: &Column| column.is_numeric() && column.cell().text.is_empty();
    let na_column: Option<usize> = is_blank.then(|| columns.iter().position(takes_na)).flatten();
    // A text of several lines could look like rows between two stray quotes.
    let has_lines = |column: &Column| matches!(column.cell(), Cell { text, is_text: true } if is_like_rows(text));
    let quotes_all: bool = is_blank && na_column.is_none() || columns.iter().any(has_lines);
    for (index, column) in columns.iter().enumerate() {
        let cell: Cell<'_> = match na_column == Some(index) {
            true => Cell { text: "NA", is_text: false },
            false => column.cell(),
        };
        let is_quoted: bool = quotes_all
            || cell.is_text && needs_quotes(cell.text, index == 0)
            || is_misleading(column, columns.len() == 1);
        push_cell(cell, is_quoted, line);
    }
    end_line(line);
    if !columns.iter().any(|column| shape_of(column.cell()) == Shape::Number) {
        for column in columns {
            let cell: Cell<'_> = column.cell();
            column.has_word_above |= !cell.text.is_empty() && !shape_of(cell).is_value();
        }
    }
}

/// Without a comma in the text, its first and its last line cannot both have all the table's cells.
fn is_like_rows(text: &str) -> bool {
    text.contains(['\r', '\n']) && text.contains(',')
}

/// Whether the current cell would make a reader take an earlier row for a part of the header, or
/// its own row for the header again. Quotes that it does not need otherwise prevent both.
fn is_misleading(column: &Column, is_only_column: bool) -> bool {
    let text: &str = column.cell().text;
    let is_value = |text: &str| Shape::of(text.as_bytes(), &MissingValues::default()).is_value();
    // A table of one column may also be one whose cells are separated by spaces.
    let has_value = || if is_only_column { text.split(' ').any(is_value) } else { is_value(text) };
    column.has_word_above && has_value() || !column.has_unit() && text == column.name
}

/// What the reader will see. The apostrophe before a text such as `-5` makes a word of it.
fn shape_of(cell: Cell<'_>) -> Shape {
    match cell.is_text && is_formula(cell.text.as_bytes()) {
        true => Shape::Text,
        false => Shape::of(cell.text.as_bytes(), &MissingValues::default()),
    }
}

/// Appends a cell and a comma. A text gets an apostrophe if a spreadsheet would run it as a formula.
fn push_cell(Cell { text, is_text }: Cell<'_>, is_quoted: bool, line: &mut Vec<u8>) {
    let guard: &str = if is_text && is_formula(text.as_bytes()) { "'" } else { "" };
    match is_quoted {
        true => push_quoted([guard, text].concat().as_bytes(), line),
        false => line.extend(guard.bytes().chain(text.bytes())),
    }
    line.push(b',');
}

/// Replaces the comma after the last cell with a line end.
fn end_line(line: &mut Vec<u8>) {
    line.pop();
    line.push(b'\n');
}
