//! [`Temperature`], a point on a temperature scale.
//!
//! A reading of 20 °C and a rise of 20 °C convert differently, so they are different types: the
//! reading is a `Temperature`, and the rise is an ordinary `Quantity` of kelvins. This file has the
//! methods, and `ops` has the operators that connect the two types.

mod ops;

use core::borrow::Borrow;
use core::cmp::Ordering;

pub use ops::IsDifference;

use crate::dim::{K, Pow, Raised};
use crate::si::TemperatureDifference;
use crate::value::Number;
use crate::{Float, Quantity, UnitOf};

/// A temperature as a thermometer shows it, stored in kelvins.
///
/// Two temperatures can be subtracted, but not added. In a product with another quantity, a
/// temperature is measured from absolute zero. Parsing rejects a value below absolute zero, but
/// arithmetic does not check for one.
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
#[must_use]
#[repr(transparent)]
pub struct Temperature<T = f64> {
    kelvins: T,
}

impl<T: Number + Copy> Temperature<T> {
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

    /// The number on a temperature scale, or in a unit such as `mK`. A unit that has no zero point
    /// of its own is measured from absolute zero, and so is `Δ°C`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(32 degF).value_in(unit!("°C")), 0.0);
    /// ```
    #[inline]
    pub fn value_in(self, unit: impl UnitOf<K>) -> T {
        unit.erased().number(self.kelvins)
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

    /// The temperature limited to the range from `min` to `max`.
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
        self.above_absolute_zero()
            .clamp(min.above_absolute_zero(), max.above_absolute_zero())
            .into()
    }
}

impl<T: Float> Temperature<T> {
    /// 0 K.
    ///
    /// ```
    /// # use units::{Temperature, qty};
    /// assert_eq!(Temperature::ABSOLUTE_ZERO, qty!(-273.15 degC));
    /// ```
    pub const ABSOLUTE_ZERO: Self = Temperature::from_si(T::ZERO);

    /// The hottest finite point.
    ///
    /// ```
    /// assert!(units::Temperature::MAX > units::qty!(1e300 degC));
    /// ```
    pub const MAX: Self = Temperature::from_si(T::GREATEST);

    /// Above every finite point.
    ///
    /// ```
    /// assert!(!<units::Temperature>::INFINITY.is_finite());
    /// ```
    pub const INFINITY: Self = Temperature::from_si(T::ABOVE_ALL);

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
        let one = Quantity::<(), T>::from_si(T::narrow(1.0));
        Temperature::weighted_mean(points.into_iter().map(|point| (*point.borrow(), one)))
    }

    /// The weighted mean of some points. The weights can have any dimension, or be plain numbers.
    /// The result is `None` if the weights add up to zero, or if there are no points.
    ///
    /// ```
    /// # use units::{Temperature, qty};
    /// let mix = Temperature::weighted_mean([(qty!(60 degC), qty!(1 kg)), (qty!(10 degC), qty!(4 kg))]);
    /// assert_eq!(mix, Some(qty!(20 degC)));
    /// ```
    pub fn weighted_mean<D, W: Copy + Into<Quantity<D, T>>>(
        parts: impl IntoIterator<Item: Borrow<(Self, W)>>,
    ) -> Option<Self> {
        let (mut baseline, mut sum, mut total_weight) = (None::<f64>, 0.0, 0.0);
        for part in parts {
            let (point, weight) = *part.borrow();
            let (kelvins, weight) = (point.kelvins.widen(), weight.into().value.widen());
            if weight != 0.0 {
                // Summing the small differences from the first point keeps the digits that matter.
                // An infinite baseline would turn each difference into NaN or infinity.
                let first = if kelvins.is_finite() { kelvins } else { 0.0 };
                sum += (kelvins - *baseline.get_or_insert(first)) * weight;
                total_weight += weight;
            }
        }
        let mean = baseline? + sum / total_weight;
        (total_weight != 0.0).then(|| Temperature::from_si(T::narrow(mean)))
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

    /// The nearest point in any number type.
    ///
    /// ```
    /// assert_eq!(units::qty!(0 degC).cast::<f32>().si_value(), 273.15_f32);
    /// ```
    #[inline]
    pub fn cast<U: Number + Copy>(self) -> Temperature<U> {
        self.above_absolute_zero().cast::<U>().into()
    }
}

impl<T: Number + Copy> TemperatureDifference<T> {
    /// The point that lies this far above absolute zero. Kelvins that come out of a formula have
    /// the type of a difference, so call this before you show them in `°C`.
    ///
    /// ```
    /// # use units::{constants::GAS_CONSTANT, qty, unit};
    /// let gas = qty!(1 atm) * qty!(24.055 L) / (qty!(1 mol) * GAS_CONSTANT);
    /// assert_eq!(format!("{:.1}", gas.to_point().display_in(unit!("°C"))), "20.0 °C");
    /// ```
    #[inline]
    pub const fn to_point(self) -> Temperature<T> {
        Temperature::from_si(self.value)
    }
}

/// As [`to_point`](Quantity::to_point).
impl<T: Number + Copy> From<TemperatureDifference<T>> for Temperature<T> {
    #[inline]
    fn from(kelvins: TemperatureDifference<T>) -> Self {
        kelvins.to_point()
    }
}

/// Absolute zero.
impl<T: Number + Copy> Default for Temperature<T> {
    #[inline]
    fn default() -> Self {
        Temperature::from_si(T::zero())
    }
}
