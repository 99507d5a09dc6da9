//! Records how texts are read: the case tables, the strings of the tests, and mutations of both.

use std::fmt::Debug;

use num_complex::Complex64;
use units::si::*;
use units::{DecimalMark, DynQuantity, DynUnit, Formats, Gain, Interval, Level, Parse, PlusMinus};
use units::{Point, ReadCause, Reader, TemperatureScale, Unit, unit};

use crate::inputs::{Case, Inputs, mutate, pick, rng_for};
use crate::record::{Outcome, outcome, record};
use crate::{Cents, Millivolts, Money, Price, shop};

const MUTATIONS_OF_A_CASE: usize = 24;
const MUTATIONS_OF_A_LITERAL: usize = 4;

/// Pieces of the language and of its neighbours, which mutations insert.
const PIECES: &str = "0|1|2|30|500|1.5|1/2|.|,|e|e-|E+3| | | |\t|\u{a0}|_|*|**|/| / |^|^2|^-1|-| - |+|(|)|[|]|\
    °|°C|℉|Δ|'|\"|%| 5%|²|⁻|½|√|·|×|–|…| to |±| +/- |;|:|m|s|h|k|M|g|kg|ft| in|K|min|kt|rad|Hz|V|bar|(g)| abs|\
    dB|dBm| per |square | squared|degrees|pi|inf|nan|i|j|µ|Ω|\u{202e}|漢|x 10^|sqrt|EUR|€|px|fur";

/// One way to read a text.
#[derive(Clone, Copy)]
struct Reading {
    name: &'static str,
    read: fn(&str) -> Outcome,
}

fn parse<Q: Parse + Debug>(text: &str) -> Outcome {
    outcome(units::parse::<Q>(text))
}

macro_rules! readings {
    ($($Type:ty),* $(,)?) => { &[$(Reading { name: stringify!($Type), read: parse::<$Type> }),*] };
}

/// One type of each sort. Every case is read as all of them.
const SORTS: &[Reading] = readings! {
    DynQuantity, Length, Ratio, Pressure, Torque, Temperature, TemperatureDifference, GaugePressure,
    Level<Power>, Gain, Money, Price, Cents, Millivolts, Mass<f32>, Current<Complex64>,
    Point<Time, ()>, Interval<Temperature>, Interval<Length>, PlusMinus<Length>, Vec<Length>,
    DynUnit, Unit<units::dim::m>, TemperatureScale,
};

/// The other types that the case tables name.
const OTHER_TYPES: &[Reading] = readings! {
    AbsorbedDose, Acceleration, Angle, AngularMomentum, AngularVelocity, Area, Capacitance,
    Conductance, Current, DataRate, Density, DynamicViscosity, Energy, Exposure, Force, Frequency,
    Inductance, Information, Mass, Molarity, MomentOfInertia, Power, Resistance,
    SpecificHeatCapacity, ThermalConductivity, Time, Velocity, Voltage, Volume, VolumetricFlow,
    Level<Pressure>, Level<Voltage>, Interval<Acceleration>, Interval<Current>, Interval<Frequency>,
    Interval<Gain>, Interval<Level<Power>>, Interval<Pressure>, Interval<Ratio>,
    Interval<Resistance>, Interval<Voltage>, PlusMinus<Capacitance>, PlusMinus<Frequency>,
    PlusMinus<Level<Power>>, PlusMinus<Level<Pressure>>, PlusMinus<Ratio>, PlusMinus<Resistance>,
    PlusMinus<Temperature>, PlusMinus<Time>, PlusMinus<Voltage>, Interval<GaugePressure>,
    Interval<Money>, [Temperature; 2], Vec<DynQuantity>, Length<glam::DVec3>,
};

/// The ways in that are not `parse`.
const OTHER_CALLS: &[Reading] = &[
    Reading { name: "scan", read: scan },
    Reading { name: "Reader", read: stream },
    Reading { name: "parse_for its own dimension", read: parse_for_own_dimension },
    Reading { name: "a definition", read: definition },
];

fn scan(text: &str) -> Outcome {
    let (found, rest) = units::scan(text)?;
    Ok(format!(
        "{found:?} {rest:?} {:?}",
        found.convert::<DynQuantity>().map_err(|error| error.kind())
    ))
}

