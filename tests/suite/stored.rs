//! The files in `fixtures` are what a release wrote. Every later release has to read them, so they
//! are only ever added to.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use units::si::*;
use units::{DynQuantity, DynUnit, Formats, Scaled, TemperatureScale, Unit, qty, scaled, unit};

use crate::table;

units::serde_unit!(mod inches = "in");

#[derive(Serialize, Deserialize, Debug)]
struct Sample {
    length: Length,
    narrow: Mass<f32>,
    torque: Torque,
    ratio: Ratio,
    tiny: Length,
    infinite: Length,
    point: Temperature,
    difference: TemperatureDifference,
    complex: Current<Complex64>,
    any: DynQuantity,
    any_point: DynQuantity,
    count: Scaled!["mV", i32],
    odd_count: Scaled!["s/32768", u32],
    #[serde(with = "inches")]
    declared: Length,
    unit: DynUnit,
    own_unit: Unit!["m"],
    own_scale: TemperatureScale,
}

fn sample() -> Sample {
    Sample {
        length: qty!(1200 mm),
        narrow: qty!(0.1f32 kg),
        torque: qty!(40 N*m/rad),
        ratio: qty!(50 %),
        tiny: qty!(-350 nm),
        infinite: qty!(inf m),
        point: qty!(20 degC),
        difference: qty!(5 K),
        complex: qty!((1 - 2i) A),
        any: qty!(4 nV/Hz^0.5).into(),
        any_point: qty!(20 degC).into(),
        count: scaled!(3.3 V),
        odd_count: scaled!(0.5 s),
        declared: qty!(0.07 in),
        unit: "km/h".parse().unwrap(),
        own_unit: unit!("220 yd").named("fur"),
        own_scale: unit!("1.25 K").with_zero(Temperature::from_si(273.0)).named("°X"),
    }
}

const BINARY: &str = include_str!("../fixtures/v1.postcard.hex");

pub fn bytes(hex: &str) -> Vec<u8> {
    let lines = hex.lines();
    let hex: String = lines.flat_map(|line| line.split('#').next().unwrap().split(' ')).collect();
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

#[test]
fn every_stored_form_of_version_1_is_read() {
    let samples: [Sample; 5] = [
        toml::from_str(include_str!("../fixtures/v1.toml")).unwrap(),
        serde_norway::from_str(include_str!("../fixtures/v1.yaml")).unwrap(),
        serde_json::from_str(include_str!("../fixtures/v1.json")).unwrap(),
        csv::Reader::from_reader(&include_bytes!("../fixtures/v1.csv")[..])
            .deserialize()
            .next()
            .unwrap()
            .unwrap(),
        postcard::from_bytes(&bytes(BINARY)).unwrap(),
    ];
    for read in samples {
        assert_eq!(format!("{read:#?}"), format!("{:#?}", sample()));
    }
}

#[test]
fn the_forms_of_version_1_are_still_written() {
    assert_eq!(toml::to_string(&sample()).unwrap(), include_str!("../fixtures/v1.toml"));
    assert_eq!(postcard::to_allocvec(&sample()).unwrap(), bytes(BINARY));
}

#[test]
fn every_printed_form_is_read() {
    let printed =
        [include_str!("../fixtures/v1.printed.tsv"), include_str!("../fixtures/v2.printed.tsv")];
    for [printed, value, dimension] in printed.into_iter().flat_map(table::rows) {
        let read: DynQuantity = printed.parse().unwrap();
        assert_eq!(
            (read.si_value(), read.dimension().to_string()),
            (value.parse().unwrap(), dimension),
            "{printed}"
        );
    }
}

units::serde_unit!(mod kmh = "km/h", number);
units::serde_unit!(mod mm = "mm", text);
units::serde_unit!(mod millionths = "1e-6");

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(default)]
struct Version2 {
    #[serde(with = "kmh")]
    number: Velocity,
    #[serde(with = "kmh")]
    numbers: [Velocity; 2],
    #[serde(with = "mm")]
    text: Length,
    #[serde(with = "units::as_text")]
    as_text: Length,
    #[serde(with = "units::as_si")]
    as_si: Area,
    #[serde(with = "millionths")]
    millionths: Ratio,
    specific_energy: AbsorbedDose,
    molar_flow: Scaled!["mmol/s", u8],
}

impl Default for Version2 {
    fn default() -> Self {
        Version2 {
            number: qty!(88 km/h),
            numbers: [qty!(25.4 km/h), qty!(inf km/h)],
            text: qty!(1 in),
            as_text: qty!(1200 mm),
            as_si: qty!(2.5 m^2),
            millionths: qty!(25 %),
            specific_energy: qty!(43 MJ/kg),
            molar_flow: scaled!(3 mkat),
        }
    }
}

#[test]
fn version_2_is_written_and_read() {
    let (json, binary) =
        (include_str!("../fixtures/v2.json"), bytes(include_str!("../fixtures/v2.postcard.hex")));
    assert_eq!(serde_json::to_string_pretty(&Version2::default()).unwrap() + "\n", json);
    assert_eq!(postcard::to_allocvec(&Version2::default()).unwrap(), binary);
    assert_eq!(serde_json::from_str::<Version2>(json).unwrap(), Version2::default());
    assert_eq!(postcard::from_bytes(&binary), Ok(Version2::default()));
}

