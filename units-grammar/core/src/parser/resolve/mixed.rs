//! Mixed units: `5 ft 3 in` is a sum, though side by side means times everywhere else.

use alloc::vec::Vec;

use super::tree::{Atom, Item, Join, Power, Term, Word, span_of};
use super::words::Words;
use crate::parser::expected::TIME;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::Request;
use crate::{Base, Dimension, Exact, Factor, UnitDef, catalogue};

const ANGLE: Dimension = Dimension::of(Base::Angle);

/// A number and its unit, as places in the product.
struct Pair {
    /// None where the number is the digits glued to the unit before.
    number: Option<usize>,
    unit: usize,
    span: Span,
    word: Word,
    halves: i32,
}

/// Turns a product that is mixed units into the group of their sum.
pub(super) fn rewrite(words: &Words<'_>, term: &mut Term) -> Result<(), Fault> {
    let text = words.request.text;
    let Some(mut pairs) = pairs(text, &term.items) else { return Ok(()) };
    check_months(text, &term.items, &pairs)?;
    read_minutes(words, &term.items, &mut pairs)?;
    let steps = pairs.windows(2).map(|two| (&two[0], &two[1], order(words, &two[0], &two[1])));
    let steps: Vec<(&Pair, &Pair, Option<bool>)> = steps.collect();
    if steps.iter().any(|step| step.2.is_none()) {
        return Ok(());
    }
    if term.items.iter().any(|item| matches!(item.power, Power::Glued(..0))) {
        return Err(Cause::Range.at(term.span()));
    }
    if let Some((left, right, _)) = steps.iter().find(|step| step.2 == Some(false)) {
        return Err(sum_or_product(left.span.clone(), right.span.clone()));
    }
    let span = span_of(&term.items);
    let terms = pairs.iter().map(|pair| as_term(pair, &term.items)).collect();
    term.items = Vec::from([Item::new(Join::Beside, Atom::Group(terms), span)]);
    term.is_mixed = true;
    Ok(())
}

/// The product as two or more number-unit pairs, if it is nothing else.
fn pairs(text: &str, items: &[Item]) -> Option<Vec<Pair>> {
    if items.len() < 3 || !items.iter().all(Item::is_adjacent) {
        return None;
    }
    let mut pairs = Vec::new();
    let mut at = 0;
    while at < items.len() {
        let before = at.checked_sub(1).map(|before| &items[before]);
        let glued_to = before.filter(|before| matches!(before.power, Power::Glued(_)));
        let number = glued_to.is_none().then_some(at);
        if number.is_some() {
            let is_next = before.is_none_or(|before| only_spaces_between(text, before, &items[at]));
            let starts_with_mark = before.is_some_and(|before| text[before.end..].starts_with('.'))
                && text[items[at].span.clone()].starts_with('.');
            if !items[at].is_bare_numeral()
                || items[at].power != Power::None
                || !is_next
                || starts_with_mark
            {
                return None;
            }
            at += 1;
        }
        let unit = items.get(at).filter(|unit| only_spaces_between(text, &items[at - 1], unit))?;
        let (end, halves) = match unit.power {
            Power::Glued(_) if at + 1 == items.len() => return None,
            Power::Glued(_) => (unit.span.end, 2),
            power => (unit.end, power.halves()),
        };
        let start = glued_to.map_or(items[at - 1].span.start, |before| before.span.end);
        pairs.push(Pair { number, unit: at, span: start..end, word: *unit.word()?, halves });
        at += 1;
    }
    (pairs.len() > 1).then_some(pairs)
}

/// Whether nothing that means "times" stands between two items. The point of `ft.` may.
pub(super) fn only_spaces_between(text: &str, before: &Item, item: &Item) -> bool {
    item.is_adjacent() && !item.gap(before, text).contains('·')
}

/// Whether one of two units is an `m` that the other would make a minute.
pub(super) fn may_be_minutes(text: &str, first: &Item, second: &Item) -> bool {
    let is_time = |item: &Item| item.word().is_some_and(|word| word.scale.dimension == TIME);
    let is_long =
        |item: &Item| item.word().is_some_and(|w| is_longer_than_a_minute(w.scale.factor));
    is_time(first)
        && is_long(first)
        && &text[second.span.clone()] == "m"
        && second.power == Power::None
}

/// Beside years, an `m` is as likely to be months.
fn check_months(text: &str, items: &[Item], pairs: &[Pair]) -> Result<(), Fault> {
    let has_years =
        |pair: &Pair| pair.word.scale.dimension == TIME && is_years(pair.word.scale.factor);
    let mut units = pairs.iter().map(|pair| items[pair.unit].span.clone());
    match units.find(|unit| &text[unit.clone()] == "m").filter(|_| pairs.iter().any(has_years)) {
        Some(unit) => Err(Cause::MinutesOrMonths.at(unit)),
        None => Ok(()),
    }
}

