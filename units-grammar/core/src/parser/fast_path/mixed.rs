//! Mixed units in their usual spelling, from large to small: `1h 30m`, `5 ft 3 in`, `2 days 4 hours`.

use core::hint::select_unpredictable;

use super::number::{self, Number};
use super::words::letters;
use crate::catalogue::key::{HAS_DOUBTFUL_CUBE, HAS_POINTS};
use crate::catalogue::{self, Symbol};
use crate::parser::expected::{Expected, TIME};
use crate::parser::options::DecimalMark;
use crate::parser::resolve::MAX_SECONDS_BEFORE_MINUTES;
use crate::{Dimension, Exact, Factor, Origin};

/// The key of `min`.
const MIN: u64 = u64::from_be_bytes(*b"\0\0\0\0\0min");

/// The value and the dimension of a whole text that starts with `first`.
#[inline(always)]
pub(super) fn read(
    first: Number,
    text: &[u8],
    expected: &Expected,
    mark: Option<DecimalMark>,
) -> Option<(Exact, Dimension)> {
    let (mut rest, is_glued) = after(first, text)?;
    // A leading `m` is minutes only for a time, and then where it is glued.
    let (unit, dimension) = word(&mut rest, is_glued && expected.dimension == Some(TIME))?;
    if rest.is_empty() {
        return Some((first.times(unit), dimension));
    }
    let mut size = Exact::from(unit).to_f64();
    let knows_minutes = dimension == TIME && size <= MAX_SECONDS_BEFORE_MINUTES;
    let mut sum = Exact { negative: false, ..first.times(unit) };
    loop {
        let is_apart = rest.starts_with(b" ");
        let number = rest
            .get(usize::from(is_apart)..)
            .filter(|next| next.first().is_some_and(u8::is_ascii_digit))?;
        let next = number::read(number, mark)?;
        let is_glued;
        (rest, is_glued) = after(next, number)?;
        // Digits on a symbol start as its exponent, which is whole and short.
        if !(is_apart | is_glued & next.is_whole() & (next.end <= 6)) {
            return None;
        }
        let (unit, of) = word(&mut rest, knows_minutes)?;
        let before = core::mem::replace(&mut size, Exact::from(unit).to_f64());
        if of != dimension || before <= size {
            return None;
        }
        sum = sum.small_sum(next.times(unit))?;
        if rest.is_empty() {
            return Some((Exact { negative: text[0] == b'-', ..sum }, dimension));
        }
    }
}

/// What follows a number and its space, and whether there is no space.
#[inline(always)]
fn after(number: Number, text: &[u8]) -> Option<(&[u8], bool)> {
    let rest = text.get(number.end..)?;
    Some(rest.strip_prefix(b" ").map_or((rest, true), |rest| (rest, false)))
}

/// The size and the dimension of a symbol or a name.
#[inline(always)]
fn word(rest: &mut &[u8], takes_minutes: bool) -> Option<(Factor, Dimension)> {
    let (key, length) = letters(rest);
    let key = select_unpredictable(takes_minutes & (key == u64::from(b'm')), MIN, key);
    // After a number, an `e` may start an exponent.
    if let Some(symbol) =
        Symbol::find(key).filter(|_| (length < 8) & (key | 0x20 != u64::from(b'e')))
    {
        *rest = &rest[length..];
        let is_plain = symbol.flags & (HAS_POINTS | HAS_DOUBTFUL_CUBE) == 0;
        return is_plain.then(|| (symbol.factor(), symbol.dimension));
    }
    let written;
    (written, *rest) =
        rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
    let name = catalogue::name(str::from_utf8(written).ok().filter(|_| length > 2)?)?;
    (name.origin == Origin::None).then_some((name.factor, name.dimension))
}
