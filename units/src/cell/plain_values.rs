//! Remembers which cells of a row were handed to serde as plain numbers or texts.
//!
//! A buffer may pass such a value on to a quantity, and by then the value has lost its column. The
//! quantity looks the value up here. The cell that the buffer got it from is among the matches, so the
//! answer is either that cell's column or a doubt.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// What a quantity was given in place of a cell.
#[derive(Clone, Copy)]
pub(crate) enum PlainValue<'a> {
    Number(f64),
    Text(&'a str),
}

/// A cell that was handed over as a plain value.
#[derive(Clone, Copy)]
pub(crate) struct PlainCell<Text> {
    pub(crate) column: usize,
    pub(crate) text: Text,
    /// The number that serde was given for the text, if it was given one.
    pub(crate) number: Option<f64>,
    /// Whether it stands for no value, as `NA` does, or a number that the user has named.
    pub(crate) is_missing: bool,
}

impl<Text> PlainCell<Text> {
    fn with_text<Other>(&self, text: Other) -> PlainCell<Other> {
        PlainCell { column: self.column, text, number: self.number, is_missing: self.is_missing }
    }
}

#[derive(Default)]
pub(super) struct PlainCells {
    /// Each has its text as a range of `texts`, so that a row needs no allocation of its own.
    cells: Vec<PlainCell<Range<usize>>>,
    texts: String,
    /// Whether the last cell's field is still being read. That cell then wins over any
    /// other with the same value.
    pub(super) is_last_open: bool,
}

impl PlainCells {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.cells.clear();
        self.texts.clear();
        self.is_last_open = false;
    }

    #[inline]
    pub(super) fn push(&mut self, cell: PlainCell<&str>) {
        self.cells.push(cell.with_text(self.texts.len()..self.texts.len() + cell.text.len()));
        self.texts.push_str(cell.text);
    }

    /// The cell whose field is being read, if it was handed over as this value.
    pub(super) fn open_cell(&self, value: PlainValue<'_>) -> Option<PlainCell<&str>> {
        self.cells.last().filter(|_| self.is_last_open).and_then(|cell| self.if_equal(cell, value))
    }

    /// All the cells that were handed over as this value.
    pub(super) fn matches(&self, value: PlainValue<'_>) -> Vec<PlainCell<&str>> {
        self.cells.iter().filter_map(|cell| self.if_equal(cell, value)).collect()
    }

    fn if_equal(
        &self,
        cell: &PlainCell<Range<usize>>,
        value: PlainValue<'_>,
    ) -> Option<PlainCell<&str>> {
        let cell: PlainCell<&str> = cell.with_text(&self.texts[cell.text.clone()]);
        Some(cell).filter(|cell| match value {
            PlainValue::Number(number) => cell.number == Some(number),
            PlainValue::Text(text) => cell.text == text,
        })
    }
}
