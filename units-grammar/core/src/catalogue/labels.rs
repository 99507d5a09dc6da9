//! Looks up labels, such as the `AC` of `230 V AC` and the `g` of `2 barg`.
//!
//! The table is `labels.txt`, whose header describes it. The parser's `resolve` stage finds the
//! labels in a text and applies their effects.

use super::key::bucket;
use super::spellings::matches_pattern;
use crate::{Dimension, Factor, Origin, UnitDef};

include!(concat!(env!("OUT_DIR"), "/labels.rs"));

/// One row of `labels.txt`.
pub(crate) struct Label {
    written: &'static [&'static str],
    units: &'static [LabelledUnit],
    pub(crate) effect: Effect,
}

/// A unit that takes a label.
struct LabelledUnit {
    unit: UnitDef,
    /// Whether every other unit of the same dimension takes the label too.
    any_size: bool,
}

/// What a label does to the value before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effect {
    /// It leaves the value as it is.
    Same,
    /// It marks an absolute pressure.
    Absolute,
    /// It marks a gauge pressure.
    Gauge,
    /// The text is refused, for this reason.
    Refused(&'static str),
    /// The word may not be a label at all, so the text is refused as ambiguous, for this reason.
    Ambiguous(&'static str),
}

/// The label that is written like this, if `unit` takes it.
pub(crate) fn label(written: &str, unit: UnitDef) -> Option<&'static Label> {
    let is_unit = |listed: &LabelledUnit| {
        (listed.unit.dimension, listed.unit.custom) == (unit.dimension, unit.custom)
            && (listed.any_size || listed.unit.factor == unit.factor.reduced())
    };
    rows(written).find(|label| label.units.iter().any(is_unit))
}

/// Whether a word is a label of any unit. Ask this first: it is far cheaper than finding the unit.
pub(crate) fn is_label(written: &str) -> bool {
    rows(written).next().is_some()
}

fn rows(written: &str) -> impl Iterator<Item = &'static Label> {
    let bucket = BUCKETS[bucket(written.as_bytes())].iter().map(|&row| &LABELS[usize::from(row)]);
    bucket
        .filter(move |label| label.written.iter().any(|pattern| matches_pattern(pattern, written)))
}
