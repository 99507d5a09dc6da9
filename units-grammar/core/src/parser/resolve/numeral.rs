//! Gives the exact values of the numbers and exponents that the grammar has found.
//!
//! The grammar accepts any run of digits and marks as a number. This file decides which mark is the
//! decimal mark, and checks that the others group digits. Each function takes text that has matched
//! its rule, so it can pick out the digits and pass over the rest.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::number::{Big, NoResult, Real};
use crate::parser::fault::Cause;
use crate::parser::options::DecimalMark;
use crate::parser::syntax::{self, Operand};
use crate::parser::text::class::{self, is_dash, is_decimal_mark, is_digit};
use crate::{Exact, Factor, Remainder, gcd};

/// A written power of ten beyond this is out of range, whatever stands beside it.
const MAX_POWER_OF_TEN: i32 = 99_999;

/// Exponents saturate at this size. It is far out of range, yet ten times it still fits an `i32`.
const SATURATED: i32 = 100_000_000;

/// Whether a factor is a number in digits.
pub(super) fn is_number(factor: &syntax::Factor) -> bool {
    matches!(factor.operand, Operand::Number(..))
}

/// Whether a text is one or more digits and nothing else.
pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.chars().all(is_digit)
}

/// Whether a character is the minus sign of an exponent, which may be a superscript.
pub(super) fn is_minus(character: char) -> bool {
    is_dash(character) || character == '⁻'
}

/// The value of `1,234.5`, `1.5e3` or `1.5×10³`. `named` is the mark that the options name.
pub(super) fn decimal(text: &str, named: Option<DecimalMark>) -> Result<Real, Cause> {
    let is_in_significand = |c: char| is_digit(c) || is_decimal_mark(c) || "_' ".contains(c);
    let (significand, suffix) =
        text.split_at(text.find(|c| !is_in_significand(c)).unwrap_or(text.len()));
    let significand: &str = significand.trim_end_matches([' ', '.']);
    let places =
        find_decimal_mark(significand, named)?.map_or(0, |at| count_digits(&significand[at..]));
    // The `10` of `×10³` is the base, whereas that of `e10` is the exponent.
    let exponent: i32 = match suffix.split_once("10") {
        Some((times, exponent)) if !times.contains(['e', 'E']) => integer(exponent),
        _ => integer(suffix),
    };
    let value =
        from_digits(significand, exponent.clamp(-MAX_POWER_OF_TEN, MAX_POWER_OF_TEN) - places);
    if exponent.abs() > MAX_POWER_OF_TEN && !value.is_zero() {
        return Err(Cause::PowerOfTenOutOfRange);
    }
    Ok(value)
}

/// Whether the only mark in a number is its decimal mark, and not one that groups thousands. It is
/// `None` if that cannot be told, as in `1,500` when no mark is `named`. The digits before the mark
/// are `whole`, and `places` digits follow it. The fast path shares this rule.
#[inline]
pub(in crate::parser) fn is_decimal(
    whole: &[u8],
    mark: u8,
    places: usize,
    named: Option<DecimalMark>,
) -> Option<bool> {
    let could_group: bool = places == 3 && matches!(whole, [b'1'..=b'9', ..]);
    match named.map(|named| named.as_char() == char::from(mark)) {
        Some(false) if could_group && whole.len() <= 3 => Some(false),
        None if could_group && mark == b',' => None,
        _ => Some(true),
    }
}

