//! The values of the numbers and exponents that the grammar has found.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::tree::{Atom, Item, Power};
use super::words::Words;
use crate::number::Complex;
use crate::number::{Big, NoResult, Real};
use crate::parser::fault::Cause;
use crate::parser::options::DecimalMark;
use crate::parser::syntax::{self, Operator};
use crate::parser::text::class::{self, is_dash, is_decimal_mark, is_digit};
use crate::{Exact, Factor};

/// A written power of ten beyond this is out of range whatever stands beside it.
const MAX_SCALE: i32 = 99_999;

pub(super) fn decimal(text: &str, mark: Option<DecimalMark>) -> Result<Real, Cause> {
    let is_numeral = |c: char| is_digit(c) || is_decimal_mark(c) || "_' ".contains(c);
    let (numeral, scale) = text.split_at(text.find(|c| !is_numeral(c)).unwrap_or(text.len()));
    let numeral = numeral.trim_end_matches([' ', '.']);
    let point = decimal_point(numeral, mark)?;
    let places = point.map_or(0, |at| numeral[at..].bytes().filter(u8::is_ascii_digit).count());
    let written = match scale.split_once("10") {
        Some((times, power)) if !times.contains(['e', 'E']) => integer(power),
        _ => integer(scale),
    };
    let value = digits(numeral, written.clamp(-MAX_SCALE, MAX_SCALE) - places as i32);
    if written.abs() > MAX_SCALE && !value.is_zero() {
        return Err(Cause::PowerOfTenOutOfRange);
    }
    Ok(value)
}

/// Whether the only mark of a number is its decimal mark, if that can be told. Else it groups digits.
#[inline]
pub(in crate::parser) fn is_decimal(
    whole: &[u8],
    mark: u8,
    places: usize,
    named: Option<DecimalMark>,
) -> Option<bool> {
    let could_group = places == 3 && matches!(whole, [b'1'..=b'9', ..]);
    match named.map(|named| named.as_char() == char::from(mark)) {
        Some(false) if could_group && whole.len() <= 3 => Some(false),
        None if could_group && mark == b',' => None,
        _ => Some(true),
    }
}

/// Finds the decimal mark, and checks that all other marks group digits.
fn decimal_point(numeral: &str, named: Option<DecimalMark>) -> Result<Option<usize>, Cause> {
    let mut marks = numeral.bytes().enumerate().filter(|(_, byte)| !byte.is_ascii_digit());
    let (first, second) = (marks.next(), marks.next());
    match (first, second) {
        (None, _) => return Ok(None),
        (Some((at, mark @ (b'.' | b','))), None) => {
            let is_decimal =
                is_decimal(&numeral.as_bytes()[..at], mark, numeral.len() - at - 1, named);
            return Ok(is_decimal.ok_or(Cause::DoubtfulComma(numeral.len()))?.then_some(at));
        }
        _ => {}
    }
    // A decimal mark occurs once. Of two such marks it is the later: `1.234,5`.
    let lone = |mark: char| numeral.find(mark).filter(|&at| Some(at) == numeral.rfind(mark));
    let point = lone('.').max(lone(','));
    let (whole, fraction) = match point {
        Some(at) => (&numeral[..at], &numeral[at + 1..]),
        None => (numeral, ""),
    };
    let whole_fits = groups(whole).is_some_and(|sizes| match sizes[..] {
        [_] => true,
        [1..=3, ref rest @ ..] => !whole.starts_with('0') && rest.iter().all(|&size| size == 3),
        _ => false,
    });
    let fraction_fits = groups(fraction).is_some_and(|sizes| match sizes[..] {
        [_] => true,
        [ref rest @ .., 1..=4] => rest.iter().all(|&size| size == 3),
        _ => false,
    });
    if whole_fits && fraction_fits {
        return Ok(point);
    }
    Err(if numeral.contains(' ') {
        Cause::NumbersSideBySide
    } else {
        Cause::NoNumber(numeral.len())
    })
}

/// The sizes of the groups, if one kind of mark separates them all.
fn groups(digits: &str) -> Option<Vec<usize>> {
    let mark = digits.chars().find(|c| !c.is_ascii_digit()).unwrap_or(' ');
    let size = |group: &str| group.bytes().all(|b| b.is_ascii_digit()).then_some(group.len());
    digits.split(mark).map(size).collect()
}

/// All the digits of a text as one integer, times `10^exponent`.
fn digits(text: &str, exponent: i32) -> Real {
    let all = |text: &'_ str| text.bytes().filter(u8::is_ascii_digit).count();
    // Zeros at the end go into the exponent, so that they cannot make a number long.
    let kept = text.trim_end_matches(|c: char| !matches!(c, '1'..='9'));
    let factor = Factor::power_of_ten(exponent + all(&text[kept.len()..]) as i32);
    let mut values = kept.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
    let short = values.clone().try_fold(0u128, |n, d| n.checked_mul(10)?.checked_add(d.into()));
    if let Some(count) = short {
        return Real::Finite(Exact::new(false, count, factor));
    }
    let mut long = Box::new(Big::new(0));
    match values.try_for_each(|digit| long.multiply_add(10, digit.into())) {
        Some(()) => Real::Long(long, false, factor),
        None => Real::Infinite { negative: false },
    }
}

