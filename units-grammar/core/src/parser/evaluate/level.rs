//! Reads decibels, as themselves or as the linear quantity that they stand for.

use alloc::string::String;

use super::{FaultWithTree, Value, read_linear};
use crate::catalogue::{self, Reference};
use crate::number::{Complex, Real};
use crate::parser::expected::Expected;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::{BareUnit, Options, Request};
use crate::parser::resolve::Term;
use crate::parser::syntax;
use crate::parser::text::class::is_letter;
use crate::{Decimal, Dimension, Exact, Factor, Kind, Origin};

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
    let (expected, reference) = (request.expected, Reference::at(place));
    let is_kept = expected.kind.is_decibels();
    // Decibels become a linear value only if that has a number and a known dimension.
    let is_converted = !request.is_unit && !expected.is_any() && expected.kind != Kind::Difference;
    if !is_kept && !is_converted {
        return Ok(None);
    }
    let is_plain = expected.custom_symbol().is_none() && expected.kind != Kind::Gauge;
    if !(is_plain && expected.allows(reference.dimension)) {
        return Err(Cause::OtherDecibels(place).at(unit));
    }
    if !is_kept && reference.dimension == Dimension::NONE {
        return Err(Cause::PowerOrAmplitude.at(0..unit.end));
    }
    let number = match digits {
        None if request.is_unit => Exact::from(Factor::ONE).into(),
        Some(digits) if !request.is_unit => number(request, digits)?,
        _ => return Err(Cause::MissingNumber(reference.dimension).at(unit)),
    };
    let (number, kind) = match number.as_real() {
        Some(_) if is_kept => (number, Kind::of_reference(place)),
        Some(decibels) => (
            linear(reference, decibels).map_err(|cause| cause.at(0..unit.end))?.into(),
            Kind::Plain,
        ),
        None => return Ok(None),
    };
    Ok(Some(Value {
        number,
        dimension: reference.dimension,
        custom: Dimension::NONE,
        kind,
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

fn number(request: Request<'_>, digits: Span) -> Result<Complex, Fault> {
    let options = Options { bare_unit: BareUnit::NONE, mapped: &[], ..*request.options };
    let pure = Request::new(&request.text[digits.clone()], Expected::NUMBER, &options);
    read_linear(pure).map(|value| value.number).map_err(|FaultWithTree { fault, .. }| {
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
    Ok(Value { number: decibels.into(), kind: Kind::of_reference(place), ..value })
}
