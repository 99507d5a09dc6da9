//! Symbols kept without an allocator, and the symbol of each dimension's coherent unit.

use core::marker::PhantomData;

use units_grammar::{Base, Dimension, Factor, Origin, catalogue};

use crate::dim::Dim;

/// A short text on the stack, which constants can build.
#[derive(Clone, Copy, Debug)]
pub struct Buffer<const N: usize> {
    bytes: [u8; N],
    length: u8,
}

impl<const N: usize> Buffer<N> {
    pub(crate) const EMPTY: Self = Buffer { bytes: [0; N], length: 0 };

    /// Appends whole characters, if they fit.
    #[inline]
    pub(crate) const fn push(&mut self, text: &[u8]) -> Option<()> {
        let Some((_, free)) = self.bytes.split_at_mut_checked(self.length as usize) else {
            return None;
        };
        let Some((room, _)) = free.split_at_mut_checked(text.len()) else { return None };
        room.copy_from_slice(text);
        self.length += text.len() as u8;
        Some(())
    }

    pub(crate) const fn push_integer(&mut self, value: i8) -> Option<()> {
        if value < 0 {
            self.push(b"-");
        }
        self.push_count(value.unsigned_abs() as u128)
    }

    /// Writes an exponent of `halves / 2`, unless it is 0 or 1.
    #[inline]
    const fn push_exponent(&mut self, halves: i8) {
        if halves % 2 != 0 {
            self.push(b"^(");
            self.push_integer(halves);
            self.push(b"/2)");
        } else if halves != 0 && halves != 2 {
            self.push(b"^");
            self.push_integer(halves / 2);
        }
    }

    pub(crate) const fn push_count(&mut self, value: u128) -> Option<()> {
        if value >= 10 {
            self.push_count(value / 10);
        }
        self.push(&[b'0' + (value % 10) as u8])
    }

    #[inline]
    pub(crate) const fn as_bytes(&self) -> &[u8] {
        match self.bytes.split_at_checked(self.length as usize) {
            Some((used, _)) => used,
            None => &[],
        }
    }

    pub(crate) const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.as_bytes()) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Symbol<'a> {
    Borrowed(&'a str),
    Inline(Buffer<46>),
}

impl Symbol<'_> {
    #[inline]
    pub(crate) const fn as_str(&self) -> &str {
        match self {
            Symbol::Borrowed(text) => text,
            Symbol::Inline(buffer) => buffer.as_str(),
        }
    }

    #[inline]
    pub(crate) const fn as_bytes(&self) -> &[u8] {
        match self {
            Symbol::Borrowed(text) => text.as_bytes(),
            Symbol::Inline(buffer) => buffer.as_bytes(),
        }
    }
}

/// The symbol for differences on a temperature scale, which is not read as a point.
#[inline]
pub(crate) const fn degree_symbol(
    scale: &str,
    degree: Factor,
    origin: Origin,
) -> Option<Symbol<'static>> {
    let is_word = is_one_word(scale.as_bytes());
    let says_degree =
        is_word && matches!(scale.as_bytes(), [0xc2, 0xb0, ..] | [b'd', b'e', b'g', ..]);
    let Factor { numerator, denominator, twos, fives, pi, rounded } = degree;
    let is_named =
        !says_degree && matches!((origin, twos, pi, rounded), (Origin::Above(_), 0, 0, false));
    match (is_named, fives) {
        (true, 0) if numerator == denominator => Some(Symbol::Borrowed("Δ°C")),
        (true, 1) if numerator.saturating_mul(9) == denominator => Some(Symbol::Borrowed("Δ°F")),
        _ => {
            let mut symbol = Buffer::EMPTY;
            symbol.push("Δ".as_bytes());
            match symbol.push(scale.as_bytes()) {
                Some(()) if is_word => Some(Symbol::Inline(symbol)),
                _ => None,
            }
        }
    }
}

/// Room for nine bases, each with the longest exponent.
pub(crate) type SiBuffer = Buffer<112>;

/// `lead` and the symbol of the coherent unit, or nothing for a pure number: a special name, else
/// the usual unit of the named quantity, else the base units. `_` as the joint skips the second.
#[inline]
pub(crate) const fn si_symbol(dimension: Dimension, lead: &str, joint: u8) -> SiBuffer {
    let mut symbol = Buffer::EMPTY;
    if dimension.same(Dimension::NONE) {
        return symbol;
    }
    symbol.push(lead.as_bytes());
    if let Some(named) = catalogue::quantity(dimension)
        && (joint != b'_' || is_one_word(named.unit.as_bytes()))
    {
        symbol.push(named.unit.as_bytes());
        return symbol;
    }
    let (all, mut at) = (dimension.halves(), 0);
    while at < all.len() {
        let halves = all[at];
        if halves != 0 {
            if symbol.length as usize > lead.len() {
                symbol.push(&[joint]);
            }
            symbol.push(Base::ALL[at].symbol().as_bytes());
        }
        symbol.push_exponent(halves);
        at += 1;
    }
    symbol
}

