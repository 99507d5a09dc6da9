//! From an exact number to the nearest float.

use super::Factor;
use super::big::Big;
use super::factor::FIVES;

/// The leading 64 bits of a positive number, `mantissa × 2^exponent`, and whether more follow.
#[derive(Clone, Copy)]
pub(super) struct Binary {
    pub(super) mantissa: u64,
    pub(super) exponent: i64,
    more: bool,
}

impl Binary {
    /// `count × factor`, for a count above zero.
    #[inline]
    pub(super) fn of(count: u128, factor: Factor) -> Binary {
        match Binary::by_one_division(count, factor) {
            Some(rational) => rational.times_pi(factor.pi),
            None => Binary::of_big(Big::new(count), factor),
        }
    }

    /// `count × factor`, for a count above zero.
    pub(super) fn of_big(count: Big, factor: Factor) -> Binary {
        Binary::by_long_division(count, factor).times_pi(factor.pi)
    }

    #[inline]
    fn by_one_division(count: u128, factor: Factor) -> Option<Binary> {
        let (top, bottom, exponent) = normal_ratio(count, factor)?;
        let quotient = top / bottom;
        Some(Binary::leading(quotient, exponent, quotient * bottom != top))
    }

    fn by_long_division(count: Big, factor: Factor) -> Binary {
        // Scaled by a power of two so that about 96 bits stand before the point.
        let rational = Factor { twos: 0, ..factor };
        let shift = 96 - count.bits() - rational.rough_log2();
        let mut whole = count.clone();
        let dropped =
            i32::try_from(shift).ok().and_then(|twos| whole.scale(Factor { twos, ..factor }));
        if let (Some(more), Some(whole)) = (dropped, whole.to_u128()) {
            return Binary::leading(whole, i64::from(factor.twos) - shift, more);
        }
        // Only thousands of fives get here. No literal within range has them, so 64 bits will do.
        let rest = Factor { fives: 0, ..factor };
        let five = Factor { numerator: 5, ..Factor::ONE };
        let fives = five.powi(factor.fives).unwrap_or(Factor::powers(factor.fives, 0));
        Binary::by_long_division(count, rest.times(fives))
    }

    /// The leading bits of `wide`, which has at least 64.
    #[inline]
    fn leading(wide: u128, exponent: i64, more: bool) -> Binary {
        let dropped = 64 - wide.leading_zeros();
        Binary {
            mantissa: (wide >> dropped) as u64,
            exponent: exponent + i64::from(dropped),
            more: more || wide & ((1 << dropped) - 1) != 0,
        }
    }

    /// π comes last, so that the result depends on the number alone and not on how it was built.
    #[inline]
    fn times_pi(self, power: i32) -> Binary {
        const PI: Factor = Factor::PI.without_pi();
        let digits = match power {
            0 => return self,
            1 => PI,
            pi => Factor { pi, ..Factor::ONE }.without_pi(),
        };
        let product = Binary::of(self.mantissa.into(), digits);
        Binary { exponent: product.exponent + self.exponent, more: true, ..product }
    }

    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        f64::from_bits(self.round(52, 1023))
    }

    pub(super) fn to_f32(self) -> f32 {
        f32::from_bits(self.round(23, 127) as u32)
    }

    /// The bits of the nearest IEEE 754 number, ties to even.
    #[inline]
    fn round(self, fraction_bits: i64, bias: i64) -> u64 {
        let biased = self.exponent + 63 + bias;
        if biased > 2 * bias {
            return ((2 * bias + 1) as u64) << fraction_bits;
        }
        let dropped = 63 - fraction_bits + (1 - biased).max(0);
        if dropped > 64 {
            return 0;
        }
        let wide = u128::from(self.mantissa);
        let kept = (wide >> dropped) as u64;
        let (rest, half) = (wide & ((1 << dropped) - 1), 1 << (dropped - 1));
        let up = rest > half || (rest == half && (self.more || kept & 1 == 1));
        // The hidden bit, and any carry out of the fraction, add into the exponent field.
        (((biased - 1).max(0) as u64) << fraction_bits) + kept + u64::from(up)
    }
}

/// `count × factor` by a single float operation, where both operands are exact so that the
/// processor's rounding is the right one.
#[inline(always)]
pub(super) fn by_one_float_operation(count: u128, factor: Factor) -> Option<f64> {
    let fives = *FIVES.get(factor.fives.unsigned_abs() as usize)?;
    let (up, down) = core::hint::select_unpredictable(factor.fives < 0, (1, fives), (fives, 1));
    let top = u64::try_from(count).ok()?.checked_mul(factor.numerator)?.checked_mul(up)?;
    let bottom = factor.denominator.checked_mul(down)?;
    if (factor.pi != 0) | (factor.twos.unsigned_abs() > 800) | ((top | bottom) >= 1 << 53) {
        return None;
    }
    let twos = f64::from_bits(((1023 + factor.twos) as u64) << 52);
    Some(top as i64 as f64 * twos / bottom as i64 as f64)
}

/// `count × factor`, whatever their size.
pub(super) fn size_by_integers(count: u128, factor: Factor) -> f64 {
    if count == 0 {
        return 0.0;
    }
    let is_moderate = factor.pi == 0 && factor.twos.unsigned_abs() <= 700;
    let Some((top, bottom, exponent)) = normal_ratio(count, factor).filter(|_| is_moderate) else {
        return Binary::of(count, factor).to_f64();
    };
    // A quotient of one word takes one division, and the processor rounds it once its last bit
    // says whether more follow.
    let quotient = (top >> 2) / bottom;
    let leading = quotient as i64 | i64::from((quotient * bottom) << 2 != top);
    leading as f64 * f64::from_bits(((1023 + 2 + exponent) as u64) << 52)
}

/// `count × factor` apart from π as `top / bottom × 2^exponent`, with 128 bits over 64.
#[inline(always)]
fn normal_ratio(count: u128, factor: Factor) -> Option<(u128, u128, i64)> {
    let fives = *FIVES.get(factor.fives.unsigned_abs() as usize)?;
    let (up, down) = if factor.fives < 0 { (1, fives) } else { (fives, 1) };
    let top = count.checked_mul(u128::from(factor.numerator) * u128::from(up))?;
    let bottom = factor.denominator.checked_mul(down)?;
    let (up, down) = (top.leading_zeros(), bottom.leading_zeros());
    let exponent = i64::from(factor.twos) - i64::from(up) + i64::from(down);
    Some((top << up, u128::from(bottom << down), exponent))
}
