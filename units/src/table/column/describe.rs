//! Describes the columns of a table, from its header and from the counts of its cells.
//!
//! This runs once, after detection. It gives the public [`Column`]s, each of which then makes the
//! [`ColumnReader`] that turns its cells into quantities.

use alloc::string::String;
use alloc::vec::Vec;

use super::cell_counts::CellCounts;
use super::header_unit::{candidate, is_recognized};
use super::letter_case::{doubt_capitals, has_lost_case};
use super::shape::Shape;
use super::unit_text::{UnitRecognizer, unbracketed, unit_or_one};
use crate::DecimalMark::{self, Comma, Point};
use crate::Formats;
use crate::cell::{ColumnReader, Confidence, DecimalMarkState, Origin, UnitCandidate};
use crate::table::source::{Separator, TextEncoding, text_of, unguarded};

/// One column of a [`Table`](crate::table::Table).
///
/// ```
/// # use units::{DecimalMark, table::Table};
/// let table = Table::from_reader(&b"Speed (km/h);Driver\n1,5;Ada"[..])?;
/// let [speed, driver] = table.columns() else { unreachable!() };
/// assert_eq!((speed.header(), speed.name(), speed.unit()), ("Speed (km/h)", "Speed", Some("km/h")));
/// assert_eq!((speed.decimal_mark(), speed.remark()), (Some(DecimalMark::Comma), None));
/// assert!(speed.is_numeric() && !driver.is_numeric());
/// # Ok::<(), units::table::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Column {
    header: String,
    name_end: usize,
    remark: String,
    /// The texts that may be the unit, with the most confident first. A candidate with an empty
    /// unit only marks where a name may end.
    pub(crate) candidates: Vec<UnitCandidate>,
    pub(crate) marks: DecimalMarkState,
    /// The shape of most of its cells in the look-ahead.
    pub(crate) shape: Shape,
    has_cell_units: bool,
    pub(crate) origin: Origin,
}

impl Column {
    /// The whole text of its header.
    pub fn header(&self) -> &str {
        &self.header
    }

    /// The header without the unit.
    pub fn name(&self) -> &str {
        &self.header[..self.name_end]
    }

    /// The unit as it is written, if the header clearly has one. This may be a text that is not a
    /// known unit, as in `Flow [blips]`.
    pub fn unit(&self) -> Option<&str> {
        self.candidates.iter().find(|unit| unit.is_sure()).map(|found| &*found.unit)
    }

    /// Its cell in the row of remarks under the row of units, such as `Avg`.
    pub fn remark(&self) -> Option<&str> {
        Some(&*self.remark).filter(|remark| !remark.is_empty())
    }

    /// The decimal mark from the settings, or else the one that most of its cells have in the
    /// look-ahead (the first 1,000 rows).
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.marks.decided
    }

    /// Whether most of its cells in the look-ahead are numbers, bare or with a unit.
    pub fn is_numeric(&self) -> bool {
        self.shape == Shape::Number || self.has_cell_units && self.shape.is_value()
    }

    /// Overrides the header's unit. The header's candidates stay without their units, so that
    /// `Gap (mm)` is still found by the name `Gap`.
    pub(crate) fn set_unit(&mut self, unit: &str) {
        self.candidates.retain(|unit| unit.confidence != Confidence::Explicit);
        self.candidates.iter_mut().for_each(|part| part.unit.clear());
        self.candidates.insert(0, explicit_unit(unit.trim()));
    }

    pub(crate) fn reader(&self, formats: &Formats, encoding: TextEncoding) -> ColumnReader {
        let candidates =
            self.candidates.iter().filter(|part| !part.unit.is_empty()).cloned().collect();
        let mut reader = ColumnReader::new(candidates, formats.clone(), self.marks);
        reader.allows_windows_1252 = encoding.allows_windows_1252;
        reader.has_cell_units = self.has_cell_units;
        reader.has_words = self.shape == Shape::Text;
        reader.origin = self.origin;
        reader
    }
}

/// The cells of the lines above the data. A line that the table does not have is empty.
pub(crate) struct HeaderCells<'a> {
    pub(crate) names: &'a [String],
    pub(crate) units: &'a [String],
    pub(crate) remarks: &'a [String],
}

/// Gives one column for each element of `counts`.
pub(crate) fn describe_columns(
    header: HeaderCells<'_>,
    counts: &[CellCounts],
    separator: Separator,
    origin: Origin,
    recognizer: &UnitRecognizer,
) -> Vec<Column> {
    let describe = |(index, counts)| describe_column(&header, index, counts, origin, recognizer);
    let mut columns: Vec<Column> = counts.iter().enumerate().map(describe).collect();
    if has_lost_case(header.names.iter().chain(header.units).chain(header.remarks)) {
        let candidates = columns.iter_mut().flat_map(|column| &mut column.candidates);
        candidates.for_each(|candidate| doubt_capitals(candidate, recognizer));
    }
    share_decimal_marks(&mut columns, counts, separator);
    columns
}

