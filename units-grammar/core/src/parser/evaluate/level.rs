//! Reads decibels, as themselves or as the linear quantity that they stand for.

use alloc::string::String;

use super::{Refusal, Value, read_linear};
use crate::catalogue::{self, Reference};
use crate::number::{Number, Real};
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::{Decibels, Options, Request, Target};
use crate::parser::resolve::Term;
use crate::parser::syntax;
use crate::parser::text::class::is_letter;
use crate::{Decimal, Dimension, Exact, Factor, Origin, Role};

/// A quick look, so that no other text meets the rule.
fn may_have_decibels(request: &Request<'_>) -> bool {
    let starts = |word: &str, start: &str| {
        word.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start))
    };
    let mut words = request.text.split(|c: char| !is_letter(c));
    let is_mapped =
        |word: &str| request.options.mapped.iter().any(|entry| entry.symbol.starts_with(word));
    words.any(|word| (starts(word, "db") || starts(word, "decibel")) && !is_mapped(word))
}

/// The value of a text that is refused as a linear one, if it is decibels.
pub(super) fn read(request: Request<'_>) -> Result<Option<Value>, Fault> {
    let form = if may_have_decibels(&request) {
        syntax::level(request.text, request.options)?
    } else {
        None
    };
    let Some(syntax::Level { number: digits, unit }) = form else { return Ok(None) };
    let Some(place) = place(&request.text[unit.clone()]).map_err(|cause| cause.at(unit.clone()))?
    else {
        return Ok(None);
    };
    let (aim, reference) = (request.aim(), Reference::at(place));
    let is_kept = aim.decibels == Decibels::Kept;
    let fits = request.target.dimension().is_none_or(|of| of == reference.dimension)
        && aim.powers.is_none()
        && !aim.is_gauge;
    match (aim.decibels, request.target) {
        (Decibels::Refused, _) | (Decibels::Converted, Target::Any) => return Ok(None),
        _ if request.is_unit && !is_kept => return Ok(None),
        _ if !fits => return Err(Cause::OtherDecibels(place).at(unit)),
        (Decibels::Converted, Target::Of(Dimension::NONE)) => {
            return Err(Cause::PowerOrAmplitude.at(0..unit.end));
        }
        _ => {}
    }
    let number = match digits {
        None if request.is_unit => Exact::from(Factor::ONE).into(),
        Some(digits) if !request.is_unit => number(request, digits)?,
        _ => return Err(Cause::MissingNumber(reference.dimension).at(unit)),
    };
    let (number, role) = match number.as_real() {
        Some(_) if is_kept => (number, Role::Level(place)),
        Some(decibels) => (
            linear(reference, decibels).map_err(|cause| cause.at(0..unit.end))?.into(),
            Role::Plain,
        ),
        None => return Ok(None),
    };
    Ok(Some(Value {
        number,
        dimension: reference.dimension,
        custom: Dimension::NONE,
        role,
        origin: Origin::None,
    }))
}

/// The place of a unit in the table. One that has a reason of its own to be refused is a fault.
fn place(written: &str) -> Result<Option<u8>, Cause> {
    let letters = |text: &str| text.chars().filter(|&c| is_letter(c)).collect::<String>();
    let word = letters(written);
    let is_spelled = |reference: &Reference| {
        reference.spellings.iter().any(|own| letters(own).to_lowercase() == word.to_lowercase())
    };
    let general = catalogue::refusal("dB").map(|line| line.reason);
    match catalogue::refusal(&word)
        .map(|line| line.reason)
        .filter(|&reason| Some(reason) != general)
    {
        Some(reason) => Err(Cause::Decibels(reason)),
        None => Ok(Reference::all().iter().position(is_spelled).map(|place| place as u8)),
    }
}

fn number(request: Request<'_>, digits: Span) -> Result<Number, Fault> {
    let options = Options { assumed: &[], aim: None, mapped: &[], ..*request.options };
    let pure = Request::new(&request.text[digits.clone()], Target::Of(Dimension::NONE), &options);
    read_linear(pure).map(|value| value.number).map_err(|Refusal { fault, .. }| {
        fault.cause.at(digits.start + fault.span.start..digits.start + fault.span.end)
    })
}

/// As a decimal, so that 20 dBm is a whole number of milliwatts.
fn linear(reference: &Reference, decibels: &Real) -> Result<Real, Cause> {
    match (reference.linear(decibels.to_f64()), decibels) {
        (f64::INFINITY, Real::Infinite { .. }) => Ok(decibels.clone()),
        (value, _) if value.is_normal() || matches!(decibels, Real::Infinite { .. }) => {
            Ok(Real::Finite(Decimal::shortest(value).into()))
        }
        _ => Err(Cause::NoResult(crate::number::NoResult::OutOfRange)),
    }
}

/// The level of a linear value. A bare number is more likely decibels that lack their unit.
pub(super) fn of_linear(request: Request<'_>, value: Value) -> Result<Value, Fault> {
    let tree = super::tree(request);
    let whole = 0..request.text.len();
    if tree.is_ok_and(|tree| !tree.terms.iter().any(Term::has_unit)) {
        return Err(Cause::MissingUnit.at(whole));
    }
    let place = Reference::default_for(value.dimension)
        .filter(|_| !request.is_unit && value.custom == Dimension::NONE);
    let (Some(place), Some(linear)) = (place, value.number.as_real()) else {
        return Err(Cause::Mismatch(value.extent()).at(whole));
    };
    let decibels = match Reference::at(place).decibels(linear.to_f64()) {
        _ if value.dimension == Dimension::NONE => return Err(Cause::PowerOrAmplitude.at(whole)),
        decibels if decibels.is_nan() => return Err(Cause::NegativeLevel.at(whole)),
        decibels if decibels.is_infinite() => Real::Infinite { negative: decibels < 0.0 },
        decibels => Real::Finite(Decimal::shortest(decibels).into()),
    };
    Ok(Value { number: decibels.into(), role: Role::Level(place), ..value })
}
