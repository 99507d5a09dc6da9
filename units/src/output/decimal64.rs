//! A decimal number whose digits fit in a `u64`, and the ways in which printing rounds it.
//!
//! `shortest` produces these. The grammar's `Decimal` has a `u128` of digits, whose division is
//! slow and takes much flash on a 32-bit processor.

use units_grammar::{Decimal, Exact, Factor};

use super::digits::POSITIONAL_ORDERS;
use super::double_double::DoubleDouble;
use crate::unit::ErasedUnit;

/// `±digits × 10^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Decimal64 {
    pub(super) negative: bool,
    pub(super) digits: u64,
    pub(super) exponent: i32,
}

impl Decimal64 {
    /// Rounds to at most `places` decimals, as `{:.N}` rounds a float.
    ///
    /// If the dropped digits are exactly a half, as in `0.15`, the float decides: it lies a little
    /// above or below the decimal. That float is `exact` if given, and otherwise the nearest `f64`.
    #[inline]
    pub(super) fn rounded(self, places: usize, exact: Option<f64>) -> Decimal64 {
        let exponent = self.exponent.max(-(places as i32));
        let Some(step) = 10_u64.checked_pow((exponent - self.exponent) as u32) else {
            return Decimal64 { digits: 0, ..self };
        };
        let (digits, rest) = (self.digits / step, self.digits % step);
        let rounds_up = match self.magnitude().filter(|_| rest == step - rest) {
            Some(DoubleDouble { high, low }) => {
                let excess = exact.map_or(high + low, f64::abs) - high - low;
                // An excess this small is only the error of the double-double. Then the float is
                // exactly halfway, as 0.25 is, and goes to the even digit.
                if excess.abs() < high * 1e-26 { digits % 2 == 1 } else { excess > 0.0 }
            }
            None => rest > step / 2,
        };
        Decimal64 { digits: digits + u64::from(rounds_up), exponent, ..self }
    }

    /// Rounds or pads to exactly `places` decimals, if `{:.N}` of the float would certainly give
    /// the same digits. This saves the caller from converting the number to a float and printing
    /// that.
    #[inline]
    pub(super) fn rounded_if_certain(self, places: usize, is_f32: bool) -> Option<Decimal64> {
        let exponent = -i32::try_from(places).ok()?;
        let step = 10_u64.checked_pow(exponent.abs_diff(self.exponent))?;
        let digits = if exponent > self.exponent {
            let (whole, rest) = (self.digits / step, self.digits % step);
            // The float is within an ulp of these digits. Stay at least 8 ulps away from a tie.
            let uncertainty = self.digits >> if is_f32 { 20 } else { 48 };
            (rest.abs_diff(step / 2) > uncertainty).then_some(whole + u64::from(rest > step / 2))?
        } else {
            self.digits.checked_mul(step)?
        };
        // Only 6 or 15 digits always survive in a float. Further digits would show its binary
        // value.
        let (length, max_digits) = (digits.checked_ilog10()? + 1, if is_f32 { 6 } else { 15 });
        let is_positional: bool = length as i32 + exponent > POSITIONAL_ORDERS.start;
        (length <= max_digits && is_positional).then_some(Decimal64 { digits, exponent, ..self })
    }

    #[inline]
    fn magnitude(self) -> Option<DoubleDouble> {
        DoubleDouble::from_factor(Factor {
            numerator: self.digits,
            ..Factor::power_of_ten(self.exponent)
        })
    }

    /// The first 19 digits of a decimal, which is as many as always fit in a `u64`.
    #[inline]
    pub(super) fn truncated(decimal: Decimal) -> Decimal64 {
        let cut = decimal.digits.checked_ilog10().map_or(0, |log| log.saturating_sub(18));
        let digits = (decimal.digits / 10_u128.pow(cut)) as u64;
        Decimal64 { negative: decimal.negative, digits, exponent: decimal.exponent + cut as i32 }
    }

    /// The same number without zeros at the end of its digits.
    #[inline]
    pub(super) fn trimmed(mut self) -> Decimal64 {
        while self.digits != 0 && self.digits.is_multiple_of(10) {
            (self.digits, self.exponent) = (self.digits / 10, self.exponent + 1);
        }
        self
    }

    /// The nearest `f64`. For an `f32` quantity, the result may be an ulp off close to a tie. That
    /// is harmless there, and keeps exact arithmetic out of firmware.
    #[inline(always)]
    fn to_f64(self, is_f32: bool) -> f64 {
        if !is_f32 {
            return Exact::from(Decimal::from(self)).to_f64();
        }
        let magnitude = self.magnitude().map_or(f64::NAN, |sum| sum.high + sum.low);
        if self.negative { -magnitude } else { magnitude }
    }

    /// A much shorter number that gives the same `si` when it is converted at run time, if there is
    /// one.
    ///
    /// `qty!({ x } degC)` rounds at each float operation. So for an `x` of -40, the decimal that
    /// parses back to the result is close to -40 but has many digits, and the user expects to see
    /// `-40`.
    #[inline(always)]
    pub(super) fn recover_input(
        self,
        si: f64,
        is_f32: bool,
        unit: &ErasedUnit<'_>,
    ) -> Option<Decimal64> {
        // Any value may pass the test by chance, and then prints an ulp off. Requiring that 2 or 5
        // digits are saved makes that chance about 1 in 100 for an `f32`, and 1 in 100,000 for an
        // `f64`.
        let (min_dropped, max_digits) = if is_f32 { (2, 6) } else { (5, 12) };
        let length = self.digits.checked_ilog10().map_or(0, |log| log + 1);
        let cut = length.saturating_sub(max_digits).max(min_dropped);
        let step = 10_u64.pow(cut);
        let digits = (self.digits + step / 2) / step;
        let (negative, exponent) = (self.negative && digits > 0, self.exponent + cut as i32);
        let input = Decimal64 { negative, digits, exponent };
        let (number, size) = (input.to_f64(is_f32), unit.size);
        let gives_si = if is_f32 {
            let narrow = number as f32;
            !narrow.is_subnormal() && size.times(narrow + unit.zero as f32) == si as f32
        } else {
            let steps = number + unit.zero;
            // A `Unit` may divide by the inverse of its size, while a `DynUnit` always multiplies.
            size.times(steps) == si || steps * size.times(1.0) == si
        };
        (gives_si && si != 0.0).then(|| input.trimmed())
    }
}

impl From<Decimal64> for Decimal {
    #[inline]
    fn from(Decimal64 { negative, digits, exponent }: Decimal64) -> Decimal {
        Decimal { negative, digits: digits.into(), exponent }
    }
}
