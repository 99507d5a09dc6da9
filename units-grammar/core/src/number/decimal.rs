//! Finds the shortest decimal that reads back as a given number.
//!
//! Printing uses this to show `0.07` rather than all the digits of the nearest float. Conversions
//! use it to recover the decimal that was probably typed from a float.

use core::fmt::{self, Write};

use super::{Exact, Factor, Remainder};

/// `±digits × 10^exponent`.
///
/// ```
/// # use units_grammar::Decimal;
/// let decimal = Decimal::shortest(0.07);
/// assert_eq!((decimal.digits, decimal.exponent), (7, -2));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Decimal {
    /// The sign. As in a float, zero can be negative.
    pub negative: bool,
    /// The significant digits.
    pub digits: u128,
    /// The power of ten.
    pub exponent: i32,
}

impl Decimal {
    /// The shortest decimal that reads back as this finite `f64` or `f32`. If the float came from
    /// a literal of ordinary length, this is that literal.
    pub fn shortest(value: impl fmt::LowerExp) -> Decimal {
        let mut collector = DigitCollector::default();
        // `core` already finds the shortest digits, so collect them as it prints. That cannot fail.
        let _ = write!(collector, "{value:e}");
        let DigitCollector { decimal, exponent, exponent_negative, .. } = collector;
        let exponent = if exponent_negative { -exponent } else { exponent };
        Decimal { exponent: decimal.exponent + exponent, ..decimal }
    }

    /// Rounds `value`, up or down, to the fewest digits for which `accepts` returns true. If there
    /// is no such rounding, the result is the nearest with 17 digits, which identify any `f64`.
    pub fn shortest_near(value: Exact, accepts: impl Fn(Decimal) -> bool) -> Decimal {
        let zero =
            Decimal { negative: value.negative && value.coefficient == 0, ..Decimal::default() };
        if value.coefficient == 0 || accepts(zero) {
            return zero;
        }
        // Every candidate is cut from the first 36 digits or so, which leaves a margin below the 38
        // that a `u128` holds. 0.30103 is log10(2).
        let log2 = i64::from(value.coefficient.ilog2()) + value.factor.without_pi().rough_log2();
        let exponent = (log2 * 30_103).div_euclid(100_000) as i32 - 35;
        let scaled = value.scaled(Factor::power_of_ten(-exponent));
        let (digits, _) = scaled.split().unwrap_or((1, Remainder::Zero));
        let length = digits.max(1).ilog10() + 1;
        // The two decimals of `kept` digits on either side of the value, the nearer one first.
        let roundings = |kept: u32| {
            let cut = length.saturating_sub(kept);
            let step = 10u128.pow(cut);
            let (below, up) = (digits / step, 2 * (digits % step) >= step);
            [below + u128::from(up), below + u128::from(!up)].map(|digits| Decimal {
                negative: value.negative,
                digits,
                exponent: exponent + cut as i32,
            })
        };
        // If some number of digits is accepted, so is any larger number. So the search narrows the
        // gap between a number known to be too few and one known to be enough.
        let (mut too_few, mut enough, mut found) = (0, length + 1, roundings(17)[0]);
        while too_few + 1 < enough {
            // Try 15 digits first, the most that always survive in an `f64`. A number that was
            // typed with fewer then ends in zeros, which gives its length at once.
            let kept = if too_few < 15 && enough > 15 {
                15
            } else if too_few >= 15 {
                too_few + 1
            } else {
                enough - 1
            };
            match roundings(kept).into_iter().find(|&decimal| accepts(decimal)) {
                Some(decimal) => {
                    found = decimal.without_trailing_zeros();
                    enough = found.digits.checked_ilog10().map_or(1, |log| log + 1).min(kept);
                }
                None => too_few = kept,
            }
        }
        found.without_trailing_zeros()
    }

    fn without_trailing_zeros(mut self) -> Decimal {
        while self.digits != 0 && self.digits.is_multiple_of(10) {
            self.digits /= 10;
            self.exponent += 1;
        }
        self
    }

    /// The order of magnitude: the power of ten of the first digit, or 0 for zero.
    pub fn order(self) -> i32 {
        self.digits.checked_ilog10().map_or(0, |log| log as i32 + self.exponent)
    }
}

impl From<Decimal> for Exact {
    #[inline]
    fn from(decimal: Decimal) -> Exact {
        Exact::new(decimal.negative, decimal.digits, Factor::power_of_ten(decimal.exponent))
    }
}

/// Parses the output of `{:e}`, such as `-1.25e-3`, as it is written, so that no buffer is needed.
#[derive(Default)]
struct DigitCollector {
    decimal: Decimal,
    in_fraction: bool,
    in_exponent: bool,
    exponent: i32,
    exponent_negative: bool,
}

impl Write for DigitCollector {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            match (byte, self.in_exponent) {
                (b'-', false) => self.decimal.negative = true,
                (b'-', true) => self.exponent_negative = true,
                (b'.', _) => self.in_fraction = true,
                (b'e', _) => self.in_exponent = true,
                (b'0'..=b'9', true) => self.exponent = 10 * self.exponent + i32::from(byte - b'0'),
                (b'0'..=b'9', false) => {
                    self.decimal.digits = 10 * self.decimal.digits + u128::from(byte - b'0');
                    self.decimal.exponent -= i32::from(self.in_fraction);
                }
                _ => {}
            }
        }
        Ok(())
    }
}
