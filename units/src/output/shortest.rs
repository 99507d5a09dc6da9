//! Finds the shortest round-trip digits of a float in a unit: the decimal with the fewest digits
//! that, with the unit's symbol after it, parses back to the same float.
//!
//! The method is that of Steele and White, which Grisu and Ryū also follow. The real numbers that
//! round to a float form an interval, from halfway to the float below to halfway to the float
//! above. That interval is converted to the unit, and scaled by a power of ten to about 18 digits.
//! The integer in it with the most zeros at its end is the answer.
//!
//! The conversion is in double-double arithmetic, which is not exact. So, as in Grisu3, the result
//! says whether it is certain, and `numeral` falls back on an exact search if it is not.

use units_grammar::{Exact, Factor, Origin, UnitDef};

use super::decimal64::Decimal64;
use super::double_double::{DoubleDouble, MAX_PI};

/// The result of [`shortest`].
#[derive(Clone, Copy)]
pub(super) struct Shortest {
    pub(super) decimal: Decimal64,
    /// Whether the decimal certainly parses back. If not, it lies about halfway between two floats,
    /// or the float needs more than 17 digits in this unit.
    pub(super) is_certain: bool,
}

/// The magnitude of a float as `significand × 2^twos`, so that `2^twos` is one ulp.
struct FloatParts {
    significand: u64,
    twos: i32,
    /// Whether the float below is only half an ulp away, as it is at a power of two.
    has_narrow_gap: bool,
}

impl FloatParts {
    #[inline]
    fn of(value: f64, is_f32: bool) -> FloatParts {
        // The bits of the fraction, and the exponent of the smallest subnormal.
        let (bits, min_twos) = if is_f32 { (23, -149) } else { (52, -1074) };
        let exact = Exact::from_f64(value);
        let twos = (exact.factor.twos + 52 - bits).max(min_twos);
        let significand =
            (exact.coefficient as u64).unbounded_shr((twos - exact.factor.twos) as u32);
        FloatParts {
            significand,
            twos,
            has_narrow_gap: significand == 1 << bits && twos > min_twos,
        }
    }
}

/// The scaled numbers that round to the float. The float itself is at `whole + fraction`, and the
/// interval extends `below` and `above` from there.
struct RoundingInterval {
    whole: i64,
    fraction: f64,
    below: f64,
    above: f64,
}

/// `f64::floor`, which `core` does not have.
#[inline]
fn floor(number: f64) -> i64 {
    let whole = number as i64;
    whole - i64::from(whole as f64 > number)
}

/// A bound on the absolute error of a scaled number. That number is below 2^63 and has about 100
/// correct bits, which makes an error of about 1e-11.
const ARITHMETIC_ERROR: f64 = 1e-9;

impl RoundingInterval {
    /// The integer with the most zeros at its end, once both ends of the interval are moved out by
    /// `error`. The result is its other digits, the number of those zeros, and whether it is still
    /// inside when the ends are moved in by as much. Returning a [`Shortest`] would make
    /// firmware larger.
    #[inline]
    fn roundest(&self, error: f64) -> (u64, i32, bool) {
        let floor_at = |offset: f64| (self.whole + floor(self.fraction + offset)).max(0) as u64;
        // The candidates are `before + 1..=last`, in multiples of `step`.
        let (mut before, mut last) = (floor_at(-self.below - error), floor_at(self.above + error));
        let (mut step, mut exponent) = (1_u64, 0);
        // Drop digits while a candidate is left. Some choice among these five steps drops any count
        // of digits that a `u64` can have.
        for (power, zeros) in [(100_000_000, 8), (100_000_000, 8), (10_000, 4), (100, 2), (10, 1)] {
            if last / power > before / power {
                (before, last, step, exponent) =
                    (before / power, last / power, step * power, exponent + zeros);
            }
        }
        // Of several candidates, take the nearest to the float. A tie goes up, as in the exact
        // search.
        let half: f64 = if step == 1 { 0.5 } else { 0.0 };
        let nearest = (floor_at(half + ARITHMETIC_ERROR) + step / 2) / step;
        let digits = if before < last { nearest.max(before + 1).min(last) } else { nearest };
        let distance = ((digits * step) as i64 - self.whole) as f64 - self.fraction;
        let is_certain: bool = error - self.below < distance && distance < self.above - error;
        (digits, exponent, is_certain)
    }
}

