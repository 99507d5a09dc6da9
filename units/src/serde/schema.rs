//! JSON Schemas that accept what the reader does, name the dimension and give examples.
//!
//! A schema cannot check the unit inside a string, and does not know what a `Formats` assumes.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use units_grammar::{Base, Dimension, Expected, Factor, Kind, Origin, UnitDef, catalogue};

use super::exponents::{BASES, NAMES};
use super::field::Field;
use super::form::{Bare, Form};
use super::with::AnyField;
use super::{Stored, write};
use crate::dim::Dim;
use crate::repr::each_quantity;
use crate::symbol::si_symbol;
use crate::value::Parts;
use crate::{DynUnit, TemperatureScale, Unit};

#[inline]
fn name(dimension: Dimension) -> String {
    catalogue::quantity(dimension)
        .map_or_else(|| format!("Quantity {dimension}"), |named| named.name.into())
}

/// The SI unit, and the first other units of the catalogue.
#[inline]
fn units(dimension: Dimension) -> Vec<String> {
    let is_other = |entry: &&catalogue::Entry| {
        let scale = entry.unit_def();
        scale.dimension == dimension && scale.factor != Factor::ONE && scale.origin == Origin::None
    };
    let others =
        catalogue::entries().iter().filter(is_other).filter_map(|entry| entry.symbols.first());
    let si = si_symbol(dimension, "", b'*').as_str().to_string();
    [si].into_iter().chain(others.take(2).map(ToString::to_string)).collect()
}

/// The `exponents` that make the expected dimension, if any do.
#[inline]
fn exponents(expected: Expected) -> Option<Schema> {
    let most = Dimension::MAX_EXPONENT;
    let (mut properties, mut required) = (json_schema!({}), Vec::<&str>::new());
    for (&name, base) in NAMES.iter().zip(BASES) {
        let exponent = match expected.dimension.map(|of| of.halves()[base as usize]) {
            None => json_schema!({ "type": "integer", "minimum": -most, "maximum": most }),
            Some(halves) if halves % 2 != 0 => return None,
            Some(halves) => {
                required.extend((halves != 0).then_some(name));
                json_schema!({ "const": halves / 2 })
            }
        };
        properties.insert(name.into(), exponent.into());
    }
    // The exponents have no entry for bits or radians. A "per radian" may be left out, as in text.
    let halves = expected.dimension.unwrap_or(Dimension::NONE).halves();
    (halves[Base::Angle as usize] <= 0 && halves[Base::Information as usize] == 0).then(|| {
        json_schema!({
            "type": "object",
            "properties": properties,
            "required": required,
            "additionalProperties": false,
        })
    })
}

/// The ways to write one quantity. `bare` is the unit of a bare number, if the field has one.
#[inline]
fn forms(
    expected: Expected,
    is_custom: bool,
    is_complex: bool,
    bare: Option<UnitDef>,
) -> Vec<Schema> {
    let part = json_schema!({ "type": ["number", "string"] });
    let imaginary = if is_complex { part.clone() } else { json_schema!({ "const": 0 }) };
    let pair = json_schema!({
        "type": "array", "prefixItems": [part, imaginary], "minItems": 2, "maxItems": 2,
    });
    let apart = |key: &str, unit: Schema, least: Option<f64>| {
        let mut value = json_schema!({ "anyOf": [part, pair] });
        least.map(|least| value.insert("minimum".into(), least.into()));
        json_schema!({
            "type": "object",
            "properties": { "value": value, key: unit },
            "required": ["value", key],
            "additionalProperties": false,
        })
    };
    let (text, is_point) = (json_schema!({ "type": "string" }), expected.is_point());
    let mut forms = Vec::from([text.clone(), apart("unit", text, None)]);
    for key in ["unit", "exponents"] {
        forms.extend(
            exponents(expected)
                .filter(|_| !is_custom)
                .map(|of| apart(key, of, is_point.then_some(0.0))),
        );
    }
    forms.extend(match (expected.dimension, bare) {
        (_, Some(scale)) if is_point => {
            Some(json_schema!({ "type": "number", "minimum": 0.0 - scale.zero_in_steps() }))
        }
        (_, None) if is_point => None,
        (Some(of), None) if of != Dimension::NONE || is_custom => {
            Some(json_schema!({ "const": 0 }))
        }
        _ => Some(json_schema!({ "type": "number" })),
    });
    forms.extend((is_complex && bare.is_some()).then(|| pair.clone()));
    forms
}

#[inline]
fn description(what: String, form: Form<'_>) -> String {
    match form.bare {
        Bare::Unstated => what,
        Bare::Held => format!("{what}; a bare number is in SI units"),
        Bare::Declared(unit) => {
            format!("{what}; a bare number is in {}", unit.symbol.unwrap_or(""))
        }
    }
}

/// The least and the greatest value of an integer type, as text.
fn bounds<Q: Stored>() -> Option<[String; 2]> {
    let text = |bound: Q| write::text(&bound, Form::PLAIN).ok().map(|text| text.to_string());
    let [least, most] = Q::bounds()?.map(text);
    Some([least?, most?])
}

