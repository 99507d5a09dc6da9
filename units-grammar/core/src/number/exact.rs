//! Signed numbers that stay exact through products and sums.
//!
//! The fast path and the evaluator compute in [`Exact`], and convert the result once: to a float
//! through `binary`, or to an integer with [`Exact::split`].

use core::cmp::Ordering;

use super::big::Big;
use super::binary::{Unpacked, by_integer_division, by_one_float_operation};
use super::factor::{POWERS_OF_FIVE, times_positive_powers};
use super::{Factor, gcd};

/// `±coefficient × factor`.
///
/// The digits of a literal are kept apart from the factor of its unit, so that together they cannot
/// overflow the factor's 64-bit ratio.
///
/// ```
/// # use units_grammar::{Exact, Factor};
/// let eleven_tenths = Exact::new(false, 11, Factor::power_of_ten(-1));
/// assert_eq!(eleven_tenths.scaled(Factor::power_of_ten(3)).to_f64(), 1100.0);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Exact {
    /// The sign. As in a float, zero can be negative.
    pub negative: bool,
    /// The integer that the factor is multiplied by.
    pub coefficient: u128,
    /// The rest of the magnitude, such as a literal's power of ten and the size of its unit.
    pub factor: Factor,
}

/// The fractional part of a magnitude, in as much detail as any rounding mode needs.
///
/// ```
/// # use units_grammar::{Exact, Factor, Remainder};
/// let two_and_a_half = Exact::new(false, 25, Factor::power_of_ten(-1));
/// assert_eq!(two_and_a_half.split(), Some((2, Remainder::Half)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remainder {
    /// The magnitude is an integer.
    Zero,
    /// Less than a half.
    BelowHalf,
    /// Exactly a half.
    Half,
    /// More than a half.
    AboveHalf,
}

impl Exact {
    /// Positive zero.
    pub const ZERO: Exact = Exact::new(false, 0, Factor::ONE);

    /// `±coefficient × factor`.
    #[inline]
    pub const fn new(negative: bool, coefficient: u128, factor: Factor) -> Exact {
        Exact { negative, coefficient, factor }
    }

    /// The value of a finite float, to its last bit.
    pub const fn from_f64(value: f64) -> Exact {
        // An `f64` is an integer of 52 bits and a hidden one, times 2^(biased - 1023 - 52). A
        // biased exponent of 0 marks a subnormal, which has no hidden bit and the exponent of a
        // biased 1.
        let bits = value.to_bits();
        let (fraction, biased) = (bits & ((1 << 52) - 1), (bits >> 52 & 0x7ff) as i32);
        let (coefficient, twos) = match biased {
            0 => (fraction, -1074),
            _ => (fraction | 1 << 52, biased - 1075),
        };
        Exact::new(value.is_sign_negative(), coefficient as u128, Factor::powers(twos, 0))
    }

    /// The number with the other sign.
    #[inline]
    pub const fn negated(self) -> Exact {
        Exact { negative: !self.negative, ..self }
    }

    /// The number times a factor.
    #[inline]
    pub const fn scaled(self, factor: Factor) -> Exact {
        Exact { factor: self.factor.times(factor), ..self }
    }

    /// The magnitude as a factor. Zero has none.
    pub const fn magnitude(self) -> Option<Factor> {
        match self.coefficient {
            0 => None,
            coefficient => Some(Factor::integer(coefficient).times(self.factor)),
        }
    }

    /// The product.
    #[inline]
    pub fn times(self, other: Exact) -> Exact {
        let factor = self.factor.times(other.factor);
        let negative = self.negative != other.negative;
        let (coefficient, factor) = match self.coefficient.checked_mul(other.coefficient) {
            Some(product) => (product, factor),
            None => (self.coefficient, factor.times(Factor::integer(other.coefficient))),
        };
        Exact::new(negative, coefficient, factor)
    }

    /// The sum. It is exact if both terms are 128-bit multiples of a common factor. Otherwise, as
    /// for `1 + π`, it keeps 124 bits of the larger term and up to 62 of the smaller.
    #[inline]
    pub fn plus(self, other: Exact) -> Exact {
        self.small_sum(other).unwrap_or_else(|| self.general_sum(other))
    }

