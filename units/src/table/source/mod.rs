//! The first stage of reading a table: from bytes to lines to cells.
//!
//! [`Lines`] decodes the stream and finds its lines, and [`Splitter`] cuts a line into cells. This
//! stage knows nothing of headers or units. Text stays as bytes, so that a column that nobody asks
//! for is never checked for UTF-8.

// Bytes to UTF-8.
mod encoding;

// UTF-8 to lines.
mod lines;

// The parts of splitting: storage for cells, quotes, and the guard against spreadsheet formulas.
mod cell_buffer;
mod formula;
mod quotes;

// Lines to cells.
mod split;

pub(crate) use cell_buffer::CellBuffer;
pub(crate) use encoding::{TextEncoding, text_of};
pub(crate) use formula::{is_formula, unguarded};
pub(crate) use lines::{DynLines, LineStart, Lines};
pub(crate) use quotes::{push_quoted, unquoted};
pub(crate) use split::{Separator, Splitter, words};
