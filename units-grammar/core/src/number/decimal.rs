//! Decimal numbers, as they are printed.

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
    /// The sign, which zero has too.
    pub negative: bool,
    /// The significant digits.
    pub digits: u128,
    /// The power of ten.
    pub exponent: i32,
}

impl Decimal {
    /// The shortest decimal that reads back as this finite `f64` or `f32`: the one that its
    /// writer typed.
    pub fn shortest(value: impl fmt::LowerExp) -> Decimal {
        let mut reader = Reader::default();
        // The reader takes any text.
        let _ = write!(reader, "{value:e}");
        let written = if reader.exponent_negative { -reader.exponent } else { reader.exponent };
        Decimal { exponent: reader.decimal.exponent + written, ..reader.decimal }
    }

    /// The decimal with the fewest digits near `value` that `accepts` takes, or else the nearest
    /// of 17 digits.
    pub fn shortest_near(value: Exact, accepts: impl Fn(Decimal) -> bool) -> Decimal {
        let zero = Decimal { negative: value.negative && value.count == 0, ..Decimal::default() };
        if value.count == 0 || accepts(zero) {
            return zero;
        }
        // 36 digits or so, from which the shorter candidates are cut.
        let log2 = i64::from(value.count.ilog2()) + value.factor.without_pi().rough_log2();
        let exponent = (log2 * 30_103).div_euclid(100_000) as i32 - 35;
        let scaled = value.scaled(Factor::power_of_ten(-exponent));
        let (digits, _) = scaled.split().unwrap_or((1, Remainder::Zero));
        let length = digits.max(1).ilog10() + 1;
        let neighbours = |kept: u32| {
            let cut = length.saturating_sub(kept);
            let step = 10u128.pow(cut);
            let (below, up) = (digits / step, 2 * (digits % step) >= step);
            [below + u128::from(up), below + u128::from(!up)].map(|digits| Decimal {
                negative: value.negative,
                digits,
                exponent: exponent + cut as i32,
            })
        };
        // If some number of digits will do, so will more, so one that fails rules out all fewer.
        let (mut too_few, mut enough, mut found) = (0, length + 1, neighbours(17)[0]);
        while too_few + 1 < enough {
            // 15 digits come first, since what was typed has fewer and then shows as zeros.
            let kept = if too_few < 15 && enough > 15 {
                15
            } else if too_few >= 15 {
                too_few + 1
            } else {
                enough - 1
            };
            match neighbours(kept).into_iter().find(|&decimal| accepts(decimal)) {
                Some(decimal) => {
                    found = decimal.trimmed();
                    enough = found.digits.checked_ilog10().map_or(1, |log| log + 1).min(kept);
                }
                None => too_few = kept,
            }
        }
        found.trimmed()
    }

    fn trimmed(mut self) -> Decimal {
        while self.digits != 0 && self.digits.is_multiple_of(10) {
            self.digits /= 10;
            self.exponent += 1;
        }
        self
    }

    /// The power of ten of the first digit; 0 for zero.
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

/// Collects the digits of `{:e}` as they are written.
#[derive(Default)]
struct Reader {
    decimal: Decimal,
    in_fraction: bool,
    in_exponent: bool,
    exponent: i32,
    exponent_negative: bool,
}

impl Write for Reader {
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
