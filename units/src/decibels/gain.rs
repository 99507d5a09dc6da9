//! [`Gain`], a ratio in decibels, and its conversions to and from ratios of power and of amplitude.

use units_grammar::catalogue::Reference;

use crate::Float;

/// A gain or a loss in decibels. Gains add, and scale by a number.
///
/// It is not a [`Ratio`](crate::si::Ratio), because it stands for two: 6 dB is twice the amplitude
/// and four times the power.
///
/// ```
/// use units::{Gain, qty};
///
/// let chain: Gain = qty!(26 dB) - 2.0 * qty!(3 dB);
/// assert_eq!((chain.power_ratio(), chain.amplitude_ratio()), (100.0, 10.0));
/// assert_eq!(chain.to_string(), "20 dB");
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[must_use]
#[repr(transparent)]
pub struct Gain<T = f64> {
    pub(crate) decibels: T,
}

/// The decibels of `linear` relative to `reference`. Each float type has its own function, which
/// allows for that type's rounding, so that decibels survive a round trip through the linear value.
#[inline]
pub(super) fn decibels<T: Float>(reference: &Reference, linear: T) -> T {
    T::of(match T::IS_F32 {
        true => reference.decibels_f32(linear.widen() as f32).into(),
        false => reference.decibels(linear.widen()),
    })
}

impl<T: Float> Gain<T> {
    /// This many decibels. `qty!({ x } dB)` is the same.
    ///
    /// ```
    /// assert_eq!(units::Gain::from_decibels(3.0), units::qty!(3 dB));
    /// ```
    #[inline]
    pub const fn from_decibels(decibels: T) -> Self {
        Gain { decibels }
    }

    /// The gain of a ratio of powers: -∞ dB for zero, and NaN for a negative one.
    ///
    /// ```
    /// assert_eq!(units::Gain::from_power_ratio(100.0), units::qty!(20 dB));
    /// ```
    #[inline]
    pub fn from_power_ratio(ratio: T) -> Self {
        Gain::from_decibels(decibels(&Reference::POWER, ratio))
    }

    /// The gain of a ratio of amplitudes, such as voltages: -∞ dB for zero, and NaN for a negative
    /// one.
    ///
    /// ```
    /// assert_eq!(units::Gain::from_amplitude_ratio(100.0), units::qty!(40 dB));
    /// ```
    #[inline]
    pub fn from_amplitude_ratio(ratio: T) -> Self {
        Gain::from_decibels(decibels(&Reference::AMPLITUDE, ratio))
    }

    /// The number of decibels.
    ///
    /// ```
    /// assert_eq!(units::qty!(-3 dB).decibels(), -3.0);
    /// ```
    #[inline]
    pub const fn decibels(self) -> T {
        self.decibels
    }

    /// The factor by which this gain multiplies a power.
    ///
    /// ```
    /// assert_eq!(units::qty!(-20 dB).power_ratio(), 0.01);
    /// ```
    #[inline]
    pub fn power_ratio(self) -> T {
        T::of(Reference::POWER.linear(self.decibels.widen()))
    }

    /// The factor by which this gain multiplies an amplitude.
    ///
    /// ```
    /// assert_eq!(units::qty!(-20 dB).amplitude_ratio(), 0.1);
    /// ```
    #[inline]
    pub fn amplitude_ratio(self) -> T {
        T::of(Reference::AMPLITUDE.linear(self.decibels.widen()))
    }
}
