//! The files in `fixtures` are what a release wrote. Every later release has to read them, so they
//! are only ever added to.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use units::si::{Current, Length, Mass, Ratio, Temperature, TemperatureDifference, Torque};
use units::{DynQuantity, DynUnit, Scaled, TemperatureScale, Unit, qty, scaled, unit};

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

fn binary() -> Vec<u8> {
    let lines = include_str!("../fixtures/v1.postcard.hex").lines();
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
        postcard::from_bytes(&binary()).unwrap(),
    ];
    for read in samples {
        assert_eq!(format!("{read:#?}"), format!("{:#?}", sample()));
    }
}

#[test]
fn this_release_writes_version_1() {
    assert_eq!(toml::to_string(&sample()).unwrap(), include_str!("../fixtures/v1.toml"));
    assert_eq!(postcard::to_allocvec(&sample()).unwrap(), binary());
}

#[test]
fn every_printed_form_of_version_1_is_read() {
    for [printed, value, dimension] in table::rows(include_str!("../fixtures/v1.printed.tsv")) {
        let read: DynQuantity = printed.parse().unwrap();
        assert_eq!(
            (read.si_value(), read.dimension().to_string()),
            (value.parse().unwrap(), dimension),
            "{printed}"
        );
    }
}