    /// The sum in 64-bit arithmetic, for exact terms with the same denominator and power of π, such
    /// as feet and inches. `None` otherwise, on overflow, and for a sum of zero, whose sign has
    /// rules of its own.
    #[inline(always)]
    pub(crate) fn small_sum(self, other: Exact) -> Option<Exact> {
        let (a, b) = (self.factor, other.factor);
        if (a.denominator != b.denominator) | (a.pi != b.pi) | a.rounded | b.rounded {
            return None;
        }
        let (twos, fives) = (a.twos.min(b.twos), a.fives.min(b.fives));
        let (first, second) =
            (self.as_multiple_of(twos, fives)?, other.as_multiple_of(twos, fives)?);
        let sum = first.checked_add(second).filter(|&sum| sum != 0)?;
        let common = Factor { numerator: 1, twos, fives, ..a };
        Some(Exact::new(sum < 0, sum.unsigned_abs().into(), common))
    }

    /// The number, without its denominator and π, as a multiple of `2^twos × 5^fives`. Neither
    /// power may exceed the number's own.
    #[inline(always)]
    fn as_multiple_of(self, twos: i32, fives: i32) -> Option<i64> {
        let size = u64::try_from(self.coefficient)
            .ok()?
            .checked_mul(self.factor.numerator)?
            .checked_mul(*POWERS_OF_FIVE.get(self.factor.fives.abs_diff(fives) as usize)?)?
            .checked_mul(1_u64.checked_shl(self.factor.twos.abs_diff(twos))?)?;
        let size = i64::try_from(size).ok()?;
        Some(if self.negative { -size } else { size })
    }

    fn general_sum(self, other: Exact) -> Exact {
        match (self.coefficient, other.coefficient) {
            // As in IEEE 754, a sum of zeros is negative only if both are.
            (0, 0) => Exact { negative: self.negative && other.negative, ..Exact::ZERO },
            (0, _) => other,
            (_, 0) => self,
            _ => self.exact_sum(other).unwrap_or_else(|| self.rounded_sum(other)),
        }
    }

    /// Adds the terms as fractions are added: as integer multiples of their greatest common factor.
    fn exact_sum(self, other: Exact) -> Option<Exact> {
        let (a, b) = (self.factor, other.factor);
        if a.pi != b.pi {
            return None;
        }
        let (numerator, a_numerator, b_numerator) = cancel(a.numerator, b.numerator);
        let (_, a_denominator, b_denominator) = cancel(a.denominator, b.denominator);
        let common = Factor {
            numerator,
            denominator: a_denominator.checked_mul(b.denominator)?,
            twos: a.twos.min(b.twos),
            fives: a.fives.min(b.fives),
            pi: a.pi,
            rounded: a.rounded || b.rounded,
        };
        let as_multiple =
            |Exact { coefficient, factor, .. }: Exact, numerator: u64, widening: u64| {
                let (twos, fives) = (factor.twos - common.twos, factor.fives - common.fives);
                times_positive_powers(numerator, twos, fives)?
                    .checked_mul(widening.into())?
                    .checked_mul(coefficient)
            };
        let first = as_multiple(self, a_numerator, b_denominator)?;
        let second = as_multiple(other, b_numerator, a_denominator)?;
        Exact::new(self.negative, first, common).plus_multiples(other.negative, second)
    }

    /// Adds in fixed point, with a fraction of the larger term's factor as the unit. Only the
    /// smaller term is rounded, so subtracting the larger one again leaves no noise.
    fn rounded_sum(self, other: Exact) -> Exact {
        let log2 = |term: Exact| Unpacked::of(term.coefficient, term.factor).exponent;
        let (large, small) = if log2(self) >= log2(other) { (self, other) } else { (other, self) };
        // Shift the larger term to 125 bits. The smaller then has 127 at most, so the sum fits.
        let shift = large.coefficient.leading_zeros() as i32 - 3;
        let common = large.factor.times(Factor { rounded: true, ..Factor::powers(-shift, 0) });
        let shifted = |value: u128, by: i64| match u32::try_from(by.abs()).unwrap_or(u32::MAX) {
            bits if by < 0 => value.unbounded_shr(bits),
            bits => value.unbounded_shl(bits),
        };
        let first = Exact::new(large.negative, shifted(large.coefficient, shift.into()), common);
        let second = Unpacked::of(small.coefficient, small.factor.over(common));
        let second = shifted(second.mantissa.into(), second.exponent);
        first.plus_multiples(small.negative, second).unwrap_or(large)
    }

