//! Reads mixed units. `5 ft 3 in` is a sum, though factors side by side multiply everywhere else.
//!
//! `builder` offers every product to [`term`]. The product is mixed units if it consists of
//! components, each a number and one word, whose units have one dimension and go from large to small.

use alloc::vec::Vec;

use super::names::is_unit;
use super::tree::{Atom, Item, Power, Term, Word, span_of};
use super::words::Words;
use crate::parser::expected::TIME;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::full_dimension::FullDimension;
use crate::parser::options::Request;
use crate::{Base, Dimension, Exact, Factor, UnitDef, catalogue};

const ANGLE: Dimension = Dimension::of(Base::Angle);

/// The longest unit beside which an `m` is minutes. Beside a year of any kind, it may be months.
pub(in crate::parser) const MAX_SECONDS_BEFORE_MINUTES: f64 = 360.0 * 86_400.0;

/// A number and its unit: the `3 in` of `5 ft 3 in`.
struct Component<'a> {
    /// The number, or the unit before it if the number is glued to that unit, as in `5ft3in`.
    number: &'a Item,
    unit: &'a Item,
    span: Span,
    /// The meaning of `unit`, which [`reinterpret_minutes`] may change.
    word: Word,
    /// Twice the exponent of `unit`.
    halves: i32,
}

/// The sum that a product stands for, or `None` if the product is no mixed units.
pub(super) fn term(words: &Words<'_>, items: &[Item]) -> Result<Option<Term>, Fault> {
    let Some(mut components) = components(words.request.text, items) else { return Ok(None) };
    check_months(words.request.text, &components)?;
    reinterpret_minutes(&words.request, &mut components)?;
    let steps = components.windows(2).map(|two| is_descending(words, &two[0], &two[1]));
    let Some(steps) = steps.collect::<Option<Vec<bool>>>() else { return Ok(None) };
    // In `10m-20m`, the `-20` was taken for digits that are glued to the first `m`.
    if items.iter().any(|item| matches!(item.power, Power::Glued(..0))) {
        return Err(Cause::Range.at(span_of(items)));
    }
    if let Some(at) = steps.iter().position(|is_descending| !is_descending) {
        return Err(sum_or_product(components[at].span.clone(), components[at + 1].span.clone()));
    }
    Ok(Some(Term::mixed(components.iter().map(as_term).collect(), span_of(items))))
}

/// The product as two or more components, if it has nothing else.
fn components<'a>(text: &str, items: &'a [Item]) -> Option<Vec<Component<'a>>> {
    // The shortest mixed units, such as `5ft3in`, have three items.
    if items.len() < 3 || !items.iter().all(Item::is_adjacent) {
        return None;
    }
    let mut components: Vec<Component<'a>> = Vec::new();
    let mut rest = items.iter();
    while let Some(next) = rest.next() {
        let (number, unit, start) = match components.last().map(|last| last.unit) {
            Some(before) if before.has_glued_digits() => (before, next, before.span.end),
            before if starts_component(text, before, next) => (next, rest.next()?, next.span.start),
            _ => return None,
        };
        let (end, halves) = match unit.power {
            _ if !only_spaces_between(text, number, unit) => return None,
            // Glued digits are the number of the next component, so the last unit can have none.
            Power::Glued(_) if rest.len() == 0 => return None,
            Power::Glued(_) => (unit.span.end, 2),
            power => (unit.end, power.halves()),
        };
        components.push(Component { number, unit, span: start..end, word: *unit.word()?, halves });
    }
    (components.len() > 1).then_some(components)
}

/// Whether an item can be the number of a component that follows the unit `before`.
fn starts_component(text: &str, before: Option<&Item>, item: &Item) -> bool {
    let can_follow = |before: &Item| {
        // The point of `5 ft.3 in` may end the abbreviation, or start the number `.3`.
        let has_unclear_point: bool =
            text[before.end..].starts_with('.') && text[item.span.clone()].starts_with('.');
        only_spaces_between(text, before, item) && !has_unclear_point
    };
    item.is_simple_numeral() && before.is_none_or(can_follow)
}

/// Whether nothing that means "times" stands between two items. The point of `ft.` does not count.
pub(super) fn only_spaces_between(text: &str, before: &Item, item: &Item) -> bool {
    item.is_adjacent() && !item.gap(before, text).contains('·')
}

/// Whether `second` is an `m` that would be minutes after the unit `first`, as in `1h30m`.
pub(super) fn may_be_minutes(text: &str, first: &Item, second: &Item) -> bool {
    first.unit().is_some_and(is_longer_than_a_minute)
        && &text[second.span.clone()] == "m"
        && second.power == Power::None
}

fn is_longer_than_a_minute(unit: UnitDef) -> bool {
    is_longer_than(60.0, unit)
}

fn is_longer_than(seconds: f64, unit: UnitDef) -> bool {
    unit.dimension == TIME && Exact::from(unit.factor).to_f64() > seconds
}

