use std::collections::BTreeMap;

use fastrand::Rng;
use serde::{Deserialize, Serialize};
use units::si::*;
use units::table::Writer;
use units::{DynQuantity, DynUnit, Formats, qty, unit};

use super::{assert_says, column, lines, values};
use crate::random::{self, pick};

#[derive(Serialize, Deserialize, Debug, PartialEq, Clone)]
struct Sample {
    time: Time,
    #[serde(rename = "Vehicle Speed")]
    speed: Velocity,
    oil: Option<Temperature>,
    share: Ratio,
    torque: Torque,
    note: String,
    lap: i32,
}

fn samples() -> [Sample; 2] {
    [
        Sample {
            time: qty!(20 ms),
            speed: qty!(10 m/s),
            oil: Some(qty!(20 degC)),
            share: qty!(50 %),
            torque: qty!(40 N*m/rad),
            note: "=1+1".into(),
            lap: -3,
        },
        Sample {
            time: qty!(100 ns),
            speed: qty!(-0 m/s),
            oil: None,
            share: qty!(0.25),
            torque: qty!(inf N*m/rad),
            note: "a, \"b\"".into(),
            lap: 4,
        },
    ]
}

fn written<T: Serialize>(mut out: Writer<Vec<u8>>, rows: impl IntoIterator<Item = T>) -> String {
    rows.into_iter().for_each(|row| out.write(&row).unwrap());
    String::from_utf8(out.into_inner().unwrap()).unwrap()
}

fn writer() -> Writer<Vec<u8>> {
    Writer::new(Vec::new())
}

fn named<T>(name: &str, value: T) -> BTreeMap<String, T> {
    [(name.into(), value)].into()
}

#[test]
fn the_stored_sample_is_what_is_written_and_is_read() {
    let stored = include_str!("../../fixtures/v6.table.csv");
    assert_eq!(written(writer().unit("Vehicle Speed", unit!("km/h")), samples()), stored);
    assert_eq!(lines::<Sample>(stored), samples().map(Ok));
}

#[test]
fn rows_come_back_to_the_bit_in_si() {
    let rng = &mut Rng::with_seed(3);
    let notes = [
        "", " a ", "NA", "-", "'-", "''=", "#1", "5", "1,5", "m", "a\r\nb", "\"", "Total", "@x",
        "\tx", "1 km", "a;b;c", "é",
    ];
    for _ in 0..400 {
        let sample = |at: usize| Sample {
            time: Time::from_si(random::float(rng)),
            speed: Velocity::from_si(random::float(rng)),
            oil: (at == 0 || rng.bool()).then(|| Temperature::from_si(random::float(rng).abs())),
            share: Ratio::from_si(random::float(rng)),
            torque: Torque::from_si(random::float(rng)),
            note: pick(rng, &notes).into(),
            lap: rng.i32(..),
        };
        let samples: Vec<Sample> = (0..3).map(sample).collect();
        let file = written(writer(), &samples);
        let read: Vec<Sample> = lines(&file).into_iter().map(|row| row.expect(&file)).collect();
        assert_eq!(format!("{read:?}"), format!("{samples:?}"), "{file}");
    }
}

#[test]
fn any_dimension_and_any_unit_come_back() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..1500 {
        let any = DynQuantity::from_si(rng.f64() * 1e3, random::dimension(rng, 6));
        let file = written(writer(), [named("x", any)]);
        assert_eq!(values::<DynQuantity>(&file, "x"), [any], "{file}");
        let unit: DynUnit = random::symbol(rng).parse().unwrap();
        let given = unit.quantity(1.0 + rng.f64() * 1e3);
        let file = written(writer().unit("x", &unit), [named("x", given)]);
        let read = values::<DynQuantity>(&file, "x")[0];
        assert!(
            read.dimension() == given.dimension()
                && read.si_value().to_bits().abs_diff(given.si_value().to_bits()) <= 1,
            "{file}"
        );
    }
}

#[test]
fn what_is_written_does_not_depend_on_the_formats_in_force() {
    let formats = Formats::new()
        .output(unit!("ft"))
        .input(unit!("min").named("m"))
        .decimal_mark(units::DecimalMark::Comma);
    formats.scoped(|| {
        let file = written(writer(), [named("x", qty!(1.125 m))]);
        assert_eq!(file, "x [m]\n1.125\n");
        assert_eq!(values::<Length>(&file, "x"), [qty!(1.125 m)]);
    });
}

#[derive(Serialize)]
struct Numbered {
    n: u8,
    x: Option<Length>,
}

#[test]
fn after_a_missing_first_value_the_unit_is_in_each_cell_unless_it_was_named() {
    let rows = [(1, None), (2, Some(qty!(1.5 m)))].map(|(n, x)| Numbered { n, x });
    let file = written(writer(), rows);
    assert_eq!(file, "n,x\n1,\n2,1.5 m\n");
    assert_eq!(column::<Length>(&file, "x").unwrap(), [None, Some(qty!(1.5 m))]);
    let file = written(
        writer().unit("x", unit!("mm")),
        [None, Some(qty!(1 m)), None].map(|x| named("x", x)),
    );
    assert_eq!(column::<Length>(&file, "x").unwrap(), [None, Some(qty!(1 m)), None]);
}

#[test]
fn a_row_that_is_refused_writes_nothing() {
    assert_says(
        writer().unit("time", unit!("kg")).write(&samples()[0]),
        "expected time (s), found mass (kg)",
    );
    assert_says(writer().unit("tme", unit!("s")).write(&samples()[0]), "no such field");
    assert_says(writer().unit("lap", unit!("s")).write(&samples()[0]), "no quantity");
    assert_says(writer().write(&(1, 2)), "a struct or a map");
    let mut out = writer();
    out.write(&named("x", DynQuantity::from(qty!(1 m)))).unwrap();
    assert_says(out.write(&named("x", DynQuantity::from(qty!(1 s)))), "another dimension");
    assert_says(out.write(&named("x", Length::from_si(f64::NAN))), "NaN");
    assert_says(out.write(&named("y", qty!(1 m))), "no such field");
    assert_eq!(out.into_inner().unwrap(), b"x [m]\n1\n");
}

#[test]
fn a_formula_in_a_header_stays_text() {
    let file = written(writer(), [named("=cmd()", qty!(-1 m))]);
    assert_eq!(file, "'=cmd() [m]\n-1\n");
    assert_eq!(values::<Length>(&file, "=cmd()"), [qty!(-1 m)]);
}
