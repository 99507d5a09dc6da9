//! Checks the form of a whole text.
//!
//! `230/400 V`, `210 × 297 mm` and `4 mA - 20 mA` are valid arithmetic, but people write them for a
//! pair, a size and a range. [`other_notation`] recognises them while the tree is built. Where only
//! the dimension can tell (`22/7 m` is a quotient), `evaluate` calls [`check_notation`] later.
//! [`check_arithmetic`] rejects all arithmetic, where the caller has turned it off.

use super::names::{has_dimension_of, is_unit, lookup_word};
use super::numeral::{self, is_digits};
use super::tree::{Item, Join, Notation, Term, Tree, span_of};
use crate::parser::fault::{Cause, Choice, Fault};
use crate::parser::full_dimension::FullDimension;
use crate::parser::options::{Author, Request};
use crate::parser::syntax::{self, Form, Operand, SyntaxTree};
use crate::parser::text::class::is_sign;
use crate::{Base, Dimension, Exact, catalogue, gcd};

/// A unit of each dimension that is written in pairs: `230/400 V`, `50/60 Hz`, `120/80 mmHg`.
const UNITS_OF_PAIRS: [&str; 10] = ["V", "A", "W", "Hz", "rpm", "Pa", "K", "kg", "bps", "F"];

/// A unit of each dimension that is written with a cross: `210 × 297 mm`, `3×400 V`.
const UNITS_OF_SIZES: [&str; 2] = ["m", "V"];

/// What the text may be instead of arithmetic, such as a pair or a size. Whether that makes it
/// ambiguous usually depends on its dimension, which is not known yet. A text that is ambiguous in any
/// dimension, such as a pipe size, is rejected at once.
pub(super) fn other_notation(
    request: &Request<'_>,
    written: &SyntaxTree,
    tree: &Tree,
) -> Result<Option<Notation>, Fault> {
    if !request.may_be_prose() {
        return Ok(None);
    }
    let (text, first) = (request.text, &written.terms[0]);
    let reject = |cause: Cause| Err(cause.at(tree.span()));
    match (written.form, &tree.terms[..]) {
        (Form::Pair | Form::Size, _) if has_constant(first) => Ok(None),
        (Form::Pair, _) if is_pipe_size(text, first) => reject(Cause::PipeSize),
        (Form::Pair, _) if are_signed_limits(text, first) => reject(Cause::Pair),
        (Form::Pair, _) => Ok(fraction(text, first).is_none().then_some(Notation::Pair)),
        (Form::Size, _) => Ok(Some(Notation::Size)),
        (Form::Range, [_]) if is_ascending(text, first) => reject(Cause::WholeRange),
        (Form::Range, [left, right]) => match right.subtracted.clone() {
            Some(dash) if is_drawing(left, right) => reject(Cause::DashOfADrawing { dash }),
            _ => Ok(Some(Notation::Range)),
        },
        (_, [only]) if has_ratings(&only.items) => Ok(Some(Notation::Ratings)),
        _ => Ok(None),
    }
}

/// Rejects the chosen reading, whose value has this dimension, if that shows it to be no arithmetic.
/// Nothing is known about how a custom dimension is written, so it counts as a pair or a size.
pub(in crate::parser) fn check_notation(
    tree: &Tree,
    choice: &Choice,
    dimension: FullDimension,
) -> Result<(), Fault> {
    let is_among = |symbols: &[&str]| {
        dimension.is_custom()
            || symbols.iter().any(|symbol| has_dimension_of(symbol, dimension.built_in))
    };
    let cause: Cause = match tree.other_notation {
        Some(Notation::Pair) if is_among(&UNITS_OF_PAIRS) => Cause::Pair,
        Some(Notation::Ratings) if !choice.under_slash => Cause::Pair,
        Some(Notation::Size) if is_among(&UNITS_OF_SIZES) || is_cable(&tree.terms[0]) => {
            Cause::Size
        }
        _ => return Ok(()),
    };
    Err(cause.at(tree.span()))
}