/// Rejects `1y6m`: beside years, an `m` is as likely to be months as minutes.
fn check_months(text: &str, components: &[Component<'_>]) -> Result<(), Fault> {
    let is_years = |it: &Component<'_>| is_longer_than(MAX_SECONDS_BEFORE_MINUTES, it.word.unit);
    match components.iter().find(|component| &text[component.unit.span.clone()] == "m") {
        Some(m) if components.iter().any(is_years) => {
            Err(Cause::MinutesOrMonths.at(m.unit.span.clone()))
        }
        _ => Ok(()),
    }
}

/// Gives `m`, `min` and `s` the meanings that they have only among mixed units: minutes in `1h30m`
/// and `5m30s`, and minutes and seconds of arc in `12° 30 min 15 s`.
fn reinterpret_minutes(request: &Request<'_>, components: &mut [Component]) -> Result<(), Fault> {
    let is_m = |it: &Component<'_>| it.halves == 2 && &request.text[it.unit.span.clone()] == "m";
    let is_in = |it: &Component<'_>, symbol: &str| it.halves == 2 && is_unit(symbol, it.word.unit);
    let is_m_and_s: bool = is_m(&components[0]) && is_in(&components[1], "s");
    for at in 0..components.len() {
        let this: &Component<'_> = &components[at];
        let symbol: &str = match components[..at].last().map(|before| before.word.unit) {
            Some(before) if is_m(this) && is_longer_than_a_minute(before) => "min",
            Some(before) if before.dimension == ANGLE && is_in(this, "min") => "arcmin",
            Some(before) if before.dimension == ANGLE && is_in(this, "s") && at > 1 => "arcsec",
            None if is_m_and_s && starts_with_minutes(request, components)? => "min",
            _ => continue,
        };
        components[at].word = catalogue::symbol(symbol).unwrap_or(this.word.unit).into();
    }
    Ok(())
}

/// Whether the first component, an `m` before seconds, is minutes and not metres.
fn starts_with_minutes(request: &Request<'_>, components: &[Component<'_>]) -> Result<bool, Fault> {
    let (first, last) = (&components[0], &components[components.len() - 1]);
    let m: &Item = first.unit;
    let touches_number: bool = first.number.end == m.span.start;
    match (request.expected.dimension, m.power) {
        (Some(expected), _) => Ok(expected == TIME),
        // The digits of `5m30s` are too large for an exponent.
        (None, Power::Glued(10..)) => Ok(true),
        // Those of `5m-1s` and `5 m2 s` are written as an exponent is.
        (None, Power::Glued(exponent)) if exponent < 0 || !touches_number => Ok(false),
        (None, power) => {
            let (head, tail) = (first.span.start..m.span.end, m.span.end..last.span.end);
            let has_glued_digits: bool = power != Power::None;
            Err(Cause::MinutesOrMetres { head, tail, has_glued_digits }.at(m.span.clone()))
        }
    }
}

/// Whether the second unit is smaller than the first, by the first meanings that give them the same
/// dimension. It is `None` if no meanings do.
fn is_descending(words: &Words<'_>, first: &Component<'_>, second: &Component<'_>) -> Option<bool> {
    let sizes = |component: &Component<'_>| -> Vec<(FullDimension, Exact)> {
        let raised = |unit: UnitDef| {
            let dimension = FullDimension::of(unit).pow_halves(component.halves)?;
            Some((dimension, unit.factor.pow_halves(component.halves)?.into()))
        };
        let others = words.meanings(component.word).iter().skip(1).map(|meaning| meaning.unit);
        [component.word.unit].into_iter().chain(others).filter_map(raised).collect()
    };
    let second_sizes = sizes(second);
    sizes(first).into_iter().find_map(|(dimension, first_size)| {
        let (_, second_size) = second_sizes.iter().find(|(other, _)| *other == dimension)?;
        Some(first_size.compare(*second_size).is_gt())
    })
}

fn as_term(component: &Component<'_>) -> Term {
    let Component { number, unit, span, word, halves } = component;
    let glued_digits: u32 = number.power.halves().unsigned_abs() / 2;
    let value = match &number.atom {
        Atom::Numeral(value) => value.clone(),
        _ => Exact::new(false, glued_digits.into(), Factor::ONE).into(),
    };
    let mut word = Item::of_unit(*word, unit.span.clone());
    if *halves != 2 {
        (word.power, word.end) = (Power::Halves(*halves), unit.end);
    }
    Term::of([Item::new(Atom::Numeral(value), span.start..number.end), word])
}

/// The fault for two quantities of one dimension that stand side by side and are no mixed units.
pub(super) fn sum_or_product(left: Span, right: Span) -> Fault {
    let both: Span = left.start..right.end;
    Cause::SumOrProduct { left, right }.at(both)
}
