//! Tries each reading of a tree against the target, and takes the only one that fits.

use alloc::vec::Vec;

use super::arithmetic::{Degrees, Reading, Value, check_absolute_zero};
use crate::number::Real;
use crate::parser::fault::{Cause, Choice, Fault};
use crate::parser::options::{KELVIN, Request, Target};
use crate::parser::resolve::{Doubt, LookAlike, Term, Tree};
use crate::{Base, Dimension, Origin, Role, UnitDef, catalogue};

/// Bounds the work on a text with many doubtful words.
const MAX_READINGS: usize = 256;

pub(super) fn settle(request: &Request<'_>, tree: &Tree) -> Result<Value, Fault> {
    let degrees = if request.is_unit { Degrees::Steps } else { Degrees::Points };
    let outcome = only_reading(request, tree, degrees);
    if outcome.is_err() && degrees == Degrees::Points && request.target == Target::Of(KELVIN) {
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
    a.extent() == b.extent() && a.role == b.role && a.origin == b.origin && parts(a) == parts(b)
}

/// The value as the target, and whether "per radian" had to be understood.
fn fit(request: &Request<'_>, tree: &Tree, mut value: Value) -> Result<(Value, bool), Fault> {
    let target = request.target;
    if !request.is_unit && !tree.terms.iter().any(Term::has_unit) {
        value = bare_number(request, tree, value)?;
    }
    let lacks_number = !request.is_unit && !tree.terms[0].has_number();
    if lacks_number && (target != Target::Any || tree.terms[0].negative) {
        return Err(Cause::MissingNumber(value.dimension).at(tree.span()));
    }
    let found = value.dimension;
    let expected = target.dimension().unwrap_or(found);
    let is_torque = || catalogue::quantity(expected).is_some_and(|named| named.name == "Torque");
    if value.custom != request.own() && !request.aim().takes_any_base {
        return Err(Cause::Mismatch(value.extent()).at(tree.span()));
    }
    if expected != found
        && (tree.counts_cycles
            // The `1024 ticks` of an encoder are per turn.
            || value.custom != Dimension::NONE
            || tree.names_energy && is_torque()
            || !lacks_only_per_radian(expected, found))
    {
        return Err(Cause::Mismatch(value.extent()).at(tree.span()));
    }
    match (target, value.role) {
        (Target::Temperature, _) if value.custom != Dimension::NONE => {
            return Err(Cause::Mismatch(value.extent()).at(tree.span()));
        }
        (Target::Temperature, Role::Difference) | (Target::Of(_), Role::Point) => {
            return Err(Cause::Mismatch(value.extent()).at(tree.span()));
        }
        (Target::Temperature, Role::Plain) | (_, Role::Point) if !request.is_unit => {
            check_absolute_zero(&value.number, tree.span())?;
            value.role = Role::Point;
        }
        _ => {}
    }
    Ok((Value { dimension: expected, ..value }, expected != found))
}

fn lacks_only_per_radian(expected: Dimension, found: Dimension) -> bool {
    let (mut halves, angle) = (found.halves(), Base::Angle as usize);
    let wanted = expected.halves()[angle];
    let is_between = (wanted..=0).contains(&halves[angle]);
    halves[angle] = wanted;
    is_between && halves == expected.halves()
}

fn bare_number(request: &Request<'_>, tree: &Tree, mut value: Value) -> Result<Value, Fault> {
    let (target, assumed) = (request.target, request.options.assumed);
    let own = request.own();
    // Only a field's form assumes a unit with own bases, and the compiler has checked those.
    let fits = |unit: &&UnitDef, of: Dimension| {
        unit.dimension == of && (unit.custom == Dimension::NONE) == (own == Dimension::NONE)
    };
    value.custom = own;
    let unit = match target.dimension() {
        Some(dimension) => assumed.iter().find(|unit| fits(unit, dimension)),
        None => assumed.first().filter(|_| assumed.len() == 1),
    };
    if let Some(unit) = unit {
        value.number.scale(unit.factor);
        value.dimension = unit.dimension;
        if unit.origin == Origin::Difference {
            value.role = Role::Difference;
        } else if unit.has_points() && target != Target::Of(KELVIN) {
            let point = value.number.plus(&unit.origin.kelvins().into());
            value.number = point.map_err(|why| Cause::NoResult(why).at(tree.span()))?;
            value.role = Role::Point;
        }
        return Ok(value);
    }
    match target {
        Target::Any | Target::Of(Dimension::NONE) if own == Dimension::NONE => Ok(value),
        Target::Of(dimension) if value.number.as_real().is_some_and(Real::is_zero) => {
            Ok(Value { dimension, ..value })
        }
        _ => Err(Cause::MissingUnit.at(tree.span())),
    }
}
