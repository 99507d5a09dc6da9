//! The ways to guess which spelling was meant by a word.
//!
//! Each function gives candidates, and `hints` keeps those with which the text is read. Only names
//! are guessed by their edit distance, because nearly any short word is one edit from some symbol.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::catalogue::{self, Context, PREFIXES, SpellingKind};
use crate::parser::options::Request;
use crate::parser::resolve;
use crate::parser::unit_table::Definitions;

/// At most this many of the user's spellings are tried for one word.
const MAX_CUSTOM_GUESSES: usize = 8;

/// A spelling of fewer bytes is treated as a symbol, and is not guessed by its edit distance.
const MIN_NAME_BYTES: usize = 4;

/// The spellings in the user's tables of definitions that a word may be a mistake for.
pub(in crate::parser) fn custom_spellings_near(word: &str, request: &Request<'_>) -> Vec<String> {
    let spellings =
        request.tables().flat_map(Definitions::spellings).map(|(spelling, ..)| spelling);
    spellings.filter(|spelling| is_near(word, spelling)).take(MAX_CUSTOM_GUESSES).collect()
}

/// The mapped symbols that a word may be a mistake for.
pub(super) fn mapped_symbols_near(word: &str, request: &Request<'_>) -> Vec<String> {
    let symbols = request.options.mapped.iter().map(|entry| &entry.symbol);
    symbols.filter(|symbol| is_near(word, symbol)).cloned().collect()
}

/// Whether a word is `spelling` in another case, as a plural or with its last letter doubled. If
/// `spelling` is a name, the word may also be one edit from it.
fn is_near(word: &str, spelling: &str) -> bool {
    let swaps_milli_and_mega: bool = word
        .strip_prefix(['m', 'M'])
        .is_some_and(|rest| spelling.strip_prefix(['m', 'M']) == Some(rest));
    if word.len().abs_diff(spelling.len()) > 2 || word == spelling || swaps_milli_and_mega {
        return false;
    }
    let is_name: bool = spelling.len() >= MIN_NAME_BYTES && !spelling.contains(char::is_uppercase);
    let (word, spelling) = (word.to_lowercase(), spelling.to_lowercase());
    let is_harmless =
        |extra: &str| matches!(extra, "" | "s") || extra.len() == 1 && spelling.ends_with(extra);
    let may_be_misspelt =
        is_name && word.len() >= MIN_NAME_BYTES && word.get(..1) == spelling.get(..1);
    word.strip_prefix(&spelling).is_some_and(is_harmless)
        || may_be_misspelt && edit_distance(&word, &spelling) == 1
}

/// The word without a doubled last letter (`kgg`), or without the `Â` of a wrong encoding (`Â°C`).
pub(super) fn without_typo(word: &str) -> Vec<String> {
    let mut fixes: Vec<String> = Vec::new();
    // Two letters alone are no doubled letter, and nor is a word that splits, as `Nmm` does.
    if let Some((at, last)) = word.char_indices().next_back()
        && (at > 1 && word[..at].ends_with(last) && splits(word).is_empty())
    {
        fixes.push(word[..at].into());
    }
    fixes.extend(word.contains('Â').then(|| word.replace('Â', "")));
    fixes
}

/// What `spellings.txt` says that people mean by a word, or else the singular of a common symbol.
pub(super) fn common_mistakes(word: &str) -> Vec<String> {
    let listed = catalogue::senses(word, SpellingKind::Habit, Context::default());
    let mut spellings: Vec<String> = listed.map(|meaning| meaning.spelling.into()).collect();
    // A symbol takes no plural, but people write `kms` and `mls`.
    if let Some(singular) = word.strip_suffix('s')
        && (spellings.is_empty() && singular.len() > 1 && catalogue::symbol(word).is_none())
        && (catalogue::is_si(singular) || singular.ends_with(['l', 'L']))
    {
        spellings.push(singular.into());
    }
    spellings
}

/// The symbol for a kilogram with a prefix: `g` for `mkg`.
pub(super) fn for_prefixed_kilogram(word: &str) -> Option<String> {
    let symbol: &str = word.strip_suffix("kg")?;
    let prefix = PREFIXES.iter().find(|prefix| prefix.symbol == symbol)?;
    let power_for_gram = prefix.factor().as_power_of_ten()? + 3;
    Some(format!("{}g", catalogue::Prefix::decimal(power_for_gram)?.symbol))
}

