//! Chooses among the readings of a resolved tree.
//!
//! A reading gives one meaning to each ambiguous word, and one reach to the ambiguous slashes. Every
//! reading is evaluated and fitted to the expected type, and the fitting reading with the lowest
//! rank wins. If several of that rank have different values, the text is rejected as ambiguous.

use alloc::vec::Vec;

use super::arithmetic::{Degrees, Evaluator, Value};
use super::fit::fit;
use crate::Dimension;
use crate::number::Real;
use crate::parser::fault::{Cause, Choice, Fault};
use crate::parser::options::Request;
use crate::parser::resolve::{self, Notation, Tree};

/// Bounds the work on a text with many ambiguous words, whose readings multiply.
const MAX_READINGS: usize = 256;

/// A reading that fits the expected type.
struct Candidate {
    value: Value,
    choice: Choice,
    rank: Rank,
}

/// How far a reading is from what is written. Ranks compare field by field, and the lowest wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// The sum of the ranks of the chosen meanings.
    meanings: u32,
    /// Whether `fit` had to change the dimension, which for a unit means to add "per radian".
    implies_per_radian: bool,
}

/// The value of the best reading of a tree.
pub(super) fn value(request: &Request<'_>, tree: &Tree) -> Result<Value, Fault> {
    if request.is_unit {
        return value_with(request, tree, Degrees::Unit);
    }
    // Points come first even where a difference is expected, for the sake of `30 °C - 20 °C`.
    match value_with(request, tree, Degrees::Point) {
        Err(_) if request.expected.is_temperature_difference() => {
            value_with(request, tree, Degrees::Difference)
        }
        outcome => outcome,
    }
}

fn value_with(request: &Request<'_>, tree: &Tree, degrees: Degrees) -> Result<Value, Fault> {
    let try_reading = |choice: Choice| candidate(request, Evaluator { tree, choice, degrees });
    let Candidate { value, choice, .. } = best(tree, choices(tree)?.map(try_reading))?;
    if let Some(index) = tree.meanings(&choice).position(|meaning| !meaning.is_accepted) {
        return Err(Cause::UnknownWord.at(tree.ambiguities[index].spans[0].clone()));
    }
    resolve::check_notation(tree, &choice, value.full_dimension())?;
    Ok(value)
}

/// Evaluates one reading, and fits it to the expected type.
fn candidate(request: &Request<'_>, reading: Evaluator<'_>) -> Result<Candidate, Fault> {
    let value: Value = reading.value()?;
    let Evaluator { tree, choice, .. } = reading;
    // This comes before `fit`, so that `4 mA - 20 mA` is reported as a range whatever is expected.
    if tree.other_notation == Some(Notation::Range) && value.is_negative() {
        return Err(Cause::WholeRange.at(tree.span()));
    }
    let as_written: Dimension = value.dimension;
    let value: Value = fit(request, tree, value)?;
    let implies_per_radian: bool = value.dimension != as_written;
    let meanings: u32 = tree.meanings(&choice).map(|meaning| u32::from(meaning.rank)).sum();
    Ok(Candidate { value, choice, rank: Rank { meanings, implies_per_radian } })
}

/// The candidate with the lowest rank, if any others of that rank have the same value.
fn best(
    tree: &Tree,
    outcomes: impl Iterator<Item = Result<Candidate, Fault>>,
) -> Result<Candidate, Fault> {
    let (mut best, mut reported) = (Vec::<Candidate>::new(), None::<Fault>);
    for outcome in outcomes {
        match outcome {
            Ok(candidate) => {
                best.retain(|kept| kept.rank <= candidate.rank);
                let adds_value = |kept: &Candidate| {
                    kept.rank == candidate.rank && !is_same(&kept.value, &candidate.value)
                };
                if best.iter().all(adds_value) {
                    best.push(candidate);
                }
            }
            Err(fault) => {
                reported = reported.filter(|kept| !says_more(&fault, kept)).or(Some(fault))
            }
        }
    }
    if best.len() > 1 {
        let choices: Vec<Choice> = best.into_iter().map(|candidate| candidate.choice).collect();
        return Err(Cause::SeveralReadings(choices).at(tree.span()));
    }
    best.pop().ok_or_else(|| reported.unwrap_or_else(|| Cause::TooManyReadings.at(tree.span())))
}

/// A reading that fails for another cause than its dimension is probably the one that was meant. So
/// `-300 C` as a temperature is reported as below absolute zero, and not as a charge.
fn says_more(fault: &Fault, other: &Fault) -> bool {
    !fault.cause.is_mismatch() && other.cause.is_mismatch()
}

/// Whether two values are the same once they are rounded to `f64`.
fn is_same(a: &Value, b: &Value) -> bool {
    let rounded = |Value { number, .. }: &Value| {
        [number.real.as_ref(), number.imaginary.as_deref()].map(|part| part.map(Real::to_f64))
    };
    (a.full_dimension(), a.kind, a.origin) == (b.full_dimension(), b.kind, b.origin)
        && rounded(a) == rounded(b)
}

/// Every reading of a tree.
fn choices(tree: &Tree) -> Result<impl Iterator<Item = Choice>, Fault> {
    let slash_readings: usize = if tree.has_ambiguous_slash { 2 } else { 1 };
    let counts = || tree.ambiguities.iter().map(|ambiguity| ambiguity.meanings.len());
    let total: usize = counts().fold(slash_readings, usize::saturating_mul);
    if total > MAX_READINGS {
        return Err(Cause::TooManyReadings.at(tree.span()));
    }
    // The index of a reading is a number with a digit for the slash and a digit for each word, where
    // each digit has as many values as there are possibilities.
    Ok((0..total).map(move |mut index: usize| {
        let mut next_digit = |radix: usize| {
            let digit: usize = index % radix;
            index /= radix;
            digit
        };
        let under_slash: bool = next_digit(slash_readings) == 1;
        Choice { under_slash, meanings: counts().map(next_digit).collect() }
    }))
}

/// The dimension of each reading that has a value.
pub(super) fn dimensions(tree: &Tree) -> impl Iterator<Item = Dimension> {
    let value = |choice| Evaluator { tree, choice, degrees: Degrees::Unit }.value().ok();
    choices(tree).into_iter().flatten().filter_map(value).map(|value| value.dimension)
}
