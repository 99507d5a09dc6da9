use std::collections::{BTreeMap, HashMap};

use fastrand::Rng;
use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use units::si::{Current, Length, Mass, Ratio, Temperature, Time, Torque};
use units::{DecimalMark, DynQuantity, Formats, Scaled, Style, qty, unit};

use crate::failures::assert_says;
use crate::random;

units::serde_unit!(mod millimetres = "mm");
units::serde_unit!(mod celsius = "°C");
units::serde_unit!(mod newton_metres = "N*m");

fn yaml<T: serde::de::DeserializeOwned>(text: &str) -> Result<T, String> {
    serde_norway::from_str(text).map_err(|error| error.to_string())
}

#[test]
fn every_format_reads_back_the_same_bits() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Row {
        length: Length,
        ratio: Ratio,
        narrow: Mass<f32>,
        any: DynQuantity,
        #[serde(with = "millimetres")]
        declared: Length,
    }
    let key = |row: &Row| format!("{row:?}");
    let mut rng = Rng::with_seed(12);
    for _ in 0..500 {
        let [a, b, c, d] = [(); 4].map(|()| random::float(&mut rng));
        let any = DynQuantity::from_si(c, random::dimension(&mut rng, 24));
        let row = Row {
            length: Length::from_si(a),
            ratio: b.into(),
            narrow: Mass::from_si(a as f32),
            any,
            declared: Length::from_si(d),
        };
        let mut sheet = csv::Writer::from_writer(Vec::new());
        sheet.serialize(&row).unwrap();
        let copies: [Row; 5] = [
            toml::from_str(&toml::to_string(&row).unwrap()).unwrap(),
            yaml(&serde_norway::to_string(&row).unwrap()).unwrap(),
            serde_json::from_str(&serde_json::to_string(&row).unwrap()).unwrap(),
            csv::Reader::from_reader(&sheet.into_inner().unwrap()[..])
                .deserialize()
                .next()
                .unwrap()
                .unwrap(),
            postcard::from_bytes(&postcard::to_allocvec(&row).unwrap()).unwrap(),
        ];
        assert_eq!(copies.each_ref().map(key), [(); 5].map(|()| key(&row)));
    }
}

#[test]
fn a_value_and_a_unit_may_stand_apart() {
    assert_eq!(yaml("{ value: 1.1, unit: km }"), Ok(qty!(1100 m)));
    assert_eq!(yaml("{ unit: °F, value: 212 }"), Ok(qty!(100 degC)));
    assert_eq!(yaml("{ value: '1 1/2', unit: in }"), Ok(qty!(1.5 in)));
    assert_eq!(yaml("{ value: -.inf, unit: m }"), Ok(qty!(-inf m)));
    assert_eq!(yaml::<Current<Complex64>>("{ value: [1, -2], unit: mA }"), Ok(qty!((1 - 2i) mA)));
    assert_eq!(
        yaml::<Scaled!["ns", i64]>("{ value: 9007199254740993, unit: ns }").unwrap().count(),
        (1 << 53) + 1
    );
    for (text, cause) in [
        ("{ value: 1 }", "unit"),
        ("{ value: 1, unit: s }", "length"),
        ("{ value: 1, unit: m, tol: 2 }", "tol"),
        ("{ value: [1, 2], unit: m }", "imaginary"),
        ("{ value: .nan, unit: m }", "NaN"),
    ] {
        assert!(yaml::<Length>(text).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn the_struct_form_of_dyn_quantity_is_read() {
    let text = "{ value: 2.5, exponents: { second: -2, meter: 1, kilogram: 1, ampere: 0, kelvin: 0, mol: 0, candela: 0 } }";
    assert_eq!(yaml(text), Ok(DynQuantity::from(qty!(2.5 N))));
    assert!(yaml::<DynQuantity>(&text.replace("-2", "256")).unwrap_err().contains("out of range"));
}

#[test]
fn a_bare_number_needs_a_declared_unit() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Oven {
        #[serde(with = "celsius")]
        set: Temperature,
        #[serde(default, with = "millimetres")]
        gaps: Option<BTreeMap<String, Vec<Length>>>,
        #[serde(with = "newton_metres")]
        bolts: Torque,
    }
    let oven: Oven = yaml("{ set: 180, gaps: { door: [2, '3', 1 in] }, bolts: 40 }").unwrap();
    let written = r#"{"set":"180 °C","gaps":{"door":["2 mm","3 mm","25.4 mm"]},"bolts":"40 N*m"}"#;
    assert_eq!((oven.set, serde_json::to_string(&oven).unwrap()), (qty!(180 degC), written.into()));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&oven).unwrap()), Ok(oven));
    assert!(yaml::<Length>("1200").unwrap_err().starts_with("the unit is missing"));
    assert!(yaml::<Temperature>("0").unwrap_err().starts_with("the unit is missing"));
    assert_eq!((yaml("0"), yaml("0.5")), (Ok(qty!(0 m)), Ok(qty!(50 %))));
}

#[test]
fn containers_flatten_and_untagged_enums_work() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Until {
        Distance(Length),
        Duration(Time),
    }
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Trip {
        legs: Vec<Until>,
        spare: Option<Mass>,
        #[serde(flatten)]
        loads: HashMap<String, Mass>,
    }
    let trip: Trip =
        toml::from_str("legs = ['2 km', { value = 1, unit = 'h' }]\nfuel = '3 t'").unwrap();
    assert_eq!(trip.legs, [Until::Distance(qty!(2 km)), Until::Duration(qty!(1 h))]);
    assert_eq!((trip.spare, trip.loads["fuel"]), (None, qty!(3000 kg)));
    assert_eq!(yaml(&serde_norway::to_string(&trip).unwrap()), Ok(trip));
}

