//! Quantities in config files and stored data. docs/config.md gives the forms.

mod binary;
mod buffered;
#[cfg(feature = "csv")]
mod cell;
mod containers;
mod exponents;
mod field;
mod form;
mod impls;
mod list;
mod markers;
mod number;
mod read;
#[cfg(feature = "schemars")]
mod schema;
mod spread;
mod unit;
mod unit_entry;
#[cfg(any(feature = "glam", feature = "nalgebra"))]
pub(crate) mod vector;
mod verbatim;
mod with;
mod write;

pub use field::{Field, deserialize_quantity};
#[cfg(any(feature = "glam", feature = "nalgebra"))]
pub(crate) use form::Form;
pub use form::Shape;
#[cfg(feature = "csv")]
pub(crate) use read::is_quantity;
#[cfg(feature = "schemars")]
pub use schema::Described;
pub use with::{AnyField, as_si, as_text, declared, deserialize_in, serialize_in};

/// A quantity that goes both ways.
pub trait Stored: crate::ParseQuantity + crate::repr::QuantityRepr {}

impl<Q: crate::ParseQuantity + crate::repr::QuantityRepr> Stored for Q {}
