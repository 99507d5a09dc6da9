//! Rounds `coefficient × factor` to the nearest float, ties to even. `Exact` and `Real` call this.
//!
//! There are three methods, which give the same result. Each is used where the faster ones before
//! it do not apply:
//!
//! 1. one float division of two exact operands, which is Clinger's fast path;
//! 2. one division of a 128-bit integer by a 64-bit one;
//! 3. long division of a big integer.
//!
//! The last two find the leading bits of the quotient and a *sticky bit*, which says
//! whether any bit after them is set. That is all that correct rounding needs to know of the rest.

use super::Factor;
use super::big::Big;
use super::factor::POWERS_OF_FIVE;

/// The layout of an `f64`: the width of its fraction field, and the bias of its exponent field.
const F64_FRACTION_BITS: i64 = 52;
const F64_BIAS: i64 = 1023;

/// A positive number as an unpacked float, `mantissa × 2^exponent`, before it is rounded.
#[derive(Clone, Copy)]
pub(super) struct Unpacked {
    /// The leading 64 bits of the number. The top bit is set.
    pub(super) mantissa: u64,
    pub(super) exponent: i64,
    /// Whether the number has a set bit below the mantissa.
    sticky: bool,
}

impl Unpacked {
    /// `coefficient × factor`, for a coefficient above zero.
    #[inline]
    pub(super) fn of(coefficient: u128, factor: Factor) -> Unpacked {
        match Unpacked::by_one_division(coefficient, factor) {
            Some(rational) => rational.times_pi(factor.pi),
            None => Unpacked::of_big(Big::new(coefficient), factor),
        }
    }

    /// `coefficient × factor`, for a coefficient above zero.
    pub(super) fn of_big(coefficient: Big, factor: Factor) -> Unpacked {
        Unpacked::by_long_division(coefficient, factor).times_pi(factor.pi)
    }

    #[inline]
    fn by_one_division(coefficient: u128, factor: Factor) -> Option<Unpacked> {
        let (top, bottom, exponent) = as_ratio(coefficient, factor)?;
        let quotient = top / bottom;
        Some(Unpacked::from_leading_bits(quotient, exponent, quotient * bottom != top))
    }

    fn by_long_division(coefficient: Big, factor: Factor) -> Unpacked {
        // Scale by a power of two so that the quotient has about 96 bits. The estimate may be a few
        // bits off, and 96 lies midway between the 64 that are needed and the 128 that fit.
        let rational = Factor { twos: 0, ..factor };
        let shift = 96 - coefficient.bits() - rational.rough_log2();
        let mut quotient = coefficient.clone();
        let is_inexact =
            i32::try_from(shift).ok().and_then(|twos| quotient.scale(Factor { twos, ..factor }));
        if let (Some(sticky), Some(quotient)) = (is_inexact, quotient.to_u128()) {
            return Unpacked::from_leading_bits(quotient, i64::from(factor.twos) - shift, sticky);
        }
        // The big integer overflowed, which takes a power of five far beyond that of any literal
        // within a float's range. Such a power need not be exact, so round it to 64 bits and retry.
        let rest = Factor { fives: 0, ..factor };
        let five = Factor { numerator: 5, ..Factor::ONE };
        let fives = five.powi(factor.fives).unwrap_or(Factor::powers(factor.fives, 0));
        Unpacked::by_long_division(coefficient, rest.times(fives))
    }

    /// `wide × 2^exponent`, where `wide` has at least 64 bits.
    #[inline]
    fn from_leading_bits(wide: u128, exponent: i64, sticky: bool) -> Unpacked {
        let dropped = 64 - wide.leading_zeros();
        Unpacked {
            mantissa: (wide >> dropped) as u64,
            exponent: exponent + i64::from(dropped),
            sticky: sticky || wide & ((1 << dropped) - 1) != 0,
        }
    }

