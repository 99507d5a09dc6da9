//! `log10` and powers of ten, with which `catalogue::Reference` converts decibels.
//!
//! Both are accurate to a few units in the last place, and exact at integer powers of ten. They use
//! only the four basic operations and no maths library. So they work in constants and without
//! `std`, and macros, parsing and methods give the same bits on every machine.

use core::f64::consts::{LN_2, LN_10, SQRT_2};

/// `digits × 10^(tens + decibels / per_decade)`.
pub(crate) const fn times_ten_to(digits: f64, tens: i32, decibels: f64, per_decade: f64) -> f64 {
    let decades = decibels / per_decade;
    // All of `f64` spans 632 decades, so beyond 700 the result is zero or infinite for any
    // reference.
    if decades.is_nan() || decades.abs() > 700.0 {
        return if decades < 0.0 { 0.0 } else { decades * f64::INFINITY };
    }
    // Take out the nearest whole number of decades. What remains is `e^rest`, with |rest| < 1.16.
    let whole = (decades + 0.5_f64.copysign(decades)) as i32;
    let rest = (decibels - whole as f64 * per_decade) * (LN_10 / per_decade);
    // The Taylor series of `e^rest` in Horner's form. The terms after the 24th are below 10^-23.
    let (mut power, mut term) = (1.0, 24.0);
    while term > 0.0 {
        (power, term) = (1.0 + power * rest / term, term - 1.0);
    }
    times_power_of_ten(digits * power, tens + whole)
}

/// `value × 10^tens`, in steps of up to 10^22, the largest power of ten that an `f64` holds
/// exactly.
const fn times_power_of_ten(mut value: f64, mut tens: i32) -> f64 {
    while tens != 0 {
        let (mut power, mut steps) = (1.0, 0);
        while steps < 22 && steps < tens.abs() {
            (power, steps) = (power * 10.0, steps + 1);
        }
        value = if tens < 0 { value / power } else { value * power };
        tens -= steps * tens.signum();
    }
    value
}

/// The decimal logarithm: -∞ for zero, and NaN below zero.
pub(crate) const fn log10(value: f64) -> f64 {
    if value == 0.0 {
        return f64::NEG_INFINITY;
    }
    if !(value > 0.0 && value.is_finite()) {
        return if value > 0.0 { value } else { f64::NAN };
    }
    // Write the value as `rest × 2^twos × 10^tens`, with `rest` between 1/√2 and √2. The tens come
    // first, so that a power of ten leaves a `rest` of exactly 1.
    let log2 = (value.to_bits() >> 52) as i32 - 1023;
    let tens = if value.is_normal() {
        // `(log2 + 1/2) × 0.30103`, rounded to the nearest integer. 0.30103 is log10(2).
        (log2 * 30_103 + 15_051 + 50_000).div_euclid(100_000)
    } else {
        // The middle of the subnormal range, whose exponent field tells nothing.
        -316
    };
    let (mut rest, mut twos) = (times_power_of_ten(value, -tens), 0.0);
    while rest > SQRT_2 {
        (rest, twos) = (rest / 2.0, twos + 1.0);
    }
    while rest < SQRT_2 / 2.0 {
        (rest, twos) = (rest * 2.0, twos - 1.0);
    }
    // `ln(rest) = 2 artanh(ratio) = 2 (ratio + ratio^3/3 + ...)`, in Horner's form. |ratio| <
    // 0.172, so the terms after the 25th power are below 10^-21.
    let (ratio, mut sum, mut odd) = ((rest - 1.0) / (rest + 1.0), 0.0, 25.0);
    while odd > 0.0 {
        (sum, odd) = (sum * ratio * ratio + 1.0 / odd, odd - 2.0);
    }
    tens as f64 + (twos * LN_2 + 2.0 * ratio * sum) / LN_10
}
