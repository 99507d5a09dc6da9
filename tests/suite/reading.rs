//! What holds for any text: about hints, about text with no arithmetic, and about source.

use fastrand::Rng;
use num_complex::Complex;
use units::si::{self, Length, Time};
use units::{DecimalMark, DynQuantity, DynUnit, ErrorKind, Formats, Scaled, qty, unit};
use units_grammar::{Author, Expected, Options, catalogue, parse};

use crate::output::STYLES;
use crate::random::{self, pick};
use crate::table;

/// A symbol or a name with one slip of the keys, or in another case, or run together with another.
fn mistyped(rng: &mut Rng) -> (String, Expected) {
    let entry = &catalogue::entries()[rng.usize(..catalogue::entries().len())];
    let right = match rng.choice(entry.names).filter(|_| rng.bool()) {
        Some(name) => name.to_string(),
        None => random::symbol(rng),
    };
    let mut letters: Vec<char> = right.chars().collect();
    let at = rng.usize(..letters.len());
    match rng.u8(..7) {
        0 => letters.insert(at, letters[at]),
        1 => letters[at] = rng.alphabetic(),
        2 => drop(letters.remove(at)),
        3 => letters = right.to_uppercase().chars().collect(),
        4 => letters = right.to_lowercase().chars().collect(),
        5 => letters.push('s'),
        _ => letters.extend(pick(rng, &["m", "s", "/m K", "/s*kg", "h"]).chars()),
    }
    let target = match right.parse::<DynUnit>() {
        Ok(unit) if rng.u8(..4) > 0 => Expected::of(unit.dimension()),
        _ => pick(rng, &[Expected::ANY, Expected::TEMPERATURE]),
    };
    (format!("25 {}", String::from_iter(letters)), target)
}

#[test]
fn every_suggestion_parses_with_the_targets_dimension() {
    let (mut rng, mut suggestions) = (Rng::with_seed(120), 0);
    for _ in 0..4000 {
        let (text, target) = mistyped(&mut rng);
        let Err(error) = parse::<f64>(&text, target, &Options::new()) else { continue };
        let Some(suggestion) = error.suggestion() else { continue };
        let mut fixed = text.clone();
        fixed.replace_range(error.span(), suggestion);
        let read = parse::<f64>(&fixed, target, &Options::new());
        let read = read.unwrap_or_else(|why| panic!("{error}\n{why}"));
        assert!(target.dimension.is_none_or(|of| of == read.dimension), "{error}");
        suggestions += 1;
    }
    assert!(suggestions > 300, "{suggestions}");
}

#[test]
fn a_text_has_one_value_whoever_wrote_it() {
    let mut rng = Rng::with_seed(121);
    let soups: Vec<String> = (0..6000).map(|_| random::soup(&mut rng)).collect();
    let mut accepted = [0; 2];
    for text in table::cases().into_iter().map(|[text, ..]| text).chain(soups) {
        let of = |symbol| Expected::of(catalogue::symbol(symbol).unwrap().dimension);
        for target in [Expected::ANY, of(pick(&mut rng, &["m", "s", "V", "kg"]))] {
            let read = [Author::NoArithmetic, Author::Anyone, Author::Programmer]
                .map(|author| parse::<f64>(&text, target, &Options { author, ..Options::new() }));
            for at in (0..2).filter(|&at| read[at].is_ok()) {
                assert_eq!(read[at], read[at + 1], "{text:?}");
                accepted[at] += 1;
            }
        }
    }
    assert!(500 < accepted[0] && accepted[0] + 50 < accepted[1], "{accepted:?}");
}

#[test]
fn with_arithmetic_off_only_plain_and_mixed_text_is_read() {
    let formats = Formats::new().arithmetic(false);
    for (text, metres) in
        [("1.5 km", 1500.0), ("5 ft 3 in", 1.6002), ("3/8 in", 0.009525), ("1 1/2 m", 1.5)]
    {
        assert_eq!(formats.parse(text), Ok(Length::from_si(metres)), "{text}");
    }
    for text in [
        "1 m + 2 m",
        "2 * 3 m",
        "22/7 m",
        "(1 + 2) m",
        "2^3 m",
        "6 m^2 / (3 m)",
        "2 pi m",
        "40/60 mm",
        "(2 m + 3 m)",
        "5 * (2 m + 3 m) / 2",
    ] {
        assert!(units::parse::<Length>(text).is_ok(), "{text}");
        assert_eq!(formats.parse::<Length>(text).unwrap_err().kind(), ErrorKind::Syntax, "{text}");
    }
}

