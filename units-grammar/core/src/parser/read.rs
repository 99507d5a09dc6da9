//! Takes a text through the rooms.

use alloc::string::String;
use alloc::vec::Vec;

use super::evaluate::{self, Unrounded, Value};
use super::expected::Expected;
use super::fault::Cause;
use super::options::{Options, Request};
use super::text::class::is_letter;
use super::text::{self, Folded};
use super::{custom_units, explain, resolve, syntax};
use crate::{Dimension, Error, ErrorKind, Kind, UnitDef, catalogue};

/// What a text says.
///
/// ```
/// # use units_grammar::{Options, Expected, parse};
/// let room = parse::<f64>("20 °C", Expected::ANY, &Options::new()).unwrap();
/// assert_eq!((room.value, room.kind), (293.15, units_grammar::Kind::Point));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parsed<N> {
    /// In coherent SI units.
    pub value: N,
    /// The target's, if there is one.
    pub dimension: Dimension,
    /// Whether it is a point on a temperature scale.
    pub kind: Kind,
}

/// The symbol of each own base, and twice its exponent.
pub type Bases = Vec<(String, i8)>;

pub(super) fn quantity(request: Request<'_>) -> Result<(Parsed<Unrounded>, Bases), Error> {
    let (Value { number, dimension, kind, .. }, bases) = value(request)?;
    Ok((Parsed { value: Unrounded(number), dimension, kind }, bases))
}

pub(super) fn unit(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<UnitDef, Error> {
    parse_unit_with_bases(text, expected, options).map(|(scale, _)| scale)
}

/// The unit that the grammar alone reads, and its own bases.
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
    let Value { dimension, origin, custom: own, .. } = value;
    Ok((UnitDef { factor: factor.reduced(), dimension, origin, custom: own }, bases))
}

/// Every target for which a quantity, or a unit, is read; [`Expected::ANY`] stands for every dimension.
/// A macro cannot see a type, so it emits a reading for each.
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
    // Any of these may be an own symbol in another case.
    let words = folded.text().split(|c: char| !is_letter(c));
    let unknown: Vec<&str> = words.filter(|word| resolve::lookup_word(word).is_none()).collect();
    custom_units::with_units(text, &unknown, Expected::ANY, options, |options| {
        let request = Request::new(folded.text(), Expected::ANY_WITH_CUSTOM, options);
        evaluate::targets(Request { is_unit, is_complex: !is_unit, ..request })
    })
}

/// Whether a text is made of units that are known, in some letter case. It may still be refused.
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
    let is_listed = |word: &str| {
        catalogue::refusal(word).is_some() || catalogue::senses_anywhere(word).next().is_some()
    };
    custom_units::with_units(text, &[], Expected::ANY, &options, |options| {
        let request = Request::unit(folded.text(), Expected::ANY_WITH_CUSTOM, options);
        match evaluate::tree(request).map_err(|fault| fault.cause) {
            Ok(tree) => tree.terms.len() == 1 && tree.terms[0].has_unit(),
            Err(Cause::Label(_) | Cause::DoubtfulCapital) => true,
            Err(_) => {
                let mut words =
                    request.text.split(|c: char| !is_letter(c)).filter(|word| !word.is_empty());
                words.clone().any(is_listed)
                    && words.all(|word| is_listed(word) || resolve::lookup_word(word).is_some())
                    || syntax::level(request.text, options).is_ok_and(|level| level.is_some())
            }
        }
    })
}

/// `given` has the text as it was given.
fn value(given: Request<'_>) -> Result<(Value, Bases), Error> {
    text::check_length(given.text).map_err(|fault| explain::fault(given, fault))?;
    // A label follows a simple unit, but a gauge pressure is printed with one after any.
    match given.text.trim_end().strip_suffix("(g)").filter(|_| given.expected.kind == Kind::Gauge) {
        Some(unlabelled) => value_of(given, unlabelled)
            .or_else(|error| value_of(given, given.text).map_err(|_| error)),
        None => value_of(given, given.text),
    }
}

/// `text` is the given one, or its start.
fn value_of(given: Request<'_>, text: &str) -> Result<(Value, Bases), Error> {
    let folded = Folded::with_number(text, given.options.leading_number);
    let read = |more: &[&str]| {
        custom_units::with_units(given.text, more, given.expected, given.options, |options| {
            let request = Request { text: folded.text(), options, ..given };
            let value = evaluate::read(request).map_err(|refusal| {
                explain::fault_in_folded(request, refusal, &folded, given.text)
            })?;
            let bases =
                request.bases(value.custom).map(|(base, halves)| (base.into(), halves)).collect();
            Ok((value, bases))
        })
    };
    read(&[]).or_else(|error: Error| {
        // Hints and `ignore_case` look among the mapped symbols, so those near the word join them.
        // So does the word, which may be one of them in another case.
        let word = given.text.get(error.span()).filter(|_| error.kind() == ErrorKind::UnknownUnit);
        let near = word.map_or(Vec::new(), |word| explain::own_spellings_near(word, &given));
        if near.is_empty() {
            return Err(error);
        }
        read(&near.iter().map(String::as_str).chain(word).collect::<Vec<_>>())
    })
}
