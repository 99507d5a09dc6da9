//! Writes the tables as Rust source.

use std::collections::HashSet;

use crate::definition::{self, Known, Size};
use crate::factor::Factor;
use crate::key::{self, HAS_POINTS, HAS_RATIO, SLOTS, STARTS_NAME};
use crate::line::{Line, columns};
use crate::prefix::PREFIXES;

pub fn table(name: &str, item: &str, rows: impl IntoIterator<Item = String>) -> String {
    let rows: Vec<String> = rows.into_iter().collect();
    format!("static {name}: [{item}; {}] = [\n{}\n];\n", rows.len(), rows.join(",\n"))
}

pub fn origin(line: &Line) -> String {
    match line.zero {
        None => "Origin::None".to_owned(),
        Some("none") => "Origin::Difference".to_owned(),
        Some("0") => "Origin::AbsoluteZero".to_owned(),
        Some(degrees) => {
            let kelvins: Factor = definition::number(degrees).times(line.size.0).reduced();
            format!("Origin::Above({kelvins:?})")
        }
    }
}

pub fn scale((factor, dimension): Size, origin: &str) -> String {
    let digits = dimension.digits();
    format!(
        "UnitDef {{ factor: {factor:?}, dimension: Dimension::from_digits({digits}), origin: {origin}, custom: Dimension::NONE }}"
    )
}

/// Meanings and spellings are two tables, so that reading a symbol touches only the first.
pub fn units(lines: &[Line]) -> String {
    let scales = lines.iter().map(|line| scale(line.size, &origin(line)));
    let entries = lines.iter().enumerate().map(|(index, line)| {
        let Line { section, symbols, names, definition, prefixes, symbol_prefixes, .. } = line;
        format!(
            "Entry {{ section: {section:?}, symbols: &{symbols:?}, names: &{names:?}, \
             definition: {definition:?}, prefixes: {prefixes}, \
             symbol_prefixes: {symbol_prefixes}, index: {index} }}"
        )
    });
    table("SCALES", "UnitDef", scales) + &table("ENTRIES", "Entry", entries)
}

/// An open-addressed hash table of every symbol with every prefix that it takes.
pub fn symbols(lines: &[Line], more_flags: impl Fn(&str, Size) -> u8) -> String {
    let spellings = lines.iter().flat_map(|line| {
        line.spellings.iter().cloned().chain(line.prefixed_symbols().into_iter().map(|s| s.0))
    });
    let (mut first_words, mut second_words) = (HashSet::new(), HashSet::new());
    for spelling in spellings {
        if let [first, second, ..] = spelling.split([' ', '_']).collect::<Vec<_>>()[..] {
            first_words.insert(first.to_lowercase());
            second_words.insert(second.to_lowercase());
        }
    }
    let mut rows = Vec::new();
    let mut slots = vec![u16::MAX; SLOTS];
    for (unit, line) in lines.iter().enumerate() {
        for (symbol, prefix) in line.prefixed_symbols() {
            let key = key::key(symbol.as_bytes());
            let key = key.unwrap_or_else(|| panic!("`{symbol}` has more than eight bytes"));
            let word = symbol.to_lowercase();
            let factor = line.size.0.times(PREFIXES[prefix].factor());
            let flags = (u8::from(first_words.contains(&word)) * STARTS_NAME)
                | (u8::from(second_words.contains(&word)) * key::followers(STARTS_NAME))
                | (u8::from(factor != Factor::powers(factor.twos, factor.fives)) * HAS_RATIO)
                | (u8::from(line.zero.is_some()) * HAS_POINTS)
                | more_flags(&symbol, (factor, line.size.1));
            place(&mut slots, key::home(key), rows.len());
            let reach = line.size.1.halves().map(i8::unsigned_abs).into_iter().max().unwrap_or(0);
            let (digits, Factor { twos, fives, .. }) = (line.size.1.digits(), factor);
            rows.push(format!("row({key}, {digits}, {twos}, {fives}, {unit}, {flags}, {reach})"));
        }
    }
    table("SYMBOLS", "Symbol", rows) + &slot_table("SLOTS", slots)
}

/// As a byte string, which rustc reads far faster than thousands of integers.
fn slot_table(name: &str, slots: Vec<u16>) -> String {
    let bytes: Vec<u8> = slots.into_iter().flat_map(u16::to_le_bytes).collect();
    format!("static {name}: [u8; {}] = *b\"{}\";\n", bytes.len(), bytes.escape_ascii())
}

/// Puts a row in the first free slot from its home on.
fn place(slots: &mut [u16], mut slot: usize, row: usize) {
    while slots[slot] != u16::MAX {
        slot = (slot + 1) % slots.len();
    }
    slots[slot] = row as u16;
}

/// Every name in lower case, sorted, with the index of its unit, and a hash table of them.
pub fn names(lines: &[Line]) -> String {
    let mut names: Vec<(&String, usize)> = Vec::new();
    for (unit, line) in lines.iter().enumerate() {
        names.extend(line.spellings.iter().map(|name| (name, unit)));
    }
    names.sort();
    assert!(2 * names.len() < key::NAME_SLOTS, "the names need more slots");
    let mut slots = vec![u16::MAX; key::NAME_SLOTS];
    for (row, (name, _)) in names.iter().enumerate() {
        place(&mut slots, key::name_home(name.as_bytes()), row);
    }
    table("NAMES", "(&str, u16)", names.iter().map(|row| format!("{row:?}")))
        + &slot_table("NAME_SLOTS", slots)
}

pub fn quantities(name: &str, text: &'static str, known: &Known) -> String {
    let rows = text.lines().filter_map(columns).map(|columns| {
        let [name, unit] = columns[..] else { panic!("{columns:?} does not have two columns") };
        let digits = known.evaluate(unit).1.digits();
        format!(
            "NamedQuantity {{ name: {name:?}, unit: {unit:?}, \
             dimension: Dimension::from_digits({digits}) }}"
        )
    });
    table(name, "NamedQuantity", rows)
}

pub fn levels(text: &'static str, known: &Known) -> String {
    let rows = text.lines().filter_map(columns).map(|columns| {
        let [spellings, reference, factor] = columns[..] else {
            panic!("{columns:?} does not have three columns")
        };
        let (spellings, (size, dimension)) =
            (spellings.split(", ").collect::<Vec<_>>(), known.evaluate(reference));
        // The power of ten is kept apart, so that whole decades stay exact.
        let tens = size.fives;
        let digits = size.over(Factor::power_of_ten(tens));
        let (top, bottom) = digits.ratio().expect("a reference is a decimal");
        let (digits, factor) = (top as f64 / bottom as f64, factor.parse::<f64>().unwrap_or(0.0));
        format!(
            "Reference {{ spellings: &{spellings:?}, dimension: Dimension::from_digits({}), \
             digits: {digits:?}, tens: {tens}, factor: {factor:?} }}",
            dimension.digits()
        )
    });
    table("REFERENCES", "Reference", rows)
}
