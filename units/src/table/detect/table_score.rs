//! Scores the tables that were found with one separator, and chooses one of them.
//!
//! A table's score is mainly the number of values in it, multiplied by a weight for its header.
//! `layout.rs` uses the same score to compare the separators. Only the ratios between the weights
//! matter.

use alloc::vec::Vec;
use core::ops::Range;

use super::header::{Header, HeaderScorer};
use super::sample::Record;
use crate::table::column::Shape;
use crate::table::source::Separator;

/// The weight of a header with units. With it, two rows of measurements beat 60 rows with no units.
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
}

pub(super) struct ScoredTable {
    pub(super) table: FoundTable,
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
        let fits =
            |row: &&Record| row.width() == names.len() || row.width() < names.len() && !is_spaces;
        let named_cells = rows.iter().filter(fits).flat_map(|row| row.shapes.iter().zip(names));
        let weights =
            named_cells.filter(|(_, name)| !name.is_empty()).map(|(&shape, _)| match shape {
                Shape::Number => WEIGHT_OF_NUMBER,
                other => usize::from(other.is_value()),
            });
        let is_quantity = |row: &Record| {
            row.shapes == [Shape::Number, Shape::Text]
                && scorer.recognizer.is_unit(&sample.cells(row)[1])
        };
        let cuts_quantities = sample.separator == Separator::Spaces(1)
            && !header.has_units()
            && rows.first().is_some_and(is_quantity);
        let has_names = header.is_plausible && !table.is_list_of_settings(&sample.records);
        let weight_without_units = if has_names { WEIGHT_WITH_NAMES } else { 1 };
        TableEvidence {
            values: weights.sum(),
            header_weight: if header.has_units() {
                WEIGHT_WITH_UNITS
            } else {
                weight_without_units
            },
            may_be_prose: is_spaces
                && (!header.has_units() || names.iter().any(|it| it.is_empty())),
            has_wrong_separator: cuts_quantities || names.iter().any(|name| name.contains('\t')),
        }
    }
}

impl FoundTable {
    fn score(&self, scorer: &HeaderScorer<'_, '_>) -> usize {
        let evidence = TableEvidence::new(self, scorer);
        let score = (self.base_score() + evidence.values) * evidence.header_weight;
        match evidence {
            TableEvidence { has_wrong_separator: true, .. } => 1,
            TableEvidence { may_be_prose: true, .. } => score / 2,
            _ => score,
        }
    }

    /// Scores a table of text, or a header that has no rows yet.
    pub(super) fn scored_without_values(self) -> ScoredTable {
        let weight = if self.header.has_units() { WEIGHT_WITH_UNITS_ONLY } else { 1 };
        ScoredTable { score: self.base_score() * weight, table: self }
    }

    /// What the header alone is worth: twice as much if the separator splits it at all.
    fn base_score(&self) -> usize {
        self.header.width().min(2)
    }

    /// Whether this is a list of keys and values, such as `Rate,10` and `Gain,2`, and not data.
    pub(super) fn is_list_of_settings(&self, records: &[Record]) -> bool {
        let has_keys = || records[self.rows.clone()].iter().all(|row| row.is_text(0));
        !self.header.has_units()
            && (self.header.width() <= 2 || !self.header.is_plausible)
            && has_keys()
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
    tables: Vec<FoundTable>,
    scorer: &HeaderScorer<'_, '_>,
    enough_rows: usize,
) -> Option<ScoredTable> {
    let scored = |table: FoundTable| ScoredTable { score: table.score(scorer), table };
    let mut tables: Vec<ScoredTable> = tables.into_iter().map(scored).collect();
    let has_units = |it: &ScoredTable| it.table.header.has_units();
    let is_long = |it: &ScoredTable| it.table.rows.len() >= enough_rows;
    let last = tables.last_mut()?;
    last.score *= WEIGHT_OF_LAST_TABLE;
    // Before a table with units, a short one without them lists settings or channels.
    if has_units(last) {
        tables.retain(|it| has_units(it) || is_long(it));
    }
    // A long table with units wins at once, so that the rest of the file need not be read.
    let long = tables.iter().position(|it| is_long(it) && has_units(it));
    let best = long.or((0..tables.len()).max_by_key(|&at| tables[at].score))?;
    // If earlier measurements are read instead, the user gets an error at the second header and
    // loses no data unawares. They keep the best score, for the comparison of separators.
    let records = &scorer.sample.records;
    let earlier = tables[..best]
        .iter()
        .position(|it| it.table.must_not_be_skipped(&tables[best].table, records));
    Some(ScoredTable { score: tables[best].score, ..tables.swap_remove(earlier.unwrap_or(best)) })
}
