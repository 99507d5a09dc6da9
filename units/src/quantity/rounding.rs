//! Rounds a quantity or a temperature to a whole number of a unit.
//!
//! The value is stored in SI units, so the float for 3 ft is slightly more or less than three feet.
//! Rounding must ignore that error, or `floor_to` could turn 3 ft into 2 ft. The result is the same
//! float that the literal would give, so it compares equal to `qty!(3 ft)`.

use units_grammar::Exact;

use crate::dim::K;
use crate::unit::ErasedUnit;
use crate::value::{Functions, is_near};
use crate::{Float, Quantity, Temperature, UnitOf};

/// Rounds an SI value with `to_whole`, which is applied to the number of units.
///
/// The callers pass `Functions::floor` and so on, because `f64::floor` needs `std`.
fn rounded<T: Float>(si: T, unit: ErasedUnit<'_>, to_whole: fn(f64) -> f64) -> T {
    let number = unit.number(si.widen());
    if !number.is_finite() {
        return si;
    }
    let to_si = |number: f64| T::nearest(unit.scale.to_si(Exact::from_f64(number)));
    // Snap to a whole or a half number that is within rounding error. Halves matter for ties:
    // 0.15 m is half way between 1 dm and 2 dm.
    let snapped = Functions::round(2.0 * number) / 2.0;
    // On a temperature scale, the error is relative to the scale's zero if that is the larger.
    let magnitude = si.abs().max(T::nearest(unit.scale.origin.kelvins()));
    to_si(to_whole(if is_near(to_si(snapped), si, magnitude) { snapped } else { number }))
}

impl<D, T: Float> Quantity<D, T> {
    /// The nearest whole number of a unit; halves go away from zero.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 ft).round_to(unit!(ft)), qty!(3 ft));
    /// ```
    #[inline]
    pub fn round_to(self, unit: impl UnitOf<D>) -> Self {
        Quantity::from_si(rounded(self.value, unit.erased().for_differences(), Functions::round))
    }

    /// The whole number of a unit at or below this.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 ft).floor_to(unit!(ft)), qty!(2 ft));
    /// ```
    #[inline]
    pub fn floor_to(self, unit: impl UnitOf<D>) -> Self {
        Quantity::from_si(rounded(self.value, unit.erased().for_differences(), Functions::floor))
    }

    /// The whole number of a unit at or above this.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 ft).ceil_to(unit!(ft)), qty!(3 ft));
    /// ```
    #[inline]
    pub fn ceil_to(self, unit: impl UnitOf<D>) -> Self {
        Quantity::from_si(rounded(self.value, unit.erased().for_differences(), Functions::ceil))
    }

    /// The whole number of a unit toward zero.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 ft).trunc_to(unit!(ft)), qty!(2 ft));
    /// ```
    #[inline]
    pub fn trunc_to(self, unit: impl UnitOf<D>) -> Self {
        Quantity::from_si(rounded(self.value, unit.erased().for_differences(), Functions::trunc))
    }
}

impl<T: Float> Temperature<T> {
    /// The nearest whole number of degrees; halves go away from zero.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 degC).round_to(unit!(degC)), qty!(3 degC));
    /// ```
    #[inline]
    pub fn round_to(self, unit: impl UnitOf<K>) -> Self {
        Temperature::from_si(rounded(self.si_value(), unit.erased(), Functions::round))
    }

    /// The whole number of degrees at or below this.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 degC).floor_to(unit!(degC)), qty!(2 degC));
    /// ```
    #[inline]
    pub fn floor_to(self, unit: impl UnitOf<K>) -> Self {
        Temperature::from_si(rounded(self.si_value(), unit.erased(), Functions::floor))
    }

    /// The whole number of degrees at or above this.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 degC).ceil_to(unit!(degC)), qty!(3 degC));
    /// ```
    #[inline]
    pub fn ceil_to(self, unit: impl UnitOf<K>) -> Self {
        Temperature::from_si(rounded(self.si_value(), unit.erased(), Functions::ceil))
    }

    /// The whole number of degrees toward zero.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(2.7 degC).trunc_to(unit!(degC)), qty!(2 degC));
    /// ```
    #[inline]
    pub fn trunc_to(self, unit: impl UnitOf<K>) -> Self {
        Temperature::from_si(rounded(self.si_value(), unit.erased(), Functions::trunc))
    }
}
