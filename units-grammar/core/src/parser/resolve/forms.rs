//! What the form of a whole text allows: pairs, sizes and ranges, and text with no arithmetic.

use super::names::lookup_word;
use super::tree::{Atom, Item, Join, LookAlike, Power, Term, span_of, span_of_sum};
use crate::number::Real;
use crate::parser::fault::{Cause, Fault};
use crate::parser::options::{Author, Request};
use crate::parser::syntax::{self, Form, Operand, SyntaxTree};
use crate::parser::text::class::{is_digit, is_sign};
use crate::{Base, Dimension, Exact, catalogue, gcd};

/// What the text may be instead of arithmetic. Where its value has no say, it is refused here.
pub(super) fn look_alike(
    request: &Request<'_>,
    written: &SyntaxTree,
    terms: &[Term],
) -> Result<Option<LookAlike>, Fault> {
    let (text, first) = (request.text, &written.terms[0]);
    let whole = span_of_sum(terms);
    if !request.may_be_prose() {
        return Ok(None);
    }
    Ok(match (written.form, terms) {
        (Form::Pair | Form::Size, _) if has_constant(first) => None,
        (Form::Pair, _) if is_pipe_size(text, first) => return Err(Cause::PipeSize.at(whole)),
        (Form::Pair, _) if has_limits(text, first) => return Err(Cause::Pair.at(whole)),
        (Form::Pair, _) => fraction(text, first).is_none().then_some(LookAlike::Pair),
        (Form::Size, _) => Some(LookAlike::Size),
        (Form::Range, [_]) if is_ascending(text, first) => return Err(Cause::WholeRange.at(whole)),
        (Form::Range, [left, right]) => match &right.subtracted {
            Some(dash) if is_drawing(left, right) => {
                return Err(Cause::DashOfADrawing(dash.clone()).at(whole));
            }
            _ => Some(LookAlike::Range),
        },
        (_, [only]) => has_ratings(&only.items).then_some(LookAlike::Ratings),
        _ => None,
    })
}

/// The numbers that a term starts with, each with whether a sign stands before it.
fn numbers<'a>(text: &'a str, term: &'a syntax::Term) -> impl Iterator<Item = (&'a str, bool)> {
    let numbers =
        term.factors.iter().take_while(|factor| matches!(factor.operand, Operand::Number(..)));
    numbers.map(move |number| {
        (&text[number.span.clone()], text[..number.span.start].trim_end().ends_with(is_sign))
    })
}

/// No rating or size is written with `π`.
fn has_constant(term: &syntax::Term) -> bool {
    term.factors.iter().any(|factor| matches!(factor.operand, Operand::Constant))
}

/// `1.1/2"`, by which plumbers mean an inch and a half.
fn is_pipe_size(text: &str, term: &syntax::Term) -> bool {
    let [top, bottom, unit] = &term.factors[..] else { return false };
    let [top, bottom, unit] = [top, bottom, unit].map(|factor| &text[factor.span.clone()]);
    let is_inches = unit == "\"" || lookup_word(unit) == catalogue::symbol("in");
    is_inches
        && matches!(
            (top.split_once('.').map(|(_, fraction)| fraction), bottom),
            (Some("1"), "2" | "4" | "8") | (Some("3"), "4" | "8") | (Some("5" | "7"), "8")
        )
}

/// `+5/-5 mm`: with both signs written, they are limits in any unit.
fn has_limits(text: &str, term: &syntax::Term) -> bool {
    numbers(text, term).take(2).all(|(_, is_signed)| is_signed)
}

#[derive(PartialEq, Eq)]
enum Fraction {
    Proper,
    Other,
}

/// Numbers with a slash, if they are how programmers and drawings write one value.
fn fraction(text: &str, term: &syntax::Term) -> Option<Fraction> {
    let mut numbers = numbers(text, term);
    let (Some((top, _)), Some((bottom, false)), None) =
        (numbers.next(), numbers.next(), numbers.next())
    else {
        return None;
    };
    let bottom = bottom.parse::<u128>().unwrap_or(0);
    let is_full_scale =
        bottom >= 255 && (bottom.is_power_of_two() || bottom.saturating_add(1).is_power_of_two());
    let smaller = top.parse::<u128>().ok().filter(|&top| top < bottom);
    let is_usual = |top: u128| gcd(top, bottom) == 1 && (bottom <= 10 || bottom.is_power_of_two());
    (top == "1" || matches!(bottom, 2 | 1001) || is_full_scale || smaller.is_some_and(is_usual))
        .then_some(if smaller.is_some() { Fraction::Proper } else { Fraction::Other })
}

