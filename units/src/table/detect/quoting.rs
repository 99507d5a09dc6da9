//! The quotes that `Writer` writes. It calls these rules, and `written.rs` checks a file against them.

use alloc::vec::Vec;

use super::summary::is_summary;
use crate::cell::{is_number, starts_number};
use crate::table::column::{MissingValues, Shape};
use crate::table::source::{CellBuffer, is_formula, unguarded};

/// Whether `Writer` puts a text in quotes: if a reader could split it, trim it, or take its line for
/// a comment or a footer. Files of every release are recognised by this rule, so it cannot change.
///
/// `cell` may have the apostrophe that guards a formula, which does not count as a part of the text.
pub(crate) fn needs_quotes(cell: &str, is_row_start: bool) -> bool {
    let text: &str = &cell[cell.len() - unguarded(cell.as_bytes()).len()..];
    text.trim().len() < text.len()
        || text.starts_with(['#', '%', '\u{feff}'])
        || is_row_start && is_summary(text)
        || text.contains([',', ';', '|', '\t', '"', '\r', '\n'])
}

/// Whether a header with no unit could be taken for a row of data because of this name. `Writer`
/// then puts the name in quotes.
pub(crate) fn is_like_data(name: &[u8]) -> bool {
    name.is_empty() || starts_number(name)
}

/// The sign by which `Writer` shows that a row of words is a row.
///
/// The lines `size`, `kg` and `5` may be a header and two rows of text, or a header, a unit and a
/// number. So `Writer` puts each filled cell of its first row with no number in quotes, which other
/// programs do not do under a bare header. If CSV needs all those quotes anyway, they show nothing,
/// and the next row is quoted too.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum RowSign {
    /// No row so far could be taken for a part of the header.
    #[default]
    Needless,
    Due,
    Given,
}

impl RowSign {
    /// Moves past a row, and returns whether its filled cells have to be in quotes. `cells` have
    /// their apostrophes, and no quotes.
    pub(crate) fn advance<'a>(
        &mut self,
        mut cells: impl Iterator<Item = &'a [u8]> + Clone,
    ) -> bool {
        let shape = |cell: &[u8]| Shape::of(cell, &MissingValues::default());
        // In a table of one column, `1 234` may also be two cells.
        let is_number = |cell: &[u8]| shape(cell) == Shape::Number && !cell.contains(&b' ');
        let is_filled = |cell: &[u8]| !matches!(shape(cell), Shape::Empty | Shape::Missing);
        let is_due: bool = match *self {
            RowSign::Needless => !cells.clone().any(is_number) && cells.clone().any(is_filled),
            sign => sign == RowSign::Due,
        };
        if is_due {
            let could_be_bare = |cell: &[u8]| {
                !cell.is_empty() && !cell.iter().any(|byte| b",\"\r\n".contains(byte))
            };
            *self = if cells.any(could_be_bare) { RowSign::Given } else { RowSign::Due };
        }
        is_due
    }
}

/// For each cell, whether it is in quotes in `line`. `None` if `Writer` cannot have written the line,
/// because a cell has padding, or lacks its quotes or its apostrophe.
pub(super) fn quoted_cells(mut line: &[u8], cells: &CellBuffer, is_row: bool) -> Option<Vec<bool>> {
    let mut quoted: Vec<bool> = Vec::with_capacity(cells.len());
    for cell in cells.iter() {
        let is_first: bool = quoted.is_empty();
        line = if is_first { line } else { line.strip_prefix(b",")? };
        let text: &str = str::from_utf8(cell).ok()?;
        let lacks_guard: bool =
            is_formula(cell) && cell[0] != b'\'' && !is_number(cell) && cell != b"-inf";
        let is_quoted: bool = line.starts_with(b"\"");
        let is_bare_as_written =
            || line.starts_with(cell) && !needs_quotes(text, is_row && is_first);
        if lacks_guard || !is_quoted && !is_bare_as_written() {
            return None;
        }
        let quotes: usize = if is_quoted { 2 + text.matches('"').count() } else { 0 };
        line = line.get(cell.len() + quotes..)?;
        quoted.push(is_quoted);
    }
    line.is_empty().then_some(quoted)
}
