//! A number as a program prints it: a sign, up to 19 digits, a point and an exponent.

use crate::{Exact, Factor};

const MAX_DIGITS: usize = 19;

pub(super) struct Number {
    pub(super) value: Exact,
    /// The number of digits after the point.
    pub(super) places: usize,
    pub(super) end: usize,
}

#[inline(always)]
pub(super) fn read(text: &[u8]) -> Option<Number> {
    let negative = *text.first()? == b'-';
    let start = usize::from(negative | (text[0] == b'+'));
    let (mut count, mut end) = digits(text, start, 0);
    let (whole, mut places) = (end - start, 0);
    if text.get(end) == Some(&b'.') {
        let point = end;
        (count, end) = digits(text, point + 1, count);
        places = end - point - 1;
        if places == 0 {
            return None;
        }
    }
    if whole + places == 0 || (whole + places > MAX_DIGITS && is_too_long(&text[start..end])) {
        return None;
    }
    let mut exponent = -(places as i32);
    if let Some(b'e' | b'E') = text.get(end) {
        let sign = text.get(end + 1).filter(|sign| matches!(sign, b'+' | b'-'));
        let first = end + 1 + usize::from(sign.is_some());
        let (size, after) = digits(text, first, 0);
        match after - first {
            0 => {} // The `e` of `eV`.
            1..=3 if sign == Some(&b'-') => (exponent, end) = (exponent - size as i32, after),
            1..=3 => (exponent, end) = (exponent + size as i32, after),
            _ => return None,
        }
    }
    let value = Exact::new(negative, count.into(), Factor::power_of_ten(exponent));
    Some(Number { value, places, end })
}

/// Appends the digits at `at` to `count`, which wraps only where the caller then gives up.
#[inline(always)]
fn digits(text: &[u8], mut at: usize, mut count: u64) -> (u64, usize) {
    while let Some(digit @ 0..=9) = text.get(at).map(|byte| byte.wrapping_sub(b'0')) {
        count = count.wrapping_mul(10).wrapping_add(digit.into());
        at += 1;
    }
    (count, at)
}

/// Leading zeros do not count: `0.00012345678901234567` fits.
#[cold]
fn is_too_long(numeral: &[u8]) -> bool {
    let significant = numeral.iter().skip_while(|byte| matches!(byte, b'0' | b'.'));
    significant.filter(|byte| byte.is_ascii_digit()).count() > MAX_DIGITS
}
