//! serde's view of a row, for reading and for writing.
//!
//! This is the last stage of reading. The stages before it have found the columns and split the row
//! into cells, and this one hands them to the user's type.

// One cell as any type.
mod cell_deserializer;

// One row as a map, or as a struct with flattened fields.
mod flatten;

// One row as any type, and the reverse.
mod row_deserializer;
mod row_serializer;

// The public ways to read rows.
mod rows;

pub(crate) use row_serializer::{Content, RowSerializer, RowSink, fill, is_optional_number};
pub use rows::{Row, Rows};
