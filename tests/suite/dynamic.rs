use fastrand::Rng;
use units::si::{Length, Temperature, TemperatureDifference, Velocity};
use units::{Dimension, DynQuantity, DynUnit, ErrorKind, qty};

use crate::failures::{assert_kind, assert_panics};
use crate::random;

fn any(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

#[test]
fn dimensions_form_a_commutative_group() {
    let mut rng = Rng::with_seed(6);
    let times = |a: Dimension, b| a.checked_mul(b).unwrap();
    for _ in 0..5000 {
        let [a, b, c] = [(); 3].map(|()| random::dimension(&mut rng, 20));
        assert_eq!(times(times(a, b), c), times(a, times(b, c)));
        assert_eq!((times(a, b), times(a, Dimension::NONE)), (times(b, a), a));
        assert_eq!(times(a, a.checked_pow(-1, 1).unwrap()), Dimension::NONE);
        assert_eq!((times(a, b).checked_div(b), times(a, a).checked_pow(1, 2)), (Some(a), Some(a)));
    }
}

#[test]
fn dynamic_arithmetic_gives_the_bits_and_dimension_of_static() {
    let mut rng = Rng::with_seed(7);
    let key = |q: DynQuantity| (q.si_value().to_bits(), q.dimension());
    for _ in 0..2000 {
        let [x, y, z] = [(); 3].map(|()| rng.f64() * 100.0 + 0.1);
        let (f, v, w) = (qty!({ x } N), qty!({ y } km/h), qty!({ z } mV*rad));
        let [df, dv, dw]: [DynQuantity; 3] = [f.into(), v.into(), w.into()];
        assert_eq!(key((f * v / w).into()), key(df * dv / dw));
        assert_eq!(key((w.powi::<-3>() * 2.0).into()), key(dw.powi(-3) * 2.0));
        assert_eq!(
            key((f + f * y - f).into()),
            key(df.try_add(df * y).unwrap().try_sub(f).unwrap())
        );
        assert_eq!(key((v * v).sqrt().into()), key((dv * v).try_nthroot(2).unwrap()));
    }
}

#[test]
fn exponents_never_wrap() {
    let big = any("1 m^30");
    let results = [
        big.try_mul(qty!(1 m)),
        any("1/m").try_div(big),
        big.try_powi(i32::MAX),
        big.try_powi(i32::MIN),
    ];
    assert_eq!(results.map(|result| result.unwrap_err().kind()), [ErrorKind::Range; 4]);
    assert_panics(|| big * big, "an exponent is out of range");
    assert_eq!(
        "m^30".parse::<DynUnit>().unwrap().try_powi(2).unwrap_err().kind(),
        ErrorKind::Range
    );
}

#[test]
fn a_root_needs_whole_exponents_and_a_real_value() {
    assert_eq!(
        [any("-8 m^3").try_nthroot(3), any("0.25/m^2").try_nthroot(-2)],
        [Ok(any("-2 m")), Ok(any("2 m"))]
    );
    for (text, n) in [("4 m", 2), ("-4 m^2", 2), ("4 m^2", 0), ("4", 0)] {
        assert_eq!(any(text).try_nthroot(n).unwrap_err().kind(), ErrorKind::Range, "{text}");
    }
}

#[test]
fn unlike_dimensions_do_not_add_compare_or_convert() {
    let (length, time) = (any("1 m"), any("1 s"));
    assert_eq!(
        length.try_add(time).unwrap_err().to_string(),
        "expected length (m), found time (s)"
    );
    assert!(length != time && length.partial_cmp(&time).is_none());
    assert_kind(length.try_cmp(time), ErrorKind::Mismatch);
    assert_kind(Length::try_from(time), ErrorKind::Mismatch);
    assert_kind(length.convert_to("h"), ErrorKind::Mismatch);
}

#[test]
fn a_point_and_a_difference_are_remembered() {
    let (room, rise) = (any("20 °C"), any("30 °C - 25 °C"));
    assert_eq!(room.try_add(room).unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!(Temperature::try_from(room.try_add(rise).unwrap()), Ok(qty!(25 degC)));
    assert_kind(TemperatureDifference::try_from(room), ErrorKind::Mismatch);
    assert_kind(Temperature::try_from(rise), ErrorKind::Mismatch);
    assert_eq!(
        [room, rise, rise * 2.0, any("273.15 K")].map(|q| q.convert_to("°C").unwrap()),
        [20.0, 5.0, 10.0, 0.0]
    );
    assert_eq!(Temperature::try_from(any("-1 K")).unwrap_err().kind(), ErrorKind::Range);
}

#[test]
fn a_unit_is_parsed_once_and_applied_to_many() {
    let column: DynUnit = "km/h".parse().unwrap();
    assert_eq!(Velocity::try_from(column.quantity(90.0)), Ok(qty!(25 m/s)));
    let mut readings = [0.0, 100.0];
    "°C".parse::<DynUnit>().unwrap().to_si_in_place(&mut readings);
    assert_eq!(readings, [273.15, 373.15]);
    for bad in ["0 m", "-1 m", "inf m", "1e400 m"] {
        assert_eq!(bad.parse::<DynUnit>().unwrap_err().kind(), ErrorKind::Range, "{bad}");
    }
}
