//! Chooses the unit of a column among the parts of its header that may be one.
//!
//! The choice is made for the type that reads the column. In `Temp min (C)`, the `min` is no unit
//! of a temperature, so the `C` is chosen. If two parts fit equally well, the column is refused.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Formatter;

use units_grammar::{
    BareUnit, Definitions, Expected, Factor, Options, UnitDef, parse, parse_unit, quoted,
};

use super::conversion::Conversion;
use super::error::{Error, ErrorKind};
use crate::Dimension;
use crate::output::{DisplayFn, Label, TextLayout};
use crate::symbol::si_symbol;

/// How certain it is that a part of a header is its unit. The most certain comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Confidence {
    /// From the row of units, or from the user.
    Explicit,
    /// It stands in square brackets, as in `Speed [km/h]`.
    SquareBrackets,
    /// It stands where a unit does and is a known one, as in `Speed (km/h)`.
    Recognized,
    /// It may be a word of the name, as in `temp_min`. Only a type that it fits makes it a unit.
    MaybeWord,
    /// It stands where a unit does, but is none that is known.
    Unrecognized,
}

/// A part of a header that may be its unit.
#[derive(Clone, Debug)]
pub(crate) struct UnitCandidate {
    pub(crate) unit: String,
    pub(crate) confidence: Confidence,
    /// Where the name before it ends, in bytes of the header.
    pub(crate) name_end: usize,
    /// Whether nothing but a space or an underscore sets it off.
    pub(crate) is_suffix: bool,
    /// A second unit that it may stand for, in a header that has lost its letter case.
    pub(crate) alternative: Option<String>,
}

impl UnitCandidate {
    /// Whether it is two capitals that start with one of the rarest prefixes. Loggers write `RN` for
    /// a record's number, and do not mean ronnanewtons.
    fn may_be_label(&self) -> bool {
        self.confidence != Confidence::SquareBrackets
            && matches!(self.unit.as_bytes(), [b'Q' | b'R' | b'Y' | b'Z', b'A'..=b'Z'])
    }

    /// Whether it is a unit even with no type to confirm it.
    pub(crate) fn is_sure(&self) -> bool {
        !self.unit.is_empty() && self.confidence != Confidence::MaybeWord
    }
}

/// What a field's serde attribute says about units.
#[derive(Clone, Copy)]
pub(crate) struct FieldUnits<'a> {
    /// The unit that the field gives a bare number, which applies if the header has none.
    pub(crate) declared: Option<UnitDef>,
    /// The custom units of the module that declared it.
    pub(crate) definitions: Option<&'a Definitions>,
}

/// The unit of a column, as one type reads it.
pub(super) struct ColumnUnit {
    pub(super) conversion: Conversion,
    /// The unit as it is appended to a cell for the parser, such as ` km/h`.
    pub(super) suffix: String,
    /// Whether the parser has to ignore the letter case of the suffix.
    pub(super) ignores_case: bool,
}

impl ColumnUnit {
    pub(super) fn for_bare_numbers(&self) -> BareUnit<'_> {
        match &self.conversion {
            Conversion::Unit(unit) => BareUnit::Declared(unit),
            _ => BareUnit::NONE,
        }
    }
}

const ADVICE: &str = "write it in the header, as `Speed [km/h]`, or give it with `Settings::unit`";

fn refusal(cause: String) -> Error {
    Error::new(ErrorKind::Column, cause)
}

