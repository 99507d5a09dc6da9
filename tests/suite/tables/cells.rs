use fastrand::Rng;
use units::si::*;
use units::table::Settings;
use units::{DynQuantity, parse, qty};

use super::{assert_says, column, lines, open, values};
use crate::random::{self, pick};

fn masses(cells: &[&str]) -> String {
    cells.iter().fold("n\tLoad (kg)\n".into(), |file, cell| format!("{file}1\t{cell}\n"))
}

fn kilograms(cells: &[&str]) -> Vec<f64> {
    values::<Mass>(&masses(cells), "load").into_iter().map(Mass::si_value).collect()
}

#[test]
fn a_cell_has_the_bits_that_parse_gives() {
    fn check<Q: units::Parse + serde::de::DeserializeOwned + std::fmt::Debug>(
        rng: &mut Rng,
        unit: &str,
    ) {
        let number = |_| match rng.u8(..3) {
            0 => format!("{:e}", random::float(rng)),
            1 => format!("{:.*}", rng.usize(..25), rng.f64() * 1e3),
            _ => format!("{:.*}", rng.usize(..4), (rng.f64() - 0.5) * 1e3),
        };
        let numbers: Vec<String> = (0..300).map(number).collect();
        let file = format!("x [{unit}],n\n{},1\n", numbers.join(",1\n"));
        let rows: Vec<_> = open(&file).rows::<(Q, u8)>().collect();
        assert_eq!(rows.len(), numbers.len());
        for (number, row) in numbers.iter().zip(rows) {
            let [read, parsed] =
                [row.ok().map(|row| row.0), parse::<Q>(&format!("{number} {unit}")).ok()];
            assert_eq!(format!("{read:?}"), format!("{parsed:?}"), "{number} {unit}");
        }
    }
    let rng = &mut Rng::with_seed(16);
    for unit in ["mm", "in", "mi", "nmi", "pc"] {
        check::<Length>(rng, unit);
        check::<Length<f32>>(rng, unit);
    }
    for unit in ["°C", "°F", "K"] {
        check::<Temperature>(rng, unit);
        check::<TemperatureDifference>(rng, unit);
    }
    for unit in ["km/h", "rpm", "°", "%", "°F", "lbf/in^2", "kWh"] {
        check::<DynQuantity>(rng, unit);
    }
    check::<units::Scaled!["mV", i32]>(rng, "V");
}

#[test]
fn one_number_settles_the_mark_for_its_column() {
    assert_eq!(kilograms(&["1,500", "2,25"]), [1.5, 2.25]);
    assert_eq!(kilograms(&["1,500", "2.25"]), [1500.0, 2.25]);
    assert_eq!(kilograms(&["1.500", "2,25"]), [1500.0, 2.25]);
    assert_eq!(kilograms(&["1,500", "1,234,567"]), [1500.0, 1234567.0]);
    assert_eq!(
        kilograms(&["1.234,5", "1 234,5", "1\u{202f}234", "−2,5E+003"]),
        [1234.5, 1234.5, 1234.0, -2500.0]
    );
    assert_eq!(
        kilograms(&["1'234.5", "1.5D+03", "5.", ".5", "+7"]),
        [1234.5, 1500.0, 5.0, 0.5, 7.0]
    );
}

#[test]
fn a_mark_that_nothing_settles_is_an_error() {
    assert_says(column::<Mass>(&masses(&["1,500", "12,250"]), "load"), "Settings::decimal_mark");
    assert_says(column::<Mass>("n;Load (kg)\n1;1.500\n", "load"), "Settings::decimal_mark");
    assert_says(column::<f64>("Build;Load\n1.2;1,500\n", "load"), "Settings::decimal_mark");
    assert_eq!(values::<Mass>("t (s);Load (kg)\n0,5;1,500\n", "load"), [qty!(1.5 kg)]);
}

