//! Rows that serde buffers before it knows their fields: flattened maps, and untagged enums.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use units::qty;
use units::si::{Length, Ratio, Time};

use super::{assert_says, lines, open};

#[derive(Deserialize, PartialEq, Debug)]
struct Known {
    time: Time,
    note: Option<String>,
    lap: Option<u8>,
}

#[derive(Deserialize, PartialEq, Debug)]
struct Wide<T> {
    #[serde(flatten)]
    known: Known,
    #[serde(flatten)]
    channels: BTreeMap<String, T>,
}

#[derive(Deserialize, PartialEq, Debug, Clone)]
#[serde(untagged)]
enum Reading {
    Length(Length),
    Fault(String),
}

#[test]
fn the_tries_at_a_flattened_map_do_not_grow_with_its_columns() {
    static TRIES: AtomicUsize = AtomicUsize::new(0);
    struct Counted<T>(T);
    impl<'de, T: Deserialize<'de>> Deserialize<'de> for Counted<T> {
        fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
            TRIES.fetch_add(1, Relaxed);
            T::deserialize(from).map(Counted)
        }
    }
    #[track_caller]
    fn check<T: DeserializeOwned + PartialEq + Debug + Clone>(cells: [(&str, T); 2]) {
        let names: String = (0..1000).map(|column| format!("c{column} [mm],")).collect();
        let row: String = (0..1000).map(|column| format!("{},", cells[column % 2].0)).collect();
        let file = format!("{names}note,lap,time [ms]\n{row},,20\n{row}pit,3,40\n");
        let channels = || (0..1000).map(|at| (format!("c{at}"), cells[at % 2].1.clone())).collect();
        let right = [
            Known { time: qty!(20 ms), note: None, lap: None },
            Known { time: qty!(40 ms), note: Some("pit".into()), lap: Some(3) },
        ];
        TRIES.store(0, Relaxed);
        let read: Vec<Wide<T>> =
            open(&file).rows::<Counted<_>>().map(|row| row.unwrap().0).collect();
        assert_eq!(read, right.map(|known| Wide { known, channels: channels() }));
        assert!(TRIES.load(Relaxed) < 100, "{TRIES:?} tries");
    }

    check([("5", qty!(5 mm)), ("1.5", qty!(1.5 mm))]);
    check([("1.5", Some(1.5)), ("", None)]);
    check([("true", true), ("false", false)]);
    check([("5", String::from("5")), ("", String::new())]);
    check([("5", Reading::Length(qty!(5 mm))), ("open", Reading::Fault("open".into()))]);
}

#[test]
fn na_is_missing_for_every_flattened_type_but_a_string() {
    #[derive(Deserialize, PartialEq, Debug)]
    enum Mode {
        Dry,
    }
    #[derive(Deserialize, PartialEq, Debug)]
    struct Fields {
        gap: Option<Length>,
        part: Option<String>,
        mode: Option<Mode>,
        on: Option<bool>,
    }
    #[derive(Deserialize, PartialEq, Debug)]
    struct Row {
        #[serde(flatten)]
        fields: Fields,
    }

    let fields = Fields { gap: None, part: Some("NA".into()), mode: None, on: None };
    let file = "gap (mm);part;mode;on\nNA;NA;NA;NA\n5;101;Dry;true\n";
    assert_eq!(lines::<Row>(file)[0], Ok(Row { fields }));
}

#[derive(Deserialize, PartialEq, Debug)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

#[test]
fn a_column_keeps_its_unit_after_another_variant_has_read_it_as_text_or_as_a_float() {
    #[derive(Deserialize, PartialEq, Debug)]
    #[serde(tag = "kind")]
    enum Entry {
        Level { value: Ratio },
        Note { value: String },
        Raw { value: f64 },
    }

    let level = || Ok(Entry::Level { value: qty!(0.5) });
    let rows = lines("kind,value [%]\nLevel,50\nNote,12\nLevel,50\n");
    assert_eq!(rows, [level(), Ok(Entry::Note { value: "12".into() }), level()]);
    let rows = lines("kind,value [%]\nRaw,7\nLevel,50\n");
    assert_eq!(rows, [Ok(Entry::Raw { value: 7.0 }), level()]);
}

#[test]
fn a_plain_value_that_two_columns_could_have_given_is_refused() {
    #[derive(Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Limit {
        Keyword(Keyword),
        Share(Ratio),
    }
    #[derive(Deserialize, PartialEq, Debug)]
    enum Keyword {
        Auto,
    }
    #[derive(Deserialize, PartialEq, Debug)]
    struct Limits {
        part: String,
        limit: Limit,
    }

    let inner = Limits { part: "7".into(), limit: Limit::Share(qty!(0.5)) };
    assert_eq!(lines("part,limit [%]\n7,50\n50,50\n"), [Ok(Flat { inner }), Err(3)]);
}

#[test]
fn flattened_fields_read_a_cell_as_plain_fields_do() {
    #[derive(Deserialize, PartialEq, Debug)]
    struct Fields {
        note: String,
        count: u32,
        small: f32,
    }

    // This decimal is rounded wrongly if it goes through an `f64`.
    let inner = Some(Fields { note: String::new(), count: 5, small: 7.038531e-26 });
    assert_eq!(lines("note,count,small\n,5.0,7.038531e-26\n"), [Ok(Flat { inner })]);
    let read = lines::<Flat<BTreeMap<String, f64>>>("a,b\n1,NaN\n").remove(0).unwrap();
    assert!(read.inner["b"].is_nan());
}

#[test]
fn a_missing_value_is_found_among_other_missing_values() {
    let read = open("a,note,b,time [s],lap\n,,,,1\n").rows::<Wide<Option<f64>>>().next();
    assert_says(read.unwrap(), "column `time [s]`, cell ``: the value is missing");
}

#[test]
fn a_whole_row_may_be_an_untagged_enum_or_an_optional_map() {
    #[derive(Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Row {
        Gap { gap: Length, lap: u8 },
    }
    #[derive(Deserialize, PartialEq, Debug)]
    struct Optional {
        #[serde(flatten)]
        all: Option<BTreeMap<String, Length>>,
    }

    assert_eq!(lines("gap [mm],lap\n5,3\n"), [Ok(Row::Gap { gap: qty!(5 mm), lap: 3 })]);
    let all = Some([("gap".to_string(), qty!(5 mm))].into());
    assert_eq!(lines("gap [mm]\n5\n"), [Ok(Optional { all })]);
}
