//! Points on a temperature scale.

mod ops;

use core::borrow::Borrow;
use core::cmp::Ordering;

pub use ops::IsDifference;

use crate::dim::{K, Pow, Raised};
use crate::si::TemperatureDifference;
use crate::{Float, Quantity, UnitOf};

/// A temperature as a thermometer shows it, stored in kelvins.
///
/// Two points have a difference but no sum. In a product with another quantity, a point counts
/// from absolute zero. Text below absolute zero is refused; arithmetic is not checked.
///
/// ```
/// use units::si::{Temperature, TemperatureDifference};
/// use units::{qty, unit};
///
/// let room: Temperature = qty!("20 °C");
/// let rise: TemperatureDifference = qty!(25 degC) - room;
/// assert_eq!((room + rise).value_in(unit!("°C")), 25.0);
/// assert_eq!(qty!(2 J/K) * room, qty!(586.3 J));
/// ```
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Temperature<T = f64> {
    kelvins: T,
}

impl<T: Float> Temperature<T> {
    /// 0 K.
    ///
    /// ```
    /// # use units::{Temperature, qty};
    /// assert_eq!(Temperature::ABSOLUTE_ZERO, qty!(-273.15 degC));
    /// ```
    pub const ABSOLUTE_ZERO: Self = Temperature::from_si(T::ZERO);

    /// The point at this many kelvins.
    ///
    /// ```
    /// # use units::{Temperature, qty};
    /// assert_eq!(Temperature::from_si(273.15), qty!(0 degC));
    /// ```
    #[inline]
    pub const fn from_si(kelvins: T) -> Self {
        Temperature { kelvins }
    }

    /// The number of kelvins.
    ///
    /// ```
    /// assert_eq!(units::qty!(0 degC).si_value(), 273.15);
    /// ```
    #[inline]
    pub const fn si_value(self) -> T {
        self.kelvins
    }

    /// The number on a temperature scale, or in a unit such as `mK`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(32 degF).value_in(unit!("°C")), 0.0);
    /// ```
    #[inline]
    pub fn value_in(self, unit: impl UnitOf<K>) -> T {
        unit.measure().number(self.kelvins)
    }

    /// The difference from absolute zero, which can be scaled and added.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(2.0 * qty!(0 degC).above_absolute_zero(), qty!(546.3 K));
    /// ```
    #[inline]
    pub const fn above_absolute_zero(self) -> TemperatureDifference<T> {
        Quantity::from_si(self.kelvins)
    }

    /// The kelvins to the power `N`, as radiation needs.
    ///
    /// ```
    /// # use units::{Temperature, qty};
    /// assert_eq!(Temperature::from(qty!(10 K)).powi::<4>(), qty!(1e4 K^4));
    /// ```
    #[inline]
    pub fn powi<const N: i8>(self) -> Quantity<Raised<K, N>, T>
    where
        K: Pow<N>,
    {
        self.above_absolute_zero().powi::<N>()
    }

    /// Half way to `other`.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(10 degC).midpoint(qty!(30 degC)), qty!(20 degC));
    /// ```
    #[inline]
    pub fn midpoint(self, other: Self) -> Self {
        Temperature::from_si(self.kelvins.midpoint(other.kelvins))
    }

    /// The mean of some points, if there are any.
    ///
    /// ```
    /// # use units::{Temperature, qty};
    /// assert_eq!(Temperature::mean([qty!(10 degC), qty!(30 degC)]), Some(qty!(20 degC)));
    /// ```
    pub fn mean(points: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
        let mut kelvins = points.into_iter().map(|point| point.borrow().kelvins.widen());
        // Summing the small differences from the first point keeps the digits that matter.
        let first = kelvins.next()?;
        let first_or_zero = if first.is_finite() { first } else { 0.0 };
        let start = (first - first_or_zero, 1.0);
        let (sum, count) =
            kelvins.fold(start, |(sum, n), next| (sum + (next - first_or_zero), n + 1.0));
        Some(Temperature::from_si(T::narrow(first_or_zero + sum / count)))
    }

    /// The point that lies the fraction `t` of the way to `end`.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(10 degC).lerp(qty!(30 degC), 0.5), qty!(20 degC));
    /// ```
    #[inline]
    pub fn lerp(self, end: Self, t: T) -> Self {
        self.above_absolute_zero().lerp(end.above_absolute_zero(), t).into()
    }

    /// The colder of two.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(5 degC).min(qty!(5 degF)), qty!(5 degF));
    /// ```
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Temperature::from_si(self.kelvins.min(other.kelvins))
    }

    /// The warmer of two.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(5 degC).max(qty!(5 degF)), qty!(5 degC));
    /// ```
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Temperature::from_si(self.kelvins.max(other.kelvins))
    }

    /// The nearest point from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If `min > max`, or either is NaN.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(90 degC).clamp(qty!(5 degC), qty!(60 degC)), qty!(60 degC));
    /// ```
    #[inline]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        Temperature::from_si(self.kelvins.clamp(min.kelvins, max.kelvins))
    }

    /// The total order of floats, for sorting.
    ///
    /// ```
    /// # use units::qty;
    /// assert!(qty!(5 degF).total_cmp(&qty!(5 degC)).is_lt());
    /// ```
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.kelvins.order(other.kelvins)
    }

    /// Whether it is neither infinite nor NaN.
    ///
    /// ```
    /// assert!(units::qty!(5 degC).is_finite());
    /// ```
    #[inline]
    pub fn is_finite(self) -> bool {
        self.kelvins.is_finite()
    }

    /// The nearest point in `f32`.
    ///
    /// ```
    /// assert_eq!(units::qty!(0 degC).to_f32().si_value(), 273.15_f32);
    /// ```
    #[inline]
    pub fn to_f32(self) -> Temperature<f32> {
        self.above_absolute_zero().to_f32().into()
    }

    /// The same point in `f64`.
    ///
    /// ```
    /// assert_eq!(units::Temperature::from_si(300_f32).to_f64().si_value(), 300_f64);
    /// ```
    #[inline]
    pub fn to_f64(self) -> Temperature<f64> {
        self.above_absolute_zero().to_f64().into()
    }
}

/// The point that lies this far above absolute zero.
impl<T: Float> From<TemperatureDifference<T>> for Temperature<T> {
    #[inline]
    fn from(kelvins: TemperatureDifference<T>) -> Self {
        Temperature::from_si(kelvins.value)
    }
}
