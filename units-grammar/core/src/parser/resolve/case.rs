//! A word in another letter case than its unit's.

use alloc::string::String;
use alloc::vec::Vec;

use super::names::lookup_word;
use super::tree::Meaning;
use crate::UnitDef;
use crate::catalogue::{self, Context, SpellingKind};
use crate::parser::custom_units;
use crate::parser::options::Request;
use crate::parser::text::class::is_letter;

/// The letters whose case changes a size: milli or mega, pico or peta, bit or byte.
const TELLING: &[u8] = b"mpb";

/// The meanings of a word that is no unit as it is written.
fn recased(word: &str, rank: u8) -> Vec<Meaning> {
    let mut variants: Vec<(String, UnitDef)> = catalogue::in_other_case(word).collect();
    let is_contested = |&at: &usize| {
        let letters = || variants.iter().map(|(symbol, _)| symbol.as_bytes()[at]);
        TELLING.contains(&word.as_bytes()[at].to_ascii_lowercase())
            && letters().min() != letters().max()
    };
    let contested: Vec<usize> = (0..word.len()).filter(is_contested).collect();
    // Mixed case shows that the writer minded it. One case shows nothing, so all rivals stay.
    let is_mixed = word.contains(char::is_uppercase) && word.contains(char::is_lowercase);
    variants.retain(|(symbol, _)| {
        let keeps_case =
            || contested.iter().all(|&at| symbol.as_bytes()[at] == word.as_bytes()[at]);
        word.chars().count() > 1
            && (!contested.is_empty() && !is_mixed || keeps_case() && is_reachable(symbol))
    });
    let meaning = |(symbol, scale): (String, UnitDef)| Meaning {
        is_read: is_reachable(&symbol),
        ..Meaning::new(scale, rank, symbol)
    };
    variants.into_iter().map(meaning).collect()
}

/// The same, but none where a user has given one of those symbols another meaning.
pub(super) fn unhidden(word: &str, rank: u8, request: &Request<'_>) -> Vec<Meaning> {
    let meanings = recased(word, rank);
    let has_hidden = meanings.iter().any(|own| is_hidden(&own.spelling, own.scale, request));
    if has_hidden { Vec::new() } else { meanings }
}

fn is_hidden(symbol: &str, built_in: UnitDef, request: &Request<'_>) -> bool {
    let options = request.options;
    let is_rival = |own: UnitDef| own.dimension == built_in.dimension && own != built_in;
    options.mapped.iter().any(|entry| entry.symbol == symbol && is_rival(entry.unit))
        || custom_units::tables(request.expected, options)
            .any(|table| table.hides && table.find(symbol).is_some())
}

/// Whether a symbol is read in another case too.
fn is_reachable(symbol: &str) -> bool {
    let stands =
        |standing: SpellingKind| catalogue::is_listed_as(symbol, standing, Context::default());
    stands(SpellingKind::Recased)
        || catalogue::is_unprefixed(symbol) && !stands(SpellingKind::Cased)
}

/// Whether some word of a text can only be read in another case.
pub(super) fn is_untrusted(text: &str) -> bool {
    let mut words = text.split(|c: char| !is_letter(c)).filter(|word| word.len() > 1);
    words.any(|word| {
        lookup_word(word).is_none() && recased(word, 0).iter().any(|meaning| meaning.is_read)
    })
}

pub(super) fn is_capital(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'Z'])
}

/// Every symbol that has the letters of a word, for `ignore_case`.
pub(super) fn in_any_case(word: &str, request: &Request<'_>, rank: u8) -> Vec<Meaning> {
    let own = request.options.mapped.iter().map(|entry| (entry.symbol.clone(), entry.unit));
    let built_in = catalogue::in_other_case(word);
    own.chain(built_in.filter(|(symbol, scale)| !is_hidden(symbol, *scale, request)))
        .filter(|(symbol, _)| symbol != word && same_letters(symbol, word))
        .map(|(symbol, scale)| Meaning::new(scale, rank, symbol))
        .collect()
}

fn same_letters(a: &str, b: &str) -> bool {
    a.chars().flat_map(char::to_lowercase).eq(b.chars().flat_map(char::to_lowercase))
}
