//! Signed numbers that stay exact through products and sums.

use core::cmp::Ordering;

use super::big::Big;
use super::binary::{Binary, by_one_float_operation, size_by_integers};
use super::factor::{FIVES, spread};
use super::{Factor, gcd};

/// `±count × factor`. The count holds a literal's digits, so that they cannot overflow the
/// factor of its unit.
///
/// ```
/// # use units_grammar::{Exact, Factor};
/// let eleven_tenths = Exact::new(false, 11, Factor::power_of_ten(-1));
/// assert_eq!(eleven_tenths.scaled(Factor::power_of_ten(3)).to_f64(), 1100.0);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Exact {
    /// The sign, which zero has too.
    pub negative: bool,
    /// How many of the factor.
    pub count: u128,
    /// The size of one count.
    pub factor: Factor,
}

/// What is left when a whole number is taken out of a magnitude.
///
/// ```
/// # use units_grammar::{Exact, Factor, Remainder};
/// let two_and_a_half = Exact::new(false, 25, Factor::power_of_ten(-1));
/// assert_eq!(two_and_a_half.split(), Some((2, Remainder::Half)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remainder {
    /// Nothing.
    Zero,
    /// Less than a half.
    BelowHalf,
    /// Just a half.
    Half,
    /// More than a half.
    AboveHalf,
}

impl Exact {
    /// Positive zero.
    pub const ZERO: Exact = Exact::new(false, 0, Factor::ONE);

    /// `±count × factor`.
    #[inline]
    pub const fn new(negative: bool, count: u128, factor: Factor) -> Exact {
        Exact { negative, count, factor }
    }

    /// The value of a finite float, to its last bit.
    pub const fn from_f64(value: f64) -> Exact {
        let bits = value.to_bits();
        let (fraction, biased) = (bits & ((1 << 52) - 1), (bits >> 52 & 0x7ff) as i32);
        let (count, twos) = match biased {
            0 => (fraction, -1074),
            _ => (fraction | 1 << 52, biased - 1075),
        };
        Exact::new(value.is_sign_negative(), count as u128, Factor::powers(twos, 0))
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
        match self.count {
            0 => None,
            count => Some(Factor::integer(count).times(self.factor)),
        }
    }

    /// The product.
    #[inline]
    pub fn times(self, other: Exact) -> Exact {
        let factor = self.factor.times(other.factor);
        let negative = self.negative != other.negative;
        match self.count.checked_mul(other.count) {
            Some(count) => Exact::new(negative, count, factor),
            None => Exact::new(negative, self.count, factor.times(Factor::integer(other.count))),
        }
    }

    /// The sum: exact where the terms have a common measure within 128 bits, else good to 62 bits
    /// of the smaller term and 124 of the larger.
    #[inline]
    pub fn plus(self, other: Exact) -> Exact {
        self.small_sum(other).unwrap_or_else(|| self.any_sum(other))
    }

    /// A sum other than zero in one word, of terms that differ only in their twos and fives.
    #[inline(always)]
    pub(crate) fn small_sum(self, other: Exact) -> Option<Exact> {
        let (a, b) = (self.factor, other.factor);
        if (a.denominator != b.denominator) | (a.pi != b.pi) | a.rounded | b.rounded {
            return None;
        }
        let (twos, fives) = (a.twos.min(b.twos), a.fives.min(b.fives));
        let (first, second) = (self.in_steps(twos, fives)?, other.in_steps(twos, fives)?);
        let sum = first.checked_add(second).filter(|&sum| sum != 0)?;
        Some(Exact::new(
            sum < 0,
            sum.unsigned_abs().into(),
            Factor { numerator: 1, twos, fives, ..a },
        ))
    }

    /// The count and the numerator, in steps of powers that are no greater than its own.
    #[inline(always)]
    fn in_steps(self, twos: i32, fives: i32) -> Option<i64> {
        let Factor { numerator, .. } = self.factor;
        let size = u64::try_from(self.count)
            .ok()?
            .checked_mul(numerator)?
            .checked_mul(*FIVES.get(self.factor.fives.abs_diff(fives) as usize)?)?
            .checked_mul(1_u64.checked_shl(self.factor.twos.abs_diff(twos))?)?;
        let size = i64::try_from(size).ok()?;
        Some(if self.negative { -size } else { size })
    }

    fn any_sum(self, other: Exact) -> Exact {
        match (self.count, other.count) {
            (0, 0) => Exact { negative: self.negative && other.negative, ..Exact::ZERO },
            (0, _) => other,
            (_, 0) => self,
            _ => self.exact_sum(other).unwrap_or_else(|| self.rounded_sum(other)),
        }
    }

