//! The readings of levels and gains: a pure number with a symbol of its own.

use units_grammar::catalogue::Reference;
#[cfg(feature = "alloc")]
use units_grammar::{Aim, Decibels, Parsed, Target};
use units_grammar::{Dimension, Role};

use super::{QuantityRepr, Raw, Reading};
use crate::decibels::Measured;
use crate::kind::Kind;
#[cfg(feature = "alloc")]
use crate::{Error, ParseQuantity, value::Parts};
use crate::{Float, Gain, Level};

const NO_UNIT: &str = "decibels are stored as text";

#[inline(always)]
fn reading<T>(value: T) -> Reading<T> {
    Reading::Measured { value, dimension: Dimension::NONE, role: Role::Plain, suffix: None }
}

const fn symbol(place: u8) -> &'static str {
    Reference::at(place).spellings[0]
}

impl<T: Float> QuantityRepr for Gain<T> {
    type Scalar = T;
    type Stored = Raw<T>;

    const KIND: Kind = Kind::Own("dB");

    #[inline(always)]
    fn reading(&self) -> Reading<T> {
        reading(self.decibels)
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

    const KIND: Kind = Kind::Own(symbol(Self::DEFAULT));

    #[inline(always)]
    fn kind(&self) -> Kind {
        Kind::Own(symbol(self.place))
    }

    #[inline(always)]
    fn reading(&self) -> Reading<Q::Float> {
        reading(self.decibels)
    }

    fn stored(&self) -> Raw<Q::Float> {
        Raw(self.decibels)
    }

    fn from_stored(_: Raw<Q::Float>) -> Result<Self, &'static str> {
        Err(NO_UNIT)
    }
}

/// The place of the reference. A number that came with no text has none.
#[cfg(feature = "alloc")]
fn place<Q: ParseQuantity>(role: Role) -> Result<u8, Error> {
    match role {
        Role::Level(place) => Ok(place),
        _ => Err(Error::missing_unit(Q::TARGET, Q::AIM.unwrap_or(Aim::NONE))),
    }
}

#[cfg(feature = "alloc")]
impl<T: Float> ParseQuantity for Gain<T> {
    const TARGET: Target = Target::Of(Dimension::NONE);
    const AIM: Option<Aim<'static>> =
        Some(Aim { symbol: "dB", decibels: Decibels::Kept, ..Aim::NONE });
    type Number = T::Read;

    fn from_parsed(parsed: Parsed<T::Read>) -> Result<Self, Error> {
        place::<Self>(parsed.role).map(|_| Gain::from_decibels(T::from_read(parsed.value)))
    }
}

#[cfg(feature = "alloc")]
impl<Q: Measured> ParseQuantity for Level<Q> {
    const TARGET: Target = Target::Of(Self::DIMENSION);
    const AIM: Option<Aim<'static>> =
        Some(Aim { symbol: symbol(Self::DEFAULT), decibels: Decibels::Kept, ..Aim::NONE });
    type Number = <Q::Float as Parts>::Read;

    fn from_parsed(parsed: Parsed<Self::Number>) -> Result<Self, Error> {
        Ok(Level { place: place::<Self>(parsed.role)?, decibels: Parts::from_read(parsed.value) })
    }
}
