//! Explains a word that is no unit, and finds what its writer meant.
//!
//! A hint is followed without thought, so none is better than a wild one. Each is tried in the text
//! first, and only names are guessed by their spelling distance.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::syntax;
use crate::catalogue::{self, Context, PREFIXES, SpellingKind};
use crate::error::quoted;
use crate::parser::fault::Span;
use crate::parser::options::Request;
use crate::parser::text::class::is_digit;
use crate::parser::unit_table::Definitions;
use crate::parser::{custom_units, evaluate, resolve};
use crate::{Error, ErrorKind, UnitDef};

/// Each try at a fix reads the text again, so only short texts get one.
const MAX_FIXED: usize = 100;

/// Whether `unknown` gives just this span, and the kind for an unknown unit.
pub(super) fn is_just_unknown(request: &Request<'_>, span: &Span) -> bool {
    let word = &request.text[span.clone()];
    word.bytes().all(|byte| byte.is_ascii_alphabetic())
        && word != "to"
        && catalogue::refusal(word).is_none()
        && resolve::split_label(request, word).is_none()
}

pub(super) fn unknown(request: &Request<'_>, mut span: Span) -> Error {
    let text = request.text;
    if text[span.clone()].ends_with('Â') && text[span.end..].starts_with('°') {
        let scale = text[span.end + '°'.len_utf8()..].bytes().take_while(u8::is_ascii_alphabetic);
        span.end += '°'.len_utf8() + scale.count();
    }
    let word = &text[span.clone()];
    let error =
        Error::at(ErrorKind::UnknownUnit, span.clone(), format!("unknown unit {}", quoted(word)));
    match catalogue::refusal(&word.replace('³', "3").replace('^', "")) {
        Some(line) if line.kind == SpellingKind::Refused => return error.advise(line.reason),
        Some(line) => {
            let all: Vec<String> = line.senses.iter().map(|sense| sense.spelling.into()).collect();
            let meanings = fitting(request, &span, all.clone()).unwrap_or(all);
            let meanings: Vec<String> = meanings.iter().map(|own| in_words(own)).collect();
            let cause = format!("{} has several values", quoted(word));
            return Error::at(ErrorKind::Ambiguous, span, cause)
                .advise(format!("write {}", meanings.join(" or ")));
        }
        None if word == "to" && text[span.end..].contains(is_digit) => {
            return syntax::range().spanning(span);
        }
        None => {}
    }
    if let Some((_, effect)) = resolve::split_label(request, word) {
        return super::label(request, word, effect).spanning(span);
    }
    let error = match word.contains('Â') {
        true => error.advise("`Â` appears where UTF-8 was read as Windows-1252"),
        false if prefixed_kilogram(word).is_some() => error.advise("`kg` takes no prefix"),
        false => error,
    };
    // A slip of the keys leaves the unit what it was, so that needs no words.
    if let Some(fixes) = fitting(request, &span, slips(word)).filter(|fixes| fixes.len() == 1) {
        return error.suggest(&fixes[0], None);
    }
    let mapped = request.options.mapped.iter().map(|entry| &entry.symbol);
    let own = mapped.filter(|own| is_near(word, own)).cloned().collect();
    if let Some(fixes) = fitting(request, &span, own) {
        return offer(error, &fixes, |fix| fix.into());
    }
    let guesses: [fn(&str) -> Vec<String>; 5] =
        [habits, prefixed, same_letters, splits, near_names];
    match guesses.into_iter().find_map(|guess| fitting(request, &span, guess(word))) {
        Some(fixes) => offer(error, &fixes, |fix| fix.into()),
        None => error,
    }
}

/// The spellings of a user's own units that a word may be a slip for.
pub(in crate::parser) fn own_spellings_near(word: &str, request: &Request<'_>) -> Vec<String> {
    let spellings =
        custom_units::tables(request.expected, request.options).flat_map(Definitions::spellings);
    let near = spellings.filter(|(spelling, ..)| is_near(word, spelling));
    near.map(|(spelling, ..)| spelling).take(8).collect()
}

/// Whether a word is a spelling in another case, with a plural or a key struck twice, or misspelt if that is a word.
fn is_near(word: &str, spelling: &str) -> bool {
    let flips_prefix = word
        .strip_prefix(['m', 'M'])
        .is_some_and(|rest| spelling.strip_prefix(['m', 'M']) == Some(rest));
    if word.len().abs_diff(spelling.len()) > 2 || word == spelling || flips_prefix {
        return false;
    }
    let is_name = spelling.len() > 3 && !spelling.contains(char::is_uppercase);
    let (word, spelling) = (word.to_lowercase(), spelling.to_lowercase());
    let is_slip =
        |more: &str| more.is_empty() || more == "s" || more.len() == 1 && spelling.ends_with(more);
    word.strip_prefix(&spelling).is_some_and(is_slip)
        || is_name
            && word.len() > 3
            && word.get(..1) == spelling.get(..1)
            && distance(&word, &spelling) == 1
}

