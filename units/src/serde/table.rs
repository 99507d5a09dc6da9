//! A quantity's side of reading a table's cell, and of writing one.
//!
//! `cell::context` describes how the two sides find each other.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::Write;

use serde::ser::Error as _;
use serde::{Serializer, de};
use units_grammar::{Expected, Kind, UnitDef, quoted};

use super::form::{Bare, Form};
use super::introspection::{Format, Source};
use super::{Stored, write};
use crate::cell::context::{self, ChosenUnit, ColumnId, Filled, Slot};
use crate::cell::error::{BAD_QUANTITY, Error, LOST_COLUMN};
use crate::cell::{ColumnReader, FieldUnits, PlainValue, has_number, is_bare};
use crate::formats::with_options;
use crate::input::unit_for;
use crate::repr::Repr;
use crate::unit::{ErasedUnit, Size};
use crate::{Dimension, ErrorKind, Parse};

/// Whether a deserializer with this error type is a table, or a wrapper or buffer around one.
#[inline(always)]
pub(super) fn is_table_error<E>() -> bool {
    typeid::of::<E>() == typeid::of::<Error>()
}

#[inline(always)]
fn units_of<'a, Q: Stored>(form: Form<'a>) -> FieldUnits<'a> {
    FieldUnits { declared: form.bare_unit::<Q>(), definitions: form.table }
}

/// Reads a cell that came with the id of its column.
#[inline(always)]
pub(super) fn read_cell<Q: Stored, E: de::Error>(
    form: Form<'_>,
    id: ColumnId,
    cell: &[u8],
) -> Result<Q, E> {
    context::read_cell(id, cell, units_of::<Q>(form)).ok_or_else(bad_quantity)
}

#[cold]
fn bad_quantity<E: de::Error>() -> E {
    E::invalid_value(BAD_QUANTITY, &"a cell of the row that is being read")
}

/// Reads an interval, a tolerance or a list of `Q` from a token. `None` if the bytes are no token.
pub(super) fn several_from_token<Q: Stored, Several: Parse, E: de::Error>(
    form: Form<'_>,
    bytes: &[u8],
) -> Option<Result<Several, E>> {
    let (id, cell) = context::token_parts(bytes).filter(|_| is_table_error::<E>())?;
    let read =
        |reader: &mut ColumnReader| reader.read_several(cell, Q::EXPECTED, units_of::<Q>(form));
    Some(context::read_column(id, read).ok_or_else(bad_quantity))
}

/// Reads the same from a text that may have come from a cell. `None` if it has not.
pub(super) fn several_from_text<Q: Stored, Several: Parse, E: de::Error>(
    form: Form<'_>,
    source: Source,
    text: &str,
) -> Option<Result<Several, E>> {
    from_plain_cell(source, PlainValue::Text(text), |reader, cell| {
        reader.read_several(cell, Q::EXPECTED, units_of::<Q>(form))
    })
}

/// Reads a quantity from a number or a text that may have come from a cell. `None` if it has not.
pub(super) fn read_plain_value<Q: Stored, E: de::Error>(
    form: Form<'_>,
    source: Source,
    value: PlainValue<'_>,
) -> Option<Result<Q, E>> {
    from_plain_cell(source, value, |reader, cell| reader.read(cell, units_of::<Q>(form)))
}

fn from_plain_cell<T, E: de::Error>(
    source: Source,
    value: PlainValue<'_>,
    read: impl FnOnce(&mut ColumnReader, &[u8]) -> Result<T, Error>,
) -> Option<Result<T, E>> {
    if !is_table_error::<E>() && !context::is_reading_row() {
        return None;
    }
    // A cell may hold JSON, say, which a field reads for itself.
    let is_from_table: bool = is_table_error::<E>() || source.format() == Format::Unknown;
    if let Some(read) = context::read_plain_cell(value, is_from_table, read) {
        return Some(read.map_err(E::custom));
    }
    let needs_column: bool = match value {
        PlainValue::Number(_) => true,
        PlainValue::Text(text) => has_number(text) && is_bare(text),
    };
    (is_from_table && needs_column).then(|| Err(E::custom(LOST_COLUMN)))
}

