use fastrand::Rng;
use units::si::{Length, Temperature};
use units::{DecimalMark, DynQuantity, DynUnit, Formats, Style, qty, unit};

use crate::random::{self, pick};

pub const STYLES: [Style; 4] = [Style::Plain, Style::Unicode, Style::Underscore, Style::Brackets];

#[test]
fn each_style_has_its_form() {
    let torque = qty!(3 N) * qty!(2 m) / qty!(1.2 rad);
    let shown =
        |q: DynQuantity| STYLES.map(|style| Formats::new().style(style).display(q).to_string());
    assert_eq!(
        shown(torque.into()),
        ["5 N*m/rad", "5 N·m/rad", "5_rad^-1_kg_m^2_s^-2", "5 [N*m/rad]"]
    );
    assert_eq!(shown(qty!(1 m).into()), ["1 m", "1 m", "1_m", "1 [m]"]);
    assert_eq!(shown(qty!(2 V/A).into()), ["2 Ω", "2 Ω", "2_Ω", "2 [Ω]"]);
    assert_eq!(shown(qty!(2 kg^-12*s^0.5).into())[..2], ["2 kg^-12*s^(1/2)", "2 kg⁻¹²·s^(1/2)"]);
    assert_eq!(shown(qty!(50 %).into()), ["0.5"; 4]);
}

#[test]
fn flags_work_as_for_a_float_on_the_number_and_unit_together() {
    macro_rules! assert_flags {
        ($($shown:expr),*) => {$(
            let x = $shown;
            assert_eq!(format!("{x}|{x:8}|{x:<8}|{x:*^9}|{x:+}|{x:.2}|{x:+09.2}"), "12.5 Ω|  12.5 Ω|12.5 Ω  |*12.5 Ω**|+12.5 Ω|12.50 Ω|+012.50 Ω");
            assert_eq!(format!("{x:e}|{x:E}|{x:>11.3e}"), "1.25e1 Ω|1.25E1 Ω|  1.250e1 Ω");
        )*};
    }
    let ohms = qty!(12.5 Ω);
    assert_flags!(
        ohms,
        ohms.to_f32(),
        DynQuantity::from(ohms),
        ohms.display_auto(),
        (ohms * 1e3).display_in(unit!(kΩ).named("Ω"))
    );
    assert_eq!(
        format!("{:08}|{:?}|{:.1?}", qty!(-1.5 m), qty!(2 km/s), qty!(0 degC)),
        "-001.5 m|2000.0 m/s|273.1 K"
    );
}

#[test]
fn extreme_values_have_an_exponent() {
    let shown =
        [1e-7, 1e-4, 9.7e18, 1e15, f64::INFINITY, f64::NAN].map(|x| Length::from_si(x).to_string());
    assert_eq!(shown, ["1e-7 m", "0.0001 m", "9.7e18 m", "1000000000000000 m", "inf m", "NaN m"]);
    assert_eq!(qty!(1e300 m).display_in(unit!(qm)).to_string(), "1e330 qm");
}

#[test]
fn display_auto_picks_the_prefix() {
    let rows = [
        ("3.5e-7 m", "350 nm"),
        ("9.7e18 J", "9.7 EJ"),
        ("1500 kg", "1.5 Mg"),
        ("1 kg", "1 kg"),
        ("0.02 kg", "20 g"),
        ("0 kg", "0 kg"),
        ("-0.001 A", "-1 mA"),
        ("2e6 m^2", "2 km^2"),
        ("1500 m^2", "1500 m^2"),
        ("3e-6 m^2", "3 mm^2"),
        ("5000/m", "5 mm^-1"),
        ("2500 m/s", "2.5 km/s"),
        ("0.5 bit", "0.5 bit"),
        ("1e40 m", "10000000000 Qm"),
        ("1e-33 s", "0.001 qs"),
        ("5000", "5000"),
        ("inf V", "inf V"),
        ("2000 s^0.5", "2000 s^(1/2)"),
    ];
    for (text, shown) in rows {
        assert_eq!(text.parse::<DynQuantity>().unwrap().display_auto().to_string(), shown);
    }
    let rounded =
        [999.94, 999.96, 0.99996].map(|x| format!("{:.1}", Length::from_si(x).display_auto()));
    assert_eq!(rounded, ["999.9 m", "1.0 km", "1.0 m"]);
    assert_eq!(format!("{:.0}", qty!(1023.6 KiB).display_auto().binary().bytes()), "1 MiB");
    assert_eq!(qty!(1e-3f32 m).display_auto().to_string(), "1 mm");
}