/// One of a user's own bases with twice its exponent, and the others.
#[derive(Clone, Copy)]
pub struct SymbolPower<'a> {
    pub(crate) symbol: &'a str,
    pub(crate) halves: i8,
    pub(crate) rest: Option<&'a SymbolPower<'a>>,
}

pub(crate) type OwnBuffer = Buffer<255>;

/// A space and the symbol of a coherent unit with own bases, as `EUR/J`, `m/px` or `px^-1`.
#[inline]
pub(crate) const fn own_symbol(powers: Option<&SymbolPower<'_>>, si: Dimension) -> OwnBuffer {
    #[inline]
    const fn push_each(
        symbol: &mut OwnBuffer,
        mut powers: Option<&SymbolPower<'_>>,
        sign: i8,
        joint: u8,
    ) {
        while let Some(power) = powers {
            if power.halves.signum() == sign {
                push_factor(symbol, joint, power.symbol.as_bytes());
                symbol.push_exponent(if joint == b'/' { -power.halves } else { power.halves });
            }
            powers = power.rest;
        }
    }
    #[inline]
    const fn push_factor(symbol: &mut OwnBuffer, joint: u8, factor: &[u8]) {
        symbol.push(&[if symbol.length == 0 { b' ' } else { joint }]);
        symbol.push(factor);
    }
    assert!(
        !repeats_a_symbol(powers),
        "two modules have a base with one symbol, which text cannot tell apart: rename one"
    );
    let mut symbol = Buffer::EMPTY;
    push_each(&mut symbol, powers, 1, b'*');
    let direct = si_symbol(si, "", b'*');
    let inverse =
        si_symbol(si.checked_pow(-1, 1).expect("exponents have a symmetric range"), "", b'*');
    match (direct.as_bytes(), inverse.as_bytes()) {
        ([], _) => {}
        (_, under)
            if symbol.length > 0
                && is_one_power(under)
                && (!is_one_power(direct.as_bytes()) || matches!(under, b"s")) =>
        {
            push_factor(&mut symbol, b'/', under)
        }
        (above, _) => push_factor(&mut symbol, b'*', above),
    }
    let joint = if symbol.length > 0 { b'/' } else { b'*' };
    push_each(&mut symbol, powers, -1, joint);
    // Whatever did not fit is shorter than this.
    assert!(
        symbol.length as usize + direct.length as usize + 24 < 255,
        "the symbols of these bases are too long to print"
    );
    symbol
}

#[inline]
const fn repeats_a_symbol(powers: Option<&SymbolPower<'_>>) -> bool {
    let Some(first) = powers else { return false };
    let mut others = first.rest;
    while let Some(other) = others {
        if is_same(first.symbol.as_bytes(), other.symbol.as_bytes()) {
            return true;
        }
        others = other.rest;
    }
    repeats_a_symbol(first.rest)
}

#[inline]
pub(crate) const fn is_same(first: &[u8], second: &[u8]) -> bool {
    match (first, second) {
        ([a, first @ ..], [b, second @ ..]) => *a == *b && is_same(first, second),
        _ => first.is_empty() && second.is_empty(),
    }
}

/// One word, with a positive exponent or none.
#[inline]
const fn is_one_power(unit: &[u8]) -> bool {
    match unit {
        [word @ .., b'^', b'2'..=b'9'] | word => is_one_word(word),
    }
}

#[inline]
const fn is_one_word(unit: &[u8]) -> bool {
    match unit {
        [] => true,
        [b'*' | b'/' | b'^' | b' ' | b'_' | b'(' | b'[' | b'.' | b'-' | b'0'..=b'9', ..] => false,
        [_, rest @ ..] => is_one_word(rest),
    }
}

/// The symbol of a dimension as a constant, so that printing links no table.
pub(crate) struct SiSymbol<D>(PhantomData<D>);

impl<D: Dim> SiSymbol<D> {
    const BUFFER: &SiBuffer = &si_symbol(D::SI, " ", b'*');

    /// What follows the number: a space and the symbol, or nothing.
    pub(crate) const SUFFIX: &str = match D::OWN_SUFFIX {
        Some(own) => own,
        None => Self::BUFFER.as_str(),
    };
}
