//! The number of a quantity in a unit, ready to be written.
//!
//! In SI units, the number is the float itself, and `core` prints it. In any other unit it is a
//! decimal that is chosen so that the text parses back to the same float. Dividing by the unit in
//! floats would not do: that rounds again, and `0.07 in` could print with stray digits.

use core::fmt::{self, Display, Formatter, LowerExp, UpperExp};

use units_grammar::{Decimal, Exact, Factor, Origin, UnitDef};

use super::decimal64::Decimal64;
use super::digits::write_u128;
use super::shortest::{Shortest, shortest};
use super::{DisplayFn, Notation, pad};
use crate::Float;
use crate::unit::ErasedUnit;

/// `{}` prints no exponent for a magnitude in this range, as a float's `Debug` does.
const POSITIONAL: core::ops::Range<f64> = 1e-4..1e16;

/// Writes a float. It is always inlined, so that a program links only the notations that it uses.
#[inline(always)]
fn write_number<T: Float>(value: T, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
    let (magnitude, low, high) =
        (value.abs(), T::narrow(POSITIONAL.start), T::narrow(POSITIONAL.end));
    match notation {
        // `Debug` prints the exponent here, and takes half as much flash as `LowerExp`.
        Notation::Auto if magnitude != T::ZERO && (magnitude < low || magnitude >= high) => {
            fmt::Debug::fmt(&value, f)
        }
        Notation::Auto => Display::fmt(&value, f),
        Notation::Lower => LowerExp::fmt(&value, f),
        Notation::Upper => UpperExp::fmt(&value, f),
    }
}

/// Writes a float and a suffix such as ` m/s`. This is all that `{}` of a quantity in SI units
/// needs, so it avoids the code for other units and styles.
#[inline(always)]
pub(crate) fn write_float<T: Float>(
    value: T,
    suffix: &str,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    // Pass on a function for just this notation. Passing the notation would link all three.
    let write: fn(T, &mut Formatter<'_>) -> fmt::Result = match notation {
        Notation::Auto => |value, f| write_number(value, Notation::Auto, f),
        Notation::Lower => |value, f| write_number(value, Notation::Lower, f),
        Notation::Upper => |value, f| write_number(value, Notation::Upper, f),
    };
    write_float_by(write, value, suffix, f)
}

/// Never inlined, so that one copy serves every dimension.
#[inline(never)]
fn write_float_by<T: Float>(
    write: fn(T, &mut Formatter<'_>) -> fmt::Result,
    value: T,
    suffix: &str,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    if f.width().is_none() {
        write(value, f)?;
        return f.write_str(suffix);
    }
    let body = DisplayFn(move |f: &mut Formatter<'_>| {
        write(value.abs(), f).and_then(|()| f.write_str(suffix))
    });
    pad(f, sign_of(value.widen(), f.sign_plus()), &body)
}

/// The components of a vector in brackets, each formatted as a float is, and a suffix.
#[cfg(any(feature = "nalgebra", feature = "glam"))]
pub(crate) fn write_components<T: Float>(
    components: &[T],
    suffix: &str,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    f.write_str("[")?;
    for (at, &component) in components.iter().enumerate() {
        f.write_str(if at == 0 { "" } else { ", " })?;
        write_number(component, Notation::Auto, f)?;
    }
    write!(f, "]{suffix}")
}

/// The sign to print. `plus` is the flag of `{:+}`.
#[inline]
pub(super) fn sign(is_negative: bool, plus: bool) -> &'static str {
    match (is_negative, plus) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    }
}

/// Like [`sign`], but NaN has none.
#[inline]
fn sign_of(value: f64, plus: bool) -> &'static str {
    if value.is_nan() { "" } else { sign(value.is_sign_negative(), plus) }
}

/// The real or the imaginary number of a quantity.
#[derive(Clone, Copy, Debug)]
pub(super) enum Numeral {
    F64(f64),
    F32(f32),
    /// A number of some unit, which may need more digits than a float prints.
    Decimal(Decimal),
}

