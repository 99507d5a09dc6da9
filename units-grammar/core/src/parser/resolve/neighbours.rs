//! Rejects neighbours that the grammar would multiply or subtract, but that people write for
//! something else, or by mistake: `10-20 m`, `5 3 m`, `9.81(2) m`, `1 h 30`, `6ft1`.
//!
//! `builder` calls [`check_minus`] for each term and [`check_item`] for each item as it goes. It
//! calls [`check_product`] once it knows that a product is neither a part value nor mixed units.

use super::tree::{Atom, Item, Join, Power, Term, dimension_of, span_of};
use super::{mixed, numeral};
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::full_dimension::FullDimension;
use crate::parser::options::Request;
use crate::parser::syntax::{self, Operand, Operator};
use crate::parser::text::Mapped;
use crate::parser::text::class::{
    is_blank, is_currency, is_dash, is_digit, is_prime_mark, is_sign, is_unit_sign,
};
use crate::{Base, Dimension, Factor};

/// Beyond this, digits that are glued to a symbol are more likely a number than an exponent.
const MAX_GLUED_EXPONENT: i32 = 9;

/// The same for a coherent SI unit, which may have any exponent that a type can have.
const MAX_GLUED_COHERENT_EXPONENT: i32 = 12;

/// Rejects `€5`, which would be the fifth power of the euro, unless the user has such a symbol.
pub(super) fn check_currency(request: &Request<'_>) -> Result<(), Fault> {
    let text: &str = request.text;
    let unsigned: &str = text.trim_start_matches(|c: char| is_blank(c) || is_sign(c));
    let is_symbol =
        |entry: &Mapped| entry.symbol.contains(is_digit) && entry.occurs_at(unsigned, 0);
    if let Some(amount) = unsigned.strip_prefix(is_currency)
        && amount.trim_start().starts_with(is_digit)
        && !request.options.mapped.iter().any(is_symbol)
    {
        return Err(Cause::CurrencyFirst.at(text.len() - unsigned.len()..text.len()));
    }
    Ok(())
}

/// Rejects a subtraction that is written as a range is: `10 m-20 m`, `10 - 20 m` or `10 m – 20 m`.
pub(super) fn check_minus(
    text: &str,
    left: &Term,
    right: &Term,
    is_enclosed: bool,
) -> Result<(), Fault> {
    let Some(minus) = right.subtracted.clone() else { return Ok(()) };
    let is_glued =
        !is_enclosed && left.span().end == minus.start && minus.end == right.span().start;
    let shares_unit: bool = !left.has_unit() && right.has_unit();
    let is_en_dash: bool = &text[minus] != "-";
    if may_be_bound(left) && may_be_bound(right) && (is_glued || shares_unit || is_en_dash) {
        return Err(Cause::Range.at(left.span().start..right.span().end));
    }
    Ok(())
}

/// Whether a term starts with a real number in digits, as the bound of a range does.
fn may_be_bound(term: &Term) -> bool {
    let first: &Item = &term.items[0];
    let is_real = matches!(&first.atom, Atom::Numeral(number) if number.imaginary.is_none());
    term.is_mixed || is_real && !first.enclosed
}

/// Checks an item against the item before it. `operator` is between them, and `next` follows.
pub(super) fn check_item(
    text: &str,
    before: &Item,
    operator: Option<&(Operator, Span)>,
    item: &Item,
    next: Option<&syntax::Factor>,
) -> Result<(), Fault> {
    let (both, gap) = (before.span.start..item.end, item.gap(before, text));
    let written: &str = &text[item.span.clone()];
    if let Some((Operator::Hyphen, hyphen)) = operator
        && (item.has_number || before.enclosed && before.has_number)
    {
        return Err(Cause::HyphenBeforeNumber.at(hyphen.clone()));
    }
    if has_odd_exponent(before) && gap == "/" && written == "2" {
        let (unit, exponent) = (before.span.clone(), before.power.halves() / 2);
        return Err(Cause::RootOrHalf { unit, exponent }.at(both));
    }
    if !(before.is_bare_numeral() && item.is_adjacent() && matches!(item.atom, Atom::Numeral(_))) {
        return Ok(());
    }
    match gap {
        // With spaces around it, the dot is no British decimal point, as it is in `2·5`.
        " · " => Ok(()),
        _ if item.enclosed => Err(Cause::Uncertainty.at(item.span.clone())),
        // `3000 1/min` is how catalogues of motors write a rate.
        " " | "_" if written == "1" && next.is_some_and(|next| divides_by_unit(text, next)) => {
            Ok(())
        }
        _ => Err(Cause::NumbersSideBySide.at(both)),
    }
}

/// Whether a unit has an exponent that is no even integer.
fn has_odd_exponent(item: &Item) -> bool {
    item.has_unit && item.power != Power::None && item.power.halves() % 4 != 0
}

/// Whether a factor is like `/min`, `/(m s)` or `/√Hz`.
fn divides_by_unit(text: &str, factor: &syntax::Factor) -> bool {
    let is_unit: bool = match &factor.power_before {
        Some(word) => numeral::halves_of_word(&text[word.clone()]) == 1,
        None => matches!(factor.operand, Operand::Word | Operand::Group(_)),
    };
    factor.is_joined_by(Operator::Over) && !factor.negative && is_unit
}