#[inline(always)]
pub(super) fn is_cell_serializer<S: Serializer>() -> bool {
    typeid::of::<S::Ok>() == typeid::of::<Filled>()
}

/// Writes a quantity into the slot that the table offers. The serializer itself gets only `()`.
pub(super) fn write<Q: Stored, S: Serializer>(
    quantity: &Q,
    form: Form<'_>,
    to: S,
) -> Result<S::Ok, S::Error> {
    Slot::fill(|slot| fill(quantity, form, slot)).map_err(S::Error::custom)?;
    to.serialize_unit()
}

fn fill<Q: Stored>(quantity: &Q, form: Form<'_>, slot: &mut Slot) -> Result<(), String> {
    write::check_readable(quantity)?;
    let (dimension, kind) = match quantity.repr() {
        Repr::Float(erased) if Q::EXPECTED.is_any() => (erased.dimension, erased.kind),
        _ => (Q::EXPECTED.dimension.unwrap_or(Dimension::NONE), Kind::Plain),
    };
    let form = match &mut slot.chosen {
        None => form,
        Some(chosen) => {
            let scale = checked::<Q>(chosen, dimension, kind)?;
            let unit = ErasedUnit {
                scale,
                has_custom_bases: Q::CUSTOM_SYMBOL.is_some(),
                size: Size::of(scale.factor),
                zero: 0.0,
                symbol: Some(&chosen.symbol),
            };
            Form { bare: Bare::Declared(unit), ..form }
        }
    };
    slot.dimension = Some(dimension);
    write!(slot.text, "{}", write::text(quantity, form)?).map_err(|error| error.to_string())?;
    slot.has_pure_numbers = dimension == Dimension::NONE && is_bare(&slot.text);
    slot.is_dynamic = Q::EXPECTED.is_any();
    Ok(())
}

/// Tells the table about the text of an interval, a tolerance or a vector of `Q`.
pub(super) fn describe_several<Q: Stored>(text: &str) {
    Slot::fill(|slot| slot.has_pure_numbers = Q::EXPECTED.takes_pure_number() && is_bare(text));
}

/// The chosen unit, if it fits the quantity and its symbol will be read back as that same unit.
fn checked<Q: Stored>(
    chosen: &mut ChosenUnit,
    dimension: Dimension,
    kind: Kind,
) -> Result<UnitDef, String> {
    let ChosenUnit { symbol, unit: scale, is_checked } = chosen;
    if Q::EXPECTED.is_any() {
        Expected::of(scale.dimension)
            .check(dimension, Kind::Plain)
            .map_err(|error| error.to_string())?;
        if kind != Kind::Plain && scale.kind() != Kind::Plain && kind != scale.kind() {
            return Err(format!(
                "a temperature and a difference cannot both be in {}",
                quoted(symbol)
            ));
        }
    }
    if *is_checked {
        return Ok(*scale);
    }
    if Q::IS_DECIBELS {
        return Err("decibels are written in the unit that they have".into());
    }
    let size = |scale: UnitDef| (scale.factor.reduced(), scale.zero_in_steps());
    match with_options("", |options| unit_for::<Q>(symbol, options)) {
        Ok(read) if size(read) == size(*scale) => {}
        // The reader of the file can be given a custom unit through its `Formats`.
        Err(error) if error.kind() == ErrorKind::UnknownUnit && scale.dimension == dimension => {}
        Err(error) if !symbol.is_empty() => return Err(error.to_string()),
        _ => {
            return Err(format!(
                "the symbol {} would not be read back as this unit",
                quoted(symbol)
            ));
        }
    }
    *is_checked = true;
    Ok(*scale)
}
