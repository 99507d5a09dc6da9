//! Looking through the catalogue: for longer names, and for spellings to suggest.

use alloc::string::String;

use super::{ENTRIES, NAMES, SCALES, SYMBOLS, Symbol, key, without_prefixes};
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

/// Every symbol with every prefix, in the catalogue's order, and whether its unit is one of SI.
pub(crate) fn all_symbols() -> impl Iterator<Item = (String, Scale, bool)> {
    SYMBOLS.iter().map(|symbol| {
        let is_si = ENTRIES[usize::from(symbol.unit)].section.starts_with("SI");
        (spelling(symbol), symbol.scale(), is_si)
    })
}

/// The other symbols that have the letters of `word`, in another case.
pub(crate) fn in_other_case(word: &str) -> impl Iterator<Item = (String, Scale)> {
    let is_like = move |symbol: &&Symbol| {
        let bytes = symbol.key.to_be_bytes();
        let used = &bytes[symbol.key.leading_zeros() as usize / 8..];
        used.eq_ignore_ascii_case(word.as_bytes()) && used != word.as_bytes()
    };
    SYMBOLS.iter().filter(is_like).map(|symbol| (spelling(symbol), symbol.scale()))
}

fn spelling(symbol: &Symbol) -> String {
    String::from_utf8_lossy(&symbol.key.to_be_bytes()[symbol.key.leading_zeros() as usize / 8..])
        .into_owned()
}

/// Every name, without prefixes.
pub(crate) fn all_names() -> impl Iterator<Item = (&'static str, Scale)> {
    NAMES.iter().map(|&(name, unit)| (name, SCALES[usize::from(unit)]))
}
