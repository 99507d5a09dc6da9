//! Reads a unit that is a product of catalogue symbols with integer exponents.
//!
//! There are three readers, each slower and more general than the one before: [`short_symbol`] for
//! `km`, [`quotient`] for `kg/m^3`, and [`compound`] for `W/(m*K)`. `arithmetic` shares the
//! functions that take one symbol or one exponent off a text.
//!
//! A dimension is added up as the packed integer that [`Dimension`] is, with no check at each
//! step. Beside it runs `max_halves`, an upper bound on the size of any doubled exponent, which
//! tells at the end whether a field of the integer may have overflowed.

use super::swar;
use crate::catalogue::key::{HAS_DOUBTFUL_CUBE, HAS_POINTS, HAS_RATIO, MAY_BE_PROSE, followers};
use crate::catalogue::{self, Symbol};
use crate::parser::expected::KELVIN;
use crate::parser::text::class::superscript_digit;
use crate::{Dimension, Factor, UnitDef};

/// The largest `max_halves` at which a packed dimension is sure to be right.
const MAX_HALVES: i32 = 2 * Dimension::MAX_EXPONENT as i32;

/// In UTF-8, every character outside ASCII starts with this byte or a greater one.
const NON_ASCII: u8 = 0xc2;

/// The key of a symbol, or of a part of one. It is for literals, whose keys are constants.
#[inline(always)]
pub(super) fn key_of(symbol: &str) -> u64 {
    symbol.bytes().fold(0, |key, byte| key << 8 | u64::from(byte))
}

/// The whole of `text` as a symbol of up to three bytes, as most are. It needs no loop.
#[inline(always)]
pub(super) fn short_symbol(text: &[u8]) -> Option<&'static Symbol> {
    // A leading zero byte would not change the key, so `\0m` would be found as `m`.
    let [first @ 1..=255, ..] = *text else { return None };
    let middle: u8 = text[text.len() / 2];
    // A slash makes the text count as too long. So `m/s` and `km/h` leave by the same branch, which
    // stays predictable in a column of quotients.
    let spare: usize = 3_usize.checked_sub(text.len() | usize::from(middle == b'/') << 2)?;
    // A shorter text repeats its bytes here, and the shift drops the repeats.
    let padded = u32::from_be_bytes([0, first, middle, text[text.len() - 1]]);
    Symbol::find((padded >> (8 * spare)).into())
}

/// One symbol, or one over another, each perhaps squared or cubed: `km/h`, `mm²`, `kg/m^3`. The text
/// must fit in one word, so that there is no loop whose end could be mispredicted.
#[inline(always)]
pub(super) fn quotient(text: &[u8]) -> Option<(Factor, Dimension)> {
    let word = swar::load(Some(text).filter(|text| (2..=8).contains(&text.len()) && text[0] > 0)?);
    let through_slash: u32 = swar::bits_through(word, b'/');
    // The whole text as a key, in which the denominator is the lowest `bits`.
    let key: u64 = word.swap_bytes() >> (64 - 8 * text.len());
    let Some(bits) = (8 * text.len() as u32).checked_sub(through_slash) else {
        return symbol_with_power(key);
    };
    // The denominator must not be empty or start with a zero byte.
    let bottom =
        Some(key & !(u64::MAX << bits)).filter(|key| bits > 0 && key >> (bits - 8) != 0)?;
    let (top, above) = symbol_with_power(key.unbounded_shr(bits + 8))?;
    let (bottom, below) = symbol_with_power(bottom)?;
    let factor: Factor = top.small_times(bottom.reciprocal())?;
    Some((factor, Dimension::from_digits(above.digits() - below.digits())))
}

/// One side of a [`quotient`], given as a key.
#[inline(always)]
fn symbol_with_power(key: u64) -> Option<(Factor, Dimension)> {
    // `^2`, `^3`, `²` and `³` all take two bytes, and have the power in their last two bits.
    let (key, power) = match (key as u16).to_be_bytes() {
        [b'^', last @ (b'2' | b'3')] | [0xc2, last @ (0xb2 | 0xb3)] => (key >> 16, last & 3),
        _ => (key, 1),
    };
    // Symbols that end in a digit or a sign such as `%` have rules of their own. The power in
    // `lb-mol²` belongs to the last word alone, and all such symbols have more than four bytes.
    let (ends_in_letter, is_short) = (key as u8 > b'9', key >> 32 == 0);
    let symbol = Symbol::find(key).filter(|_| ends_in_letter & ((power == 1) | is_short))?;
    let (unit, times) = (symbol.factor(), i32::from(power));
    // Each of the two sides may be cubed.
    let may_overflow: bool = symbol.max_halves > MAX_HALVES as u8 / (2 * 3);
    if (symbol.flags & (HAS_POINTS | HAS_DOUBTFUL_CUBE) != 0) | unit.rounded | may_overflow {
        return None;
    }
    // A call of `Factor::powi` would send the factor through memory even where the power is 1.
    let raise = |whole: u64| if power == 1 { Some(whole) } else { whole.checked_pow(power.into()) };
    let factor = Factor {
        numerator: raise(unit.numerator)?,
        denominator: raise(unit.denominator)?,
        pi: unit.pi * times,
        ..Factor::powers(unit.twos * times, unit.fives * times)
    };
    Some((factor, Dimension::from_digits(symbol.dimension.digits() * i64::from(times))))
}

