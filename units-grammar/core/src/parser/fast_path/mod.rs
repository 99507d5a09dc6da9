//! The fast path: reads the usual spellings of a quantity without pest and without allocating.
//!
//! At run time, every text comes here before it goes to the grammar. The fast path either gives
//! exactly the grammar's result or declines, and then the grammar reads the text from its start. It
//! never reports an error. It declines wherever `resolve` might choose among meanings or refuse
//! the text, so it is not a second definition of the language, and declining more is always safe.
//!
//! # Which text goes where
//!
//! [`read`] takes the number off the front, and picks a route by the first bytes after it.
//!
//! | Text | Route | Read by |
//! |---|---|---|
//! | `12.5 km`, and `20 °C` as a temperature | `read`, inlined in the caller | `product::short_symbol` |
//! | `36 km/h`, `4 mm²`, `2 mbar` | `read`, inlined in the caller | `product::quotient` |
//! | `0.6 W/(m*K)`, `3 kg m-2 s-1` | `try_long_unit` | `product::compound` |
//! | `60 miles per hour` | `try_long_unit` | `names` |
//! | `42`, `20 degC`, any unit if the user has mapped symbols | `try_any_unit` | `product::read` |
//! | `1h 30m`, `5 ft 3 in` | `try_mixed` | `mixed` |
//! | `3 A + 2 kA`, `(1 + 2) * 3 W` | `try_arithmetic` | `arithmetic` |
//! | `1 1/2 in`, `1,500 kg`, `14 dBm`, `5 meeters` | declined | the grammar |
//!
//! A route that fails hands the text to one further down the table, so a wrong guess only costs
//! time. `literal` and `swar` read numbers for all routes, and `value` builds their results.
//!
//! # How it is held equal to the grammar
//!
//! Both compute an exact value and round it once, so the order of their steps does not show.
//! `tests/suite/fast_path.rs` compares the two to the bit on the case tables, on every symbol and
//! name of the catalogue, and on random products, sums and mixed units. `fuzz/run` does the same on
//! arbitrary text. If you add a rule to `resolve` that gives a usual spelling another meaning,
//! make the fast path decline that spelling, and add it to a case table.
//!
//! # Why the code looks as it does
//!
//! A parse takes some tens of nanoseconds, so one mispredicted branch is a large part of it.
//!
//! - Helpers are `#[inline(always)]`, so that an `Exact` or a `Factor` stays in registers, and so
//!   that tests of a constant [`Expected`] are folded away. The `try_` routes are
//!   `#[inline(never)]`, so that each caller holds a copy of only the two commonest routes.
//! - Conditions that vary from text to text are joined with `&` and `|`, or go through
//!   `select_unpredictable`. Unlike `&&`, `||` and `if`, those do not branch.
//! - A symbol is looked up by its key, which is its bytes as one integer (`catalogue::key`).
//! - Every route ends by calling a [`Continuation`], instead of returning an `Option`.

mod arithmetic;
mod literal;
mod mixed;
mod names;
mod product;
mod swar;
mod value;

use literal::Literal;
pub use literal::plain_number;

use super::evaluate::Numeric;
use super::expected::Expected;
use super::options::{Author, Options};
use super::read::Parsed;
use super::text::MAX_BYTES;
use crate::catalogue::key::HAS_POINTS;
use crate::{Factor, Kind, Origin, UnitDef};

/// What the caller does with the fast path's answer. Each route ends in its own call of one of
/// these methods, so the result is written once, in the caller's type and where the caller wants
/// it. Returned values would have to be merged from all routes, and copied through memory.
pub(super) trait Continuation<N>: Copy {
    type Output;

