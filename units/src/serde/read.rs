//! Reads one quantity from any format.
//!
//! A binary format holds exactly what the field's [`Form`] says. A human-readable one may hold what
//! a program wrote or what a person typed, so every way of writing a quantity is accepted there: a
//! string, a bare number, or a map with `value` and `unit`.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use units_grammar::Options;

use super::exponents::Exponents;
use super::form::{Bare, Form, Shape};
use super::introspection::{Format, Source};
use super::number::{
    JSON_NUMBER, NumberVisitor, Real, StoredNumber, XML_TEXT, float, integer, json_number,
    visit_numbers,
};
#[cfg(feature = "csv")]
use super::table;
use super::unit_entry::Unit;
use super::{Stored, verbatim, write};
#[cfg(feature = "csv")]
use crate::cell::{PlainValue, context};
use crate::formats::is_in_force;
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
    let visitor = QuantityVisitor { form, source: Source::of::<D>(), quantity: PhantomData };
    #[cfg(feature = "csv")]
    if table::is_table_error::<D::Error>() {
        return from.deserialize_newtype_struct(context::CELL_REQUEST, visitor);
    }
    match (form.shape, form.bare) {
        _ if from.is_human_readable() => from.deserialize_any(visitor),
        (Shape::Text, _) => from.deserialize_string(visitor),
        (Shape::ByFormat, _) => from_binary(from),
        (Shape::Number, Bare::Held) if Q::bounds().is_none() => from_binary(from),
        (Shape::Number, _) => {
            let number = match Q::Scalar::IS_COMPLEX {
                true => {
                    Deserialize::deserialize(from).map(|(re, im)| StoredNumber::Complex(re, im))?
                }
                false => StoredNumber::Real(float(f64::deserialize(from)?)),
            };
            from_number(form, number).map_err(de::Error::custom)
        }
    }
}

/// Reads what the type itself holds, which is what a binary format stores.
fn from_binary<'de, Q: Stored<Stored: Deserialize<'de>>, D: Deserializer<'de>>(
    from: D,
) -> Result<Q, D::Error> {
    Q::from_stored(Deserialize::deserialize(from)?).map_err(de::Error::custom)
}

fn from_text<Q: Stored>(form: Form<'_>, text: &str) -> Result<Q, Error> {
    // Without `Formats` or a field's unit, stored text and typed text are read alike anyway.
    let may_differ: bool = is_in_force() || !matches!(form.bare, Bare::Unstated);
    if let Some(stored) = may_differ.then(|| verbatim::quantity(text, form)).flatten() {
        return Ok(stored);
    }
    // `25.0*(1/100)` is all numbers, so the parser would apply the field's unit `1/100` again.
    let unit = form
        .unit_of_text()
        .and_then(|unit| unit.symbol)
        .filter(|_| Q::EXPECTED.takes_pure_number());
    let number = unit.and_then(|unit| text.trim_end().strip_suffix(&format!("*({unit})")));
    let text: &str = number.unwrap_or(text);
    form.with_options::<Q, _>(text, |options| Q::read(text, options))
}

/// Reads a bare number that a person wrote, in the field's unit or else in the assumed one.
fn from_number<Q: Stored>(form: Form<'_>, number: StoredNumber) -> Result<Q, Error> {
    match (form.bare_unit::<Q>(), number) {
        (Some(unit), _) => number.on_scale(unit),
        (None, StoredNumber::Real(real)) => {
            form.with_options::<Q, _>("", |options| convert(real, "", options))
        }
        (None, StoredNumber::Complex(..)) => Err(Q::EXPECTED.missing_unit()),
    }
}

