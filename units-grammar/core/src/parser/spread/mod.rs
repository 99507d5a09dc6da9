//! Reads the forms that have several values: an interval, and a value with its tolerance.
//!
//! The grammar marks where a text may part. Each piece is then read as a plain quantity, with the
//! unit of its neighbour if it has none.

mod interval;
mod piece;
mod tolerance;

use alloc::vec::Vec;

use piece::Pieces;

use super::evaluate::{Numeric, Unrounded};
use super::expected::Expected;
use super::options::{Options, Request};
use super::text::{self, Folded};
use super::{Bases, Parsed, custom_units, explain};
use crate::Error;

/// Which of the two forms is wanted.
///
/// ```
/// # use units_grammar::{Options, Spread, Expected, parse_spread};
/// let (ends, _) = parse_spread::<f64>("1 to 5 kV", Spread::Interval, Expected::ANY, &Options::new()).unwrap();
/// assert_eq!([ends[0].value, ends[1].value], [1e3, 5e3]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spread {
    /// A start and an end.
    Interval,
    /// A nominal value, and its lower and upper deviation.
    Tolerance {
        /// Whether the value counts from an origin, so that no percentage of it has a meaning.
        has_origin: bool,
    },
}

/// Reads the values of a [`Spread`], and the own bases of the first.
///
/// ```
/// # use units_grammar::{Options, Spread, Expected, parse_spread};
/// let form = Spread::Tolerance { has_origin: false };
/// let (parts, _) = parse_spread::<f64>("10 kΩ ±5%", form, Expected::ANY, &Options::new()).unwrap();
/// assert_eq!([parts[0].value, parts[1].value, parts[2].value], [1e4, -500.0, 500.0]);
/// ```
pub fn parse_spread<N: Numeric>(
    text: &str,
    form: Spread,
    expected: Expected,
    options: &Options<'_>,
) -> Result<(Vec<Parsed<N>>, Bases), Error> {
    let (values, bases) = unrounded(text, form, expected, options)?;
    let round = |Parsed { value, dimension, kind }: Parsed<Unrounded>| {
        Ok(Parsed {
            value: N::from_unrounded(&value).map_err(|error| error.about(text))?,
            dimension,
            kind,
        })
    };
    Ok((values.into_iter().map(round).collect::<Result<_, Error>>()?, bases))
}

fn unrounded(
    text: &str,
    form: Spread,
    expected: Expected,
    options: &Options<'_>,
) -> Result<(Vec<Parsed<Unrounded>>, Bases), Error> {
    text::check_length(text)
        .map_err(|fault| explain::fault(Request::new(text, expected, options), fault))?;
    let folded = Folded::new(text);
    custom_units::with_units(text, &[], expected, options, |options| {
        let pieces = Pieces { given: text, folded: &folded, expected, options };
        match form {
            Spread::Interval => interval::read(pieces),
            Spread::Tolerance { has_origin } => tolerance::read(pieces, has_origin),
        }
    })
}

/// The targets for which a text may be a spread, and perhaps more. A macro tries each.
///
/// ```
/// # use units_grammar::{Options, Expected, spread_targets};
/// assert!(spread_targets("0 to 50 C", &Options::new()).contains(&Expected::TEMPERATURE));
/// ```
pub fn spread_targets(text: &str, options: &Options<'_>) -> Vec<Expected> {
    let folded = Folded::new(text);
    let mut targets: Vec<Expected> = Vec::new();
    for unit in piece::units_in(folded.text(), options) {
        let found = super::targets(&["1", unit].concat(), false, options);
        targets.extend(
            found.into_iter().filter(|expected| !targets.contains(expected)).collect::<Vec<_>>(),
        );
    }
    targets
}
