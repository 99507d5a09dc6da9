//! What is written is what is read: every type, form, `Formats`, format and nesting.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use fastrand::Rng;
use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use units::si::*;
use units::{
    DecimalMark, DynQuantity, DynUnit, Formats, Gain, Interval, Level, PlusMinus, Scaled, unit,
};

use crate::failures::assert_says;
use crate::random::{self, pick};

const FORMATS: [&str; 9] =
    ["JSON", "TOML", "YAML", "RON", "XML", "CSV", "CBOR", "MessagePack", "postcard"];

const NESTINGS: [&str; 10] = [
    "plain", "Option", "Vec", "array", "map", "flatten", "external", "internal", "adjacent",
    "untagged",
];

fn copy<T: Serialize + DeserializeOwned>(
    format: &str,
    value: &T,
) -> Result<T, Box<dyn std::error::Error>> {
    let mut bytes = Vec::new();
    Ok(match format {
        "JSON" => serde_json::from_str(&serde_json::to_string(value)?)?,
        "TOML" => toml::from_str(&toml::to_string(value)?)?,
        "YAML" => serde_norway::from_str(&serde_norway::to_string(value)?)?,
        "RON" => ron::from_str(&ron::to_string(value)?)?,
        "XML" => quick_xml::de::from_str(&quick_xml::se::to_string_with_root("root", value)?)?,
        "CSV" => {
            csv::Writer::from_writer(&mut bytes).serialize(value)?;
            csv::Reader::from_reader(&bytes[..]).deserialize().next().ok_or("no row")??
        }
        "CBOR" => {
            ciborium::into_writer(value, &mut bytes)?;
            ciborium::from_reader(&bytes[..])?
        }
        "MessagePack" => rmp_serde::from_slice(&rmp_serde::to_vec_named(value)?)?,
        _ => postcard::to_allocvec(value)
            .and_then(|bytes| postcard::from_bytes(&bytes))
            .map_err(|e| e.to_string())?,
    })
}

/// Settings that would each change the meaning of stored text, if it followed them.
fn formats(rng: &mut Rng) -> Formats {
    let mut formats = Formats::new();
    if rng.bool() {
        formats = formats.decimal_mark(pick(rng, &[DecimalMark::Comma, DecimalMark::Point]));
    }
    for (symbol, meaning) in [
        ("nm", "nmi"),
        ("m", "mi"),
        ("kg", "t"),
        ("K", "°F"),
        ("°C", "°F"),
        ("°K", "K"),
        ("kJ", "kcal"),
        ("h", "min"),
        ("A", "mA"),
        ("mm", "in"),
        ("%", "ppm"),
        ("e", "km"),
        ("J/kg", "rem"),
    ] {
        let unit = Formats::new().parse::<DynUnit>(meaning).unwrap().named(symbol);
        formats = if rng.bool() { formats.input(unit) } else { formats };
    }
    for assumed in [DynUnit::from(unit!("in")), unit!("%").into(), unit!("°F").into()] {
        formats = if rng.bool() { formats.assume(assumed) } else { formats };
    }
    if rng.bool() {
        formats =
            formats.number_parser(|text| text.starts_with(char::is_numeric).then_some((7.0, 1)));
    }
    formats.ignore_case(rng.bool())
}

#[derive(Serialize, Deserialize, Debug)]
struct Plain<T> {
    x: T,
}

#[derive(Serialize, Deserialize, Debug)]
struct Flatten<T> {
    #[serde(flatten)]
    inner: T,
}

#[derive(Serialize, Deserialize, Debug)]
enum External<T> {
    A { x: T },
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(tag = "kind")]
enum Internal<T> {
    A { x: T },
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(tag = "kind", content = "of")]
enum Adjacent<T> {
    A { x: T },
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(untagged)]
enum Untagged<T> {
    A { x: T },
}

