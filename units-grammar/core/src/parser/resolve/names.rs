//! Looks spellings up in the catalogue, as they are written.
//!
//! The grammar knows no unit, so it splits `nautical mile` and `cal_IT` into two factors each.
//! [`longer_name`] finds such spellings for `builder`, and [`lookup_word`] finds those of one word.

use alloc::format;
use alloc::string::String;

use crate::parser::expected::KELVIN;
use crate::parser::fault::Span;
use crate::parser::options::Request;
use crate::parser::syntax::{Exponent, Factor, Operand, Operator};
use crate::parser::text::class::{is_letter, is_prime_mark};
use crate::{Dimension, Origin, UnitDef, catalogue};

/// Whether `unit` is the unit that the catalogue has for `symbol`, however it was spelled.
pub(super) fn is_unit(symbol: &str, unit: impl Into<Option<UnitDef>>) -> bool {
    unit.into().is_some_and(|unit| catalogue::symbol(symbol) == Some(unit))
}

/// Whether the catalogue's unit `symbol` has this dimension.
pub(super) fn has_dimension_of(symbol: &str, dimension: Dimension) -> bool {
    catalogue::symbol(symbol).is_some_and(|unit| unit.dimension == dimension)
}

/// What a `Δ` makes of a unit: its degree as a difference, if it is a unit of temperature.
pub(super) fn as_difference(unit: UnitDef) -> Option<UnitDef> {
    let is_temperature: bool = unit.dimension == KELVIN && unit.origin != Origin::Difference;
    is_temperature.then_some(UnitDef { origin: Origin::Difference, ..unit })
}

/// The unit that one word stands for. A symbol must have the right case, and a name may have any.
pub(in crate::parser) fn lookup_word(word: &str) -> Option<UnitDef> {
    if let Some(unit) = catalogue::symbol(word) {
        Some(unit)
    } else if let Some(name) = word.strip_prefix('°') {
        // The catalogue has `°Celsius` as a name of two words.
        catalogue::name(&format!("° {}", name.to_lowercase()))
    } else if let Some(rest) = word.strip_prefix('Δ') {
        as_difference(lookup_word(rest)?)
    } else if word.contains('₂') {
        catalogue::symbol(&word.replace('₂', "2"))
    } else if word.contains(char::is_uppercase) && catalogue::refusal(word).is_some() {
        // A name may be rejected in one letter case only: `Calories` are often kilocalories.
        None
    } else {
        catalogue::name(&word.to_lowercase()).or_else(|| catalogue::name_with_symbol_prefix(word))
    }
}

/// A spelling that is more than one word of the grammar.
pub(super) struct Name {
    pub(super) span: Span,
    /// How many factors of the syntax tree it covers.
    pub(super) factors: usize,
    pub(super) unit: UnitDef,
}

impl Name {
    /// Whether this is an addition to the catalogue in which one word is a user's unit. For a user who
    /// has defined `board`, `board foot` has always been a product, and stays one.
    pub(super) fn yields_to_custom_unit(&self, request: &Request<'_>, factors: &[Factor]) -> bool {
        let is_custom = |factor: &Factor| request.is_mapped(&request.text[factor.span.clone()]);
        factors[..self.factors].iter().any(is_custom)
            && catalogue::is_added(&request.text[self.span.clone()])
    }
}

/// The longest such spelling that `factors` start with: `nautical mile`, `per cent` or `cal_IT`.
pub(super) fn longer_name(text: &str, factors: &[Factor]) -> Option<Name> {
    let first = factors.first().filter(|first| matches!(first.operand, Operand::Word))?;
    per_before(first)
        .and_then(|per| name_from(text, per, factors, 0))
        .or_else(|| name_from(text, &first.span, factors, 1))
        .or_else(|| longer_symbol(text, factors))
}

/// The word `per` before a factor. The grammar takes it for an operator, but a name may include it.
fn per_before(factor: &Factor) -> Option<&Span> {
    if let Some((Operator::Per, per)) = &factor.operator { Some(per) } else { None }
}

/// A symbol with digits, an underscore or a hyphen in it: `degE7`, `cal_IT` or `lb-mol`.
fn longer_symbol(text: &str, factors: &[Factor]) -> Option<Name> {
    let (end, covered) = match factors {
        [Factor { exponent: Some((Exponent::Glued, digits)), .. }, ..] => (digits.end, 1),
        [_, second, ..] if second.is_joined_by(Operator::Underscore) => (second.span.end, 2),
        [_, second, ..] if second.is_joined_by(Operator::Hyphen) && second.exponent.is_none() => {
            (second.span.end, 2)
        }
        _ => return None,
    };
    let span: Span = factors[0].span.start..end;
    Some(Name { unit: catalogue::symbol(&text[span.clone()])?, span, factors: covered })
}

/// The longest name that has the word `start` first, and goes on with `factors[next]`.
fn name_from(text: &str, start: &Span, factors: &[Factor], next: usize) -> Option<Name> {
    let first_word: &str = &text[start.clone()];
    // A mark needs no gap after it: `"Hg` is inches of mercury.
    let has_gap: bool =
        text[start.end..].starts_with([' ', '_', '-', '.']) || first_word.ends_with(is_prime_mark);
    if !has_gap || next == factors.len() || !catalogue::may_start_name(first_word) {
        return None;
    }
    // The words so far as the catalogue has them: in lower case, with one space between them.
    let mut name: String = first_word.to_lowercase();
    let (mut end, mut longest) = (start.end, None::<Name>);
    for (at, factor) in factors.iter().enumerate().skip(next) {
        let per: Option<&Span> = per_before(factor).filter(|per| per.start >= end);
        for word in per.into_iter().chain([&factor.span]) {
            let is_next_word =
                matches!(text[end..word.start].trim_matches(' '), "" | "_" | "-" | ".")
                    && text[word.clone()].starts_with(is_letter);
            name.push(' ');
            if !is_next_word || !catalogue::starts_name(&name) {
                return longest;
            }
            name += &text[word.clone()].to_lowercase().replace('₂', "2");
            end = word.end;
        }
        let is_raised: bool = factor.exponent.is_some() || factor.power_after.is_some();
        if let Some(unit) = catalogue::name(&name)
            && !(is_raised && is_compound(&name, unit))
        {
            longest = Some(Name { span: start.start..end, factors: at + 1, unit });
        }
    }
    longest
}

/// Whether a name is also the product or the quotient of its words. An exponent then belongs to the
/// last word alone: `volt ampere^-1` is an ohm.
fn is_compound(name: &str, unit: UnitDef) -> bool {
    let product: Option<Dimension> = name.split_once(' ').and_then(|(first, second)| {
        catalogue::name(first)?.dimension.checked_mul(catalogue::name(second)?.dimension)
    });
    name.contains(" per ") || product == Some(unit.dimension)
}
