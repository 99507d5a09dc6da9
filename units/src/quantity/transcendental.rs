//! The trigonometric, exponential and hyperbolic functions, which take only an angle or a ratio.
//!
//! Each method exists for every dimension, with a `where` clause on it. So `length.sin()` gets the
//! message of [`IsAngle`], and not an error that says only that no such method was found.

use crate::Quantity;
use crate::dim::{IsAngle, IsRatio};
use crate::si::{Angle, Ratio};
use crate::value::Number;

impl<D, T: Number> Quantity<D, T> {
    /// The sine of an angle.
    ///
    /// ```
    /// # use units::qty;
    /// assert!((qty!(30 deg).sin() - 0.5).abs() < 1e-15);
    /// ```
    #[inline]
    pub fn sin(self) -> Ratio<T>
    where
        D: IsAngle,
    {
        Quantity::from_si(self.value.sin())
    }

    /// The angle whose sine is this ratio.
    ///
    /// ```
    /// # use units::qty;
    /// assert!((qty!(0.5).asin() - qty!(30 deg)).abs() < qty!(1e-15 rad));
    /// ```
    #[inline]
    pub fn asin(self) -> Angle<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.asin())
    }

    /// The cosine of an angle.
    ///
    /// ```
    /// # use units::qty;
    /// assert!((qty!(60 deg).cos() - 0.5).abs() < 1e-15);
    /// ```
    #[inline]
    pub fn cos(self) -> Ratio<T>
    where
        D: IsAngle,
    {
        Quantity::from_si(self.value.cos())
    }

    /// The angle whose cosine is this ratio.
    ///
    /// ```
    /// # use units::qty;
    /// assert!((qty!(0.5).acos() - qty!(60 deg)).abs() < qty!(1e-15 rad));
    /// ```
    #[inline]
    pub fn acos(self) -> Angle<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.acos())
    }

    /// The tangent of an angle.
    ///
    /// ```
    /// # use units::qty;
    /// assert!((qty!(45 deg).tan() - 1.0).abs() < 1e-15);
    /// ```
    #[inline]
    pub fn tan(self) -> Ratio<T>
    where
        D: IsAngle,
    {
        Quantity::from_si(self.value.tan())
    }

    /// The angle whose tangent is this ratio.
    ///
    /// ```
    /// # use units::qty;
    /// assert!((qty!(1.0).atan() - qty!(45 deg)).abs() < qty!(1e-15 rad));
    /// ```
    #[inline]
    pub fn atan(self) -> Angle<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.atan())
    }

    /// The sine and the cosine of an angle.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(0 deg).sin_cos(), (qty!(0), qty!(1)));
    /// ```
    #[inline]
    pub fn sin_cos(self) -> (Ratio<T>, Ratio<T>)
    where
        D: IsAngle,
    {
        (self.clone().sin(), self.cos())
    }

    /// The angle of the point `(x, self)` from the x axis.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(2 m).atan2(qty!(0 m)), qty!(90 deg));
    /// ```
    #[inline]
    pub fn atan2(self, x: Self) -> Angle<T> {
        Quantity::from_si(self.value.atan2(x.value))
    }

    /// e to the power of a ratio.
    ///
    /// ```
    /// assert!((units::qty!(1).exp() - 2.718282).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn exp(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.exp())
    }

    /// `exp() - 1`, accurate near zero.
    ///
    /// ```
    /// assert!((units::qty!(1).exp_m1() - 1.718282).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn exp_m1(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.exp_m1())
    }

    /// The natural logarithm of a ratio.
    ///
    /// ```
    /// assert!((units::qty!(2).ln() - 0.693147).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn ln(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.ln())
    }

    /// `(1 + self).ln()`, accurate near zero.
    ///
    /// ```
    /// assert!((units::qty!(1).ln_1p() - 0.693147).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn ln_1p(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.ln_1p())
    }

    /// The logarithm of a ratio to base 2.
    ///
    /// ```
    /// assert!((units::qty!(8).log2() - 3.0).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn log2(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.log2())
    }

    /// The logarithm of a ratio to base 10.
    ///
    /// ```
    /// assert!((units::qty!(1000).log10() - 3.0).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn log10(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.log10())
    }

    /// The hyperbolic sine of a ratio.
    ///
    /// ```
    /// assert!((units::qty!(1).sinh() - 1.175201).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn sinh(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.sinh())
    }

    /// The hyperbolic cosine of a ratio.
    ///
    /// ```
    /// assert!((units::qty!(1).cosh() - 1.543081).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn cosh(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.cosh())
    }

    /// The hyperbolic tangent of a ratio.
    ///
    /// ```
    /// assert!((units::qty!(1).tanh() - 0.761594).abs() < 1e-6);
    /// ```
    #[inline]
    pub fn tanh(self) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.tanh())
    }

    /// A ratio to any power.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!((qty!(4 bar) / qty!(1 bar)).powf(1.5), 8.0);
    /// ```
    #[inline]
    pub fn powf(self, exponent: T) -> Ratio<T>
    where
        D: IsRatio,
    {
        Quantity::from_si(self.value.powf(exponent))
    }
}
