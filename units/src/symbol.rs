//! Builds unit symbols without an allocator: the coherent unit of a dimension (`m/s`, `EUR/J`) and
//! the degree of a temperature scale (`Δ°C`).
//!
//! Everything here is a `const fn`, which is why there are `while` loops and byte slices in place
//! of iterators and strings. A static quantity thus has its symbol as a constant, and a program
//! that prints one does not link the catalogue. Dynamic quantities call the same code at run time.

use core::marker::PhantomData;

use units_grammar::{Base, Dimension, Factor, Origin, catalogue};

use crate::dim::Dim;

/// A string of at most `N` bytes on the stack, which a `const fn` can build. `N` is at most 255.
#[derive(Clone, Copy, Debug)]
pub struct Buffer<const N: usize> {
    bytes: [u8; N],
    length: u8,
}

impl<const N: usize> Buffer<N> {
    pub(crate) const EMPTY: Self = Buffer { bytes: [0; N], length: 0 };

    /// Appends `text`, which must be valid UTF-8. If it does not all fit, this appends nothing and
    /// returns `None`.
    #[inline]
    pub(crate) const fn push(&mut self, text: &[u8]) -> Option<()> {
        let Some((_, free)) = self.bytes.split_at_mut_checked(self.length as usize) else {
            return None;
        };
        let Some((destination, _)) = free.split_at_mut_checked(text.len()) else { return None };
        destination.copy_from_slice(text);
        self.length += text.len() as u8;
        Some(())
    }

    pub(crate) const fn push_integer(&mut self, value: i8) -> Option<()> {
        if value < 0 {
            self.push(b"-");
        }
        self.push_unsigned(value.unsigned_abs() as u128)
    }

    /// Appends the exponent `halves / 2`, as `^-2` or `^(1/2)`, unless it is 0 or 1.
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

