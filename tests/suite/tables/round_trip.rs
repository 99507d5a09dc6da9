//! Whatever `Writer` writes, `Table` reads back with no settings.

use std::collections::BTreeMap;
use std::fmt::Debug;

use fastrand::Rng;
use glam::DVec3;
use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::si::*;
use units::table::{Table, Writer};
use units::{DynQuantity, DynUnit, Gain, GaugePressure, Interval, Level, PlusMinus, Scaled, qty};

use super::written;
use crate::random::pick;

/// Texts that look like numbers, units, headers, comments, totals, formulas, rulers and rows.
#[rustfmt::skip]
const TEXTS: [&str; 62] = [
    "", " ", " a ", "NA", "-", "null", "101", "102", "-5", "1.500", "1,5", "1e3", "inf", "2,4-D", "1,5 kg",
    "12 km", "2026-03-01", "12:00", "m", "kg", "°C", "%", "(s)", "[N]", "t (s)", "Speed [km/h]", "a", "b", "c",
    "Time", "spare", "Total", "Total, net", "End of test", "Operator:", "Rate = 10", "2 rows written", "bolt 5",
    "# note", "#DIV/0!", "% note", "=1+1", "+x", "@x", "'=a", "'", "-----", "****", "\"", "5\"", "\",\"", "a;b;c",
    "a|b", "\tx", "\n", "a\r\nb", "1\n2\n3", "x\n1,2", "1,2\n3,4", "\n2,x,y\n3,", "é", "\u{1a}",
];

/// A kind of field, and a way to make one at random.
trait Field: Serialize + DeserializeOwned + PartialEq + Debug {
    fn random(rng: &mut Rng) -> Self;
}

/// A decimal with up to three places, since `2.657` could also be read as thousands.
fn number(rng: &mut Rng) -> f64 {
    f64::from(rng.i32(-9999..9999)) / pick(rng, &[1.0, 10.0, 1000.0])
}

#[derive(Serialize, Deserialize, PartialEq, Debug, Clone, Copy)]
enum Status {
    Total,
    Min,
    #[serde(rename = "kg")]
    Kg,
}

macro_rules! fields {
    ($rng:ident; $($Type:ty => $value:expr,)*) => {$(
        impl Field for $Type {
            fn random($rng: &mut Rng) -> Self {
                $value
            }
        }
    )*};
}

fields! { rng;
    String => pick(rng, &TEXTS).into(),
    f64 => number(rng),
    i32 => rng.i32(-50..5000),
    bool => rng.bool(),
    Status => pick(rng, &[Status::Total, Status::Min, Status::Kg]),
    Length => Length::from_si(number(rng)),
    Ratio => Ratio::from_si(number(rng)),
    Temperature => Temperature::from_si(number(rng).abs()),
    GaugePressure => GaugePressure::from_si(number(rng)),
    Gain => Gain::from_decibels(number(rng)),
    Level<Power> => format!("{} {}", number(rng), pick(rng, &["dBm", "dBW"])).parse().unwrap(),
    Scaled!["mV", i32] => Scaled::new(rng.i32(-5000..5000)),
    DynQuantity => Velocity::from_si(number(rng)).into(),
    DynUnit => pick(rng, &["m", "kg", "km/h", "%", "°C"]).parse().unwrap(),
    Interval<Length> => Interval::new(Length::from_si(number(rng) - 1e4), Length::from_si(number(rng).abs())),
    Interval<Ratio> => Interval::new(Ratio::from_si(-number(rng).abs()), qty!(2.125)),
    PlusMinus<Length> => format!("{} ± 0.125 m", number(rng)).parse().unwrap(),
    Scaled!["1/256", i32] => Scaled::new(rng.i32(-500..500)),
    Current<Complex64> => Current::from_si(Complex64::new(number(rng), number(rng))),
    Length<DVec3> => Length::from_si(DVec3::new(number(rng), number(rng), number(rng))),
}

