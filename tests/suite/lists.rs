//! A list with one unit, and the vectors that are read from one.

use glam::{DMat3, DQuat, DVec3, Vec2};
use nalgebra::{Matrix2x3, Rotation3, UnitQuaternion, Vector2, Vector3};
use serde::{Deserialize, Serialize};
use units::si::*;
use units::{DecimalMark, DynQuantity, ErrorKind, Formats, parse, qty};

use crate::failures::{assert_kind, assert_says};

fn metres(formats: &Formats, text: &str) -> Result<Vec<f64>, units::Error> {
    Ok(formats.parse::<Vec<Length>>(text)?.into_iter().map(Length::si_value).collect())
}

#[test]
fn each_entry_is_read_with_the_unit() {
    for (text, expected) in [
        ("[1, 2e-3, 3e3] m", &[1.0, 0.002, 3000.0][..]),
        (" [ 100,200 ]mm ", &[0.1, 0.2]),
        ("[1,5; −2,25] km", &[1500.0, -2250.0]),
        ("[1/2, 1 1/2,\n -inf] in", &[0.0127, 0.0381, f64::NEG_INFINITY]),
        ("[1 km, 5 ft 3 in, 0]", &[1000.0, 1.6002, 0.0]),
        ("[2 s, 1 min] m/s", &[2.0, 60.0]),
        ("[8] (220 yd)", &[1609.344]),
        ("[] m", &[]),
    ] {
        assert_eq!(metres(&Formats::new(), text).as_deref(), Ok(expected), "{text}");
    }
    assert_eq!(parse("[0, pi/2] rad"), Ok([qty!(0 deg), qty!(90 deg)]));
    assert_eq!(parse("[20 C, 68 F]"), Ok([qty!(20 degC); 2]));
    assert_eq!(parse("[0, 100] C"), Ok([qty!(0 degC), qty!(100 degC)]));
    assert_eq!(parse("[2 V, 3 V] 1/A"), Ok([qty!(2 ohm), qty!(3 ohm)]));
    assert_eq!(parse("[1 + 2i, 3] kA"), Ok([qty!((1 + 2i) kA), qty!(3 kA).into()]));
    let long = format!("[{}] m", ["1.25"; 5000].join(", "));
    assert_eq!(metres(&Formats::new(), &long), Ok(vec![1.25; 5000]));
}

#[test]
fn a_doubtful_list_is_refused_at_its_cause() {
    use ErrorKind::*;

    for (text, kind, cause) in [
        ("[1,000, 2,000] m", Ambiguous, "1,000"),
        ("[1,000,2,000] m", Ambiguous, "1,000"),
        ("[100 200 300] mm", Ambiguous, "100 200 300"),
        ("[1, 2] mmm", UnknownUnit, "mmm"),
        ("[x, x] m", UnknownUnit, "x"),
        ("[1,500,2,500] m", Ambiguous, "1,500"),
        ("[1, 2; 3, 4] m", Ambiguous, "2"),
        ("[1, 2, 3 cm]", Ambiguous, "1"),
        ("[5m -5m]", Ambiguous, "5m -5m"),
        ("[1, 1/2 3/4] in", Ambiguous, "1/2 3/4"),
        ("[-pi pi] m", Ambiguous, "-pi pi"),
        ("[1 cm, 2 cm] mm", Ambiguous, "1 cm"),
        ("[] kg", Mismatch, "kg"),
        ("[1, 2] kg", Mismatch, "kg"),
        ("[1, 2]", MissingUnit, "1"),
        ("[1, 2 m", Syntax, "["),
        ("1 m", Syntax, "1 m"),
    ] {
        let error = metres(&Formats::new(), text).unwrap_err();
        assert_eq!((error.kind(), &text[error.span()]), (kind, cause), "{error}");
    }
    for (text, kind) in [
        ("[1,, 2] m", Syntax),
        ("[1, 2,] m", Syntax),
        ("[1, ] m", Syntax),
        ("[[1], [2]] m", Syntax),
        ("[1, 2] 000 m", Syntax),
        ("[1, 2] m + 3 m", Syntax),
        ("[1, 2] ft 3 in", Syntax),
        ("[m, m]", MissingNumber),
        ("[1 km, 2] m", Ambiguous),
        ("[,] m", Syntax),
    ] {
        assert_kind(metres(&Formats::new(), text), kind);
    }
    for text in ["[10%, 20%] %", "[1, 2, 3 %]"] {
        assert_eq!(parse::<Vec<Ratio>>(text).unwrap_err().kind(), Ambiguous, "{text}");
    }
    assert_eq!(parse::<[Length; 3]>("[1, 2] m").unwrap_err().kind(), Mismatch);
}

