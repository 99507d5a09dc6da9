//! Finds where the table is in its file: the separator, the header, the row of units, the data and
//! the footer.
//!
//! [`detect_layout`] works on the start of the file. The decisions nest, and each has its own file:
//!
//! ```text
//! for each separator                                           layout.rs
//!     split the lines, and find the blocks of data             sample.rs
//!     for each block of data
//!         for each line above the block
//!             read the line as a header                        header.rs
//!             see whether a row of units follows it            unit_row.rs
//!         keep the header with the highest `HeaderRank`        header_rank.rs
//!         start a table, or continue the one before            tables.rs
//!     keep one table, mainly by its `TableEvidence`            table_score.rs
//! keep the separator whose table has the best score            layout.rs
//! prefer the first line, if `Writer` may have written it all   written.rs
//! ```
//!
//! The footer is not known in advance, because the file is streamed. The [`RowCursor`] decides for
//! each line whether it is a row, by the rules in `footer.rs`.
//!
//! `docs/tables.md` states these rules for users. Change it when a rule changes.

// The start of the file, split with one separator.
mod sample;

// The parts of reading one line as a header.
mod align;
mod unit_row;

// One candidate for the header.
mod header;

// The best header over one block of data.
mod header_rank;

// The best of several tables.
mod table_score;

// The tables under one separator.
mod tables;

// Signs that a line is not the row that it seems to be.
mod stray_quotes;
mod summary;

// The lines after the last row.
mod footer;

// The form that `Writer` writes, in which nothing has to be guessed.
mod quoting;
mod written;

// The best separator, and the result of detection.
mod layout;

// The rows.
mod cursor;

pub(crate) use cursor::RowCursor;
pub(crate) use layout::{Layout, detect_layout};
pub(crate) use quoting::{RowSign, is_like_data, needs_quotes};