#[test]
fn a_cell_that_disagrees_with_its_column_is_an_error() {
    let cells = [vec!["2.5"; 1200], vec!["2,5", "3"]].concat();
    let rows = lines::<(u8, Mass)>(&masses(&cells));
    assert_eq!(rows[1200..], [Err(1202), Ok((1, qty!(3 kg)))]);
    for (cell, reason) in [
        ("1,2,3", "is no number"),
        ("12,34.5", "is no number"),
        ("1..5", "a range"),
        ("2026-03-01", "a range"),
        ("10-20", "a range"),
        ("1e", "unknown unit `e`"),
        ("--5", "unexpected `-`"),
        ("12:30", "a clock"),
        ("5 5", "two numbers"),
    ] {
        assert_says(column::<Mass>(&masses(&["1.5", "2.5", cell]), "load"), reason);
    }
}

#[test]
fn missing_values_need_an_option() {
    let file = masses(&["", "-", "NA", "NaN", "nan", "#N/A", "-999.0", "1"]);
    let table = Settings::new().missing("-999").from_reader(file.as_bytes()).unwrap();
    assert_eq!(
        table.column::<Mass>("load").unwrap(),
        [vec![None; 7], vec![Some(qty!(1 kg))]].concat()
    );
    assert_says(open(&file).rows::<(u8, Mass)>().next().unwrap(), "line 2, column `Load (kg)`");
    assert_eq!(values::<String>("n,Region\n1,NA\n", "region"), ["NA"]);
}

#[test]
fn a_cell_s_own_unit_comes_first() {
    assert_eq!(kilograms(&["500 g", "2", "1,5 t"]), [0.5, 2.0, 1500.0]);
    assert_eq!(
        lines::<(u8, Length)>("n,Run\n1,12.5 km\n2,7\n3,3 ft\n"),
        [Ok((1, qty!(12.5 km))), Err(3), Ok((3, qty!(3 ft)))]
    );
}

#[test]
fn numbers_with_no_unit_have_the_column_s_mark_too() {
    let file = "x;n\n1,5;1.000\n2,5;1.000.000\n";
    assert_eq!(lines::<(f32, u32)>(file), [Ok((1.5, 1000)), Ok((2.5, 1_000_000))]);
    assert_eq!(lines::<(u8, i8)>("a,b\n1,2.0\n1,2.5\n1,300\n"), [Ok((1, 2)), Err(3), Err(4)]);
}

#[test]
fn no_text_makes_a_table_panic() {
    let rng = &mut Rng::with_seed(61);
    let pieces = [
        "\n", "\n", "\r", ",", ";", "\t", " ", "  ", "\"", "#", "%", "1", "2,5", "3.5", "a (m)",
        "b/s", "[", ")", "kg", "é", "NA", "Total",
    ];
    let mut opened = 0;
    for _ in 0..3000 {
        let file: String = (0..rng.usize(..40)).map(|_| pick(rng, &pieces)).collect();
        if let Ok(table) = units::table::Table::from_reader(file.as_bytes()) {
            assert!(table.rows::<Vec<Option<DynQuantity>>>().count() <= file.len());
            opened += 1;
        }
    }
    assert!(opened > 500, "{opened}");
}

#[test]
fn a_row_of_any_length_comes_apart_into_the_cells_that_were_joined() {
    let rng = &mut Rng::with_seed(17);
    let mut file = String::from("n (m),a,b,c\n");
    let mut rows = vec![];
    for at in 0..2000_u32 {
        let texts = [(); 3].map(|()| {
            let signs =
                if at % 3 == 0 { &["x", "é", ",", "\"", "\n"][..] } else { &["x", "é", "¬"] };
            (0..rng.usize(..50)).map(|_| pick(rng, signs)).collect::<String>()
        });
        file += &at.to_string();
        for text in &texts {
            let is_quoted = text.contains([',', '"', '\n']) || rng.u8(..4) == 0;
            let cell =
                if is_quoted { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.clone() };
            file += &format!(",{cell}");
        }
        file += "\n";
        let [a, b, c] = texts;
        rows.push(Ok((at, a, b, c)));
    }
    assert_eq!(lines::<(u32, String, String, String)>(&file), rows);
}

#[test]
fn a_note_that_lists_quantities_is_text() {
    let table = open("t (s),Note\n1,\"39 °C, 58 µm\"\n2,fine\n");
    assert!(!table.columns()[1].is_numeric());
}
