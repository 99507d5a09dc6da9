//! Conversions between times and `core::time::Duration`, and operators that take a `Duration` where
//! they take a time.

use core::fmt;
use core::ops::{Add, AddAssign, Div, Mul, Rem, RemAssign, Sub, SubAssign};
use core::time::Duration;

use units_grammar::{Exact, Factor};

use crate::dim::{Over, Product, Quotient, Times, s};
use crate::quantity::{operator_table, references};
use crate::si::Time;
use crate::{Float, Integer, Quantity, Rounding, Scale, Scaled, Step, Value};

const NANOS_PER_SECOND: u128 = 1_000_000_000;

type Nanoseconds = Scaled<s, Scale<1, NANOS_PER_SECOND>, u128>;

/// Why a time could not be converted to a [`Duration`], or a `Duration` to an integer quantity.
///
/// ```
/// # use std::time::Duration;
/// # use units::{DurationError, qty};
/// assert_eq!(Duration::try_from(qty!(1.5 s)), Ok(Duration::from_millis(1500)));
/// assert_eq!(Duration::try_from(qty!(-1 s)), Err(DurationError::Negative));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DurationError {
    /// The time is below zero.
    Negative,
    /// The time is too large, or is NaN.
    TooLarge,
    /// The duration is not a whole number of the unit.
    Inexact,
}

impl fmt::Display for DurationError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            DurationError::Negative => "a duration cannot be negative",
            DurationError::TooLarge => "the time is too large, or is not a number",
            DurationError::Inexact => "the duration is not a whole number of the unit",
        })
    }
}

impl core::error::Error for DurationError {}

/// Gives the nearest float.
impl<T: Float> From<Duration> for Time<T> {
    fn from(duration: Duration) -> Self {
        let seconds = Exact::new(false, duration.as_nanos(), Factor::power_of_ten(-9));
        Quantity::from_si(T::nearest(seconds))
    }
}

/// Rounds to the nearest nanosecond, as [`Duration::from_secs_f64`] does.
impl<T: Float> TryFrom<Time<T>> for Duration {
    type Error = DurationError;

    fn try_from(time: Time<T>) -> Result<Duration, DurationError> {
        if time.value < T::ZERO {
            return Err(DurationError::Negative);
        }
        Duration::try_from_secs_f64(time.value.widen()).map_err(|_| DurationError::TooLarge)
    }
}

/// Rounds to the nearest nanosecond.
impl<S: Step, T: Integer> TryFrom<Scaled<s, S, T>> for Duration {
    type Error = DurationError;

    fn try_from(time: Scaled<s, S, T>) -> Result<Duration, DurationError> {
        if time < Scaled::ZERO {
            return Err(DurationError::Negative);
        }
        let nanoseconds: Option<Nanoseconds> = time.round_convert(Rounding::Nearest);
        let count = nanoseconds.ok_or(DurationError::TooLarge)?.count();
        let seconds =
            u64::try_from(count / NANOS_PER_SECOND).map_err(|_| DurationError::TooLarge)?;
        Ok(Duration::new(seconds, (count % NANOS_PER_SECOND) as u32))
    }
}

/// Fails unless the duration is a whole number of the unit, and fits.
impl<S: Step, T: Integer> TryFrom<Duration> for Scaled<s, S, T> {
    type Error = DurationError;

    fn try_from(duration: Duration) -> Result<Self, DurationError> {
        let nanoseconds = Nanoseconds::new(duration.as_nanos());
        nanoseconds.checked_convert().ok_or_else(|| {
            match nanoseconds.round_convert::<S, T>(Rounding::Up) {
                Some(_) => DurationError::Inexact,
                None => DurationError::TooLarge,
            }
        })
    }
}

// A `Duration` can only be the right operand. The standard library has a single `Mul` and a single
// `Add` for it, and users' code such as `dt * n.into()` is inferred only while that is so.
macro_rules! products {
    ($($Op:ident $op:ident $Dim:ident $Result:ident,)*) => {$(
        operator_table! {
            [D: $Dim<s>, T: Value] $Op $op(quantity: Quantity<D, T>, duration: Duration)
                -> Quantity<$Result<D, s>, T> =
                Quantity::from_si(quantity.value.$op(Time::<T::Real>::from(duration).value));
        }
        references!([D: $Dim<s>, T: Value] $Op $op: Quantity<D, T>, Duration => Quantity<$Result<D, s>, T>);
    )*};
}

products! {
    Mul mul Times Product,
    Div div Over Quotient,
}

macro_rules! sums {
    ($($Op:ident $op:ident $Assign:ident $assign:ident,)*) => {$(
        operator_table! {
            [T: Float] $Op $op(time: Time<T>, duration: Duration) -> Time<T> =
                time.$op(Time::<T>::from(duration));
        }

        #[diagnostic::do_not_recommend]
        impl<T: Float> $Assign<Duration> for Time<T> {
            #[inline]
            fn $assign(&mut self, duration: Duration) {
                *self = self.$op(duration);
            }
        }

        references!([T: Float] $Op $op: Time<T>, Duration => Time<T>);
    )*};
}

sums! {
    Add add AddAssign add_assign,
    Sub sub SubAssign sub_assign,
    Rem rem RemAssign rem_assign,
}
