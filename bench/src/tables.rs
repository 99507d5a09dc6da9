//! Typed rows, beside the csv crate's rows of floats.

use std::hint::black_box;

use serde::Deserialize;
use units::table::Table;

use crate::logs::{self, Sample};
use crate::timing::race;
use crate::{programs, table};

const ROWS: usize = 200_000;

#[derive(Deserialize)]
struct Bare {
    time: f64,
    speed: f64,
    oil: f64,
    pressure: Option<f64>,
    current: f64,
    lap: u32,
}

fn typed(file: &str) {
    let rows = Table::from_reader(file.as_bytes()).unwrap().rows::<Sample>();
    black_box(rows.map(|row| row.unwrap().sum()).sum::<f64>());
}

fn bare(file: &str) {
    let sum = |row: Bare| {
        row.time
            + row.speed
            + row.oil
            + row.pressure.unwrap_or(0.0)
            + row.current
            + f64::from(row.lap)
    };
    let rows = csv::Reader::from_reader(file.as_bytes()).into_deserialize::<Bare>();
    black_box(rows.map(|row| sum(row.unwrap())).sum::<f64>());
}

pub fn report() {
    table::header();
    let quoted = |rows: String| {
        format!("\"{}\"\n", rows.trim_end().replace(',', "\",\"").replace('\n', "\"\n\""))
    };
    for (work, rows, is_german) in [
        ("a row of five quantities and an integer", logs::rows(ROWS, 3), false),
        ("the same, with up to 14 decimals", logs::rows(ROWS, 14), false),
        ("the same, in quotes", quoted(logs::rows(ROWS, 3)), false),
        ("the same, with semicolons and decimal commas", logs::rows(ROWS, 3), true),
    ] {
        let (ours, theirs) = (
            [logs::HEADER, &rows].concat(),
            format!("time,speed,oil,pressure,current,lap\n{rows}"),
        );
        let ours = if is_german { ours.replace(',', ";").replace('.', ",") } else { ours };
        let [ours, theirs] = race(ROWS, [&mut || typed(&ours), &mut || bare(&theirs)]);
        table::ratio(work, ours, ("csv and serde, `f64`", theirs), "ns", Some(1.2));
    }
    for source in ["file", "pipe"] {
        let [short, long] = ["1000000", "10000000"].map(|rows| {
            let figures = programs::run_own("long_table", &[rows, source]);
            figures.split_whitespace().map(|figure| figure.parse().unwrap()).collect::<Vec<f64>>()
        });
        table::ratio(
            &format!("a row of 10 million, from a {source}"),
            long[0],
            ("of 1 million", short[0]),
            "ns",
            Some(1.1),
        );
        table::ratio("its peak memory", long[1], ("at 1 million", short[1]), "KiB", Some(1.1));
    }
}
