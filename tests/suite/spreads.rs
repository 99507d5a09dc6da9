//! Intervals and tolerances.

use std::fmt::{Debug, Display};

use defining::shop;
use fastrand::Rng;
use serde::{Deserialize, Serialize};
use units::si::*;
use units::{
    DecimalMark, DynQuantity, ErrorKind, Formats, Gain, Interval, Level, Parse, ParseQuantity,
    PlusMinus, Position, Style, parse, qty, unit,
};

use crate::failures::{assert_kind, assert_says};
use crate::random::{self, pick};

/// Each text has the ends that two plain quantities give.
fn assert_ends<Q: Parse + ParseQuantity + Copy + PartialEq + Debug>(rows: &[[&str; 3]]) {
    for [text, start, end] in rows {
        let expected = Interval::<Q>::new(parse(start).unwrap(), parse(end).unwrap());
        assert_eq!(parse(text), Ok(expected), "{text}");
    }
}

fn assert_limits<Q: Parse + Position + Debug>(rows: &[[&str; 4]])
where
    PlusMinus<Q>: Parse,
{
    for [text, expected @ ..] in rows {
        let read = parse::<PlusMinus<Q>>(text).unwrap_or_else(|error| panic!("{error}"));
        let (nominal, limits) = (read.nominal(), read.interval());
        assert_eq!(
            [nominal, limits.start(), limits.end()],
            expected.map(|own| parse(own).unwrap()),
            "{text}"
        );
    }
}

#[test]
fn intervals_are_read_as_people_write_them() {
    for between in ["-", "–", "—", "−", "‐", "to", "..", "...", "....", "…", "~", "～", "÷"]
    {
        for gap in ["", " "] {
            let text = |start: &str, end: &str| [start, gap, between, gap, end].concat();
            assert_ends::<Current>(&[
                [&text("4", "20 mA"), "4 mA", "20 mA"],
                [&text("-20", "+4.5mA"), "-20 mA", "4.5 mA"],
                [&text("-20", "-4 mA"), "-20 mA", "-4 mA"],
            ]);
        }
    }
    assert_ends::<Voltage>(&[
        ["500 mV - 2 V", "0.5 V", "2 V"],
        ["±10 V", "-10 V", "10 V"],
        ["10-2 V", "10 V", "2 V"],
        ["-20/-10 V", "-20 V", "-10 V"],
        ["10 to 0 V", "10 V", "0 V"],
        ["1e-3-2e-3 V", "1 mV", "2 mV"],
        ["100-240 VAC", "100 V", "240 V"],
    ]);
    assert_ends::<Temperature>(&[
        ["-20…+70 °C", "-20 °C", "70 °C"],
        ["-20°C ~ +70°C", "-20 °C", "70 °C"],
        ["-20/+70 °C", "-20 °C", "70 °C"],
        ["32 °F to 300 K", "0 °C", "300 K"],
    ]);
    assert_ends::<Ratio>(&[["10-90 %RH", "0.1", "0.9"]]);
    assert_ends::<Level<Power>>(&[["-4 to +20 dBm", "-4 dBm", "20 dBm"]]);
    assert_ends::<GaugePressure>(&[["-1…9 barg", "-1 barg", "9 barg"]]);
    assert_ends::<shop::Qty!["EUR"]>(&[["1-2 k€", "1000 EUR", "2000 EUR"]]);
}

