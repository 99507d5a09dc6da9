//! Recognises a label on a unit, as in `230 VAC`, `2 bar(g)` and `5 wt%`.
//!
//! A label says something about the value, and is never a factor: `2 bar g` is not bars times
//! grams. The catalogue's `labels.txt` says which units take each label, and what its effect is.
//! `builder` looks for a labelled unit before it resolves the words of a term one by one.

use super::case;
use super::names::{is_unit, lookup_word};
use super::numeral;
use super::tree::{Item, span_of};
use crate::catalogue::{self, Context, Effect, SpellingKind};
use crate::parser::expected::Expected;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::full_dimension::FullDimension;
use crate::parser::options::Request;
use crate::parser::syntax::{Factor, Operand};
use crate::parser::text::class::{is_digit, is_letter};
use crate::{Kind, UnitDef};

/// No unit with its label has more bytes. The limit bounds the search for the place between them.
const MAX_LABELLED_BYTES: usize = 48;

/// What may stand between a unit and its label, or between the words of a name.
const GAPS: [char; 5] = [' ', '\t', '_', '-', '.'];

/// One unit and its label, which together are all of a term after its numbers.
pub(super) struct Labelled {
    /// The index of the unit's first factor.
    pub(super) start: usize,
    pub(super) span: Span,
    pub(super) unit: UnitDef,
    pub(super) effect: Effect,
}

/// The labelled unit that a term ends with, if any. `sign` is the `~` or `=` after the term.
pub(super) fn find(
    request: &Request<'_>,
    term: &[Factor],
    sign: Option<&Span>,
) -> Option<Labelled> {
    let start: usize = term.iter().position(|factor| !numeral::is_number(factor))?;
    let (first, last) = (&term[start], term.last()?);
    let span: Span = first.span.start..sign.map_or(last.end(), |sign| sign.end);
    let written: &str = &request.text[span.clone()];
    // Only a percentage may have its label in front: `(w/w)%`.
    let starts_with_group = matches!(first.operand, Operand::Group(_)) && !written.ends_with('%');
    // A known symbol is never taken apart: `VA` is a volt-ampere.
    let is_symbol =
        || request.is_mapped(written) || span == first.span && lookup_word(written).is_some();
    if first.power_before.is_some() || starts_with_group || is_symbol() {
        return None;
    }
    let (unit, effect) = split(request, written)?;
    Some(Labelled { start, span, unit, effect })
}

/// The unit and the effect of its label, if a text is just those two.
pub(in crate::parser) fn split(request: &Request<'_>, written: &str) -> Option<(UnitDef, Effect)> {
    if written.len() > MAX_LABELLED_BYTES || catalogue::refusal(written).is_some() {
        return None;
    }
    let in_front = written.strip_suffix('%').and_then(|label| labelled(request, "%", label));
    // Try each place where the unit could end. A label holds no digit, and of the units that take
    // a label only a pressure holds an operator, as `kg/cm2 g` does.
    let last_digit: usize = written.rfind(is_digit).unwrap_or(0);
    let can_reach =
        |&end: &usize| !written[..end].ends_with(['/', '*', '^']) || expects_pressure(request);
    let ends = written.char_indices().skip(1).map(|(end, _)| end).take_while(can_reach);
    let mut ends = ends.filter(|&end| end > last_digit);
    in_front.or_else(|| ends.find_map(|end| labelled(request, &written[..end], &written[end..])))
}

/// The unit and the effect of the label, if `unit` is a unit that takes `label`.
fn labelled(request: &Request<'_>, unit: &str, label: &str) -> Option<(UnitDef, Effect)> {
    // Most candidates are only letters, and testing for that is quicker than trimming.
    let is_word: bool = label.bytes().all(|byte| byte.is_ascii_alphabetic());
    let label: &str = if is_word { label } else { without_brackets(label.trim_matches(GAPS)) };
    if request.is_mapped(label) || !catalogue::is_label(label) {
        return None;
    }
    let unit: UnitDef = unit_of(request, unit.trim_matches(GAPS))?;
    Some((unit, catalogue::label(label, unit)?.effect))
}

fn without_brackets(label: &str) -> &str {
    let inside = label.strip_prefix(['(', '[']).and_then(|inside| inside.strip_suffix([')', ']']));
    inside.unwrap_or(label).trim_matches(GAPS)
}

