//! One table, as people save it.

use fastrand::Rng;
use units::qty;
use units::si::*;

use super::open;
use crate::random::pick;

#[derive(serde::Deserialize, Debug, PartialEq)]
struct Sample {
    time: Time,
    wheel_gap: Length,
    oil: Option<Temperature>,
}

const NAMES: [&str; 3] = ["Time", "Wheel Gap", "Oil"];
const UNITS: [&str; 3] = ["s", "µm", "°C"];
const ROWS: [[&str; 3]; 3] = [["0", "1.500", "96.5"], ["0.5", "12.25", "NA"], ["1", "-3", "97"]];

fn saved(rng: &mut Rng) -> Vec<u8> {
    let separator = pick(rng, &[",", ";", "\t", ", ", " ; ", "   "]);
    let (mark, is_quoted) = (pick(rng, &[".", ","]), rng.u8(..4) == 0);
    let is_quoted = is_quoted || mark == "," && separator.contains(',');
    let names = NAMES.map(|name| {
        pick(rng, &[name.to_owned(), name.to_lowercase(), name.to_uppercase()].each_ref()).clone()
    });
    let mut lines: Vec<[String; 3]> = match rng.u8(..4) {
        0 => vec![names, UNITS.map(String::from)],
        1 => vec![names, UNITS.map(|unit| format!("[{unit}]"))],
        2 => vec![std::array::from_fn(|at| format!("{} ({})", names[at], UNITS[at]))],
        _ => vec![std::array::from_fn(|at| format!("{}/{}", names[at], UNITS[at]))],
    };
    lines.extend(ROWS.map(|row| row.map(|cell| cell.replace('.', mark))));
    let (end, tail) = (pick(rng, &["\n", "\r\n", "\r", "\n\n"]), pick(rng, &["", "", separator]));
    let line = |cells: &[String; 3]| {
        cells
            .each_ref()
            .map(|cell| if is_quoted { format!("\"{cell}\"") } else { cell.clone() })
            .join(separator)
            + tail
            + end
    };
    let title = pick(
        rng,
        &["", "Lap 3\n", "Lap 3, wet; driver: Ada\n\n", "# Export 2026-03-01\n", "\n\n", "sep=;\n"],
    );
    let text = title.to_owned()
        + &lines.iter().map(line).collect::<String>()
        + pick(rng, &["", "\n\n", "End of export\n"]);
    let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
        [mark, &text].concat().encode_utf16().flat_map(order).collect()
    };
    match rng.u8(..6) {
        0 => format!("\u{feff}{text}").into(),
        1 => utf16("\u{feff}", u16::to_le_bytes),
        2 => utf16(pick(rng, &["\u{feff}", ""]), u16::to_be_bytes),
        3 => text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
        _ => text.into(),
    }
}

#[test]
fn it_gives_the_same_values_however_it_was_saved() {
    let expected = [
        Sample { time: qty!(0 s), wheel_gap: qty!(1.5 um), oil: Some(qty!(96.5 degC)) },
        Sample { time: qty!(0.5 s), wheel_gap: qty!(12.25 um), oil: None },
        Sample { time: qty!(1 s), wheel_gap: qty!(-3 um), oil: Some(qty!(97 degC)) },
    ];
    let mut rng = Rng::with_seed(7);
    for _ in 0..1500 {
        let file = saved(&mut rng);
        let read: Result<Vec<Sample>, _> = open(&file).rows().collect();
        assert_eq!(
            read.as_deref().map_err(ToString::to_string),
            Ok(&expected[..]),
            "{:?}",
            String::from_utf8_lossy(&file).replace('\0', "")
        );
    }
}
