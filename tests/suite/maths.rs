use glam::{DVec3, Vec3};
use nalgebra::{Vector3, vector};
use num_complex::Complex64;
use units::si::{
    Current, Energy, Force, Length, Resistance, Temperature, Torque, Velocity, Voltage,
};
use units::{DynQuantity, ErrorKind, qty, unit};

use crate::failures::assert_kind;

#[test]
fn a_whole_number_of_a_unit_rounds_to_itself() {
    for count in -500..500 {
        let length: Length = format!("{count} ft").parse().unwrap();
        assert_eq!(
            [length.floor_to(unit!(ft)), length.ceil_to(unit!(ft)), length.trunc_to(unit!(ft))],
            [length; 3]
        );
        let point: Temperature = format!("{} °F", count + 100).parse().unwrap();
        assert_eq!([point.floor_to(unit!(degF)), point.ceil_to(unit!(degF))], [point; 2]);
    }
    assert_eq!(
        [qty!(0.15 m), qty!(-0.15 m)].map(|x| x.round_to(unit!(dm))),
        [qty!(0.2 m), qty!(-0.2 m)]
    );
    assert_eq!(qty!(-2.5 m).floor_to(unit!(m)), qty!(-3 m));
}

#[test]
fn a_wrapped_angle_stays_within_its_turn() {
    assert_eq!([qty!(180 deg), qty!(-180 deg)].map(|a| a.wrap_signed()), [qty!(180 deg); 2]);
    assert_eq!([qty!(360 deg), qty!(-1e-20 rad)].map(|a| a.wrap_positive()), [qty!(0 deg); 2]);
    assert!((qty!(1000 deg).wrap_signed() - qty!(-80 deg)).abs() < qty!(1e-14 rad));
}

#[test]
fn the_mean_of_points_is_a_point() {
    let points = [qty!(10 degC), qty!(20 degC), qty!(60 degC)];
    assert_eq!(
        [Temperature::mean(points), Temperature::mean(&points[..0])],
        [Some(qty!(30 degC)), None]
    );
    assert_eq!(Temperature::mean(vec![qty!(0.1f32 degC); 1_000_000]), Some(qty!(0.1f32 degC)));
}

#[test]
fn complex_quantities_parse_compute_and_print() {
    let current: Current<Complex64> = "(1 + 2i) A".parse().unwrap();
    let impedance: Resistance<Complex64> = "50j Ω".parse().unwrap();
    let voltage: Voltage<Complex64> = current * impedance;
    assert_eq!(
        (voltage.si_value(), voltage.to_string()),
        (Complex64::new(-100.0, 50.0), "(-100+50i) V".into())
    );
    assert_eq!(
        format!("{:.1}", (2.0 * voltage / 4.0).display_in(unit!(mV))),
        "(-50000.0+25000.0i) mV"
    );
    assert_eq!(qty!(2 V) / current, qty!((0.4 - 0.8i) Ω));
    let any: DynQuantity<Complex64> = "(1 + 2i) / 1i A".parse().unwrap();
    assert_eq!(
        (any.si_value(), any.dimension().to_string()),
        (Complex64::new(2.0, -1.0), "A".into())
    );
    let root = units::parse::<DynQuantity<Complex64>>("-4 m^2").unwrap().try_nthroot(2).unwrap();
    assert!((root.si_value() - Complex64::new(0.0, 2.0)).norm() < 1e-15);
}

#[test]
fn an_imaginary_part_is_never_dropped() {
    assert_eq!(units::parse::<Current>("(1 + 1e-30i) A").unwrap_err().kind(), ErrorKind::Mismatch);
    assert_kind(DynQuantity::<f64>::try_from(DynQuantity::from(qty!(2i A))), ErrorKind::Mismatch);
    assert_kind(units::scan("50j Ω"), ErrorKind::Mismatch);
}

#[test]
fn nalgebra_vectors_carry_their_dimension() {
    let arm: Length<Vector3<f64>> = qty!({ vector![200.0, 0.0, 0.0] } cm);
    let push: Force<Vector3<f64>> = qty!(3 N) * Vector3::y() + Vector3::x() * qty!(4 N);
    let (torque, work): (Torque<_>, Energy) = (arm.cross(push).with_radians::<-1>(), push.dot(arm));
    assert_eq!(
        (torque.components()[2], work, push.norm()),
        (qty!(6 N*m/rad), qty!(8 J), qty!(5 N))
    );
    let velocity: Velocity<_> = (2.0 * arm - arm * 0.5) / qty!(2 s);
    assert_eq!((qty!(2 s) * velocity).value_in(unit!(mm)), vector![3000.0, 0.0, 0.0]);
}

#[test]
fn glam_vectors_carry_their_dimension() {
    let arm: Length<DVec3> = [qty!(2 m), qty!(0 m), qty!(0 m)].into();
    let push = qty!({ DVec3::new(4.0, 3.0, 0.0) } N);
    assert_eq!(
        (arm.cross(push).components()[2], push.dot(arm), push.norm()),
        (qty!(6 J), qty!(8 J), qty!(5 N))
    );
    let total: Length<Vec3> = [Vec3::X, Vec3::Y].map(|v| qty!(2f32 m) * v).iter().sum();
    assert_eq!(format!("{:.1}", total / 2.0), "[1.0, 1.0, 0.0] m");
}
