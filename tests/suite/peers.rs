//! What dyn_quantity and Dim read or do.

use num_complex::Complex64;
use units::si::*;
use units::{DynQuantity, DynUnit, ErrorKind, Formats, Unit, parse, qty, scan};

use crate::failures::{assert_kind, assert_says};

#[test]
fn the_struct_form_of_dyn_quantity_is_read() {
    let unit = "{ second: -3, meter: 2, kilogram: 1, ampere: -1, kelvin: 0, mol: 0, candela: 0 }";
    let (real, complex) =
        (format!("value: 2.5\nunit: {unit}"), format!("unit: {unit}\nvalue: [1, 2]"));
    assert_eq!(serde_norway::from_str::<Voltage>(&real).unwrap(), qty!(2.5 V));
    assert_eq!(serde_norway::from_str::<Voltage<Complex64>>(&complex).unwrap(), qty!((1 + 2i) V));
    assert_says(serde_norway::from_str::<Current>(&real), "expected current (A), found voltage");
    let ron = "(value: 2.0, unit: (second: 1, meter: 0))";
    assert_eq!(ron::from_str::<DynQuantity>(ron).unwrap(), qty!(2 s).into());
}

#[test]
fn a_unit_that_yaml_takes_for_no_string_is_still_text() {
    for (unit, ratio) in [("1", 5.0), ("1e-3", 0.005), ("", 5.0)] {
        assert_eq!(
            serde_norway::from_str::<Ratio>(&format!("value: 5\nunit: {unit}")).unwrap(),
            ratio
        );
    }
}

#[test]
fn an_imaginary_unit_may_be_spaced() {
    for (text, real, imaginary) in [
        ("2.0 j A", 0.0, 2.0),
        ("-2 i mA", 0.0, -0.002),
        ("(1 - 2 j) kA", 1e3, -2e3),
        ("3 A + 4 j A", 3.0, 4.0),
    ] {
        assert_eq!(parse(text), Ok(Current::from_si(Complex64::new(real, imaginary))), "{text}");
    }
    assert_eq!(parse::<Ratio<Complex64>>("2.0 j"), Ok(qty!(2i)));
    assert_eq!(parse::<Current<Complex64>>("pi j A").unwrap().im(), qty!(pi A));
    assert_eq!(qty!(2.0 j A), qty!(2i A));
}

#[test]
fn a_j_that_may_be_a_joule_is_not_imaginary() {
    assert_eq!(parse::<Energy>("5 j").unwrap_err().suggestion(), Some("J"));
    assert_kind(parse::<DynQuantity<Complex64>>("5 j/kg"), ErrorKind::UnknownUnit);
    let any_case = Formats::new().ignore_case(true);
    assert_eq!(any_case.parse::<Energy<Complex64>>("5 j"), Ok(qty!(5 J).into()));
    let french = Formats::new().define("j", "d").unwrap();
    assert_eq!(french.parse::<Time<Complex64>>("2 j"), Ok(qty!(48 h).into()));
}

#[test]
fn a_unit_is_made_of_a_measured_quantity() {
    let stride = Unit::try_from(qty!(3 m) / 4.0).unwrap();
    assert_eq!(qty!(6 m).display_in(stride).to_string(), "8 (0.75 m)");
    assert_eq!(Unit::try_from(qty!(0.1f32 K)), Ok(units::unit!("dK")));
    assert_eq!(
        qty!(2 K).display_in(Unit::try_from(qty!(1 K)).unwrap()).to_string().parse(),
        Ok(qty!(2 K))
    );
    let any = DynUnit::try_from(DynQuantity::from(qty!(1e-9))).unwrap();
    assert_eq!(
        serde_json::from_value::<DynUnit>(serde_json::to_value(&any).unwrap()).unwrap(),
        any
    );
}

#[test]
fn no_unit_is_made_of_a_size_that_cannot_be_one() {
    for (size, cause) in [
        (0.0, "zero"),
        (-1.0, "negative"),
        (f64::NAN, "not finite"),
        (f64::INFINITY, "not finite"),
        (1e-320, "out of range"),
    ] {
        let error = Unit::try_from(Length::from_si(size)).unwrap_err();
        assert!(error.kind() == ErrorKind::Range && error.to_string().contains(cause), "{error}");
    }
    assert_eq!(
        DynUnit::try_from(DynQuantity::from(qty!(20 degC))).unwrap_err().kind(),
        ErrorKind::Mismatch
    );
}

#[test]
fn scan_refuses_a_unit_that_is_never_closed() {
    for text in [
        "1_(m/s",
        "1 (m/s",
        "1(m/(s)",
        "1_[m/s",
        "1 W/(m*K",
        "1 W / (m K, dry",
        "1 m^(1/2",
        "5 W per (m K",
        "1 kg (m/s",
        "1_(",
        "1_(m/s\n)",
    ] {
        let error = scan(text).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Syntax && error.to_string().contains("never closed"),
            "{error}"
        );
    }
    for (text, rest) in [
        ("5 m (as it was measured on", " (as it was measured on"),
        ("5 (see below", " (see below"),
        ("5 m) and", ") and"),
    ] {
        assert_eq!(scan(text).unwrap().1, rest);
    }
}

#[test]
fn a_dynamic_quantity_is_formatted_with_complex_numbers_on() {
    fn shown<T: units::Float>(length: Length<T>) -> f64 {
        Formats::new().format(length).value()
    }
    let (formats, any) = (Formats::new(), parse::<DynQuantity>("2 km").unwrap());
    let values = [formats.format(any), formats.format(any.to_f32()), formats.format::<f64>(any)];
    assert_eq!(values.map(|found| found.value()), [shown(qty!(2 km)); 3]);
    assert_eq!("km".parse::<DynUnit>().unwrap().value_of(any).unwrap().abs(), 2.0);
}
