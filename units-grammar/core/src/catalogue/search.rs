//! Looking through the catalogue: for longer names, and for spellings to suggest.

use alloc::string::String;
use alloc::vec::Vec;

use super::{ENTRIES, Entry, NAMES, PREFIXES, Symbol, key, without_prefixes};
use crate::UnitDef;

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

impl Symbol {
    pub(super) fn spelling(&self) -> String {
        let bytes = &self.key.to_be_bytes()[self.key.leading_zeros() as usize / 8..];
        String::from_utf8_lossy(bytes).into_owned()
    }
}

/// A symbol's line of the catalogue, and its prefix.
fn entry_of(symbol: &str) -> Option<(&'static Entry, &'static str)> {
    let entry = &ENTRIES[usize::from(Symbol::find(key::key(symbol.as_bytes())?)?.unit)];
    let prefixes = entry.symbols.iter().filter_map(|own| symbol.strip_suffix(own));
    let prefix =
        prefixes.filter_map(|own| PREFIXES.iter().find(|prefix| prefix.symbol == own)).next()?;
    Some((entry, prefix.name))
}

pub(crate) fn is_unprefixed(symbol: &str) -> bool {
    entry_of(symbol).is_some_and(|(_, prefix)| prefix.is_empty())
}

pub(crate) fn is_si(symbol: &str) -> bool {
    entry_of(symbol).is_some_and(|(entry, _)| entry.section.starts_with("SI"))
}

/// The name for a symbol, as `millimetre` for `mm`.
pub(crate) fn in_words(symbol: &str) -> Option<String> {
    // The kilogram's own line has the name `kilo`.
    let (entry, prefix) =
        if symbol == "kg" { (entry_of("g")?.0, "kilo") } else { entry_of(symbol)? };
    Some([prefix, entry.names.first()?].concat()).filter(|words| words != symbol)
}

/// A name after the symbol of a prefix, as `Mbyte`. Where a word is all in one case, its `m` or `M`
/// could be either, and other capitals show nothing.
pub(crate) fn name_with_symbol_prefix(word: &str) -> Option<UnitDef> {
    let with = |symbol: &str, rest: &str| {
        let prefix = PREFIXES.iter().find(|prefix| prefix.symbol == symbol)?;
        super::name(&[prefix.name, &rest.to_lowercase()].concat())
            .filter(|_| super::name(&rest.to_lowercase()).is_some())
    };
    ["k", "K", "M", "G", "T", "m", "μ", "u", "n", "Ki", "Mi", "Gi", "Ti"].into_iter().find_map(
        |symbol| {
            let rest = word.strip_prefix(symbol)?;
            let (is_lower, is_upper) =
                (!word.contains(char::is_uppercase), !word.contains(char::is_lowercase));
            let is_doubtful = match symbol {
                "m" => is_lower && with("M", rest).is_some(),
                "M" | "G" | "T" => is_upper && with("m", rest).is_some(),
                _ => false,
            };
            with(if symbol == "K" { "k" } else { symbol }, rest).filter(|_| !is_doubtful)
        },
    )
}

/// The other symbols that have the letters of `word`, in another case.
pub(crate) fn in_other_case(word: &str) -> impl Iterator<Item = (String, UnitDef)> {
    let letters = word.bytes().rev().enumerate().filter(|(_, byte)| byte.is_ascii_alphabetic());
    let own = key::key(word.as_bytes()).filter(|_| !word.starts_with('\0'));
    let cases: u64 = letters.take(8).map(|(at, _)| 0x20_u64.unbounded_shl(8 * at as u32)).sum();
    // Each subset of the bits that tell a letter's case.
    let flips = core::iter::successors(Some(cases), |flips| Some(flips.wrapping_sub(1) & cases));
    let flips = flips.take_while(|&flips| flips != 0);
    let mut found: Vec<&Symbol> = flips.filter_map(|flips| Symbol::find(own? ^ flips)).collect();
    found.sort_unstable_by_key(|&symbol| core::ptr::from_ref(symbol));
    found.into_iter().map(|symbol| (symbol.spelling(), symbol.scale()))
}

/// Every name that starts so, without prefixes.
pub(crate) fn names_from(start: &str) -> impl Iterator<Item = &'static str> {
    let first = if start.is_empty() { 0 } else { NAMES.partition_point(|row| row.0 < start) };
    let names = NAMES[first..].iter().map(|&(name, _)| name);
    names.take_while(move |name| start.is_empty() || name.starts_with(start))
}
