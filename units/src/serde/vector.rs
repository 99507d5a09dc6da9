//! Stores the components of a vector. Where one quantity would be text, they are one text such as
//! `[1, 2, 3] m`. Otherwise they are an array.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserializer, Serializer};

use super::form::{Form, Shape};
use super::introspection::Source;
use super::list::{fields_of, to_array};
use super::number::{StoredNumber, XML_TEXT};
use super::unit_entry::Unit;
use super::{Field, Stored, read, write};

fn is_text<Q: Stored>(form: Form<'_>, is_human_readable: bool) -> bool {
    let form = form.of::<Q>();
    form.shape == Shape::Text || form.shape == Shape::ByFormat && is_human_readable
}

pub(crate) fn write<Q: Stored + Field, const N: usize, S: Serializer>(
    components: &[Q; N],
    form: Form<'_>,
    to: S,
) -> Result<S::Ok, S::Error> {
    match is_text::<Q>(form, to.is_human_readable()) {
        true => write::several::<Q, S>(text(components, form), to),
        false => components.write(form, to),
    }
}

fn text<Q: Stored>(components: &[Q], form: Form<'_>) -> Result<String, &'static str> {
    let text = |component: &Q| {
        write::check_readable(component)?;
        Ok(write::text(component, form)?.to_string())
    };
    let texts = components.iter().map(text).collect::<Result<Vec<String>, &str>>()?;
    let parts =
        || texts.iter().map(|text| text.split_at(text.find([' ', '*']).unwrap_or(text.len())));
    let unit = parts().next().map_or("", |(_, unit)| unit);
    Ok(match parts().all(|(_, other)| other == unit) {
        true => {
            format!("[{}]{unit}", parts().map(|(number, _)| number).collect::<Vec<_>>().join(", "))
        }
        false => format!("[{}]", texts.join(", ")),
    })
}

pub(crate) fn read<'de, Q: Stored + Field, const N: usize, D: Deserializer<'de>>(
    form: Form<'_>,
    from: D,
) -> Result<[Q; N], D::Error> {
    let components = Components::<Q>(form, Source::of::<D>(), PhantomData);
    match from.is_human_readable() {
        is_human_readable if !is_text::<Q>(form, is_human_readable) => Field::read(form, from),
        true => to_array(from.deserialize_any(components)?),
        false => to_array(from.deserialize_string(components)?),
    }
}

struct Components<'a, Q>(Form<'a>, Source, PhantomData<Q>);

impl<'de, Q: Stored + Field> Visitor<'de> for Components<'_, Q> {
    type Value = Vec<Q>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let what = <Q as Field>::EXPECTED.describe();
        write!(
            f,
            "a vector of {what}, as a string with a list and a unit, or as a list of quantities"
        )
    }

    fn visit_str<E: de::Error>(self, written: &str) -> Result<Vec<Q>, E> {
        let is_stored = |stored: &Vec<Q>| text(stored, self.0).is_ok_and(|again| again == written);
        read::several::<Q, _, E>(self.0, self.1, written, is_stored)
    }

    #[cfg(feature = "csv")]
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Vec<Q>, E> {
        read::several_from_bytes::<Q, _, E>(self.0, bytes, &self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Vec<Q>, A::Error> {
        fields_of(self.0, list)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Vec<Q>, A::Error> {
        let (mut values, mut unit, mut text) =
            (None::<Vec<StoredNumber>>, None::<Unit>, None::<String>);
        while let Some(key) = map.next_key::<String>()? {
            match key.as_str() {
                XML_TEXT if text.is_none() => text = Some(map.next_value()?),
                "value" if values.is_none() => values = Some(map.next_value()?),
                "unit" | "@unit" if unit.is_none() => unit = Some(map.next_value()?),
                "value" | XML_TEXT => return Err(de::Error::duplicate_field("value")),
                "unit" | "@unit" => return Err(de::Error::duplicate_field("unit")),
                _ => return Err(de::Error::unknown_field(&key, &["value", "unit"])),
            }
        }
        match (text, values, unit) {
            (Some(text), None, None) => self.visit_str(&text),
            (Some(text), None, Some(Unit::Written(unit))) => {
                self.visit_str(&format!("{text} {unit}"))
            }
            (None, Some(values), Some(unit)) => {
                let component = |value: StoredNumber| {
                    read::from_value_and_unit(self.0, value, &unit).map_err(de::Error::custom)
                };
                values.into_iter().map(component).collect()
            }
            (None, Some(_), None) => Err(de::Error::missing_field("unit")),
            (None, None, _) => Err(de::Error::missing_field("value")),
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}

#[cfg(feature = "schemars")]
pub(crate) fn schema<Q: Stored + Field, const N: usize>(form: Form<'_>) -> schemars::Schema {
    use schemars::json_schema;

    let numbers = super::schema::array(json_schema!({ "type": ["number", "string"] }), N);
    let apart = json_schema!({
        "type": "object",
        "properties": { "value": numbers, "unit": { "type": ["string", "object"] } },
        "required": ["value", "unit"],
        "additionalProperties": false,
    });
    let mut forms = Vec::from([<[Q; N]>::schema(form)]);
    forms.extend((form.shape != Shape::Number).then_some(apart));
    let what = format!("A list of {N} numbers and a unit: {}", <Q as Field>::EXPECTED.describe());
    json_schema!({ "description": what, "anyOf": forms })
}
