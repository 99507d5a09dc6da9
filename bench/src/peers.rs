//! What each library makes of the same text.

use std::fmt::Debug;

use fastrand::Rng;
use units::si::Length;
use uom::si::f64 as theirs;

fn shown<T: Debug, E>(read: Result<T, E>) -> String {
    read.map_or("refused".into(), |value| format!("{value:?}"))
}

pub fn report() {
    println!("| As a length, in metres | units | uom | dyn_quantity |\n|---|---|---|---|");
    for text in [
        "1200 mm",
        "1200mm",
        "1.1 km",
        "3 ft",
        "1 500 m",
        "1,5 m",
        "1,500 m",
        "5 ft 3 in",
        "2 m + 3 cm",
        "1e999 m",
    ] {
        let any = text.parse::<dyn_quantity::DynQuantity<f64>>().map_err(drop);
        let metre = "1 m".parse::<dyn_quantity::DynQuantity<f64>>().unwrap().unit;
        let any = match any {
            Ok(any) if any.unit != metre => "another dimension".into(),
            other => shown(other.map(|any| any.value)),
        };
        let (ours, uom) =
            (text.parse().map(<Length>::si_value), text.parse().map(|x: theirs::Length| x.value));
        println!("| `{text}` | {} | {} | {any} |", shown(ours), shown(uom));
    }
    let mut rng = Rng::with_seed(5);
    let (mut missed, count) = ([0; 3], 100_000);
    for _ in 0..count {
        let (unit, power) = [("km", 3), ("cm", -2), ("mm", -3), ("nm", -9)][rng.usize(..4)];
        let number = f64::from(rng.u32(1..100_000)) / 100.0;
        let (text, nearest) =
            (format!("{number} {unit}"), format!("{number}e{power}").parse::<f64>().unwrap());
        let any = text.parse::<dyn_quantity::DynQuantity<f64>>().unwrap().value;
        let values = [
            text.parse::<Length>().unwrap().si_value(),
            text.parse::<theirs::Length>().unwrap().value,
            any,
        ];
        missed = std::array::from_fn(|by| missed[by] + u32::from(values[by] != nearest));
    }
    let [ours, uom, any] = missed.map(|missed| 100.0 * f64::from(missed) / f64::from(count));
    println!(
        "| random metric lengths that miss the nearest `f64` | {ours:.0}% | {uom:.0}% | {any:.0}% |"
    );
}
