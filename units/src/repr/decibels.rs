//! The readings of levels and gains: a pure number with a symbol of its own.

use units_grammar::{Dimension, Kind};
#[cfg(feature = "alloc")]
use units_grammar::{Expected, Parsed};

use super::{QuantityRepr, Raw, Reading};
use crate::decibels::Measured;
#[cfg(feature = "alloc")]
use crate::{Error, ParseQuantity, value::Parts};
use crate::{Float, Gain, Level};

const NO_UNIT: &str = "decibels are stored as text";

#[inline(always)]
fn reading<T>(value: T, kind: Kind) -> Reading<T> {
    Reading::Measured { value, dimension: Dimension::NONE, kind, suffix: None }
}

impl<T: Float> QuantityRepr for Gain<T> {
    type Scalar = T;
    type Stored = Raw<T>;

    const IS_DECIBELS: bool = true;

    #[inline(always)]
    fn reading(&self) -> Reading<T> {
        reading(self.decibels, Kind::Gain)
    }

    fn stored(&self) -> Raw<T> {
        Raw(self.decibels)
    }

    fn from_stored(_: Raw<T>) -> Result<Self, &'static str> {
        Err(NO_UNIT)
    }
}

impl<Q: Measured> QuantityRepr for Level<Q> {
    type Scalar = Q::Float;
    type Stored = Raw<Q::Float>;

    const IS_DECIBELS: bool = true;

    #[inline(always)]
    fn reading(&self) -> Reading<Q::Float> {
        reading(self.decibels, Kind::Level(self.place))
    }

    fn stored(&self) -> Raw<Q::Float> {
        Raw(self.decibels)
    }

    fn from_stored(_: Raw<Q::Float>) -> Result<Self, &'static str> {
        Err(NO_UNIT)
    }
}

// A number that was stored with no text arrives as `Kind::Plain`, and is refused.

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
    const EXPECTED: Expected = Expected::decibels(Self::DEFAULT);
    type Number = <Q::Float as Parts>::Read;

    fn from_parsed(parsed: Parsed<Self::Number>) -> Result<Self, Error> {
        match parsed.kind {
            Kind::Level(place) => Ok(Level { place, decibels: Parts::from_read(parsed.value) }),
            _ => Err(Self::EXPECTED.missing_unit()),
        }
    }
}
