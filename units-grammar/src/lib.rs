//! The quantity language of the `units` crate: its grammar, its catalogue and its arithmetic.
//!
//! Macros and run-time parsing both call this crate, so they give the same bits and the same
//! messages. Programs depend on `units`, which pins this crate's version and re-exports the
//! stable part of it.
//!
//! This crate itself holds only what needs pest: the grammar `language.pest`, and the functions that
//! read text with it. Everything else is re-exported from `units-core`.
//!
//! ```
//! # #[cfg(feature = "parser")] {
//! use units_grammar::{Options, Expected, parse};
//!
//! let speed = parse::<f64>("36 km/h", Expected::ANY, &Options::new()).unwrap();
//! assert_eq!((speed.value, speed.dimension.to_string()), (10.0, "m s^-1".into()));
//! # }
//! ```

#![no_std]

#[cfg(feature = "parser")]
extern crate alloc;

// If any crate in a build turns on pest_derive's feature `std`, the generated parser names
// `::std::boxed`, `::std::option` and `::std::result`. This crate has no `std`, so it poses as that
// crate and provides the three modules.
#[cfg(feature = "parser")]
extern crate self as std;
#[cfg(feature = "parser")]
#[allow(unused_imports)]
use {alloc::boxed, core::option, core::result};

#[cfg(feature = "parser")]
mod entries;
#[cfg(feature = "parser")]
mod language;

#[cfg(feature = "parser")]
pub use entries::{
    first_quantity, looks_like_unit, parse, parse_by_grammar, parse_into, parse_list, parse_spread,
    parse_unit, parse_unit_by_grammar, parse_unit_with_bases, parse_with_bases, read_definitions,
    scan, spread_targets, targets,
};
#[cfg(feature = "parser")]
pub use language::pest_accepts;
// The names above hide their namesakes in this glob.
pub use units_core::*;
