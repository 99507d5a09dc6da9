use std::io::{self, BufReader, Read};

use fastrand::Rng;
use units::si::Length;
use units::{DynQuantity, ErrorKind, ReadCause, Reader};

use crate::failures::assert_kind;
use crate::random::pick;

#[test]
fn scan_finds_where_a_quantity_ends() {
    let rows = [
        ("3.5_kg, dry", 3.5, "kg", ", dry"),
        ("  -2e3 W/(m*K)) rest", -2e3, "W/(m*K)", ") rest"),
        ("20 °C. Then", 20.0, "°C", ". Then"),
        ("4.7kΩ</r>", 4.7, "kΩ", "</r>"),
        ("9.81 [m/s^2] down", 9.81, "m/s^2", " down"),
        ("3 kg m-2 s-1 measured", 3.0, "kg m-2 s-1", " measured"),
        ("60 miles per hour on average", 60.0, "miles per hour", " on average"),
        ("5 m in total", 5.0, "m", " in total"),
        ("5 m (approx)", 5.0, "m", " (approx)"),
        ("2 m / s; next", 2.0, "m / s", "; next"),
        ("3 fur and more", 3.0, "fur", " and more"),
        ("3 kg 4 kg", 3.0, "kg", " 4 kg"),
        ("3 kg\nm", 3.0, "kg", "\nm"),
        ("1h30m left", 90.0, "min", " left"),
        ("1 1/2 in pipe", 1.5, "in", " pipe"),
        ("3/8 in", 0.375, "in", ""),
        ("1 500,5 µm²,", 1500.5, "µm²", ","),
        ("42, 43", 42.0, "", ", 43"),
        ("5_rad^-1_kg_m^2_s^-2 x", 5.0, "rad^-1_kg_m^2_s^-2", " x"),
    ];
    for (text, value, symbol, rest) in rows {
        let (found, left) = units::scan(text).unwrap();
        assert_eq!((found.value(), found.symbol(), left), (value, symbol, rest), "{text}");
    }
    for (text, kind) in [
        ("", ErrorKind::Syntax),
        ("kg", ErrorKind::MissingNumber),
        ("1,500 kg", ErrorKind::Ambiguous),
        ("10-20 %", ErrorKind::Ambiguous),
        ("9.81(2) m", ErrorKind::Syntax),
        ("5 ± 1 m", ErrorKind::Syntax),
        ("1e999 m", ErrorKind::Range),
    ] {
        assert_kind(units::scan(text), kind);
    }
}

/// Each item as its SI value, or as its line and column.
fn items(source: impl Read, chunk: usize) -> Vec<Result<f64, (u64, u64)>> {
    let reader = Reader::<_, Length>::new(BufReader::with_capacity(chunk, source));
    reader
        .map(|item| item.map(Length::si_value).map_err(|error| (error.line(), error.column())))
        .collect()
}

#[test]
fn the_reader_gives_the_same_whatever_the_chunks() {
    let text = "\u{feff}1 m, 2,5 µm;3_km 4e3m\r\n\r\n5 ft 3 in\t6 in 1 500 m\r7 µm, 8 kgg -9 m\n1 m + 2 m, (1 + 1) * 2 m";
    let expected = [
        Ok(1.0),
        Ok(2.5e-6),
        Ok(3e3),
        Ok(4e3),
        Ok(1.6002),
        Ok(0.1524),
        Ok(1500.0),
        Ok(7e-6),
        Err((4, 9)),
        Ok(-9.0),
        Ok(3.0),
        Ok(4.0),
    ];
    for chunk in 1..text.len() {
        assert_eq!(items(text.as_bytes(), chunk), expected, "{chunk}");
    }
}

#[test]
fn a_line_of_any_length_is_read() {
    let line: String = (0..20_000).map(|n| format!("{n}µm ")).collect();
    let expected: Vec<_> = (0..20_000).map(|n| Ok(f64::from(n) / 1e6)).collect();
    assert!(items(line.as_bytes(), 7) == expected && items(line.as_bytes(), 1 << 20) == expected);
}

#[test]
fn bare_numbers_and_glued_exponents_are_parted() {
    let read = |text: &str| {
        Reader::<_, DynQuantity>::new(text.as_bytes())
            .map(|q| q.unwrap().to_string())
            .collect::<Vec<_>>()
    };
    assert_eq!(read("1.5 2.5 -3 1 000"), ["1.5", "2.5", "-3", "1000"]);
    assert_eq!(
        read("1 m2,3 m2 4 kg m-2 s-1 5 m^2 6 m^-1 7 s"),
        ["1 m^2", "3 m^2", "4 kg*m^-2*s^-1", "5 m^2", "6 m^-1", "7 s"]
    );
}

#[test]
fn a_token_past_the_limit_is_one_error() {
    for length in [1025, 5000, 100_000] {
        let text = format!("1 m; {} m; 2 m\n3 m", "9".repeat(length));
        assert_eq!(
            items(text.as_bytes(), 64),
            [Ok(1.0), Err((1, 6)), Ok(2.0), Ok(3.0)],
            "{length}"
        );
        let error = Reader::<_, Length>::new(text.as_bytes()).nth(1).unwrap().unwrap_err();
        assert!(
            matches!(error.cause(), ReadCause::Text(error) if error.kind() == ErrorKind::Limit)
        );
    }
}

