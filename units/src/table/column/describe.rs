//! What is known of each column, once the look-ahead has been read.

use alloc::string::String;
use alloc::vec::Vec;

use super::header_unit::{UnitRecognizer, pure, unwrapped};
use super::shape::Shape;
use crate::DecimalMark::{self, Comma, Point};
use crate::cell::{
    ColumnReader, Confidence, DecimalMarkState, MarkEvidence, UnitCandidate, mark_evidence,
};
use crate::table::source::{Separator, text_of, unguarded};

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
    /// In the order of their trust. One with no unit only ends a name.
    pub(crate) candidates: Vec<UnitCandidate>,
    pub(crate) marks: DecimalMarkState,
    /// What most of its cells are.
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

    /// The unit as it is written, if the header surely has one. It may be one that is not known.
    pub fn unit(&self) -> Option<&str> {
        self.candidates.iter().find(|part| part.is_sure()).map(|part| &*part.unit)
    }

    /// What stands under its unit.
    pub fn remark(&self) -> Option<&str> {
        Some(&*self.remark).filter(|remark| !remark.is_empty())
    }

    /// The mark that is set, or that the look-ahead shows.
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.marks.decided
    }

    /// Whether most of its cells in the look-ahead are numbers, bare or with a unit.
    pub fn is_numeric(&self) -> bool {
        self.shape == Shape::Number || self.has_cell_units && self.shape.is_value()
    }

    pub(crate) fn set_unit(&mut self, unit: &str) {
        // What the header says now only ends the name.
        self.candidates.retain(|part| part.confidence != Confidence::Explicit);
        self.candidates.iter_mut().for_each(|part| part.unit.clear());
        self.candidates.insert(0, apart(pure(unit.trim())));
    }

    pub(crate) fn reader(
        &self,
        recognizer: &UnitRecognizer,
        allows_windows_1252: bool,
    ) -> ColumnReader {
        let candidates =
            self.candidates.iter().filter(|part| !part.unit.is_empty()).cloned().collect();
        let mut reader = ColumnReader::new(candidates, recognizer.formats.clone(), self.marks);
        (reader.allows_windows_1252, reader.has_cell_units) =
            (allows_windows_1252, self.has_cell_units);
        reader
    }
}

fn apart(unit: &str) -> UnitCandidate {
    UnitCandidate {
        unit: unit.into(),
        confidence: Confidence::Explicit,
        name_end: usize::MAX,
        is_suffix: false,
        alternative: None,
    }
}

/// What the cells of a column have shown.
#[derive(Clone, Default)]
pub(crate) struct Tally {
    numbers: usize,
    led: usize,
    texts: usize,
    points: usize,
    commas: usize,
    has_cell_units: bool,
}

impl Tally {
    pub(crate) fn add(&mut self, cell: &[u8], shape: Shape, recognizer: &UnitRecognizer) {
        match shape {
            Shape::Number => self.numbers += 1,
            Shape::StartsWithNumber => self.led += 1,
            Shape::Text => self.texts += 1,
            Shape::Empty | Shape::Missing => {}
        }
        if shape == Shape::StartsWithNumber && self.led <= 4 {
            let cell = text_of(cell);
            let in_number =
                |c: char| c.is_ascii_digit() || "+-−.,".contains(c) || c.is_whitespace();
            let unit = cell.trim_start_matches(in_number);
            // A note may list quantities.
            self.has_cell_units |= !unit.contains(", ") && recognizer.is_unit(unit);
        }
        match shape.is_value().then(|| mark_evidence(cell)).flatten() {
            Some(MarkEvidence::Certain(Point)) => self.points += 1,
            Some(MarkEvidence::Certain(Comma)) => self.commas += 1,
            _ => {}
        }
    }

    fn shape(&self) -> Shape {
        match self.numbers + self.led {
            0 if self.texts == 0 => Shape::Empty,
            values if values < self.texts => Shape::Text,
            _ if self.numbers >= self.led => Shape::Number,
            _ => Shape::StartsWithNumber,
        }
    }

