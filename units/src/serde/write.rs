//! The stored text of a quantity. No `Formats` touches it.

use core::fmt::Formatter;

use serde::Serializer;
use serde::ser::Error as _;
use units_grammar::Role;

use crate::output::{Layout, Notation, Sample, Text, Written};

/// Writes `text`, which shows `sample`, unless it could not be read again.
pub(super) fn text<S: Serializer>(
    sample: &Sample,
    text: Text<'_>,
    to: S,
) -> Result<S::Ok, S::Error> {
    if sample.real.is_nan() || sample.imaginary.is_some_and(f64::is_nan) {
        return Err(S::Error::custom("cannot write NaN as a quantity: it would not be read back"));
    }
    if sample.role == Role::Point && sample.real < 0.0 {
        return Err(S::Error::custom(
            "cannot write a temperature below absolute zero: it would not be read back",
        ));
    }
    to.collect_str(&Written(|f: &mut Formatter<'_>| {
        text.write(Layout::default(), Notation::Auto, f)
    }))
}
