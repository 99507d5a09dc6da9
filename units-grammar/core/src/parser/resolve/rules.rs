//! Refuses neighbours that the grammar would multiply or subtract, but people write for something
//! else. Each rule is a named question.

use super::mixed;
use super::tree::{Atom, Item, Join, Power, Term, extent_of, span_of};
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::Request;
use crate::parser::syntax::{self, Operand, Operator};
use crate::parser::text::Mapped;
use crate::parser::text::class::{
    is_blank, is_currency, is_dash, is_digit, is_prime_mark, is_sign, is_unit_sign,
};
use crate::{Base, Dimension, Factor};

/// Beyond this, digits glued to a symbol are more likely a number than an exponent.
const MAX_GLUED: i32 = 12;

/// Refuses `€5`, which would be a power of the euro.
pub(super) fn check_currency(request: &Request<'_>) -> Result<(), Fault> {
    let signed = request.text.trim_start_matches(|c: char| is_blank(c) || is_sign(c));
    let number = signed.strip_prefix(is_currency).map(str::trim_start);
    let is_symbol = |entry: &Mapped| entry.symbol.contains(is_digit) && entry.occurs_at(signed, 0);
    let is_amount = |number: &&str| {
        number.starts_with(is_digit) && !request.options.mapped.iter().any(is_symbol)
    };
    match number.filter(is_amount) {
        Some(_) => {
            Err(Cause::CurrencyFirst.at(request.text.len() - signed.len()..request.text.len()))
        }
        None => Ok(()),
    }
}

pub(super) fn check_minus(
    text: &str,
    left: &Term,
    minus: &Span,
    right: &Term,
    is_enclosed: bool,
) -> Result<(), Fault> {
    let is_glued =
        !is_enclosed && left.span().end == minus.start && minus.end == right.span().start;
    let shares_unit = !left.has_unit() && right.has_unit();
    let is_en_dash = &text[minus.clone()] != "-";
    if starts_real(left) && starts_real(right) && (is_glued || shares_unit || is_en_dash) {
        return Err(Cause::Range.at(left.span().start..right.span().end));
    }
    Ok(())
}

fn starts_real(term: &Term) -> bool {
    let first = &term.items[0];
    term.is_mixed
        || !first.enclosed && matches!(&first.atom, Atom::Numeral(n) if n.imaginary.is_none())
}

/// Checks an item against the one before it. `next` is what is written after it.
pub(super) fn check_neighbours(
    text: &str,
    before: &Item,
    joint: Option<&(Operator, Span)>,
    item: &Item,
    next: Option<&syntax::Factor>,
) -> Result<(), Fault> {
    let (both, gap) = (before.span.start..item.end, item.gap(before, text));
    if let Some((Operator::Hyphen, hyphen)) = joint
        && (item.has_number || before.enclosed && before.has_number)
    {
        return Err(Cause::HyphenBeforeNumber.at(hyphen.clone()));
    }
    if has_odd_exponent(before) && gap == "/" && &text[item.span.clone()] == "2" {
        return Err(Cause::RootOrHalf(before.span.clone(), before.power.halves() / 2).at(both));
    }
    if !item.is_adjacent() || !before.is_bare_numeral() || !matches!(item.atom, Atom::Numeral(_)) {
        return Ok(());
    }
    match gap {
        " · " => Ok(()),
        _ if item.enclosed => Err(Cause::Uncertainty.at(item.span.clone())),
        // `3000 1/min` is how catalogues of motors write a rate.
        " " | "_"
            if &text[item.span.clone()] == "1"
                && next.is_some_and(|next| divides_by_unit(text, next)) =>
        {
            Ok(())
        }
        _ => Err(Cause::NumbersSideBySide.at(both)),
    }
}

fn has_odd_exponent(item: &Item) -> bool {
    item.has_unit && item.power != Power::None && item.power.halves() % 4 != 0
}

fn divides_by_unit(text: &str, factor: &syntax::Factor) -> bool {
    let is_unit = match &factor.power_before {
        Some(word) => super::halves_of_word(&text[word.clone()]) == 1,
        None => matches!(factor.operand, Operand::Word | Operand::Group(_)),
    };
    factor.is_joined_by(Operator::Over) && !factor.negative && is_unit
}

/// Checks a product that is no sum of mixed units.
pub(super) fn check_product(text: &str, items: &[Item]) -> Result<(), Fault> {
    let mut pair_start = 0;
    for (at, item) in items.iter().enumerate() {
        if let Power::Glued(exponent) = item.power {
            check_glued(text, items, at, exponent)?;
        }
        let Some(before) = at.checked_sub(1).map(|before| &items[before]) else { continue };
        if item.word().is_some() && item.join == Join::Beside {
            check_words(text, before, item)?;
        }
        if item.is_bare_numeral() {
            if before.has_unit && mixed::only_spaces_between(text, before, item) {
                check_number_after_unit(text, &items[pair_start..at], &items[at..])?;
            }
            pair_start = at;
        }
    }
    Ok(())
}

