//! Looks a label up in `labels.txt`, whose header describes it.

use super::key::bucket;
use super::spellings::fits;
use crate::{Dimension, Factor, Origin, UnitDef};

include!(concat!(env!("OUT_DIR"), "/labels.rs"));

/// One line of the table.
pub(crate) struct Label {
    written: &'static [&'static str],
    /// Each unit that takes it, and whether any other of that dimension does.
    units: &'static [(UnitDef, bool)],
    pub(crate) effect: Effect,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effect {
    Same,
    Absolute,
    Gauge,
    Refused(&'static str),
    Ambiguous(&'static str),
}

/// The label that is written so, if this unit takes one.
pub(crate) fn label(written: &str, unit: UnitDef) -> Option<&'static Label> {
    let takes = |&(own, is_any): &(UnitDef, bool)| {
        (own.dimension, own.custom) == (unit.dimension, unit.custom)
            && (is_any || own.factor == unit.factor.reduced())
    };
    lines(written).find(|label| label.units.iter().any(takes))
}

/// Whether any unit takes this label. It is far cheaper to ask than which unit a text names.
pub(crate) fn is_label(written: &str) -> bool {
    lines(written).next().is_some()
}

fn lines(written: &str) -> impl Iterator<Item = &'static Label> {
    let near = BUCKETS[bucket(written.as_bytes())].iter().map(|&line| &LABELS[usize::from(line)]);
    near.filter(move |label| label.written.iter().any(|own| fits(own, written)))
}
