//! Reads a number in each way that a format can hand one over: as an integer, a float, a string,
//! a pair for a complex number, or the map that some formats wrap it in.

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
pub(super) enum StoredNumber {
    Real(Real),
    Complex(f64, f64),
}

/// An exact number, or in `Err` an infinity or a NaN, which have no exact form.
pub(super) type Real = Result<Exact, f64>;

impl StoredNumber {
    pub(super) fn on_scale<Q: ParseQuantity>(self, scale: UnitDef) -> Result<Q, Error> {
        match self {
            StoredNumber::Real(number) => quantity_in(number, scale),
            StoredNumber::Complex(real, imaginary) => {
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

/// Takes a float for the decimal that was typed, so that `0.1` in inches is exactly 2.54 mm.
/// A large whole float such as 2^64 stands for itself, since its shortest decimal ends in zeros
/// that nobody typed.
#[inline]
pub(super) fn float(value: f64) -> Real {
    if !value.is_finite() {
        return Err(value);
    }
    let typed = Decimal::shortest(value);
    let is_padded = typed.digits >= 10_u128.pow(f64::DIGITS) && value.abs() >= (1_u64 << 53) as f64;
    Ok(if is_padded { Exact::from_f64(value) } else { typed.into() })
}

#[inline]
pub(super) fn to_f64(real: Real) -> f64 {
    real.map_or_else(|not_finite| not_finite, Exact::to_f64)
}

/// A number that is written out, with all its digits.
#[inline]
pub(super) fn written(text: &str, options: &Options<'_>) -> Result<Real, Error> {
    let (pure, options) = (Expected::NUMBER, Options { bare_unit: BareUnit::NONE, ..*options });
    match units_grammar::parse::<Exact>(text, pure, &options) {
        Ok(exact) => Ok(Ok(exact.value)),
        Err(_) => units_grammar::parse::<f64>(text, pure, &options)
            .map(|not_finite| Err(not_finite.value)),
    }
}

/// Writes a visitor's methods for integers and floats. Each calls the visitor's own method `number`
/// with the exact number, whether it came as a float, and a deserializer that holds it as it came.
macro_rules! visit_numbers {
    () => {
        visit_numbers!(visit_i64 i64, false, |n: i64| integer(n < 0, n.unsigned_abs().into()));
        visit_numbers!(visit_u64 u64, false, |n: u64| integer(false, n.into()));
        visit_numbers!(visit_i128 i128, false, |n: i128| integer(n < 0, n.unsigned_abs()));
        visit_numbers!(visit_u128 u128, false, |n: u128| integer(false, n));
        // An `f32` comes here too. RON gives one for any number that it holds exactly.
        visit_numbers!(visit_f64 f64, true, float);
    };
    ($visit:ident $Type:ty, $is_float:literal, $real:expr) => {
        fn $visit<E: de::Error>(self, value: $Type) -> Result<Self::Value, E> {
            self.number($real(value), $is_float, de::IntoDeserializer::<E>::into_deserializer(value))
        }
    };
}

pub(super) use visit_numbers;

impl<'de> Deserialize<'de> for StoredNumber {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<StoredNumber, D::Error> {
        from.deserialize_any(NumberVisitor)
    }
}

pub(super) struct NumberVisitor;

impl NumberVisitor {
    fn number<'de, D: Deserializer<'de>>(
        self,
        real: Real,
        _: bool,
        _: D,
    ) -> Result<StoredNumber, D::Error> {
        Ok(StoredNumber::Real(real))
    }
}

impl<'de> Visitor<'de> for NumberVisitor {
    type Value = StoredNumber;

    #[inline]
    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    visit_numbers!();

    fn visit_str<E: de::Error>(self, text: &str) -> Result<StoredNumber, E> {
        with_options(text, |options| written(text, options))
            .map(StoredNumber::Real)
            .map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, parts: A) -> Result<StoredNumber, A::Error> {
        let parts: [StoredNumber; 2] =
            Deserialize::deserialize(de::value::SeqAccessDeserializer::new(parts))?;
        let [StoredNumber::Real(real), StoredNumber::Real(imaginary)] = parts else {
            return Err(de::Error::invalid_type(de::Unexpected::Seq, &self));
        };
        Ok(StoredNumber::Complex(to_f64(real), to_f64(imaginary)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<StoredNumber, A::Error> {
        match map.next_key::<String>()?.as_deref() {
            Some(JSON_NUMBER) => json_number(&mut map).map(StoredNumber::Real),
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

/// The value of a [`JSON_NUMBER`]. It is in JSON's syntax, so `Formats` does not apply.
pub(super) fn json_number<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Real, A::Error> {
    written(&map.next_value::<String>()?, &Options::new()).map_err(de::Error::custom)
}
