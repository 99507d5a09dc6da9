//! Checks that imports run one way, between the layers of a crate and the stages of a pipeline.
//!
//! A folder's root file declares its modules in paragraphs, and each paragraph is one layer. A
//! module may import from its own layer and from those declared before it, but not from later ones.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

/// The source files of a module, which is either a folder or one file.
fn source_files(module: &Path) -> Vec<PathBuf> {
    match fs::read_dir(module) {
        Ok(entries) => entries.flat_map(|entry| source_files(&entry.unwrap().path())).collect(),
        Err(_) if module.extension().is_some_and(|e| e != "rs") => Vec::new(),
        Err(_) => vec![module.with_extension("rs")],
    }
}

fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The modules that a root file declares, and the layer of each module and re-exported name.
fn layers(root: &str) -> (Vec<&str>, HashMap<&str, usize>) {
    let (mut modules, mut layers) = (Vec::new(), HashMap::new());
    for (layer, paragraph) in root.split("\n\n").enumerate() {
        for line in paragraph.lines().map(|line| line.trim_start_matches("pub ")) {
            if let Some(module) = line.strip_prefix("mod ").and_then(|m| m.strip_suffix(';')) {
                modules.push(module);
                layers.insert(module, layer);
            }
        }
    }
    for export in root.split("\npub use ").skip(1) {
        let mut names = identifiers(export.split(';').next().unwrap()).filter(|&n| n != "crate");
        if let Some(&layer) = layers.get(names.next().unwrap()) {
            layers.extend(names.map(|name| (name, layer)));
        }
    }
    (modules, layers)
}

/// `prefix` is how a path into the folder starts, such as `table::`.
fn assert_one_way(folder: &str, root: &str, prefix: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder);
    let root = fs::read_to_string(folder.join(root)).unwrap().replace("pub(crate) ", "pub ");
    let (modules, layers) = layers(&root);
    let mut imports_seen = 0;
    for &module in &modules {
        for file in source_files(&folder.join(module)) {
            let mut source = fs::read_to_string(&file).unwrap();
            if file.parent() == Some(&folder) || file == folder.join(module).join("mod.rs") {
                source = source.replace("super::", prefix);
            }
            let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
            for import in code.collect::<String>().split(prefix).skip(1) {
                let names = match import.strip_prefix('{') {
                    Some(list) => list.split('}').next().unwrap(),
                    None => identifiers(import).next().unwrap(),
                };
                for name in identifiers(names).filter(|name| layers.contains_key(name)) {
                    assert!(layers[name] <= layers[module], "{file:?} imports {name}");
                    imports_seen += 1;
                }
            }
        }
    }
    // With a wrong prefix, the loop above would find no import and so no fault.
    assert!(2 * imports_seen > modules.len(), "only {imports_seen} imports in {folder:?}");
}

#[test]
fn the_layers_of_the_library_import_one_way() {
    assert_one_way("units/src", "lib.rs", "crate::");
}

#[test]
fn the_stages_of_the_parser_import_one_way() {
    assert_one_way("units-grammar/core/src/parser", "mod.rs", "parser::");
}

#[test]
fn the_stages_of_a_table_import_one_way() {
    assert_one_way("units/src/table", "mod.rs", "table::");
    for stage in ["source", "column", "detect", "bridge"] {
        assert_one_way(&format!("units/src/table/{stage}"), "mod.rs", &format!("{stage}::"));
    }
}