/// `candidates` are in the order of their confidence.
pub(super) fn choose(
    candidates: &[&UnitCandidate],
    expected: Expected,
    declared: Option<UnitDef>,
    options: &Options<'_>,
) -> Result<ColumnUnit, Error> {
    let mut fitting: Vec<(&UnitCandidate, ColumnUnit)> = Vec::new();
    let mut first_error: Option<crate::Error> = None;
    for &candidate in candidates {
        let may_be_word: bool = candidate.confidence == Confidence::MaybeWord;
        if may_be_word && expected.is_any() {
            continue;
        }
        match read_candidate(candidate, expected, options) {
            Ok(_) if expected.is_any() && candidate.may_be_label() => {
                let label: String = quoted(&candidate.unit);
                return Err(refusal(format!(
                    "{label} is more likely a label than a unit; {ADVICE}"
                )));
            }
            Ok(unit) => fitting.push((candidate, unit)),
            Err(error) if candidate.confidence == Confidence::Explicit => {
                return Err(Error::unparsable(ErrorKind::Column, error, ""));
            }
            Err(error) if !may_be_word => first_error = first_error.or(Some(error)),
            Err(_) => {}
        }
    }
    let mut fitting = fitting.into_iter();
    let Some((best, unit)) = fitting.next() else {
        let advice: &str = "; if the header is wrong, give the unit with `Settings::unit`";
        return match first_error {
            Some(error) => Err(Error::unparsable(ErrorKind::Column, error, advice)),
            None => without_header_unit(candidates, expected, declared),
        };
    };
    // A row of units that contradicts the header's own unit is as doubtful as two equal candidates.
    let is_rival = |(other, other_unit): &(&UnitCandidate, ColumnUnit)| {
        (other.confidence == best.confidence || best.confidence == Confidence::Explicit)
            && other_unit.conversion != unit.conversion
    };
    match best.alternative.as_ref().or(fitting.find(is_rival).map(|(other, _)| &other.unit)) {
        None => Ok(unit),
        Some(other) => Err(refusal(format!(
            "the unit is ambiguous: it may be {} or {}; give it with `Settings::unit`",
            quoted(&best.unit),
            quoted(other)
        ))),
    }
}

/// The field's declared unit, or a pure number, for a header in which nothing is clearly a unit.
fn without_header_unit(
    candidates: &[&UnitCandidate],
    expected: Expected,
    declared: Option<UnitDef>,
) -> Result<ColumnUnit, Error> {
    if let Some(word) = candidates.first().filter(|_| expected.is_any()) {
        let word: String = quoted(&word.unit);
        return Err(refusal(format!(
            "the unit is ambiguous: {word} may be one or part of the name; {ADVICE}"
        )));
    }
    let pure =
        expected.takes_pure_number().then_some(UnitDef::linear(Factor::ONE, Dimension::NONE));
    if let Some(unit) = declared.or(pure) {
        let conversion = Conversion::Unit(unit);
        return Ok(ColumnUnit { conversion, suffix: String::new(), ignores_case: false });
    }
    let what: String = expected.describe();
    Err(refusal(match candidates.iter().find(|part| !part.is_suffix && !part.unit.is_empty()) {
        Some(part) => format!("expected {what}, which {} is not; {ADVICE}", quoted(&part.unit)),
        None => format!("the unit is missing: expected {what}; {ADVICE}"),
    }))
}

/// Reads a candidate as it is written, or else in any letter case, since many loggers write capitals.
fn read_candidate(
    candidate: &UnitCandidate,
    expected: Expected,
    options: &Options<'_>,
) -> Result<ColumnUnit, crate::Error> {
    // `Writer` writes `[m]` for metres, and that has to read back whatever the program maps `m` to.
    let is_si = |dimension: Dimension| si_symbol(dimension, "", b'*').as_str() == candidate.unit;
    let is_as_written: bool =
        candidate.confidence == Confidence::SquareBrackets && expected.dimension.is_some_and(is_si);
    let unmapped = Options { first_table: options.first_table, ..Options::new() };
    let options: &Options<'_> = if is_as_written { &unmapped } else { options };
    read_unit(&candidate.unit, expected, options).or_else(|error| {
        read_unit(&candidate.unit, expected, &Options { ignore_case: true, ..*options }).map_err(
            |other| if other.kind() == crate::ErrorKind::Ambiguous { other } else { error },
        )
    })
}

fn read_unit(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<ColumnUnit, crate::Error> {
    let suffix: String =
        DisplayFn(|f: &mut Formatter<'_>| Label::Verbatim(text).write(TextLayout::default(), f))
            .to_string();
    let keeps_decibels: bool = expected.kind.is_decibels();
    let conversion: Conversion = match parse_unit(text, expected, options) {
        Ok(unit) if !keeps_decibels => Conversion::Unit(unit),
        // The parser converts to and from decibels only with a number, so one is put in front.
        unit => match (parse::<f64>(&format!("1{suffix}"), expected, options), unit) {
            (Ok(one), Ok(_)) => Conversion::Decibels(one.dimension, one.kind),
            (Ok(_), Err(_)) if keeps_decibels || text.to_lowercase().starts_with("db") => {
                Conversion::NonLinear
            }
            (_, Err(error)) | (Err(error), _) => return Err(error),
        },
    };
    Ok(ColumnUnit { conversion, suffix, ignores_case: options.ignore_case })
}
