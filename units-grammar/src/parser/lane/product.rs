//! A product of catalogue symbols with whole exponents, and at most one level of parentheses.

use crate::catalogue::Symbol;
use crate::catalogue::key::{CONTINUES_NAME, STARTS_NAME};
use crate::parser::options::KELVIN;
use crate::{Dimension, Factor, Origin, Scale};

/// The whole of `text` as a unit. `is_glued` says that it touches the number before it.
#[inline(always)]
pub(super) fn read(text: &[u8], is_glued: bool) -> Option<Scale> {
    // Most units are one symbol, whose bytes are its key.
    if (1..=8).contains(&text.len()) && text[0] != 0 {
        let key = text.iter().fold(0, |key, &byte| key << 8 | u64::from(byte));
        if let Some(symbol) = Symbol::find(key) {
            return Some(Scale { factor: symbol.factor(), ..*symbol.unit() });
        }
    }
    compound(text, is_glued)
}

#[inline(never)]
fn compound(text: &[u8], is_glued: bool) -> Option<Scale> {
    let mut cursor = Cursor { text, at: 0, may_glue: !is_glued, has_degrees: false };
    let product = cursor.product::<true>()?;
    let dimension = Dimension::from_halves(product.halves.narrowed()?)?;
    let is_temperature = cursor.has_degrees && dimension == KELVIN;
    let is_plain = !product.factor.rounded && !is_temperature;
    (cursor.at == text.len() && is_plain).then_some(Scale::linear(product.factor, dimension))
}

/// Doubled exponents, with a bound on how large any has been along the way.
#[derive(Clone, Copy)]
struct Halves {
    sums: [i8; 9],
    bound: u32,
}

impl Halves {
    #[inline(always)]
    fn add(&mut self, other: [i8; 9], bound: u32, times: i32) {
        for (sum, halves) in self.sums.iter_mut().zip(other) {
            *sum = sum.wrapping_add(halves.wrapping_mul(times as i8));
        }
        self.bound += bound * times.unsigned_abs();
    }

    fn narrowed(self) -> Option<[i8; 9]> {
        (self.bound <= 2 * Dimension::MAX_EXPONENT as u32).then_some(self.sums)
    }
}

struct Product {
    factor: Factor,
    halves: Halves,
}

/// No exponent of a catalogue unit is beyond 4.
const SYMBOL_BOUND: u32 = 8;

struct Cursor<'a> {
    text: &'a [u8],
    at: usize,
    /// False for a unit that touches its number, where digits may be those of `3V3` or `5ft3in`.
    may_glue: bool,
    has_degrees: bool,
}

