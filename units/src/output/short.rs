//! The shortest decimal of a unit that reads back as a float, found in words and wide floats.
//!
//! The numbers that round to the float are an interval. In the unit, and times a power of ten that
//! gives it 18 digits or so, its ends lose digits until no number would be left between them.

use units_grammar::{Decimal, Exact, Factor, Origin, UnitDef};

use super::double_double::DoubleDouble;
use crate::unit::Measure;

/// `±digits × 10^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Short {
    pub(super) negative: bool,
    pub(super) digits: u64,
    pub(super) exponent: i32,
}

/// A float's size as `count × 2^twos`, where the next float has the next count.
struct Grid {
    count: u64,
    twos: i32,
    /// Whether the float before it is half as far away.
    is_on_edge: bool,
}

impl Grid {
    #[inline]
    fn of(size: f64, is_f32: bool) -> Grid {
        let (bits, least) = if is_f32 { (23, -149) } else { (52, -1074) };
        let exact = Exact::from_f64(size);
        let twos = (exact.factor.twos + 52 - bits).max(least);
        let count = (exact.coefficient as u64).unbounded_shr((twos - exact.factor.twos) as u32);
        Grid { count, twos, is_on_edge: count == 1 << bits && twos > least }
    }
}

/// An interval around `whole + rest`.
struct Reach {
    whole: i64,
    rest: f64,
    below: f64,
    above: f64,
}

#[inline]
fn floor(number: f64) -> i64 {
    let whole = number as i64;
    whole - i64::from(whole as f64 > number)
}

impl Reach {
    /// The number with the most zeros at its end, as digits and zeros, when each end is moved out
    /// by `slack`. And whether it is still inside when each is moved in as far.
    #[inline]
    fn roundest(&self, slack: f64) -> (u64, i32, bool) {
        let after = |offset: f64| (self.whole + floor(self.rest + offset)).max(0) as u64;
        let (mut before, mut last) = (after(-self.below - slack), after(self.above + slack));
        let (mut step, mut zeros) = (1_u64, 0);
        for (power, count) in [(100_000_000, 8), (100_000_000, 8), (10_000, 4), (100, 2), (10, 1)] {
            if last / power > before / power {
                (before, last, step, zeros) =
                    (before / power, last / power, step * power, zeros + count);
            }
        }
        let nearest = (after(if step == 1 { 0.5 } else { 0.0 } + 1e-9) + step / 2) / step;
        let digits = if before < last { nearest.max(before + 1).min(last) } else { nearest };
        let distance = ((digits * step) as i64 - self.whole) as f64 - self.rest;
        (digits, zeros, slack - self.below < distance && distance < self.above - slack)
    }
}

impl Short {
    /// For a finite value, unless it or the unit is extreme. It is sure to read back if the flag is
    /// set. Else it lies on the edge between two floats, or needs more than 17 digits.
    #[inline]
    pub(super) fn on(si: f64, is_f32: bool, scale: &UnitDef) -> Option<(Short, bool)> {
        let zero = if let Origin::Above(zero) = scale.origin { Some(zero) } else { None };
        if si == 0.0 && zero.is_none() {
            return Some((Short { negative: si.is_sign_negative(), digits: 0, exponent: 0 }, true));
        }
        let (Grid { count, twos, is_on_edge }, unit) = (Grid::of(si, is_f32), scale.factor);
        let size = 64 - count.leading_zeros() as i32 + twos;
        let tens = tens_to_fill(
            zero.map_or(size, |zero| size.max(zero.rough_log2() as i32 + 2) + 1),
            unit,
        );
        let per = unit.reciprocal();
        let step = DoubleDouble::of(Factor {
            twos: per.twos + twos + tens,
            fives: per.fives + tens,
            ..per
        })?;
        // The steps are counted in the direction of `si`.
        let sign = if si < 0.0 { -1.0 } else { 1.0 };
        let steps = match zero {
            Some(zero) => DoubleDouble::of(Factor { twos: zero.twos - twos, ..zero })?
                .times(DoubleDouble::exact(-sign)),
            None => DoubleDouble::exact(0.0),
        };
        let steps = steps.plus(count as i64 as f64);
        let number = step.times(DoubleDouble::exact(steps.high).plus(steps.low));
        let half = 0.5 * step.high;
        let (toward, is_reversed) = (if is_on_edge { 0.5 * half } else { half }, number.high < 0.0);
        let (flip, below, above) =
            if is_reversed { (-1.0, half, toward) } else { (1.0, toward, half) };
        let whole = (flip * number.high) as i64;
        let reach = Reach {
            whole,
            rest: flip * number.high - whole as f64 + flip * number.low,
            below,
            above,
        };
        // Reading has only 64 bits of π and of a rounded factor.
        let slack = half * 1e-14 + if unit.pi != 0 || unit.rounded { 8.0 } else { 1e-9 };
        if whole as f64 + reach.rest <= below + slack {
            let is_sure = whole as f64 + reach.rest < below - slack;
            return Some((Short { negative: false, digits: 0, exponent: 0 }, is_sure));
        }
        let (mut digits, mut zeros, is_sure) = reach.roundest(slack);
        // A tie is read as the even float.
        if !is_sure && count % 2 == 1 {
            (digits, zeros, _) = reach.roundest(-slack);
        }
        let short = Short { negative: (si < 0.0) != is_reversed, digits, exponent: zeros - tens };
        Some((if is_sure { short } else { short.trimmed() }, is_sure))
    }

