//! Explains in the user's terms where the grammar could go no further.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::error::quoted;
use crate::parser::text::boundary_before;
use crate::parser::text::class::{is_letter, is_operator};
use crate::{Error, ErrorKind};

pub(super) fn unexpected(text: &str, at: usize) -> Error {
    let at = boundary_before(text, at);
    let rest = text[at..].trim_start();
    let at = text.len() - rest.len();
    let before = text[..at].trim_end();
    let starts = |marks: &[&'static str]| marks.iter().copied().find(|mark| rest.starts_with(mark));
    if let Some(mark) = starts(&["±", "∓", "+/-", "+-"]) {
        let both_ways = "a quantity is one value; read it as an `Interval`, or after a nominal value as a `PlusMinus`";
        let error = if before.is_empty() { uncertainty().advise(both_ways) } else { uncertainty() };
        return error.spanning(at..at + mark.len());
    }
    // The grammar has taken that sign for alternating current.
    if before.ends_with('~') && rest.starts_with(|c: char| c.is_ascii_digit() || "+-−".contains(c))
    {
        return range().spanning(before.len() - 1..before.len());
    }
    if let Some(mark) = starts(&["..", "…", "~"]).filter(|_| !before.is_empty()) {
        return range().spanning(at..at + mark.len());
    }
    let unclosed = unclosed(before);
    let Some(found) = rest.chars().next() else {
        return match unclosed {
            _ if before.is_empty() => {
                Error::at(ErrorKind::Syntax, 0..text.len(), "nothing is written")
                    .advise("expected a number and a unit, such as `3.5 kg`")
            }
            Some(open) if !wants_operand(before) => never_closed(text, open),
            _ => {
                let last = before.char_indices().next_back().map_or(0, |(last, _)| last);
                let last = last.min(before.trim_end_matches(is_letter).len());
                let cause = format!("nothing follows {}", quoted(&before[last..]));
                Error::at(ErrorKind::Syntax, last..before.len(), cause)
                    .advise(expected(text, before, unclosed))
            }
        };
    };
    let span = at..at + found.len_utf8();
    let shown = quoted(&text[span.clone()]);
    if matches!(found, ')' | ']') && unclosed.is_none() {
        return Error::at(ErrorKind::Syntax, span, format!("{shown} closes nothing"))
            .advise("remove it, or add the opening one");
    }
    Error::at(ErrorKind::Syntax, span, format!("unexpected {shown}"))
        .advise(expected(text, before, unclosed))
}

pub(super) fn never_closed(text: &str, open: usize) -> Error {
    let cause = format!("{} is never closed", quoted(&text[open..=open]));
    Error::at(ErrorKind::Syntax, open..open + 1, cause)
        .advise(format!("expected `{}`", closing(text, open)))
}

fn expected(text: &str, before: &str, unclosed: Option<usize>) -> String {
    if before.ends_with('^') || before.ends_with("**") {
        return "expected an exponent, such as `2`, `-1` or `(1/2)`".into();
    }
    match unclosed {
        _ if wants_operand(before) => "expected a number, a unit or `(`".into(),
        Some(open) => format!("expected a unit, an operator or `{}`", closing(text, open)),
        None => "expected a unit, an operator or the end".into(),
    }
}

fn wants_operand(before: &str) -> bool {
    before.is_empty() || before.ends_with(|last: char| is_operator(last) || "_+-([√".contains(last))
}

/// Where the innermost open parenthesis or bracket is.
fn unclosed(text: &str) -> Option<usize> {
    let mut open = Vec::new();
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
