//! What the manual quotes and claims, apart from its Rust blocks.

use std::fs;
use std::path::{Path, PathBuf};

use units::DynQuantity;

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries =
        fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder)).unwrap();
    entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|e| e == extension))
        .collect()
}

#[test]
fn every_quoted_compiler_message_is_a_real_one() {
    let snapshots =
        [files("ui-tests/fail", "stderr"), files("ui-tests/fail-in-constant", "stderr")].concat();
    let real: String = snapshots.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let pages = [include_str!("../../README.md"), include_str!("../../docs/troubleshooting.md")];
    let blocks = pages.iter().flat_map(|page| page.split("```text\n").skip(1));
    let lines: Vec<&str> =
        blocks.flat_map(|block| block.split("```").next().unwrap().lines()).collect();
    assert!(lines.len() > 20);
    for line in lines {
        assert!(real.contains(line.trim()), "{line}");
    }
}

#[test]
fn every_page_with_rust_in_it_is_a_doctest() {
    for page in files("docs", "md") {
        let name = page.file_name().unwrap().to_str().unwrap();
        assert!(
            include_str!("../manual.rs").contains(name)
                || !fs::read_to_string(&page).unwrap().contains("```rust"),
            "{name}"
        );
    }
}

/// A row of the language page that has ` → ` says that each text before it is the one after it,
/// or is refused with that kind.
#[test]
fn the_language_page_reads_as_it_says() {
    let cells =
        include_str!("../../docs/language.md").lines().flat_map(|line| line.split(['|', ';']));
    let claims: Vec<_> = cells.filter_map(|cell| cell.split_once(" → ")).collect();
    assert!(claims.len() > 40);
    for (texts, meaning) in claims {
        for text in texts.split('`').skip(1).step_by(2) {
            let meaning = meaning.split('`').nth(1).unwrap();
            match text.parse::<DynQuantity>() {
                Ok(read) => assert_eq!(Ok(read), meaning.parse(), "{text}"),
                Err(error) => assert_eq!(format!("{:?}", error.kind()), meaning, "{text}"),
            }
        }
    }
}

/// `renewed` makes the page from what it holds now.
pub fn assert_current(page: &str, renewed: impl Fn(&str) -> String) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs").join(page);
    let current = renewed(&fs::read_to_string(&path).unwrap());
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &current).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == current, "run with UPDATE_DOCS=1");
}

fn data(file: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = file.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| line.split(" | ").collect())
}

fn listed(list: &str) -> String {
    let shown = |own: &str| match own.strip_prefix(['~', '=']).filter(|rest| !rest.is_empty()) {
        Some(rest) => format!("`{rest}`"),
        None => format!("`{}`", own.replace('*', if own.ends_with('*') { "…" } else { "*" })),
    };
    list.split(", ").map(shown).collect::<Vec<_>>().join(" ")
}

fn spelling_tables() -> String {
    let mut page = String::from(
        "These tables are made from `spellings.txt` and `labels.txt` in `units-grammar/core/src/catalogue`.\n\
         `UPDATE_DOCS=1 cargo test -p units-tests reference_page` renews them.\n\n\
         | Written | Is | Where |\n|---|---|---|\n",
    );
    for line in data(include_str!("../../units-grammar/core/src/catalogue/spellings.txt")) {
        let (standing, place) = line[1].split_once(' ').unwrap_or((line[1], ""));
        let meanings = listed(line[2]).replace("` `", "` or `");
        let is = match standing {
            "second" => format!("{meanings}, if only that fits the target"),
            "equal" => format!("{meanings}, as the target says"),
            "only" => meanings,
            "part" => format!("{meanings}, and may be the decimal mark"),
            "splits" => "two symbols, if only that fits the target".into(),
            "recased" => "read in another case too".into(),
            "cased" => "read in no other case".into(),
            "several" => format!("refused: {meanings}"),
            "refused" => format!("refused: {}", line[2]),
            _ => continue,
        };
        let (place, target) = place.split_once("for ").unwrap_or((place, ""));
        let place = match place.trim() {
            "alone" => "alone",
            "glued" => "glued to its number",
            "under" => "under a slash",
            "above" => "not under a slash",
            _ => "",
        };
        let target = if target.is_empty() { String::new() } else { format!("for `{target}`") };
        page +=
            &format!("| {} | {is} | {} |\n", listed(line[0]), [place, &target].join(" ").trim());
    }
    page += "\nA label ends a plain quantity, glued, spaced or in parentheses: `230 VAC`, `2 bar(a)`, `50 %RH`.\n\
             It is never a factor.\n\n| Labels | On | The value is |\n|---|---|---|\n";
    for line in data(include_str!("../../units-grammar/core/src/catalogue/labels.txt")) {
        let kin = if line[1].starts_with('=') { "" } else { "the dimension of " };
        let effect = match (line[2], line[2].split_once(": ")) {
            (_, Some((_, why))) => format!("refused: {why}"),
            ("gauge", _) => {
                "a [`GaugePressure`](own-units.md#gauge-pressure), and refused for any other type"
                    .into()
            }
            ("absolute", _) => "unchanged, but refused for a `GaugePressure`".into(),
            _ => "unchanged".into(),
        };
        page += &format!("| {} | {kin}{} | {effect} |\n", listed(line[0]), listed(line[1]));
    }
    page
}

#[test]
fn the_reference_page_of_spellings_is_current() {
    let heading = "## Spellings\n";
    assert_current("language.md", |page| {
        format!("{}{heading}\n{}", page.split_once(heading).unwrap().0, spelling_tables())
    });
}
