//! Tries each reading of a tree against the target, and takes the only one that fits.

use alloc::vec::Vec;

use super::arithmetic::{Degrees, Reading, Value, check_absolute_zero};
use crate::number::Real;
use crate::parser::expected::{CustomBases, Expected};
use crate::parser::fault::{Cause, Choice, Fault};
use crate::parser::options::Request;
use crate::parser::resolve::{Doubt, LookAlike, Term, Tree};
use crate::{Base, Dimension, Kind, Origin, UnitDef, catalogue};

/// Bounds the work on a text with many doubtful words.
const MAX_READINGS: usize = 256;

pub(super) fn settle(request: &Request<'_>, tree: &Tree) -> Result<Value, Fault> {
    let degrees = if request.is_unit { Degrees::Steps } else { Degrees::Points };
    let outcome = only_reading(request, tree, degrees);
    if outcome.is_err()
        && degrees == Degrees::Points
        && request.expected.is_temperature_difference()
    {
        return only_reading(request, tree, Degrees::Differences);
    }
    outcome
}

fn only_reading(request: &Request<'_>, tree: &Tree, degrees: Degrees) -> Result<Value, Fault> {
    let fitted = |choice: &Choice| {
        let value = Reading { tree, choice, degrees }.value()?;
        let is_negative =
            value.number.as_real().is_some_and(|real| real.has_minus_sign() && !real.is_zero());
        match tree.look_alike {
            Some(LookAlike::Range) if is_negative => Err(Cause::WholeRange.at(tree.span())),
            _ => fit(request, tree, value),
        }
    };
    if tree.doubts.is_empty() && !tree.has_slash_doubt {
        return check_chosen(tree, fitted(&Choice::default())?.0, &Choice::default());
    }
    let mut best: Vec<(Value, Choice)> = Vec::new();
    let (mut best_rank, mut refusal) = (u32::MAX, None::<Fault>);
    for choice in choices(tree)? {
        match fitted(&choice) {
            Ok((value, radians_unsaid)) => {
                let chosen = tree.doubts.iter().zip(&choice.meanings);
                let ranks = chosen.map(|(doubt, &at)| u32::from(doubt.meanings[at].rank));
                let rank = 2 * ranks.sum::<u32>() + u32::from(radians_unsaid);
                if rank < best_rank {
                    (best_rank, best) = (rank, Vec::new());
                }
                if rank == best_rank && !best.iter().any(|(other, _)| is_same(other, &value)) {
                    best.push((value, choice));
                }
            }
            // A reading that fails for another cause than its dimension is nearer to the mark.
            Err(fault) => {
                if refusal
                    .as_ref()
                    .is_none_or(|kept| kept.cause.is_mismatch() && !fault.cause.is_mismatch())
                {
                    refusal = Some(fault);
                }
            }
        }
    }
    if best.len() > 1 {
        let choices = best.into_iter().map(|(_, choice)| choice).collect();
        return Err(Cause::SeveralReadings(choices).at(tree.span()));
    }
    match best.pop() {
        Some((value, choice)) => check_chosen(tree, value, &choice),
        None => Err(refusal.unwrap_or_else(|| Cause::TooManyReadings.at(tree.span()))),
    }
}

/// Refuses the one reading that fits, where it is not what the text means.
fn check_chosen(tree: &Tree, value: Value, choice: &Choice) -> Result<Value, Fault> {
    let mut chosen = tree.doubts.iter().zip(&choice.meanings);
    if let Some((doubt, _)) = chosen.find(|(doubt, at)| !doubt.meanings[**at].is_read) {
        return Err(Cause::UnknownWord.at(doubt.spans[0].clone()));
    }
    let is_in = |symbols: &[&str]| {
        symbols
            .iter()
            .filter_map(|symbol| catalogue::symbol(symbol))
            .any(|unit| unit.dimension == value.dimension)
    };
    let is_own = value.custom != Dimension::NONE;
    match tree.look_alike {
        Some(LookAlike::Pair)
            if is_own || is_in(&["V", "A", "W", "Hz", "rpm", "Pa", "K", "kg", "bps", "F"]) =>
        {
            Err(Cause::Pair.at(tree.span()))
        }
        Some(LookAlike::Ratings) if !choice.under_slash => Err(Cause::Pair.at(tree.span())),
        Some(LookAlike::Size) if is_own || is_in(&["m", "V"]) || is_cable(tree) => {
            Err(Cause::Size.at(tree.span()))
        }
        _ => Ok(value),
    }
}

/// `3×1.5 mm²` is three cores of that section.
fn is_cable(tree: &Tree) -> bool {
    let Some(unit) = tree.terms[0].items.last() else { return false };
    let size = unit.word().and_then(|word| word.scale.factor.pow_halves(unit.power.halves()));
    let section = catalogue::symbol("sqmm");
    section.is_some_and(|section| {
        size == Some(section.factor) && unit.dimension() == Some(section.dimension)
    })
}

