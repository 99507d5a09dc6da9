//! Explains in the user's terms why the grammar could go no further.
//!
//! pest gives only an offset and the names of its rules, which mean nothing to a user. So the
//! message is worked out from the text on both sides of that offset.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::error::quoted;
use crate::parser::text::boundary_before;
use crate::parser::text::class::{is_digit, is_letter, is_operator};
use crate::{Error, ErrorKind};

/// The error for a text in which the grammar stopped at the offset `at`.
pub(super) fn unexpected(text: &str, at: usize) -> Error {
    let rest: &str = text[boundary_before(text, at)..].trim_start();
    let at: usize = text.len() - rest.len();
    let before: &str = text[..at].trim_end();
    if let Some(error) = uncertainty_or_range(before, rest, at) {
        return error;
    }
    let Some(found) = rest.chars().next() else { return ends_early(text, before) };
    let span = at..at + found.len_utf8();
    let shown: String = quoted(&text[span.clone()]);
    if matches!(found, ')' | ']') && innermost_open(before).is_none() {
        return Error::at(ErrorKind::Syntax, span, format!("{shown} closes nothing"))
            .advise("remove it, or add the opening one");
    }
    Error::at(ErrorKind::Syntax, span, format!("unexpected {shown}"))
        .advise(what_may_follow(before))
}

/// The error for `5 ± 1 m` or `1..5 m`, if the `rest` of the text at `at` starts with such a mark.
fn uncertainty_or_range(before: &str, rest: &str, at: usize) -> Option<Error> {
    let span_of = |marks: &[&str]| {
        marks.iter().find(|&mark| rest.starts_with(mark)).map(|mark| at..at + mark.len())
    };
    if let Some(span) = span_of(&["±", "∓", "+/-", "+-"]) {
        let both_ways = "a quantity is one value; read it as an `Interval`, or after a nominal value as a `PlusMinus`";
        let error = if before.is_empty() { uncertainty().advise(both_ways) } else { uncertainty() };
        return Some(error.spanning(span));
    }
    // In `1~5 V`, the grammar has taken the `~` for the sign of alternating current.
    if before.ends_with('~') && rest.starts_with(|c: char| is_digit(c) || "+-−".contains(c)) {
        return Some(range().spanning(before.len() - 1..before.len()));
    }
    span_of(&["..", "…", "~"]).filter(|_| !before.is_empty()).map(|span| range().spanning(span))
}

/// The error for a text that ends too soon. `written` is the text without the blanks at its end.
fn ends_early(text: &str, written: &str) -> Error {
    let Some((last_character, _)) = written.char_indices().next_back() else {
        return Error::at(ErrorKind::Syntax, 0..text.len(), "nothing is written")
            .advise("expected a number and a unit, such as `3.5 kg`");
    };
    if let Some(open) = innermost_open(written).filter(|_| !needs_operand(written)) {
        return never_closed(text, open);
    }
    // The last token is a whole word, such as `per`, or else one character.
    let last_token: usize = last_character.min(written.trim_end_matches(is_letter).len());
    let found: String = format!("nothing follows {}", quoted(&written[last_token..]));
    Error::at(ErrorKind::Syntax, last_token..written.len(), found).advise(what_may_follow(written))
}

/// The error for the parenthesis or bracket at the offset `open`.
pub(super) fn never_closed(text: &str, open: usize) -> Error {
    let found: String = format!("{} is never closed", quoted(&text[open..=open]));
    Error::at(ErrorKind::Syntax, open..open + 1, found)
        .advise(format!("expected `{}`", closing(text, open)))
}

fn what_may_follow(before: &str) -> String {
    if before.ends_with('^') || before.ends_with("**") {
        return "expected an exponent, such as `2`, `-1` or `(1/2)`".into();
    }
    match innermost_open(before) {
        _ if needs_operand(before) => "expected a number, a unit or `(`".into(),
        Some(open) => format!("expected a unit, an operator or `{}`", closing(before, open)),
        None => "expected a unit, an operator or the end".into(),
    }
}

fn needs_operand(before: &str) -> bool {
    before.is_empty() || before.ends_with(|last: char| is_operator(last) || "_+-([√".contains(last))
}

/// The offset of the innermost parenthesis or bracket that is still open at the end of a text.
fn innermost_open(text: &str) -> Option<usize> {
    let mut open: Vec<usize> = Vec::new();
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'(' | b'[' => open.push(at),
            b')' | b']' => drop(open.pop()),
            _ => {}
        }
    }
    open.pop()
}

fn closing(text: &str, open: usize) -> char {
    if text[open..].starts_with('[') { ']' } else { ')' }
}

pub(super) fn uncertainty() -> Error {
    Error::new(ErrorKind::Syntax, "found an uncertainty")
        .advise("a quantity is one value; leave the uncertainty out, or read it as a `PlusMinus`")
}

pub(super) fn range() -> Error {
    Error::new(ErrorKind::Ambiguous, "found what looks like a range")
        .advise("write one value, or a difference with a unit on each side, as `20 m - 10 m`; or read it as an `Interval`")
}
