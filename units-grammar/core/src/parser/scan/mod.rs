//! Finds where a quantity ends in longer text.
//!
//! [`scan`] takes a number and its unit off the start of prose, such as `3.5 kg, dry`, and does not
//! convert them. `unit` finds how far the unit runs. `split` serves streams instead, in which one
//! quantity follows another.

mod split;
mod unit;

pub use split::first_quantity;

use super::evaluate::{self, Numeric};
use super::fault::{Cause, Fault, Span};
use super::options::{BareUnit, Options, Request};
use super::resolve::{Atom, Term, Tree};
use super::text::class::{is_blank, is_dash, is_digit, is_superscript, starts_with_numeral};
use super::text::{self, Folded, MAX_BYTES};
use super::{Expected, Parsed, custom_units, explain, read, syntax};
use crate::{Error, ErrorKind, Exact, UnitDef, catalogue};

/// A unit may run over this many spaces, and mixed units may have this many further parts.
const MAX_WORDS: usize = 12;

/// A number and a symbol at the start of a text.
///
/// ```
/// # use units_grammar::{Options, scan};
/// let found = scan("3.5_kg, dry", &Options::new()).unwrap();
/// assert_eq!((found.value, found.symbol, found.rest), (3.5, "kg", ", dry"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scanned<'a> {
    /// The number as written.
    pub value: f64,
    /// The unit as written, which need not be a known one. Empty after a bare number.
    pub symbol: &'a str,
    /// What follows.
    pub rest: &'a str,
}

/// Splits a quantity off the start of a text. Mixed units come as a number of the smallest.
///
/// ```
/// # use units_grammar::{Options, scan};
/// let found = scan("5 ft 3 in tall", &Options::new()).unwrap();
/// assert_eq!((found.value, found.symbol, found.rest), (63.0, "in", " tall"));
/// ```
pub fn scan<'a>(text: &'a str, options: &Options<'_>) -> Result<Scanned<'a>, Error> {
    let body: &str = text.trim_start_matches(is_blank);
    let indent: usize = text.len() - body.len();
    // Look one character past the limit, so that too long a quantity is refused and not cut short.
    let visible: &str = &body[..text::boundary_before(body, MAX_BYTES + char::MAX.len_utf8())];
    let line: &str = &visible[..visible.find(['\n', '\r']).unwrap_or(visible.len())];
    // The caller's number is measured from the start of the text, and has to end on this line.
    let leading_number = options.leading_number.and_then(|(value, end)| {
        Some((value, end.checked_sub(indent).filter(|&length| length <= line.len())?))
    });
    let options = Options { leading_number, ..*options };
    let request = Request::new(line, Expected::ANY, &options);
    custom_units::with_units(request, &[], |options| scan_line(line, options))
        .map(|found| Scanned { rest: &body[line.len() - found.rest.len()..], ..found })
        .map_err(|error| {
            let span: Span = error.span();
            error.spanning(span.start + indent..span.end + indent)
        })
}

fn scan_line<'a>(line: &'a str, options: &Options<'_>) -> Result<Scanned<'a>, Error> {
    let folded = Folded::with_number(line, options.leading_number);
    let text: &str = folded.text();
    // Whether a custom base fits the caller's type is checked later, by `convert`.
    let request = Request::new(text, Expected::ANY_WITH_CUSTOM, options);
    let gave_up = |fault: Fault| explain::fault(Request { text: line, ..request }, fault);

    // Find the end of the quantity.
    let number_end = number_end(text, options).map_err(gave_up)?.ok_or_else(|| no_number(line))?;
    let symbol: Span = unit::span(request, number_end).map_err(gave_up)?;
    let last_of_mixed: Option<Span> = mixed_units(request, symbol.end).map_err(gave_up)?;
    let end: usize = match &last_of_mixed {
        Some(last) => last.end,
        None if symbol.is_empty() => number_end,
        // The closing bracket of `9.81 [m/s^2]` is not in the symbol, but belongs to the quantity.
        None => symbol.end + usize::from(text[..symbol.start].ends_with('[')),
    };
    let (whole, rest) = line.split_at(folded.original_offset(end));

    // Refuse what only looks like a quantity, or would be a misleading start of something longer.
    text::check_length(whole)
        .map_err(|fault| explain::fault(Request { text: whole, ..request }, fault))?;
    if let Err(refusal) = evaluate::read(Request { text: &text[..end], ..request })
        && refusal.fault.cause.is_other_notation()
    {
        return Err(explain::fault_in_folded(request, refusal, &folded, line));
    }
    if starts_range_or_uncertainty(&text[end..]) {
        let stop: usize = text[end..].find([',', ';']).map_or(text.len(), |at| end + at);
        read::value(Request { text: &line[..folded.original_offset(stop)], ..request })?;
    }
    if let Some(at) = unit::unclosed_bracket(request, end).map_err(gave_up)? {
        let fault: Fault = Cause::Unclosed.at(at..at + 1);
        return Err(explain::fault_in_folded(request, fault, &folded, line));
    }

    let written = |span: Span| &line[folded.original_span(span)];
    if let Some(last) = last_of_mixed {
        let (value, symbol) =
            in_smallest_unit(whole, written(last), options)?.ok_or_else(|| no_number(line))?;
        return Ok(Scanned { value, symbol, rest });
    }
    let plain = Options { bare_unit: BareUnit::NONE, mapped: &[], ..*options };
    let value: f64 = parse(&line[..folded.original_offset(number_end)], &plain)?.value;
    Ok(Scanned { value, symbol: written(symbol), rest })
}

