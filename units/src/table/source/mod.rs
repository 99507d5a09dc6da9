//! The first stage of reading: from bytes to lines to cells.

// Bytes to UTF-8.
mod encoding;

// UTF-8 to lines.
mod lines;

// The storage for the cells of one row.
mod cell_buffer;

// Lines to cells.
mod split;

pub(crate) use encoding::{Decoder, encoding_named, text_of};
pub(crate) use lines::{DynLines, LineStart, Lines};
pub(crate) use split::{Separator, Splitter, is_formula, push_quoted, unguarded, unquoted, words};
