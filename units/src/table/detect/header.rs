//! Reads one line as a candidate for the header, with the row of units and the row of remarks that
//! may follow it, and collects the evidence for it.
//!
//! ```text
//! TIMESTAMP,Battery,Air      names
//! TS,Volts,Deg C             units
//! ,Min,Avg                   remarks
//! 2026-03-01,12.6,-3.2       a row of data
//! ```
//!
//! `header_rank.rs` compares the candidates over one block of data.

use alloc::string::String;
use alloc::vec::Vec;

use super::align::{LineKind, align};
use super::sample::{Record, Sample};
use super::unit_row::UnitRowEvidence;
use crate::cell::is_number;
use crate::table::column::{Shape, UnitRecognizer, is_one_of, outside_brackets};
use crate::table::settings::Settings;
use crate::table::source::{Separator, text_of};

/// The most columns that are searched for a unit. These are enough to tell a header from another
/// line, and each search runs the parser.
const MAX_EXAMINED_COLUMNS: usize = 32;

/// One line of a header.
pub(super) struct HeaderLine {
    /// The index in [`Sample::records`].
    pub(super) record: usize,
    pub(super) cells: Vec<String>,
}

pub(super) struct Header {
    pub(super) names: HeaderLine,
    pub(super) units: Option<HeaderLine>,
    pub(super) remarks: Option<HeaderLine>,
    evidence: UnitEvidence,
    /// False if the names look like one more row of data, as `ERR,2,3` does above `1,2,3`.
    pub(super) is_plausible: bool,
}

/// The units that a header shows. Titles and settings seldom have any over a column of numbers.
struct UnitEvidence {
    /// How many names have a unit, as `Speed (km/h)`. Each counts twice, because that form is
    /// hardly ever an accident.
    names_with_unit: usize,
    /// How many units the row of units has, if there is one. Each counts once, because a short word
    /// may be a unit by accident, and the row itself counts once.
    units_in_row: Option<usize>,
    /// Whether `Settings::unit` gives a unit to one of the names. That counts once.
    has_unit_in_settings: bool,
}

impl Header {
    /// The first record of a sample as a header with no further lines.
    pub(super) fn first_line(cells: Vec<String>) -> Header {
        let evidence =
            UnitEvidence { names_with_unit: 0, units_in_row: None, has_unit_in_settings: false };
        Header {
            names: HeaderLine { record: 0, cells },
            units: None,
            remarks: None,
            evidence,
            is_plausible: true,
        }
    }

    /// Its lines, of which only the first is always there.
    pub(super) fn lines(&self) -> [Option<&HeaderLine>; 3] {
        [Some(&self.names), self.units.as_ref(), self.remarks.as_ref()]
    }

    /// The index of the first record after it.
    pub(super) fn end(&self) -> usize {
        self.lines().iter().flatten().map(|line| line.record + 1).max().unwrap_or(0)
    }

    /// The number of columns up to the last that has a name.
    pub(super) fn width(&self) -> usize {
        self.names.cells.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1)
    }

    pub(super) fn has_name(&self, column: usize) -> bool {
        self.names.cells.get(column).is_some_and(|name| !name.is_empty())
    }

    /// The sum of its [`UnitEvidence`].
    pub(super) fn unit_score(&self) -> usize {
        let UnitEvidence { names_with_unit, units_in_row, has_unit_in_settings } = self.evidence;
        let unit_row = units_in_row.map_or(0, |units| units + 1);
        2 * names_with_unit + unit_row + usize::from(has_unit_in_settings)
    }

    pub(super) fn has_units(&self) -> bool {
        self.unit_score() > 0
    }
}

/// Reads and weighs the candidates for a header in one sample.
pub(super) struct HeaderScorer<'a, 'b> {
    pub(super) sample: &'a Sample<'b>,
    pub(super) settings: &'a Settings,
    pub(super) recognizer: &'a UnitRecognizer,
    /// The fewest columns that a table may have with this separator.
    pub(super) min_columns: usize,
}

impl HeaderScorer<'_, '_> {
    /// The header whose names are in the record `at`. `row` is a row of the data under it, if the
    /// table has data. Returns `None` if the names cannot be aligned with that row.
    pub(super) fn header_at(&self, at: usize, row: Option<&Record>) -> Option<Header> {
        let record = &self.sample.records[at];
        let read = |at: usize, kind: LineKind| self.read_line(at, kind, record.is_commented, row);
        let names = read(at, LineKind::Names)?;
        let columns = examined_columns(&names, row);
        let names_with_unit =
            columns.iter().filter(|&&column| self.name_has_unit(&names, column, row)).count();

        let below = self.record_for_units(at).and_then(|at| read(at, LineKind::UnitsOrRemarks));
        let count_units = |line| self.count_units(line, &columns, row, names_with_unit);
        let units_in_row = below.as_ref().and_then(count_units);
        let units = below.filter(|_| units_in_row.is_some());
        let remarks = (units.as_ref().filter(|units| self.has_remarks(units, row)))
            .and_then(|units| read(units.record + 1, LineKind::UnitsOrRemarks));

        // Names may be numbers, as in `Time (s),400`, if more of the others have units.
        let like_data = row.map_or(0, |row| record.values_like(row));
        let is_data = like_data > 0 && like_data >= names_with_unit
            || names.cells.iter().all(|cell| is_number(cell.as_bytes()));
        let is_plausible = units.is_some() || !is_data;
        let has_unit_in_settings =
            self.settings.units.iter().any(|(name, _)| is_one_of(name, &names.cells));
        let evidence = UnitEvidence { names_with_unit, units_in_row, has_unit_in_settings };
        Some(Header { names, units, remarks, evidence, is_plausible })
    }

