//! What one column means: its name, its unit, its decimal mark and its missing values.

// What the text of one cell looks like.
mod header_unit;
mod shape;

// The public description of a column.
mod describe;

// The column that a field's name asks for.
pub(crate) mod lookup;

pub use describe::Column;
pub(crate) use describe::{HeaderCells, Tally, describe_columns};
pub(crate) use header_unit::{UnitRecognizer, groups, pure, unwrapped};
pub(crate) use shape::{MissingValues, Shape, filled_width};
