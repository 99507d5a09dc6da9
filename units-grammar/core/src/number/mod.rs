//! Exact arithmetic, which rounds once, at the end.
//!
//! `1.005 km` must be 1005 m, but `1.005 * 1000.0` is 1004.9999999999999. So the parser keeps a
//! literal and the factor of its unit as exact numbers, and converts only their product to a float.
//!
//! | File | Holds |
//! |---|---|
//! | `factor` | [`Factor`], the positive size of a unit |
//! | `exact` | [`Exact`], a signed integer times a `Factor`: the value of nearly every text |
//! | `binary` | correct rounding of such a number to `f64` or `f32` |
//! | `big` | the big integer that rounding falls back on |
//! | `decimal` | [`Decimal`], the shortest digits that read back as a number |
//! | `real` | what the evaluator adds: very long literals, infinities and complex numbers |
//! | `logarithm` | `log10` and its inverse, for decibels. These two are not exact |

mod big;
mod binary;
mod decimal;
mod exact;
mod factor;
pub(crate) mod logarithm;
#[cfg(feature = "parser")]
mod real;

#[cfg(feature = "parser")]
pub(crate) use big::Big;
pub use decimal::Decimal;
pub use exact::{Exact, Remainder};
pub use factor::{Factor, gcd};
#[cfg(feature = "parser")]
pub(crate) use real::{Complex, NoResult, Real};
