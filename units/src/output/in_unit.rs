//! `display_in`, which prints a quantity in a unit that the caller chooses.
//!
//! There are three ways, which print the same digits:
//!
//! - The general way is [`Text::for_display`], which can fall back on exact arithmetic.
//! - [`ErasedQuantity::write_in`] first tries the digits from `shortest`, and writes them directly
//!   if they are certain. That is the usual case, and is faster.
//! - Without `std`, an `f32` takes [`ErasedQuantity::write_f32_in`], which has no fallback, to save
//!   flash.

use core::fmt::{self, Display, Formatter, LowerExp, UpperExp};

use units_grammar::Kind;

use super::decimal64::Decimal64;
use super::digits::{write_fixed, write_u64};
use super::label::{write_symbol, write_unless_empty};
use super::numeral::sign;
use super::shortest::{Shortest, covers_every_f32, shortest};
use super::text::lay_out;
use super::{Label, Notation, NotationFn, Text, TextLayout};
use crate::dim::{Dim, K, kg, m, s};
use crate::repr::ErasedQuantity;
use crate::symbol::{SiSymbol, Symbol};
use crate::unit::ErasedUnit;
use crate::value::Primitive;
use crate::{
    AnyQuantity, AnyUnit, Float, GaugePressure, Point, Quantity, Scalar, Temperature, UnitOf,
};

impl ErasedQuantity {
    /// Writes the quantity in a unit, or in SI units if that unit has no symbol for it.
    #[inline]
    pub(crate) fn write_in(
        &self,
        unit: ErasedUnit<'_>,
        layout: TextLayout,
        notation: Notation,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let Some(symbol) = self.symbol_in(unit.scale, unit.symbol.map(Symbol::Borrowed)) else {
            return Text::si(self).write(layout, notation, f);
        };
        let found = self.decimal_in(&unit, self.is_f32, false).filter(|found| found.is_certain);
        let decimal = found.and_then(|found| match (f.precision(), notation) {
            (None, _) => Some(found.decimal),
            (Some(places), Notation::Auto) => found.decimal.rounded_if_certain(places, self.is_f32),
            _ => None,
        });
        let Some(Decimal64 { negative, digits, exponent }) = decimal else {
            let label = Label::Verbatim(symbol.as_str());
            return Text::for_display(self, &unit, label).write(layout, notation, f);
        };
        let number = |f: &mut Formatter<'_>| write_u64(digits, exponent, notation, f);
        self.lay_out(negative, number, symbol.as_str(), layout, f)
    }

    /// The number of a finite, real value in a unit. `widen` asks for the digits that an `f32` has
    /// as an `f64`. `is_f32` is an argument so that it can be a constant, which drops the code for
    /// `f64`.
    #[inline(always)]
    fn decimal_in(&self, unit: &ErasedUnit<'_>, is_f32: bool, widen: bool) -> Option<Shortest> {
        let si = Some(self.real).filter(|si| si.is_finite() && self.imaginary.is_none())?;
        let unit = &if self.kind == Kind::Difference { unit.for_differences() } else { *unit };
        let Shortest { decimal, is_certain } = shortest(si, is_f32 && !widen, &unit.scale)?;
        let input = if unit.is_coherent() { None } else { decimal.recover_input(si, is_f32, unit) };
        Some(Shortest { decimal: input.unwrap_or(decimal), is_certain })
    }

    /// Writes a number with its sign, the user's symbol and the label of the quantity's kind.
    #[inline(always)]
    fn lay_out(
        &self,
        is_negative: bool,
        number: impl Fn(&mut Formatter<'_>) -> fmt::Result,
        symbol: &str,
        layout: TextLayout,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let kind_label = self.kind.label();
        let label = |f: &mut Formatter<'_>| {
            write_symbol(symbol, false, layout, f).and_then(|()| write_unless_empty(kind_label, f))
        };
        let sign = if self.real.is_nan() { "" } else { sign(is_negative, f.sign_plus()) };
        lay_out(sign, number, label, layout, f)
    }

    /// `{}` and `{:.N}` of an `f32`, without exact arithmetic and without the code in `core` that
    /// prints floats. Those would take 70 KiB of flash. `si` is the coherent unit to fall back on.
    #[inline]
    fn write_f32_in(
        &self,
        unit: &ErasedUnit<'_>,
        si: &ErasedUnit<'_>,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let symbol = self.symbol_in(unit.scale, unit.symbol.map(Symbol::Borrowed));
        // Only a unit far beyond the range of an `f32` is not covered.
        let (unit, symbol) = match &symbol {
            Some(symbol) if covers_every_f32(unit.scale.factor) => (unit, symbol.as_str()),
            _ => (si, si.symbol.unwrap_or("")),
        };
        let (places, exact) = (f.precision(), unit.is_coherent().then_some(self.real));
        // In SI units, `{:.N}` prints the float's exact value, so it needs more than the shortest
        // digits.
        let widen: bool = places.is_some() && exact.is_some();
        let decimal = self.decimal_in(unit, true, widen).map(|found| found.decimal);
        let number = |f: &mut Formatter<'_>| match (decimal, places) {
            (None, _) => f.write_str(if self.real.is_nan() { "NaN" } else { "inf" }),
            (Some(decimal), None) => write_u64(decimal.digits, decimal.exponent, Notation::Auto, f),
            (Some(decimal), Some(places)) => {
                let Decimal64 { digits, exponent, .. } = decimal.rounded(places, exact);
                write_fixed(digits, exponent, places, f)
            }
        };
        let is_negative = decimal.map_or(self.real.is_sign_negative(), |decimal| decimal.negative);
        self.lay_out(is_negative, number, symbol, TextLayout::default(), f)
    }
}

