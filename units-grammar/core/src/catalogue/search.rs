//! Searches of the catalogue that go beyond one exact spelling.
//!
//! The parser uses them to find names of several words and symbols in another letter case, and to
//! suggest spellings in its messages. The fast path uses none of them.

use alloc::string::String;
use alloc::vec::Vec;
use core::iter::successors;

use super::{ENTRIES, Entry, NAMES, PREFIXES, Prefix, Symbol, key, without_prefixes};
use crate::UnitDef;

/// Whether a spelling is a symbol, or a name in any letter case and with any gaps.
pub(crate) fn is_unit(spelling: &str) -> bool {
    super::symbol(spelling)
        .or_else(|| super::name(&String::from_iter(key::folded(spelling))))
        .is_some()
}

/// Whether a name starts with these words, given in lower case and each followed by a space.
pub(crate) fn starts_name(words: &str) -> bool {
    without_prefixes(words).any(|(_, rest)| {
        let row = NAMES.partition_point(|row| row.0 < rest);
        NAMES.get(row).is_some_and(|row| row.0.starts_with(rest))
    })
}

/// Whether a word may be the first of a longer name. This is a cheap test to make before
/// [`starts_name`]: it is false for most symbols, and true for any word that is not a symbol.
pub(crate) fn may_start_name(word: &str) -> bool {
    let symbol = key::key(word.as_bytes()).and_then(Symbol::find);
    symbol.is_none_or(|symbol| symbol.flags & key::STARTS_NAME != 0)
}

impl Symbol {
    /// The symbol as text, which its key holds.
    pub(super) fn spelling(&self) -> String {
        let bytes = &self.key.to_be_bytes()[self.key.leading_zeros() as usize / 8..];
        String::from_utf8_lossy(bytes).into_owned()
    }
}

/// A symbol's entry, and the name of its prefix, which is empty if it has none.
fn entry_of(symbol: &str) -> Option<(&'static Entry, &'static str)> {
    let entry = &ENTRIES[usize::from(Symbol::find(key::key(symbol.as_bytes())?)?.unit)];
    let mut prefixes =
        entry.symbols.iter().filter_map(|unprefixed| symbol.strip_suffix(unprefixed));
    Some((entry, prefixes.find_map(prefix_with_symbol)?.name))
}

fn prefix_with_symbol(symbol: &str) -> Option<&'static Prefix> {
    PREFIXES.iter().find(|prefix| prefix.symbol == symbol)
}

/// Whether this is a symbol of the catalogue, and has no prefix.
pub(crate) fn is_unprefixed(symbol: &str) -> bool {
    entry_of(symbol).is_some_and(|(_, prefix)| prefix.is_empty())
}

/// Whether a symbol is from one of the sections of `units.txt` whose heading starts with `SI`.
pub(crate) fn is_si(symbol: &str) -> bool {
    entry_of(symbol).is_some_and(|(entry, _)| entry.section.starts_with("SI"))
}

/// The name for a symbol, as `millimetre` for `mm`.
pub(crate) fn in_words(symbol: &str) -> Option<String> {
    // The entry for `kg` has only the name `kilo`. `kilogram` is the gram with a prefix.
    let (entry, prefix) =
        if symbol == "kg" { (entry_of("g")?.0, "kilo") } else { entry_of(symbol)? };
    Some([prefix, entry.names.first()?].concat()).filter(|words| words != symbol)
}

/// The prefixes whose symbol is read before a name. `K` is a common way to write `k`.
const BEFORE_NAMES: [&str; 13] =
    ["k", "K", "M", "G", "T", "m", "μ", "u", "n", "Ki", "Mi", "Gi", "Ti"];

/// The meaning of a name after the symbol of a prefix, such as `Mbyte` or `kohms`.
pub(crate) fn name_with_symbol_prefix(word: &str) -> Option<UnitDef> {
    let prefixed = |symbol: &str, name: &str| {
        let name = name.to_lowercase();
        super::name(&name)?;
        super::name(&[prefix_with_symbol(symbol)?.name, &name].concat())
    };
    BEFORE_NAMES.into_iter().find_map(|symbol| {
        let name = word.strip_prefix(symbol)?;
        // A word that is all in one case does not show the case of its prefix. That matters if the
        // unit takes small and large prefixes alike: `mwatt` and `MWATT` may each be either size.
        let is_doubtful = match symbol {
            "m" => !word.contains(char::is_uppercase) && prefixed("M", name).is_some(),
            "M" | "G" | "T" => !word.contains(char::is_lowercase) && prefixed("m", name).is_some(),
            _ => false,
        };
        prefixed(if symbol == "K" { "k" } else { symbol }, name).filter(|_| !is_doubtful)
    })
}

/// The symbols that differ from `word` only in the case of ASCII letters, in catalogue order.
pub(crate) fn in_other_case(word: &str) -> impl Iterator<Item = (String, UnitDef)> {
    let key = super::key_of(word);
    // A letter's case is the bit 0x20 of its byte, so each variant is the key with some of those
    // bits flipped. `(flips - 1) & case_bits` counts down through every subset of them.
    let letters = word.bytes().rev().enumerate().filter(|(_, byte)| byte.is_ascii_alphabetic());
    let case_bits: u64 = letters.take(8).map(|(at, _)| 0x20_u64.unbounded_shl(8 * at as u32)).sum();
    let subsets = successors(Some(case_bits), |flips| Some(flips.wrapping_sub(1) & case_bits));
    let subsets = subsets.take_while(|&flips| flips != 0);
    let mut found: Vec<&Symbol> = subsets.filter_map(|flips| Symbol::find(key? ^ flips)).collect();
    // The symbols are all in one array, so their addresses are in the catalogue's order.
    found.sort_unstable_by_key(|&symbol| core::ptr::from_ref(symbol));
    found.into_iter().map(|symbol| (symbol.spelling(), symbol.unit_def()))
}

/// Every name, without prefixes, that starts with `start`.
pub(crate) fn names_from(start: &str) -> impl Iterator<Item = &'static str> {
    // Comparing with an empty string is slow on some processors, so both steps avoid it.
    let first = if start.is_empty() { 0 } else { NAMES.partition_point(|row| row.0 < start) };
    let names = NAMES[first..].iter().map(|&(name, _)| name);
    names.take_while(move |name| start.is_empty() || name.starts_with(start))
}
