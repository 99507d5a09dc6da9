//! Instruction counts by callgrind.

use std::path::Path;
use std::process::Command;

use crate::{programs, table};

/// In thousands.
fn count(program: &Path, kernel: &str) -> f64 {
    let options = [
        "--tool=callgrind",
        "--callgrind-out-file=/dev/null",
        "--toggle-collect=kernels::measured",
    ];
    let (_, log) = programs::run(Command::new("valgrind").args(options).arg(program).arg(kernel));
    let collected =
        log.lines().find_map(|line| line.split_once("Collected :")).expect("callgrind's total").1;
    collected.trim().parse::<f64>().expect("a count") / 1e3
}

pub fn report() {
    table::header();
    let (release, debug) = (programs::own("kernels", "release"), programs::own("kernels", "dev"));
    let kernels = [
        ("dot", "dot product"),
        ("bodies", "n-body step"),
        ("widen", "`Scaled::convert`"),
        ("divide", "`Scaled::round_convert`"),
        ("constants", "`x * (MILE / HOUR)`"),
    ];
    for (kernel, work) in kernels {
        let [ours, bare] = ["units", "bare"].map(|by| count(&release, &format!("{kernel}-{by}")));
        table::ratio(work, ours, ("bare numbers", bare), "k", Some(1.01));
    }
    for (kernel, work) in &kernels[..2] {
        let [ours, bare, uom] =
            ["units", "bare", "uom"].map(|by| count(&debug, &format!("{kernel}-{by}")));
        table::ratio(&format!("{work}, debug build"), ours, ("bare numbers", bare), "k", None);
        table::ratio("the same", ours, ("uom", uom), "k", None);
    }
}
