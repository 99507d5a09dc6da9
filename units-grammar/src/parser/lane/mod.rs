//! The fast lane: a plain number and a product of symbols, read without pest or an allocation.
//!
//! It has two answers, the grammar's own result or "not mine", and reports no errors. Wherever
//! the grammar has a doubt to settle or a refusal to consider, the lane passes. A property test
//! and the fuzzer hold the two equal.

mod number;
mod product;

use super::options::KELVIN;
use super::{DecimalMark, MAX_BYTES, Numeric, Options, Parsed, Target};
use crate::{Dimension, Exact, Factor, Origin, Role, Scale};

#[inline(always)]
pub(super) fn read<N: Numeric>(
    text: &str,
    target: Target,
    options: &Options<'_>,
) -> Option<Parsed<N>> {
    if text.len() > MAX_BYTES || options.leading_number.is_some() {
        return None;
    }
    let bytes = text.as_bytes();
    let number = number::read(bytes)?;
    if number.places == 3 && options.decimal_mark == Some(DecimalMark::Comma) {
        return None;
    }
    let start = match bytes.get(number.end) {
        Some(b' ' | b'_' | b'*') => number.end + 1,
        Some(_) => number.end,
        None => return bare(number.value, target, options),
    };
    let scale = match options.mapped {
        [] => product::read(&bytes[start..], start == number.end)?,
        _ => with_map(text, start, start == number.end, target, options)?,
    };
    if target.dimension().is_some_and(|expected| expected != scale.dimension) {
        return None;
    }
    if scale.has_points() || target == Target::Temperature {
        return temperature(number.value, scale, target);
    }
    // The number has no ratio of its own, so this product cannot overflow.
    let (twos, fives) = (number.value.factor.twos, number.value.factor.fives);
    let factor = Factor {
        twos: scale.factor.twos + twos,
        fives: scale.factor.fives + fives,
        ..scale.factor
    };
    let value = N::from_exact(Exact { factor, ..number.value })?;
    Some(Parsed { value, dimension: scale.dimension, role: Role::Plain })
}

pub(super) fn read_unit(text: &str, target: Target, options: &Options<'_>) -> Option<Scale> {
    if text.len() > MAX_BYTES || options.leading_number.is_some() || !options.mapped.is_empty() {
        return None;
    }
    let scale = product::read(text.as_bytes(), false)?;
    let fits = target.dimension().is_none_or(|expected| expected == scale.dimension);
    let is_moderate = scale.factor.rough_log2().abs() < 900 && scale.factor.pi.abs() < 20;
    (fits && is_moderate).then(|| Scale { factor: scale.factor.reduced(), ..scale })
}

#[inline(never)]
fn bare<N: Numeric>(number: Exact, target: Target, options: &Options<'_>) -> Option<Parsed<N>> {
    match (options.assumed, target) {
        _ if !options.mapped.iter().all(|entry| entry.symbol.starts_with(char::is_alphabetic)) => {
            None
        }
        ([], Target::Any | Target::Of(Dimension::NONE)) => Some(Parsed {
            value: N::from_exact(number)?,
            dimension: Dimension::NONE,
            role: Role::Plain,
        }),
        (assumed, Target::Of(dimension)) => {
            let unit = assumed.iter().find(|unit| unit.dimension == dimension)?;
            Some(Parsed {
                value: N::from_exact(number.scaled(unit.factor))?,
                dimension,
                role: Role::Plain,
            })
        }
        _ => None,
    }
}

#[inline(never)]
fn temperature<N: Numeric>(number: Exact, scale: Scale, target: Target) -> Option<Parsed<N>> {
    let is_point = target != Target::Of(KELVIN);
    let kelvins = match scale.origin {
        Origin::AbsoluteZero if is_point => number.scaled(scale.factor).plus(Exact::ZERO),
        _ if is_point => scale.to_si(number),
        _ => number.scaled(scale.factor),
    };
    if is_point && kelvins.negative {
        return None;
    }
    let role = match scale.origin {
        _ if is_point => Role::Point,
        Origin::Above(_) => Role::Difference,
        _ => Role::Plain,
    };
    Some(Parsed { value: N::from_exact(kelvins)?, dimension: KELVIN, role })
}

/// The unit that starts at `start`, if it is one mapped symbol or holds none.
#[inline(never)]
fn with_map(
    text: &str,
    start: usize,
    is_glued: bool,
    target: Target,
    options: &Options<'_>,
) -> Option<Scale> {
    let unit = text.get(start..)?;
    let mut present = options.mapped.iter().filter(|entry| entry.places(text).next().is_some());
    let Some(entry) = present.next() else {
        // A mapped `μm` also stands for the look-alike `µm`, which only folding would find.
        return product::read(unit.as_bytes(), is_glued)
            .filter(|_| !text.contains(['\u{b5}', '²', '³']));
    };
    let is_word = unit.bytes().all(|byte| byte.is_ascii_alphabetic());
    let fits = target.dimension().is_none_or(|expected| expected == entry.scale.dimension);
    (is_word && fits && entry.symbol == unit && present.next().is_none()).then_some(entry.scale)
}
