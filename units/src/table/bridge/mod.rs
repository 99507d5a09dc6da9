//! Serde's view of a row, for reading and for writing.

// One cell as any type.
mod cell_deserializer;

// One row as a map, or as a struct with flattened fields.
mod flatten;

// One row as any type, and the reverse.
mod row_deserializer;
mod row_serializer;

// The public ways to read rows.
mod rows;

pub(crate) use row_serializer::{Cells, Content, Fields, fill, is_optional_number};
pub use rows::{Row, Rows};
