//! Double-double arithmetic: a number of about 100 bits as the unevaluated sum of two `f64`.
//!
//! `shortest` needs more precision than an `f64` has, and this takes far less time and flash than
//! exact arithmetic. The sum is Knuth's TwoSum and the product is Dekker's. Neither needs a fused
//! multiply-add, which `core` does not offer.

use core::f64::consts::PI;

use units_grammar::Factor;

/// π minus its nearest `f64`.
const PI_LOW: f64 = 1.224_646_799_147_353_2e-16;

/// The powers of five that an `f64` holds exactly: 5^22 is the last below 2^53.
const POWERS_OF_FIVE: [f64; 23] = {
    let (mut powers, mut at) = ([1.0; 23], 1);
    while at < powers.len() {
        powers[at] = 5.0 * powers[at - 1];
        at += 1;
    }
    powers
};

/// The largest power of π in a factor that is converted. Each costs a product and a little
/// precision.
pub(super) const MAX_PI: i32 = 9;

/// The number `high + low`, where `low` holds what rounding took from `high`.
#[derive(Clone, Copy)]
pub(super) struct DoubleDouble {
    pub(super) high: f64,
    pub(super) low: f64,
}

impl DoubleDouble {
    #[inline]
    pub(super) fn exact(high: f64) -> DoubleDouble {
        DoubleDouble { high, low: 0.0 }
    }

    /// The exact value: each half of 32 bits fits in a float, and so does the error of their sum.
    #[inline]
    fn from_u64(number: u64) -> DoubleDouble {
        let [high, low] = [number >> 32, number].map(|half| f64::from(half as u32));
        DoubleDouble::exact(low).plus(high * (1_u64 << 32) as f64)
    }

    /// The value of a factor, or `None` if it is so extreme that a step could leave the range of
    /// `f64`.
    #[inline]
    pub(super) fn from_factor(factor: Factor) -> Option<DoubleDouble> {
        // 5^300 is about 2^697, which leaves space for 64 bits of ratio and the powers of π. With
        // 2^-900, a `low` that is 106 bits smaller is still a normal float.
        if factor.fives.unsigned_abs() > 300 || factor.twos.unsigned_abs() > 900 {
            return None;
        }
        // Negative powers are skipped here, and go into the other part of the fraction.
        let part = |integer: u64, mut fives: i32, pis: i32| {
            let mut part = DoubleDouble::from_u64(integer);
            while fives > 0 {
                part = part.times(DoubleDouble::exact(POWERS_OF_FIVE[fives.min(22) as usize]));
                fives -= 22;
            }
            (0..pis.min(MAX_PI))
                .fold(part, |part, _| part.times(DoubleDouble { high: PI, low: PI_LOW }))
        };
        let numerator = part(factor.numerator, factor.fives, factor.pi);
        let denominator = || part(factor.denominator, -factor.fives, -factor.pi);
        let DoubleDouble { high, low } = match (factor.denominator, factor.fives, factor.pi) {
            (1, 0.., 0..=MAX_PI) => numerator,
            (_, _, pi) if (-MAX_PI..=MAX_PI).contains(&pi) => numerator.over(denominator()),
            _ => return None,
        };
        // 2^twos, made from its biased exponent because `core` has no `powi`.
        let twos = f64::from_bits(((1023 + factor.twos) as u64) << 52);
        Some(DoubleDouble { high: high * twos, low: low * twos })
    }

    #[inline]
    pub(super) fn plus(self, other: f64) -> DoubleDouble {
        let high = self.high + other;
        let other_rounded = high - self.high;
        DoubleDouble {
            high,
            low: (self.high - (high - other_rounded)) + (other - other_rounded) + self.low,
        }
    }

    #[inline]
    pub(super) fn times(self, other: DoubleDouble) -> DoubleDouble {
        // Splits a float into its upper 26 bits and the rest. The products of those parts are
        // exact, but for the last bit of the smallest, so they give the rounding error of `high`.
        let split = |float: f64| {
            let upper = f64::from_bits(float.to_bits() & (u64::MAX << 27));
            (upper, float - upper)
        };
        let (high, (a, b), (c, d)) = (self.high * other.high, split(self.high), split(other.high));
        let error = (a * c - high) + a * d + b * c + b * d;
        DoubleDouble { high, low: error + (self.high * other.low + self.low * other.high) }
    }

    /// One step of long division: the remainder of the rounded quotient gives `low`.
    #[inline]
    fn over(self, other: DoubleDouble) -> DoubleDouble {
        let high = self.high / other.high;
        let product = other.times(DoubleDouble::exact(high));
        DoubleDouble {
            high,
            low: ((self.high - product.high) + (self.low - product.low)) / other.high,
        }
    }
}