fn describe_column(
    lines: &HeaderCells<'_>,
    index: usize,
    counts: &CellCounts,
    origin: Origin,
    recognizer: &UnitRecognizer,
) -> Column {
    let [header, unit_cell, remark] = [lines.names, lines.units, lines.remarks]
        .map(|cells| text_of(unguarded(cells.get(index).map_or(&[], String::as_bytes))));
    let mut candidates = recognizer.candidates(&header);
    // `Writer` puts the unit last, so in its `size [mm] [m]` the first brackets belong to the name.
    if let [last, others @ ..] = &mut candidates[..]
        && origin == Origin::Writer
        && last.confidence == Confidence::SquareBrackets
        && header.ends_with(']')
    {
        others.iter_mut().for_each(|part| part.unit.clear());
    }
    let is_clear = |unit: &UnitCandidate| is_recognized(unit) && !unit.is_suffix;
    let unit_below = explicit_unit(unbracketed(&unit_cell));
    // A `-` under `Speed (km/h)` only fills the row of units. It does not contradict the name.
    let is_filler = unit_below.unit == "1" && candidates.iter().any(is_clear);
    if !unit_cell.is_empty() && !is_filler {
        // With `m/s` in the row of units, the end of `WS_ms` is not milliseconds.
        candidates.iter_mut().filter(|unit| !is_clear(unit)).for_each(|part| part.unit.clear());
        candidates.insert(0, unit_below);
    }
    let unit =
        candidates.iter().find(|unit| unit.is_sure() && (1..header.len()).contains(&unit.name_end));
    let name_end = unit.map_or(header.len(), |unit| unit.name_end);
    let marks = DecimalMarkState { decided: counts.decimal_mark(), ..DecimalMarkState::default() };
    let (shape, has_cell_units) = (counts.usual_shape(), counts.has_cell_units);
    Column { header, name_end, remark, candidates, marks, shape, has_cell_units, origin }
}

/// A unit from the row of units or from the settings. It has no position in the header's text.
fn explicit_unit(unit: &str) -> UnitCandidate {
    UnitCandidate { name_end: usize::MAX, ..candidate("", unit_or_one(unit), Confidence::Explicit) }
}

/// Tells each column what the rest of the table suggests for an ambiguous number such as `1,500`.
///
/// Only a column of bare numbers under a unit can show that another column's mark groups thousands.
/// A column of dates or of notes, which nobody may ask for, must never change a number in that way.
fn share_decimal_marks(columns: &mut [Column], counts: &[CellCounts], separator: Separator) {
    let rows: usize = counts.iter().map(CellCounts::values).max().unwrap_or(0);
    let marks_of = |is_witness: &dyn Fn(&Column, &CellCounts) -> bool| {
        let witnesses =
            || columns.iter().zip(counts).filter(|(column, counts)| is_witness(column, counts));
        [Point, Comma].map(|mark| witnesses().any(|(column, _)| column.marks.decided == Some(mark)))
    };
    let only = |[points, commas]: [bool; 2]| {
        (points != commas).then_some(if points { Point } else { Comma })
    };
    // `Writer` writes only points, so in its files a cell such as `"1,5"` is text under any name.
    let in_numbers = marks_of(&|column, _| {
        let has_unit: bool = column.candidates.iter().any(|it| it.is_sure() && is_recognized(it));
        column.shape == Shape::Number && has_unit && column.origin != Origin::Writer
    });
    // Cells such as `1,5 kg`, or numbers under `Comment (optional)`, may be quantities or notes. A few
    // of them, or any from `Writer`, are notes.
    let in_quantities = marks_of(&|column, counts| {
        let may_have_unit: bool = column.has_cell_units || column.unit().is_some();
        let is_mostly_filled: bool = 2 * counts.values() > rows;
        column.is_numeric() && may_have_unit && is_mostly_filled && column.origin == Origin::Other
    });
    let in_both: [bool; 2] = [0, 1].map(|mark| in_numbers[mark] || in_quantities[mark]);
    // Spreadsheets separate with semicolons where the comma is decimal, and `1.500` is 1500.
    let may_group_with_points: bool = in_both[1] || separator == Separator::Byte(b';');
    for Column { marks, has_cell_units, .. } in columns {
        marks.fallback = only(if *has_cell_units { in_both } else { in_numbers });
        marks.usual = only(in_both).or((!may_group_with_points).then_some(Point));
    }
}
