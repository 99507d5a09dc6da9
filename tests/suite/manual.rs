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