/// The whole of `text` as any unit that the fast path knows. `is_glued` is as for [`compound`].
#[inline]
pub(super) fn read(text: &[u8], is_glued: bool) -> Option<UnitDef> {
    short_symbol(text).map(Symbol::unit_def).or_else(|| read_long(text, is_glued))
}

/// A product, a symbol that [`compound`] declines (`degC`, `cal_IT`), or names.
fn read_long(text: &[u8], is_glued: bool) -> Option<UnitDef> {
    if let Some((factor, dimension)) = compound(text, is_glued) {
        return Some(UnitDef::linear(factor, dimension));
    }
    let text: &str = str::from_utf8(text).ok()?;
    catalogue::symbol(text).or_else(|| super::names::read(text))
}

/// The flags of the symbols that may not be factors when they follow a symbol with no operator
/// between: the second word of a name (`deg C`), a label (`bar g`), and prose (`at`).
#[inline(always)]
pub(super) fn barred_after(flags: u8, power: i32) -> u8 {
    MAY_BE_PROSE | if power.abs() == 1 { followers(flags) } else { 0 }
}

/// The part of a product that can be added up: the exponents of its bases, and of two and five.
#[derive(Clone, Copy, Default)]
struct Exponents {
    packed_dimension: i64,
    twos: i32,
    fives: i32,
    max_halves: i32,
    /// The flags of all its symbols.
    flags: u8,
}

impl Exponents {
    #[inline(always)]
    fn add(&mut self, other: Exponents, power: i32) {
        let packed: i64 = other.packed_dimension.wrapping_mul(power.into());
        self.packed_dimension = self.packed_dimension.wrapping_add(packed);
        self.twos += other.twos * power;
        self.fives += other.fives * power;
        self.max_halves += other.max_halves * power.abs();
        self.flags |= other.flags;
    }
}

/// Whether the dimension of a product is right, and is not that of degrees, which may be a point.
#[inline(always)]
pub(super) fn is_linear_and_in_range(packed_dimension: i64, max_halves: i32, flags: u8) -> bool {
    max_halves <= MAX_HALVES && !(flags & HAS_POINTS != 0 && packed_dimension == KELVIN.digits())
}

/// A product with at most one level of parentheses: `kg*m^2/s^2`, `J/(kg·s)`, `kg m-2 s-1`.
///
/// If the unit `is_glued` to its number, digits right after a symbol are not read as its exponent,
/// because `6ft1` and `4K7` mean something else.
pub(super) fn compound(text: &[u8], is_glued: bool) -> Option<(Factor, Dimension)> {
    // `ratio` is the rest of the factor, which only symbols such as `ft` and `h` have.
    let (mut total, mut ratio) = (Exponents::default(), Factor::ONE);
    // Inside parentheses, this holds the total before them, and -1 if a slash leads to them.
    let mut outer: Option<(Exponents, i32)> = None;
    let (mut rest, mut sign, mut barred) = (text, 1, 0);
    // `5 m2 cm` is mixed units: each symbol but the last has bare digits, and no operator follows.
    let (mut may_be_mixed, mut is_first) = (true, true);
    loop {
        if let ([b'(', inside @ ..], None) = (rest, outer) {
            (outer, rest, barred) = (Some((total, sign)), inside, 0);
            (total, sign) = (Exponents::default(), 1);
        }
        let symbol: &Symbol = take_symbol(&mut rest).filter(|it| it.flags & barred == 0)?;
        let has_bare_digits: bool = !is_glued && matches!(rest, [b'-' | b'0'..=b'9', ..]);
        let power: i32 = sign * take_exponent(&mut rest, has_bare_digits)?;
        // `Nm3` is a normal cubic metre.
        if (symbol.flags & HAS_DOUBTFUL_CUBE != 0) & (power.abs() == 3) {
            return None;
        }
        let (twos, fives, max_halves) =
            (symbol.twos.into(), symbol.fives.into(), symbol.max_halves.into());
        let (packed_dimension, flags) = (symbol.dimension.digits(), symbol.flags);
        total.add(Exponents { packed_dimension, twos, fives, max_halves, flags }, power);
        if flags & HAS_RATIO != 0 {
            ratio = times_ratio(ratio, symbol, power * outer.map_or(1, |(_, sign)| sign))?;
        }
        if let ([b')', after @ ..], Some((before, group_sign))) = (rest, outer) {
            let group: Exponents = core::mem::replace(&mut total, before);
            (rest, outer, sign) = (after, None, 1);
            // The group's ratios are already in `ratio`, where they can no longer be raised.
            let can_raise = |&power: &i32| power == 1 || group.flags & HAS_RATIO == 0;
            total.add(group, group_sign * take_exponent(&mut rest, false).filter(can_raise)?);
        }
        let has_operator: bool = matches!(rest, [b'*' | b'/', ..]);
        (rest, sign) = match rest {
            [] if outer.is_none() && (is_first || has_bare_digits || !may_be_mixed) => break,
            [b'*', after @ ..] | [b'_', after @ ..] => (after, 1),
            [b'/', after @ ..] => (after, -1),
            // `J/kg K` has two readings.
            _ if sign < 0 => return None,
            [b' ' | b'.', after @ ..] => (after, 1),
            _ => (rest.strip_prefix("·".as_bytes())?, 1),
        };
        // Parentheses beside a unit may hold a remark.
        if !has_operator && rest.starts_with(b"(") {
            return None;
        }
        barred = if has_operator { 0 } else { barred_after(flags, power) };
        (may_be_mixed, is_first) = (may_be_mixed & has_bare_digits & !has_operator, false);
    }
    let Exponents { packed_dimension, twos, fives, max_halves, flags } = total;
    is_linear_and_in_range(packed_dimension, max_halves, flags)
        .then_some((Factor { twos, fives, ..ratio }, Dimension::from_digits(packed_dimension)))
}