    /// Whether every `f32` has its number in a unit.
    #[inline]
    pub(super) fn takes(unit: Factor) -> bool {
        unit.twos.abs_diff(unit.fives) < 200
            && unit.fives.unsigned_abs() < 150
            && unit.pi.unsigned_abs() <= 9
    }

    /// With at most so many decimals. A last 5 goes the way that printing a float takes: `exact`,
    /// or else the nearest `f64`.
    #[inline]
    pub(super) fn rounded(self, places: usize, exact: Option<f64>) -> Short {
        let exponent = self.exponent.max(-(places as i32));
        let Some(step) = 10_u64.checked_pow((exponent - self.exponent) as u32) else {
            return Short { digits: 0, ..self };
        };
        let (digits, rest) = (self.digits / step, self.digits % step);
        let is_up = match self.size().filter(|_| rest == step - rest) {
            Some(DoubleDouble { high, low }) => {
                let excess = exact.map_or(high + low, f64::abs) - high - low;
                if excess.abs() < high * 1e-26 { digits % 2 == 1 } else { excess > 0.0 }
            }
            None => rest > step / 2,
        };
        Short { digits: digits + u64::from(is_up), exponent, ..self }
    }

    /// With just so many decimals, where printing its float would surely give the same digits.
    #[inline]
    pub(super) fn clearly_rounded(self, places: usize, is_f32: bool) -> Option<Short> {
        let exponent = -i32::try_from(places).ok()?;
        let step = 10_u64.checked_pow(exponent.abs_diff(self.exponent))?;
        let digits = if exponent > self.exponent {
            let (whole, rest) = (self.digits / step, self.digits % step);
            let blur = self.digits >> if is_f32 { 20 } else { 48 };
            (rest.abs_diff(step / 2) > blur).then_some(whole + u64::from(rest > step / 2))?
        } else {
            self.digits.checked_mul(step)?
        };
        let (length, most) = (digits.checked_ilog10()? + 1, if is_f32 { 6 } else { 15 });
        (length <= most && length as i32 + exponent > -4).then_some(Short {
            digits,
            exponent,
            ..self
        })
    }

    #[inline]
    fn size(self) -> Option<DoubleDouble> {
        DoubleDouble::of(Factor { numerator: self.digits, ..Factor::power_of_ten(self.exponent) })
    }

    /// The leading digits of a longer one.
    #[inline]
    pub(super) fn leading(decimal: Decimal) -> Short {
        let cut = decimal.digits.checked_ilog10().map_or(0, |log| log.saturating_sub(18));
        let digits = (decimal.digits / 10_u128.pow(cut)) as u64;
        Short { negative: decimal.negative, digits, exponent: decimal.exponent + cut as i32 }
    }

    #[inline]
    fn trimmed(mut self) -> Short {
        while self.digits != 0 && self.digits.is_multiple_of(10) {
            (self.digits, self.exponent) = (self.digits / 10, self.exponent + 1);
        }
        self
    }

    /// The nearest float. For an `f32`'s digits, one that is wrong in a near tie will do.
    #[inline(always)]
    fn to_f64(self, is_f32: bool) -> f64 {
        if !is_f32 {
            return Exact::from(Decimal::from(self)).to_f64();
        }
        let size = self.size().map_or(f64::NAN, |size| size.high + size.low);
        if self.negative { -size } else { size }
    }

    /// A much shorter number, if it gives this SI value by float arithmetic, as -40 does in
    /// `qty!({ x } degC)`. The margin keeps a value that was not made so from losing an ulp.
    #[inline(always)]
    pub(super) fn as_made(self, si: f64, is_f32: bool, unit: &Measure<'_>) -> Option<Short> {
        let (margin, most_digits) = if is_f32 { (2, 6) } else { (5, 12) };
        let length = self.digits.checked_ilog10().map_or(0, |log| log + 1);
        let cut = length.saturating_sub(most_digits).max(margin);
        let step = 10_u64.pow(cut);
        let digits = (self.digits + step / 2) / step;
        let short = Short {
            negative: self.negative && digits > 0,
            digits,
            exponent: self.exponent + cut as i32,
        };
        let (number, size) = (short.to_f64(is_f32), unit.size);
        let is_made = if is_f32 {
            let narrow = number as f32;
            !narrow.is_subnormal() && size.times(narrow + unit.zero as f32) == si as f32
        } else {
            let steps = number + unit.zero;
            size.times(steps) == si || steps * size.times(1.0) == si
        };
        (is_made && si != 0.0).then(|| short.trimmed())
    }
}

/// The greatest power of ten with which a value below `2^size`, in a unit, stays below `2^63`.
#[inline]
fn tens_to_fill(size: i32, unit: Factor) -> i32 {
    // The decimal logarithms of 2, 5, π and 2^62.9, with 24 bits after the point.
    const OF: [i64; 4] = [5_050_445, 11_726_771, 8_340_791, 317_673_000];
    let ratio = unit.numerator.leading_zeros() as i32 - unit.denominator.leading_zeros() as i32 + 1;
    let twos = i64::from(unit.twos) - i64::from(size + ratio);
    ((OF[3] + OF[0] * twos + OF[1] * i64::from(unit.fives) + OF[2] * i64::from(unit.pi)) >> 24)
        as i32
}

impl From<Short> for Decimal {
    #[inline]
    fn from(Short { negative, digits, exponent }: Short) -> Decimal {
        Decimal { negative, digits: digits.into(), exponent }
    }
}
