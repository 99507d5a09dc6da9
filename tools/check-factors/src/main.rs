//! Compares every line of the catalogue with GNU units, which has to be installed.
//!
//! It fails for a unit that GNU units does not know or has in another dimension, for a
//! disagreement that the catalogue does not explain, and for an explanation that none needs.
//! GNU units takes the radian as 1, so the exponents of angle are not checked.

use std::process::{Command, ExitCode};

use units_grammar::catalogue::{self, Entry};
use units_grammar::{Exact, Origin};

const CATALOGUE: &str = include_str!("../../../units-grammar/core/src/catalogue/units.txt");
const SPELLINGS: &str = include_str!("../spellings.txt");

/// GNU units computes in doubles, through chains of definitions.
const TOLERANCE: f64 = 1e-14;

/// No explanation covers more than this.
const MOST_EXPLAINED: f64 = 5e-4;

fn gnu(from: &str, to: &str) -> Result<f64, String> {
    let mut command = Command::new("units");
    let done = command
        .args(["--terse", "--digits", "17", from, to])
        .env("UNITS_ENGLISH", "US")
        .env("LC_ALL", "C")
        .output();
    let printed = String::from_utf8_lossy(
        &done.map_err(|error| format!("cannot run `units`: {error}"))?.stdout,
    )
    .into_owned();
    printed.trim().parse().map_err(|_| format!("GNU units says {printed:?} for {from}"))
}

/// Its first name, or else its first symbol.
fn label(entry: &Entry) -> &'static str {
    entry.names.first().unwrap_or_else(|| &entry.symbols[0])
}

/// How far the entry is from GNU's, relatively.
fn disagreement(entry: &Entry) -> Result<f64, String> {
    let listed =
        SPELLINGS.lines().find_map(|line| line.strip_prefix(label(entry))?.strip_prefix(" = "));
    let spelling = listed.map_or_else(|| label(entry).replace(' ', ""), String::from);
    let scale = entry.unit_def();
    let apart = (Exact::from(scale.factor).to_f64()
        / gnu(&spelling, &scale.dimension.to_string().replace("rad", "radian"))?
        - 1.0)
        .abs();
    match (scale.origin, spelling.split_once("deg")) {
        (Origin::Above(zero), Some((_, letter))) => Ok(apart.max(
            (Exact::from(zero).to_f64() / gnu(&format!("temp{letter}(0)"), "K")? - 1.0).abs(),
        )),
        _ => Ok(apart),
    }
}

/// For each entry, whether a comment `differs:` or `differs (3 lines):` stands before it.
fn explained() -> impl Iterator<Item = bool> {
    let mut covers = 0;
    CATALOGUE.lines().filter_map(move |line| {
        if let Some((count, _)) =
            line.strip_prefix("# differs").and_then(|rest| rest.split_once(':'))
        {
            covers =
                count.trim_matches([' ', '(', ')']).trim_end_matches(" lines").parse().unwrap_or(1);
        }
        let is_entry = !line.is_empty() && !line.starts_with('#');
        is_entry.then(|| {
            covers -= 1;
            covers >= 0
        })
    })
}

fn main() -> ExitCode {
    let (mut agreeing, mut differing, mut failures): (u32, u32, u32) = (0, 0, 0);
    for (entry, is_explained) in catalogue::entries().iter().zip(explained()) {
        let problem = match disagreement(entry) {
            Ok(apart) if apart > MOST_EXPLAINED => format!("differs by {apart:.1e}"),
            Ok(apart) if (apart > TOLERANCE) == is_explained => {
                *if is_explained { &mut differing } else { &mut agreeing } += 1;
                continue;
            }
            Ok(_) if is_explained => "agrees, but is said to differ".into(),
            Ok(apart) => format!("differs by {apart:.1e}, with no explanation"),
            Err(cause) => cause,
        };
        eprintln!("{}: {problem}", label(entry));
        failures += 1;
    }
    println!(
        "factors: {agreeing} agree with GNU units, {differing} differ as explained, {failures} fail"
    );
    if failures == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