#[test]
fn with_arithmetic_off_all_that_is_printed_is_read() {
    let mut rng = Rng::with_seed(122);
    let odd = [
        "L/(100 km)",
        "220 yd",
        "1/s",
        "1/4",
        "s/32768",
        "0.1 K",
        "W/(m*K)",
        "mi/(100 gal)",
        "%",
        "°",
        "°C",
        "Hz^(1/2)",
        "V/√Hz",
        "kg m-2 s-1",
        "2 pi rad",
        "1e-7 deg",
        "nautical mile",
        "cal_15",
        "m/s*5",
        "L/100 km",
        "1 m + 2 cm",
        "1 psi + 1 atm",
        "5 ft 3 in",
    ];
    for _ in 0..1500 {
        let style = pick(&mut rng, &STYLES);
        let mark = pick(&mut rng, &[DecimalMark::Point, DecimalMark::Comma]);
        let loose = Formats::new().style(style).decimal_mark(mark);
        let [x, y] = [(); 2].map(|()| match rng.u8(..20) {
            0 => pick(&mut rng, &[f64::INFINITY, f64::NEG_INFINITY]),
            _ => random::float(&mut rng),
        });
        let (dimension, small) = (random::dimension(&mut rng, 6), f64::from(rng.i16(..)) / 8.0);
        let symbol =
            if rng.bool() { random::symbol(&mut rng) } else { pick(&mut rng, &odd).into() };
        let (any, unit) = (DynQuantity::from_si(x, dimension), symbol.parse::<DynUnit>().unwrap());
        let printed = loose.scoped(|| {
            [
                any.to_string(),
                format!("{any:e}"),
                any.display_auto().to_string(),
                DynQuantity::from_si(Complex::new(x, y), dimension).to_string(),
                unit.quantity(small.abs()).display_in(&unit).unwrap().to_string(),
                <Scaled!["mm", i16]>::new(rng.i16(..)).to_string(),
                <Scaled!["s/32768", u16]>::new(rng.u16(..)).to_string(),
                <Scaled!["0.1 A", i16]>::new(rng.i16(..)).to_string(),
                Time::from_si(small).display_mixed([si::HOUR, si::MINUTE, si::SECOND]).to_string(),
                Length::from_si(small).display_mixed([unit!("ft"), unit!("in")]).to_string(),
            ]
        });
        let strict = loose.clone().arithmetic(false);
        for text in printed {
            let read = strict.parse::<DynQuantity<Complex<f64>>>(&text);
            let read = read.unwrap_or_else(|why| panic!("{why}"));
            assert_eq!(Ok(read), loose.parse(&text), "{text}");
        }
    }
}

#[test]
fn in_source_an_operator_is_an_operator() {
    assert_eq!(qty!(230 / 400 V), qty!(0.575 V));
    assert_eq!(qty!("230/400 V"), qty!(0.575 V));
    assert_eq!(qty!(4 mA - 20 mA), qty!(-16 mA));
    assert_eq!(qty!("2 × 3 m"), qty!(6 m));
    assert_eq!((1.0 * unit!("5/1024 V")).si_value(), 5.0 / 1024.0);
}

#[test]
fn a_large_term_that_is_taken_away_again_leaves_no_trace() {
    let left = |text: &str| text.parse::<units::DynQuantity>().unwrap().si_value();
    for (text, small, large) in [
        ("1e39 m + 1 m - 1e39 m", 1.0, 1e39),
        ("1.989e30 kg + 1 ug - 1.989e30 kg", 1e-9, 1.989e30),
        ("1e30 ft + 1.2345678e-5 m - 1e30 ft", 1.2345678e-5, 3.048e29),
        ("3 kg - 9.1093837015e-31 kg - 3 kg", -9.1093837015e-31, 3.0),
    ] {
        assert!((left(text) - small).abs() < large * 1e-37, "{text}: {}", left(text));
    }
}
