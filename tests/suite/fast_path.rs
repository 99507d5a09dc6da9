//! Holds the fast path equal to the grammar: whenever it answers, the grammar gives the same bits.
//! A fast path that declined everything would pass that, so the tests also count its answers.

use fastrand::Rng;
use units_grammar::{
    BareUnit, DecimalMark, Expected, Mapped, Options, catalogue, parse_by_fast_path,
    parse_by_grammar, parse_unit, parse_unit_by_grammar,
};

use crate::random::{self, pick};
use crate::table;

const ROUNDS: usize = 12_000;

/// Compares the fast path with the grammar under several options and expected types, and gives the
/// number of those for which the fast path answered.
fn assert_agrees(text: &str) -> usize {
    let mapped = [("nm", "nmi"), ("m", "min"), ("μs", "h"), ("kg/s", "N")]
        .map(|(symbol, meaning)| Mapped::new(symbol, catalogue::symbol(meaning).unwrap()));
    let assumed = [catalogue::symbol("mm").unwrap(), catalogue::symbol("°F").unwrap()];
    let customised = Options {
        mapped: &mapped,
        bare_unit: BareUnit::Assumed(&assumed),
        decimal_mark: Some(DecimalMark::Comma),
        ignore_case: true,
        author: units_grammar::Author::NoArithmetic,
        ..Options::new()
    };
    let natural = parse_by_fast_path::<f64>(text, Expected::ANY, &Options::new())
        .map_or(assumed[0].dimension, |read| read.dimension);
    let mut answered = 0;
    let with_point = Options { decimal_mark: Some(DecimalMark::Point), ..Options::new() };
    for options in [Options::new(), customised, with_point] {
        let dimensions = [natural, assumed[1].dimension, catalogue::symbol("s").unwrap().dimension];
        for expected in
            [Expected::ANY, Expected::TEMPERATURE].into_iter().chain(dimensions.map(Expected::of))
        {
            if let Some(fast) = parse_by_fast_path::<f64>(text, expected, &options) {
                let slow = parse_by_grammar::<f64>(text, expected, &options);
                assert_eq!(
                    slow.map(|slow| (slow, slow.value.to_bits())),
                    Ok((fast, fast.value.to_bits())),
                    "{text:?} as {expected:?}"
                );
                answered += 1;
            }
        }
    }
    if let Some(fast) = parse_by_fast_path::<f32>(text, Expected::ANY, &Options::new()) {
        assert_eq!(parse_by_grammar(text, Expected::ANY, &Options::new()), Ok(fast), "{text:?}");
    }
    answered
}

fn assert_unit_agrees(unit: &str) {
    let by_grammar = parse_unit_by_grammar(unit, Expected::ANY, &Options::new()).ok();
    assert_eq!(parse_unit(unit, Expected::ANY, &Options::new()).ok(), by_grammar, "{unit:?}");
}

/// A random product of symbols with exponents.
fn product(rng: &mut Rng, may_nest: bool) -> String {
    let mut text = String::new();
    for at in 0..rng.usize(1..5) {
        text += if at == 0 { "" } else { pick(rng, &["*", "/", " ", "_", ".", "·"]) };
        text += &match rng.u8(..8) {
            0 if may_nest => format!("({})", product(rng, false)),
            1..4 => random::symbol(rng),
            _ => pick(
                rng,
                &[
                    "m", "s", "kg", "h", "cm", "K", "°C", "deg", "C", "lb", "µs", "nm", "°", "N",
                    "%", "in", "g",
                ],
            )
            .into(),
        };
        text += pick(rng, &["", "", "", "", "^2", "^-1", "2", "-1", "3", "²", "⁻¹", "^9", "^1"]);
    }
    text
}

#[test]
fn the_fast_path_gives_the_grammars_result_for_the_case_tables() {
    assert!(table::cases().iter().map(|row| assert_agrees(&row[0])).sum::<usize>() > 400);
}

#[test]
fn the_fast_path_gives_the_grammars_result_for_random_products() {
    let mut rng = Rng::with_seed(1);
    let mut answered = 0;
    for _ in 0..ROUNDS {
        let number = match rng.u8(..3) {
            0 => format!("{:e}", random::float(&mut rng)),
            1 => format!("{:.*}", rng.usize(..5), (rng.f64() - 0.3) * 1e3),
            _ => pick(&mut rng, &["1", "-0", "+.5", "007", "1e-320", "9999999999999999999"]).into(),
        };
        let number = if rng.u8(..4) == 0 { number.replace('.', ",") } else { number };
        let unit = product(&mut rng, true);
        answered +=
            assert_agrees(&format!("{number}{}{unit}", pick(&mut rng, &[" ", " ", "", "_", "*"])));
        answered += assert_agrees(&number) + assert_agrees(&random::soup(&mut rng));
        assert_unit_agrees(&unit);
    }
    assert!(answered > 20_000, "{answered}");
}

