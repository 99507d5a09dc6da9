//! Records how tables are read and written: the layout that is found, the cells, and rows as structs.
//!
//! The samples are the strings of the table tests and of the manual, the CSV files of the
//! repository, and the files in any further folders. Seeded variations are made of each.

use std::collections::BTreeMap;
use std::fmt::Debug;

use fastrand::Rng;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::si::*;
use units::table::{Settings, Table, Writer};
use units::{DecimalMark, DynQuantity, Gain, Interval, Level, PlusMinus, unit};

use crate::inputs::{Inputs, files, mutate, pick, pick_from, rng_for};
use crate::record::{Failure, Outcome, outcome, record};
use crate::{Millivolts, Money, shop};

const VARIATIONS_OF_A_SAMPLE: usize = 16;
const GENERATED_TABLES: usize = 1200;
/// No more rows and columns than these are recorded of one table.
const MAX_ROWS: usize = 6;
const MAX_COLUMNS: usize = 8;

/// What mutations insert. The three lists have `|` between their entries.
const PIECES: &str =
    ",|;|\t| |  |\n|\r\n|\"|#|%|(|)|[|]|/|_|-|.|0|1,5|1.500|e3|NA|x|m|s| (kg)| [°C]|_ms| in ";
const EXTRA_LINES: &str = "|# a comment|Title|Rate,10,Hz|Operator: Ada|Total,3|Date;2026-03-01|----|sep=;|1,2|\
    1;2;3|s,m|a,b,c|Time (s),Load (N)|End of export";
const ODD_CELLS: &str =
    "||NA|-|NaN|x|true|Wet|007|1,500|1.500|-0|1.5D+03|2 km|3 kg|20 °C|4-20 mm|'=1";

type Sample<'a> = Table<&'a [u8]>;

units::serde_unit!(mod inches = "in", number);

#[derive(Serialize, Deserialize, Debug)]
enum Mode {
    Wet,
    Dry,
}

#[derive(Serialize, Deserialize, Debug)]
struct Plain {
    time: Time,
    oil_temp: Option<Temperature>,
    #[serde(default, with = "inches", alias = "play")]
    gap: Option<Length>,
    lap: Option<u8>,
    mode: Option<Mode>,
    note: Option<String>,
}

#[derive(Serialize, Deserialize, Debug)]
struct Inner {
    oil_temp: Option<Temperature>,
    gap: Length,
    lap: u8,
    mode: Option<Mode>,
    note: String,
    ratio: Option<f64>,
}

#[derive(Serialize, Deserialize, Debug)]
struct Flattened<T> {
    time: Option<Time>,
    #[serde(flatten)]
    rest: T,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(untagged)]
enum LengthOrText {
    Length(Length),
    Text(String),
}

#[derive(Serialize, Deserialize, Debug)]
struct Loose {
    gap: LengthOrText,
    lap: Option<i64>,
}

