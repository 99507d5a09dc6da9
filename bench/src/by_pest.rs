//! The time of text that the fast path hands to the grammar, beside the first release's.

use std::process::Command;

use crate::crates::{self, Crate};
use crate::programs::run;
use crate::timing::{each, race};
use crate::{table, texts};

/// Prints the best mean time for its arguments, in nanoseconds.
const TIMER: &str = r#"fn main() {
    let texts: Vec<String> = std::env::args().skip(1).collect();
    let round = |_| {
        let start = std::time::Instant::now();
        texts.iter().for_each(|text| assert!(text.parse::<units::DynQuantity>().is_ok(), "{text}"));
        start.elapsed().as_nanos() / texts.len() as u128
    };
    println!("{}", (0..20).map(round).min().unwrap());
}"#;

pub fn report() {
    table::header();
    let texts = &texts::filled(texts::BY_PEST)[..2000];
    let programs = [("units", crates::current()), ("first", crates::first_release())]
        .map(|(name, library)| Crate::new(name, &library, TIMER.into()).optimised());
    let mut best = [f64::INFINITY; 2];
    for (program, at) in (0..10).map(|round| (&programs[round % 2], round % 2)) {
        best[at] = best[at].min(run(Command::new(program).args(texts)).0.trim().parse().unwrap());
    }
    table::ratio(
        "through pest, as `3 1/2 in`",
        best[0],
        ("commit `e1d119b`", best[1]),
        "ns",
        Some(0.33),
    );
    let by_pest = |text: &str| units_grammar::pest_accepts(text).then_some(()).ok_or(());
    let [all, pest] = race(
        texts.len(),
        [&mut each(texts, str::parse::<units::DynQuantity>), &mut each(texts, by_pest)],
    );
    table::ratio("the same", all, ("pest's parse alone", pest), "ns", None);
}
