//! Levels and gains.

use fastrand::Rng;
use units::si::*;
use units::{DynQuantity, ErrorKind, Gain, Level, parse, qty, unit};

use crate::failures::assert_kind;

#[test]
fn each_level_has_its_reference_and_its_factor() {
    for (text, watts) in [("30 dBm", 1.0), ("-30dBm", 1e-6), ("+20 dBW", 100.0), ("10 DBM", 0.01)] {
        assert_eq!(parse(text), Ok(Power::from_si(watts)), "{text}");
        assert_eq!(parse::<Level<Power>>(text).unwrap().linear().si_value(), watts, "{text}");
    }
    for (text, volts) in [
        ("20 dBV", 10.0),
        ("40 dBmV", 0.1),
        ("120 dBµV", 1.0),
        ("60 dBuV", 1e-3),
        ("0 dBu", 0.6_f64.sqrt()),
    ] {
        assert_eq!(parse(text), Ok(Voltage::from_si(volts)), "{text}");
    }
    for text in ["100 dB SPL", "100 dB(SPL)", "100 dBSPL"] {
        assert_eq!(parse(text), Ok(qty!(2 Pa)), "{text}");
    }
    assert_eq!(parse("100 mW"), Ok(qty!(20 dBm)));
    assert_eq!(qty!(Power: 30 dBm), qty!(1 W));
}

#[test]
fn levels_move_by_gains() {
    const SENT: Level<Power> = qty!(14 dBm);
    let mut level = qty!(3 dB) + SENT - qty!(2 dB) * 2.0;
    level += [qty!(1 dB), -qty!(4 dB) / 2.0].into_iter().sum::<Gain>();
    level -= parse("2 dBi").unwrap();
    assert_eq!((level.to_string(), level - qty!(-30 dBW)), ("10 dBm".into(), qty!(10 dB)));
    assert!(SENT < qty!(-15 dBW) && SENT == qty!(-16 dBW));
    let narrow: Level<Power<f32>> = units::f32::qty!(14.1 dBm) + units::f32::qty!(0 dB);
    assert_eq!((narrow.to_string(), parse("14.1 dBm")), ("14.1 dBm".into(), Ok(narrow)));
    assert_eq!(qty!({ 2.0 * 7.0 } dBm).in_unit(unit!("dBW")).to_string(), "-16 dBW");
}

#[test]
fn logarithms_agree_with_those_of_std() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..5000 {
        let decibels = (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-3..4));
        let (gain, ratio) = (Gain::from_decibels(decibels), 10_f64.powf(decibels / 10.0));
        // `powf` starts from a rounded tenth, which costs it this much.
        let slack = f64::EPSILON * (4.0 + decibels.abs() / 4.0);
        assert!((gain.power_ratio() / ratio - 1.0).abs() <= slack, "{gain}");
        assert!((gain.amplitude_ratio() / ratio.sqrt() - 1.0).abs() <= slack, "{gain}");
        let (back, expected) = (Gain::from_power_ratio(ratio).decibels(), 10.0 * ratio.log10());
        assert!((back - expected).abs() <= 4.0 * f64::EPSILON * expected.abs().max(1.0), "{ratio}");
    }
}

#[test]
fn zero_and_negative_values_have_a_stated_level() {
    assert_eq!(Level::from(qty!(0 W)).to_string(), "-inf dBm");
    assert_eq!(parse::<Level<Power>>("-inf dBm").unwrap().linear(), qty!(0 W));
    assert!(Level::from(qty!(-1 V)).value_in(unit!("dBV")).is_nan());
    assert_eq!(parse::<Level<Power>>("-1 W").unwrap_err().kind(), ErrorKind::Range);
    assert_eq!(parse::<Power>("4000 dBW").unwrap_err().kind(), ErrorKind::Range);
}

#[test]
fn decibels_that_do_not_fit_are_refused_with_the_reason() {
    for text in ["3 dBV", "3 dB", "94 dB SPL"] {
        assert_eq!(parse::<Level<Power>>(text).unwrap_err().kind(), ErrorKind::Mismatch, "{text}");
        assert_eq!(parse::<Power>(text).unwrap_err().kind(), ErrorKind::Mismatch, "{text}");
    }
    assert_eq!(parse::<Gain>("3 dBm").unwrap_err().kind(), ErrorKind::Mismatch);
    assert!(parse::<Ratio>("6 dB").unwrap_err().to_string().contains("6 dB is 4 or 2"));
    assert!(parse::<DynQuantity>("30 dBm").unwrap_err().to_string().contains("`Level`"));
    for (text, kind) in [
        ("14", ErrorKind::MissingUnit),
        ("0", ErrorKind::MissingUnit),
        ("2 dB + 3 dB", ErrorKind::UnknownUnit),
        ("0.2 dB/km", ErrorKind::UnknownUnit),
        ("2 * 3 dBm", ErrorKind::UnknownUnit),
    ] {
        assert_kind(parse::<Gain>(text), kind);
        assert_kind(parse::<Level<Power>>(text), kind);
    }
    assert_kind(parse::<Gain>("50 %"), ErrorKind::Ambiguous);
    assert_kind(parse::<Level<Power>>("50 %"), ErrorKind::Mismatch);
    for (text, reason) in [
        ("65 dBA", "weighted"),
        ("65 dB(A)", "weighted"),
        ("-60 dBc", "carrier"),
        ("-6 dBFS", "full scale"),
        ("3 dBd", "dipole"),
    ] {
        for error in [parse::<Gain>(text).unwrap_err(), parse::<Pressure>(text).unwrap_err()] {
            assert!(error.to_string().contains(reason), "{error}");
        }
    }
}
