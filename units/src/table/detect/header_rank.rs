//! Chooses the header among the lines above one block of data.
//!
//! A line is a candidate if it is wide enough and names at least half of the values in a typical
//! row. The candidate with the highest [`HeaderRank`] wins.

use alloc::vec::Vec;
use core::ops::Range;
use std::collections::HashSet;

use super::header::{Header, HeaderScorer};
use super::sample::{Record, is_rectangle};
use crate::table::column::Shape;

/// How many candidates above a block are tried, from the nearest up. That leaves room for units,
/// remarks and a few notes, and keeps a long preamble from being searched for units.
const MAX_CANDIDATES: usize = 8;

/// The unit score of a header that shows one unit, in a name or in a row of units.
const SCORE_OF_ONE_UNIT: usize = 2;

/// The evidence for a candidate. Ranks are compared field by field, so a field matters only if all
/// those above it are equal. True beats false, and more beats less.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct HeaderRank {
    /// It does not look like a row of data. `Time,Load` beats `ERR,2` above `1,2`.
    is_plausible: bool,
    /// It has units, and at most one line lies between it and the data. Lines in between would be
    /// bad rows, so `t (s),Load` next to the data beats `Rate (Hz),Range (V)` far above it.
    has_units_and_is_near: bool,
    /// It shows more units. `Time,Load` over `s,N` beats `s,N` taken as names.
    unit_score: usize,
    /// It has more different names, counted up to the width of the data. `X,Y,Z` beats
    /// `Raw,Raw,Raw`.
    distinct_names: usize,
    /// It has no names beyond the data. Over two columns, `Time,Load` beats `Site,Oslo,Zone,CET`.
    is_no_wider_than_data: bool,
    /// It is the file's first record and the table follows it directly, as in most files. So
    /// `name,city` beats `alice,Paris`, a row that happens to have no number.
    starts_file: bool,
    /// It is nearer to the data. If all else is equal, the lines above it are titles.
    position: usize,
}

impl HeaderScorer<'_, '_> {
    /// The best header among the records in `above`, which end where a block of data starts. `row`
    /// is the index of a typical row of that block.
    pub(super) fn best_header(&self, above: Range<usize>, row: usize) -> Option<Header> {
        let records = &self.sample.records;
        let (first_row, row_index, row) = (above.end, row, &records[row]);
        let is_text_table = above.start == 0 && is_one_table_of_text(records);
        // The first line may be the header at any distance if the lines under it could all be rows.
        let may_start_far =
            is_text_table || above.start == 0 && self.has_rows_above(first_row, row_index);
        let rank = |header: &Header| {
            let position = header.names.record;
            let names = header.names.cells.iter().filter(|name| !name.is_empty());
            let is_near = header.end() + 1 >= first_row;
            let has_no_gap = records.get(1).is_some_and(|second| second.start == records[0].next);
            HeaderRank {
                is_plausible: header.is_plausible,
                has_units_and_is_near: header.has_units() && is_near,
                unit_score: header.unit_score(),
                distinct_names: names.collect::<HashSet<_>>().len().min(row.width()),
                is_no_wider_than_data: header.width() <= row.width(),
                starts_file: position == 0 && has_no_gap && (is_near || may_start_far),
                position,
            }
        };
        let may_be_header =
            |&at: &usize| at != row_index && self.may_name(&records[at], row, at < first_row);
        // The block's first row is tried too, since `Time (s),400,410` passes for data.
        let nearest = (above.start..=first_row).rev().filter(may_be_header).take(MAX_CANDIDATES);
        let candidates = nearest.chain(may_start_far.then_some(0).filter(may_be_header));
        let headers = candidates.filter_map(|at| self.header_at(at, Some(row)));
        // Deep in such a table, `bob,mi` is a row like `zed,5`, although it has one unit.
        let is_two_rows = |header: &Header| {
            let units = header.units.as_ref().map(|units| &records[units.record]);
            may_start_far
                && header.names.record > 0
                && header.unit_score() <= SCORE_OF_ONE_UNIT
                && units.is_some_and(|it| it.has_label_like(row))
        };
        let fits = |header: &Header| self.names_enough_values(header, row) && !is_two_rows(header);
        headers.filter(fits).max_by_key(rank)
    }

    /// Whether the lines between the file's first and a block of data are more likely rows than titles,
    /// as `S1,ND` and `S2,ND` are above `S3,0.5`.
    fn has_rows_above(&self, first_row: usize, typical_row: usize) -> bool {
        let records: &[Record] = &self.sample.records;
        let (row, [first, .., last]) = (&records[typical_row], &records[..first_row]) else {
            return false;
        };
        // With two columns, the lines could also be settings and then a header. But a name has a small
        // letter, and does not repeat the cell above it.
        let ends_like_name = || {
            let [above, last] =
                [&records[first_row - 2], last].map(|it| self.sample.cells(it).pop());
            above != last && last.is_some_and(|name| name.contains(char::is_lowercase))
        };
        is_rectangle(&records[..=typical_row])
            && first.width() >= row.width()
            && (last.values_like(row) > 0
                || last.has_label_like(row) && (row.cell_count > 2 || !ends_like_name()))
    }

    /// A quick test by shapes alone: the line is half as wide as `row`, and has a word over a value.
    fn may_name(&self, line: &Record, row: &Record, is_above_block: bool) -> bool {
        let is_wide_enough = line.width() >= self.min_columns.max(row.width().div_ceil(2));
        let has_word_over_value = || row.value_columns().any(|column| line.is_text(column));
        // Names may start with a digit, as in `Site,10m wind` over `,m/s`.
        let has_numbered_names = || {
            let has = |shape: Shape| line.shapes.contains(&shape);
            has(Shape::Text) && has(Shape::StartsWithNumber) && line.values_like(row) == 0
        };
        // Where spaces separate, the words are not over their columns until they are aligned.
        let is_unaligned = self.sample.separator.is_spaces();
        is_wide_enough
            && (has_word_over_value() || is_above_block && (is_unaligned || has_numbered_names()))
    }

    /// Whether a header has a name over at least half of the values in `row`.
    fn names_enough_values(&self, header: &Header, row: &Record) -> bool {
        let values: Vec<usize> = row.value_columns().collect();
        // A title in the first cell would name half of two values, so then both need a name.
        let may_be_title = matches!(values[..], [0, _]) && !header.has_name(1);
        let needed = if may_be_title { 2 } else { values.len().div_ceil(2) };
        let named = values.iter().filter(|&&column| header.has_name(column)).count();
        header.width() >= self.min_columns && named >= needed
    }
}

/// Whether the whole sample is one table of text: its lines are equally wide, have no blank line
/// between them, and all have a word, and fewer than a quarter of them have a value.
fn is_one_table_of_text(records: &[Record]) -> bool {
    records.windows(2).all(|two| two[0].width() == two[1].width() && two[0].next == two[1].start)
        && records.iter().all(|record| record.shapes.contains(&Shape::Text))
        && 4 * records.iter().filter(|record| record.is_data).count() < records.len()
}
