//! [`Linear`], the weakest bound on a quantity's value. Unit conversions and sums ask for no more,
//! so they also work for values that are not `Copy`, such as a dual number with a gradient.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{Float, Value};

/// A value that adds, and scales by a float. Unit conversions, sums and `Default` need only this.
///
/// Every [`Value`] is `Linear`. Implement this for a type that is not `Copy`; the
/// [module](crate::number) has an example.
///
/// ```
/// use units::{number::Linear, qty, si::Length, unit};
///
/// fn millimetres<T: Linear>(parts: &[Length<T>]) -> T {
///     parts.iter().sum::<Length<T>>().value_in(unit!("mm"))
/// }
///
/// assert_eq!(millimetres(&[qty!(1 m), qty!(25 cm)]), 1250.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity cannot hold `{Self}`",
    note = "write a float such as `2.0`; for an integer count, use `Scaled`",
    note = "if it is a quantity already, use it without `qty!`",
    note = "for a number type of your own, see `units::number`"
)]
pub trait Linear:
    Clone
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<Self::Real, Output = Self>
    + Div<Self::Real, Output = Self>
{
    /// The float type that scales this value. A unit's conversion factor is rounded to this type.
    type Real: Float;

    /// Zero.
    fn zero() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Value> Linear for T {
    type Real = T::Real;

    #[inline(always)]
    fn zero() -> T {
        T::ZERO
    }
}
