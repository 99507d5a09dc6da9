//! Takes a text through the stages of the parser.
//!
//! The entry points in `mod.rs`, and `scan` and `spread`, come here when the fast path does not
//! apply. This file checks the length, folds the text, adds the custom units in it to the options,
//! and calls `evaluate`. If that gives a fault, `explain` turns it into an error.

use alloc::string::String;
use alloc::vec::Vec;

use super::evaluate::{self, Numeric, Value};
use super::expected::Expected;
use super::fault::Cause;
use super::options::{Bases, Options, Request};
use super::text::class::is_letter;
use super::text::{self, Folded};
use super::{custom_units, explain, resolve, syntax};
use crate::{Dimension, Error, ErrorKind, Kind, UnitDef, catalogue};

/// The value of a text, with its dimension and kind.
///
/// ```
/// # use units_grammar::{Options, Expected, parse};
/// let room = parse::<f64>("20 °C", Expected::ANY, &Options::new()).unwrap();
/// assert_eq!((room.value, room.kind), (293.15, units_grammar::Kind::Point));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parsed<N> {
    /// The numerical value in coherent SI units.
    pub value: N,
    /// The dimension, which is the expected one unless any would do.
    pub dimension: Dimension,
    /// Whether the value is a temperature point, a gauge pressure, a level or the like.
    pub kind: Kind,
}

/// Rounds a value of `text` to the caller's number type.
pub(super) fn rounded<N: Numeric>(value: &Value, text: &str) -> Result<Parsed<N>, Error> {
    let number: N = N::from_unrounded(&value.number).map_err(|error| error.about(text))?;
    Ok(Parsed { value: number, dimension: value.dimension, kind: value.kind })
}

