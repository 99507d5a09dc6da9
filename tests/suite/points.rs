use std::time::Duration;

use units::si::*;
use units::{ErrorKind, Formats, Point, Scaled, Style, constants, parse, qty, unit};

use crate::failures::{assert_kind, assert_says};

struct Boot;

#[test]
fn points_have_differences_and_move_by_quantities() {
    let start = Point::<Time, Boot>::after_origin(qty!(5 s));
    let mut now = start + qty!(2 s) + Duration::from_secs(2) - qty!(1 s) - Duration::from_secs(1);
    now += qty!(3 s);
    now -= qty!(1 s);
    assert_eq!(
        (now - start, now.since_origin(), now.value_in(unit!("ms"))),
        (qty!(4 s), qty!(9 s), 9e3)
    );
    assert!(start < now && Point::default() < start);
    assert_eq!((size_of::<Point<Time<f32>, String>>(), size_of::<GaugePressure<f32>>()), (4, 4));
}

#[test]
fn a_point_is_printed_read_and_stored_as_its_quantity() {
    type Tick = Point<Scaled!["ms", u32], Boot>;
    let tick: Tick = parse("1.5 s").unwrap();
    assert_eq!(
        (tick.to_string(), postcard::to_allocvec(&tick).unwrap()),
        ("1500 ms".into(), vec![0xdc, 0x0b])
    );
    assert_eq!(serde_json::from_value::<Tick>(serde_json::to_value(tick).unwrap()).unwrap(), tick);
    assert_eq!(tick.max(Tick::default()), tick);
}

#[test]
fn a_gauge_pressure_reads_its_labels() {
    for (text, pascals) in [
        ("2 barg", 2e5),
        ("2.2 bar(g)", 2.2e5),
        ("2 bar (g)", 2e5),
        ("200 kPa(g)", 2e5),
        ("200 kPag", 2e5),
        ("0.2 MPa gauge", 2e5),
        ("-0.5 bar g", -5e4),
        ("2 bar", 2e5),
        ("30 psig", qty!(30 psi).si_value()),
        ("30 PSIG", qty!(30 psi).si_value()),
        ("2 kgf/cm^2(g)", 196_133.0),
        ("2 kgf/cm2 gauge", 196_133.0),
        ("2 kg/cm2G", 196_133.0),
        ("2 kg/cm²(g)", 196_133.0),
        ("2 N/mm2 g", 2e6),
        ("2 bar rel", 2e5),
        ("30 pounds per square inch gauge", qty!(30 psi).si_value()),
    ] {
        assert_eq!(parse(text), Ok(GaugePressure::from_si(pascals)), "{text}");
    }
    let tyre = qty!(GaugePressure: 2.2 bar(g));
    assert_eq!(tyre.absolute(constants::STANDARD_ATMOSPHERE), qty!(321_325 Pa));
    assert_eq!(tyre - GaugePressure::from_absolute(qty!(3 bar), qty!(1 bar)), qty!(0.2 bar));
    assert_eq!(qty!(GaugePressure<f32>: { 2.0 } barg).value_in(unit!("kPa")), 200.0);
}

#[test]
fn the_two_kinds_of_pressure_refuse_each_other_s_text() {
    for text in [
        "30 psia",
        "2 bara",
        "2 bar(a)",
        "2 bar abs",
        "200 kPa absolute",
        "1 psia + 2 psi",
        "2 bar(a)(g)",
        "30 PSIA",
        "2 kg/cm2 a",
    ] {
        let error = parse::<GaugePressure>(text).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Mismatch && error.to_string().contains("absolute"),
            "{error}"
        );
    }
    for text in [
        "30 psig",
        "2 bar(g)",
        "220000 Pa(g)",
        "5 kg/cm²(g)",
        "5 kg/cm2g",
        "5 kg/cm2 G",
        "10 lb/in2 g",
    ] {
        assert!(
            parse::<Pressure>(text).unwrap_err().to_string().contains("`GaugePressure`"),
            "{text}"
        );
    }
    assert_eq!(parse("2 kg/cm2 abs"), Ok(qty!(196_133 Pa)));
    assert_says(
        serde_json::from_str::<GaugePressure>(r#"{ "value": 30, "unit": "psia" }"#),
        "marks an absolute pressure",
    );
    assert_kind(parse::<GaugePressure>("2 m(g)"), ErrorKind::Mismatch);
    assert_kind(parse::<GaugePressure>("2"), ErrorKind::MissingUnit);
}

#[test]
fn a_gauge_pressure_prints_with_its_label_and_reads_back() {
    units::serde_unit!(mod psi = "psi", text);
    #[derive(serde::Serialize, serde::Deserialize, PartialEq, Debug)]
    struct Tyre(#[serde(with = "psi")] GaugePressure);

    let tyre = qty!(GaugePressure: 30 psig);
    assert_eq!(format!("{:>12.1}", tyre.display_in(unit!("bar"))), "  2.1 bar(g)");
    assert_eq!(serde_json::to_string(&Tyre(tyre)).unwrap(), r#""30 psi(g)""#);
    assert_eq!(serde_json::from_str::<Tyre>(r#""30 psi(g)""#).unwrap(), Tyre(tyre));
    // A `Pressure` refuses each text. After some closing brackets, it takes the label `(g)` for grams.
    let usual = [ErrorKind::UnknownUnit, ErrorKind::UnknownUnit, ErrorKind::Mismatch];
    for (style, kinds) in [
        (Style::Plain, usual),
        (Style::Unicode, usual),
        (Style::Underscore, usual),
        (Style::Brackets, [ErrorKind::UnknownUnit, ErrorKind::Mismatch, ErrorKind::Syntax]),
    ] {
        for (unit, kind) in
            [unit!("psi"), unit!("lbf/in^2"), unit!("0.5 psi")].into_iter().zip(kinds)
        {
            let formats = Formats::new().style(style).output(unit).arithmetic(false);
            let text = formats.scoped(|| tyre.to_string());
            assert_eq!(formats.parse(&text), Ok(tyre), "{text}");
            assert_kind(formats.parse::<Pressure>(&text), kind);
        }
    }
}
