//! Implements [`QuantityRepr`] and `ParseQuantity` for levels and gains. To the later layers, they
//! are a pure number with a symbol such as `dBm`. They are always stored as text, because a bare
//! number would not say what the decibels refer to.

use units_grammar::{Dimension, Kind};
#[cfg(feature = "alloc")]
use units_grammar::{Expected, Parsed};

use super::{ErasedQuantity, QuantityRepr, Repr, StoredScalar};
use crate::decibels::Measured;
#[cfg(feature = "alloc")]
use crate::{Error, ParseQuantity, value::Parts};
use crate::{Float, Gain, Level};

const NO_UNIT: &str = "decibels are stored as text";

#[inline(always)]
fn decibels<T: Float>(value: T, kind: Kind) -> Repr {
    let number = ErasedQuantity::new(value, Dimension::NONE, kind);
    Repr::Float(ErasedQuantity { symbol: kind.decibel_symbol(), ..number })
}

impl<T: Float> QuantityRepr for Gain<T> {
    type Scalar = T;
    type Stored = StoredScalar<T>;

    const IS_DECIBELS: bool = true;

    #[inline(always)]
    fn repr(&self) -> Repr {
        decibels(self.decibels, Kind::Gain)
    }

    fn stored(&self) -> StoredScalar<T> {
        StoredScalar(self.decibels)
    }

    fn from_stored(_: StoredScalar<T>) -> Result<Self, &'static str> {
        Err(NO_UNIT)
    }
}

impl<Q: Measured> QuantityRepr for Level<Q> {
    type Scalar = Q::Float;
    type Stored = StoredScalar<Q::Float>;

    const IS_DECIBELS: bool = true;

    #[inline(always)]
    fn repr(&self) -> Repr {
        decibels(self.decibels, Kind::Level(self.reference))
    }

    fn stored(&self) -> StoredScalar<Q::Float> {
        StoredScalar(self.decibels)
    }

    fn from_stored(_: StoredScalar<Q::Float>) -> Result<Self, &'static str> {
        Err(NO_UNIT)
    }
}

// A bare number in a stored file arrives in `from_parsed` as `Kind::Plain`, and is an error.

#[cfg(feature = "alloc")]
impl<T: Float> ParseQuantity for Gain<T> {
    const EXPECTED: Expected = Expected { kind: Kind::Gain, ..Expected::NUMBER };
    type Number = T::Read;

    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        match parsed.kind {
            Kind::Gain => Ok(Gain::from_decibels(T::from_read(parsed.value))),
            _ => Err(Self::EXPECTED.missing_unit()),
        }
    }
}

#[cfg(feature = "alloc")]
impl<Q: Measured> ParseQuantity for Level<Q> {
    const EXPECTED: Expected = Expected::decibels(Self::DEFAULT_REFERENCE);
    type Number = <Q::Float as Parts>::Read;

    fn from_parsed(parsed: Parsed<Self::Number>) -> Result<Self, Error> {
        match parsed.kind {
            Kind::Level(reference) => {
                Ok(Level { reference, decibels: Parts::from_read(parsed.value) })
            }
            _ => Err(Self::EXPECTED.missing_unit()),
        }
    }
}
