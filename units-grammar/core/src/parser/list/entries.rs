//! Finds the entries of a list.
//!
//! The grammar cuts the list at every comma and semicolon. A comma may also be a decimal mark or
//! group digits, so this module joins what belongs together, and refuses what could be either.

use alloc::vec::Vec;

use crate::parser::explain;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::{DecimalMark, Request};
use crate::parser::syntax::{self, List};
use crate::parser::text::Folded;
use crate::parser::text::class::{is_blank, is_digit};
use crate::{Error, ErrorKind};

/// Where the entries are and where the unit starts, in the text as it was given.
pub(super) fn find(given: Request<'_>) -> Result<List, Error> {
    let (text, folded) = (given.text, Folded::new(given.text));
    let request = Request { text: folded.text(), ..given };
    let list: List = syntax::list(request.text, request.options)
        .map_err(|fault| syntax_error(request, fault, &folded, text))?;
    let entries: Vec<Span> = join_numbers(request, list.entries).map_err(|(span, cause)| {
        let advice: &str = "part all entries with `, `, or all with `; `, and group no digits";
        Error::at(ErrorKind::Ambiguous, folded.original_span(span), cause)
            .advise(advice)
            .within(text)
    })?;
    let entries: Vec<Span> = entries.into_iter().map(|span| folded.original_span(span)).collect();
    Ok(List { entries, unit_start: folded.original_offset(list.unit_start) })
}

fn syntax_error(request: Request<'_>, fault: Fault, folded: &Folded<'_>, given: &str) -> Error {
    let explained = |fault: Fault| explain::fault_in_folded(request, fault, folded, given);
    let advice: &str = "expected a list and its unit, such as `[1, 2.5] m`";
    let list: &str = request.text.trim_start();
    let start: usize = request.text.len() - list.len();
    match fault.cause {
        Cause::Unexpected if !list.starts_with('[') => {
            Error::new(ErrorKind::Syntax, "the text is no list").advise(advice).about(given)
        }
        Cause::Unexpected if !list.contains(']') => explained(Cause::Unclosed.at(start..start + 1)),
        Cause::Unexpected => explained(fault).advise(advice),
        _ => explained(fault),
    }
}

/// Joins the fragments around each comma that belongs to a number. An error is the place and the
/// cause of an ambiguity.
fn join_numbers(request: Request, fragments: Vec<Span>) -> Result<Vec<Span>, (Span, &'static str)> {
    let text: &str = request.text;
    let separators = || fragments.windows(2).map(|pair| &text[pair[0].end..pair[1].start]);
    let has_semicolons: bool = separators().any(|separator| separator.starts_with(';'));
    let has_spaces: bool = separators().any(|separator| separator.len() > 1);
    let has_decimal_commas: bool = request.options.decimal_mark == Some(DecimalMark::Comma);
    let mut entries: Vec<Span> = Vec::with_capacity(fragments.len());
    for fragment in &fragments {
        let (before, written) = (&text[..fragment.start], text[fragment.clone()].trim_end());
        let span: Span = fragment.start..fragment.start + written.len();
        if has_space_between_digits(written) {
            return Err((span, "a space may part two entries or group digits"));
        }
        // The text before the comma, if that has a digit directly on each side.
        let before_comma: Option<&str> = before
            .strip_suffix(',')
            .filter(|before| before.ends_with(is_digit) && written.starts_with(is_digit));
        match entries.last_mut().zip(before_comma) {
            // `[1,5; 2,5]`, and `[1,5, 2,5]` if decimal commas are expected.
            Some((last, _)) if has_semicolons || has_spaces && has_decimal_commas => {
                last.end = span.end;
            }
            // `[1,2, 3]` and `[1,500]`.
            Some((last, left)) if has_spaces || has_decimal_commas || may_be_one(left, written) => {
                let cause: &str = "a comma may part two entries or belong to a number";
                return Err((last.start..span.end, cause));
            }
            // `[1, 2; 3, 4]`.
            _ if has_semicolons && before.trim_end().ends_with(',') => {
                return Err((span, "both commas and semicolons part the entries, as in a matrix"));
            }
            _ => entries.push(span),
        }
    }
    Ok(entries)
}

/// Whether an entry is like `100 200`. The space in `1 1/2` does not count.
fn has_space_between_digits(entry: &str) -> bool {
    let words = entry.split(is_blank).filter(|word| !word.is_empty());
    let mut pairs = words.clone().zip(words.skip(1));
    pairs.any(|(a, b)| a.ends_with(is_digit) && b.starts_with(is_digit) && !b.contains('/'))
}

/// Whether the digits on both sides of a comma look like one number. `1,500` and `100,000` do,
/// whereas `100,200` is more likely to be two.
fn may_be_one(before: &str, after: &str) -> bool {
    let head: &str = before.trim_end_matches(is_digit);
    let left: &str = &before[head.len()..];
    let right_length: usize = after.len() - after.trim_start_matches(is_digit).len();
    let has_leading_zero: bool = after.starts_with('0') && right_length > 1;
    let may_be_thousands: bool = left.len() <= 2 && !left.starts_with('0') && !head.ends_with('.');
    has_leading_zero || right_length == 3 && may_be_thousands
}
