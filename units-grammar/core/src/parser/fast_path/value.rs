//! The last step of every route: checks a number and its unit against the expected type, and rounds.
//!
//! These functions mirror what `evaluate` does for the grammar. Each gives `None` where the grammar
//! would report an error or look for another meaning of the unit, as for `5 lb` as a force.

use super::literal::Literal;
use crate::catalogue::Symbol;
use crate::parser::expected::KELVIN;
use crate::parser::text::class::is_letter;
use crate::parser::{Expected, Numeric, Options, Parsed};
use crate::{Dimension, Exact, Factor, Kind, Origin, UnitDef};

#[inline(always)]
fn rounded<N: Numeric>(si: Exact, dimension: Dimension, kind: Kind) -> Option<Parsed<N>> {
    Some(Parsed { value: N::from_exact(si)?, dimension, kind })
}

/// A value in coherent SI units that is not on a temperature scale.
#[inline(always)]
pub(super) fn linear<N: Numeric>(
    si: Exact,
    dimension: Dimension,
    expected: &Expected,
) -> Option<Parsed<N>> {
    if !expected.allows(dimension) || expected.is_point() {
        return None;
    }
    rounded(si, dimension, Kind::Plain)
}

/// A number in any unit, which may be a temperature scale.
#[inline(always)]
pub(super) fn in_unit<N: Numeric>(
    number: Literal,
    unit: UnitDef,
    expected: &Expected,
) -> Option<Parsed<N>> {
    if unit.origin == Origin::None && !expected.is_point() {
        linear(number.times(unit.factor), unit.dimension, expected)
    } else if expected.allows(KELVIN) && unit.dimension == KELVIN {
        temperature(number.times(Factor::ONE), unit, expected)
    } else {
        None
    }
}

/// A number with no unit. It is a pure number, or has the unit that the options assume.
pub(super) fn bare_number<N: Numeric>(
    number: Exact,
    expected: &Expected,
    options: &Options<'_>,
) -> Option<Parsed<N>> {
    // A mapped symbol that starts with no letter might be a part of what was read as the number.
    if expected.is_point() || !options.mapped.iter().all(|it| it.symbol.starts_with(is_letter)) {
        return None;
    }
    match (options.bare_unit.candidates(false), expected.dimension) {
        ([], None | Some(Dimension::NONE)) => rounded(number, Dimension::NONE, Kind::Plain),
        (assumed, Some(dimension)) => {
            let unit = assumed.iter().find(|unit| unit.dimension == dimension);
            let unit: &UnitDef = unit.filter(|unit| unit.origin != Origin::Difference)?;
            rounded(number.scaled(unit.factor), dimension, Kind::Plain)
        }
        _ => None,
    }
}

/// The usual case of [`temperature`], small enough to inline: a point above absolute zero, whose
/// sum with the scale's zero fits in 64 bits.
#[inline(always)]
pub(super) fn point<N: Numeric>(number: Literal, symbol: &Symbol) -> Option<Parsed<N>> {
    let unit: UnitDef = Some(symbol.unit_def())
        .filter(|unit| unit.dimension == KELVIN && unit.origin != Origin::Difference)?;
    let kelvins: Exact = number.times(unit.factor).small_sum(unit.origin.kelvins())?;
    if kelvins.negative { None } else { rounded(kelvins, KELVIN, Kind::Point) }
}

/// A number of degrees or kelvins. It is a point, unless the unit (`Δ°C`) or the expected type
/// makes it a difference.
fn temperature<N: Numeric>(number: Exact, unit: UnitDef, expected: &Expected) -> Option<Parsed<N>> {
    if expected.is_temperature_difference() || unit.origin == Origin::Difference {
        let kind: Kind = match unit.origin {
            _ if expected.is_point() => return None,
            Origin::Above(_) | Origin::Difference => Kind::Difference,
            Origin::None | Origin::AbsoluteZero => Kind::Plain,
        };
        return rounded(number.scaled(unit.factor), KELVIN, kind);
    }
    let kelvins: Exact = match unit.origin {
        // The grammar adds the scale's zero even here, which takes the sign off `-0 °K`.
        Origin::AbsoluteZero => number.scaled(unit.factor).plus(Exact::ZERO),
        _ => unit.to_si(number),
    };
    if kelvins.negative { None } else { rounded(kelvins, KELVIN, Kind::Point) }
}
