//! Counts what the cells of one column look like in the look-ahead, the first rows of the table.
//!
//! Detection fills one [`CellCounts`] for each column. The majority then decides whether the column
//! holds numbers, and which decimal mark it has.

use super::shape::Shape;
use super::unit_text::UnitRecognizer;
use crate::DecimalMark::{self, Comma, Point};
use crate::cell::{MarkEvidence, mark_evidence};
use crate::table::source::text_of;

/// How many cells of a column are searched for a unit of their own. Each search runs the parser,
/// which would be slow for a column of 1,000 different dates.
const MAX_CELLS_PARSED: usize = 4;

#[derive(Clone, Default)]
pub(crate) struct CellCounts {
    numbers: usize,
    starting_with_number: usize,
    texts: usize,
    /// The decimal marks of the numbers, and of the cells that only start with one.
    marks_in_numbers: MarkCounts,
    marks_in_others: MarkCounts,
    /// Whether a cell has a unit of its own, as `12.5 km`.
    pub(super) has_cell_units: bool,
}

/// The cells that certainly have each decimal mark. `1,5` counts, and `1,500` does not.
#[derive(Clone, Copy, Default)]
struct MarkCounts {
    points: usize,
    commas: usize,
}

impl CellCounts {
    pub(crate) fn add(&mut self, cell: &[u8], shape: Shape, recognizer: &UnitRecognizer) {
        match shape {
            Shape::Number => self.numbers += 1,
            Shape::StartsWithNumber => self.starting_with_number += 1,
            Shape::Text => self.texts += 1,
            Shape::Empty | Shape::Missing => {}
        }
        if shape == Shape::StartsWithNumber && self.starting_with_number <= MAX_CELLS_PARSED {
            let in_number =
                |c: char| c.is_ascii_digit() || "+-−.,".contains(c) || c.is_whitespace();
            let text = text_of(cell);
            let after_number = text.trim_start_matches(in_number);
            // A note may list quantities, as in `5 kg, 2 m`.
            self.has_cell_units |= !after_number.contains(", ") && recognizer.is_unit(after_number);
        }
        let marks: &mut MarkCounts = match shape {
            Shape::Number => &mut self.marks_in_numbers,
            _ => &mut self.marks_in_others,
        };
        match shape.is_value().then(|| mark_evidence(cell)).flatten() {
            Some(MarkEvidence::Certain(Point)) => marks.points += 1,
            Some(MarkEvidence::Certain(Comma)) => marks.commas += 1,
            _ => {}
        }
    }

    /// How many cells are numbers, or start with one.
    pub(super) fn values(&self) -> usize {
        self.numbers + self.starting_with_number
    }

    /// The shape of most cells. Values win a tie with text.
    pub(super) fn usual_shape(&self) -> Shape {
        match self.values() {
            0 if self.texts == 0 => Shape::Empty,
            values if values < self.texts => Shape::Text,
            _ if self.numbers >= self.starting_with_number => Shape::Number,
            _ => Shape::StartsWithNumber,
        }
    }

    /// The mark of most cells. After a tie, the first cell that is read with a mark decides.
    pub(super) fn decimal_mark(&self) -> Option<DecimalMark> {
        let MarkCounts { mut points, mut commas } = self.marks_in_numbers;
        // Among numbers, a cell such as `2,5 m of cable missing` is a note.
        if self.has_cell_units || self.usual_shape() != Shape::Number {
            points += self.marks_in_others.points;
            commas += self.marks_in_others.commas;
        }
        (points != commas).then_some(if points > commas { Point } else { Comma })
    }
}