    /// Whether the name over a column has a unit. A comma may join the two, as in `Load, N`. But it
    /// may also be the true separator of a line that was split at another, and then `cycle,N` must
    /// not count.
    fn name_has_unit(&self, names: &HeaderLine, column: usize, row: Option<&Record>) -> bool {
        let Some(name) = names.cells.get(column) else { return false };
        let is_over_number = row.is_none_or(|row| row.shape(column) == Shape::Number);
        let is_unsplit_line =
            |at: usize| names.cells.len() == 1 && !name[at + 1..].starts_with(' ');
        let has_separator =
            outside_brackets(name, ',').any(|at| !is_over_number || is_unsplit_line(at));
        !has_separator && self.recognizer.is_name_with_unit(name)
    }

    /// The record `at`, unless it is data or the user has said that the data starts before it.
    fn record_above_data(&self, at: usize) -> Option<&Record> {
        let record = self.sample.records.get(at).filter(|record| !record.is_data)?;
        self.settings.data_line.is_none_or(|line| record.start.line < line).then_some(record)
    }

    /// The record that may hold the units for the names in the record `names`.
    fn record_for_units(&self, names: usize) -> Option<usize> {
        if let Some(setting) = self.settings.unit_line {
            return self.sample.record_on_line(setting?);
        }
        let next = self.record_above_data(names + 1)?;
        // With more than one cell, a line such as `%,s` is a row of units and not a comment.
        let is_comment =
            next.is_commented && next.width() == 1 && !self.sample.records[names].is_commented;
        (!is_comment).then_some(names + 1)
    }

    /// How many units a line has, or `None` if the line is not a row of units.
    fn count_units(
        &self,
        line: &HeaderLine,
        columns: &[usize],
        row: Option<&Record>,
        names_with_unit: usize,
    ) -> Option<usize> {
        if self.settings.unit_line.is_some() {
            // The user's word counts as much as a unit in every column.
            return Some(MAX_EXAMINED_COLUMNS);
        }
        let evidence =
            UnitRowEvidence::new(&line.cells, columns, &self.settings.missing, self.recognizer);
        // In a table of text, any short word may be a unit. So with no data below it, a row of
        // units must be the last line and have two units.
        let is_last = line.record + 1 == self.sample.records.len();
        let is_unit_row = match row {
            Some(row) => {
                let is_titled: bool =
                    line.cells.iter().any(|cell| is_one_of(cell, &["unit", "units"]));
                let has_label: bool = self.sample.records[line.record].has_label_like(row);
                evidence.is_unit_row(names_with_unit == 0, has_label && !is_titled)
            }
            None => is_last && evidence.units > 1 && evidence.is_unit_row(false, false),
        };
        is_unit_row.then_some(evidence.units)
    }

    /// Whether a row of remarks such as `,Min,Avg` follows the units. A line is none if it has a label
    /// where `row` has one, as `Blank,ND` has above `Well-B,1.5`, or only a label, as `spare,` has.
    fn has_remarks(&self, units: &HeaderLine, row: Option<&Record>) -> bool {
        let (Some(line), Some(row)) = (self.record_above_data(units.record + 1), row) else {
            return false;
        };
        let has_label = line.has_label_like(row);
        let is_only_label: bool =
            line.width() == 1 && line.cell_count >= row.width() && units.cells[0].is_empty();
        let has_words = line.shapes.contains(&Shape::Text);
        has_words
            && line.values_like(row) == 0
            && (line.is_commented || !has_label && !is_only_label)
    }

    /// The cells of the record `at`. If the names are behind `#` or `%`, that sign is taken off.
    fn read_line(
        &self,
        at: usize,
        kind: LineKind,
        names_are_commented: bool,
        row: Option<&Record>,
    ) -> Option<HeaderLine> {
        let record = &self.sample.records[at];
        let has_sign = names_are_commented && record.is_commented;
        if let (Separator::Spaces(min_spaces), Some(row)) = (self.sample.separator, row) {
            let text = |record: &Record| self.sample.reread(record, |_, line| text_of(line));
            let (mut line, row) = (text(record), text(row));
            // Spaces take the place of the sign, so that the names stay over their columns.
            let sign = if has_sign { line.len() - uncommented(&line).len() } else { 0 };
            line.replace_range(..sign, &" ".repeat(sign));
            return Some(HeaderLine { record: at, cells: align(&line, kind, &row, min_spaces)? });
        }
        let mut cells = self.sample.cells(record);
        // A `#` alone stays, because it is the name of a column of row numbers.
        if has_sign && !uncommented(&cells[0]).is_empty() {
            cells[0] = uncommented(&cells[0]).trim_matches('"').into();
        }
        Some(HeaderLine { record: at, cells })
    }
}

/// The columns in which to look for units: those in which `row` has a number. If it has none, they
/// are those that start with a number. With no row, they are all the columns.
fn examined_columns(names: &HeaderLine, row: Option<&Record>) -> Vec<usize> {
    let Some(row) = row else { return (0..names.cells.len().min(MAX_EXAMINED_COLUMNS)).collect() };
    let shape =
        if row.shapes.contains(&Shape::Number) { Shape::Number } else { Shape::StartsWithNumber };
    (0..row.width()).filter(|&at| row.shape(at) == shape).take(MAX_EXAMINED_COLUMNS).collect()
}

fn uncommented(text: &str) -> &str {
    let text = text.trim_start();
    text.trim_start_matches(if text.starts_with('#') { '#' } else { '%' }).trim_start()
}
