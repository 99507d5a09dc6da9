//! Powers of ten and their inverse, within a few ulps and exact at whole decades.
//!
//! They need no maths library, so text, macros and methods give the same bits on every machine.

use core::f64::consts::{LN_2, LN_10, SQRT_2};

/// `digits × 10^(tens + count / per_decade)`.
pub(crate) const fn times_ten_to(digits: f64, tens: i32, count: f64, per_decade: f64) -> f64 {
    let decades = count / per_decade;
    if decades.is_nan() || decades.abs() > 700.0 {
        return if decades < 0.0 { 0.0 } else { decades * f64::INFINITY };
    }
    let whole = (decades + 0.5_f64.copysign(decades)) as i32;
    let rest = (count - whole as f64 * per_decade) * (LN_10 / per_decade);
    // The exponential's series, from its smallest term.
    let (mut power, mut term) = (1.0, 24.0);
    while term > 0.0 {
        (power, term) = (1.0 + power * rest / term, term - 1.0);
    }
    shifted(digits * power, tens + whole)
}

/// `value × 10^tens`, in steps whose powers are exact.
const fn shifted(mut value: f64, mut tens: i32) -> f64 {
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

pub(crate) const fn log10(value: f64) -> f64 {
    if !(value > 0.0 && value.is_finite()) {
        return if value == 0.0 {
            f64::NEG_INFINITY
        } else if value > 0.0 {
            value
        } else {
            f64::NAN
        };
    }
    // To 1 as near as powers of ten, and then of two, can bring it.
    let twos = (value.to_bits() >> 52) as i32 - 1023;
    let tens = if value.is_normal() {
        (twos * 30_103 + 15_051 + 50_000).div_euclid(100_000)
    } else {
        -316
    };
    let (mut rest, mut twos) = (shifted(value, -tens), 0.0);
    while rest > SQRT_2 {
        (rest, twos) = (rest / 2.0, twos + 1.0);
    }
    while rest < SQRT_2 / 2.0 {
        (rest, twos) = (rest * 2.0, twos - 1.0);
    }
    // The series of 2 artanh, from its smallest term.
    let (ratio, mut sum, mut odd) = ((rest - 1.0) / (rest + 1.0), 0.0, 25.0);
    while odd > 0.0 {
        (sum, odd) = (sum * ratio * ratio + 1.0 / odd, odd - 2.0);
    }
    tens as f64 + (twos * LN_2 + 2.0 * ratio * sum) / LN_10
}
