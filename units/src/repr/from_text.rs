//! From what the grammar read to each type.

use alloc::format;

use units_grammar::{Aim, Decibels, Exact, Numeric, Options, Parsed, Target};

use crate::dim::Dim;
use crate::kind::Kind;
use crate::scaled::count_of;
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
    #[doc(hidden)]
    const TARGET: Target;

    #[doc(hidden)]
    const AIM: Option<Aim<'static>> = None;

    #[doc(hidden)]
    const KEEPS_DECIBELS: bool = matches!(Self::AIM, Some(Aim { decibels: Decibels::Kept, .. }));

    #[doc(hidden)]
    type Number: Numeric;

    #[doc(hidden)]
    fn from_parsed(parsed: Parsed<Self::Number>) -> Result<Self, Error>;
}

const fn aim_of<D: Dim>() -> Option<Aim<'static>> {
    match Kind::of::<D>() {
        Kind::Own(symbol) => Some(Aim { powers: D::OWN_POWERS, symbol, ..Aim::NONE }),
        _ => None,
    }
}

/// Calls `read` with the options for a type.
#[inline(always)]
pub(crate) fn aimed<Q: ParseQuantity, R>(
    options: &Options<'_>,
    read: impl FnOnce(&Options<'_>) -> R,
) -> R {
    match const { &Q::AIM } {
        // The entries of a list have their slots already.
        Some(aim) => {
            let Aim { slots, table, .. } = options.aim.unwrap_or(Aim::NONE);
            read(&Options { aim: Some(Aim { slots, table, ..*aim }), ..*options })
        }
        None => read(options),
    }
}

impl<D: Dim, T: Scalar> ParseQuantity for Quantity<D, T> {
    const TARGET: Target = Target::Of(D::SI);
    const AIM: Option<Aim<'static>> = aim_of::<D>();
    type Number = T::Read;

    #[inline]
    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(Quantity::from_si(T::from_read(parsed.value)))
    }
}

impl<T: Float> ParseQuantity for Temperature<T> {
    const TARGET: Target = Target::Temperature;
    type Number = T::Read;

    #[inline]
    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(Temperature::from_si(T::from_read(parsed.value)))
    }
}

impl<T: Scalar> ParseQuantity for DynQuantity<T> {
    const TARGET: Target = Target::Any;
    type Number = T::Read;

    #[inline]
    fn from_parsed(Parsed { value, dimension, role }: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(DynQuantity { value: T::from_read(value), dimension, role })
    }
}

impl<D: Dim, S: Step, T: Integer> ParseQuantity for Scaled<D, S, T> {
    const TARGET: Target = Target::Of(D::SI);
    const AIM: Option<Aim<'static>> = aim_of::<D>();
    type Number = Exact;

    fn from_parsed(parsed: Parsed<Exact>) -> Result<Self, Error> {
        const {
            let limit = "text is exact only to 64 bits of a scale's numerator and denominator, \
                apart from their factors 2 and 5";
            assert!(!S::FACTOR.rounded, "{}", limit);
        }
        let number = parsed.value.scaled(S::FACTOR.reciprocal());
        count_of(number, None).map(Scaled::new).ok_or_else(|| {
            let near = |rounding: Rounding| count_of(number, Some(rounding)).map(Self::new);
            match near(Rounding::Down).zip(near(Rounding::Up)) {
                Some((below, above)) => Error::new(ErrorKind::Range, "the value is no whole count")
                    .advise(format!("it lies between {below:?} and {above:?}")),
                None => Error::new(ErrorKind::Range, "the value is out of range").advise(format!(
                    "the count goes from {:?} to {:?}",
                    Self::MIN,
                    Self::MAX
                )),
            }
        })
    }
}

impl<Q: super::Offset, Origin> ParseQuantity for Point<Q, Origin> {
    const TARGET: Target = Q::TARGET;
    const AIM: Option<Aim<'static>> = Q::AIM;
    type Number = Q::Number;

    #[inline]
    fn from_parsed(parsed: Parsed<Q::Number>) -> Result<Self, Error> {
        Q::from_parsed(parsed).map(Point::after_origin)
    }
}

impl<T: Float> ParseQuantity for GaugePressure<T> {
    const TARGET: Target = crate::si::Pressure::<T>::TARGET;
    const AIM: Option<Aim<'static>> = Some(Aim::GAUGE);
    type Number = T::Read;

    #[inline]
    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        Ok(GaugePressure::from_si(T::from_read(parsed.value)))
    }
}
