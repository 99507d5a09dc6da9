//! Refuses what the grammar would read as a product or a difference, but people write for
//! something else: ranges, uncertainties, part values and bearings.

use alloc::format;
use core::ops::Range;

use super::syntax::{self, Rule, Token};
use super::tree::{Atom, Item, Join, Power, Term, dimension_of, span_of};
use super::{mixed, numeral};
use crate::error::quoted;
use crate::{Base, Error, ErrorKind, Factor};

/// Beyond this, digits glued to a symbol are more likely a number than an exponent.
const MAX_GLUED: i32 = 12;

pub(super) fn check_minus(
    text: &str,
    left: &Term,
    minus: &Range<usize>,
    right: &Term,
) -> Result<(), Error> {
    let starts_real = |term: &Term| {
        let first = &term.items[0];
        term.is_mixed
            || !first.enclosed && matches!(&first.atom, Atom::Numeral(n) if n.imaginary.is_none())
    };
    let is_glued = left.span().end == minus.start && minus.end == right.span().start;
    let shares_unit = !left.has_unit() && right.has_unit();
    let is_dash = &text[minus.clone()] != "-";
    if starts_real(left) && starts_real(right) && (is_glued || shares_unit || is_dash) {
        return Err(syntax::range(left.span().start..right.span().end));
    }
    Ok(())
}

/// Checks an item against the one before it. `rest` is the tokens after it.
pub(super) fn check_neighbours(
    text: &str,
    before: &Item,
    operator: Option<&Token>,
    item: &Item,
    rest: &[Token],
) -> Result<(), Error> {
    let (both, gap) = (before.span.start..item.end, item.gap(before, text));
    if let Some(hyphen) = operator.filter(|token| token.rule == Rule::hyphen)
        && (item.has_number || before.enclosed && before.has_number)
    {
        return Err(Error::at(
            ErrorKind::Ambiguous,
            hyphen.span.clone(),
            "a hyphen joins two units",
        )
        .advise("to subtract, put spaces around `-`; to multiply, write `*`"));
    }
    if before.has_unit
        && before.power.halves() % 4 != 0
        && before.power != Power::None
        && gap == "/"
        && &text[item.span.clone()] == "2"
    {
        let (unit, power) = (&text[before.span.clone()], before.power.halves() / 2);
        let (root, half) = (format!("{unit}^({power}/2)"), format!("({unit}^{power})/2"));
        return Err(Error::at(ErrorKind::Ambiguous, both, "the exponent is ambiguous")
            .advise(format!("write {} or {}", quoted(&root), quoted(&half))));
    }
    if !item.is_adjacent() || !before.is_bare_numeral() || !matches!(item.atom, Atom::Numeral(_)) {
        return Ok(());
    }
    // `3000 1/min` is how catalogues of motors write a rate.
    let starts_unit = &text[item.span.clone()] == "1"
        && matches!(rest, [slash, next, ..] if slash.rule == Rule::over
            && matches!(next.rule, Rule::word | Rule::open | Rule::root));
    match gap {
        " · " => Ok(()),
        _ if item.enclosed => Err(syntax::uncertainty(item.span.clone())),
        " " | "_" if starts_unit => Ok(()),
        _ => Err(numeral::side_by_side().spanning(both)),
    }
}