    /// That of most cells. The first breaks a tie, when it is read.
    fn mark(&self) -> Option<DecimalMark> {
        (self.points != self.commas).then_some(if self.points > self.commas {
            Point
        } else {
            Comma
        })
    }
}

/// The cells of the lines above the data. A line that the table lacks has no cells.
pub(crate) struct HeaderCells<'a> {
    pub(crate) names: &'a [String],
    pub(crate) units: &'a [String],
    pub(crate) remarks: &'a [String],
}

/// One column for each tally.
pub(crate) fn describe_columns(
    heading: &HeaderCells<'_>,
    tallies: &[Tally],
    separator: Separator,
    recognizer: &UnitRecognizer,
) -> Vec<Column> {
    let mut columns: Vec<Column> = tallies
        .iter()
        .enumerate()
        .map(|(place, tally)| column(heading, place, tally, recognizer))
        .collect();
    if has_lost_case(heading) {
        columns
            .iter_mut()
            .flat_map(|column| &mut column.candidates)
            .for_each(|part| recognizer.doubt_capitals(part));
    }
    // Only a column with a unit has a say, since one that nobody asks for must not matter.
    let has_mark = |mark: DecimalMark| {
        columns.iter().any(|column| {
            column.is_numeric()
                && (column.unit().is_some() || column.has_cell_units)
                && column.marks.decided == Some(mark)
        })
    };
    let (points, commas) = (has_mark(Point), has_mark(Comma));
    let fallback = (points != commas).then_some(if points { Point } else { Comma });
    let point_is_ambiguous = commas || separator == Separator::Byte(b';');
    columns.iter_mut().for_each(|column| {
        column.marks = DecimalMarkState { fallback, point_is_ambiguous, ..column.marks }
    });
    columns
}

fn column(
    heading: &HeaderCells<'_>,
    place: usize,
    tally: &Tally,
    recognizer: &UnitRecognizer,
) -> Column {
    let cell =
        |cells: &[String]| text_of(unguarded(cells.get(place).map_or(&[], |cell| cell.as_bytes())));
    let (header, unit) = (cell(heading.names), cell(heading.units));
    let mut candidates = recognizer.candidates(&header);
    let is_pure = pure(unwrapped(&unit)) == "1";
    let is_in_name =
        candidates.iter().any(|part| part.confidence <= Confidence::Recognized && !part.is_suffix);
    if !(unit.is_empty() || is_pure && is_in_name) {
        // Beside a row of units, the end of a name is no unit.
        candidates
            .iter_mut()
            .filter(|part| part.is_suffix || part.confidence > Confidence::Recognized)
            .for_each(|part| part.unit.clear());
        candidates.insert(0, apart(pure(unwrapped(&unit))));
    }
    let name =
        candidates.iter().find(|part| part.is_sure() && (1..header.len()).contains(&part.name_end));
    let name_end = name.map_or(header.len(), |part| part.name_end);
    let marks = DecimalMarkState { decided: tally.mark(), ..DecimalMarkState::default() };
    Column {
        header,
        name_end,
        remark: cell(heading.remarks),
        candidates,
        marks,
        shape: tally.shape(),
        has_cell_units: tally.has_cell_units,
    }
}

/// Whether a heading is all in capitals or in title case, its units too.
fn has_lost_case(heading: &HeaderCells<'_>) -> bool {
    let words = || {
        [heading.names, heading.units, heading.remarks]
            .into_iter()
            .flatten()
            .flat_map(|cell| cell.split(|c: char| !c.is_alphabetic()))
            .filter(|word| !word.is_empty())
    };
    let is_upper = words().all(|word| !word.contains(|c: char| c.is_lowercase() && c != 'µ'));
    let is_title = words().all(|word| {
        !word.starts_with(char::is_lowercase) && !word.chars().skip(1).any(char::is_uppercase)
    });
    words().any(|word| word.len() > 3)
        && (is_upper
            || is_title
                && words().any(|word| {
                    ["S", "Km", "Kg", "Ms", "Ma", "Mv", "Kpa", "Kw", "Kn", "Cm", "Min", "H"]
                        .contains(&word)
                }))
}
