//! Rewrites a text to show its readings, or to find the fix for a wrong dimension.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::hint;
use crate::error::quoted;
use crate::parser::fault::{Choice, Span};
use crate::parser::options::Request;
use crate::parser::resolve::{Atom, Item, Join, OTHER_CASE, Term, Tree};
use crate::parser::text::class::{is_digit, is_prime_mark};
use crate::{Error, ErrorKind, catalogue};

/// A text up to this many bytes is shown whole in each of its readings.
const SHOWN_WHOLE: usize = 30;

type Edit = (Span, String);

pub(super) fn ambiguous(text: &str, tree: &Tree, readings: &[Choice]) -> Error {
    let first = &readings[0];
    let slash_differs = readings.iter().any(|reading| reading.under_slash != first.under_slash);
    let differs = |&at: &usize| readings.iter().any(|r| r.meanings[at] != first.meanings[at]);
    let words: Vec<usize> = (0..tree.doubts.len()).filter(differs).collect();
    let edits_for = |reading: &Choice| {
        let mut edits = Vec::new();
        for &at in &words {
            let spelling = &tree.doubts[at].meanings[reading.meanings[at]].spelling;
            edits.extend(tree.doubts[at].spans.iter().map(|span| respelled(text, span, spelling)));
        }
        if slash_differs {
            visit_terms(&tree.terms, &mut |term| {
                slash_edits(term, reading.under_slash, &mut edits)
            });
        }
        edits.sort_by_key(|(span, _)| (span.start, span.end));
        edits
    };
    let (span, cause) = match words.first().map(|&at| &tree.doubts[at]) {
        Some(doubt) => {
            (doubt.spans[0].clone(), format!("{} has several meanings", quoted(&doubt.word)))
        }
        None => (first_slash_doubt(tree), "a product after a slash has two readings".into()),
    };
    let start = text.len() - text.trim_start().len();
    let window =
        if text.len() <= SHOWN_WHOLE { start..text.trim_end().len() } else { span.clone() };
    let mut shown: Vec<String> = Vec::new();
    for reading in readings.iter().take(4) {
        let mut written = quoted(&edited(text, window.clone(), &edits_for(reading)));
        // Symbols that differ only in case are told apart in words.
        let meaning = words.first().map(|&at| &tree.doubts[at].meanings[reading.meanings[at]]);
        if let Some(name) = meaning
            .filter(|meaning| meaning.rank == OTHER_CASE)
            .and_then(|meaning| catalogue::in_words(&meaning.spelling))
        {
            written += &format!(" ({name})");
        }
        if !shown.contains(&written) {
            shown.push(written);
        }
    }
    Error::at(ErrorKind::Ambiguous, span, cause).advise(format!("write {}", shown.join(" or ")))
}

/// Puts a spelling in place of a word, apart from any digits that touched it.
fn respelled(text: &str, span: &Span, spelling: &str) -> Edit {
    let is_sign = text[span.clone()].chars().all(is_prime_mark);
    let before = if text[..span.start].ends_with(is_digit) && is_sign { " " } else { "" };
    let after = if text[span.end..].starts_with(is_digit) && is_sign { " " } else { "" };
    (span.clone(), format!("{before}{spelling}{after}"))
}

fn slash_edits(term: &Term, under_slash: bool, edits: &mut Vec<Edit>) {
    for (at, pair) in term.items.windows(2).enumerate().filter(|(_, pair)| pair[1].may_divide) {
        let (before, item) = (&pair[0], &pair[1]);
        if !under_slash {
            edits.push((before.end..item.span.start, "*".into()));
            continue;
        }
        if !before.may_divide {
            edits.push((before.span.start..before.span.start, "(".into()));
        }
        if term.items.get(at + 2).is_none_or(|next| !next.may_divide) {
            edits.push((item.end..item.end, ")".into()));
        }
    }
}

/// From the numerator of the first doubtful slash to the end of the product after it.
fn first_slash_doubt(tree: &Tree) -> Span {
    let mut found: Option<Span> = None;
    visit_terms(&tree.terms, &mut |Term { items, .. }| {
        if let Some(first) =
            items.iter().position(|item| item.may_divide).filter(|_| found.is_none())
        {
            let count = items[first..].iter().take_while(|item| item.may_divide).count();
            found = Some(items[first.saturating_sub(2)].span.start..items[first + count - 1].end);
        }
    });
    found.unwrap_or_else(|| tree.span())
}

fn visit_terms<'a>(terms: &'a [Term], visit: &mut dyn FnMut(&'a Term)) {
    for term in terms {
        visit(term);
        for item in &term.items {
            if let Atom::Group(inner) = &item.atom {
                visit_terms(inner, visit);
            }
        }
    }
}

fn edited(text: &str, window: Span, edits: &[Edit]) -> String {
    let (mut written, mut at) = (String::new(), window.start);
    for (span, replacement) in edits {
        if span.start >= at && span.end <= window.end {
            written.extend([&text[at..span.start], replacement]);
            at = span.end;
        }
    }
    written + &text[at..window.end]
}

/// Adds to a `Mismatch` the smallest change to the unit that would make it fit.
pub(super) fn add_fix(error: Error, request: &Request<'_>, tree: &Tree) -> Error {
    let (text, [Term { items, .. }]) = (request.text, &tree.terms[..]) else { return error };
    let Some(first) = items.iter().position(|item| item.has_unit) else { return error };
    let start =
        if items[first].join == Join::Over { items[0].span.start } else { items[first].span.start };
    let unit = start..tree.span().end;
    let error = error.spanning(unit.clone());
    let mut words: Vec<&Item> = Vec::new();
    visit_terms(&tree.terms, &mut |term| {
        words.extend(term.items.iter().filter(|item| item.word().is_some() && !item.enclosed));
    });
    if let Some(edits) = denominator_in_parentheses(items)
        && hint::is_read(request, &edited(text, 0..text.len(), &edits))
    {
        return error.suggest(&edited(text, unit, &edits), None);
    }
    let mend =
        |item: &&Item| hint::mistaken(request, &item.span).map(|fix| (item.span.clone(), fix));
    match words.iter().take(4).find_map(mend) {
        Some((span, fixes)) => hint::offer(error, &fixes, |fix| {
            edited(text, unit.clone(), &[(span.clone(), fix.into())])
        }),
        None => error,
    }
}

/// `W/(m*K)` for `W/m*K`.
fn denominator_in_parentheses(items: &[Item]) -> Option<Vec<Edit>> {
    let under = &items[items.iter().rposition(|item| item.join == Join::Over)?..];
    let (start, end) = (under[0].span.start, under[under.len() - 1].end);
    (under.len() > 1).then(|| Vec::from([(start..start, "(".into()), (end..end, ")".into())]))
}
