//! Rejects a remark after a value: a tolerance, a condition, or the same value in another unit.
//!
//! To the grammar, `10 kΩ 5%` and `5 m (16 ft)` are products, and `20 mm +0.2 mm -0.1 mm` is a sum.
//! Working them out would give a number that the writer never meant.

use super::tree::{Atom, Item, Join, Power, Term, dimension_of, span_of};
use crate::parser::fault::{Cause, Fault};
use crate::parser::full_dimension::{FullDimension, same_apart_from_angle};
use crate::parser::options::Request;
use crate::parser::text::class::{is_blank, is_digit, is_letter, is_sign};
use crate::{Factor, UnitDef, catalogue};

/// The SI units of the quantities that are given at a reference temperature.
const TEMPERATURE_DEPENDENT: [&str; 8] =
    ["Pa", "J", "m^3", "m^3/s", "kg/m^3", "Ω", "Pa*s", "m^2/s"];

/// Checks each place in a product where a value could end and a remark begin.
pub(super) fn check_product(text: &str, items: &[Item]) -> Result<(), Fault> {
    for at in 1..items.len() {
        let (value, rest) = items.split_at(at);
        let (unit, next) = (&items[at - 1], &items[at]);
        if !unit.has_unit || !next.is_adjacent() {
            continue;
        }
        if is_reference_temperature(text, value, rest) {
            return Err(Cause::ReferenceTemperature.at(span_of(rest)));
        }
        if value.iter().any(|item| item.has_number)
            && (is_relative_tolerance(rest) || is_condition(text, rest) || is_aside(value, rest))
        {
            return Err(Cause::Remark.at(span_of(rest)));
        }
        if multiplies_percent(unit, next) {
            return Err(Cause::PercentTimesUnit.at(unit.span.start..next.end));
        }
    }
    Ok(())
}

/// Rejects the tolerance in `4k7 1%`, before the letter is taken for a unit with an exponent.
pub(super) fn check_after_part_value(text: &str) -> Result<(), Fault> {
    let Some((value, rest)) = text.trim().split_once(' ') else { return Ok(()) };
    let letter: &str = value.trim_matches(is_digit);
    // `4e7` is a number.
    let is_part_value: bool = value.starts_with(is_digit)
        && value.ends_with(is_digit)
        && letter.strip_prefix(is_letter) == Some("")
        && !letter.eq_ignore_ascii_case("e");
    let is_percentage: bool = rest.starts_with(is_digit)
        && rest.trim_start_matches(|c: char| is_digit(c) || ". ".contains(c)) == "%";
    if is_part_value && is_percentage {
        let end: usize = text.trim_end().len();
        return Err(Cause::Remark.at(end - rest.len()..end));
    }
    Ok(())
}

fn is_dimensionless(unit: UnitDef) -> bool {
    FullDimension::of(unit) == FullDimension::NONE
}

/// Whether the items start with a ratio such as `5%` or `30 ppm`, and not a rate such as `5 %/h`.
fn is_relative_tolerance(rest: &[Item]) -> bool {
    let [number, unit, after @ ..] = rest else { return false };
    number.is_bare_numeral()
        && unit.is_adjacent()
        && unit.simple_unit().is_some_and(is_dimensionless)
        && after.first().is_none_or(|next| next.join != Join::Over || next.has_number)
}

/// Whether the items start as `at 12 V` does. As a unit, `at` is the technical atmosphere.
fn is_condition(text: &str, rest: &[Item]) -> bool {
    matches!(rest, [word, next, ..] if &text[word.full_span()] == "at" && next.is_adjacent())
}

/// Whether the rest is parentheses that hold a ratio, as in `5 V (2%)`, or the value again, as in
/// `5 m (16 ft)` and `50 Hz (3000 rpm)`.
fn is_aside(value: &[Item], rest: &[Item]) -> bool {
    let [aside @ Item { enclosed: true, power: Power::None, .. }] = rest else { return false };
    let Some((value, aside)) = dimension_of(value).zip(aside.full_dimension()) else {
        return false;
    };
    aside == FullDimension::NONE
        || value.custom == aside.custom && same_apart_from_angle(value.built_in, aside.built_in)
}

/// Whether the rest is a temperature, such as the `0C` of `inHg_0C` or the `(60 °F)` after `Btu`,
/// and the value is a quantity that depends on the temperature.
fn is_reference_temperature(text: &str, value: &[Item], rest: &[Item]) -> bool {
    let unit: &str = &text[value[value.len() - 1].span.clone()];
    let temperature: &[Item] = match rest {
        [Item { atom: Atom::Group(terms), enclosed: true, .. }] => &terms[0].items,
        _ => rest,
    };
    let degrees: &Item = match temperature {
        [number, degrees] if number.is_bare_numeral() && degrees.is_adjacent() => degrees,
        // In `Btu_60F`, the number has become part of the symbol `Btu_60`.
        [degrees] if unit.ends_with(is_digit) && unit.contains('_') => degrees,
        _ => return false,
    };
    matches!(&text[degrees.full_span()], "C" | "F" | "°C" | "°F" | "degC" | "degF")
        && catalogue::quantities().iter().any(|named| {
            TEMPERATURE_DEPENDENT.contains(&named.unit)
                && dimension_of(value) == Some(FullDimension::new(named.dimension))
        })
}

/// Whether a percentage stands beside a unit, as in `mg%` and `% m`. A rate such as `% m-1` is
/// fine, and so are parts per million, which do multiply: `ppm m`.
fn multiplies_percent(first: &Item, second: &Item) -> bool {
    let is_percent = |item: &Item| {
        // The sizes of a plain count, `%` and `‰`.
        let sizes: [Factor; 3] = [0, -2, -3].map(Factor::power_of_ten);
        item.simple_unit()
            .is_some_and(|unit| is_dimensionless(unit) && sizes.contains(&unit.factor))
    };
    let multiplies =
        |item: &Item| item.word().is_some() && item.power.halves() > 0 && item.join != Join::Over;
    is_percent(first) && multiplies(second) || multiplies(first) && is_percent(second)
}

/// Rejects a value with two deviations: `20 mm +0.2/-0.1 mm` and `20 mm +0.2 mm -0.1 mm`.
/// Arithmetic differs from these in its spacing, because its operators do not touch what follows.
pub(super) fn check_sum(request: &Request<'_>, terms: &[Term]) -> Result<(), Fault> {
    let before = |term: &Term| &request.text[..term.span().start];
    let touches_sign = |term: &Term| before(term).ends_with(is_sign);
    let is_deviation = |term: &Term| {
        touches_sign(term) && before(term).trim_end_matches(is_sign).ends_with(is_blank)
    };
    let has_two_deviations: bool = match terms {
        [_, both] => {
            let mut after_slashes = request.text[both.span()].split('/').skip(1);
            after_slashes.any(|after| after.trim_start().starts_with(is_sign))
                && both.items[0].is_bare_numeral()
                && (request.may_be_prose() || touches_sign(both))
        }
        [_, upper, lower] => {
            let are_opposite: bool = upper.subtracted.is_some() != lower.subtracted.is_some();
            request.may_be_prose() && are_opposite && is_deviation(upper) && is_deviation(lower)
        }
        _ => false,
    };
    if !has_two_deviations {
        return Ok(());
    }
    let first_sign: usize = before(&terms[1]).rfind(is_sign).unwrap_or(0);
    Err(Cause::Remark.at(first_sign..terms[terms.len() - 1].span().end))
}
