//! A product of catalogue symbols with whole exponents, and at most one level of parentheses.

use super::words::{each, first_eight};
use crate::catalogue::key::{HAS_DOUBTFUL_CUBE, HAS_POINTS, HAS_RATIO, MAY_BE_PROSE, followers};
use crate::catalogue::{self, Symbol};
use crate::parser::expected::KELVIN;
use crate::parser::text::class::superscript_digit;
use crate::{Dimension, Factor, UnitDef};

/// A symbol of up to three bytes, as most units are. Its bytes are its key, read with no loop.
#[inline(always)]
pub(super) fn short_symbol(text: &[u8]) -> Option<&'static Symbol> {
    let [first @ 1..=255, ..] = *text else { return None };
    // One branch for both, so that it can be predicted among quotients of any length.
    let spare = 3_usize.checked_sub(text.len() | usize::from(text[text.len() / 2] == b'/') << 2)?;
    let padded = u32::from_be_bytes([0, first, text[text.len() / 2], text[text.len() - 1]]);
    Symbol::find((padded >> (8 * spare)).into())
}

/// One symbol, or one over another, each perhaps squared or cubed: `km/h`, `mm²`, `kg/m^3`. It has
/// no loop, whose end could not be predicted.
#[inline(always)]
pub(super) fn quotient(text: &[u8]) -> Option<(Factor, Dimension)> {
    let word = first_eight(Some(text).filter(|text| (2..=8).contains(&text.len()) && text[0] > 0)?);
    let differences = word ^ each(b'/');
    let slash = (differences.wrapping_sub(each(1)) & !differences & each(0x80)).trailing_zeros();
    // Each side has its last byte lowest, as a key has.
    let key = word.swap_bytes() >> (64 - 8 * text.len());
    let Some(after) = (8 * text.len() as u32).checked_sub(slash + 1) else {
        return raised(key);
    };
    let bottom =
        Some(key & !(u64::MAX << after)).filter(|key| after > 0 && key >> (after - 8) != 0)?;
    let ((top, above), (bottom, below)) = (raised(key.unbounded_shr(after + 8))?, raised(bottom)?);
    let factor = top.small_times(bottom.reciprocal())?;
    Some((factor, Dimension::from_digits(above.digits() - below.digits())))
}

/// A symbol of letters, whose exponents are small enough for any quotient.
#[inline(always)]
fn raised(key: u64) -> Option<(Factor, Dimension)> {
    let (key, power) = match (key as u16).to_be_bytes() {
        [b'^', last @ (b'2' | b'3')] | [0xc2, last @ (0xb2 | 0xb3)] => (key >> 16, last & 3),
        _ => (key, 1),
    };
    // The power of `lb-mol²` is that of its last word.
    let symbol =
        Symbol::find(key).filter(|_| (key as u8 > b'9') & ((power == 1) | (key >> 32 == 0)))?;
    let (unit, times) = (symbol.factor(), i32::from(power));
    if (symbol.flags & (HAS_POINTS | HAS_DOUBTFUL_CUBE) != 0)
        | unit.rounded
        | (symbol.max_halves > 10)
    {
        return None;
    }
    // With no call of `Factor::powi`, whose result would take every factor through memory.
    let raise = |whole: u64| if power == 1 { Some(whole) } else { whole.checked_pow(power.into()) };
    let factor = Factor {
        numerator: raise(unit.numerator)?,
        denominator: raise(unit.denominator)?,
        pi: unit.pi * times,
        ..Factor::powers(unit.twos * times, unit.fives * times)
    };
    Some((factor, Dimension::from_digits(symbol.dimension.digits() * i64::from(times))))
}

/// The whole of `text` as a unit. `is_glued` says that it touches the number before it.
#[inline]
pub(super) fn read(text: &[u8], is_glued: bool) -> Option<UnitDef> {
    short_symbol(text).map(Symbol::unit_def).or_else(|| longer(text, is_glued))
}

