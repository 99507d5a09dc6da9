//! A number, in each way that a format can hand one over.

use alloc::format;
use alloc::string::String;
use core::fmt::{self, Formatter};

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use units_grammar::{BareUnit, Decimal, Exact, Expected, Factor, Options, UnitDef};

use crate::formats::with_options;
use crate::input::quantity_in;
use crate::{Error, Parse, ParseQuantity};

/// The only key of the map that serde_json's `arbitrary_precision` makes of a number.
pub(super) const JSON_NUMBER: &str = "$serde_json::private::Number";

/// The key under which quick-xml gives the text of an element.
pub(super) const XML_TEXT: &str = "$text";

#[derive(Clone, Copy)]
pub(super) enum Number {
    Real(Real),
    Complex(f64, f64),
}

/// Exact, or else a float that is not finite.
pub(super) type Real = Result<Exact, f64>;

impl Number {
    pub(super) fn on_scale<Q: ParseQuantity>(self, scale: UnitDef) -> Result<Q, Error> {
        match self {
            Number::Real(number) => quantity_in(number, scale),
            Number::Complex(real, imaginary) => {
                let options = Options { bare_unit: BareUnit::Declared(&scale), ..Options::new() };
                Q::read(&format!("({real:e} + 1i*{imaginary:e})"), &options)
                    .map_err(Error::without_text)
            }
        }
    }
}

#[inline]
pub(super) fn integer(negative: bool, size: u128) -> Real {
    Ok(Exact::new(negative, size, Factor::ONE))
}

/// A float counts as the decimal that was typed for it. Where its shortest digits fill the float
/// and are padded with zeros, as those of 2^64, it is the whole number itself.
#[inline]
pub(super) fn float(value: f64) -> Real {
    if !value.is_finite() {
        return Err(value);
    }
    let typed = Decimal::shortest(value);
    let is_padded = typed.digits >= 10_u128.pow(f64::DIGITS) && value.abs() >= (1_u64 << 53) as f64;
    Ok(if is_padded { Exact::from_f64(value) } else { typed.into() })
}

/// A number that is written out, with all its digits.
#[inline]
pub(super) fn written(text: &str, options: &Options<'_>) -> Result<Real, Error> {
    let (pure, options) = (Expected::NUMBER, Options { bare_unit: BareUnit::NONE, ..*options });
    match units_grammar::parse::<Exact>(text, pure, &options) {
        Ok(exact) => Ok(Ok(exact.value)),
        Err(_) => {
            units_grammar::parse::<f64>(text, pure, &options).map(|endless| Err(endless.value))
        }
    }
}

/// The methods of a visitor for numbers, by its `fn number(self, Real, impl Deserializer)`, which
/// also gets the number as it came.
macro_rules! visit_numbers {
    () => {
        visit_numbers!(visit_i64 i64, |n: i64| integer(n < 0, n.unsigned_abs().into()));
        visit_numbers!(visit_u64 u64, |n: u64| integer(false, n.into()));
        visit_numbers!(visit_i128 i128, |n: i128| integer(n < 0, n.unsigned_abs()));
        visit_numbers!(visit_u128 u128, |n: u128| integer(false, n));
        // An `f32` comes here too. RON gives one for any number that it holds exactly.
        visit_numbers!(visit_f64 f64, float);
    };
    ($visit:ident $Type:ty, $real:expr) => {
        fn $visit<E: de::Error>(self, value: $Type) -> Result<Self::Value, E> {
            self.number($real(value), de::IntoDeserializer::<E>::into_deserializer(value))
        }
    };
}

pub(super) use visit_numbers;

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Number, D::Error> {
        from.deserialize_any(Numbers)
    }
}

pub(super) struct Numbers;

impl Numbers {
    fn number<'de, D: Deserializer<'de>>(self, real: Real, _: D) -> Result<Number, D::Error> {
        Ok(Number::Real(real))
    }
}

impl<'de> Visitor<'de> for Numbers {
    type Value = Number;

    #[inline]
    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    visit_numbers!();

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Number, E> {
        with_options(text, |options| written(text, options)).map(Number::Real).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, parts: A) -> Result<Number, A::Error> {
        let parts: [Number; 2] =
            Deserialize::deserialize(de::value::SeqAccessDeserializer::new(parts))?;
        let [Number::Real(real), Number::Real(imaginary)] = parts else {
            return Err(de::Error::invalid_type(de::Unexpected::Seq, &self));
        };
        let float = |part: Real| part.map_or_else(|endless| endless, Exact::to_f64);
        Ok(Number::Complex(float(real), float(imaginary)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Number, A::Error> {
        match map.next_key::<String>()?.as_deref() {
            Some(JSON_NUMBER) => json_number(&mut map).map(Number::Real),
            Some(XML_TEXT) => {
                let text: String = map.next_value()?;
                match map.next_key::<String>()? {
                    None => self.visit_str(&text),
                    Some(other) => Err(de::Error::unknown_field(&other, &[])),
                }
            }
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}

/// The value of a [`JSON_NUMBER`], which no `Formats` applies to.
pub(super) fn json_number<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Real, A::Error> {
    written(&map.next_value::<String>()?, &Options::new()).map_err(de::Error::custom)
}
