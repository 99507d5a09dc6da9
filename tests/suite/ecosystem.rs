use std::time::Duration;

use units::si::{Length, Temperature, Time};
use units::{DurationError, DynQuantity, Scaled, qty};

#[test]
fn durations_convert_both_ways() {
    assert_eq!(Time::from(Duration::from_millis(1100)), qty!(1.1 s));
    assert_eq!(Duration::try_from(qty!(1.1 s)), Ok(Duration::from_millis(1100)));
    assert_eq!(Duration::try_from(qty!(-0 s)), Ok(Duration::ZERO));
    let refused = [-1e-12, 2e19, f64::INFINITY, f64::NAN]
        .map(|s| Duration::try_from(Time::from_si(s)).unwrap_err());
    assert_eq!(
        refused,
        [
            DurationError::Negative,
            DurationError::TooLarge,
            DurationError::TooLarge,
            DurationError::TooLarge
        ]
    );
    let millis = |duration| <Scaled!["ms", u16]>::try_from(duration).map(Scaled::count);
    assert_eq!(
        [2_000_000, 1, 70_000_000_000].map(Duration::from_nanos).map(millis),
        [Ok(2), Err(DurationError::Inexact), Err(DurationError::TooLarge)]
    );
    assert_eq!(
        Duration::try_from(<Scaled!["ns", u128]>::try_from(Duration::MAX).unwrap()),
        Ok(Duration::MAX)
    );
}

#[test]
fn approx_compares_values_and_dimensions() {
    approx::assert_relative_eq!(qty!(0.1 m) + qty!(0.2 m), qty!(0.3 m));
    approx::assert_abs_diff_ne!(qty!(20 degC), qty!(21 degC), epsilon = 0.5);
    approx_05::assert_ulps_eq!(qty!(0.1 m) + qty!(0.2 m), qty!(0.3 m));
    approx_05::assert_relative_ne!(DynQuantity::from(qty!(1 m)), DynQuantity::from(qty!(1 s)));
}

#[test]
fn approx_tells_small_quantities_apart() {
    let (small, large) = (qty!(1f32 nF), qty!(100f32 nF));
    approx_05::assert_relative_ne!(small, large);
    approx_05::assert_relative_ne!(qty!(1 eV), qty!(900 eV), max_relative = 1e-3);
    approx_05::assert_ulps_ne!(small, large);
    approx::assert_relative_ne!(small, large);
    approx::assert_ulps_ne!(DynQuantity::from(qty!(1 eV)), qty!(1.000001 eV).into());
    approx::assert_abs_diff_ne!(small, large);
    approx_05::assert_relative_eq!(qty!(0.1 eV) + qty!(0.2 eV), qty!(0.3 eV));
    approx_05::assert_relative_eq!(qty!(1 m) - qty!(0.9 m), qty!(0.1 m));
}

#[test]
fn approx_keeps_its_epsilon_beside_zero_and_where_it_is_stated() {
    approx_05::assert_relative_eq!(qty!(0.1 m) + qty!(0.2 m) - qty!(0.3 m), qty!(0 m));
    approx_05::assert_relative_eq!(qty!(1f32 nF), qty!(100f32 nF), epsilon = f32::EPSILON);
    approx::assert_ulps_eq!(qty!(1 eV), qty!(900 eV), epsilon = 1e-15);
}

#[test]
fn approx_asks_nothing_more_of_a_generic_value() {
    fn is_close<T: Copy + approx_05::RelativeEq>(a: Length<T>, b: Length<T>) -> bool {
        approx_05::relative_eq!(a, b)
    }
    assert!(!is_close(qty!(1f32 nm), qty!(2f32 nm)));
}

