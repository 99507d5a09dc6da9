//! The forms in which a cell is put into serde's buffer, before the type that wants it is known.

use serde::de::{Deserializer, Visitor};

use crate::cell::error::Error;
use crate::cell::{self, context};
use crate::serde::introspection::Wanted;
use crate::table::bridge::cell_deserializer::Cell;

/// How the cells of a column are put into serde's buffer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Offer {
    /// The first guess for most columns: a token, which a quantity reads and any other type refuses.
    /// Even `NA` is offered so, because it is a value for a `String`.
    LikelyQuantity,
    /// The first guess for a column that looks like text. A cell is text if no other type is likely.
    LikelyText,
    /// As a token, and as `None` if the value is missing.
    Quantity,
    /// As a token even if the cell is empty, so that the field that takes it gives itself away.
    AlwaysToken,
    /// As text, and as `None` only if the cell is empty.
    String,
    /// As text even if the cell is empty, for a type that is no `Option`.
    AlwaysText,
    /// As text, and as `None` if the value is missing. This suits an enum or a date.
    Text,
    /// As whatever the cell looks like.
    Inferred,
    /// As a token if the cell has a number, and otherwise as what it looks like. This suits an
    /// untagged enum of a quantity and a text.
    QuantityOrInferred,
    Number,
    Boolean,
}

impl Offer {
    pub(super) fn is_first_guess(self) -> bool {
        matches!(self, Offer::LikelyQuantity | Offer::LikelyText)
    }

    /// The offer for a type that has refused a token with these words.
    pub(super) fn after_refusal(expecting: &str) -> Offer {
        match Wanted::from_wording(expecting) {
            Wanted::Number => Offer::Number,
            Wanted::Boolean => Offer::Boolean,
            Wanted::Anything => Offer::Inferred,
            Wanted::String => Offer::String,
            Wanted::Other => Offer::Text,
        }
    }
}

fn has_number(cell: Cell<'_>) -> bool {
    cell.text().is_ok_and(|text| cell::has_number(&text))
}

/// A cell on its way into serde's buffer.
pub(super) struct BufferedCell<'a> {
    pub(super) cell: Cell<'a>,
    pub(super) offer: Offer,
    /// Whether a missing value is offered as `()` and not as `None`, to see whose error changes.
    pub(super) is_suspect: bool,
}

impl<'a> Deserializer<'a> for BufferedCell<'a> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let BufferedCell { cell, offer, is_suspect } = self;
        let is_missing: bool = match offer {
            Offer::AlwaysText | Offer::AlwaysToken => false,
            Offer::LikelyQuantity | Offer::LikelyText | Offer::String => cell.is_missing_text(),
            _ => cell.is_missing(),
        };
        // A quantity would accept a number as text, and then read it without its column's unit. A type
        // for which `true` or `NA` is no text says so only when it refuses a token.
        let is_surely_text = || !has_number(cell) && cell.boolean().is_none() && !cell.is_missing();
        match offer {
            _ if is_missing && is_suspect => visitor.visit_unit(),
            _ if is_missing => visitor.visit_none(),
            Offer::String | Offer::AlwaysText | Offer::Text if cell.text().is_ok() => {
                cell.deserialize_str(visitor)
            }
            Offer::LikelyText if cell.text().is_ok() && is_surely_text() => {
                cell.deserialize_str(visitor)
            }
            Offer::QuantityOrInferred if !has_number(cell) => cell.inferred(visitor),
            Offer::Number if !cell::is_number(cell.bytes) => cell.deserialize_f64(visitor),
            Offer::Boolean if matches!(cell.bytes, b"0" | b"1") => cell.deserialize_bool(visitor),
            Offer::Number | Offer::Inferred | Offer::Boolean => cell.inferred(visitor),
            _ => visitor.visit_byte_buf(context::token(cell.column_id(), cell.bytes)),
        }
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
