//! Reads mixed units in their usual spelling: `1h 30m`, `5 ft 3 in`, `2 days 4 hours`.
//!
//! The units must have one dimension and get smaller from left to right. `resolve::mixed` has the
//! full rules, and gets every other text that has several numbers side by side.

use core::hint::select_unpredictable;

use super::literal::{self, Literal};
use super::product::key_of;
use super::swar::{self, LOWER_CASE_BIT};
use crate::catalogue::key::{HAS_DOUBTFUL_CUBE, HAS_POINTS};
use crate::catalogue::{self, Symbol};
use crate::parser::expected::{Expected, TIME};
use crate::parser::options::DecimalMark;
use crate::parser::resolve::MAX_SECONDS_BEFORE_MINUTES;
use crate::{Dimension, Exact, Factor, Origin};

/// The value and the dimension of a whole text that starts with the number `first`.
#[inline(always)]
pub(super) fn read(
    first: Literal,
    text: &[u8],
    expected: &Expected,
    mark: Option<DecimalMark>,
) -> Option<(Exact, Dimension)> {
    let (mut rest, is_glued) = after(first, text)?;
    // The first `m` is minutes only if it is glued and a time is expected, as in `15m 30s` or `30m`.
    let (unit, dimension) = take_unit(&mut rest, is_glued && expected.dimension == Some(TIME))?;
    if rest.is_empty() {
        return Some((first.times(unit), dimension));
    }
    let mut size: f64 = Exact::from(unit).to_f64();
    // After years, an `m` may be months.
    let m_is_minutes: bool = dimension == TIME && size <= MAX_SECONDS_BEFORE_MINUTES;
    // The sign belongs to the whole sum: `-1h 30m` is -90 minutes.
    let mut sum = Exact { negative: false, ..first.times(unit) };
    loop {
        let has_space: bool = rest.starts_with(b" ");
        let part: &[u8] = rest
            .get(usize::from(has_space)..)
            .filter(|next| next.first().is_some_and(u8::is_ascii_digit))?;
        let number: Literal = literal::read(part, mark)?;
        let is_glued: bool;
        (rest, is_glued) = after(number, part)?;
        // The grammar first reads the `30` of `1h30m` as an exponent of `h`, and only then finds
        // that it counts minutes. So a number with no space before it has to be a short integer.
        if !(has_space | is_glued & number.is_only_digits() & (number.end <= 6)) {
            return None;
        }
        let (unit, unit_dimension) = take_unit(&mut rest, m_is_minutes)?;
        let previous_size: f64 = core::mem::replace(&mut size, Exact::from(unit).to_f64());
        if unit_dimension != dimension || previous_size <= size {
            return None;
        }
        sum = sum.small_sum(number.times(unit))?;
        if rest.is_empty() {
            return Some((Exact { negative: text[0] == b'-', ..sum }, dimension));
        }
    }
}

/// [`Literal::unit`], with a space as the only separator.
#[inline(always)]
fn after(number: Literal, text: &[u8]) -> Option<(&[u8], bool)> {
    let rest: &[u8] = text.get(number.end..)?;
    Some(rest.strip_prefix(b" ").map_or((rest, true), |rest| (rest, false)))
}

/// Takes a symbol or a name of ASCII letters off `rest`, and gives its size and its dimension.
#[inline(always)]
fn take_unit(rest: &mut &[u8], m_is_minutes: bool) -> Option<(Factor, Dimension)> {
    let (key, length) = swar::letters(rest);
    let key: u64 = select_unpredictable(m_is_minutes & (key == key_of("m")), key_of("min"), key);
    // Eight letters may be only the start of a word, and an `e` or `E` may start an exponent.
    let may_be_symbol = || (length < 8) & (key | u64::from(LOWER_CASE_BIT) != key_of("e"));
    if let Some(symbol) = Symbol::find(key).filter(|_| may_be_symbol()) {
        *rest = &rest[length..];
        let is_plain: bool = symbol.flags & (HAS_POINTS | HAS_DOUBTFUL_CUBE) == 0;
        return is_plain.then(|| (symbol.factor(), symbol.dimension));
    }
    let word: &[u8];
    (word, *rest) = rest.split_at(rest.iter().take_while(|it| it.is_ascii_alphabetic()).count());
    let unit = catalogue::name(str::from_utf8(word).ok().filter(|_| length > 2)?)?;
    (unit.origin == Origin::None).then_some((unit.factor, unit.dimension))
}