#[test]
fn what_was_typed_is_what_prints() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..10_000 {
        let unit = pick(
            &mut rng,
            &["in", "ft", "mm", "lb", "psi", "km/h", "deg", "rpm", "°C", "°F", "eV", "KiB"],
        );
        let text = format!(
            "{} {unit}",
            f64::from(rng.i32(-200..9_999_999)) / pick(&mut rng, &[1.0, 100.0, 1e4])
        );
        let quantity: DynQuantity = text.parse().unwrap();
        assert_eq!(
            quantity.display_in(unit.parse::<DynUnit>().unwrap()).unwrap().to_string(),
            text
        );
    }
    assert_eq!(qty!(0.07f32 in).display_in(unit!(in)).to_string(), "0.07 in");
    assert_eq!(Temperature::<f64>::ABSOLUTE_ZERO.display_in(unit!("°F")).to_string(), "-459.67 °F");
}

#[test]
fn any_finite_quantity_parses_back_to_the_same_bits_in_every_style() {
    let mut rng = Rng::with_seed(10);
    let key = |q: DynQuantity| (q.si_value().to_bits(), q.dimension());
    for _ in 0..10_000 {
        let quantity =
            DynQuantity::from_si(random::float(&mut rng), random::dimension(&mut rng, 60));
        let formats = Formats::new().style(pick(&mut rng, &STYLES));
        let formats = if rng.bool() { formats.decimal_mark(DecimalMark::Comma) } else { formats };
        let text = formats.display(quantity).to_string();
        assert_eq!(formats.parse(&text).map(key), Ok(key(quantity)), "{text}");
        let small = DynQuantity::from_si(random::float(&mut rng), random::dimension(&mut rng, 12));
        assert_eq!(
            small.display_auto().to_string().parse().map(key),
            Ok(key(small)),
            "{}",
            small.display_auto()
        );
    }
}

#[test]
fn any_value_in_any_unit_parses_back_to_the_same_bits() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..5000 {
        let symbol = match rng.u8(..8) {
            0 => {
                pick(&mut rng, &["220 yd", "1/min", "1000", "L/(100 km)", "5 ft 3 in", "/s"]).into()
            }
            _ => random::symbol(&mut rng),
        };
        let unit: DynUnit = symbol.parse().unwrap();
        let value =
            if unit.quantity(1.0).is_point() { rng.f64() * 1e3 } else { random::float(&mut rng) };
        let text =
            DynQuantity::from_si(value, unit.dimension()).display_in(unit).unwrap().to_string();
        assert_eq!(
            text.parse::<DynQuantity>().map(|q| q.si_value().to_bits()),
            Ok(value.to_bits()),
            "{text}"
        );
    }
}

#[test]
fn the_digits_in_a_unit_are_those_that_an_exact_search_finds() {
    use units_grammar::{Decimal, Exact, Expected, Options, parse_unit};

    let mut rng = Rng::with_seed(12);
    let mut compared = 0;
    for _ in 0..3000 {
        let symbol = match rng.u8(..3) {
            0 => random::symbol(&mut rng),
            _ => {
                pick(&mut rng, &["mm", "km", "in", "h", "psi", "°", "°C", "°F", "km/h", "ft^(1/2)"])
                    .into()
            }
        };
        let (unit, scale) = (
            symbol.parse::<DynUnit>().unwrap(),
            parse_unit(&symbol, Expected::ANY, &Options::new()).unwrap(),
        );
        for _ in 0..8 {
            let size = match rng.u8(..4) {
                0 => random::float(&mut rng),
                1 => 2_f64.powi(rng.i32(-60..70)),
                2 => unit.quantity(f64::from(rng.u32(..)) * 10_f64.powi(rng.i32(-9..9))).si_value(),
                _ => rng.f64() * 10_f64.powi(rng.i32(-20..20)),
            };
            let si = if scale.has_points() { size.abs() + 1e-9 } else { size };
            let reads_back = |number: Decimal| scale.to_si(number.into()).to_f64() == si;
            let exact = Decimal::shortest_near(scale.number_for(Exact::from_f64(si)), reads_back);
            let text = match scale.has_points() {
                true => DynQuantity::from(Temperature::from_si(si)),
                false => DynQuantity::from_si(si, unit.dimension()),
            };
            let text = format!("{:e}", text.display_in(&unit).unwrap());
            let (digits, order) = text.split([' ', '*']).next().unwrap().split_once('e').unwrap();
            let digits = digits.replace(['-', '.'], "");
            // Far fewer are those that it was made of.
            if digits.len() + 5 > exact.digits.to_string().len() {
                let expected = (exact.digits.to_string(), exact.order().to_string());
                assert_eq!((digits, order.into()), expected, "{si:e} in {symbol}");
                compared += 1;
            }
        }
    }
    assert!(compared > 20_000, "{compared}");
}