#[test]
fn slices_are_cast_without_copying() {
    let mut lengths = [qty!(1 km), qty!(2 m)];
    bytemuck::cast_slice_mut::<Length, f64>(&mut lengths)[1] = 5.0;
    assert_eq!(bytemuck::cast_slice::<_, f64>(&lengths), [1000.0, 5.0]);
    assert_eq!(bytemuck::cast_slice::<f32, Temperature<f32>>(&[273.15]), [qty!(0f32 degC)]);
    assert_eq!(bytemuck::cast::<i32, Scaled!["mV", i32]>(7).count(), 7);
}

#[test]
fn a_duration_is_the_standard_librarys() {
    let mut rng = fastrand::Rng::with_seed(14);
    let random = (0..20_000).map(|_| rng.f64() * 10_f64.powi(rng.i32(-9..12)));
    for seconds in random.chain([4938271.5649379995, 0.5e-9, 1.5e-9]) {
        assert_eq!(Time::from_si(seconds).try_into(), Ok(Duration::from_secs_f64(seconds)));
        let narrow = seconds as f32;
        assert_eq!(Time::from_si(narrow).try_into(), Ok(Duration::from_secs_f32(narrow)));
    }
}

#[test]
fn an_ndarray_of_quantities_sums() {
    let mut lengths = ndarray::Array1::<units::si::Length>::zeros(3);
    lengths[1] = qty!(2 km);
    assert_eq!((&lengths + &(&lengths * 0.5)).sum(), qty!(3 km));
}

#[test]
fn num_traits_knows_bounds_ones_and_counts() {
    use num_traits::{Bounded, CheckedAdd, Inv, One, Zero};
    type Count = units::Scaled!["mm", u8];

    assert_eq!(<units::si::Length>::min_value().si_value(), f64::MIN);
    assert_eq!((<units::si::Ratio>::one(), qty!(4 s).inv()), (qty!(100 %), qty!(0.25 Hz)));
    assert_eq!(CheckedAdd::checked_add(&Count::max_value(), &Count::new(1)), None);
    assert!(Count::zero().is_zero() && !qty!(1 nm).is_zero());
}

#[test]
fn a_range_of_quantities_is_sampled_as_its_numbers_are() {
    use rand::{RngExt, SeedableRng, distr::Uniform, rngs::SmallRng};
    type Count = units::Scaled!["mm", u8];

    let (mut ours, mut bare) = (SmallRng::seed_from_u64(13), SmallRng::seed_from_u64(13));
    let weights = Uniform::new(qty!(1f32 g), qty!(2f32 g)).unwrap();
    for _ in 0..100 {
        assert_eq!(
            ours.random_range(qty!(1 km)..qty!(2 km)).si_value(),
            bare.random_range(1e3..2e3)
        );
        let point = ours.random_range(qty!(0 degC)..=qty!(100 degC));
        assert_eq!(point.si_value(), bare.random_range(273.15..=373.15));
        assert_eq!(
            ours.random_range(Count::new(3)..Count::new(9)).count(),
            bare.random_range(3..9)
        );
        assert_eq!(
            ours.sample(weights).si_value(),
            bare.sample(Uniform::new(1e-3_f32, 2e-3).unwrap())
        );
    }
    let backwards = Uniform::new(qty!(2 m), qty!(1 m));
    assert_eq!(backwards.err(), Some(rand::distr::uniform::Error::EmptyRange));
}

#[test]
fn defmt_sends_the_number_s_bytes_and_the_symbol() {
    fn sent(value: impl defmt::Format) -> Vec<u8> {
        defmt::export::fmt(&value);
        defmt::export::fetch_bytes()
    }
    let holds = |bytes: &[u8], part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
    let speed = sent(qty!(9f32 km/h));
    assert!(holds(&speed, &2.5_f32.to_le_bytes()) && holds(&speed, b" m/s"));
    let count = sent(<units::Scaled!["mV", i16]>::new(3300));
    assert!(holds(&count, &3300_i16.to_le_bytes()) && holds(&count, b"mV"));
    assert!(holds(&sent(qty!(0 degC)), &273.15_f64.to_le_bytes()));
}
