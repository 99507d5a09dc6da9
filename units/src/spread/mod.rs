//! Ranges of values: an [`Interval`] between two ends, and a [`PlusMinus`] around a nominal value.
//!
//! Both are generic over [`Position`], so they work for quantities, temperatures, points and
//! decibels alike. Their text is read in `input` and written in `output`.

mod interval;
mod plus_minus;
mod position;

pub use interval::Interval;
pub use plus_minus::{PlusMinus, new_plus_minus};
pub use position::Position;
