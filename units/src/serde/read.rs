//! Reads a quantity in a form, and in every other way that people write one.

use alloc::format;
use alloc::string::String;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use units_grammar::{BareUnit, Options, UnitDef};

use super::buffered::{self, Buffered};
use super::exponents::Exponents;
use super::form::{Bare, Form, Shape};
use super::number::{
    JSON_NUMBER, Number, Numbers, Real, XML_TEXT, float, integer, json_number, visit_numbers,
};
use super::unit_entry::Unit;
use super::{Stored, verbatim};
use crate::formats::{is_in_force, with_options};
use crate::input::{convert, unit_for};
use crate::value::Parts;
use crate::{Error, Parse};

#[inline]
pub(super) fn quantity<'de, Q, D>(form: Form<'_>, from: D) -> Result<Q, D::Error>
where
    Q: Stored<Stored: Deserialize<'de>>,
    D: Deserializer<'de>,
{
    let form = form.of::<Q>();
    let forms =
        QuantityVisitor { form, source: core::any::type_name::<D>(), quantity: PhantomData };
    match (form.shape, form.bare) {
        _ if from.is_human_readable() => from.deserialize_any(forms),
        (Shape::Text, _) => from.deserialize_string(forms),
        (Shape::ByFormat, _) => held(from),
        (Shape::Number, Bare::Held) if Q::bounds().is_none() => held(from),
        (Shape::Number, _) => {
            let number = match Q::Scalar::IS_COMPLEX {
                true => Deserialize::deserialize(from).map(|(re, im)| Number::Complex(re, im))?,
                false => Number::Real(float(f64::deserialize(from)?)),
            };
            forms.bare(number).map_err(de::Error::custom)
        }
    }
}

/// An operator's text with several values of the type `Q`, as a list or an interval.
pub(super) fn as_typed<Q: Stored, Several: Parse>(
    form: Form<'_>,
    text: &str,
) -> Result<Several, Error> {
    let forms = QuantityVisitor::<Q> { form, source: "", quantity: PhantomData };
    forms.with_options("", |options| Several::read(text, options))
}

/// What the type holds, as a binary format has it.
fn held<'de, Q: Stored<Stored: Deserialize<'de>>, D: Deserializer<'de>>(
    from: D,
) -> Result<Q, D::Error> {
    Q::from_stored(Deserialize::deserialize(from)?).map_err(de::Error::custom)
}

/// Whether a visitor is that of a quantity, which takes the bytes of a table's cell.
#[cfg(feature = "csv")]
#[inline(always)]
pub(crate) fn is_quantity<Visitor>() -> bool {
    core::any::type_name::<Visitor>().starts_with(concat!(module_path!(), "::QuantityVisitor<"))
}

/// Reads a string, a bare number or a map.
struct QuantityVisitor<'a, Q> {
    form: Form<'a>,
    /// The name of the deserializer's type.
    source: &'static str,
    quantity: PhantomData<Q>,
}

impl<Q: Stored> QuantityVisitor<'_, Q> {
    const IS_PURE: bool = Q::EXPECTED.takes_pure_number();

    /// With the options for an operator's text.
    fn with_options<R>(&self, text: &str, read: impl FnOnce(&Options<'_>) -> R) -> R {
        with_options(text, |installed| {
            let declared: Option<UnitDef> = self.form.scale::<Q>();
            let bare_unit: BareUnit<'_> = match &declared {
                Some(unit) => BareUnit::Declared(unit),
                // A stored number with no unit is a pure number, whatever is assumed for typed ones.
                None if Self::IS_PURE => BareUnit::NONE,
                None => installed.bare_unit,
            };
            read(&Options { bare_unit, first_table: self.form.table, ..*installed })
        })
    }

    fn text(&self, text: &str) -> Result<Q, Error> {
        let may_differ = is_in_force() || !matches!(self.form.bare, Bare::Unstated);
        if let Some(stored) = may_differ.then(|| verbatim::quantity(text, self.form)).flatten() {
            return Ok(stored);
        }
        // `25.0*(1/100)` has the field's unit already, though it is only numbers.
        let unit = self.form.unit_of_text().and_then(|unit| unit.symbol).filter(|_| Self::IS_PURE);
        let number = unit.and_then(|unit| text.trim_end().strip_suffix(&format!("*({unit})")));
        let text = number.unwrap_or(text);
        self.with_options(text, |options| Q::read(text, options))
    }

    fn bare(&self, number: Number) -> Result<Q, Error> {
        match (self.form.scale::<Q>(), number) {
            (Some(scale), _) => number.on_scale(scale),
            (None, Number::Real(real)) => {
                self.with_options("", |options| convert(real, "", options))
            }
            (None, Number::Complex(..)) => Err(Q::EXPECTED.missing_unit()),
        }
    }

    /// Whether the source is a table, or serde's buffer of one.
    #[cfg(feature = "csv")]
    fn is_cell(&self) -> bool {
        self.source.contains("units::table::")
    }

    /// Whether a bare number or a list is what a binary format holds, though serde hides that.
    fn is_held(&self) -> Option<Buffered> {
        buffered::binary(self.source).filter(|_| self.form.shape == Shape::ByFormat)
    }

    fn buffered<'de, D: Deserializer<'de>>(&self, buffer: Buffered, from: D) -> Result<Q, D::Error>
    where
        Q::Stored: Deserialize<'de>,
    {
        let takes_any_number = Self::IS_PURE || self.form.scale::<Q>().is_some();
        let quantity: Q = held(from)?;
        match buffer == Buffered::Binary || takes_any_number || quantity.reading().is_zero() {
            true => Ok(quantity),
            false => Err(de::Error::custom(
                "the unit is missing: a binary format holds a bare number, which could be any \
                 variant's; store the field with `units::as_text`",
            )),
        }
    }

    fn number<'de, D: Deserializer<'de>>(self, real: Real, as_it_came: D) -> Result<Q, D::Error>
    where
        Q::Stored: Deserialize<'de>,
    {
        // An untagged enum has buffered a cell's number, without the unit of its column.
        #[cfg(feature = "csv")]
        if self.is_cell() {
            return self.visit_bytes(&crate::cell::held().unwrap_or_default());
        }
        match self.is_held() {
            Some(buffer) => self.buffered(buffer, as_it_came),
            None => self.bare(Number::Real(real)).map_err(de::Error::custom),
        }
    }
}

