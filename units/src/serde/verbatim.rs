//! Tells a text that this library stored from one that a person typed.
//!
//! `Formats` changes how typed text is read, for example by making `nm` a nautical mile. It must not
//! change stored data. So a text is first read without `Formats` and written again, and if that
//! gives the same bytes, it is taken as stored.

use alloc::format;
use alloc::string::{String, ToString};

use units_grammar::{BareUnit, Options};

use super::form::{Bare, Form, Shape};
use super::{Stored, number, write};
use crate::Parse;
use crate::input::quantity_in;

/// The quantity that is stored as just this text, if there is one.
pub(super) fn quantity<Q: Stored>(text: &str, form: Form<'_>) -> Option<Q> {
    let holds_numbers = form.shape == Shape::Number || matches!(form.bare, Bare::Held);
    if let Some(float) = printed_float(text).filter(|_| holds_numbers) {
        return quantity_in(number::float(float), form.bare_unit::<Q>()?).ok();
    }
    let is_declared = form.unit_of_text().is_some();
    // Only the number is parsed, because the declared symbol need not be one of the catalogue.
    let quantity: Q = match form.bare_unit::<Q>().filter(|_| is_declared && text != "-0.0") {
        Some(scale) => {
            let number = text.split(' ').next()?.split("*(").next()?;
            Q::read(number, &Options { bare_unit: BareUnit::Declared(&scale), ..Options::new() })
                .ok()?
        }
        None => Q::read(text, &Options::new()).ok()?,
    };
    let written = write::text(&quantity, form).ok()?.to_string();
    (text == written || text == as_version_1(&written, is_declared)).then_some(quantity)
}

/// The float that prints as exactly this text. Formats like XML store every number as text.
#[inline]
fn printed_float(text: &str) -> Option<f64> {
    let float: f64 = text.parse().ok()?;
    (text == float.to_string() || text == format!("{float:?}")).then_some(float)
}

/// How version 1 of the stored format spelled a text that is written like this today.
#[inline]
fn as_version_1(text: &str, is_declared: bool) -> String {
    let end = text.trim_end_matches(')');
    let enclosed =
        text.split_once(" (").and_then(|(number, unit)| Some((number, unit.strip_suffix(')')?)));
    match is_declared {
        true if text.split_once("*(").is_some_and(|(_, unit)| unit.contains(['e', 'E'])) => {
            text.replacen("*(", " (", 1)
        }
        // Version 1 put no parentheses around a unit like `s/32768`.
        true => match enclosed
            .filter(|(_, unit)| unit.starts_with(char::is_alphabetic) && !unit.contains('+'))
        {
            Some((number, unit)) => format!("{number} {unit}"),
            None => text.into(),
        },
        false if end.ends_with("J/kg") => text.replace("J/kg", "Gy"),
        false if end.ends_with("mol/s") => text.replace("mol/s", "kat"),
        _ => text.into(),
    }
}
