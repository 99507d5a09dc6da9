//! Writes the header and each row as a line of CSV, with the quotes that a reader needs.
//!
//! `detect/written.rs` recognises these lines, and the two have to agree. A text has quotes where
//! CSV needs them. Further quotes are added only where the reader would otherwise guess wrongly.

use alloc::string::String;
use alloc::vec::Vec;

use super::column::Column;
use crate::table::column::{MissingValues, Shape};
use crate::table::detect::{RowSign, is_like_data, needs_quotes};
use crate::table::source::push_quoted;

pub(super) fn push_header(columns: &[Column], line: &mut Vec<u8>) {
    let has_units: bool = columns.iter().any(Column::has_unit);
    for column in columns {
        let name: String = column.header();
        let is_quoted = needs_quotes(&name, false) || !has_units && is_like_data(name.as_bytes());
        push_cell(&name, is_quoted, line);
    }
    end_line(line);
}

pub(super) fn push_row(columns: &[Column], sign: &mut RowSign, line: &mut Vec<u8>) {
    // A row of empty cells would be skipped as a blank line. So it gets an `NA` in a column where
    // that cannot be a text, or else quotes.
    let is_empty =
        |it: &Column| Shape::of(it.cell().as_bytes(), &MissingValues::default()) == Shape::Empty;
    let is_blank: bool = columns.iter().all(is_empty);
    let takes_na = |column: &Column| column.is_numeric() && column.cell().is_empty();
    let na_column: Option<usize> = is_blank.then(|| columns.iter().position(takes_na)).flatten();
    let quotes_all: bool = is_blank && na_column.is_none()
        || columns.iter().any(is_like_rows)
        || columns.iter().all(Column::repeats_header);
    let quotes_filled: bool = sign.advance(columns.iter().map(|column| column.cell().as_bytes()));
    for (index, column) in columns.iter().enumerate() {
        let cell: &str = if na_column == Some(index) { "NA" } else { column.cell() };
        let is_quoted: bool = quotes_all
            || quotes_filled && !cell.is_empty()
            || column.has_text() && needs_quotes(cell, index == 0)
            || column.has_word_under_unit();
        push_cell(cell, is_quoted, line);
    }
    end_line(line);
}

/// Whether a cell has several lines with commas, which could look like rows between two stray quotes.
fn is_like_rows(column: &Column) -> bool {
    column.has_text() && column.cell().contains(['\r', '\n']) && column.cell().contains(',')
}

fn push_cell(cell: &str, is_quoted: bool, line: &mut Vec<u8>) {
    match is_quoted {
        true => push_quoted(cell.as_bytes(), line),
        false => line.extend(cell.bytes()),
    }
    line.push(b',');
}

/// Replaces the comma after the last cell with a line end.
fn end_line(line: &mut Vec<u8>) {
    line.pop();
    line.push(b'\n');
}