/// Checks the glued digits in a product, its neighbouring words, and each number after a unit.
pub(super) fn check_product(text: &str, items: &[Item]) -> Result<(), Fault> {
    let mut latest_number: usize = 0;
    for (at, item) in items.iter().enumerate() {
        if let Power::Glued(exponent) = item.power {
            check_glued_digits(text, items, at, exponent)?;
        }
        let Some(before) = items[..at].last() else { continue };
        if item.word().is_some() && item.join == Join::Beside && may_be_prefix(text, before, item) {
            let cause = Cause::LoosePrefix { prefix: before.full_span(), unit: item.span.clone() };
            return Err(cause.at(before.span.start..item.span.end));
        }
        if item.is_bare_numeral() {
            if before.has_unit && mixed::only_spaces_between(text, before, item) {
                check_number_after_unit(text, &items[latest_number..at], &items[at..])?;
            }
            latest_number = at;
        }
    }
    Ok(())
}

/// Whether the word `before` may be the prefix of the next word, as in `μ m` and `m°C`.
fn may_be_prefix(text: &str, before: &Item, item: &Item) -> bool {
    let (gap, next) = (item.gap(before, text), &text[item.span.clone()]);
    match &text[before.full_span()] {
        "μ" => gap.trim().is_empty(),
        // In `W/m°C`, the `m` is surely metres.
        "m" => gap.is_empty() && next.starts_with('°') && before.join != Join::Over,
        _ => false,
    }
}

/// Checks the number that starts `rest`, which follows the unit that ends `left`. It is accepted
/// only in a product of two quantities of different dimensions, such as `2 kg 3 m`.
fn check_number_after_unit(text: &str, left: &[Item], rest: &[Item]) -> Result<(), Fault> {
    let length = 1 + rest[1..].iter().take_while(|item| !item.is_bare_numeral()).count();
    let (right, number) = (&rest[..length], &rest[0]);
    let has_unit: bool = right.iter().any(|item| item.has_unit);
    if has_unit && left[0].has_number && may_add_up(text, left, right) {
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

/// Whether two quantities side by side could be meant as a sum. Their whole units may have one
/// dimension, or only their first units, as in `5 ft 3 in/s`.
fn may_add_up(text: &str, left: &[Item], right: &[Item]) -> bool {
    let of_unit = |quantity: &[Item]| dimension_of(&quantity[usize::from(!quantity[0].has_unit)..]);
    let (last, next) = (&left[left.len() - 1], right.get(1));
    of_unit(left) == of_unit(right)
        || left.len() == 2 && last.full_dimension() == next.and_then(Item::full_dimension)
        || next.is_some_and(|unit| mixed::may_be_minutes(text, last, unit))
}

/// Checks that the digits that are glued to `items[at]` can only be its exponent.
fn check_glued_digits(text: &str, items: &[Item], at: usize, exponent: i32) -> Result<(), Fault> {
    let item: &Item = &items[at];
    if may_be_exponent(text, item, exponent)
        && !items.get(at + 1).is_some_and(|next| may_count_next_unit(text, item, next))
        && !may_continue_number(text, &items[..at], item, exponent)
    {
        return Ok(());
    }
    // `10m-20` is a range.
    if let Some(number) = items[..at].last().filter(|it| exponent < 0 && it.is_bare_numeral()) {
        return Err(Cause::Range.at(number.span.start..span_of(items).end));
    }
    Err(Cause::GluedDigits { symbol_length: item.span.len(), exponent }.at(item.full_span()))
}

/// An exponent is small, has no leading zero (`1h05`), and follows no mark or sign (`5'3`, `12°5`).
fn may_be_exponent(text: &str, item: &Item, exponent: i32) -> bool {
    let (symbol, digits) = (&text[item.span.clone()], &text[item.span.end..item.end]);
    let is_coherent: bool = item.unit().is_none_or(|unit| unit.factor == Factor::ONE);
    exponent.abs() <= if is_coherent { MAX_GLUED_COHERENT_EXPONENT } else { MAX_GLUED_EXPONENT }
        && !digits.trim_start_matches(is_dash).starts_with('0')
        && !symbol.chars().all(|c| is_prime_mark(c) || is_unit_sign(c))
}

/// Whether the digits after `item` may be the number of the `next` unit, as in `5ft3in/s`.
fn may_count_next_unit(text: &str, item: &Item, next: &Item) -> bool {
    let dimension = |item: &Item| item.unit().map(FullDimension::of);
    let is_alike: bool = dimension(item).is_some() && dimension(next) == dimension(item);
    item.end == next.span.start && (is_alike || mixed::may_be_minutes(text, item, next))
}

/// Whether the digits after a symbol that touches its number may be more of that number, as in
/// `6ft1` and `4K7`. Areas, volumes and second moments of area are exempt: `5m2`, `80cm4`.
fn may_continue_number(text: &str, before: &[Item], unit: &Item, exponent: i32) -> bool {
    let is_first_unit: bool = !before.iter().any(|item| item.has_unit);
    let touches_number: bool =
        before.last().is_some_and(|last| last.is_bare_numeral() && last.end == unit.span.start);
    let is_usual_power: bool = match exponent {
        2 | 3 => unit.unit().is_some_and(|unit| unit.dimension == Dimension::of(Base::Length)),
        4 => matches!(&text[unit.span.clone()], "mm" | "cm" | "in"),
        _ => exponent < 0,
    };
    is_first_unit && touches_number && !unit.enclosed && !is_usual_power
}