    /// Adds `±multiples` of this number's own factor, unless that overflows.
    fn plus_multiples(self, negative: bool, multiples: u128) -> Option<Exact> {
        let sum = match self.negative == negative {
            true => self.coefficient.checked_add(multiples)?,
            false => self.coefficient.abs_diff(multiples),
        };
        let negative =
            sum != 0 && if self.coefficient > multiples { self.negative } else { negative };
        Some(Exact::new(negative, sum, self.factor))
    }

    /// Compares by value.
    pub fn compare(self, other: Exact) -> Ordering {
        match self.plus(other.negated()) {
            Exact { coefficient: 0, .. } => Ordering::Equal,
            Exact { negative: true, .. } => Ordering::Less,
            _ => Ordering::Greater,
        }
    }

    /// The integer part of the magnitude and its fractional part, or `None` if the integer part
    /// does not fit. It uses no float. A number that was rounded is never reported as an integer.
    pub fn split(self) -> Option<(u128, Remainder)> {
        if self.coefficient == 0 {
            return Some((0, Remainder::Zero));
        }
        let factor = self.factor.without_pi();
        // Decide the extremes from an estimate of log2, so that they cannot overflow the big
        // integer. The estimate is within 3, and each bound has a margin of 8: from 2^0 and 2^128.
        match i64::from(self.coefficient.ilog2()) + factor.rough_log2() {
            ..-8 => return Some((0, Remainder::BelowHalf)),
            136.. => return None,
            _ => {}
        }
        // The lowest bit of twice the magnitude says whether the fraction reaches a half.
        let mut doubled = Big::new(self.coefficient);
        let is_inexact = doubled.scale(factor.times(Factor::powers(1, 0)))? || factor.rounded;
        let remainder = match (doubled.divide(2), is_inexact) {
            (false, false) => Remainder::Zero,
            (false, true) => Remainder::BelowHalf,
            (true, false) => Remainder::Half,
            (true, true) => Remainder::AboveHalf,
        };
        Some((doubled.to_u128()?, remainder))
    }

    /// The nearest `f64`: infinite or zero where out of range.
    #[inline(always)]
    pub fn to_f64(self) -> f64 {
        let size = match by_one_float_operation(self.coefficient, self.factor) {
            Some(size) => size,
            None => by_integer_division(self.coefficient, self.factor),
        };
        if self.negative { -size } else { size }
    }

    /// The nearest `f32`: infinite or zero where out of range.
    pub fn to_f32(self) -> f32 {
        let size = if self.coefficient == 0 {
            0.0
        } else {
            Unpacked::of(self.coefficient, self.factor).to_f32()
        };
        if self.negative { -size } else { size }
    }
}

impl Factor {
    /// The float with which to apply the factor, and whether to divide by it instead of
    /// multiplying. The reciprocal of an integer is applied by division, because `x / 1000.0`
    /// rounds once, whereas `x * 0.001` starts from a constant that is already rounded.
    #[inline]
    pub fn as_float(self) -> (f64, bool) {
        let inverse = Exact::from(self.reciprocal()).to_f64();
        let is_whole = self.numerator == 1 && self.twos <= 0 && self.fives <= 0 && self.pi == 0;
        // 10^22 is the largest power of ten that an `f64` holds exactly.
        if is_whole && inverse > 1.0 && inverse <= 1e22 {
            (inverse, true)
        } else {
            (Exact::from(self).to_f64(), false)
        }
    }
}

impl From<Factor> for Exact {
    #[inline]
    fn from(factor: Factor) -> Exact {
        Exact::new(false, 1, factor)
    }
}

/// `(gcd, a / gcd, b / gcd)`. The common cases are tested first, to save the divisions.
#[inline]
fn cancel(a: u64, b: u64) -> (u64, u64, u64) {
    match (a, b) {
        (1, _) | (_, 1) => (1, a, b),
        _ if a == b => (a, 1, 1),
        _ => {
            let shared = gcd(a.into(), b.into()) as u64;
            (shared, a / shared, b / shared)
        }
    }
}
