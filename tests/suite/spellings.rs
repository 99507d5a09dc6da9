//! Quantities of a known meaning, written in every way that the language has.

use fastrand::Rng;
use units::DynQuantity;

use crate::random::pick;

/// Symbols, names, size, and exponents of kg, m, A and s.
type Known = (&'static [&'static str], &'static [&'static str], f64, [i32; 4]);

const UNITS: [Known; 8] = [
    (&["km", "ｋｍ"], &["kilometre", "Kilometers"], 1e3, [0, 1, 0, 0]),
    (&["μs", "µs", "us"], &["microsecond", "MICROSECONDS"], 1e-6, [0, 0, 0, 1]),
    (&["lb", "lbs"], &["pounds", "pound_mass"], 0.453_592_37, [1, 0, 0, 0]),
    (&["nmi"], &["nautical mile", "nautical-miles", "Nautical_Mile"], 1852.0, [0, 1, 0, 0]),
    (&["k\u{3a9}", "k\u{2126}", "kOhm", "kR"], &["kiloohms", "kilohm"], 1e3, [1, 2, -2, -3]),
    (&["\u{c5}", "\u{212b}", "A\u{30a}"], &["angstroms", "ångström"], 1e-10, [0, 1, 0, 0]),
    (&["mA"], &["milliamps", "milliampere"], 1e-3, [0, 0, 1, 0]),
    (&["N"], &["newton", "Newtons"], 1.0, [1, 1, 0, -2]),
];

fn number(rng: &mut Rng) -> (String, f64) {
    let (millions, thousands, ones, cents) =
        (rng.u32(1..999), rng.u32(..1000), rng.u32(..1000), rng.u32(..100));
    let (group, mark) = pick(
        rng,
        &[
            ("", "."),
            ("", ","),
            (" ", ","),
            ("\u{202f}", "."),
            ("_", "."),
            (",", "."),
            (".", ","),
            ("'", "."),
            ("’", "."),
        ],
    );
    let (scale, factor) = pick(
        rng,
        &[
            ("", 1.0),
            ("e-3", 1e-3),
            (" e+2", 1e2),
            ("×10⁻³", 1e-3),
            (" x 10^2", 1e2),
            ("E−2", 1e-2),
        ],
    );
    let (sign, signum) = pick(rng, &[("", 1.0), ("+", 1.0), ("-", -1.0), ("−", -1.0)]);
    let value =
        f64::from(millions) * 1e6 + f64::from(thousands * 1000 + ones) + f64::from(cents) / 100.0;
    (
        format!("{sign}{millions}{group}{thousands:03}{group}{ones:03}{mark}{cents:02}{scale}"),
        signum * value * factor,
    )
}

fn raised(rng: &mut Rng, unit: Known, power: i32, may_glue: bool) -> String {
    let (symbol, name) = (pick(rng, unit.0), pick(rng, unit.1));
    let superscript = ["⁻³", "⁻²", "⁻¹", "", "¹", "²", "³"][(power + 3) as usize];
    match (rng.u8(..7), power) {
        (0..3, 1) => symbol.into(),
        (_, 1) => name.into(),
        (0, 2) => format!("{} {name}", pick(rng, &["square", "sq", "Square"])),
        (1, 2) => format!("{name} squared"),
        (0, 3) => format!("{} {name}", pick(rng, &["cubic", "cu"])),
        (1, 3) => format!("{name} cubed"),
        (0, -1) => format!("reciprocal {name}"),
        (2, _) if may_glue => format!("{symbol}{power}"),
        (3, _) => format!("{symbol}{superscript}"),
        (4, _) => format!("{symbol}**{power}"),
        (5, _) => format!("({symbol})^({power:+})"),
        _ => format!("{symbol}^{power}"),
    }
}

#[test]
fn every_spelling_reads_back_to_its_meaning() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..10_000 {
        let (digits, mut value) = number(&mut rng);
        let (mut unit, mut exponents, mut has_slash) = (String::new(), [0; 4], false);
        let count = rng.usize(1..4);
        for at in 0..count {
            let (known, power) = (pick(&mut rng, &UNITS), pick(&mut rng, &[1, 1, 2, 3, -1, -2]));
            let divides = at > 0 && power < 0 && rng.bool();
            unit += match at {
                0 => "",
                _ if divides => pick(&mut rng, &["/", " / ", " per "]),
                _ if has_slash => pick(&mut rng, &["*", " × "]),
                _ => pick(&mut rng, &["*", " ", "_", "·", "⋅", ".", " * ", "\u{a0}"]),
            };
            // Digits glued to the first of several units could start mixed units.
            unit += &raised(
                &mut rng,
                known,
                if divides { -power } else { power },
                at > 0 || count == 1,
            );
            has_slash |= divides;
            value *= known.2.powi(power);
            exponents = std::array::from_fn(|base| exponents[base] + known.3[base] * power);
        }
        let (open, close) = pick(
            &mut rng,
            &[
                (" ", ""),
                ("_", ""),
                ("*", ""),
                ("\u{2009}", " "),
                (" [", "]"),
                (" (", ")"),
                ("\t", ".\r\n"),
            ],
        );
        let text = format!("{}{digits}{open}{unit}{close}", pick(&mut rng, &["", " ", "\u{feff}"]));
        let read: DynQuantity = text.parse().unwrap_or_else(|error| panic!("{error}"));
        let halves = read.dimension().halves();
        assert_eq!([1, 2, 5, 8].map(|base| i32::from(halves[base]) / 2), exponents, "{text}");
        assert!((read.si_value() / value - 1.0).abs() < 1e-13, "{text}");
    }
}

#[test]
fn mixed_units_add_up_however_they_are_joined() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..2000 {
        let (sign, signum) = pick(&mut rng, &[("", 1.0), ("-", -1.0)]);
        let (inner, outer) = pick(&mut rng, &[(" ", " "), ("", " "), ("", ""), ("_", "_")]);
        let names = pick(
            &mut rng,
            &[
                ["h", "min", "s"],
                ["h", "m", "s"],
                ["hours", "minutes", "seconds"],
                ["hr", "mins", "sec"],
            ],
        );
        let counts = [rng.u32(1..99), rng.u32(..60), rng.u32(..60)];
        let text = sign.to_owned()
            + &[0, 1, 2].map(|at| format!("{}{inner}{}", counts[at], names[at])).join(outer);
        let seconds = signum * f64::from(counts[0] * 3600 + counts[1] * 60 + counts[2]);
        assert_eq!(text.parse::<DynQuantity>().map(DynQuantity::si_value), Ok(seconds), "{text}");
    }
}