pub(super) fn quantity<Q: Stored>(form: Form<'_>) -> Schema {
    let (expected, bounds) = (Q::EXPECTED, bounds::<Q>());
    let examples = match (expected.dimension, &bounds) {
        (_, Some([_, most])) => Vec::from([most.clone()]),
        _ if expected.kind == Kind::Gauge => texts(["2.2 bar(g)", "30 psig"]),
        _ if expected.symbol().is_some() => Vec::from([expected.example()]),
        (None, _) => texts(["3.5 kg", "60 km/h"]),
        _ if expected.is_point() => texts(["20 °C", "68 °F", "293.15 K"]),
        (Some(dimension), _) => {
            units(dimension).iter().map(|unit| format!("2.5 {unit}").trim().into()).collect()
        }
    };
    let what = match bounds {
        Some([least, most]) => {
            format!("A whole count of {}, from {least} to {most}", Q::EXPECTED.describe())
        }
        None => format!("A number and a unit: {}", Q::EXPECTED.describe()),
    };
    // Zero decibels are not zero, so they need their unit too.
    let mut forms =
        forms(expected, Q::CUSTOM_SYMBOL.is_some(), Q::Scalar::IS_COMPLEX, form.bare_unit::<Q>());
    forms.truncate(if Q::IS_DECIBELS { 2 } else { forms.len() });
    json_schema!({
        "description": description(what, form),
        "anyOf": forms,
        "examples": examples,
    })
}

#[inline]
pub(super) fn optional(item: Schema) -> Schema {
    json_schema!({ "anyOf": [item, { "type": "null" }] })
}

#[inline]
pub(super) fn list(item: Schema) -> Schema {
    json_schema!({ "type": "array", "items": item })
}

#[inline]
pub(super) fn array(item: Schema, length: usize) -> Schema {
    json_schema!({ "type": "array", "items": item, "minItems": length, "maxItems": length })
}

/// A list that may also be one text.
#[inline]
pub(super) fn or_text(mut list: Schema, may_be_text: bool) -> Schema {
    if may_be_text {
        list.insert("type".into(), ["array", "string"].into());
        list.insert("pattern".into(), r"^\s*\[".into());
    }
    list
}

#[inline]
pub(super) fn map(item: Schema) -> Schema {
    json_schema!({ "type": "object", "additionalProperties": item })
}

/// The parameter of a form: a field's type, or `AnyField`.
#[doc(hidden)]
pub trait Described {
    const IS_INLINE: bool;

    fn describe<Itself: JsonSchema>(form: Form<'_>, generator: &mut SchemaGenerator) -> Schema;
}

impl<F: Field> Described for F {
    const IS_INLINE: bool = true;

    fn describe<Itself>(form: Form<'_>, _: &mut SchemaGenerator) -> Schema {
        F::schema(form)
    }
}

impl Described for AnyField {
    const IS_INLINE: bool = false;

    fn describe<Itself: JsonSchema>(form: Form<'_>, generator: &mut SchemaGenerator) -> Schema {
        let (expected, bare) = match form.bare {
            Bare::Declared(unit) => (Expected::of(unit.scale.dimension), Some(unit.scale)),
            Bare::Held | Bare::Unstated => (Expected::ANY, None),
        };
        let is_custom = matches!(form.bare, Bare::Declared(unit) if unit.has_custom_bases);
        let (mut forms, itself) =
            (forms(expected, is_custom, true, bare), generator.subschema_for::<Itself>());
        forms.extend([json_schema!({ "type": "null" }), list(itself.clone()), map(itself)]);
        let what = format!(
            "A number and a unit: {}",
            if is_custom { Expected::ANY } else { expected }.describe()
        );
        json_schema!({ "description": description(what, form), "anyOf": forms })
    }
}

#[inline]
fn unit(expected: Expected, examples: Vec<String>) -> Schema {
    let description = format!("A unit of {}", expected.describe());
    json_schema!({ "description": description, "type": "string", "examples": examples })
}

fn texts<const N: usize>(texts: [&str; N]) -> Vec<String> {
    texts.map(String::from).into()
}

/// Implements `JsonSchema` for each row, which has a type, the name of its schema, and the schema.
macro_rules! schemas {
    ($([$($generics:tt)*] $Type:ty: $name:expr, $schema:expr;)*) => {$(
        impl<$($generics)*> schemars::JsonSchema for $Type {
            fn schema_name() -> alloc::borrow::Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> alloc::borrow::Cow<'static, str> {
                alloc::format!("units::{}", Self::schema_name()).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                $schema
            }
        }
    )*};
}

#[cfg(any(feature = "glam", feature = "nalgebra"))]
pub(crate) use schemas;

pub(super) fn name_of<Q: Stored>() -> String {
    let expected: Expected = Q::EXPECTED;
    let name: String = match (expected.kind, expected.symbol(), expected.dimension) {
        (Kind::Gauge, ..) => "GaugePressure".into(),
        (Kind::Point, ..) => "Temperature".into(),
        (_, Some(symbol), _) => format!("Quantity {symbol}"),
        (_, None, Some(dimension)) => name(dimension),
        (_, None, None) => "Quantity".into(),
    };
    let name: String = match bounds::<Q>() {
        Some([_, most]) => format!("{name} to {most}"),
        None => name,
    };
    if Q::Scalar::IS_COMPLEX { format!("Complex{name}") } else { name }
}

macro_rules! quantity_schema {
    ([$($generics:tt)*] $Type:ty) => {
        schemas!([$($generics)*] $Type: name_of::<Self>(), quantity::<Self>(Form::PLAIN););
    };
}

each_quantity!(quantity_schema);

schemas! {
    [] DynUnit: "Unit", unit(Expected::ANY, texts(["kg", "km/h"]));
    [] TemperatureScale: "TemperatureScale", unit(Expected::TEMPERATURE, texts(["°C", "°F", "K"]));
    [D: Dim] Unit<D>: format!("{}Unit", name(D::DIMENSION)), {
        let examples = units(D::DIMENSION).into_iter().filter(|unit| !unit.is_empty());
        unit(Expected::of(D::DIMENSION), examples.collect())
    };
}
