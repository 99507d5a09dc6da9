//! Quantities and units whose dimension is known only at run time.

mod arithmetic;
mod convert;
mod quantity;
mod unit;
mod unit_arithmetic;

pub use quantity::DynQuantity;
pub use unit::DynUnit;
