//! The forms in which a cell is put into serde's buffer, before the type that wants it is known.

use serde::de::{Deserializer, Visitor};

use crate::cell::error::Error;
use crate::cell::{self, context};
use crate::serde::introspection::Wanted;
use crate::table::bridge::cell_deserializer::{Cell, visit_text};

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
    Integer,
    F32,
    F64,
    /// As a float even if the cell is `NaN`, for a type that is no `Option`.
    AlwaysFloat,
    Boolean,
}

impl Offer {
    pub(super) fn is_first_guess(self) -> bool {
        matches!(self, Offer::LikelyQuantity | Offer::LikelyText)
    }

    /// Whether this is a first guess, under which the cell is offered as a token.
    ///
    /// A column of text may still be one of quantities. And a type for which `true` or `NA` is no text
    /// says so only when it refuses a token.
    pub(super) fn is_guessed_token(self, cell: Cell<'_>) -> bool {
        let is_surely_text = || {
            cell.text().is_ok()
                && !has_number(cell)
                && cell.boolean().is_none()
                && !cell.is_missing()
        };
        !cell.is_missing_text()
            && (self == Offer::LikelyQuantity || self == Offer::LikelyText && !is_surely_text())
    }

    /// The offer for a type that has refused a token with these words.
    pub(super) fn after_refusal(expecting: &str) -> Offer {
        match Wanted::from_wording(expecting) {
            Wanted::Integer => Offer::Integer,
            Wanted::F32 => Offer::F32,
            Wanted::F64 => Offer::F64,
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
            Offer::AlwaysText | Offer::AlwaysToken | Offer::AlwaysFloat => false,
            Offer::LikelyQuantity | Offer::LikelyText | Offer::String => cell.is_missing_text(),
            _ => cell.is_missing(),
        };
        let is_token: bool = match offer {
            Offer::LikelyQuantity | Offer::Quantity | Offer::AlwaysToken => true,
            Offer::LikelyText => offer.is_guessed_token(cell),
            Offer::QuantityOrInferred => has_number(cell),
            // A cell that cannot be decoded is an error only if a field wants it.
            Offer::String | Offer::AlwaysText | Offer::Text => cell.text().is_err(),
            _ => false,
        };
        match (is_missing, is_token) {
            (true, _) if is_suspect => return visitor.visit_unit(),
            (true, _) => return visitor.visit_none(),
            (_, true) => {
                // The token leaves `N/A` out, so that no quantity can read it as newtons per ampere.
                let bytes: &[u8] = if cell.is_missing() { &[] } else { cell.bytes };
                return visitor.visit_byte_buf(context::token(cell.column_id(), bytes));
            }
            _ => {}
        }
        let is_text =
            matches!(offer, Offer::LikelyText | Offer::String | Offer::AlwaysText | Offer::Text);
        // Another variant or another flattened field may read the same column as a quantity.
        cell.note_as_plain(!is_text, false);
        match offer {
            _ if is_text => visit_text(cell.text()?, visitor),
            Offer::Integer if cell.integer::<i64>("i64").is_ok() => cell.deserialize_i64(visitor),
            Offer::F32 if cell::is_number(cell.bytes) => cell.deserialize_f32(visitor),
            Offer::F32 | Offer::F64 | Offer::AlwaysFloat | Offer::Integer
                if !cell::is_number(cell.bytes) =>
            {
                cell.deserialize_f64(visitor)
            }
            Offer::Boolean if matches!(cell.bytes, b"0" | b"1") => cell.deserialize_bool(visitor),
            _ => cell.inferred(visitor),
        }
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
