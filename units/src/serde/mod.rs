//! Quantities in config files and stored data. `docs/config.md` describes the stored forms.
//!
//! | Files | Job |
//! |---|---|
//! | `form`, `with` | how a field is stored, and the attributes that choose that |
//! | `read`, `write` | one quantity, with help from `number`, `binary`, `verbatim` and `unit_entry` |
//! | `field`, `containers`, `list`, `spread`, `vector` | fields that hold several quantities |
//! | `impls`, `unit`, `markers` | `Serialize` and `Deserialize` for the public types |
//! | `table` | a quantity in a table's cell |
//! | `introspection` | the only code that looks at type names or at the wording of messages |
//! | `schema` | JSON Schemas |

mod binary;
mod containers;
mod exponents;
mod field;
mod form;
mod impls;
pub(crate) mod introspection;
mod list;
mod markers;
mod number;
mod read;
#[cfg(feature = "schemars")]
mod schema;
mod spread;
#[cfg(feature = "csv")]
mod table;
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
#[cfg(feature = "schemars")]
pub use schema::Described;
#[cfg(all(feature = "schemars", any(feature = "glam", feature = "nalgebra")))]
pub(crate) use schema::schemas;
pub use with::{AnyField, as_si, as_text, declared, deserialize_in, serialize_in};

/// A quantity that can be both written and read.
pub trait Stored: crate::ParseQuantity + crate::repr::QuantityRepr {}

impl<Q: crate::ParseQuantity + crate::repr::QuantityRepr> Stored for Q {}
