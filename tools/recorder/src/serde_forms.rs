//! Records what serde reads and writes, for each sort of field in each format.
//!
//! Every input is offered to every variant of [`Field`]: directly, and through the buffer that serde
//! uses for `flatten` and for tagged and untagged enums. What is accepted is written and read back.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize, Serializer};
use serde_json::{Value, json};
use units::si::*;
use units::{DynQuantity, DynUnit, Gain, Interval, Level, PlusMinus, TemperatureScale};

use crate::inputs::Inputs;
use crate::record::{Failure, outcome, record};
use crate::texts::input_formats;
use crate::{Cents, Millivolts, Money, Price, shop};

units::serde_unit!(mod inches = "in");
units::serde_unit!(mod mm_text = "mm", text);
units::serde_unit!(mod km_number = "km", number);
units::serde_unit!(mod celsius = "°C", number);
shop::serde_unit!(mod cents_per_kwh = "cent/kWh", number);

/// Declares [`Field`] and the list of its variants' names.
macro_rules! fields {
    ($($(#[$form:meta])? $Name:ident($Type:ty),)*) => {
        /// One field of any sort. As variants of one enum, the sorts share each format's generic code.
        #[derive(Serialize, Deserialize, Debug, Clone)]
        enum Field { $($(#[$form])? $Name($Type)),* }

        const FIELD_NAMES: &[&str] = &[$(stringify!($Name)),*];
    };
}

fields! {
    Length(Length),
    Optional(Option<Length>),
    Narrow(Mass<f32>),
    Ratio(Ratio),
    Torque(Torque),
    Temperature(Temperature),
    Complex(Current<Complex64>),
    Vector(Length<glam::DVec3>),
    Dynamic(DynQuantity),
    Millivolts(Millivolts),
    Money(Money),
    Cents(Cents),
    Gauge(GaugePressure),
    Level(Level<Power>),
    Gain(Gain),
    Interval(Interval<Temperature>),
    PlusMinus(PlusMinus<Length>),
    Unit(DynUnit),
    LengthUnit(units::Unit<units::dim::m>),
    Scale(TemperatureScale),
    Either(Either),
    #[serde(with = "inches")] Inches(Length),
    #[serde(with = "mm_text")] Text(Option<Length>),
    #[serde(with = "km_number")] Numbers(Vec<Length>),
    #[serde(with = "celsius")] Celsius(Interval<Temperature>),
    #[serde(with = "cents_per_kwh")] Tariff(Price),
    #[serde(with = "units::as_text")] AsText(Length),
    #[serde(with = "units::as_si")] AsSi(BTreeMap<String, Length>),
    #[serde(deserialize_with = "units::deserialize_quantity")] List([Length; 2]),
}

#[derive(Serialize, Deserialize, Debug, Clone)]
#[serde(untagged)]
enum Either {
    Length(Length),
    Temperature(Temperature),
    Number(f64),
}

#[derive(Serialize, Deserialize, Debug)]
struct Flattened {
    #[serde(flatten)]
    field: Field,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(untagged)]
enum Untagged {
    Only(Field),
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(tag = "tag")]
enum Tagged {
    Only { field: Field },
}

/// Any value, written as if it were the content of the variant of [`Field`] at `index`.
struct Variant<'a> {
    index: usize,
    content: &'a Value,
}

impl Serialize for Variant<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_newtype_variant(
            "Field",
            self.index as u32,
            FIELD_NAMES[self.index],
            self.content,
        )
    }
}

#[derive(Clone, Copy, Debug)]
enum Format {
    Json,
    Toml,
    Yaml,
    Ron,
    Xml,
    Cbor,
    MessagePack,
    Postcard,
}

impl Format {
    const ALL: [Format; 8] = {
        use Format::*;
        [Json, Toml, Yaml, Ron, Xml, Cbor, MessagePack, Postcard]
    };

    fn write(self, value: &impl Serialize) -> Result<Vec<u8>, Failure> {
        match self {
            Format::Json => serde_json::to_vec(value).map_err(Failure::message),
            Format::Toml => toml::to_string(value).map(Vec::from).map_err(Failure::message),
            Format::Yaml => serde_norway::to_string(value).map(Vec::from).map_err(Failure::message),
            Format::Ron => ron::to_string(value).map(Vec::from).map_err(Failure::message),
            Format::Xml => quick_xml::se::to_string(value).map(Vec::from).map_err(Failure::message),
            Format::Cbor => {
                let mut bytes: Vec<u8> = Vec::new();
                ciborium::into_writer(value, &mut bytes).map_err(Failure::message)?;
                Ok(bytes)
            }
            Format::MessagePack => rmp_serde::to_vec_named(value).map_err(Failure::message),
            Format::Postcard => postcard::to_allocvec(value).map_err(Failure::message),
        }
    }

    fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Result<T, Failure> {
        let text: &str = &String::from_utf8_lossy(bytes);
        match self {
            Format::Json => serde_json::from_str(text).map_err(Failure::message),
            Format::Toml => toml::from_str(text).map_err(|error| Failure::message(error.message())),
            Format::Yaml => serde_norway::from_str(text).map_err(Failure::message),
            Format::Ron => ron::from_str(text).map_err(Failure::message),
            Format::Xml => quick_xml::de::from_str(text).map_err(Failure::message),
            Format::Cbor => ciborium::from_reader(bytes).map_err(Failure::message),
            Format::MessagePack => rmp_serde::from_slice(bytes).map_err(Failure::message),
            Format::Postcard => postcard::from_bytes(bytes).map_err(Failure::message),
        }
    }
}

/// The values of the fixtures, and the other shapes that a quantity may or may not be read from.
fn contents(inputs: &Inputs) -> Vec<Value> {
    let Value::Array(mut contents) = json!([
        0, 5, -40, 2.5, 1e300, u64::MAX, true, null, "", "5", "5 mm", "5 nm", "1,5 m", "1.500 km", "5 MM",
        "5 kg", "5 mtr", "1 m + 2 m", "20 °C", "-300 °C", "nan m", "30 psig", "2 bar abs", "100 mW", "3 €",
        "8 fur", "3.3 V", "0.5 mV", "-40…+85 °C", "5 ± 0.1 mm", "[1, 2] mm", "°F", "mm",
        [], [1, 2], [1.5, 2, 3], ["1 m", "2 mm"], ["1 m", "2 mm", "3 kg"], ["0 °C", "50 °F"], [1, "2 m"],
        {}, { "a": 1.5 }, { "a": "2 m" }, { "value": 5 }, { "unit": "m" },
        { "value": 1200, "unit": "mm" }, { "unit": "°F", "value": 482.5 }, { "value": "1,5", "unit": "km" },
        { "value": [1, 2], "unit": "A" }, { "value": [1, 2, 3], "unit": "m" }, { "value": 14, "unit": "dBm" },
        { "value": 2, "unit": "barg" }, { "value": 3, "unit": "kEUR" }, { "value": 3.3, "unit": "V" },
        { "value": 1, "unit": "m", "other": 2 }, { "@unit": "mm", "$text": "1200" },
        { "value": 2.0, "exponents":
            { "second": 0, "meter": 1, "kilogram": 0, "ampere": 0, "kelvin": 0, "mol": 0, "candela": 0 } },
    ]) else {
        unreachable!()
    };
    for (format, suffix) in
        [(Format::Json, ".json"), (Format::Toml, ".toml"), (Format::Yaml, ".yaml")]
    {
        for fixture in inputs.fixtures(suffix) {
            let fields: BTreeMap<String, Value> =
                format.read(fixture.as_bytes()).ok().expect("a valid fixture");
            for content in fields.into_values() {
                if !contents.contains(&content) {
                    contents.push(content);
                }
            }
        }
    }
    contents
}

fn record_reading(index: usize, content: &Value) {
    let name: &str = FIELD_NAMES[index];
    let (map, tagged) =
        (json!({ name: content }), json!({ "field": { name: content }, "tag": "Only" }));
    for format in Format::ALL {
        let input: String = format!("{content} as {name} in {format:?}");
        record(&input, || {
            outcome(format.read::<Field>(&format.write(&Variant { index, content })?))
        });
        // A bare map has no spelling in XML, and postcard cannot fill serde's buffer.
        if !matches!(format, Format::Xml | Format::Postcard) {
            record(format_args!("{input}, flattened"), || {
                outcome(format.read::<Flattened>(&format.write(&map)?))
            });
            record(format_args!("{input}, untagged"), || {
                outcome(format.read::<Untagged>(&format.write(&map)?))
            });
            record(format_args!("{input}, tagged"), || {
                outcome(format.read::<Tagged>(&format.write(&tagged)?))
            });
        }
    }
}

fn record_round_trip<T: Serialize + DeserializeOwned + Debug>(value: &T) {
    for format in Format::ALL {
        let written = || format.write(value);
        record(format_args!("{value:?} to {format:?}"), || {
            Ok(written()?.escape_ascii().to_string())
        });
        record(format_args!("{value:?} back from {format:?}"), || {
            outcome(format.read::<T>(&written()?))
        });
    }
}

/// Each line of a postcard fixture holds one field, in hexadecimal.
fn record_postcard_fixtures(inputs: &Inputs) {
    for line in inputs.fixtures(".hex").concat().lines() {
        let hex: String = line.split('#').next().unwrap().replace(' ', "");
        let bytes =
            (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap());
        for (index, name) in (0..).zip(FIELD_NAMES) {
            let variant: Vec<u8> = [index].into_iter().chain(bytes.clone()).collect();
            record(format_args!("{hex} as {name}"), || {
                outcome(Format::Postcard.read::<Field>(&variant))
            });
        }
    }
}

macro_rules! record_schemas {
    ($($Type:ty),*) => {
        $(record(concat!("schema of ", stringify!($Type)), || Ok(schemars::schema_for!($Type).to_value().to_string()));)*
    };
}

pub fn record_all(inputs: &Inputs) {
    let formats = input_formats();
    let mut written: BTreeSet<String> = BTreeSet::new();
    for content in &contents(inputs) {
        for (index, name) in FIELD_NAMES.iter().enumerate() {
            record_reading(index, content);
            let json: String = json!({ *name: content }).to_string();
            let read = || Format::Json.read::<Field>(json.as_bytes());
            for (setting, formats) in &formats {
                record(format_args!("{json} with {setting}"), || outcome(formats.scoped(read)));
            }
            let Ok(field) = read() else { continue };
            if written.insert(format!("{field:?}")) {
                record_round_trip(&field);
                record_round_trip(&Flattened { field: field.clone() });
                record_round_trip(&Untagged::Only(field.clone()));
                record_round_trip(&Tagged::Only { field });
            }
        }
    }
    record_postcard_fixtures(inputs);
    record_schemas! {
        Length, Ratio, Temperature, DynQuantity, DynUnit, Millivolts, Money, GaugePressure, Level<Power>,
        Gain, Interval<Temperature>, PlusMinus<Length>, Length<glam::DVec3>, Current<Complex64>,
        inches::Schema<Length>, km_number<Vec<Length>>, mm_text<Length>
    }
}