#[test]
fn the_fast_path_takes_every_symbol_and_gives_the_grammars_result() {
    for entry in catalogue::entries() {
        let prefixes =
            entry.prefixes().filter(|taken| taken.1).map(|taken| taken.0.symbol).chain([""]);
        for (prefix, symbol) in
            prefixes.flat_map(|prefix| entry.symbols.iter().map(move |symbol| (prefix, symbol)))
        {
            assert!(assert_agrees(&format!("1.1{prefix}{symbol}")) > 0, "{prefix}{symbol}");
            for form in
                ["2 #²", "2#^3", "2 #/s", "2 m/#", "2 g/#²", "1 # + 2 #", "2*3 #", "2 # 3 #"]
            {
                assert_agrees(&form.replace('#', &format!("{prefix}{symbol}")));
            }
        }
    }
}

#[test]
fn digits_of_every_length_have_the_value_that_rust_reads() {
    let mut rng = Rng::with_seed(2);
    for (length, point) in (1..=19).flat_map(|length| (0..=length).map(move |at| (length, at))) {
        for _ in 0..40 {
            let digits: String = (0..length).map(|_| rng.digit(10)).collect();
            let (whole, fraction) = digits.split_at(point);
            let number =
                if fraction.is_empty() { digits.clone() } else { format!("{whole}.{fraction}") };
            for unit in ["m", " m", " m/s^2"] {
                let text: String = format!("{number}{unit}");
                let read = parse_by_fast_path::<f64>(&text, Expected::ANY, &Options::new());
                assert_eq!(read.map(|read| read.value), number.parse().ok(), "{text}");
            }
        }
    }
}

/// A random sum of products, with `unit` after each term and parentheses up to `depth` deep.
fn arithmetic(rng: &mut Rng, depth: u8, unit: &str) -> String {
    let number = |rng: &mut Rng| match rng.u8(..4) {
        0 => format!("{:.*}", rng.usize(..5), rng.f64() * 1e3),
        1 => format!("{:e}", rng.f64()),
        _ => pick(
            rng,
            &["1", "2", "3", "0", "10", "100", "230", "9", ".5", "1,5", "10e3", "pi", "π"],
        )
        .into(),
    };
    let mut text = String::from(pick(rng, &["", "", "", "", "", "-"]));
    for at in 0..pick(rng, &[1, 1, 2, 2, 3]) {
        text += if at == 0 {
            ""
        } else {
            pick(rng, &[" + ", " + ", " - ", " - ", "+", "-", " +", " + -"])
        };
        for at in 0..rng.usize(1..4) {
            text += if at == 0 { "" } else { pick(rng, &["*", " * ", "/", " / ", " ", ""]) };
            text += &match rng.u8(..8) {
                0 if depth > 0 => format!("({})", arithmetic(rng, depth - 1, "")),
                1 if depth > 0 && rng.bool() => format!("( {} )", arithmetic(rng, depth - 1, unit)),
                2 if rng.bool() => {
                    format!("{}{}{}", number(rng), pick(rng, &[" ", ""]), product(rng, false))
                }
                _ => number(rng),
            };
            text += pick(rng, &["", "", "", "", "", "", "^2", "^-1", "^3", "^12"]);
        }
        if !unit.is_empty() {
            text +=
                &[pick(rng, &[" ", " ", "", "*", "/"]), pick(rng, &["", "", "", "k", "m"]), unit]
                    .concat();
        }
    }
    text
}

#[test]
fn the_fast_path_gives_the_grammars_result_for_random_arithmetic() {
    let mut rng = Rng::with_seed(3);
    let mut answered = 0;
    for _ in 0..ROUNDS {
        let symbol = random::symbol(&mut rng);
        let units = [
            "V", "m", "ft", "s", "K", "J/K", "m/s", "m^3", "L", "deg", "ppm", "N m", "bar g", "e",
            &symbol,
        ];
        let unit = pick(&mut rng, &units);
        answered += usize::from(assert_agrees(&arithmetic(&mut rng, 2, unit)) > 0);
    }
    assert!(answered > ROUNDS / 15, "{answered}");
    for text in
        ["3 A + 2 kA", "2 mm / s * 3 s", "(1 A + 2 A)^2", "2 pi mWb / (3*s^3)^2", "-(1 + 2) m"]
    {
        assert!(assert_agrees(text) > 0, "{text}");
    }
}

