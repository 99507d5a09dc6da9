//! [`DynQuantity`]: a value with its dimension beside it, and its accessors and comparisons. Its
//! arithmetic and its conversions are in the files next to this one.

use core::cmp::Ordering;
use core::fmt::{self, Formatter};

use units_grammar::Kind;

use crate::symbol::si_symbol;
use crate::unit::ErasedUnit;
use crate::{AnyUnit, Dimension, Error, Float, Scalar};

/// A quantity whose dimension is checked at run time, stored in coherent SI units.
///
/// It remembers whether it is a temperature point or a difference of two. Plain kelvins serve as
/// either. Comparison looks at the value and the dimension only.
///
/// ```
/// use units::{DynQuantity, si::Length};
///
/// let speed: DynQuantity = units::parse("36 km/h")?;
/// let distance = speed * units::parse::<DynQuantity>("1 min")?;
/// assert_eq!(Length::try_from(distance)?, units::qty!(600 m));
/// assert!(distance.try_add(speed).is_err());
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct DynQuantity<T = f64> {
    pub(crate) value: T,
    pub(crate) dimension: Dimension,
    pub(crate) kind: Kind,
}

impl<T: Scalar> DynQuantity<T> {
    /// The quantity with this value in coherent SI units.
    ///
    /// ```
    /// # use units::{Base, Dimension, DynQuantity};
    /// assert_eq!(DynQuantity::from_si(2.0, Dimension::of(Base::Mass)).to_string(), "2 kg");
    /// ```
    #[inline]
    pub const fn from_si(value: T, dimension: Dimension) -> Self {
        DynQuantity { value, dimension, kind: Kind::Plain }
    }

    /// The value in coherent SI units.
    ///
    /// ```
    /// assert_eq!(units::parse::<units::DynQuantity>("2 km").unwrap().si_value(), 2000.0);
    /// ```
    #[inline]
    pub const fn si_value(self) -> T {
        self.value
    }

    /// The dimension.
    ///
    /// ```
    /// assert_eq!(units::parse::<units::DynQuantity>("2 kn").unwrap().dimension().to_string(), "m s^-1");
    /// ```
    #[inline]
    pub const fn dimension(&self) -> Dimension {
        self.dimension
    }

    /// Whether it is a point on a temperature scale.
    ///
    /// ```
    /// assert!(units::parse::<units::DynQuantity>("20 °C").unwrap().is_point());
    /// ```
    #[inline]
    pub const fn is_point(&self) -> bool {
        matches!(self.kind, Kind::Point)
    }

    /// The number of a unit in the quantity. On a temperature scale it is a point, unless the
    /// quantity is known to be a difference.
    ///
    /// # Errors
    ///
    /// `Mismatch` if the unit has another dimension, and for a point in a unit such as `Δ°C`.
    ///
    /// ```
    /// # use units::{DynQuantity, DynUnit};
    /// let unit: DynUnit = "km".parse()?;
    /// assert_eq!(units::parse::<DynQuantity>("1500 m")?.value_in(&unit)?, 1.5);
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn value_in(self, unit: impl AnyUnit) -> Result<T, Error> {
        Ok(self.checked_unit(unit.erased())?.number(self.value))
    }

    /// Checks that the quantity can be expressed in `unit`. For a temperature difference, it
    /// returns the unit without its zero.
    #[inline]
    pub(crate) fn checked_unit<'a>(&self, unit: ErasedUnit<'a>) -> Result<ErasedUnit<'a>, Error> {
        if unit.has_custom_bases {
            let error = Error::new(crate::ErrorKind::Mismatch, "the unit has a base of your own");
            return Err(error.advise("a dynamic quantity has none"));
        }
        unit.check(self.dimension, self.kind)?;
        Ok(if self.kind == Kind::Difference { unit.for_differences() } else { unit })
    }
}

impl<T: Float> DynQuantity<T> {
    /// The nearest quantity in `f32`.
    ///
    /// ```
    /// # use units::{DynQuantity, qty, si::Mass};
    /// let any: DynQuantity = units::parse("500 g")?;
    /// assert_eq!(Mass::try_from(any.to_f32())?, qty!(0.5f32 kg));
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn to_f32(self) -> DynQuantity<f32> {
        DynQuantity { value: self.value.widen() as f32, dimension: self.dimension, kind: self.kind }
    }

    /// The same quantity in `f64`.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert_eq!(DynQuantity::from(qty!(0.5f32 kg)).to_f64().si_value(), 0.5_f64);
    /// ```
    #[inline]
    pub fn to_f64(self) -> DynQuantity<f64> {
        DynQuantity { value: self.value.widen(), dimension: self.dimension, kind: self.kind }
    }
}

impl<T: Scalar> fmt::Debug for DynQuantity<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)?;
        f.write_str(si_symbol(self.dimension, " ", b'*').as_str())?;
        f.write_str(if self.is_point() { " (point)" } else { "" })
    }
}

impl<T: Scalar> PartialEq for DynQuantity<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.dimension == other.dimension && self.value == other.value
    }
}

/// Quantities of unlike dimensions have no order.
impl<T: Float> PartialOrd for DynQuantity<T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value).filter(|_| self.dimension == other.dimension)
    }
}