    /// Multiplies by `π^power`. This is the one inexact step. It comes last, so that equal numbers
    /// give equal floats however their factors were put together.
    #[inline]
    fn times_pi(self, power: i32) -> Unpacked {
        const PI: Factor = Factor::PI.without_pi();
        let digits = match power {
            0 => return self,
            1 => PI,
            pi => Factor { pi, ..Factor::ONE }.without_pi(),
        };
        let product = Unpacked::of(self.mantissa.into(), digits);
        Unpacked { exponent: product.exponent + self.exponent, sticky: true, ..product }
    }

    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        f64::from_bits(self.round(F64_FRACTION_BITS, F64_BIAS))
    }

    pub(super) fn to_f32(self) -> f32 {
        // An `f32` has 23 fraction bits and a bias of 127.
        f32::from_bits(self.round(23, 127) as u32)
    }

    /// The bits of the nearest IEEE 754 number, ties to even.
    #[inline]
    fn round(self, fraction_bits: i64, bias: i64) -> u64 {
        // The top bit of the mantissa is worth 2^(exponent + 63).
        let biased = self.exponent + 63 + bias;
        if biased > 2 * bias {
            // Infinity: every bit of the exponent field is set.
            return ((2 * bias + 1) as u64) << fraction_bits;
        }
        // A subnormal number has a biased exponent below 1, and keeps that many bits fewer.
        let dropped = 63 - fraction_bits + (1 - biased).max(0);
        if dropped > 64 {
            return 0;
        }
        let wide = u128::from(self.mantissa);
        let kept = (wide >> dropped) as u64;
        let (rest, half) = (wide & ((1 << dropped) - 1), 1 << (dropped - 1));
        let rounds_up = rest > half || (rest == half && (self.sticky || kept & 1 == 1));
        // `kept` includes the hidden bit, which adds 1 to the exponent field: hence `biased - 1`.
        // A carry out of the fraction moves into that field too, up to infinity.
        (((biased - 1).max(0) as u64) << fraction_bits) + kept + u64::from(rounds_up)
    }
}

/// Clinger's fast path. Integers below 2^53 are exact as floats, and IEEE 754 division rounds
/// correctly, so dividing two of them gives the nearest float. `None` if the operands are larger.
#[inline(always)]
pub(super) fn by_one_float_operation(coefficient: u128, factor: Factor) -> Option<f64> {
    let fives = *POWERS_OF_FIVE.get(factor.fives.unsigned_abs() as usize)?;
    let (up, down) = core::hint::select_unpredictable(factor.fives < 0, (1, fives), (fives, 1));
    let top = u64::try_from(coefficient).ok()?.checked_mul(factor.numerator)?.checked_mul(up)?;
    let bottom = factor.denominator.checked_mul(down)?;
    // A power of two scales exactly as long as the result is a normal float, within 2^±1022. The
    // operands move it by 53 bits at most, so 800 is safe. `|` makes the three tests one branch.
    if (factor.pi != 0) | (factor.twos.unsigned_abs() > 800) | ((top | bottom) >= 1 << 53) {
        return None;
    }
    // x86-64 converts a signed integer to a float in one instruction, but not an unsigned one.
    Some(top as i64 as f64 * power_of_two(factor.twos.into()) / bottom as i64 as f64)
}

/// The nearest `f64` to `coefficient × factor`, for operands of any size.
pub(super) fn by_integer_division(coefficient: u128, factor: Factor) -> f64 {
    if coefficient == 0 {
        return 0.0;
    }
    // Normalizing moves the exponent by up to 127, so within 2^±700 the result is a normal float.
    let is_moderate = factor.pi == 0 && factor.twos.unsigned_abs() <= 700;
    let Some((top, bottom, exponent)) = as_ratio(coefficient, factor).filter(|_| is_moderate)
    else {
        return Unpacked::of(coefficient, factor).to_f64();
    };
    // Dropping two bits makes the quotient fit an `i64`, so it takes one machine division. With the
    // sticky bit in its lowest place (rounding to odd), the conversion to a float rounds correctly.
    let quotient = (top >> 2) / bottom;
    let with_sticky_bit = quotient as i64 | i64::from((quotient * bottom) << 2 != top);
    with_sticky_bit as f64 * power_of_two(exponent + 2)
}

/// `2^exponent`, which must be a normal float.
#[inline(always)]
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((F64_BIAS + exponent) as u64) << F64_FRACTION_BITS)
}

/// `coefficient × factor`, without its π, as `(top, bottom, exponent)` for `top / bottom ×
/// 2^exponent`. `top` is shifted to fill 128 bits and `bottom` 64, so their quotient has at least
/// 64. `None` if either does not fit.
#[inline(always)]
fn as_ratio(coefficient: u128, factor: Factor) -> Option<(u128, u128, i64)> {
    let fives = *POWERS_OF_FIVE.get(factor.fives.unsigned_abs() as usize)?;
    let (up, down) = if factor.fives < 0 { (1, fives) } else { (fives, 1) };
    let top = coefficient.checked_mul(u128::from(factor.numerator) * u128::from(up))?;
    let bottom = factor.denominator.checked_mul(down)?;
    let (top_shift, bottom_shift) = (top.leading_zeros(), bottom.leading_zeros());
    let exponent = i64::from(factor.twos) - i64::from(top_shift) + i64::from(bottom_shift);
    Some((top << top_shift, u128::from(bottom << bottom_shift), exponent))
}
