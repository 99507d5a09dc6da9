//! Turns the text files of `src/catalogue` into static tables, so that a look-up needs no set-up at
//! run time. The modules of `src/catalogue` declare the types of the tables and `include!` them.
//!
//! `row` splits a file into rows, `units` and `definition` read and evaluate the units, and
//! `tables`, `spellings` and `additions` write Rust source. A malformed row stops the build with a
//! message that names its file and line. `tests/build_script.rs` tests those messages.

mod additions;
mod definition;
pub mod row;
mod spellings;
mod tables;
mod units;

// These files are shared with the library, which uses more of them than the script does.
#[allow(dead_code)]
#[path = "../src/dimension.rs"]
mod dimension;
#[allow(dead_code)]
#[path = "../src/number/factor.rs"]
mod factor;
#[path = "../src/catalogue/key.rs"]
mod key;
#[allow(dead_code)]
#[path = "../src/catalogue/prefix.rs"]
mod prefix;

use std::path::Path;
use std::{env, fs};

pub use factor::Factor;
use row::File;
use units::Catalogue;

/// Reads a file of `src/catalogue`. Cargo runs the script in the package's folder.
pub fn read(name: &'static str) -> File {
    let text = fs::read_to_string(Path::new("src/catalogue").join(name));
    File { name, text: text.unwrap_or_else(|why| panic!("src/catalogue/{name}: {why}")).leak() }
}

/// The name and the source of each generated file.
pub fn generate(read: &dyn Fn(&'static str) -> File) -> [(&'static str, String); 5] {
    let [current, released] = ["units.txt", "released/units.txt"].map(read).map(Catalogue::read);
    let (spellings, labels, scope) = (read("spellings.txt"), read("labels.txt"), &current.scope);
    additions::check_released_meanings(&current, &released);
    let tables = [
        tables::units(&current.units),
        tables::symbols(&current.units, spellings::symbol_flags(spellings, labels, scope)),
        tables::names(&current.units),
        tables::quantities("QUANTITIES", read("quantities.txt"), scope),
        tables::quantities("ALIASES", read("aliases.txt"), scope),
        additions::printed_prefixes(&current, &released),
    ];
    additions::check_printed_units(read("quantities.txt"), &released);
    [
        ("tables.rs", tables.concat()),
        ("spellings.rs", spellings::spellings(spellings, &current)),
        ("labels.rs", spellings::labels(labels, scope)),
        ("levels.rs", tables::levels(read("levels.txt"), scope)),
        ("additions.rs", additions::spellings(&current, &released, read)),
    ]
}

fn main() {
    println!("cargo::rerun-if-changed=src/catalogue");
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    for (name, source) in generate(&read) {
        fs::write(Path::new(&folder).join(name), source).expect("OUT_DIR is writable");
    }
}
