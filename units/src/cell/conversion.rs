//! Turns the bare numbers of a column into SI values, once the column's unit is known.
//!
//! The result is what the parser gives for the number followed by the unit: it is exact until the
//! one rounding to the field's float.

use units_grammar::{Dimension, Exact, Expected, Factor, Kind, Numeric, Parsed, UnitDef, gcd};

use crate::input::kind_for;

/// How a bare number of a column becomes a value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Conversion {
    /// It is a number of this unit.
    Unit(UnitDef),
    /// It is a number of decibels, which the type keeps as they are.
    Decibels(Dimension, Kind),
    /// It takes a logarithm or a power, as from `dBm` to watts, so each cell goes to the parser.
    NonLinear,
}

/// The digits of a plain number fit a `u64`, so it has fewer decimals than this.
const MAX_DECIMALS: usize = 19;

impl Conversion {
    /// `None` if the value is out of range. The caller then asks the parser, which words the error.
    #[inline]
    pub(super) fn apply<N: Numeric>(&self, number: Exact, expected: Expected) -> Option<Parsed<N>> {
        let (exact, dimension, kind) = match *self {
            Conversion::Unit(unit) => match kind_for(expected, unit) {
                Kind::Point => (
                    Some(unit.to_si(number)).filter(|si| !si.negative)?,
                    unit.dimension,
                    Kind::Point,
                ),
                kind => (number.scaled(unit.factor), unit.dimension, kind),
            },
            Conversion::Decibels(dimension, kind) => (number, dimension, kind),
            Conversion::NonLinear => return None,
        };
        Some(Parsed { value: N::from_exact(exact)?, dimension, kind })
    }

    /// The same conversion in whole numbers, for each count of decimals where that is possible.
    pub(super) fn by_decimals(
        &self,
        expected: Expected,
    ) -> [Option<IntegerConversion>; MAX_DECIMALS] {
        let Conversion::Unit(unit) = *self else { return [None; MAX_DECIMALS] };
        let kind: Kind = kind_for(expected, unit);
        core::array::from_fn(|decimals| IntegerConversion::new(unit, kind, decimals as i32))
    }
}

/// A conversion as `(digits × multiplier + offset) / (divisor × 2^twos)`, for numbers with a certain
/// count of decimals. For `21.5` in °C, that is `(215 × 2 + 5463) / (5 × 2²)` kelvins.
#[derive(Clone, Copy)]
pub(super) struct IntegerConversion {
    multiplier: u64,
    offset: u64,
    divisor: u64,
    twos: u8,
    dimension: Dimension,
    kind: Kind,
}

impl IntegerConversion {
    /// `None` if the unit has a factor π, or a part does not fit a `u64`.
    fn new(unit: UnitDef, kind: Kind, decimals: i32) -> Option<IntegerConversion> {
        let ratio = |factor: Factor| factor.ratio().filter(|_| factor.pi == 0);
        let step: (u128, u128) = ratio(unit.factor.times(Factor::power_of_ten(-decimals)))?;
        let zero: Option<Factor> =
            unit.origin.kelvins().magnitude().filter(|_| kind == Kind::Point);
        let zero: (u128, u128) = zero.map_or(Some((0, 1)), ratio)?;
        let common: u128 = (step.1 / gcd(step.1, zero.1)).checked_mul(zero.1)?;
        let numerator =
            |(top, bottom): (u128, u128)| top.checked_mul(common / bottom)?.try_into().ok();
        let twos: u32 = common.trailing_zeros();
        Some(IntegerConversion {
            multiplier: numerator(step)?,
            offset: numerator(zero)?,
            divisor: (common >> twos).try_into().ok()?,
            twos: twos as u8,
            dimension: unit.dimension,
            kind,
        })
    }

    /// Gives the same as [`Conversion::apply`].
    #[inline(always)]
    pub(super) fn apply<N: Numeric>(self, negative: bool, digits: u64) -> Option<Parsed<N>> {
        let IntegerConversion { multiplier, offset, divisor, twos, dimension, kind } = self;
        let steps: u128 = u128::from(digits) * u128::from(multiplier);
        let (negative, count) = match (kind, negative) {
            // A negative temperature is valid only as far down as absolute zero.
            (Kind::Point, true) => {
                (false, u128::from(offset).checked_sub(steps).filter(|_| offset > 0)?)
            }
            _ => (negative, steps + u128::from(offset)),
        };
        let factor = Factor { denominator: divisor, ..Factor::powers(-i32::from(twos), 0) };
        Some(Parsed { value: N::from_exact(Exact::new(negative, count, factor))?, dimension, kind })
    }
}
