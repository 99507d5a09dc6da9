//! A column's unit reaches its field through wrappers and buffers, or the row is an error.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use units::qty;
use units::si::{Length, Ratio};
use units::table::{Error, Table};

use crate::{Erased, assert_says, mm};

fn first<T: DeserializeOwned>(file: &str) -> Result<T, Error> {
    Table::from_reader(file.as_bytes())?.rows().next().unwrap()
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Limit {
    Length(#[serde(with = "mm")] Length),
    Text(String),
}

#[derive(Debug, PartialEq, Deserialize)]
struct Gap {
    #[serde(with = "mm")]
    gap: Length,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Flat {
    #[serde(flatten)]
    inner: Gap,
}

/// Reads a `T` through serde_path_to_error and serde_ignored.
pub struct Tracked<T>(pub T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Tracked<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let mut track = serde_path_to_error::Track::new();
        let from = serde_path_to_error::Deserializer::new(from, &mut track);
        serde_ignored::deserialize(from, |_| {}).map(Tracked)
    }
}

#[test]
fn a_wrapper_leaves_each_cell_its_own_unit() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Row {
        limit: Limit,
        gap: Length,
    }

    let Tracked(row) = first::<Tracked<Row>>("limit [km],gap [mm]\n9,5").unwrap();
    assert_eq!(row, Row { limit: Limit::Length(qty!(9 km)), gap: qty!(5 mm) });
    assert_eq!(first::<Tracked<Flat>>("gap [in]\n2").unwrap().0.inner.gap, qty!(2 in));
}

#[test]
fn a_good_cell_is_not_replaced_by_a_default() {
    #[derive(Deserialize)]
    struct Row {
        #[serde(with = "serde_with::As::<serde_with::DefaultOnError>")]
        gap: Option<Length>,
    }

    assert_eq!(first::<Row>("n,gap [mm]\n1,5").unwrap().gap, Some(qty!(5 mm)));
    assert_eq!(first::<Row>("n,gap [mm]\n1,broken\n2,5\n3,6").unwrap().gap, None);
}

#[test]
fn a_missing_value_is_no_quantity_behind_a_buffer() {
    #[derive(Deserialize)]
    struct Row {
        #[serde(with = "serde_with::As::<serde_with::DefaultOnError>")]
        gap: Option<units::DynQuantity>,
    }

    for cell in ["N/A", "-9999"] {
        let file = format!("n,gap [mm]\n1,{cell}\n2,5\n");
        let table = units::table::Settings::new().missing("-9999").from_reader(file.as_bytes());
        assert_eq!(table.unwrap().rows::<Row>().next().unwrap().unwrap().gap, None);
    }
}

#[test]
fn erased_serde_gets_the_unit_of_the_column_or_an_error() {
    #[derive(Deserialize)]
    struct Row {
        #[serde(with = "mm")]
        gap: Length,
        load: Ratio,
    }

    let Erased(row) = first::<Erased<Row>>("gap [in],load [%]\n2,50").unwrap();
    assert_eq!((row.gap, row.load), (qty!(0.0508 m), qty!(0.5)));
    assert_eq!(first::<Erased<Flat>>("n,gap [in]\n1,2").unwrap().0.inner.gap, qty!(2 in));
    assert_says(first::<Erased<Flat>>("n,gap [in]\n2,2"), "lost its column's unit");
}

#[test]
fn a_row_that_went_through_another_format_is_refused() {
    #[derive(Debug, Deserialize)]
    #[serde(try_from = "serde_json::Value")]
    struct Row(Gap);
    impl TryFrom<serde_json::Value> for Row {
        type Error = serde_json::Error;
        fn try_from(value: serde_json::Value) -> Result<Row, Self::Error> {
            serde_json::from_value(value).map(Row)
        }
    }

    assert_says(first::<Row>("gap [in]\n2"), "lost its column's unit");
    assert_eq!(first::<Row>("gap\n2").unwrap().0.gap, qty!(2 mm));
}

#[test]
fn a_cell_that_was_read_as_a_string_first_keeps_its_unit() {
    fn by_string<'de, D: Deserializer<'de>>(from: D) -> Result<Ratio, D::Error> {
        Ratio::deserialize(serde::de::IntoDeserializer::into_deserializer(String::deserialize(
            from,
        )?))
    }
    #[derive(Deserialize)]
    struct Row(#[serde(deserialize_with = "by_string")] Ratio, u8);

    let row: Row = first("load [%],n\n50,1").unwrap();
    assert_eq!((row.0, row.1), (qty!(0.5), 1));
}

#[test]
fn a_map_of_any_values_gets_only_the_columns_and_their_cells() {
    #[derive(Deserialize)]
    struct Rest<T> {
        #[serde(flatten)]
        rest: T,
    }

    let file = "x [mm],note\n5,ok";
    let bson = first::<Rest<bson::Document>>(file).unwrap().rest;
    assert_eq!(serde_json::to_value(bson).unwrap(), serde_json::json!({ "x": 5, "note": "ok" }));
    let yaml = first::<Rest<serde_norway::Mapping>>(file).unwrap().rest;
    assert_eq!(serde_norway::to_string(&yaml).unwrap(), "x: 5\nnote: ok\n");
}

#[test]
fn an_untagged_enum_reads_a_cell_as_a_plain_field_does() {
    assert_eq!(first::<(u8, Limit)>("n,x [in]\n1,3/8").unwrap().1, Limit::Length(qty!(9.525 mm)));
    let commas = "n;x\n1,5;1.500 m\n2,5;2,5 m";
    assert_eq!(first::<(f64, Limit)>(commas).unwrap().1, Limit::Length(qty!(1500 m)));
}

#[test]
fn a_cell_with_no_unit_is_in_the_unit_of_each_field_that_asks() {
    units::serde_unit!(mod km = "km", number);
    #[derive(Deserialize)]
    struct Small(#[serde(with = "mm")] Length);
    #[derive(Deserialize)]
    struct Large(#[serde(with = "km")] Length);

    let mut table = Table::from_reader(&b"x\n5"[..]).unwrap();
    let mut row = table.next_row().unwrap().unwrap();
    assert_eq!(row.get::<Small>(0).unwrap().unwrap().0, qty!(5 mm));
    assert_eq!(row.get::<Large>(0).unwrap().unwrap().0, qty!(5 km));
}

#[test]
fn a_table_inside_a_field_leaves_the_outer_row_alone() {
    fn lookup<'de, D: Deserializer<'de>>(from: D) -> Result<Length, D::Error> {
        String::deserialize(from)?;
        Ok(first::<Flat>("gap [ft]\n1").unwrap().inner.gap)
    }
    #[derive(Deserialize)]
    struct Counted {
        count: u32,
        gap: Length,
    }
    #[derive(Deserialize)]
    struct Row {
        #[serde(flatten)]
        counted: Option<Counted>,
        #[serde(flatten)]
        named: Named,
    }
    #[derive(Deserialize)]
    struct Named {
        #[serde(deserialize_with = "lookup")]
        part: Length,
    }

    let row: Row = first("count,gap [mm],part\n3,5,bolt").unwrap();
    let counted = row.counted.unwrap();
    assert_eq!((counted.count, counted.gap, row.named.part), (3, qty!(5 mm), qty!(1 ft)));
}

#[test]
fn a_table_can_be_read_while_a_thread_ends() {
    struct Farewell(std::sync::mpsc::Sender<Length>);
    impl Drop for Farewell {
        fn drop(&mut self) {
            self.0.send(first::<Gap>("gap [in]\n2").unwrap().gap).unwrap();
        }
    }
    thread_local!(static LAST: std::cell::OnceCell<Farewell> = const { std::cell::OnceCell::new() });

    let (sender, receiver) = std::sync::mpsc::channel();
    let work = std::thread::spawn(move || {
        LAST.with(|last| last.set(Farewell(sender)).ok());
        first::<Gap>("gap [in]\n1").unwrap();
    });
    work.join().unwrap();
    assert_eq!(receiver.recv(), Ok(qty!(2 in)));
}
