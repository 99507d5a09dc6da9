//! Reads a dimension as the crate dyn_quantity stores it, so that its users' files still open.

use alloc::string::String;
use core::fmt::{self, Formatter};

use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use units_grammar::Base::{
    self, Amount, Current, Length, LuminousIntensity, Mass, Temperature, Time,
};
use units_grammar::{Dimension, Error};

pub(super) const NAMES: &[&str] =
    &["second", "meter", "kilogram", "ampere", "kelvin", "mol", "candela"];
pub(super) const BASES: [Base; 7] =
    [Time, Length, Mass, Current, Temperature, Amount, LuminousIntensity];

/// A map from base units to exponents. dyn_quantity 0.1 calls it `exponents`, and 0.6 `unit`.
pub(super) struct Exponents(pub(super) Dimension);

impl<'de> Deserialize<'de> for Exponents {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Exponents, D::Error> {
        from.deserialize_map(Exponents(Dimension::NONE))
    }
}

impl<'de> Visitor<'de> for Exponents {
    type Value = Exponents;

    #[inline]
    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a map from base units to their exponents")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Exponents, A::Error> {
        Exponents::after(map.next_key()?, map)
    }
}

impl Exponents {
    /// Reads a map whose first key has been taken.
    pub(super) fn after<'de, A: MapAccess<'de>>(
        mut next: Option<String>,
        mut map: A,
    ) -> Result<Exponents, A::Error> {
        let (mut dimension, mut seen) = (Dimension::NONE, [false; 7]);
        while let Some(key) = next {
            let at = NAMES
                .iter()
                .position(|&name| name == key)
                .ok_or_else(|| de::Error::unknown_field(&key, NAMES))?;
            if core::mem::replace(&mut seen[at], true) {
                return Err(de::Error::duplicate_field(NAMES[at]));
            }
            let power = Dimension::of(BASES[at]).checked_pow(map.next_value()?, 1);
            let product = power.and_then(|power| dimension.checked_mul(power));
            dimension = product.ok_or_else(|| de::Error::custom(Error::exponent_range()))?;
            next = map.next_key()?;
        }
        Ok(Exponents(dimension))
    }
}