/// `4÷20`.
fn is_ascending(text: &str, term: &syntax::Term) -> bool {
    let value = |factor: &syntax::Factor, negative: bool| {
        let size = super::numeral::decimal(&text[factor.span.clone()], None)
            .as_ref()
            .ok()
            .and_then(Real::finite);
        size.map(|size| Exact { negative, ..size })
    };
    let [first, second, ..] = &term.factors[..] else { return false };
    let both = value(first, term.negative).zip(value(second, second.negative));
    both.is_none_or(|(first, second)| first.compare(second).is_lt())
}

/// Feet less inches, or degrees less minutes.
fn is_drawing(left: &Term, right: &Term) -> bool {
    let unit = |term: &Term| match &term.items[..] {
        [_, unit] => unit.simple_unit(),
        _ => None,
    };
    let is =
        |term: &Term, symbol: &str| unit(term).is_some() && unit(term) == catalogue::symbol(symbol);
    // A mark has the feet or the inches as its first meaning.
    !right.negative
        && (is(left, "ft") && is(right, "in")
            || is(left, "deg") && (is(right, "arcmin") || is(right, "ft")))
}

/// `5 V/2 A`: a quantity, a slash and another.
fn has_ratings(items: &[Item]) -> bool {
    items.windows(3).any(|three| {
        three[0].has_unit
            && three[1].join == Join::Over
            && three[1].is_bare_numeral()
            && three[2].may_divide
            && three[2].has_unit
    })
}

/// Refuses `10*9/L` and `×10E9`, by which laboratories mean a power of ten.
pub(super) fn check_laboratory(request: &Request<'_>, items: &[Item]) -> Result<(), Fault> {
    let (text, volume) = (request.text, Dimension::of(Base::Length).checked_pow(3, 1));
    let is_digits = |digits: &str| !digits.is_empty() && digits.chars().all(is_digit);
    let is_per_unit = |item: Option<&Item>| {
        item.is_some_and(|unit| {
            unit.join == Join::Over
                && unit.has_unit
                && (request.may_be_prose() || unit.dimension() == volume)
        })
    };
    for (at, item) in items.iter().enumerate().filter(|(_, item)| item.is_bare_numeral()) {
        let (written, before) =
            (&text[item.span.start..item.end], text[..item.span.start].trim_end());
        let is_power = match written.strip_prefix("10e").or(written.strip_prefix("10E")) {
            Some(power) => {
                is_digits(power.trim_start_matches(is_sign))
                    && item.join == Join::Times
                    && (before.ends_with('×') || is_per_unit(items.get(at + 1)))
            }
            None => {
                is_digits(written)
                    && written.len() <= 2
                    && at > 0
                    && &text[items[at - 1].span.start..item.span.start] == "10*"
                    && is_per_unit(items.get(at + 1))
            }
        };
        if is_power {
            return Err(Cause::LaboratoryPower.at(span_of(items)));
        }
    }
    Ok(())
}

/// Refuses a text that is neither plain nor mixed, where no programmer wrote it.
pub(super) fn check_arithmetic(
    request: &Request<'_>,
    written: &SyntaxTree,
    terms: &[Term],
) -> Result<(), Fault> {
    if request.options.author != Author::NoArithmetic || request.is_unit {
        return Ok(());
    }
    let is_simple = match (written.form, terms) {
        (Form::Plain | Form::Clock | Form::IsoDuration, _) => true,
        (Form::Pair, _) => fraction(request.text, &written.terms[0]) == Some(Fraction::Proper),
        (Form::Mixed, [only]) => only.is_mixed || has_one_number(written, &only.items),
        (Form::Arithmetic, [only]) => has_one_number(written, &only.items),
        _ => false,
    };
    if is_simple { Ok(()) } else { Err(Cause::ArithmeticIsOff.at(span_of_sum(terms))) }
}

/// Whether the digits of a product are those of one count and of its symbols, as in `2 cal_15`.
fn has_one_number(written: &SyntaxTree, items: &[Item]) -> bool {
    let is_count = |item: &Item| {
        matches!(item.atom, Atom::Numeral(_)) && !item.enclosed && item.power == Power::None
    };
    let is_quotient = written.terms[0]
        .factors
        .get(1)
        .is_some_and(|second| matches!(second.operand, Operand::Number(..)));
    !is_quotient
        && items.iter().enumerate().all(|(at, item)| !item.has_number || at == 0 && is_count(item))
}