#[test]
fn a_list_follows_the_formats() {
    let german = Formats::new().decimal_mark(DecimalMark::Comma).define("sm", "nmi").unwrap();
    assert_eq!(metres(&german, "[1,5, 1.000] sm"), Ok(vec![2778.0, 1_852_000.0]));
    assert_eq!(metres(&german, "[1,5] m").unwrap_err().kind(), ErrorKind::Ambiguous);
    let hex = Formats::new().number_parser(|text| {
        Some((u8::from_str_radix(text.strip_prefix("0x")?, 16).ok()?.into(), text.len()))
    });
    assert_eq!(metres(&hex, "[0x1f, 2] m"), Ok(vec![31.0, 2.0]));
}

units::serde_unit!(mod mm = "mm", text);
units::serde_unit!(mod km = "km", number);

#[test]
fn a_field_with_a_form_takes_a_list_as_text() {
    #[derive(Deserialize, Debug)]
    struct Probe {
        #[serde(deserialize_with = "units::deserialize_quantity")]
        old: Vec<uom::si::f64::Length>,
        #[serde(with = "mm")]
        pair: Option<[Length; 2]>,
        #[serde(with = "km")]
        stops: Vec<Length>,
    }
    let json = r#"{ "old": "[1, 2e-3] km", "pair": "[1, 2]", "stops": [] }"#;
    let probes: [Probe; 4] = [
        serde_json::from_str(json).unwrap(),
        serde_norway::from_str(json).unwrap(),
        serde_norway::from_str("old: !tagged [1 km, 2]\npair: '[1, 2] mm'\nstops:").unwrap(),
        toml::from_str("old = '[1, 2e-3] km'\npair = [1, 2]\nstops = '[]'").unwrap(),
    ];
    for Probe { old, pair, stops } in probes {
        assert_eq!((old[0].value, old[1].value), (1000.0, 2.0));
        assert_eq!((pair, stops), (Some([qty!(1 mm), qty!(2 mm)]), vec![]));
    }
    assert_says(serde_json::from_str::<Probe>(&json.replace("[]", "null")), "invalid type: null");
    assert_says(
        serde_json::from_str::<Probe>(&json.replace("[1, 2]", "[1, 2 cm]")),
        "only some entries have a unit",
    );
}

#[derive(Serialize, Deserialize, PartialEq, Debug, Clone, schemars::JsonSchema)]
pub struct Pose {
    plain: Length<Vector3<f64>>,
    narrow: Velocity<Vec2>,
    #[serde(with = "mm")]
    text: Length<DVec3>,
    #[serde(with = "km")]
    #[schemars(with = "km<Length<Vector2<f64>>>")]
    number: Length<Vector2<f64>>,
    #[serde(with = "units::as_text")]
    ratio: Ratio<Vec2>,
}

pub fn pose() -> Pose {
    Pose {
        plain: Length::from_si(Vector3::new(1.234, -2e-9, f64::INFINITY)),
        narrow: Velocity::from_si(Vec2::new(0.1, -0.0)),
        text: Length::from_si(DVec3::new(0.0254, 0.0, 1.0)),
        number: Length::from_si(Vector2::new(1500.0, -20.0)),
        ratio: Ratio::from_si(Vec2::new(0.5, -0.0)),
    }
}

