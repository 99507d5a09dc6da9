//! A number and a symbol that stand apart: finding them in text, and making a quantity of them.

use alloc::format;
use alloc::string::ToString;

use units_grammar::{
    DecimalMark, Exact, Expected, Factor, Kind, Numeric, Options, Parsed, UnitDef, parse_unit,
};

use super::Parse;
use crate::formats::with_options;
use crate::{Error, ErrorKind, Formats, FormattedQuantity, ParseQuantity};

/// Splits the quantity off the start of a text, and returns it unconverted with the rest.
///
/// The symbol runs as far as it is a unit, with balanced parentheses, and never past the line. An
/// unknown one is returned as it is. Mixed units come as a count of the smallest.
///
/// # Errors
///
/// If the text starts with no number, or with a malformed one, a range or an uncertainty;
/// or if a parenthesis in the unit is never closed.
///
/// ```
/// let (found, rest) = units::scan("3.5_kg, dry")?;
/// assert_eq!((found.value(), found.symbol(), rest), (3.5, "kg", ", dry"));
/// # Ok::<(), units::Error>(())
/// ```
#[inline]
pub fn scan(text: &str) -> Result<(FormattedQuantity<'_>, &str), Error> {
    with_options(text, |options| scan_with(text, options))
}

#[inline]
fn scan_with<'a>(
    text: &'a str,
    options: &Options<'_>,
) -> Result<(FormattedQuantity<'a>, &'a str), Error> {
    let found = units_grammar::scan(text, options)?;
    Ok((FormattedQuantity::new(found.value, found.symbol), found.rest))
}

impl Formats {
    /// Splits the quantity off the start of a text.
    ///
    /// # Errors
    ///
    /// As for [`scan`](crate::scan).
    ///
    /// ```
    /// let formats = units::Formats::new().define("sea mile", "nmi")?;
    /// assert_eq!(formats.scan("2 sea mile away")?.1, " away");
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn scan<'a>(&self, text: &'a str) -> Result<(FormattedQuantity<'a>, &'a str), Error> {
        scan_with(text, &self.options(text))
    }

    /// The quantity for a number and a symbol.
    ///
    /// # Errors
    ///
    /// As for [`FormattedQuantity::convert`].
    ///
    /// ```
    /// # use units::{Formats, FormattedQuantity, qty, si::Length};
    /// let formats = Formats::new().define("nm", "nmi")?;
    /// assert_eq!(formats.convert::<Length>(&FormattedQuantity::new(1.0, "nm"))?, qty!(1852 m));
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn convert<Q: ParseQuantity>(&self, found: &FormattedQuantity<'_>) -> Result<Q, Error> {
        convert(found.exact().ok_or(found.value()), found.symbol(), &self.options(""))
    }
}

impl FormattedQuantity<'_> {
    /// The quantity, by the catalogue alone. [`Formats::convert`](crate::Formats::convert) uses a map.
    ///
    /// # Errors
    ///
    /// If the symbol is no unit of the target's dimension, or the value is out of range.
    ///
    /// ```
    /// # use units::{FormattedQuantity, qty, si::Length};
    /// assert_eq!(FormattedQuantity::new(1.1, "km").convert::<Length>()?, qty!(1100 m));
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn convert<Q: ParseQuantity>(&self) -> Result<Q, Error> {
        convert(self.exact().ok_or(self.value()), self.symbol(), &Options::new())
    }
}

/// The quantity for a number, which is exact or else a float that is not finite, and a symbol.
pub(crate) fn convert<Q: ParseQuantity>(
    number: Result<Exact, f64>,
    symbol: &str,
    options: &Options<'_>,
) -> Result<Q, Error> {
    if symbol.trim().is_empty() {
        // The language knows when a number can do without a unit.
        let text = match number {
            Ok(Exact { negative, coefficient: count, factor }) => {
                let Factor { numerator, denominator, twos, fives, pi, .. } = factor;
                let sign = if negative { "-" } else { "" };
                match factor.as_power_of_ten() {
                    Some(power) => format!("{sign}{count}e{power}"),
                    None => format!(
                        "{sign}({count}*{numerator}/{denominator}*2^{twos}*5^{fives}*pi^{pi})"
                    ),
                }
            }
            Err(float) => float.to_string(),
        };
        let read = Q::read(&text, &Options { bare_unit: options.bare_unit, ..Options::new() });
        return read.map_err(Error::without_text);
    }
    let is_level = Q::EXPECTED.kind.is_decibels();
    let is_decibels =
        symbol.trim_start().get(..2).is_some_and(|start| start.eq_ignore_ascii_case("db"));
    match unit_for::<Q>(symbol, options) {
        Ok(scale) if !is_level => quantity_in(number, scale),
        Err(error) if !is_level && !is_decibels => Err(error),
        // Decibels are no multiple of a unit, and are read only with their number.
        _ => {
            let number = number.map_or_else(|float| float, Exact::to_f64);
            let plain = Options {
                leading_number: None,
                decimal_mark: Some(DecimalMark::Point),
                ..*options
            };
            Q::read(&format!("{number:e} {symbol}"), &plain)
        }
    }
}

/// Reads the unit of a type of quantity.
pub(crate) fn unit_for<Q: ParseQuantity>(
    symbol: &str,
    options: &Options<'_>,
) -> Result<UnitDef, Error> {
    parse_unit(symbol, Q::EXPECTED, &Options { leading_number: None, ..*options })
}

/// What a number of a unit stands for, when it is read as an expected type.
#[inline(always)]
pub(crate) fn kind_for(expected: Expected, scale: UnitDef) -> Kind {
    match expected.dimension {
        None => scale.kind(),
        Some(_) if expected.is_point() => Kind::Point,
        Some(_) => Kind::Plain,
    }
}

/// The quantity for a number of a unit that has the target's dimension.
pub(crate) fn quantity_in<Q: ParseQuantity>(
    number: Result<Exact, f64>,
    scale: UnitDef,
) -> Result<Q, Error> {
    let kind = kind_for(Q::EXPECTED, scale);
    let si = number.map(|number| {
        if kind == Kind::Point { scale.to_si(number) } else { number.scaled(scale.factor) }
    });
    if kind == Kind::Point
        && si.map_or_else(|float| float < 0.0, |si| si.negative && si.coefficient > 0)
    {
        return Err(Error::below_absolute_zero());
    }
    let value = match si {
        Ok(si) => Q::Number::from_exact(si).ok_or_else(|| {
            Error::new(ErrorKind::Range, "the value is out of range")
                .advise("in SI units, its float cannot hold it")
        })?,
        Err(float) => {
            let read = units_grammar::parse(&float.to_string(), Expected::ANY, &Options::new());
            read.map_err(Error::without_text)?.value
        }
    };
    Q::from_parsed(Parsed { value, dimension: scale.dimension, kind })
}
