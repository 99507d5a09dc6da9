//! The float methods of a quantity that need no maths library, and so exist without `std` and
//! `libm`: limits, signs, comparisons and integer powers.

use core::cmp::Ordering;

use crate::dim::{Over, Pow, Quotient, Raised};
use crate::value::{self, Multiplies, Number};
use crate::{Float, Quantity};

/// Declares methods such as `is_nan`, each with an example for which it is true.
macro_rules! predicates {
    ($($name:ident $doc:literal $example:literal,)*) => {$(
        #[doc = concat!($doc, "\n\n```\n# use units::qty;\nassert!(", $example, ".", stringify!($name), "());\n```")]
        #[inline]
        pub fn $name(self) -> bool {
            self.value.$name()
        }
    )*};
}

/// Declares constants such as `MAX`, each with an example.
macro_rules! limits {
    ($($name:ident = $float:ident, $doc:literal $example:literal;)*) => {$(
        #[doc = concat!($doc, "\n\n```\n# use units::{qty, si::Length};")]
        #[doc = concat!("assert!(Length::", stringify!($name), " ", $example, ");\n```")]
        pub const $name: Self = Quantity::from_si(T::$float);
    )*};
}

impl<D, T: Float> Quantity<D, T> {
    limits! {
        MAX = GREATEST, "The greatest finite quantity." "> qty!(1e308 m)";
        MIN = LEAST, "The least finite quantity, which is negative." "< qty!(-1e308 m)";
        INFINITY = ABOVE_ALL, "Above every finite quantity." "== qty!(inf m)";
        NEG_INFINITY = BELOW_ALL, "Below every finite quantity." "== qty!(-inf m)";
    }

    /// The remainder after whole multiples of `period`, which is never negative. As for a float,
    /// the result for a tiny negative quantity can round up to the absolute value of `period`.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(-10 s).rem_euclid(qty!(1 min)), qty!(50 s));
    /// ```
    #[inline]
    pub fn rem_euclid(self, period: Self) -> Self {
        let remainder = self.value % period.value;
        Quantity::from_si(if remainder < T::ZERO {
            remainder + period.value.abs()
        } else {
            remainder
        })
    }

    /// Half way to `other`, without overflow.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(1 m).midpoint(qty!(2 m)), qty!(1.5 m));
    /// ```
    #[inline]
    pub fn midpoint(self, other: Self) -> Self {
        Quantity::from_si(self.value.midpoint(other.value))
    }

    /// 1 or -1, by the sign bit, as for a float.
    ///
    /// ```
    /// assert_eq!(units::qty!(-3 m/s).signum(), -1.0);
    /// ```
    #[inline]
    pub fn signum(self) -> T {
        self.value.signum()
    }

    /// This magnitude with the sign of another quantity, which can have any dimension.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(2 N).copysign(qty!(-3 m/s)), qty!(-2 N));
    /// ```
    #[inline]
    pub fn copysign<E>(self, sign: Quantity<E, T>) -> Self {
        Quantity::from_si(self.value.copysign(sign.value))
    }

    /// The total order of floats, for sorting.
    ///
    /// ```
    /// # use units::{qty, si::Length};
    /// let mut lengths = [qty!(1 m), qty!(1 ft)];
    /// lengths.sort_by(Length::total_cmp);
    /// assert_eq!(lengths[0], qty!(1 ft));
    /// ```
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.value.order(other.value)
    }

    predicates! {
        is_finite "Whether it is neither infinite nor NaN." "qty!(1 m)",
        is_infinite "Whether it is infinite." "qty!(inf m)",
        is_nan "Whether it is NaN." "(qty!(inf m) * 0.0)",
        is_normal "Whether it is finite, and neither zero nor subnormal in SI units." "qty!(1 m)",
        is_sign_positive "Whether its sign bit is clear." "qty!(0 m)",
        is_sign_negative "Whether its sign bit is set." "qty!(-1 m)",
    }
}

impl<D, T: Number> Quantity<D, T> {
    /// The absolute value.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(-2 m).abs(), qty!(2 m));
    /// ```
    #[inline]
    pub fn abs(self) -> Self {
        Quantity::from_si(self.value.abs())
    }

    /// The smaller of two. If one is NaN, the result is the other.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(1 m).min(qty!(1 yd)), qty!(1 yd));
    /// ```
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Quantity::from_si(self.value.min(other.value))
    }

    /// The larger of two. If one is NaN, the result is the other.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(1 m).max(qty!(1 yd)), qty!(1 m));
    /// ```
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Quantity::from_si(self.value.max(other.value))
    }

    /// The quantity limited to the range from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If `min > max`, or either is NaN.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(7 V).clamp(qty!(0 V), qty!(5 V)), qty!(5 V));
    /// ```
    #[inline]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        assert!(min <= max, "`min` is above `max`, or one of them is NaN");
        let raised = if self < min { min } else { self };
        if raised > max { max } else { raised }
    }
}

impl<D, T: Multiplies> Quantity<D, T> {
    /// One over the quantity.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(4 s).recip(), qty!(0.25 Hz));
    /// ```
    #[inline]
    pub fn recip(self) -> Quantity<Quotient<(), D>, T>
    where
        (): Over<D>,
    {
        Quantity::from_si(value::powi(self.value, -1))
    }

    /// The quantity to the power `N`.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(2 m).powi::<3>(), qty!(8 m^3));
    /// ```
    #[inline]
    pub fn powi<const N: i8>(self) -> Quantity<Raised<D, N>, T>
    where
        D: Pow<N>,
    {
        Quantity::from_si(value::powi(self.value, N.into()))
    }
}