/// What people mean by a word that is a unit of the wrong dimension.
pub(super) fn mistaken(request: &Request<'_>, span: &Span) -> Option<Vec<String>> {
    let guesses: [fn(&str) -> Vec<String>; 3] = [habits, in_other_case, splits];
    guesses.into_iter().find_map(|guess| fitting(request, span, guess(&request.text[span.clone()])))
}

/// Suggests the one fix, or names each of several. `whole` gives the error's span with a fix in it.
pub(super) fn offer(error: Error, fixes: &[String], whole: impl Fn(&str) -> String) -> Error {
    match fixes {
        [only] => error.suggest(&whole(only), name(only)),
        _ => {
            let fixes: Vec<String> = fixes.iter().take(4).map(|fix| in_words(fix)).collect();
            error.advise(format!("write {}", fixes.join(" or ")))
        }
    }
}

/// The words for a symbol, or for two that are multiplied.
fn name(spelling: &str) -> Option<String> {
    let words: Option<Vec<String>> = spelling.split('*').map(catalogue::in_words).collect();
    words.map(|words| words.join(" "))
}

fn in_words(spelling: &str) -> String {
    quoted(spelling) + &name(spelling).map_or(String::new(), |name| format!(" ({name})"))
}

pub(super) fn is_read(request: &Request<'_>, text: &str) -> bool {
    text.len() <= MAX_FIXED && evaluate::read(Request { text, ..*request }).is_ok()
}

/// The spellings with which the text is read, one for each size, if there are any.
fn fitting(request: &Request<'_>, span: &Span, mut spellings: Vec<String>) -> Option<Vec<String>> {
    let (before, after) = (&request.text[..span.start], &request.text[span.end..]);
    let mut seen: Vec<UnitDef> = Vec::new();
    // What would be read by a second meaning is offered as that: `°C`, since `C` is named coulomb.
    for spelling in spellings.iter_mut().filter(|_| !request.expected.is_any()) {
        let fits = |own: &str| is_read(request, &[before, own, after].concat());
        let other = catalogue::senses_anywhere(spelling).find(|sense| fits(sense.spelling));
        if let Some(other) = other.filter(|_| fits(spelling)) {
            *spelling = other.spelling.into();
        }
    }
    spellings.retain(|spelling| {
        let scale = catalogue::symbol(spelling).or_else(|| catalogue::name(spelling));
        // After a slash, only the first of two factors would be under it.
        let is_whole = !spelling.contains(['*', '/']) || !before.contains('/');
        let is_new = is_whole && scale.is_none_or(|scale| !seen.contains(&scale));
        let fits = is_new && is_read(request, &[before, spelling, after].concat());
        seen.extend(scale.filter(|_| fits));
        fits
    });
    (!spellings.is_empty()).then_some(spellings)
}

/// The word without a key that was struck twice at its end, which `Nmm` is not, or without the mark
/// of a wrong encoding.
fn slips(word: &str) -> Vec<String> {
    let mut letters = word.char_indices().rev();
    let doubled = letters
        .next()
        .zip(letters.next())
        .filter(|(last, before)| last.1 == before.1 && last.0 > 1 && splits(word).is_empty());
    let decoded = word.contains('Â').then(|| word.replace('Â', ""));
    doubled.map(|((last, _), _)| word[..last].into()).into_iter().chain(decoded).collect()
}

fn habits(word: &str) -> Vec<String> {
    let habits = catalogue::senses(word, SpellingKind::Habit, Context::default());
    let mut spellings: Vec<String> = habits.map(|sense| sense.spelling.into()).collect();
    // A symbol takes no plural.
    let singular = word
        .strip_suffix('s')
        .filter(|symbol| symbol.len() > 1 && catalogue::symbol(word).is_none());
    let is_common = |symbol: &&str| catalogue::is_si(symbol) || symbol.ends_with(['l', 'L']);
    spellings.extend(singular.filter(is_common).filter(|_| spellings.is_empty()).map(String::from));
    spellings
}

fn prefixed(word: &str) -> Vec<String> {
    prefixed_kilogram(word).into_iter().collect()
}

/// `g` for `mkg`.
fn prefixed_kilogram(word: &str) -> Option<String> {
    let symbol = word.strip_suffix("kg")?;
    let prefix = PREFIXES.iter().find(|prefix| prefix.symbol == symbol)?;
    let power = prefix.factor().as_power_of_ten()? + 3;
    Some(format!("{}g", catalogue::Prefix::decimal(power)?.symbol))
}

