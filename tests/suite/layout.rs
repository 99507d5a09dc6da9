//! Imports run one way, in the order in which a folder's root file lists its floors.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|e| e != "rs") => Vec::new(),
        Err(_) => vec![path.with_extension("rs")],
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The floor of each module, which is its paragraph, and of each name that is re-exported from one.
fn floors(root: &str) -> (Vec<&str>, HashMap<&str, usize>) {
    let (mut modules, mut floors) = (Vec::new(), HashMap::new());
    for (floor, paragraph) in root.split("\n\n").enumerate() {
        for line in paragraph.lines().map(|line| line.trim_start_matches("pub ")) {
            if let Some(module) = line.strip_prefix("mod ").and_then(|m| m.strip_suffix(';')) {
                modules.push(module);
                floors.insert(module, floor);
            }
        }
    }
    for export in root.split("\npub use ").skip(1) {
        let mut names = words(export.split(';').next().unwrap()).filter(|&word| word != "crate");
        if let Some(&floor) = floors.get(names.next().unwrap()) {
            floors.extend(names.map(|name| (name, floor)));
        }
    }
    (modules, floors)
}

fn assert_one_way(folder: &str, root: &str, path: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder);
    let root = fs::read_to_string(folder.join(root)).unwrap();
    let (modules, floors) = floors(&root);
    let mut seen = 0;
    for module in modules {
        for file in sources(&folder.join(module)) {
            let mut source = fs::read_to_string(&file).unwrap();
            if file.parent() == Some(&folder) || file == folder.join(module).join("mod.rs") {
                source = source.replace("super::", path);
            }
            let lines = source.lines().filter(|line| !line.trim_start().starts_with("//"));
            for import in lines.collect::<String>().split(path).skip(1) {
                let names = match import.strip_prefix('{') {
                    Some(list) => list.split('}').next().unwrap(),
                    None => words(import).next().unwrap(),
                };
                for name in words(names).filter(|name| floors.contains_key(name)) {
                    assert!(floors[name] <= floors[module], "{file:?} imports {name}");
                    seen += 1;
                }
            }
        }
    }
    assert!(seen > 20, "{seen}");
}

#[test]
fn the_floors_of_the_library_import_downward() {
    assert_one_way("units/src", "lib.rs", "crate::");
}

#[test]
fn the_rooms_of_the_parser_import_one_way() {
    assert_one_way("units-grammar/core/src/parser", "mod.rs", "parser::");
}

#[test]
fn the_parts_of_a_table_import_one_way() {
    assert_one_way("units/src/table", "mod.rs", "table::");
}
