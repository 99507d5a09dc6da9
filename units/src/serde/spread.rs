//! Stores an interval or a tolerance as one text, made of the stored texts of its values.
//!
//! In the form `number`, an interval is an array of its two ends, while a tolerance stays text.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use units_grammar::Expected;

use super::form::{Form, Shape};
use super::introspection::Source;
use super::list::{List, fields_of, to_array};
use super::number::XML_TEXT;
use super::{Field, Stored, read, write};
use crate::{Interval, Parse, PlusMinus, Position};

type FromEnds<Q, S> = fn([Q; 2]) -> S;

/// What `Interval` and `PlusMinus` differ in. All else is written once for both.
pub trait Spread: Parse {
    type Value: Stored + Field;

    #[cfg_attr(not(feature = "schemars"), allow(dead_code))]
    const NAME: &str;
    /// How a message describes it, before the type of its values.
    const WHAT: &str;

    fn text(&self, form: Form<'_>) -> Result<String, &'static str>;

    /// An example for the schema, made from an example of one value.
    #[cfg_attr(not(feature = "schemars"), allow(dead_code))]
    fn example(value: &str) -> String;

    /// The values, if it may be stored as an array of two.
    fn ends(&self) -> Option<[&Self::Value; 2]>;

    const FROM_ENDS: Option<FromEnds<Self::Value, Self>>;
}

fn part<Q: Stored>(value: &Q, form: Form<'_>) -> Result<String, &'static str> {
    write::check_readable(value)?;
    Ok(write::text(value, form)?.to_string())
}

impl<Q: Stored + Field> Spread for Interval<Q> {
    type Value = Q;

    const NAME: &str = "Interval";
    const WHAT: &str = "an interval of";
    const FROM_ENDS: Option<FromEnds<Q, Self>> = Some(|[start, end]| Interval { start, end });

    fn text(&self, form: Form<'_>) -> Result<String, &'static str> {
        Ok(format!("{} to {}", part(&self.start, form)?, part(&self.end, form)?))
    }

    fn example(value: &str) -> String {
        format!("0 to {value}")
    }

    fn ends(&self) -> Option<[&Q; 2]> {
        Some([&self.start, &self.end])
    }
}

impl<Q: Stored + Field + Position<Step: Stored>> Spread for PlusMinus<Q>
where
    Self: Parse,
{
    type Value = Q;

    const NAME: &str = "PlusMinus";
    const WHAT: &str = "a value with its tolerance, of";
    const FROM_ENDS: Option<FromEnds<Q, Self>> = None;

    fn text(&self, form: Form<'_>) -> Result<String, &'static str> {
        let (nominal, lower, upper) =
            (part(&self.nominal, form)?, part(&self.lower, form)?, part(&self.upper, form)?);
        let plus = |side: &str| if side.starts_with('-') { "" } else { "+" };
        Ok(match self.is_symmetric() {
            true => format!("{nominal} ± {upper}"),
            false => format!("{nominal} {}{upper} / {}{lower}", plus(&upper), plus(&lower)),
        })
    }

    fn example(value: &str) -> String {
        let unit = value.split_once(' ').map_or("", |(_, unit)| unit);
        format!("{value} ± 0.1 {unit}").trim_end().into()
    }

    fn ends(&self) -> Option<[&Q; 2]> {
        None
    }
}

struct SpreadVisitor<'a, S>(Form<'a>, Source, PhantomData<S>);

impl<'de, S: Spread> Visitor<'de> for SpreadVisitor<'_, S> {
    type Value = S;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}, as a string", S::WHAT, <S::Value as Field>::EXPECTED.describe())
    }

    fn visit_str<E: de::Error>(self, written: &str) -> Result<S, E> {
        let is_stored = |stored: &S| stored.text(self.0).is_ok_and(|again| again == written);
        read::several::<S::Value, S, E>(self.0, self.1, written, is_stored)
    }

