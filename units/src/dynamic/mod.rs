//! Quantities and units whose dimension is known only at run time.

mod arithmetic;
mod convert;
mod quantity;
mod unit;

pub use quantity::DynQuantity;
pub use unit::DynUnit;
