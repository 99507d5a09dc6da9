//! Checks that no spelling of the catalogue has two meanings, and that an addition changes the
//! meaning of no text that was accepted without it. The build script has already refused exact
//! duplicates.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::*;

/// The words that the grammar reads itself, apart from units.
const GRAMMAR_WORDS: &str = "per and to pi π inf infinity nan sqrt square sq squared cubic cu cubed \
    reciprocal inverse e i j";

fn is_same(a: UnitDef, b: UnitDef) -> bool {
    (a.factor.reduced(), a.dimension, a.origin) == (b.factor.reduced(), b.dimension, b.origin)
}

/// Every symbol and every name, with each prefix that it takes.
fn all_spellings() -> impl Iterator<Item = (String, UnitDef)> {
    let names = NAMES.iter().flat_map(|&(name, entry)| {
        let entry = &ENTRIES[usize::from(entry)];
        Prefix::each_in(entry.name_prefixes).map(move |prefix| {
            let factor = entry.unit_def().factor.times(prefix.factor());
            (format!("{}{name}", prefix.name), UnitDef { factor, ..entry.unit_def() })
        })
    });
    SYMBOLS.iter().map(|symbol| (symbol.spelling(), symbol.unit_def())).chain(names)
}

#[test]
fn no_symbol_is_also_listed_as_doubtful_or_refused() {
    for symbol in SYMBOLS.iter().map(Symbol::spelling) {
        assert!(
            !is_listed_as(&symbol, SpellingKind::Equal, Context::default()),
            "`{symbol}` is also doubtful"
        );
        assert!(refusal(&symbol).is_none(), "`{symbol}` is also refused");
    }
}

#[test]
fn no_name_is_the_symbol_of_another_unit() {
    for (spelling, unit) in all_spellings() {
        assert!(symbol(&spelling).is_none_or(|other| is_same(other, unit)), "`{spelling}`");
    }
}

/// How the parser reads `spelling` even if the catalogue does not give it to `unit`. This lists the
/// ways in which the parser's `resolve` stage reads a word that is no symbol or name as it stands.
fn other_reading(spelling: &str, unit: UnitDef) -> Option<String> {
    let lower = spelling.to_lowercase();
    // `mRy` and `MRy` are added together, so neither takes anything from the other.
    let is_rival = |other: &str, meaning: UnitDef| {
        !(is_same(meaning, unit) || is_added(other) && meaning.dimension == unit.dimension)
    };
    if let Some((other, _)) =
        in_other_case(spelling).find(|(other, meaning)| is_rival(other, *meaning))
    {
        return Some(format!("`{other}` in another letter case"));
    }
    let as_name = name(&lower).or_else(|| name_with_symbol_prefix(spelling));
    if as_name.is_some_and(|meaning| !is_added(&lower) || !is_same(meaning, unit)) {
        return Some("a name".into());
    }
    let is_listed = senses_anywhere(spelling).next().is_some()
        || is_listed_as(spelling, SpellingKind::Equal, Context::default())
        || Reference::all()
            .iter()
            .flat_map(|level| level.spellings)
            .any(|level| level.to_lowercase() == lower);
    if is_label(spelling) || is_listed && !is_added_row(spelling) {
        return Some("a label, a level, or a row of spellings.txt".into());
    }
    let words: Vec<&str> = spelling
        .split(|c: char| " _-".contains(c) || c.is_ascii_digit())
        .filter(|word| !word.is_empty())
        .collect();
    let is_unit = |word: &str| word != spelling && symbol(word).or(name(word)).is_some();
    let is_grammar =
        |word: &str| GRAMMAR_WORDS.split(' ').any(|known| known == word.to_lowercase());
    if words.iter().all(|word| is_unit(word) || is_grammar(word)) {
        return Some("an expression".into());
    }
    spelling.char_indices().skip(1).map(|(at, _)| spelling.split_at(at)).find_map(
        |(first, second)| {
            let before =
                symbol(first).or(name(first)).or_else(|| Some(in_other_case(first).next()?.1))?;
            let is_accepted =
                |label: &Label| !matches!(label.effect, Effect::Refused(_) | Effect::Ambiguous(_));
            if label(second.trim_start_matches([' ', '_']), before).is_some_and(is_accepted) {
                return Some(format!("`{first}` with the label `{second}`"));
            }
            let (a, b) = (symbol(first)?, symbol(second)?);
            let product =
                UnitDef::linear(a.factor.times(b.factor), a.dimension.checked_mul(b.dimension)?);
            let is_prefix = PREFIXES.iter().any(|prefix| prefix.symbol == first);
            let is_split = !is_prefix && a.dimension != b.dimension && !is_same(product, unit);
            is_split.then(|| format!("`{first}*{second}`"))
        },
    )
}

/// Whether the rows of spellings.txt for a spelling came with its unit, and not before it.
fn is_added_row(spelling: &str) -> bool {
    let released = [include_str!("released/spellings.txt"), include_str!("released/levels.txt")];
    let rows =
        released.iter().flat_map(|file| file.lines()).filter_map(|row| row.split_once(" | "));
    !rows
        .flat_map(|row| row.0.split(", "))
        .any(|pattern| spellings::matches_pattern(pattern, spelling))
}

#[test]
fn no_added_unit_changes_a_text_that_was_accepted() {
    let added: Vec<_> = all_spellings().filter(|(spelling, _)| is_added(spelling)).collect();
    assert!(added.iter().any(|(spelling, _)| spelling == "millirydbergs"));
    for (spelling, unit) in added {
        if let Some(reading) = other_reading(&spelling, unit) {
            panic!(
                "`{spelling}` is already read as {reading}, and accepted text must keep its meaning. \
                 In units.txt, choose another spelling, or leave out the prefix that makes this one."
            );
        }
    }
}

#[test]
fn no_added_label_is_also_a_unit() {
    let labels = |file: &'static str| {
        let rows = file.lines().filter(|line| !line.starts_with('#'));
        rows.filter_map(|row| row.split_once(" | ")).flat_map(|row| row.0.split(", "))
    };
    for pattern in labels(include_str!("labels.txt")) {
        let is_released = labels(include_str!("released/labels.txt")).any(|old| old == pattern);
        let word = pattern.trim_start_matches('~');
        let is_taken = is_unit(word) || word != pattern && in_other_case(word).next().is_some();
        assert!(
            is_released || !is_taken,
            "`{word}` after a unit is read as a factor: choose another label"
        );
    }
}

#[test]
fn each_other_way_to_read_a_new_spelling_is_found() {
    for (spelling, reading) in [
        ("KM", "`km` in another letter case"),
        ("Mile", "a name"),
        ("Mbyte", "a name"),
        ("rms", "a label, a level, or a row of spellings.txt"),
        ("mil", "a label, a level, or a row of spellings.txt"),
        ("dBW", "a label, a level, or a row of spellings.txt"),
        ("ft2", "an expression"),
        ("foot per minute", "an expression"),
        ("psig", "`psi` with the label `g`"),
        ("Ncm", "`N*cm`"),
    ] {
        let found = other_reading(spelling, symbol("mol").unwrap());
        assert_eq!(found.as_deref(), Some(reading), "{spelling}");
    }
}

#[test]
fn nothing_is_printed_in_an_added_symbol() {
    let printed = |text| symbol(text).and_then(|unit| spelling(unit.factor, unit.dimension));
    assert_eq!([printed("E_h"), printed("Ry"), printed("mRy")], [Some(("", "E_h")), None, None]);
}
