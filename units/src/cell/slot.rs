//! Where a quantity learns the unit that a table's writer wants, and leaves its text.

use alloc::string::String;
use core::cell::Cell;

use units_grammar::{Dimension, UnitDef};

/// A unit that the user has named for a column.
#[derive(Clone)]
pub(crate) struct Choice {
    pub(crate) symbol: String,
    pub(crate) scale: UnitDef,
    /// Whether it has been checked against the column's type.
    pub(crate) is_checked: bool,
}

#[derive(Default)]
pub(crate) struct Slot {
    pub(crate) choice: Option<Choice>,
    /// The number and its unit.
    pub(crate) text: String,
    /// Set once a quantity has filled it.
    pub(crate) dimension: Option<Dimension>,
}

/// The `Ok` of the serializer that offers a slot, by which a quantity knows it.
pub(crate) struct Filled;

std::thread_local! {
    static OFFERED: Cell<Slot> = const { Cell::new(Slot { choice: None, text: String::new(), dimension: None }) };
}

pub(crate) fn with_slot<R>(slot: &mut Slot, work: impl FnOnce() -> R) -> R {
    let outer = OFFERED.replace(core::mem::take(slot));
    let done = work();
    *slot = OFFERED.replace(outer);
    done
}

pub(crate) fn fill_slot<R>(fill: impl FnOnce(&mut Slot) -> R) -> R {
    let mut slot = OFFERED.take();
    let done = fill(&mut slot);
    OFFERED.set(slot);
    done
}
