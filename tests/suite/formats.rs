use units::si::{Frequency, Length, Mass, Temperature, TemperatureDifference, Time, Velocity};
use units::{
    DecimalMark, DynQuantity, ErrorKind, Formats, FormattedQuantity, TemperatureScale, qty, unit,
};

use crate::failures::{assert_kind, assert_panics};

const REAUMUR: TemperatureScale = unit!("1.25 K").with_zero(qty!(0 degC)).named("°Ré");

#[test]
fn the_input_map_comes_before_the_grammar_and_works_in_compounds() {
    let formats =
        Formats::new().input(unit!("nmi").named("nm")).input(unit!("220 yd").named("fur"));
    assert_eq!(formats.parse::<Length>("3 nm"), Ok(qty!(5556 m)));
    assert_eq!(formats.parse::<Velocity>("8 fur/h"), Ok(qty!(1 mph)));
    assert_eq!(formats.parse::<DynQuantity>("1 nm^2"), Ok(qty!(3_429_904 m^2).into()));
    assert_eq!(formats.parse::<Length>("3 nmi + 1 nanometre"), Ok(qty!(5556.000000001 m)));
    assert_eq!(formats.parse::<Length>("1 furr").unwrap_err().suggestion(), Some("fur"));
}

#[test]
fn a_target_picks_among_the_dimensions_that_a_symbol_is_mapped_for() {
    let formats = Formats::new()
        .input(unit!("min").named("m"))
        .input(unit!("kg").named("x"))
        .input(unit!("s").named("x"));
    assert_eq!(
        (formats.parse::<Time>("5 m"), formats.parse::<Length>("5 m")),
        (Ok(qty!(300 s)), Ok(qty!(5 m)))
    );
    assert_eq!(formats.parse::<Velocity>("5 m/s"), Ok(qty!(5 m/s)));
    assert_eq!(
        (formats.parse::<Mass>("2 x"), formats.parse::<Time>("2 x")),
        (Ok(qty!(2 kg)), Ok(qty!(2 s)))
    );
    assert_eq!(formats.parse::<DynQuantity>("2 x").unwrap_err().kind(), ErrorKind::Ambiguous);
}

#[test]
fn a_mapped_symbol_need_not_be_a_word() {
    let formats = Formats::new()
        .define("#", "lb")
        .unwrap()
        .define("sea mile", "nmi")
        .unwrap()
        .input(unit!("km/h").named("m/s"));
    assert_eq!(
        (formats.parse("2#"), formats.parse("2 sea mile/h")),
        (Ok(qty!(2 lb)), Ok(qty!(2 kn)))
    );
    assert_eq!(
        (formats.parse("36 m/s"), formats.parse("36 m/s^2")),
        (Ok(qty!(10 m/s)), Ok(qty!(36 m/s^2)))
    );
    assert_kind(Formats::new().define("2x", "m"), ErrorKind::Syntax);
    assert_kind(Formats::new().define("x", "furlongs"), ErrorKind::UnknownUnit);
}

#[test]
fn a_mapped_symbol_is_not_found_inside_a_number() {
    let formats =
        Formats::new().define("e", "1.602176634e-19 C").unwrap().define("x", "kg").unwrap();
    let read =
        ["1e19 e", "1 x 10^19 e", "10 e+18 e"].map(|text| formats.parse::<DynQuantity>(text));
    assert_eq!(read.map(Result::unwrap), [qty!(1.602176634 C).into(); 3]);
}

#[test]
fn a_scale_of_ones_own_works_both_ways() {
    let formats = Formats::new().output(REAUMUR);
    assert_eq!(formats.display(qty!(100 degC)).to_string(), "80 °Ré");
    assert_eq!(formats.display(qty!(5 K)).to_string(), "5 K");
    assert_eq!(formats.parse::<Temperature>("80 °Ré"), Ok(qty!(100 degC)));
    assert_eq!(formats.parse::<TemperatureDifference>("4 °Ré"), Ok(qty!(5 K)));
    assert_eq!(
        (80.0 * REAUMUR, REAUMUR.format(qty!(0 degC))),
        (qty!(100 degC), FormattedQuantity::new(0.0, "°Ré"))
    );
}

#[test]
fn the_decimal_mark_settles_what_a_number_does_not_show() {
    let read =
        |mark, text| Formats::new().decimal_mark(mark).parse::<Mass>(text).unwrap().si_value();
    assert_eq!(
        ["1,500 kg", "1.500 kg", "1.5 kg"].map(|text| read(DecimalMark::Comma, text)),
        [1.5, 1500.0, 1.5]
    );
    assert_eq!(["1,500 kg", "1.500 kg"].map(|text| read(DecimalMark::Point, text)), [1500.0, 1.5]);
}

