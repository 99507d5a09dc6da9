//! Finds how far a unit's spelling reaches in the text, and its meaning in the catalogue.

use alloc::format;

use crate::catalogue;
use crate::parser::expected::KELVIN;
use crate::parser::fault::Span;
use crate::parser::syntax::{Exponent, Factor, Operand, Operator};
use crate::parser::text::class::{is_letter, is_prime_mark};
use crate::{Origin, UnitDef};

/// What `Δ` makes of a unit of temperature.
pub(super) fn degree_of(scale: UnitDef) -> Option<UnitDef> {
    let is_temperature = scale.dimension == KELVIN && scale.origin != Origin::Difference;
    is_temperature.then_some(UnitDef { origin: Origin::Difference, ..scale })
}

/// Whole symbols first: `min` is a minute, not a milli-inch.
pub(in crate::parser) fn lookup_word(word: &str) -> Option<UnitDef> {
    catalogue::symbol(word).or_else(|| match word.strip_prefix('°') {
        None if word.starts_with('Δ') => degree_of(lookup_word(word.strip_prefix('Δ')?)?),
        Some(scale) => catalogue::name(&format!("° {}", scale.to_lowercase())),
        None if word.contains('₂') => catalogue::symbol(&word.replace('₂', "2")),
        // A refusal may be of one letter case alone, as that of `Calories`.
        None if word.contains(char::is_uppercase) && catalogue::refusal(word).is_some() => None,
        None => catalogue::name(&word.to_lowercase())
            .or_else(|| catalogue::name_with_symbol_prefix(word)),
    })
}

/// A spelling that runs over several factors, or starts with the `per` before one.
pub(super) struct Name {
    pub(super) span: Span,
    pub(super) factors: usize,
    pub(super) scale: UnitDef,
}

/// The longest that starts here, as `nautical mile`, `per cent` or `cal_IT`.
pub(super) fn longer_name(text: &str, factors: &[Factor]) -> Option<Name> {
    let first = factors.first().filter(|first| matches!(first.operand, Operand::Word))?;
    let from_per = match &first.operator {
        Some((Operator::Per, per)) => name_from(text, per, factors, 0),
        _ => None,
    };
    from_per
        .or_else(|| name_from(text, &first.span, factors, 1))
        .or_else(|| subscripted(text, factors))
}

/// A symbol that the grammar takes for more than a word: `cal_IT`, `lb-mol` or `degE7`.
fn subscripted(text: &str, factors: &[Factor]) -> Option<Name> {
    let (end, count) = match factors {
        [Factor { exponent: Some((Exponent::Glued, digits)), .. }, ..] => (digits.end, 1),
        [_, second, ..] if second.is_joined_by(Operator::Underscore) => (second.span.end, 2),
        [_, second, ..] if second.is_joined_by(Operator::Hyphen) && second.exponent.is_none() => {
            (second.span.end, 2)
        }
        _ => return None,
    };
    let span = factors[0].span.start..end;
    Some(Name { scale: catalogue::symbol(&text[span.clone()])?, span, factors: count })
}

/// The longest name whose first word is `start`, and which goes on with the factor `next`.
fn name_from(text: &str, start: &Span, factors: &[Factor], next: usize) -> Option<Name> {
    let has_gap = matches!(text.as_bytes().get(start.end), Some(b' ' | b'_' | b'-' | b'.'));
    if !(has_gap || text[start.clone()].ends_with(is_prime_mark))
        || next == factors.len()
        || !catalogue::may_start_name(&text[start.clone()])
    {
        return None;
    }
    let (mut name, mut end, mut longest) =
        (text[start.clone()].to_lowercase(), start.end, None::<Name>);
    for (at, factor) in factors.iter().enumerate().skip(next) {
        let per = factor
            .operator
            .as_ref()
            .filter(|(joint, per)| *joint == Operator::Per && per.start >= end);
        for word in per.map(|(_, per)| per).into_iter().chain([&factor.span]) {
            let joins = matches!(text[end..word.start].trim_matches(' '), "" | "_" | "-" | ".");
            name.push(' ');
            if !joins
                || !text[word.clone()].starts_with(is_letter)
                || !catalogue::starts_name(&name)
            {
                return longest;
            }
            name += &text[word.clone()].to_lowercase().replace('₂', "2");
            end = word.end;
        }
        let is_raised = factor.exponent.is_some() || factor.power_after.is_some();
        if let Some(scale) =
            catalogue::name(&name).filter(|&scale| !(is_raised && is_compound(&name, scale)))
        {
            longest = Some(Name { span: start.start..end, factors: at + 1, scale });
        }
    }
    longest
}

/// Whether a name is also the product of its words. An exponent then belongs to the last word
/// alone: `volt ampere^-1` is an ohm.
fn is_compound(name: &str, scale: UnitDef) -> bool {
    let product = name.split_once(' ').and_then(|(first, second)| {
        catalogue::name(first)?.dimension.checked_mul(catalogue::name(second)?.dimension)
    });
    name.contains(" per ") || product == Some(scale.dimension)
}