    fn found(self, parsed: Parsed<N>) -> Self::Output;
    fn declined(self, text: &str, expected: &Expected, options: &Options<'_>) -> Self::Output;
}

/// The continuation that gives `None` for a declined text.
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
fn applies(text: &str, expected: &Expected, options: &Options<'_>) -> bool {
    let has_custom_meanings: bool = options.hides_catalogue | options.first_table.is_some();
    text.len() <= MAX_BYTES
        && options.leading_number.is_none()
        && !has_custom_meanings
        && matches!(expected.kind, Kind::Plain | Kind::Point)
        && expected.custom_symbol().is_none()
}

/// Reads a quantity, and hands it to `then`.
#[inline(always)]
pub(super) fn read<N: Numeric, C: Continuation<N>>(
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    then: C,
) -> C::Output {
    if !applies(text, expected, options) {
        return then.declined(text, expected, options);
    }
    let Some(number) = literal::read(text.as_bytes(), options.decimal_mark) else {
        return try_arithmetic(text, expected, options, then);
    };
    let (unit, _) = number.unit(text.as_bytes());
    let is_plain: bool = options.mapped.is_empty() && !expected.is_point();
    if let Some(symbol) =
        product::short_symbol(unit).filter(|symbol| is_plain && symbol.flags & HAS_POINTS == 0)
        && let Some(parsed) =
            value::linear(number.times(symbol.factor()), symbol.dimension, expected)
    {
        return then.found(parsed);
    }
    if expected.is_point()
        && options.mapped.is_empty()
        && let Some(parsed) = product::short_symbol(unit).and_then(|it| value::point(number, it))
    {
        return then.found(parsed);
    }
    match unit {
        _ if !is_plain => try_any_unit(number, text, expected, options, then),
        // A symbol of one letter and then another number: `h 30m` or `h30m`, but not `m2/s`.
        [_, b' ', b'0'..=b'9', ..] | [_, b'0'..=b'9', b'0'..=b'9' | b'a'..=b'z', ..] => {
            try_mixed(number, text, expected, options, then)
        }
        _ => match product::quotient(unit)
            .and_then(|(factor, of)| value::linear(number.times(factor), of, expected))
        {
            Some(parsed) => then.found(parsed),
            None => try_long_unit(number, text, expected, options, then),
        },
    }
}

/// Reads a unit with no number, for `parse_unit`.
pub(super) fn read_unit(text: &str, expected: &Expected, options: &Options<'_>) -> Option<UnitDef> {
    if !applies(text, expected, options) || !options.mapped.is_empty() {
        return None;
    }
    let unit: UnitDef = product::read(text.as_bytes(), false)?;
    let fits: bool = expected.allows(unit.dimension) && unit.origin != Origin::Difference;
    // The grammar refuses a size that is no normal `f64`. As π^20 is about 2^33, these bounds keep
    // well within 2^±1022.
    let is_in_range: bool = unit.factor.rough_log2().abs() < 900 && unit.factor.pi.abs() < 20;
    (fits && is_in_range).then(|| UnitDef { factor: unit.factor.reduced(), ..unit })
}

/// Reads a compound unit or names, or picks another route by what follows the unit's first word.
#[inline(never)]
fn try_long_unit<N: Numeric, C: Continuation<N>>(
    number: Literal,
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    then: C,
) -> C::Output {
    let (unit, is_glued) = number.unit(text.as_bytes());
    let (_, letters) = swar::letters(unit);
    let parsed: Option<Parsed<N>> = match unit[letters..] {
        // `5 ft 3 in` and `5ft3in`.
        [b' ', b'0'..=b'9', ..] => return try_mixed(number, text, expected, options, then),
        [b'0'..=b'9', ..] if is_glued && letters > 0 => {
            return try_mixed(number, text, expected, options, then);
        }
        [b' ', b'+' | b'-' | b'*' | b'/', ..] => {
            return try_arithmetic(text, expected, options, then);
        }
        // Most symbols have up to three letters, so a longer word is likely to be a name.
        [b' ', b'a'..=b'z', ..] | [b'a'..=b'z', ..] if letters > 3 => {
            let named: Option<UnitDef> = text.get(text.len() - unit.len()..).and_then(names::read);
            named.and_then(|unit| value::in_unit(number, unit, expected))
        }
        _ => product::compound(unit, is_glued)
            .and_then(|(factor, of)| value::linear(number.times(factor), of, expected)),
    };
    let may_be_arithmetic = || unit.iter().any(|byte| matches!(byte, b'(' | b'*' | b'+' | b'-'));
    match parsed {
        Some(parsed) => then.found(parsed),
        None if may_be_arithmetic() => try_arithmetic(text, expected, options, then),
        None => try_any_unit(number, text, expected, options, then),
    }
}

/// Reads a number with any single unit or with none. Of the routes for one number, this is the
/// slowest, and the only one that knows mapped symbols and every temperature scale.
#[inline(never)]
fn try_any_unit<N: Numeric, C: Continuation<N>>(
    number: Literal,
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    then: C,
) -> C::Output {
    let read = || {
        if number.end == text.len() {
            return value::bare_number(number.times(Factor::ONE), expected, options);
        }
        let (written, is_glued) = number.unit(text.as_bytes());
        let unit: UnitDef = match options.mapped {
            [] => product::read(written, is_glued)?,
            _ => mapped_unit(text, text.len() - written.len(), is_glued, expected, options)?,
        };
        value::in_unit(number, unit, expected)
    };
    match read() {
        Some(parsed) => then.found(parsed),
        None => try_mixed(number, text, expected, options, then),
    }
}

#[inline(never)]
fn try_mixed<N: Numeric, C: Continuation<N>>(
    number: Literal,
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    then: C,
) -> C::Output {
    let sum = mixed::read(number, text.as_bytes(), expected, options.decimal_mark);
    match sum.and_then(|(sum, dimension)| value::linear(sum, dimension, expected)) {
        Some(parsed) if has_no_mapped_symbol(text, options) => then.found(parsed),
        _ => try_arithmetic(text, expected, options, then),
    }
}

#[inline(never)]
fn try_arithmetic<N: Numeric, C: Continuation<N>>(
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    then: C,
) -> C::Output {
    let may_try = options.author != Author::NoArithmetic && has_no_mapped_symbol(text, options);
    let result = may_try.then(|| arithmetic::read(text.as_bytes(), options.decimal_mark)).flatten();
    match result.and_then(|(result, dimension)| value::linear(result, dimension, expected)) {
        Some(parsed) => then.found(parsed),
        None => then.declined(text, expected, options),
    }
}

/// Whether a text surely holds none of the user's mapped symbols. Outside ASCII, a symbol might
/// show only once look-alike characters have been folded.
fn has_no_mapped_symbol(text: &str, options: &Options<'_>) -> bool {
    options.mapped.is_empty()
        || text.is_ascii()
            && options.mapped.iter().all(|entry| entry.occurrences(text).next().is_none())
}

/// The unit at `text[start..]`, if it is exactly one mapped symbol or the text holds none.
#[inline]
fn mapped_unit(
    text: &str,
    start: usize,
    is_glued: bool,
    expected: &Expected,
    options: &Options<'_>,
) -> Option<UnitDef> {
    let unit: &str = text.get(start..)?;
    let mut present =
        options.mapped.iter().filter(|entry| entry.occurrences(text).next().is_some());
    let Some(entry) = present.next() else {
        // A mapped `μm` also stands for `µm` with the micro sign, which only folding would find.
        return product::read(unit.as_bytes(), is_glued)
            .filter(|_| !text.contains(['\u{b5}', '²', '³']));
    };
    let is_word: bool = unit.bytes().all(|byte| byte.is_ascii_alphabetic());
    // With `slots` set, the symbol may be a custom unit, whose bases the fast path would lose.
    let fits: bool = expected.allows(entry.unit.dimension) && options.slots.is_none();
    (is_word && fits && entry.symbol == unit && present.next().is_none()).then_some(entry.unit)
}