#[test]
fn an_assumed_unit_serves_bare_numbers_of_its_dimension_only() {
    let formats = Formats::new().assume(unit!("mm")).assume(unit!("°C"));
    assert_eq!(
        ["1200", "1 200,0", "1.2 m"].map(|text| formats.parse(text)),
        [const { Ok(qty!(1.2 m)) }; 3]
    );
    assert_eq!((formats.parse("20"), formats.parse("20")), (Ok(qty!(20 degC)), Ok(qty!(20 K))));
    assert_eq!(formats.parse::<Mass>("3").unwrap_err().kind(), ErrorKind::MissingUnit);
}

#[test]
fn letter_case_is_ignored_only_where_one_spelling_fits() {
    let formats = Formats::new().ignore_case(true);
    assert_eq!(
        (formats.parse("10 KHZ"), formats.parse("36 KM/H")),
        (Ok(qty!(10 kHz)), Ok(qty!(10 m/s)))
    );
    assert_eq!(formats.parse::<Length>("1 Mm"), Ok(qty!(1000 km)));
    assert_eq!(formats.parse::<Frequency>("1 mhz").unwrap_err().kind(), ErrorKind::Ambiguous);
}

#[test]
fn a_number_parser_of_ones_own_goes_first() {
    let formats = Formats::new().decimal_mark(DecimalMark::Comma).number_parser(|text| match text
        .as_bytes()[0]
    {
        b'X' => Some((1.125, 1)),
        b'!' => Some((1.0, 99)),
        _ => None,
    });
    assert_eq!(
        [" X km", "Xkm", "1125 m"].map(|text| formats.parse(text)),
        [const { Ok(qty!(1125 m)) }; 3]
    );
    assert_eq!(formats.scan(" X km, on").unwrap(), (FormattedQuantity::new(1.125, "km"), ", on"));
    assert_eq!(formats.parse::<Length>("X kmm").unwrap_err().span(), 2..5);
    assert_kind(formats.parse::<Length>("! m"), ErrorKind::Syntax);
}

#[test]
fn scan_places_a_number_of_ones_own_after_a_mark_and_within_its_line() {
    let formats = Formats::new().number_parser(|text| Some((7.0, text.find('m')?)));
    assert_eq!(formats.scan("\u{feff} Xm").unwrap(), (FormattedQuantity::new(7.0, "m"), ""));
    assert_eq!(formats.scan("X\nXm").unwrap_err().kind(), ErrorKind::MissingNumber);
}

#[test]
fn a_scope_ends_even_in_a_panic_and_stays_on_its_thread() {
    let shown = || qty!(1 in).to_string();
    Formats::new().output(unit!("mm")).scoped(|| {
        assert_panics(|| Formats::new().scoped::<()>(|| panic!("planted")), "planted");
        assert_eq!([shown(), std::thread::spawn(shown).join().unwrap()], ["25.4 mm", "0.0254 m"]);
    });
    assert_eq!(shown(), "0.0254 m");
}

#[test]
fn a_number_and_a_symbol_convert_with_or_without_a_map() {
    let (found, formats) =
        (FormattedQuantity::new(3.0, "nm"), Formats::new().define("nm", "nmi").unwrap());
    assert_eq!((found.convert(), formats.convert(&found)), (Ok(qty!(3 nm)), Ok(qty!(3 nmi))));
    let kind = |value, symbol| {
        FormattedQuantity::new(value, symbol).convert::<Temperature>().unwrap_err().kind()
    };
    assert_eq!(
        [kind(1.0, ""), kind(1.0, "m"), kind(-300.0, "°C"), kind(f64::NAN, "K")],
        [ErrorKind::MissingUnit, ErrorKind::Mismatch, ErrorKind::Range, ErrorKind::Range]
    );
}

#[test]
fn formats_can_be_scoped_while_a_thread_shuts_down() {
    struct Log(std::sync::mpsc::Sender<String>);
    impl Drop for Log {
        fn drop(&mut self) {
            let shown = Formats::new().output(unit!("mm")).scoped(|| qty!(1 m).to_string());
            self.0.send(shown).unwrap();
        }
    }
    thread_local!(static LOG: std::cell::OnceCell<Log> = const { std::cell::OnceCell::new() });
    let (sender, receiver) = std::sync::mpsc::channel();
    let thread = std::thread::spawn(move || {
        // Storage that is made later is dropped first.
        LOG.with(|log| drop(log.set(Log(sender))));
        Formats::new().scoped(|| ());
        drop(Formats::current());
    });
    thread.join().unwrap();
    assert_eq!(receiver.recv().unwrap(), "1000 mm");
}
