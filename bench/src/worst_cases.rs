//! The texts that are hardest on a PEG, at two lengths, to show that time is linear.

use std::hint::black_box;

use units::si::Force;

use crate::timing::race;

pub fn report() {
    println!("| Text | 100 bytes | 1,000 bytes | Ratio |\n|---|---|---|---|");
    let nested = |inside: &str| format!("*{}{inside}{}", "(".repeat(32), ")".repeat(32));
    let patterns = [
        ("32 levels around `m/m`, repeated", nested("m/m")),
        ("32 levels around `2`, repeated", nested("2")),
        ("32 levels around a mistake, repeated", nested("m$")),
        ("`((((`", "(".into()),
        ("`1 1 1`", " 1".into()),
        ("`1 111 111`", " 111".into()),
        ("`1/m/m/m`", "/m".into()),
        ("`/m s` repeated, two readings", "/m s".into()),
        ("`*lb/g*kt/mil` repeated, 16 readings", "*lb/g*kt/mil*g/lb*mil/kt".into()),
        ("`+1+1`", "+1".into()),
        ("`999`", "9".into()),
        ("one long word", "k".into()),
    ];
    for (name, piece) in patterns {
        let [short, long] =
            [100, 1000].map(|bytes| format!("1{}", piece.repeat(bytes / piece.len())));
        let [fast, slow] = race(
            1000,
            [&mut || drop(black_box(short.parse::<Force>())), &mut || {
                drop(black_box(long.parse::<Force>()))
            }],
        );
        println!(
            "| {name} | {fast:.1} µs | {slow:.1} µs | {:.1} for {:.1} × the bytes |",
            slow / fast,
            long.len() as f64 / short.len() as f64
        );
    }
}
