//! Tells stored text from an operator's.
//!
//! A text that is byte for byte what a release writes for a field means what it was written as.
//! So it is read with no `Formats`, written again, and compared.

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
        return quantity_in(number::float(float), form.scale::<Q>()?).ok();
    }
    let is_declared = form.unit_of_text().is_some();
    // The symbol is not read: the field has declared what it means.
    let quantity: Q = match form.scale::<Q>().filter(|_| is_declared && text != "-0.0") {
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

/// The float that XML and other formats with no numbers of their own write as this text.
#[inline]
fn printed_float(text: &str) -> Option<f64> {
    let float: f64 = text.parse().ok()?;
    (text == float.to_string() || text == format!("{float:?}")).then_some(float)
}

/// What the first stored format has for a text, where that differs.
#[inline]
fn as_version_1(text: &str, is_declared: bool) -> String {
    let end = text.trim_end_matches(')');
    let enclosed =
        text.split_once(" (").and_then(|(number, unit)| Some((number, unit.strip_suffix(')')?)));
    match is_declared {
        true if text.split_once("*(").is_some_and(|(_, unit)| unit.contains(['e', 'E'])) => {
            text.replacen("*(", " (", 1)
        }
        // `s/32768` had no parentheses.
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
