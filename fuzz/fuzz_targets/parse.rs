//! Fuzzes every way of reading a quantity. `fuzz/run` starts it, and bounds the time for each input.
//!
//! Nothing may panic, the fast path must agree with the grammar, errors must be safe to print, and
//! a value that is printed must read back.

#![no_main]

use std::fmt::{Debug, Display};
use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use units::si::{Power, Voltage};
use units::{
    DecimalMark, DynQuantity, Error, Formats, Interval, Level, Parse, PlusMinus, Reader, Scaled,
};
use units_grammar::{
    Author, Expected, Mapped, Options, Spread, catalogue, parse, parse_by_fast_path,
    parse_by_grammar, parse_spread, parse_unit,
};

/// A unit of each expected type. The empty text stands for any dimension.
const EXPECTED: [&str; 16] =
    ["", "", "°C", "K", "m", "s", "N", "rad", "V", "Ω", "F", "Pa", "bit", "%", "Hz", "W"];

/// Symbols that hide the catalogue's, or that look like syntax.
static MAPPED: LazyLock<[Mapped; 6]> = LazyLock::new(|| {
    [("nm", "nmi"), ("m", "min"), ("e", "C"), ("#", "lb"), ("k/s", "N"), ("°é 2", "°F")]
        .map(|(symbol, meaning)| Mapped::new(symbol, catalogue::symbol(meaning).unwrap()))
});

/// Formats with a faulty number parser. The length that it claims may end inside a character, or
/// beyond the text.
static WITH_NUMBER_PARSER: LazyLock<Formats> = LazyLock::new(|| {
    Formats::new().arithmetic(false).number_parser(|text| {
        let (first, last) = (*text.as_bytes().first()?, *text.as_bytes().last()?);
        Some((f64::from(first).powi(i32::from(last) * 2 - 64), usize::from(first % 8)))
    })
});

/// Checks that an error points into the text and is safe to print.
fn check<T>(text: &str, result: Result<T, Error>) -> Option<T> {
    let sound = |error: &Error| {
        assert!(text.get(error.span()).is_some(), "the span is off its characters: {error:?}");
        assert!(!error.to_string().contains(char::is_control), "a control character got through");
        assert!(error.caret().lines().count() <= 3);
    };
    result.inspect_err(sound).ok()
}

fn reads_back<T: Parse + Display + Debug + PartialEq>(text: &str) {
    if let Some(read) = check(text, units::parse::<T>(text)) {
        assert_eq!(units::parse(&read.to_string()), Ok(read), "what is printed reads back");
    }
}

fuzz_target!(|bytes: &[u8]| {
    // The last two bytes choose how the rest is read. Of `choice`, bits 0 to 2 choose the expected
    // type, bit 3 the options, and the high four bits a further reader. `more` adds a fourth bit to
    // the expected type, and chooses the author. The seeds in `fuzz/run` rely on this layout.
    let Some((bytes, &[more, choice])) = bytes.split_last_chunk() else { return };
    let Ok(text) = str::from_utf8(bytes) else {
        assert!(Reader::<_, DynQuantity>::new(bytes).count() <= bytes.len());
        return;
    };
    let expected = match EXPECTED[usize::from(choice & 7 | more & 8)] {
        "" => Expected::ANY,
        "°C" => Expected::TEMPERATURE,
        symbol => Expected::of(catalogue::symbol(symbol).unwrap().dimension),
    };
    let options = match choice & 8 {
        0 => Options::new(),
        _ => Options {
            mapped: &*MAPPED,
            decimal_mark: Some(DecimalMark::Comma),
            ignore_case: true,
            ..Options::new()
        },
    };
    let author = [Author::Anyone, Author::Programmer, Author::NoArithmetic][usize::from(more % 3)];
    let options = Options { author, ..options };
    let slow = check(text, parse_by_grammar::<f64>(text, expected, &options));
    if let Some(fast) = parse_by_fast_path::<f64>(text, expected, &options) {
        assert_eq!(
            slow.map(|slow| (slow, slow.value.to_bits())),
            Some((fast, fast.value.to_bits()))
        );
    }
    if let Some(read) = slow {
        let quantity = DynQuantity::from_si(read.value, read.dimension);
        assert_eq!(quantity.to_string().parse(), Ok(quantity), "what is printed reads back");
        let wider = Options { author: Author::Programmer, ..options };
        let in_source = parse_by_grammar::<f64>(text, expected, &wider);
        assert_eq!(in_source, Ok(read), "source code reads whatever anyone may write, and alike");
    }
    match choice >> 4 {
        8 => drop(check(text, parse_spread::<f64>(text, Spread::Interval, expected, &options))),
        9 => {
            let form = Spread::Tolerance { has_origin: expected == Expected::TEMPERATURE };
            check(text, parse_spread::<f32>(text, form, expected, &options));
        }
        10 => reads_back::<Level<Power>>(text),
        11 => reads_back::<Interval<Voltage>>(text),
        12 => reads_back::<PlusMinus<Voltage>>(text),
        13 => reads_back::<PlusMinus<Level<Power>>>(text),
        14 => drop(check(text, WITH_NUMBER_PARSER.parse::<Interval<DynQuantity>>(text))),
        15 => drop(check(text, WITH_NUMBER_PARSER.parse::<PlusMinus<Voltage>>(text))),
        0 => drop(check(text, parse_unit(text, expected, &options))),
        1 => drop(check(text, parse::<[f32; 2]>(text, expected, &options))),
        2 => drop(check(text, units::parse::<Scaled!["mm", i128]>(text))),
        3 => drop(check(text, units_grammar::scan(text, &options))),
        4 => assert!(Reader::<_, DynQuantity>::new(bytes).count() <= bytes.len()),
        5 => drop(check(text, WITH_NUMBER_PARSER.parse::<DynQuantity>(text))),
        6 => drop(check(text, WITH_NUMBER_PARSER.parse::<Vec<DynQuantity>>(text))),
        _ => {
            let entry =
                |text: &str, options: &Options<'_>| parse::<[f64; 2]>(text, expected, options);
            let list = format!("[{}", text.trim_start_matches('['));
            check(&list, units_grammar::parse_list(&list, expected, &options, entry));
        }
    }
});
