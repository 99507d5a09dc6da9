//! The names, the units and the remarks above a table's rows.

use alloc::string::String;
use alloc::vec::Vec;

use super::align::aligned;
use super::sample::{Record, Sample};
use crate::cell::{Confidence, is_number};
use crate::table::column::{Shape, UnitRecognizer, groups, pure, unwrapped};
use crate::table::error::Error;
use crate::table::settings::Settings;
use crate::table::source::Separator;

/// The most columns that are asked for a unit, to tell a header from another line.
const SAMPLED: usize = 32;

/// Over numbers, these are names and no units.
const NAMES: [&str; 5] = ["time", "timestamp", "month", "index", "id"];

/// A line of a heading.
pub(crate) struct Tier {
    pub(crate) record: usize,
    pub(crate) cells: Vec<String>,
}

pub(crate) struct Heading {
    pub(crate) names: Tier,
    pub(crate) units: Option<Tier>,
    pub(crate) remarks: Option<Tier>,
    /// How strongly it shows units.
    pub(crate) evidence: usize,
    /// Whether it has a word over most values, and no value where its row has one.
    pub(crate) is_clean: bool,
}

impl Heading {
    pub(crate) fn tiers(&self) -> impl Iterator<Item = &Tier> {
        [Some(&self.names), self.units.as_ref(), self.remarks.as_ref()].into_iter().flatten()
    }

    /// The first record after it.
    pub(crate) fn end(&self) -> usize {
        self.tiers().map(|tier| tier.record + 1).max().unwrap_or(0)
    }

    pub(crate) fn width(&self) -> usize {
        self.names.cells.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1)
    }
}

/// Whether a cell is a name with its unit, and no unit alone.
pub(crate) fn is_named_unit(recognizer: &UnitRecognizer, cell: &str) -> bool {
    let is_bracketed =
        |at: usize| cell[at..].starts_with(" (") || cell[at..].trim_start().starts_with('[');
    let is_sure = |at: usize| at > 0 && (is_bracketed(at) || !recognizer.is_unit(cell));
    recognizer
        .candidates(cell)
        .iter()
        .any(|part| part.confidence <= Confidence::Recognized && is_sure(part.name_end))
}

pub(crate) struct HeaderScorer<'a> {
    pub(crate) recognizer: &'a UnitRecognizer,
    pub(crate) settings: &'a Settings,
}

impl HeaderScorer<'_> {
    /// The heading that starts at a record, over a row of data if the table has one.
    pub(crate) fn heading(
        &self,
        sample: &mut Sample<'_, '_>,
        at: usize,
        row: Option<usize>,
    ) -> Result<Option<Heading>, Error> {
        let is_marked = sample.records[at].is_marked;
        let Some(names) = tier(sample, at, row, is_marked, true)? else { return Ok(None) };
        let columns = match row {
            Some(row) => measured(&sample.records[row]),
            None => (0..names.cells.len().min(SAMPLED)).collect(),
        };
        let is_split = |column: &usize| {
            let has_numbers =
                row.is_none_or(|row| sample.records[row].shape(*column) == Shape::Number);
            !is_joined(&names.cells, *column, has_numbers)
        };
        let single: Vec<usize> = columns.iter().copied().filter(is_split).collect();
        let named = self.count(&names, &single, |cell| is_named_unit(self.recognizer, cell));
        let is_open = |sample: &Sample<'_, '_>, record: usize| {
            sample.records.get(record).is_some_and(|it| {
                !it.is_data && self.settings.data_line.is_none_or(|line| it.at.line < line)
            })
        };
        let below = match self.settings.unit_line {
            Some(line) => sample.records.iter().position(|record| Some(record.at.line) == line),
            None => Some(at + 1).filter(|&next| {
                is_open(sample, next)
                    && sample.records[next].is_marked
                        <= (is_marked || sample.records[next].shapes.len() > 1)
            }),
        };
        let units =
            below.map(|below| tier(sample, below, row, is_marked, false)).transpose()?.flatten();
        let found = units.as_ref().and_then(|units| match self.settings.unit_line {
            Some(_) => Some(SAMPLED),
            None if row.is_some() => self.units_in(units, &columns, named == 0),
            // Among rows of text, any short word may be a unit.
            None if units.record + 1 < sample.records.len() => None,
            None => self.units_in(units, &columns, false).filter(|&recognizer| recognizer > 1),
        });
        let units = units.filter(|_| found.is_some());
        let after = units
            .as_ref()
            .map(|units| units.record + 1)
            .filter(|&next| row.is_some() && is_open(sample, next));
        let after = after.filter(|&next| {
            row.is_some_and(|row| is_remarks(&sample.records[next], &sample.records[row]))
        });
        let remarks =
            after.map(|after| tier(sample, after, row, is_marked, false)).transpose()?.flatten();
        let echoes = row.map_or(0, |row| sample.records[at].echoes(&sample.records[row]));
        let is_clean = found.is_some()
            || (echoes == 0 || named > echoes)
                && !names.cells.iter().all(|cell| is_number(cell.as_bytes()));
        let by_hand = self
            .settings
            .units
            .iter()
            .any(|(name, _)| names.cells.iter().any(|cell| cell.eq_ignore_ascii_case(name)));
        let evidence = 2 * named + found.map_or(0, |found| found + 1) + usize::from(by_hand);
        Ok(Some(Heading { names, units, remarks, evidence, is_clean }))
    }

    fn count(&self, tier: &Tier, columns: &[usize], test: impl Fn(&str) -> bool) -> usize {
        columns
            .iter()
            .filter_map(|&column| tier.cells.get(column))
            .filter(|cell| !cell.is_empty() && test(cell))
            .count()
    }

    /// How many units a row has, if it is a row of units.
    fn units_in(&self, tier: &Tier, columns: &[usize], is_wanted: bool) -> Option<usize> {
        let is_unit = |cell: &str| {
            self.recognizer.is_unit(unwrapped(cell)) && !is_named_unit(self.recognizer, cell)
        };
        let is_there = |cell: &str| !self.settings.missing.contains(cell.as_bytes());
        let filled =
            self.count(tier, columns, |cell| is_there(cell) && pure(unwrapped(cell)) != "1");
        let recognizer = self.count(tier, columns, |cell| {
            is_there(cell) && !is_number(cell.as_bytes()) && is_unit(cell)
        });
        let bracketed = self.count(tier, columns, |cell| unwrapped(cell).len() < cell.len());
        let named = self.count(tier, columns, |cell| {
            unwrapped(cell) == cell && is_named_unit(self.recognizer, cell)
        });
        let is_foreign = |cell: &str| {
            cell != "1" && is_number(cell.as_bytes()) && is_there(cell)
                || NAMES.iter().any(|name| cell.eq_ignore_ascii_case(name))
        };
        if self.count(tier, columns, is_foreign) > 0 {
            return None;
        }
        let has_gaps =
            filled < columns.len() && tier.cells.len() >= columns.len() && tier.cells.len() > 1;
        let has_later_cells = || tier.cells[1..].iter().any(|cell| !cell.is_empty());
        let is_no_title = || columns.first().is_some_and(|&first| first > 0 || has_later_cells());
        let is_sparse = is_wanted && has_gaps && filled > 0 && is_no_title();
        let is_mostly_known = recognizer > 0 && 3 * recognizer >= filled;
        let is_units = bracketed >= filled.max(1) || is_mostly_known || is_sparse;
        (is_units && named <= recognizer.saturating_sub(1)).then_some(recognizer)
    }
}

