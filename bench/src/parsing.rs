//! The time to read one string.

use units::DynQuantity;
use units::si::Length;

use crate::timing::{each, race};
use crate::{programs, table, texts};

fn ours(text: &str) -> Result<DynQuantity, units::Error> {
    text.parse()
}

fn theirs(text: &str) -> Result<dyn_quantity::DynQuantity<f64>, impl Sized + use<>> {
    text.parse()
}

fn number_only(text: &str) -> Result<f64, std::num::ParseFloatError> {
    text.split_once(' ').map_or(text, |(number, _)| number).parse()
}

pub fn report() {
    table::header();
    let lengths = texts::quantities(texts::LENGTHS);
    let [typed, uom, float] = race(
        lengths.len(),
        [
            &mut each(&lengths, str::parse::<Length>),
            &mut each(&lengths, str::parse::<uom::si::f64::Length>),
            &mut each(&lengths, number_only),
        ],
    );
    table::ratio("`12.5 km` into `Length`, nine units", typed, ("uom", uom), "ns", Some(0.9));
    table::ratio("the same", typed, ("split and `f64::from_str`", float), "ns", None);
    let metric = texts::quantities(&["m", "km", "mm", "cm"]);
    let [typed, uom] = race(
        metric.len(),
        [
            &mut each(&metric, str::parse::<Length>),
            &mut each(&metric, str::parse::<uom::si::f64::Length>),
        ],
    );
    table::ratio("the same, metric units only", typed, ("uom", uom), "ns", Some(0.9));

    for (work, units, target) in [
        ("`12.5 km` into `DynQuantity`", texts::METRIC, 0.5),
        ("compound units, as `W/(m*K)`", texts::COMPOUNDS, 0.6),
    ] {
        let texts = texts::quantities(units);
        let [ours, theirs] =
            race(texts.len(), [&mut each(&texts, ours), &mut each(&texts, theirs)]);
        table::ratio(work, ours, ("dyn_quantity", theirs), "ns", Some(target));
    }
    let others = texts::quantities(texts::OTHER_COMPOUNDS);
    let [time] = race(others.len(), [&mut each(&others, ours)]);
    table::row(["others, as `μm_s^-2` and `kg m-2 s-1`", &format!("{time:.1} ns"), "", "", ""]);
    let count = programs::run_own("allocations", &[]);
    table::row([
        "allocations in all those",
        count.trim(),
        "",
        "",
        &table::goal("0", count.trim() == "0"),
    ]);

    let sums = texts::expressions();
    let by_pest = |text: &str| units_grammar::pest_accepts(text).then_some(()).ok_or(());
    let [ours, pest, theirs] = race(
        sums.len(),
        [&mut each(&sums, ours), &mut each(&sums, by_pest), &mut each(&sums, theirs)],
    );
    table::ratio(
        "expressions, as `3 A + 2 kA`",
        ours,
        ("pest's parse alone", pest),
        "ns",
        Some(1.3),
    );
    table::ratio("the same", ours, ("dyn_quantity", theirs), "ns", None);
}
