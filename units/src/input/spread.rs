//! Reads an `Interval` or a `PlusMinus`. The parser gives their values in SI units, and this module
//! builds the typed quantities from those.

use units_grammar::{Options, Parsed, Spread, parse_spread};

use super::{Parse, from_str};
use crate::spread::new_plus_minus;
use crate::{Error, Interval, ParseQuantity, PlusMinus, Position};

/// The `N` values that a text of this `form` has.
fn values<Q: ParseQuantity, const N: usize>(
    text: &str,
    form: Spread,
    options: &Options<'_>,
) -> Result<[Parsed<Q::Number>; N], Error> {
    let (values, _) = parse_spread(text, form, Q::EXPECTED, options)?;
    Ok(values.try_into().ok().expect("an interval has two values, and a tolerance three"))
}

#[diagnostic::do_not_recommend]
impl<Q: ParseQuantity> Parse for Interval<Q> {
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        let [start, end] = values::<Q, 2>(text, Spread::Interval, options)?.map(Q::from_parsed);
        start.and_then(|start| Ok(Interval { start, end: end? })).map_err(|error| error.about(text))
    }
}

#[diagnostic::do_not_recommend]
impl<Q: ParseQuantity + Position<Step: ParseQuantity<Number = Q::Number>>> Parse for PlusMinus<Q> {
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        let [nominal, lower, upper] =
            values::<Q, 3>(text, Spread::Tolerance { has_origin: Q::HAS_ORIGIN }, options)?;
        Ok(new_plus_minus(
            Q::from_parsed(nominal)?,
            Q::Step::from_parsed(lower)?,
            Q::Step::from_parsed(upper)?,
        ))
    }
}

from_str!([Q: ParseQuantity] Interval<Q>);
from_str!([Q: Position] PlusMinus<Q> where Self: Parse);
