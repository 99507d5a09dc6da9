//! The messages for a value that is well written, but is not of the expected type.
//!
//! `expected.rs` has the wording for built-in dimensions, which conversions share. This file adds
//! what only a text can have: custom bases, the terms of a sum, decibels and labels.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::ErrorKind::{Ambiguous, Mismatch, UnknownUnit};
use crate::catalogue::{self, Effect};
use crate::error::{describe, quoted};
use crate::parser::expected::{Expected, mismatch};
use crate::parser::full_dimension::FullDimension;
use crate::parser::options::Request;
use crate::{Dimension, Error, Kind};

/// The error for a value that is not of the expected type.
pub(super) fn of_value(request: &Request<'_>, found: FullDimension) -> Error {
    let expected: Expected = request.expected;
    match expected.dimension {
        Some(dimension) if !found.is_custom() && expected.symbol().is_none() => {
            mismatch(dimension, expected.kind, found.built_in)
        }
        None if found.is_custom() => {
            Error::new(Mismatch, format!("found {}", in_words(request, found)))
                .advise("a dynamic quantity or unit has no base of your own; read it into its type")
        }
        _ => Error::expected(&expected.describe(), &in_words(request, found)),
    }
}

/// The error for a term whose dimension is not that of the terms before it.
pub(super) fn of_terms(
    request: &Request<'_>,
    expected: FullDimension,
    found: FullDimension,
) -> Error {
    Error::expected(&in_words(request, expected), &in_words(request, found))
        .advise("the terms of a sum have one dimension")
}

/// The error for decibels, of the reference with this index, that are not of the expected type.
pub(super) fn of_decibels(expected: Expected, reference: u8) -> Error {
    let found: String = match catalogue::Reference::at(reference).dimension {
        Dimension::NONE => "a gain, which has no reference".into(),
        dimension => format!("a level of {}", describe(dimension)),
    };
    Error::expected(&expected.describe(), &found)
}

/// The error for a unit with a label that is rejected, or that stands in the wrong place.
pub(super) fn of_label(expected: Expected, written: &str, effect: Effect) -> Error {
    let (kind, advice) = match effect {
        Effect::Gauge if expected.kind != Kind::Gauge => (
            UnknownUnit,
            "a gauge pressure depends on the air around it; read it as a `GaugePressure`, or write the absolute pressure",
        ),
        Effect::Absolute if expected.kind == Kind::Gauge => (
            Mismatch,
            "it marks an absolute pressure, and a gauge pressure is wanted; take away that of the air around it",
        ),
        Effect::Same | Effect::Gauge | Effect::Absolute => {
            (Ambiguous, "a label can only end a plain number and its one unit; leave it out")
        }
        Effect::Refused(reason) => (UnknownUnit, reason),
        Effect::Ambiguous(reason) => (Ambiguous, reason),
    };
    Error::new(kind, format!("{} has a label", quoted(written))).advise(advice)
}

/// A dimension as `length (m)`, or with custom bases as `a quantity in EUR/kg`.
fn in_words(request: &Request<'_>, dimension: FullDimension) -> String {
    let FullDimension { built_in, custom } = dimension;
    if !dimension.is_custom() {
        return describe(built_in);
    }
    let power = |(base, halves): (String, i8)| match halves {
        2 => base,
        _ if halves % 2 == 0 => format!("{base}^{}", halves / 2),
        _ => format!("{base}^({halves}/2)"),
    };
    let bases: String = Vec::from_iter(request.bases(custom).into_iter().map(power)).join("*");
    // A slash is used before one symbol, except that `EUR s` is clearer than `EUR/Hz`.
    let divisor = built_in.checked_pow(-1, 1).and_then(catalogue::quantity).map(|named| named.unit);
    match divisor.filter(|unit| !unit.contains(['*', '/']) && *unit != "Hz") {
        _ if built_in == Dimension::NONE => format!("a quantity in {bases}"),
        Some(unit) => format!("a quantity in {bases}/{unit}"),
        None => format!("a quantity in {bases} {built_in}"),
    }
}