/// A product, a symbol that none may hold (`degC`, `cal_IT`), or words.
fn longer(text: &[u8], is_glued: bool) -> Option<UnitDef> {
    if let Some((factor, dimension)) = compound(text, is_glued) {
        return Some(UnitDef::linear(factor, dimension));
    }
    let words = str::from_utf8(text).ok()?;
    catalogue::symbol(words).or_else(|| super::names::read(words))
}

/// The flags of the symbols that may go on a name after this one, be its label, or be prose.
#[inline(always)]
pub(super) fn followers_barred(flags: u8, power: i32) -> u8 {
    MAY_BE_PROSE | if power.abs() == 1 { followers(flags) } else { 0 }
}

/// What a product adds up: the digits of its dimension, and its powers of two and five.
#[derive(Clone, Copy, Default)]
struct Sums {
    digits: i64,
    twos: i32,
    fives: i32,
    /// A bound on the size of each doubled exponent. The digits hold while it is in range.
    reach: i32,
}

impl Sums {
    #[inline(always)]
    fn add(&mut self, other: Sums, times: i32) {
        self.digits = self.digits.wrapping_add(other.digits.wrapping_mul(times.into()));
        self.twos += other.twos * times;
        self.fives += other.fives * times;
        self.reach += other.reach * times.abs();
    }
}

/// A product that is no temperature scale.
pub(super) fn compound(text: &[u8], is_glued: bool) -> Option<(Factor, Dimension)> {
    let (mut sums, mut ratio, mut flags) = (Sums::default(), Factor::ONE, 0);
    // What came before the open group, the sign of the group, and the flags of its symbols.
    let mut outer: Option<(Sums, i32, u8)> = None;
    let (mut rest, mut sign, mut barred) = (text, 1, 0);
    // `m2 cm` after a number is mixed units: each unit but the last has digits, and no more.
    let (mut may_be_pairs, mut is_first) = (true, true);
    loop {
        if let ([b'(', inside @ ..], None) = (rest, outer) {
            (outer, rest, barred) = (Some((sums, sign, flags)), inside, 0);
            (sums, sign, flags) = (Sums::default(), 1, 0);
        }
        let symbol = symbol(&mut rest).filter(|symbol| symbol.flags & barred == 0)?;
        let has_digits = !is_glued && matches!(rest, [b'-' | b'0'..=b'9', ..]);
        let power = sign * exponent(&mut rest, has_digits)?;
        if (symbol.flags & HAS_DOUBTFUL_CUBE != 0) & (power.abs() == 3) {
            return None;
        }
        let (twos, fives, reach) =
            (symbol.twos.into(), symbol.fives.into(), symbol.max_halves.into());
        sums.add(Sums { digits: symbol.dimension.digits(), twos, fives, reach }, power);
        flags |= symbol.flags;
        if symbol.flags & HAS_RATIO != 0 {
            ratio = times_ratio(ratio, symbol, power * outer.map_or(1, |(_, sign, _)| sign))?;
        }
        if let ([b')', after @ ..], Some((before, group_sign, earlier))) = (rest, outer) {
            rest = after;
            let power =
                exponent(&mut rest, false).filter(|&power| power == 1 || flags & HAS_RATIO == 0)?;
            let group = core::mem::replace(&mut sums, before);
            sums.add(group, group_sign * power);
            (outer, sign, flags) = (None, 1, flags | earlier);
        }
        let is_operator = matches!(rest, [b'*' | b'/', ..]);
        (rest, sign) = match rest {
            [] if outer.is_none() && (is_first || has_digits || !may_be_pairs) => break,
            [operator @ (b'*' | b'/'), after @ ..] => {
                (after, if *operator == b'/' { -1 } else { 1 })
            }
            // Parentheses beside a unit may hold a remark.
            [b'_' | b' ' | b'.', b'(', ..] | [0xc2, 0xb7, b'(', ..] => return None,
            [b'_', after @ ..] => (after, 1),
            // After a slash, these have two readings.
            [b' ' | b'.', after @ ..] | [0xc2, 0xb7, after @ ..] if sign > 0 => (after, 1),
            _ => return None,
        };
        barred = if is_operator { 0 } else { followers_barred(symbol.flags, power) };
        (may_be_pairs, is_first) = (may_be_pairs & has_digits & !is_operator, false);
    }
    let dimension = Dimension::from_digits(sums.digits);
    let is_temperature = flags & HAS_POINTS != 0 && dimension == KELVIN;
    let factor = Factor { twos: sums.twos, fives: sums.fives, ..ratio };
    (sums.reach <= 2 * i32::from(Dimension::MAX_EXPONENT) && !is_temperature)
        .then_some((factor, dimension))
}