/// Reads one text with several values of the type `Q`, such as a list or an interval. `is_stored`
/// says whether the text is exactly what we write for a value, which `Formats` must not change.
pub(super) fn several<Q: Stored, Several: Parse, E: de::Error>(
    form: Form<'_>,
    #[cfg_attr(not(feature = "csv"), allow(unused_variables))] source: Source,
    text: &str,
    is_stored: impl FnOnce(&Several) -> bool,
) -> Result<Several, E> {
    #[cfg(feature = "csv")]
    if let Some(read) = table::several_from_text::<Q, _, _>(form, source, text) {
        return read;
    }
    let typed = || form.with_options::<Q, _>("", |options| Several::read(text, options));
    Several::read(text, &Options::new())
        .ok()
        .filter(is_stored)
        .map_or_else(typed, Ok)
        .map_err(E::custom)
}

/// Reads the same from the token of a table's cell, and refuses any other bytes.
#[cfg(feature = "csv")]
pub(super) fn several_from_bytes<Q: Stored, Several: Parse, E: de::Error>(
    form: Form<'_>,
    bytes: &[u8],
    visitor: &dyn de::Expected,
) -> Result<Several, E> {
    table::several_from_token::<Q, _, _>(form, bytes)
        .unwrap_or_else(|| Err(E::invalid_type(de::Unexpected::Bytes(bytes), visitor)))
}

/// Reads a string, a bare number, a map, or a table's cell.
struct QuantityVisitor<'a, Q> {
    form: Form<'a>,
    source: Source,
    quantity: PhantomData<Q>,
}

impl<'de, Q: Stored<Stored: Deserialize<'de>>> QuantityVisitor<'_, Q> {
    /// The format matters only to a field that stores different things in different formats.
    fn format(&self) -> Format {
        if self.form.shape == Shape::ByFormat { self.source.format() } else { Format::Text }
    }

    /// Reads a bare number, or a list of numbers, that a binary format has put in serde's buffer.
    fn buffered<D: Deserializer<'de>>(&self, format: Format, from: D) -> Result<Q, D::Error> {
        let takes_any_number =
            Q::EXPECTED.takes_pure_number() || self.form.bare_unit::<Q>().is_some();
        let quantity: Q = from_binary(from)?;
        match format == Format::Binary || takes_any_number || quantity.repr().is_zero() {
            true => Ok(quantity),
            false => Err(de::Error::custom(
                "the unit is missing: a binary format holds a bare number, which could be any \
                 variant's; store the field with `units::as_text`",
            )),
        }
    }

    /// `as_given` holds the same number in the type that the format gave it.
    fn number<D: Deserializer<'de>>(
        self,
        real: Real,
        is_float: bool,
        as_given: D,
    ) -> Result<Q, D::Error> {
        #[cfg(feature = "csv")]
        if let Some(read) = table::read_plain_value(
            self.form,
            self.source,
            PlainValue::Number(super::number::to_f64(real)),
        ) {
            return read;
        }
        let format: Format = self.format();
        if matches!(format, Format::Binary | Format::BinaryOnTrial) {
            return self.buffered(format, as_given);
        }
        let typed: Q =
            from_number(self.form, StoredNumber::Real(real)).map_err(de::Error::custom)?;
        let text = |quantity: &Q| write::text(quantity, Form::PLAIN).map(|text| text.to_string());
        // A type that holds a float stores a float, so an integer for it was typed by a person.
        let may_be_stored: bool = is_float || Q::bounds().is_some();
        if format == Format::Unknown
            && may_be_stored
            && from_binary(as_given).is_ok_and(|stored: Q| text(&stored) != text(&typed))
        {
            return Err(de::Error::custom(
                "the number is ambiguous: this format may be a binary one that holds the SI value, \
                 or a text that holds a number of the field's unit; write the unit, or name the \
                 form `number` or `text` in `serde_unit!`",
            ));
        }
        Ok(typed)
    }
}

