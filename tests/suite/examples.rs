//! Runs the examples as programs, on files as people save them.

use std::io::Write;
use std::process::{Command, Stdio};

const CONVERT: &str = env!("CARGO_BIN_EXE_example-convert");
const QUICKSTART: &str = env!("CARGO_BIN_EXE_example-quickstart");
const PUMP: &str = include_str!("../../units/examples/quickstart/pump.toml");

/// The exit status, the output and the errors.
fn run(program: &str, arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut command = Command::new(program);
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let done = child.wait_with_output().unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

fn quickstart(name: &str, contents: &[u8]) -> (i32, String, String) {
    let path = format!("{}/{name}.toml", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, contents).unwrap();
    run(QUICKSTART, &[&path], b"")
}

fn as_people_save(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n\r\n"));
    let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
    let hard_spaces = text.replace("0 ", "0\u{a0}");
    vec![
        marked.clone().into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        hard_spaces.into(),
        text.replace('\n', "\r").into(),
    ]
}

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

#[test]
fn convert_takes_a_quantity_and_a_unit() {
    let rows = [
        ("60 mi/h", "km/h", "96.56064 km/h"),
        ("20 C", "°F", "68 °F"),
        ("10 lb", "lbf", "10 lbf"),
        ("1852 m/h", "kt", "1 kt"),
        ("30 °C - 20 °C", "°F", "18 Δ°F"),
    ];
    for (quantity, unit, converted) in rows {
        assert_eq!(
            run(CONVERT, &[quantity, unit], b""),
            (0, format!("{converted}\n"), String::new())
        );
    }
    let (status, _, error) = run(CONVERT, &["3 kgg", "lb"], b"");
    assert!(status == 1 && error.ends_with("  3 kgg\n    ^^^\n"), "{error}");
}

#[test]
fn convert_reads_lines_however_they_were_saved() {
    let text = "1200 mm\n350 µm\n";
    for saved in as_people_save(text) {
        assert_eq!(run(CONVERT, &["m"], &saved), (0, "1.2 m\n0.00035 m\n".into(), String::new()));
    }
    let (status, output, error) = run(CONVERT, &["m"], &windows_1252(text));
    assert!(
        status == 1 && output == "1.2 m\n" && error.starts_with("line 2: byte 0xb5 is not UTF-8"),
        "{error}"
    );
}

#[test]
fn quickstart_reads_a_file_however_it_was_saved() {
    let clean = run(QUICKSTART, &[], b"");
    // 998 kg/m³ × 9.80665 m/s² × 25.146 m is 246.1 kPa.
    assert!(clean.1.contains("2.46 bar"), "{clean:?}");
    for saved in as_people_save(PUMP) {
        assert_eq!(quickstart("saved", &saved), clean);
    }
    let (status, _, error) = quickstart("saved", &windows_1252(PUMP));
    assert!(status == 1 && error.contains("line 13: byte 0xb3 is not UTF-8"), "{error}");
}

#[test]
fn quickstart_names_the_file_the_key_and_the_cause() {
    let (status, _, error) = quickstart("wrong", PUMP.replace("100 mm", "100 kg").as_bytes());
    assert!(
        status == 1
            && error
                .contains("wrong.toml: line 10: pipe.bore: expected length (m), found mass (kg)"),
        "{error}"
    );
}

#[test]
fn clap_shows_our_message() {
    let braking = |speed| run(env!("CARGO_BIN_EXE_example-braking"), &["--speed", speed], b"");
    assert_eq!(braking("30 km/h").1, "stops in 13.4 m\n");
    assert!(braking("30 km").2.contains("expected velocity (m/s), found length (m)"));
}

#[test]
fn the_worked_examples_pass_their_own_checks() {
    for program in [env!("CARGO_BIN_EXE_example-orbit"), env!("CARGO_BIN_EXE_example-thermistor")] {
        let (status, _, error) = run(program, &[], b"");
        assert_eq!(status, 0, "{error}");
    }
}

#[test]
fn the_energy_of_an_order_is_priced_in_the_user_s_currency() {
    // 12,000 pieces at 2,880 in 7.5 h take 31.25 h, and so 1,312.5 kWh at 0.24 EUR.
    let (status, output, _) = run(env!("CARGO_BIN_EXE_example-energy-bill"), &[], b"");
    let lines: Vec<&str> = output.lines().skip(1).collect();
    assert_eq!(
        (status, lines),
        (0, vec!["12000 pcs take 31.25 h", "energy: 315.00 EUR, or 2.625 ct/pcs"])
    );
}

#[test]
fn a_link_budget_is_that_of_the_textbook_formula() {
    // 32.448 + 20 lg 870 + 20 lg 2 = 97.259 dB, and 13 + 2.15 + 6 - 0.5 - 97.259 = -76.609 dBm.
    let (status, output, _) = run(env!("CARGO_BIN_EXE_example-link-budget"), &[], b"");
    let lines: Vec<&str> = output.lines().collect();
    assert_eq!(
        (status, lines),
        (0, vec!["path loss: 97.26 dB", "received: -76.61 dBm", "margin: 46.39 dB"])
    );
}

#[test]
fn a_table_is_listed_and_written_again_in_other_units() {
    let table = |arguments: &[&str]| run(env!("CARGO_BIN_EXE_example-table"), arguments, b"");
    let lap = concat!(env!("CARGO_MANIFEST_DIR"), "/../units/examples/table/lap.csv");
    let out = concat!(env!("CARGO_TARGET_TMPDIR"), "/lap-in-kelvins.csv");
    let _ = std::fs::remove_file(out);
    let arguments = [lap, "--to", "oil temp=K", "--to", "Vehicle Speed=m/s", "--out", out];
    let (status, listing, error) = table(&arguments);
    let rows: Vec<Vec<&str>> =
        listing.lines().map(|line| line.split_whitespace().collect()).collect();
    assert_eq!((status, &*error), (0, ""));
    assert_eq!(rows[3], ["Oil", "Temp", "°C", "2", "96.5", "97"]);
    let again = std::fs::read_to_string(out).unwrap();
    assert_eq!(again.lines().nth(3), Some("1,25.5,370.15,-0.35,4,\"lift, then brake\""));
    assert!(table(&arguments).2.contains("cannot create"));
}
