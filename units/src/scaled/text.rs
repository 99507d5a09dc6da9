//! Counts as text, both ways, with no float in between.

use core::fmt::{self, Formatter};

use units_grammar::Dimension;
use units_grammar::catalogue::{self, Prefix};

use super::{Integer, Scaled, Step};
use crate::dim::Dim;
use crate::output::{Buffer, Label, Layout, Written, pad, si_symbol};

/// Room for two 128-bit numbers, a power of π and an SI symbol.
type StepBuffer = Buffer<208>;

/// The catalogue's symbol for a step, or an SI symbol with a prefix, or its size in SI units.
const fn symbol<S: Step>(dimension: Dimension) -> StepBuffer {
    let (mut symbol, si) = (Buffer::EMPTY, si_symbol(dimension, "", b'*'));
    let prefix = match S::FACTOR.as_power_of_ten() {
        Some(power) if power == 0 || takes_prefix(si.as_bytes()) => Prefix::decimal(power),
        _ => None,
    };
    let spelling = match prefix {
        Some(prefix) => Some((prefix.symbol, si.as_str())),
        None => catalogue::spelling(S::FACTOR, dimension),
    };
    if let Some((prefix, unit)) = spelling {
        symbol.push(prefix.as_bytes());
        symbol.push(unit.as_bytes());
        return symbol;
    }
    symbol.push_count(S::NUMERATOR);
    if S::DENOMINATOR != 1 {
        symbol.push(b"/");
        symbol.push_count(S::DENOMINATOR);
    }
    if S::PI != 0 {
        symbol.push(b"*pi^");
        symbol.push_integer(S::PI);
    }
    symbol.push(si_symbol(dimension, " ", b'*').as_bytes());
    symbol
}

/// Whether a prefix on the first symbol scales the whole unit by just that prefix.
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
    const BUFFER: &StepBuffer = &symbol::<S>(D::DIMENSION);
    const SYMBOL: &str = Self::BUFFER.as_str();

    pub(crate) fn write(&self, layout: Layout, f: &mut Formatter<'_>) -> fmt::Result {
        let (negative, size) = self.count.apart();
        let sign = if negative {
            "-"
        } else if f.sign_plus() {
            "+"
        } else {
            ""
        };
        let body = Written(|f: &mut Formatter<'_>| {
            write!(f, "{size}").and_then(|()| Label::Made(Self::SYMBOL).write(layout, f))
        });
        pad(f, sign, &body)
    }
}

/// The count and its own unit, in the installed style. The output map does not apply.
impl<D: Dim, S: Step, T: Integer> fmt::Display for Scaled<D, S, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(Layout::current(), f)
    }
}

impl<D: Dim, S: Step, T: Integer> fmt::Debug for Scaled<D, S, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(Layout::default(), f)
    }
}

#[cfg(feature = "alloc")]
mod parse {
    use alloc::format;

    use units_grammar::{Exact, Parsed, Target};

    use super::super::convert::count_of;
    use super::{Dim, Integer, Scaled, Step};
    use crate::{Error, ErrorKind, ParseQuantity, Rounding};

    impl<D: Dim, S: Step, T: Integer> ParseQuantity for Scaled<D, S, T> {
        const TARGET: Target = Target::Of(D::DIMENSION);
        type Number = Exact;

        fn from_parsed(parsed: Parsed<Exact>) -> Result<Self, Error> {
            let number = parsed.value.scaled(S::FACTOR.reciprocal());
            count_of(number, None).map(Scaled::new).ok_or_else(|| {
                let near = |rounding: Rounding| count_of(number, Some(rounding)).map(Self::new);
                match near(Rounding::Down).zip(near(Rounding::Up)) {
                    Some((below, above)) => {
                        Error::new(ErrorKind::Range, "the value is no whole count")
                            .advise(format!("it lies between {below:?} and {above:?}"))
                    }
                    None => Error::new(ErrorKind::Range, "the value is out of range")
                        .advise(format!("the count goes from {:?} to {:?}", Self::MIN, Self::MAX)),
                }
            })
        }
    }
}
