//! Turns the catalogue's text into static tables, so that a lookup needs no set-up at run time.

mod definition;
#[allow(dead_code)]
#[path = "../src/dimension.rs"]
mod dimension;
#[allow(dead_code)]
#[path = "../src/number/factor.rs"]
mod factor;
#[path = "../src/catalogue/key.rs"]
mod key;
mod line;
#[allow(dead_code)]
#[path = "../src/catalogue/prefix.rs"]
mod prefix;
mod spellings;
mod tables;

use std::path::Path;
use std::{env, fs};

use factor::Factor;

fn main() {
    println!("cargo::rerun-if-changed=build");
    let mut known = definition::Known::default();
    let units = line::read_units(include_str!("../src/catalogue/units.txt"), &mut known);
    let source = [
        tables::units(&units),
        tables::symbols(&units, spellings::flags(&known)),
        tables::names(&units),
        tables::quantities("QUANTITIES", include_str!("../src/catalogue/quantities.txt"), &known),
        tables::quantities("ALIASES", include_str!("../src/catalogue/aliases.txt"), &known),
    ];
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let files = [
        ("tables.rs", source.concat()),
        ("spellings.rs", spellings::spellings(&units, &known)),
        ("levels.rs", tables::levels(include_str!("../src/catalogue/levels.txt"), &known)),
        ("labels.rs", spellings::labels(&known)),
    ];
    for (name, source) in files {
        fs::write(Path::new(&folder).join(name), source).expect("OUT_DIR is writable");
    }
}
