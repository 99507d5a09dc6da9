//! Looking through the catalogue: for longer names, and for spellings to suggest.

use alloc::string::String;
use alloc::vec::Vec;

use super::{ENTRIES, NAMES, SYMBOLS, Symbol, key, without_prefixes};
use crate::Scale;

/// Whether a name starts with these words, given in lower case and each followed by a space.
pub(crate) fn starts_name(words: &str) -> bool {
    without_prefixes(words).any(|(_, rest)| {
        let row = NAMES.partition_point(|row| row.0 < rest);
        NAMES.get(row).is_some_and(|row| row.0.starts_with(rest))
    })
}

/// A quick test that rules out most symbols as the first word of something longer.
pub(crate) fn may_start_name(word: &str) -> bool {
    let symbol = key::key(word.as_bytes()).and_then(Symbol::find);
    symbol.is_none_or(|symbol| symbol.flags & key::STARTS_NAME != 0)
}

/// The symbols, with their prefixes, whose bytes pass a test; and whether each is of an SI unit.
pub(crate) fn symbols_where(is_wanted: &dyn Fn(&[u8]) -> bool) -> Vec<(String, Scale, bool)> {
    let mut found = Vec::new();
    for symbol in &SYMBOLS {
        let bytes = &symbol.key.to_be_bytes()[symbol.key.leading_zeros() as usize / 8..];
        if is_wanted(bytes) {
            let is_si = ENTRIES[usize::from(symbol.unit)].section.starts_with("SI");
            found.push((String::from_utf8_lossy(bytes).into_owned(), symbol.scale(), is_si));
        }
    }
    found
}

/// The other symbols that have the letters of `word`, in another case.
pub(crate) fn in_other_case(word: &str) -> impl Iterator<Item = (String, Scale)> {
    let is_like =
        |bytes: &[u8]| bytes.eq_ignore_ascii_case(word.as_bytes()) && bytes != word.as_bytes();
    symbols_where(&is_like).into_iter().map(|(symbol, scale, _)| (symbol, scale))
}

/// Every name, without prefixes.
pub(crate) fn all_names() -> impl Iterator<Item = &'static str> {
    NAMES.iter().map(|&(name, _)| name)
}
