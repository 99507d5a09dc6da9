//! The part of the table reader that a quantity's `Deserialize` and `Serialize` have to call.
//!
//! What a cell means depends on the type that it is read into: under the header `Load [lb]`, a `5`
//! is a mass for one field and a force for another. Only the quantity knows its type, so it is the
//! quantity that asks the column's [`ColumnReader`] for its value. That is why this module lies
//! below `serde`, while the rest of the table code lies above it.

// Numbers in cells, and their decimal mark.
mod number;

// From a column's bare numbers to SI values.
mod conversion;

// The error type of tables. A quantity knows by it that it is being read from a table.
pub(crate) mod error;

mod unit_choice;

mod reader;

// The cells that a quantity may get from a buffer, without their column.
mod plain_values;

// How a quantity reaches the reader of its column.
pub(crate) mod context;

// How serde builds a table's error.
mod serde_error;

pub(crate) use context::ColumnReaders;
pub(crate) use number::{
    DecimalMarkState, MarkEvidence, has_number, is_number, mark_evidence, starts_number,
};
pub(crate) use plain_values::{PlainCell, PlainValue};
pub(crate) use reader::{ColumnReader, Origin, is_bare, text};
pub(crate) use unit_choice::{Confidence, FieldUnits, UnitCandidate};