/// Whether a term ends in square millimetres. `3×1.5 mm²` is a cable with three such cores.
fn is_cable(term: &Term) -> bool {
    let last: &Item = &term.items[term.items.len() - 1];
    let size = last.unit().and_then(|unit| unit.factor.pow_halves(last.power.halves()));
    let section = catalogue::symbol("sqmm").map(|section| (section.factor, section.dimension));
    size.zip(last.dimension()) == section
}

/// The numbers that a term starts with, each with whether a sign stands before it.
fn numbers<'a>(text: &'a str, term: &'a syntax::Term) -> impl Iterator<Item = (&'a str, bool)> {
    term.factors.iter().take_while(|factor| numeral::is_number(factor)).map(move |number| {
        (&text[number.span.clone()], text[..number.span.start].trim_end().ends_with(is_sign))
    })
}

/// A text with a constant, such as `pi/4 V`, is arithmetic: no pair or size is written so.
fn has_constant(term: &syntax::Term) -> bool {
    term.factors.iter().any(|factor| matches!(factor.operand, Operand::Constant))
}

/// Whether a term is like `1.1/2"`, by which plumbers mean an inch and a half.
fn is_pipe_size(text: &str, term: &syntax::Term) -> bool {
    let [top, bottom, unit] = &term.factors[..] else { return false };
    let [top, bottom, unit] = [top, bottom, unit].map(|factor| &text[factor.span.clone()]);
    let is_in_eighths: bool = matches!(
        (top.split_once('.').map(|(_, numerator)| numerator), bottom),
        (Some("1"), "2" | "4" | "8") | (Some("3"), "4" | "8") | (Some("5" | "7"), "8")
    );
    is_in_eighths && (unit == "\"" || is_unit("in", lookup_word(unit)))
}

/// Whether both numbers have a sign, as in `+5/-5 mm`. They are then limits, whatever the unit.
fn are_signed_limits(text: &str, term: &syntax::Term) -> bool {
    numbers(text, term).take(2).all(|(_, is_signed)| is_signed)
}

#[derive(PartialEq, Eq)]
enum Fraction {
    /// An integer over a larger integer.
    Proper,
    Other,
}

/// The kind of fraction, if two numbers with a slash are a usual way to write one value.
fn fraction(text: &str, term: &syntax::Term) -> Option<Fraction> {
    let mut numbers = numbers(text, term);
    let ((top, _), (bottom, is_bottom_signed)) = (numbers.next()?, numbers.next()?);
    if is_bottom_signed || numbers.next().is_some() {
        return None;
    }
    let bottom: u128 = bottom.parse().unwrap_or(0);
    let proper_top: Option<u128> = top.parse().ok().filter(|&top| top < bottom);
    // `3.3/4095 V` is one step of a converter, and `30000/1001 Hz` is a frame rate of NTSC video.
    let is_full_scale: bool =
        bottom >= 255 && (bottom.is_power_of_two() || bottom.saturating_add(1).is_power_of_two());
    let is_usual_divisor: bool = is_full_scale || matches!(bottom, 2 | 1001);
    let is_everyday =
        |top: u128| gcd(top, bottom) == 1 && (bottom <= 10 || bottom.is_power_of_two());
    (top == "1" || is_usual_divisor || proper_top.is_some_and(is_everyday))
        .then_some(if proper_top.is_some() { Fraction::Proper } else { Fraction::Other })
}

/// Whether the numbers around a `÷` rise, as in `4÷20 mA`. Numbers that cannot be compared do.
fn is_ascending(text: &str, term: &syntax::Term) -> bool {
    let value = |factor: &syntax::Factor, negative: bool| {
        let size: Exact = numeral::decimal(&text[factor.span.clone()], None).ok()?.finite()?;
        Some(Exact { negative, ..size })
    };
    let [first, second, ..] = &term.factors[..] else { return false };
    let both = value(first, term.negative).zip(value(second, second.negative));
    both.is_none_or(|(first, second)| first.compare(second).is_lt())
}

