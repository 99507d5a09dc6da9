//! Every crate that `units/src/serde/introspection.rs` names, behind serde's buffer.

use serde::{Deserialize, Serialize};
use units::qty;
use units::si::Length;

use crate::{Erased, assert_says, mm};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Part {
    #[serde(with = "mm")]
    gap: Length,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flat {
    #[serde(flatten)]
    part: Part,
}

const FLAT: Flat = Flat { part: Part { gap: qty!(1200 mm) } };
const AMBIGUOUS: &str = "the number is ambiguous";

#[test]
fn a_binary_format_behind_the_buffer_holds_the_si_value() {
    let mut cbor = Vec::new();
    ciborium::into_writer(&FLAT, &mut cbor).unwrap();
    let read: [Flat; 6] = [
        ciborium::from_reader(&cbor[..]).unwrap(),
        serde_cbor::from_slice(&serde_cbor::to_vec(&FLAT).unwrap()).unwrap(),
        cbor4ii::serde::from_slice(&cbor4ii::serde::to_vec(Vec::new(), &FLAT).unwrap()).unwrap(),
        minicbor_serde::from_slice(&minicbor_serde::to_vec(&FLAT).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec_named(&FLAT).unwrap()).unwrap(),
        flexbuffers::from_slice(&flexbuffers::to_vec(&FLAT).unwrap()).unwrap(),
    ];
    assert_eq!(read, [FLAT; 6]);
}

#[test]
fn a_text_format_behind_the_buffer_holds_a_number_of_the_declared_unit() {
    let config = config::Config::builder().set_default("gap", 1200.0).unwrap().build().unwrap();
    let read: [Flat; 13] = [
        serde_json::from_str(r#"{"gap": 1200.0}"#).unwrap(),
        toml::from_str("gap = 1200.0").unwrap(),
        serde_yaml::from_str("gap: 1200.0").unwrap(),
        serde_yml::from_str("gap: 1200.0").unwrap(),
        serde_yml_12::from_str("gap: 1200.0").unwrap(),
        serde_norway::from_str("gap: 1200.0").unwrap(),
        serde_saphyr::from_str("gap: 1200.0").unwrap(),
        ron::from_str(r#"{"gap": 1200.0}"#).unwrap(),
        quick_xml::de::from_str("<flat><gap>1200</gap></flat>").unwrap(),
        csv::Reader::from_reader(&b"gap\n1200.0"[..]).deserialize().next().unwrap().unwrap(),
        config.try_deserialize().unwrap(),
        figment::Figment::from(("gap", 1200.0)).extract().unwrap(),
        envy::from_iter([("GAP".to_string(), "1200".to_string())]).unwrap(),
    ];
    assert_eq!(read, [FLAT; 13]);
}

#[test]
fn another_crates_buffer_does_not_hide_a_binary_format() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Parts {
        #[serde(with = "serde_with::As::<serde_with::OneOrMany<serde_with::Same>>")]
        part: Vec<Part>,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Outer<T> {
        #[serde(flatten)]
        inner: T,
    }

    let inner = std::collections::BTreeMap::from([("part", FLAT.part)]);
    let stored = rmp_serde::to_vec_named(&Outer { inner }).unwrap();
    let read: Outer<Parts> = rmp_serde::from_slice(&stored).unwrap();
    assert_eq!(read.inner.part, [FLAT.part]);
}

#[test]
fn a_number_that_may_be_stored_or_typed_is_refused() {
    let stored = rmp_serde::to_vec_named(&FLAT).unwrap();
    assert_says(rmp_serde::from_slice::<Erased<Flat>>(&stored), AMBIGUOUS);
    assert_says(bson::deserialize_from_document::<Part>(bson::doc! { "gap": 1.2 }), AMBIGUOUS);

    let stored = rmp_serde::to_vec_named(&FLAT.part).unwrap();
    assert_says(rmpv::ext::from_value::<Part>(rmp_serde::from_slice(&stored).unwrap()), AMBIGUOUS);
    let value: serde_value::Value = rmp_serde::from_slice(&stored).unwrap();
    assert_says(Part::deserialize(value), AMBIGUOUS);

    // A format that the library has never heard of.
    let entries = [("gap", 1.2)].into_iter();
    let unknown = serde::de::value::MapDeserializer::<_, serde::de::value::Error>::new(entries);
    assert_says(Flat::deserialize(unknown.clone()), AMBIGUOUS);
    assert_eq!(Part::deserialize(unknown).unwrap().gap, qty!(1.2 mm));
}

#[test]
fn an_unknown_format_is_read_where_only_one_meaning_is_possible() {
    let erased = |json| serde_json::from_str::<Erased<Flat>>(json).unwrap().0.part.gap;
    assert_eq!([erased(r#"{"gap": 0.0}"#), erased(r#"{"gap": "5 mm"}"#)], [qty!(0 m), qty!(5 mm)]);
    assert_eq!(erased(r#"{"gap": 5}"#), qty!(5 mm), "a stored length is never an integer");
    let ratio: Erased<units::si::Ratio> = serde_json::from_str("0.25").unwrap();
    assert_eq!(ratio.0, qty!(25 %));
}

#[test]
fn json_toml_and_yaml_take_a_list_as_one_text() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Gaps {
        #[serde(with = "mm")]
        gaps: Vec<Length>,
    }

    let yaml = "gaps: '[1, 2] cm'";
    let read: [Gaps; 7] = [
        serde_json::from_str(r#"{"gaps": "[1, 2] cm"}"#).unwrap(),
        toml::from_str("gaps = '[1, 2] cm'").unwrap(),
        serde_yaml::from_str(yaml).unwrap(),
        serde_yml::from_str(yaml).unwrap(),
        serde_yml_12::from_str(yaml).unwrap(),
        serde_norway::from_str(yaml).unwrap(),
        serde_saphyr::from_str(yaml).unwrap(),
    ];
    assert_eq!(read.map(|read| read.gaps), [[qty!(1 cm), qty!(2 cm)]; 7]);
}