/// The symbols of everyday size that have the letters of a word, and the word's second meanings.
pub(super) fn in_other_case(word: &str) -> Vec<String> {
    let is_everyday = |symbol: &String| {
        catalogue::is_unprefixed(symbol)
            || symbol.starts_with(['p', 'n', 'u', 'μ', 'm', 'c', 'h', 'k', 'M', 'G', 'T'])
    };
    let mut symbols: Vec<String> =
        catalogue::in_other_case(word).map(|(symbol, _)| symbol).filter(is_everyday).collect();
    symbols.extend(catalogue::senses_anywhere(word).map(|meaning| meaning.spelling.into()));
    // A hint that swaps milli and mega is wrong by 10⁹ if it is wrong. So it is only offered beside
    // another symbol of the same dimension, and the user has to choose.
    let swaps_milli_and_mega = |symbol: &String| {
        symbol.starts_with(['m', 'M'])
            && symbol.get(..1) != word.get(..1)
            && !catalogue::is_unprefixed(symbol)
    };
    let has_alternative = |symbol: &String| {
        let dimension = |symbol: &str| catalogue::symbol(symbol).map(|unit| unit.dimension);
        symbols.iter().any(|other| other != symbol && dimension(other) == dimension(symbol))
    };
    symbols.iter().filter(|it| !swaps_milli_and_mega(it) || has_alternative(it)).cloned().collect()
}

/// The word in other cases. If there are several, its splits are as likely: `Ns` may be `N*s`.
pub(super) fn with_same_letters(word: &str) -> Vec<String> {
    let symbols: Vec<String> = in_other_case(word);
    if symbols.len() > 1 { [splits(word), symbols].concat() } else { symbols }
}

/// The word as two everyday SI symbols that are run together: `N*s` for `Ns`.
pub(super) fn splits(word: &str) -> Vec<String> {
    let spellings = resolve::splits(word, resolve::rank::SPLIT).into_iter().map(|it| it.spelling);
    let is_everyday = |symbol: &str| {
        catalogue::is_si(symbol)
            && (catalogue::is_unprefixed(symbol) || symbol.starts_with(['m', 'c', 'k']))
    };
    spellings.filter(|spelling| spelling.split('*').all(is_everyday)).collect()
}

/// The names that are the fewest edits from a word. A name keeps the word's prefix, such as `kilo`,
/// or else its first letter.
pub(super) fn near_names(word: &str) -> Vec<String> {
    let word: String = word.to_lowercase();
    // A shorter word is near too many names, and a longer word is near none.
    let max_edits: usize = match word.chars().count() {
        5..8 => 1,
        8..40 => 2,
        _ => return Vec::new(),
    };
    let prefixes = PREFIXES.iter().map(|prefix| prefix.name).filter(|name| word.starts_with(name));
    let prefix: &str = prefixes.max_by_key(|name| name.len()).unwrap_or("");
    let rest: &str = &word[prefix.len()..];
    let Some(start) = (if prefix.is_empty() { word.get(..1) } else { Some("") }) else {
        return Vec::new();
    };
    // The lengths and the letters rule most names out, before the slower edit distance is needed.
    let may_be_near = |name: &&str| {
        name.len() >= MIN_NAME_BYTES
            && name.len().abs_diff(rest.len()) <= max_edits
            && count_missing_letters(rest, name) <= max_edits
    };
    let mut near: Vec<(usize, String)> = catalogue::names_from(start)
        .filter(may_be_near)
        .map(|name| [prefix, name].concat())
        .map(|name| (edit_distance(&word, &name), name))
        .filter(|(edits, name)| *edits <= max_edits && catalogue::name(name).is_some())
        .collect();
    near.sort_by_key(|(edits, name)| (*edits, name.len()));
    near.iter().take_while(|(edits, _)| *edits == near[0].0).map(|(_, name)| name.clone()).collect()
}

/// How many letters of the alphabet are in `name` and not in `word`. Each needs at least one edit.
fn count_missing_letters(word: &str, name: &str) -> usize {
    // The low five bits of an ASCII letter are its position in the alphabet.
    let letter_set = |text: &str| {
        text.bytes().filter(u8::is_ascii).fold(0_u32, |set, byte| set | 1 << (byte % 32))
    };
    (letter_set(name) & !letter_set(word)).count_ones() as usize
}

/// The number of letters that are inserted, dropped, changed or swapped with a neighbour, which is
/// known as the optimal string alignment distance.
fn edit_distance(a: &str, b: &str) -> usize {
    let (a, b): (Vec<char>, Vec<char>) = (a.chars().collect(), b.chars().collect());
    let width: usize = b.len() + 1;
    // Row `i` and column `j` hold the distance from `a[..i]` to `b[..j]`. Each cell starts as
    // `i + j`, which is right for the first row and the first column.
    let mut table: Vec<usize> =
        (0..(a.len() + 1) * width).map(|at| at / width + at % width).collect();
    for (i, j) in (1..=a.len()).flat_map(|i| (1..width).map(move |j| (i, j))) {
        let at: usize = i * width + j;
        let changed: usize = table[at - width - 1] + usize::from(a[i - 1] != b[j - 1]);
        table[at] = changed.min(table[at - 1] + 1).min(table[at - width] + 1);
        if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
            table[at] = table[at].min(table[at - 2 * width - 2] + 1);
        }
    }
    table[table.len() - 1]
}
