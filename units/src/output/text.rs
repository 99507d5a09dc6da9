//! A quantity as the pieces of its text: the number, the unit's symbol, and a label such as `(g)`.
//!
//! This is the general way to print, which handles complex numbers, every unit and every style.
//! serde writes with it too. `display` and `in_unit` have shortcuts past it for the common cases.

use core::fmt::{self, Formatter, Write};

use units_grammar::{Factor, Kind, Origin, UnitDef};

use super::label::{Label, TextLayout, write_unless_empty};
use super::numeral::Numeral;
use super::pad::write_with_precision;
use super::{DisplayFn, Notation, pad};
use crate::repr::ErasedQuantity;
use crate::unit::ErasedUnit;

/// A quantity whose unit and digits have been chosen.
#[derive(Clone, Copy)]
pub(crate) struct Text<'a> {
    pub(super) real: Numeral,
    imaginary: Option<Numeral>,
    label: Label<'a>,
    /// What follows the unit, such as the `(g)` of a gauge pressure.
    kind_label: &'static str,
}

impl<'a> Text<'a> {
    /// The quantity in its coherent unit.
    #[inline]
    pub(crate) fn si(quantity: &ErasedQuantity) -> Text<'a> {
        let label = quantity.symbol.map_or(Label::Si(quantity.dimension), Label::Generated);
        Text::round_trip(quantity, UnitDef::linear(Factor::ONE, quantity.dimension), label)
    }

    /// The quantity in a unit of its dimension, or in its coherent unit if that unit has no symbol.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn in_unit(quantity: &ErasedQuantity, unit: ErasedUnit<'a>) -> Text<'a> {
        match unit.symbol {
            Some(symbol) => Text::round_trip(quantity, unit.scale, Label::Verbatim(symbol)),
            None => Text::si(quantity),
        }
    }

    /// A number whose digits the caller has chosen.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn decimal(number: units_grammar::Decimal, label: Label<'a>) -> Text<'a> {
        Text::real(Numeral::Decimal(number), label)
    }

    /// A real number with a symbol, and nothing after that.
    #[inline]
    pub(super) fn real(real: Numeral, label: Label<'a>) -> Text<'a> {
        Text { real, imaginary: None, label, kind_label: "" }
    }

    /// The floats of the real and the imaginary number, if neither is out of their range.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn floats(&self) -> Option<(f64, Option<f64>)> {
        let float = |number: Numeral| match number {
            Numeral::Decimal(decimal) => units_grammar::Numeric::from_exact(decimal.into()),
            _ => Some(number.to_f64()),
        };
        Some((float(self.real)?, self.imaginary.map_or(Some(None), |part| float(part).map(Some))?))
    }

    /// The quantity in a unit, with digits that parse back to the same bits.
    #[inline]
    pub(crate) fn round_trip(
        quantity: &ErasedQuantity,
        unit: UnitDef,
        label: Label<'a>,
    ) -> Text<'a> {
        let linear = UnitDef { origin: Origin::None, ..unit };
        Text::new(quantity, label, |si: f64, is_point: bool| {
            Numeral::round_trip(si, quantity.is_f32, if is_point { unit } else { linear })
        })
    }

    /// The quantity in a unit, with the digits that it was made from, in text or at run time.
    #[inline]
    pub(crate) fn for_display(
        quantity: &ErasedQuantity,
        unit: &ErasedUnit<'_>,
        label: Label<'a>,
    ) -> Text<'a> {
        Text::new(quantity, label, |si: f64, is_point: bool| {
            Numeral::for_display(
                si,
                quantity.is_f32,
                &if is_point { *unit } else { unit.for_differences() },
            )
        })
    }

    /// `numeral` converts an SI value. Its flag says whether the value is measured from the unit's
    /// zero, which a temperature difference and an imaginary part are not.
    #[inline]
    fn new(
        quantity: &ErasedQuantity,
        label: Label<'a>,
        numeral: impl Fn(f64, bool) -> Numeral,
    ) -> Text<'a> {
        let real = numeral(quantity.real, quantity.kind != Kind::Difference);
        let imaginary = quantity.imaginary.map(|part| numeral(part, false));
        Text { real, imaginary, label, kind_label: quantity.kind.label() }
    }

    #[inline]
    pub(crate) fn write(
        &self,
        layout: TextLayout,
        notation: Notation,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let plus = f.sign_plus();
        let sign = if self.imaginary.is_some() { "" } else { self.real.sign(plus) };
        let number = |f: &mut Formatter<'_>| self.write_number(plus, notation, f);
        let label = |f: &mut Formatter<'_>| {
            self.label.write(layout, f).and_then(|()| write_unless_empty(self.kind_label, f))
        };
        lay_out(sign, number, label, layout, f)
    }

    /// Writes the magnitude of a real number, whose sign `pad` writes, or a complex number as
    /// `(3-4i)`.
    #[inline]
    fn write_number(&self, plus: bool, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        let Some(imaginary) = self.imaginary else { return self.real.write_magnitude(notation, f) };
        write!(f, "({}", self.real.sign(plus))?;
        self.real.write_magnitude(notation, f)?;
        // `infi` would not parse, so an imaginary part that is not finite is written as `1i*inf`.
        let is_finite = imaginary.to_f64().is_finite() || matches!(imaginary, Numeral::Decimal(_));
        f.write_str(if imaginary.sign(true) == "-" { "-" } else { "+" })?;
        f.write_str(if is_finite { "" } else { "1i*" })?;
        imaginary.write_magnitude(notation, f)?;
        f.write_str(if is_finite { "i)" } else { ")" })
    }
}

/// Writes a sign, a number and its label, with the layout's decimal mark and the formatter's
/// padding.
#[inline(always)]
pub(super) fn lay_out(
    sign: &str,
    number: impl Fn(&mut Formatter<'_>) -> fmt::Result,
    label: impl Fn(&mut Formatter<'_>) -> fmt::Result,
    layout: TextLayout,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let body = DisplayFn(|f: &mut Formatter<'_>| {
        // Only `Formats` can ask for a comma. It needs `alloc`, so other builds drop that branch.
        match (cfg!(feature = "alloc") && layout.decimal_comma, f.precision()) {
            (true, precision) => {
                write_with_precision(&mut DecimalComma(f), precision, &DisplayFn(&number))?
            }
            (false, _) => number(f)?,
        }
        label(f)
    });
    pad(f, sign, &body)
}

/// A writer that turns the point of a number into a comma.
struct DecimalComma<'a, 'b>(&'a mut Formatter<'b>);

impl Write for DecimalComma<'_, '_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| self.0.write_char(if c == '.' { ',' } else { c }))
    }
}