/// The unit that the text before a label names, in any letter case that leaves only one.
fn unit_of(request: &Request<'_>, written: &str) -> Option<UnitDef> {
    if let Some(mapped) = request.mapped_units(written).next() {
        return Some(mapped);
    }
    if let Some((force, area)) = written.split_once('/').or_else(|| written.split_once(" per ")) {
        return force_over_area(request, force.trim(), area.trim());
    }
    if written.contains(GAPS) {
        return catalogue::symbol(written)
            .or_else(|| catalogue::name(&written.to_lowercase().replace(GAPS, " ")));
    }
    lookup_word(written).or_else(|| match &case::in_other_case(request, written)[..] {
        // One letter is not read in another case, but the label of `12 vdc` leaves no choice.
        [] if written == "v" => catalogue::symbol("V"),
        [first, rest @ ..] if rest.iter().all(|other| other.unit == first.unit) => {
            first.is_accepted.then_some(first.unit)
        }
        _ => None,
    })
}

fn expects_pressure(request: &Request<'_>) -> bool {
    request.expected.dimension == Expected::GAUGE_PRESSURE.dimension
}

/// A pressure such as `N/mm²`. In the `kg/cm²` and `lb/in²` of a dial, the mass is a weight.
fn force_over_area(request: &Request<'_>, force: &str, area: &str) -> Option<UnitDef> {
    let suffixed = ["^2", "2", "²"].into_iter().find_map(|square| area.strip_suffix(square));
    let prefixed = ["square ", "sq. ", "sq "].into_iter().find_map(|word| area.strip_prefix(word));
    let (force, side) = (unit_of(request, force)?, unit_of(request, suffixed.or(prefixed)?)?);
    let force: UnitDef = match force {
        _ if is_unit("kg", force) && is_unit("cm", side) => catalogue::symbol("kgf")?,
        _ if is_unit("lb", force) && is_unit("in", side) => catalogue::symbol("lbf")?,
        _ => force,
    };
    let is_like = |symbol: &str, unit: UnitDef| {
        catalogue::symbol(symbol).map(FullDimension::of) == Some(FullDimension::of(unit))
    };
    let factor = force.factor.times(side.factor.pow_halves(-4)?);
    let pressure = UnitDef { factor, ..catalogue::symbol("Pa")? };
    (expects_pressure(request) && is_like("N", force) && is_like("m", side)).then_some(pressure)
}

/// Rejects a label that is also a unit and would be multiplied in, as the `g` of `2 * 3 bar g`.
pub(super) fn check_product(request: &Request<'_>, items: &[Item]) -> Result<(), Fault> {
    for at in 1..items.len() {
        if let Some(effect) = effect_as_label(request, items, at) {
            return Err(Cause::Label(effect).at(span_of(&items[at - 1..=at])));
        }
    }
    Ok(())
}

/// The effect of the word `items[at]`, if it may be a label on the word before it.
fn effect_as_label(request: &Request<'_>, items: &[Item], at: usize) -> Option<Effect> {
    let (before, item) = (&items[at - 1], &items[at]);
    let (unit, _) = before.simple_unit().zip(item.simple_unit())?;
    let label: &str = without_brackets(&request.text[item.span.clone()]);
    // One letter is a label only at the end or in parentheses.
    let is_inner_letter: bool = label.len() == 1 && at + 1 < items.len() && !item.enclosed;
    if !item.is_adjacent() || request.is_mapped(label) || is_inner_letter {
        return None;
    }
    // A mark counts with each of its meanings: the `'` of `30' N` is minutes, though feet come first.
    let written: &str = &request.text[before.span.clone()];
    let of_mark = catalogue::senses(written, SpellingKind::Equal, Context::default())
        .filter(|_| !written.starts_with(is_letter));
    let mut units = of_mark.map(|meaning| meaning.unit).chain([unit]);
    units.find_map(|unit| catalogue::label(label, unit)).map(|label| label.effect)
}

/// Whether a label with this effect leaves the value as it is, for the expected type.
pub(super) fn is_accepted(request: &Request<'_>, effect: Effect) -> bool {
    let is_gauge: bool = request.expected.kind == Kind::Gauge;
    effect == Effect::Same || effect == if is_gauge { Effect::Gauge } else { Effect::Absolute }
}

/// Where a gauge pressure is expected, rejects a symbol that includes the label "absolute": `psia`.
pub(super) fn check_word(request: &Request<'_>, word: &Span) -> Result<(), Fault> {
    if request.expected.kind == Kind::Gauge
        && let Some((_, Effect::Absolute)) = split(request, &request.text[word.clone()])
    {
        return Err(Cause::Label(Effect::Absolute).at(word.clone()));
    }
    Ok(())
}