/// Gives `m`, `min` and `s` the meanings that they have only among mixed units.
fn read_minutes(words: &Words<'_>, items: &[Item], pairs: &mut [Pair]) -> Result<(), Fault> {
    let Request { text, expected, .. } = words.request;
    for at in 0..pairs.len() {
        let (unit, scale) = (&items[pairs[at].unit], pairs[at].word.scale);
        let before = at.checked_sub(1).map(|before| pairs[before].word.scale);
        let is_m = &text[unit.span.clone()] == "m" && pairs[at].halves == 2;
        let is = |symbol: &str| pairs[at].halves == 2 && Some(scale) == catalogue::symbol(symbol);
        let meaning = match before.map(|before| before.dimension) {
            Some(TIME) if is_m && before.is_some_and(|b| is_longer_than_a_minute(b.factor)) => {
                "min"
            }
            Some(ANGLE) if is("min") => "arcmin",
            Some(ANGLE) if is("s") && at > 1 => "arcsec",
            None if is_m
                && pairs[1].halves == 2
                && Some(pairs[1].word.scale) == catalogue::symbol("s") =>
            {
                let is_glued = items[0].end == unit.span.start;
                match (expected.dimension, unit.power) {
                    (Some(TIME), _) | (None, Power::Glued(10..)) => "min",
                    (Some(_), _) | (None, Power::Glued(..0)) => continue,
                    (None, Power::Glued(_)) if !is_glued => continue,
                    (None, power) => {
                        let (all, end) = (span_of(items), unit.span.end);
                        let cause = Cause::MinutesOrMetres(
                            all.start..end,
                            end..all.end,
                            power != Power::None,
                        );
                        return Err(cause.at(unit.span.clone()));
                    }
                }
            }
            _ => continue,
        };
        pairs[at].word = Word { scale: catalogue::symbol(meaning).unwrap_or(scale), doubt: None };
    }
    Ok(())
}

fn is_larger(first: Factor, second: Factor) -> bool {
    Exact::from(first).compare(second.into()).is_gt()
}

/// Beside a unit of more seconds, an `m` may be months.
pub(in crate::parser) const MAX_SECONDS_BEFORE_MINUTES: f64 = 360.0 * 86_400.0;

fn is_longer_than_a_minute(seconds: Factor) -> bool {
    Exact::from(seconds).to_f64() > 60.0
}

fn is_years(seconds: Factor) -> bool {
    Exact::from(seconds).to_f64() > MAX_SECONDS_BEFORE_MINUTES
}

/// Whether the second unit is smaller than the first, if they can have one dimension.
fn order(words: &Words<'_>, first: &Pair, second: &Pair) -> Option<bool> {
    let scales = |pair: &Pair| -> Vec<UnitDef> {
        let meanings = match pair.word.doubt {
            Some(doubt) => words.doubts[doubt].meanings.iter().map(|m| m.scale).collect(),
            None => Vec::from([pair.word.scale]),
        };
        let raised = |scale: UnitDef| {
            let dimension = scale.dimension.checked_pow(pair.halves, 2)?;
            let own = scale.custom.checked_pow(pair.halves, 2)?;
            Some(UnitDef {
                custom: own,
                ..UnitDef::linear(scale.factor.pow_halves(pair.halves)?, dimension)
            })
        };
        meanings.into_iter().filter_map(raised).collect()
    };
    let (firsts, seconds) = (scales(first), scales(second));
    let both = firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b)));
    both.filter(|(a, b)| (a.dimension, a.custom) == (b.dimension, b.custom))
        .map(|(a, b)| is_larger(a.factor, b.factor))
        .next()
}

fn as_term(pair: &Pair, items: &[Item]) -> Term {
    let (before, unit) = (&items[pair.unit - 1], &items[pair.unit]);
    let number = match (&before.atom, pair.number) {
        (Atom::Numeral(number), Some(_)) => number.clone(),
        _ => {
            let count = before.power.halves().unsigned_abs() / 2;
            Exact::new(false, count.into(), Factor::ONE).into()
        }
    };
    let number = Item::new(Join::Beside, Atom::Numeral(number), pair.span.start..before.end);
    let mut word = Item::new(Join::Beside, Atom::Unit(pair.word), unit.span.clone());
    if pair.halves != 2 {
        (word.power, word.end) = (Power::Written(pair.halves), unit.end);
    }
    Term::of(Vec::from([number, word]))
}

pub(super) fn sum_or_product(left: Span, right: Span) -> Fault {
    let both = left.start..right.end;
    Cause::SumOrProduct(left, right).at(both)
}
