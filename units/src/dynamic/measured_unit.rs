//! Makes a unit from a quantity that is known only at run time, such as the size of a pixel after a
//! calibration.

use alloc::format;

use units_grammar::{Expected, Options};

use crate::dim::Dim;
use crate::{DynQuantity, DynUnit, Error, ErrorKind, Float, Quantity, Unit};

/// The unit of this size, as a calibration gives it. Its symbol is the size in SI units.
///
/// # Errors
///
/// `Range` unless the size is positive and finite; `Mismatch` for a temperature point.
///
/// ```
/// use units::{DynQuantity, DynUnit, qty};
///
/// let step = DynUnit::try_from(units::parse::<DynQuantity>("2.5 mm")?)?;
/// assert_eq!(step.value_of(qty!(1 m))?, 400.0);
/// # Ok::<(), units::Error>(())
/// ```
impl<T: Float> TryFrom<DynQuantity<T>> for DynUnit {
    type Error = Error;

    fn try_from(size: DynQuantity<T>) -> Result<DynUnit, Error> {
        Expected::of(size.dimension).check(size.dimension, size.kind)?;
        let fault = match size.value {
            value if !value.is_finite() => "not finite",
            value if value == T::ZERO => "zero",
            value if value < T::ZERO => "negative",
            // Go through text, so that the factor is exactly the decimal in the symbol. Then a unit
            // that is stored by its symbol reads back equal.
            _ => return DynUnit::read(&format!("{size:?}"), Expected::ANY, &Options::new()),
        };
        let error = Error::new(ErrorKind::Range, format!("the size of the unit is {fault}"));
        Err(error.about(&format!("{size:?}")).advise("it has to be positive and finite"))
    }
}

/// The unit of this size, as a calibration gives it. Its symbol is the size in SI units.
///
/// # Errors
///
/// `Range` unless the size is positive and finite.
///
/// ```
/// use units::{Unit, qty};
///
/// let pixel = Unit::try_from(qty!(100 mm) / 400.0)?.named("px");
/// assert_eq!(qty!(3 mm).display_in(pixel).to_string(), "12 px");
/// assert!(Unit::try_from(qty!(0 m)).is_err());
/// # Ok::<(), units::Error>(())
/// ```
impl<D: Dim, T: Float> TryFrom<Quantity<D, T>> for Unit<D> {
    type Error = Error;

    fn try_from(size: Quantity<D, T>) -> Result<Self, Error> {
        Unit::try_from(&DynUnit::try_from(DynQuantity::from(size))?)
    }
}
