//! Units that are given to a `Formats` at run time: which definitions are refused, and how the others
//! are read beside the catalogue's units.

use defining::shop;
use units::si::*;
use units::table::Settings;
use units::{DynQuantity, ErrorKind, Formats, qty, unit};

#[test]
fn a_text_of_definitions_adds_units() {
    let text = "\u{feff}# Packing\r\npallet = 24 bales # in any order\r\n\r\n  bale, bl = 20 kg; names bale; prefixes k;\rhand=4in\n€2 = 8.5 g\nroll = €2\nbatch = 2 m^3; names batch, dry lot/lots";
    let formats = Formats::new().definitions(text).unwrap();
    for (text, kilograms) in
        [("2 pallet", 960.0), ("3 Bales", 60.0), ("1 kbl", 2e4), ("1 pallet 2 bl", 520.0)]
    {
        assert_eq!(formats.parse(text), Ok(Mass::from_si(kilograms)), "{text}");
    }
    assert_eq!(formats.parse("2 batches + 1 dry lots"), Ok(qty!(6 m^3)));
    assert_eq!(formats.parse("2 roll"), Ok(qty!(17 g)));
    assert_eq!(formats.parse("15 hand"), Ok(qty!(5 ft)));
    assert_eq!(formats.parse::<Mass>("1 palet").unwrap_err().suggestion(), Some("pallet"));
}

#[test]
fn definitions_may_use_a_module_s_units_and_earlier_definitions() {
    let formats = shop::formats()
        .definitions("dime = 10 cent")
        .unwrap()
        .definitions("roll = 50 dime")
        .unwrap();
    assert_eq!(formats.parse("2 roll"), Ok(shop::qty!(10 EUR)));
    assert_eq!(formats.parse::<Ratio>("2 roll").unwrap_err().kind(), ErrorKind::Mismatch);
    assert!(formats.definitions("cent = 1 g").unwrap_err().to_string().contains("defined twice"));
}

#[test]
fn a_bad_definition_is_refused_with_its_line() {
    use ErrorKind::*;

    for (text, line, kind, words) in [
        ("aa = 2 bb\nbb = 3 cq\ncq = 4 aa", 1, Syntax, "the cycle closes in line 3"),
        ("ok = 1 m\naa = 2 aa", 2, Syntax, "defined by itself"),
        ("aa = 1 m\n\naa = 2 m", 3, Ambiguous, "line 1 has it too"),
        ("kaa = 1 m\naa = 2 m; prefixes k", 2, Ambiguous, "`kaa` is defined twice"),
        ("aa = 1 m; names bale\nBale = 2 m", 2, Ambiguous, "defined twice"),
        ("# x\r\naa = 2 kgg", 2, UnknownUnit, "did you mean `kg`"),
        ("aa = 0 m", 1, Range, "size"),
        ("aa = -1 m", 1, Range, "positive"),
        ("psig = psi", 1, Ambiguous, "would hide a gauge pressure"),
        ("px = base", 1, Syntax, "needs the compiler"),
        ("psig = 1 psi + 1 atm", 1, Syntax, "`GaugePressure`"),
        ("aa = 2 * (1 m - 1 cm)", 1, Syntax, "a sum is no unit"),
        ("min = 2 m", 1, Ambiguous, "would hide a unit of the catalogue (minute)"),
        ("aa = 2 m; names mile", 1, Ambiguous, "would hide"),
        ("in_ = 2 m", 1, Syntax, "cannot be a symbol"),
        ("tm = 2 m; prefixes a", 1, Ambiguous, "`atm` would hide"),
        ("m2 = 3 kg", 1, Ambiguous, "would hide"),
        ("N = 2 m; hides", 1, Ambiguous, "printed in that unit"),
        ("per = 2 m; hides", 1, Ambiguous, "a word of the language"),
        ("2x = 2 m", 1, Syntax, "cannot be a symbol"),
        ("a/b = 2 m", 1, Syntax, "cannot be a symbol"),
        ("aa bb = 2 m", 1, Syntax, "commas"),
        ("aa 2 m", 1, Syntax, "no definition"),
        ("aa =", 1, Syntax, "no definition"),
        ("aa = 2 m; prefixes kk", 1, Syntax, "no prefix"),
        ("aa = 2 m; name ab", 1, Syntax, "no option"),
    ] {
        let error = Formats::new().definitions(text).unwrap_err();
        let message = error.to_string();
        assert!(
            error.kind() == kind
                && message.starts_with(&format!("line {line}: "))
                && message.contains(words),
            "{text}: {error:?}"
        );
        assert_eq!(text[..error.span().start].matches('\n').count() + 1, line, "{text}");
    }
}

