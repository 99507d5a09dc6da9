//! Units in words, with single spaces: `nautical miles`, `cubic feet per minute`, `degrees Celsius`.

use crate::parser::expected::KELVIN;
use crate::{Dimension, Factor, UnitDef, catalogue};

const MAX_BYTES: usize = 64;

pub(super) fn read(text: &str) -> Option<UnitDef> {
    // The bits that all bytes share tell whether there is a capital.
    let (mut is_words, mut shared, mut spaces) = (true, 0xff_u8, 0_usize);
    for byte in text.bytes() {
        is_words &= byte.is_ascii_alphabetic() | (byte == b' ');
        (shared, spaces) = (shared & byte, spaces + usize::from(byte == b' '));
    }
    match (is_words, spaces, shared & 0x20 != 0) {
        (false, ..) => None,
        (_, 0, _) => phrase(text),
        (_, _, true) => catalogue::name(text).or_else(|| quotient(text)),
        _ => in_lower_case(text).or_else(|| quotient(text)),
    }
}

/// A symbol, or a name in lower case.
#[inline]
fn phrase(text: &str) -> Option<UnitDef> {
    catalogue::symbol(text).or_else(|| catalogue::name(text))
}

/// A name of several words has no case.
fn in_lower_case(text: &str) -> Option<UnitDef> {
    let mut lower = [0_u8; MAX_BYTES];
    let lower = lower.get_mut(..text.len())?;
    lower.copy_from_slice(text.as_bytes());
    lower.make_ascii_lowercase();
    catalogue::name(str::from_utf8(lower).ok()?)
}

/// Phrases with `per` between them, each with its word for a power.
fn quotient(text: &str) -> Option<UnitDef> {
    let (mut factor, mut dimension) = (Factor::ONE, Dimension::NONE);
    let (mut rest, mut sign, mut before) = (Some(text), 1, None::<usize>);
    while let Some(part) = rest {
        let start = text.len() - part.len();
        let per = part.as_bytes().windows(5).position(|five| five == b" per ");
        let (words, lead, power) = with_power(&part[..per.unwrap_or(part.len())])?;
        // A name may reach over `per`, and then takes the power as a whole.
        let (first, end) = (start + lead, start + lead + words.len());
        if before.is_some_and(|before| {
            (before, end) != (0, text.len()) && in_lower_case(&text[before..end]).is_some()
        }) {
            return None;
        }
        let unit = phrase(words)?;
        factor = factor.times(unit.factor.powi(sign * power)?);
        dimension = dimension.plus_multiple(unit.dimension, (sign * power) as i8)?;
        (rest, sign, before) = (per.map(|at| &part[at + 5..]), -1, Some(first));
    }
    (dimension != KELVIN).then_some(UnitDef::linear(factor, dimension))
}

/// The words of a unit, where they start, and their exponent.
fn with_power(part: &str) -> Option<(&str, usize, i32)> {
    for (before, after, power) in [("square ", " squared", 2), ("cubic ", " cubed", 3)] {
        if let Some(words) = part.strip_prefix(before) {
            return Some((words, before.len(), power));
        }
        // After several words, it may be the power of the last.
        if let Some(word) = part.strip_suffix(after) {
            return (!word.contains(' ')).then_some((word, 0, power));
        }
    }
    Some((part, 0, 1))
}
