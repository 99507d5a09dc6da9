//! The messages that show the user's text with edits, which need the resolved tree.
//!
//! [`ambiguous`] writes out each reading of an ambiguous text, as `W/(m K)` and `W/m*K`.
//! [`with_fix`] looks for a small edit that gives a text the expected dimension.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::hints::{self, MAX_OFFERED};
use crate::error::quoted;
use crate::parser::fault::{Choice, Span};
use crate::parser::options::Request;
use crate::parser::resolve::{Atom, Item, Join, Meaning, Term, Tree, rank};
use crate::parser::text::class::{is_digit, is_prime_mark};
use crate::{Error, ErrorKind, catalogue};

/// A text of up to this many bytes is shown whole. Of a longer text, only the ambiguous part is.
const MAX_SHOWN_WHOLE: usize = 30;

/// A fix is looked for in this many words, since each try reads the text again.
const MAX_WORDS_TRIED: usize = 4;

/// Replaces a span of the text. An empty span makes it an insertion.
struct Edit {
    span: Span,
    replacement: String,
}

impl Edit {
    fn new(span: Span, replacement: impl Into<String>) -> Edit {
        Edit { span, replacement: replacement.into() }
    }
}

/// The part `window` of a text, with the edits that lie in it. They are sorted by their spans.
fn edited(text: &str, window: Span, edits: &[Edit]) -> String {
    let (mut written, mut at) = (String::new(), window.start);
    for Edit { span, replacement } in edits {
        if span.start >= at && span.end <= window.end {
            written.extend([&text[at..span.start], replacement]);
            at = span.end;
        }
    }
    written + &text[at..window.end]
}

/// The error for a text that has these readings, of which there are at least two.
pub(super) fn ambiguous(text: &str, tree: &Tree, readings: &[Choice]) -> Error {
    // Only what differs between the readings is rewritten.
    let first: &Choice = &readings[0];
    let slash_differs: bool = readings.iter().any(|other| other.under_slash != first.under_slash);
    let differs =
        |&at: &usize| readings.iter().any(|other| other.meanings[at] != first.meanings[at]);
    let words: Vec<usize> = (0..tree.ambiguities.len()).filter(differs).collect();
    let (span, found) = match words.first().map(|&index| &tree.ambiguities[index]) {
        Some(it) => (it.spans[0].clone(), format!("{} has several meanings", quoted(&it.word))),
        None => (first_ambiguous_slash(tree), "a product after a slash has two readings".into()),
    };
    let trimmed: Span = text.len() - text.trim_start().len()..text.trim_end().len();
    let window: Span = if text.len() <= MAX_SHOWN_WHOLE { trimmed } else { span.clone() };
    let mut shown: Vec<String> = Vec::new();
    for reading in readings.iter().take(MAX_OFFERED) {
        let mut edits: Vec<Edit> = Vec::new();
        for &index in &words {
            let (spans, meaning) = (&tree.ambiguities[index].spans, tree.meaning(index, reading));
            edits.extend(spans.iter().map(|span| respell(text, span, &meaning.spelling)));
        }
        if slash_differs {
            for term in all_terms(&tree.terms) {
                show_reach_of_slashes(term, reading.under_slash, &mut edits);
            }
        }
        edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
        let name = words.first().and_then(|&index| name_if_recased(tree.meaning(index, reading)));
        let written = quoted(&edited(text, window.clone(), &edits)) + &name.unwrap_or_default();
        if !shown.contains(&written) {
            shown.push(written);
        }
    }
    Error::at(ErrorKind::Ambiguous, span, found).advise(format!("write {}", shown.join(" or ")))
}

/// Symbols that differ only in their case are told apart by their names, as in ` (millihertz)`.
fn name_if_recased(meaning: &Meaning) -> Option<String> {
    let is_recased: bool = meaning.rank == rank::OTHER_CASE;
    catalogue::in_words(&meaning.spelling).filter(|_| is_recased).map(|name| format!(" ({name})"))
}