#[test]
fn reading_follows_the_formats_and_writing_ignores_them() {
    let formats =
        Formats::new().input(unit!("nmi").named("nm")).output(unit!("ft")).style(Style::Brackets);
    formats.decimal_mark(DecimalMark::Comma).assume(unit!("mm")).scoped(|| {
        let stored = serde_json::to_string(&qty!(1.234 m)).unwrap();
        assert_eq!((stored.as_str(), yaml(&stored)), ("\"1.234 m\"", Ok(qty!(1.234 m))));
        assert_eq!(
            ["1 nm", "1.852,0 m", "1,852 km", "1852000"].map(yaml),
            [const { Ok(qty!(1852 m)) }; 4]
        );
        assert_eq!(yaml("'1.234'"), Ok(DynQuantity::from(qty!(1.234))));
    });
}

#[test]
fn what_could_not_be_read_back_is_not_written() {
    assert!(
        serde_json::to_string(&Length::from_si(f64::NAN)).unwrap_err().to_string().contains("NaN")
    );
    assert!(
        serde_json::to_string(&Temperature::from_si(-1.0))
            .unwrap_err()
            .to_string()
            .contains("absolute zero")
    );
}

#[test]
fn damaged_binary_data_is_refused() {
    let good = postcard::to_allocvec(&DynQuantity::from(qty!(1 m))).unwrap();
    for (at, byte) in [(10, 127), (17, 1), (17, 9)] {
        let mut bad = good.clone();
        bad[at] = byte;
        // postcard keeps no message. This error says that the bytes were whole, and the type refused them.
        assert_eq!(
            postcard::from_bytes::<DynQuantity>(&bad),
            Err(postcard::Error::SerdeDeCustom),
            "{at}"
        );
    }
}

#[test]
fn only_text_that_is_just_as_stored_escapes_the_formats() {
    #[derive(Deserialize, Debug)]
    struct Gap(#[serde(with = "millimetres")] Length);
    let formats = Formats::new().define("m", "mi").unwrap().decimal_mark(DecimalMark::Comma);
    formats.define("Gy", "rem").unwrap().scoped(|| {
        assert_eq!(["5 m", "5m", "5,0 m"].map(yaml), [qty!(5 m), qty!(5 mi), qty!(5 mi)].map(Ok));
        let gaps = ["1.234 mm", "1.230 mm", "5 m"].map(|text| yaml::<Gap>(text).unwrap().0);
        assert_eq!(gaps, [qty!(1.234 mm), qty!(1230 mm), qty!(5 mi)]);
        assert_eq!(yaml("1.234 Gy"), Ok(qty!(1.234 J/kg)));
        assert_eq!(yaml("1.234 kat"), Ok(DynQuantity::from(qty!(1.234 mol/s))));
    });
}

#[test]
fn a_variable_may_have_the_name_of_a_form() {
    units::serde_unit!(mod seconds = "s", number);
    let seconds = qty!(1 min);
    assert_eq!(seconds::serialize(&seconds, serde_json::value::Serializer).unwrap(), 60.0);
}

#[test]
fn a_unit_of_numbers_alone_is_applied_once() {
    units::serde_unit!(mod millionths = "1e-6");
    #[derive(Deserialize, Debug)]
    struct Share(#[serde(with = "millionths")] Ratio);
    for text in ["250000*(1e-6)", "250000 (1e-6)", "2.5e5*(1e-6)", "250000", "25 %"] {
        assert_eq!(yaml::<Share>(text).unwrap().0, 0.25, "{text}");
    }
}

#[test]
fn a_whole_float_keeps_its_digits() {
    type Bytes = Scaled!["B", u128];
    for count in [1_u128 << 32, 1 << 64, 10_u128.pow(23)] {
        let text = format!("{{\"value\": {count}.0, \"unit\": \"B\"}}");
        assert_eq!(ron::from_str(&text), Ok(Bytes::new(count)));
    }
}

#[test]
fn xml_may_have_the_unit_as_an_attribute_or_an_element() {
    for text in [
        "<depth>1200 mm</depth>",
        r#"<depth unit="mm">1200</depth>"#,
        r#"<depth value="1200" unit="mm"/>"#,
        "<depth><value>1200</value><unit>mm</unit></depth>",
    ] {
        assert_eq!(quick_xml::de::from_str::<Length>(text).unwrap(), qty!(1.2 m), "{text}");
    }
}

#[test]
fn a_json_number_is_read_however_serde_json_hands_it_over() {
    assert_eq!(serde_json::from_str::<Ratio>("2.5").unwrap(), 2.5);
    let text = r#"[{ "value": 2.5, "unit": "A" }, { "value": [2.5, 0.0], "unit": "A" }]"#;
    assert_eq!(serde_json::from_str::<Vec<Current>>(text).unwrap(), [qty!(2.5 A); 2]);
}

#[test]
fn a_bare_binary_number_does_not_choose_a_variant() {
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(untagged)]
    enum Until {
        Distance(Length),
        Duration(Time),
    }
    let bytes = rmp_serde::to_vec(&Until::Duration(qty!(1 h))).unwrap();
    let read = Formats::new().assume(unit!("mm")).scoped(|| rmp_serde::from_slice::<Until>(&bytes));
    assert_says(read, "did not match any variant");
}
