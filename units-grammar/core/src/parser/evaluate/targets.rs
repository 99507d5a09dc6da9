//! Finds every target that a text can be read for.

use alloc::vec::Vec;

use super::settle;
use crate::parser::expected::{Expected, KELVIN};
use crate::parser::options::Request;
use crate::parser::resolve::{self, Meanings};
use crate::parser::syntax;
use crate::{Base, Dimension, catalogue};

/// A target may have up to this many radians more under its slash than the text.
const UNSAID_RADIANS: i8 = 4;

pub(in crate::parser) fn targets(request: Request<'_>) -> Vec<Expected> {
    let mut found: Vec<Dimension> = catalogue::targets().chain([Dimension::NONE, KELVIN]).collect();
    if let Ok(written) = syntax::read(request.text, request.options) {
        for meanings in [Meanings::Plain, Meanings::All] {
            let tree = resolve::build(
                Request { expected: Expected::of(KELVIN), ..request },
                &written,
                meanings,
            );
            found.extend(tree.iter().flat_map(settle::dimensions));
        }
    }
    let is_read = |expected: Expected| {
        let expected = Expected { custom: request.expected.custom, ..expected };
        super::read(Request { expected, ..request }).is_ok()
    };
    // No word has both these meanings, but a bare zero has any.
    if [Base::Amount, Base::LuminousIntensity]
        .into_iter()
        .all(|base| is_read(Expected::of(Dimension::of(base))))
    {
        return Vec::from([Expected::ANY]);
    }
    let mut targets: Vec<Expected> = Vec::new();
    found.sort_by_key(|dimension| dimension.halves());
    found.dedup();
    for dimension in found.into_iter().filter(|&dimension| is_read(Expected::of(dimension))) {
        for radians in 0..=UNSAID_RADIANS {
            let wider =
                dimension.plus_multiple(Dimension::of(Base::Angle), -radians).map(Expected::of);
            let is_new =
                |wider: &Expected| !targets.contains(wider) && (radians == 0 || is_read(*wider));
            targets.extend(wider.filter(is_new));
        }
    }
    targets.extend(Some(Expected::TEMPERATURE).filter(|&point| is_read(point)));
    targets
}
