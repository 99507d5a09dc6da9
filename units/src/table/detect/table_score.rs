//! Scores the tables that were found with one separator, and chooses one of them.
//!
//! A table's score is mainly the number of values in it, multiplied by a weight for its header.
//! `layout.rs` uses the same score to compare the separators. Only the ratios between the weights
//! matter.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::header::{Header, HeaderScorer};
use super::sample::Record;
use crate::table::column::Shape;
use crate::table::source::Separator;

/// The weight of a header with units. With it, one row of measurements is worth 32 rows with no
/// units, such as a long list of channels.
const WEIGHT_WITH_UNITS: usize = 256;

/// The weight of a header that has plausible names and no units. Any other header has the weight 1.
const WEIGHT_WITH_NAMES: usize = 8;

/// The weight of a header with units and no values under it. It loses to the same header with data.
const WEIGHT_WITH_UNITS_ONLY: usize = 64;

/// A number counts this many times as much as a cell that only starts with one.
const WEIGHT_OF_NUMBER: usize = 4;

/// The last table counts this many times, since settings and summaries come before the data.
const WEIGHT_OF_LAST_TABLE: usize = 4;

/// An earlier table with over this many times the rows of the best is too large for a preamble.
const MAX_PREAMBLE_RATIO: usize = 3;

/// A candidate for the table that is read.
pub(super) struct FoundTable {
    pub(super) header: Header,
    /// The records under the header, up to the last row of data.
    pub(super) rows: Range<usize>,
    /// Zero until all its rows are known.
    pub(super) score: usize,
}

/// What the score of a table is made of.
struct TableEvidence {
    /// The values under a name, in rows that fit the header. With the right separator, `1,2,3` is
    /// three numbers. With a wrong one, it is one cell that only starts with a number, so it must
    /// count for less: see [`WEIGHT_OF_NUMBER`].
    values: usize,
    /// One of the weights for a header above. Units are the best sign of real measurements.
    header_weight: usize,
    /// Spaces separate the cells, and the header has no units or leaves a column with no name.
    /// Any prose can be split at spaces, as `Run 2 of 3` can, so this halves the score.
    may_be_prose: bool,
    /// The separator is evidently wrong, so the score is the lowest: a name has a tab in it, or
    /// the table has two columns only because `12.5 km` was cut at its space.
    has_wrong_separator: bool,
}

impl TableEvidence {
    fn new(table: &FoundTable, scorer: &HeaderScorer<'_, '_>) -> TableEvidence {
        let (header, sample) = (&table.header, scorer.sample);
        let (names, rows) = (&header.names.cells, &sample.records[table.rows.clone()]);
        let is_spaces = sample.separator.is_spaces();
        // A row may leave out its last cells, but between spaces nobody can tell which are missing.
        let min_width = if is_spaces { names.len() } else { 0 };
        let fitting_rows =
            rows.iter().filter(|row| (min_width..=names.len()).contains(&row.width()));
        let weight = |shape: Shape| if shape == Shape::Number { WEIGHT_OF_NUMBER } else { 1 };
        // A row counts once for each of its lines. Otherwise the right separator would lose where two
        // stray quotes join many rows, since a wrong one sees no quote at the start of a cell.
        let values_in = |row: &Record| {
            let cells = row.shapes.iter().zip(names);
            let values = cells.filter(|(shape, name)| shape.is_value() && !name.is_empty());
            let lines = (row.next.line - row.start.line) as usize;
            lines * values.map(|(&shape, _)| weight(shape)).sum::<usize>()
        };
        let is_quantity = |row: &Record| {
            row.shapes == [Shape::Number, Shape::Text]
                && scorer.recognizer.is_unit(&sample.cells(row)[1])
        };
        let cuts_quantities = sample.separator == Separator::Spaces(1)
            && !header.has_units()
            && rows.first().is_some_and(is_quantity);
        let is_plausible = header.is_plausible && !table.is_list_of_settings(&sample.records);
        TableEvidence {
            values: fitting_rows.map(values_in).sum(),
            header_weight: match header.has_units() {
                true => WEIGHT_WITH_UNITS,
                false if is_plausible => WEIGHT_WITH_NAMES,
                false => 1,
            },
            may_be_prose: is_spaces && (!header.has_units() || names.contains(&String::new())),
            has_wrong_separator: cuts_quantities || names.iter().any(|name| name.contains('\t')),
        }
    }
}

