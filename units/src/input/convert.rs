//! Makes a quantity of a number and a unit that are given separately.
//!
//! They come from `scan`, from a stored form such as `{ value = 2, unit = "km" }`, or from a table's
//! cell and header. The number is a `Result<Exact, f64>`, whose `Err` holds an infinity or NaN.

use alloc::format;
use alloc::string::{String, ToString};

use units_grammar::{
    DecimalMark, Exact, Expected, Factor, Kind, Numeric, Options, Parsed, UnitDef, parse_unit,
};

use super::Parse;
use crate::{Error, ErrorKind, Formats, FormattedQuantity, ParseQuantity};

impl Formats {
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
    /// The quantity, with the symbol's meaning in the catalogue. To use symbols of your own, call
    /// [`Formats::convert`](crate::Formats::convert).
    ///
    /// # Errors
    ///
    /// If the symbol is not a unit of the dimension of `Q`, or the value is out of range.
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

/// The quantity for a number and the text of its unit, which may be empty.
pub(crate) fn convert<Q: ParseQuantity>(
    number: Result<Exact, f64>,
    symbol: &str,
    options: &Options<'_>,
) -> Result<Q, Error> {
    if symbol.trim().is_empty() {
        // The parser knows when a number can do without a unit, so hand it the number as text.
        let text: String = number.map_or_else(|float| float.to_string(), exact_text);
        let read = Q::read(&text, &Options { bare_unit: options.bare_unit, ..Options::new() });
        return read.map_err(Error::without_text);
    }
    let expects_decibels: bool = Q::EXPECTED.kind.is_decibels();
    let is_in_decibels: bool =
        symbol.trim_start().get(..2).is_some_and(|start| start.eq_ignore_ascii_case("db"));
    match unit_for::<Q>(symbol, options) {
        Ok(unit) if !expects_decibels => quantity_in(number, unit),
        Err(error) if !expects_decibels && !is_in_decibels => Err(error),
        // Decibels are not a multiple of a unit, so they are read only together with their number.
        _ => {
            let number: f64 = number.map_or_else(|float| float, Exact::to_f64);
            let decimal_mark = Some(DecimalMark::Point);
            let options = Options { leading_number: None, decimal_mark, ..*options };
            Q::read(&format!("{number:e} {symbol}"), &options)
        }
    }
}

/// A text that the parser reads as exactly this number.
#[inline]
fn exact_text(Exact { negative, coefficient, factor }: Exact) -> String {
    let Factor { numerator, denominator, twos, fives, pi, .. } = factor;
    let sign: &str = if negative { "-" } else { "" };
    match factor.as_power_of_ten() {
        Some(power) => format!("{sign}{coefficient}e{power}"),
        None => {
            format!("{sign}({coefficient}*{numerator}/{denominator}*2^{twos}*5^{fives}*pi^{pi})")
        }
    }
}

/// Reads a unit for the type `Q`, whose dimension decides a symbol with several meanings.
pub(crate) fn unit_for<Q: ParseQuantity>(
    symbol: &str,
    options: &Options<'_>,
) -> Result<UnitDef, Error> {
    parse_unit(symbol, Q::EXPECTED, &Options { leading_number: None, ..*options })
}

/// Whether a number in `unit` is a point, a difference or neither. The expected type decides that,
/// unless it takes any dimension.
#[inline(always)]
pub(crate) fn kind_for(expected: Expected, unit: UnitDef) -> Kind {
    match expected.dimension {
        None => unit.kind(),
        Some(_) if expected.is_point() => Kind::Point,
        Some(_) => Kind::Plain,
    }
}

/// The quantity for a number in `unit`. The caller has checked that the unit's dimension fits `Q`.
pub(crate) fn quantity_in<Q: ParseQuantity>(
    number: Result<Exact, f64>,
    unit: UnitDef,
) -> Result<Q, Error> {
    let kind = kind_for(Q::EXPECTED, unit);
    let si = number.map(|number| {
        if kind == Kind::Point { unit.to_si(number) } else { number.scaled(unit.factor) }
    });
    let is_negative = si.map_or_else(|float| float < 0.0, |si| si.negative && si.coefficient > 0);
    if kind == Kind::Point && is_negative {
        return Err(Error::below_absolute_zero());
    }
    let value = match si {
        Ok(si) => Q::Number::from_exact(si).ok_or_else(|| {
            Error::new(ErrorKind::Range, "the value is out of range")
                .advise("in SI units, its float cannot hold it")
        })?,
        // Only the parser can put an infinity or NaN into every number type, or say why not.
        Err(float) => {
            let read = units_grammar::parse(&float.to_string(), Expected::ANY, &Options::new());
            read.map_err(Error::without_text)?.value
        }
    };
    Q::from_parsed(Parsed { value, dimension: unit.dimension, kind })
}
