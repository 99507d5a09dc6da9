//! The operators of [`Point`] and [`GaugePressure`].
//!
//! The traits here exist for the compiler's messages. Each operator takes any right operand that
//! meets a bound, so a mistake such as `point + point` is reported as an unmet bound, with the text
//! of that trait's `on_unimplemented` attribute.

use core::ops::{Add, AddAssign, Sub, SubAssign};
use core::time::Duration;

use super::{GaugePressure, Point};
use crate::quantity::never;
use crate::si::{Pressure, Time};
use crate::{Float, Quantity};

/// What can be added to a point whose quantity is `Q`: a `Q`, or a `Duration` if `Q` is a time.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a point",
    label = "a point moves only by a `{Q}`",
    note = "two points have a difference, but no sum; `since_origin()` gives a point's quantity"
)]
pub trait Moves<Q> {
    fn step(self) -> Q;
}

#[diagnostic::do_not_recommend]
impl<Q> Moves<Q> for Q {
    #[inline]
    fn step(self) -> Q {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Float> Moves<Time<T>> for Duration {
    #[inline]
    fn step(self) -> Time<T> {
        Quantity::from_si(T::narrow(self.as_secs_f64()))
    }
}

/// What can be subtracted from the point `P`. Another point gives a quantity, and a quantity gives
/// a point.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from `{P}`",
    label = "expected a point with the same origin, or a quantity of its dimension",
    note = "to change the origin, add where the one lies on the other's scale to `since_origin()`"
)]
pub trait Precedes<P> {
    type Output;

    fn taken_from(self, point: P) -> Self::Output;
}

/// No type implements this trait. It is the bound of `*` and `/` on points, which always fail.
#[diagnostic::on_unimplemented(
    message = "a point cannot be scaled: scale its `since_origin()`",
    label = "the result would depend on where the origin is",
    note = "a gauge pressure becomes a `Pressure` by `absolute(ambient)`"
)]
pub trait Scales {}

/// Implements the operators for a point type and the type of its offset.
macro_rules! operators {
    ($([$($generics:tt)*] $Point:ty, $Q:ty;)*) => {$(
        impl<$($generics)*, R: Moves<$Q>> Add<R> for $Point {
            type Output = Self;

            #[inline]
            fn add(self, by: R) -> Self {
                Self::after_origin(self.offset + by.step())
            }
        }

        impl<$($generics)*, R: Precedes<Self>> Sub<R> for $Point {
            type Output = R::Output;

            #[inline]
            fn sub(self, other: R) -> R::Output {
                other.taken_from(self)
            }
        }

        impl<$($generics)*, R: Moves<$Q>> AddAssign<R> for $Point {
            #[inline]
            fn add_assign(&mut self, by: R) {
                self.offset = self.offset.clone() + by.step();
            }
        }

        impl<$($generics)*, R: Moves<$Q>> SubAssign<R> for $Point {
            #[inline]
            fn sub_assign(&mut self, by: R) {
                self.offset = self.offset.clone() - by.step();
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Precedes<$Point> for $Point {
            type Output = $Q;

            #[inline]
            fn taken_from(self, point: Self) -> $Q {
                point.offset - self.offset
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Precedes<$Point> for $Q {
            type Output = $Point;

            #[inline]
            fn taken_from(self, point: $Point) -> $Point {
                <$Point>::after_origin(point.offset - self)
            }
        }

        never! {
            [$($generics)*, R] Mul mul: $Point, R => $Point, R: Scales;
            [$($generics)*, R] Div div: $Point, R => $Point, R: Scales;
            [$($generics)*] Mul mul: f64, $Point => $Point, $Point: Scales;
        }
    )*};
}

operators! {
    [Q: Clone + Add<Output = Q> + Sub<Output = Q>, Origin] Point<Q, Origin>, Q;
    [T: Float] GaugePressure<T>, Pressure<T>;
}

#[diagnostic::do_not_recommend]
impl<T: Float, Origin> Precedes<Point<Time<T>, Origin>> for Duration {
    type Output = Point<Time<T>, Origin>;

    #[inline]
    fn taken_from(self, mut point: Self::Output) -> Self::Output {
        point -= self;
        point
    }
}
