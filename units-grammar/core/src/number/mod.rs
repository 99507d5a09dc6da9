//! Arithmetic that rounds once, at the end.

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
pub(crate) use real::{NoResult, Number, Real};
