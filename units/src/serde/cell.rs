//! Writes a quantity into the slot of a table's cell.

use alloc::format;
use alloc::string::{String, ToString};
use core::any::type_name;
use core::fmt::Write;

use serde::Serializer;
use serde::ser::Error as _;
use units_grammar::{Expected, Kind, UnitDef, quoted};

use super::form::{Bare, Form};
use super::{Stored, write};
use crate::cell::{Choice, Filled, Slot, fill_slot};
use crate::formats::with_options;
use crate::input::unit_for;
use crate::repr::Reading;
use crate::unit::{Measure, Size};
use crate::{Dimension, ErrorKind};

#[inline(always)]
pub(super) fn is_table<S: Serializer>() -> bool {
    type_name::<S::Ok>() == type_name::<Filled>()
}

pub(super) fn write<Q: Stored, S: Serializer>(
    quantity: &Q,
    form: Form<'_>,
    to: S,
) -> Result<S::Ok, S::Error> {
    fill_slot(|slot| fill(quantity, form, slot)).map_err(S::Error::custom)?;
    to.serialize_unit()
}

fn fill<Q: Stored>(quantity: &Q, form: Form<'_>, slot: &mut Slot) -> Result<(), String> {
    write::check_readable(quantity)?;
    let (dimension, kind) = match quantity.reading() {
        Reading::Measured { dimension, kind, .. } if Q::EXPECTED.is_any() => (dimension, kind),
        _ => (Q::EXPECTED.dimension.unwrap_or(Dimension::NONE), Kind::Plain),
    };
    let form = match &mut slot.choice {
        None => form,
        Some(choice) => {
            let scale = checked::<Q>(choice, dimension, kind)?;
            let unit = Measure {
                scale,
                has_custom_bases: Q::CUSTOM_SYMBOL.is_some(),
                size: Size::of(scale.factor),
                zero: 0.0,
                symbol: Some(&choice.symbol),
            };
            Form { bare: Bare::Declared(unit), ..form }
        }
    };
    slot.dimension = Some(dimension);
    write!(slot.text, "{}", write::text(quantity, form)?).map_err(|error| error.to_string())
}

/// The scale of a chosen unit, if its symbol will be read back as it for this type.
fn checked<Q: Stored>(
    choice: &mut Choice,
    dimension: Dimension,
    kind: Kind,
) -> Result<UnitDef, String> {
    let Choice { symbol, scale, is_checked } = choice;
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
        // A user's own unit is read with the user's `Formats`.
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