/// Whether a name is several that commas separate, as `cycle,N`, and no name with a unit.
fn is_joined(names: &[String], column: usize, has_numbers: bool) -> bool {
    let Some(name) = names.get(column) else { return false };
    let groups = groups(name);
    let mut commas =
        name.match_indices(',').filter(|(at, _)| !groups.iter().any(|it| it.contains(at)));
    commas.any(|(at, _)| !has_numbers || names.len() == 1 && !name[at + 1..].starts_with(' '))
}

/// Whether a line under the units has words, and neither a value nor a label as a row has.
fn is_remarks(line: &Record, row: &Record) -> bool {
    let is_word = |column: &usize| line.shape(*column) == Shape::Text;
    let has_label = (0..row.shapes.len()).filter(is_word).any(|at| row.shape(at) == Shape::Text);
    line.shapes.contains(&Shape::Text) && line.echoes(row) == 0 && (line.is_marked || !has_label)
}

/// The columns in which a row has numbers, or else what starts as one.
fn measured(row: &Record) -> Vec<usize> {
    let has_numbers = row.shapes.contains(&Shape::Number);
    row.value_columns()
        .filter(|&column| !has_numbers || row.shapes[column] == Shape::Number)
        .take(SAMPLED)
        .collect()
}

/// The cells of a record, without the marker of a heading that has one.
fn tier(
    sample: &mut Sample<'_, '_>,
    record: usize,
    row: Option<usize>,
    is_marked: bool,
    is_names: bool,
) -> Result<Option<Tier>, Error> {
    let is_marked = is_marked && sample.records[record].is_marked;
    let cells = match (sample.splitter.separator, row) {
        (Separator::Spaces(least), Some(row)) => {
            let (mut line, row) = (sample.line(record)?, sample.line(row)?);
            let marker = line.len() - unmarked(&line).len();
            if is_marked {
                line.replace_range(..marker, &" ".repeat(marker));
            }
            aligned(&line, &row, least, is_names)
        }
        _ => {
            let mut cells = sample.cells(record)?;
            // A `#` alone heads a column of row numbers.
            if let Some(first) =
                cells.first_mut().filter(|first| is_marked && !unmarked(first).is_empty())
            {
                *first = unmarked(first).trim_matches('"').into();
            }
            Some(cells)
        }
    };
    Ok(cells.map(|cells| Tier { record, cells }))
}

fn unmarked(text: &str) -> &str {
    let text = text.trim_start();
    text.trim_start_matches(if text.starts_with('#') { '#' } else { '%' }).trim_start()
}