    #[cfg(feature = "csv")]
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<S, E> {
        read::several_from_bytes::<S::Value, S, E>(self.0, bytes, &self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<S, A::Error> {
        let from_ends =
            S::FROM_ENDS.ok_or_else(|| de::Error::invalid_type(de::Unexpected::Seq, &self))?;
        to_array(fields_of(self.0, list)?).map(from_ends)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<S, A::Error> {
        match (map.next_entry::<String, String>(), map.next_key::<String>()) {
            (Ok(Some((key, text))), Ok(None)) if key == XML_TEXT => self.visit_str(&text),
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}

fn write<S: Spread, To: Serializer>(
    spread: &S,
    form: Form<'_>,
    to: To,
) -> Result<To::Ok, To::Error> {
    match spread.ends().filter(|_| form.shape == Shape::Number) {
        Some(ends) => ends.map(|end| super::containers::WithForm(end, form)).serialize(to),
        None => write::several::<S::Value, To>(spread.text(form), to),
    }
}

fn read<'de, S: Spread, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<S, D::Error> {
    let texts = SpreadVisitor::<S>(form, Source::of::<D>(), PhantomData);
    let is_array = form.shape == Shape::Number && S::FROM_ENDS.is_some();
    match (is_array, from.is_human_readable()) {
        (true, _) if !List::<S::Value>::new::<D>(form).may_be_text(&from) => {
            from.deserialize_tuple(2, texts)
        }
        (_, true) => from.deserialize_any(texts),
        (_, false) => from.deserialize_string(texts),
    }
}

#[cfg(feature = "schemars")]
fn schema<S: Spread>(form: Form<'_>) -> schemars::Schema {
    let value = S::Value::schema(form);
    let example = value.get("examples").and_then(|all| all.get(0)?.as_str()).map(S::example);
    let mut forms = alloc::vec![schemars::json_schema!({ "type": "string" })];
    forms.extend(S::FROM_ENDS.map(|_| super::schema::array(value.clone(), 2)));
    let description =
        format!("A text with {} {}", S::WHAT, <S::Value as Field>::EXPECTED.describe());
    schemars::json_schema!({ "description": description, "anyOf": forms, "examples": example.as_slice() })
}

macro_rules! spreads {
    ($([$($generics:tt)*] $Type:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Field for $Type
        where
            Self: Spread,
        {
            const EXPECTED: Expected = <<Self as Spread>::Value as Field>::EXPECTED;
            const IS_TEXT: bool = <Self as Spread>::FROM_ENDS.is_none() || <<Self as Spread>::Value as Field>::IS_TEXT;

            #[cfg(feature = "schemars")]
            fn schema(form: Form<'_>) -> schemars::Schema {
                schema::<Self>(form)
            }

            fn write<To: Serializer>(&self, form: Form<'_>, to: To) -> Result<To::Ok, To::Error> {
                write(self, form, to)
            }

            fn read<'de, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<Self, D::Error> {
                read(form, from)
            }
        }

        impl<$($generics)*> Serialize for $Type
        where
            Self: Spread,
        {
            fn serialize<To: Serializer>(&self, to: To) -> Result<To::Ok, To::Error> {
                write(self, Form::PLAIN, to)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $Type
        where
            Self: Spread,
        {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                read(Form::PLAIN, from)
            }
        }

        #[cfg(feature = "schemars")]
        impl<$($generics)*> schemars::JsonSchema for $Type
        where
            Self: Spread,
        {
            fn schema_name() -> alloc::borrow::Cow<'static, str> {
                format!("{} of {}", Self::NAME, super::schema::name_of::<<Self as Spread>::Value>()).into()
            }

            fn schema_id() -> alloc::borrow::Cow<'static, str> {
                format!("units::{}", Self::schema_name()).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schema::<Self>(Form::PLAIN)
            }
        }
    )*};
}

spreads! {
    [Q] Interval<Q>;
    [Q: Position] PlusMinus<Q>;
}
