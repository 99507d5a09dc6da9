//! Finds the symbols that a word may be in another letter case, such as `kg` for `KG`.
//!
//! `words` asks for these as a last resort. By default only the symbols that are safe to guess are
//! accepted ([`in_other_case`]). With the option `ignore_case`, all are ([`in_any_case`]).

use alloc::string::String;
use alloc::vec::Vec;

use super::names::lookup_word;
use super::tree::{Meaning, rank};
use crate::UnitDef;
use crate::catalogue::{self, Context, SpellingKind};
use crate::parser::options::Request;
use crate::parser::text::class::is_letter;

/// The letters whose case changes a size: milli or mega, pico or peta, bit or byte.
const SIZE_LETTERS: &[u8] = b"mpb";

/// The meanings of a word that is no unit as it is written. There are none if the user has
/// redefined one of the candidates, since the word may then be meant as the user's symbol.
pub(super) fn in_other_case(request: &Request<'_>, word: &str) -> Vec<Meaning> {
    let meanings: Vec<Meaning> = built_in_meanings(word);
    let is_redefined = |meaning: &Meaning| is_redefined(request, &meaning.spelling, meaning.unit);
    if meanings.iter().any(is_redefined) { Vec::new() } else { meanings }
}

fn built_in_meanings(word: &str) -> Vec<Meaning> {
    // One letter is too little to guess from.
    if word.chars().count() < 2 {
        return Vec::new();
    }
    let mut symbols: Vec<(String, UnitDef)> = catalogue::in_other_case(word).collect();
    // The offsets at which the symbols differ in a size letter, such as the first of `mHz` and `MHz`.
    let is_contested = |&at: &usize| {
        let letters = || symbols.iter().map(|(symbol, _)| symbol.as_bytes()[at]);
        SIZE_LETTERS.contains(&word.as_bytes()[at].to_ascii_lowercase())
            && letters().min() != letters().max()
    };
    let contested: Vec<usize> = (0..word.len()).filter(is_contested).collect();
    // Mixed case, as in `Mhz`, shows that the writer chose the case of those letters. A word in one
    // case, such as `mhz`, shows nothing, so all the symbols stay and make it ambiguous.
    let is_mixed_case = word.contains(char::is_uppercase) && word.contains(char::is_lowercase);
    if is_mixed_case || contested.is_empty() {
        symbols.retain(|(symbol, _)| {
            contested.iter().all(|&at| symbol.as_bytes()[at] == word.as_bytes()[at])
                && is_accepted_in_other_case(symbol)
        });
    }
    let meaning = |(symbol, unit): (String, UnitDef)| Meaning {
        is_accepted: is_accepted_in_other_case(&symbol),
        ..Meaning::new(unit, rank::OTHER_CASE, symbol)
    };
    symbols.into_iter().map(meaning).collect()
}

/// Whether the user has given a symbol of the catalogue another meaning.
fn is_redefined(request: &Request<'_>, symbol: &str, built_in: UnitDef) -> bool {
    let is_rival = |mapped: UnitDef| mapped.dimension == built_in.dimension && mapped != built_in;
    request.mapped_units(symbol).any(is_rival)
        || request.tables().any(|table| table.hides && table.find(symbol).is_some())
}

/// Symbols with no prefix are, and those with a prefix are not. `spellings.txt` has the exceptions.
fn is_accepted_in_other_case(symbol: &str) -> bool {
    let is_listed = |kind: SpellingKind| catalogue::is_listed_as(symbol, kind, Context::default());
    is_listed(SpellingKind::Recased)
        || catalogue::is_unprefixed(symbol) && !is_listed(SpellingKind::Cased)
}

/// Whether some word of a text is a unit only in another letter case.
pub(super) fn has_word_in_wrong_case(text: &str) -> bool {
    let mut words = text.split(|c: char| !is_letter(c)).filter(|word| word.len() > 1);
    words.any(|word| {
        lookup_word(word).is_none()
            && built_in_meanings(word).iter().any(|meaning| meaning.is_accepted)
    })
}

/// Whether a word is one capital letter.
pub(super) fn is_capital(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'Z'])
}

/// Every other symbol that has the letters of a word, whether it is the user's or the catalogue's.
pub(super) fn in_any_case(request: &Request<'_>, word: &str) -> Vec<Meaning> {
    let mapped = request.options.mapped.iter().map(|entry| (entry.symbol.clone(), entry.unit));
    let built_in = catalogue::in_other_case(word);
    mapped
        .chain(built_in.filter(|(symbol, unit)| !is_redefined(request, symbol, *unit)))
        .filter(|(symbol, _)| symbol != word && have_same_letters(symbol, word))
        .map(|(symbol, unit)| Meaning::new(unit, rank::OTHER_CASE, symbol))
        .collect()
}

fn have_same_letters(a: &str, b: &str) -> bool {
    a.chars().flat_map(char::to_lowercase).eq(b.chars().flat_map(char::to_lowercase))
}
