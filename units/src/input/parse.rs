//! `parse`, and the types that it reads into.

use core::str::FromStr;

use units_grammar::{Numeric, Options, Parsed, Target};

use crate::dim::Dim;
use crate::formats::with_options;
use crate::{
    DynQuantity, DynUnit, Error, Float, Quantity, Scalar, Temperature, TemperatureScale, Unit,
};

/// Reads a quantity or a unit, by the installed [`Formats`](crate::Formats) if there is one.
///
/// # Errors
///
/// Text that is malformed, has the wrong dimension or could be read in two ways is refused, with
/// its [`ErrorKind`](crate::ErrorKind) and the place of the cause.
///
/// ```
/// use units::{ErrorKind, qty, si::{Length, Mass}};
///
/// assert_eq!(units::parse::<Length>("5 ft 3 in")?, qty!(63 in));
/// assert_eq!(units::parse::<Mass>("1,500 kg").unwrap_err().kind(), ErrorKind::Ambiguous);
/// # Ok::<(), units::Error>(())
/// ```
#[inline]
pub fn parse<Q: Parse>(text: &str) -> Result<Q, Error> {
    with_options(text, |options| Q::read(text, options))
}

/// What [`parse`] reads: every [`ParseQuantity`], and units.
///
/// ```
/// fn setting<Q: units::Parse>(line: &str) -> Option<Q> {
///     units::parse(line.split_once('=')?.1).ok()
/// }
///
/// assert_eq!(setting("depth = 2 m"), Some(units::qty!(2 m)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no quantity or unit that text can be read into"
)]
pub trait Parse: Sized {
    #[doc(hidden)]
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error>;
}

/// The quantities that text is read into: [`Quantity`], [`Temperature`], [`DynQuantity`] and
/// [`Scaled`](struct@crate::Scaled).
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
    type Number: Numeric;

    #[doc(hidden)]
    fn from_parsed(parsed: Parsed<Self::Number>) -> Result<Self, Error>;
}

#[diagnostic::do_not_recommend]
impl<Q: ParseQuantity> Parse for Q {
    #[inline]
    fn read(text: &str, options: &Options<'_>) -> Result<Q, Error> {
        units_grammar::parse_into(text, Q::TARGET, options, Q::from_parsed)
    }
}

impl<D: Dim, T: Scalar> ParseQuantity for Quantity<D, T> {
    const TARGET: Target = Target::Of(D::DIMENSION);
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

impl Parse for DynUnit {
    #[inline]
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        DynUnit::read(text, Target::Any, options)
    }
}

impl<D: Dim> Parse for Unit<D> {
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        Unit::try_from(&DynUnit::read(text, Target::Of(D::DIMENSION), options)?)
    }
}

impl Parse for TemperatureScale {
    #[inline]
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        TemperatureScale::try_from(&DynUnit::read(text, Target::Temperature, options)?)
    }
}

macro_rules! from_str {
    ($([$($generics:tt)*] $Type:ty;)*) => {$(
        impl<$($generics)*> FromStr for $Type {
            type Err = Error;

            #[inline]
            fn from_str(text: &str) -> Result<Self, Error> {
                parse(text)
            }
        }
    )*};
}

from_str! {
    [D: Dim, T: Scalar] Quantity<D, T>;
    [T: Float] Temperature<T>;
    [T: Scalar] DynQuantity<T>;
    [D: Dim] Unit<D>;
    [] TemperatureScale;
    [D: Dim, S: crate::Step, T: crate::Integer] crate::Scaled<D, S, T>;
}