#[test]
fn a_precision_rounds_as_it_does_for_the_number_that_was_typed() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..20_000 {
        let typed = f64::from(rng.i32(-999_999..999_999)) / 10_f64.powi(rng.i32(0..9));
        let (length, places) = (format!("{typed} in").parse::<Length>().unwrap(), rng.usize(..18));
        let shown = length.display_in(unit!("in"));
        assert_eq!(format!("{shown:.places$}"), format!("{typed:.places$} in"));
    }
}

#[test]
fn the_number_of_an_expression_is_what_prints() {
    for tenths in -2700..5000 {
        let (x, narrow) = (f64::from(tenths) / 10.0, tenths as f32 / 10.0);
        let shown = [
            qty!({ x } degC).display_in(unit!("°C")).to_string(),
            qty!({ x } degF).display_in(unit!("°F")).to_string(),
            qty!({ x } ft).display_in(unit!("ft")).to_string(),
            (x * unit!("mm")).display_in(unit!("mm")).to_string(),
            unit!("psi").format(qty!({ x } psi)).to_string(),
            qty!({ narrow } degC).display_in(unit!("°C")).to_string(),
            qty!({ narrow } ft).display_in(unit!("ft")).to_string(),
        ];
        assert_eq!(
            shown,
            ["°C", "°F", "ft", "mm", "psi", "°C", "ft"].map(|unit| format!("{x} {unit}"))
        );
    }
}

#[test]
fn a_symbol_names_no_narrower_quantity_than_its_type() {
    assert_eq!(qty!(43 MJ/kg).to_string(), "43000000 J/kg");
    assert_eq!(DynQuantity::from(qty!(2 mSv)).display_auto().to_string(), "2 mJ/kg");
    assert_eq!(<units::Scaled!["mmol/s", u8]>::new(3).to_string(), "3 mmol/s");
}

#[test]
fn everyday_units_are_those_of_clocks_bottles_and_lorries() {
    let shown = |text: &str| text.parse::<DynQuantity>().unwrap().display_auto().everyday();
    for text in [
        "20 ms", "59 s", "-1.5 min", "3 h", "400 d", "0 s", "5 μL", "330 mL", "2 L", "0 L",
        "2.5 m^3", "20 g", "999 kg", "1.5 t", "2000 t", "3 km", "inf s",
    ] {
        assert_eq!(shown(text).to_string(), text);
    }
    let rounded =
        ["59.96 s", "23.99 h", "999.96 mL", "999.96 ms"].map(|text| format!("{:.1}", shown(text)));
    assert_eq!(rounded, ["1.0 min", "1.0 d", "1.0 L", "1.0 s"]);
}

#[test]
fn mixed_units_carry_and_share_a_sign() {
    let (drawing, clock) = ([unit!(ft), unit!(in)], [unit!(s), unit!(h), unit!(min)]);
    let shown = [
        format!("{:.0}", qty!(71.9 in).display_mixed(drawing)),
        format!("{:>+15.1}", qty!(5.25 in).display_mixed(drawing)),
        format!("{}", qty!({ -3.0 } ft).display_mixed(drawing)),
        format!("{:.1}", qty!(-3599.96 s).display_mixed(clock)),
        format!("{}", qty!(12.51 deg).display_mixed([unit!(deg), unit!(arcmin)])),
        format!("{}", qty!(-440 yd).display_mixed([unit!("220 yd"), unit!(ft)])),
        format!("{}", qty!(12.00001 in).display_mixed(drawing)),
        format!("{}", qty!(inf m).display_mixed(drawing)),
    ];
    let expected = [
        "6 ft 0 in",
        "   +0 ft 5.3 in",
        "-3 ft 0 in",
        "-1 h 0 min 0.0 s",
        "12 deg 30.6 arcmin",
        "-2 (220 yd)",
        "1 ft 0.00001 in",
        "inf ft",
    ];
    assert_eq!(shown, expected);
}

#[test]
fn mixed_units_read_back_to_the_same_bits() {
    let mut rng = Rng::with_seed(13);
    let units = [unit!(mi), unit!(km), unit!(m), unit!(ft), unit!(in), unit!(mm), unit!("220 yd")];
    for _ in 0..3000 {
        let length = Length::from_si(random::float(&mut rng));
        let chosen = [(); 3].map(|()| pick(&mut rng, &units));
        let formats = Formats::new().style(pick(&mut rng, &STYLES));
        let formats = if rng.bool() { formats.decimal_mark(DecimalMark::Comma) } else { formats };
        let text = formats.scoped(|| length.display_mixed(chosen).to_string());
        assert_eq!(formats.parse(&text), Ok(length), "{text}");
    }
}

#[test]
fn a_number_that_no_f32_holds_well_is_not_taken_for_one_that_was_typed() {
    let faint = units::si::Pressure::<f32>::from_si(1.1481475e-36);
    assert_eq!(faint.display_in(unit!("psi")).to_string().parse(), Ok(faint));
}
