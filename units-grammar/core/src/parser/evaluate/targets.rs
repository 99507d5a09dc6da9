//! Finds every target that a text can be read for.

use alloc::vec::Vec;

use super::settle;
use crate::parser::options::{KELVIN, Request, Target};
use crate::parser::resolve::{self, Meanings};
use crate::parser::syntax;
use crate::{Base, Dimension, catalogue};

/// A target may have up to this many radians more under its slash than the text.
const UNSAID_RADIANS: i8 = 4;

pub(in crate::parser) fn targets(request: Request<'_>) -> Vec<Target> {
    let mut found: Vec<Dimension> = catalogue::targets().chain([Dimension::NONE, KELVIN]).collect();
    if let Ok(written) = syntax::read(request.text, request.options) {
        for meanings in [Meanings::Plain, Meanings::All] {
            let tree = resolve::build(
                Request { target: Target::Of(KELVIN), ..request },
                &written,
                meanings,
            );
            found.extend(tree.iter().flat_map(settle::dimensions));
        }
    }
    let is_read = |target: Target| super::read(Request { target, ..request }).is_ok();
    // No word has both these meanings, but a bare zero has any.
    if [Base::Amount, Base::LuminousIntensity]
        .into_iter()
        .all(|base| is_read(Target::Of(Dimension::of(base))))
    {
        return Vec::from([Target::Any]);
    }
    let mut targets: Vec<Target> = Vec::new();
    found.sort_by_key(|dimension| dimension.halves());
    found.dedup();
    for dimension in found.into_iter().filter(|&dimension| is_read(Target::Of(dimension))) {
        for radians in 0..=UNSAID_RADIANS {
            let wider =
                dimension.plus_multiple(Dimension::of(Base::Angle), -radians).map(Target::Of);
            let is_new =
                |wider: &Target| !targets.contains(wider) && (radians == 0 || is_read(*wider));
            targets.extend(wider.filter(is_new));
        }
    }
    targets.extend(Some(Target::Temperature).filter(|&point| is_read(point)));
    targets
}
