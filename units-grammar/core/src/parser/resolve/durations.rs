//! Reads a time that is written as on a clock (`1:30:00`) or in ISO 8601 (`PT1H30M`).
//!
//! The grammar has a form for each. Both become the mixed units `1 h 30 min`, so the later stages
//! know nothing of them.

use alloc::vec::Vec;

use super::numeral;
use super::tree::{Item, Term};
use crate::catalogue;
use crate::parser::expected::TIME;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::{DecimalMark, Request};
use crate::parser::syntax;
use crate::parser::text::class::is_decimal_mark;

/// `written` has a factor for each field of the clock.
pub(super) fn clock(request: &Request<'_>, written: &syntax::Term) -> Result<Term, Fault> {
    let (text, span) = (request.text, span_if_time_is_expected(request, written)?);
    let [hours, minutes, seconds] = &written.factors[..] else {
        return Err(Cause::HoursOrMinutes.at(span));
    };
    let is_below_60 = |digits: &str| matches!(digits.as_bytes(), [b'0'..=b'5', b'0'..=b'9']);
    let whole_seconds = text[seconds.span.clone()].split(is_decimal_mark).next().unwrap_or("");
    let is_valid: bool = numeral::is_digits(&text[hours.span.clone()])
        && is_below_60(&text[minutes.span.clone()])
        && is_below_60(whole_seconds);
    if !is_valid {
        return Err(Cause::ClockOutOfRange.at(span));
    }
    let fields = [(&hours.span, "h"), (&minutes.span, "min"), (&seconds.span, "s")];
    Ok(Term { negative: written.negative, ..Term::mixed(components(text, &fields)?, span) })
}

/// `written` has a factor for each number, and one for each letter after the `P`.
pub(super) fn iso_8601(request: &Request<'_>, written: &syntax::Term) -> Result<Term, Fault> {
    let (text, span) = (request.text, span_if_time_is_expected(request, written)?);
    let mut fields: Vec<(&Span, &str)> = Vec::new();
    let pairs = written.factors.iter().zip(&written.factors[1..]);
    for (number, letter) in pairs.filter(|(first, _)| numeral::is_number(first)) {
        let is_in_date: bool = !text[span.start..number.span.start].contains('T');
        let is_zero: bool = !text[number.span.clone()].contains(|c: char| matches!(c, '1'..='9'));
        let symbol: &str = match &text[letter.span.clone()] {
            "Y" => "yr",
            "W" => "wk",
            "D" => "d",
            "H" => "h",
            // Before the `T`, an `M` is months, which have no fixed length.
            "M" if is_in_date && !is_zero => {
                return Err(Cause::MinutesOrMonths.at(number.span.start..letter.span.end));
            }
            "M" => "min",
            _ => "s",
        };
        fields.push((&number.span, symbol));
    }
    Ok(Term { negative: written.negative, ..Term::mixed(components(text, &fields)?, span) })
}

/// The span of a duration. Neither form has a unit in it, so only the expected type makes it a time.
fn span_if_time_is_expected(request: &Request<'_>, written: &syntax::Term) -> Result<Span, Fault> {
    let span = written.factors[0].span.start..written.factors[written.factors.len() - 1].span.end;
    let is_expected: bool = request.expected.dimension == Some(TIME) && !request.is_unit;
    if is_expected { Ok(span) } else { Err(Cause::UnexpectedDuration.at(span)) }
}

/// A term for each field, which is given as the span of its digits and the symbol of its unit.
fn components(text: &str, fields: &[(&Span, &str)]) -> Result<Vec<Term>, Fault> {
    let component = |&(digits, symbol): &(&Span, &str)| {
        // A field has no groups of digits, so a comma is always its decimal mark.
        let with_point = text[digits.clone()].replace(',', ".");
        let number = numeral::decimal(&with_point, Some(DecimalMark::Point));
        let number = number.map_err(|cause| cause.at(digits.clone()))?;
        let unit =
            catalogue::symbol(symbol).ok_or_else(|| Cause::UnknownWord.at(digits.clone()))?;
        Ok(Term::of([Item::of_number(number, digits.clone()), Item::of_unit(unit, digits.clone())]))
    };
    fields.iter().map(component).collect()
}