#[test]
fn a_vector_comes_back_from_every_format() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Flat {
        #[serde(flatten)]
        pose: Pose,
    }
    let (pose, mut cbor) = (pose(), Vec::new());
    ciborium::into_writer(&Flat { pose: pose.clone() }, &mut cbor).unwrap();
    let copies: [Pose; 8] = [
        serde_json::from_str(&serde_json::to_string(&pose).unwrap()).unwrap(),
        serde_norway::from_str(&serde_norway::to_string(&pose).unwrap()).unwrap(),
        toml::from_str(&toml::to_string(&pose).unwrap()).unwrap(),
        ron::from_str(&ron::to_string(&pose).unwrap()).unwrap(),
        quick_xml::de::from_str(&quick_xml::se::to_string(&pose).unwrap()).unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&pose).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(&pose).unwrap()).unwrap(),
        ciborium::from_reader::<Flat, _>(&cbor[..]).unwrap().pose,
    ];
    assert_eq!(copies.map(|copy| format!("{copy:?}")), [(); 8].map(|()| format!("{pose:?}")));
    assert_eq!(pose.plain.to_string().parse(), Ok(pose.plain));
    assert_says(serde_json::to_string(&Length::from_si(Vec2::NAN)), "cannot write NaN");
}

#[test]
fn stored_vectors_open_under_any_formats() {
    let german = Formats::new().decimal_mark(DecimalMark::Comma).define("mm", "nmi").unwrap();
    let json = include_str!("../fixtures/v3.json");
    assert_eq!(german.scoped(|| serde_json::from_str::<Pose>(json)).unwrap(), pose());
    assert_eq!(serde_json::to_value(pose()).unwrap(), json.parse::<serde_json::Value>().unwrap());
    let hex = include_str!("../fixtures/v3.postcard.hex").split_whitespace().collect::<String>();
    let byte = |at: usize| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
    let bytes: Vec<u8> = (0..hex.len()).step_by(2).map(byte).collect();
    assert_eq!(postcard::from_bytes::<Pose>(&bytes).unwrap(), pose());
}

#[test]
fn a_vector_s_schema_takes_what_its_reader_does() {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler.add_resource("vector.json", schemars::schema_for!(Length<Vec2>).to_value()).unwrap();
    let schema = compiler.compile("vector.json", &mut schemas).unwrap();
    for (json, is_read) in [
        (r#""[1, 2] km""#, true),
        (r#"["1 km", { "value": 2e3, "unit": "m" }]"#, true),
        (r#"{ "value": [1, 2], "unit": "km" }"#, true),
        (r#"{ "value": [1, 2] }"#, false),
        (r#"["1 km"]"#, false),
        ("[1, 2]", false),
    ] {
        let read = serde_json::from_str::<Length<Vec2>>(json).ok();
        assert_eq!(read, is_read.then_some(Length::from_si(Vec2::new(1e3, 2e3))), "{json}");
        assert_eq!(schemas.validate(&json.parse().unwrap(), schema).is_ok(), is_read, "{json}");
    }
}

#[test]
fn a_quarter_turn_takes_x_to_y() {
    let (turn, arm) = (qty!(90 deg).si_value(), "[2, 0, 1] m");
    let (ours, theirs): (Length<Vector3<f64>>, Length<DVec3>) =
        (arm.parse().unwrap(), arm.parse().unwrap());
    let rotation = Rotation3::from_axis_angle(&Vector3::z_axis(), turn);
    for turned in [
        (rotation * ours).components(),
        (rotation.matrix() * ours).components(),
        (UnitQuaternion::from(rotation) * ours).components(),
        (DQuat::from_rotation_z(turn) * theirs).components(),
        (DMat3::from_rotation_z(turn) * theirs).components(),
        (qty!(2 m) * Vector3::y_axis() + qty!(1 m) * Vector3::z()).components(),
    ] {
        let miss = Length::<DVec3>::from(turned) - qty!({ DVec3::new(0.0, 2.0, 1.0) } m);
        assert!(miss.norm() < qty!(1e-15 m));
    }
    let shadow = Matrix2x3::new(1.0, 0.0, 0.0, 0.0, 0.0, 1.0) * ours;
    assert_eq!(shadow.components(), [qty!(2 m), qty!(1 m)]);
    assert_eq!(parse::<Vec<DynQuantity>>(arm).unwrap().len(), 3);
}