#[test]
fn the_fast_path_gives_the_grammars_result_for_mixed_units() {
    let families: [&[&str]; 6] = [
        &[
            "yr", "y", "wk", "weeks", "d", "days", "h", "hours", "min", "m", "s", "seconds", "ms",
            "us",
        ],
        &["km", "mi", "yd", "m", "ft", "feet", "in", "cm", "mm", "s"],
        &["st", "kg", "lb", "oz", "g", "e", "E"],
        &["rad", "deg", "degrees", "arcmin", "min", "arcsec", "s"],
        &["kK", "K", "degC", "mK"],
        &["bar", "at", "psi", "Pa", "Nm", "kV", "V", "ppm", "ppb"],
    ];
    let mut rng = Rng::with_seed(4);
    let mut answered = 0;
    for _ in 0..ROUNDS {
        let (mut text, one_in) =
            (String::from(pick(&mut rng, &["", "", "", "-", "+"])), rng.u8(2..5));
        for unit in pick(&mut rng, &families) {
            if rng.u8(..one_in) == 0 {
                text += pick(
                    &mut rng,
                    &["1", "2", "3", "30", "05", "0", "500", "1.5", "2,5", "1e2", "1234567"],
                );
                text +=
                    &[pick(&mut rng, &["", " "]), unit, pick(&mut rng, &["", " ", " "])].concat();
            }
        }
        answered += usize::from(assert_agrees(text.trim_end()) > 0);
    }
    assert!(answered > ROUNDS / 10, "{answered}");
    for text in ["1h 30m", "1h30m15s", "5 ft 3 in", "2 days 4 hours", "15m 30s"] {
        assert!(assert_agrees(text) > 0, "{text}");
    }
}

#[test]
fn the_fast_path_gives_the_grammars_result_for_names() {
    let mut names: Vec<String> = Vec::new();
    for entry in catalogue::entries() {
        for name in entry.names {
            // Any one prefix will do.
            let prefix = entry.prefixes().nth(8).map_or("", |taken| taken.0.name);
            let capitals = name.to_uppercase();
            names.extend([
                name.to_string(),
                format!("{name}s"),
                format!("{prefix}{name}"),
                format!("{prefix} {name}"),
                capitals,
            ]);
        }
    }
    let agrees = |unit: &str| {
        assert_unit_agrees(unit);
        assert_agrees(&format!("2.5 {unit}")) > 0
    };
    assert!(names.iter().filter(|name| agrees(name)).count() > names.len() / 2);
    let mut rng = Rng::with_seed(5);
    let usual = [
        "miles",
        "hour",
        "second",
        "kelvin",
        "cent",
        "g",
        "at",
        "a",
        "bar",
        "gallon",
        "revolutions",
        "minute",
        "Nm",
    ];
    for _ in 0..ROUNDS / 3 {
        let part = |rng: &mut Rng| {
            let name =
                if rng.bool() { pick(rng, &usual) } else { &names[rng.usize(..names.len())] };
            [
                pick(rng, &["", "", "", "square ", "cubic "]),
                name,
                pick(rng, &["", "", "", " squared", " cubed"]),
            ]
            .concat()
        };
        agrees(&(0..rng.usize(1..4)).map(|_| part(&mut rng)).collect::<Vec<_>>().join(" per "));
    }
    for unit in
        ["miles per hour", "metres per second squared", "cubic feet per minute", "degrees Celsius"]
    {
        assert!(agrees(unit), "{unit}");
    }
}

#[test]
fn an_error_is_the_same_whether_its_hint_is_found_at_once_or_later() {
    let error = "12 meeters".parse::<units::si::Length>().unwrap_err();
    assert_eq!((error.kind(), error.span()), (units::ErrorKind::UnknownUnit, 3..10));
    let copy = error.clone();
    let suggested = std::thread::spawn(move || copy.suggestion().map(String::from));
    assert_eq!(suggested.join().unwrap().as_deref(), Some("meters"));
    // With a mapped symbol, the hint is looked for at once.
    let formats = units::Formats::new().input(units::unit!("220 yd").named("fur"));
    let mut rng = Rng::with_seed(6);
    for _ in 0..3000 {
        let text = format!(
            "2 {}{}",
            random::symbol(&mut rng),
            pick(&mut rng, &["s", "g", "m", "z", "ac"])
        );
        let (later, now) =
            (text.parse::<units::si::Length>(), formats.parse::<units::si::Length>(&text));
        let seen = |error: units::Error| (error.kind(), error.span(), error.caret());
        assert_eq!(later.map_err(seen), now.map_err(seen));
    }
}

#[test]
fn a_gap_of_two_kinds_before_a_name_is_left_to_the_grammar() {
    for text in ["5_ metres", "1_ mm Hg", "5*  miles per hour", "5  metres", "30m", "-5m", "0m"] {
        assert_agrees(text);
    }
    assert_eq!("30m".parse(), Ok(units::qty!(1800 s)));
}
