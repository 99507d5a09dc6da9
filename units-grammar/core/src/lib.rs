//! All of the quantity language that needs no pest: dimensions, exact arithmetic, the catalogue,
//! and what a parsed text means.
//!
//! `units-grammar` hands it the pest grammar, and re-exports it. It is a crate of its own so that
//! it builds while pest_derive does, and once for both the macros and the program.

#![no_std]

#[cfg(feature = "parser")]
extern crate alloc;
#[cfg(all(feature = "parser", feature = "std"))]
extern crate std;

pub mod catalogue;
mod dimension;
#[cfg(feature = "parser")]
mod error;
mod kind;
mod number;
#[cfg(feature = "parser")]
mod parser;
mod unit_def;

pub use dimension::{Base, Dimension};
#[cfg(feature = "parser")]
pub use error::{Error, ErrorKind, quoted};
pub use kind::Kind;
pub use number::{Decimal, Exact, Factor, Remainder, gcd};
#[cfg(feature = "parser")]
pub use parser::*;
pub use unit_def::{Origin, UnitDef};
