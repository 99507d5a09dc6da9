//! Writes the tables of units, symbols, names, named quantities and decibel references as Rust
//! source. `src/catalogue/key.rs` describes the hash tables.

use std::collections::HashSet;

use super::definition::{self, Scope, Size};
use super::factor::Factor;
use super::key::{self, HAS_POINTS, HAS_RATIO, NAME_SLOTS, STARTS_NAME, SYMBOL_SLOTS};
use super::row::File;
use super::units::Unit;

/// A static array with these rows, each of which is an expression of the type `item`.
pub fn table(name: &str, item: &str, rows: impl IntoIterator<Item = String>) -> String {
    let rows: Vec<String> = rows.into_iter().collect();
    format!("static {name}: [{item}; {}] = [\n{}\n];\n", rows.len(), rows.join(",\n"))
}

/// The slots of a hash table with linear probing, given the first slot to try for each row. They
/// are written as a byte string, which rustc compiles far faster than thousands of integers.
fn hash_slots(name: &str, length: usize, first_slots: Vec<usize>) -> String {
    assert!(2 * first_slots.len() < length, "{name} is over half full: double it in key.rs");
    let mut slots = vec![u16::MAX; length];
    for (row, mut slot) in first_slots.into_iter().enumerate() {
        while slots[slot] != u16::MAX {
            slot = (slot + 1) % length;
        }
        slots[slot] = row as u16;
    }
    let bytes: Vec<u8> = slots.into_iter().flat_map(u16::to_le_bytes).collect();
    format!("static {name}: [u8; {}] = *b\"{}\";\n", bytes.len(), bytes.escape_ascii())
}

pub fn dimension(size: Size) -> String {
    format!("Dimension::from_digits({})", size.dimension.digits())
}

pub fn origin(unit: &Unit) -> String {
    match unit.zero {
        None => "Origin::None".to_owned(),
        Some("none") => "Origin::Difference".to_owned(),
        Some("0") => "Origin::AbsoluteZero".to_owned(),
        Some(degrees) => {
            let kelvins: Size = unit.size.times(definition::number(degrees, unit.row));
            format!("Origin::Above({:?})", kelvins.factor)
        }
    }
}

pub fn unit_def(size: Size, origin: &str) -> String {
    format!(
        "UnitDef {{ origin: {origin}, ..UnitDef::linear({:?}, {}) }}",
        size.factor,
        dimension(size)
    )
}

/// Sizes and spellings are in separate tables, so that looking up a symbol loads only the sizes.
pub fn units(units: &[Unit]) -> String {
    let entries = units.iter().enumerate().map(|(index, unit)| {
        let Unit { row, symbols, names, definition, name_prefixes, symbol_prefixes, .. } = unit;
        format!(
            "Entry {{ section: {:?}, symbols: &{symbols:?}, names: &{names:?}, \
             definition: {definition:?}, name_prefixes: {name_prefixes}, \
             symbol_prefixes: {symbol_prefixes}, index: {index} }}",
            row.section
        )
    });
    let sizes = units.iter().map(|unit| unit_def(unit.size, &origin(unit)));
    table("UNIT_DEFS", "UnitDef", sizes) + &table("ENTRIES", "Entry", entries)
}

