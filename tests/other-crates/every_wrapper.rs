//! Crosses each kind of field with each wrapper, in a table and in every format. A result is the
//! right value or an error, and it is the right value wherever serde lets the unit through.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};
use serde_with::{As, DefaultOnError, OneOrMany, Same};
use units::si::{Length, Power, Ratio, Temperature};
use units::table::Table;
use units::{DynQuantity, GaugePressure, Interval, Level, PlusMinus, Scaled, qty};

use crate::table_wrappers::Tracked;
use crate::{Erased, mm};

units::serde_unit!(mod mm_number = "mm", number);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Declared<F: units::Field>(#[serde(with = "mm")] F);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct DeclaredNumber(#[serde(with = "mm_number")] Length);

#[derive(Serialize, Deserialize)]
struct Row<T> {
    x: T,
}

#[derive(Serialize, Deserialize)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Untagged<T> {
    Value(T),
    #[allow(dead_code)]
    Flag(bool),
}

impl<T> Untagged<T> {
    fn value(self) -> Option<T> {
        if let Untagged::Value(value) = self { Some(value) } else { None }
    }
}

struct OrDefault<T>(Option<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for OrDefault<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        As::<DefaultOnError>::deserialize(from).map(OrDefault)
    }
}

struct OneOrSeveral<T>(Vec<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for OneOrSeveral<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        As::<OneOrMany<Same>>::deserialize(from).map(OneOrSeveral)
    }
}

/// Something that holds one row with the field `x`.
trait Source {
    fn read<R: DeserializeOwned>(&self) -> Option<R>;
}

