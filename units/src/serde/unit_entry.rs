//! The `unit` beside a `value`: text, or the exponents that dyn_quantity writes there.

use alloc::string::{String, ToString};
use core::fmt::{self, Formatter};

use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use units_grammar::Dimension;

use super::exponents::Exponents;
use super::number::{JSON_NUMBER, XML_TEXT};

pub(super) enum Unit {
    Written(String),
    Exponents(Dimension),
}

impl<'de> Deserialize<'de> for Unit {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Unit, D::Error> {
        from.deserialize_any(UnitVisitor)
    }
}

struct UnitVisitor;

/// YAML and CSV hand over a unit such as `1` or `1e-3` as a number, which is turned back into text.
macro_rules! as_text {
    ($($visit:ident $Type:ty,)*) => {$(
        fn $visit<E: de::Error>(self, unit: $Type) -> Result<Unit, E> {
            Ok(Unit::Written(unit.to_string()))
        }
    )*};
}

impl<'de> Visitor<'de> for UnitVisitor {
    type Value = Unit;

    #[inline]
    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as a string, or a map from base units to their exponents")
    }

    as_text!(visit_str &str, visit_u64 u64, visit_f64 f64,);

    fn visit_unit<E: de::Error>(self) -> Result<Unit, E> {
        self.visit_str("")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Unit, A::Error> {
        let first = map.next_key::<String>()?;
        if !matches!(first.as_deref(), Some(XML_TEXT | JSON_NUMBER)) {
            return Exponents::after(first, map).map(|exponents| Unit::Exponents(exponents.0));
        }
        let unit = Unit::Written(map.next_value()?);
        map.next_key::<String>()?
            .map_or(Ok(unit), |other| Err(de::Error::unknown_field(&other, &[])))
    }
}
