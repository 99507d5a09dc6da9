//! The named quantities as types, and the common units as constants.
//!
//! ```
//! use units::si::{self, Acceleration, METER, SECOND};
//!
//! let gravity: Acceleration = 9.81 * (METER / SECOND / SECOND);
//! assert_eq!((2.0 * si::TONNE * gravity).to_string(), "19620 N");
//! ```

pub(crate) mod units;

pub use self::units::*;
pub use crate::{GaugePressure, Temperature};

// A type alias for each named quantity in the catalogue, such as `Length` and `Force`.
units_macros::named_quantities!(crate f64);
