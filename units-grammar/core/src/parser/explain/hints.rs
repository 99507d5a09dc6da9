//! Explains a word that is no unit, and suggests what its writer meant.
//!
//! People follow a hint without thought, so no hint is better than a wild one. Each spelling from
//! `guesses` is therefore put in the text first, and is offered only if the text is then read.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{guesses, mismatch, syntax};
use crate::catalogue::{self, SpellingKind};
use crate::error::quoted;
use crate::parser::fault::Span;
use crate::parser::options::Request;
use crate::parser::text::class::is_digit;
use crate::parser::{evaluate, resolve};
use crate::{Error, ErrorKind, UnitDef};

/// Each try at a fix reads the text again, so only texts of up to this many bytes get a hint.
const MAX_HINTED_BYTES: usize = 100;

/// A message offers at most this many spellings or readings.
pub(super) const MAX_OFFERED: usize = 4;

/// Whether [`unknown_word`] is sure to give an `UnknownUnit` with just this span.
pub(super) fn is_simply_unknown(request: &Request<'_>, span: &Span) -> bool {
    let word: &str = &request.text[span.clone()];
    word.bytes().all(|byte| byte.is_ascii_alphabetic())
        && word != "to"
        && catalogue::refusal(word).is_none()
        && resolve::split_label(request, word).is_none()
}

/// The error for the word at `span`, which `resolve` found no unit for.
pub(super) fn unknown_word(request: &Request<'_>, span: Span) -> Error {
    let span: Span = with_misdecoded_degree(request.text, span);
    let word: &str = &request.text[span.clone()];
    let error =
        Error::at(ErrorKind::UnknownUnit, span.clone(), format!("unknown unit {}", quoted(word)));
    // The catalogue lists `Nm³` and `Nm^3` as `Nm3`.
    if let Some(line) = catalogue::refusal(&word.replace('³', "3").replace('^', "")) {
        if line.kind == SpellingKind::Refused {
            return error.advise(line.reason);
        }
        let all: Vec<String> = line.senses.iter().map(|meaning| meaning.spelling.into()).collect();
        return several_values(request, span, all);
    }
    if word == "to" && request.text[span.end..].contains(is_digit) {
        return syntax::range().spanning(span);
    }
    if let Some((_, effect)) = resolve::split_label(request, word) {
        return mismatch::of_label(request.expected, word, effect).spanning(span);
    }
    let error: Error = if word.contains('Â') {
        error.advise("`Â` appears where UTF-8 was read as Windows-1252")
    } else if guesses::for_prefixed_kilogram(word).is_some() {
        error.advise("`kg` takes no prefix")
    } else {
        error
    };
    with_hint(error, request, &span)
}

/// Extends a word that ends with the `Â` of `Â°C` over the `°C`, which the grammar split off.
fn with_misdecoded_degree(text: &str, span: Span) -> Span {
    let is_misdecoded: bool = text[span.clone()].ends_with('Â');
    let Some(scale) = text[span.end..].strip_prefix('°').filter(|_| is_misdecoded) else {
        return span;
    };
    span.start..text.len() - scale.trim_start_matches(|c: char| c.is_ascii_alphabetic()).len()
}

/// The error for a word such as `ton`. It names the meanings that would fit, or else all of them.
fn several_values(request: &Request<'_>, span: Span, all: Vec<String>) -> Error {
    let meanings: Vec<String> = fitting(request, &span, all.clone()).unwrap_or(all);
    let found: String = format!("{} has several values", quoted(&request.text[span.clone()]));
    Error::at(ErrorKind::Ambiguous, span, found).advise(write_one_of(&meanings))
}