/// Reads a unit with the grammar alone, and does not try the fast path.
///
/// ```
/// # use units_grammar::{Options, Expected, parse_unit_by_grammar};
/// let foot = parse_unit_by_grammar("ft", Expected::ANY, &Options::new()).unwrap();
/// assert_eq!(foot.factor.ratio(), Some((381, 1250)));
/// ```
pub fn parse_unit_by_grammar(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<UnitDef, Error> {
    parse_unit_with_bases(text, expected, options).map(|(unit, _)| unit)
}

/// Reads a unit with the grammar alone, and also gives its custom bases.
///
/// ```
/// # use units_grammar::{Options, Expected, parse_unit_with_bases};
/// assert!(parse_unit_with_bases("ft", Expected::ANY, &Options::new()).unwrap().1.is_empty());
/// ```
pub fn parse_unit_with_bases(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<(UnitDef, Bases), Error> {
    let (value, bases) = value(Request::unit(text, expected, options))?;
    let size = value.number.as_exact().filter(|size| !size.negative && size.to_f64().is_normal());
    let Some(factor) = size.and_then(|size| size.magnitude()) else {
        let error = Error::new(ErrorKind::Range, "the size of the unit is out of range");
        return Err(error
            .advise("it is positive, and in SI units lies between 2.3e-308 and 1.8e308")
            .about(text));
    };
    let Value { dimension, origin, custom, .. } = value;
    Ok((UnitDef { factor: factor.reduced(), dimension, origin, custom }, bases))
}

/// Every expected type that a quantity, or a unit, can be read as. [`Expected::ANY`] stands for all
/// dimensions. A macro cannot see the type in `qty!(Type: ...)`, so it emits a value for each.
///
/// ```
/// # use units_grammar::{Options, Expected, targets};
/// assert!(targets("20 C", false, &Options::new()).contains(&Expected::TEMPERATURE));
/// ```
pub fn targets(text: &str, is_unit: bool, options: &Options<'_>) -> Vec<Expected> {
    if text::check_length(text).is_err() {
        return Vec::new();
    }
    let folded = Folded::new(text);
    // A word that the catalogue does not know may be a custom symbol in another letter case.
    let words = folded.text().split(|c: char| !is_letter(c));
    let unknown: Vec<&str> = words.filter(|word| resolve::lookup_word(word).is_none()).collect();
    custom_units::with_units(Request::new(text, Expected::ANY, options), &unknown, |options| {
        let request = Request::new(folded.text(), Expected::ANY_WITH_CUSTOM, options);
        evaluate::targets(Request { is_unit, is_complex: !is_unit, ..request })
    })
}

/// Whether a text is made of units that are known, in some letter case. It may still be rejected.
///
/// ```
/// # use units_grammar::{Options, looks_like_unit};
/// assert!(looks_like_unit("KM/H", &Options::new()) && !looks_like_unit("left", &Options::new()));
/// ```
pub fn looks_like_unit(text: &str, options: &Options<'_>) -> bool {
    if text::check_length(text).is_err() {
        return false;
    }
    let folded = Folded::new(text);
    let options = Options { ignore_case: true, ..*options };
    custom_units::with_units(Request::unit(text, Expected::ANY, &options), &[], |options| {
        let request = Request::unit(folded.text(), Expected::ANY_WITH_CUSTOM, options);
        match evaluate::tree(request).map_err(|fault| fault.cause) {
            Ok(tree) => tree.terms.len() == 1 && tree.terms[0].has_unit(),
            Err(Cause::Label(_) | Cause::AmbiguousCapital) => true,
            Err(_) => {
                has_special_spelling(request.text)
                    || syntax::level(request.text, options).is_ok_and(|level| level.is_some())
            }
        }
    })
}

/// Whether all the words of a text are known, and one of them is rejected (`ton`) or has a meaning
/// that needs an expected type (`Mi`).
fn has_special_spelling(text: &str) -> bool {
    let is_special = |word: &str| {
        catalogue::refusal(word).is_some() || catalogue::senses_anywhere(word).next().is_some()
    };
    let mut words = text.split(|c: char| !is_letter(c)).filter(|word| !word.is_empty());
    words.clone().any(is_special)
        && words.all(|word| is_special(word) || resolve::lookup_word(word).is_some())
}

/// Reads `original.text`, which is the caller's text and has not been folded. The value is exact.
pub(super) fn value(original: Request<'_>) -> Result<(Value, Bases), Error> {
    text::check_length(original.text).map_err(|fault| explain::fault(original, fault))?;
    // The language allows a label only after one simple unit, but a gauge pressure is printed with
    // `(g)` after any unit, and has to read back.
    let unlabelled: Option<&str> = original.text.trim_end().strip_suffix(Kind::Gauge.label());
    match unlabelled.filter(|_| original.expected.kind == Kind::Gauge) {
        Some(unlabelled) => value_of_part(original, unlabelled)
            .or_else(|error| value_of_part(original, original.text).map_err(|_| error)),
        None => value_of_part(original, original.text),
    }
}

/// Reads `part`, which is all of `original.text` or its start. An error shows the whole text.
fn value_of_part(original: Request<'_>, part: &str) -> Result<(Value, Bases), Error> {
    let Request { text, options, .. } = original;
    let folded = Folded::with_number(part, options.leading_number);
    let read = |extra_spellings: &[&str]| {
        custom_units::with_units(original, extra_spellings, |options| {
            let request = Request { text: folded.text(), options, ..original };
            let value: Value = evaluate::read(request)
                .map_err(|fault| explain::fault_in_folded(request, fault, &folded, text))?;
            let bases: Bases = request.bases(value.custom);
            Ok((value, bases))
        })
    };
    read(&[]).or_else(|error: Error| {
        // Only the custom units that are spelled in the text were mapped. Hints and `ignore_case`
        // look among the mapped symbols, so the text is read again with the spellings near an
        // unknown word, and with the word itself, which may be one of them in another case.
        let word = text.get(error.span()).filter(|_| error.kind() == ErrorKind::UnknownUnit);
        let near = word.map_or(Vec::new(), |word| explain::custom_spellings_near(word, &original));
        if near.is_empty() {
            return Err(error);
        }
        read(&near.iter().map(String::as_str).chain(word).collect::<Vec<&str>>())
    })
}
