use units::si::*;
use units::{Scaled, qty, scaled, unit};

use crate::failures::assert_panics;

#[test]
fn constants_are_computed_from_constants() {
    const TRACK: Length = qty!(400 m);
    const TOP: Velocity = TRACK.scaled_by(2.0).over(qty!(50 s).plus(qty!(20 s)).minus(qty!(6 s)));
    const BACK: Length<f32> = TOP.narrowed().negated().times(qty!(2f32 s));
    const CENTIMETRES: [u8; TOP.number_in(unit!("cm/s")) as usize] = [0; 1250];
    assert_eq!((TOP, BACK, CENTIMETRES.len()), (qty!(12.5 m/s), qty!(-25f32 m), 1250));
}

#[test]
fn a_constant_s_number_is_that_of_value_in() {
    let mut rng = fastrand::Rng::with_seed(131);
    for _ in 0..1000 {
        let (length, point) = (Length::from_si(rng.f64()), Temperature::from_si(500.0 * rng.f64()));
        for unit in [unit!("mm"), unit!("ft"), unit!("ly")] {
            assert_eq!(length.number_in(unit), length.value_in(unit));
            assert_eq!(length.narrowed().number_in(unit), length.to_f32().value_in(unit));
        }
        assert_eq!(point.number_in(unit!("°F")), point.value_in(unit!("°F")));
        assert_eq!(point.narrowed().number_in(unit!("°C")), point.to_f32().value_in(unit!("°C")));
    }
}

type Millivolts = Scaled!["mV", i16];
type Volts = Scaled!["V", u8];

#[test]
fn a_constant_count_changes_its_unit_and_its_integer() {
    type Microvolts = Scaled!["uV", i32];
    const LOW: Millivolts = scaled!(-3.3 V);
    const FINE: Microvolts = Microvolts::exactly(LOW.widened());
    const TURN: Angle = <Scaled!["deg", u16]>::new(180).widened().to_quantity();
    assert_eq!((FINE.count(), TURN), (-3_300_000, qty!(pi rad)));
    assert_eq!(Millivolts::exactly(Millivolts::MIN.widened()), Millivolts::MIN);
}

#[test]
fn a_count_that_does_not_fit_is_never_cut() {
    for (count, reason) in
        [(3300, "not a whole number"), (-3000, "out of range"), (256_000, "out of range")]
    {
        let wide = <Scaled!["mV", i128]>::new(count);
        assert_panics(|| Volts::exactly(wide), reason);
    }
    assert_panics(|| <Scaled!["V", u128]>::MAX.widened(), "out of range");
}

#[test]
fn the_default_temperature_is_absolute_zero() {
    #[derive(Default)]
    struct Cell(Temperature, Temperature<f32>);
    assert_eq!((Cell::default().0.si_value(), Cell::default().1.si_value()), (0.0, 0.0));
}