impl Numeral {
    /// The shortest number of `unit` that parses back to the value `si`.
    #[inline]
    pub(super) fn round_trip(si: f64, is_f32: bool, unit: UnitDef) -> Numeral {
        let is_linear = !matches!(unit.origin, Origin::Above(_));
        if !si.is_finite() || (is_linear && unit.factor == Factor::ONE) {
            return if is_f32 { Numeral::F32(si as f32) } else { Numeral::F64(si) };
        }
        if let Some(Shortest { decimal, is_certain: true }) = shortest(si, is_f32, &unit) {
            return Numeral::Decimal(decimal.into());
        }
        // A unit such as `km` only moves the point in the float's shortest digits.
        if let Some(power) = unit.factor.as_power_of_ten().filter(|_| is_linear && si != 0.0) {
            let in_si = if is_f32 { Decimal::shortest(si as f32) } else { Decimal::shortest(si) };
            return Numeral::Decimal(Decimal { exponent: in_si.exponent - power, ..in_si });
        }
        // The exact search, which tries each candidate with the parser's arithmetic.
        let reads_back = |number: Decimal| match unit.to_si(number.into()) {
            // The parser rejects a temperature below absolute zero, even if it would round to zero.
            read if read.negative && si == 0.0 && !is_linear => false,
            read if is_f32 => read.to_f32() == si as f32,
            read => read.to_f64() == si,
        };
        let exact = Exact::from_f64(si);
        let number =
            if is_linear { exact.scaled(unit.factor.reciprocal()) } else { unit.number_for(exact) };
        Numeral::Decimal(Decimal::shortest_near(number, reads_back))
    }

    /// Like [`round_trip`](Self::round_trip), but it prefers a much shorter number from which `si`
    /// may have been converted at run time. See [`Decimal64::recover_input`].
    #[inline]
    pub(super) fn for_display(si: f64, is_f32: bool, unit: &ErasedUnit<'_>) -> Numeral {
        let exact = Numeral::round_trip(si, is_f32, unit.scale);
        let Numeral::Decimal(decimal) = exact else { return exact };
        let input = Decimal64::truncated(decimal).recover_input(si, is_f32, unit);
        input.map_or(exact, |input| Numeral::Decimal(input.into()))
    }

    /// The `f64` nearest to the digits that are printed. So the `f32` 0.1 gives 0.1, not
    /// 0.100000001.
    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        match self {
            Numeral::F64(value) => value,
            Numeral::F32(value) if value.is_finite() => {
                Exact::from(Decimal::shortest(value)).to_f64()
            }
            Numeral::F32(value) => value.into(),
            Numeral::Decimal(decimal) => Exact::from(decimal).to_f64(),
        }
    }

    /// The number with all its digits, unless it is not finite.
    #[inline]
    pub(super) fn exact(self) -> Option<Exact> {
        match self {
            Numeral::Decimal(decimal) => Some(decimal.into()),
            _ => Some(self.to_f64()).filter(|x| x.is_finite()).map(|x| Decimal::shortest(x).into()),
        }
    }

    #[inline]
    pub(super) fn sign(self, plus: bool) -> &'static str {
        match self {
            Numeral::F64(value) => sign_of(value, plus),
            Numeral::F32(value) => sign_of(value.into(), plus),
            Numeral::Decimal(decimal) => sign(decimal.negative, plus),
        }
    }

    /// Writes the number without its sign.
    #[inline]
    pub(super) fn write_magnitude(self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Numeral::F64(value) => write_number(value.abs(), notation, f),
            Numeral::F32(value) => write_number(value.abs(), notation, f),
            Numeral::Decimal(decimal) => {
                // With a precision, round as the nearest float does.
                let float = f.precision().map(|_| self.to_f64().abs());
                // A unit can be so large or small that no float holds the number. Then print all
                // digits.
                match float.filter(|float| float.is_normal() || decimal.digits == 0) {
                    Some(float) => write_number(float, notation, f),
                    None => write_u128(decimal.digits, decimal.exponent, notation, f),
                }
            }
        }
    }
}
