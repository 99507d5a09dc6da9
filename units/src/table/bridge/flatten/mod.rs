//! Hands a row to serde as a map, which is also how serde reads a struct with `#[serde(flatten)]`.
//!
//! Such a struct does not tell us its fields, and serde buffers each value before the type that
//! wants it is known. So the fields are learned by trial. Each column is offered under every name
//! that a field could have, and as a token that only a quantity accepts. When serde objects, the
//! error says what to change, and the row is tried again. What has been learned holds for the whole
//! table, so later rows take one try.

mod keys;
mod offer;
mod plan;

use serde::de::value::{BytesDeserializer, I64Deserializer, StrDeserializer, UnitDeserializer};
use serde::de::{DeserializeSeed, MapAccess};

use super::cell_deserializer::{Cell, LentRow};
use crate::cell::context;
use crate::cell::error::{Error, INTEGER_PROBE_KEY, PROBE_KEY};
use crate::serde::introspection::is_buffer;
use offer::BufferedCell;
pub(super) use plan::MapPlan;

/// The entries of one try at a row: the probe, each column under its key, and then the aliases.
pub(super) struct Entries<'a, 'b> {
    row: LentRow<'a>,
    plan: &'b MapPlan,
    /// Whether [`PROBE_KEY`] is still to come.
    has_probe: bool,
    next: usize,
    /// The column of the last key, or `None` if that was the probe.
    column: Option<usize>,
}

impl<'a, 'b> Entries<'a, 'b> {
    pub(super) fn new(row: LentRow<'a>, plan: &'b MapPlan) -> Entries<'a, 'b> {
        context::forget_plain_cells();
        Entries { row, plan, has_probe: plan.needs_probe(), next: 0, column: None }
    }
}

impl<'a> MapAccess<'a> for Entries<'a, '_> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'a>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Error> {
        if core::mem::take(&mut self.has_probe) {
            return match self.plan.has_integer_probe {
                true => seed.deserialize(I64Deserializer::new(INTEGER_PROBE_KEY)).map(Some),
                false => seed.deserialize(BytesDeserializer::new(PROBE_KEY)).map(Some),
            };
        }
        if self.next == 0 {
            context::give_feedback(|feedback| feedback.has_reached_columns = true);
        }
        let Some((key, column)) = self.plan.keys.get(self.next, &self.row.cursor.columns)? else {
            return Ok(None);
        };
        (self.next, self.column) = (self.next + 1, Some(column));
        seed.deserialize(StrDeserializer::new(key)).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Result<S::Value, Error> {
        let Some(column) = self.column else {
            return seed.deserialize(UnitDeserializer::new());
        };
        if !is_buffer::<S::Value>() {
            return self.row.read(column, seed);
        }
        // serde buffers every column, even those that no field wants, so a short row is no error yet.
        let cell =
            Cell { row: self.row, column, bytes: self.row.cursor.cell(column).unwrap_or(&[]) };
        let is_suspect: bool = self.plan.is_suspect(column);
        seed.deserialize(BufferedCell { cell, offer: self.plan.offer_for(column), is_suspect })
            .map_err(|error| self.row.locate(column, error))
    }
}
