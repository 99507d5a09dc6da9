//! Records how values are printed: in each style and notation, in other units, and with prefixes.

use std::fmt::{Display, LowerExp};

use fastrand::Rng;
use num_complex::Complex64;
use units::si::*;
use units::{DecimalMark, DynQuantity, DynUnit, Formats, Interval, PlusMinus, Style, qty, unit};

use crate::inputs::{Case, Inputs, pick};
use crate::record::record;
use crate::{Cents, Millivolts, Price, shop};

const RANDOM_VALUES: usize = 400;

fn with_flags(value: &dyn Display) -> String {
    format!("{value} | {value:.0} | {value:+.3} | {value:*^24.1} | {value:012} | {value:#}")
}

fn with_exponent(value: &(impl Display + LowerExp)) -> String {
    format!("{} | {value:e} | {value:.2e}", with_flags(value))
}

/// Everyday sizes, the edges of the notations, and any bits at all.
fn float(rng: &mut Rng) -> f64 {
    match rng.u8(..5) {
        0 | 1 => f64::from(rng.i32(-99_999..99_999)) / pick(rng, &[1.0, 10.0, 1e3, 1e7]),
        2 => (rng.f64() - 0.5) * 1e4,
        3 => *pick(
            rng,
            &[0.0, -0.0, 5e-324, 1e-4, 0.5, 999.96, 1e16, f64::MAX, f64::INFINITY, f64::NAN],
        ),
        _ => f64::from_bits(rng.u64(..)),
    }
}

/// Prints a value of one type, which it makes from the number that it is given.
type Printer = (&'static str, fn(f64) -> String);

const PRINTERS: &[Printer] = &[
    ("Length", |x| with_exponent(&Length::from_si(x))),
    ("Torque<f32>", |x| with_exponent(&Torque::from_si(x as f32))),
    ("Ratio", |x| with_flags(&Ratio::from_si(x))),
    ("Temperature", |x| with_exponent(&Temperature::from_si(x))),
    ("TemperatureDifference", |x| with_flags(&TemperatureDifference::from_si(x))),
    ("complex", |x| with_flags(&Current::from_si(Complex64::new(x, -2.0)))),
    ("vector", |x| with_flags(&Length::from_si(glam::DVec3::new(x, 0.0, 1.5)))),
    ("Price", |x| with_flags(&Price::from_si(x))),
    ("Millivolts", |x| with_flags(&Millivolts::new(x as i32))),
    ("Cents", |x| with_flags(&Cents::new(x as i64))),
    ("Level", |x| with_flags(&qty!({ x } dBm))),
    ("Gain", |x| with_flags(&qty!({ x } dB))),
    ("GaugePressure", |x| with_flags(&GaugePressure::from_si(x))),
    ("Interval", |x| with_flags(&Interval::new(Temperature::from_si(x), qty!(85 degC)))),
    ("PlusMinus", |x| with_flags(&PlusMinus::new(qty!(5 m), Length::from_si(x)))),
    ("inches", |x| with_exponent(&qty!({ x } in).display_in(unit!("in")))),
    ("f32 in km/h", |x| with_flags(&Velocity::from_si(x as f32).display_in(unit!("km/h")))),
    ("degrees", |x| with_flags(&Angle::from_si(x).display_in(unit!("deg")))),
    ("°C", |x| with_exponent(&qty!({ x } degC).display_in(unit!("°C")))),
    ("Δ°F", |x| with_flags(&TemperatureDifference::from_si(x).display_in(unit!("°F")))),
    ("psi(g)", |x| with_flags(&GaugePressure::from_si(x).display_in(unit!("psi")))),
    ("cent/kWh", |x| with_flags(&Price::from_si(x).display_in(shop::unit!("cent/kWh")))),
    ("ft and in", |x| with_flags(&Length::from_si(x).display_mixed([unit!("ft"), unit!("in")]))),
    ("a prefix", |x| with_flags(&Mass::from_si(x).display_auto())),
    ("everyday", |x| with_flags(&Time::from_si(x).display_auto().everyday())),
    ("bytes", |x| with_flags(&Information::from_si(x).display_auto().binary().bytes())),
    ("format", |x| with_exponent(&unit!("mi").format(Length::from_si(x)))),
];

fn output_formats() -> Vec<(&'static str, Formats)> {
    let mapped = Formats::new().output(unit!("ft")).output(unit!("°F")).output(unit!("psi"));
    vec![
        ("no settings", Formats::new()),
        ("Unicode", Formats::new().style(Style::Unicode).decimal_mark(DecimalMark::Comma)),
        ("Underscore", Formats::new().style(Style::Underscore)),
        ("Brackets", Formats::new().style(Style::Brackets)),
        ("output units", mapped.output(unit!("%")).output(unit!("Δ°C")).output(unit!("kV"))),
    ]
}

pub fn record_all(inputs: &Inputs) {
    let formats = output_formats();
    let record_printed = |input: &str, print: &dyn Fn() -> String| {
        record(input, || Ok(print()));
        for (name, formats) in &formats {
            record(format_args!("{input} with {name}"), || Ok(formats.scoped(print)));
        }
    };

    for Case { text, .. } in inputs.cases() {
        let Ok(quantity) = units::parse::<DynQuantity>(&text) else { continue };
        record_printed(&format!("{text:?}"), &|| {
            let formatted = Formats::current().format(quantity).to_string();
            format!("{} | {} | {formatted}", with_exponent(&quantity), quantity.display_auto())
        });
        let Some((_, symbol)) = text.split_once(' ') else { continue };
        let Ok(unit) = symbol.parse::<DynUnit>() else { continue };
        record(format_args!("{text:?} in its unit"), || {
            Ok(format!("{unit} | {}", with_exponent(&quantity.display_in(&unit)?)))
        });
    }

    let rng = &mut Rng::with_seed(1);
    for number in std::iter::repeat_with(|| float(rng)).take(RANDOM_VALUES) {
        for (name, print) in PRINTERS {
            record_printed(&format!("{number:?} as {name}"), &|| print(number));
        }
    }
}
