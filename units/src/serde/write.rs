//! Writes one quantity in its field's [`Form`].
//!
//! `Formats` has no effect here, so that stored data does not depend on how a program prints. A value
//! that would not be read back is an error.

use alloc::string::String;
use core::fmt::{Display, Formatter};

use serde::ser::Error as _;
use serde::{Serialize, Serializer};
use units_grammar::{Decimal, Dimension, Exact, Factor, Kind, UnitDef};

use super::Stored;
use super::form::{Bare, Form, Shape};
use super::number::{self, StoredNumber};
use crate::output::{DisplayFn, Label, Notation, Text, TextLayout, write_integer};
use crate::repr::{ErasedQuantity, Repr};

const NO_NUMBER: &str = "cannot write the quantity as a number of the field's unit: \
    no float would be read back as it, so store the field as text";

pub(super) fn quantity<Q: Stored<Stored: Serialize>, S: Serializer>(
    quantity: &Q,
    form: Form<'_>,
    to: S,
) -> Result<S::Ok, S::Error> {
    #[cfg(feature = "csv")]
    if super::table::is_cell_serializer::<S>() {
        return super::table::write(quantity, form, to);
    }
    let form = form.of::<Q>();
    let (erased, is_human_readable) = (quantity.repr().float(), to.is_human_readable());
    let is_held = matches!(form.bare, Bare::Held) && erased.is_some();
    // JSON would write an infinite number as `null`, which an `Option` reads as `None`. XML would
    // write a list of complex numbers as one of twice as many real ones.
    let is_unsafe_as_number =
        |erased: ErasedQuantity| erased.real.is_infinite() || erased.imaginary.is_some();
    let needs_text = is_human_readable && erased.is_some_and(is_unsafe_as_number);
    if !is_human_readable && (form.shape == Shape::ByFormat || is_held) {
        return quantity.stored().serialize(to);
    }
    check_readable(quantity).map_err(S::Error::custom)?;
    match form.bare_unit::<Q>().filter(|_| form.shape == Shape::Number && !needs_text) {
        None => to.collect_str(&text(quantity, form).map_err(S::Error::custom)?),
        Some(_) if is_held => quantity.stored().serialize(to),
        Some(scale) => match number(quantity, scale).ok_or_else(|| S::Error::custom(NO_NUMBER))? {
            (real, None) => real.serialize(to),
            (real, Some(imaginary)) => (real, imaginary).serialize(to),
        },
    }
}

/// Writes one text with several values of the type `Q`, such as a list or an interval.
#[cfg_attr(not(feature = "csv"), allow(clippy::extra_unused_type_parameters))]
pub(super) fn several<Q: Stored, S: Serializer>(
    text: Result<String, &'static str>,
    to: S,
) -> Result<S::Ok, S::Error> {
    let text: String = text.map_err(S::Error::custom)?;
    #[cfg(feature = "csv")]
    if super::table::is_cell_serializer::<S>() {
        super::table::describe_several::<Q>(&text);
    }
    to.serialize_str(&text)
}

pub(super) fn check_readable<Q: Stored>(quantity: &Q) -> Result<(), &'static str> {
    let Some(erased) = quantity.repr().float() else { return Ok(()) };
    if erased.real.is_nan() || erased.imaginary.is_some_and(f64::is_nan) {
        return Err("cannot write NaN as a quantity: it would not be read back");
    }
    if erased.kind == Kind::Point && erased.real < 0.0 {
        return Err("cannot write a temperature below absolute zero: it would not be read back");
    }
    Ok(())
}

/// What is written, before it is laid out.
enum Content<'a> {
    Number(Text<'a>),
    Count(Exact, &'static str),
    /// CSV would take a bare `-0` for an integer, which has no sign.
    MinusZero,
}

/// The stored text of a quantity.
pub(super) fn text<'a, Q: Stored>(
    quantity: &Q,
    form: Form<'a>,
) -> Result<impl Display + use<'a, Q>, &'static str> {
    let content = match (quantity.repr(), form.unit_of_text()) {
        (Repr::Integer(count), None) => Content::Count(count, Q::INTEGER_SYMBOL),
        (Repr::Integer(count), Some(unit)) => {
            let number = decimal(count, unit.scale)
                .ok_or("cannot write the count in the field's unit: its decimal would never end")?;
            Content::Number(Text::decimal(number, Label::Verbatim(unit.symbol.unwrap_or(""))))
        }
        (Repr::Float(erased @ ErasedQuantity { dimension, kind, .. }), unit) => {
            let is_minus_zero = erased.real.to_bits() == (-0.0_f64).to_bits();
            match unit {
                _ if is_minus_zero
                    && erased.imaginary.is_none()
                    && dimension == Dimension::NONE
                    && erased.is_plain_si() =>
                {
                    Content::MinusZero
                }
                Some(unit) => Content::Number(Text::in_unit(&erased, unit)),
                // A `DynQuantity` reads `K` as plain kelvins, and `°K` as a point.
                None if Q::EXPECTED.is_any() && kind == Kind::Point => {
                    let kelvins = UnitDef::linear(Factor::ONE, dimension);
                    Content::Number(Text::round_trip(&erased, kelvins, Label::Verbatim("°K")))
                }
                None => Content::Number(Text::si(&erased)),
            }
        }
    };
    Ok(DisplayFn(move |f: &mut Formatter<'_>| match &content {
        Content::Number(text) => text.write(TextLayout::default(), Notation::Auto, f),
        Content::Count(count, symbol) => write_integer(*count, symbol, TextLayout::default(), f),
        Content::MinusZero => f.write_str("-0.0"),
    }))
}

/// An integer quantity as a number of another unit, if a finite decimal gives it exactly.
#[inline]
fn decimal(count: Exact, unit: UnitDef) -> Option<Decimal> {
    let number = count.scaled(unit.factor.reciprocal());
    let is_exact =
        |decimal: Decimal| !number.factor.rounded && number.compare(decimal.into()).is_eq();
    Some(Decimal::shortest_near(number, is_exact)).filter(|&decimal| is_exact(decimal))
}

/// The real and imaginary parts as numbers of a unit, if they would be read back.
fn number<Q: Stored>(quantity: &Q, unit: UnitDef) -> Option<(f64, Option<f64>)> {
    let (real, imaginary) = match quantity.repr() {
        Repr::Integer(count) => {
            let exact = Exact::from(decimal(count, unit)?);
            let float = exact.to_f64();
            number::float(float).ok().filter(|read| read.compare(exact).is_eq())?;
            (float, None)
        }
        Repr::Float(erased) => Text::round_trip(&erased, unit, Label::Verbatim("")).floats()?,
    };
    let read = match imaginary {
        None => StoredNumber::Real(number::float(real)),
        Some(imaginary) => StoredNumber::Complex(real, imaginary),
    };
    read.on_scale::<Q>(unit).ok().map(|_| (real, imaginary))
}
