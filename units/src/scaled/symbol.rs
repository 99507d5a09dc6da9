//! The symbol that an integer quantity prints with. Its type holds only a dimension and a size, so
//! the symbol is worked out from those, at compile time.

use units_grammar::Dimension;
use units_grammar::catalogue::{self, Prefix};

use super::{Integer, Scaled, Step};
use crate::dim::Dim;
use crate::symbol::{Buffer, si_symbol};

/// Large enough for two 128-bit numbers, a power of π and an SI symbol.
type StepBuffer = Buffer<255>;

/// The symbol of the unit with the size `S`. It is the first of these that exists: the SI symbol
/// with a prefix (`mV`), a symbol from the catalogue (`ft`), or the size in SI units (`1/32768 s`).
///
/// `custom_suffix` is a space and the coherent unit's symbol, if the dimension has custom bases.
/// Such a unit gets no prefix and is not in the catalogue.
const fn symbol<S: Step>(dimension: Dimension, custom_suffix: Option<&str>) -> StepBuffer {
    let (mut symbol, si) = (Buffer::EMPTY, si_symbol(dimension, "", b'*'));
    let prefix = match S::FACTOR.as_power_of_ten() {
        Some(power) if power == 0 || takes_prefix(si.as_bytes()) => Prefix::decimal(power),
        _ => None,
    };
    let is_coherent = S::NUMERATOR == S::DENOMINATOR && S::PI == 0;
    let spelling = match (custom_suffix, prefix) {
        (Some(suffix), _) if is_coherent => Some(("", suffix.split_at(1).1)),
        (Some(_), _) => None,
        (None, Some(prefix)) => Some((prefix.symbol, si.as_str())),
        (None, None) => catalogue::spelling(S::FACTOR, dimension),
    };
    if let Some((prefix, unit)) = spelling {
        symbol.push(prefix.as_bytes());
        symbol.push(unit.as_bytes());
        return symbol;
    }
    symbol.push_unsigned(S::NUMERATOR);
    if S::DENOMINATOR != 1 {
        symbol.push(b"/");
        symbol.push_unsigned(S::DENOMINATOR);
    }
    if S::PI != 0 {
        symbol.push(b"*pi^");
        symbol.push_integer(S::PI);
    }
    let si = si_symbol(dimension, " ", b'*');
    let suffix = if let Some(custom) = custom_suffix { custom.as_bytes() } else { si.as_bytes() };
    symbol.push(suffix).expect("the symbols of these bases are too long to print");
    symbol
}

/// Whether a prefix can go in front of this unit. It can in `m/s`, but in `m^2` it would be
/// squared. `kg` has a prefix already, and `bit` takes only the large ones, so both are left to the
/// catalogue.
#[inline]
const fn takes_prefix(unit: &[u8]) -> bool {
    if matches!(unit, [] | [b'k', b'g', ..] | [b'b', b'i', b't', ..]) {
        return false;
    }
    let mut at = 0;
    while at < unit.len() && !matches!(unit[at], b'*' | b'/' | b'^') {
        at += 1;
    }
    at == unit.len() || unit[at] != b'^'
}

impl<D: Dim, S: Step, T: Integer> Scaled<D, S, T> {
    const BUFFER: &StepBuffer = &symbol::<S>(D::SI, D::OWN_SUFFIX);
    pub(crate) const SYMBOL: &str = Self::BUFFER.as_str();
}
