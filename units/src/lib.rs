//! Units of measure in one language, checked at compile time in source and at run time in text.
//!
//! ```
//! use units::si::{Force, Length, Mass};
//! use units::{qty, unit};
//!
//! const PAYLOAD: Mass = qty!(3.5 kg);
//! let weight: Force = PAYLOAD * qty!(9.81 m/s^2);
//! assert_eq!(format!("{:.2}", weight.display_in(unit!("lbf"))), "7.72 lbf");
//!
//! let depth: Length = units::parse("1200 mm")?;
//! assert_eq!(depth.value_in(unit!("m")), 1.2);
//! # Ok::<(), units::Error>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | write a quantity, a unit or a type | [`qty!`], [`unit!`], [`Qty!`], [`si`] |
//! | get a number out, or compute | [`Quantity`], as in [`si::Length`] and its [`value_in`](Quantity::value_in) |
//! | work with °C and °F | [`Temperature`] |
//! | measure from an origin | [`Point`], [`GaugePressure`] |
//! | use decibels, ranges and tolerances | [`Level`], [`Gain`], [`Interval`], [`PlusMinus`] |
//! | add units and dimensions of your own | [`define!`] |
//! | count in integers | [`Scaled`](struct@Scaled) |
//! | compute in a `const` | [`Quantity::times`] |
//! | work in `f32` throughout | [`f32`](mod@f32) |
//! | be generic over dimensions | [`dim`] |
//! | be generic over the number, or use a type of your own | [`Float`], [`number`] |
//! | read text | `parse`, `DynQuantity`, `DynUnit`, `scan`, `Reader` |
//! | read and write tables with units in the header | `table` |
//! | choose symbols and styles | `Formats`, [`Quantity::display_in`], [`Quantity::display_auto`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | `alloc`, maths, `Formats::install`, `Reader` |
//! | `alloc` | parsing, dynamic quantities, `Formats` |
//! | `libm` | maths without `std` |
//! | `serde`, `schemars` | config files and their schemas |
//! | `csv` | the module `table` |
//! | `complex`, `nalgebra`, `glam` | quantities of complex numbers and of vectors |
//! | `num-dual` | quantities of dual numbers, for derivatives |
//! | `uom`, `approx`, `bytemuck`, `num-traits`, `rand`, `defmt` | conversions and traits for those crates |

// Outside `table`, every function that is not generic is `#[inline]`, so that this crate's object
// files refer to nothing. The linker keeps the unwind tables of each object that it pulls in, so
// otherwise a program that only prints would carry those of the parser.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each paragraph below is a layer. A module imports only from its own layer and from those before
// it, which `tests/suite/layout.rs` checks.

// The core types.
pub mod constants;
mod decibels;
mod define;
pub mod dim;
#[cfg(feature = "alloc")]
mod dynamic;
pub mod f32;
mod literal;
mod macros;
pub mod number;
mod point;
mod quantity;
mod scaled;
pub mod si;
mod spread;
mod symbol;
mod temperature;
mod unit;
mod value;

// One description of every quantity type, for the later layers to print, parse and store.
mod repr;

// Printing.
mod output;

// A program's choice of symbols, units and styles.
#[cfg(feature = "alloc")]
mod formats;

// Parsing.
#[cfg(feature = "alloc")]
mod input;

// One column of a table, as serde meets it.
#[cfg(feature = "csv")]
mod cell;

// Stored forms.
#[cfg(feature = "serde")]
mod serde;

// Files of rows and columns.
#[cfg(feature = "csv")]
pub mod table;

// Conversions and traits for other crates.
mod interop;

#[cfg(feature = "serde")]
pub use crate::serde::{Field, as_si, as_text, deserialize_quantity};
pub use decibels::{Gain, Level, LevelUnit};
#[cfg(feature = "alloc")]
pub use dynamic::{DynQuantity, DynUnit};
#[cfg(feature = "alloc")]
pub use formats::Formats;
#[cfg(feature = "alloc")]
pub use input::{Parse, parse, scan};
#[cfg(feature = "std")]
pub use input::{ReadCause, ReadError, Reader};
pub use interop::DurationError;
pub use output::{AutoDisplay, FormattedQuantity, Style};
pub use point::{GaugePressure, Point};
pub use quantity::Quantity;
pub use repr::AnyQuantity;
#[cfg(feature = "alloc")]
pub use repr::ParseQuantity;
pub use scaled::{Integer, Rounding, Scale, Scaled, Step};
pub use spread::{Interval, PlusMinus, Position};
pub use temperature::{IsDifference, Temperature};
pub use unit::{AnyUnit, TemperatureScale, Unit, UnitOf};
pub use units_grammar::{Base, Dimension};
#[cfg(feature = "alloc")]
pub use units_grammar::{DecimalMark, Error, ErrorKind};
pub use value::{Float, Scalar, Value};

/// What the macros expand to. It can change in any release.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "serde")]
    pub use ::serde::{Deserializer, Serializer};
    #[cfg(feature = "complex")]
    pub use num_complex::Complex;
    pub use units_grammar::{Factor, Origin, UnitDef};
    pub use units_macros::{
        define, qty, qty_f32, quantity_type, quantity_type_f32, scaled as scaled_literal,
        scaled_type, unit, unit_type,
    };
    #[cfg(feature = "alloc")]
    pub use {alloc::borrow::Cow, units_grammar::Definitions};

    pub use crate::decibels::new_level_unit;
    pub use crate::dim::mixed::{CustomBase as OwnBase, Family, OwnMarker};
    pub use crate::dim::order::Digit;
    pub use crate::literal::{AnyNumber, Constant, HasImaginaryPart, Holds, IsWide, Literal};
    pub use crate::scaled::scaled;
    #[cfg(feature = "serde")]
    pub use crate::serde::{AnyField, Shape, declared, deserialize_in, serialize_in};
    pub use crate::spread::new_plus_minus;
    pub use crate::unit::{AnyValue, Expression, new_scale, new_unit};
    #[cfg(feature = "schemars")]
    pub use {crate::serde::Described, schemars};
}
