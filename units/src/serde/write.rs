//! The stored text of a quantity. No `Formats` touches it.

use core::fmt::Formatter;

use serde::Serializer;
use serde::ser::Error as _;
use units_grammar::{Dimension, Role};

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
    // CSV would take a bare `-0` for an integer, which has no sign.
    let is_minus_zero = sample.real.to_bits() == (-0.0_f64).to_bits() && sample.imaginary.is_none();
    if is_minus_zero && sample.dimension == Dimension::NONE {
        return to.serialize_str("-0.0");
    }
    to.collect_str(&Written(|f: &mut Formatter<'_>| {
        text.write(Layout::default(), Notation::Auto, f)
    }))
}
