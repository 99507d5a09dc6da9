//! Tells a quoted cell from the cells and rows that lie between two stray quotes.
//!
//! A ditto mark or an inch mark at the start of a cell opens a quoted cell, and the next such mark
//! closes it. By the rules of CSV, all that lies between them is one text. The row cursor asks here
//! before it accepts a row that spans several lines, or that has too few cells.

use alloc::format;
use alloc::vec::Vec;

use crate::table::column::{Column, MissingValues, Shape};
use crate::table::error::{Error, ErrorKind};
use crate::table::source::{CellBuffer, text_of};

/// Whether the text of one row is more likely one or more rows with stray quotes in them.
#[cold]
pub(super) fn has_stray_quotes(text: &[u8], separator: u8, columns: &[Column]) -> bool {
    let lines: Vec<&[u8]> =
        text.split(|byte| b"\r\n".contains(byte)).filter(|line| !line.is_empty()).collect();
    let mut cells = CellBuffer::default();
    let is_like_row = |(index, line): (usize, &&[u8])| {
        cells.cut(line, separator);
        let evidence = LineEvidence::of(&cells, columns);
        match index {
            // A line alone has a value in any case, so only `3,",",5` is refused, and not `3,"a,b"`.
            _ if lines.len() == 1 => evidence.is_whole && evidence.has_lone_quote,
            _ => evidence.is_like_row(index > 0 && index + 1 < lines.len()),
        }
    };
    let like_rows: Vec<bool> = lines.iter().enumerate().map(is_like_row).collect();
    let count: usize = like_rows.iter().filter(|&&is_like_row| is_like_row).count();
    // The first line starts a row in any case, so a note needs more than one further line like a row.
    2 * count > lines.len() && (like_rows.ends_with(&[true]) || count > 2)
}

/// How one line compares with the table's rows, when it is cut with no regard to quotes.
struct LineEvidence {
    /// It has the table's number of cells.
    is_whole: bool,
    /// It has a separator at all.
    is_split: bool,
    /// A cell is only a quote, as a ditto mark is.
    has_lone_quote: bool,
    /// In the columns of values, how many of its cells have their column's shape, and how many have
    /// another, as a word or a date has under numbers. Empty cells count for neither.
    alike: usize,
    unlike: usize,
    is_in_table_of_text: bool,
}

impl LineEvidence {
    fn of(cells: &CellBuffer, columns: &[Column]) -> LineEvidence {
        // The stray quote may stand in a column of values too, where it counts for nothing.
        let is_alike: Vec<bool> = (cells.iter().zip(columns))
            .filter(|(cell, column)| column.shape.is_value() && !cell.contains(&b'"'))
            .map(|(cell, column)| (Shape::of(cell, &MissingValues::default()), column.shape))
            .filter(|(shape, _)| !matches!(shape, Shape::Empty | Shape::Missing))
            .map(|(shape, usual)| shape == usual)
            .collect();
        let alike: usize = is_alike.iter().filter(|&&is_alike| is_alike).count();
        LineEvidence {
            is_whole: cells.len() == columns.len(),
            is_split: cells.len() > 1,
            has_lone_quote: cells.iter().any(|cell| cell.trim_ascii() == b"\""),
            alike,
            unlike: is_alike.len() - alike,
            is_in_table_of_text: columns.len() > 1 && !columns.iter().any(|it| it.shape.is_value()),
        }
    }

    /// The first and the last line of an address such as `Ada,"1 High St` and `London, UK"` are
    /// whole as well. So in a table of text, that alone counts only for the lines between them.
    fn is_like_row(&self, is_inner: bool) -> bool {
        match self.is_whole {
            true if self.is_in_table_of_text => self.has_lone_quote || is_inner,
            true => self.has_lone_quote || self.alike > self.unlike,
            // A row may leave out its last cells, but so do the first and the last line of any note.
            false => is_inner && self.is_split && self.alike > 0 && self.unlike == 0,
        }
    }
}

/// The error for the row that starts with `text` on the line `first`, and ends on the line `last`.
#[cold]
pub(super) fn refusal(kind: ErrorKind, first: u64, last: u64, text: &[u8]) -> Error {
    let found = match first == last {
        true => "two quotes join what look like several cells".into(),
        false => {
            format!("a quote opens here and closes on line {last}, but these lines look like rows")
        }
    };
    let cause = format!(
        "{found}; write a quote that is part of a text as `\"\"` inside quotes, or if the quotes are \
         right, use `Settings::trust_quotes`"
    );
    Error::new(kind, cause).on_line(first).with_text(&text_of(text))
}
