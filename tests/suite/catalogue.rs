use std::fmt::Write;

use units::{DynQuantity, qty, si, unit};
use units_grammar::{Exact, catalogue};

use crate::manual::assert_current;

fn reference_page() -> String {
    let mut page = String::from(
        "# Units\n\nEvery built-in unit. Symbols are case-sensitive; names are read in any case, singular or plural.\n\
         [The language](language.md#units) has the prefixes and the doubtful symbols.\n\n\
         This page is made from `units-grammar/core/src/catalogue/units.txt`, which also gives the sources.\n\
         `UPDATE_DOCS=1 cargo test -p units-tests reference_page` renews it.\n",
    );
    let mut section = "";
    for entry in catalogue::entries() {
        if entry.section != section {
            section = entry.section;
            writeln!(page, "\n## {section}\n\n| Symbols | Names | Definition | In SI units | Prefixes |\n|---|---|---|---|---|").unwrap();
        }
        let symbols: Vec<_> = entry.symbols.iter().map(|symbol| format!("`{symbol}`")).collect();
        let mut prefixes: Vec<_> =
            entry.prefixes().map(|taken| taken.0.symbol).filter(|&p| p != "u").collect();
        prefixes.dedup();
        let prefixes = if prefixes.contains(&"q") && prefixes.contains(&"Q") {
            "all".into()
        } else {
            prefixes.join(" ")
        };
        let size = DynQuantity::from_si(
            Exact::from(entry.unit_def().factor).to_f64(),
            entry.unit_def().dimension,
        );
        let (symbols, names) = (symbols.join(" "), entry.names.join(", "));
        writeln!(page, "| {symbols} | {names} | `{}` | `{size}` | {prefixes} |", entry.definition)
            .unwrap();
    }
    page
}

#[test]
fn the_reference_page_is_current() {
    assert_current("units.md", |_| reference_page());
}

#[test]
fn every_name_is_read_in_any_case_and_with_any_gap() {
    for entry in catalogue::entries() {
        let expected =
            entry.unit_def().to_si(Exact::new(false, 2, units_grammar::Factor::ONE)).to_f64();
        for name in entry.names {
            for spelling in [
                name.to_string(),
                name.replace(' ', "_"),
                name.replace(' ', "-"),
                name.to_uppercase(),
            ] {
                let read = units::parse::<DynQuantity>(&format!("2 {spelling}")).unwrap();
                assert_eq!(
                    (read.si_value(), read.dimension()),
                    (expected, entry.unit_def().dimension),
                    "{spelling}"
                );
            }
        }
    }
}

#[test]
fn constants_have_their_defined_sizes() {
    assert_eq!(qty!(1 lb).value_in(unit!("kg")), 0.453_592_37);
    assert_eq!((2.0 * si::POUND_MASS).si_value(), 0.907_184_74);
    assert_eq!((1.0 * si::NAUTICAL_MILE).si_value(), 1852.0);
    assert_eq!((1.0 * si::HECTARE).si_value(), 1e4);
    assert_eq!((1.0 * si::AU).si_value(), 149_597_870_700.0);
    assert_eq!((180.0 * si::DEGREE).si_value(), std::f64::consts::PI);
    assert_eq!(units::constants::GAS_CONSTANT.si_value(), 8.314_462_618_153_24);
}

#[test]
fn a_product_of_units_has_a_symbol_that_parses_to_it() {
    let products: [units::DynUnit; 5] = [
        (si::METER / si::SECOND / si::SECOND).into(),
        (si::WATT / (si::METER * si::KELVIN)).into(),
        (si::MILE / unit!("100 gal")).into(),
        (si::FOOT / si::MINUTE).powi::<-2>().into(),
        (unit!("m²").powi::<2>() / unit!("N·m")).into(),
    ];
    for product in products {
        assert_eq!(product.symbol().parse(), Ok(product));
    }
    let long = unit!("nautical_mile")
        * unit!("nautical_mile")
        * unit!("nautical_mile")
        * unit!("nautical_mile");
    assert_eq!(long.format(qty!(2 m^4)).to_string(), "2 m^4");
}

#[test]
fn the_grammar_reads_each_definition_as_the_build_did() {
    use units_grammar::{Exact, Expected, Options, catalogue, parse_unit};
    for entry in catalogue::entries().iter().filter(|entry| entry.definition != "base") {
        // The build reads a product after a slash left to right, which `*` says to the grammar.
        let words: Vec<&str> = entry.definition.split(' ').filter(|&word| word != "*").collect();
        let text = words.join("*").replace("*/*", "/");
        let read = parse_unit(&text, Expected::ANY, &Options::new()).unwrap();
        assert_eq!(read.dimension, entry.unit_def().dimension, "{text}");
        assert_eq!(
            Exact::from(read.factor).to_f64(),
            Exact::from(entry.unit_def().factor).to_f64(),
            "{text}"
        );
    }
}