impl FoundTable {
    /// The table under a header, whose rows end before the record `end`.
    pub(super) fn new(header: Header, end: usize) -> FoundTable {
        FoundTable { rows: header.end().min(end)..end, header, score: 0 }
    }

    fn score_from(&self, evidence: TableEvidence) -> usize {
        match (self.base_score() + evidence.values) * evidence.header_weight {
            _ if evidence.has_wrong_separator => 1,
            score if evidence.may_be_prose => score / 2,
            score => score,
        }
    }

    /// Scores a table of text, or a header that has no rows yet.
    pub(super) fn scored_without_values(self) -> FoundTable {
        let weight = if self.header.has_units() { WEIGHT_WITH_UNITS_ONLY } else { 1 };
        FoundTable { score: self.base_score() * weight, ..self }
    }

    /// What the header alone is worth: twice as much if the separator splits it at all.
    fn base_score(&self) -> usize {
        self.header.width().min(2)
    }

    /// Whether this is a list of keys and values, such as `Rate,10` and `Gain,2`, and not data.
    pub(super) fn is_list_of_settings(&self, records: &[Record]) -> bool {
        let has_keys = || records[self.rows.clone()].iter().all(|row| row.is_text(0));
        let may_be_setting = self.header.width() <= 2 || !self.header.is_plausible;
        !self.header.has_units() && may_be_setting && has_keys()
    }

    /// Whether this table, which comes before `best`, holds measurements that must not vanish into
    /// the preamble. It has units and starts with numbers, and it is either much larger than `best`
    /// or has the same first column.
    fn must_not_be_skipped(&self, best: &FoundTable, records: &[Record]) -> bool {
        let has_measurements = self.rows.len() > 1 && records[self.rows.start].shape(0).is_value();
        let is_same_series = self.header.names.cells.first() == best.header.names.cells.first();
        let is_larger = self.rows.len() > MAX_PREAMBLE_RATIO * best.rows.len();
        self.header.has_units() && has_measurements && (is_same_series || is_larger)
    }
}

/// Chooses among the tables of one sample, which are in the order of the file. A table is long if
/// it has `enough_rows`.
pub(super) fn choose_table(
    mut tables: Vec<FoundTable>,
    scorer: &HeaderScorer<'_, '_>,
    enough_rows: usize,
) -> Option<FoundTable> {
    for table in &mut tables {
        table.score = table.score_from(TableEvidence::new(table, scorer));
    }
    let has_units = |table: &FoundTable| table.header.has_units();
    let is_long = |table: &FoundTable| table.rows.len() >= enough_rows;
    let last = tables.last_mut()?;
    last.score *= WEIGHT_OF_LAST_TABLE;
    // Before a table with units, a short one without them lists settings or channels.
    if has_units(last) {
        tables.retain(|table| has_units(table) || is_long(table));
    }
    // A long table with units wins at once, so that the rest of the file need not be read.
    let long = tables.iter().position(|table| is_long(table) && has_units(table));
    let best = long.or((0..tables.len()).max_by_key(|&at| tables[at].score))?;
    // If earlier measurements are read instead, the user gets an error at the second header and
    // loses no data unawares. They keep the best score, for the comparison of separators.
    let (records, score) = (&scorer.sample.records, tables[best].score);
    let earlier = (0..best).find(|&at| tables[at].must_not_be_skipped(&tables[best], records));
    Some(FoundTable { score, ..tables.swap_remove(earlier.unwrap_or(best)) })
}