impl<'de, Q: Stored<Stored: Deserialize<'de>>> Visitor<'de> for QuantityVisitor<'_, Q> {
    type Value = Q;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let what = Q::EXPECTED.describe();
        write!(f, "{what}, as a string with a number and a unit, or as `value` and `unit`")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Q, E> {
        #[cfg(feature = "csv")]
        if let Some(read) = table::read_plain_value(self.form, self.source, PlainValue::Text(text))
        {
            return read;
        }
        from_text(self.form, text).map_err(|error| {
            #[cfg(feature = "csv")]
            context::give_feedback(|feedback| feedback.refused_text = Some(text.into()));
            E::custom(error)
        })
    }

    visit_numbers!();

    /// A table's own answer to the request for a cell.
    #[cfg(feature = "csv")]
    #[inline(always)]
    fn visit_enum<A: de::EnumAccess<'de>>(self, answer: A) -> Result<Q, A::Error> {
        if !table::is_table_error::<A::Error>() {
            return Err(de::Error::invalid_type(de::Unexpected::Enum, &self));
        }
        let (id, cell) = answer.variant()?;
        table::read_cell(self.form, id, de::VariantAccess::newtype_variant(cell)?)
    }

    /// The answer of a buffer, which knows nothing of that request.
    #[cfg(feature = "csv")]
    fn visit_newtype_struct<D: Deserializer<'de>>(self, buffer: D) -> Result<Q, D::Error> {
        match table::is_table_error::<D::Error>() {
            true => buffer.deserialize_any(self),
            false => Err(de::Error::invalid_type(de::Unexpected::NewtypeStruct, &self)),
        }
    }

    /// A token from the buffer of a flattened struct.
    #[cfg(feature = "csv")]
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Q, E> {
        match context::token_parts(bytes).filter(|_| table::is_table_error::<E>()) {
            Some((id, cell)) => table::read_cell(self.form, id, cell),
            None => Err(E::invalid_type(de::Unexpected::Bytes(bytes), &self)),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, parts: A) -> Result<Q, A::Error> {
        match self.format() {
            format @ (Format::Binary | Format::BinaryOnTrial) => {
                self.buffered(format, SeqAccessDeserializer::new(parts))
            }
            Format::Text if Q::Scalar::IS_COMPLEX && self.form.bare_unit::<Q>().is_some() => {
                from_number(self.form, NumberVisitor.visit_seq(parts)?).map_err(de::Error::custom)
            }
            _ => Err(de::Error::invalid_type(de::Unexpected::Seq, &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Q, A::Error> {
        let (mut value, mut text, mut unit) = (None::<StoredNumber>, None::<String>, None::<Unit>);
        while let Some(key) = map.next_key::<String>()? {
            // quick-xml puts `@` before the name of an attribute.
            match key.strip_prefix('@').unwrap_or(&key) {
                JSON_NUMBER => {
                    return from_number(self.form, StoredNumber::Real(json_number(&mut map)?))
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
            (Some(text), Some(_)) => NumberVisitor.visit_str(&text)?,
            (None, _) => value.ok_or_else(|| de::Error::missing_field("value"))?,
        };
        let unit = unit.ok_or_else(|| de::Error::missing_field("unit"))?;
        from_value_and_unit(self.form, value, &unit).map_err(de::Error::custom)
    }
}

/// The quantity for the entries `value` and `unit`.
pub(super) fn from_value_and_unit<Q: Stored>(
    form: Form<'_>,
    value: StoredNumber,
    unit: &Unit,
) -> Result<Q, Error> {
    let with_unit = |unit: &str, options: &Options<'_>| match value {
        StoredNumber::Real(number) => convert(number, unit, options),
        StoredNumber::Complex(..) => value.on_scale(unit_for::<Q>(unit, options)?),
    };
    match unit {
        Unit::Written(unit) => form.with_options::<Q, _>("", |options| with_unit(unit, options)),
        // Exponents belong to the SI base units, even if the program has given `m` another meaning.
        Unit::Exponents(of) => with_unit(&format!("{of}"), &Options::new()),
    }
}
