//! [`ParseQuantity`], by which each type says what text it expects, and builds itself from the
//! parser's result. `input` and `serde` call the parser between those two steps.

use alloc::format;

use units_grammar::{CustomBases, Exact, Expected, Numeric, Parsed};

use crate::dim::{Dim, custom_symbol};
use crate::scaled::to_integer;
use crate::{
    DynQuantity, Error, ErrorKind, Float, GaugePressure, Integer, Point, Quantity, Rounding,
    Scalar, Scaled, Step, Temperature,
};

/// The quantities that text is read into: [`Quantity`], [`Temperature`], [`DynQuantity`],
/// [`Scaled`](struct@crate::Scaled), [`Point`] and [`GaugePressure`].
///
/// ```
/// fn first<Q: units::ParseQuantity>(text: &str) -> Option<Q> {
///     units::scan(text).ok()?.0.convert().ok()
/// }
///
/// assert_eq!(first("2 m, roughly"), Some(units::qty!(2 m)));
/// ```
pub trait ParseQuantity: Sized {
    /// What a text has to be for this type.
    #[doc(hidden)]
    const EXPECTED: Expected;

    /// What the parser rounds the value to: a float, a pair of floats, or an exact number.
    #[doc(hidden)]
    type Number: Numeric;

    /// Builds the value. The parser has already checked it against `EXPECTED`.
    #[doc(hidden)]
    fn from_parsed(parsed: Parsed<Self::Number>) -> Result<Self, Error>;
}

const fn expected_of<D: Dim>() -> Expected {
    let custom: CustomBases = match (custom_symbol::<D>(), D::OWN_POWERS) {
        (Some(symbol), Some(powers)) => CustomBases::Of { symbol, powers },
        _ => CustomBases::None,
    };
    Expected { custom, ..Expected::of(D::SI) }
}

impl<D: Dim, T: Scalar> ParseQuantity for Quantity<D, T> {
    const EXPECTED: Expected = expected_of::<D>();
    type Number = T::Read;

    #[inline]
    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(Quantity::from_si(T::from_read(parsed.value)))
    }
}

impl<T: Float> ParseQuantity for Temperature<T> {
    const EXPECTED: Expected = Expected::TEMPERATURE;
    type Number = T::Read;

    #[inline]
    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(Temperature::from_si(T::from_read(parsed.value)))
    }
}

impl<T: Scalar> ParseQuantity for DynQuantity<T> {
    const EXPECTED: Expected = Expected::ANY;
    type Number = T::Read;

    #[inline]
    fn from_parsed(Parsed { value, dimension, kind }: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(DynQuantity { value: T::from_read(value), dimension, kind })
    }
}

impl<D: Dim, S: Step, T: Integer> ParseQuantity for Scaled<D, S, T> {
    const EXPECTED: Expected = expected_of::<D>();
    type Number = Exact;

    fn from_parsed(parsed: Parsed<Exact>) -> Result<Self, Error> {
        // Text is exact only to 64 bits of a factor, so no count of a longer scale is known to be whole.
        if S::FACTOR.rounded {
            let advice: &str =
                "without their factors 2 and 5, its numerator and denominator have to fit 64 bits";
            let error =
                Error::new(ErrorKind::Range, "the type's scale is too long to read text exactly");
            return (parsed.value.coefficient == 0)
                .then(|| Scaled::new(T::ZERO))
                .ok_or_else(|| error.advise(advice));
        }
        let number = parsed.value.scaled(S::FACTOR.reciprocal());
        to_integer(number, None).map(Scaled::new).ok_or_else(|| {
            let near = |rounding: Rounding| to_integer(number, Some(rounding)).map(Self::new);
            let (min, max) = (Self::MIN, Self::MAX);
            match near(Rounding::Down).zip(near(Rounding::Up)) {
                Some((below, above)) => Error::new(ErrorKind::Range, "the value is no whole count")
                    .advise(format!("it lies between {below:?} and {above:?}")),
                None => Error::new(ErrorKind::Range, "the value is out of range")
                    .advise(format!("the count goes from {min:?} to {max:?}")),
            }
        })
    }
}

impl<Q: super::Offset, Origin> ParseQuantity for Point<Q, Origin> {
    const EXPECTED: Expected = Q::EXPECTED;
    type Number = Q::Number;

    #[inline]
    fn from_parsed(parsed: Parsed<Q::Number>) -> Result<Self, Error> {
        Q::from_parsed(parsed).map(Point::after_origin)
    }
}

impl<T: Float> ParseQuantity for GaugePressure<T> {
    const EXPECTED: Expected = Expected::GAUGE_PRESSURE;
    type Number = T::Read;

    #[inline]
    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(GaugePressure::from_si(T::from_read(parsed.value)))
    }
}
