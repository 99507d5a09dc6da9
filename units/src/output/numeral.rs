//! The number of a quantity as text.

use core::fmt::{self, Display, Formatter, LowerExp, UpperExp};

use units_grammar::{Decimal, Exact, Factor, Origin, UnitDef};

use super::digits::write_long;
use super::pad;
use super::short::Short;
use crate::Float;
use crate::unit::Measure;

/// Which of `{}`, `{:e}` and `{:E}` was asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Auto,
    Lower,
    Upper,
}

/// With no precision, sizes outside this range have an exponent, as in a float's `Debug`.
const POSITIONAL: core::ops::Range<f64> = 1e-4..1e16;

/// Always inlined, so that a program links only the notations that it asks for.
#[inline(always)]
fn write_number<T: Float>(value: T, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
    let (size, low, high) = (value.abs(), T::narrow(POSITIONAL.start), T::narrow(POSITIONAL.end));
    match notation {
        // `Debug` has the exponent, and takes half the code of `LowerExp`.
        Notation::Auto if size != T::ZERO && (size < low || size >= high) => {
            fmt::Debug::fmt(&value, f)
        }
        Notation::Auto => Display::fmt(&value, f),
        Notation::Lower => LowerExp::fmt(&value, f),
        Notation::Upper => UpperExp::fmt(&value, f),
    }
}

/// A float and a suffix, with none of the code that other units and styles need.
#[inline(always)]
pub(crate) fn write_float<T: Float>(
    value: T,
    suffix: &str,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    // One function for each notation, since a closure that held it would link them all.
    let write: fn(T, &mut Formatter<'_>) -> fmt::Result = match notation {
        Notation::Auto => |value, f| write_number(value, Notation::Auto, f),
        Notation::Lower => |value, f| write_number(value, Notation::Lower, f),
        Notation::Upper => |value, f| write_number(value, Notation::Upper, f),
    };
    write_float_by(write, value, suffix, f)
}

/// One copy serves every dimension.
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
    let body = Written(move |f: &mut Formatter<'_>| {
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

#[inline]
pub(super) fn sign(is_negative: bool, plus: bool) -> &'static str {
    match (is_negative, plus) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    }
}

#[inline]
fn sign_of(value: f64, plus: bool) -> &'static str {
    if value.is_nan() { "" } else { sign(value.is_sign_negative(), plus) }
}

/// A closure as something to display.
pub(crate) struct Written<F>(pub(crate) F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Written<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Numeral {
    F64(f64),
    F32(f32),
    /// A number of some unit, which may need more digits than a float prints.
    Decimal(Decimal),
}

impl Numeral {
    #[inline]
    pub(super) fn float(value: f64, is_f32: bool) -> Numeral {
        if is_f32 { Numeral::F32(value as f32) } else { Numeral::F64(value) }
    }

    /// The shortest number on a scale that reads back as this SI value.
    #[inline]
    pub(super) fn on_scale(si: f64, is_f32: bool, scale: UnitDef) -> Numeral {
        let is_linear = !matches!(scale.origin, Origin::Above(_));
        if !si.is_finite() || (is_linear && scale.factor == Factor::ONE) {
            return Numeral::float(si, is_f32);
        }
        if let Some((short, true)) = Short::on(si, is_f32, &scale) {
            return Numeral::Decimal(short.into());
        }
        if let Some(power) = scale.factor.as_power_of_ten().filter(|_| is_linear && si != 0.0) {
            let typed = if is_f32 { Decimal::shortest(si as f32) } else { Decimal::shortest(si) };
            return Numeral::Decimal(Decimal { exponent: typed.exponent - power, ..typed });
        }
        let reads_back = |number: Decimal| match scale.to_si(number.into()) {
            read if read.negative && si == 0.0 && !is_linear => false,
            read if is_f32 => read.to_f32() == si as f32,
            read => read.to_f64() == si,
        };
        let exact = Exact::from_f64(si);
        let number = if is_linear {
            exact.scaled(scale.factor.reciprocal())
        } else {
            scale.number_for(exact)
        };
        Numeral::Decimal(Decimal::shortest_near(number, reads_back))
    }

    /// The same, or the number that it was made of at run time.
    #[inline]
    pub(super) fn as_made(si: f64, is_f32: bool, unit: &Measure<'_>) -> Numeral {
        let exact = Numeral::on_scale(si, is_f32, unit.scale);
        let Numeral::Decimal(decimal) = exact else { return exact };
        let made = Short::leading(decimal).as_made(si, is_f32, unit);
        made.map_or(exact, |short| Numeral::Decimal(short.into()))
    }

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
    pub(super) fn write_size(self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Numeral::F64(value) => write_number(value.abs(), notation, f),
            Numeral::F32(value) => write_number(value.abs(), notation, f),
            Numeral::Decimal(decimal) => {
                let float = f.precision().map(|_| self.to_f64().abs());
                // A unit can be so large or small that no float holds the number.
                match float.filter(|float| float.is_normal() || decimal.digits == 0) {
                    Some(float) => write_number(float, notation, f),
                    None => write_long(decimal.digits, decimal.exponent, notation, f),
                }
            }
        }
    }
}
