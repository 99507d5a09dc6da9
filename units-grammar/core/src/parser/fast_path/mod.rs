//! The fast lane: the usual spellings of a quantity, read without pest or an allocation.
//!
//! It has two answers, the grammar's own result or "not mine", and reports no errors. Wherever
//! the grammar has a doubt to settle or a refusal to consider, the lane passes. A property test
//! and the fuzzer hold the two equal.

mod arithmetic;
mod mixed;
mod names;
mod number;
mod product;
mod words;

use number::Number;
pub use number::plain_number;

use super::evaluate::Numeric;
use super::expected::{Expected, KELVIN};
use super::options::{Author, Options};
use super::read::Parsed;
use super::text::MAX_BYTES;
use super::text::class::is_letter;
use crate::catalogue::Symbol;
use crate::catalogue::key::HAS_POINTS;
use crate::{Dimension, Exact, Factor, Kind, Origin, UnitDef};

/// What becomes of the lane's answer. Each way through the lane ends in its own call, so that the
/// result is written once, where the caller wants it.
pub(super) trait Continuation<N>: Copy {
    type Output;

    fn found(self, parsed: Parsed<N>) -> Self::Output;
    fn declined(self, text: &str, expected: &Expected, options: &Options<'_>) -> Self::Output;
}

#[derive(Clone, Copy)]
pub(super) struct OrNone;

impl<N> Continuation<N> for OrNone {
    type Output = Option<Parsed<N>>;

    #[inline(always)]
    fn found(self, parsed: Parsed<N>) -> Option<Parsed<N>> {
        Some(parsed)
    }