/// The `display_in` of every type whose dimension is static.
fn display_in<D: Dim, T: Scalar>(
    quantity: impl AnyQuantity,
    unit: impl AnyUnit,
) -> impl Display + LowerExp + UpperExp {
    NotationFn(
        #[inline(always)]
        move |notation: Notation, f: &mut Formatter<'_>| {
            let (quantity, unit) = (quantity.erased(), unit.erased());
            let is_compact = !cfg!(feature = "std") && T::Real::IS_F32 && !T::IS_COMPLEX;
            if is_compact && notation == Notation::Auto {
                let symbol = const { SiSymbol::<D>::SUFFIX.trim_ascii_start() };
                return quantity.write_f32_in(&unit, &ErasedUnit::coherent(D::SI, symbol), f);
            }
            quantity.write_in(unit, TextLayout::current(), notation, f)
        },
    )
}

impl<D: Dim, T: Scalar> Quantity<D, T> {
    /// Shows the quantity in a unit, with the shortest number that gives the same value: as text,
    /// or as `qty!({ x } unit)`. A temperature difference shown in `°C` has the symbol `Δ°C`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(0.07 in).display_in(unit!("in")).to_string(), "0.07 in");
    /// assert_eq!(format!("{:>9.1}", qty!(1 m).display_in(unit!("ft"))), "   3.3 ft");
    /// ```
    pub fn display_in(self, unit: impl UnitOf<D>) -> impl Display + LowerExp + UpperExp {
        display_in::<D, T>(self, unit)
    }
}

impl<T: Float> Temperature<T> {
    /// Shows the point on a scale, with the shortest number that gives the same value: as text,
    /// or as `qty!({ x } unit)`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(37 degC).display_in(unit!("°F")).to_string(), "98.6 °F");
    /// ```
    pub fn display_in(self, unit: impl UnitOf<K>) -> impl Display + LowerExp + UpperExp {
        display_in::<K, T>(self, unit)
    }
}

impl<D: Dim, T: Scalar, Origin> Point<Quantity<D, T>, Origin> {
    /// Shows the quantity from the origin in a unit.
    ///
    /// ```
    /// # use units::{Point, qty, unit};
    /// assert_eq!(Point::<_, ()>::after_origin(qty!(90 s)).display_in(unit!("min")).to_string(), "1.5 min");
    /// ```
    pub fn display_in(self, unit: impl UnitOf<D>) -> impl Display + LowerExp + UpperExp {
        display_in::<D, T>(self, unit)
    }
}

impl<T: Float> GaugePressure<T> {
    /// Shows the pressure in a unit, with its label.
    ///
    /// ```
    /// # use units::{GaugePressure, qty, unit};
    /// assert_eq!(qty!(GaugePressure: 30 psig).display_in(unit!("psi")).to_string(), "30 psi(g)");
    /// ```
    pub fn display_in(
        self,
        unit: impl UnitOf<(kg, m<-1>, s<-2>)>,
    ) -> impl Display + LowerExp + UpperExp {
        display_in::<(kg, m<-1>, s<-2>), T>(self, unit)
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::format;

    use super::*;
    use crate::DynUnit;
    use crate::output::DisplayFn;

    #[test]
    fn the_shortcuts_print_what_the_general_way_does() {
        let symbols = [
            "m", "mm", "in", "mi", "pc", "h", "kWh", "psi", "°", "rpm", "°C", "°F", "%", "eV",
            "Qm^8",
        ];
        let mut bits = 1_u32;
        for unit in symbols.map(|symbol| symbol.parse::<DynUnit>().unwrap()) {
            let (unit, si) = (unit.erased(), ErasedUnit::coherent(unit.dimension(), "SI"));
            let kind = unit.scale.kind();
            for round in 0..4000_u32 {
                bits = bits.wrapping_mul(747_796_405).wrapping_add(2_891_336_453);
                let input = f64::from(bits >> 12) / f64::from(10_u32.pow(round % 5));
                let value = match (round % 3, kind) {
                    (0, Kind::Plain) => f32::from_bits(bits),
                    (1, _) => ((input + unit.zero) * unit.size.times(1.0)) as f32,
                    _ => [input as f32 + 1e-3, f32::INFINITY][usize::from(round == 2)],
                };
                let quantity = ErasedQuantity::new(value, unit.scale.dimension, kind);
                let compact =
                    DisplayFn(|f: &mut Formatter<'_>| quantity.write_f32_in(&unit, &si, f));
                let label = Label::Verbatim(unit.symbol.unwrap());
                let text = Text::for_display(&quantity, &unit, label);
                let exact = DisplayFn(|f: &mut Formatter<'_>| {
                    text.write(TextLayout::default(), Notation::Auto, f)
                });
                if !covers_every_f32(unit.scale.factor) {
                    assert!(format!("{compact}").ends_with(" SI"));
                    continue;
                }
                let direct = DisplayFn(|f: &mut Formatter<'_>| {
                    quantity.write_in(unit, TextLayout::default(), Notation::Auto, f)
                });
                let any = round as usize % 11;
                assert_eq!(format!("{direct:.any$}"), format!("{exact:.any$}"), "{value:e}");
                assert_eq!(format!("{compact:+20}"), format!("{exact:+20}"), "{value:e}");
                // Past 16 digits, the compact way prints zeros and the general way the float's
                // binary value.
                let (places, size) = (round as usize % 4, unit.number(f64::from(value)).abs());
                if size < 1e9 {
                    let expected = format!("{exact:.places$}");
                    assert_eq!(format!("{compact:.places$}"), expected, "{value:e}");
                }
            }
        }
    }
}
