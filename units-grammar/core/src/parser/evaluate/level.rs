//! Reads decibels, and converts between them and linear values.
//!
//! Decibels are no multiple of a unit, so they take part in no arithmetic, and the grammar has a rule
//! of its own for them. [`read`] reads `20 dBm` as a level, or as 0.1 W where a power is expected.
//! [`of_linear`] goes the other way, for `0.1 W` where a level is expected.

use alloc::string::String;

use super::{FaultWithTree, Value, read_linear};
use crate::catalogue::{self, Reference};
use crate::number::{Complex, NoResult, Real};
use crate::parser::expected::Expected;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::full_dimension::FullDimension;
use crate::parser::options::{BareUnit, Options, Request};
use crate::parser::syntax;
use crate::parser::text::class::is_letter;
use crate::{Decimal, Dimension, Exact, Factor, Kind};

/// The value of a text in decibels. It is `None` if the text is no decibels, or if decibels make no
/// sense for the request, and the caller then reports why the text is no linear value.
pub(super) fn read(request: Request<'_>) -> Result<Option<Value>, Fault> {
    if !may_have_decibels(&request) {
        return Ok(None);
    }
    let Some(syntax::Level { number: digits, unit }) =
        syntax::level(request.text, request.options)?
    else {
        return Ok(None);
    };
    let Some(index) = find_reference(request.text, &unit)? else { return Ok(None) };
    let (expected, reference) = (request.expected, Reference::at(index));
    let keeps_decibels: bool = expected.kind.is_decibels();
    // Decibels become a linear value only if that has a number and a known dimension.
    let may_convert = !request.is_unit && !expected.is_any() && expected.kind != Kind::Difference;
    if !keeps_decibels && !may_convert {
        return Ok(None);
    }
    let is_plain: bool = expected.custom_symbol().is_none() && expected.kind != Kind::Gauge;
    if !(is_plain && expected.allows(reference.dimension)) {
        return Err(Cause::OtherDecibels { reference: index }.at(unit));
    }
    if !keeps_decibels && reference.dimension == Dimension::NONE {
        return Err(Cause::PowerOrAmplitude.at(0..unit.end));
    }
    let number: Complex = match digits {
        None if request.is_unit => Exact::from(Factor::ONE).into(),
        Some(digits) if !request.is_unit => read_number(request, digits)?,
        _ => return Err(Cause::MissingNumber(reference.dimension).at(unit)),
    };
    let Some(decibels) = number.as_real() else { return Ok(None) };
    let dimension = FullDimension::new(reference.dimension);
    if keeps_decibels {
        return Ok(Some(Value::new(number, dimension, Kind::of_reference(index))));
    }
    let linear: Real = to_linear(reference, decibels).map_err(|cause| cause.at(0..unit.end))?;
    Ok(Some(Value::new(linear.into(), dimension, Kind::Plain)))
}

/// Whether a word starts as decibels do and is no symbol of the user's. This quick test spares
/// other rejected texts a second run of the grammar.
fn may_have_decibels(request: &Request<'_>) -> bool {
    let starts = |word: &str, prefix: &str| {
        word.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
    };
    let is_mapped =
        |word: &str| request.options.mapped.iter().any(|entry| entry.symbol.starts_with(word));
    let mut words = request.text.split(|c: char| !is_letter(c));
    words.any(|word| (starts(word, "db") || starts(word, "decibel")) && !is_mapped(word))
}

/// The index of the [`Reference`] that the unit names. Only its letters count, in any case, so
/// `dB(SPL)` and `db spl` are the same.
fn find_reference(text: &str, unit: &Span) -> Result<Option<u8>, Fault> {
    let letters = |text: &str| text.chars().filter(|&c| is_letter(c)).collect::<String>();
    let word: String = letters(&text[unit.clone()]);
    // The catalogue rejects all decibels as linear units, for the same reason as `dB`. One with a
    // reason of its own, such as `dBA`, is rejected as a level too.
    let reason = |word: &str| catalogue::refusal(word).map(|line| line.reason);
    if let Some(particular) = reason(&word).filter(|&found| Some(found) != reason("dB")) {
        return Err(Cause::Decibels(particular).at(unit.clone()));
    }
    let is_word = |spelling: &&str| letters(spelling).to_lowercase() == word.to_lowercase();
    let index = Reference::all().iter().position(|it| it.spellings.iter().any(is_word));
    Ok(index.map(|index| index as u8))
}

/// Reads the number before the decibels as a text of its own.
fn read_number(request: Request<'_>, digits: Span) -> Result<Complex, Fault> {
    let options = Options { bare_unit: BareUnit::NONE, mapped: &[], ..*request.options };
    let pure = Request::new(&request.text[digits.clone()], Expected::NUMBER, &options);
    read_linear(pure).map(|value| value.number).map_err(|FaultWithTree { fault, .. }| {
        fault.cause.at(digits.start + fault.span.start..digits.start + fault.span.end)
    })
}

/// The float is taken as its shortest decimal, so that 20 dBm is a whole number of milliwatts.
fn to_linear(reference: &Reference, decibels: &Real) -> Result<Real, Cause> {
    let is_infinite: bool = matches!(decibels, Real::Infinite { .. });
    match reference.linear(decibels.to_f64()) {
        f64::INFINITY if is_infinite => Ok(decibels.clone()),
        // Only `-inf dBm` may give zero.
        value if value.is_normal() || is_infinite => {
            Ok(Real::Finite(Decimal::shortest(value).into()))
        }
        _ => Err(Cause::NoResult(NoResult::OutOfRange)),
    }
}

/// The level of a linear value, above the default reference for its dimension.
pub(super) fn of_linear(request: Request<'_>, value: Value) -> Result<Value, Fault> {
    let whole: Span = 0..request.text.len();
    // A bare number is more likely decibels that lack their unit than a linear value.
    if super::tree(request).is_ok_and(|tree| !tree.has_unit()) {
        return Err(Cause::MissingUnit.at(whole));
    }
    let index: Option<u8> = Reference::default_for(value.dimension)
        .filter(|_| !request.is_unit && value.custom == Dimension::NONE);
    let Some((index, linear)) = index.zip(value.number.as_real()) else {
        return Err(Cause::Mismatch(value.full_dimension()).at(whole));
    };
    let decibels: Real = match Reference::at(index).decibels(linear.to_f64()) {
        _ if value.dimension == Dimension::NONE => return Err(Cause::PowerOrAmplitude.at(whole)),
        decibels if decibels.is_nan() => return Err(Cause::NegativeLevel.at(whole)),
        decibels if decibels.is_infinite() => Real::Infinite { negative: decibels < 0.0 },
        decibels => Real::Finite(Decimal::shortest(decibels).into()),
    };
    Ok(Value { number: decibels.into(), kind: Kind::of_reference(index), ..value })
}
