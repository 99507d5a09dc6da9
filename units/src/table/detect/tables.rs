//! Finds the tables in one sample, for `layout.rs`, which calls this once for each separator.
//!
//! Each block of data either starts a table under its own header, or continues the table before it
//! after a bad row or a note. `table_score.rs` then chooses among the tables.

use alloc::vec::Vec;
use core::ops::Range;

use super::header::{Header, HeaderScorer};
use super::sample::{Record, is_rectangle};
use super::table_score::{FoundTable, choose_table};
use crate::table::column::Shape;

/// How many rows at the start of a block are searched for a typical row. A few are enough to get
/// past a first row that has missing values or is really the header.
const TYPICAL_ROW_SEARCH: usize = 8;

/// The table to read with the separator of the scorer's sample. A table is long if it has
/// `enough_rows`, and `is_whole_file` says whether the sample reaches the end of the file.
pub(super) fn best_table(
    scorer: &HeaderScorer<'_, '_>,
    enough_rows: usize,
    is_whole_file: bool,
) -> Option<FoundTable> {
    if let Some(line) = scorer.settings.header_line {
        return choose_table(Vec::from([table_on_line(scorer, line)?]), scorer, enough_rows);
    }
    let without_values = |start: usize| table_without_values(scorer, start, is_whole_file);
    match choose_table(tables_with_values(scorer), scorer, enough_rows) {
        None => without_values(0),
        // A logger that was stopped at once leaves its settings, and then a header with no rows.
        Some(best) if best.is_list_of_settings(&scorer.sample.records) => {
            without_values(best.rows.end).or(Some(best))
        }
        best => best,
    }
}

/// The table under the header that the user has named. It takes all the rest of the sample.
fn table_on_line(scorer: &HeaderScorer<'_, '_>, line: u64) -> Option<FoundTable> {
    let (settings, records) = (scorer.settings, &scorer.sample.records);
    let at = scorer.sample.record_on_line(line)?;
    let after_units = settings.unit_line.flatten().map(|line| line.saturating_add(1));
    let first_line = settings.data_line.max(after_units).unwrap_or(0);
    let row = records[at + 1..].iter().find(|row| row.is_data && row.start.line >= first_line);
    let header = scorer.header_at(at, row).filter(|header| header.width() >= scorer.min_columns)?;
    Some(FoundTable::new(header, records.len()))
}

fn tables_with_values(scorer: &HeaderScorer<'_, '_>) -> Vec<FoundTable> {
    let records = &scorer.sample.records;
    let (mut tables, mut previous) = (Vec::<FoundTable>::new(), 0..0);
    for block in scorer.sample.blocks() {
        // The table that the previous block belongs to, if it belongs to any.
        let current = tables.last_mut().filter(|table| table.rows.end == previous.end);
        // In `x-axis,1,2` over `second,Volt,Volt`, the names pass for a block of one row.
        let may_be_names =
            current.is_none() && previous.len() == 1 && previous.end + 1 == block.start;
        let above = if may_be_names { previous.start } else { previous.end }..block.start;
        let row = typical_row(records, block.clone());
        match (scorer.best_header(above, row), current) {
            (header, Some(table)) if continues(table, header.as_ref(), &records[row], records) => {
                table.rows.end = block.end;
            }
            (header, _) => tables.extend(header.map(|header| FoundTable::new(header, block.end))),
        }
        previous = block;
    }
    tables
}

/// The row that candidates for the header are compared with: among the first rows of a block, the
/// earliest that has the usual width and the most values.
fn typical_row(records: &[Record], block: Range<usize>) -> usize {
    let first_rows = block.start..block.end.min(block.start + TYPICAL_ROW_SEARCH);
    let widths: Vec<usize> = records[first_rows.clone()].iter().map(Record::width).collect();
    let is_usual =
        |width| 2 * widths.iter().filter(|&&other| other == width).count() > widths.len();
    let merit = |&at: &usize| (is_usual(records[at].width()), records[at].value_columns().count());
    first_rows.rev().max_by_key(merit).unwrap_or(block.start)
}

/// Whether a block of data continues `table`. `row` is its typical row, and `header` is the best
/// header in the lines between the two, which may be only a bad row or a note.
fn continues(
    table: &FoundTable,
    header: Option<&Header>,
    row: &Record,
    records: &[Record],
) -> bool {
    let (first, last_row) = (&table.header, &records[table.rows.end - 1]);
    let Some(second) = header else { return row.width() <= first.width().max(last_row.width()) };
    let is_repeated = second.names.cells == first.names.cells;
    let rows_are_alike = row.width() <= first.width() && row.is_text(0) == last_row.is_text(0);
    // A line such as `ERR,ERR,ERR` makes a plausible header, but offers no units or further columns.
    let adds_nothing = !second.has_units() && second.width() <= first.width() && first.is_plausible;
    match second.is_plausible {
        true => is_repeated || rows_are_alike && adds_nothing,
        // A name such as `608 bearing` starts with a number, and makes the rows above it look like labels.
        false => {
            let has_names = [row, last_row].iter().all(|row| row.shape(0) != Shape::Number);
            let is_one_block: bool = is_rectangle(&records[table.rows.end - 1..second.end()]);
            is_repeated || rows_are_alike || first.has_units() || has_names && is_one_block
        }
    }
}

/// A table of text, or one that has no rows yet. Its header is the first of the widest lines that
/// come after the record `start` and after all data. If a list of settings comes before it, it
/// needs units.
fn table_without_values(
    scorer: &HeaderScorer<'_, '_>,
    start: usize,
    is_whole_file: bool,
) -> Option<FoundTable> {
    // Any prose splits at spaces. Any prose is also a table of one column, so that is believed
    // only once the whole file has been searched for a better one.
    if scorer.sample.separator.is_spaces() || scorer.min_columns == 1 && !is_whole_file {
        return None;
    }
    let records = &scorer.sample.records;
    let start = start.max(records.iter().rposition(|row| row.is_data).map_or(0, |last| last + 1));
    let widest = (start..records.len()).rev().max_by_key(|&at| records[at].width());
    let at = widest.filter(|&at| records[at].width() >= scorer.min_columns)?;
    let header = scorer.header_at(at, None).filter(|header| start == 0 || header.has_units())?;
    Some(FoundTable::new(header, records.len()).scored_without_values())
}