    fn exact_sum(self, other: Exact) -> Option<Exact> {
        let (a, b) = (self.factor, other.factor);
        if a.pi != b.pi {
            return None;
        }
        let (numerator, a_over, b_over) = cancel(a.numerator, b.numerator);
        let (_, a_under, b_under) = cancel(a.denominator, b.denominator);
        let measure = Factor {
            numerator,
            denominator: a_under.checked_mul(b.denominator)?,
            twos: a.twos.min(b.twos),
            fives: a.fives.min(b.fives),
            pi: a.pi,
            rounded: a.rounded || b.rounded,
        };
        let in_measures = |Exact { count, factor, .. }: Exact, over: u64, under: u64| {
            let (twos, fives) = (factor.twos - measure.twos, factor.fives - measure.fives);
            spread(over, twos, fives)?.checked_mul(under.into())?.checked_mul(count)
        };
        signed_sum(
            (self.negative, in_measures(self, a_over, b_under)?),
            (other.negative, in_measures(other, b_over, a_under)?),
            measure,
        )
    }

    /// The larger term stays as it is, so that it can be taken away again.
    fn rounded_sum(self, other: Exact) -> Exact {
        let size = |term: Exact| Binary::of(term.count, term.factor).exponent;
        let (large, small) = if size(self) >= size(other) { (self, other) } else { (other, self) };
        // With 125 bits in the larger, the smaller has 127 at most, so the sum fits.
        let shift = large.count.leading_zeros() as i32 - 3;
        let measure = large.factor.times(Factor { rounded: true, ..Factor::powers(-shift, 0) });
        let shifted = |count: u128, by: i64| match u32::try_from(by.abs()).unwrap_or(u32::MAX) {
            size if by < 0 => count.unbounded_shr(size),
            size => count.unbounded_shl(size),
        };
        let steps = Binary::of(small.count, small.factor.over(measure));
        let terms =
            (shifted(large.count, shift.into()), shifted(steps.mantissa.into(), steps.exponent));
        signed_sum((large.negative, terms.0), (small.negative, terms.1), measure).unwrap_or(large)
    }

    /// Compares by value.
    pub fn compare(self, other: Exact) -> Ordering {
        match self.plus(other.negated()) {
            Exact { count: 0, .. } => Ordering::Equal,
            Exact { negative: true, .. } => Ordering::Less,
            _ => Ordering::Greater,
        }
    }

    /// The whole part of the magnitude and what remains, if the whole part fits. Uses no float.
    /// A rounded number never has a remainder of zero.
    pub fn split(self) -> Option<(u128, Remainder)> {
        if self.count == 0 {
            return Some((0, Remainder::Zero));
        }
        let factor = self.factor.without_pi();
        match i64::from(self.count.ilog2()) + factor.rough_log2() {
            ..-8 => return Some((0, Remainder::BelowHalf)),
            136.. => return None,
            _ => {}
        }
        let mut doubled = Big::new(self.count);
        let more = doubled.scale(factor.times(Factor::powers(1, 0)))? || factor.rounded;
        let remainder = match (doubled.divide(2), more) {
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
        let size = match by_one_float_operation(self.count, self.factor) {
            Some(size) => size,
            None => size_by_integers(self.count, self.factor),
        };
        if self.negative { -size } else { size }
    }

    /// The nearest `f32`: infinite or zero where out of range.
    pub fn to_f32(self) -> f32 {
        let size = if self.count == 0 { 0.0 } else { Binary::of(self.count, self.factor).to_f32() };
        if self.negative { -size } else { size }
    }
}

impl Factor {
    /// The float that stands for the factor, and whether to divide by it. One over a whole number
    /// is a division, since `x / 1000.0` rounds once where `x * 0.001` rounds twice.
    #[inline]
    pub fn as_float(self) -> (f64, bool) {
        let inverse = Exact::from(self.reciprocal()).to_f64();
        let is_whole = self.numerator == 1 && self.twos <= 0 && self.fives <= 0 && self.pi == 0;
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

/// The greatest common divisor, and each number over it.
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

fn signed_sum(a: (bool, u128), b: (bool, u128), measure: Factor) -> Option<Exact> {
    let count = if a.0 == b.0 { a.1.checked_add(b.1)? } else { a.1.abs_diff(b.1) };
    let negative = count != 0 && if a.1 > b.1 { a.0 } else { b.0 };
    Some(Exact::new(negative, count, measure))
}
