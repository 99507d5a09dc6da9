//! The operators of temperature points.
//!
//! A point plus or minus a difference is a point, and a point minus a point is a difference. In a
//! product or a quotient, a point is its kelvins above absolute zero. Scaling a point by a number
//! is an error, whose message is in `quantity::mistakes`.

use core::ops::{Add, AddAssign, Div, Mul, Sub, SubAssign};

use crate::dim::{K, Over, Product, Quotient, Times};
use crate::quantity::{operator_table, references};
use crate::si::TemperatureDifference;
use crate::value::Number;
use crate::{Quantity, Temperature};

/// What can be added to a point: a [`TemperatureDifference`], or a reference to one.
///
/// ```
/// # use units::{IsDifference, Temperature, qty};
/// fn warmed(point: Temperature, rise: impl IsDifference<f64>) -> Temperature {
///     point + rise
/// }
///
/// assert_eq!(warmed(qty!(20 degC), qty!(5 K)), qty!(25 degC));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a temperature point",
    label = "only a temperature difference can be added to a point",
    note = "write the difference in kelvins, as `qty!(5 K)`; for an average, use `midpoint` or `Temperature::mean`"
)]
pub trait IsDifference<T> {
    #[doc(hidden)]
    fn kelvins(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T> IsDifference<T> for TemperatureDifference<T> {
    #[inline]
    fn kelvins(self) -> T {
        self.value
    }
}

#[diagnostic::do_not_recommend]
impl<T: Copy> IsDifference<T> for &TemperatureDifference<T> {
    #[inline]
    fn kelvins(self) -> T {
        self.value
    }
}

// The right operand is generic so that `point + point` fails on the bound `IsDifference`, whose
// message says what to write instead.
impl<T: Number + Copy, R: IsDifference<T>> Add<R> for Temperature<T> {
    type Output = Self;

    #[inline]
    fn add(self, rise: R) -> Self {
        Temperature::from_si(self.kelvins + rise.kelvins())
    }
}

impl<T: Number + Copy, R: IsDifference<T>> Add<R> for &Temperature<T> {
    type Output = Temperature<T>;

    #[inline]
    fn add(self, rise: R) -> Temperature<T> {
        *self + rise
    }
}

impl<T: Number + Copy, R: IsDifference<T>> AddAssign<R> for Temperature<T> {
    #[inline]
    fn add_assign(&mut self, rise: R) {
        *self = *self + rise;
    }
}

impl<T: Number + Copy> SubAssign<TemperatureDifference<T>> for Temperature<T> {
    #[inline]
    fn sub_assign(&mut self, fall: TemperatureDifference<T>) {
        *self = *self - fall;
    }
}

/// Implements operators that work on the SI values of their operands, by value and by reference.
macro_rules! in_kelvins {
    ($([$($generics:tt)*] $Op:ident $op:ident: $Left:ty, $Right:ty => $Output:ty;)*) => {$(
        operator_table! {
            [$($generics)*] $Op $op(left: $Left, right: $Right) -> $Output =
                <$Output>::from_si(left.si_value().$op(right.si_value()));
        }
        references!([$($generics)*] $Op $op: $Left, $Right => $Output);
    )*};
}

/// Spells the dimension `K` as `U::Kelvins`, which the compiler cannot resolve until it knows `U`.
///
/// This only saves compile time. For every product `quantity * x`, the compiler tries each `Mul` of
/// a quantity before it looks at `x`. With a plain `K` in the bounds below, it would work out the
/// dimension `D × K` every time, even where no temperature is involved.
pub trait Point: Number + Copy {
    type Kelvins;
}

impl<T: Number + Copy> Point for T {
    type Kelvins = K;
}

in_kelvins! {
    [T: Number + Copy] Add add: TemperatureDifference<T>, Temperature<T> => Temperature<T>;
    [T: Number + Copy] Sub sub: Temperature<T>, TemperatureDifference<T> => Temperature<T>;
    [T: Number + Copy] Sub sub: Temperature<T>, Temperature<T> => TemperatureDifference<T>;
    [T: Number + Copy] Mul mul: Temperature<T>, Temperature<T> => Quantity<K<2>, T>;
    [T: Number + Copy] Div div: Temperature<T>, Temperature<T> => Quantity<(), T>;
    [D: Times<U::Kelvins>, T: Copy + Mul<U, Output = T>, U: Point] Mul mul:
        Quantity<D, T>, Temperature<U> => Quantity<Product<D, U::Kelvins>, T>;
    [D: Times<K>, T: Number + Copy] Mul mul: Temperature<T>, Quantity<D, T> => Quantity<Product<D, K>, T>;
    [D: Over<U::Kelvins>, T: Copy + Div<U, Output = T>, U: Point] Div div:
        Quantity<D, T>, Temperature<U> => Quantity<Quotient<D, U::Kelvins>, T>;
}

impl<D, T: Number + Copy> Div<Quantity<D, T>> for Temperature<T>
where
    K: Over<D>,
{
    type Output = Quantity<Quotient<K, D>, T>;

    #[inline]
    fn div(self, other: Quantity<D, T>) -> Self::Output {
        Quantity::from_si(self.kelvins / other.value)
    }
}

/// `1.0 / temperature`. The orphan rule allows no impl for a generic float on the left.
macro_rules! float_over_point {
    ($($float:ident)*) => {$(
        impl Div<Temperature<$float>> for $float {
            type Output = Quantity<K<-1>, $float>;

            #[inline]
            fn div(self, point: Temperature<$float>) -> Self::Output {
                Quantity::from_si(self / point.kelvins)
            }
        }
    )*};
}

float_over_point!(f64 f32);