/// The nestings in which a field fails, for one format. A field that comes back changed panics.
fn refusals<One, Maybe, List, Pair, Map>(
    format: &str,
    make: impl Fn() -> (One, Maybe, List, Pair, Map),
) -> Vec<&'static str>
where
    One: Serialize + DeserializeOwned + Debug,
    Maybe: Serialize + DeserializeOwned + Debug,
    List: Serialize + DeserializeOwned + Debug,
    Pair: Serialize + DeserializeOwned + Debug,
    Map: Serialize + DeserializeOwned + Debug,
{
    fn fails<T: Serialize + DeserializeOwned + Debug>(format: &str, value: T) -> bool {
        let back = copy(format, &value).map(|back| format!("{back:?}"));
        back.map(|back| assert_eq!(back, format!("{value:?}"), "{format}")).is_err()
    }
    let x = || make().0;
    let outcomes = [
        fails(format, Plain { x: x() }),
        fails(format, Plain { x: make().1 }),
        fails(format, Plain { x: make().2 }),
        fails(format, Plain { x: make().3 }),
        fails(format, Plain { x: make().4 }),
        fails(format, Flatten { inner: Plain { x: x() } }),
        fails(format, External::A { x: x() }),
        fails(format, Internal::A { x: x() }),
        fails(format, Adjacent::A { x: x() }),
        fails(format, Untagged::A { x: x() }),
    ];
    NESTINGS
        .into_iter()
        .zip(outcomes)
        .filter(|outcome| outcome.1)
        .map(|outcome| outcome.0)
        .collect()
}

/// What the manual lists as errors. `traits` says what is special about the field.
fn is_listed(format: &str, nesting: &str, traits: &str) -> bool {
    let is_buffered = ["flatten", "internal", "untagged"].contains(&nesting);
    match format {
        "CSV" => !["plain", "Option"].contains(&nesting),
        "postcard" => is_buffered || nesting == "adjacent",
        "XML" => is_buffered && traits == "unit",
        "CBOR" | "MessagePack" => nesting == "untagged" && traits == "bare",
        _ => false,
    }
}

/// A field with no attribute.
mod plain {
    use super::*;

    pub fn serialize<T: Serialize, S: Serializer>(field: &T, to: S) -> Result<S::Ok, S::Error> {
        field.serialize(to)
    }

    pub fn deserialize<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
        from: D,
    ) -> Result<T, D::Error> {
        T::deserialize(from)
    }
}

/// A float of any size, or one of the short kind that a decimal comma would take for thousands.
fn float(rng: &mut Rng) -> f64 {
    match rng.u8(..3) {
        0 => f64::from(rng.i32(1001..9999)) / 1e3,
        1 => format!("{}e{}", f64::from(rng.i32(1001..9999)) / 1e3, rng.i32(-35..35))
            .parse()
            .unwrap(),
        _ => random::float(rng),
    }
}

/// A quantity that was typed in a unit.
fn typed<Q: units::Parse>(rng: &mut Rng, unit: &str) -> Q {
    Formats::new().parse(&format!("{} {unit}", f64::from(rng.i32(1..999_999)) / 1e3)).unwrap()
}

fn complex(rng: &mut Rng) -> Current<Complex64> {
    Current::from_si(Complex64::new(float(rng), float(rng)))
}

units::serde_unit!(mod nm = "nm");
units::serde_unit!(mod mm = "mm");
units::serde_unit!(mod heat = "kJ/(kg*K)");
units::serde_unit!(mod hundredths = "1/100");
units::serde_unit!(mod millionths = "1e-6");
units::serde_unit!(mod celsius = "°C");
units::serde_unit!(mod centidegrees = "0.01 °C");
units::serde_unit!(mod milliamperes = "mA");
units::serde_unit!(mod nm_text = "nm", text);
units::serde_unit!(mod furlong_text = "220 yd", text);
units::serde_unit!(mod percent_text = "%", text);
units::serde_unit!(mod kmh_number = km/h, number);
units::serde_unit!(mod fahrenheit_number = "°F", number);
units::serde_unit!(mod mm_number = "mm", number);
units::serde_unit!(mod milliampere_number = "mA", number);

