//! What a cell looks like before any type is known: a number, a word, or neither.
//!
//! Detection sees a line mostly as the list of its cells' shapes. For example, a header is a line
//! that has [`Shape::Text`] where the lines below it have [`Shape::Number`].
//!
//! Three tests for a number are in use, from the loosest to the strictest. `starts_number` looks
//! only at the first bytes, and is cheap enough for every row. `is_number` takes a whole cell with
//! either decimal mark and any digit groups. `plain_number` takes the common forms without digit
//! groups, and gives their value.

use alloc::vec::Vec;

use super::missing::{MissingValues, is_one_of};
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
        while shapes.pop_if(|last| *last == Shape::Empty).is_some() {}
        shapes
    }

    pub(crate) fn of(cell: &[u8], missing: &MissingValues) -> Shape {
        let cell = cell.trim_ascii();

        // Such a cell is more likely several cells that were split with the wrong separator.
        let has_separator =
            || cell.ends_with(b",") || cell.contains(&b';') || cell.contains(&b'\t');
        match cell {
            // Loggers fill the end of a file with zero bytes, and DOS ends a file with Ctrl-Z.
            _ if cell.iter().all(|byte| matches!(byte, 0 | 0x1a)) => Shape::Empty,
            _ if missing.contains(cell) => Shape::Missing,
            _ if is_number(cell) || is_one_of(cell, &["inf", "-inf", "+inf"]) => Shape::Number,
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