/// Every symbol with every prefix that it takes, and a hash table of them.
pub fn symbols(units: &[Unit], more_flags: impl Fn(&str, Size) -> u8) -> String {
    let spellings = units.iter().flat_map(|unit| {
        unit.name_forms.iter().cloned().chain(unit.prefixed_symbols().map(|(symbol, _)| symbol))
    });
    // The first two words of each spelling that has several, such as `deg c` and `cal_IT`.
    let (mut first_words, mut second_words) = (HashSet::new(), HashSet::new());
    for spelling in spellings {
        if let [first, second, ..] = spelling.split([' ', '_']).collect::<Vec<_>>()[..] {
            first_words.insert(first.to_lowercase());
            second_words.insert(second.to_lowercase());
        }
    }
    let (mut rows, mut first_slots) = (Vec::new(), Vec::new());
    for (index, unit) in units.iter().enumerate() {
        for (symbol, prefix) in unit.prefixed_symbols() {
            let key = key::key(symbol.as_bytes());
            let key = key.unwrap_or_else(|| unit.row.fail(format!("`{symbol}` has over 8 bytes")));
            let (word, size) = (symbol.to_lowercase(), unit.size.times(prefix.factor()));
            let (dimension, Factor { twos, fives, .. }) = (dimension(size), size.factor);
            let flags = (u8::from(first_words.contains(&word)) * STARTS_NAME)
                | (u8::from(second_words.contains(&word)) * key::followers(STARTS_NAME))
                | (u8::from(size.factor != Factor::powers(twos, fives)) * HAS_RATIO)
                | (u8::from(unit.zero.is_some()) * HAS_POINTS)
                | more_flags(&symbol, size);
            let max_halves =
                size.dimension.halves().map(i8::unsigned_abs).into_iter().fold(0, u8::max);
            rows.push(format!(
                "Symbol {{ key: {key}, dimension: {dimension}, twos: {twos}, fives: {fives}, \
                 unit: {index}, flags: {flags}, max_halves: {max_halves} }}"
            ));
            first_slots.push(key::first_slot(key, SYMBOL_SLOTS));
        }
    }
    table("SYMBOLS", "Symbol", rows) + &hash_slots("SYMBOL_SLOTS", SYMBOL_SLOTS, first_slots)
}

/// Every form of every name, sorted, with the index of its unit, and a hash table of them.
pub fn names(units: &[Unit]) -> String {
    let mut names: Vec<(&String, usize)> = Vec::new();
    for (index, unit) in units.iter().enumerate() {
        names.extend(unit.name_forms.iter().map(|name| (name, index)));
    }
    names.sort();
    let first_slots = names.iter().map(|(name, _)| key::first_name_slot(name.as_bytes())).collect();
    table("NAMES", "(&str, u16)", names.iter().map(|row| format!("{row:?}")))
        + &hash_slots("NAME_SLOTS", NAME_SLOTS, first_slots)
}

/// The table for `quantities.txt` or `aliases.txt`.
pub fn quantities(table_name: &str, file: File, scope: &Scope) -> String {
    let rows = file.rows().map(|row| {
        let [name, unit] = row.columns();
        let size = scope.evaluate(unit, row);
        if !name.starts_with(char::is_uppercase) || !name.chars().all(char::is_alphanumeric) {
            row.fail(format!("`{name}` is not the name of a type, in CamelCase"));
        } else if size.factor != Factor::ONE {
            row.fail(format!("`{unit}` is not a coherent SI unit"));
        }
        format!(
            "NamedQuantity {{ name: {name:?}, unit: {unit:?}, dimension: {} }}",
            dimension(size)
        )
    });
    table(table_name, "NamedQuantity", rows)
}

/// The table for `levels.txt`.
pub fn levels(file: File, scope: &Scope) -> String {
    let rows = file.rows().map(|row| {
        let [spellings, reference, per_decade] = row.columns();
        let spellings: Vec<&str> = spellings.split(", ").collect();
        let size = scope.evaluate(reference, row);
        // The power of ten is kept apart, so that whole decades stay exact: 30 dBm is exactly 1 W.
        let tens = size.factor.fives;
        let digits = size.factor.over(Factor::power_of_ten(tens)).ratio();
        let (top, bottom) = digits.unwrap_or_else(|| row.fail("the reference has too many digits"));
        let (digits, dimension) = (top as f64 / bottom as f64, dimension(size));
        let per_decade: f64 = row.variant(per_decade, "10, 20, -").parse().unwrap_or(0.0);
        format!(
            "Reference {{ spellings: &{spellings:?}, dimension: {dimension}, \
             digits: {digits:?}, tens: {tens}, per_decade: {per_decade:?} }}"
        )
    });
    table("REFERENCES", "Reference", rows)
}
