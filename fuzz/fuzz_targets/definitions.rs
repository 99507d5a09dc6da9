//! Fuzzes custom units. The last line of the input is read as a quantity, with the lines before it
//! as definitions. Every defined symbol must read as its unit, and errors must point into the text.

#![no_main]

use libfuzzer_sys::fuzz_target;
use units_grammar::{Expected, Options, parse_unit_with_bases, parse_with_bases, scan};

fuzz_target!(|text: &str| {
    let (lines, quantity) = text.rsplit_once('\n').unwrap_or((text, ""));
    let table = match units_grammar::read_definitions(lines, true, &Options::new()) {
        Ok(table) => table,
        Err(error) => {
            assert!(lines.get(error.span()).is_some(), "the span is off its characters: {error:?}");
            assert!(error.to_string().starts_with("line "), "{error}");
            assert!(
                !error.to_string().contains(char::is_control),
                "a control character got through"
            );
            return;
        }
    };
    let options = Options { first_table: Some(&table), ..Options::new() };
    for (symbol, unit) in table.symbols.iter() {
        let read = parse_unit_with_bases(symbol, Expected::ANY_WITH_CUSTOM, &options)
            .expect("a symbol is read")
            .0;
        let defined = table.units[usize::from(*unit)].0;
        assert_eq!(
            (read.factor, read.dimension),
            (defined.factor.reduced(), defined.dimension),
            "{symbol}"
        );
    }
    for error in [
        parse_with_bases::<f64>(quantity, Expected::ANY_WITH_CUSTOM, &options).err(),
        scan(quantity, &options).err(),
    ]
    .into_iter()
    .flatten()
    {
        assert!(quantity.get(error.span()).is_some(), "the span is off its characters: {error:?}");
    }
    drop(parse_with_bases::<f64>(quantity, Expected::GAUGE_PRESSURE, &options));
});