fn check_number_after_unit(text: &str, left: &[Item], rest: &[Item]) -> Result<(), Fault> {
    let length = rest[1..].iter().position(Item::is_bare_numeral).map_or(rest.len(), |n| n + 1);
    let (right, number) = (&rest[..length], &rest[0]);
    let has_unit = right.iter().any(|item| item.has_unit);
    if has_unit && left[0].has_number && have_one_dimension(text, left, right) {
        return Err(mixed::sum_or_product(span_of(left), span_of(right)));
    }
    if !has_unit || !left.iter().any(|item| item.has_number) {
        return Err(Cause::NumberAfterUnit.at(number.span.clone()));
    }
    if left[left.len() - 1].end == number.span.start {
        return Err(Cause::ExponentOrFactor.at(number.span.clone()));
    }
    Ok(())
}

/// Whether two quantities side by side could be meant to add up.
fn have_one_dimension(text: &str, left: &[Item], right: &[Item]) -> bool {
    let unit_dimension = |pair: &[Item]| extent_of(&pair[usize::from(!pair[0].has_unit)..]);
    let (last, next) = (&left[left.len() - 1], right.get(1));
    unit_dimension(left) == unit_dimension(right)
        || left.len() == 2 && last.extent() == next.and_then(Item::extent)
        || next.is_some_and(|unit| mixed::may_be_minutes(text, last, unit))
}

fn check_words(text: &str, before: &Item, item: &Item) -> Result<(), Fault> {
    let (first, second) = (&text[before.span.start..before.end], &text[item.span.clone()]);
    let (both, gap) = (before.span.start..item.span.end, item.gap(before, text));
    let is_prefix = (first == "μ" && gap.trim().is_empty())
        || (first == "m" && gap.is_empty() && second.starts_with('°') && before.join != Join::Over);
    if is_prefix {
        return Err(Cause::LoosePrefix(before.span.start..before.end, item.span.clone()).at(both));
    }
    Ok(())
}

fn check_glued(text: &str, items: &[Item], at: usize, exponent: i32) -> Result<(), Fault> {
    let item = &items[at];
    if may_be_exponent(text, item, exponent)
        && !starts_next_pair(text, items, at)
        && !continues_number(text, items, at, exponent)
    {
        return Ok(());
    }
    if exponent < 0 && at > 0 && items[at - 1].is_bare_numeral() {
        return Err(Cause::Range.at(items[at - 1].span.start..span_of(items).end));
    }
    Err(Cause::GluedDigits(item.span.len(), exponent).at(item.span.start..item.end))
}

fn may_be_exponent(text: &str, item: &Item, exponent: i32) -> bool {
    let (symbol, digits) = (&text[item.span.clone()], &text[item.span.end..item.end]);
    let is_coherent = item.word().is_none_or(|word| word.scale.factor == Factor::ONE);
    exponent.abs() <= if is_coherent { MAX_GLUED } else { 9 }
        && !digits.trim_start_matches(is_dash).starts_with('0')
        && !symbol.chars().all(|c| is_prime_mark(c) || is_unit_sign(c))
}

/// Whether the digits after an item count the next one, as in `5ft3in/s`.
fn starts_next_pair(text: &str, items: &[Item], at: usize) -> bool {
    let (item, dimension) = (&items[at], |item: &Item| {
        item.word().map(|word| (word.scale.dimension, word.scale.custom))
    });
    items.get(at + 1).is_some_and(|next| {
        let is_alike = dimension(item).is_some() && dimension(next) == dimension(item);
        item.end == next.span.start && (is_alike || mixed::may_be_minutes(text, item, next))
    })
}

/// Digits right after a symbol that touches its number are mostly more of that number: `6ft1`, `4K7`.
/// Areas, volumes and second moments of area are written so too.
fn continues_number(text: &str, items: &[Item], at: usize, exponent: i32) -> bool {
    let (unit, is_first) = (&items[at], !items[..at].iter().any(|item| item.has_unit));
    let is_glued =
        at > 0 && items[at - 1].is_bare_numeral() && items[at - 1].end == unit.span.start;
    let is_length =
        unit.word().is_some_and(|word| word.scale.dimension == Dimension::of(Base::Length));
    let is_power = match exponent {
        2 | 3 => is_length,
        4 => matches!(&text[unit.span.clone()], "mm" | "cm" | "in"),
        _ => exponent < 0,
    };
    is_first && is_glued && !unit.enclosed && !is_power
}
