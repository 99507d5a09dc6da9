//! Counts the allocations of parsing. A counting allocator would slow the timed rivals.

#[allow(dead_code)]
#[path = "../texts.rs"]
mod texts;

fn main() {
    let lengths = texts::quantities(texts::LENGTHS);
    let others =
        [texts::METRIC, texts::COMPOUNDS, texts::OTHER_COMPOUNDS].map(texts::quantities).concat();
    let sums = texts::EXPRESSIONS.iter().flat_map(|(_, forms)| texts::filled(forms));
    let others: Vec<String> = others.into_iter().chain(sums).collect();
    let used = allocation_counter::measure(|| {
        assert!(lengths.iter().all(|text| text.parse::<units::si::Length>().is_ok()));
        assert!(others.iter().all(|text| text.parse::<units::DynQuantity>().is_ok()));
    });
    println!("{}", used.count_total);
}
