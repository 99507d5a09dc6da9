//! What a cell looks like before any type is known: a number, a word, or neither.
//!
//! Detection sees a line mostly as the list of its cells' shapes. For example, a header is a line
//! that has [`Shape::Text`] where the lines below it have [`Shape::Number`].

use alloc::vec::Vec;

use super::missing::MissingValues;
use crate::cell::{is_number, starts_number};
use crate::table::source::CellBuffer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Empty,
    /// A text that stands for no value, such as `NA`.
    Missing,
    /// One number and nothing else: `1.5`, `1 234,5`, `-inf` or `(1+2i)`.
    Number,
    /// A quantity, a date or a time of day: `12.5 km`, `2026-03-01` or `12:00`.
    StartsWithNumber,
    Text,
}

impl Shape {
    /// The shapes of a row's cells, up to the last cell that is not empty.
    pub(crate) fn of_row(cells: &CellBuffer, missing: &MissingValues) -> Vec<Shape> {
        let mut shapes: Vec<Shape> = cells.iter().map(|cell| Shape::of(cell, missing)).collect();
        shapes.truncate(shapes.iter().rposition(|&it| it != Shape::Empty).map_or(0, |at| at + 1));
        shapes
    }

    fn of(cell: &[u8], missing: &MissingValues) -> Shape {
        let cell = cell.trim_ascii();
        let is_infinity = |word: &&str| cell.eq_ignore_ascii_case(word.as_bytes());
        // Such a cell is more likely several cells that were split with the wrong separator.
        let has_separator =
            || cell.ends_with(b",") || cell.contains(&b';') || cell.contains(&b'\t');
        match cell {
            // Loggers fill the end of a file with zero bytes, and DOS ends a file with Ctrl-Z.
            _ if cell.iter().all(|byte| matches!(byte, 0 | 0x1a)) => Shape::Empty,
            _ if missing.contains(cell) => Shape::Missing,
            _ if is_number(cell) || ["inf", "-inf", "+inf"].iter().any(is_infinity) => {
                Shape::Number
            }
            [b'(', complex @ .., b'i' | b'j', b')'] if starts_number(complex) => Shape::Number,
            // `1/min` belongs in a row of units.
            [b'1', b'/', next, ..] if !next.is_ascii_digit() => Shape::Text,
            _ if starts_number(cell) && !has_separator() => Shape::StartsWithNumber,
            _ => Shape::Text,
        }
    }

    /// Whether the cell is a value: a number, or something that starts with one.
    pub(crate) fn is_value(self) -> bool {
        matches!(self, Shape::Number | Shape::StartsWithNumber)
    }
}
