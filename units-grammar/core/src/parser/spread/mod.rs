//! Reads the forms that hold several values: an interval (`4–20 mA`) and a value with its tolerance
//! (`5 ± 0.1 mm`). `units` builds its `Interval` and `PlusMinus` from the result.
//!
//! The grammar only finds the markers at which a text may be cut, such as dashes and `±`. `interval`
//! and `layout` choose the cuts. Each part is then read as an ordinary quantity, and a part that
//! has no unit gets that of its neighbour.

mod interval;
mod layout;
mod source;
mod tolerance;

use alloc::vec::Vec;

use source::Source;

use super::evaluate::{Numeric, Value};
use super::expected::Expected;
use super::options::{Options, Request};
use super::text::{self, Folded};
use super::{Bases, Parsed, custom_units, explain, read};
use crate::Error;

/// The form that a text with several values is expected to have.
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
        /// Whether the value is a point, of which a percentage would depend on where its zero is.
        has_origin: bool,
    },
}

/// Reads the values of a [`Spread`] in the order that it names them, and gives their custom bases.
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
    let request = Request::new(text, expected, options);
    text::check_length(text).map_err(|fault| explain::fault(request, fault))?;
    let folded = Folded::new(text);
    custom_units::with_units(request, &[], |options| {
        let source = Source { given: text, folded: &folded, expected, options };
        let values: Vec<Value> = match form {
            Spread::Interval => interval::read(source)?.into(),
            Spread::Tolerance { has_origin } => tolerance::read(source, has_origin)?,
        };
        let rounded = values.iter().map(|value| read::rounded(value, text));
        let bases: Bases = Request { options, ..request }.bases(values[0].custom);
        Ok((rounded.collect::<Result<_, Error>>()?, bases))
    })
}

/// Every expected type for which a text may be a spread, and perhaps some more. A macro cannot see
/// the type that it is asked for, so it tries each of these.
///
/// ```
/// # use units_grammar::{Options, Expected, spread_targets};
/// assert!(spread_targets("0 to 50 C", &Options::new()).contains(&Expected::TEMPERATURE));
/// ```
pub fn spread_targets(text: &str, options: &Options<'_>) -> Vec<Expected> {
    let folded = Folded::new(text);
    let mut targets: Vec<Expected> = Vec::new();
    let units: Vec<&str> = source::possible_units(folded.text(), options);
    for expected in
        units.iter().flat_map(|unit| super::targets(&["1", unit].concat(), false, options))
    {
        if !targets.contains(&expected) {
            targets.push(expected);
        }
    }
    targets
}