impl<'de, Q: Stored<Stored: Deserialize<'de>>> Visitor<'de> for QuantityVisitor<'_, Q> {
    type Value = Q;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let what = Q::EXPECTED.describe();
        write!(f, "{what}, as a string with a number and a unit, or as `value` and `unit`")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Q, E> {
        self.text(text).map_err(E::custom)
    }

    #[cfg(feature = "csv")]
    #[inline(always)]
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Q, E> {
        crate::cell::read_lent(bytes, || self.form.scale::<Q>(), self.form.table).ok_or_else(|| {
            let faulty = de::Unexpected::Other(crate::cell::FAULTY);
            E::invalid_type(
                if self.is_cell() { faulty } else { de::Unexpected::Bytes(bytes) },
                &self,
            )
        })
    }

    visit_numbers!();

    fn visit_seq<A: SeqAccess<'de>>(self, parts: A) -> Result<Q, A::Error> {
        match self.is_held() {
            Some(buffer) => self.buffered(buffer, SeqAccessDeserializer::new(parts)),
            None if Q::Scalar::IS_COMPLEX && self.form.scale::<Q>().is_some() => {
                self.bare(Numbers.visit_seq(parts)?).map_err(de::Error::custom)
            }
            None => Err(de::Error::invalid_type(de::Unexpected::Seq, &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Q, A::Error> {
        let (mut value, mut text, mut unit) = (None::<Number>, None::<String>, None::<Unit>);
        while let Some(key) = map.next_key::<String>()? {
            // quick-xml puts `@` before the name of an attribute.
            match key.strip_prefix('@').unwrap_or(&key) {
                JSON_NUMBER => {
                    return self
                        .bare(Number::Real(json_number(&mut map)?))
                        .map_err(de::Error::custom);
                }
                "value" | XML_TEXT if value.is_some() || text.is_some() => {
                    return Err(de::Error::duplicate_field("value"));
                }
                "unit" | "exponents" if unit.is_some() => {
                    return Err(de::Error::duplicate_field("unit"));
                }
                "value" => value = Some(map.next_value()?),
                XML_TEXT => text = Some(map.next_value()?),
                "unit" => unit = Some(map.next_value()?),
                "exponents" => unit = Some(Unit::Exponents(map.next_value::<Exponents>()?.0)),
                _ => return Err(de::Error::unknown_field(&key, &["value", "unit"])),
            }
        }
        let value = match (text, &unit) {
            (Some(text), None) => return self.visit_str(&text),
            (Some(text), Some(_)) => Numbers.visit_str(&text)?,
            (None, _) => value.ok_or_else(|| de::Error::missing_field("value"))?,
        };
        let unit = unit.ok_or_else(|| de::Error::missing_field("unit"))?;
        apart(self.form, value, &unit).map_err(de::Error::custom)
    }
}

/// The quantity for the entries `value` and `unit`.
pub(super) fn apart<Q: Stored>(form: Form<'_>, value: Number, unit: &Unit) -> Result<Q, Error> {
    let with_unit = |unit: &str, options: &Options<'_>| match value {
        Number::Real(number) => convert(number, unit, options),
        Number::Complex(..) => value.on_scale(unit_for::<Q>(unit, options)?),
    };
    let forms = QuantityVisitor::<Q> { form, source: "", quantity: PhantomData };
    match unit {
        Unit::Written(unit) => forms.with_options("", |options| with_unit(unit, options)),
        // Exponents are those of the base units, whatever an input map calls `m`.
        Unit::Exponents(of) => with_unit(&format!("{of}"), &Options::new()),
    }
}