    pub(crate) const fn push_unsigned(&mut self, value: u128) -> Option<()> {
        if value >= 10 {
            self.push_unsigned(value / 10);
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

/// The symbol of a unit: text that lives elsewhere, or text that was built, as for `MILE / HOUR`.
#[derive(Clone, Copy, Debug)]
pub enum Symbol<'a> {
    Borrowed(&'a str),
    /// With the length and the enum's tag, 46 bytes make a `Symbol` of 48.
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

/// The symbol for a difference on the temperature scale with the symbol `scale`. It starts with
/// `Δ`, so that the text is not read back as a point. It is `None` if no such symbol can be made.
#[inline]
pub(crate) const fn degree_symbol(
    scale: &str,
    degree: Factor,
    origin: Origin,
) -> Option<Symbol<'static>> {
    let is_word = is_one_word(scale.as_bytes());
    // 0xc2 0xb0 is `°`.
    let says_degree =
        is_word && matches!(scale.as_bytes(), [0xc2, 0xb0, ..] | [b'd', b'e', b'g', ..]);
    // A scale under another name, such as `Cel`, gets the usual symbol if its degree is 1 K or 5/9
    // K.
    let Factor { numerator, denominator, twos, fives, pi, rounded } = degree;
    if !says_degree && matches!((origin, twos, pi, rounded), (Origin::Above(_), 0, 0, false)) {
        match fives {
            0 if numerator == denominator => return Some(Symbol::Borrowed("Δ°C")),
            1 if numerator.saturating_mul(9) == denominator => {
                return Some(Symbol::Borrowed("Δ°F"));
            }
            _ => {}
        }
    }
    let mut symbol = Buffer::EMPTY;
    symbol.push("Δ".as_bytes());
    let fits = symbol.push(scale.as_bytes()).is_some();
    if fits && is_word { Some(Symbol::Inline(symbol)) } else { None }
}

/// Large enough for all nine bases, each with the longest exponent.
pub(crate) type SiBuffer = Buffer<112>;

/// The symbol of a dimension's coherent SI unit, after the text `lead`. For a pure number the
/// result is empty, without `lead` too.
///
/// A named quantity has its usual unit (`N`, `m/s`). Any other dimension is a product of base
/// units, with `separator` between them. The underscore style has no `/`, so with `_` as the
/// separator a usual unit is taken only if it is a single word.
#[inline]
pub(crate) const fn si_symbol(dimension: Dimension, lead: &str, separator: u8) -> SiBuffer {
    let mut symbol = Buffer::EMPTY;
    if dimension.same(Dimension::NONE) {
        return symbol;
    }
    symbol.push(lead.as_bytes());
    if let Some(named) = catalogue::quantity(dimension)
        && (separator != b'_' || is_one_word(named.unit.as_bytes()))
    {
        symbol.push(named.unit.as_bytes());
        return symbol;
    }
    let (exponents, mut at) = (dimension.halves(), 0);
    while at < exponents.len() {
        let halves = exponents[at];
        if halves != 0 {
            if symbol.length as usize > lead.len() {
                symbol.push(&[separator]);
            }
            symbol.push(Base::ALL[at].symbol().as_bytes());
        }
        symbol.push_exponent(halves);
        at += 1;
    }
    symbol
}

/// A custom base with its exponent in halves. It is a node of a linked list, because a constant
/// can build such a list from a list of types, but cannot build an array of varying length.
#[derive(Clone, Copy)]
pub struct SymbolPower<'a> {
    pub(crate) symbol: &'a str,
    pub(crate) halves: i8,
    pub(crate) rest: Option<&'a SymbolPower<'a>>,
}

pub(crate) type OwnBuffer = Buffer<255>;

/// A space and the symbol of the coherent unit of a dimension with custom bases, as `EUR/J`, `m/px`
/// or `px^-1`. The custom bases with positive exponents come first, then the built-in part `si`,
/// and then the custom bases with negative exponents.
#[inline]
pub(crate) const fn own_symbol(powers: Option<&SymbolPower<'_>>, si: Dimension) -> OwnBuffer {
    assert!(
        !repeats_a_symbol(powers),
        "two modules have a base with one symbol, which text cannot tell apart: rename one"
    );
    let mut symbol = Buffer::EMPTY;
    push_powers(&mut symbol, powers, 1, b'*');
    let direct = si_symbol(si, "", b'*');
    let inverse =
        si_symbol(si.checked_pow(-1, 1).expect("exponents have a symmetric range"), "", b'*');
    if symbol.length > 0 && reads_better_as_divisor(direct.as_bytes(), inverse.as_bytes()) {
        push_factor(&mut symbol, b'/', inverse.as_bytes());
    } else if direct.length > 0 {
        push_factor(&mut symbol, b'*', direct.as_bytes());
    }
    // With nothing to divide, the negative exponents stay as they are: `px^-1`.
    let operator = if symbol.length > 0 { b'/' } else { b'*' };
    push_powers(&mut symbol, powers, -1, operator);
    // The pushes above drop what does not fit. No piece is longer than the built-in part plus 24
    // bytes (a base's symbol has at most 16), so if that much space is left, nothing was dropped.
    assert!(
        symbol.length as usize + direct.length as usize + 24 < 255,
        "the symbols of these bases are too long to print"
    );
    symbol
}

/// Whether to divide by `inverse` and not multiply by `direct`: `EUR/kg`, not `EUR*kg^-1`. Where
/// both are single symbols the product is kept, except that `px/s` is better than `px*Hz`.
#[inline]
const fn reads_better_as_divisor(direct: &[u8], inverse: &[u8]) -> bool {
    is_one_power(inverse) && (!is_one_power(direct) || matches!(inverse, b"s"))
}

/// Appends the custom bases whose exponents have this sign.
#[inline]
const fn push_powers(
    symbol: &mut OwnBuffer,
    mut powers: Option<&SymbolPower<'_>>,
    sign: i8,
    operator: u8,
) {
    while let Some(power) = powers {
        if power.halves.signum() == sign {
            push_factor(symbol, operator, power.symbol.as_bytes());
            symbol.push_exponent(if operator == b'/' { -power.halves } else { power.halves });
        }
        powers = power.rest;
    }
}

/// Appends an operator and a factor. The first factor gets the leading space and no operator.
#[inline]
const fn push_factor(symbol: &mut OwnBuffer, operator: u8, factor: &[u8]) {
    symbol.push(&[if symbol.length == 0 { b' ' } else { operator }]);
    symbol.push(factor);
}

/// Whether two of the bases have the same symbol, as bases from two `define!` modules can.
#[inline]
const fn repeats_a_symbol(powers: Option<&SymbolPower<'_>>) -> bool {
    let Some(first) = powers else { return false };
    let mut others = first.rest;
    while let Some(other) = others {
        if bytes_equal(first.symbol.as_bytes(), other.symbol.as_bytes()) {
            return true;
        }
        others = other.rest;
    }
    repeats_a_symbol(first.rest)
}

/// `first == second`, which a `const fn` cannot write for slices.
#[inline]
pub(crate) const fn bytes_equal(first: &[u8], second: &[u8]) -> bool {
    match (first, second) {
        ([a, first @ ..], [b, second @ ..]) => *a == *b && bytes_equal(first, second),
        _ => first.is_empty() && second.is_empty(),
    }
}

/// Whether a unit is one symbol, with a small positive exponent or none: `kg` or `m^2`.
#[inline]
const fn is_one_power(unit: &[u8]) -> bool {
    match unit {
        [word @ .., b'^', b'2'..=b'9'] | word => is_one_word(word),
    }
}

/// Whether a unit has no operator, space, bracket or digit in it.
#[inline]
const fn is_one_word(unit: &[u8]) -> bool {
    match unit {
        [] => true,
        [b'*' | b'/' | b'^' | b' ' | b'_' | b'(' | b'[' | b'.' | b'-' | b'0'..=b'9', ..] => false,
        [_, rest @ ..] => is_one_word(rest),
    }
}

/// The symbol of a dimension's coherent unit as a constant, so that printing links no table.
pub(crate) struct SiSymbol<D>(PhantomData<D>);

impl<D: Dim> SiSymbol<D> {
    const BUFFER: &SiBuffer = &si_symbol(D::SI, " ", b'*');

    /// What follows the number: a space and the symbol, or nothing.
    pub(crate) const SUFFIX: &str = match D::OWN_SUFFIX {
        Some(own) => own,
        None => Self::BUFFER.as_str(),
    };
}
