//! [`Position`], which lets intervals and tolerances treat each type of quantity as one float on a
//! scale. They take that float out, compute with it, and put the result back in the same type.

use crate::decibels::Measured;
use crate::si::{Pressure, TemperatureDifference};
use crate::{Float, Gain, GaugePressure, Level, Point, Quantity, Temperature};

/// A value that is one float on a scale, and so can be used in an `Interval` or a `PlusMinus`: a
/// [`Quantity`], a [`Temperature`], a [`Point`], a [`GaugePressure`], a [`Level`] or a [`Gain`].
///
/// ```
/// use units::{Interval, Position, qty};
///
/// fn middle<Q: Position>(span: Interval<Q>) -> Q {
///     span.at(units::Float::of(0.5))
/// }
///
/// assert_eq!(middle(Interval::new(qty!(10 degC), qty!(30 degC))), qty!(20 degC));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no position on a scale",
    note = "this needs a quantity of `f64` or `f32`, a temperature, a point, a level or a gain"
)]
pub trait Position: Copy + PartialOrd {
    /// `f64` or `f32`.
    type Float: Float;

    /// The type of the difference between two positions, such as a `Gain` for a `Level`.
    type Step: Position<Float = Self::Float>;

    /// Whether the zero of the scale is arbitrary, so that a tolerance in percent has no meaning.
    #[doc(hidden)]
    const HAS_ORIGIN: bool;

    /// This value as a number on the scale of `like`. Only levels have more than one scale: `dBm`
    /// and `dBW`, for example.
    #[doc(hidden)]
    fn coordinate(self, like: Self) -> Self::Float;

    /// The value that lies at `number` on the scale of `self`.
    #[doc(hidden)]
    fn with_coordinate(self, number: Self::Float) -> Self;
}

/// Implements `Position` for the types with one scale. A line gives the type, its `Step`, its
/// `HAS_ORIGIN`, and how to get the number out and back in.
macro_rules! positions {
    ($([$($generics:tt)*] $Type:ty: $Step:ty, $has_origin:literal, |$this:ident| $number:expr, $from:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Float, $($generics)*> Position for $Type {
            type Float = T;
            type Step = $Step;

            const HAS_ORIGIN: bool = $has_origin;

            #[inline]
            fn coordinate(self, _: Self) -> T {
                let $this = self;
                $number
            }

            #[inline]
            fn with_coordinate(self, number: T) -> Self {
                $from(number)
            }
        }
    )*};
}

positions! {
    [D] Quantity<D, T>: Self, false, |quantity| quantity.value, Quantity::from_si;
    [] Temperature<T>: TemperatureDifference<T>, true, |point| point.si_value(), Temperature::from_si;
    [] GaugePressure<T>: Pressure<T>, false, |gauge| gauge.offset.value, GaugePressure::from_si;
    [] Gain<T>: Self, true, |gain| gain.decibels, Gain::from_decibels;
    [D, Origin] Point<Quantity<D, T>, Origin>: Quantity<D, T>, true, |point| point.offset.value,
        |number| Point::after_origin(Quantity::from_si(number));
}

#[diagnostic::do_not_recommend]
impl<Q: Measured> Position for Level<Q> {
    type Float = Q::Float;
    type Step = Gain<Q::Float>;

    const HAS_ORIGIN: bool = true;

    #[inline]
    fn coordinate(self, like: Self) -> Q::Float {
        self.decibels_above(like.reference)
    }

    #[inline]
    fn with_coordinate(self, decibels: Q::Float) -> Self {
        Level { decibels, ..self }
    }
}