/// The offset of the decimal mark, if there is one. All other marks have to group digits.
fn find_decimal_mark(number: &str, named: Option<DecimalMark>) -> Result<Option<usize>, Cause> {
    let length: usize = number.len();
    let mut marks = number.bytes().enumerate().filter(|(_, byte)| !byte.is_ascii_digit());
    match (marks.next(), marks.next()) {
        (None, _) => return Ok(None),
        (Some((at, mark @ (b'.' | b','))), None) => {
            let is_decimal = is_decimal(&number.as_bytes()[..at], mark, length - at - 1, named);
            return Ok(is_decimal.ok_or(Cause::AmbiguousComma { length })?.then_some(at));
        }
        _ => {}
    }
    // A decimal mark occurs once. If both marks do, as in `1.234,5`, it is the later.
    let if_once = |mark: char| number.find(mark).filter(|&at| Some(at) == number.rfind(mark));
    let mark: Option<usize> = if_once('.').max(if_once(','));
    let (whole, fraction) = mark.map_or((number, ""), |at| (&number[..at], &number[at + 1..]));
    if is_grouped_as_whole(whole) && is_grouped_as_fraction(fraction) {
        Ok(mark)
    } else if number.contains(' ') {
        Err(Cause::NumbersSideBySide)
    } else {
        Err(Cause::MalformedNumber { length })
    }
}

/// Whether digits have no groups, or groups of three from the right: `12 345 678`.
fn is_grouped_as_whole(digits: &str) -> bool {
    group_sizes(digits).is_some_and(|sizes| match sizes[..] {
        [_] => true,
        [1..=3, ref rest @ ..] => !digits.starts_with('0') && rest.iter().all(|&size| size == 3),
        _ => false,
    })
}

/// Whether digits have no groups, or groups of three from the left. The last may have four digits,
/// so that no digit stands alone: `644 657 3450`.
fn is_grouped_as_fraction(digits: &str) -> bool {
    group_sizes(digits).is_some_and(|sizes| match sizes[..] {
        [_] => true,
        [ref rest @ .., 1..=4] => rest.iter().all(|&size| size == 3),
        _ => false,
    })
}

/// The sizes of the groups of digits, if one kind of mark separates them all.
fn group_sizes(digits: &str) -> Option<Vec<usize>> {
    let mark: char = digits.chars().find(|&c| !is_digit(c)).unwrap_or(' ');
    digits.split(mark).map(|group| group.chars().all(is_digit).then_some(group.len())).collect()
}

fn count_digits(text: &str) -> i32 {
    text.bytes().filter(u8::is_ascii_digit).count() as i32
}

/// All the digits of a text as one integer, times `10^exponent`.
fn from_digits(text: &str, exponent: i32) -> Real {
    // Zeros at the end go into the exponent, so that they cannot make the integer long.
    let significant: &str = text.trim_end_matches(|c: char| !matches!(c, '1'..='9'));
    let factor = Factor::power_of_ten(exponent + count_digits(&text[significant.len()..]));
    let mut digits = significant.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
    let short = digits.clone().try_fold(0u128, |n, d| n.checked_mul(10)?.checked_add(d.into()));
    if let Some(short) = short {
        return Real::Finite(Exact::new(false, short, factor));
    }
    let mut long = Box::new(Big::new(0));
    match digits.try_for_each(|digit| long.multiply_add(10, digit.into())) {
        Some(()) => Real::Long(long, false, factor),
        None => Real::Infinite { negative: false },
    }
}

/// All the digits of a text as one integer, or zero if it has none.
fn whole_number(text: &str) -> Exact {
    from_digits(text, 0).finite().unwrap_or(Exact::ZERO)
}

/// The signed integer of an exponent, in plain or superscript digits: `^(-2)`, `⁻²`.
pub(super) fn integer(text: &str) -> i32 {
    let digit = |c: char| c.to_digit(10).or_else(|| class::superscript_digit(c));
    sign(text) * text.chars().filter_map(digit).fold(0, |n, d| (10 * n + d as i32).min(SATURATED))
}

/// -1 or 1. An exponent may have several signs, as `-(-2)` has.
fn sign(text: &str) -> i32 {
    if text.matches(is_minus).count() % 2 == 1 { -1 } else { 1 }
}

