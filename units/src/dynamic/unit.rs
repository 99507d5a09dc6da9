//! [`DynUnit`]: a unit that was parsed or computed at run time, and its conversions to and from the
//! static units. It holds its factor both exactly, for printing, and as floats, for converting
//! numbers.

use alloc::boxed::Box;
use core::fmt;

use units_grammar::{Exact, Expected, Kind, Options, Origin, UnitDef, parse_unit};

use crate::dim::{Dim, K};
use crate::symbol::{Buffer, Symbol, degree_symbol};
use crate::unit::{ErasedUnit, Size};
use crate::{AnyUnit, Dimension, DynQuantity, Error, TemperatureScale, Unit};

/// A unit whose dimension is known only at run time. Parse it once, and apply it to many numbers.
///
/// ```
/// use units::{DynUnit, qty, si::Velocity};
///
/// let column: DynUnit = "km/h".parse()?;
/// assert_eq!(Velocity::try_from(column.quantity(90.0))?, qty!(25 m/s));
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone)]
pub struct DynUnit {
    pub(crate) unit_def: UnitDef,
    /// The nearest float to the factor. Numbers of this unit are always multiplied by it, because
    /// dividing a whole column would be slower.
    pub(super) multiplier: f64,
    /// The factor as a static unit holds it, for converting from SI units.
    size: Size,
    /// How many of its degrees a temperature scale's zero lies above absolute zero.
    zero: f64,
    /// It is `None` if the unit comes from a static product whose symbol was too long to store.
    symbol: Option<Box<str>>,
}

impl DynUnit {
    #[inline]
    pub(crate) fn new(unit_def: UnitDef, symbol: Option<&str>) -> DynUnit {
        let zero = unit_def.zero_in_steps();
        let (multiplier, size) = (Exact::from(unit_def.factor).to_f64(), Size::of(unit_def.factor));
        DynUnit { unit_def, multiplier, size, zero, symbol: symbol.map(Box::from) }
    }

    /// Parses a unit, whose symbol is then the text.
    #[inline]
    pub(crate) fn read(
        text: &str,
        expected: Expected,
        options: &Options<'_>,
    ) -> Result<DynUnit, Error> {
        let unit_def = parse_unit(text, expected, &Options { leading_number: None, ..*options })?;
        Ok(DynUnit::new(unit_def, Some(text.trim_matches(units_grammar::is_blank))))
    }

    /// The same unit with another symbol.
    ///
    /// ```
    /// assert_eq!("220 yd".parse::<units::DynUnit>().unwrap().named("fur").symbol(), "fur");
    /// ```
    #[inline]
    pub fn named(self, symbol: &str) -> DynUnit {
        DynUnit { symbol: Some(symbol.into()), ..self }
    }

    /// The symbol: the text that the unit was read from, unless it has been named since.
    ///
    /// ```
    /// assert_eq!(" km/h ".parse::<units::DynUnit>().unwrap().symbol(), "km/h");
    /// ```
    #[inline]
    pub fn symbol(&self) -> &str {
        self.symbol.as_deref().unwrap_or("")
    }

    /// The dimension.
    ///
    /// ```
    /// assert_eq!("mph".parse::<units::DynUnit>().unwrap().dimension().to_string(), "m s^-1");
    /// ```
    #[inline]
    pub fn dimension(&self) -> Dimension {
        self.unit_def.dimension
    }

    /// This many of the unit; on a temperature scale, a point.
    ///
    /// ```
    /// assert_eq!("°C".parse::<units::DynUnit>().unwrap().quantity(20.0).si_value(), 293.15);
    /// ```
    #[inline]
    pub fn quantity(&self, number: f64) -> DynQuantity {
        let kind = self.unit_def.kind();
        let steps = if kind == Kind::Point { number + self.zero } else { number };
        DynQuantity { value: steps * self.multiplier, dimension: self.unit_def.dimension, kind }
    }

