//! The types that a row can be read as.

use std::collections::{BTreeMap, HashMap};

use serde::Deserialize;
use units::si::*;
use units::{DynQuantity, qty};

use super::{assert_says, lines, open};

const FILE: &str = "Time (ms);Oil Temp (C);Lap;Mode;Note;Ratio;Spare (kg)\n20;96,5;3;Wet;007;0,5;x\n40;NA;4;Dry;;1;x\n";

#[derive(Deserialize, Debug, PartialEq)]
enum Mode {
    Wet,
    Dry,
}

#[derive(Deserialize, Debug, PartialEq)]
struct Rest {
    oil_temp: Option<Temperature>,
    lap: u8,
    mode: Mode,
    note: String,
    ratio: f64,
    absent: Option<Length>,
}

#[derive(Deserialize, Debug, PartialEq)]
struct Nested {
    time: Time,
    #[serde(flatten)]
    rest: Rest,
}

fn rests() -> [Rest; 2] {
    [
        Rest {
            oil_temp: Some(qty!(96.5 degC)),
            lap: 3,
            mode: Mode::Wet,
            note: "007".into(),
            ratio: 0.5,
            absent: None,
        },
        Rest { oil_temp: None, lap: 4, mode: Mode::Dry, note: "".into(), ratio: 1.0, absent: None },
    ]
}

#[test]
fn other_fields_go_through_serde() {
    assert_eq!(lines::<Rest>(FILE), rests().map(Ok));
}

#[test]
fn a_flattened_struct_is_read_as_a_plain_one() {
    let [first, second] = rests();
    assert_eq!(
        lines(FILE),
        [
            Ok(Nested { time: qty!(20 ms), rest: first }),
            Ok(Nested { time: qty!(40 ms), rest: second })
        ]
    );
    for (good, bad, words) in [
        ("96,5", "hot", "line 2, column `Oil Temp (C)`, cell `hot`"),
        (";3;", ";;", "line 2, column `Lap`"),
        (";3;", ";x;", "line 2, column `Lap`, cell `x`"),
        ("(C)", "(kg)", "column `Oil Temp (kg)`"),
        ("Lap", "Round", "no column is named `lap`"),
        ("Spare (kg)", "oil temp (K)", "ambiguous"),
    ] {
        assert_says(open(&FILE.replacen(good, bad, 1)).rows::<Nested>().next().unwrap(), words);
    }
}

#[test]
fn a_map_takes_each_column_once() {
    #[derive(Deserialize, Debug, PartialEq)]
    struct Channels {
        time: Time,
        #[serde(flatten)]
        cells: BTreeMap<String, Voltage>,
    }
    let file = "Time (s),Cell 1 (V),Cell 2 (mV)\n1,3.5,3600\n";
    let cells = [("Cell 1".into(), qty!(3.5 V)), ("Cell 2".into(), qty!(3.6 V))].into();
    assert_eq!(lines(file), [Ok(Channels { time: qty!(1 s), cells })]);
    let all = lines::<HashMap<String, DynQuantity>>(file).remove(0).unwrap();
    assert_eq!((all.len(), all["Cell 2"]), (3, qty!(3.6 V).into()));
    assert_says(
        open("a (m),a (m)\n1,2\n").rows::<HashMap<String, Length>>().next().unwrap(),
        "ambiguous",
    );
}

#[test]
fn the_header_s_unit_comes_before_the_field_s() {
    units::serde_unit!(mod inches = "in", number);
    #[derive(Deserialize, Debug, PartialEq)]
    struct Gap {
        #[serde(with = "inches", alias = "play")]
        gap: Length,
    }
    assert_eq!(lines("n,Gap\n1,1\n"), [Ok(Gap { gap: qty!(25.4 mm) })]);
    assert_eq!(lines("n,Play (mm)\n1,1\n"), [Ok(Gap { gap: qty!(1 mm) })]);
}

#[test]
fn an_error_of_a_column_comes_once() {
    assert_eq!(lines::<(Time, Length)>("t (s),x\n1,2\n3,4\n"), [Err(0)]);
}