fn stream(text: &str) -> Outcome {
    let items = Reader::<_, DynQuantity>::new(text.as_bytes()).map(|item| {
        item.map_err(|error| match error.cause() {
            ReadCause::Text(cause) => (error.line(), error.column(), Some(cause.kind())),
            _ => (error.line(), error.column(), None),
        })
    });
    Ok(format!("{:?}", Vec::from_iter(items)))
}

fn parse_for_own_dimension(text: &str) -> Outcome {
    let dimension = units::parse::<DynQuantity>(text)?.dimension();
    outcome(<DynQuantity>::parse_for(text, dimension))
}

fn definition(text: &str) -> Outcome {
    outcome(Formats::new().definitions(&format!("blip = {text}"))?.parse::<DynQuantity>("2 blip"))
}

/// Each setting that changes how text is read.
pub fn input_formats() -> Vec<(&'static str, Formats)> {
    let hexadecimal = |text: &str| {
        let digits: &str = text.split(' ').next()?;
        Some((u32::from_str_radix(digits, 16).ok()?.into(), digits.len()))
    };
    vec![
        ("a decimal comma", Formats::new().decimal_mark(DecimalMark::Comma)),
        ("a decimal point", Formats::new().decimal_mark(DecimalMark::Point)),
        ("any case", Formats::new().ignore_case(true)),
        ("no arithmetic", Formats::new().arithmetic(false)),
        ("assumed units", Formats::new().assume(unit!("mm")).assume(unit!("°F"))),
        (
            "mapped symbols",
            Formats::new().input(unit!("nmi").named("nm")).define("h", "4 in").unwrap(),
        ),
        ("custom units", shop::formats()),
        ("a number parser", Formats::new().number_parser(hexadecimal)),
    ]
}

fn record_reading(text: &str, reading: &Reading) {
    record(format_args!("{text:?} as {}", reading.name), || (reading.read)(text));
}

pub fn record_all(inputs: &Inputs) {
    let all: Vec<Reading> = [SORTS, OTHER_CALLS, OTHER_TYPES].concat();
    let common: &[Reading] = &all[..SORTS.len() + OTHER_CALLS.len()];
    let formats = input_formats();
    let record_under = |text: &str, reading: &Reading, (name, formats): &(&str, Formats)| {
        let read = || formats.scoped(|| (reading.read)(text));
        record(format_args!("{text:?} as {} with {name}", reading.name), read);
    };
    let record_mutations = |text: &str, usual: &Reading, count: usize| {
        let rng = &mut rng_for(text);
        for _ in 0..count {
            let mut mutated: String = mutate(rng, text, PIECES);
            if rng.u8(..4) == 0 {
                mutated = mutate(rng, &mutated, PIECES);
            }
            record_reading(&mutated, usual);
            match rng.u8(..3) {
                0 => record_under(&mutated, usual, pick(rng, &formats)),
                _ => record_reading(&mutated, pick(rng, common)),
            }
        }
    };

    for Case { text, type_name } in inputs.cases() {
        // The target `any`, and a type that is not listed above, are read as a `DynQuantity`.
        let usual: &Reading =
            all.iter().find(|reading| reading.name == type_name).unwrap_or(&all[0]);
        common.iter().chain([usual]).for_each(|reading| record_reading(&text, reading));
        formats.iter().for_each(|formats| record_under(&text, usual, formats));
        record_mutations(&text, usual, MUTATIONS_OF_A_CASE);
    }

    // Nothing says which type these are meant for, so each is mutated as one that accepts it.
    let mut literals = inputs.literals(&["tests/suite", "docs"]);
    literals.extend(inputs.fixtures(".tsv").concat().split(['\t', '\n']).map(String::from));
    for text in literals.iter().filter(|text| text.len() <= 40 && !text.contains(['{', '`', '\n']))
    {
        common.iter().for_each(|reading| record_reading(text, reading));
        let has_digit: bool = text.contains(|c: char| c.is_ascii_digit());
        if let Some(usual) = all.iter().find(|reading| has_digit && (reading.read)(text).is_ok()) {
            record_reading(text, usual);
            record_mutations(text, usual, MUTATIONS_OF_A_LITERAL);
        }
    }
}
