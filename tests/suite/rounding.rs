//! Results against big-integer arithmetic.

use fastrand::Rng;
use num_bigint::BigUint;
use units::DynQuantity;

use crate::random::pick;

/// The float with this many bits that is nearest to `top / bottom`, ties to even.
fn nearest(top: &BigUint, bottom: &BigUint, bits: i64) -> f64 {
    let scaled = |shift: i64| (top << shift.max(0), bottom << (-shift).max(0));
    let mut shift = bits - (top.bits() as i64 - bottom.bits() as i64);
    if (scaled(shift).0 / scaled(shift).1).bits() as i64 > bits {
        shift -= 1;
    }
    let (top, bottom) = scaled(shift);
    let (whole, doubled_rest) = (u64::try_from(&top / &bottom).unwrap(), &top % &bottom * 2_u8);
    let up = doubled_rest > bottom || (doubled_rest == bottom && whole % 2 == 1);
    (whole + u64::from(up)) as f64 * f64::from_bits(((1023 - shift) as u64) << 52)
}

#[test]
fn a_literal_times_a_rational_unit_is_the_nearest_float() {
    let units: [(&str, u128, u128); 11] = [
        ("km", 1000, 1),
        ("nm", 1, 1_000_000_000),
        ("in", 254, 10_000),
        ("lb", 45_359_237, 100_000_000),
        ("km/h", 1000, 3600),
        ("mi^2", 1_609_344 * 1_609_344, 1_000_000),
        ("psi", 45_359_237 * 980_665, 100_000 * 254 * 254),
        ("Torr", 101_325, 760),
        ("eV", 1_602_176_634, 10_u128.pow(28)),
        ("gal/min", 231 * 254 * 254 * 254, 60 * 10_u128.pow(12)),
        ("GiB", 1 << 33, 1),
    ];
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let (unit, top, bottom) = pick(&mut rng, &units);
        let length = pick(&mut rng, &[1, 2, 4, 9, 16, 17, 19, 25, 60]);
        let digits: String =
            (0..length).map(|at| rng.char(if at == 0 { '1'..='9' } else { '0'..='9' })).collect();
        let wide = rng.bool();
        let exponent = if wide { rng.i32(-200..150) } else { rng.i32(-8..8) - length };
        let ten = |power: i32| BigUint::from(10_u8).pow(power.max(0) as u32);
        let (top, bottom) =
            (digits.parse::<BigUint>().unwrap() * top * ten(exponent), ten(-exponent) * bottom);
        let text = format!("{digits}e{exponent} {unit}");
        assert_eq!(
            units::parse::<DynQuantity>(&text).unwrap().si_value(),
            nearest(&top, &bottom, 53),
            "{text}"
        );
        if !wide {
            let narrow = units::parse::<DynQuantity<f32>>(&text).unwrap().si_value();
            assert_eq!(f64::from(narrow), nearest(&top, &bottom, 24), "{text}");
        }
    }
}

#[test]
fn plain_numbers_are_read_as_the_standard_library_reads_them() {
    let half_way = "9007199254740993";
    let hard = [
        "2.2250738585072011e-308",
        "4.9e-324",
        "2.4703282292062328e-324",
        "1.7976931348623158e308",
        half_way,
    ];
    for text in
        hard.map(String::from).into_iter().chain([format!("{half_way}.{}1", "0".repeat(900))])
    {
        assert_eq!(
            units::parse::<DynQuantity>(&text).unwrap().si_value(),
            text.parse::<f64>().unwrap(),
            "{text}"
        );
    }
}