#[test]
fn bytes_that_are_not_text_are_an_error_and_no_end() {
    assert_eq!(
        items(&b"1 m\n2 \xb5m, 3 m\n4 m\xc2"[..], 3),
        [Ok(1.0), Err((2, 3)), Ok(3.0), Err((3, 4))]
    );
}

#[test]
fn an_io_error_is_reported_and_no_cut_quantity_is_read() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("unplugged"))
        }
    }
    assert_eq!(items(b"1 m\n2 m; 3 m".chain(Broken), 4), [Ok(1.0), Ok(2.0), Err((2, 6))]);
}

#[test]
fn a_comma_with_no_quantity_before_it_may_be_a_decimal_mark() {
    for (text, column) in
        [("2 m; ,5 m", 6), ("2 m;,5 m", 5), ("2 m ,5 m", 5), ("2 m\t,5 m", 5), ("2 m, -,5 m", 7)]
    {
        assert_eq!(items(text.as_bytes(), 64), [Ok(2.0), Err((1, column))], "{text}");
    }
    assert_eq!(items(&b"2 m,5 m,,7 m"[..], 64), [Ok(2.0), Ok(5.0), Ok(7.0)]);
}

#[test]
fn the_quantity_after_one_that_is_too_long_is_read() {
    for length in (1020..20_000).step_by(509).chain(3060..3080) {
        for gap in ["\t", " ", ",", "  "] {
            let text = format!("{} m{gap}2 m", "9".repeat(length + 5));
            assert_eq!(items(text.as_bytes(), 512), [Err((1, 1)), Ok(2.0)], "{length} {gap:?}");
        }
    }
}

/// Gives its pieces in turn, and asks to be tried again between them.
struct Stutter(Vec<Vec<u8>>, bool);

impl Read for Stutter {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if !self.1 {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        self.0.pop().unwrap_or_default().as_slice().read(buffer)
    }
}

/// What is read, without the requests to try again.
fn read_in_pieces<'a>(
    pieces: impl DoubleEndedIterator<Item = &'a [u8]>,
) -> Vec<Result<String, (u64, u64)>> {
    let source =
        Stutter(pieces.rev().filter(|piece| !piece.is_empty()).map(Vec::from).collect(), false);
    Reader::<_, DynQuantity>::new(BufReader::new(source))
        .filter(|item| !matches!(item, Err(error) if matches!(error.cause(), ReadCause::Io(_))))
        .map(|item| item.map(|q| q.to_string()).map_err(|error| (error.line(), error.column())))
        .collect()
}

fn stream(rng: &mut Rng) -> String {
    const PIECES: &str = "1|1|2|30|000|500|1.5|.|,|,|;| | | | | | |\t|\n|\r\n|-|+|*|/|(|)|e|1/2|km|m|mm|ft|in|h|min|µm|inf| per |x";
    let pieces: Vec<&str> = PIECES.split('|').collect();
    let piece = |rng: &mut Rng| match rng.u8(..4) {
        0 => pick(rng, &["1 km ", "1 000 mm ", "5 ft ", "3 in ", "1 1/2 in ", "-3 m ", "2,5 m"]),
        _ => pick(rng, &pieces),
    };
    (0..rng.usize(1..14)).map(|_| piece(rng)).collect()
}

#[test]
fn the_result_does_not_depend_on_where_the_stream_blocks() {
    assert_eq!(read_in_pieces([&b"1 km 1 00"[..], b"0 mm"].into_iter()), [Ok("1001 m".into())]);
    let mut rng = Rng::with_seed(21);
    for round in 0..3000 {
        let long = if round % 100 == 0 { "9".repeat(rng.usize(900..9000)) } else { String::new() };
        let text = stream(&mut rng) + &long + &stream(&mut rng);
        let whole = read_in_pieces(text.as_bytes().chunks(4096));
        let size = if long.is_empty() { rng.usize(1..4) } else { rng.usize(50..2000) };
        assert_eq!(read_in_pieces(text.as_bytes().chunks(size)), whole, "{text:?}");
    }
}

#[test]
fn the_result_does_not_depend_on_look_alikes() {
    let mut rng = Rng::with_seed(22);
    for _ in 0..5000 {
        let text = stream(&mut rng);
        let disguise = |c: char| match c {
            _ if rng.bool() => c,
            '-' => pick(&mut rng, &['−', '－', '\u{2010}']),
            ' ' => pick(&mut rng, &['\u{a0}', '\u{3000}', '\u{202f}']),
            '!'..='~' => char::from_u32(c as u32 + 0xfee0).unwrap(),
            _ => c,
        };
        let disguised: String = text.chars().map(disguise).collect();
        let [plain, other] =
            [&text, &disguised].map(|text| read_in_pieces(text.as_bytes().chunks(5)));
        assert_eq!(other, plain, "{disguised:?}");
    }
}
