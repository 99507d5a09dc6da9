//! Any text as definitions, and its last line as a quantity under them.

#![no_main]

use libfuzzer_sys::fuzz_target;
use units_grammar::{Aim, Options, Target, parse_unit_with_bases, parse_with_bases, scan};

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
    let options = Options { aim: Some(Aim::any_of(&table)), ..Options::new() };
    for (symbol, unit) in table.symbols.iter() {
        let read =
            parse_unit_with_bases(symbol, Target::Any, &options).expect("a symbol is read").0;
        let own = table.units[usize::from(*unit)].0;
        assert_eq!(
            (read.factor, read.dimension),
            (own.factor.reduced(), own.dimension),
            "{symbol}"
        );
    }
    for error in [
        parse_with_bases::<f64>(quantity, Target::Any, &options).err(),
        scan(quantity, &options).err(),
    ]
    .into_iter()
    .flatten()
    {
        assert!(quantity.get(error.span()).is_some(), "the span is off its characters: {error:?}");
    }
    let gauge = Options { aim: Some(Aim { table: Some(&table), ..Aim::GAUGE }), ..Options::new() };
    let pressure = Target::Of(units_grammar::catalogue::symbol("Pa").unwrap().dimension);
    drop(parse_with_bases::<f64>(quantity, pressure, &gauge));
});
