//! The time to read one string.

use std::str::FromStr;

use ::uom::si::f64 as uom;
use units::si::{Length, Time};
use units::{DecimalMark, DynQuantity, Formats, si};

use crate::timing::{each, race};
use crate::{programs, table, texts};

fn ours(text: &str) -> Result<DynQuantity, units::Error> {
    text.parse()
}

fn theirs(text: &str) -> Result<dyn_quantity::DynQuantity<f64>, impl Sized + use<>> {
    text.parse()
}

fn number_only(text: &str) -> Result<f64, std::num::ParseFloatError> {
    text.split_once(' ').map_or(text, |(number, _)| number).parse()
}

pub fn report() {
    table::header();
    typed::<Length, uom::Length>("Length", texts::LENGTHS);
    typed::<si::Mass, uom::Mass>("Mass", &["mg", "g", "kg"]);
    typed::<Time, uom::Time>("Time", &["ms", "s", "min", "h"]);
    typed::<si::Pressure, uom::Pressure>("Pressure", &["kPa", "MPa", "bar", "psi"]);
    typed::<si::Velocity, uom::Velocity>("Velocity", &["m/s", "km/h", "mm/s"]);
    typed::<si::Temperature, uom::ThermodynamicTemperature>("Temperature", &["K", "°C", "°F"]);
    dynamic();
    beyond_symbols();
}

fn typed<Ours: FromStr, Theirs: FromStr>(name: &str, units: &[&str]) {
    let texts = texts::quantities(units);
    let [ours, uom, float] = race(
        texts.len(),
        [
            &mut each(&texts, str::parse::<Ours>),
            &mut each(&texts, str::parse::<Theirs>),
            &mut each(&texts, number_only),
        ],
    );
    let work = format!("`12.5 {}` into `{name}`, {} units", units[1], units.len());
    table::ratio(&work, ours, ("uom", uom), "ns", Some(0.8));
    if name == "Length" {
        table::ratio("the same", ours, ("split and `f64::from_str`", float), "ns", None);
    }
}

fn dynamic() {
    let symbols = [
        ("`12.5 km` into `DynQuantity`".into(), texts::quantities(texts::METRIC), 0.5),
        ("compound units, as `W/(m*K)`".into(), texts::quantities(texts::COMPOUNDS), 0.6),
    ];
    let expressions = texts::EXPRESSIONS.map(|(name, forms)| {
        (format!("{name}, as `{}`", forms[0].replace(['#', '%'], "3")), texts::filled(forms), 1.0)
    });
    for (work, texts, target) in symbols.into_iter().chain(expressions) {
        let [ours, theirs] =
            race(texts.len(), [&mut each(&texts, ours), &mut each(&texts, theirs)]);
        table::ratio(&work, ours, ("dyn_quantity", theirs), "ns", Some(target));
    }
    let others = texts::quantities(texts::OTHER_COMPOUNDS);
    let [time] = race(others.len(), [&mut each(&others, ours)]);
    table::row(["others, as `μm_s^-2` and `kg m-2 s-1`", &format!("{time:.1} ns"), "", "", ""]);
    let count = programs::run_own("allocations", &[]);
    table::row([
        "allocations in all those",
        count.trim(),
        "",
        "",
        &table::goal("0", count.trim() == "0"),
    ]);
}

fn beyond_symbols() {
    let spans = texts::filled(texts::DURATIONS);
    let [mixed, human] = race(
        spans.len(),
        [&mut each(&spans, str::parse::<Time>), &mut each(&spans, humantime::parse_duration)],
    );
    table::ratio("mixed units, as `1h 30m`", mixed, ("humantime", human), "ns", Some(2.0));

    let points = texts::quantities(texts::METRIC);
    let commas: Vec<String> = points.iter().map(|text| text.replace('.', ",")).collect();
    let [english, german] =
        [DecimalMark::Point, DecimalMark::Comma].map(|mark| Formats::new().decimal_mark(mark));
    let [comma, point] = race(
        points.len(),
        [
            &mut each(&commas, |text| german.parse::<DynQuantity>(text)),
            &mut each(&points, |text| english.parse::<DynQuantity>(text)),
        ],
    );
    table::ratio("a decimal comma", comma, ("a point", point), "ns", Some(1.3));

    let (names, unknown) = (texts::quantities(texts::NAMES), texts::quantities(texts::UNKNOWN));
    let refuse = |text: &str| text.parse::<Length>().err().ok_or(());
    let [plain, names, refused, worded] = race(
        points.len(),
        [
            &mut each(&points, ours),
            &mut each(&names, ours),
            &mut each(&unknown, refuse),
            &mut each(&unknown, |text| refuse(text).map(|error| error.to_string())),
        ],
    );
    table::ratio("names, as `miles per hour`", names, ("a symbol", plain), "ns", Some(6.0));
    table::ratio("refusing an unknown unit", refused, ("a symbol", plain), "ns", Some(200.0));
    table::ratio("the same, with its message", worded, ("a symbol", plain), "ns", None);
}
