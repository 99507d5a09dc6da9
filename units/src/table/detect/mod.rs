//! Where the table is in its file: the header, the row of units, the data and the footer.

// The start of the file, split with one separator.
mod sample;

// The names of a header over columns that only spaces divide.
mod align;

// One candidate for the header.
mod header;

// The best separator and table.
mod search;

// The rows and the footer.
mod cursor;

pub(crate) use cursor::{Notes, RowCursor, is_summary};
pub(crate) use header::{HeaderScorer, Heading};
pub(crate) use sample::Sample;
pub(crate) use search::{Layout, find_layout};