/// Multiplies by a power of a symbol's factor, apart from its twos and fives. On overflow it gives
/// up instead of cancelling or rounding, so that the order of the factors cannot matter.
#[inline(never)]
fn times_ratio(ratio: Factor, symbol: &Symbol, power: i32) -> Option<Factor> {
    let unit: Factor = Some(symbol.factor()).filter(|unit| !unit.rounded)?;
    let unit: Factor = if power < 0 { unit.reciprocal() } else { unit };
    let raise = |whole: u64| whole.checked_pow(power.unsigned_abs());
    Some(Factor {
        numerator: ratio.numerator.checked_mul(raise(unit.numerator)?)?,
        denominator: ratio.denominator.checked_mul(raise(unit.denominator)?)?,
        pi: ratio.pi + unit.pi * power.abs(),
        ..ratio
    })
}

/// Takes a symbol off `rest`: ASCII letters, perhaps with `μ` or `°` before them or `Ω` after.
#[inline(always)]
pub(super) fn take_symbol(rest: &mut &[u8]) -> Option<&'static Symbol> {
    let (length, mut key) = (rest.len(), 0_u64);
    if let [NON_ASCII..=u8::MAX, ..] = rest {
        let strip = |sign: &str| rest.strip_prefix(sign.as_bytes());
        // The catalogue spells the micro sign, U+00B5, as the Greek letter.
        if let Some(after @ [b'a'..=b'z' | b'A'..=b'Z', ..]) = strip("μ").or(strip("\u{b5}")) {
            (key, *rest) = (key_of("μ"), after);
        } else if let Some(after @ [b'C' | b'F' | b'/', ..]) = strip("°") {
            (key, *rest) = (key_of("°"), after);
        }
    }
    while let [letter @ (b'a'..=b'z' | b'A'..=b'Z'), after @ ..] = *rest {
        (key, *rest) = (key << 8 | u64::from(*letter), after);
    }
    if let Some(after) = rest.strip_prefix("\u{3a9}".as_bytes()) {
        (key, *rest) = (key << 16 | key_of("\u{3a9}"), after);
    }
    // A longer word has lost its first bytes from the key.
    if length - rest.len() > 8 { None } else { Symbol::find(key) }
}

/// Takes an exponent of one digit off `rest`: `^-2`, `⁻²`, or `-2` if the caller has seen bare
/// digits. It is 1 if there is none.
#[inline(always)]
pub(super) fn take_exponent(rest: &mut &[u8], has_bare_digits: bool) -> Option<i32> {
    let signed: &[u8] = match *rest {
        [b'^', signed @ ..] => signed,
        _ if has_bare_digits => rest,
        [NON_ASCII..=u8::MAX, ..] => return Some(take_superscript(rest).unwrap_or(1)),
        _ => return Some(1),
    };
    let negative: bool = signed.first() == Some(&b'-');
    let [digit @ b'1'..=b'9', after @ ..] = &signed[usize::from(negative)..] else { return None };
    *rest = after;
    Some(i32::from(digit - b'0') * if negative { -1 } else { 1 })
}

#[inline(always)]
fn take_superscript(rest: &mut &[u8]) -> Option<i32> {
    let (sign, digits) = rest.strip_prefix("⁻".as_bytes()).map_or((1, *rest), |it| (-1, it));
    // A superscript digit has at most three bytes, so no more need to be decoded.
    let first: char = digits[..digits.len().min(3)].utf8_chunks().next()?.valid().chars().next()?;
    let size: u32 = superscript_digit(first).filter(|&size| size > 0)?;
    *rest = &digits[first.len_utf8()..];
    Some(sign * size as i32)
}