impl Cursor<'_> {
    #[inline(always)]
    fn peek(&self, ahead: usize) -> u8 {
        self.text.get(self.at + ahead).copied().unwrap_or(0)
    }

    #[inline(always)]
    fn product<const OUTER: bool>(&mut self) -> Option<Product> {
        let mut product =
            Product { factor: Factor::ONE, halves: Halves { sums: [0; 9], bound: 0 } };
        let (mut sign, mut is_under_slash, mut may_start_name) = (1, false, false);
        // `m2 cm` after a number is mixed units: each unit but the last has digits, and no more.
        let (mut may_be_pairs, mut is_first) = (true, true);
        loop {
            let (factor, halves, bound, is_word);
            if OUTER && self.peek(0) == b'(' {
                let inner = self.group()?;
                (factor, halves, bound) = (inner.factor, inner.halves.sums, inner.halves.bound);
                (is_word, is_under_slash, may_start_name) =
                    (false, is_under_slash && sign > 0, false);
            } else {
                let symbol = self.symbol()?;
                if may_start_name && symbol.3 & CONTINUES_NAME != 0 {
                    return None;
                }
                (factor, halves, bound) =
                    (symbol.factor(), symbol.unit().dimension.halves(), SYMBOL_BOUND);
                (is_word, may_start_name) = (true, symbol.3 & STARTS_NAME != 0);
                self.has_degrees |= symbol.unit().origin != Origin::None;
            }
            let (power, is_glued) = self.exponent(is_word)?;
            may_start_name &= power == 1;
            product.halves.add(halves, bound, sign * power);
            product.factor = product.factor.times(raised(factor, sign * power)?);
            let (length, next_sign, is_beside) = match (self.peek(0), self.peek(1)) {
                (0 | b')', _) => {
                    return (is_first || is_glued || !may_be_pairs).then_some(product);
                }
                (b'/', _) => (1, -1, false),
                (b'*', _) => (1, 1, false),
                (b'_', _) => (1, 1, false),
                (b' ' | b'.', _) => (1, 1, true),
                (0xc2, 0xb7) => (2, 1, true),
                _ => return None,
            };
            if is_beside && is_under_slash {
                return None;
            }
            let is_operator = matches!(self.peek(0), b'*' | b'/');
            may_start_name &= !is_operator;
            may_be_pairs &= is_glued && !is_operator;
            (sign, is_under_slash, is_first) = (next_sign, next_sign < 0, false);
            self.at += length;
        }
    }

    fn group(&mut self) -> Option<Product> {
        self.at += 1;
        let inner = self.product::<false>()?;
        (self.peek(0) == b')').then(|| self.at += 1)?;
        Some(inner)
    }

    #[inline(always)]
    fn symbol(&mut self) -> Option<&'static Symbol> {
        let start = self.at;
        let mut key: u64 = 0;
        loop {
            let byte = self.peek(0);
            if byte.is_ascii_alphabetic() {
                (key, self.at) = (key << 8 | u64::from(byte), self.at + 1);
                continue;
            }
            let pair: u64 = match (byte, self.peek(1)) {
                (..0xc2, _) => break,
                (0xce, 0xbc) | (0xc2, 0xb5)
                    if self.at == start && self.peek(2).is_ascii_alphabetic() =>
                {
                    0xcebc
                }
                (0xc2, 0xb0) if self.at == start && matches!(self.peek(2), b'C' | b'F' | b'/') => {
                    0xc2b0
                }
                (0xce, 0xa9) => 0xcea9,
                _ => break,
            };
            (key, self.at) = (key << 16 | pair, self.at + 2);
        }
        if self.at - start > 8 { None } else { Symbol::find(key) }
    }

    /// The exponent after an operand, and whether it is digits glued to it.
    #[inline(always)]
    fn exponent(&mut self, is_word: bool) -> Option<(i32, bool)> {
        let (lead, is_glued) = match self.peek(0) {
            b'^' => (1, false),
            b'-' | b'0'..=b'9' if is_word && self.may_glue => (0, true),
            0xc2 | 0xe2 => return Some((self.superscript(), false)),
            _ => return Some((1, false)),
        };
        let negative = self.peek(lead) == b'-';
        let at = lead + usize::from(negative);
        let size @ 1..=9 = i32::from(self.peek(at).wrapping_sub(b'0')) else { return None };
        self.at += at + 1;
        Some((if negative { -size } else { size }, is_glued))
    }

    fn superscript(&mut self) -> i32 {
        let negative = self.text[self.at..].starts_with("⁻".as_bytes());
        let at = if negative { "⁻".len() } else { 0 };
        let (size, length) = match (self.peek(at), self.peek(at + 1), self.peek(at + 2)) {
            (0xc2, 0xb9, _) => (1, 2),
            (0xc2, raised @ (0xb2 | 0xb3), _) => (raised - 0xb0, 2),
            (0xe2, 0x81, raised @ 0xb4..=0xb9) => (raised - 0xb0, 3),
            _ => return 1,
        };
        self.at += at + length;
        if negative { -i32::from(size) } else { i32::from(size) }
    }
}

#[inline(always)]
fn raised(factor: Factor, power: i32) -> Option<Factor> {
    if factor.numerator != 1 || factor.denominator != 1 {
        return factor.powi(power);
    }
    let Factor { twos, fives, pi, .. } = factor;
    Some(Factor { twos: twos * power, fives: fives * power, pi: pi * power, ..factor })
}