impl<T: Field> Field for Option<T> {
    fn random(rng: &mut Rng) -> Self {
        // An empty text is the one value that is documented to come back as `None`.
        let value = rng.bool().then(|| T::random(rng));
        value.filter(|value| format!("{value:?}") != "\"\"")
    }
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct One<A> {
    a: A,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Three<A, B, C> {
    a: A,
    b: B,
    c: C,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Flat<T> {
    #[serde(flatten)]
    row: T,
}

#[track_caller]
fn assert_round_trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(rows: &[T]) {
    assert_read(&written(rows), rows);
}

#[track_caller]
fn assert_read<T: DeserializeOwned + PartialEq + Debug>(file: &str, rows: &[T]) {
    let read = Table::from_reader(file.as_bytes())
        .and_then(|table| table.rows().collect::<Result<Vec<T>, _>>());
    assert_eq!(read.as_deref().map_err(ToString::to_string), Ok(rows), "{file:?}");
}

fn random_tables<T: Serialize + DeserializeOwned + PartialEq + Debug>(
    tables: usize,
    row: impl Fn(&mut Rng) -> T,
) {
    let rng = &mut Rng::with_seed(23);
    for _ in 0..tables {
        assert_round_trip(&(0..rng.usize(1..6)).map(|_| row(rng)).collect::<Vec<T>>());
    }
}

fn three<A: Field, B: Field, C: Field>(rng: &mut Rng) -> Three<A, B, C> {
    Three { a: A::random(rng), b: B::random(rng), c: C::random(rng) }
}

#[test]
fn every_kind_of_field_comes_back_alone_and_beside_text() {
    fn check<T: Field>() {
        random_tables(30, |rng| One { a: Option::<T>::random(rng) });
        random_tables(60, three::<String, Option<T>, Option<String>>);
    }
    macro_rules! check {
        ($($Type:ty,)*) => { $(check::<$Type>();)* };
    }
    check! {
        f64, i32, bool, Status, Length, Ratio, Temperature, GaugePressure, Gain, Level<Power>, Scaled!["mV", i32],
        DynQuantity, DynUnit, Interval<Length>, Interval<Ratio>, PlusMinus<Length>, Scaled!["1/256", i32],
        Current<Complex64>, Length<DVec3>,
    }
}

#[test]
fn text_comes_back_whatever_it_looks_like() {
    random_tables(1500, |rng| One { a: Option::<String>::random(rng) });
    random_tables(1500, three::<Option<String>, Option<String>, Option<String>>);
    random_tables(500, three::<Length, String, PlusMinus<Length>>);
    random_tables(500, three::<Option<Length>, Option<String>, Option<i32>>);
    random_tables(300, |rng| Flat {
        row: three::<Option<Length>, Option<String>, Option<bool>>(rng),
    });
}

#[test]
fn a_long_column_of_text_comes_back() {
    assert_round_trip(&(0..13_000).map(|_| One { a: String::from("note") }).collect::<Vec<_>>());
}

#[test]
fn a_name_that_looks_like_something_else_changes_no_row() {
    fn check<T: Field>() {
        for name in [
            "drift_ppm",
            "load (%)",
            "size [mm]",
            "Wind @ 10m",
            "400",
            "2theta",
            "# of parts",
            "a b",
            "",
        ] {
            // Under `size [mm]`, the text `1,5` cannot be told from a number with a decimal comma.
            let has_comma = |value: &T| serde_json::to_string(value).unwrap().contains(',');
            let value = |rng: &mut Rng| Option::<T>::random(rng).filter(|it| !has_comma(it));
            let rng = &mut Rng::with_seed(7);
            for _ in 0..20 {
                let rows: Vec<_> = (0..3).map(|_| BTreeMap::from([(name, value(rng))])).collect();
                let file = written(&rows);
                let values = rows.into_iter().flat_map(BTreeMap::into_values);
                assert_read(&file, &values.map(|value| (value,)).collect::<Vec<_>>());
            }
        }
    }
    check::<String>();
    check::<f64>();
    check::<Ratio>();
    check::<Length>();
    check::<PlusMinus<Length>>();
    check::<Interval<Ratio>>();
}

#[test]
fn a_name_that_ends_like_a_unit_stays_whole() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Row {
        size: Length,
        size_mm: Option<f64>,
        #[serde(flatten)]
        others: BTreeMap<String, f64>,
    }
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Plain {
        size: f64,
        size_mm: f64,
    }
    let others = [("timeout_ms".into(), 5.0)].into();
    assert_round_trip(&[Row { size: qty!(1 m), size_mm: Some(2.0), others }]);
    assert_round_trip(&[Plain { size: 1.0, size_mm: 2.0 }]);
}

#[test]
fn the_stored_sample_with_no_unit_in_its_header_is_what_is_written_and_is_read() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Row {
        size: Option<String>,
        gap: Option<Length>,
        drift_ppm: Option<Ratio>,
    }
    let row =
        |size: Option<&str>, gap, drift_ppm| Row { size: size.map(String::from), gap, drift_ppm };
    let rows = [
        row(Some("kg"), None, None),
        row(Some("5"), Some(qty!(-1.125 m)), Some(qty!(0.5))),
        row(None, None, None),
        row(Some("1,2,3\n4,5,6"), None, None),
    ];
    let stored = include_str!("../../fixtures/v7.table.csv");
    assert_eq!(written(&rows), stored);
    assert_read(stored, &rows);
}

/// These are the bytes that the second release writes for the rows beside them.
#[test]
fn files_of_the_second_release_keep_their_rows_and_values() {
    let row = |a: Option<Length>, b: &str| (a, b.to_string());
    assert_read("x [m],note\n2.657,\"1,5 kg\"\n", &[row(Some(qty!(2.657 m)), "1,5 kg")]);
    assert_read("x [m],note\n2.657,\"2,4-D\"\n", &[row(Some(qty!(2.657 m)), "2,4-D")]);
    assert_read(
        "x [m],note\n1,a\n,\" \"\n2,b\n",
        &[row(Some(qty!(1 m)), "a"), row(None, " "), row(Some(qty!(2 m)), "b")],
    );
    assert_read("x [m],note\n,kg\n1,b\n", &[row(None, "kg"), row(Some(qty!(1 m)), "b")]);

    let part = |name: &str, mass: Option<Mass>| (name.to_string(), mass);
    let numbered = [part("101", Some(qty!(1 kg))), part("102", Some(qty!(2 kg)))];
    for (line, last) in [
        ("spare,", part("spare", None)),
        ("\"Total, net\",3", part("Total, net", Some(qty!(3 kg)))),
    ] {
        assert_read(
            &format!("part,mass [kg]\n101,1\n102,2\n{line}\n"),
            &[&numbered[..], &[last]].concat(),
        );
    }

    let tolerances = ["-5 m ± 1 m", "5 m ± 1 m", "6 m ± 1 m", "-7 m ± 1 m"]
        .map(|text| (text.parse::<PlusMinus<Length>>().unwrap(),));
    assert_read("size\n'-5 m ± 1 m\n5 m ± 1 m\n", &tolerances[..2]);
    assert_read("size\n'-5 m ± 1 m\n5 m ± 1 m\n6 m ± 1 m\n'-7 m ± 1 m\n", &tolerances);
}

#[test]
fn a_writer_whose_stream_failed_in_a_row_does_not_go_on() {
    struct FailsOnce(bool);
    impl std::io::Write for FailsOnce {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            match std::mem::replace(&mut self.0, false) {
                true => Err(std::io::Error::other("the disk is full")),
                false => Ok(bytes.len()),
            }
        }
        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }

    let mut writer = Writer::new(FailsOnce(true));
    super::assert_says(writer.write(&One { a: "x".repeat(100_000) }), "the disk is full");
    super::assert_says(writer.write(&One { a: "x" }), "the file is incomplete");
    super::assert_says(writer.into_inner().map(drop), "the file is incomplete");
}

#[test]
fn a_writer_whose_stream_could_not_flush_does_not_go_on() {
    struct Forgetful;
    impl std::io::Write for Forgetful {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            Ok(bytes.len())
        }
        fn flush(&mut self) -> std::io::Result<()> {
            Err(std::io::Error::other("the link is down"))
        }
    }

    let mut writer = Writer::new(Forgetful);
    writer.write(&One { a: 1 }).unwrap();
    super::assert_says(writer.flush(), "the link is down");
    super::assert_says(writer.write(&One { a: 2 }), "the file is incomplete");
}
