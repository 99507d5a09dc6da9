//! The same macros, types and constants, with `f32` as the default.
//!
//! ```
//! use units::f32::si::{Force, Mass};
//! use units::f32::{constants, qty};
//!
//! const PAYLOAD: Mass = qty!(2 kg);
//! let weight: Force = (PAYLOAD + qty!({ 500.0 } g)) * constants::STANDARD_GRAVITY;
//! assert_eq!(weight.si_value(), 2.5 * 9.80665_f32);
//! ```
//!
//! The unit constants are the same for both floats. `2.0 * si::METER` is always an `f64` quantity,
//! so for an `f32` put the number on the right: `si::METER * 2.0`.

/// [`qty!`](crate::qty!), in `f32` unless a suffix, a type or an expression says otherwise.
///
/// ```
/// assert_eq!(units::f32::qty!(1.1 km).si_value(), 1100_f32);
/// ```
#[doc(inline)]
pub use crate::__qty_f32 as qty;
/// [`Qty!`](crate::Qty!), of `f32` unless a type follows.
///
/// ```
/// let spring: units::f32::Qty!["N/m"] = units::qty!(2f32 kN/m);
/// ```
#[doc(inline)]
pub use crate::__quantity_type_f32 as Qty;

/// The named quantities of [`si`](crate::si) in `f32`, and the same units.
///
/// ```
/// let depth: units::f32::si::Length = units::parse("1200 mm").unwrap();
/// assert_eq!(depth.si_value(), 1.2_f32);
/// ```
pub mod si {
    pub use crate::si::units::*;

    /// A [`GaugePressure`](crate::GaugePressure) in `f32`.
    ///
    /// ```
    /// let tyre: units::f32::si::GaugePressure = units::parse("2.2 barg").unwrap();
    /// ```
    pub type GaugePressure<T = f32> = crate::GaugePressure<T>;

    units_macros::named_quantities!(crate f32);
}

/// The [`constants`](crate::constants), each as the nearest `f32`.
///
/// `PLANCK_TIME` is so small that an `f32` holds only two of its digits. A product of small
/// constants can underflow: compute it in `f64`, and convert the result with `narrowed`.
///
/// ```
/// assert_eq!(units::f32::constants::SPEED_OF_LIGHT.si_value(), 299_792_458_f32);
/// ```
pub mod constants {
    crate::constants::table!(f32 "units::f32::constants");
}