/// The shortest number of `unit` that parses back to the finite value `si`. It is `None` if the
/// value or the unit is too extreme for double-double arithmetic.
#[inline]
pub(super) fn shortest(si: f64, is_f32: bool, unit: &UnitDef) -> Option<Shortest> {
    let zero = |negative: bool| Decimal64 { negative, digits: 0, exponent: 0 };
    let origin = if let Origin::Above(kelvins) = unit.origin { Some(kelvins) } else { None };
    if si == 0.0 && origin.is_none() {
        return Some(Shortest { decimal: zero(si.is_sign_negative()), is_certain: true });
    }
    let FloatParts { significand, twos, has_narrow_gap } = FloatParts::of(si, is_f32);

    // The value is below 2^bits. Its distance from the origin of a temperature scale is at most
    // twice the larger of the two, and `rough_log2` may be 2 too low.
    let bits = 64 - significand.leading_zeros() as i32 + twos;
    let bits = origin.map_or(bits, |origin| bits.max(origin.rough_log2() as i32 + 2) + 1);
    let (tens, per_unit) = (tens_to_fill(bits, unit.factor), unit.factor.reciprocal());

    // The scaled number is one scaled ulp, times the ulps from the origin in the direction of `si`.
    let ulp =
        Factor { twos: per_unit.twos + twos + tens, fives: per_unit.fives + tens, ..per_unit };
    let (ulp, sign) = (DoubleDouble::from_factor(ulp)?, if si < 0.0 { -1.0 } else { 1.0 });
    let ulps = match origin {
        Some(origin) => DoubleDouble::from_factor(Factor { twos: origin.twos - twos, ..origin })?
            .times(DoubleDouble::exact(-sign)),
        None => DoubleDouble::exact(0.0),
    };
    let ulps = ulps.plus(significand as i64 as f64);
    // A product needs the `low` float of a pair to be tiny beside the `high` one. Close to the origin
    // the sum above cancels, and that no longer holds. Adding the two floats again restores it.
    let number = ulp.times(DoubleDouble::exact(ulps.high).plus(ulps.low));

    // Below the origin, as at -40 °C, the number is negative. Mirror it and its interval.
    let (half_ulp, is_mirrored) = (0.5 * ulp.high, number.high < 0.0);
    let inward: f64 = if has_narrow_gap { 0.5 * half_ulp } else { half_ulp };
    let (flip, below, above) =
        if is_mirrored { (-1.0, half_ulp, inward) } else { (1.0, inward, half_ulp) };
    let whole = (flip * number.high) as i64;
    let fraction: f64 = flip * number.high - whole as f64 + flip * number.low;
    let interval = RoundingInterval { whole, fraction, below, above };

    // The ends of the interval have only the precision of an `f64`. The parser has only 64 bits of
    // π and of a rounded factor, so with those it can be a few units off in a number of 63 bits.
    let is_inexact: bool = unit.factor.pi != 0 || unit.factor.rounded;
    let error: f64 = half_ulp * 1e-14 + if is_inexact { 8.0 } else { ARITHMETIC_ERROR };
    let centre: f64 = whole as f64 + fraction;
    if centre <= below + error {
        return Some(Shortest { decimal: zero(false), is_certain: centre < below - error });
    }
    let (mut digits, mut zeros, is_certain) = interval.roundest(error);
    // A number halfway between two floats parses as the even one. So the rounding interval of an odd
    // float does not include its ends.
    if !is_certain && significand % 2 == 1 {
        (digits, zeros, _) = interval.roundest(-error);
    }
    let decimal = Decimal64 { negative: (si < 0.0) != is_mirrored, digits, exponent: zeros - tens };
    Some(Shortest { decimal: if is_certain { decimal } else { decimal.trimmed() }, is_certain })
}

/// Whether [`shortest`] and [`Decimal64::rounded`] work for every finite `f32` in a unit. These
/// bounds keep their factors within the limits of [`DoubleDouble::from_factor`]. [`shortest`]
/// scales by a power of ten of its own choice, which cancels as many twos as fives. So for a unit of
/// 2^a × 5^b, what has to be small there is the difference between `a` and `b`.
#[inline]
pub(super) fn covers_every_f32(unit: Factor) -> bool {
    unit.twos.abs_diff(unit.fives) < 200
        && unit.fives.unsigned_abs() < 150
        && unit.pi.unsigned_abs() <= MAX_PI as u32
}

/// The greatest power of ten by which an SI value below `2^bits`, as a number of `unit`, can be
/// multiplied and still fit in an `i64`.
#[inline]
fn tens_to_fill(bits: i32, unit: Factor) -> i32 {
    // Decimal logarithms in fixed point, with 24 bits after the point. The limit is 2^62.9, which
    // leaves a margin below 2^63 for the rounding of these constants.
    const LOG_2: i64 = 5_050_445;
    const LOG_5: i64 = 11_726_771;
    const LOG_PI: i64 = 8_340_791;
    const LOG_LIMIT: i64 = 317_673_000;
    // Dividing by the unit's ratio adds at most this many bits.
    let ratio = unit.numerator.leading_zeros() as i32 - unit.denominator.leading_zeros() as i32 + 1;
    let twos = i64::from(unit.twos) - i64::from(bits + ratio);
    let log =
        LOG_LIMIT + LOG_2 * twos + LOG_5 * i64::from(unit.fives) + LOG_PI * i64::from(unit.pi);
    (log >> 24) as i32
}
