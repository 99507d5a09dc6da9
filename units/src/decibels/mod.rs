//! Decibels: a [`Gain`] is a ratio, and a [`Level`] is a quantity relative to a reference.
//!
//! Both store their decibels and not the linear value, so what was typed is what prints. The
//! logarithm and the power of ten come from the catalogue's `Reference` and not from `std`, so that
//! a macro, `parse` and a build without `std` agree to the bit.

mod gain;
mod level;
mod ops;

pub use gain::Gain;
pub use level::{Level, LevelUnit, Measured, new_level_unit};
