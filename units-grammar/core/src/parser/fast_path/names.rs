//! Reads units that are written in words: `nautical miles`, `cubic feet per minute`.
//!
//! The text must be ASCII letters with single spaces. A name of the catalogue comes first, so
//! `miles per hour` is looked up whole before it is split at `per`.

use super::swar::LOWER_CASE_BIT;
use crate::parser::expected::KELVIN;
use crate::{Dimension, Factor, UnitDef, catalogue};

/// The size of the buffer on the stack in which a name is put into lower case.
const MAX_NAME_BYTES: usize = 64;

const PER: &[u8] = b" per ";

/// The whole of `text` as a unit.
pub(super) fn read(text: &str) -> Option<UnitDef> {
    // One pass with no branch. Small letters and the space all have `LOWER_CASE_BIT`.
    let (mut is_words, mut shared_bits, mut spaces) = (true, u8::MAX, 0_usize);
    for byte in text.bytes() {
        is_words &= byte.is_ascii_alphabetic() | (byte == b' ');
        (shared_bits, spaces) = (shared_bits & byte, spaces + usize::from(byte == b' '));
    }
    match spaces {
        _ if !is_words => None,
        0 => symbol_or_name(text),
        _ if shared_bits & LOWER_CASE_BIT != 0 => catalogue::name(text).or_else(|| quotient(text)),
        _ => name_in_any_case(text).or_else(|| quotient(text)),
    }
}

/// A symbol, or a name in lower case.
#[inline]
fn symbol_or_name(text: &str) -> Option<UnitDef> {
    catalogue::symbol(text).or_else(|| catalogue::name(text))
}

/// Letter case does not matter in a name of several words, such as `degrees Celsius`.
fn name_in_any_case(text: &str) -> Option<UnitDef> {
    let mut buffer = [0_u8; MAX_NAME_BYTES];
    let lower: &mut [u8] = buffer.get_mut(..text.len())?;
    lower.copy_from_slice(text.as_bytes());
    lower.make_ascii_lowercase();
    catalogue::name(str::from_utf8(lower).ok()?)
}

/// Units with `per` between them, each perhaps with a word for its power.
fn quotient(text: &str) -> Option<UnitDef> {
    let (mut factor, mut dimension) = (Factor::ONE, Dimension::NONE);
    let (mut rest, mut sign, mut previous_start) = (Some(text), 1, None::<usize>);
    while let Some(part) = rest {
        let per = part.as_bytes().windows(PER.len()).position(|window| window == PER);
        let (name, offset, power) = split_power(&part[..per.unwrap_or(part.len())])?;
        let start: usize = text.len() - part.len() + offset;
        let end: usize = start + name.len();
        // If this unit and the previous one make a name together, the grammar takes that name, and
        // a power then applies to both. The caller has already looked up the whole text.
        let is_one_name = |from: usize| {
            (from, end) != (0, text.len()) && name_in_any_case(&text[from..end]).is_some()
        };
        if previous_start.is_some_and(is_one_name) {
            return None;
        }
        let unit: UnitDef = symbol_or_name(name)?;
        factor = factor.times(unit.factor.powi(sign * power)?);
        dimension = dimension.plus_multiple(unit.dimension, (sign * power) as i8)?;
        (rest, sign, previous_start) = (per.map(|at| &part[at + PER.len()..]), -1, Some(start));
    }
    // Whether a temperature is a point or a difference is for the grammar to say.
    (dimension != KELVIN).then_some(UnitDef::linear(factor, dimension))
}

/// The name of a unit, its offset in `part`, and its exponent: `square feet` gives `feet`, 7 and 2.
fn split_power(part: &str) -> Option<(&str, usize, i32)> {
    for (before, after, power) in [("square ", " squared", 2), ("cubic ", " cubed", 3)] {
        if let Some(name) = part.strip_prefix(before) {
            return Some((name, before.len(), power));
        }
        // After several words, `squared` may apply to the last word alone.
        if let Some(name) = part.strip_suffix(after) {
            return (!name.contains(' ')).then_some((name, 0, power));
        }
    }
    Some((part, 0, 1))
}
