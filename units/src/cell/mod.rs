//! The cells of one column: their numbers, their unit, and how a quantity gets at both through serde.

mod lend;
mod number;
mod reader;
mod slot;
mod step;
mod unit;

pub(crate) use lend::{
    FAULTY, held, hold, lend, note_refused, point_at, read_lent, take_fault, take_refused, token,
    token_place, with_reader,
};
pub(crate) use number::{DecimalMarkState, MarkEvidence, is_number, mark_evidence, starts_number};
pub(crate) use reader::{ColumnReader, Fault, text};
pub(crate) use slot::{Choice, Filled, Slot, fill_slot, with_slot};
pub(crate) use unit::{Confidence, UnitCandidate};
