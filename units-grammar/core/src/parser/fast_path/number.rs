//! A number as a program prints it: a sign, up to 19 digits, a decimal mark and an exponent.

use core::hint::select_unpredictable;

use super::words::Digits;
use crate::parser::options::DecimalMark;
use crate::parser::resolve::is_decimal;
use crate::parser::text::class::is_decimal_mark;
use crate::{Exact, Factor};

const MAX_DIGITS: usize = 19;

/// `±count × 10^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Number {
    negative: bool,
    count: u64,
    exponent: i32,
    /// The decimal mark, or else a point.
    mark: u8,
    /// The number of digits after it.
    places: usize,
    /// The number of all its digits, before any exponent.
    length: usize,
    pub(super) end: usize,
}

/// The value of a text that is just such a number, and its decimal mark. No mark groups digits.
///
/// ```
/// # use units_grammar::{DecimalMark, plain_number};
/// let (number, mark) = plain_number(b"1,500").unwrap();
/// assert_eq!((number.to_f64(), mark), (1.5, Some(DecimalMark::Comma)));
/// ```
#[inline(always)]
pub fn plain_number(text: &[u8]) -> Option<(Exact, Option<DecimalMark>)> {
    let number = with_any_mark(text).filter(|number| number.end == text.len())?;
    let mark = if number.mark == b',' { DecimalMark::Comma } else { DecimalMark::Point };
    Some((number.times(Factor::ONE), (number.places > 0).then_some(mark)))
}

impl Number {
    /// The number has no ratio of its own, so this product cannot overflow.
    #[inline(always)]
    pub(super) fn times(self, unit: Factor) -> Exact {
        let factor =
            Factor { twos: unit.twos + self.exponent, fives: unit.fives + self.exponent, ..unit };
        Exact::new(self.negative, self.count.into(), factor)
    }

    /// Whether it is nothing but digits.
    #[inline(always)]
    pub(super) fn is_whole(self) -> bool {
        self.end == self.length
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

/// The number that a text starts with, if its mark is surely a decimal one.
#[inline(always)]
pub(super) fn read(text: &[u8], named: Option<DecimalMark>) -> Option<Number> {
    let number = with_any_mark(text)?;
    let is_usual = (number.mark == b'.') & (named != Some(DecimalMark::Comma));
    (is_usual || has_decimal_mark(text, number, named)).then_some(number)
}

#[inline(always)]
fn has_decimal_mark(text: &[u8], number: Number, named: Option<DecimalMark>) -> bool {
    let digits = &text[usize::from(text[0] < b',' || text[0] == b'-')..];
    let whole = || &digits[..digits.iter().position(|&byte| byte == number.mark).unwrap_or(0)];
    // Only a point may come first.
    digits[0] != b','
        && (number.places != 3 || is_decimal(whole(), number.mark, 3, named) == Some(true))
}

#[inline(always)]
fn with_any_mark(text: &[u8]) -> Option<Number> {
    let negative = *text.first()? == b'-';
    let start = usize::from(negative | (text[0] == b'+'));
    let Digits { count, point, mut end } = super::words::digits(text, start);
    let (length, places) =
        (end - start - usize::from(point > 0), select_unpredictable(point == 0, 0, end - point));
    let has_second_mark = text.get(end).is_some_and(|&next| is_decimal_mark(next.into()));
    if has_second_mark | (point == end) | (length == 0)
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
    let mark = select_unpredictable(point == 0, b'.', text[point.saturating_sub(1)]);
    Some(Number { negative, count, exponent, mark, places, length, end })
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
    let significant = numeral.iter().skip_while(|byte| matches!(byte, b'0' | b'.' | b','));
    significant.filter(|byte| byte.is_ascii_digit()).count() > MAX_DIGITS
}
