//! Runs the build script on catalogues that a contributor has changed, well or badly.

#[allow(dead_code)]
#[path = "../build/main.rs"]
mod script;

use std::panic::catch_unwind;
use std::process::Command;

use script::Factor;
use script::row::File;

/// The generated source, or the error, after the first `old` in one file has become `new`.
fn build_with(name: &str, old: &str, new: &str) -> Result<String, String> {
    let read = |wanted: &'static str| match script::read(wanted) {
        file if wanted == name => File { text: file.text.replacen(old, new, 1).leak(), ..file },
        file => file,
    };
    let files = catch_unwind(|| script::generate(&read))
        .map_err(|why| *why.downcast::<String>().unwrap())?;
    Ok(files.map(|(_, source)| source).concat())
}

/// The same, after a row has been added at the end of the file. An error must be about that row.
fn build_adding(name: &'static str, row: &str) -> Result<String, String> {
    let text = script::read(name).text;
    let place = format!("src/catalogue/{name}:{}: ", text.lines().count() + 1);
    let result = build_with(name, text, &format!("{text}{row}\n"));
    result.map_err(|error| error.strip_prefix(&place).expect(&error).to_owned())
}

#[test]
fn a_malformed_row_is_reported_with_its_file_its_line_and_the_cause() {
    for (file, row, cause) in [
        ("units.txt", "zz | 2 m | -", "expected 4 columns"),
        ("units.txt", "zz | 2 m | | -", "none of them empty"),
        ("units.txt", "zz | 2 qq | - | -", "`qq` is not a unit that is defined earlier"),
        ("units.txt", "zz | 2,5 m | - | -", "`2,5` is not a positive number"),
        ("units.txt", "zz | 0 m | - | -", "`0` is not a positive number"),
        ("units.txt", "zz | m^x | - | -", "`m^x` has a bad exponent"),
        ("units.txt", "zz | m^99 | - | -", "`m^99` has a bad exponent"),
        ("units.txt", "zz | K zero cold | - | -", "`cold` is not a positive number"),
        ("units.txt", "zz | base | - | -", "`zz` is not a base unit"),
        ("units.txt", "zz | 2 m | kilo | -", "`kilo` is not a prefix"),
        ("units.txt", "zz | 2 m | - | Zed", "names are written in lower case"),
        ("units.txt", "zzzzzzzz | 2 m | k | -", "`kzzzzzzzz` has over 8 bytes"),
        ("units.txt", "fL | 2 m | - | -", "`fL` is already a symbol"),
        ("units.txt", "zz | 2 m | - | kilowatt", "`kilowatt` is already the name"),
        ("spellings.txt", "zz | third | m", "`third` is not one of: second, equal"),
        ("spellings.txt", "zz | only beside | m", "`beside` is not one of: anywhere"),
        ("spellings.txt", "zz | second | qq", "`qq` is not a unit"),
        ("labels.txt", "zz | V | refused", "`refused` is not one of: same"),
        ("levels.txt", "dBzz | W | 30", "`30` is not one of: 10, 20, -"),
        ("aliases.txt", "Long Way | m", "`Long Way` is not the name of a type"),
        ("aliases.txt", "Trip | km", "`km` is not a coherent SI unit"),
        ("quantities.txt", "Trip | m*Ry/Ry", "`Ry` is not a released symbol"),
    ] {
        let error = build_adding(file, row).expect_err(row);
        assert!(error.contains(cause), "{row}: {error}");
    }
}

#[test]
fn a_released_spelling_must_keep_its_meaning_but_may_be_corrected() {
    for (old, new, spelling) in [
        ("L l | dm^3 | all -E", "L l | dm^3 | all -E -f", "fL"),
        ("\nst | 14 lb", "\nst | 16 lb", "st"),
        ("| shake", "| jiffy", "shake"),
    ] {
        let error = build_with("units.txt", old, new).expect_err(new);
        assert!(error.contains(&format!("`{spelling}` was released")), "{error}");
    }
    assert_eq!(build_with("units.txt", "1.66053906892e-27", "1.66053906660e-27").err(), None);
}

#[test]
fn every_kind_of_new_spelling_is_recorded_as_an_addition() {
    let (units, psi) = ("units.txt", "psi psia | lbf / in^2 | -");
    for (source, spellings) in [
        (
            build_adding(units, "Zz | 2 m | k | zed"),
            &["Zz", "kZz", "zz", "zeds", "kilozed", "kzed"][..],
        ),
        (build_with(units, psi, "psi psia | lbf / in^2 | k"), &["kpsi", "kpsia"]),
        (build_with(units, "| tablespoon", "| tablespoon, soup spoon"), &["soup spoons"]),
        (build_with(units, "| tablespoon", "| tablespoon, ° spoon"), &["°spoon"]),
        (build_adding(units, "- | 30 d | - | month"), &["month"]),
        (build_adding("spellings.txt", "~Zz | equal | m, s"), &["zz"]),
        (build_adding("labels.txt", "~zz | Pa | gauge"), &["zz"]),
        (build_adding("levels.txt", "dBzz | kW | 10"), &["dbzz"]),
    ] {
        let source = source.unwrap();
        let (_, additions) = source.split_once("static ADDED_SYMBOLS").unwrap();
        for spelling in spellings {
            assert!(additions.contains(&format!("{spelling:?}")), "{spelling}");
        }
        assert!(!additions.contains("\"psi\"") && !additions.contains("\"tablespoon\""));
    }
}

/// The release from which `src/catalogue/released` was copied.
const RELEASE: &str = "ac8dd29";

/// The checksums hold where there is no history to compare with, as in a shallow clone.
#[test]
fn the_frozen_files_hold_the_rows_of_the_release() {
    let rows = |text: &str| -> String {
        text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect()
    };
    for (name, checksum) in [
        ("released/units.txt", 0xcc94_1b00),
        ("released/spellings.txt", 0x2dd0_5618),
        ("released/labels.txt", 0x522d_8f63),
        ("released/levels.txt", 0xffa2_5a8c),
    ] {
        let frozen = rows(script::read(name).text);
        let sum =
            frozen.bytes().fold(0_u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
        assert_eq!(sum, checksum, "{name} is frozen: make the change in the folder above it");
        let path = name.replace("released", "units-grammar/core/src/catalogue");
        let shown = Command::new("git").args(["show", &format!("{RELEASE}:{path}")]).output();
        if let Some(shown) = shown.ok().filter(|shown| shown.status.success()) {
            assert_eq!(frozen, rows(&String::from_utf8(shown.stdout).unwrap()), "{name}");
        }
    }
}