/// One way to read a table. The number is that of a column, for the ways that read only one.
type Reading = (&'static str, fn(&str, Sample, usize));

macro_rules! readings {
    ($record:ident: $($Type:ty),* $(,)?) => { &[$((stringify!($Type), $record::<$Type>)),*] };
}

const CELL_TYPES: &[Reading] = readings! { record_column:
    f64, i32, bool, String, Length, Time, Temperature, Velocity, Ratio, Acceleration, Pressure, Power,
    Mass<f32>, Millivolts, Money, GaugePressure, Level<Power>, Gain, Interval<Length>,
    PlusMinus<Length>, LengthOrText,
};

const ROW_TYPES: &[Reading] = readings! { record_rows:
    Plain, Flattened<Inner>, Flattened<Loose>, Flattened<Option<Inner>>,
    Flattened<BTreeMap<String, Option<DynQuantity>>>, BTreeMap<String, String>, (Time, Option<Length>),
};

fn record_column<T: DeserializeOwned + Debug>(input: &str, table: Sample, column: usize) {
    let Some(name) = table.columns().get(column).map(|column| column.name().to_owned()) else {
        return;
    };
    record(format_args!("{input} {name:?}"), || outcome(table.column::<T>(&name)));
}

/// Records each row, and what the writer makes of the good ones.
fn record_rows<T: DeserializeOwned + Serialize + Debug>(input: &str, table: Sample, _: usize) {
    let mut rows = table.rows::<T>();
    let mut good: Vec<T> = Vec::new();
    let mut has_more: bool = true;
    for number in 1..=MAX_ROWS {
        record(format_args!("{input} row {number}"), || {
            let row = rows.next();
            has_more = row.is_some();
            let row: Option<T> = row.transpose()?;
            let text: String = format!("{row:?}");
            good.extend(row);
            Ok(text)
        });
        if !has_more {
            break;
        }
    }
    if !good.is_empty() {
        record(format_args!("{input} written"), || {
            let mut out = Writer::new(Vec::new());
            if good.len().is_multiple_of(2) {
                out = out.unit("oil_temp", unit!("°F")).unit("time", unit!("ms"));
            }
            good.iter().try_for_each(|row| out.write(row))?;
            Ok(String::from_utf8(out.into_inner()?).unwrap())
        });
    }
}

fn layout(table: &Sample) -> String {
    let columns = table.columns().iter().map(|column| {
        let (header, name, unit) = (column.header(), column.name(), column.unit());
        (header, name, unit, column.remark(), column.decimal_mark(), column.is_numeric())
    });
    let lines = (table.header_line(), table.unit_line(), table.data_line());
    let (encoding, separator, preamble) = (table.encoding(), table.separator(), table.preamble());
    format!("{encoding} {separator:?} {lines:?} {preamble:?} {:?}", Vec::from_iter(columns))
}

/// Records the first rows as a program with no types reads them, and how the table ends.
fn record_cells(input: &str, mut table: Sample) {
    let width: usize = table.columns().len().min(MAX_COLUMNS);
    let mut rows: usize = 0;
    while let Some(row) = table.next_row() {
        rows += 1;
        match row {
            Err(error) => record(format_args!("{input} row {rows}"), || Err(Failure::from(error))),
            Ok(mut row) if rows <= MAX_ROWS => {
                for column in 0..width {
                    let cell: String = format!("line {} cell {:?}", row.line(), row.text(column));
                    record(format_args!("{input} {cell}"), || {
                        outcome(row.get::<DynQuantity>(column))
                    });
                }
            }
            Ok(_) => {}
        }
    }
    record(format_args!("{input} end"), || Ok(format!("{rows} rows, {:?}", table.footer())));
}

/// Records a file's layout and cells, and then the `readings`, each with the column that it is for.
fn record_table(file: &[u8], settings: &Settings, readings: &[(&Reading, usize)]) {
    // Only the first line quotes the file. The others refer to it by this number.
    let id: String = format!("table {:08x}", rng_for(file).u32(..));
    let open = || settings.from_reader(file);
    let mut opened: Option<Sample> = None;
    record(format_args!("{id} \"{}\"", file.escape_ascii()), || -> Outcome {
        Ok(layout(opened.insert(open()?)))
    });
    let Some(table) = opened else { return };
    let width: usize = table.columns().len();
    record_cells(&id, table);
    for ((name, read), column) in readings.iter().filter(|(_, column)| *column < width) {
        read(&format!("{id} as {name}"), open().unwrap(), *column);
    }
}

fn random_settings(rng: &mut Rng) -> Settings {
    let (settings, line) = (Settings::new(), rng.u64(1..5));
    match rng.u8(..40) {
        0 => settings.separator(*pick(rng, &[',', ';', ' '])),
        1 => settings.header_line(line),
        2 => settings.unit_line(line),
        3 => settings.unit_line(None),
        4 => settings.data_line(line + 1),
        5 => settings.last_line(line + 1),
        6 => settings.look_ahead(1),
        7 => settings.decimal_mark(DecimalMark::Comma),
        8 => settings.decimal_mark_of("time", DecimalMark::Point),
        9 => settings.unit("time", "min"),
        10 => settings.missing("1").encoding("shift_jis"),
        11 => settings.formats(shop::formats().assume(unit!("mm"))),
        _ => settings,
    }
}

/// The same table as another program might have saved it, or with a small fault.
fn variation(rng: &mut Rng, sample: &str) -> Vec<u8> {
    let mut lines: Vec<&str> = sample.split('\n').collect();
    let line: usize = rng.usize(..lines.len());
    match rng.u8(..6) {
        0 => drop(lines.remove(line)),
        1 => lines.insert(line, *pick(rng, &lines)),
        2 | 3 => lines.insert(line, pick_from(rng, EXTRA_LINES)),
        _ => {}
    }
    let text: String = lines.join(*pick(rng, &["\n", "\n", "\n", "\r\n", "\r", "\n\n"]));
    let text: String = match rng.u8(..12) {
        0 => text.replace(',', ";").replace('.', ","),
        1 => text.replace([',', ';'], pick::<&str>(rng, &["\t", "   ", " | "])),
        2 => text.replace('(', "[").replace(')', "]"),
        3 => text.to_uppercase(),
        4 => text.repeat(2),
        5..=8 => mutate(rng, &text, PIECES),
        _ => text,
    };
    match rng.u8(..16) {
        0 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        1 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        2 => text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect(),
        _ => text.into(),
    }
}

/// A table with the columns that the row types ask for, most of them well formed.
fn generated(rng: &mut Rng) -> String {
    // The spellings of each column's header, and its usual cells.
    let mut columns: Vec<(&str, &str)> = vec![
        ("time (s)|Time [ms]|time_ms|TIME/min|time", "0|0.5|20|1e3"),
        ("oil_temp (C)|Oil Temp [°F]|oil temp, K|OilTemp (°C)|oil_temp (kg)", "96.5|-3|NA|300"),
        ("gap (mm)|Gap [in]|gap_km|Play (mm)|gap", "1.5|12|0.07|5 cm"),
        ("lap|Lap", "3|4|255"),
        ("mode|Mode", "Wet|Dry"),
        ("note|Note", "007|pit||1.5"),
        ("ratio|Ratio|ratio (%)", "0.5|1|"),
        ("Spare (kg)|Cell 1 (V)|oil temp (K)|fee (EUR)|Level (dBm)|p (barg)", "1|2.5"),
    ];
    columns.retain(|_| rng.u8(..12) != 0);
    if rng.bool() {
        rng.shuffle(&mut columns);
    }
    let header: Vec<&str> = columns.iter().map(|(headers, _)| pick_from(rng, headers)).collect();
    let mut file: String = header.join(";") + "\n";
    for _ in 0..rng.usize(1..5) {
        let cells = columns.iter().map(|&(_, cells)| {
            let options: &str = if rng.u8(..16) == 0 { ODD_CELLS } else { cells };
            pick_from(rng, options)
        });
        file += &(Vec::from_iter(cells).join(";") + "\n");
    }
    file
}

pub fn record_all(inputs: &Inputs) {
    let literals = inputs.literals(&["tests/suite/tables", "units/src/table", "docs/tables.md"]);
    let (tables, fragments): (Vec<String>, Vec<String>) =
        literals.into_iter().partition(|text| text.contains('\n'));
    let mut samples: Vec<Vec<u8>> =
        tables.into_iter().chain(inputs.fixtures(".csv")).map(Vec::from).collect();
    let example = inputs.checkout.join("units/examples/table/lap.csv");
    let paths = inputs.table_folders.iter().chain([&example]).flat_map(|path| files(path));
    samples.extend(paths.map(|path| std::fs::read(path).unwrap()));

    let cells_of = |column: usize| CELL_TYPES.iter().map(move |reading| (reading, column));
    let rows: Vec<(&Reading, usize)> = ROW_TYPES.iter().map(|reading| (reading, 0)).collect();
    let everything: Vec<_> = (0..3).flat_map(cells_of).chain(rows.clone()).collect();
    for sample in &samples {
        record_table(sample, &Settings::new(), &everything);
        let rng = &mut rng_for(sample);
        for _ in 0..VARIATIONS_OF_A_SAMPLE {
            let file: Vec<u8> = variation(rng, &String::from_utf8_lossy(sample));
            let readings = [(pick(rng, CELL_TYPES), rng.usize(..3)), (pick(rng, ROW_TYPES), 0)];
            record_table(&file, &random_settings(rng), &readings);
        }
    }

    // The tests put many of their one-line strings into a table, as a header, a unit or a cell.
    for fragment in fragments.iter().filter(|text| text.len() <= 40) {
        let rng = &mut rng_for(fragment);
        for file in [
            format!("n;{fragment}\n1;2.5\n"),
            format!("t;x\ns;{fragment}\n1;2.5\n"),
            format!("n;x (m)\n1;{fragment}\n2;3\n"),
        ] {
            let readings = [(); 3].map(|()| (pick(rng, CELL_TYPES), 1));
            record_table(file.as_bytes(), &Settings::new(), &readings);
        }
    }

    let rng = &mut Rng::with_seed(1);
    for _ in 0..GENERATED_TABLES {
        let readings = [&rows[..], &[(pick(rng, CELL_TYPES), rng.usize(..MAX_COLUMNS))]].concat();
        record_table(generated(rng).as_bytes(), &random_settings(rng), &readings);
    }
}