/// Twice an exponent that may be a fraction: `2`, `-0.5`, `(3/2)` or `½`.
pub(super) fn halves(text: &str) -> Result<i32, Cause> {
    if !text.contains(['/', '.', ',', '½']) {
        return Ok(2 * integer(text));
    }
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    let places: i32 = top.find(is_decimal_mark).map_or(0, |at| count_digits(&top[at..]));
    let top: Option<Exact> = match top.contains('½') {
        true => Some(Factor::integer(2).reciprocal().into()),
        false => from_digits(top, -places).finite(),
    };
    let bottom: Option<Factor> = whole_number(bottom).magnitude();
    let doubled = top.zip(bottom).map(|(top, bottom)| top.scaled(Factor::integer(2).over(bottom)));
    match doubled.and_then(Exact::split) {
        Some((halves, Remainder::Zero)) => {
            Ok(sign(text) * halves.min(2 * SATURATED as u128) as i32)
        }
        _ => Err(Cause::NotAHalf),
    }
}

/// Twice the exponent that a word for a power stands for.
pub(super) fn halves_of_word(word: &str) -> i32 {
    match word.to_lowercase().as_str() {
        "√" | "sqrt" => 1,
        "square" | "sq" | "squared" => 4,
        "cubic" | "cu" | "cubed" => 6,
        // `reciprocal` and `inverse`.
        _ => -2,
    }
}

/// Twice the exponent that results when a word such as `square` applies to `halves / 2`.
pub(super) fn raised_by_word(halves: i32, word: &str) -> Result<i32, Cause> {
    let quarters: i32 = halves * halves_of_word(word);
    match quarters % 2 {
        0 => Ok((quarters / 2).clamp(-2 * SATURATED, 2 * SATURATED)),
        _ => Err(Cause::QuarterPower),
    }
}

/// The value of `1 1/2` or `1-1/2`.
pub(super) fn mixed_fraction(text: &str) -> Result<Real, Cause> {
    let mut parts = text.split([' ', '-', '/']).filter(|part| !part.is_empty());
    let [whole, top, bottom] = [(); 3].map(|()| parts.next().unwrap_or(""));
    let has_hyphen: bool = text.contains('-');
    // `220-240/380` is the range on a nameplate.
    if has_hyphen && !is_fraction_of_drawing(top, bottom) {
        return Err(Cause::Range);
    }
    if !has_hyphen && whole.len() <= 3 && top.len() == 3 {
        return Err(Cause::FractionOrGroup);
    }
    let [whole, top, bottom] = [whole, top, bottom].map(whole_number);
    match bottom.magnitude() {
        None => Err(Cause::NoResult(NoResult::DivisionByZero)),
        Some(bottom) if top.compare(bottom.into()).is_lt() => {
            Ok(Real::Finite(whole.plus(top.scaled(bottom.reciprocal()))))
        }
        Some(_) => Err(Cause::NumbersSideBySide),
    }
}

/// Whether a fraction is proper, and has a denominator that a technical drawing would use.
fn is_fraction_of_drawing(top: &str, bottom: &str) -> bool {
    let [top, bottom] = [top, bottom].map(|digits| digits.parse::<u128>().unwrap_or(u128::MAX));
    top < bottom
        && (bottom <= 16 || bottom <= 128 && (bottom.is_power_of_two() || gcd(top, bottom) == 1))
}

/// The value of `¾` or `2¾`.
pub(super) fn vulgar_fraction(text: &str) -> Real {
    let (top, bottom) = text.chars().next_back().and_then(class::vulgar_fraction).unwrap_or((1, 1));
    let fraction = Factor::integer(top.into()).over(Factor::integer(bottom.into()));
    Real::Finite(whole_number(text).plus(fraction.into()))
}

/// The value of `pi`, `inf` or `nan` in any of their spellings, such as YAML's `.inf`.
pub(super) fn constant(text: &str) -> Result<Real, Cause> {
    match text.trim_start_matches('.').chars().next() {
        Some('p' | 'P' | 'π') => Ok(Real::Finite(Factor::PI.into())),
        Some('n' | 'N') => Err(Cause::NoResult(NoResult::NotANumber)),
        _ => Ok(Real::Infinite { negative: false }),
    }
}