/// The signed integer in a text, plain or superscript, saturating. Other characters are passed.
pub(super) fn integer(text: &str) -> i32 {
    let digit = |c: char| c.to_digit(10).or_else(|| class::superscript_digit(c));
    let size = text.chars().filter_map(digit).fold(0, |n, d| (10 * n + d as i32).min(100_000_000));
    if is_negative(text) { -size } else { size }
}

fn is_negative(text: &str) -> bool {
    text.matches(|c: char| is_dash(c) || c == '⁻').count() % 2 == 1
}

/// Twice the exponent that follows `^`.
pub(super) fn halves(text: &str) -> Result<i32, Cause> {
    if !text.contains(['/', '.', ',', '½']) {
        return Ok(2 * integer(text));
    }
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    let places = top.split_once(is_decimal_mark).map_or("", |(_, fraction)| fraction);
    let places = places.bytes().filter(u8::is_ascii_digit).count() as i32;
    let top = match top.contains('½') {
        true => Some(Factor::powers(-1, 0).into()),
        false => digits(top, -places).finite(),
    };
    let bottom = digits(bottom, 0).finite().and_then(Exact::magnitude);
    let doubled = top.zip(bottom).map(|(top, bottom)| top.scaled(Factor::integer(2).over(bottom)));
    match doubled.and_then(Exact::split) {
        Some((halves, crate::Remainder::Zero)) => {
            let size = halves.min(200_000_000) as i32;
            Ok(if is_negative(text) { -size } else { size })
        }
        _ => Err(Cause::NotAHalf),
    }
}

/// `1 1/2` or `1-1/2`.
pub(super) fn mixed_fraction(text: &str) -> Result<Real, Cause> {
    let mut parts = text.split([' ', '-', '/']).filter(|part| !part.is_empty());
    let [whole, top, bottom] = [(); 3].map(|()| parts.next().unwrap_or(""));
    // `220-240/380` is a nameplate's range. Drawings divide by small numbers and powers of two.
    let [above, below] = [top, bottom].map(|digits| digits.parse::<u128>().unwrap_or(u128::MAX));
    let is_drawn =
        below <= 16 || below <= 128 && (below.is_power_of_two() || crate::gcd(above, below) == 1);
    if text.contains('-') && !(above < below && is_drawn) {
        return Err(Cause::Range);
    }
    if top.len() == 3 && !text.contains('-') && whole.len() <= 3 {
        return Err(Cause::FractionOrGroup);
    }
    let value = |text: &str| digits(text, 0).finite().unwrap_or(Exact::ZERO);
    match value(bottom).magnitude() {
        None => Err(Cause::NoResult(NoResult::DivisionByZero)),
        Some(size) if value(top).compare(size.into()).is_lt() => {
            Ok(Real::Finite(value(whole).plus(value(top).scaled(size.reciprocal()))))
        }
        Some(_) => Err(Cause::NumbersSideBySide),
    }
}

/// `2¾`.
pub(super) fn vulgar_fraction(text: &str) -> Real {
    let (top, bottom) = text.chars().next_back().and_then(class::vulgar_fraction).unwrap_or((1, 1));
    let fraction = Factor::integer(top.into()).over(Factor::integer(bottom.into()));
    Real::Finite(digits(text, 0).finite().unwrap_or(Exact::ZERO).plus(fraction.into()))
}

/// `pi` or `inf`.
pub(super) fn constant(text: &str) -> Result<Real, Cause> {
    match text.trim_start_matches('.').chars().next() {
        Some('p' | 'P' | 'π') => Ok(Real::Finite(Factor::PI.into())),
        Some('n' | 'N') => Err(Cause::NoResult(NoResult::NotANumber)),
        _ => Ok(Real::Infinite { negative: false }),
    }
}

/// Makes the last item imaginary, if it is a number and this factor a spaced `i` or `j`.
pub(super) fn join_imaginary_unit(
    words: &Words<'_>,
    items: &mut [Item],
    factor: &syntax::Factor,
    next: Option<&syntax::Factor>,
) -> bool {
    let request = &words.request;
    let word = &request.text[factor.span.clone()];
    // Under `ignore_case` a `j` is the joule, as it surely is in `2 j/kg`.
    let may_be_joule =
        request.options.ignore_case || next.is_some_and(|next| next.is_joined_by(Operator::Over));
    let is_imaginary = request.is_complex
        && (word == "i" || word == "j" && !may_be_joule)
        && !words.is_mapped(word)
        && factor.operator.is_none()
        && factor.exponent.is_none()
        && factor.power_before.is_none()
        && factor.power_after.is_none();
    if let Some(last) = items.last_mut().filter(|last| is_imaginary && !last.enclosed)
        && last.power == Power::None
        && let Atom::Numeral(number) | Atom::Constant(number) = &mut last.atom
        && let Some(part) = number.as_real()
    {
        *number = Complex::imaginary(part.clone());
        (last.span.end, last.end) = (factor.span.end, factor.span.end);
        return true;
    }
    false
}