/// Gives up rather than cancel or round, so that the order of the factors cannot matter.
#[inline(never)]
fn times_ratio(ratio: Factor, symbol: &Symbol, power: i32) -> Option<Factor> {
    let unit = Some(symbol.factor()).filter(|unit| !unit.rounded)?;
    let Factor { numerator, denominator, pi, .. } =
        if power < 0 { unit.reciprocal() } else { unit };
    Some(Factor {
        numerator: ratio.numerator.checked_mul(numerator.checked_pow(power.unsigned_abs())?)?,
        denominator: ratio
            .denominator
            .checked_mul(denominator.checked_pow(power.unsigned_abs())?)?,
        pi: ratio.pi + pi * power.abs(),
        ..ratio
    })
}

#[inline(always)]
pub(super) fn symbol(rest: &mut &[u8]) -> Option<&'static Symbol> {
    let (length, mut key) = (rest.len(), 0_u64);
    if let [0xc2..=0xff, ..] = rest {
        (key, *rest) = match *rest {
            [0xce, 0xbc, after @ ..] | [0xc2, 0xb5, after @ ..]
                if after.first()?.is_ascii_alphabetic() =>
            {
                (0xcebc, after)
            }
            [0xc2, 0xb0, after @ ..] if matches!(after.first()?, b'C' | b'F' | b'/') => {
                (0xc2b0, after)
            }
            _ => (0, *rest),
        };
    }
    while let [letter @ (b'a'..=b'z' | b'A'..=b'Z'), after @ ..] = *rest {
        (key, *rest) = (key << 8 | u64::from(*letter), after);
    }
    if let [0xce, 0xa9, after @ ..] = *rest {
        (key, *rest) = (key << 16 | 0xcea9, after);
    }
    if length - rest.len() > 8 { None } else { Symbol::find(key) }
}

/// An exponent of one digit, or 1 where there is none.
#[inline(always)]
pub(super) fn exponent(rest: &mut &[u8], has_digits: bool) -> Option<i32> {
    let signed = match *rest {
        [b'^', signed @ ..] => signed,
        _ if has_digits => *rest,
        [0xc2..=0xff, ..] => return Some(superscript(rest)),
        _ => return Some(1),
    };
    let negative = signed.first() == Some(&b'-');
    let [digit @ b'1'..=b'9', after @ ..] = &signed[usize::from(negative)..] else { return None };
    *rest = after;
    Some(i32::from(digit - b'0') * if negative { -1 } else { 1 })
}

#[inline(always)]
fn superscript(rest: &mut &[u8]) -> i32 {
    let (sign, digits) =
        rest.strip_prefix("⁻".as_bytes()).map_or((1, *rest), |digits| (-1, digits));
    let first = digits[..digits.len().min(3)]
        .utf8_chunks()
        .next()
        .and_then(|chunk| chunk.valid().chars().next());
    let Some((size @ 1.., length)) =
        first.and_then(|c| Some((superscript_digit(c)?, c.len_utf8())))
    else {
        return 1;
    };
    *rest = &digits[length..];
    sign * size as i32
}
