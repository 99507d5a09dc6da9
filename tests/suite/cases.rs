use std::ops::Not;

use units::{DynQuantity, Error};

use crate::table;

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

#[test]
fn every_row_of_the_case_tables_holds() {
    let mut failures = Vec::new();
    for [input, target, result, value, text] in table::cases() {
        let found = parse_as(&target, &input);
        let holds = match (&found, result.as_str()) {
            (Err(error), "error") => {
                let says = match text.strip_prefix("not ") {
                    // The message quotes the input, as `units`, in which `nits` is no hint.
                    Some(wild) => input
                        .split(' ')
                        .filter(|word| word.contains(wild))
                        .fold(error.to_string(), |message, word| message.replace(word, ""))
                        .contains(wild)
                        .not(),
                    None => error.to_string().contains(&text),
                };
                says && (value == "*" || format!("{:?}", error.kind()) == value)
            }
            (Ok(found), "exact" | "near") => {
                let (got, expected) = (found.si_value(), value.parse::<f64>().unwrap());
                let is_near = result == "near" && (got / expected - 1.0).abs() <= 1e-12;
                found.dimension().to_string() == text
                    && (got.to_bits() == expected.to_bits() || is_near)
            }
            _ => false,
        };
        if !holds {
            failures
                .push(format!("{input:?} as {target}: expected {value} {text}, found {found:?}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_macro_gives_the_bits_that_parse_does() {
    let key = |q: DynQuantity| (q.si_value().to_bits(), q.dimension(), q.is_point());
    assert!(by_macro().len() > 200);
    for (input, quantity) in by_macro() {
        assert_eq!(key(quantity), key(units::parse(input).unwrap()), "{input}");
    }
}

#[test]
fn every_named_quantity_reads_its_unit() {
    for [name, unit] in table::rows(include_str!("../cases/quantities.tsv")) {
        assert_eq!(parse_as(&name, &format!("2.5*{unit}")).unwrap().si_value(), 2.5, "{name}");
    }
}

#[test]
fn each_reading_that_an_ambiguous_error_offers_parses() {
    for input in [
        "0.6 W/m K",
        "1 m / 2 s",
        "5 L/10 km",
        "12 kt",
        "5'11\"",
        "2 m 3 m",
        "2 m 3 s",
        "2 ton",
        "1,500 kg",
        "1 W/m K s",
    ] {
        let message = units::parse::<DynQuantity>(input).unwrap_err().to_string();
        let readings: Vec<_> =
            message.split_once(": write ").unwrap().1.split('`').skip(1).step_by(2).collect();
        let values: Vec<DynQuantity> =
            readings.iter().map(|reading| reading.parse().unwrap()).collect();
        assert!(values.len() >= 2 && values[0] != values[1], "{message}");
    }
}

#[test]
fn a_target_in_the_macro_reads_as_parse_does() {
    let rows = by_target();
    assert!(rows.len() > 150);
    for (target, input, quantity) in rows {
        let parsed = parse_as(target, input).unwrap();
        assert_eq!(format!("{quantity:?}"), format!("{parsed:?}"), "{input}");
    }
}

#[test]
fn the_macro_is_offered_every_target_that_takes_a_text() {
    use units_grammar::{Expected, Options, catalogue, parse, targets};

    let named = catalogue::quantities().iter().chain(catalogue::aliases());
    let mut all: Vec<_> = named.map(|named| named.dimension).collect();
    all.sort_by_key(|dimension| dimension.halves());
    all.dedup();
    let mut rng = fastrand::Rng::with_seed(13);
    for [input, ..] in crate::table::cases().into_iter().filter(|_| rng.u8(..4) == 0) {
        let offered = targets(&input, false, &Options::new());
        for target in all.iter().map(|&of| Expected::of(of)).chain([Expected::TEMPERATURE]) {
            if parse::<f64>(&input, target, &Options::new()).is_ok() {
                assert!(
                    offered.contains(&target) || offered == [Expected::ANY],
                    "{input} {target:?}"
                );
            }
        }
    }
}
