//! Prints what `units` gives for a large, fixed set of inputs, one result a line.
//!
//! `tools/compare-results` builds this program against two versions of the library and compares
//! their output, so it may use only the public API of the last release. It is built without
//! optimisation, and the time to build it grows with each generic function that it instantiates.

mod inputs;
mod printing;
mod record;
mod serde_forms;
mod tables;
mod texts;

use std::path::PathBuf;
use std::process::ExitCode;

use inputs::Inputs;

units::define!(pub mod shop = "
    px = base; names pixel
    EUR, € = base; prefixes k M; names euro
    cent = 0.01 EUR
    fur = 220 yd; names furlong
");

type Money = shop::Qty!["EUR"];
type Price = shop::Qty!["EUR/kWh"];
type Cents = shop::Scaled!["cent", i64];
type Millivolts = units::Scaled!["mV", i32];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [section, checkout, tests, table_folders @ ..] = &arguments[..] else {
        eprintln!("usage: recorder SECTION CHECKOUT TESTS [FOLDER]...");
        return ExitCode::from(2);
    };
    let inputs = Inputs {
        checkout: checkout.into(),
        tests: tests.into(),
        table_folders: table_folders.iter().map(PathBuf::from).collect(),
    };
    match section.as_str() {
        "texts" => texts::record_all(&inputs),
        "printing" => printing::record_all(&inputs),
        "serde" => serde_forms::record_all(&inputs),
        "tables" => tables::record_all(&inputs),
        _ => {
            eprintln!("recorder: the sections are texts, printing, serde and tables");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}