    /// Turns numbers of this unit into coherent SI values, in place.
    ///
    /// ```
    /// let mut column = [36.0, 72.0];
    /// "km/h".parse::<units::DynUnit>().unwrap().to_si_in_place(&mut column);
    /// assert_eq!(column, [10.0, 20.0]);
    /// ```
    #[inline]
    pub fn to_si_in_place(&self, numbers: &mut [f64]) {
        let (zero, multiplier) = (self.zero, self.multiplier);
        match zero == 0.0 {
            true => numbers.iter_mut().for_each(|number| *number *= multiplier),
            false => numbers.iter_mut().for_each(|number| *number = (*number + zero) * multiplier),
        }
    }

    /// The number of this unit in a static or a dynamic quantity.
    ///
    /// # Errors
    ///
    /// `Mismatch` if the quantity has another dimension.
    ///
    /// ```
    /// assert_eq!("cm".parse::<units::DynUnit>()?.value_of(units::qty!(2 m))?, 200.0);
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn value_of<T: crate::Scalar>(&self, quantity: impl super::IntoDyn<T>) -> Result<T, Error> {
        quantity.into().value_in(self)
    }

    /// The static unit of the same size, if it has the dimension `D`. It has no zero, and it has no
    /// symbol if that is too long for a `Unit` to store.
    fn to_static<D: Dim>(&self) -> Result<Unit<D>, Error> {
        Expected::of(D::DIMENSION).check(self.dimension(), Kind::Plain)?;
        let mut buffer = Buffer::EMPTY;
        let copied = self.symbol.as_ref().and_then(|symbol| buffer.push(symbol.as_bytes()));
        Ok(Unit::new(self.unit_def.factor, copied.map(|()| Symbol::Inline(buffer))))
    }
}

impl AnyUnit for DynUnit {
    #[inline]
    fn erased(&self) -> ErasedUnit<'_> {
        let DynUnit { unit_def: scale, size, zero, .. } = *self;
        ErasedUnit { scale, has_custom_bases: false, size, zero, symbol: self.symbol.as_deref() }
    }
}

impl<D: Dim> From<Unit<D>> for DynUnit {
    fn from(unit: Unit<D>) -> DynUnit {
        let ErasedUnit { scale, symbol, .. } = unit.erased();
        // `D::DIMENSION` makes a unit with custom bases a compile error here.
        DynUnit::new(UnitDef { dimension: D::DIMENSION, ..scale }, symbol)
    }
}

impl From<TemperatureScale> for DynUnit {
    #[inline]
    fn from(scale: TemperatureScale) -> DynUnit {
        DynUnit::new(scale.erased().scale, scale.erased().symbol)
    }
}

/// `Mismatch` for another dimension. A temperature scale gives its degree.
impl<D: Dim> TryFrom<&DynUnit> for Unit<D> {
    type Error = Error;

    fn try_from(unit: &DynUnit) -> Result<Self, Error> {
        let linear = unit.to_static()?;
        let Some(symbol) = unit.symbol.as_deref().filter(|_| unit.unit_def.has_points()) else {
            return Ok(linear);
        };
        let UnitDef { factor, origin, .. } = unit.unit_def;
        Ok(Unit::new(factor, degree_symbol(symbol, factor, origin)))
    }
}

/// `Mismatch` for another dimension. A unit such as `mK` counts from absolute zero.
impl TryFrom<&DynUnit> for TemperatureScale {
    type Error = Error;

    #[inline]
    fn try_from(unit: &DynUnit) -> Result<Self, Error> {
        Expected::TEMPERATURE.check(unit.dimension(), unit.unit_def.kind())?;
        let origin =
            if unit.unit_def.has_points() { unit.unit_def.origin } else { Origin::AbsoluteZero };
        Ok(crate::unit::new_scale(unit.to_static::<K>()?, origin, unit.zero))
    }
}

/// Units are equal if their sizes, dimensions and zeros are, whatever their symbols.
impl PartialEq for DynUnit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let key = |unit: &DynUnit| (unit.unit_def.factor.reduced(), unit.dimension(), unit.zero);
        key(self) == key(other)
    }
}

impl fmt::Display for DynUnit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

impl fmt::Debug for DynUnit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} = {:?}", DynQuantity::from_si(self.multiplier, self.dimension()))
    }
}