/// Mixed units as a number of their `last` unit, with its symbol: `5 ft 3 in` gives 63 and `in`.
fn in_smallest_unit<'a>(
    mixed: &str,
    last: &'a str,
    options: &Options<'_>,
) -> Result<Option<(f64, &'a str)>, Error> {
    let Parsed { value: total, dimension, .. } = parse::<Exact>(mixed, options)?;
    let expected = Expected { dimension: Some(dimension), ..Expected::ANY_WITH_CUSTOM };
    let options = Options { leading_number: None, ..*options };
    // The last unit may have its meaning only among the others, as the `m` of `1h30m` has.
    let coherent: &str = catalogue::quantity(dimension).map_or("", |named| named.unit);
    Ok([last, if last == "m" { "min" } else { coherent }].into_iter().find_map(|symbol| {
        let unit: UnitDef = read::parse_unit_by_grammar(symbol, expected, &options).ok()?;
        Some((unit.number_for(total).to_f64(), symbol))
    }))
}

fn parse<N: Numeric>(text: &str, options: &Options<'_>) -> Result<Parsed<N>, Error> {
    let by_grammar = || super::parse_by_grammar(text, Expected::ANY_WITH_CUSTOM, options);
    super::parse_by_fast_path(text, Expected::ANY, options).map_or_else(by_grammar, Ok)
}

/// The tree of a text, or `None` if the text is refused. It is an error only if pest stopped at a
/// limit of its own, because that says nothing about the text.
fn tree_if_valid(request: Request<'_>) -> Result<Option<Tree>, Fault> {
    match evaluate::tree(request) {
        Err(fault @ Fault { cause: Cause::GaveUp(_), .. }) => Err(fault),
        tree => Ok(tree.ok()),
    }
}

fn no_number(line: &str) -> Error {
    let (kind, span, cause) = match line.chars().next() {
        None => (ErrorKind::Syntax, 0..0, "nothing is written"),
        Some(c) => (ErrorKind::MissingNumber, 0..c.len_utf8(), "the text starts with no number"),
    };
    Error::at(kind, span, cause).advise("expected a quantity, such as `3.5 kg`").within(line)
}

/// The value and the length of the number that the user's parser finds at the start of a text.
pub(super) fn custom_number(text: &str, options: &Options<'_>) -> Option<(f64, usize)> {
    options.number_parser?(text).filter(|&(_, length)| length > 0 && text.is_char_boundary(length))
}

/// The end of the number that a text starts with, with the rest of `3/8`, `10^3` or `10³`.
pub(super) fn number_end(text: &str, options: &Options<'_>) -> Result<Option<usize>, Fault> {
    let Some(end) = syntax::leading_number(text, options)? else { return Ok(None) };
    // A point after the last digit ends the sentence.
    let end: usize = if text[..end].ends_with('.') { end - 1 } else { end };
    let operand: Option<usize> = text[end..]
        .strip_prefix(['/', '^'])
        .map_or(Ok(None), |after| syntax::leading_number(after, options))?;
    let superscript = text[end..].len() - text[end..].trim_start_matches(is_superscript).len();
    Ok(Some(end + operand.map_or(superscript, |length| 1 + length)))
}

/// Whether `rest` is like that of `10-20 %`, `9.81(2) m` or `5 ± 1 m` after the first number.
fn starts_range_or_uncertainty(rest: &str) -> bool {
    let after: Option<&str> = rest.strip_prefix(|c: char| is_dash(c) || c == '(');
    after.is_some_and(|after| after.starts_with(is_digit))
        || ["±", "+/-"].iter().any(|sign| rest.trim_start().starts_with(sign))
}

/// If the text starts with mixed units, the span of their last unit. `end` is where the first unit
/// ends, and a further number and unit are added for as long as the whole stays mixed units.
fn mixed_units(request: Request<'_>, mut end: usize) -> Result<Option<Span>, Fault> {
    let last_unit = |end: usize| {
        tree_if_valid(Request { text: &request.text[..end], ..request }).map(|tree| {
            let [Term { is_mixed: true, items, .. }] = &tree?.terms[..] else { return None };
            let Atom::Group(parts) = &items[0].atom else { return None };
            Some(parts.last()?.items.last()?.span.start..end)
        })
    };
    let mut found: Option<Span> = last_unit(end)?;
    for _ in 0..MAX_WORDS {
        let next = request.text[end..].strip_prefix(' ').filter(|next| starts_with_numeral(next));
        let Some(length) = next.map_or(Ok(None), |next| number_end(next, request.options))? else {
            break;
        };
        let start: usize = end + 1;
        end = unit::span(request, start + length)?.end;
        let may_be_mixed = split::may_be_mixed(&request.text[..start], &request.text[start..end]);
        let Some(longer) = last_unit(end)?.filter(|_| may_be_mixed) else { break };
        found = Some(longer);
    }
    Ok(found)
}
