//! Quantities and units whose dimension is known only at run time: [`DynQuantity`] and [`DynUnit`].
//!
//! A mismatch that is a compile error for `Quantity` is an `Error` here. Their printing is in
//! `output`, and their parsing is in `input`.

mod arithmetic;
mod convert;
mod measured_unit;
mod quantity;
mod unit;
mod unit_arithmetic;

pub(crate) use convert::IntoDyn;
pub use quantity::DynQuantity;
pub use unit::DynUnit;