macro_rules! fields {
    ($($name:ident: $with:literal $Type:ty, $traits:literal, $make:expr;)*) => {$(
        #[test]
        fn $name() {
            #[derive(Serialize, Deserialize, Debug)]
            #[serde(transparent)]
            struct One(#[serde(with = $with)] $Type);
            #[derive(Serialize, Deserialize, Debug)]
            #[serde(transparent)]
            struct Maybe(#[serde(with = $with)] Option<$Type>);
            #[derive(Serialize, Deserialize, Debug)]
            #[serde(transparent)]
            struct List(#[serde(with = $with)] Vec<$Type>);
            #[derive(Serialize, Deserialize, Debug)]
            #[serde(transparent)]
            struct Pair(#[serde(with = $with)] [$Type; 2]);
            #[derive(Serialize, Deserialize, Debug)]
            #[serde(transparent)]
            struct Map(#[serde(with = $with)] BTreeMap<String, $Type>);

            let (mut rng, mut refused) = (Rng::with_seed(15), BTreeSet::new());
            let make: fn(&mut Rng) -> $Type = $make;
            for _ in 0..20 {
                let (value, formats) = (make(&mut rng), formats(&mut rng));
                let x = || Clone::clone(&value);
                let map = || Map([("a".into(), x())].into());
                let fields = || (One(x()), Maybe(Some(x())), List(vec![x(), x()]), Pair([x(), x()]), map());
                for format in FORMATS {
                    let nestings = formats.scoped(|| refusals(format, fields));
                    refused.extend(nestings.into_iter().map(|nesting| (format, nesting)));
                }
            }
            let all = FORMATS.into_iter().flat_map(|format| NESTINGS.map(|nesting| (format, nesting)));
            let listed = all.filter(|(format, nesting)| is_listed(format, nesting, $traits)).collect();
            assert_eq!(Vec::from_iter(refused.symmetric_difference(&listed)), Vec::<&(&str, &str)>::new());
        }
    )*};
}

fields! {
    a_length: "plain" Length, "bare", |rng| Length::from_si(float(rng));
    a_narrow_mass: "plain" Mass<f32>, "bare", |rng| Mass::from_si(float(rng) as f32);
    a_ratio: "plain" Ratio, "", |rng| float(rng).into();
    a_specific_energy: "plain" AbsorbedDose, "bare", |rng| AbsorbedDose::from_si(float(rng));
    a_temperature: "plain" Temperature, "bare", |rng| Temperature::from_si(float(rng).abs());
    a_complex_current: "plain" Current<Complex64>, "bare", complex;
    a_dynamic_quantity: "plain" DynQuantity, "", |rng| DynQuantity::from_si(float(rng), random::dimension(rng, 6));
    a_dynamic_point: "plain" DynQuantity, "", |rng| Temperature::from_si(float(rng).abs()).into();
    a_count: "plain" Scaled!["nm", i64], "bare", |rng| Scaled::new(rng.i64(..) >> rng.u8(..64));
    a_count_of_a_ratio: "plain" Scaled!["1/256", u8], "", |rng| Scaled::new(rng.u8(..));
    a_unit: "plain" DynUnit, "unit", |rng| Formats::new().parse(pick(rng, &["nm", "m/h", "°C", "1,5 kg"])).unwrap();
    a_length_in_nanometres: "nm" Length, "", |rng| Length::from_si(float(rng));
    a_length_in_millimetres: "mm" Length<f32>, "", |rng| typed(rng, "mm");
    a_heat_capacity_in_its_unit: "heat" SpecificHeatCapacity, "", |rng| typed(rng, "kJ/(kg*K)");
    a_ratio_in_hundredths: "hundredths" Ratio, "", |rng| float(rng).into();
    a_ratio_in_millionths: "millionths" Ratio, "", |rng| float(rng).into();
    a_point_in_celsius: "celsius" Temperature, "", |rng| typed(rng, "°C");
    a_difference_in_celsius: "celsius" TemperatureDifference, "", |rng| typed(rng, "K");
    a_point_in_centidegrees: "centidegrees" Temperature, "", |rng| typed(rng, "K");
    a_complex_current_in_its_unit: "milliamperes" Current<Complex64>, "", complex;
    a_length_as_text_in_a_unit: "nm_text" Length, "", |rng| Length::from_si(float(rng));
    a_length_as_text_in_a_multiple: "furlong_text" Length, "", |rng| Length::from_si(float(rng));
    a_ratio_as_text_in_percent: "percent_text" Ratio, "", |rng| float(rng).into();
    a_count_as_text_in_a_unit: "nm_text" Scaled!["in", i32], "", |rng| Scaled::new(rng.i32(..));
    a_length_as_text: "units::as_text" Length, "", |rng| Length::from_si(float(rng));
    a_dynamic_quantity_as_text: "units::as_text" DynQuantity, "", |rng| typed(rng, "°C");
    a_count_as_text: "units::as_text" Scaled!["nm", i128], "", |rng| Scaled::new(rng.i128(..));
    a_speed_as_a_number: "kmh_number" Velocity, "", |rng| typed(rng, "km/h");
    a_narrow_speed_as_a_number: "kmh_number" Velocity<f32>, "", |rng| typed(rng, "km/h");
    a_point_as_a_number: "fahrenheit_number" Temperature, "", |rng| typed(rng, "°F");
    an_infinite_length_as_a_number: "mm_number" Length, "", |_| Length::INFINITY;
    a_count_as_a_number: "mm_number" Scaled!["nm", i32], "", |rng| Scaled::new(rng.i32(..));
    a_complex_current_as_a_number: "milliampere_number" Current<Complex64>, "", |rng| typed(rng, "mA + 2i mA");
    a_length_as_si: "units::as_si" Length, "", |rng| Length::from_si(float(rng));
    a_narrow_length_as_si: "units::as_si" Length<f32>, "", |rng| Length::from_si(float(rng) as f32);
    a_point_as_si: "units::as_si" Temperature, "", |rng| Temperature::from_si(float(rng).abs());
    a_level: "plain" Level<Power>, "", |rng| unit!("dBW").quantity(float(rng));
    a_narrow_gain: "plain" Gain<f32>, "", |rng| Gain::from_decibels(float(rng) as f32);
    an_interval: "plain" Interval<Length>, "", |rng| Interval::new(Length::from_si(float(rng)), Length::from_si(float(rng)));
    a_tolerance_in_celsius: "celsius" PlusMinus<Temperature>, "", |rng| PlusMinus::new(typed(rng, "°C"), typed(rng, "K"));
    a_tolerance_with_two_limits: "plain" PlusMinus<Mass>, "", |rng| PlusMinus::with_deviations(typed(rng, "g"), [float(rng), float(rng)].map(Mass::from_si));
    a_complex_current_as_si: "units::as_si" Current<Complex64>, "", complex;
}

#[test]
fn any_value_as_a_number_returns_within_its_rounding() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Row {
        #[serde(with = "kmh_number")]
        speed: Velocity,
    }
    let mut rng = Rng::with_seed(16);
    for _ in 0..500 {
        let speed = Velocity::from_si((rng.f64() - 0.5) * 10_f64.powi(rng.i32(-200..200)));
        let back = copy(pick(&mut rng, &FORMATS), &Row { speed }).unwrap().speed;
        assert!((back - speed).abs() <= speed.abs() * (2.0 * f64::EPSILON), "{speed} {back}");
    }
    for (speed, reason) in [
        (Velocity::MAX, "no float would be read back"),
        (Velocity::from_si(f64::NAN), "cannot write NaN"),
    ] {
        for format in FORMATS {
            // postcard keeps no message.
            let words = if format == "postcard" { "Serde Serialization Error" } else { reason };
            assert_says(copy(format, &Row { speed }), words);
        }
    }
}
