use units::dim::{Over, Product, Quotient, Times};
use units::si::{Energy, Force, Length, Ratio, Temperature, TemperatureDifference};
use units::{Quantity, qty, unit};

#[test]
#[allow(clippy::op_ref)]
fn every_operator_works_by_value_and_by_reference() {
    let (a, b) = (qty!(7 m), qty!(2 m));
    assert_eq!(
        [a + b, a - b, a % b, -a, a * 2.0, 2.0 * a, a / 2.0].map(Length::si_value),
        [9.0, 5.0, 1.0, -7.0, 14.0, 14.0, 3.5]
    );
    assert_eq!(
        [&a + &b, a - &b, &a % b, -&a, &a * 2.0, 2.0 * &a].map(Length::si_value),
        [9.0, 5.0, 1.0, -7.0, 14.0, 14.0]
    );
    assert_eq!((&a * &b, &a / b, 1.0 / b), (qty!(14 m^2), qty!(3.5), qty!(0.5 / m)));
    let mut x = a;
    x += b;
    x -= &b;
    x *= 4.0;
    x /= qty!(2);
    x %= qty!(5 m);
    assert_eq!(x.si_value(), 4.0);
}

#[test]
fn a_literal_takes_the_float_type_of_the_quantity() {
    assert_eq!((2.0 * qty!(3f32 m) / 4.0).si_value(), 1.5_f32);
    assert_eq!((2.0 * unit!("km")).abs().si_value(), 2000.0);
    assert_eq!((unit!("km") * 2.0_f32).si_value(), 2000.0_f32);
}

#[test]
fn quantities_sum_compare_and_have_a_default() {
    let parts = [qty!(1 m), qty!(50 cm)];
    assert_eq!(
        [parts.iter().sum(), parts.into_iter().sum(), Length::default()],
        [1.5, 1.5, 0.0].map(Length::from_si)
    );
    assert!(qty!(1 yd) < qty!(1 m) && qty!(1 yd) >= qty!(3 ft));
    assert_eq!((size_of::<Length>(), size_of::<Temperature<f32>>()), (8, 4));
}

#[test]
fn a_ratio_is_a_plain_number() {
    let ratio: Ratio = qty!(3 km) / qty!(500 m);
    assert_eq!([f64::from(ratio), ratio.number(), (1.0 + ratio - 1.0).into()], [6.0; 3]);
}

#[test]
fn a_generic_function_needs_one_bound_for_each_product() {
    fn scale<A: Times<B>, B, C>(
        a: Quantity<A>,
        b: Quantity<B>,
        c: Quantity<C>,
    ) -> Quantity<Quotient<Product<A, B>, C>>
    where
        Product<A, B>: Over<C>,
    {
        a * b / c
    }
    let force: Force = scale(qty!(2 kg), qty!(6 m/s), qty!(3 s));
    assert_eq!(force.si_value(), 4.0);
}

#[test]
fn types_hold_all_nine_bases_and_half_exponents_to_twelve() {
    let all = qty!(1 rad*kg*m*K*mol*A*cd*bit*s);
    assert_eq!(all.powi::<12>().sqrt() / all.powi::<5>(), all);
    assert_eq!((all.sqrt() * all.powi::<-12>()).dimension().halves(), [-23; 9]);
    assert_eq!(qty!(4 nV/Hz^0.5) * qty!(1 MHz).sqrt(), qty!(4e-9 V) * 1000.0);
}

#[test]
fn temperatures_are_points_and_count_in_kelvins_in_a_product() {
    let mut room: Temperature = qty!("20 °C");
    let rise: TemperatureDifference = qty!(25 degC) - room;
    assert_eq!([rise.si_value(), rise.value_in(unit!("°F"))], [5.0, 9.0]);
    assert_eq!([room + rise, rise + room, room - -rise].map(Temperature::si_value), [298.15; 3]);
    room += rise;
    room -= rise;
    let pv: Energy = qty!(1 mol) * units::constants::GAS_CONSTANT * room;
    assert!((pv.si_value() - 2437.3847).abs() < 1e-4);
    assert_eq!(Temperature::from(qty!(300 K)) / Temperature::from(qty!(600 K)), 0.5);
    assert!((qty!(100 degC).value_in(unit!("°F")) - 212.0).abs() < 1e-12);
}

#[test]
fn f32_converts_by_factors_that_it_cannot_hold() {
    let barns = qty!(2e-38f32 m^2).value_in(unit!("femtobarn"));
    assert!((barns / 2e5 - 1.0).abs() < 1e-6, "{barns}");
}
