//! Decides whether the line under the names is a row of units.
//!
//! Only the cells over numbers are examined, since a column of text has no unit. The main risk is
//! to take the real header for the units of a title above it: many short names, such as `t`, `N`
//! and `Volts`, are units too.

use alloc::string::String;

use crate::cell::{is_number, starts_number};
use crate::table::column::{MissingValues, UnitRecognizer, is_one_of, unbracketed, unit_or_one};

/// These are names of columns, and never stand in a row of units.
const COLUMN_NAMES: [&str; 5] = ["time", "timestamp", "month", "index", "id"];

/// A row of units needs one recognised unit in this many cells. The share is low because such rows
/// also have labels and a maker's own spellings, as in `TS,RN,Volts`.
const CELLS_PER_UNIT: usize = 3;

/// What the cells of one line show. Each count is of the columns that are examined.
pub(super) struct UnitRowEvidence {
    /// Cells that say something. Empty cells, `-` and `NA` count neither for nor against the line.
    filled: usize,
    /// Cells that are a recognised unit, as `km/h` or `[km/h]`.
    pub(super) units: usize,
    /// Those of them that are a unit in exactly their letter case, as `mA` is and `AR` is not.
    exact_units: usize,
    /// Cells in brackets, as `[blips]`. Brackets mark a unit even if it is unknown.
    bracketed: usize,
    /// Cells such as `Speed (km/h)`, which suggest that the line is a header by itself.
    names_with_unit: usize,
    /// Numbers other than `1`, which is the unit of a pure number. Any of them rules the line out.
    numbers: usize,
    /// Cells such as `Time`. Any of them rules the line out, as `Time,Volts` is a header.
    column_names: usize,
    /// Whether the line is as wide as the data and leaves some columns blank, as `,blips,`. Units
    /// have such gaps, and names seldom do. A title in the first cell alone does not count, and nor
    /// does a `1`, since `1,ERR` is a bad first row.
    has_gaps: bool,
}

impl UnitRowEvidence {
    pub(super) fn new(
        cells: &[String],
        columns: &[usize],
        missing: &MissingValues,
        recognizer: &UnitRecognizer,
    ) -> UnitRowEvidence {
        let count = |test: &dyn Fn(&str) -> bool| {
            columns.iter().filter(|&&at| cells.get(at).is_some_and(|cell| test(cell))).count()
        };
        let is_present = |cell: &str| !missing.contains(cell.as_bytes());

        let is_numeral = |cell: &str| is_number(cell.as_bytes()) && is_present(cell);
        let is_list = |text: &str| starts_number(text.as_bytes()) && text.contains(", ");
        let is_named = |cell: &str| recognizer.is_name_with_unit(cell);
        let is_unit = |cell: &str| recognizer.is_unit(unbracketed(cell)) && !is_named(cell);
        let filled = count(&|cell| is_present(cell) && unit_or_one(unbracketed(cell)) != "1");
        let spans_data =
            cells.len() >= columns.len() && cells.iter().skip(1).any(|cell| !cell.is_empty());
        UnitRowEvidence {
            filled,
            units: count(&|cell| is_present(cell) && !is_numeral(cell) && is_unit(cell)),
            exact_units: count(&|cell| !is_numeral(cell) && recognizer.exact_unit(cell).is_some()),
            bracketed: count(&|cell| unbracketed(cell) != cell && !is_list(unbracketed(cell))),
            names_with_unit: count(&|cell| unbracketed(cell) == cell && is_named(cell)),
            numbers: count(&|cell| is_numeral(cell) && cell != "1"),
            column_names: count(&|cell| is_one_of(cell, &COLUMN_NAMES)),
            has_gaps: spans_data
                && filled > 0
                && filled + count(&|cell| cell == "1") < columns.len(),
        }
    }

    /// Gaps are weak evidence, so they count only if `names_lack_units`. `has_label` says that the line
    /// has a word where the rows have one, as `bolt,TBD,` has. Only clear units then outweigh that.
    pub(super) fn is_unit_row(&self, names_lack_units: bool, has_label: bool) -> bool {
        let is_all_bracketed = self.bracketed > 0 && self.bracketed >= self.filled;
        let has_enough_units = self.units > 0
            && CELLS_PER_UNIT * self.units >= self.filled
            && (!has_label || self.exact_units > 0);
        let is_header = self.names_with_unit > 0 && self.names_with_unit >= self.units;
        let has_evidence =
            is_all_bracketed || has_enough_units || self.has_gaps && names_lack_units && !has_label;
        has_evidence && !is_header && self.numbers == 0 && self.column_names == 0
    }
}
