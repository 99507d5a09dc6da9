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
use crate::cell::{ColumnReader, Confidence, DecimalMarkState, UnitCandidate};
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
    recognizer: &UnitRecognizer,
) -> Vec<Column> {
    let describe = |(index, counts)| describe_column(&header, index, counts, recognizer);
    let mut columns: Vec<Column> = counts.iter().enumerate().map(describe).collect();
    if has_lost_case(header.names.iter().chain(header.units).chain(header.remarks)) {
        let candidates = columns.iter_mut().flat_map(|column| &mut column.candidates);
        candidates.for_each(|candidate| doubt_capitals(candidate, recognizer));
    }
    share_decimal_marks(&mut columns, separator);
    columns
}

fn describe_column(
    lines: &HeaderCells<'_>,
    index: usize,
    counts: &CellCounts,
    recognizer: &UnitRecognizer,
) -> Column {
    let [header, unit_cell, remark] = [lines.names, lines.units, lines.remarks]
        .map(|cells| text_of(unguarded(cells.get(index).map_or(&[], String::as_bytes))));
    let mut candidates = recognizer.candidates(&header);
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
    Column { header, name_end, remark, candidates, marks, shape, has_cell_units }
}

/// A unit from the row of units or from the settings. It has no position in the header's text.
fn explicit_unit(unit: &str) -> UnitCandidate {
    UnitCandidate { name_end: usize::MAX, ..candidate("", unit_or_one(unit), Confidence::Explicit) }
}

/// Tells each column what the rest of the table suggests for an ambiguous number such as `1,500`.
fn share_decimal_marks(columns: &mut [Column], separator: Separator) {
    // Only columns of quantities count. A column of dates, which nobody may ask for, must not
    // change how the others are read.
    let has_quantities = |column: &&Column| {
        column.is_numeric() && (column.unit().is_some() || column.has_cell_units)
    };
    let marks = || columns.iter().filter(has_quantities).filter_map(Column::decimal_mark);
    let [has_points, has_commas] = [Point, Comma].map(|mark| marks().any(|other| other == mark));
    let fallback = (has_points != has_commas).then_some(if has_points { Point } else { Comma });
    for Column { marks, .. } in columns {
        marks.fallback = fallback;
        // Semicolons are usual where the comma is decimal, and there `1.500` may mean 1500.
        marks.point_is_ambiguous = has_commas || separator == Separator::Byte(b';');
    }
}
