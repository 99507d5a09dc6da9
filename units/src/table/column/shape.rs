//! What a cell looks like, before any type is known.

use alloc::string::String;
use alloc::vec::Vec;

use units_grammar::plain_number;

use crate::cell::{is_number, starts_number};

const MISSING: [&str; 11] = ["", "-", "--", "---", "–", "—", "NA", "N/A", "#N/A", "NaN", "null"];

/// The texts that the user has named as missing values.
#[derive(Clone, Debug, Default)]
pub(crate) struct MissingValues(pub(crate) Vec<String>);

impl MissingValues {
    /// `-9999` also stands for `-9999.0`.
    pub(crate) fn is_user_defined(&self, cell: &[u8]) -> bool {
        let number = |text: &[u8]| plain_number(text).map(|(number, _)| number.to_f64());
        let is_same = |named: &[u8]| {
            named == cell || number(named).is_some_and(|named| Some(named) == number(cell))
        };
        self.0.iter().any(|named| is_same(named.as_bytes()))
    }

    #[inline(always)]
    pub(crate) fn contains(&self, cell: &[u8]) -> bool {
        let is_plain = cell.last().is_some_and(u8::is_ascii_digit) && self.0.is_empty();
        !is_plain && self.is_listed(cell)
    }

    fn is_listed(&self, cell: &[u8]) -> bool {
        let is_same = |usual: &&str| cell.eq_ignore_ascii_case(usual.as_bytes());
        MISSING.iter().any(is_same) && cell != b"nA" || self.is_user_defined(cell)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Empty,
    Missing,
    Number,
    /// It starts as a number: a quantity, a date or a time of day.
    StartsWithNumber,
    Text,
}

impl Shape {
    pub(crate) fn of(cell: &[u8], missing: &MissingValues) -> Shape {
        let cell = cell.trim_ascii();
        // Loggers fill the end of a file with zeros, and DOS ends one with Ctrl-Z.
        if cell.iter().all(|byte| matches!(byte, 0 | 0x1a)) {
            return Shape::Empty;
        }
        let is_reciprocal = matches!(cell, [b'1', b'/', next, ..] if !next.is_ascii_digit());
        let has_separator =
            || cell.ends_with(b",") || cell.contains(&b';') || cell.contains(&b'\t');
        let is_endless =
            || [&b"inf"[..], b"-inf", b"+inf"].iter().any(|word| cell.eq_ignore_ascii_case(word));
        match cell {
            _ if missing.contains(cell) => Shape::Missing,
            _ if is_number(cell) || is_endless() => Shape::Number,
            [b'(', rest @ .., b'i' | b'j', b')'] if starts_number(rest) => Shape::Number,
            _ if starts_number(cell) && !is_reciprocal && !has_separator() => {
                Shape::StartsWithNumber
            }
            _ => Shape::Text,
        }
    }

    pub(crate) fn is_value(self) -> bool {
        matches!(self, Shape::Number | Shape::StartsWithNumber)
    }
}

/// The number of cells up to the last that is not empty.
pub(crate) fn filled_width(shapes: &[Shape]) -> usize {
    shapes.iter().rposition(|&shape| shape != Shape::Empty).map_or(0, |last| last + 1)
}