#[test]
fn what_version_1_spelled_otherwise_is_read_whatever_the_formats() {
    let formats = units::Formats::new().define("Gy", "rem").unwrap().define("mkat", "kat").unwrap();
    let read =
        formats.scoped(|| serde_json::from_str(include_str!("../fixtures/v1.respelled.json")));
    assert_eq!(read.ok(), Some(Version2::default()));
}

#[test]
fn a_dimension_keeps_the_symbol_of_its_first_named_quantity() {
    let mut seen = std::collections::HashSet::new();
    for [_, unit] in table::rows(include_str!("../cases/quantities.tsv")) {
        let one: DynQuantity = format!("1*{unit}").parse().unwrap();
        let symbol = unit.replace("Gy", "J/kg").replace("kat", "mol/s");
        if seen.insert(one.dimension()) && unit != "1" {
            assert_eq!(one.to_string(), format!("1 {symbol}"));
        }
    }
}

#[test]
fn a_unit_of_version_1_is_read_though_its_symbol_now_means_more() {
    let sizes = [
        ("PS", 1e15),
        ("RH/m", 1e27),
        ("EL", 1e15),
        ("Grad/s", 1e9),
        ("Gi", 2.5 / std::f64::consts::PI),
    ];
    for (symbol, size) in sizes {
        let unit: units::DynUnit = serde_json::from_value(symbol.into()).unwrap();
        assert!((unit.quantity(1.0).si_value() / size - 1.0_f64).abs() < 1e-15, "{symbol}");
    }
}

#[test]
fn a_quantity_of_version_1_in_such_a_symbol_opens_as_the_manual_says() {
    let old = [
        ("PS", "petasiemens", "5 PS", "5e15 S"),
        ("RH", "ronnahenry", "5 RH/m", "5e27 H/m"),
        ("EL", "exalitre", "5 EL", "5e15 m^3"),
        ("Gi", "gilbert", "5 Gi", "(12.5/pi) A"),
        ("Grad", "gigaradian", "5 Grad/s", "5e9 rad/s"),
    ];
    let mut formats = Formats::new();
    for (symbol, name, ..) in old {
        formats = formats.define(symbol, name).unwrap();
    }
    for (.., printed, meant) in old {
        let meant: DynQuantity = meant.parse().unwrap();
        assert_eq!(formats.parse(printed), Ok(meant));
        let stored = formats.scoped(|| serde_json::from_value::<DynQuantity>(printed.into()));
        assert_eq!(stored.unwrap(), meant);
    }
}

#[test]
fn gigaradians_that_version_1_printed_keep_their_values() {
    for (printed, meant) in [
        ("6.507_Grad^-1_kg_m^2_s^-2", "6.507e-9 N*m/rad"),
        ("5_Grad", "5e9 rad"),
        ("-12_Grad_s^-1", "-12e9 rad/s"),
        ("2.5 Grad*kg/s", "2.5e9 rad*kg/s"),
        ("2.5 [Grad*kg/s]", "2.5e9 rad*kg/s"),
        ("3 Grad²·kg", "3e18 rad^2*kg"),
        ("3 Grad^2/s", "3e18 rad^2/s"),
        ("6.507 Grad/s", "6.507e9 rad/s"),
        ("-6.507 Grad", "-6.507e9 rad"),
        ("65.07 [Grad]", "65.07e9 rad"),
    ] {
        assert_eq!(printed.parse::<DynQuantity>(), meant.parse(), "{printed}");
    }
    let torque: units::si::Torque = "6.507_Grad^-1_kg_m^2_s^-2".parse().unwrap();
    assert_eq!(torque.si_value(), 6.507e-9);
}

#[test]
fn german_degrees_are_still_no_gigaradians() {
    for typed in [
        "90 Grad",
        "22.75 Grad",
        "48,1372 Grad",
        "90 Grad/s",
        "0.125 Grad/s",
        "2 Grad * 3",
        "5 Grad²",
        "5 [Grad]",
        "5 N*m*Grad^-1",
        "1.2e-5 Grad^-1",
        "2 Grad*h",
    ] {
        assert_eq!(
            typed.parse::<DynQuantity>().unwrap_err().kind(),
            units::ErrorKind::Ambiguous,
            "{typed}"
        );
    }
}

#[test]
fn the_digits_of_a_users_number_parser_make_no_gigaradians() {
    let third =
        units::Formats::new().number_parser(|text: &str| Some((100.0 / 3.0, text.find(' ')?)));
    let error = third.parse::<DynQuantity>("33 Grad").unwrap_err();
    assert_eq!(error.kind(), units::ErrorKind::Ambiguous);
}

#[test]
#[allow(deprecated)]
fn source_for_version_1_compiles_with_its_old_values() {
    use units::{Scale, Scaled, dim, qty};
    macro_rules! twice {
        ($n:expr) => {
            qty!(2 * $n km)
        };
    }
    type Long = Scaled<dim::m, Scale<1_000_000_000_000_000_000_000_007>, u8>;

    let x = 2.0;
    assert_eq!(qty!({ x } + 5 m), qty!(10 m));
    assert_eq!(twice!(h), qty!(2 h*km));
    assert_eq!(units::parse::<Long>("0 m").unwrap().count(), 0);
    assert_eq!(units::parse::<Long>("1e24 m").unwrap_err().kind(), units::ErrorKind::Range);
}
