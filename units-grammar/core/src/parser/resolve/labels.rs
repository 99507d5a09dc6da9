//! Labels on a unit, as in `230 VAC`, `2 bar(g)` and `5 wt%`. A label is never a factor.

use super::case;
use super::names::lookup_word;
use super::tree::Item;
use super::words::Words;
use crate::Kind;
use crate::UnitDef;
use crate::catalogue::{self, Context, Effect, SpellingKind};
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::Request;
use crate::parser::syntax::{Operand, Term};
use crate::parser::text::class::{is_digit, is_letter};

/// No unit and its label are longer.
const MAX_LABELLED: usize = 48;

const GAPS: [char; 5] = [' ', '\t', '_', '-', '.'];

/// The unit of a term, where that is one unit and its label.
pub(super) struct Labelled {
    /// The number of factors before it.
    pub(super) start: usize,
    pub(super) span: Span,
    pub(super) scale: UnitDef,
    pub(super) effect: Effect,
}

/// `sign` is the `~` or `=` after the term.
pub(super) fn of_term(words: &Words<'_>, term: &Term, sign: Option<&Span>) -> Option<Labelled> {
    let start =
        term.factors.iter().position(|factor| !matches!(factor.operand, Operand::Number(..)))?;
    let (first, last) = (&term.factors[start], term.factors.last()?);
    let span = first.span.start..sign.map_or(last.end(), |sign| sign.end);
    let written = &words.request.text[span.clone()];
    let is_word = span == first.span;
    if first.power_before.is_some()
        || matches!(first.operand, Operand::Group(_)) && !written.ends_with('%')
        || words.is_mapped(written)
        || is_word && lookup_word(written).is_some()
    {
        return None;
    }
    let (scale, effect) = split(&words.request, written)?;
    Some(Labelled { start, span, scale, effect })
}

/// The unit and the effect of the label, if a text is just those two.
pub(in crate::parser) fn split(request: &Request<'_>, written: &str) -> Option<(UnitDef, Effect)> {
    if written.len() > MAX_LABELLED || catalogue::refusal(written).is_some() {
        return None;
    }
    let labelled = |unit: &str, label: &str| {
        let is_word = label.bytes().all(|byte| byte.is_ascii_alphabetic());
        let label = if is_word { label } else { bare(label.trim_matches(GAPS)) };
        let is_own = request.options.mapped.iter().any(|entry| entry.symbol == label);
        if is_own || !catalogue::is_label(label) {
            return None;
        }
        let scale = unit_of(request, unit.trim_matches(GAPS))?;
        Some((scale, catalogue::label(label, scale)?.effect))
    };
    let in_front = written.strip_suffix('%').and_then(|label| labelled("%", label));
    // A label holds no digit, and of the units that take one, only a pressure holds a slash.
    let ends = written.char_indices().skip(1).map(|(at, _)| at);
    let last_digit = written.rfind(is_digit).unwrap_or(0);
    let mut ends = ends
        .take_while(|&at| {
            !matches!(written.as_bytes()[at - 1], b'/' | b'*' | b'^') || wants_pressure(request)
        })
        .filter(|&at| at > last_digit);
    in_front.or_else(|| ends.find_map(|at| labelled(&written[..at], &written[at..])))
}

fn bare(label: &str) -> &str {
    let inside = label.strip_prefix(['(', '[']).and_then(|inside| inside.strip_suffix([')', ']']));
    inside.unwrap_or(label).trim_matches(GAPS)
}

/// The one unit that a text names, in any case that leaves no doubt.
fn unit_of(request: &Request<'_>, written: &str) -> Option<UnitDef> {
    if let Some(own) = request.options.mapped.iter().find(|entry| entry.symbol == written) {
        return Some(own.unit);
    }
    if let Some((force, area)) = written.split_once('/').or_else(|| written.split_once(" per ")) {
        return force_over_area(request, force.trim(), area.trim());
    }
    if written.contains(GAPS) {
        return catalogue::symbol(written)
            .or_else(|| catalogue::name(&written.to_lowercase().replace(GAPS, " ")));
    }
    lookup_word(written).or_else(|| match &case::unhidden(written, 0, request)[..] {
        [] if written == "v" => catalogue::symbol("V"),
        [first, rest @ ..]
            if first.is_read && rest.iter().all(|other| other.scale == first.scale) =>
        {
            Some(first.scale)
        }
        _ => None,
    })
}

fn wants_pressure(request: &Request<'_>) -> bool {
    request.expected.dimension == catalogue::symbol("Pa").map(|pascal| pascal.dimension)
}

/// `N/mm²`, or the `kg/cm²` and `lb/in²` of a dial, whose label shows that the mass is a weight.
fn force_over_area(request: &Request<'_>, force: &str, area: &str) -> Option<UnitDef> {
    let after = ["^2", "2", "²"].into_iter().find_map(|square| area.strip_suffix(square));
    let before = ["square ", "sq. ", "sq "].into_iter().find_map(|word| area.strip_prefix(word));
    let (force, side) = (unit_of(request, force)?, unit_of(request, after.or(before)?)?);
    let is = |unit: UnitDef, symbol: &str| catalogue::symbol(symbol) == Some(unit);
    let force = match force {
        _ if is(force, "kg") && is(side, "cm") => catalogue::symbol("kgf")?,
        _ if is(force, "lb") && is(side, "in") => catalogue::symbol("lbf")?,
        _ => force,
    };
    let is_like = |unit: UnitDef, symbol: &str| {
        catalogue::symbol(symbol)
            .is_some_and(|like| (like.dimension, like.custom) == (unit.dimension, unit.custom))
    };
    let factor = force.factor.times(side.factor.pow_halves(-4)?);
    let pressure = UnitDef { factor, ..catalogue::symbol("Pa")? };
    (wants_pressure(request) && is_like(force, "N") && is_like(side, "m")).then_some(pressure)
}

/// Refuses a label that is also a unit, where it would be multiplied in. One letter is a label only
/// at the end or in parentheses.
pub(super) fn check_between(
    words: &Words<'_>,
    before: &Item,
    item: &Item,
    is_last: bool,
) -> Result<(), Fault> {
    let text = words.request.text;
    let (Some(unit), Some(_)) = (before.simple_unit(), item.simple_unit()) else { return Ok(()) };
    let label = bare(&text[item.span.clone()]);
    if !item.is_adjacent()
        || words.is_mapped(label)
        || label.len() == 1 && !is_last && !item.enclosed
    {
        return Ok(());
    }
    let written = &text[before.span.clone()];
    let others = catalogue::senses(written, SpellingKind::Equal, Context::default())
        .filter(|_| !written.starts_with(is_letter));
    match others
        .map(|sense| sense.unit)
        .chain([unit])
        .find_map(|unit| catalogue::label(label, unit))
    {
        Some(label) => Err(Cause::Label(label.effect).at(before.span.start..item.end)),
        None => Ok(()),
    }
}

/// Whether a label leaves the value as it is, for this target.
pub(super) fn is_read(request: &Request<'_>, effect: Effect) -> bool {
    effect == Effect::Same
        || effect
            == if request.expected.kind == Kind::Gauge { Effect::Gauge } else { Effect::Absolute }
}

/// Refuses a unit that has its label in it, as `psia`, for a gauge pressure.
pub(super) fn check_word(request: &Request<'_>, word: &Span) -> Result<(), Fault> {
    match (request.expected.kind == Kind::Gauge)
        .then(|| split(request, &request.text[word.clone()]))
    {
        Some(Some((_, Effect::Absolute))) => Err(Cause::Label(Effect::Absolute).at(word.clone())),
        _ => Ok(()),
    }
}