/// The value of `x` through each wrapper, or `None` for an error.
fn through_wrappers<T: DeserializeOwned>(source: &impl Source) -> [(&'static str, Option<T>); 10] {
    [
        ("plain", source.read::<Row<T>>().map(|row| row.x)),
        ("option", source.read::<Row<Option<T>>>().and_then(|row| row.x)),
        ("tracked", source.read::<Tracked<Row<T>>>().map(|row| row.0.x)),
        ("untagged", source.read::<Row<Untagged<T>>>().and_then(|row| row.x.value())),
        ("default", source.read::<Row<OrDefault<T>>>().and_then(|row| row.x.0)),
        ("one or many", source.read::<Row<OneOrSeveral<T>>>().and_then(|mut row| row.x.0.pop())),
        ("erased", source.read::<Erased<Row<T>>>().map(|row| row.0.x)),
        ("flattened", source.read::<Flat<Row<T>>>().map(|row| row.inner.x)),
        (
            "flattened untagged",
            source.read::<Flat<Row<Untagged<T>>>>().and_then(|row| row.inner.x.value()),
        ),
        ("erased flattened", source.read::<Erased<Flat<Row<T>>>>().map(|row| row.0.inner.x)),
    ]
}

impl Source for String {
    fn read<R: DeserializeOwned>(&self) -> Option<R> {
        Table::from_reader(self.as_bytes()).unwrap().rows().next().unwrap().ok()
    }
}

#[track_caller]
fn check_cell<T: DeserializeOwned + PartialEq + Debug>(unit: &str, cell: &str, right: T) {
    // The second column shows that the file has decimal commas.
    let file = format!("x {unit};y [m]\n{cell};7,25\n");
    for (wrapper, read) in through_wrappers::<T>(&file) {
        assert_eq!(read.as_ref(), Some(&right), "{wrapper}: {file:?}");
    }
}

#[test]
fn every_kind_of_field_gets_its_columns_unit_through_every_wrapper() {
    check_cell("[in]", "2", qty!(2 in));
    check_cell("[in]", "1.500 m", qty!(1500 m));
    for (cell, right) in [
        ("2", qty!(50.8 mm)),
        ("3/8", qty!(9.525 mm)),
        ("½", qty!(12.7 mm)),
        ("2,5", qty!(63.5 mm)),
    ] {
        check_cell("[in]", cell, Declared(right));
        check_cell("[in]", cell, DeclaredNumber(right));
    }
    check_cell::<Ratio>("[%]", "50", qty!(0.5));
    check_cell::<Temperature>("[°C]", "-20", qty!(-20 degC));
    check_cell("[barg]", "2", qty!(GaugePressure: 2 barg));
    check_cell("[dBm]", "14", qty!(14 dBm));
    check_cell("[V]", "1,5", <Scaled!["mV", i32]>::new(1500));
    check_cell("[km]", "9", DynQuantity::from(qty!(9 km)));
    check_cell::<Interval<Ratio>>("[%]", "10 to 20", Interval::new(qty!(0.1), qty!(0.2)));
    check_cell("[%]", "50 ± 2", qty!(PlusMinus<Ratio>: "(50 ± 2) %"));
    check_cell("[°C]", "20 ± 2", qty!(PlusMinus<Temperature>: "20 ± 2 °C"));
    check_cell("[dBm]", "-10 to 5", qty!(Interval<Level<Power>>: "-10 to 5 dBm"));
    for (cell, start, end) in
        [("±2", qty!(-2 in), qty!(2 in)), ("1.500 m to 2.000 m", qty!(1500 m), qty!(2000 m))]
    {
        check_cell("[in]", cell, Declared(Interval::new(start, end)));
    }
}

enum Stored {
    Json(String),
    Yaml(String),
    Toml(String),
    Cbor(Vec<u8>),
    MessagePack(Vec<u8>),
    Bson(Vec<u8>),
}

impl Source for Stored {
    fn read<R: DeserializeOwned>(&self) -> Option<R> {
        match self {
            Stored::Json(text) => serde_json::from_str(text).ok(),
            Stored::Yaml(text) => serde_norway::from_str(text).ok(),
            Stored::Toml(text) => toml::from_str(text).ok(),
            Stored::Cbor(bytes) => ciborium::from_reader(&bytes[..]).ok(),
            Stored::MessagePack(bytes) => rmp_serde::from_slice(bytes).ok(),
            Stored::Bson(bytes) => bson::deserialize_from_slice(bytes).ok(),
        }
    }
}

#[track_caller]
fn check_stored<T: Serialize + DeserializeOwned + PartialEq + Debug + Clone>(right: T) {
    let (row, mut cbor) = (Row { x: right.clone() }, Vec::new());
    ciborium::into_writer(&row, &mut cbor).unwrap();
    for (format, stored, is_text) in [
        ("JSON", Stored::Json(serde_json::to_string(&row).unwrap()), true),
        ("YAML", Stored::Yaml(serde_norway::to_string(&row).unwrap()), true),
        ("TOML", Stored::Toml(toml::to_string(&row).unwrap()), true),
        ("CBOR", Stored::Cbor(cbor), false),
        ("MessagePack", Stored::MessagePack(rmp_serde::to_vec_named(&row).unwrap()), false),
        ("BSON", Stored::Bson(bson::serialize_to_vec(&row).unwrap()), false),
    ] {
        for (wrapper, read) in through_wrappers::<T>(&stored) {
            let may_fail = !is_text && wrapper != "plain";
            assert!(
                read.as_ref().map_or(may_fail, |read| *read == right),
                "{format}, {wrapper}: {read:?}"
            );
        }
    }
}

#[test]
fn every_kind_of_field_comes_back_or_is_refused_in_every_format() {
    check_stored(Declared(qty!(1.2 m)));
    check_stored(Declared(qty!(2 m)));
    check_stored(DeclaredNumber(qty!(1.2 m)));
    check_stored(Declared(<Scaled!["cm", i32]>::new(120)));
    check_stored::<Ratio>(qty!(50 %));
    check_stored::<GaugePressure>(qty!(GaugePressure: 2 barg));
    check_stored::<Level<Power>>(qty!(14 dBm));
    check_stored::<PlusMinus<Length>>(qty!(PlusMinus<Length>: "5 ± 0.5 m"));
}