    fn declined(self, _: &str, _: &Expected, _: &Options<'_>) -> Option<Parsed<N>> {
        None
    }
}

/// Whether the fast path may try a text. It knows only the catalogue's meaning of a symbol, and
/// nothing of labels, decibels or custom bases.
#[inline(always)]
fn is_open(text: &str, expected: &Expected, options: &Options<'_>) -> bool {
    let has_custom_meanings: bool = options.hides_catalogue | options.first_table.is_some();
    text.len() <= MAX_BYTES
        && options.leading_number.is_none()
        && !has_custom_meanings
        && matches!(expected.kind, Kind::Plain | Kind::Point)
        && expected.custom_symbol().is_none()
}

#[inline(always)]
pub(super) fn read<N: Numeric, O: Continuation<N>>(
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    outcome: O,
) -> O::Output {
    if !is_open(text, expected, options) {
        return outcome.declined(text, expected, options);
    }
    let Some(number) = number::read(text.as_bytes(), options.decimal_mark) else {
        return with_arithmetic(text, expected, options, outcome);
    };
    let (unit, _) = number.unit(text.as_bytes());
    let is_plain = options.mapped.is_empty() && !expected.is_point();
    if let Some(symbol) =
        product::short_symbol(unit).filter(|symbol| is_plain && symbol.flags & HAS_POINTS == 0)
        && let Some(parsed) = linear(number, symbol.factor(), symbol.dimension, expected)
    {
        return outcome.found(parsed);
    }
    if expected.is_point()
        && options.mapped.is_empty()
        && let Some(parsed) = product::short_symbol(unit).and_then(|symbol| point(number, symbol))
    {
        return outcome.found(parsed);
    }
    match unit {
        _ if !is_plain => with_any(number, text, expected, options, outcome),
        [_, b' ', b'0'..=b'9', ..] | [_, b'0'..=b'9', b'0'..=b'9' | b'a'..=b'z', ..] => {
            with_mixed(number, text, expected, options, outcome)
        }
        _ => match product::quotient(unit)
            .and_then(|(factor, of)| linear(number, factor, of, expected))
        {
            Some(parsed) => outcome.found(parsed),
            None => with_longer(number, text, expected, options, outcome),
        },
    }
}

/// Chooses a way by what follows the first word.
#[inline(never)]
fn with_longer<N: Numeric, O: Continuation<N>>(
    number: Number,
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    outcome: O,
) -> O::Output {
    let (unit, is_glued) = number.unit(text.as_bytes());
    let (_, letters) = words::letters(unit);
    let parsed = match unit[letters..] {
        [b' ', b'0'..=b'9', ..] => return with_mixed(number, text, expected, options, outcome),
        [b'0'..=b'9', ..] if is_glued && letters > 0 => {
            return with_mixed(number, text, expected, options, outcome);
        }
        [b' ', b'+' | b'-' | b'*' | b'/', ..] => {
            return with_arithmetic(text, expected, options, outcome);
        }
        [b' ', b'a'..=b'z', ..] | [b'a'..=b'z', ..] if letters > 3 => {
            let scale = text.get(text.len() - unit.len()..).and_then(names::read);
            scale.and_then(|scale| on_scale(number, scale, expected))
        }
        _ => product::compound(unit, is_glued)
            .and_then(|(factor, of)| linear(number, factor, of, expected)),
    };
    match parsed {
        Some(parsed) => outcome.found(parsed),
        None if may_compute(unit) => with_arithmetic(text, expected, options, outcome),
        None => with_any(number, text, expected, options, outcome),
    }
}

#[inline(always)]
fn may_compute(unit: &[u8]) -> bool {
    unit.iter().any(|byte| matches!(byte, b'(' | b'*' | b'+' | b'-'))
}

/// Whether no symbol of the user's own can stand in a text.
fn is_unmapped(text: &str, options: &Options<'_>) -> bool {
    options.mapped.is_empty()
        || text.is_ascii()
            && options.mapped.iter().all(|entry| entry.occurrences(text).next().is_none())
}

#[inline(never)]
fn with_mixed<N: Numeric, O: Continuation<N>>(
    number: Number,
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    outcome: O,
) -> O::Output {
    let sum = mixed::read(number, text.as_bytes(), expected, options.decimal_mark);
    match sum.and_then(|(sum, dimension)| plain(sum, dimension, expected)) {
        Some(parsed) if is_unmapped(text, options) => outcome.found(parsed),
        _ => with_arithmetic(text, expected, options, outcome),
    }
}

#[inline(never)]
fn with_arithmetic<N: Numeric, O: Continuation<N>>(
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    outcome: O,
) -> O::Output {
    let is_read = options.author != Author::NoArithmetic && is_unmapped(text, options);
    let value = is_read.then(|| arithmetic::read(text.as_bytes(), options.decimal_mark)).flatten();
    match value.and_then(|(value, dimension)| plain(value, dimension, expected)) {
        Some(parsed) => outcome.found(parsed),
        None => outcome.declined(text, expected, options),
    }
}

/// Bare numbers, temperatures, names, and anything under an input map.
#[inline(never)]
fn with_any<N: Numeric, O: Continuation<N>>(
    number: Number,
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    outcome: O,
) -> O::Output {
    let read = || {
        if number.end == text.len() {
            return bare(number.times(Factor::ONE), expected, options);
        }
        let (unit, is_glued) = number.unit(text.as_bytes());
        let scale = match options.mapped {
            [] => product::read(unit, is_glued)?,
            _ => with_map(text, text.len() - unit.len(), is_glued, expected, options)?,
        };
        on_scale(number, scale, expected)
    };
    match read() {
        Some(parsed) => outcome.found(parsed),
        None => with_mixed(number, text, expected, options, outcome),
    }
}

#[inline(always)]
fn on_scale<N: Numeric>(number: Number, scale: UnitDef, expected: &Expected) -> Option<Parsed<N>> {
    match expected {
        _ if scale.origin == Origin::None && !expected.is_point() => {
            linear(number, scale.factor, scale.dimension, expected)
        }
        _ if !expected.allows(KELVIN) => None,
        _ => temperature(
            number.times(Factor::ONE),
            Some(scale).filter(|scale| scale.dimension == KELVIN)?,
            expected,
        ),
    }
}

#[inline(always)]
fn linear<N: Numeric>(
    number: Number,
    factor: Factor,
    dimension: Dimension,
    expected: &Expected,
) -> Option<Parsed<N>> {
    plain(number.times(factor), dimension, expected)
}

#[inline(always)]
fn plain<N: Numeric>(value: Exact, dimension: Dimension, expected: &Expected) -> Option<Parsed<N>> {
    if !expected.allows(dimension) || expected.is_point() {
        return None;
    }
    Some(Parsed { value: N::from_exact(value)?, dimension, kind: Kind::Plain })
}

pub(super) fn read_unit(text: &str, expected: &Expected, options: &Options<'_>) -> Option<UnitDef> {
    if !is_open(text, expected, options) || !options.mapped.is_empty() {
        return None;
    }
    let scale = product::read(text.as_bytes(), false)?;
    let fits = expected.allows(scale.dimension) && scale.origin != Origin::Difference;
    let is_moderate = scale.factor.rough_log2().abs() < 900 && scale.factor.pi.abs() < 20;
    (fits && is_moderate).then(|| UnitDef { factor: scale.factor.reduced(), ..scale })
}

fn bare<N: Numeric>(
    number: Exact,
    expected: &Expected,
    options: &Options<'_>,
) -> Option<Parsed<N>> {
    match (options.bare_unit.candidates(false), expected.dimension) {
        _ if expected.is_point() => None,
        _ if !options.mapped.iter().all(|entry| entry.symbol.starts_with(is_letter)) => None,
        ([], None | Some(Dimension::NONE)) => Some(Parsed {
            value: N::from_exact(number)?,
            dimension: Dimension::NONE,
            kind: Kind::Plain,
        }),
        (assumed, Some(dimension)) => {
            let unit = assumed.iter().find(|unit| unit.dimension == dimension);
            let unit = unit.filter(|unit| unit.origin != Origin::Difference)?;
            Some(Parsed {
                value: N::from_exact(number.scaled(unit.factor))?,
                dimension,
                kind: Kind::Plain,
            })
        }
        _ => None,
    }
}

/// A temperature above absolute zero, in a number of one word.
#[inline(always)]
fn point<N: Numeric>(number: Number, symbol: &Symbol) -> Option<Parsed<N>> {
    let scale = Some(symbol.unit_def())
        .filter(|scale| scale.dimension == KELVIN && scale.origin != Origin::Difference)?;
    let kelvins =
        number.times(scale.factor).small_sum(scale.origin.kelvins()).filter(|sum| !sum.negative)?;
    Some(Parsed { value: N::from_exact(kelvins)?, dimension: KELVIN, kind: Kind::Point })
}

fn temperature<N: Numeric>(
    number: Exact,
    scale: UnitDef,
    expected: &Expected,
) -> Option<Parsed<N>> {
    let is_point = !expected.is_temperature_difference() && scale.origin != Origin::Difference;
    if expected.is_point() && !is_point {
        return None;
    }
    let kelvins = match scale.origin {
        Origin::AbsoluteZero if is_point => number.scaled(scale.factor).plus(Exact::ZERO),
        _ if is_point => scale.to_si(number),
        _ => number.scaled(scale.factor),
    };
    if is_point && kelvins.negative {
        return None;
    }
    let kind = match scale.origin {
        _ if is_point => Kind::Point,
        Origin::Above(_) | Origin::Difference => Kind::Difference,
        _ => Kind::Plain,
    };
    Some(Parsed { value: N::from_exact(kelvins)?, dimension: KELVIN, kind })
}

/// The unit that starts at `start`, if it is one mapped symbol or holds none.
#[inline]
fn with_map(
    text: &str,
    start: usize,
    is_glued: bool,
    expected: &Expected,
    options: &Options<'_>,
) -> Option<UnitDef> {
    let unit = text.get(start..)?;
    let mut present =
        options.mapped.iter().filter(|entry| entry.occurrences(text).next().is_some());
    let Some(entry) = present.next() else {
        // A mapped `μm` also stands for the look-alike `µm`, which only folding would find.
        return product::read(unit.as_bytes(), is_glued)
            .filter(|_| !text.contains(['\u{b5}', '²', '³']));
    };
    let is_word = unit.bytes().all(|byte| byte.is_ascii_alphabetic());
    let fits = expected.allows(entry.unit.dimension) && options.slots.is_none();
    (is_word && fits && entry.symbol == unit && present.next().is_none()).then_some(entry.unit)
}
