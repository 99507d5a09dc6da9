//! What `qty!({ x } km)` expands to: `Expression::<_, 64>(x).amount(…)`, or `.point(…)` for a
//! temperature scale.
//!
//! The call must do three things that no single function can. A literal such as `{ 2.0 }` must
//! become the default float, floats must work in a `const`, and any other [`Linear`] value must
//! work too. Method lookup tries a receiver by value, then by `&`, then by `&mut`, and that order
//! chooses:
//!
//! | Receiver | Method | Is `const` |
//! |---|---|---|
//! | `self` | the inherent one of the default float, which an untyped literal therefore becomes | yes |
//! | `&self` | the inherent one of the other float | yes |
//! | `&mut self` | that of [`AnyValue`], for any other type | no |

use super::Size;
use crate::value::{Linear, Number};
use crate::{Float, Quantity, Temperature};

/// The value in the braces. `BITS` is the width of the default float: 32 for `units::f32::qty!`.
#[doc(hidden)]
pub struct Expression<T, const BITS: u8>(pub T);

macro_rules! floats {
    ($($Held:ty, $bits:literal => $float:ident $times:ident, $this:ident: $Receiver:ty => $number:expr;)*) => {$(
        #[doc(hidden)]
        impl Expression<$Held, $bits> {
            #[inline]
            pub const fn amount<D>($this: $Receiver, float: f64, divides: bool) -> Quantity<D, $float> {
                Quantity::from_si(Size { float, divides }.$times($number))
            }

            #[inline]
            pub const fn point($this: $Receiver, zero: f64, float: f64, divides: bool) -> Temperature<$float> {
                let degrees = if zero == 0.0 { $number } else { $number + zero as $float };
                Temperature::from_si(Size { float, divides }.$times(degrees))
            }
        }
    )*};
}

floats! {
    f64, 64 => f64 times_f64, self: Self => self.0;
    &f64, 64 => f64 times_f64, self: Self => *self.0;
    f32, 64 => f32 times_f32, self: &Self => self.0;
    &f32, 64 => f32 times_f32, self: &Self => *self.0;
    f32, 32 => f32 times_f32, self: Self => self.0;
    &f32, 32 => f32 times_f32, self: Self => *self.0;
    f64, 32 => f64 times_f64, self: &Self => self.0;
    &f64, 32 => f64 times_f64, self: &Self => *self.0;
}

/// A number of degrees on a temperature scale: `Number + Copy`, with a message of its own.
///
/// The result is the projection `Point`, which exists only for a number. For any other type it is
/// unknown, and so rustc reports the one error and none that follow from it.
#[diagnostic::on_unimplemented(
    message = "expected a number of degrees, found `{Self}`",
    label = "expected an `f64` or an `f32` in the braces",
    note = "if it is a temperature already, use it without `qty!`"
)]
pub trait Degrees {
    type Point;

    fn point(&self, zero: f64, size: Size) -> Self::Point;
}

/// `Same` is `T`, but resolves only if `Self` is a float. It ties [`Degrees::Point`] to `T::Real`,
/// so that the projection stays unknown for a type that is not a number.
pub trait IfFloat<T> {
    type Same;
}

impl<F: Float, T> IfFloat<T> for F {
    type Same = T;
}

#[diagnostic::do_not_recommend]
impl<T: Number + Copy> Degrees for T {
    type Point = Temperature<<T::Real as IfFloat<T>>::Same>;

    #[inline]
    fn point(&self, zero: f64, size: Size) -> Temperature<T> {
        Temperature::from_si(size.times(if zero == 0.0 { *self } else { *self + T::of(zero) }))
    }
}

/// The methods of an [`Expression`] that holds something other than a float.
#[doc(hidden)]
pub trait AnyValue<T> {
    fn amount<D>(&mut self, float: f64, divides: bool) -> Quantity<D, T>
    where
        T: Linear;

    fn point(&mut self, zero: f64, float: f64, divides: bool) -> T::Point
    where
        T: Degrees;
}

impl<T, const BITS: u8> AnyValue<T> for Expression<T, BITS> {
    #[inline]
    fn amount<D>(&mut self, float: f64, divides: bool) -> Quantity<D, T>
    where
        T: Linear,
    {
        Quantity::from_si(Size { float, divides }.times(self.0.clone()))
    }

    #[inline]
    fn point(&mut self, zero: f64, float: f64, divides: bool) -> T::Point
    where
        T: Degrees,
    {
        self.0.point(zero, Size { float, divides })
    }
}
