//! A number and a symbol, laid out in a style.

use core::fmt::{self, Formatter, Write};

use units_grammar::{Factor, Kind, Origin, UnitDef};

use super::label::{Label, Layout, write_unless_empty};
use super::numeral::{Numeral, Written};
use super::pad::write_with;
use super::{Notation, pad};
use crate::repr::ErasedQuantity;
use crate::unit::Measure;

#[derive(Clone, Copy)]
pub(crate) struct Text<'a> {
    pub(super) real: Numeral,
    pub(super) imaginary: Option<Numeral>,
    pub(super) label: Label<'a>,
    /// What follows the unit.
    pub(super) tail: &'static str,
}

impl<'a> Text<'a> {
    #[inline]
    pub(crate) fn si(sample: &ErasedQuantity) -> Text<'a> {
        let label = sample.symbol.map_or(Label::Si(sample.dimension), Label::Made);
        Text::on_scale(sample, UnitDef::linear(Factor::ONE, sample.dimension), label)
    }

    /// The sample in a unit of its dimension.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn in_unit(sample: &ErasedQuantity, unit: Measure<'a>) -> Text<'a> {
        match unit.symbol {
            Some(symbol) => Text::on_scale(sample, unit.scale, Label::Given(symbol)),
            None => Text::si(sample),
        }
    }

    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn decimal(number: units_grammar::Decimal, label: Label<'a>) -> Text<'a> {
        Text { real: Numeral::Decimal(number), imaginary: None, label, tail: "" }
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

    /// With digits that are read back as the same bits.
    #[inline]
    pub(crate) fn on_scale(sample: &ErasedQuantity, scale: UnitDef, label: Label<'a>) -> Text<'a> {
        let steps = UnitDef { origin: Origin::None, ..scale };
        Text::by(sample, label, |si: f64, is_point: bool| {
            Numeral::on_scale(si, sample.is_f32, if is_point { scale } else { steps })
        })
    }

    /// With the digits that the quantity was made of, in text or at run time.
    #[inline]
    pub(crate) fn shown(sample: &ErasedQuantity, unit: &Measure<'_>, label: Label<'a>) -> Text<'a> {
        Text::by(sample, label, |si: f64, is_point: bool| {
            Numeral::as_made(si, sample.is_f32, &if is_point { *unit } else { unit.steps() })
        })
    }

    /// `numeral` is told whether a part counts from the unit's zero.
    #[inline]
    fn by(
        sample: &ErasedQuantity,
        label: Label<'a>,
        numeral: impl Fn(f64, bool) -> Numeral,
    ) -> Text<'a> {
        let real = numeral(sample.real, sample.kind != Kind::Difference);
        let imaginary = sample.imaginary.map(|part| numeral(part, false));
        Text { real, imaginary, label, tail: sample.kind.label() }
    }

    #[inline]
    pub(crate) fn write(
        &self,
        layout: Layout,
        notation: Notation,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let plus = f.sign_plus();
        let sign = if self.imaginary.is_some() { "" } else { self.real.sign(plus) };
        let number = |f: &mut Formatter<'_>| self.write_number(plus, notation, f);
        let label = |f: &mut Formatter<'_>| {
            self.label.write(layout, f).and_then(|()| write_unless_empty(self.tail, f))
        };
        lay_out(sign, number, label, layout, f)
    }

    /// The size of a real number, or the whole of a complex one.
    #[inline]
    fn write_number(&self, plus: bool, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        let Some(imaginary) = self.imaginary else { return self.real.write_size(notation, f) };
        write!(f, "({}", self.real.sign(plus))?;
        self.real.write_size(notation, f)?;
        let is_finite = imaginary.to_f64().is_finite() || matches!(imaginary, Numeral::Decimal(_));
        f.write_str(if imaginary.sign(true) == "-" { "-" } else { "+" })?;
        f.write_str(if is_finite { "" } else { "1i*" })?;
        imaginary.write_size(notation, f)?;
        f.write_str(if is_finite { "i)" } else { ")" })
    }
}

/// Writes a sign, a number and its label.
#[inline(always)]
pub(super) fn lay_out(
    sign: &str,
    number: impl Fn(&mut Formatter<'_>) -> fmt::Result,
    label: impl Fn(&mut Formatter<'_>) -> fmt::Result,
    layout: Layout,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let body = Written(|f: &mut Formatter<'_>| {
        match (cfg!(feature = "alloc") && layout.comma, f.precision()) {
            (true, precision) => write_with(&mut Commas(f), precision, &Written(&number))?,
            (false, _) => number(f)?,
        }
        label(f)
    });
    pad(f, sign, &body)
}

/// Turns the point of a number into a comma.
struct Commas<'a, 'b>(&'a mut Formatter<'b>);

impl Write for Commas<'_, '_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| self.0.write_char(if c == '.' { ',' } else { c }))
    }
}