/// Whether a difference is feet less inches or degrees less minutes, which a drawing means as a sum.
fn is_drawing(left: &Term, right: &Term) -> bool {
    let is_in = |term: &Term, symbol: &str| matches!(&term.items[..], [_, unit] if is_unit(symbol, unit.simple_unit()));
    // The first meaning of the `'` in `12° - 30'` is feet.
    let is_angle: bool = is_in(left, "deg") && (is_in(right, "arcmin") || is_in(right, "ft"));
    !right.negative && (is_angle || is_in(left, "ft") && is_in(right, "in"))
}

/// Whether a product has a unit, a slash and a quantity, as `5 V/2 A` has.
fn has_ratings(items: &[Item]) -> bool {
    items.windows(3).any(|window| {
        let (top, number, unit) = (&window[0], &window[1], &window[2]);
        let is_over_number: bool = number.join == Join::Over && number.is_bare_numeral();
        top.has_unit && is_over_number && unit.may_divide && unit.has_unit
    })
}

/// Rejects `10*9/L` and `×10E9`, by which medical laboratories mean 10⁹.
pub(super) fn check_laboratory_power(request: &Request<'_>, items: &[Item]) -> Result<(), Fault> {
    if (0..items.len()).any(|at| items[at].is_bare_numeral() && ends_power(request, items, at)) {
        return Err(Cause::LaboratoryPower.at(span_of(items)));
    }
    Ok(())
}

/// Whether the number `items[at]` is the `10E9` or the `9` of a laboratory's power of ten.
fn ends_power(request: &Request<'_>, items: &[Item], at: usize) -> bool {
    let (text, number) = (request.text, &items[at]);
    let written: &str = &text[number.full_span()];
    // In source code and in a unit, only a count per volume is suspect.
    let is_per_unit: bool = items.get(at + 1).is_some_and(|unit| {
        let is_volume = || unit.dimension() == Dimension::of(Base::Length).checked_pow(3, 1);
        unit.join == Join::Over && unit.has_unit && (request.may_be_prose() || is_volume())
    });
    if let Some(exponent) = written.strip_prefix("10e").or(written.strip_prefix("10E")) {
        let follows_cross: bool = text[..number.span.start].trim_end().ends_with('×');
        return is_digits(exponent.trim_start_matches(is_sign))
            && number.join == Join::Times
            && (follows_cross || is_per_unit);
    }
    let follows_ten: bool = at > 0 && &text[items[at - 1].span.start..number.span.start] == "10*";
    follows_ten && is_digits(written) && written.len() <= 2 && is_per_unit
}

/// Under `Author::NoArithmetic`, rejects all but one number with its unit, and mixed units.
pub(super) fn check_arithmetic(
    request: &Request<'_>,
    written: &SyntaxTree,
    tree: &Tree,
) -> Result<(), Fault> {
    if request.options.author != Author::NoArithmetic || request.is_unit {
        return Ok(());
    }
    let first: &syntax::Term = &written.terms[0];
    let is_one_value: bool = match (written.form, &tree.terms[..]) {
        (Form::Plain, _) => true,
        (Form::Pair, _) => fraction(request.text, first) == Some(Fraction::Proper),
        (Form::Mixed, [only]) => only.is_mixed || has_one_number(first, only),
        (Form::Arithmetic, [only]) => has_one_number(first, only),
        (Form::Mixed | Form::Arithmetic | Form::Size | Form::Range, _) => false,
        // These are built without this check.
        (Form::Clock | Form::IsoDuration, _) => false,
    };
    if is_one_value { Ok(()) } else { Err(Cause::ArithmeticIsOff.at(tree.span())) }
}

/// Whether a product has no number but at its start. The grammar takes `2 cal_15` for two numbers,
/// but the second has become part of a symbol.
fn has_one_number(written: &syntax::Term, term: &Term) -> bool {
    // A quotient such as `3/2` has become one item, so only the syntax tree still shows it.
    let is_quotient: bool = written.factors.get(1).is_some_and(numeral::is_number);
    let after_number: &[Item] = &term.items[usize::from(term.items[0].is_simple_numeral())..];
    !is_quotient && !after_number.iter().any(|item| item.has_number)
}
