//! Says which dimension was wanted and which was found, with a user's own bases too.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::error::describe;
use crate::parser::expected::{Expected, mismatch};
use crate::parser::fault::Extent;
use crate::parser::options::Request;
use crate::{Dimension, Error, ErrorKind, catalogue};

pub(super) fn with_target(request: &Request<'_>, found: Extent) -> Error {
    let expected: Expected = request.expected;
    let is_custom: bool = found.1 != Dimension::NONE;
    match expected.dimension {
        Some(dimension) if !is_custom && expected.symbol().is_none() => {
            mismatch(dimension, expected.kind, found.0)
        }
        None if is_custom => {
            Error::new(ErrorKind::Mismatch, format!("found {}", in_words(request, found)))
                .advise("a dynamic quantity or unit has no base of your own; read it into its type")
        }
        _ => Error::new(
            ErrorKind::Mismatch,
            format!("expected {}, found {}", expected.describe(), in_words(request, found)),
        ),
    }
}

pub(super) fn of_terms(request: &Request<'_>, expected: Extent, found: Extent) -> Error {
    let [expected, found] = [expected, found].map(|extent| in_words(request, extent));
    Error::new(ErrorKind::Mismatch, format!("expected {expected}, found {found}"))
}

fn in_words(request: &Request<'_>, (dimension, own): Extent) -> String {
    if own == Dimension::NONE {
        return describe(dimension);
    }
    let power = |(base, halves): (&str, i8)| match halves {
        2 => base.into(),
        _ if halves % 2 == 0 => format!("{base}^{}", halves / 2),
        _ => format!("{base}^({halves}/2)"),
    };
    let bases = request.bases(own).map(power).collect::<Vec<String>>().join("*");
    let per = dimension
        .checked_pow(-1, 1)
        .and_then(catalogue::quantity)
        .filter(|per| !per.unit.contains(['*', '/']));
    match per {
        _ if dimension == Dimension::NONE => format!("a quantity in {bases}"),
        Some(per) if per.unit != "Hz" => format!("a quantity in {bases}/{}", per.unit),
        _ => format!("a quantity in {bases} {dimension}"),
    }
}

pub(super) fn of_decibels(request: &Request<'_>, place: u8) -> Error {
    let found = match catalogue::Reference::at(place).dimension {
        Dimension::NONE => "a gain, which has no reference".into(),
        dimension => format!("a level of {}", describe(dimension)),
    };
    Error::new(
        ErrorKind::Mismatch,
        format!("expected {}, found {found}", request.expected.describe()),
    )
}