#[test]
fn an_interval_with_two_readings_is_ambiguous() {
    for text in [
        "1-1/2 in",
        "-10 -5 m",
        "20-20 km",
        "5 ft-3 in",
        "10 mm -0.1 mm",
        "20-0.05 mm",
        "20-20.000 m",
        "1-2 × 10^3 m",
    ] {
        assert_eq!(
            parse::<Interval<Length>>(text).unwrap_err().kind(),
            ErrorKind::Ambiguous,
            "{text}"
        );
    }
    for (text, kind) in [
        ("", ErrorKind::Syntax),
        ("5 m", ErrorKind::Syntax),
        ("5 m - 10", ErrorKind::MissingUnit),
        ("10'-6\"", ErrorKind::Syntax),
        ("1-2-3 m", ErrorKind::Ambiguous),
        ("1 to 5", ErrorKind::MissingUnit),
        ("1 m to 5 s", ErrorKind::Mismatch),
        ("to 5 m", ErrorKind::Syntax),
        ("5 ± 1 m", ErrorKind::Syntax),
        ("±-1 m", ErrorKind::Syntax),
    ] {
        assert_kind(parse::<Interval<Length>>(text), kind);
    }
}

#[test]
fn an_interval_maps_a_span() {
    const SIGNAL: Interval<Current> = qty!(Interval<Current>: 4-20 mA);
    let reverse = qty!(Interval<Temperature<f32>>: "100…0 °C");
    assert_eq!((SIGNAL.fraction(qty!(12 mA)), SIGNAL.at(1.0)), (0.5, qty!(20 mA)));
    assert_eq!(reverse.at(0.25).value_in(unit!("°C")).round(), 75.0);
    assert!(reverse.contains(reverse.end()) && !SIGNAL.contains(qty!(3.9 mA)));
    let point = Interval::new(qty!(1 m), qty!(1 m));
    assert!(point.fraction(qty!(1 m)).is_nan() && point.fraction(qty!(2 m)).is_infinite());
    assert_eq!(point.at(0.3), qty!(1 m));
}

#[test]
fn tolerances_are_read_as_people_write_them() {
    for text in [
        "5 ± 0.1 mm",
        "5 mm +/- 0.1 mm",
        "(5 ± 0.1) mm",
        "5mm±0.1",
        "5 mm ± 100 µm",
        "5.0(1) mm",
        "5 mm (±2%)",
    ] {
        assert_limits::<Length>(&[[text, "5 mm", "4.9 mm", "5.1 mm"]]);
    }
    assert_limits::<Length>(&[
        ["20 mm +0.2/-0.1 mm", "20 mm", "19.9 mm", "20.2 mm"],
        ["8 mm 0/-0.02", "8 mm", "7.98 mm", "8 mm"],
        ["-5 mm ±10%", "-5 mm", "-5.5 mm", "-4.5 mm"],
    ]);
    assert_limits::<Resistance>(&[
        ["10 kΩ ±5%", "10 kΩ", "9.5 kΩ", "10.5 kΩ"],
        ["10 kΩ 5%", "10 kΩ", "9.5 kΩ", "10.5 kΩ"],
        ["4k7 1%", "4700 Ω", "4653 Ω", "4747 Ω"],
    ]);
    assert_limits::<Frequency>(&[["12 MHz 30 ppm", "12 MHz", "11999640 Hz", "12000360 Hz"]]);
    assert_limits::<Acceleration>(&[["9.81(2) m/s^2", "9.81 m/s^2", "9.79 m/s^2", "9.83 m/s^2"]]);
    assert_limits::<Temperature>(&[
        ["25 ± 2 °C", "25 °C", "23 °C", "27 °C"],
        ["77 °F ± 9 °F", "25 °C", "20 °C", "30 °C"],
    ]);
    assert_limits::<Ratio>(&[["50 % ± 2 %", "0.5", "0.48", "0.52"]]);
    assert_limits::<Level<Power>>(&[["14 dBm ±1 dB", "14 dBm", "13 dBm", "15 dBm"]]);
    assert_eq!(qty!(PlusMinus<Length<f32>>: 5 mm +/- 0.1 mm), parse("5 ± 0.1 mm").unwrap());
}

