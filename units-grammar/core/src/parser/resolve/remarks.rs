//! Refuses what follows a value and is no factor of it: a tolerance, a condition, or the same again.

use super::tree::{Atom, Item, Join, Power, Term, extent_of, span_of};
use crate::parser::fault::{Cause, Extent, Fault};
use crate::parser::options::Request;
use crate::parser::text::class::{is_blank, is_digit, is_letter, is_sign};
use crate::{Base, Dimension, Factor, UnitDef, catalogue};

pub(super) fn check_product(text: &str, items: &[Item]) -> Result<(), Fault> {
    for at in 1..items.len() {
        let (value, rest) = items.split_at(at);
        if !value[at - 1].has_unit || !rest[0].is_adjacent() {
            continue;
        }
        let has_number = value.iter().any(|item| item.has_number);
        if is_reference_temperature(text, value, rest) {
            return Err(Cause::ReferenceTemperature.at(span_of(rest)));
        }
        if has_number && (is_percentage(rest) || is_condition(text, rest) || is_aside(value, rest))
        {
            return Err(Cause::Remark.at(span_of(rest)));
        }
        if multiplies_percent(&value[at - 1], &rest[0]) {
            return Err(Cause::PercentTimesUnit.at(value[at - 1].span.start..rest[0].end));
        }
    }
    Ok(())
}

/// Refuses `4k7 1%`, before its letter is taken for a unit with an exponent.
pub(super) fn check_part_code(text: &str) -> Result<(), Fault> {
    let Some((code, rest)) = text.trim().split_once(' ') else { return Ok(()) };
    let letter = code.trim_matches(is_digit);
    let is_code = code.starts_with(is_digit)
        && code.ends_with(is_digit)
        && letter.chars().count() == 1
        && letter.starts_with(is_letter)
        && !letter.eq_ignore_ascii_case("e");
    let is_percentage = rest.starts_with(is_digit)
        && rest.trim_start_matches(|c: char| is_digit(c) || ". ".contains(c)) == "%";
    let end = text.trim_end().len();
    if is_code && is_percentage { Err(Cause::Remark.at(end - rest.len()..end)) } else { Ok(()) }
}

fn is_pure(unit: UnitDef) -> bool {
    unit.dimension == Dimension::NONE && unit.custom == Dimension::NONE
}

/// `5%` or `30 ppm`, and no rate such as `5 %/h`.
fn is_percentage(rest: &[Item]) -> bool {
    let [number, unit, after @ ..] = rest else { return false };
    number.is_bare_numeral()
        && unit.is_adjacent()
        && unit.simple_unit().is_some_and(is_pure)
        && after.first().is_none_or(|next| next.join != Join::Over || next.has_number)
}

/// `at 12 V`.
fn is_condition(text: &str, rest: &[Item]) -> bool {
    matches!(rest, [word, next, ..] if &text[word.span.start..word.end] == "at" && next.is_adjacent())
}

/// Parentheses at the end that hold a ratio, or the value's own dimension with or without radians.
fn is_aside(value: &[Item], rest: &[Item]) -> bool {
    let [aside @ Item { enclosed: true, power: Power::None, .. }] = rest else { return false };
    let (Some(first), Some(other)) = (extent_of(value), aside.extent()) else { return false };
    let without_angle = |(dimension, own): Extent| {
        let mut halves = dimension.halves();
        halves[Base::Angle as usize] = 0;
        (halves, own)
    };
    aside.dimension() == Some(Dimension::NONE) || without_angle(first) == without_angle(other)
}

/// The `0C` of `inHg_0C`, or the `(60 °F)` after `Btu`, on a quantity that a temperature changes.
fn is_reference_temperature(text: &str, value: &[Item], rest: &[Item]) -> bool {
    let before = &text[value[value.len() - 1].span.clone()];
    let inside = match rest {
        [Item { atom: Atom::Group(terms), enclosed: true, .. }] => &terms[0].items[..],
        _ => rest,
    };
    let degrees = match inside {
        [number, degrees] if number.is_bare_numeral() && degrees.is_adjacent() => degrees,
        [degrees] if before.ends_with(is_digit) && before.contains('_') => degrees,
        _ => return false,
    };
    let changes = |unit: &str| {
        catalogue::quantities().iter().any(|named| {
            named.unit == unit && Some((named.dimension, Dimension::NONE)) == extent_of(value)
        })
    };
    matches!(&text[degrees.span.start..degrees.end], "C" | "F" | "°C" | "°F" | "degC" | "degF")
        && ["Pa", "J", "m^3", "m^3/s", "kg/m^3", "Ω", "Pa*s", "m^2/s"].into_iter().any(changes)
}

/// `mg%` or `% m`, though not `% m-1`. Parts per million do multiply, as in `ppm m`.
fn multiplies_percent(first: &Item, second: &Item) -> bool {
    let is_percent = |item: &Item| {
        let sizes = [0, -2, -3].map(Factor::power_of_ten);
        item.simple_unit().is_some_and(|unit| is_pure(unit) && sizes.contains(&unit.factor))
    };
    let is_factor =
        |item: &Item| item.word().is_some() && item.power.halves() > 0 && item.join != Join::Over;
    is_percent(first) && is_factor(second) || is_factor(first) && is_percent(second)
}

/// Refuses `20 mm +0.2/-0.1 mm` and `20 mm +0.2 mm -0.1 mm`. A programmer puts a space after the sign.
pub(super) fn check_sum(request: &Request<'_>, terms: &[Term]) -> Result<(), Fault> {
    let text = request.text;
    let has_own_sign = |term: &Term| text[..term.span().start].ends_with(is_sign);
    let stands_apart = |term: &Term| {
        has_own_sign(term)
            && text[..term.span().start].trim_end_matches(is_sign).ends_with(is_blank)
    };
    let is_two_sided = match terms {
        [_, limits] => {
            let mut after_slashes = text[limits.span()].split('/').skip(1);
            let is_signed = after_slashes.any(|after| after.trim_start().starts_with(is_sign));
            is_signed
                && limits.items[0].is_bare_numeral()
                && (request.may_be_prose() || has_own_sign(limits))
        }
        [_, upper, lower] => {
            let are_opposite = upper.subtracted.is_some() != lower.subtracted.is_some();
            request.may_be_prose() && are_opposite && stands_apart(upper) && stands_apart(lower)
        }
        _ => false,
    };
    if !is_two_sided {
        return Ok(());
    }
    let sign = text[..terms[1].span().start].rfind(is_sign).unwrap_or(0);
    Err(Cause::Remark.at(sign..terms[terms.len() - 1].span().end))
}
