//! Build times and program sizes.

use fastrand::Rng;

use crate::crates::{self, Crate, race};
use crate::table;

const UOM: &str = r#"uom = "0.38""#;
const WHIPPY: &str = r#"whippyunits = "=0.3.1""#;

/// A name that uom and units share, its unit for whippyunits, and its exponents of kg, m, s and A.
const QUANTITIES: [(&str, &str, [i32; 4]); 12] = [
    ("Length", "m", [0, 1, 0, 0]),
    ("Mass", "kg", [1, 0, 0, 0]),
    ("Time", "s", [0, 0, 1, 0]),
    ("Area", "m^2", [0, 2, 0, 0]),
    ("Velocity", "m/s", [0, 1, -1, 0]),
    ("Acceleration", "m/s^2", [0, 1, -2, 0]),
    ("Force", "N", [1, 1, -2, 0]),
    ("Energy", "J", [1, 2, -2, 0]),
    ("Power", "W", [1, 2, -3, 0]),
    ("Pressure", "Pa", [1, -1, -2, 0]),
    ("Inductance", "H", [1, 2, -2, -2]),
    ("MagneticFlux", "Wb", [1, 2, -2, -1]),
];

/// 500 functions of six products or quotients, the same ones for each library.
fn products(header: &str, type_of: impl Fn(&str, &str) -> String, number: &str) -> String {
    let mut rng = Rng::with_seed(3);
    let (mut functions, mut names) = (Vec::<String>::new(), String::new());
    while functions.len() < 500 {
        let (mut parameters, mut body, mut exponents, mut fits) =
            (String::new(), String::new(), [0; 4], true);
        for at in 0..7 {
            let (name, unit, powers) = QUANTITIES[rng.usize(..QUANTITIES.len())];
            let (operator, sign) = if at == 0 {
                ("", 1)
            } else if rng.bool() {
                ("*", 1)
            } else {
                ("/", -1)
            };
            parameters += &format!("x{at}: {}, ", type_of(name, unit));
            body += &format!("{operator} x{at} ");
            exponents = std::array::from_fn(|base| exponents[base] + sign * powers[base]);
            fits &= exponents.iter().all(|exponent: &i32| exponent.abs() <= 12);
        }
        if fits {
            names += &format!("f{} as *const (), ", functions.len());
            functions.push(format!(
                "fn f{}({parameters}) -> f64 {{ ({body}){number} }}\n",
                functions.len()
            ));
        }
    }
    format!(
        "#![allow(unused)]\n{header}\n{}fn main() {{ std::hint::black_box([{names}]); }}",
        functions.concat()
    )
}

fn literals(write: impl Fn(&str, &str) -> String) -> String {
    let mut rng = Rng::with_seed(4);
    let units = ["kg", "km", "m/s^2", "N*m", "W/(m*K)", "mA", "lb", "km/h", "μm_s^-2", "kPa"];
    let mut line = |_| {
        format!(
            "let _ = black_box({});\n",
            write(&format!("{:.2}", rng.f64() * 1e3), units[rng.usize(..units.len())])
        )
    };
    let functions = (0..100)
        .map(|at| format!("fn f{at}() {{\n{}}}\n", (0..10).map(&mut line).collect::<String>()));
    let calls: String = (0..100).map(|at| format!("f{at}();")).collect();
    format!("use std::hint::black_box;\n{}fn main() {{ {calls} }}", functions.collect::<String>())
}

fn small_program(weight: &str) -> String {
    format!("fn main() {{ let n = std::env::args().count() as f64; println!({weight}); }}")
}

pub fn functions() {
    table::header();
    let units = crates::current();
    let aliases: String = QUANTITIES
        .map(|(name, unit, _)| format!("type {name} = whippyunits::qty!({unit});\n"))
        .concat();
    let named = |name: &str, _: &str| name.to_owned();
    let ours = Crate::new("units", &units, products("use units::si::*;", named, ".si_value()"));
    let whippy = Crate::new("whippy", WHIPPY, products(&aliases, named, ".unsafe_value"));
    let uom = Crate::new("uom", UOM, products("use uom::si::f64::*;", named, ".value"));
    let bare = Crate::new("bare", "", products("", |_, _| "f64".into(), ""));
    let [ours, whippy, uom, bare] = race(3, [&ours, &whippy, &uom, &bare], Crate::rebuild);
    table::ratio("500 functions of six products", ours, ("whippyunits", whippy), "s", Some(0.85));
    table::ratio("the same", ours, ("uom", uom), "s", Some(0.15));
    table::ratio("the same", ours, ("`f64`", bare), "s", Some(7.0));
}

pub fn macros() {
    table::header();
    let source = literals(|number, unit| format!("units::qty!({number} {unit})"));
    let calls = Crate::new("units", &crates::current(), source.clone());
    let first = Crate::new("first", &crates::first_release(), source);
    let plain = Crate::new("bare", "", literals(|number, _| format!("{number}_f64")));
    let [calls, first, plain] = race(10, [&calls, &first, &plain], Crate::rebuild);
    table::ratio("1,000 `qty!` calls", calls, ("commit `e1d119b`", first), "s", Some(1.5));
    let cells = [
        format!("{calls:.2} s"),
        format!("literals: {plain:.2} s"),
        format!("+{:.2} ms a call", calls - plain),
    ];
    table::row([
        "the same",
        &cells[0],
        &cells[1],
        &cells[2],
        &table::goal("≤ 0.3 ms", calls - plain <= 0.3),
    ]);
}

pub fn cold() {
    table::header();
    let units = crates::current();
    let ours = Crate::new(
        "units",
        &units,
        small_program(r#""{}", units::qty!({ n } kg) * units::qty!(9.81 m/s^2)"#),
    );
    let weight = r#""{:?}", uom::si::f64::Mass::new::<uom::si::mass::kilogram>(n) * 9.81"#;
    let uom = Crate::new("uom", UOM, small_program(weight));
    let pest = Crate::new("pest", "pest = \"2.9\"\npest_derive = \"2.9\"", "fn main() {}".into());
    let [cold, uom, pest] = race(3, [&ours, &uom, &pest], Crate::cold_build);
    table::ratio("cold debug build of a small program", cold, ("uom", uom), "s", Some(1.0));
    table::ratio("the same", cold, ("empty, with pest_derive", pest), "s", None);

    let bare = Crate::new("bare", "", small_program(r#""{} N", n * 9.81"#)).stripped_kibibytes();
    let more = ours.stripped_kibibytes() - bare;
    let cells = [
        format!("{:.1} KiB", bare + more),
        format!("`f64`: {bare:.1} KiB"),
        format!("{more:+.1} KiB"),
    ];
    table::row([
        "that program, stripped",
        &cells[0],
        &cells[1],
        &cells[2],
        &table::goal("≤ 4 KiB", more <= 4.0),
    ]);
}
