//! What one column means: its name, its unit, its decimal mark and its missing values.
//!
//! This stage does not know where in a file the table is, and serves the reader twice. Detection
//! asks it what single cells look like ([`Shape`], [`UnitRecognizer`]). Once the table is found,
//! [`describe_columns`] turns its header and the counts of its cells into [`Column`]s.

// The cells that stand for no value.
mod missing;

// What one text looks like: a number, a word or a unit.
mod shape;
mod unit_text;

// The unit in a header such as `Speed (km/h)`.
mod header_unit;

// Evidence from a whole column, and from a whole header.
mod cell_counts;
mod letter_case;

// The public description of a column.
mod describe;

// The column that a name asks for.
pub(crate) mod lookup;

pub(crate) use cell_counts::CellCounts;
pub use describe::Column;
pub(crate) use describe::{HeaderCells, describe_columns};
pub(crate) use missing::{MissingValues, is_one_of};
pub(crate) use shape::Shape;
pub(crate) use unit_text::{
    UnitRecognizer, bracket_groups, outside_brackets, unbracketed, unit_or_one,
};
