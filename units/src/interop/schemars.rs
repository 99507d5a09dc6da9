//! JSON Schemas that name the dimension and give examples.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use units_grammar::{Dimension, Factor, Target, catalogue};

use crate::dim::Dim;
use crate::output::si_symbol;
use crate::{
    DynQuantity, DynUnit, Float, Integer, Quantity, Scalar, Scaled, Step, Temperature,
    TemperatureScale, Unit,
};

#[inline]
fn name(dimension: Dimension) -> String {
    catalogue::quantity(dimension)
        .map_or_else(|| format!("Quantity {dimension}"), |named| named.name.into())
}

/// The SI unit, and the first other units of the catalogue.
#[inline]
fn units(dimension: Dimension) -> Vec<String> {
    let is_other = |entry: &&catalogue::Entry| {
        let scale = entry.scale();
        scale.dimension == dimension && scale.factor != Factor::ONE && !scale.has_points()
    };
    let others =
        catalogue::entries().iter().filter(is_other).filter_map(|entry| entry.symbols.first());
    let si = si_symbol(dimension, "", b'*').as_str().to_string();
    [si].into_iter().chain(others.take(2).map(ToString::to_string)).collect()
}

#[inline]
fn quantity(target: Target, examples: Vec<String>) -> Schema {
    let mut forms = Vec::from([
        json_schema!({ "type": "string" }),
        json_schema!({
            "type": "object",
            "properties": { "value": { "type": ["number", "string", "array"] }, "unit": { "type": "string" } },
            "required": ["value", "unit"],
            "additionalProperties": false,
        }),
    ]);
    forms.extend(match target {
        Target::Any | Target::Of(Dimension::NONE) => Some(json_schema!({ "type": "number" })),
        Target::Of(_) => Some(json_schema!({ "const": 0 })),
        Target::Temperature => None,
    });
    if target == Target::Any {
        forms.push(json_schema!({ "type": "object", "required": ["value", "exponents"] }));
    }
    let description = format!("A number and a unit: {}", target.describe());
    json_schema!({ "description": description, "anyOf": forms, "examples": examples })
}

#[inline]
fn unit(target: Target, examples: Vec<String>) -> Schema {
    let description = format!("A unit of {}", target.describe());
    json_schema!({ "description": description, "type": "string", "examples": examples })
}

fn texts<const N: usize>(texts: [&str; N]) -> Vec<String> {
    texts.map(String::from).into()
}

macro_rules! schemas {
    ($([$($generics:tt)*] $Type:ty: $name:expr, $schema:expr;)*) => {$(
        impl<$($generics)*> JsonSchema for $Type {
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                format!("units::{}", Self::schema_name()).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
}

schemas! {
    [D: Dim, T: Scalar] Quantity<D, T>: name(D::DIMENSION), {
        let examples = units(D::DIMENSION).into_iter().map(|unit| format!("2.5 {unit}").trim().into());
        quantity(Target::Of(D::DIMENSION), examples.collect())
    };
    [T: Float] Temperature<T>: "Temperature", quantity(Target::Temperature, texts(["20 °C", "68 °F", "293.15 K"]));
    [T: Scalar] DynQuantity<T>: "Quantity", quantity(Target::Any, texts(["3.5 kg", "60 km/h"]));
    [D: Dim, S: Step, T: Integer] Scaled<D, S, T>: format!("{} to {:?}", name(D::DIMENSION), Self::MAX), {
        let mut schema = quantity(Target::Of(D::DIMENSION), Vec::from([format!("{:?}", Self::MAX)]));
        let description = format!("A whole count of {}, from {:?} to {:?}", Target::Of(D::DIMENSION).describe(), Self::MIN, Self::MAX);
        schema.insert("description".into(), description.into());
        schema
    };
    [] DynUnit: "Unit", unit(Target::Any, texts(["kg", "km/h"]));
    [] TemperatureScale: "TemperatureScale", unit(Target::Temperature, texts(["°C", "°F", "K"]));
    [D: Dim] Unit<D>: format!("{}Unit", name(D::DIMENSION)), {
        let examples = units(D::DIMENSION).into_iter().filter(|unit| !unit.is_empty());
        unit(Target::Of(D::DIMENSION), examples.collect())
    };
}
