//! Finds every expected type that a text can be read as.
//!
//! A macro cannot see which type its target names in `qty!(Type: ...)`, so it emits the value for
//! each possible type and lets the compiler choose. The search collects the dimensions that could
//! fit, and keeps those for which the text is really read.

use alloc::vec::Vec;

use super::choose;
use crate::parser::expected::{Expected, KELVIN};
use crate::parser::options::Request;
use crate::parser::resolve::{self, Lookup};
use crate::parser::syntax;
use crate::{Base, Dimension, catalogue};

/// A type may have up to this many more radians under its slash than the text has.
const MAX_IMPLIED_RADIANS: i8 = 4;

pub(in crate::parser) fn targets(request: Request<'_>) -> Vec<Expected> {
    let is_read = |expected: Expected| {
        let expected = Expected { custom: request.expected.custom, ..expected };
        super::read(Request { expected, ..request }).is_ok()
    };
    // No unit can be both an amount of substance and a luminous intensity. So a text that fits both
    // is a bare zero, which fits every type.
    let unrelated: [Base; 2] = [Base::Amount, Base::LuminousIntensity];
    if unrelated.into_iter().all(|base| is_read(Expected::of(Dimension::of(base)))) {
        return Vec::from([Expected::ANY]);
    }
    let mut targets: Vec<Expected> = Vec::new();
    for dimension in candidates(request).into_iter().filter(|&it| is_read(Expected::of(it))) {
        for radians in 0..=MAX_IMPLIED_RADIANS {
            let per_radians = dimension.plus_multiple(Dimension::of(Base::Angle), -radians);
            if let Some(expected) = per_radians.map(Expected::of)
                && !targets.contains(&expected)
                && (radians == 0 || is_read(expected))
            {
                targets.push(expected);
            }
        }
    }
    targets.extend(Some(Expected::TEMPERATURE).filter(|&point| is_read(point)));
    targets
}

/// The dimensions of the text's readings, and those for which the catalogue has special spellings.
/// A form that is read only for one dimension, as a clock is for a time, needs it to be among these.
fn candidates(request: Request<'_>) -> Vec<Dimension> {
    let mut found: Vec<Dimension> = catalogue::targets().chain([Dimension::NONE, KELVIN]).collect();
    if let Ok(written) = syntax::read(request.text, request.options) {
        // Some dimension has to be expected, or `resolve` would reject a text such as `5 KM/H`.
        let request = Request { expected: Expected::of(KELVIN), ..request };
        for lookup in [Lookup::AsWritten, Lookup::All] {
            let tree = resolve::build(request, &written, lookup);
            found.extend(tree.iter().flat_map(choose::dimensions));
        }
    }
    found.sort_by_key(|dimension| dimension.halves());
    found.dedup();
    found
}