/// Adds the first kind of guess at an unknown word that fits, from the most to the least certain.
fn with_hint(error: Error, request: &Request<'_>, span: &Span) -> Error {
    let word: &str = &request.text[span.clone()];
    // Correcting a typing error leaves the unit what it was, so the unit is not named.
    if let Some([fix]) = fitting(request, span, guesses::without_typo(word)).as_deref() {
        return error.suggest(fix, None);
    }
    let guesses: [Guess<'_>; 6] = [
        &|word| guesses::mapped_symbols_near(word, request),
        &guesses::common_mistakes,
        &|word| guesses::for_prefixed_kilogram(word).into_iter().collect(),
        &guesses::with_same_letters,
        &guesses::splits,
        &guesses::near_names,
    ];
    match first_fitting(request, span, &guesses) {
        Some(fixes) => offer(error, &fixes, |fix| fix.into()),
        None => error,
    }
}

/// What may be meant by the word at `span`, which is a unit but has the wrong dimension.
pub(super) fn for_wrong_dimension(request: &Request<'_>, span: &Span) -> Option<Vec<String>> {
    let guesses: [Guess<'_>; 3] =
        [&guesses::common_mistakes, &guesses::in_other_case, &guesses::splits];
    first_fitting(request, span, &guesses)
}

/// One way to guess: it gives the spellings that a word may have been meant as.
type Guess<'a> = &'a dyn Fn(&str) -> Vec<String>;

fn first_fitting(request: &Request<'_>, span: &Span, guesses: &[Guess<'_>]) -> Option<Vec<String>> {
    guesses.iter().find_map(|guess| fitting(request, span, guess(&request.text[span.clone()])))
}

/// The spellings with which the text is read, one for each unit, or `None` if there are none.
fn fitting(request: &Request<'_>, span: &Span, spellings: Vec<String>) -> Option<Vec<String>> {
    let (before, after) = (&request.text[..span.start], &request.text[span.end..]);
    let fits = |spelling: &str| is_read(request, &[before, spelling, after].concat());
    let (mut found, mut units) = (Vec::<String>::new(), Vec::<UnitDef>::new());
    for mut spelling in spellings {
        // A spelling that fits only by a second meaning is replaced with that meaning's symbol.
        // `C` would be offered as "coulomb", so `°C` is offered for a temperature.
        let is_second_meaning = |other: &str| !request.expected.is_any() && fits(other);
        let second =
            catalogue::senses_anywhere(&spelling).find(|it| is_second_meaning(it.spelling));
        if let Some(second) = second.filter(|_| fits(&spelling)) {
            spelling = second.spelling.into();
        }
        let unit = catalogue::symbol(&spelling).or_else(|| catalogue::name(&spelling));
        // After a slash, only the first of two factors would be under it.
        let would_break_up: bool = spelling.contains(['*', '/']) && before.contains('/');
        if !would_break_up && unit.is_none_or(|unit| !units.contains(&unit)) && fits(&spelling) {
            units.extend(unit);
            found.push(spelling);
        }
    }
    (!found.is_empty()).then_some(found)
}

/// Whether `text` would be read in place of the request's text.
pub(super) fn is_read(request: &Request<'_>, text: &str) -> bool {
    text.len() <= MAX_HINTED_BYTES && evaluate::read(Request { text, ..*request }).is_ok()
}

/// Suggests the only fix, or names each of several. `in_span` gives the text of the error's span
/// with a fix put in.
pub(super) fn offer(error: Error, fixes: &[String], in_span: impl Fn(&str) -> String) -> Error {
    match fixes {
        [only] => error.suggest(&in_span(only), name(only)),
        _ => error.advise(write_one_of(&fixes[..fixes.len().min(MAX_OFFERED)])),
    }
}

/// Advice such as "write `mW` (milliwatt) or `MW` (megawatt)".
fn write_one_of(spellings: &[String]) -> String {
    let named = |spelling: &String| match name(spelling) {
        Some(name) => format!("{} ({name})", quoted(spelling)),
        None => quoted(spelling),
    };
    format!("write {}", spellings.iter().map(named).collect::<Vec<String>>().join(" or "))
}

/// The name of a symbol, or of a product of symbols: `newton second` for `N*s`.
fn name(spelling: &str) -> Option<String> {
    let words: Option<Vec<String>> = spelling.split('*').map(catalogue::in_words).collect();
    words.map(|words| words.join(" "))
}