#[test]
fn hides_takes_a_symbol_from_the_catalogue() {
    let formats = Formats::new().definitions("nm = 1852 m; hides\nft = 12 in").unwrap();
    assert_eq!(
        [formats.parse("1 nm"), formats.parse("1 nm * 1")],
        [Ok(qty!(1 nmi)), Ok(qty!(1 nmi))]
    );
}

/// A name of letters alone for each number.
fn name(number: usize) -> String {
    number
        .to_string()
        .bytes()
        .map(|digit| char::from(digit - b'0' + b'a'))
        .fold("zq".into(), |name, letter| format!("{name}{letter}"))
}

#[test]
fn a_long_chain_loads_in_any_order() {
    let link = |at: usize| format!("{} = {}\n", name(at), name(at + 1));
    let text = (0..3000).map(link).collect::<String>() + &name(3000) + " = 2 m";
    assert_eq!(Formats::new().definitions(&text).unwrap().parse("3 zqa"), Ok(qty!(6 m)));
}

#[test]
fn definitions_beyond_a_limit_are_refused() {
    let many = |count: usize, line: &str| (0..count).map(|at| name(at) + line).collect::<String>();
    for text in [
        " ".repeat((1 << 20) + 1),
        many(10_001, " = m\n"),
        many(9000, " = m; prefixes all binary\n"),
        format!("aa = 1{} m", "0".repeat(1100)),
        format!("{} = m", "a".repeat(49)),
    ] {
        assert_eq!(Formats::new().definitions(&text).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn another_letter_case_does_not_bring_back_what_is_hidden() {
    let formats = Formats::new().definitions("gal = 4.54609 L; hides\nbag = 25 kg").unwrap();
    assert_eq!(formats.parse("1 GAL"), Ok(qty!(4.54609 L)));
    assert_eq!(formats.parse("2 BAG"), Ok(qty!(50 kg)));
    let mapped = Formats::new().define("gal", "4.54609 L").unwrap();
    assert_eq!(mapped.parse::<Volume>("1 GAL").unwrap_err().kind(), ErrorKind::UnknownUnit);
}

#[test]
fn every_released_symbol_and_name_still_clashes() {
    let released = include_str!("../../units-grammar/core/src/catalogue/released/units.txt");
    let mut checked: usize = 0;
    for row in released.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let columns: Vec<&str> = row.split(" | ").collect();
        let symbols = columns[0].split(' ').map(|symbol| format!("{symbol} = 7"));
        let names = columns[3].split(", ").map(|name| format!("zq = 7; names {name}"));
        // A user's spelling cannot have these characters, and `-` alone is an empty column.
        for line in symbols.chain(names).filter(|line| !line.contains(['-', '"'])) {
            let error = Formats::new().definitions(&line).expect_err(&line);
            assert!(error.to_string().contains("would hide"), "{line}: {error}");
            checked += 1;
        }
    }
    assert!(checked > 700, "{checked}");
}

// The rydberg (`Ry`, `mRy`) was added to the catalogue after the release that clashes are frozen at.

#[test]
fn an_added_unit_is_read_where_nobody_has_defined_it() {
    let unrelated = Formats::new().definitions("bale = 20 kg").unwrap();
    for text in ["2 Ry", "2000 mRy", "2 Rydbergs", "2 RY"] {
        assert_eq!(
            [units::parse(text), unrelated.parse(text)],
            [Ok(qty!(1 E_h)), Ok(qty!(1 E_h))],
            "{text}"
        );
    }
}

#[test]
fn a_definition_wins_over_an_added_unit() {
    for (definition, spelling) in [
        ("Ry = 3 J", "Ry"),
        ("zq, Ry = 3 J", "Ry"),
        ("mRy = 3 J", "mRy"),
        ("Ry = 3000 J; prefixes m", "mRy"),
        ("Ry = 3 J; hides", "Ry"),
        ("rydberg = 3 J", "rydberg"),
        ("rydbergs = 3 J", "rydbergs"),
        ("zq = 3 J; names rydberg", "rydbergs"),
        ("zq = 3 J; names millirydberg", "Millirydberg"),
        ("zq = 3000 J; names rydberg; prefixes m", "millirydbergs"),
        ("zq = 3 J; names ry", "Ry"),
        ("Ry2 = 3 J", "Ry2"),
        ("Ry_m = 3 J", "Ry_m"),
        ("zq = 3 J; names rydberg hour", "rydberg hours"),
        ("zq = 2 Ry\nRy = 1.5 J", "zq"),
        // These are the user's symbols in another letter case, and the catalogue's as they stand.
        ("RYDBERG = 3 J", "rydberg"),
        ("RY = 3 J", "ry"),
        ("RY = 3 J", "Ry"),
        ("ry = 3 J", "RY"),
    ] {
        for ignore_case in [false, true] {
            let formats =
                Formats::new().definitions(definition).expect(definition).ignore_case(ignore_case);
            // The fast path would read the first two, and leaves the third to the grammar.
            for text in [
                format!("2 {spelling}"),
                format!("4 {spelling} - 6 J"),
                format!("1 1/2 {spelling} + 1.5 J"),
            ] {
                assert_eq!(formats.parse(&text), Ok(qty!(6 J)), "{definition}: {text}");
                assert_eq!(
                    formats.parse(&text),
                    Ok(DynQuantity::from(qty!(6 J))),
                    "{definition}: {text}"
                );
            }
        }
    }
}

#[test]
fn a_single_symbol_wins_over_an_added_unit() {
    let mine = || unit!("3 J").named("Ry");
    let defined = Formats::new().define("Ry", "3 J").unwrap();
    for formats in [defined, Formats::new().input(mine()), Formats::new().output(mine())] {
        assert_eq!(formats.parse("2 Ry"), Ok(qty!(6 J)));
        assert_eq!(formats.parse("2 Ry/s"), Ok(qty!(6 W)));
        assert_eq!(formats.parse("[2, 4] Ry"), Ok([qty!(6 J), qty!(12 J)]));
        assert_eq!(formats.ignore_case(true).parse("2 RY"), Ok(qty!(6 J)));
    }
    let as_mass = Formats::new().define("Ry", "3 kg").unwrap().ignore_case(true);
    assert_eq!(as_mass.parse("2 ry"), Ok(DynQuantity::from(qty!(6 kg))));
}

#[test]
fn milli_is_not_read_for_mega_in_a_unit_that_takes_an_added_symbol() {
    let formats = Formats::new().definitions("Ry = 3 J; prefixes m").unwrap().ignore_case(true);
    assert_eq!(formats.parse::<Energy>("2 MRy").unwrap_err().kind(), ErrorKind::UnknownUnit);
}

#[test]
fn a_unit_that_takes_an_added_symbol_is_printed_and_read_back_everywhere() {
    let formats = Formats::new().definitions("Ry = 3 J").unwrap();
    let formats = formats.clone().output(formats.parse::<units::DynUnit>("Ry").unwrap());
    assert_eq!(formats.display(qty!(6 J)).to_string(), "2 Ry");
    assert_eq!(formats.parse("2 Ry"), Ok(qty!(6 J)));
    formats.scoped(|| {
        for json in [r#""2 Ry""#, r#"{ "value": 2, "unit": "Ry" }"#] {
            assert_eq!(serde_json::from_str::<Energy>(json).unwrap(), qty!(6 J), "{json}");
        }
    });
    let file = "Time (s),Gap (Ry)\n1,2\n".as_bytes();
    let table = Settings::new().formats(formats).from_reader(file).unwrap();
    assert_eq!(table.rows::<(Time, Energy)>().next().unwrap().unwrap(), (qty!(1 s), qty!(6 J)));
}

#[test]
fn a_single_symbol_wins_over_an_added_unit_in_another_letter_case() {
    let formats = Formats::new().define("RY", "3 J").unwrap().ignore_case(true);
    assert_eq!(
        [formats.parse("2 Ry"), formats.parse("1 Ry + 3 J")],
        [Ok(qty!(6 J)), Ok(qty!(6 J))]
    );
}

#[test]
fn a_unit_wins_over_an_added_name_that_holds_it_as_a_word() {
    assert_eq!(units::parse("12 board feet"), Ok(qty!(1 ft^3)));
    for formats in
        [Formats::new().definitions("board = 2 ft^2"), Formats::new().define("board", "2 ft^2")]
    {
        assert_eq!(formats.unwrap().parse("12 board feet"), Ok(qty!(24 ft^3)));
    }
}

#[test]
fn a_stored_unit_keeps_its_meaning_where_a_user_has_taken_an_added_symbol() {
    let built_in: units::DynUnit = unit!("Ry").into();
    let stored: String = serde_json::to_string(&built_in).unwrap();
    let read = |json: &str| serde_json::from_str::<units::DynUnit>(json).unwrap();
    assert_eq!(read(r#""Ry""#), built_in);
    Formats::new().definitions("Ry = 3 J").unwrap().scoped(|| {
        assert_eq!(read(r#""Ry""#), units::DynUnit::from(unit!("3 J")));
        assert_eq!(read(&stored), built_in);
    });
}