/// Puts a spelling in place of a word. In place of a mark, it gets spaces: `5'3"` is `5 ft 3 in`.
fn respell(text: &str, span: &Span, spelling: &str) -> Edit {
    let is_mark: bool = text[span.clone()].chars().all(is_prime_mark);
    let before: &str = if is_mark && text[..span.start].ends_with(is_digit) { " " } else { "" };
    let after: &str = if is_mark && text[span.end..].starts_with(is_digit) { " " } else { "" };
    Edit::new(span.clone(), format!("{before}{spelling}{after}"))
}

/// Adds the edits that make `W/m K` into `W/(m K)` if `under_slash`, and otherwise into `W/m*K`.
fn show_reach_of_slashes(term: &Term, under_slash: bool, edits: &mut Vec<Edit>) {
    for at in (1..term.items.len()).filter(|&at| term.items[at].may_divide) {
        let (before, item) = (&term.items[at - 1], &term.items[at]);
        if !under_slash {
            edits.push(Edit::new(before.end..item.span.start, "*"));
            continue;
        }
        if !before.may_divide {
            edits.push(Edit::new(before.span.start..before.span.start, "("));
        }
        if term.items.get(at + 1).is_none_or(|next| !next.may_divide) {
            edits.push(Edit::new(item.end..item.end, ")"));
        }
    }
}

/// The span from the item before the first ambiguous slash to the end of the product after it.
fn first_ambiguous_slash(tree: &Tree) -> Span {
    let in_term = |Term { items, .. }: &Term| {
        let first: usize = items.iter().position(|item| item.may_divide)?;
        let last: &Item = items[first..].iter().take_while(|item| item.may_divide).last()?;
        // The item right after the slash surely divides, so the numerator is two items back.
        Some(items[first.saturating_sub(2)].span.start..last.end)
    };
    all_terms(&tree.terms).into_iter().find_map(in_term).unwrap_or_else(|| tree.span())
}

/// Each term, followed by the terms in its groups.
fn all_terms(terms: &[Term]) -> Vec<&Term> {
    let mut all: Vec<&Term> = Vec::new();
    for term in terms {
        all.push(term);
        for item in &term.items {
            if let Atom::Group(inner) = &item.atom {
                all.extend(all_terms(inner));
            }
        }
    }
    all
}

/// Narrows a `Mismatch` to the unit of the text, and suggests a change that would make it fit.
pub(super) fn with_fix(error: Error, request: &Request<'_>, terms: &[Term]) -> Error {
    let (text, [term @ Term { items, .. }]) = (request.text, terms) else { return error };
    let Some(first_unit) = items.iter().find(|item| item.has_unit) else { return error };
    // The unit of `5/s` cannot stand without what comes before its slash.
    let first: &Item = if first_unit.join == Join::Over { &items[0] } else { first_unit };
    let unit: Span = first.span.start..term.span().end;
    let error: Error = error.spanning(unit.clone());
    if let Some(edits) = enclose_denominator(items)
        && hints::is_read(request, &edited(text, 0..text.len(), &edits))
    {
        return error.suggest(&edited(text, unit, &edits), None);
    }
    let all_items = all_terms(terms).into_iter().flat_map(|term| &term.items);
    for word in all_items.filter(|it| it.word().is_some() && !it.enclosed).take(MAX_WORDS_TRIED) {
        if let Some(fixes) = hints::for_wrong_dimension(request, &word.span) {
            let fixed =
                |fix: &str| edited(text, unit.clone(), &[Edit::new(word.span.clone(), fix)]);
            return hints::offer(error, &fixes, fixed);
        }
    }
    error
}

/// The edits that make `W/m*K` into `W/(m*K)`, if several items follow the last slash.
fn enclose_denominator(items: &[Item]) -> Option<[Edit; 2]> {
    let slash: usize = items.iter().rposition(|item| item.join == Join::Over)?;
    let [first, .., last] = &items[slash..] else { return None };
    Some([Edit::new(first.span.start..first.span.start, "("), Edit::new(last.end..last.end, ")")])
}
