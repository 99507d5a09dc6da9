//! What is known of each column, once the look-ahead has been read.

use alloc::string::String;
use alloc::vec::Vec;

use super::error::Error;
use super::header::{Known, pure, unwrapped};
use super::heading::{Heading, Tier};
use super::shape::Shape;
use super::split::{Separator, unguarded};
use super::survey::{Survey, lenient};
use crate::DecimalMark::{self, Comma, Point};
use crate::cell::{Marks, Reader, Shown, Stated, Trust, shown};

/// One column of a [`Table`](super::Table).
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
    pub(super) stated: Vec<Stated>,
    pub(super) marks: Marks,
    /// What most of its cells are.
    pub(super) shape: Shape,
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
        self.stated.iter().find(|part| part.is_sure()).map(|part| &*part.unit)
    }

    /// What stands under its unit.
    pub fn remark(&self) -> Option<&str> {
        Some(&*self.remark).filter(|remark| !remark.is_empty())
    }

    /// The mark that is set, or that the look-ahead shows.
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.marks.settled
    }

    /// Whether most of its cells in the look-ahead are numbers, bare or with a unit.
    pub fn is_numeric(&self) -> bool {
        self.shape == Shape::Number || self.has_cell_units && self.shape.is_value()
    }

    pub(super) fn set_unit(&mut self, unit: &str) {
        // What the header says now only ends the name.
        self.stated.retain(|part| part.trust != Trust::Apart);
        self.stated.iter_mut().for_each(|part| part.unit.clear());
        self.stated.insert(0, apart(pure(unit.trim())));
    }

    pub(super) fn reader(&self, known: &Known, is_lenient: bool) -> Reader {
        let stated = self.stated.iter().filter(|part| !part.unit.is_empty()).cloned().collect();
        let mut reader = Reader::new(stated, known.formats.clone(), self.marks);
        (reader.is_lenient, reader.has_cell_units) = (is_lenient, self.has_cell_units);
        reader
    }
}

fn apart(unit: &str) -> Stated {
    Stated { unit: unit.into(), trust: Trust::Apart, at: usize::MAX, is_suffix: false, twin: None }
}

/// What the cells of a column have shown.
#[derive(Clone, Default)]
struct Tally {
    numbers: usize,
    led: usize,
    texts: usize,
    points: usize,
    commas: usize,
    has_cell_units: bool,
}

impl Tally {
    fn add(&mut self, cell: &[u8], shape: Shape, known: &Known) {
        match shape {
            Shape::Number => self.numbers += 1,
            Shape::Led => self.led += 1,
            Shape::Text => self.texts += 1,
            Shape::Empty | Shape::Missing => {}
        }
        if shape == Shape::Led && self.led <= 4 {
            let cell = lenient(cell);
            let in_number =
                |c: char| c.is_ascii_digit() || "+-−.,".contains(c) || c.is_whitespace();
            let unit = cell.trim_start_matches(in_number);
            // A note may list quantities.
            self.has_cell_units |= !unit.contains(", ") && known.is_unit(unit);
        }
        match shape.is_value().then(|| shown(cell)).flatten() {
            Some(Shown::Surely(Point)) => self.points += 1,
            Some(Shown::Surely(Comma)) => self.commas += 1,
            _ => {}
        }
    }

    fn shape(&self) -> Shape {
        match self.numbers + self.led {
            0 if self.texts == 0 => Shape::Empty,
            values if values < self.texts => Shape::Text,
            _ if self.numbers >= self.led => Shape::Number,
            _ => Shape::Led,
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

/// The columns under a heading. `rows` are the records of the look-ahead.
pub(super) fn columns(
    survey: &mut Survey<'_, '_>,
    heading: &Heading,
    rows: &[usize],
    known: &Known,
) -> Result<Vec<Column>, Error> {
    // A header may leave its last columns with no name.
    let is_filled = |&width: &usize| {
        2 * rows.iter().filter(|&&row| survey.records[row].shapes.len() >= width).count()
            > rows.len()
    };
    let width = (heading.width() + 1..=heading.names.cells.len().min(heading.width() + 8))
        .rfind(is_filled)
        .unwrap_or(heading.width());
    let mut tallies = alloc::vec![Tally::default(); width];
    for &row in rows {
        survey.split(row)?;
        for ((tally, &shape), cell) in
            tallies.iter_mut().zip(&survey.records[row].shapes).zip(survey.splitter.cells.iter())
        {
            tally.add(cell.trim_ascii(), shape, known);
        }
    }
    let mut columns: Vec<Column> = tallies
        .iter()
        .enumerate()
        .map(|(place, tally)| column(heading, place, tally, known))
        .collect();
    if has_lost_case(heading) {
        columns
            .iter_mut()
            .flat_map(|column| &mut column.stated)
            .for_each(|part| known.doubt_capitals(part));
    }
    // Only a column with a unit has a say, since one that nobody asks for must not matter.
    let has_mark = |mark: DecimalMark| {
        columns.iter().any(|column| {
            column.is_numeric()
                && (column.unit().is_some() || column.has_cell_units)
                && column.marks.settled == Some(mark)
        })
    };
    let (points, commas) = (has_mark(Point), has_mark(Comma));
    let lean = (points != commas).then_some(if points { Point } else { Comma });
    let doubts_points = commas || survey.splitter.separator == Separator::Byte(b';');
    columns
        .iter_mut()
        .for_each(|column| column.marks = Marks { lean, doubts_points, ..column.marks });
    Ok(columns)
}

fn column(heading: &Heading, place: usize, tally: &Tally, known: &Known) -> Column {
    let cell = |tier: Option<&Tier>| {
        lenient(unguarded(
            tier.and_then(|tier| tier.cells.get(place)).map_or(&[], |cell| cell.as_bytes()),
        ))
    };
    let (header, unit) = (cell(Some(&heading.names)), cell(heading.units.as_ref()));
    let mut stated = known.stated(&header);
    let is_pure = pure(unwrapped(&unit)) == "1";
    let is_in_name = stated.iter().any(|part| part.trust <= Trust::Known && !part.is_suffix);
    if !(unit.is_empty() || is_pure && is_in_name) {
        // Beside a row of units, the end of a name is no unit.
        stated
            .iter_mut()
            .filter(|part| part.is_suffix || part.trust > Trust::Known)
            .for_each(|part| part.unit.clear());
        stated.insert(0, apart(pure(unwrapped(&unit))));
    }
    let name = stated.iter().find(|part| part.is_sure() && (1..header.len()).contains(&part.at));
    let name_end = name.map_or(header.len(), |part| part.at);
    let marks = Marks { settled: tally.mark(), ..Marks::default() };
    Column {
        header,
        name_end,
        remark: cell(heading.remarks.as_ref()),
        stated,
        marks,
        shape: tally.shape(),
        has_cell_units: tally.has_cell_units,
    }
}

/// Whether a heading is all in capitals or in title case, its units too.
fn has_lost_case(heading: &Heading) -> bool {
    let words = || {
        heading
            .tiers()
            .flat_map(|tier| &tier.cells)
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
