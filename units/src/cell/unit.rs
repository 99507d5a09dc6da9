//! Chooses the unit of a column for a type, among those that its header may state.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Formatter;

use units_grammar::{Definitions, Expected, Options, UnitDef, parse, parse_unit, quoted};

use super::step::Step;
use crate::output::{Label, Layout, Written};
use crate::symbol::si_symbol;
use crate::{Dimension, Error};

/// How surely a part of a header is its unit. The surest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Confidence {
    /// From the row of units, or from the user.
    Explicit,
    SquareBrackets,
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
    /// Where the name before it ends.
    pub(crate) name_end: usize,
    /// Whether nothing but a space or an underscore sets it off.
    pub(crate) is_suffix: bool,
    /// What it may stand for as well, where the header's letter case is lost.
    pub(crate) alternative: Option<String>,
}

impl UnitCandidate {
    /// Loggers have labels with the rarest prefixes, as `RN` for a record's number.
    fn may_be_label(&self) -> bool {
        self.confidence != Confidence::SquareBrackets
            && matches!(self.unit.as_bytes(), [b'Q' | b'R' | b'Y' | b'Z', b'A'..=b'Z'])
    }

    /// Whether it is a unit even with no type to confirm it.
    pub(crate) fn is_sure(&self) -> bool {
        !self.unit.is_empty() && self.confidence != Confidence::MaybeWord
    }
}

/// What a type asks of a unit.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    pub(super) expected: Expected,
    /// The custom units of the module that declared the field's unit.
    pub(super) table: Option<&'a Definitions>,
    /// The unit that the field gives a bare number.
    pub(super) declared: Option<UnitDef>,
}

/// A column's unit, as one type reads it.
pub(super) struct Bound {
    pub(super) step: Step,
    /// What follows a number in the text of the quantity.
    pub(super) suffix: String,
    pub(super) ignores_case: bool,
}

const ADVICE: &str = "write it in the header, as `Speed [km/h]`, or give it with `Settings::unit`";

pub(super) fn bind(
    candidates: &[&UnitCandidate],
    wanted: Wanted<'_>,
    options: &Options<'_>,
) -> Result<Bound, String> {
    let is_typed = !wanted.expected.is_any();
    let (mut fits, mut refusal) = (Vec::<(&UnitCandidate, Bound)>::new(), None::<String>);
    for &part in
        candidates.iter().filter(|part| is_typed || part.confidence != Confidence::MaybeWord)
    {
        match read(part, wanted, options) {
            Ok(_) if !is_typed && part.may_be_label() => {
                return Err(format!(
                    "{} is more likely a label than a unit; {ADVICE}",
                    quoted(&part.unit)
                ));
            }
            Ok(bound) => fits.push((part, bound)),
            Err(error) if part.confidence == Confidence::Explicit => return Err(error.to_string()),
            Err(error) if part.confidence != Confidence::MaybeWord => {
                refusal = refusal.or(Some(error.to_string()))
            }
            Err(_) => {}
        }
    }
    let mut fits = fits.into_iter();
    let Some((first, bound)) = fits.next() else { return unstated(candidates, refusal, wanted) };
    let rival = fits.find(|(other, own)| {
        (other.confidence == first.confidence || first.confidence == Confidence::Explicit)
            && own.step != bound.step
    });
    match first.alternative.as_ref().or(rival.map(|(other, _)| &other.unit)) {
        None => Ok(bound),
        Some(other) => Err(format!(
            "the unit is ambiguous: it may be {} or {}; give it with `Settings::unit`",
            quoted(&first.unit),
            quoted(other)
        )),
    }
}

/// What holds when no part of the header fits.
fn unstated(
    candidates: &[&UnitCandidate],
    refusal: Option<String>,
    wanted: Wanted<'_>,
) -> Result<Bound, String> {
    let is_pure = wanted.expected.takes_pure_number();
    let pure = is_pure.then_some(UnitDef::linear(units_grammar::Factor::ONE, Dimension::NONE));
    match (refusal, candidates.first(), wanted.declared.or(pure)) {
        (Some(refusal), ..) => {
            Err(format!("{refusal}; if the header is wrong, give the unit with `Settings::unit`"))
        }
        (None, Some(weak), _) if wanted.expected.is_any() => Err(format!(
            "the unit is ambiguous: {} may be one or part of the name; {ADVICE}",
            quoted(&weak.unit)
        )),
        (None, _, Some(scale)) => {
            Ok(Bound { step: Step::Scaled(scale), suffix: String::new(), ignores_case: false })
        }
        (None, ..) => {
            let what = wanted.expected.describe();
            let unfit = candidates.iter().find(|part| !part.is_suffix && !part.unit.is_empty());
            Err(match unfit {
                Some(part) => {
                    format!("expected {what}, which {} is not; {ADVICE}", quoted(&part.unit))
                }
                None => format!("the unit is missing: expected {what}; {ADVICE}"),
            })
        }
    }
}

fn read(part: &UnitCandidate, wanted: Wanted<'_>, options: &Options<'_>) -> Result<Bound, Error> {
    // What the writer puts for SI means SI, whatever the program's own symbols are.
    let is_si = |of: Dimension| si_symbol(of, "", b'*').as_str() == part.unit;
    let is_written = part.confidence == Confidence::SquareBrackets
        && wanted.expected.dimension.is_some_and(is_si);
    let options = &Options { first_table: wanted.table, ..*options };
    let plain = Options { first_table: wanted.table, ..Options::new() };
    let options = if is_written { &plain } else { options };
    as_written(&part.unit, wanted, options).or_else(|error| {
        let any_case = as_written(&part.unit, wanted, &Options { ignore_case: true, ..*options });
        any_case.map_err(
            |other| if other.kind() == crate::ErrorKind::Ambiguous { other } else { error },
        )
    })
}

fn as_written(unit: &str, wanted: Wanted<'_>, options: &Options<'_>) -> Result<Bound, Error> {
    let suffix =
        Written(|f: &mut Formatter<'_>| Label::Given(unit).write(Layout::default(), f)).to_string();
    let keeps_decibels = wanted.expected.kind.is_decibels();
    let step = match parse_unit(unit, wanted.expected, options) {
        Ok(scale) if !keeps_decibels => Step::Scaled(scale),
        // Decibels are read only with their number.
        scale => match (parse::<f64>(&format!("1{suffix}"), wanted.expected, options), scale) {
            (Ok(one), Ok(_)) => Step::Level(one.dimension, one.kind),
            (Ok(_), Err(_)) if keeps_decibels || unit.to_lowercase().starts_with("db") => {
                Step::ByText
            }
            (_, Err(error)) | (Err(error), _) => return Err(error),
        },
    };
    Ok(Bound { step, suffix, ignores_case: options.ignore_case })
}
