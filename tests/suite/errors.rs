use fastrand::Rng;
use units::si::{Length, Mass, Temperature, TemperatureDifference};
use units::{DynQuantity, DynUnit, Error, ErrorKind, Formats, Reader, Scaled};

use crate::random;

fn refusal(text: &str) -> Error {
    units::parse::<DynQuantity>(text).unwrap_err()
}

#[test]
fn an_error_has_a_kind_a_span_and_a_suggestion() {
    let error = units::parse::<Mass>("3 kgg").unwrap_err();
    assert_eq!(
        (error.kind(), error.span(), error.suggestion()),
        (ErrorKind::UnknownUnit, 2..5, Some("kg"))
    );
    assert_eq!(error.to_string(), "unknown unit `kgg` in \"3 kgg\": did you mean `kg`?");
}

#[test]
fn a_span_points_into_the_text_as_it_was_given() {
    let text = "\u{feff}３５\u{a0}℃/ｋｇｇ";
    assert_eq!(&text[refusal(text).span()], "ｋｇｇ");
}

#[test]
fn carets_count_columns_not_characters() {
    assert!(refusal("３５ kgg").caret().ends_with("\n  ３５ kgg\n       ^^^"));
    assert!(refusal("3 A\u{30a}/漢字").caret().ends_with("\n      ^^^^"));
}

#[test]
fn the_limits_are_1024_bytes_and_32_levels() {
    let nested = |depth| format!("1 {}m{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(nested(32).parse(), Ok(Length::from_si(1.0)));
    assert_eq!(format!("{:>1024}", "1 m").parse(), Ok(Length::from_si(1.0)));
    for (text, limit) in
        [(nested(33), "32"), (format!("{:>1025}", "1 m"), "1,024"), ("é".repeat(1 << 20), "1,024")]
    {
        let error = refusal(&text);
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains(limit), "{error}");
        assert!(text.get(error.span()).is_some() && error.to_string().len() < 250);
    }
}

/// Found by the fuzzer. If each level tried its group twice, this would not end.
#[test]
fn a_mistake_deep_in_parentheses_is_found_once() {
    for (open, inside) in [("(", "m$"), ("(m/", "*"), ("(2 ", "$"), ("sqrt(", "m^"), ("(/", "\0")] {
        let text = format!("1 {}{inside}{}", open.repeat(32), ")".repeat(32));
        assert_eq!(refusal(&text).kind(), ErrorKind::Syntax, "{text}");
    }
}

#[test]
fn f32_has_its_own_range() {
    for text in ["1e39 m", "1e36 km", "1e-46 m"] {
        assert_eq!(
            units::parse::<Length<f32>>(text).unwrap_err().kind(),
            ErrorKind::Range,
            "{text}"
        );
    }
}

#[test]
fn no_text_panics_and_every_message_is_one_clean_line() {
    let formats =
        Formats::new().ignore_case(true).define("°x'", "3 m").unwrap().define("m s", "kg").unwrap();
    let mut rng = Rng::with_seed(5);
    for round in 0..15_000 {
        let text = match round % 8 {
            0 => (0..rng.usize(..12)).map(|_| rng.char(..)).collect(),
            _ => random::soup(&mut rng),
        };
        let error = match rng.u8(..8) {
            0 => units::parse::<Length>(&text).err(),
            1 => units::parse::<Temperature<f32>>(&text).err(),
            2 => units::parse::<TemperatureDifference>(&text).err(),
            3 => units::parse::<DynUnit>(&text).err(),
            4 => units::parse::<Scaled!["mm", i128]>(&text).err(),
            5 => units::scan(&text).err(),
            6 => formats.parse::<DynQuantity>(&text).err(),
            _ => units::parse::<DynQuantity>(&text).err(),
        };
        assert!(Reader::<_, DynQuantity>::new(text.as_bytes()).count() <= text.len());
        if let Some(error) = error {
            assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
            assert!(
                !error.to_string().contains(|c: char| c.is_control() || c == '\u{202e}'),
                "{text:?}"
            );
            assert!(error.caret().lines().count() <= 3);
        }
    }
}
