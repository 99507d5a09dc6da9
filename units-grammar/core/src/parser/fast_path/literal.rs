//! Reads a number as a program prints it: a sign, up to 19 digits, a decimal mark and an exponent.
//!
//! Every route of the fast path gets its numbers here, and tables use [`plain_number`] for their
//! cells. Groups of digits, fractions and `× 10^3` are left to the grammar.

use core::hint::select_unpredictable;

use super::swar::{self, Digits};
use crate::parser::options::DecimalMark;
use crate::parser::resolve::is_decimal;
use crate::parser::text::class::is_decimal_mark;
use crate::{Exact, Factor};

/// Any number of so many digits fits in a `u64`.
const MAX_DIGITS: usize = 19;

/// The number `±coefficient × 10^exponent`, and how it was written.
#[derive(Clone, Copy)]
pub(super) struct Literal {
    negative: bool,
    coefficient: u64,
    exponent: i32,
    /// The decimal mark, or a point if there is none.
    mark: u8,
    /// How many digits follow the mark.
    places: usize,
    /// How many digits there are before any exponent.
    length: usize,
    /// The offset just after the number.
    pub(super) end: usize,
}

/// The value of a text that is only a plain number, and its decimal mark if it has one. A point or
/// a comma is always taken for a decimal mark, so the caller has to know whether it groups digits.
///
/// ```
/// # use units_grammar::{DecimalMark, plain_number};
/// let (number, mark) = plain_number(b"1,500").unwrap();
/// assert_eq!((number.to_f64(), mark), (1.5, Some(DecimalMark::Comma)));
/// ```
#[inline(always)]
pub fn plain_number(text: &[u8]) -> Option<(Exact, Option<DecimalMark>)> {
    let number: Literal = read_with_any_mark(text).filter(|number| number.end == text.len())?;
    let mark = if number.mark == b',' { DecimalMark::Comma } else { DecimalMark::Point };
    Some((number.times(Factor::ONE), (number.places > 0).then_some(mark)))
}

impl Literal {
    /// The product with a unit's size. Only powers of ten join the factor, so it cannot overflow.
    #[inline(always)]
    pub(super) fn times(self, unit: Factor) -> Exact {
        let factor =
            Factor { twos: unit.twos + self.exponent, fives: unit.fives + self.exponent, ..unit };
        Exact::new(self.negative, self.coefficient.into(), factor)
    }

    /// Whether the number has no sign, no mark and no exponent.
    #[inline(always)]
    pub(super) fn is_only_digits(self) -> bool {
        self.end == self.length
    }

    /// What follows the number and its separator, and whether that is *glued* to the number: `5km`
    /// is, while `5 km`, `5_km` and `5*km` are not.
    #[inline(always)]
    pub(super) fn unit(self, text: &[u8]) -> (&[u8], bool) {
        match text.get(self.end..).unwrap_or_default() {
            [b' ' | b'_' | b'*', unit @ ..] => (unit, false),
            unit => (unit, true),
        }
    }
}

/// The number that a text starts with, unless its mark may group digits, as in `1,500`. `named` is
/// the decimal mark that the options name.
#[inline(always)]
pub(super) fn read(text: &[u8], named: Option<DecimalMark>) -> Option<Literal> {
    let number: Literal = read_with_any_mark(text)?;
    let is_usual: bool = (number.mark == b'.') & (named != Some(DecimalMark::Comma));
    (is_usual || is_mark_decimal(text, number, named)).then_some(number)
}

#[inline(always)]
fn is_mark_decimal(text: &[u8], number: Literal, named: Option<DecimalMark>) -> bool {
    let digits: &[u8] = &text[usize::from(matches!(text[0], b'+' | b'-'))..];
    let whole = || &digits[..digits.iter().position(|&byte| byte == number.mark).unwrap_or(0)];
    // `.5` is a number, but `,5` is not. Only a mark before exactly three digits can group them.
    digits[0] != b','
        && (number.places != 3 || is_decimal(whole(), number.mark, 3, named) == Some(true))
}

#[inline(always)]
fn read_with_any_mark(text: &[u8]) -> Option<Literal> {
    let negative: bool = *text.first()? == b'-';
    let start = usize::from(negative | (text[0] == b'+'));
    let Digits { value: coefficient, fraction_start, mut end } = swar::digits(text, start);
    let length: usize = end - start - usize::from(fraction_start > 0);
    let places: usize = select_unpredictable(fraction_start == 0, 0, end - fraction_start);
    let has_second_mark: bool = text.get(end).is_some_and(|&next| is_decimal_mark(next.into()));
    // These are `1.234,5`, `5.` and a text with no digit.
    if has_second_mark | (fraction_start == end) | (length == 0)
        || (length > MAX_DIGITS && is_too_long(&text[start..end]))
    {
        return None;
    }
    let mut exponent: i32 = -(places as i32);
    if let Some(b'e' | b'E') = text.get(end) {
        let sign = text.get(end + 1).filter(|sign| matches!(sign, b'+' | b'-'));
        let first: usize = end + 1 + usize::from(sign.is_some());
        let (size, after) = exponent_digits(text, first);
        match after - first {
            0 => {} // The letter starts the unit, as in `5eV`.
            1..=3 if sign == Some(&b'-') => (exponent, end) = (exponent - size as i32, after),
            1..=3 => (exponent, end) = (exponent + size as i32, after),
            _ => return None,
        }
    }
    let mark: u8 =
        select_unpredictable(fraction_start == 0, b'.', text[fraction_start.saturating_sub(1)]);
    Some(Literal { negative, coefficient, exponent, mark, places, length, end })
}

/// The value of the digits at `at`, and their end. It may wrap, but the caller takes only three.
#[inline(always)]
fn exponent_digits(text: &[u8], mut at: usize) -> (u64, usize) {
    let mut value: u64 = 0;
    while let Some(digit @ 0..=9) = text.get(at).map(|byte| byte.wrapping_sub(b'0')) {
        value = value.wrapping_mul(10).wrapping_add(digit.into());
        at += 1;
    }
    (value, at)
}

/// Whether there are too many digits even without the leading zeros. `0.00012345678901234567` fits.
#[cold]
fn is_too_long(numeral: &[u8]) -> bool {
    let significant = numeral.iter().skip_while(|byte| matches!(byte, b'0' | b'.' | b','));
    significant.filter(|byte| byte.is_ascii_digit()).count() > MAX_DIGITS
}