/// Checks a product that is no sum of mixed units.
pub(super) fn check_product(text: &str, items: &[Item]) -> Result<(), Error> {
    let mut pair_start = 0;
    for (at, item) in items.iter().enumerate() {
        if let Power::Glued(exponent) = item.power {
            check_glued(text, items, at, exponent)?;
        }
        let Some(before) = at.checked_sub(1).map(|before| &items[before]) else { continue };
        if item.word().is_some() && item.join == Join::Beside {
            check_words(text, before, item, at + 1 == items.len())?;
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

fn check_number_after_unit(text: &str, left: &[Item], rest: &[Item]) -> Result<(), Error> {
    let length = rest[1..].iter().position(Item::is_bare_numeral).map_or(rest.len(), |n| n + 1);
    let (right, number) = (&rest[..length], &rest[0]);
    let shown = quoted(&text[number.span.clone()]);
    let has_unit = right.iter().any(|item| item.has_unit);
    let unit_dimension = |pair: &[Item]| dimension_of(&pair[usize::from(!pair[0].has_unit)..]);
    let first_units = [left.last(), right.get(1)].map(|item| item.and_then(Item::dimension));
    if has_unit && left[0].has_number {
        let same = unit_dimension(left) == unit_dimension(right)
            || left.len() == 2 && first_units[0] == first_units[1]
            || right
                .get(1)
                .is_some_and(|unit| mixed::may_be_minutes(text, &left[left.len() - 1], unit));
        if same {
            return Err(mixed::sum_or_product(text, span_of(left), span_of(right)));
        }
    }
    if !has_unit || !left.iter().any(|item| item.has_number) {
        return Err(Error::at(
            ErrorKind::Syntax,
            number.span.clone(),
            format!("{shown} follows a unit"),
        )
        .advise("write a number before its unit, an exponent after `^`, or a factor after `*`"));
    }
    if left[left.len() - 1].end == number.span.start {
        let cause = format!("{shown} may be an exponent or a factor");
        return Err(Error::at(ErrorKind::Ambiguous, number.span.clone(), cause)
            .advise("put `^` or `*` before it"));
    }
    Ok(())
}

fn check_words(text: &str, before: &Item, item: &Item, is_last: bool) -> Result<(), Error> {
    let (first, second) = (&text[before.span.start..before.end], &text[item.span.clone()]);
    let (both, gap) = (before.span.start..item.span.end, item.gap(before, text));
    let is_prefix = (first == "μ" && gap.trim().is_empty())
        || (first == "m" && gap.is_empty() && second.starts_with('°') && before.join != Join::Over);
    if is_prefix {
        let prefixed = format!("{first}{}", second.replace('°', "deg"));
        let cause = format!("`{first}` may be a prefix or a unit");
        return Err(Error::at(ErrorKind::Ambiguous, both, cause).advise(format!(
            "write {} or {}",
            quoted(&prefixed),
            quoted(&format!("{first}*{second}"))
        )));
    }
    if is_last && matches!(first, "°" | "'" | "\"") && matches!(second, "N" | "S" | "W") {
        return Err(Error::at(ErrorKind::Ambiguous, both, "found what looks like a bearing")
            .advise("write a signed angle without the letter, or `*` for a product"));
    }
    Ok(())
}

fn check_glued(text: &str, items: &[Item], at: usize, exponent: i32) -> Result<(), Error> {
    let item = &items[at];
    let (symbol, digits) = (&text[item.span.clone()], &text[item.span.end..item.end]);
    let scale = item.word().map(|word| word.scale);
    let is_sign = matches!(symbol, "°" | "'" | "\"" | "%" | "‰");
    let is_coherent = scale.is_none_or(|scale| scale.factor == Factor::ONE);
    let starts_pair = items.get(at + 1).is_some_and(|next| {
        let same = next.word().map(|word| word.scale.dimension) == scale.map(|s| s.dimension);
        item.end == next.span.start
            && (same && scale.is_some() || mixed::may_be_minutes(text, item, next))
    });
    // `3V3` and `4R7` put the unit in place of the decimal mark.
    let is_part_value = at == 1
        && items.len() == 2
        && items[0].end == item.span.start
        && exponent > 0
        && scale.is_some_and(|scale| {
            scale.dimension.halves()[Base::Current as usize] != 0 || symbol == "W"
        });
    let is_plausible = exponent.abs() <= if is_coherent { MAX_GLUED } else { 9 }
        && !digits.trim_start_matches(['-', '–']).starts_with('0');
    if is_plausible && !is_sign && !starts_pair && !is_part_value {
        return Ok(());
    }
    let span = item.span.start..item.end;
    if exponent < 0 && at > 0 && items[at - 1].is_bare_numeral() {
        return Err(syntax::range(items[at - 1].span.start..span_of(items).end));
    }
    let cause = format!("{} may be an exponent or part of a number", quoted(digits));
    Err(Error::at(ErrorKind::Ambiguous, span, cause).advise(format!(
        "write {} for a power; give a number a unit of its own, and put mixed units in `( )`",
        quoted(&format!("{symbol}^{exponent}"))
    )))
}
