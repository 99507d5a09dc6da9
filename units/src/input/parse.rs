//! `parse`, the trait [`Parse`] of the types that it reads into, and `FromStr` for those types.
//! Lists, intervals and tolerances implement the trait in `list` and `spread`.

use units_grammar::{Expected, Options};

use crate::dim::Dim;
use crate::formats::with_options;
use crate::repr::each_quantity;
use crate::{
    Dimension, DynQuantity, DynUnit, Error, Formats, ParseQuantity, Scalar, TemperatureScale, Unit,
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

impl Formats {
    /// Reads a quantity or a unit.
    ///
    /// # Errors
    ///
    /// As for [`parse`](crate::parse).
    ///
    /// ```
    /// # use units::{Formats, qty, si::Length};
    /// assert_eq!(Formats::new().parse::<Length>("2 km")?, qty!(2 km));
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn parse<Q: Parse>(&self, text: &str) -> Result<Q, Error> {
        Q::read(text, &self.options(text))
    }
}

impl<T: Scalar> DynQuantity<T> {
    /// Reads a quantity whose dimension is known at run time, as [`parse`](crate::parse) reads a
    /// quantity whose dimension is in its type. Kelvins may be a point or a difference.
    ///
    /// # Errors
    ///
    /// If the text is not a quantity of that dimension.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// let force = DynQuantity::parse_for("10 lb", qty!(1 N).dimension())?;
    /// assert_eq!(force, qty!(10 lbf).into());
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn parse_for(text: &str, dimension: Dimension) -> Result<Self, Error> {
        let read = |expected: Expected| {
            with_options(text, |options| {
                units_grammar::parse_into(text, &expected, options, Self::from_parsed)
            })
        };
        if Some(dimension) != Expected::TEMPERATURE.dimension {
            return read(Expected::of(dimension));
        }
        // A text in kelvins keeps its own kind if it can. `20 C` needs a temperature to be expected.
        let any = read(Expected::ANY).ok().filter(|any| any.dimension == dimension);
        any.map_or_else(|| read(Expected::TEMPERATURE), Ok)
    }

    /// The numerical value in a unit that is given as text. If a symbol has several meanings, the
    /// quantity's dimension chooses among them.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of this dimension.
    ///
    /// ```
    /// assert_eq!(units::parse::<units::DynQuantity>("1852 m/h")?.convert_to("kt")?, 1.0);
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn convert_to(self, unit: &str) -> Result<T, Error> {
        self.value_in(DynUnit::parse_for(unit, self.dimension)?)
    }
}

impl DynUnit {
    /// Reads a unit of a known dimension, which chooses among the meanings of a symbol such as `lb`.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of that dimension.
    ///
    /// ```
    /// # use units::{DynUnit, qty, unit};
    /// let force = DynUnit::parse_for("lb", qty!(1 N).dimension())?;
    /// assert_eq!(force, DynUnit::from(unit!("lbf")));
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn parse_for(text: &str, dimension: Dimension) -> Result<DynUnit, Error> {
        with_options("", |options| DynUnit::read(text, Expected::of(dimension), options))
    }
}

/// What [`parse`] reads: every [`ParseQuantity`]; a `Vec`, an array or a vector of them, from a list
/// with one unit; and units.
///
/// ```
/// fn setting<Q: units::Parse>(line: &str) -> Option<Q> {
///     units::parse(line.split_once('=')?.1).ok()
/// }
///
/// assert_eq!(setting("depth = 2 m"), Some(units::qty!(2 m)));
/// assert_eq!(setting("steps = [1, 2.5] mm"), Some([units::qty!(1 mm), units::qty!(2.5 mm)]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no quantity or unit that text can be read into"
)]
pub trait Parse: Sized {
    #[doc(hidden)]
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error>;
}

#[diagnostic::do_not_recommend]
impl<Q: ParseQuantity> Parse for Q {
    #[inline]
    fn read(text: &str, options: &Options<'_>) -> Result<Q, Error> {
        // As a reference to a constant, the expected type is never copied to the stack.
        units_grammar::parse_into(text, const { &Q::EXPECTED }, options, Q::from_parsed)
    }
}

impl Parse for DynUnit {
    #[inline]
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        DynUnit::read(text, Expected::ANY, options)
    }
}

impl<D: Dim> Parse for Unit<D> {
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        Unit::try_from(&DynUnit::read(text, Expected::of(D::DIMENSION), options)?)
    }
}

impl Parse for TemperatureScale {
    #[inline]
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        TemperatureScale::try_from(&DynUnit::read(text, Expected::TEMPERATURE, options)?)
    }
}

/// Implements `FromStr` by way of [`parse()`].
macro_rules! from_str {
    ([$($generics:tt)*] $Type:ty $(where $($bounds:tt)*)?) => {
        impl<$($generics)*> core::str::FromStr for $Type $(where $($bounds)*)? {
            type Err = $crate::Error;

            #[inline]
            fn from_str(text: &str) -> Result<Self, $crate::Error> {
                $crate::parse(text)
            }
        }
    };
}

pub(crate) use from_str;

each_quantity!(from_str);
from_str!([D: Dim] Unit<D>);
from_str!([] TemperatureScale);
from_str!([] DynUnit);
