//! Builds a table's error when a type rejects what serde gave it.
//!
//! serde reports what was found as data, and that is kept as a [`RetryHint`]. A struct with
//! flattened fields can then be offered its cells in another way.

use alloc::string::{String, ToString};
use core::fmt;

use serde::de::Unexpected;

use super::context;
use super::error::{BAD_QUANTITY, Error, ErrorKind, INTEGER_PROBE_KEY, PROBE_KEY, RetryHint};

/// The error for a message from the user's own type. That may quote a cell, so control characters
/// are escaped before they can reach a terminal, and the length is limited.
fn foreign(message: impl fmt::Display) -> Error {
    let (message, mut shown) = (alloc::format!("{message}"), String::new());
    for character in message.chars().take(400) {
        match character.is_control() {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    Error::new(ErrorKind::Row, shown)
}

impl serde::ser::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Error {
        foreign(message)
    }
}

impl serde::de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Error {
        foreign(message)
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn serde::de::Expected) -> Error {
        let error = foreign(format_args!("expected {expected}, found {found}"));
        error.with_hint(match found {
            Unexpected::Bytes(PROBE_KEY) | Unexpected::Signed(INTEGER_PROBE_KEY) => {
                context::give_feedback(|feedback| feedback.has_refused_probe = true);
                None
            }
            Unexpected::Bytes(bytes) => context::token_parts(bytes).map(|(id, _)| {
                let (column, expected) = (context::column_of(id), expected.to_string());
                // A flattened `Option` turns this error into `None`, so it is recorded as well.
                context::give_feedback(|feedback| {
                    feedback.refused_tokens.push((column, expected.clone()))
                });
                RetryHint::RefusedToken(column, expected)
            }),
            BAD_QUANTITY => Some(RetryHint::BadQuantity),
            Unexpected::Option | Unexpected::Unit => {
                let (was_unit, expected) = (found == Unexpected::Unit, expected.to_string());
                context::give_feedback(|feedback| {
                    feedback.refused_missing.push((was_unit, expected))
                });
                Some(RetryHint::RefusedMissing)
            }
            Unexpected::Str(text) => Some(RetryHint::RefusedValue(text.into())),
            Unexpected::Unsigned(number) => Some(RetryHint::RefusedValue(number.to_string())),
            Unexpected::Signed(number) => Some(RetryHint::RefusedValue(number.to_string())),
            Unexpected::Float(number) => Some(RetryHint::RefusedValue(number.to_string())),
            _ => None,
        })
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn serde::de::Expected) -> Error {
        Error::invalid_type(found, expected)
    }

    fn missing_field(field: &'static str) -> Error {
        foreign(format_args!("the field `{field}` is missing"))
            .with_hint(Some(RetryHint::MissingField(field)))
    }

    fn duplicate_field(field: &'static str) -> Error {
        foreign(format_args!("the field `{field}` comes twice"))
            .with_hint(Some(RetryHint::DuplicateField(field)))
    }
}