/// The dimension of each reading that has a value.
pub(super) fn dimensions(tree: &Tree) -> impl Iterator<Item = Dimension> {
    let value =
        |choice: Choice| Reading { tree, choice: &choice, degrees: Degrees::Steps }.value().ok();
    choices(tree).into_iter().flatten().filter_map(value).map(|value| value.dimension)
}

fn choices(tree: &Tree) -> Result<impl Iterator<Item = Choice>, Fault> {
    let slashes = 1 + usize::from(tree.has_slash_doubt);
    let count = tree.doubts.iter().fold(slashes, |n, doubt| n.saturating_mul(doubt.meanings.len()));
    if count > MAX_READINGS {
        return Err(Cause::TooManyReadings.at(tree.span()));
    }
    Ok((0..count).map(move |index| {
        let mut rest = index / slashes;
        let choose = |doubt: &Doubt| {
            let meaning = rest % doubt.meanings.len();
            rest /= doubt.meanings.len();
            meaning
        };
        Choice {
            meanings: tree.doubts.iter().map(choose).collect(),
            under_slash: index % slashes == 1,
        }
    }))
}

fn is_same(a: &Value, b: &Value) -> bool {
    let parts = |value: &Value| {
        [value.number.real.as_ref(), value.number.imaginary.as_deref()].map(|p| p.map(Real::to_f64))
    };
    a.extent() == b.extent() && a.kind == b.kind && a.origin == b.origin && parts(a) == parts(b)
}

/// The value as the target, and whether "per radian" had to be understood.
fn fit(request: &Request<'_>, tree: &Tree, mut value: Value) -> Result<(Value, bool), Fault> {
    let expected: Expected = request.expected;
    if !request.is_unit && !tree.terms.iter().any(Term::has_unit) {
        value = bare_number(request, tree, value)?;
    }
    let lacks_number = !request.is_unit && !tree.terms[0].has_number();
    if lacks_number && (!expected.is_any() || tree.terms[0].negative) {
        return Err(Cause::MissingNumber(value.dimension).at(tree.span()));
    }
    let found: Dimension = value.dimension;
    let dimension: Dimension = expected.dimension.unwrap_or(found);
    let is_custom: bool = value.custom != Dimension::NONE;
    let is_torque = || catalogue::quantity(dimension).is_some_and(|named| named.name == "Torque");
    // The `1024 ticks` of an encoder are per turn, so a custom unit never implies "per radian".
    let implies_per_radian = || {
        !(tree.counts_cycles || is_custom || tree.names_energy && is_torque())
            && lacks_only_per_radian(dimension, found)
    };
    let bases_fit: bool =
        expected.custom == CustomBases::Any || value.custom == request.expected_custom();
    let kind_fits: bool = match expected.kind {
        Kind::Point => value.kind != Kind::Difference && !is_custom,
        _ => value.kind != Kind::Point || expected.is_any(),
    };
    if !(bases_fit && kind_fits && (dimension == found || implies_per_radian())) {
        return Err(Cause::Mismatch(value.extent()).at(tree.span()));
    }
    if !request.is_unit && (expected.is_point() || value.kind == Kind::Point) {
        check_absolute_zero(&value.number, tree.span())?;
        value.kind = Kind::Point;
    }
    Ok((Value { dimension, ..value }, dimension != found))
}

fn lacks_only_per_radian(expected: Dimension, found: Dimension) -> bool {
    let (mut halves, angle) = (found.halves(), Base::Angle as usize);
    let wanted = expected.halves()[angle];
    let is_between = (wanted..=0).contains(&halves[angle]);
    halves[angle] = wanted;
    is_between && halves == expected.halves()
}

fn bare_number(request: &Request<'_>, tree: &Tree, mut value: Value) -> Result<Value, Fault> {
    let expected: Expected = request.expected;
    value.custom = request.expected_custom();
    let is_custom: bool = value.custom != Dimension::NONE;
    let candidates: &[UnitDef] = request.options.bare_unit.candidates(is_custom);
    let unit: Option<&UnitDef> = match expected.dimension {
        Some(dimension) => candidates.iter().find(|unit| unit.dimension == dimension),
        None => candidates.first().filter(|_| candidates.len() == 1),
    };
    if let Some(unit) = unit {
        value.number.scale(unit.factor);
        value.dimension = unit.dimension;
        if unit.origin == Origin::Difference {
            value.kind = Kind::Difference;
        } else if unit.has_points() && !expected.is_temperature_difference() {
            let point = value.number.plus(&unit.origin.kelvins().into());
            value.number = point.map_err(|why| Cause::NoResult(why).at(tree.span()))?;
            value.kind = Kind::Point;
        }
        return Ok(value);
    }
    match expected.dimension {
        None | Some(Dimension::NONE) if !is_custom => Ok(value),
        // Zero is the same in every unit, except on temperature scales.
        Some(dimension)
            if !expected.is_point() && value.number.as_real().is_some_and(Real::is_zero) =>
        {
            Ok(Value { dimension, ..value })
        }
        _ => Err(Cause::MissingUnit.at(tree.span())),
    }
}
