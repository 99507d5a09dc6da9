//! [`TemperatureScale`], a unit with a zero point, such as `°C`. A number on such a scale is a
//! [`Temperature`], which is why the scale is not a `Unit<K>`: that would give a difference.

use core::fmt;
use core::ops::Mul;

use units_grammar::{Exact, Origin, UnitDef};

use super::{AnyUnit, ErasedUnit, Unit, UnitOf};
use crate::Temperature;
use crate::dim::K;
use crate::symbol::degree_symbol;
use crate::value::Number;

/// A temperature scale: a symbol, the size of a degree and a zero.
///
/// ```
/// use units::{TemperatureScale, qty, unit};
///
/// const REAUMUR: TemperatureScale = unit!("1.25 K").with_zero(qty!(0 degC)).named("°Ré");
/// assert_eq!(REAUMUR.format(qty!(100 degC)).to_string(), "80 °Ré");
/// assert_eq!(20.0 * unit!("°C"), qty!(20 degC));
/// ```
#[derive(Clone, Copy)]
pub struct TemperatureScale {
    pub(crate) degree: Unit<K>,
    /// The exact zero point, in kelvins.
    origin: Origin,
    /// The same zero point as a float, in degrees above absolute zero.
    pub(crate) zero: f64,
}

/// The constructor that `unit!` expands to.
#[doc(hidden)]
#[inline]
pub const fn new_scale(degree: Unit<K>, origin: Origin, zero: f64) -> TemperatureScale {
    TemperatureScale { degree, origin, zero }
}

impl Unit<K> {
    /// The temperature scale that has this unit as its degree, and its zero at the given point.
    ///
    /// # Panics
    ///
    /// If `zero` is below absolute zero, or not finite.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// let above_body = unit!("K").with_zero(qty!(37 degC)).named("fever");
    /// assert_eq!(qty!(39 degC).value_in(above_body), 2.0);
    /// ```
    #[inline]
    pub const fn with_zero(self, zero: Temperature) -> TemperatureScale {
        let kelvins = zero.si_value();
        assert!(kelvins >= 0.0 && kelvins.is_finite(), "a scale's zero lies at or above 0 K");
        let origin = match Exact::from_f64(kelvins).magnitude() {
            Some(kelvins) => Origin::Above(kelvins),
            None => Origin::AbsoluteZero,
        };
        let zero = self.size.reciprocal().times_f64(kelvins);
        // Drop the symbol: with `K` on it, a point on the new scale would read back as kelvins.
        TemperatureScale { degree: Unit { symbol: None, ..self }, origin, zero }
    }
}

impl TemperatureScale {
    /// The same scale with another symbol.
    ///
    /// ```
    /// assert_eq!(units::unit!("°C").named("Cel").symbol(), "Cel");
    /// ```
    #[inline]
    pub const fn named(self, symbol: &'static str) -> Self {
        TemperatureScale { degree: self.degree.named(symbol), ..self }
    }

    /// The symbol. After [`Unit::with_zero`] it is empty, and points are shown in kelvins, until
    /// the scale is [`named`](TemperatureScale::named).
    ///
    /// ```
    /// assert_eq!(units::unit!("°F").symbol(), "°F");
    /// ```
    #[inline]
    pub fn symbol(&self) -> &str {
        self.degree.symbol()
    }

    /// One degree, as a unit of differences: for `°C`, it is `Δ°C`.
    ///
    /// ```
    /// # use units::{qty, si::MINUTE, unit};
    /// assert_eq!(60.0 * (unit!("°C").degree() / MINUTE), qty!(1 K/s));
    /// ```
    #[inline]
    pub const fn degree(self) -> Unit<K> {
        let symbol = match &self.degree.symbol {
            Some(scale) => degree_symbol(scale.as_str(), self.degree.factor, self.origin),
            None => None,
        };
        Unit { symbol, ..self.degree }
    }

    /// The point at this number. `20.0 * scale` is the same, for `f64`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(unit!("°C").quantity(20.0), qty!(20 degC));
    /// ```
    #[inline]
    pub fn quantity<T: Number + Copy>(self, number: T) -> Temperature<T> {
        self.degree.quantity(number + T::of(self.zero)).into()
    }
}

impl AnyUnit for TemperatureScale {
    #[inline]
    fn erased(&self) -> ErasedUnit<'_> {
        let degree = self.degree.erased();
        ErasedUnit {
            scale: UnitDef { origin: self.origin, ..degree.scale },
            zero: self.zero,
            ..degree
        }
    }
}

#[diagnostic::do_not_recommend]
impl UnitOf<K> for TemperatureScale {}

impl Mul<TemperatureScale> for f64 {
    type Output = Temperature;

    #[inline]
    fn mul(self, scale: TemperatureScale) -> Temperature {
        scale.quantity(self)
    }
}

/// Scales are equal if their degrees and zeros are, whatever their symbols.
impl PartialEq for TemperatureScale {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.degree == other.degree
            && self.origin.kelvins().to_f64() == other.origin.kelvins().to_f64()
    }
}

impl fmt::Display for TemperatureScale {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

impl fmt::Debug for TemperatureScale {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} from {:?} K", self.degree, self.origin.kelvins().to_f64())
    }
}
