//! Points and differences, and the ways from one to the other.

use units::constants::GAS_CONSTANT;
use units::si::{MINUTE, TemperatureDifference};
use units::{DynQuantity, DynUnit, ErrorKind, Formats, Temperature, qty, unit};

use crate::failures::assert_kind;

#[test]
fn the_kelvins_of_a_formula_become_a_point() {
    let room = qty!(1 mol) * GAS_CONSTANT * qty!(20 degC) / (qty!(1 mol) * GAS_CONSTANT);
    assert!((room.to_point().value_in(unit!("°C")) - 20.0).abs() < 1e-12);
}

#[test]
fn a_weighted_mean_takes_weights_of_any_dimension() {
    let parts = [(qty!(80 degC), qty!(2 kg)), (qty!(10 degC), qty!(3 kg))];
    let mixed = Temperature::weighted_mean(parts).unwrap();
    assert!((mixed - qty!(38 degC)).abs() < qty!(1e-12 K));
    assert_eq!(Temperature::weighted_mean(parts.iter()), Some(mixed));
    assert_eq!(Temperature::weighted_mean([(qty!(20 degC), qty!(0 J/K))]), None);
    let shares = [(qty!(0 degC), 0.75), (qty!(40 degC), 0.25)];
    assert_eq!(Temperature::weighted_mean(shares), Some(qty!(10 degC)));
    let unused = [(Temperature::INFINITY, qty!(0 s)), (qty!(5 degC), qty!(1 s))];
    assert_eq!(Temperature::weighted_mean(unused), Some(qty!(5 degC)));
}

#[test]
fn a_degree_of_difference_is_never_a_point() {
    for text in ["9 Δ°F", "9 ∆°F", "9ΔdegF", "5 deltaC", "5 delta_degC", "9 Δ°R", "5 ΔK", "(5 Δ°C)"]
    {
        assert_eq!(units::parse(text), Ok(qty!(5 K)), "{text}");
        assert_eq!(units::parse::<Temperature>(text).unwrap_err().kind(), ErrorKind::Mismatch);
        assert_kind(
            Temperature::try_from(units::parse::<DynQuantity>(text).unwrap()),
            ErrorKind::Mismatch,
        );
    }
    let rise: TemperatureDifference = qty!({ 18.0 } delta_degF);
    assert_eq!((rise, qty!(10 K).value_in(unit!("Δ°F"))), (qty!(10 K), 18.0));
    assert_eq!(qty!("20 °C + 9 Δ°F"), qty!(25 degC));
    assert_kind(DynQuantity::from(qty!(20 degC)).convert_to("Δ°F"), ErrorKind::Mismatch);
    assert_kind(units::parse::<units::TemperatureScale>("Δ°C"), ErrorKind::Mismatch);
    assert_kind(units::scan("5 Δ°C").unwrap().0.convert::<Temperature>(), ErrorKind::Mismatch);
}

#[test]
fn a_difference_is_shown_so_that_it_reads_back_as_one() {
    let reaumur = unit!("1.25 K").with_zero(qty!(0 degC)).named("°Ré");
    let formats = Formats::new().input(reaumur);
    let mut scales = ["°C", "°F", "degC", "°R", "degrees Celsius", "0.01 °C", "mdegC"]
        .map(|symbol| symbol.parse::<DynUnit>().unwrap())
        .to_vec();
    scales.extend([reaumur.into(), unit!("°C").degree().into()]);
    let shown = [
        "10 Δ°C",
        "18 Δ°F",
        "10 ΔdegC",
        "18 Δ°R",
        "10 Δ°C",
        "10 K",
        "10000 ΔmdegC",
        "8 Δ°Ré",
        "10 Δ°C",
    ];
    for (scale, shown) in scales.iter().zip(shown) {
        let rise = DynQuantity::from(qty!(10 K));
        assert_eq!(rise.display_in(scale).unwrap().to_string(), shown);
        assert_eq!(scale.format(rise).unwrap().to_string(), shown);
        let read: DynQuantity = formats.parse(shown).unwrap();
        assert!(read == rise && !read.is_point(), "{shown}");
    }
    assert_eq!(qty!(10 K).display_in(unit!("°C")).to_string(), "10 Δ°C");
    assert_eq!(qty!(0 degC).display_in(unit!("Δ°F")).to_string(), "273.15 K");
    assert_eq!((unit!("°C").degree() / MINUTE).symbol(), "°C/min");
}

#[test]
fn an_output_map_has_one_unit_for_points_and_one_for_differences() {
    let formats = Formats::new().output(unit!("Δ°F"));
    assert_eq!(formats.display(qty!(0 degC)).to_string(), "273.15 K");
    let formats = formats.output(unit!("°F"));
    assert_eq!(formats.display(qty!(0 degC)).to_string(), "32 °F");
    assert_eq!(formats.display(qty!(5 K)).to_string(), "9 Δ°F");
}