/// The symbols with the same letters, in everyday sizes. One alone may not turn milli into mega, or back.
fn in_other_case(word: &str) -> Vec<String> {
    let is_everyday = |symbol: &String| {
        catalogue::is_unprefixed(symbol)
            || symbol.starts_with(['p', 'n', 'u', 'μ', 'm', 'c', 'h', 'k', 'M', 'G', 'T'])
    };
    let mut symbols: Vec<String> =
        catalogue::in_other_case(word).map(|(symbol, _)| symbol).filter(is_everyday).collect();
    symbols.extend(catalogue::senses_anywhere(word).map(|sense| sense.spelling.into()));
    let flips = |symbol: &String| {
        symbol.starts_with(['m', 'M'])
            && symbol.get(..1) != word.get(..1)
            && !catalogue::is_unprefixed(symbol)
    };
    let has_twin = |symbol: &String| {
        let dimension = |symbol: &str| catalogue::symbol(symbol).map(|scale| scale.dimension);
        symbols.iter().any(|other| other != symbol && dimension(other) == dimension(symbol))
    };
    symbols.iter().filter(|symbol| !flips(symbol) || has_twin(symbol)).cloned().collect()
}

/// The word in other cases. Where that is a guess among several, so is its split: `Ns`.
fn same_letters(word: &str) -> Vec<String> {
    let symbols = in_other_case(word);
    if symbols.len() > 1 { [splits(word), symbols].concat() } else { symbols }
}

/// Two SI symbols that are run together, as `N*s` for `Ns`.
fn splits(word: &str) -> Vec<String> {
    let spellings = resolve::splits(word, 0).into_iter().map(|meaning| meaning.spelling);
    let is_everyday = |symbol: &str| {
        catalogue::is_si(symbol)
            && (catalogue::is_unprefixed(symbol) || symbol.starts_with(['m', 'c', 'k']))
    };
    spellings.filter(|spelling| spelling.split('*').all(is_everyday)).collect()
}

/// The nearest names that start with the word's own letter, and keep the prefix that it starts with.
fn near_names(word: &str) -> Vec<String> {
    let lower = word.to_lowercase();
    let own = PREFIXES
        .iter()
        .filter(|prefix| lower.starts_with(prefix.name))
        .map(|prefix| prefix.name)
        .max_by_key(|name| name.len());
    let (prefix, letters) = (own.unwrap_or(""), lower.chars().count());
    let most = if letters < 8 { 1 } else { 2 };
    if !(5..40).contains(&letters) {
        return Vec::new();
    }
    // What is left after a prefix may start with any letter.
    let names =
        catalogue::names_from(if prefix.is_empty() { lower.get(..1).unwrap_or("\0") } else { "" });
    let rest = &lower[prefix.len()..];
    let is_like = |name: &&str| {
        name.len() > 3 && name.len().abs_diff(rest.len()) <= most && unshared(rest, name) <= most
    };
    let near = names.filter(is_like).map(|name| [prefix, name].concat());
    let near = near.map(|name| (distance(&lower, &name), name));
    let mut near: Vec<(usize, String)> =
        near.filter(|(edits, name)| *edits <= most && catalogue::name(name).is_some()).collect();
    near.sort_by_key(|(edits, name)| (*edits, name.len()));
    near.iter().take_while(|(edits, _)| *edits == near[0].0).map(|(_, name)| name.clone()).collect()
}

/// How many letters of the alphabet a name has that a word has not: a quick bound on their distance.
fn unshared(word: &str, name: &str) -> usize {
    let letters = |text: &str| {
        text.bytes().filter(u8::is_ascii).fold(0_u32, |all, byte| all | 1 << (byte % 32))
    };
    (letters(name) & !letters(word)).count_ones() as usize
}

/// The number of letters inserted, dropped, changed or swapped with a neighbour.
fn distance(a: &str, b: &str) -> usize {
    let (a, b): (Vec<char>, Vec<char>) = (a.chars().collect(), b.chars().collect());
    let width = b.len() + 1;
    let mut table: Vec<usize> =
        (0..(a.len() + 1) * width).map(|at| at / width + at % width).collect();
    for (i, j) in (1..=a.len()).flat_map(|i| (1..width).map(move |j| (i, j))) {
        let at = i * width + j;
        let changed = table[at - width - 1] + usize::from(a[i - 1] != b[j - 1]);
        table[at] = changed.min(table[at - 1] + 1).min(table[at - width] + 1);
        if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
            table[at] = table[at].min(table[at - 2 * width - 2] + 1);
        }
    }
    table[table.len() - 1]
}
