//! A number as a program prints it: a sign, up to 19 digits, a point and an exponent.

use core::hint::select_unpredictable;

use crate::parser::text::class::is_digit_or_point;
use crate::{Exact, Factor};

const MAX_DIGITS: usize = 19;

/// `±count × 10^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Number {
    negative: bool,
    count: u64,
    exponent: i32,
    /// The number of digits after the point.
    pub(super) places: usize,
    pub(super) end: usize,
}

impl Number {
    /// The number has no ratio of its own, so this product cannot overflow.
    #[inline(always)]
    pub(super) fn times(self, unit: Factor) -> Exact {
        let factor =
            Factor { twos: unit.twos + self.exponent, fives: unit.fives + self.exponent, ..unit };
        Exact::new(self.negative, self.count.into(), factor)
    }

    /// What follows the number and its separator, and whether there is no separator.
    #[inline(always)]
    pub(super) fn unit(self, text: &[u8]) -> (&[u8], bool) {
        match text.get(self.end..).unwrap_or_default() {
            [b' ' | b'_' | b'*', unit @ ..] => (unit, false),
            unit => (unit, true),
        }
    }
}

#[inline(always)]
pub(super) fn read(text: &[u8]) -> Option<Number> {
    let negative = *text.first()? == b'-';
    let start = usize::from(negative | (text[0] == b'+'));
    // One loop with no branch for the point, since its place cannot be predicted.
    let (mut count, mut end, mut points, mut point): (u64, usize, usize, usize) = (0, start, 0, 0);
    while let Some(&byte) = text.get(end).filter(|&&byte| is_digit_or_point(byte)) {
        let is_point = byte == b'.';
        let longer = count.wrapping_mul(10).wrapping_add((byte & 15).into());
        end += 1;
        count = select_unpredictable(is_point, count, longer);
        point = select_unpredictable(is_point, end, point);
        points += usize::from(is_point);
    }
    let (length, places) =
        (end - start - points, select_unpredictable(points == 0, 0, end - point));
    if (points > 1) | (point == end) | (length == 0)
        || (length > MAX_DIGITS && is_too_long(&text[start..end]))
    {
        return None;
    }
    let mut exponent = -(places as i32);
    if let Some(b'e' | b'E') = text.get(end) {
        let sign = text.get(end + 1).filter(|sign| matches!(sign, b'+' | b'-'));
        let first = end + 1 + usize::from(sign.is_some());
        let (size, after) = digits(text, first);
        match after - first {
            0 => {} // The `e` of `eV`.
            1..=3 if sign == Some(&b'-') => (exponent, end) = (exponent - size as i32, after),
            1..=3 => (exponent, end) = (exponent + size as i32, after),
            _ => return None,
        }
    }
    Some(Number { negative, count, exponent, places, end })
}

/// The digits at `at` and their end. The count wraps only where the caller then gives up.
#[inline(always)]
fn digits(text: &[u8], mut at: usize) -> (u64, usize) {
    let mut count: u64 = 0;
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
