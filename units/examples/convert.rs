//! Converts a quantity to a unit, or with only a unit given, each line of standard input.
//!
//! `cargo run --example convert -- "60 mi/h" km/h`

#[path = "support/text_file.rs"]
mod text_file;

use std::env;
use std::io::{self, Write};
use std::process::ExitCode;

use units::{DynQuantity, DynUnit, Error};

/// Whichever of the two is plain settles a doubtful symbol in the other.
fn convert(quantity: &str, unit: &str) -> Result<String, Error> {
    let by_unit = || -> Result<(DynQuantity, DynUnit), Error> {
        let unit: DynUnit = unit.parse()?;
        Ok((DynQuantity::parse_for(quantity, unit.dimension())?, unit))
    };
    let by_quantity = || -> Option<(DynQuantity, DynUnit)> {
        let quantity: DynQuantity = quantity.parse().ok()?;
        Some((quantity, DynUnit::parse_for(unit, quantity.dimension()).ok()?))
    };
    let (quantity, unit) = by_unit().or_else(|error| by_quantity().ok_or(error))?;
    Ok(quantity.display_in(unit)?.to_string())
}

/// Whether every line was converted.
fn convert_lines(unit: &str) -> io::Result<bool> {
    let (mut out, mut all_good) = (io::stdout().lock(), true);
    for (line, number) in text_file::lines(io::stdin().lock())?.zip(1_u64..) {
        if line.as_ref().is_ok_and(|line| line.trim().is_empty()) {
            continue;
        }
        match line.and_then(|line| convert(&line, unit).map_err(|error| error.to_string())) {
            Ok(converted) => writeln!(out, "{converted}")?,
            Err(cause) => {
                eprintln!("line {number}: {cause}");
                all_good = false;
            }
        }
    }
    Ok(all_good)
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        env::args_os().skip(1).map(|a| a.to_string_lossy().into()).collect();
    let outcome: Result<bool, String> = match &arguments[..] {
        [quantity, unit] => convert(quantity, unit)
            .map(|text| println!("{text}"))
            .map(|()| true)
            .map_err(|e| e.caret()),
        [unit] => match unit.parse::<DynUnit>() {
            Err(error) if error.kind() != units::ErrorKind::Ambiguous => Err(error.caret()),
            _ => convert_lines(unit).map_err(|error| error.to_string()),
        },
        _ => Err("usage: convert [QUANTITY] UNIT".into()),
    };
    match outcome.inspect_err(|cause| eprintln!("{cause}")) {
        Ok(true) => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}
