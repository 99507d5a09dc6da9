//! Reads NIST's table of the CODATA 2022 constants through `parse`, and checks it two ways: each
//! row in eV, MeV or u against its twin in SI units, and `units::constants` against the rows.
//!
//! `cargo run --example codata -- FILE`, where the file is
//! <https://physics.nist.gov/cuu/Constants/Table/allascii.txt>.

mod library;
#[path = "../support/text_file.rs"]
mod text_file;

use std::collections::BTreeMap;
use std::error::Error;
use std::io::BufReader;
use std::ops::Range;
use std::process::ExitCode;
use std::{env, fs};

use units::constants::SPEED_OF_LIGHT;
use units::{Base, DynQuantity};

/// The table prints ten digits or so of an exact value, and cuts off the rest.
const PRINTED: f64 = 1e-9;

struct Row {
    value: DynQuantity,
    /// Relative.
    uncertainty: f64,
    is_cut_short: bool,
}

fn row(line: &str) -> Result<(String, Row), units::Error> {
    let column =
        |range: Range<usize>| line.chars().take(range.end).skip(range.start).collect::<String>();
    let (digits, unit) = (column(60..85), column(110..usize::MAX));
    let value: DynQuantity = units::parse(&format!("{} {unit}", digits.replace("...", "").trim()))?;
    let uncertainty = match column(85..110).trim() {
        "(exact)" => 0.0,
        digits => {
            units::parse::<DynQuantity>(&format!("{digits} {unit}"))?.si_value() / value.si_value()
        }
    };
    Ok((
        column(0..60).trim().into(),
        Row { value, uncertainty: uncertainty.abs(), is_cut_short: digits.contains("...") },
    ))
}

fn read(path: &str) -> Result<BTreeMap<String, Row>, Box<dyn Error>> {
    let file = fs::File::open(path)?;
    let lines: Vec<text_file::Line> = text_file::lines(BufReader::new(file))?.collect();
    // NIST's own copy has a heading, which ends in a rule.
    let rule =
        lines.iter().position(|line| line.as_ref().is_ok_and(|line| line.starts_with("-----")));
    let mut rows = BTreeMap::new();
    for (line, number) in lines.into_iter().zip(1..).skip(rule.map_or(0, |at| at + 1)) {
        let line = line.map_err(|cause| format!("line {number}: {cause}"))?;
        if !line.trim().is_empty() {
            let (name, row) = row(&line).map_err(|error| format!("line {number}: {error}"))?;
            rows.insert(name, row);
        }
    }
    Ok(rows)
}

fn disagreement(a: DynQuantity, b: DynQuantity) -> Result<f64, units::Error> {
    Ok((a.try_sub(b)? / b).si_value().abs())
}

/// The worst relative disagreement of each row in other units with its SI twin.
fn check_twins(rows: &BTreeMap<String, Row>) -> Result<(), Box<dyn Error>> {
    let mut found: Vec<(f64, &str)> = Vec::new();
    for (name, row) in rows {
        let is_other =
            |unit: &str| unit == "u" || unit.split([' ', '/']).any(|word| word.ends_with("eV"));
        let Some((stem, _)) = name.rsplit_once(" in ").filter(|(_, unit)| is_other(unit)) else {
            continue;
        };
        // Some rows have no twin but a mass, a product with c, or a quotient by it.
        let plain = stem.trim_end_matches(" energy equivalent").trim_end_matches(" times c");
        let twin = [stem, &format!("{stem} in J"), plain]
            .into_iter()
            .find_map(|name| rows.get(name))
            .ok_or_else(|| format!("{name} has no twin"))?;
        let c = DynQuantity::from(SPEED_OF_LIGHT);
        let mut candidates = (0..=2).map(|power| twin.value * c.powi(power));
        let expected =
            candidates.find(|q| q.dimension() == row.value.dimension()).unwrap_or(twin.value);
        let apart =
            disagreement(row.value, expected).map_err(|error| format!("{name}: {error}"))?;
        if apart > PRINTED + row.uncertainty {
            return Err(format!("{name} is {apart:.1e} from its twin").into());
        }
        found.push((apart, name));
    }
    let (worst, name) =
        found.iter().max_by(|a, b| a.0.total_cmp(&b.0)).ok_or("no row is in eV, MeV or u")?;
    println!(
        "{} rows in eV, MeV or u agree with their SI twins; worst: {worst:.1e}, {name}",
        found.len()
    );
    Ok(())
}

fn check_library(rows: &BTreeMap<String, Row>) -> Result<(), Box<dyn Error>> {
    let constants = library::constants();
    for (name, ours) in &constants {
        let row = rows.get(*name).ok_or_else(|| format!("the table has no {name}"))?;
        // The table leaves radians out. Of them all, only the lumen's steradian is written.
        let radians = (ours.dimension().exponent(Base::Angle)
            - row.value.dimension().exponent(Base::Angle)) as i32;
        let apart =
            disagreement(*ours, row.value * DynQuantity::from(units::qty!(1 rad)).powi(radians))?;
        if apart > if row.is_cut_short { PRINTED } else { 0.0 } {
            return Err(format!(
                "units::constants has {name} as {ours}, and the table as {}",
                row.value
            )
            .into());
        }
    }
    println!("{} constants of the library agree with the table", constants.len());
    Ok(())
}

fn main() -> ExitCode {
    let Some(path) = env::args().nth(1) else {
        eprintln!("usage: codata FILE");
        return ExitCode::FAILURE;
    };
    let outcome = read(&path).and_then(|rows| {
        println!("{} constants read", rows.len());
        check_twins(&rows).and_then(|()| check_library(&rows))
    });
    outcome
        .inspect_err(|cause| eprintln!("{path}: {cause}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
