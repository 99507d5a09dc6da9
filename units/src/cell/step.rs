//! From the bare number of a cell to its value in SI.

use units_grammar::{Dimension, Exact, Expected, Factor, Kind, Numeric, Parsed, UnitDef, gcd};

use crate::input::kind_for;

/// How a bare number becomes a value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Scaled(UnitDef),
    /// Decibels, kept as they are.
    Level(Dimension, Kind),
    /// No factor will do.
    ByText,
}

impl Step {
    /// None for what is out of range, which the language puts into words.
    #[inline]
    pub(super) fn take<N: Numeric>(&self, number: Exact, expected: Expected) -> Option<Parsed<N>> {
        let (exact, dimension, kind) = match *self {
            Step::Scaled(scale) => match kind_for(expected, scale) {
                Kind::Point => (
                    Some(scale.to_si(number)).filter(|si| !si.negative)?,
                    scale.dimension,
                    Kind::Point,
                ),
                kind => (number.scaled(scale.factor), scale.dimension, kind),
            },
            Step::Level(dimension, kind) => (number, dimension, kind),
            Step::ByText => return None,
        };
        Some(Parsed { value: N::from_exact(exact)?, dimension, kind })
    }

    /// The same step for each number of decimals, where it is one of whole numbers.
    pub(super) fn strides(&self, expected: Expected) -> [Option<Stride>; 19] {
        let Step::Scaled(scale) = *self else { return [None; 19] };
        let kind = kind_for(expected, scale);
        core::array::from_fn(|decimals| Stride::new(scale, kind, decimals as i32))
    }
}

/// `(digits × times + plus) / over / 2^twos`, for numbers with a certain count of decimals.
#[derive(Clone, Copy)]
pub(super) struct Stride {
    times: u64,
    plus: u64,
    over: u64,
    twos: u8,
    dimension: Dimension,
    kind: Kind,
}

impl Stride {
    fn new(scale: UnitDef, kind: Kind, decimals: i32) -> Option<Stride> {
        let ratio = |factor: Factor| factor.ratio().filter(|_| factor.pi == 0);
        let (times, under) = ratio(scale.factor.times(Factor::power_of_ten(-decimals)))?;
        let zero = scale.origin.kelvins().magnitude().filter(|_| kind == Kind::Point);
        let (plus, below) = zero.map_or(Some((0, 1)), ratio)?;
        let over = (under / gcd(under, below)).checked_mul(below)?;
        let word = |top: u128, bottom: u128| top.checked_mul(over / bottom)?.try_into().ok();
        let (times, plus) = (word(times, under)?, word(plus, below)?);
        let twos = over.trailing_zeros();
        let (over, twos) = ((over >> twos).try_into().ok()?, twos as u8);
        Some(Stride { times, plus, over, twos, dimension: scale.dimension, kind })
    }

    /// What `Step::take` gives, for digits that fit a word.
    #[inline(always)]
    pub(super) fn take<N: Numeric>(self, negative: bool, digits: u64) -> Option<Parsed<N>> {
        let Stride { times, plus, over, twos, dimension, kind } = self;
        let steps = u128::from(digits) * u128::from(times);
        let (negative, count) = match (kind, negative) {
            (Kind::Point, true) => {
                (false, u128::from(plus).checked_sub(steps).filter(|_| plus > 0)?)
            }
            _ => (negative, steps + u128::from(plus)),
        };
        let exact = Exact::new(
            negative,
            count,
            Factor { denominator: over, ..Factor::powers(-i32::from(twos), 0) },
        );
        Some(Parsed { value: N::from_exact(exact)?, dimension, kind })
    }
}