#[test]
fn a_doubtful_tolerance_is_refused() {
    assert_eq!(
        parse::<PlusMinus<Temperature>>("25 °C ±5%").unwrap_err().kind(),
        ErrorKind::Ambiguous
    );
    assert_eq!(
        parse::<PlusMinus<Temperature>>("300 K 1%").unwrap_err().kind(),
        ErrorKind::Ambiguous
    );
    assert_eq!(parse::<PlusMinus<Ratio>>("50 ± 2 %").unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!(parse::<PlusMinus<Ratio>>("5 % ±100 ppm").unwrap_err().kind(), ErrorKind::Ambiguous);
    for text in ["12(24) V", "230(115) V", "3.3(5.0) V", "-48 V +20%/-10%"] {
        assert_eq!(
            parse::<PlusMinus<Voltage>>(text).unwrap_err().kind(),
            ErrorKind::Ambiguous,
            "{text}"
        );
    }
    for (text, kind) in [
        ("5 mm", ErrorKind::Syntax),
        ("±1 mm", ErrorKind::MissingNumber),
        ("5 ± 1", ErrorKind::MissingUnit),
        ("5 mm ± 1 s", ErrorKind::Mismatch),
        ("5 mm ± -1 mm", ErrorKind::Syntax),
        ("5 mm ±1% ±2 mm", ErrorKind::Syntax),
        ("4-6 mm", ErrorKind::Syntax),
    ] {
        assert_kind(parse::<PlusMinus<Length>>(text), kind);
    }
}

#[test]
fn a_plain_quantity_names_the_type_that_reads_the_text() {
    let intervals = [
        "4–20 V",
        "4-20 V",
        "1 to 5 V",
        "0..10 V",
        "-20…+70 V",
        "-20V ~ +70V",
        "4÷20 V",
        "500 mV - 2 V",
        "±10 V",
    ];
    let tolerances = [
        "5 ± 0.1 V",
        "5 V +/- 0.1 V",
        "(5 ± 0.1) V",
        "10 kV ±5%",
        "10 kV 5%",
        "3V3 1%",
        "12 V 30 ppm",
        "20 V +0.2/-0.1 V",
        "9.81(2) V",
    ];
    for (texts, name) in [(intervals, "`Interval`"), (tolerances, "`PlusMinus`")] {
        for text in texts {
            assert_says(parse::<Voltage>(text), name);
            assert_says(parse::<DynQuantity>(text), name);
        }
    }
}

#[test]
fn what_is_printed_reads_back_with_its_bits() {
    fn check<T: Parse + Display + Debug>(value: T, formats: &Formats) {
        let text = formats.scoped(|| value.to_string());
        let back = formats.parse::<T>(&text).unwrap_or_else(|error| panic!("{error}"));
        // `Debug` has the shortest digits of each float, and the sign of a zero.
        assert_eq!(format!("{back:?}"), format!("{value:?}"), "{text}");
    }
    let mut rng = Rng::with_seed(22);
    for _ in 0..300 {
        let style =
            pick(&mut rng, &[Style::Plain, Style::Unicode, Style::Underscore, Style::Brackets]);
        let formats = Formats::new()
            .style(style)
            .decimal_mark(pick(&mut rng, &[DecimalMark::Point, DecimalMark::Comma]));
        let [a, b, c] = [(); 3].map(|()| {
            if rng.u8(..8) == 0 { pick(&mut rng, &[0.0, -0.0]) } else { random::float(&mut rng) }
        });
        check(qty!({ a } dBuV), &formats);
        check(qty!({ a } dB SPL), &formats);
        check(Gain::from_decibels(a as f32), &formats);
        check(Interval::new(Ratio::from_si(a), Ratio::from_si(b)), &formats);
        check(Interval::new(Acceleration::from_si(a), Acceleration::from_si(b)), &formats);
        check(Interval::new(qty!({ a } dBm), qty!({ b } dBW)), &formats);
        check(
            PlusMinus::new(Temperature::from_si(a.abs()), TemperatureDifference::from_si(b)),
            &formats,
        );
        check(
            PlusMinus::with_deviations(Velocity::from_si(a), [b, c].map(Velocity::from_si)),
            &formats,
        );
        check(PlusMinus::with_deviations(Ratio::from_si(a), [b, c].map(Ratio::from_si)), &formats);
    }
}

#[test]
fn stored_data_is_what_the_samples_hold() {
    units::serde_unit!(mod milliamperes = "mA", number);
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Sheet {
        sent: Level<Power>,
        sound: Level<Pressure<f32>>,
        loss: Gain,
        working: Interval<Temperature>,
        part: PlusMinus<Resistance>,
        bore: PlusMinus<Length>,
        #[serde(with = "milliamperes")]
        signal: Interval<Current>,
    }
    let sheet = Sheet {
        sent: qty!(14 dBm),
        sound: qty!(94f32 dB SPL),
        loss: qty!(-3 dB),
        working: qty!(Interval<Temperature>: "-40…+85 °C"),
        part: qty!(PlusMinus<Resistance>: "10 kΩ ±5%"),
        bore: qty!(PlusMinus<Length>: "20 mm +0.2/-0.1 mm"),
        signal: qty!(Interval<Current>: 4 to 20 mA),
    };
    let json = include_str!("../fixtures/v5.json");
    let bytes = crate::stored::bytes(include_str!("../fixtures/v5.postcard.hex"));
    assert_eq!(serde_json::to_value(&sheet).unwrap(), json.parse::<serde_json::Value>().unwrap());
    assert_eq!(postcard::to_allocvec(&sheet).unwrap(), bytes);
    assert_eq!(serde_json::from_str::<Sheet>(json).unwrap(), sheet);
    assert_eq!(postcard::from_bytes::<Sheet>(&bytes).unwrap(), sheet);
    let array = serde_json::from_str::<Interval<Current>>(r#"["4 mA", "0.02 A"]"#);
    assert_eq!(array.unwrap(), sheet.signal);
}

#[test]
fn no_value_from_a_datasheet_is_misread() {
    /// Whether the text was read.
    fn check<T: Parse, Q: Parse + Position<Float = f64>>(
        row: &[String; 3],
        values: fn(T) -> Vec<Q>,
    ) -> bool {
        let Ok(read) = parse(&row[0]).map(values) else { return false };
        let meant: Vec<Q> = row[2].split(" | ").map(|own| parse(own).expect(&row[0])).collect();
        let is_near = |(read, meant): (&Q, &Q)| {
            let [read, meant] = [read, meant].map(|own| own.coordinate(*meant));
            (read - meant).abs() <= meant.abs() * 1e-12
        };
        assert!(read.len() == meant.len() && read.iter().zip(&meant).all(is_near), "{row:?}");
        true
    }
    macro_rules! by_type {
        ($row:ident: $($One:ty),*; $($End:ty),*; $($Nominal:ty),*) => {
            match &*$row[1] {
                $(stringify!($One) => check($row, |one: $One| vec![one]),)*
                $(concat!("Interval<", stringify!($End), ">") => check($row, |span: Interval<$End>| vec![span.start(), span.end()]),)*
                $(concat!("PlusMinus<", stringify!($Nominal), ">") => check($row, |part: PlusMinus<$Nominal>| {
                    vec![part.nominal(), part.interval().start(), part.interval().end()]
                }),)*
                other => panic!("{other}"),
            }
        };
    }
    let rows = crate::table::rows::<3>(include_str!("../cases/datasheets.tsv"));
    let is_read = |row: &&[String; 3]| {
        by_type!(row: Gain, Level<Power>, Level<Pressure>, Level<Voltage>, Power;
            Acceleration, Current, Frequency, Gain, Length, Level<Power>, Pressure, Ratio, Resistance, Temperature, Voltage;
            Capacitance, Frequency, Length, Level<Power>, Level<Pressure>, Ratio, Resistance, Temperature, Time, Voltage)
    };
    assert!(rows.iter().filter(is_read).count() >= 96);
}
